package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.core.tree.Core;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Compiles a {@code case}. {@link PatternTests} turns each pattern into a list of tests, and {@link
 * DecisionTree} merges those of all arms.
 *
 * <pre>
 * before: case xs of [] -> 0 | x :: _ when x > 0 -> x | _ -> 1
 * after:  first of: when isEmpty(xs): 0
 *                   x = head(xs); when x > 0: x
 *                   1
 * </pre>
 */
final class MatchCompiler {
  /** Of a tuple that is written as the scrutinee. */
  private static final int MOST_PARTS = 12;

  /** A heavier {@code case} is cut into methods, and each of its arms makes its own tests. */
  private static final int MOST_WEIGHT_IN_ONE_TREE = 640;

  private final Lowering lowering;
  private final Outliner outliner;

  MatchCompiler(Lowering lowering, Outliner outliner) {
    this.lowering = lowering;
    this.outliner = outliner;
  }

  /** {@code usual} is how the scrutinee's type is held. */
  FlatCode compile(FlatCode scrutinee, Representation usual, List<Core.Arm> arms) {
    if (scrutinee.applies(Builtin.PAIR)) {
      // In `case (a, b) of`, the pair is made only by an arm that names it.
      return partsEvaluated(scrutinee, MOST_PARTS, tuple -> alternatives(tuple, arms));
    }
    Representation representation =
        scrutinee.representation().isObject() && usual.isPlainClass() && !scrutinee.isAtom()
            ? usual
            : scrutinee.representation();
    for (Core.Arm arm : arms) {
      representation =
          PatternTests.isList(arm.pattern().pattern()) ? Representation.LIST : representation;
    }
    return evaluated(scrutinee, representation, value -> alternatives(value, arms));
  }

  /**
   * Evaluates up to {@code most} parts of a tuple into variables, and goes on with the tuple of
   * those.
   */
  private FlatCode partsEvaluated(FlatCode code, int most, UnaryOperator<FlatCode> rest) {
    if (most == 1 || !code.applies(Builtin.PAIR)) {
      return evaluated(code, code.representation(), rest);
    }
    return evaluated(
        code.operand(0),
        code.operand(0).representation(),
        first ->
            partsEvaluated(
                code.operand(1),
                most - 1,
                second -> rest.apply(FlatCode.of(code.op(), Representation.PAIR, first, second))));
  }

  /** Evaluates code into a variable, unless it is one, and goes on with that. */
  private FlatCode evaluated(
      FlatCode code, Representation representation, UnaryOperator<FlatCode> rest) {
    if (code.isAtom() && code.representation().equals(representation)) {
      return rest.apply(code);
    }
    Local value = lowering.local("value", representation);
    return FlatCode.bind(value, code, outliner.fit(rest.apply(FlatCode.read(value))));
  }

  private FlatCode alternatives(FlatCode value, List<Core.Arm> arms) {
    Map<String, Local> parts = new HashMap<>();
    List<DecisionTree.Row> rows = new ArrayList<>();
    List<FlatCode> apart = new ArrayList<>();
    boolean mayFallThrough = true;
    for (int i = 0; i < arms.size() && mayFallThrough; i++) {
      Core.Arm arm = arms.get(i);
      PatternTests tests =
          new PatternTests(
              lowering,
              i == arms.size() - 1 && arm.guard() == null,
              arm.pattern().pattern(),
              value,
              parts);
      FlatCode code = arm(arm, tests);
      rows.add(new DecisionTree.Row(tests.steps(), code, arm.guard() != null));
      apart.add(tests.guarding(code));
      mayFallThrough = tests.canFail() || arm.guard() != null;
    }
    // Reached only if an enum or a sealed interface has grown since this was compiled.
    FlatCode noMatch =
        FlatCode.of(
            new Op.Strict(Builtin.FAIL),
            Representation.OBJECT,
            FlatCode.literal("no case matches"));
    if (apart.stream().mapToInt(FlatCode::weight).sum() <= MOST_WEIGHT_IN_ONE_TREE) {
      rows.add(new DecisionTree.Row(List.of(), noMatch, false));
      return DecisionTree.of(rows).code();
    }
    return mayFallThrough
        ? outliner.firstOf(apart, noMatch)
        : outliner.firstOf(apart.subList(0, apart.size() - 1), apart.get(apart.size() - 1));
  }

  /** What an arm does once all its tests have passed. Its names are read only then. */
  private FlatCode arm(Core.Arm arm, PatternTests tests) {
    Map<Binder, Type> types = new HashMap<>();
    arm.pattern().forEachName((name, type) -> types.put(name, type.body()));
    // The tests count as the line of the `case`, so that coverage shows an arm that was never
    // taken.
    return bindFrom(List.copyOf(tests.names().entrySet()), 0, types, arm)
        .onLine(lowering.lineOf(arm.pattern().pattern().span()));
  }

  private FlatCode bindFrom(
      List<Map.Entry<Binder, FlatCode>> names, int index, Map<Binder, Type> types, Core.Arm arm) {
    if (index < names.size()) {
      Binder name = names.get(index).getKey();
      Type type = requireNonNull(types.get(name));
      Demand demand = lowering.usage.demandOf(name);
      FlatCode part = names.get(index).getValue();
      FlatCode value = lowering.results.demanded(part, demand, type);
      // Any other part may be a list of Java's inside a generic class, which must not be changed.
      Demand met = value.equals(part) ? demand.onlyReading() : demand;
      return lowering
          .definitions()
          .let(
              name,
              met.on(lowering.types.of(type)),
              value,
              () -> bindFrom(names, index + 1, types, arm));
    }
    Core guard = arm.guard();
    return guard == null
        ? lowering.operand(arm.body())
        : PatternTests.when(lowering.operand(guard), lowering.operand(arm.body()));
  }
}
