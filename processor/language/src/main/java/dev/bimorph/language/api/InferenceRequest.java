package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.explain.ExplicitTerm;
import dev.bimorph.language.explain.InnerTypes;
import dev.bimorph.language.explain.theta.AcyclicInstance;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One term with the options to type it under. Each question about it parses the text again, so that
 * threads can share a {@link Result} without sharing any mutable state.
 */
record InferenceRequest(Options options, TermSource source) {

  /** The term as a definition, and the library of those that it names. */
  record Reading(
      Library library,
      GivenDefinitions names,
      Definition definition,
      List<Verdict.Accepted> generalVersions) {}

  private record Outcome(Reading reading, Verdict verdict) {}

  String term() {
    return source.span().text();
  }

  Reading reading() {
    return run(size(), this::read);
  }

  /** {@code shared} is a reading that other systems use too, if there is one. */
  Result result(@Nullable Reading shared) {
    Supplier<Outcome> check =
        () -> {
          Reading reading = shared != null ? shared : read();
          return new Outcome(reading, check(reading, options.system, options.isHinting));
        };
    Outcome outcome = run(size(), check);
    // A short term can have a deep type.
    if (outcome.verdict instanceof Verdict.Refused refused
        && refused.problem().code() == Code.LIMIT
        && !(refused.problem() instanceof Problem.OutOfBudget)) {
      outcome = deeply(check);
    }
    return outcome.verdict instanceof Verdict.Accepted accepted
        ? new Result.Typed(
            this,
            accepted,
            new LinkedTerm(
                this,
                accepted.export(),
                shared != null ? null : new LinkedTerm.Checked(outcome.reading, accepted)))
        : new Result.Refused(this, (Verdict.Refused) outcome.verdict);
  }

  private int size() {
    return source.span().end() - source.span().start() + options.declared.length();
  }

  <T> T deeply(Supplier<T> work) {
    return run(Integer.MAX_VALUE, work);
  }

  private <T> T run(int size, Supplier<T> work) {
    try {
      return options.scope.run(
          size,
          () -> {
            if (isCancelled()) {
              throw new CancellationException();
            }
            return work.get();
          });
    } catch (Budget.Cancelled cancelled) {
      throw new CancellationException();
    }
  }

  private boolean isCancelled() {
    return Thread.currentThread().isInterrupted() || options.isCancelled.getAsBoolean();
  }

  private Checker checker(Library library) {
    return new Checker(library, new Budget(options.budget, this::isCancelled));
  }

  private Verdict check(Reading reading, TypeSystem system, boolean isHinting) {
    Checker checker = checker(reading.library).withGeneralVersions(reading.generalVersions::addAll);
    return (isHinting ? checker : checker.withoutHints())
        .check(List.of(reading.definition.with(settings(system))))
        .get(0)
        .get(0);
  }

  private Settings settings(TypeSystem system) {
    return new Settings(system, options.iterations, options.isImperative, "", -1, false, List.of());
  }

  private Reading read() {
    Library library = new Library();
    GivenDefinitions names = options.scope.definitionsFor(library);
    return new Reading(
        library,
        names,
        LoneTerm.read(
                source.title(),
                source.span(),
                source.parser(),
                options.declared.isBlank() ? null : CallerTexts.type(options.declared),
                names.world())
            .with(settings(options.system)),
        new ArrayList<>());
  }

  /**
   * For a term that has a type. It may be asked long after its inference, so nothing cancels it.
   */
  LinkedTerm.Checked checkedAgain() {
    return options.scope.run(
        Integer.MAX_VALUE,
        () -> {
          Reading reading = read();

          Verdict verdict =
              new Checker(reading.library, options.budget)
                  .withoutHints()
                  .withGeneralVersions(reading.generalVersions::addAll)
                  .check(List.of(reading.definition))
                  .get(0)
                  .get(0);
          if (verdict instanceof Verdict.Refused refused) {
            throw new Rejection(refused.problem());
          }
          return new LinkedTerm.Checked(reading, (Verdict.Accepted) verdict);
        });
  }

  /** What the engine does, by running it once more with a trace. */
  List<String> steps(Verdict verdict) {
    return deeply(
        () -> {
          Reading reading = read();
          Definition definition = reading.definition;
          List<String> lines = new ArrayList<>();
          if (definition.term() != null) {
            Trace trace = checker(reading.library).inspector().trace(definition);
            Trace.Input input = trace.input();
            if (options.system == TypeSystem.RANK2 && input != null) {
              lines.addAll(AcyclicInstance.of(input).lines(true));
            }
            lines.addAll(
                trace.lines(verdict instanceof Verdict.Refused || options.system == TypeSystem.ML));
          }
          if (options.system == TypeSystem.RANK1 && verdict instanceof Verdict.Accepted accepted) {
            lines.add("Explicitly typed: " + ExplicitTerm.print(accepted));
            lines.add(
                "Type abstractions: "
                    + ExplicitTerm.typeAbstractions(accepted)
                    + " here, "
                    + (check(reading, TypeSystem.ML, false) instanceof Verdict.Accepted inMl
                        ? "and " + ExplicitTerm.typeAbstractions(inMl) + " in ML."
                        : "and ML gives it no type."));
          }
          return List.copyOf(lines);
        });
  }

  List<Place> parts(Verdict verdict) {
    return deeply(
        () -> {
          Reading reading = read();
          // A refusal's term names the definitions of a library that is gone.
          Verdict shown =
              verdict instanceof Verdict.Refused refused
                  ? Verdict.Refused.of(reading.definition, refused.problem())
                  : verdict;
          TypedGroup core = checker(reading.library).inspector().coreToShow(shown);
          return core == null
              ? List.of()
              : CallerTexts.places(new InnerTypes(core, shown.definition()).parts());
        });
  }
}
