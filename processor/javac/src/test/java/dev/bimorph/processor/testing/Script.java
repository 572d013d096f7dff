package dev.bimorph.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;

/**
 * A Java source that says what it expects. A comment {@code // => outcome} gives the type or the
 * error's code of the definition that it stands in, and an error must stand on that very line.
 */
public final class Script {
  private static final Pattern FIELD = Pattern.compile("\\bTerm\\s+([\\w$]+)\\s*[=;]");
  private static final Pattern EXPECTATION = Pattern.compile("// => (.*?)\\s*$");

  private Script() {}

  /** Builds the source, and checks each expectation, and that there is no error without one. */
  public static Build check(String source, String... others) {
    return check(List.of(), source, others);
  }

  /** The same, with other processors before ours. */
  public static Build check(List<Processor> processors, String source, String... others) {
    String[] sources =
        Stream.concat(Stream.of(source), Arrays.stream(others)).toArray(String[]::new);
    Build build = Build.with(List.of(), List.of(), processors, sources);
    Map<String, String> actual = new TreeMap<>();
    build
        .outcomes()
        .forEach((name, outcome) -> actual.put(name.substring(name.lastIndexOf('.') + 1), outcome));
    Map<String, Long> errorLines = new HashMap<>();
    for (Diagnostic<?> error : build.compilation().errors()) {
      errorLines.put(
          error.getMessage(Locale.ROOT).replaceFirst("(?s)^\\S+ (?:\\S*\\.)?(\\S+) .*", "$1"),
          error.getLineNumber());
    }
    Map<String, String> expected = new TreeMap<>();
    String field = "";
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher declared = FIELD.matcher(lines.get(i));
      field = declared.find() && declared.group(1).matches("[^a-z]+") ? declared.group(1) : field;
      Matcher expectation = EXPECTATION.matcher(lines.get(i));
      if (expectation.find()) {
        expected.put(
            field,
            expectation.group(1) + (errorLines.containsKey(field) ? " on line " + (i + 1) : ""));
      }
    }
    errorLines.forEach((name, line) -> actual.merge(name, " on line " + line, String::concat));
    actual.keySet().removeIf(name -> !expected.containsKey(name) && !errorLines.containsKey(name));
    assertWithMessage(
            "%s",
            build.errors().stream()
                .filter(e -> expected.keySet().stream().noneMatch(n -> e.contains("." + n + " ")))
                .toList())
        .that(actual)
        .containsExactlyEntriesIn(expected);
    return build;
  }
}
