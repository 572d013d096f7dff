package dev.bimorph.language.infer.topdown;

import java.util.*;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded functions that pass their parameters on in another order, through inner {@code rec}s,
 * {@code let}s and groups. What is known of one parameter then takes many rounds to reach the
 * others.
 */
final class Shuffles {
  private final Random random;
  private int names;

  Shuffles(long seed) {
    this.random = new Random(seed);
  }

  List<String> take(int count) {
    return Stream.generate(this::next).distinct().limit(count).toList();
  }

  private String next() {
    names = 0;
    return random.nextInt(4) == 0
        ? "fun z -> " + recursion(List.of(), List.of("z"), 2)
        : recursion(List.of(), List.of(), 2);
  }

  private String recursion(List<String> functions, List<String> values, int depth) {
    String f = "f" + ++names;
    if (random.nextInt(4) > 0) {
      return "(rec %s = %s)".formatted(f, function(with(functions, f), values, depth - 1));
    }
    String g = "g" + ++names;
    List<String> both = with(with(functions, f), g);
    return "(let rec %s = %s and %s = %s in %s)"
        .formatted(f, function(both, values, 0), g, function(both, values, 0), pick(List.of(f, g)));
  }

  private String function(List<String> functions, List<String> values, int depth) {
    List<String> own = Stream.generate(() -> "x" + ++names).limit(1 + random.nextInt(3)).toList();
    List<String> all = Stream.of(values, own, own).flatMap(List::stream).toList();
    String call = call(functions, all, own.size(), depth);
    String body =
        switch (random.nextInt(7)) {
          case 0 -> pick(all) + " + " + call;
          case 1 -> pick(all) + " " + call;
          case 2 -> "if true then " + argument(all) + " else " + call;
          case 3 -> "fst (" + pick(all) + " + 1, " + call + ")";
          case 4 -> "fst ([" + pick(all) + ", " + argument(all) + "], " + call + ")";
          default -> "fst (" + call + ", " + call(functions, all, own.size(), 0) + ")";
        };
    return "fun " + String.join(" ", own) + " -> " + body;
  }

  private String call(List<String> functions, List<String> values, int arity, int depth) {
    String f = pick(functions);
    String h = "h" + ++names;
    String callee =
        switch (random.nextInt(depth > 0 ? 8 : 6)) {
          case 0 -> "(rec " + h + " = " + f + ")";
          case 1 -> "(let " + h + " = " + f + " " + argument(values) + " in " + f + ")";
          case 2 -> "(let " + h + " = " + f + " in " + h + ")";
          case 3, 4, 5 -> f;
          default -> recursion(functions, values, depth);
        };
    return Stream.generate(() -> argument(values))
        .limit(random.nextInt(5) == 0 ? 1 : arity)
        .collect(Collectors.joining(" ", "(" + callee + " ", ")"));
  }

  private String argument(List<String> values) {
    return switch (random.nextInt(10)) {
      case 0 -> "[" + pick(values) + "]";
      case 1 -> pick(List.of("1", "[]"));
      default -> pick(values);
    };
  }

  private static List<String> with(List<String> earlier, String name) {
    return Stream.concat(earlier.stream(), Stream.of(name)).toList();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
