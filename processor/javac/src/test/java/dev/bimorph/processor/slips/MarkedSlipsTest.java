package dev.bimorph.processor.slips;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts one slip at a time into correct programs, and looks at what the error marks. */
class MarkedSlipsTest {
  private static final Pattern DEFINITION =
      Pattern.compile("(?ms)^    Term \\w+ = (.*?\\));$(?=\\s*(?:Term [A-Z]|@Typed|}\\n\\n))");
  private static final Pattern EXCERPT = Pattern.compile("^( +(\\d+) \\| )(.*)");

  /** A mark that covers most of a line points at nothing in particular. */
  private static final int WIDEST_MARK = 60;

  private static final int MUTANTS_PER_PROGRAM = 150;

  private final List<String> marked = new ArrayList<>();
  private final List<String> missed = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"true, PricingRules JsonParser MlNotation", "false, PricingRules FluentChains"})
  void theErrorMarksTheSlip(boolean isText, String programs) throws IOException {
    Random random = new Random(Long.getLong("bimorph.seed", 2026));
    for (String program : programs.split(" ", -1)) {
      String source =
          Files.readString(Path.of("src/test/resources/programs", program + ".java"))
              .replaceAll(" // => .*", "");
      List<MatchResult> definitions =
          DEFINITION
              .matcher(source)
              .results()
              .filter(found -> found.group(1).startsWith("term(") == isText)
              .toList();
      List<Mutant> mutants = new ArrayList<>();
      definitions.forEach(definition -> mutants.addAll(Mutations.of(definition.group(1))));
      Collections.shuffle(mutants, random);
      build(
          source,
          definitions.get(0).start(),
          mutants.subList(0, Math.min(mutants.size(), MUTANTS_PER_PROGRAM)));
    }
    Files.write(
        Files.createDirectories(Path.of("target"))
            .resolve(isText ? "text-slips.txt" : "fluent-slips.txt"),
        Stream.of(
                missed,
                List.of(
                    "==== " + missed.size() + " missed above, " + marked.size() + " marked below"),
                marked)
            .flatMap(List::stream)
            .toList());
    assertThat(marked.size()).isAtLeast(100);
    assertWithMessage("%s", String.join("\n", missed))
        .that(missed.size() * 9)
        .isAtMost(marked.size());
  }

  /** All the mutants go into one build, beside the definitions that they use. */
  private void build(String source, int place, List<Mutant> mutants) {
    StringBuilder text = new StringBuilder(source.substring(0, place));
    List<Integer> offsets = new ArrayList<>();
    for (Mutant mutant : mutants) {
      offsets.add(
          text.append("    @Typed(export = false) Term MUTANT_")
              .append(offsets.size())
              .append(" =\n")
              .length());
      text.append(mutant.source()).append(";\n");
    }
    String whole = text.append(source.substring(place)).toString();
    List<String> errors = Build.of(whole).errors();
    assertThat(
            errors.stream()
                .filter(error -> !error.contains(".MUTANT_") || error.contains("Bimorph/Internal"))
                .toList())
        .isEmpty();
    for (int i = 0; i < mutants.size(); i++) {
      Mutant mutant = mutants.get(i);
      String name = ".MUTANT_" + i + " ";
      int offset = offsets.get(i);
      errors.stream()
          .filter(error -> error.lines().findFirst().orElseThrow().contains(name))
          .findFirst()
          .ifPresent(
              error ->
                  (marks(error, whole, offset + mutant.from(), offset + mutant.to())
                          ? marked
                          : missed)
                      .add(
                          mutant.slip()
                              + " at «"
                              + mutant
                                  .source()
                                  .substring(
                                      Math.max(0, mutant.from()),
                                      Math.min(mutant.to(), mutant.source().length()))
                              + "»\n"
                              + error
                              + "\n"));
    }
  }

  private static boolean marks(String error, String source, int from, int to) {
    int columnZero = 0;
    for (String line : error.lines().toList()) {
      Matcher excerpt = EXCERPT.matcher(line);
      if (excerpt.find()) {
        String shown = excerpt.group(3).replaceAll("^\\.\\.\\.|\\.\\.\\.$", "");
        int lineStart =
            source
                .lines()
                .limit(Integer.parseInt(excerpt.group(2)) - 1)
                .mapToInt(each -> each.length() + 1)
                .sum();
        columnZero =
            source.indexOf(shown, lineStart) - line.indexOf(shown, excerpt.group(1).length());
      } else if (line.matches(" +\\^.*")) {
        int start = line.indexOf('^');
        int width = line.substring(start).replaceFirst("[^^].*", "").length();
        if (width <= WIDEST_MARK && columnZero + start < to && columnZero + start + width > from) {
          return true;
        }
      }
    }
    return false;
  }
}
