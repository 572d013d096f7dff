package dev.bimorph.processor.running;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Definitions that may name one another. Java calls the last of them.
 *
 * @param parameters the names of the arguments that Java gives it, after its free variables
 */
record Program(List<Definition> definitions, List<String> parameters) {
  /** Its name is in capitals, and its attributes are those of {@code @Typed}, or empty. */
  record Definition(String name, String attributes, String text) {
    Definition(String name, String text) {
      this(name, "", text);
    }
  }

  static Program of(String term, String... parameters) {
    return new Program(List.of(new Definition("MAIN", term)), List.of(parameters));
  }

  Definition entry() {
    return definitions.get(definitions.size() - 1);
  }

  boolean mentions(String text) {
    return definitions.stream().anyMatch(definition -> definition.text().contains(text));
  }

  @Override
  public String toString() {
    return definitions.stream()
        .map(
            d ->
                (d.attributes().isEmpty() ? "" : "(" + d.attributes() + ") ")
                    + d.name()
                    + " = "
                    + d.text())
        .collect(Collectors.joining("\n"));
  }
}
