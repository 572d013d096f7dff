package dev.bimorph.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What choices made by type cost: cold runs of javac that only check, on terms of equal size. */
final class Choosing {
  private static final int DEFINITIONS = 5_000;
  private static final int SELECTIONS = 40_000;

  private Choosing() {}

  static void run() throws IOException, InterruptedException {
    String arithmetic = "fun a b -> if a + b * a < b - a then a * (b + a) else b - a * b";
    List<Double> t =
        Builds.medians(
            List.of(
                checking(
                    "Fixed",
                    DEFINITIONS,
                    "fun a b -> if a ^ b ^ a == b ^ a then a ^ (b ^ a) else b ^ a ^ b"),
                checking("Defaults", DEFINITIONS, arithmetic),
                checking("Longs", DEFINITIONS, arithmetic.replace("fun a b", "fun a (b : long)")),
                checking("Short", SELECTIONS / 200, chain(200)),
                checking("Long", SELECTIONS / 2_000, chain(2_000))));
    Main.row(
        "5,000 functions whose operators take their defaults",
        t.get(1),
        "operators of one fixed type",
        t.get(0),
        1.1);
    Main.row(
        "the same on `long`, where each operator is chosen",
        t.get(2),
        "the defaults",
        t.get(1),
        2.0);
    Main.row("20 chains of 2,000 selections", t.get(4), "200 chains of 200", t.get(3), 1.2);
  }

  /** Each selection's receiver is known only from the one before. */
  private static String chain(int length) {
    return "fun (s : string) -> s" + ".trim".repeat(length);
  }

  private static List<String> checking(String name, int count, String term) throws IOException {
    String source =
        IntStream.range(0, count)
            .mapToObj(i -> "  Term T" + i + " = term(\"" + term + "\");\n")
            .collect(
                Collectors.joining(
                    "", Corpus.IMPORTS + "@Typed interface " + name + "Terms {\n", "}\n"));
    Path file = Files.createDirectories(Builds.WORK).resolve(name + "Terms.java");
    return Builds.javac(
        List.of(Files.writeString(file, source).toString()), "-Abimorph.generate=false");
  }
}
