package dev.bimorph.language.syntax.resolve;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The binders that are in scope at one point of a text. */
final class LexicalScope {
  private record Shadowed(String name, @Nullable Binder binder) {}

  private final Map<String, Binder> visible = new HashMap<>();
  private final Map<Binder, Span> places = new HashMap<>();
  private final List<Shadowed> history = new ArrayList<>();

  @Nullable Binder find(String name) {
    return visible.get(name);
  }

  Set<String> names() {
    return visible.keySet();
  }

  /** Where a visible name is bound. */
  Span placeOf(String name) {
    return requireNonNull(places.get(visible.get(name)));
  }

  void add(WrittenPattern.Variable variable) {
    Binder binder = variable.binder();
    places.put(binder, variable.span());
    // The checker gives `?y` its link, since it alone knows what other definitions need.
    if (!binder.name().equals("_") && !binder.isFreeVariable()) {
      history.add(new Shadowed(binder.name(), visible.put(binder.name(), binder)));
    }
  }

  int mark() {
    return history.size();
  }

  /** Drops what was bound since {@code mark}. */
  void restore(int mark) {
    while (history.size() > mark) {
      Shadowed last = history.remove(history.size() - 1);
      if (last.binder() == null) {
        visible.remove(last.name());
      } else {
        visible.put(last.name(), last.binder());
      }
    }
  }
}
