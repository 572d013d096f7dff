package dev.bimorph.language.kernel;

import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names in scope with their schemes, and the type variables that are free in those. */
final class Environment {
  /** What is known of a name. */
  static final class Entry {
    /** The scheme as one type, with a leading arrow for each need and for each parameter. */
    final Type scheme;

    /** The names that its needs are about, each with what it meant at the definition. */
    final List<Binder> neededNames = new ArrayList<>(0);

    final List<Object> neededValues = new ArrayList<>(0);
    final int parameters;

    /** Entries for one run-time value share this, at whatever types they see it. */
    Object value = this;

    /** Called at each use. */
    Runnable onUse = () -> {};

    Entry(Type scheme, int parameters) {
      this.scheme = scheme;
      this.parameters = parameters;
    }
  }

  private final TypeRelations relations;
  private final Map<Binder, Entry> entries = new HashMap<>();

  /** The nodes all of whose variables are free in some scheme in scope. */
  private final Set<Type> fixed = new HashSet<>();

  private final List<Runnable> undo = new ArrayList<>();

  Environment(TypeRelations relations) {
    this.relations = relations;
  }

  @Nullable Entry find(Binder name) {
    return entries.get(name);
  }

  void add(Binder name, Entry entry) {
    Entry shadowed = entries.put(name, entry);
    undo.add(shadowed == null ? () -> entries.remove(name) : () -> entries.put(name, shadowed));
    fix(entry.scheme);
  }

  /** Keeps the free variables of a type from being quantified, until the scope ends. */
  void fix(Type type) {
    if (type.is(Head.FORALL)) {
      fixExcept(type, new HashSet<>());
    } else if (!type.isGround() && fixed.add(type)) {
      relations.step();
      undo.add(() -> fixed.remove(type));
      type.parts().forEach(this::fix);
    }
  }

  /** A node under a quantifier may hold bound variables, so it is not remembered as fixed. */
  private void fixExcept(Type quantified, Set<Type> bound) {
    Set<Type> passed = new HashSet<>(bound);
    passed.addAll(quantified.bound());
    Set<Type> boundHere = Set.copyOf(passed);
    Deque<Type> pending = new ArrayDeque<>(quantified.parts());
    quantified.bound().forEach(variable -> pending.addAll(variable.parts()));
    while (!pending.isEmpty()) {
      Type node = pending.pop();
      relations.step();
      if (node.isGround() || fixed.contains(node) || !passed.add(node)) {
        continue;
      }
      if (node.is(Head.FORALL)) {
        fixExcept(node, boundHere);
      } else if (node.isVariable()) {
        fix(node);
      } else {
        pending.addAll(node.parts());
      }
    }
  }

  boolean mayQuantify(List<Type> variables) {
    for (Type variable : variables) {
      if (!variable.isVariable() || fixed.contains(variable)) {
        return false;
      }
    }
    return true;
  }

  int enter() {
    return undo.size();
  }

  /** Drops all that was added since {@link #enter} returned {@code scope}. */
  void leave(int scope) {
    while (undo.size() > scope) {
      undo.remove(undo.size() - 1).run();
    }
  }
}
