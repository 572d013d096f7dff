package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.api.Result;
import java.util.List;
import java.util.stream.Stream;

/** What the command line ends with. */
enum ExitCode {
  TYPED(0),
  NOT_TYPED(1),
  BAD_INPUT(2),
  UNDECIDED(3);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }

  /** For one term, the best that any system made of it. */
  static ExitCode of(List<Result> results) {
    if (results.stream().anyMatch(Result.Typed.class::isInstance)) {
      return TYPED;
    } else if (((Result.Refused) results.get(0)).isUnreadable()) {
      return BAD_INPUT;
    }
    return results.stream().anyMatch(result -> ((Result.Refused) result).isUndecided())
        ? UNDECIDED
        : NOT_TYPED;
  }

  /** For several terms, the worst that became of any. */
  ExitCode or(ExitCode other) {
    return Stream.of(BAD_INPUT, NOT_TYPED, UNDECIDED)
        .filter(code -> code == this || code == other)
        .findFirst()
        .orElse(TYPED);
  }
}
