package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.infer.rank1.FTerm.Lambda;
import dev.bimorph.language.infer.rank1.FTerm.Name;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.types.Head;

/**
 * Ohori and Yoshida, Type Inference with Rank 1 Polymorphism, Fig. 5: an instantiation becomes
 * plain type applications. Its shape is that of the type, and its substitutions were recorded.
 */
record Instantiations(Recording recording) {
  private static final FTerm CASE = FTerm.primitive("a + b -> (a -> c) -> (b -> c) -> c");

  /** The outermost quantifiers only. */
  FTerm strip(SystemF scope, FTerm m) {
    FTerm stripped = m;
    for (FType type = scope.typeOf(m); type instanceof FType.Forall forall; type = forall.body()) {
      stripped = stripped.at(recording.nextArgument());
    }
    return stripped;
  }

  /** Every quantifier, from the outside in and from left to right. */
  FTerm mono(SystemF scope, FTerm polymorphic) {
    FTerm m = strip(scope, polymorphic);
    FType type = scope.typeOf(m);
    if (type.isMonotype()) {
      return m;
    }
    Name x = new Name(new Object());
    return scope.let(x.name(), m, inner -> rebuilt(inner, x, type));
  }

  private FTerm rebuilt(SystemF scope, Name x, FType type) {
    FType left = type.part(0);
    FType right = type.part(1);
    Name y = new Name(new Object());
    SystemF withLeft = scope.with(y.name(), left);
    if (type.is(Head.ARROW)) {
      return new Lambda(y.name(), left, mono(withLeft, x.applyTo(y)));
    } else if (type.is(Head.PRODUCT)) {
      FTerm first = mono(scope, builtin(Builtin.FST).at(left, right).applyTo(x));
      return pair(scope, first, mono(scope, builtin(Builtin.SND).at(left, right).applyTo(x)));
    }
    SystemF withRight = scope.with(y.name(), right);
    FTerm ifLeft = mono(withLeft, y);
    FTerm ifRight = mono(withRight, y);
    FType a = withLeft.typeOf(ifLeft);
    FType b = withRight.typeOf(ifRight);
    return CASE.at(left, right, FType.of(Head.SUM, a, b))
        .applyTo(
            x,
            new Lambda(y.name(), left, builtin(Builtin.INL).at(a, b).applyTo(ifLeft)),
            new Lambda(y.name(), right, builtin(Builtin.INR).at(b, a).applyTo(ifRight)));
  }

  static FTerm pair(SystemF scope, FTerm first, FTerm second) {
    return builtin(Builtin.PAIR)
        .at(scope.typeOf(first), scope.typeOf(second))
        .applyTo(first, second);
  }

  /** Applies an operation on both sides of a product or a sum, after stripping its operand. */
  FTerm side(SystemF scope, FTerm operation, FTerm operand) {
    FTerm m = strip(scope, operand);
    FType type = scope.typeOf(m);
    return operation.at(type.part(0), type.part(1)).applyTo(m);
  }

  static FTerm builtin(Builtin builtin) {
    return FTerm.primitive(builtin.type());
  }
}
