package dev.bimorph.language.syntax;

import dev.bimorph.language.source.Span;
import java.util.List;

/** A name as it is written, with dots in it or none. */
public record DottedName(List<String> segments, Span span) {
  public String first() {
    return segments.get(0);
  }

  public boolean isSimple() {
    return segments.size() == 1;
  }

  public boolean isCapitalised() {
    return Character.isUpperCase(first().codePointAt(0));
  }

  @Override
  public String toString() {
    return String.join(".", segments);
  }
}
