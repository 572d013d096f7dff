package dev.bimorph.processor.running;

import dev.bimorph.TypeSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Definitions that are linked give the value of the term in which their bodies stand in their
 * places.
 */
class LinkedValuesTest {
  private static final int PROGRAMS = 40;

  /** A function on ints that may call both free variables, on a smaller number. */
  private static String function(Random random) {
    String work =
        random.nextInt(3) == 0 ? "let k = 2 * " + random.nextInt(5) + " in " : "let k = 1 in ";
    return (random.nextBoolean() ? work + "fun n -> " : "fun n -> " + work)
        + "if n <= 0 then k + ?base else "
        + sum(random, 3);
  }

  private static String sum(Random random, int size) {
    String part =
        List.of("?f (n - 1)", "?g (n - 2)", "n * k", "?base", "Effects.next " + random.nextInt(100))
            .get(random.nextInt(5));
    return size == 1 ? part : part + " + " + sum(random, size - 1);
  }

  @ParameterizedTest
  @EnumSource
  void inEverySystem(TypeSystem system) {
    Random random = new Random(system.name().hashCode());
    List<Program> linked = new ArrayList<>();
    List<Program> plain = new ArrayList<>();
    for (int i = 0; i < PROGRAMS; i++) {
      String f = function(random);
      String g = function(random);
      String whole = "let ?base = Effects.next 0 in let rec ?f = %s and ?g = %s in ?f 4 + ?g 3";
      linked.add(
          new Program(
              List.of(
                  new Program.Definition("F", f),
                  new Program.Definition("G", g),
                  new Program.Definition("MAIN", whole.formatted("F", "G"))),
              List.of()));
      plain.add(Program.of(whole.formatted(f, g).replace("?", "")));
    }
    Comparison comparison = new Comparison();
    List<Compiled> compiled = Compiled.all("system = " + system, linked);
    for (int i = 0; i < PROGRAMS; i++) {
      Compiled link = compiled.get(i);
      comparison.exactly(new Compiled(plain.get(i), link.build(), link.method(), link.typing()), 1);
      comparison.count(
          "work before the function", linked.get(i).definitions().get(0).text().startsWith("let"));
    }
    comparison.assertNoDifference(5);
  }
}
