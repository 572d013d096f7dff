package dev.bimorph.processor.tools.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.messages.CommandLineMessages;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. A wrong one is an {@code IllegalArgumentException} that says why. */
final class Arguments {
  private static final Set<String> FLAGS =
      Set.of("--help", "-h", "--imperative", "--explain", "--latex", "--json");

  final List<TypeSystem> systems = new ArrayList<>();
  int iterations = Settings.DEFAULT_ITERATIONS;
  long budget = Inference.DEFAULT_BUDGET;

  @Option(names = {"--help", "-h"})
  boolean help;

  @Option(names = "--imperative")
  boolean imperative;

  @Option(names = "--explain")
  boolean explain;

  @Option(names = "--latex")
  boolean latex;

  @Option(names = "--json")
  boolean json;

  @Option(names = "--type")
  String type = "";

  @Option(names = "--classpath")
  List<String> classPaths = new ArrayList<>();

  @Option(names = "--import")
  List<String> imports = new ArrayList<>();

  @Option(names = "--file")
  @Nullable String file;

  @Option(names = "--solve")
  @Nullable String problem;

  @Option(names = "--system")
  List<String> systemNames = new ArrayList<>();

  @Option(names = "--iterations")
  List<String> iterationsGiven = new ArrayList<>();

  @Option(names = "--budget")
  List<String> budgetsGiven = new ArrayList<>();

  @Parameters List<String> terms = new ArrayList<>();

  static Arguments parse(List<String> words) {
    Arguments given = new Arguments();
    CommandLine parser =
        new CommandLine(given)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setAllowOptionsAsOptionParameters(true)
            .setUnmatchedOptionsAllowedAsOptionParameters(true);
    try {
      parser.parseArgs(termsLast(words, parser.getCommandSpec().optionsMap().keySet()));
    } catch (CommandLine.ParameterException wrong) {
      throw new IllegalArgumentException(wrong.getMessage() + ".", wrong);
    }
    given.systemNames.forEach(name -> given.systems.add(system(name)));
    given.iterationsGiven.forEach(
        value -> given.iterations = (int) number("--iterations", value, "[0-9]{1,9}"));
    given.budgetsGiven.forEach(
        value -> given.budget = number("--budget", value, "[1-9][0-9]{0,14}"));
    given.requireOneJob();
    return given;
  }

  /**
   * A term may begin with a minus sign, and {@code --} shields just the next word. Picocli takes
   * neither, so the terms are moved behind a {@code --} at the end.
   */
  private static String[] termsLast(List<String> words, Set<String> known) {
    List<String> options = new ArrayList<>();
    List<String> terms = new ArrayList<>(List.of("--"));
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String name = word.matches("(?s)--[a-z]+=.*") ? word.substring(0, word.indexOf('=')) : word;
      boolean takesNext = word.equals("--") || (known.contains(word) && !FLAGS.contains(word));
      if (takesNext && !rest.hasNext()) {
        throw new IllegalArgumentException(CommandLineMessages.missingValue(word));
      } else if (known.contains(name)) {
        options.addAll(takesNext ? List.of(word, rest.next()) : List.of(word));
      } else if (name.matches("--[a-z].*")) {
        throw new IllegalArgumentException(CommandLineMessages.unknownOption(name));
      } else {
        terms.add(takesNext ? rest.next() : word);
      }
    }
    options.addAll(terms);
    return options.toArray(String[]::new);
  }

  private void requireOneJob() {
    if (terms.size() > 1) {
      throw new IllegalArgumentException(CommandLineMessages.severalTerms());
    }
    refuseTogether("--file", file != null, "a term", !terms.isEmpty());
    refuseTogether("--solve", problem != null, "a term", !terms.isEmpty() || file != null);
    refuseTogether("--solve", problem != null, "--latex", latex);
    refuseTogether("--json", json, "--latex", latex);
  }

  private static void refuseTogether(String one, boolean hasOne, String other, boolean hasOther) {
    if (hasOne && hasOther) {
      throw new IllegalArgumentException(CommandLineMessages.notTogether(one, other));
    }
  }

  private static long number(String option, String value, String form) {
    if (!value.matches(form)) {
      throw new IllegalArgumentException(CommandLineMessages.notPositive(option, value));
    }
    return Long.parseLong(value);
  }

  private static TypeSystem system(String name) {
    return Arrays.stream(TypeSystem.values())
        .filter(system -> system.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(CommandLineMessages.unknownSystem(name)));
  }
}
