package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;

/** The simple type of a constant, with new variables. */
public final class PlainConstants {
  private PlainConstants() {}

  public static PlainType typeOf(Symbol constant) {
    if (constant instanceof Constant.Literal literal) {
      return PlainType.of(literal.head());
    } else if (constant instanceof Constant.ListOf list) {
      PlainType a = PlainType.variable();
      return PlainType.arrows(Collections.nCopies(list.arity(), a), PlainType.of(Head.LIST, a));
    } else if (constant instanceof Form.Case eliminator) {
      return eliminator(eliminator.arms());
    } else if (constant instanceof Constant.Ascription ascription) {
      PlainType t = PlainType.read(ascription.type().body(), new HashMap<>());
      return PlainType.arrow(t, t);
    }
    return PlainType.read(((Builtin) constant).type(), new HashMap<>());
  }

  private static PlainType eliminator(List<Form.Case.Arm> arms) {
    Substitution s = new Substitution();
    PlainType scrutinee = PlainType.variable();
    PlainType result = PlainType.variable();
    List<PlainType> operands = new ArrayList<>(List.of(scrutinee));
    for (Form.Case.Arm arm : arms) {
      List<PlainType> names = new ArrayList<>();
      s.unify(scrutinee, matchedBy(arm.pattern(), names, s));
      if (arm.guarded()) {
        operands.add(PlainType.arrows(names, PlainType.of(Head.BOOL)));
      }
      operands.add(PlainType.arrows(names, result));
    }
    return s.apply(PlainType.arrows(operands, result));
  }

  private static PlainType matchedBy(Pattern pattern, List<PlainType> names, Substitution s) {
    PlainType type = PlainType.variable();
    if (pattern instanceof Pattern.Name) {
      names.add(type);
    } else if (pattern instanceof Pattern.Value value) {
      s.unify(type, typeOf(value.literal()));
    } else if (pattern instanceof Pattern.Data data) {
      List<PlainType> parts = data.parts().stream().map(p -> matchedBy(p, names, s)).toList();
      s.unify(PlainType.arrows(parts, type), typeOf(data.constructor()));
    }
    return type;
  }
}
