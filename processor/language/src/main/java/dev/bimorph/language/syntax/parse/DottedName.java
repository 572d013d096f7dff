package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;
import java.util.Collections;
import java.util.List;

/**
 * A name as it is written, with dots in it or none.
 *
 * @param spans where each segment stands
 */
public record DottedName(List<String> segments, List<Span> spans, Span span) {
  /** For a name whose segments have no places of their own. */
  public DottedName(List<String> segments, Span span) {
    this(segments, Collections.nCopies(segments.size(), span), span);
  }

  /** Its first segments. */
  public DottedName prefix(int length) {
    return new DottedName(
        segments.subList(0, length),
        spans.subList(0, length),
        spans.get(0).to(spans.get(length - 1)));
  }

  /** Selects the segments after the first {@code used} from what those mean. */
  public Surface selectedFrom(Surface meaning, int used) {
    Surface term = meaning;
    for (int i = used; i < segments.size(); i++) {
      term =
          new Surface.Selection(spans.get(0).to(spans.get(i)), spans.get(i), term, segments.get(i));
    }
    return term;
  }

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
