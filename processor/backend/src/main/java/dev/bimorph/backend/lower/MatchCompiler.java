package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.core.Core;
import dev.bimorph.language.core.TypedPattern;
import dev.bimorph.language.model.Representation;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
      representation =
          PatternTests.isList(arm.pattern().pattern()) ? Representation.LIST : representation;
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
      Core.Arm arm = arms.get(i);
      PatternTests tests =
          new PatternTests(
              lowering,
              i == arms.size() - 1 && arm.guard() == null,
              arm.pattern().pattern(),
              value);
      FlatCode code = arm(arm, tests);
      if (!tests.canFail() && arm.guard() == null) {
        return outliner.firstOf(alternatives, code);
      }
      alternatives.add(code);
    }
    // Reached only if an enum or a sealed interface has grown since this was compiled.
    FlatCode reason = FlatCode.literal("no case matches");
    return outliner.firstOf(
        alternatives, FlatCode.of(new Op.Strict(Builtin.FAIL), Representation.OBJECT, reason));
  }

  /** One arm. Its names are read only after all its tests have passed. */
  private FlatCode arm(Core.Arm arm, PatternTests tests) {
    Map<Binder, Type> types = new HashMap<>();
    collectTypes(arm.pattern(), types);
    // The tests count as the line of the `case`, so that coverage shows an arm that was never
    // taken.
    return tests.guarding(
        bindFrom(List.copyOf(tests.names().entrySet()), 0, types, arm)
            .onLine(lowering.lineOf(arm.pattern().pattern().span())));
  }

  private static void collectTypes(TypedPattern typed, Map<Binder, Type> types) {
    if (typed.pattern() instanceof Pattern.Name name) {
      types.put(name.binder(), typed.type());
    }
    typed.parts().forEach(part -> collectTypes(part, types));
  }

  private FlatCode bindFrom(
      List<Map.Entry<Binder, FlatCode>> names, int index, Map<Binder, Type> types, Core.Arm arm) {
    if (index < names.size()) {
      Binder name = names.get(index).getKey();
      return lowering
          .definitions()
          .let(
              name,
              Representation.of(requireNonNull(types.get(name))),
              names.get(index).getValue(),
              () -> bindFrom(names, index + 1, types, arm));
    }
    Core guard = arm.guard();
    return guard == null
        ? lowering.operand(arm.body())
        : PatternTests.when(lowering.operand(guard), lowering.operand(arm.body()));
  }
}
