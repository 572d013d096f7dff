package dev.bimorph.language.api;

import dev.bimorph.language.api.threads.Supervisor;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.MessageText;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.RunErrors;
import dev.bimorph.language.run.Evaluator;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Runs that share the values of definitions, as those at a prompt do: what one run stores in a
 * reference, the next finds there. It serves one thread at a time.
 */
public final class Session {
  private final Evaluator evaluator = new Evaluator();

  /** One in which no definition has been computed yet. */
  public Session() {}

  /**
   * Runs a term for at most so many steps. Whatever the term does comes back as a {@link Run}.
   *
   * @throws IllegalArgumentException unless there is at least one step
   * @throws CancellationException as {@link Inference#infer} does
   */
  public Run run(Result.Typed term, long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("The steps cannot be " + steps + ".");
    }
    Options options = term.request.options();
    TermSource source = term.request.source();
    Platform platform = options.scope.platform();
    List<String> free = term.linked.export().typing().free();
    try {
      if (!free.isEmpty()) {
        throw RunErrors.isOpen(source.span(), free);
      }
      return new Run.Value(
          platform.supervise(
              new Supervisor.Job(
                  budget ->
                      evaluator.run(term.linked.code(), source.span(), budget, platform.access()),
                  steps,
                  options.isCancelled,
                  evaluator::isInJava)));
    } catch (Rejection refused) {
      MessageText words = Systems.messagesFor(options.names.asTool());
      Problem problem = refused.problem();
      return new Run.Failed(
          problem.code().label(),
          words.error(source.title(), options.system, problem, List.of()),
          CallerTexts.places(words.marks(problem, options.system)));
    } catch (Budget.Cancelled cancelled) {
      throw new CancellationException();
    } catch (Budget.Exhausted exhausted) {
      return limit(RunErrors.outOfSteps(source.title(), steps));
    } catch (Supervisor.OutOfTime late) {
      return limit(RunErrors.outOfTime(source.title(), late.seconds));
    } catch (OutOfMemoryError full) {
      return limit(RunErrors.outOfMemory(source.title()));
    } catch (StackOverflowError deep) {
      return limit(RunErrors.outOfStack(source.title()));
    } catch (RuntimeException | Error thrown) {
      Span origin = evaluator.originOf(thrown);
      List<Place> places =
          origin == null ? List.of() : CallerTexts.places(List.of(new Problem.Mark(origin, "")));
      return new Run.Failed(
          "Failure",
          RunErrors.failure(source.title(), thrown, places.isEmpty() ? null : origin),
          places);
    }
  }

  private static Run limit(String message) {
    return new Run.Failed(Code.LIMIT.label(), message, List.of());
  }
}
