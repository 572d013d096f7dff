package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code (e : t)}, where {@code e} may be of a subtype of {@code t}, or a narrower number. */
final class ConversionChoice extends Choice {
  private final Expr.Construct ascription;
  private @Nullable Passing passing;
  private @Nullable Transfer transfer;
  private boolean isPlain;

  ConversionChoice(Expr.Construct source, Type target) {
    super(
        source,
        source.span(),
        new Constant.Tentative(":", Type.arrow(Type.variable(), target), 1, true));
    this.ascription = source;
  }

  static boolean hasSubtypes(Type type) {
    return type.head().javaClass() != null
        || type.is(Head.LIST)
        || (!type.is(Head.BYTE) && Supertypes.widens(Head.BYTE, type.head()));
  }

  private Node given() {
    return type().part(0);
  }

  private Node target() {
    return type().part(1);
  }

  /** What cannot be converted stays a plain ascription, which the last inference then refuses. */
  @Override
  void advance() {
    if (isPlain || given().isVariable()) {
      return;
    } else if (passing == null && evidence().tryUnify(given(), target())) {
      isPlain = true;
      return;
    }
    try {
      Passing own = passing != null ? passing : begin();
      if (own != null) {
        own.advance();
      }
      isPlain = own == null || own.misfit() != null;
    } catch (Rejection unusable) {
      isPlain = true;
    }
    if (isPlain) {
      evidence().conflict();
    }
  }

  private @Nullable Passing begin() {
    JavaClasses java = solver().java;
    if (java.find(JavaClass.of(Object.class)) == null) {
      return null;
    }
    CallVariables variables = new CallVariables(evidence(), java, new MemberErrors(head, ":"));
    passing = new Passing(variables, Set.of());
    transfer =
        passing.pass(
            variables.leaf(given()),
            KnownClasses.unboxed(variables.open(target())),
            Transfer.Mode.ARGUMENT,
            0);
    return passing;
  }

  @Override
  List<Node> awaited() {
    if (isPlain || passing == null) {
      return isPlain ? List.of() : ifVariable(given());
    }
    return passing.waiting().stream().map(passing::unknownOf).filter(Objects::nonNull).toList();
  }

  @Override
  boolean admits(Node variable, Node shape) {
    JavaClasses java = solver().java;
    return passing != null
        || shape.is(target().head())
        || (java.find(JavaClass.of(Object.class)) != null
            && Applicability.mayPass(
                java,
                JavaViews.ofArgument(java, Evidence.snapshot(shape)),
                JavaViews.ofArgument(java, Evidence.snapshot(target()))));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (kind != Guess.PARAMETER || isPlain) {
      return null;
    } else if (passing == null) {
      return solver().tryGuess(given(), target()) ? Evidence.snapshot(target()) : null;
    }
    Node shape = passing.guess(solver()::tryGuess);
    return shape == null ? null : Evidence.snapshot(shape);
  }

  @Override
  Expr finish(Expr open) {
    List<Expr.Operand> operands = ((Expr.Construct) open).operands();
    if (isPlain || passing == null || !passing.isSettled()) {
      return new Expr.Construct(open.span(), head, ascription.form(), operands);
    }
    Transfer whole = requireNonNull(transfer);
    ErasedType erased = new Erasures(passing.variables.errors).of(whole.wanted);
    Freezer freezer = new Freezer();
    JavaMember conversion =
        new JavaMember(
            JavaMember.Invocation.CONVERSION,
            JavaClass.of(Object.class),
            "ascription",
            List.of(new JavaSlot(erased, whole.crossing.get())),
            new JavaSlot(
                erased.isPrimitive() ? erased : ErasedType.OBJECT,
                target().is(Head.LIST)
                    ? new Crossing.ListOf(Crossing.Same.VALUE)
                    : Crossing.Same.VALUE),
            Type.arrow(whole.typeOf(given(), freezer), freezer.freeze(target())),
            false,
            null,
            List.of());
    return new Expr.Construct(open.span(), head, new Constant.Foreign(conversion), operands);
  }
}
