package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.ArrayList;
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

  /**
   * A type whose variables are fixed, and the name that has it, if any, with the entry that it
   * hides.
   */
  private record Addition(
      Type type, @Nullable Binder name, @Nullable Entry hidden, List<Type> newlyFixed) {}

  private final TypeRelations relations;
  private final Map<Binder, @Nullable Entry> entries = new HashMap<>();

  /** The nodes all of whose variables are free in some scheme in scope. */
  private final Set<Type> fixed;

  /** What the open scopes have added, from the outermost. */
  private final List<Addition> additions = new ArrayList<>();

  /**
   * How many of those have been walked for {@link #fixed}. Few scopes quantify, so that is put off.
   */
  private int walked;

  Environment(TypeRelations relations) {
    this.relations = relations;
    this.fixed = relations.fixed;
  }

  @Nullable Entry find(Binder name) {
    return entries.get(name);
  }

  /** Adds another definition for good. Its type is closed, so it fixes nothing. */
  void addDefinition(Binder name, Type type) {
    entries.put(name, new Entry(Type.forall(relations.freeVariables(type), type), 0));
  }

  void add(Binder name, Entry entry) {
    additions.add(new Addition(entry.scheme, name, entries.put(name, entry), new ArrayList<>()));
  }

  /** Keeps the free variables of a type from being quantified, until the scope ends. */
  void fix(Type type) {
    additions.add(new Addition(type, null, null, new ArrayList<>()));
  }

  private void walk(Type type, List<Type> newlyFixed) {
    if (type.isGround() || !fixed.add(type)) {
      return;
    }
    relations.step();
    newlyFixed.add(type);
    if (type.is(Head.FORALL)) {
      Set<Type> passed = new HashSet<>(type.bound());
      type.bound().forEach(variable -> walkExcept(variable.parts(), passed, newlyFixed));
      walkExcept(List.of(type.body()), passed, newlyFixed);
    } else {
      for (Type part : type.parts()) {
        walk(part, newlyFixed);
      }
    }
  }

  /**
   * Fixes all but a quantifier's variables, and says whether the nodes may hold one of those. Such
   * a node is not remembered as fixed; it stays in {@code passed}, which begins with the variables.
   */
  private boolean walkExcept(List<Type> nodes, Set<Type> passed, List<Type> newlyFixed) {
    boolean holdsBound = false;
    for (Type node : nodes) {
      relations.step();
      if (node.isGround() || fixed.contains(node)) {
        continue;
      }
      if (!passed.add(node)) {
        holdsBound = true;
      } else if (node.isVariable()) {
        walk(node, newlyFixed);
      } else if (walkExcept(
          node.is(Head.FORALL) ? relations.freeIn(node) : node.parts(), passed, newlyFixed)) {
        holdsBound = true;
      } else if (fixed.add(node)) {
        newlyFixed.add(node);
      }
    }
    return holdsBound;
  }

  boolean mayQuantify(List<Type> variables) {
    for (; !variables.isEmpty() && walked < additions.size(); walked++) {
      walk(additions.get(walked).type(), additions.get(walked).newlyFixed());
    }
    for (Type variable : variables) {
      if (!variable.isVariable() || fixed.contains(variable)) {
        return false;
      }
    }
    return true;
  }

  int enter() {
    return additions.size();
  }

  /** Drops all that was added since {@link #enter} returned {@code scope}. */
  void leave(int scope) {
    while (additions.size() > scope) {
      Addition last = additions.remove(additions.size() - 1);
      for (Type node : last.newlyFixed()) {
        fixed.remove(node);
      }
      if (last.name() != null) {
        entries.put(last.name(), last.hidden());
      }
    }
    walked = Math.min(walked, scope);
  }
}
