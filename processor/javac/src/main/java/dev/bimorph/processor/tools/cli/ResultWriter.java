package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Run;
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
  void add(List<Answer> answers, TermFile.Line line) {
    boolean isUnreadable = ExitCode.of(answers) == ExitCode.BAD_INPUT;
    List<Answer> shown = isUnreadable ? answers.subList(0, 1) : answers;
    if (given.json) {
      answers.forEach(answer -> out.println(json(answer, line)));
    } else if (isUnreadable && line.number() == 0) {
      err.println(answers.get(0).text());
    } else if (given.latex) {
      shown.forEach(answer -> forDocument.add(answer.result()));
    } else {
      StringBuilder text =
          new StringBuilder(line.number() == 0 ? "" : line.number() + ": " + line.term() + "\n");
      shown.forEach(
          answer ->
              text.append(text(answer, shown.size() == 1).indent(line.number() == 0 ? 0 : 2)));
      out.print(text.toString().replace("\n", System.lineSeparator()));
    }
  }

  void finish() {
    if (!forDocument.isEmpty()) {
      out.print(Result.latex(forDocument));
    }
  }

  private String text(Answer answer, boolean isAlone) {
    Result result = answer.result();
    String explanation = given.explain ? result.explanation() : "";
    if (isAlone) {
      return answer.text() + "\n" + explanation;
    }
    String label = String.format(Locale.ROOT, "%-16s ", result.system());
    return label
        + (result instanceof Result.Refused refused
            ? refused.code() + "\n" + refused.details().indent(label.length() + 2)
            : answer.text() + "\n")
        + explanation.indent(2);
  }

  private String json(Answer answer, TermFile.Line line) {
    Result result = answer.result();
    Json json = new Json().put("term", line.term()).put("system", result.system().name());
    result.name().ifPresent(name -> json.put("name", name));
    if (result instanceof Result.Refused refused) {
      json.put("code", refused.code()).put("message", refused.message());
    } else {
      json.put("type", result.toString());
    }
    if (answer.run() instanceof Run.Failed failed) {
      json.put("code", failed.code()).put("message", failed.message());
    } else if (answer.run() instanceof Run.Value value) {
      json.put("value", value.text());
    }
    if (line.number() > 0) {
      json.put("line", line.number());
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
