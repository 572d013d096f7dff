package dev.bimorph.language.syntax;

/**
 * The parser's only question about names. {@code let Point x y = p} takes a record apart if there
 * is one of that name, and otherwise defines a function.
 */
@FunctionalInterface
public interface RecordNames {
  boolean isPattern(DottedName name);
}
