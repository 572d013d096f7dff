package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.calls.Upcast;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code (e : t)}, where {@code e} may be of a subtype of {@code t}, or a narrower number. */
final class ConversionChoice extends Choice {
  private final Expr.Construct ascription;
  private @Nullable Upcast upcast;
  private boolean isPlain;

  ConversionChoice(Expr.Construct source, Type target) {
    super(
        source,
        source.span(),
        new Constant.StandIn(":", Type.arrow(Type.variable(), target), 1, true));
    this.ascription = source;
  }

  static boolean hasSubtypes(Type type) {
    return (type.head().javaClass() != null && !type.is(Head.OPTIONAL))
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
    } else if (upcast == null && types().tryUnify(given(), target())) {
      isPlain = true;
      return;
    }
    try {
      if (upcast == null && workList().java.find(JavaClass.of(Object.class)) != null) {
        upcast = new Upcast(types(), workList().java, given(), target(), head);
      }
      isPlain = upcast == null || !upcast.advance();
    } catch (Rejection unusable) {
      isPlain = true;
    }
    if (isPlain) {
      types().conflict();
    }
  }

  @Override
  List<Node> blockedOn() {
    return isPlain ? List.of() : upcast == null ? ifVariable(given()) : upcast.unknowns();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    JavaClasses java = workList().java;
    return upcast != null
        || shape.is(target().head())
        || (java.find(JavaClass.of(Object.class)) != null
            && Applicability.mayPass(
                java,
                JavaViews.ofArgument(java, PartialTypes.snapshot(shape)),
                JavaViews.ofArgument(java, PartialTypes.snapshot(target()))));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (kind != Guess.PARAMETER || isPlain) {
      return null;
    } else if (upcast == null) {
      return workList().tryGuess(given(), target()) ? PartialTypes.snapshot(target()) : null;
    }
    Node shape = upcast.guess(workList()::tryGuess);
    return shape == null ? null : PartialTypes.snapshot(shape);
  }

  @Override
  Expr finish(Expr open) {
    List<Expr.Operand> operands = ((Expr.Construct) open).operands();
    JavaMember conversion = isPlain || upcast == null ? null : upcast.finish();
    return new Expr.Construct(
        open.span(),
        head,
        conversion == null ? ascription.form() : new Constant.Foreign(conversion),
        operands);
  }
}
