package dev.bimorph.language.syntax;

import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in a text mean that the text does not bind itself. Each may throw a rejection. */
public interface Names {
  /** A name with dots in it or none. */
  record Path(List<String> segments, Span span) {
    public String first() {
      return segments.get(0);
    }

    @Override
    public String toString() {
      return String.join(".", segments);
    }
  }

  /** A binder of the fluent term or helper method around the text, or null. */
  @Nullable Expr enclosing(String name, Span span);

  /**
   * A definition or a Java member, applied. The arguments choose between overloads.
   *
   * @param nearby the text's own binders here, one of which may have been meant
   */
  Expr apply(Path path, List<Expr> arguments, Span whole, Set<String> nearby);

  /** A record or enum constant; null if the path, a lower-case name, should bind instead. */
  @Nullable Deconstructor deconstructor(Path path);

  Type type(Path path, List<Type> arguments);

  Binder free(String name);
}
