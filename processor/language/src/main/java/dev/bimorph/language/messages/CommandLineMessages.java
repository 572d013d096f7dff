package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words of the command line. */
public final class CommandLineMessages {
  private static final String USAGE =
      """
      Usage: java -jar bimorph-processor.jar [options] [term]

      Prints the type of a term, or why it has none, in every type system.
      Without a term it is a prompt on a terminal, and else reads one from standard input.
      A term can name java.lang, java.util, the prelude and what is imported.

        --system NAME    only this system, with its whole error. One of:
      SYSTEMS
        --run            run the term too, in BR unless a system is named; with --file and
                         a term, run that term for each line, which it knows as `it`
        --program FILE   records and definitions: print their types, or let terms use them
        --repl           a prompt for terms and definitions
        --steps N        the limit of a run (default 100000000)
        --type T         a type that the term must have
        --imperative     allow references, with the value restriction
        --iterations N   rounds for ITERATED and the INTERSECTIONs (default 3)
        --budget N       steps of work for each system (default STEPS)
        --classpath PATH your classes and their definitions
        --import NAME    p.C, p.*, or p.C.* for its static members too
        --explain        also the derivation, and how the system got there
        --latex          the same, as a LaTeX document
        --file F         one term for each line of F, or of standard input for "-"
        --json           a line of JSON for each term and system
        --solve PROBLEM  semi-unification, as in 'a -> b <= a list -> b; b = int'
        --help           print this
        --               the next argument is the term, even if it begins with --

      Exit code:
        0  it has a type, in the system named or else in at least one
        1  it has none, or its run fails
        2  the options are wrong, or the term cannot be read
        3  it is not known: a budget ran out, or a run met a limit
      For a file it is that of the worst term: 2, then 1, then 3.
      """;

  private CommandLineMessages() {}

  public static String usage() {
    String names =
        Arrays.toString(TypeSystem.values())
            .replaceAll("[\\[\\]]", "")
            .replaceAll("(.{40,}?,) ", "$1\n");
    return USAGE
        .replace("SYSTEMS\n", names.indent(21))
        .replace("STEPS", "" + Limits.DEFAULT_BUDGET);
  }

  public static String unknownOption(String option) {
    return "There is no option " + option + ".";
  }

  public static String severalTerms() {
    return "Give one term, in quotes.";
  }

  public static String wrongUse(@Nullable String why) {
    return why + " Try --help.";
  }

  public static String notTogether(String one, String other) {
    return one + " does not go with " + other + ".";
  }

  public static String unreadableFile(String path) {
    return path + " cannot be read.";
  }

  public static String notUtf8(String path) {
    return (path.equals("-") ? "The input" : path) + " is not UTF-8. Save it in that encoding.";
  }

  public static String solution(Map<String, String> substitution) {
    return substitution.isEmpty()
        ? "Solved as it stands."
        : substitution.entrySet().stream()
            .map(change -> change.getKey() + " := " + change.getValue())
            .collect(Collectors.joining(", ", "Solved by [", "]."));
  }

  public static String noSolution(String reason) {
    return "There is no solution. " + reason;
  }

  public static String noSolutionFound(long budget) {
    return "No solution was found in "
        + budget
        + " steps, nor a reason why there is none. Try a larger --budget.";
  }

  public static String noTermIn(String path) {
    return "There is no term in " + path + ".";
  }

  public static String otherRelease(String jar) {
    return jar + " was built by another release of Bimorph. Build it again with this one.";
  }

  public static String tooFewSteps(long steps) {
    return "The steps cannot be " + steps + ".";
  }

  public static String greeting() {
    return "Bimorph. Enter a term or a definition; :help lists the commands.";
  }

  public static String promptHelp() {
    return """
        Enter a term, a definition such as `let rec f x = e`, or a record, a sealed interface or an enum.
        An empty line or ;; ends an entry of several lines. The last value is called `it`.
          :type TERM      its type, without running it
          :explain TERM   its derivation, and how the system got there
          :system NAME    type what follows in that system
          :load FILE      enter a program
          :quit           leave, as Ctrl-D does; Ctrl-C ends a run
        """;
  }

  public static String interrupted() {
    return "Interrupted.";
  }

  public static String unknownSystem(String name) {
    return "There is no system " + name + ". These are: " + Arrays.toString(TypeSystem.values());
  }

  public static String forgotten(List<String> names) {
    return "A class in their types has changed, so these are no longer defined: "
        + String.join(", ", names);
  }
}
