package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.explain.Derivations;
import dev.bimorph.language.explain.Latex;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.MessageText;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a system makes of a term. All that explains it is worked out only when it is asked for. */
public abstract sealed class Result {
  final InferenceRequest request;
  private final Verdict verdict;

  private Result(InferenceRequest request, Verdict verdict) {
    this.request = request;
    this.verdict = verdict;
  }

  /** The term, as it was given. */
  public final String term() {
    return request.term();
  }

  /** The name that a program defines it as. A term has none. */
  public final Optional<String> name() {
    return Optional.ofNullable(request.source().name());
  }

  /** The system that was asked. */
  public final TypeSystem system() {
    return request.options().system;
  }

  /**
   * How the system got there, as its engine wrote it down: inequations, rounds, or the equations up
   * to a clash. Each line is indented below the one that it is a part of. There are none if all
   * that the engine did is in the derivation.
   */
  public final List<String> steps() {
    return request.steps(verdict);
  }

  /**
   * The parts of the term, each with its type as the label. A whole comes before its parts. In a
   * term without a type, each offending part has its own type, and its place takes any.
   */
  public final List<Place> parts() {
    return request.parts(verdict);
  }

  /** The derivation if there is one, and the steps, as text. */
  public final String explanation() {
    List<String> steps = steps();
    String derivation =
        this instanceof Typed typed
            ? "Derivation:\n" + indented(List.of(typed.derivation().toString().split("\n")))
            : "";
    return derivation + (steps.isEmpty() ? "" : "Steps:\n" + indented(steps));
  }

  private static String indented(List<String> lines) {
    return lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
  }

  /** The verdict and its explanation as a LaTeX document. */
  public final String latex() {
    return latex(List.of(this));
  }

  /** One LaTeX document, with a section for each result. */
  public static String latex(List<? extends Result> results) {
    Latex latex = new Latex();
    for (Result result : results) {
      latex.heading(result.system().name());
      latex.lines(List.of(result.term().strip().split("\r\n|\r|\n")));
      latex.lines(List.of(((result instanceof Typed ? "has the type " : "") + result).split("\n")));
      if (result instanceof Typed typed) {
        latex.derivation(typed.derivation().judgement);
      }
      latex.lines(result.steps());
    }
    return latex.document();
  }

  /** The term has a type. */
  public static final class Typed extends Result {
    private final Verdict.Accepted accepted;
    final LinkedTerm linked;

    Typed(InferenceRequest request, Verdict.Accepted accepted, LinkedTerm linked) {
      super(request, accepted);
      this.accepted = accepted;
      this.linked = linked;
    }

    /** The declared type if there is one, and else the one that was inferred. */
    public Type type() {
      return new Type(accepted.export().typing(), request.options().scope);
    }

    /** What a build would warn of, such as an arm that nothing reaches. */
    public List<String> warnings() {
      return accepted.warnings().stream()
          .map(each -> each.message(accepted.definition().name()))
          .toList();
    }

    /** Why it has that type. */
    public Derivation derivation() {
      return new Derivation(request.deeply(() -> Derivations.of(accepted)));
    }

    /**
     * Runs it, for at most {@link Run#DEFAULT_STEPS}. It computes anew each definition that it
     * uses, so no run sees the effects of another.
     *
     * @throws java.util.concurrent.CancellationException as {@link Inference#infer} does
     */
    public Run run() {
      return run(Run.DEFAULT_STEPS);
    }

    /** The same for at most so many steps. */
    public Run run(long steps) {
      return new Session().run(this, steps);
    }

    /** The type. */
    @Override
    public String toString() {
      return type().toString();
    }
  }

  /** The term has no type, is not known to have one, or cannot be read. */
  public static final class Refused extends Result {
    private final Verdict.Refused refused;

    Refused(InferenceRequest request, Verdict.Refused refused) {
      super(request, refused);
      this.refused = refused;
    }

    /** The error's code as the manual lists it, such as {@code Untypable}. */
    public String code() {
      return refused.problem().code().label();
    }

    /**
     * Whether the fault was found before the system was asked, so that every system would report
     * it.
     */
    public boolean isUnreadable() {
      return refused.definition().term() == null;
    }

    /** Whether a budget or a limit ended the search, so that the term may yet have a type. */
    public boolean isUndecided() {
      return refused.problem().code() == Code.UNDECIDED || refused.problem().code() == Code.LIMIT;
    }

    /** The whole error as a build would give it, with its hints. */
    public String message() {
      return inWords(
          words ->
              words.error(
                  refused.definition().name(),
                  refused.system(),
                  refused.problem(),
                  refused.hints()));
    }

    /** What is wrong, without the first line of {@link #message} and without its hints. */
    public String details() {
      return inWords(
          words -> String.join("\n", words.details(refused.problem(), refused.system())));
    }

    /** The offending part, and then the others that the message shows. */
    public List<Place> places() {
      return inWords(words -> CallerTexts.places(words.marks(refused.problem(), refused.system())));
    }

    private <T> T inWords(Function<MessageText, T> wording) {
      return request
          .options()
          .scope
          .run(term(), () -> wording.apply(Systems.messagesFor(request.options().names.asTool())));
    }

    /** The message. */
    @Override
    public String toString() {
      return message();
    }
  }
}
