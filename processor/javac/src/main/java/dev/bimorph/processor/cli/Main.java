package dev.bimorph.processor.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.check.Checker;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.diagnostics.Audience;
import dev.bimorph.language.diagnostics.Code;
import dev.bimorph.language.diagnostics.CommandLineMessages;
import dev.bimorph.language.diagnostics.Problem;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.LoneTerm;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.processor.host.DeepStack;
import dev.bimorph.processor.names.JdkNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints the type of a term, or its error, in one system or in all. */
public final class Main {
  private static final int TYPED = 0;
  private static final int NOT_TYPED = 1;
  private static final int BAD_INPUT = 2;
  private static final int UNDECIDED = 3;

  private final PrintStream out;
  private final PrintStream err;
  private final Arguments given;

  private Main(Arguments given, PrintStream out, PrintStream err) {
    this.given = given;
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.in, System.out, System.err));
  }

  /** Returns the exit code. */
  public static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    try {
      Arguments given = new Arguments(arguments);
      if (given.help) {
        out.print(CommandLineMessages.usage());
        return TYPED;
      }
      String term =
          given.text == null || given.text.equals("-")
              ? new String(in.readAllBytes(), StandardCharsets.UTF_8)
              : given.text;
      return DeepStack.call(() -> new Main(given, out, err).type(term));
    } catch (IllegalArgumentException | IOException wrong) {
      err.println(CommandLineMessages.wrongUse(wrong.getMessage()));
      return BAD_INPUT;
    }
  }

  private int type(String term) {
    Library library = new Library();
    Definition read = LoneTerm.read(term, new JdkNames(library));
    if (read.unreadable() != null) {
      err.println(Verdict.Refused.of(read, read.unreadable()).message(Audience.Tool.COMMAND_LINE));
      return BAD_INPUT;
    }
    Set<Integer> codes = new HashSet<>();
    for (TypeSystem system :
        given.systems.isEmpty() ? List.of(TypeSystem.values()) : given.systems) {
      Settings settings =
          new Settings(system, given.iterations, given.imperative, "", -1, false, List.of());
      Checker checker = new Checker(library, given.budget);
      codes.add(
          print(
              system,
              (given.systems.size() == 1 ? checker : checker.withoutHints())
                  .check(List.of(read.with(settings)))
                  .get(0)
                  .get(0)));
    }
    return codes.contains(TYPED) ? TYPED : codes.contains(UNDECIDED) ? UNDECIDED : NOT_TYPED;
  }

  private int print(TypeSystem system, Verdict verdict) {
    String label = given.systems.size() == 1 ? "" : String.format(Locale.ROOT, "%-16s ", system);
    if (verdict instanceof Verdict.Accepted accepted) {
      out.println(label + accepted.export().typing());
      return TYPED;
    }
    Verdict.Refused refused = (Verdict.Refused) verdict;
    Problem problem = refused.problem();
    if (given.systems.size() == 1) {
      out.println(refused.message(Audience.Tool.COMMAND_LINE));
    } else {
      out.println(label + problem.code().label());
      out.print(
          String.join(
                  "\n", Systems.messagesFor(Audience.Tool.COMMAND_LINE).details(problem, system))
              .indent(label.length() + 2));
    }
    return problem.code() == Code.UNDECIDED || problem.code() == Code.LIMIT ? UNDECIDED : NOT_TYPED;
  }
}
