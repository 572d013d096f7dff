package dev.bimorph.bench;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.syntax.definition.Definition;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How warm inference grows with its input. Each row shows the system that grows most. */
final class Scaling {
  private static final int SMALL = 200;
  private static final int REPEATS = 15;

  private record Cost(double millis, double bytes) {}

  private record Growth(TypeSystem system, double ratio) {}

  private Scaling() {}

  static void run() {
    family(
        "definitions",
        n ->
            each(
                n,
                i ->
                    field(
                        "D" + i,
                        "rec f xs = if null xs then "
                            + (i == 0 ? "0" : "D" + (i - 1) + " xs")
                            + " else 1 + f (tl xs)")));
    family(
        "`let` chain",
        n ->
            field(
                "X",
                "fun x0 -> "
                    + each(n, i -> "let x" + (i + 1) + "=fst(x" + i + "+1,[]) in ")
                    + "x"
                    + n));
    family(
        "body",
        n -> field("X", "rec f n xs = " + each(n, i -> "(if n<1 then hd xs else 0)+") + "f n xs"));
    family(
        "recursive group",
        n ->
            each(
                n,
                i ->
                    field(
                        "G" + i,
                        "fun n -> if n < 1 then 0 else 1 + G" + (i + 1) % n + " (n - 1)")));
    List<Cost> figure1 =
        costs(
            TypeSystem.RANK1,
            n ->
                field(
                    "X",
                    "let x=fun y->y in "
                        + "let x=(x,x) in ".repeat(n)
                        + "fst(".repeat(n)
                        + "x"
                        + ")".repeat(n)
                        + " 1"),
            1_000,
            2_000);
    Main.row(
        "Ohori and Yoshida's Fig. 1 in RANK1, n = 2,000",
        figure1.get(1).millis(),
        "n = 1,000",
        figure1.get(0).millis(),
        2.4);
  }

  private static void family(String name, IntFunction<String> fields) {
    List<Growth> time = new ArrayList<>();
    List<Growth> allocation = new ArrayList<>();
    for (TypeSystem system : TypeSystem.values()) {
      List<Cost> costs = costs(system, fields, SMALL, 10 * SMALL);

      time.add(new Growth(system, costs.get(1).millis() / costs.get(0).millis()));
      allocation.add(new Growth(system, costs.get(1).bytes() / costs.get(0).bytes()));
    }
    worst("ten times the " + name + ": time", time);
    worst("ten times the " + name + ": allocation", allocation);
  }

  private static void worst(String what, List<Growth> growths) {
    Growth worst = Collections.max(growths, Comparator.comparingDouble(Growth::ratio));
    long over = growths.stream().filter(growth -> growth.ratio() > 12).count();
    Main.row(
        what,
        "most in " + worst.system() + "; " + over + " of " + growths.size() + " over",
        "size " + SMALL,
        worst.ratio(),
        12);
  }

  /**
   * The small input comes in as many copies as make up the large one, so that neither is warmer in
   * the caches. The two take turns, and the best run of each counts, which leaves out pauses.
   */
  private static List<Cost> costs(
      TypeSystem system, IntFunction<String> fields, int small, int large) {
    List<List<Definition>> smallCopies =
        Stream.generate(() -> read(system, fields.apply(small))).limit(large / small).toList();
    List<List<Definition>> oneLarge = List.of(read(system, fields.apply(large)));
    List<List<Cost>> samples = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < 2 * REPEATS; i++) {
      samples.get(i % 2).add(meanCost(i % 2 == 0 ? smallCopies : oneLarge));
    }
    return samples.stream()
        .map(costs -> Collections.min(costs, Comparator.comparingDouble(Cost::millis)))
        .toList();
  }

  private static List<Definition> read(TypeSystem system, String fields) {
    return Definitions.of(
        Map.of(
            "A",
            Corpus.IMPORTS + "@Typed(system = " + system + ") interface A {\n" + fields + "}"));
  }

  private static Cost meanCost(List<List<Definition>> inputs) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    inputs.forEach(Definitions::check);
    return new Cost(
        (System.nanoTime() - start) / 1e6 / inputs.size(),
        (threads.getCurrentThreadAllocatedBytes() - bytes) / (double) inputs.size());
  }

  private static String field(String name, String text) {
    return "Term " + name + " = term(\"" + text + "\");\n";
  }

  private static String each(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining());
  }
}
