package dev.bimorph.processor.report;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.check.Hint;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.TermPrinter;
import dev.bimorph.language.types.TypePrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The whole text of each error, warning and note. */
public final class Reports {
  private static final int LONGEST_REWRITE = 1_000;
  private static final int LONGEST_LINE = 2_000;

  private Reports() {}

  public static String error(Verdict.Refused refused) {
    List<String> lines = new ArrayList<>(Wording.of(refused.problem(), refused.system()));
    lines.addAll(hints(refused.hints()));
    return message(
        refused.problem().code(),
        refused.definition().name() + headline(refused.problem().code(), refused.system()),
        lines);
  }

  /** An error that concerns a whole class. */
  public static String error(TermClass owner, Problem problem) {
    return message(
        problem.code(),
        owner.source().nestedName() + " gets no interface.",
        Wording.of(problem, TypeSystem.BR));
  }

  /** A problem without its first line. */
  public static List<String> details(Problem problem, TypeSystem system) {
    return Wording.of(problem, system);
  }

  public static String typeNote(Verdict.Accepted accepted) {
    return "[Bimorph] " + accepted.definition().name() + " : " + accepted.export().typing();
  }

  public static String unreachable(Definition definition, Span pattern) {
    return "[Bimorph/Match] "
        + definition.name()
        + " has an arm that can never be reached.\n"
        + "The arms before it match every value that this pattern does:\n"
        + String.join("\n", Excerpt.of(pattern, ""));
  }

  public static String coversNothing(TermClass owner) {
    return "[Bimorph] @Typed on "
        + owner.source().nestedName()
        + " covers no definition.\nA definition is a `static final Term` field.";
  }

  private static String message(Code code, String headline, List<String> lines) {
    StringBuilder text = new StringBuilder("[Bimorph/" + code.label() + "] " + headline);
    for (String line : lines) {
      text.append('\n')
          .append(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line);
    }
    return text.toString();
  }

  private static String headline(Code code, TypeSystem system) {
    return switch (code) {
      case UNTYPABLE -> " has no type in " + system + ".";
      case UNDECIDED -> " could not be decided.";
      case SIGNATURE -> " does not fit its signature.";
      case TYPABLE -> " has a type.";
      case SYNTAX -> " does not parse.";
      case UNRESOLVED -> " has a name that cannot be resolved.";
      case UNSUPPORTED -> " uses something that is not supported.";
      case MATCH -> " misses a case.";
      case NAME -> " cannot have its method's name.";
      case LIMIT -> " is past a limit.";
      case INTERNAL -> " could not be processed.";
    };
  }

  private static List<String> hints(List<Hint> hints) {
    Map<String, StringJoiner> systemsByType = new LinkedHashMap<>();
    String where = "";
    List<String> lines = new ArrayList<>();
    for (Hint hint : hints) {
      String type = TypePrinter.forMessage().print(hint.typing());
      if (hint instanceof Hint.OtherSystem other) {
        boolean uncallable = type.matches(".*\\(forall (\\w+)\\. \\1\\) ->.*");
        String outcome =
            "`"
                + type
                + "`"
                + (uncallable
                    ? ", which no argument fits; declare a type there"
                    : other.dropsDeclaredType() ? ", but not the declared type" : "");
        systemsByType
            .computeIfAbsent(outcome, key -> new StringJoiner(", "))
            .add(other.system().name());
        where = other.forWholeCycle() ? " on each definition of its cycle" : "";
      } else if (hint instanceof Hint.NestedRec nested) {
        String rewrite = TermPrinter.print(nested.rewritten());
        lines.add(
            "With one nested `rec` for each type of call of `"
                + nested.name()
                + "`, it has the type `"
                + type
                + "` in BR:");
        lines.add(
            "  "
                + (rewrite.length() > LONGEST_REWRITE
                    ? rewrite.substring(0, LONGEST_REWRITE) + " ..."
                    : rewrite));
      }
    }
    if (!systemsByType.isEmpty()) {
      lines.add(
          "As it stands it has a type in other systems; choose one with @Typed(system = ...)"
              + where
              + ":");
      systemsByType.forEach((outcome, systems) -> lines.add("- " + systems + ": " + outcome));
    }
    return lines;
  }
}
