package dev.bimorph.backend.lower;

import java.lang.Boolean;
import java.lang.Object;
import java.lang.String;

import dev.bimorph.Unit;
import dev.bimorph.language.core.Core;
import dev.bimorph.language.core.TypedPattern;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.model.Representation;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compiles a {@code case} to tests, which each arm makes in turn. */
final class MatchCompiler {
  private final Lowering lowering;
  private final Outliner outliner;

  MatchCompiler(Lowering lowering, Outliner outliner) {
    this.lowering = lowering;
    this.outliner = outliner;
  }

  FlatCode compile(FlatCode scrutinee, List<Core.Arm> arms) {
    if (scrutinee.applies(Builtin.PAIR)) {
      // In `case (a, b) of`, the pair is made only by an arm that names it.
      return evaluated(
          scrutinee.operand(0),
          scrutinee.operand(0).representation(),
          a ->
              evaluated(
                  scrutinee.operand(1),
                  scrutinee.operand(1).representation(),
                  b ->
                      alternatives(
                          FlatCode.of(scrutinee.op(), Representation.OBJECT, a, b), arms)));
    }
    Representation representation = scrutinee.representation();
    for (Core.Arm arm : arms) {
      representation = isList(arm.pattern().pattern()) ? Representation.LIST : representation;
    }
    return evaluated(scrutinee, representation, value -> alternatives(value, arms));
  }

  private FlatCode evaluated(
      FlatCode code, Representation representation, UnaryOperator<FlatCode> rest) {
    if (code.isAtom() && code.representation() == representation) {
      return rest.apply(code);
    }
    Local value = lowering.local("value", representation);
    return FlatCode.bind(value, code, outliner.fit(rest.apply(FlatCode.read(value))));
  }

  private FlatCode alternatives(FlatCode value, List<Core.Arm> arms) {
    List<FlatCode> alternatives = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      Alternative alternative =
          new Alternative(i == arms.size() - 1 && arms.get(i).guard() == null);
      FlatCode code = alternative.compile(arms.get(i), value);
      if (!alternative.canFail) {
        return outliner.firstOf(alternatives, code);
      }
      alternatives.add(code);
    }
    // Reached only if an enum or a sealed interface has grown since this was compiled.
    FlatCode reason = FlatCode.literal("no case matches");
    return outliner.firstOf(
        alternatives, FlatCode.of(new Op.Strict(Builtin.FAIL), Representation.OBJECT, reason));
  }

  private static boolean isList(Pattern pattern) {
    return pattern instanceof Pattern.Data data
        && (data.constructor() == Builtin.NIL || data.constructor() == Builtin.CONS);
  }

  /** One arm. Its names are read only after all its tests have passed. */
  private final class Alternative {
    private final boolean isLast;
    private final List<UnaryOperator<FlatCode>> steps = new ArrayList<>();
    private final List<FlatCode> named = new ArrayList<>();
    private final List<TypedPattern> names = new ArrayList<>();
    boolean canFail;

    Alternative(boolean isLast) {
      this.isLast = isLast;
    }

    FlatCode compile(Core.Arm arm, FlatCode value) {
      match(arm.pattern().pattern(), value);
      collectNames(arm.pattern());
      FlatCode code = bindFrom(0, arm);
      for (int i = steps.size() - 1; i >= 0; i--) {
        code = steps.get(i).apply(code);
      }
      return code;
    }

    private void collectNames(TypedPattern typed) {
      if (typed.pattern() instanceof Pattern.Name) {
        names.add(typed);
      }
      typed.parts().forEach(this::collectNames);
    }

    private FlatCode bindFrom(int index, Core.Arm arm) {
      if (index < named.size()) {
        TypedPattern name = names.get(index);
        return lowering
            .definitions()
            .let(
                ((Pattern.Name) name.pattern()).binder(),
                Representation.of(name.type()),
                named.get(index),
                () -> bindFrom(index + 1, arm));
      }
      Core guard = arm.guard();
      if (guard == null) {
        return lowering.operand(arm.body());
      }
      canFail = true;
      return when(lowering.operand(guard), lowering.operand(arm.body()));
    }

    private void match(Pattern pattern, FlatCode part) {
      if (pattern instanceof Pattern.Name) {
        named.add(part);
      } else if (pattern instanceof Pattern.Value value) {
        Object literal = value.literal().value();
        if (literal instanceof Boolean wanted) {
          testUnlessLast(wanted ? part : not(part));
        } else if (!(literal instanceof Unit)) {
          testUnlessLast(
              FlatCode.of(
                  new Op.Strict(Builtin.EQ), Representation.BOOL, part, FlatCode.literal(literal)));
        }
      } else if (pattern instanceof Pattern.Data data && part.applies(Builtin.PAIR)) {
        match(data.parts().get(0), part.operand(0));
        match(data.parts().get(1), part.operand(1));
      } else if (pattern instanceof Pattern.Data data) {
        data(data, held(part, isList(data) ? Representation.LIST : Representation.OBJECT));
      } else if (pattern instanceof Pattern.Foreign foreign) {
        Deconstructor variant = foreign.deconstructor();
        FlatCode value = held(part, Representation.OBJECT);
        if (variant.family().size() > 1 || variant.constant() != null) {
          test(FlatCode.of(new Op.Is(variant), Representation.BOOL, value));
        }
        Type rest = variant.type();
        for (int i = 0; i < foreign.parts().size(); i++, rest = rest.part(1)) {
          match(
              foreign.parts().get(i),
              FlatCode.of(
                  new Op.Component(variant, i), Representation.of(rest.part(0).head()), value));
        }
      }
    }

    private void data(Pattern.Data pattern, FlatCode value) {
      FlatCode isEmpty = FlatCode.of(new Op.Strict(Builtin.NULL), Representation.BOOL, value);
      FlatCode isLeft = FlatCode.of(Op.Basic.IS_LEFT, Representation.BOOL, value);
      FlatCode isPresent = FlatCode.of(Op.Basic.IS_PRESENT, Representation.BOOL, value);
      List<Pattern> parts = pattern.parts();
      switch (pattern.constructor()) {
        case NIL -> testUnlessLast(isEmpty);
        case CONS -> {
          testUnlessLast(not(isEmpty));
          match(parts.get(0), FlatCode.of(Op.Basic.HEAD, Representation.OBJECT, value));
          match(parts.get(1), FlatCode.of(Op.Basic.TAIL, Representation.LIST, value));
        }
        case NONE -> testUnlessLast(not(isPresent));
        case SOME -> {
          testUnlessLast(isPresent);
          match(parts.get(0), FlatCode.of(Op.Basic.CONTENT, Representation.OBJECT, value));
        }
        case INL -> {
          testUnlessLast(isLeft);
          match(parts.get(0), FlatCode.of(Op.Basic.LEFT_VALUE, Representation.OBJECT, value));
        }
        case INR -> {
          testUnlessLast(not(isLeft));
          match(parts.get(0), FlatCode.of(Op.Basic.RIGHT_VALUE, Representation.OBJECT, value));
        }
        default -> {
          match(
              parts.get(0), FlatCode.of(new Op.Strict(Builtin.FST), Representation.OBJECT, value));
          match(
              parts.get(1), FlatCode.of(new Op.Strict(Builtin.SND), Representation.OBJECT, value));
        }
      }
    }

    private FlatCode held(FlatCode part, Representation representation) {
      if (part.isAtom() && part.representation() == representation) {
        return part;
      }
      String name =
          part.op() instanceof Op.Component c
              ? c.variant().components().get(c.index()).name()
              : "part";
      Local local = lowering.local(name, representation);
      steps.add(rest -> FlatCode.bind(local, part, rest));
      return FlatCode.read(local);
    }

    /** The arms cover every value, so the last one matches whatever is left. */
    private void testUnlessLast(FlatCode condition) {
      if (!isLast) {
        test(condition);
      }
    }

    private void test(FlatCode condition) {
      canFail = true;
      steps.add(rest -> when(condition, rest));
    }
  }

  private static FlatCode when(FlatCode condition, FlatCode then) {
    return FlatCode.of(Op.Basic.WHEN, then.representation(), condition, then);
  }

  private static FlatCode not(FlatCode condition) {
    return FlatCode.of(new Op.Strict(Builtin.NOT), Representation.BOOL, condition);
  }
}
