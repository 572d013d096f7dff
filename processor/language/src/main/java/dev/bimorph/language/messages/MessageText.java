package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.List;

/** The whole text of the error for a problem. */
public final class MessageText {

  private static final int LONGEST_LINE = 2_000;

  private final Audience audience;

  public MessageText(Audience audience) {
    this.audience = audience;
  }

  /** {@code system} is the one in which the problem arose. */
  public String error(String definition, TypeSystem system, Problem problem, List<Hint> hints) {
    List<String> lines =
        new ArrayList<>(
            Wording.of(
                    problem,
                    system,
                    audience,
                    hints.stream()
                        .noneMatch(
                            hint -> hint instanceof Hint.Repair || hint instanceof Hint.Conversion))
                .lines());
    lines.addAll(HintWording.of(hints, audience));
    return message(problem.code(), definition + headline(problem.code(), system), lines);
  }

  /** An error that concerns a whole class. */
  public String error(JavaClass owner, Problem problem) {
    return message(
        problem.code(),
        owner.nestedName() + " gets no interface.",
        details(problem, TypeSystem.BR));
  }

  /** A problem without its first line. */
  public List<String> details(Problem problem, TypeSystem system) {
    return Wording.of(problem, system, audience, true).lines();
  }

  /** The places that the error shows, the offending one first. */
  public List<Problem.Mark> marks(Problem problem, TypeSystem system) {
    List<Problem.Mark> marks = new ArrayList<>(Wording.of(problem, system, audience, true).marks());
    Problem.Mark offending =
        marks.stream()
            .filter(mark -> mark.span().equals(problem.span()))
            .findFirst()
            .orElse(new Problem.Mark(problem.span(), ""));
    marks.remove(offending);
    marks.add(0, offending);
    return marks;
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
      case HOLE -> " has a hole.";
      case NAME -> " cannot have its method's name.";
      case LIMIT -> " is past a limit.";
      case INTERNAL -> " could not be processed.";
    };
  }
}
