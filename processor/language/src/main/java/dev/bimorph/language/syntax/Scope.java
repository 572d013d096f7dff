package dev.bimorph.language.syntax;

import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The binders that are in scope at one point of a text. */
final class Scope {
  private record Shadowed(String name, @Nullable Binder binder) {}

  private final Map<String, Binder> visible = new HashMap<>();
  private final List<Shadowed> history = new ArrayList<>();
  private final Map<Binder, Type> ascribed = new HashMap<>();

  @Nullable Binder find(String name) {
    return visible.get(name);
  }

  Set<String> names() {
    return visible.keySet();
  }

  Binder bind(String name) {
    Binder binder = Binder.local(name);
    add(binder);
    return binder;
  }

  void add(Binder binder) {
    if (!binder.name().equals("_")) {
      history.add(new Shadowed(binder.name(), visible.put(binder.name(), binder)));
    }
  }

  void ascribe(Binder binder, Type type) {
    ascribed.put(binder, type);
  }

  /** Ascribes each name that was bound with a type, so that it chooses an overload. */
  List<Expr> withTheirTypes(List<Expr> arguments) {
    List<Expr> typed = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      Type type = argument instanceof Expr.Var use ? ascribed.get(use.binder()) : null;
      typed.add(type == null ? argument : Terms.ascription(argument.span(), argument, type));
    }
    return typed;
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
