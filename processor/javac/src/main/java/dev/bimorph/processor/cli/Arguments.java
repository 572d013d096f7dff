package dev.bimorph.processor.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.limits.Limits;
import dev.bimorph.language.model.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line. A wrong one is an {@code IllegalArgumentException} that says why. */
final class Arguments {
  private static final String USAGE =
      """
      Usage: java -jar bimorph-processor.jar [options] [term]

      Prints the type of a term, or why it has none, in every type system.
      Without a term, or with "-", it reads one from standard input.
      A term can name java.lang, java.util and Prelude.

        --system NAME    only this system, with its whole error. One of:
      SYSTEMS
        --imperative     allow references, with the value restriction
        --iterations N   rounds for ITERATED and both INTERSECTIONs (default 3)
        --budget N       steps of work for each system (default STEPS)
        --help           print this
        --               the next argument is the term, even if it begins with --

      Exit code:
        0  it has a type, in the system named or else in at least one
        1  it has none
        2  the options are wrong, or the term cannot be read
        3  it is not known: a budget ran out
      """;

  final List<TypeSystem> systems = new ArrayList<>();
  boolean imperative;
  boolean help;
  int iterations = Settings.DEFAULT_ITERATIONS;
  long budget = Limits.DEFAULT_BUDGET;
  @Nullable String text;

  Arguments(List<String> words) {
    parse(new ArrayDeque<>(words));
  }

  static String usage() {
    String names =
        Arrays.toString(TypeSystem.values())
            .replaceAll("[\\[\\]]", "")
            .replaceAll("(.{40,}?,) ", "$1\n");
    return USAGE
        .replace("SYSTEMS\n", names.indent(21))
        .replace("STEPS", "" + Limits.DEFAULT_BUDGET);
  }

  private void parse(Deque<String> arguments) {
    while (!arguments.isEmpty()) {
      String argument = arguments.pop();
      if (argument.matches("--[a-z]+=.*")) {
        arguments.push(argument.substring(argument.indexOf('=') + 1));
        argument = argument.substring(0, argument.indexOf('='));
      }
      switch (argument) {
        case "--help", "-h" -> help = true;
        case "--imperative" -> imperative = true;
        case "--system" -> systems.add(system(value(argument, arguments)));
        case "--iterations" -> iterations = (int) number(argument, arguments, "[0-9]{1,9}");
        case "--budget" -> budget = number(argument, arguments, "[1-9][0-9]{0,14}");
        case "--" -> term(value(argument, arguments));
        default -> {
          if (argument.matches("--[a-z].*")) {
            throw new IllegalArgumentException("There is no option " + argument + ".");
          }
          term(argument);
        }
      }
    }
  }

  private void term(String argument) {
    if (text != null) {
      throw new IllegalArgumentException("Give one term, in quotes.");
    }
    text = argument;
  }

  private static String value(String option, Deque<String> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException(option + " needs a value.");
    }
    return arguments.pop();
  }

  private static long number(String option, Deque<String> arguments, String form) {
    String value = value(option, arguments);
    if (!value.matches(form)) {
      throw new IllegalArgumentException(
          option + " needs a positive number, not \"" + value + "\".");
    }
    return Long.parseLong(value);
  }

  private static TypeSystem system(String name) {
    return Arrays.stream(TypeSystem.values())
        .filter(system -> system.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no system "
                        + name
                        + "; the systems are "
                        + Arrays.toString(TypeSystem.values())
                        + "."));
  }
}
