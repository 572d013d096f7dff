package dev.bimorph.backend.lower;

import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.LimitErrors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One definition's code.
 *
 * @param main computes it, with the parameters that its body begins with
 * @param routines all of its code, {@code main} included
 * @param group stands for its recursive group, whose values share a lock
 * @param entries null unless it is exported
 */
public record Lowered(
    Verdict.Accepted source,
    Routine main,
    List<Routine> routines,
    Routine group,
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
    if (!routines.stream().allMatch(Captures::fitsAMethod)) {
      throw LimitErrors.tooManyValuesAtHand(source.definition().span());
    }
  }

  /**
   * Whether a call with all the arguments of its type may end in a tail call of a function value.
   */
  public boolean mayEndInUnknownCode() {
    return main.isOpenEnded()
        || main.parameters().size()
            < EntryDescriptor.of(source.export().typing().type()).parameters().size();
  }
}
