package dev.bimorph.processor.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * On random indexed families, a declared type holds in {@code GADT} just where OCaml accepts it.
 */
class OcamlOracleTest {
  private static final int FAMILIES = Integer.getInteger("bimorph.terms", 120) / 10;
  private static final int FUNCTIONS = 25;

  /** A type in Java and in OCaml. {@code #} stands for the family. */
  private record Spelled(String java, String ocaml) {}

  private record Constructor(Spelled index, List<Spelled> components) {}

  private static final Spelled INT = new Spelled("Integer", "int");
  private static final Spelled BOOL = new Spelled("Boolean", "bool");
  private static final Spelled A = new Spelled("A", "'a");
  private static final Spelled B = new Spelled("B", "'b");
  private static final List<Spelled> INDICES =
      List.of(
          INT,
          BOOL,
          A,
          new Spelled("Pair<A, B>", "('a * 'b)"),
          new Spelled("List<A>", "'a list"),
          new Spelled("Pair<A, A>", "('a * 'a)"));

  private final Random random = new Random(Long.getLong("bimorph.seed", 2026));

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_OCAML", matches = ".+")
  void declaredTypesHoldAsInOcaml(@TempDir Path folder) throws IOException, InterruptedException {
    StringBuilder families = new StringBuilder("@Typed(system = GADT) interface Random {\n");
    StringBuilder java = new StringBuilder();
    Map<String, String> bodies = new HashMap<>();
    StringBuilder ocaml = new StringBuilder();
    Map<String, String> terms = new LinkedHashMap<>();
    for (int i = 0; i < FAMILIES; i++) {
      List<Constructor> family =
          Stream.generate(this::constructor).limit(2 + random.nextInt(3)).toList();
      declare("T" + i, family, families, ocaml);
      for (int j = 0; j < FUNCTIONS; j++) {
        String name = "f" + i + "_" + j;
        boolean atInt = random.nextInt(4) == 0;
        String index = atInt ? "int" : "a";
        String rest =
            pick(List.of("unit -> %s", "%s -> %s", "%s -> int", "%s -> bool", "%s -> %s list"))
                .replace("%s", index);
        String body = "fun t y -> match t with " + arms("T" + i, family, atInt, name);
        java.append("@Typed(export = false, type = \"T%d<%s> -> %s\") ".formatted(i, index, rest))
            .append(Build.field(name, body.replace(" = ", " == ")));
        bodies.put(name, body.replace(" = ", " == "));
        ocaml.append(
            "let rec %s : type a. %s t%d -> %s = %s;;\n".formatted(name, index, i, rest, body));
        terms.put(name, index + " -> " + rest + " = " + body + " on " + family);
      }
    }
    Process toplevel =
        new ProcessBuilder(System.getenv("BIMORPH_OCAML"), "-noprompt", "-warn-error", "+8")
            .redirectInput(Files.writeString(folder.resolve("families.ml"), ocaml).toFile())
            .redirectErrorStream(true)
            .start();
    String answers = new String(toplevel.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    toplevel.waitFor();
    Map<String, String> outcomes = Build.of(families.toString() + java + "}").outcomes();

    List<String> accepted =
        terms.keySet().stream().filter(name -> answers.contains("val " + name + " :")).toList();
    assertThat(accepted.size()).isAtLeast(terms.size() / 10);
    assertThat(accepted.size()).isAtMost(terms.size() * 9 / 10);
    for (String name : terms.keySet()) {
      String outcome = outcomes.get("Random." + name);
      if (accepted.contains(name) || !hasMoreGeneralType(name, outcome, families, bodies)) {
        assertWithMessage("%s for %s", outcome, terms.get(name))
            .that(outcome.contains("->"))
            .isEqualTo(accepted.contains(name));
      }
    }
  }

  /**
   * OCaml calls a function at its declared type. Here it keeps a more general one, if it has one.
   */
  private static boolean hasMoreGeneralType(
      String name, String declared, CharSequence families, Map<String, String> bodies) {
    if (!declared.contains("->")) {
      return false;
    }
    String inferred =
        Build.of(families + Build.field(name, bodies.get(name)) + "}")
            .outcomes()
            .get("Random." + name);
    return inferred.contains("->") && !inferred.equals(declared);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Constructor constructor() {
    Spelled index = pick(INDICES);
    List<Spelled> components = new ArrayList<>(random.nextBoolean() ? List.of(index) : List.of());
    for (int i = random.nextInt(3); i > 0; i--) {
      Spelled part = pick(List.of(INT, BOOL, A, A, B, index));
      components.add(
          random.nextBoolean() ? part : new Spelled("#<" + part.java + ">", part.ocaml + " #"));
    }
    return new Constructor(index, components);
  }

  private static void declare(
      String name, List<Constructor> family, StringBuilder java, StringBuilder ocaml) {
    String lower = name.toLowerCase(Locale.ROOT);
    java.append("sealed interface " + name + "<X> {}\n");
    ocaml.append("type _ " + lower + " =");
    for (int i = 0; i < family.size(); i++) {
      Constructor form = family.get(i);
      List<Spelled> parts = form.components;
      String mentioned =
          Stream.concat(parts.stream(), Stream.of(form.index))
              .map(Spelled::ocaml)
              .collect(Collectors.joining());
      String variables =
          Stream.of(A, B)
              .filter(each -> mentioned.contains(each.ocaml))
              .map(Spelled::java)
              .collect(Collectors.joining(", "));
      java.append(
          "record %sC%d%s(%s) implements %s<%s> {}\n"
              .formatted(
                  name,
                  i,
                  variables.isEmpty() ? "" : "<" + variables + ">",
                  IntStream.range(0, parts.size())
                      .mapToObj(j -> parts.get(j).java.replace("#", name) + " x" + j)
                      .collect(Collectors.joining(", ")),
                  name,
                  form.index.java));
      ocaml.append(
          " | %sC%d : %s %s %s"
              .formatted(
                  name,
                  i,
                  parts.isEmpty()
                      ? ""
                      : parts.stream()
                          .map(part -> part.ocaml.replace("#", lower))
                          .collect(Collectors.joining(" * ", "", " ->")),
                  form.index.ocaml,
                  lower));
    }
    ocaml.append(";;\n");
  }

  /** Now and then an arm is left out. OCaml refuses an impossible one, so there is none. */
  private String arms(String name, List<Constructor> family, boolean atInt, String self) {
    StringJoiner arms = new StringJoiner(" | ").setEmptyValue("_ -> y");
    for (int i = 0; i < family.size(); i++) {
      Constructor form = family.get(i);
      if ((!atInt || form.index.equals(INT) || form.index.equals(A)) && random.nextInt(12) > 0) {
        List<String> names =
            IntStream.range(0, form.components.size()).mapToObj(j -> "x" + j).toList();
        arms.add(
            name
                + "C"
                + i
                + (names.isEmpty() ? "" : "(" + String.join(", ", names) + ")")
                + " -> "
                + body(names, self));
      }
    }
    return arms.toString();
  }

  /** Many arms only call the function again, which always fits, so that one arm decides. */
  private String body(List<String> names, String self) {
    Supplier<String> atom =
        () ->
            names.isEmpty() || random.nextInt(3) == 0
                ? pick(List.of("y", "1", "true"))
                : pick(names);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> atom.get();
      case 3 -> "(" + atom.get() + ", " + atom.get() + ")";
      case 4 -> "[" + atom.get() + "]";
      case 5 -> self + " " + atom.get() + " " + pick(List.of("y", "()", atom.get()));
      case 6 -> atom.get() + " = " + atom.get();
      default -> self + " t y";
    };
  }
}
