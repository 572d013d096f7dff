package dev.bimorph.language.infer;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why a type is expected of a term, for the error if it has another.
 *
 * @param model the earlier part that gave rise to the expectation, if there is one
 */
public record Blame(Expr term, Role role, @Nullable Span model) {
  public static Blame of(Expr.Operand operand) {
    return new Blame(operand.body(), operand.role(), operand.model());
  }

  public static Blame ofArgument(Expr.App call, int index) {
    Role ofLink = roleInLink(call, index);
    if (ofLink != null) {
      return new Blame(call.argument(index), ofLink, null);
    }
    JavaMember java =
        call.function() instanceof Expr.Const c && c.constant() instanceof Constant.Foreign foreign
            ? foreign.member()
            : null;
    Role role = Role.argument(nameOfFunction(call), index, java == null ? null : java.overload());
    return new Blame(
        call.argument(index),
        role.named(java == null ? null : java.declaration()).expectedBy(call.function().span()),
        null);
  }

  /**
   * A link, and the passing of a free variable to an open definition, are applications that the
   * user has not written.
   */
  private static @Nullable Role roleInLink(Expr.App call, int index) {
    if (call.isImplicit()) {
      return new Role(
          Role.Position.NEEDED,
          ((Expr.Var) call.argument(index)).binder().toString(),
          index,
          false,
          null,
          null,
          ((Expr.Var) call.function()).binder().name());
    }
    Expr function = call.function();
    for (int i = 0; i < index && function instanceof Expr.Lam lambda; i++) {
      function = lambda.body();
    }
    return function instanceof Expr.Lam lambda && lambda.parameter().is(Binder.Provenance.LINKED)
        ? Role.of(Role.Position.LINKED, lambda.parameter().toString())
        : null;
  }

  /** The same for a part of the term that gives it its type. */
  public Blame at(Expr part) {
    return new Blame(part, role, model);
  }

  /** The two sides of a link were written apart, so its error shows both types whole. */
  public boolean isOfLink() {
    return role.position() == Role.Position.LINKED;
  }

  /** For types that differ in more than one unification could tell. */
  public Rejection mismatch(Freezable expected, Freezable found) {
    Freezer freezer = new Freezer();
    Type wanted = expected.freeze(freezer);
    Type given = found.freeze(freezer);
    return new Rejection(
        new Problem.Mismatch(
            Exprs.resultOf(term).span(),
            role,
            wanted,
            given,
            new Clash(Clash.Cause.DIFFERENT, wanted, given, List.of(), List.of()),
            model));
  }

  /**
   * Unifies the term's type with the expected one, and notes this term as the origin of what that
   * tells.
   */
  public boolean unify(Graph graph, Node expected, Node found) {
    return graph.unifyAt(Exprs.resultOf(term).span(), expected, found);
  }

  public static Blame ofRecursive(Expr.Binding member) {
    return new Blame(
        member.definition(),
        Role.of(
            member.binder().isFreeVariable()
                ? Role.Position.LINKED
                : Role.Position.RECURSIVE_DEFINITION,
            member.binder().toString()),
        null);
  }

  /** The same for the body of the term, which is a lambda. */
  public Blame forBody(Expr body) {
    return new Blame(body, role.asResult(), model);
  }

  /** The same for what lies under all the lambdas that the term begins with. */
  public Blame underLambdas() {
    return term instanceof Expr.Lam lambda ? forBody(lambda.body()).underLambdas() : this;
  }

  public Rejection mismatch(Graph graph, Node expected, Node found) {
    return Failures.mismatch(graph, Exprs.resultOf(term).span(), role, expected, found, model);
  }

  private static @Nullable Span originOfResult(Node function) {
    Set<Node> passed = new HashSet<>();
    Node rest = function;
    while (rest.is(Head.ARROW) && passed.add(rest.find())) {
      rest = rest.part(1);
    }
    return rest.origin();
  }

  /** Says that a function of type {@code found} cannot take the argument at {@code index}. */
  public static Rejection notAFunction(Expr.App call, int index, Freezable found) {
    Span span = index == 0 ? call.function().span() : call.argument(index).span();
    return new Rejection(
        new Problem.NotAFunction(
            span,
            nameOfFunction(call),
            found.freeze(new Freezer()),
            index,
            call.arguments().size(),
            call.function().span(),
            call.argument(index).span(),
            found instanceof Node node ? originOfResult(node) : null));
  }

  private static @Nullable String nameOfFunction(Expr.App call) {
    if (call.function() instanceof Expr.Const c) {
      return c.constant() instanceof Constant.OfFixedType named ? named.spelling() : null;
    }
    Expr function =
        call.function() instanceof Expr.App open && open.span().equals(open.function().span())
            ? open.function() // Nobody wrote its free variables or its dictionaries.
            : call.function();
    return function instanceof Expr.Var use ? General.withoutSuffix(use.binder().toString()) : null;
  }
}
