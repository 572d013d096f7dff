package dev.bimorph.language.run;

import dev.bimorph.runtime.Boundary;

/** Makes one value of another, where a term meets Java. */
@FunctionalInterface
interface Conversion {
  Conversion NONE = (value, evaluator) -> value;

  Object of(Object value, Evaluator evaluator);

  /** The same as the runtime takes it for the parts of a list, a pair or a sum. */
  default Boundary.Conversion in(Evaluator evaluator) {
    return (part, source) -> of(part, evaluator);
  }
}
