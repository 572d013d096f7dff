package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A constant at its declared polytype, applied to the types at which inference used it. */
final class ExplicitConstants {
  private ExplicitConstants() {}

  static FTerm at(Constant constant, FType used) {
    Type type = typeOf(constant);
    FType monotype = used;
    // A constant is a value, so its own abstraction may stand on the recorded type.
    while (monotype instanceof FType.Forall forall) {
      monotype = forall.body();
    }
    Map<Type, FType> arguments = new LinkedHashMap<>();
    readArguments(type, monotype, arguments);
    return FTerm.primitive(type).at(arguments.values().toArray(FType[]::new));
  }

  static Type typeOf(Constant constant) {
    if (constant instanceof Constant.Literal literal) {
      return Type.of(literal.head());
    } else if (constant instanceof Constant.ListOf list) {
      Type a = Type.variable();
      return Type.arrows(Collections.nCopies(list.arity(), a), Type.of(Head.LIST, a));
    } else if (constant instanceof Constant.Ascription ascription) {
      return Type.arrow(ascription.type(), ascription.type());
    }
    return ((Builtin) constant).type();
  }

  private static void readArguments(Type type, FType used, Map<Type, FType> arguments) {
    if (type.is(Head.VARIABLE)) {
      arguments.putIfAbsent(type, used);
    }
    for (int i = 0; i < type.parts().size(); i++) {
      readArguments(type.part(i), used.part(i), arguments);
    }
  }
}
