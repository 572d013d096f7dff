package dev.bimorph.processor.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.check.Checker;
import dev.bimorph.processor.check.Verdict;
import dev.bimorph.processor.model.Definition;
import dev.bimorph.processor.model.Library;
import dev.bimorph.processor.model.Settings;
import dev.bimorph.processor.problem.Code;
import dev.bimorph.processor.problem.Problem;
import dev.bimorph.processor.read.LoneTerm;
import dev.bimorph.processor.report.Reports;
import dev.bimorph.processor.source.DeepStack;
import dev.bimorph.processor.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the type of a term, or its error, in one system or in all. */
public final class Main {
  private static final int TYPED = 0;
  private static final int NOT_TYPED = 1;
  private static final int BAD_INPUT = 2;
  private static final int UNDECIDED = 3;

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

  private final PrintStream out;
  private final PrintStream err;
  private final List<TypeSystem> systems = new ArrayList<>();
  private boolean imperative;
  private boolean help;
  private int iterations = Settings.DEFAULT_ITERATIONS;
  private long budget = Limits.DEFAULT_BUDGET;
  private @Nullable String text;

  private Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.in, System.out, System.err));
  }

  /** Returns the exit code. */
  public static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    Main main = new Main(out, err);
    try {
      main.parse(new ArrayDeque<>(arguments));
      if (main.help) {
        String names =
            Arrays.toString(TypeSystem.values())
                .replaceAll("[\\[\\]]", "")
                .replaceAll("(.{40,}?,) ", "$1\n");
        out.print(
            USAGE
                .replace("SYSTEMS\n", names.indent(21))
                .replace("STEPS", "" + Limits.DEFAULT_BUDGET));
        return TYPED;
      }
      String term =
          main.text == null || main.text.equals("-")
              ? new String(in.readAllBytes(), StandardCharsets.UTF_8)
              : main.text;
      return DeepStack.call(() -> main.type(term));
    } catch (IllegalArgumentException | IOException wrong) {
      err.println(wrong.getMessage() + " Try --help.");
      return BAD_INPUT;
    }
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
      throw new IllegalArgumentException(option + " needs a number, not \"" + value + "\".");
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

  private int type(String term) {
    Library library = new Library();
    Definition read = LoneTerm.read(term, library);
    if (read.unreadable() != null) {
      err.println(Reports.error(Verdict.Refused.of(read, read.unreadable())));
      return BAD_INPUT;
    }
    Set<Integer> codes = new HashSet<>();
    for (TypeSystem system : systems.isEmpty() ? List.of(TypeSystem.values()) : systems) {
      Settings settings = new Settings(system, iterations, imperative, "", -1, false, List.of());
      Checker checker = new Checker(library, budget, false);
      codes.add(
          print(
              system,
              (systems.size() == 1 ? checker : checker.withoutHints())
                  .check(List.of(read.with(settings)))
                  .get(0)
                  .get(0)));
    }
    return codes.contains(TYPED) ? TYPED : codes.contains(UNDECIDED) ? UNDECIDED : NOT_TYPED;
  }

  private int print(TypeSystem system, Verdict verdict) {
    String label = systems.size() == 1 ? "" : String.format(Locale.ROOT, "%-16s ", system);
    if (verdict instanceof Verdict.Accepted accepted) {
      out.println(label + accepted.export().typing());
      return TYPED;
    }
    Verdict.Refused refused = (Verdict.Refused) verdict;
    Problem problem = refused.problem();
    if (systems.size() == 1) {
      out.println(Reports.error(refused));
    } else {
      out.println(label + problem.code().label());
      out.print(String.join("\n", Reports.details(problem, system)).indent(label.length() + 2));
    }
    return problem.code() == Code.UNDECIDED || problem.code() == Code.LIMIT ? UNDECIDED : NOT_TYPED;
  }
}
