package dev.bimorph.backend.lower;

import java.util.ArrayList;
import java.util.List;

/**
 * Merges the tests of the arms of a {@code case}, so that a test that several arms need is made
 * once.
 *
 * <pre>
 * before: when isNode(t): when isLeaf(left t): a      after: when isNode(t): when isLeaf(left t): a
 *         when isLeaf(t): b                                                  c
 *         when isNode(t): c                                  when isLeaf(t): b
 * </pre>
 *
 * <p>An arm moves above another only if no value matches both. No arm's code is written twice, so a
 * test is repeated where an arm in between does not look at it.
 */
final class DecisionTree {
  /**
   * An arm, and the steps that are still between here and its code. {@code mayRefuse} is whether it
   * has a guard.
   */
  record Row(List<PatternTests.Step> steps, FlatCode code, boolean mayRefuse) {
    boolean has(String key) {
      return steps.stream().anyMatch(step -> step.key().equals(key));
    }

    Row without(String key) {
      return new Row(
          steps.stream().filter(step -> !step.key().equals(key)).toList(), code, mayRefuse);
    }
  }

  /** Alternatives that fall through to the next, and whether the last one may too. */
  record Tree(List<FlatCode> alternatives, boolean mayFallThrough) {
    FlatCode code() {
      return alternatives.size() == 1
          ? alternatives.get(0)
          : new FlatCode(
              Op.Basic.FIRST_OF, FlatCode.commonRepresentation(alternatives), alternatives);
    }
  }

  private DecisionTree() {}

  static Tree of(List<Row> all) {
    List<FlatCode> alternatives = new ArrayList<>();
    List<Row> rows = all;
    while (!rows.isEmpty()) {
      Row first = rows.get(0);
      if (first.steps.isEmpty()) {
        alternatives.add(first.code);
        if (!first.mayRefuse) {
          return new Tree(alternatives, false);
        }
        rows = rows.subList(1, rows.size());
        continue;
      }
      PatternTests.Step step = first.steps.get(0);
      if (step.local() != null) {
        Tree rest = of(rows.stream().map(row -> row.without(step.key())).toList());
        alternatives.add(FlatCode.bind(step.local(), step.code(), rest.code()));
        return new Tree(alternatives, rest.mayFallThrough);
      }
      rows = branch(step, rows, alternatives);
    }
    return new Tree(alternatives, true);
  }

  /**
   * Adds the alternative for the rows that need a test to pass, and returns those that are left.
   */
  private static List<Row> branch(
      PatternTests.Step test, List<Row> rows, List<FlatCode> alternatives) {
    List<Row> passing = new ArrayList<>();
    List<Row> others = new ArrayList<>();
    boolean mayOvertake = true;
    for (Row row : rows) {
      if (mayOvertake && row.has(test.key())) {
        passing.add(row.without(test.key()));
      } else {
        others.add(row);
        mayOvertake &= row.steps.stream().anyMatch(test::excludes);
      }
    }
    Tree then = of(passing);
    alternatives.add(PatternTests.when(test.code(), then.code()));
    return then.mayFallThrough
        ? others
        : others.stream()
            .filter(row -> !row.has(test.key()))
            .map(row -> row.without(test.oppositeKey()))
            .toList();
  }
}
