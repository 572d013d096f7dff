package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.solve.Node;
import java.util.List;

/**
 * Hears of each type abstraction and instantiation, in order. With the types of parameters and
 * constants they make Ohori and Yoshida's explicitly typed term, which can be checked without
 * inference. Generated code passes no types, so a build records nothing.
 */
interface TypeSteps {
  TypeSteps UNRECORDED = new TypeSteps() {};

  /** The subject is the term that was generalised, or a name of a group or a pattern. */
  default void abstracted(Object subject, List<Node> variables) {}

  /** The outermost quantified variable of the type at hand was replaced by {@code argument}. */
  default void instantiated(Node argument) {}
}
