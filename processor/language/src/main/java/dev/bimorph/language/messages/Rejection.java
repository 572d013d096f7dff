package dev.bimorph.language.messages;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Carries a {@link Problem} out of a recursive pass, to where the definition's work began. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public Rejection(Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  static Rejection of(Code code, Span span, String what, String... advice) {
    return new Rejection(
        new Problem.Stated(code, Problem.Kind.OTHER, span, what, List.of(advice), List.of()));
  }

  /** The same, which also shows another place. Only for a problem that is stated. */
  Rejection alsoAt(Span span, String label) {
    Problem.Stated stated = (Problem.Stated) problem;
    return new Rejection(
        new Problem.Stated(
            stated.code(),
            stated.kind(),
            stated.span(),
            stated.what(),
            stated.advice(),
            Stream.concat(stated.others().stream(), Stream.of(new Problem.Mark(span, label)))
                .toList()));
  }

  /** The same, with a note on how it came about. */
  public Rejection noting(Note note) {
    return new Rejection(new Problem.Noted(problem, note));
  }

  static Rejection syntax(Span span, String what, String... advice) {
    return of(Code.SYNTAX, span, what, advice);
  }

  static Rejection unresolved(Span span, String what, String... advice) {
    return of(Code.UNRESOLVED, span, what, advice);
  }

  static Rejection unsupported(Span span, String what, String... advice) {
    return of(Code.UNSUPPORTED, span, what, advice);
  }

  static Rejection limit(Span span, String what, String... advice) {
    return of(Code.LIMIT, span, what, advice);
  }

  /**
   * Runs one definition's share of a pass. Whatever goes wrong comes out as a rejection, on {@code
   * span} if it has no better place, so that the other definitions can go on.
   */
  public static <T> T contain(Span span, Supplier<T> work) {
    try {
      return work.get();
    } catch (Rejection | Budget.Cancelled passing) {
      throw passing;
    } catch (UnusableClass unusable) {
      throw unusable.at(span);
    } catch (Budget.Exhausted | StackOverflowError | OutOfMemoryError exhausted) {
      throw LimitErrors.tooLarge(span);
    } catch (RuntimeException | AssertionError bug) {
      throw InternalErrors.bug(span, bug);
    }
  }
}
