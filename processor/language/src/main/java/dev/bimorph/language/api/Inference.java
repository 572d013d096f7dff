package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Infers the types of terms in one system, as a build would. Each setting gives a new inference.
 *
 * <pre>{@code
 * Result result = Inference.in(TypeSystem.BR).infer("rec f = fun x -> f [x]");
 * if (result instanceof Result.Typed typed) {
 *   System.out.println(typed.type());        // a -> b
 *   System.out.println(typed.derivation());
 * }
 * }</pre>
 */
public final class Inference {
  /** The steps of work that a term gets, unless {@link #budget} sets another number. */
  public static final long DEFAULT_BUDGET = Limits.DEFAULT_BUDGET;

  /**
   * They are changed only while a new inference is made, and the final field then publishes them.
   */
  private final Options options;

  private Inference(Options options) {
    this.options = options;
  }

  /** With the defaults of {@code @Typed}, in the {@linkplain Scope#standard standard scope}. */
  public static Inference in(TypeSystem system) {
    return in(system, Scope.standard());
  }

  /**
   * With the defaults of {@code @Typed}, for terms that name the classes and definitions of a
   * scope.
   */
  public static Inference in(TypeSystem system, Scope scope) {
    return new Inference(new Options(requireNonNull(system), requireNonNull(scope)));
  }

  private Inference with(Consumer<Options> change) {
    Options changed = options.copy();
    change.accept(changed);
    return new Inference(changed);
  }

  /**
   * The rounds that the iterating systems give a recursive definition.
   *
   * @throws IllegalArgumentException if they are fewer than none
   */
  public Inference iterations(int rounds) {
    if (rounds < 0) {
      throw new IllegalArgumentException("The iterations cannot be " + rounds + ".");
    }
    return with(changed -> changed.iterations = rounds);
  }

  /** Whether references are allowed, with the value restriction. */
  public Inference imperative(boolean isImperative) {
    return with(changed -> changed.isImperative = isImperative);
  }

  /**
   * The steps of work after which the verdict is {@code Undecided} or {@code Limit}. They are the
   * same on every machine.
   *
   * @throws IllegalArgumentException unless there is at least one
   */
  public Inference budget(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("The budget cannot be " + steps + ".");
    }
    return with(changed -> changed.budget = steps);
  }

  /** A type that the term must have, or "" for none. A fault in it is a {@link Result.Refused}. */
  public Inference declaring(String type) {
    return with(changed -> changed.declared = requireNonNull(type));
  }

  /**
   * Whether an error also offers repairs and other systems, as it does by default. Those take
   * further inferences.
   */
  public Inference hints(boolean isHinting) {
    return with(changed -> changed.isHinting = isHinting);
  }

  /** Has advice call the settings by other names than those of these methods. */
  public Inference namingSettings(SettingNames names) {
    return with(changed -> changed.names = requireNonNull(names));
  }

  /**
   * A test that is made now and then during the work, perhaps on another thread. Once it holds,
   * {@link #infer} gives up.
   */
  public Inference cancelledWhen(BooleanSupplier isCancelled) {
    return with(changed -> changed.isCancelled = requireNonNull(isCancelled));
  }

  /**
   * Types a term in the manual's notation. Whatever is wrong with it comes back as a {@link
   * Result.Refused}.
   *
   * @throws CancellationException if the thread is interrupted, which it then stays, or if {@link
   *     #cancelledWhen} says so
   */
  public Result infer(String term) {
    return new InferenceRequest(options, TermSource.of(term)).result(null);
  }

  /**
   * Types a program, phrase by phrase. A {@linkplain #declaring declared type} is that of its last
   * phrase. Its classes and definitions take the place of earlier ones of their names.
   *
   * @throws InvalidTextException if its declarations of classes are faulty
   * @throws CancellationException as {@link #infer} does
   */
  public Program load(String program) {
    return ProgramLoader.load(options, program);
  }

  /**
   * Types a term in each of these systems, in the place of this inference's own, and reads it only
   * once. The receiver gets each result as soon as it is known.
   *
   * @throws CancellationException as {@link #infer} does
   */
  public void inferInEach(List<TypeSystem> systems, String term, Consumer<Result> receiver) {
    TermSource source = TermSource.of(term);
    InferenceRequest.Reading shared =
        systems.size() == 1 ? null : new InferenceRequest(options, source).reading();
    for (TypeSystem system : systems) {
      receiver.accept(
          new InferenceRequest(
                  with(changed -> changed.system = requireNonNull(system)).options, source)
              .result(shared));
    }
  }
}
