package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.SemiUnification;
import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes results in the form that the options ask for. */
final class ResultWriter {
  private final Arguments given;
  private final PrintStream out;
  private final PrintStream err;

  /** LaTeX gives one document for them all. */
  private final List<Result> forDocument = new ArrayList<>();

  ResultWriter(Arguments given, PrintStream out, PrintStream err) {
    this.given = given;
    this.out = out;
    this.err = err;
  }

  /** What the systems make of one term. {@code line} is its number in a file, or 0. */
  void add(List<Result> results, int line) {
    Result first = results.get(0);
    boolean isUnreadable = ExitCode.of(results) == ExitCode.BAD_INPUT;
    if (given.json) {
      results.forEach(result -> out.println(json(result, line)));
    } else if (isUnreadable && line == 0) {
      err.println(first);
    } else if (given.latex) {
      forDocument.addAll(isUnreadable ? List.of(first) : results);
    } else {
      StringBuilder text = new StringBuilder(line == 0 ? "" : line + ": " + first.term() + "\n");
      (isUnreadable ? List.of(first) : results)
          .forEach(
              result ->
                  text.append(
                      text(result, isUnreadable || results.size() == 1).indent(line == 0 ? 0 : 2)));
      out.print(text.toString().replace("\n", System.lineSeparator()));
    }
  }

  void finish() {
    if (!forDocument.isEmpty()) {
      out.print(Result.latex(forDocument));
    }
  }

  private String text(Result result, boolean isAlone) {
    String explanation = given.explain ? result.explanation() : "";
    if (isAlone) {
      return result + "\n" + explanation;
    }
    String label = String.format(Locale.ROOT, "%-16s ", result.system());
    return label
        + (result instanceof Result.Refused refused
            ? refused.code() + "\n" + refused.details().indent(label.length() + 2)
            : result + "\n")
        + explanation.indent(2);
  }

  private String json(Result result, int line) {
    Json json = new Json().put("term", result.term()).put("system", result.system().name());
    if (result instanceof Result.Refused refused) {
      json.put("code", refused.code()).put("message", refused.message());
    } else {
      json.put("type", result.toString());
    }
    if (line > 0) {
      json.put("line", line);
    }
    if (given.explain) {
      if (result instanceof Result.Typed typed) {
        json.put("derivation", typed.derivation().toString());
      }
      json.put("steps", result.steps());
    }
    return json.toString();
  }

  ExitCode add(String problem, SemiUnification outcome) {
    Json json = new Json().put("problem", problem);
    List<String> lines = new ArrayList<>();
    ExitCode code;
    if (outcome instanceof SemiUnification.Solved solved) {
      code = ExitCode.TYPED;
      lines.add(CommandLineMessages.solution(solved.substitution()));
      lines.addAll(solved.instances());
      json.put("solution", solved.substitution()).put("instances", solved.instances());
    } else {
      code =
          outcome instanceof SemiUnification.Unsolvable ? ExitCode.NOT_TYPED : ExitCode.UNDECIDED;
      lines.add(
          outcome instanceof SemiUnification.Unsolvable none
              ? CommandLineMessages.noSolution(none.reason())
              : CommandLineMessages.noSolutionFound(given.budget));
      json.put("code", code == ExitCode.NOT_TYPED ? "Unsolvable" : "Undecided")
          .put("message", lines.get(0));
    }
    if (given.explain) {
      json.put("steps", outcome.steps());
      lines.add("Steps:");
      outcome.steps().forEach(step -> lines.add("  " + step));
    }
    (given.json ? List.of(json.toString()) : lines).forEach(out::println);
    return code;
  }
}
