package dev.bimorph.language.explain;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the types off a core, so that it can be printed. Past a number of parts, the rest is {@code
 * ...}.
 */
class CoreAsTerm implements Core.Visitor<Expr> {
  /** A role is for errors, which a term that is only printed has none of. */
  private static final Role ANY_ROLE = Role.of(Role.Position.ARGUMENT);

  final BinderNames names;
  private int partsLeft;

  CoreAsTerm(BinderNames names, int mostParts) {
    this.names = names;
    this.partsLeft = mostParts;
  }

  final String print(Core term) {
    return TermPrinter.print(of(term), names::of);
  }

  final Expr of(Core term) {
    return partsLeft-- > 0 ? term.accept(this) : word(term, "...");
  }

  /** Something that is printed as it is, where a name could stand. */
  static Expr word(Core where, String text) {
    return new Expr.Var(where.span(), Binder.local(text));
  }

  Expr definition(Binding binding) {
    return of(binding.definition());
  }

  /**
   * Once the parts have run out, one {@code ...} stands for all the terms that are left, but never
   * for the second.
   */
  private List<Expr> all(List<Core> terms) {
    List<Expr> shown = new ArrayList<>();
    boolean isCut = false;
    for (int i = 0; i < terms.size() && !(isCut && i > 1); i++) {
      isCut = partsLeft <= 0;
      shown.add(of(terms.get(i)));
    }
    return shown;
  }

  private Expr.Operand operand(@Nullable Binder name, Core body) {
    return new Expr.Operand(name == null ? List.of() : List.of(name), of(body), ANY_ROLE, null);
  }

  private static Expr construct(Core e, Symbol form, List<Expr.Operand> operands) {
    return new Expr.Construct(e.span(), e.span(), form, operands);
  }

  private static List<Expr.Operand> operands(List<Expr> terms) {
    return terms.stream().map(term -> new Expr.Operand(List.of(), term, ANY_ROLE, null)).toList();
  }

  @Override
  public Expr variable(Core.Variable e) {
    return new Expr.Var(e.span(), e.binder());
  }

  @Override
  public Expr primitive(Core.Primitive e) {
    return new Expr.Const(e.span(), e.constant());
  }

  @Override
  public Expr operation(Core.Operation e) {
    if (e.constant() instanceof Constant.Foreign java
        && java.member().invocation() == JavaMember.Invocation.CONVERSION) {
      return construct(e, new Constant.Ascription(e.type(), true), operands(all(e.operands())));
    }
    return e.operands().isEmpty() && !(e.constant() instanceof Constant.ListOf)
        ? new Expr.Const(e.span(), e.constant())
        : construct(e, e.constant(), operands(all(e.operands())));
  }

  @Override
  public Expr lambda(Core.Lambda e) {
    return new Expr.Lam(e.span(), e.parameter(), of(e.body()));
  }

  @Override
  public Expr application(Core.Application e) {
    return new Expr.App(e.span(), of(e.function()), all(e.arguments()));
  }

  @Override
  public Expr conditional(Core.If e) {
    return construct(
        e, Builtin.IF, operands(List.of(of(e.condition()), of(e.then()), of(e.otherwise()))));
  }

  @Override
  public Expr match(Core.Match e) {
    Expr scrutinee = of(e.scrutinee());
    List<Expr.Arm> arms = new ArrayList<>();
    for (Core.Arm arm : e.arms()) {
      arms.add(
          new Expr.Arm(
              arm.pattern().pattern(),
              arm.guard() == null ? null : of(arm.guard()),
              of(arm.body())));
    }
    return Constructs.match(e.span(), scrutinee, arms);
  }

  @Override
  public Expr attempt(Core.Try e) {
    List<Expr.Operand> parts = new ArrayList<>(List.of(operand(null, e.body())));
    e.handlers().forEach(handler -> parts.add(operand(handler.binder(), handler.body())));
    return construct(
        e, new Form.Try(e.handlers().stream().map(Core.Handler::caught).toList()), parts);
  }

  private static Form.ObjectMember member(Core.Slot slot) {
    return new Form.ObjectMember(slot.label(), slot.self() != null);
  }

  @Override
  public Expr object(Core.ObjectLiteral e) {
    return construct(
        e,
        new Form.ObjectOf(e.slots().stream().map(CoreAsTerm::member).toList()),
        e.slots().stream().map(slot -> operand(slot.self(), slot.body())).toList());
  }

  @Override
  public Expr selection(Core.Selection e) {
    return construct(e, new Form.Select(e.label()), List.of(operand(null, e.object())));
  }

  @Override
  public Expr update(Core.Update e) {
    return construct(
        e,
        new Form.Update(member(e.slot())),
        List.of(operand(null, e.object()), operand(e.slot().self(), e.slot().body())));
  }

  @Override
  public Expr let(Core.Let e) {
    return new Expr.Let(e.span(), e.binding().binder(), definition(e.binding()), of(e.body()));
  }

  @Override
  public Expr rec(Core.Rec e) {
    return new Expr.Rec(e.span(), e.binding().binder(), definition(e.binding()));
  }

  @Override
  public Expr letRec(Core.LetRec e) {
    return new Expr.LetRec(
        e.span(),
        e.group().members().stream()
            .map(member -> new Expr.Binding(member.binder(), definition(member)))
            .toList(),
        of(e.body()));
  }

  @Override
  public Expr generalisation(Core.Generalisation e) {
    return e.term().accept(this);
  }

  @Override
  public Expr instance(Core.Instance e) {
    return e.term().accept(this);
  }

  @Override
  public Expr conjunction(Core.Conjunction e) {
    return e.binding().definition().accept(this);
  }

  @Override
  public Expr bundle(Core.Bundle e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }

  @Override
  public Expr pick(Core.Pick e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }
}
