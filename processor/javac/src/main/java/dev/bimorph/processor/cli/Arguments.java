package dev.bimorph.processor.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.diagnostics.CommandLineMessages;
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

  final List<TypeSystem> systems = new ArrayList<>();
  boolean imperative;
  boolean help;
  int iterations = Settings.DEFAULT_ITERATIONS;
  long budget = Limits.DEFAULT_BUDGET;
  @Nullable String text;

  Arguments(List<String> words) {
    parse(new ArrayDeque<>(words));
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
            throw new IllegalArgumentException(CommandLineMessages.unknownOption(argument));
          }
          term(argument);
        }
      }
    }
  }

  private void term(String argument) {
    if (text != null) {
      throw new IllegalArgumentException(CommandLineMessages.severalTerms());
    }
    text = argument;
  }

  private static String value(String option, Deque<String> arguments) {
    if (arguments.isEmpty()) {
      throw new IllegalArgumentException(CommandLineMessages.missingValue(option));
    }
    return arguments.pop();
  }

  private static long number(String option, Deque<String> arguments, String form) {
    String value = value(option, arguments);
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
