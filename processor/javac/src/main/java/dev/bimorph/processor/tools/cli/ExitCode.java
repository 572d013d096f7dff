package dev.bimorph.processor.tools.cli;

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
  static ExitCode of(List<Answer> answers) {
    List<ExitCode> codes = answers.stream().map(Answer::exitCode).toList();
    return Stream.of(TYPED, BAD_INPUT, UNDECIDED)
        .filter(codes::contains)
        .findFirst()
        .orElse(NOT_TYPED);
  }

  /** For several terms, the worst that became of any. */
  ExitCode or(ExitCode other) {
    return Stream.of(BAD_INPUT, NOT_TYPED, UNDECIDED)
        .filter(code -> code == this || code == other)
        .findFirst()
        .orElse(TYPED);
  }
}
