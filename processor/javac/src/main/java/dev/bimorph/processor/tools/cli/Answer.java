package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Run;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one system makes of a term.
 *
 * @param run null unless it was run
 */
record Answer(Result result, @Nullable Run run) {
  /** {@code VALUE : TYPE}, {@code name : TYPE}, the type alone, or the error. */
  String text() {
    if (run instanceof Run.Failed || result instanceof Result.Refused) {
      return run instanceof Run.Failed failed ? failed.message() : result.toString();
    }
    return result
            .name()
            .or(() -> Optional.ofNullable(run).map(Run::toString))
            .map(left -> left + " : ")
            .orElse("")
        + result;
  }

  ExitCode exitCode() {
    if (result instanceof Result.Refused refused) {
      return refused.isUnreadable()
          ? ExitCode.BAD_INPUT
          : refused.isUndecided() ? ExitCode.UNDECIDED : ExitCode.NOT_TYPED;
    }
    return run instanceof Run.Failed failed
        ? (failed.isLimit() ? ExitCode.UNDECIDED : ExitCode.NOT_TYPED)
        : ExitCode.TYPED;
  }
}
