package dev.bimorph.language.choose;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.FunctionShape;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Narrows the overloads of a name by the type that it has at one place. */
final class CandidateSearch {
  private final JavaClasses java;
  private final List<Expr> operands;
  private final Node type;
  private final Map<Node, JavaType> generic = new HashMap<>();

  /** {@code type} has an arrow for each of the operands that the name is given in place. */
  CandidateSearch(JavaClasses java, List<Expr> operands, Node type) {
    this.java = java;
    this.operands = operands;
    this.type = type;
  }

  /** From now on the variable is what a generic method would have: a type that could be any. */
  void takeAsGeneric(Node variable) {
    generic.put(variable.find(), new JavaType.Variable("a"));
  }

  /**
   * The members that take just the operands at hand come first, as in Java. Only if none of them
   * applies is the name partly applied, or its result applied further.
   */
  Overloads.Resolution among(List<MemberDeclaration> candidates) {
    int given = operands.size();
    List<Predicate<MemberDeclaration>> tiers =
        List.of(
            each -> dropsUnit(each) && each.arity() + 1 == given,
            each -> each.arity() == given,
            each -> each.arity() > given,
            each -> each.arity() < given);
    for (Predicate<MemberDeclaration> tier : tiers) {
      List<Overloads.Resolution> found = new ArrayList<>();
      candidates.stream()
          .filter(tier.and(this::fitsArrows))
          .collect(
              Collectors.groupingBy(MemberDeclaration::arity, TreeMap::new, Collectors.toList()))
          .forEach(
              (arity, members) ->
                  found.add(Overloads.resolve(java, byLambdas(members), views(arity))));
      found.removeIf(each -> each.possible().isEmpty());
      if (!found.isEmpty() && isUnproven(found.get(0).possible().get(0), candidates)) {
        return new Overloads.Resolution(
            found.stream().flatMap(each -> each.possible().stream()).toList(), List.of(), false);
      } else if (!found.isEmpty()) {
        return found.size() == 1
            ? found.get(0)
            : new Overloads.Resolution(
                found.stream().flatMap(each -> each.possible().stream()).toList(),
                found.stream().flatMap(each -> each.best().stream()).toList(),
                false);
      }
    }
    return new Overloads.Resolution(List.of(), List.of(), true);
  }

  /**
   * A call that fits no member of its own arity is more likely a slip than a partial application of
   * a longer one, unless the context wants a function. Such a member is possible, but never the
   * best.
   */
  private boolean isUnproven(MemberDeclaration member, List<MemberDeclaration> candidates) {
    return member.arity() > operands.size()
        && type.after(operands.size()).isVariable()
        && candidates.stream().anyMatch(each -> each.arity() == operands.size());
  }

  /**
   * Whether a {@code ()} after it stands for Java's empty brackets, and is no argument of its
   * result.
   */
  boolean dropsUnit(MemberDeclaration member) {
    if (!member.parameters().isEmpty()
        || operands.size() <= member.arity()
        || !CallChoice.isUnit(operands.get(member.arity()))) {
      return false;
    } else if (!member.hasReceiver()) {
      return true;
    }
    JavaType.Named seen =
        KnownClasses.boxed(java, views(1).get(0)) instanceof JavaType.Named receiver
            ? Supertypes.as(Supertypes.capture(receiver), member.owner())
            : null;
    JavaType result =
        seen == null ? member.result() : member.result().substitute(seen.substitution());
    return !mayBeFunction(result);
  }

  private boolean mayBeFunction(JavaType result) {
    return result instanceof JavaType.Variable
        || result == JavaType.Unknown.TYPE
        || (result instanceof JavaType.Named named && named.declaration().isMarkedFunctional());
  }

  /** What is left of the type after the member's arguments; null if that is not known yet. */
  @Nullable Node resultOf(MemberDeclaration member) {
    Node rest = type;
    for (int i = 0; i < member.arity() + (dropsUnit(member) ? 1 : 0); i++) {
      if (!rest.is(Head.ARROW)) {
        return null;
      }
      rest = rest.part(1);
    }
    return rest;
  }

  private boolean fitsArrows(MemberDeclaration member) {
    Node result = resultOf(member);
    return result != null
        ? !result.is(Head.ARROW) || mayBeFunction(member.result())
        : type.after(arrows()).isVariable();
  }

  private int arrows() {
    int arrows = 0;
    for (Node rest = type;
        rest.is(Head.ARROW) && arrows <= Limits.PATTERN_SIZE + operands.size();
        rest = rest.part(1)) {
      arrows++;
    }
    return arrows;
  }

  /** Whether the member could give the result that the context wants, as far as constructors go. */
  boolean fitsResult(MemberDeclaration member) {
    Node wanted = resultOf(member);
    JavaType result = KnownClasses.boxed(java, member.result());
    if (wanted == null || wanted.isVariable() || mayBeFunction(result)) {
      return true;
    }
    return result instanceof JavaType.Named named
        ? SealedTypes.topOf(named.declaration()).equals(KnownClasses.behind(java, wanted.head()))
        : wanted.is(Head.LIST);
  }

  /** As in Java, a lambda that is written in place goes to an interface with as many parameters. */
  private List<MemberDeclaration> byLambdas(List<MemberDeclaration> members) {
    List<MemberDeclaration> left = members;
    for (int i = 0; i < Math.min(operands.size(), members.get(0).arity()); i++) {
      int index = i;
      int binders = 0;
      for (Expr body = operands.get(i); body instanceof Expr.Lam lambda; body = lambda.body()) {
        binders++;
      }
      int written = binders;
      if (written > 0 && left.stream().anyMatch(each -> parametersAt(each, index) == written)) {
        left =
            left.stream()
                .filter(
                    each -> parametersAt(each, index) == written || parametersAt(each, index) < 0)
                .toList();
      }
    }
    return left;
  }

  private int parametersAt(MemberDeclaration member, int index) {
    FunctionShape function =
        FunctionShape.of(member.operands().get(index), KnownClasses.object(java));
    return function == null ? -1 : Math.max(1, function.parameters().size());
  }

  /** The types of the first so many arguments, as far as the type has arrows for them. */
  List<Node> arguments(int count) {
    List<Node> arguments = new ArrayList<>();
    for (Node rest = type; arguments.size() < count && rest.is(Head.ARROW); rest = rest.part(1)) {
      arguments.add(rest.part(0));
    }
    return arguments;
  }

  List<JavaType> views(int count) {
    List<JavaType> views = new ArrayList<>();
    for (Node argument : arguments(count)) {
      JavaType view =
          generic.getOrDefault(
              argument.find(), JavaViews.ofArgument(java, Evidence.snapshot(argument)));
      ClassDeclaration own = ownClass(views.size());
      views.add(own == null ? view : asForm(own, view));
    }
    views.addAll(Collections.nCopies(count - views.size(), JavaType.Unknown.TYPE));
    return views;
  }

  private static JavaType asForm(ClassDeclaration form, JavaType top) {
    List<JavaType> shown = SealedTypes.topmost(form.ownType()).get(0).arguments();
    return new JavaType.Named(
        form,
        form.parameters().stream()
            .map(
                each ->
                    shown.contains(each) && top.parts().size() == shown.size()
                        ? top.parts().get(shown.indexOf(each))
                        : JavaType.Unknown.TYPE)
            .toList());
  }

  /**
   * The form of a sealed interface that an operand is sure to be, because it is made right there.
   */
  @Nullable ClassDeclaration ownClass(int index) {
    Expr operand = index < operands.size() ? operands.get(index) : null;
    Expr function = operand instanceof Expr.App call ? call.function() : operand;
    List<Expr> given = operand instanceof Expr.App call ? call.arguments() : List.of();
    ClassDeclaration made = null;
    if (function instanceof Expr.Const name
        && name.constant() instanceof Constant.Overloaded overloaded) {
      made =
          overloaded.members().candidates().stream()
              .filter(each -> each.isConstructor() && each.arity() <= given.size())
              .map(MemberDeclaration::owner)
              .findAny()
              .orElse(null);
    } else if (operand instanceof Expr.Const name
        && name.constant() instanceof Constant.Foreign constant) {
      made = java.find(constant.member().owner());
      made = made != null && made.constants().contains(constant.member().name()) ? made : null;
    }
    return made != null
            && SealedTypes.isForm(made)
            && !arguments(index + 1).get(index).is(Head.ARROW)
        ? made
        : null;
  }
}
