package dev.bimorph.language.run;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.runtime.Failures;

/** A part of a definition at which a run can fail. */
record Site(String definition, Span span) {
  /** As the runtime's failures take it. */
  String text() {
    return Failures.site(definition, span.file().name(), span.line());
  }

  RuntimeException failure(Evaluator evaluator, String reason) {
    return thrown(evaluator, Failures.failure(text(), reason));
  }

  RuntimeException readTooEarly(Evaluator evaluator, String name) {
    return failure(evaluator, name + " was read before it had a value");
  }

  /** What to throw for an exception that has arisen here. */
  RuntimeException thrown(Evaluator evaluator, Throwable exception) {
    RuntimeException unchecked = Failures.unchecked(exception, text());
    evaluator.noteOrigin(unchecked, span);
    return unchecked;
  }
}
