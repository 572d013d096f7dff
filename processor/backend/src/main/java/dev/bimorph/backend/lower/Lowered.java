package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.abi.StoredDefinition;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.LimitErrors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One definition's code.
 *
 * @param home the class through which other classes call it
 * @param main computes it, with the parameters that its body begins with
 * @param routines all of its code, {@code main} included
 * @param entries null unless it is exported
 */
public record Lowered(
    Verdict.Accepted source,
    JavaClass home,
    Routine main,
    List<Routine> routines,
    @Nullable Entries entries) {
  /**
   * What other classes call, whatever the body is. Either may be {@code main} itself.
   *
   * @param value takes nothing
   * @param call takes all the arguments that the type has, and is {@code value} if it has none
   */
  public record Entries(Routine value, Routine call) {}

  /** Refuses code that no JVM method could hold. */
  public void requireFits() {
    if (!routines.stream().allMatch(LambdaLifting::fitsAMethod)) {
      throw LimitErrors.tooManyValuesAtHand(source.definition().span());
    }
  }

  /**
   * The same with its entry points, if it is exported. They forward to {@code main} where that does
   * not fit.
   */
  public Lowered withEntryPoints(Representations types) {
    if (!source.definition().settings().exported()) {
      return this;
    }
    EntryPoint call = EntryPoint.of(source.export().typing().type(), types);
    Routine value =
        main.asValue != null
            ? requireNonNull(main.asValue.get().callee())
            : entryPoint(EntryPoint.VALUE);
    return new Lowered(
        source,
        home,
        main,
        routines,
        new Entries(value, call.parameters().isEmpty() ? value : entryPoint(call)));
  }

  private Routine entryPoint(EntryPoint wanted) {
    List<Representation> parameters =
        main.parameters().stream().map(Local::representation).toList();
    Routine entry = main;
    if (main.cycleMember != null
        || !parameters.equals(wanted.parameters())
        || !main.result().equals(wanted.result())) {
      List<String> names = main.parameters().stream().map(Local::name).toList();
      entry = Routine.of(main.name(), names, wanted.parameters(), wanted.result(), main::applied);
      routines.add(entry);
    }
    entry.hasDepth |= !wanted.parameters().isEmpty();
    return entry;
  }

  public boolean isEntry(Routine routine) {
    return entries != null && (routine.equals(entries.value()) || routine.equals(entries.call()));
  }

  /** What other classes need to know of it. */
  public StoredDefinition stored() {
    int atOnce = main.parameters().size();
    int all =
        EntryPoint.of(source.export().typing().type(), new Representations(JavaClasses.NONE))
            .parameters()
            .size();
    return new StoredDefinition(source.export(), atOnce, main.isOpenEnded() || atOnce < all);
  }
}
