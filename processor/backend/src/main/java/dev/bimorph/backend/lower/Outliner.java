package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps each routine small, by moving heavy code into routines of its own. A method holds 64 KB,
 * HotSpot compiles none above 8 KB, and javac overflows its stack on deep nesting.
 *
 * <pre>
 * before: f(x) = 1 + (a heavy term)
 * after:  f(x) = 1 + part()        part() = (the heavy term)
 * </pre>
 */
final class Outliner {
  private static final int MAX_WEIGHT = 320;

  private final Consumer<Routine> newRoutines;

  Outliner(Consumer<Routine> newRoutines) {
    this.newRoutines = newRoutines;
  }

  /** Code that may stand as an operand. */
  FlatCode fit(FlatCode code) {
    return code.weight() > MAX_WEIGHT ? outlined(code) : code;
  }

  /** Code that stands beside so many others of its kind. */
  FlatCode fit(FlatCode code, int others) {
    return code.weight() * others > MAX_WEIGHT ? outlined(code) : code;
  }

  /** The operands of one node, which may be many. */
  List<FlatCode> fit(List<FlatCode> operands) {
    if (weightOf(operands) <= 2 * MAX_WEIGHT) {
      return operands;
    }
    return operands.stream().map(code -> code.weight() > 2 ? outlined(code) : code).toList();
  }

  FlatCode list(List<FlatCode> elements) {
    List<List<FlatCode>> runs = runs(elements);
    if (runs.size() == 1) {
      return new FlatCode(
          new Op.Strict(new Constant.ListOf(elements.size())), Representation.LIST, elements);
    }
    return FlatCode.of(
        Op.Basic.CONCAT,
        Representation.LIST,
        list(runs.stream().map(run -> outlined(list(run))).toList()));
  }

  /** Alternatives that fall through to the next, and finally to {@code last}. */
  FlatCode firstOf(List<FlatCode> alternatives, FlatCode last) {
    FlatCode rest = last;
    List<List<FlatCode>> runs = alternatives.isEmpty() ? List.of() : runs(alternatives);
    for (int i = runs.size() - 1; i >= 0; i--) {
      List<FlatCode> operands = new ArrayList<>(runs.get(i));
      operands.add(i == runs.size() - 1 ? rest : outlined(rest));
      rest = new FlatCode(Op.Basic.FIRST_OF, FlatCode.commonRepresentation(operands), operands);
    }
    return rest;
  }

  private FlatCode outlined(FlatCode code) {
    Routine part = new Routine("part", List.of(), null);
    part.define(code);
    newRoutines.accept(part);
    return part.applied(List.of()).onLine(code.line());
  }

  private static List<List<FlatCode>> runs(List<FlatCode> all) {
    List<List<FlatCode>> runs = new ArrayList<>();
    int start = 0;
    int weight = 0;
    for (int i = 0; i < all.size(); i++) {
      weight += all.get(i).weight();
      if (weight > MAX_WEIGHT && i > start) {
        runs.add(all.subList(start, i));
        start = i;
        weight = all.get(i).weight();
      }
    }
    runs.add(all.subList(start, all.size()));
    return runs;
  }

  private static int weightOf(List<FlatCode> all) {
    int weight = 0;
    for (FlatCode code : all) {
      weight += code.weight();
    }
    return weight;
  }
}
