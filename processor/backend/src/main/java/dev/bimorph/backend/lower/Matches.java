package dev.bimorph.backend.lower;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.model.Kind;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compiles a {@code case} to tests, which each arm makes in turn. */
final class Matches {
  private final Lowering lowering;
  private final Outliner outliner;

  Matches(Lowering lowering, Outliner outliner) {
    this.lowering = lowering;
    this.outliner = outliner;
  }

  Flat compile(Flat scrutinee, List<Terms.Arm> arms) {
    if (scrutinee.applies(Builtin.PAIR)) {
      // In `case (a, b) of`, the pair is made only by an arm that names it.
      return evaluated(
          scrutinee.operand(0),
          scrutinee.operand(0).kind(),
          a ->
              evaluated(
                  scrutinee.operand(1),
                  scrutinee.operand(1).kind(),
                  b -> alternatives(Flat.of(scrutinee.op(), Kind.OBJECT, a, b), arms)));
    }
    Kind kind = scrutinee.kind();
    for (Terms.Arm arm : arms) {
      kind = isList(arm.pattern()) ? Kind.LIST : kind;
    }
    return evaluated(scrutinee, kind, value -> alternatives(value, arms));
  }

  private Flat evaluated(Flat code, Kind kind, UnaryOperator<Flat> rest) {
    if (code.isAtom() && code.kind() == kind) {
      return rest.apply(code);
    }
    Local value = lowering.local("value", kind);
    return Flat.bind(value, code, outliner.fit(rest.apply(Flat.read(value))));
  }

  private Flat alternatives(Flat value, List<Terms.Arm> arms) {
    List<Flat> alternatives = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      Alternative alternative =
          new Alternative(i == arms.size() - 1 && arms.get(i).guard() == null);
      Flat code = alternative.compile(arms.get(i), value);
      if (!alternative.canFail) {
        return outliner.firstOf(alternatives, code);
      }
      alternatives.add(code);
    }
    // Reached only if an enum or a sealed interface has grown since this was compiled.
    Flat reason = Flat.literal("no case matches");
    return outliner.firstOf(
        alternatives, Flat.of(new Op.Strict(Builtin.FAIL), Kind.OBJECT, reason));
  }

  private static boolean isList(Pattern pattern) {
    return pattern instanceof Pattern.Data data
        && (data.constructor() == Builtin.NIL || data.constructor() == Builtin.CONS);
  }

  /** One arm. Its names are read only after all its tests have passed. */
  private final class Alternative {
    private final boolean isLast;
    private final List<UnaryOperator<Flat>> steps = new ArrayList<>();
    private final List<Flat> named = new ArrayList<>();
    boolean canFail;

    Alternative(boolean isLast) {
      this.isLast = isLast;
    }

    Flat compile(Terms.Arm arm, Flat value) {
      match(arm.pattern(), value);
      Flat code = bindFrom(0, arm);
      for (int i = steps.size() - 1; i >= 0; i--) {
        code = steps.get(i).apply(code);
      }
      return code;
    }

    private Flat bindFrom(int index, Terms.Arm arm) {
      if (index < named.size()) {
        return lowering.let(
            arm.binders().get(index), named.get(index), () -> bindFrom(index + 1, arm));
      }
      Expr guard = arm.guard();
      if (guard == null) {
        return lowering.operand(arm.body());
      }
      canFail = true;
      return when(lowering.operand(guard), lowering.operand(arm.body()));
    }

    private void match(Pattern pattern, Flat part) {
      if (pattern instanceof Pattern.Name) {
        named.add(part);
      } else if (pattern instanceof Pattern.Value value) {
        Object literal = value.literal().value();
        if (literal instanceof Boolean wanted) {
          testUnlessLast(wanted ? part : not(part));
        } else if (!(literal instanceof Unit)) {
          testUnlessLast(
              Flat.of(new Op.Strict(Builtin.EQ), Kind.BOOL, part, Flat.literal(literal)));
        }
      } else if (pattern instanceof Pattern.Data data && part.applies(Builtin.PAIR)) {
        match(data.parts().get(0), part.operand(0));
        match(data.parts().get(1), part.operand(1));
      } else if (pattern instanceof Pattern.Data data) {
        data(data, held(part, isList(data) ? Kind.LIST : Kind.OBJECT));
      } else if (pattern instanceof Pattern.Foreign foreign) {
        Deconstructor variant = foreign.deconstructor();
        Flat value = held(part, Kind.OBJECT);
        if (variant.family().size() > 1 || variant.constant() != null) {
          test(Flat.of(new Op.Is(variant), Kind.BOOL, value));
        }
        Type rest = variant.type();
        for (int i = 0; i < foreign.parts().size(); i++, rest = rest.part(1)) {
          match(
              foreign.parts().get(i),
              Flat.of(new Op.Component(variant, i), Kind.of(rest.part(0).head()), value));
        }
      }
    }

    private void data(Pattern.Data pattern, Flat value) {
      Flat isEmpty = Flat.of(new Op.Strict(Builtin.NULL), Kind.BOOL, value);
      Flat isLeft = Flat.of(Op.Basic.IS_LEFT, Kind.BOOL, value);
      List<Pattern> parts = pattern.parts();
      switch (pattern.constructor()) {
        case NIL -> testUnlessLast(isEmpty);
        case CONS -> {
          testUnlessLast(not(isEmpty));
          match(parts.get(0), Flat.of(Op.Basic.HEAD, Kind.OBJECT, value));
          match(parts.get(1), Flat.of(Op.Basic.TAIL, Kind.LIST, value));
        }
        case INL -> {
          testUnlessLast(isLeft);
          match(parts.get(0), Flat.of(Op.Basic.LEFT_VALUE, Kind.OBJECT, value));
        }
        case INR -> {
          testUnlessLast(not(isLeft));
          match(parts.get(0), Flat.of(Op.Basic.RIGHT_VALUE, Kind.OBJECT, value));
        }
        default -> {
          match(parts.get(0), Flat.of(new Op.Strict(Builtin.FST), Kind.OBJECT, value));
          match(parts.get(1), Flat.of(new Op.Strict(Builtin.SND), Kind.OBJECT, value));
        }
      }
    }

    private Flat held(Flat part, Kind kind) {
      if (part.isAtom() && part.kind() == kind) {
        return part;
      }
      String name =
          part.op() instanceof Op.Component c
              ? c.variant().components().get(c.index()).name()
              : "part";
      Local local = lowering.local(name, kind);
      steps.add(rest -> Flat.bind(local, part, rest));
      return Flat.read(local);
    }

    /** The arms cover every value, so the last one matches whatever is left. */
    private void testUnlessLast(Flat condition) {
      if (!isLast) {
        test(condition);
      }
    }

    private void test(Flat condition) {
      canFail = true;
      steps.add(rest -> when(condition, rest));
    }
  }

  private static Flat when(Flat condition, Flat then) {
    return Flat.of(Op.Basic.WHEN, then.kind(), condition, then);
  }

  private static Flat not(Flat condition) {
    return Flat.of(new Op.Strict(Builtin.NOT), Kind.BOOL, condition);
  }
}
