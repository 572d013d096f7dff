package dev.bimorph.language.api;

import dev.bimorph.language.messages.Code;
import java.util.List;

/** What became of running a term. */
public sealed interface Run {
  /** The steps that a run gets, unless it is given another number. */
  long DEFAULT_STEPS = 100_000_000;

  /**
   * The run has ended.
   *
   * @param text the value, written as a term: {@code [1, 2]}, {@code Cons "a" Nil}, {@code <fun>}
   */
  record Value(String text) implements Run {
    /** The text. */
    @Override
    public String toString() {
      return text;
    }
  }

  /**
   * There is no value.
   *
   * @param code {@code Failure} if the term threw; {@code Limit} if it ran out of steps, memory or
   *     time; {@code Unsupported} if it needs something that a run does not have
   * @param message the whole error
   * @param places the part at which that happened, if it is known
   */
  record Failed(String code, String message, List<Place> places) implements Run {
    /** Whether a limit ended the run, so that the term may yet have a value. */
    public boolean isLimit() {
      return code.equals(Code.LIMIT.label());
    }

    /** The message. */
    @Override
    public String toString() {
      return message;
    }
  }
}
