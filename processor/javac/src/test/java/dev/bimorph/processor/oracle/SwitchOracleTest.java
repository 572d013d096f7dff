package dev.bimorph.processor.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * On random sealed families, a {@code match} is complete just where javac 25 finds the {@code
 * switch} so.
 */
class SwitchOracleTest {
  private static final int FAMILIES = Integer.getInteger("bimorph.terms", 120) / 8;
  private static final int MATCHES = 20;

  /**
   * A class of a family: an interface if it has forms, a record if it has components, else a class.
   */
  private record Form(String name, List<Form> forms, List<Form> components, boolean isRecord) {}

  /** A pattern in both languages. */
  private record Both(String java, String term) {}

  private final Random random = new Random(Long.getLong("bimorph.seed", 2026));
  private final StringBuilder declarations = new StringBuilder();
  private int names;

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void coverageIsJavacs(@TempDir Path folder) throws IOException, InterruptedException {
    List<Both> matches = new ArrayList<>();
    for (int i = 0; i < FAMILIES; i++) {
      Form top = family(null, new ArrayList<>(), 2);
      for (int j = 0; j < MATCHES; j++) {
        List<Both> arms = cover(top, 3).stream().filter(arm -> random.nextInt(10) > 0).toList();
        if (!arms.isEmpty()) {
          matches.add(
              new Both(
                  "int m%d(%s v) { return switch (v) { %s }; }"
                      .formatted(
                          matches.size(),
                          top.name,
                          arms.stream()
                              .map(arm -> "case " + arm.java + " -> 0;")
                              .collect(Collectors.joining())),
                  "fun (v : "
                      + top.name
                      + ") -> match v with "
                      + arms.stream()
                          .map(arm -> arm.term + " -> 0")
                          .collect(Collectors.joining(" | "))));
        }
      }
    }
    Path source =
        Files.writeString(
            folder.resolve("Switches.java"),
            "class Switches { "
                + declarations
                + "\n"
                + matches.stream().map(Both::java).collect(Collectors.joining("\n"))
                + "}");
    Process javac =
        new ProcessBuilder(
                Path.of(System.getenv("BIMORPH_JDK25"), "bin", "javac").toString(),
                "-XDrawDiagnostics",
                "-Xmaxerrs",
                "10000",
                "-d",
                folder.toString(),
                source.toString())
            .redirectErrorStream(true)
            .start();
    List<String> errors =
        new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> line.contains("compiler.err"))
            .toList();
    javac.waitFor();
    Map<String, String> outcomes =
        Build.of(
                "@Typed interface Matches { "
                    + declarations
                    + IntStream.range(0, matches.size())
                        .mapToObj(i -> Build.field("M" + i, matches.get(i).term))
                        .collect(Collectors.joining())
                    + "}")
            .outcomes();

    assertThat(errors.stream().filter(error -> !error.contains("not.exhaustive")).toList())
        .isEmpty();
    assertThat(errors.size()).isIn(Range.closed(matches.size() / 10, matches.size() * 9 / 10));
    for (int i = 0; i < matches.size(); i++) {
      String line = "Switches.java:" + (i + 2) + ":";
      assertWithMessage("%s in %s", matches.get(i).term, declarations)
          .that(outcomes.get("Matches.M" + i).replaceFirst(".* -> int", "complete"))
          .isEqualTo(
              errors.stream().anyMatch(error -> error.startsWith(line)) ? "Match" : "complete");
    }
  }

  /**
   * A component may be of any class that has been made, be it a whole family or one of its forms.
   */
  private Form family(Form above, List<Form> made, int depth) {
    String name = "C" + names++;
    boolean isInterface = above == null || (depth > 0 && random.nextInt(4) == 0);
    boolean isRecord = !isInterface && random.nextInt(5) > 0;
    Form form = new Form(name, new ArrayList<>(), new ArrayList<>(), isRecord);
    for (int i = isRecord && !made.isEmpty() ? random.nextInt(3) : 0; i > 0; i--) {
      form.components.add(made.get(random.nextInt(made.size())));
    }
    if (isInterface || isRecord) {
      made.add(form);
    }
    for (int i = isInterface ? 2 + random.nextInt(2) : 0; i > 0; i--) {
      form.forms.add(family(form, made, depth - 1));
    }
    String components =
        IntStream.range(0, form.components.size())
            .mapToObj(i -> form.components.get(i).name + " x" + i)
            .collect(Collectors.joining(", "));
    declarations
        .append(
            isInterface
                ? "sealed interface " + name
                : isRecord
                    ? "record " + name + "(" + components + ")"
                    : "static final class " + name)
        .append(above == null ? "" : (isInterface ? " extends " : " implements ") + above.name)
        .append(" {} ");
    return form;
  }

  /** Patterns that cover a class and do not overlap. */
  private List<Both> cover(Form form, int depth) {
    if (depth == 0
        || (depth < 3 && random.nextInt(3) == 0)
        || (!form.isRecord && form.forms.isEmpty())) {
      return List.of(new Both(form.name + " _", "(_ : " + form.name + ")"));
    } else if (!form.isRecord) {
      return form.forms.stream().flatMap(each -> cover(each, Math.min(depth, 2)).stream()).toList();
    }
    List<Both> rows = List.of(new Both("", ""));
    for (Form component : form.components) {
      List<Both> parts = cover(component, depth - 1);
      rows =
          rows.stream()
              .flatMap(
                  row ->
                      parts.stream()
                          .map(
                              part ->
                                  new Both(
                                      row.java + (row.java.isEmpty() ? "" : ", ") + part.java,
                                      row.term + " " + part.term)))
              .toList();
    }
    return rows.stream()
        .map(row -> new Both(form.name + "(" + row.java + ")", "(" + form.name + row.term + ")"))
        .toList();
  }
}
