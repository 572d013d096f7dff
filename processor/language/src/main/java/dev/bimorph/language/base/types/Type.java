package dev.bimorph.language.base.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A node of an immutable type. Nodes are shared, and a recursive type is a cycle, so a type may be
 * exponentially smaller than its text. Nodes therefore compare by identity, and so do variables.
 */
public final class Type {
  /** What a type holds anywhere inside. Exact at a root, and at any node that reaches no cycle. */
  public enum Feature {
    VARIABLE(1),
    FORALL(2),
    INTERSECTION(4),
    OBJECT(8),
    CYCLE(16);

    private final int bit;

    Feature(int bit) {
      this.bit = bit;
    }
  }

  public static final Type INT = of(Head.INT);
  public static final Type BOOL = of(Head.BOOL);
  public static final Type STRING = of(Head.STRING);
  public static final Type UNIT = of(Head.UNIT);

  private final Head head;
  private List<Type> parts = List.of();
  private int size = 1;

  /** Whoever takes an open node as a part is on a cycle. */
  private int features = Feature.CYCLE.bit;

  private Type(Head head) {
    this.head = head;
  }

  /** A node whose parts, which may lead back to it, are given later by {@link #close}. */
  public static Type open(Head head) {
    return new Type(head);
  }

  /** Finishes a node made by {@link #open}. */
  public Type close(List<Type> newParts) {
    int found =
        (isVariable() ? Feature.VARIABLE.bit : 0)
            | (is(Head.FORALL) ? Feature.FORALL.bit : 0)
            | (hasConjuncts() ? Feature.INTERSECTION.bit : 0)
            | (head.isObject() ? Feature.OBJECT.bit : 0);
    long total = 1;
    for (Type part : newParts) {
      found |= part.features;
      total += part.size;
    }
    parts = List.copyOf(newParts);
    features = found;
    size = (int) Math.min(total, Integer.MAX_VALUE);
    return this;
  }

  public static Type of(Head head, List<Type> parts) {
    return open(head).close(parts);
  }

  public static Type of(Head head, Type... parts) {
    return of(head, List.of(parts));
  }

  public static Type variable() {
    return of(Head.VARIABLE);
  }

  public static Type arrow(Type parameter, Type result) {
    return of(Head.ARROW, parameter, result);
  }

  public static Type arrows(List<Type> parameters, Type result) {
    Type type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = arrow(parameters.get(i), type);
    }
    return type;
  }

  public static Type intersection(List<Type> conjuncts) {
    return conjuncts.size() == 1 ? conjuncts.get(0) : of(Head.INTERSECTION, conjuncts);
  }

  public static Type forall(List<Type> variables, Type body) {
    if (variables.isEmpty()) {
      return body;
    }
    List<Type> parts = new ArrayList<>(variables);
    parts.addAll(body.is(Head.FORALL) ? body.parts : List.of(body));
    return of(Head.FORALL, parts);
  }

  public Head head() {
    return head;
  }

  public boolean is(Head other) {
    return head.equals(other);
  }

  public List<Type> parts() {
    return parts;
  }

  public Type part(int index) {
    return parts.get(index);
  }

  /** What is left of a function type once it has that many arguments. */
  public Type after(int arguments) {
    Type rest = this;
    for (int i = 0; i < arguments; i++) {
      rest = rest.part(1);
    }
    return rest;
  }

  /** The number of nodes when written out as a tree, with each cycle cut once; it saturates. */
  public int size() {
    return size;
  }

  public boolean has(Feature feature) {
    return (features & feature.bit) != 0;
  }

  /** Whether there is no quantifier and no intersection in it. */
  public boolean isSimple() {
    return !has(Feature.FORALL) && !has(Feature.INTERSECTION);
  }

  /** Whether this node can be quantified. */
  public boolean isVariable() {
    return head.equals(Head.VARIABLE) || head.isOpenObject();
  }

  /** Whether it is sure to hold no variable, also if it is only a part of a cycle. */
  public boolean isGround() {
    return !has(Feature.VARIABLE) && !has(Feature.CYCLE);
  }

  public boolean hasConjuncts() {
    return is(Head.INTERSECTION) || is(Head.BUNDLE);
  }

  public List<Type> conjuncts() {
    return hasConjuncts() ? parts : List.of(this);
  }

  /** The variables that this node binds. */
  public List<Type> bound() {
    return is(Head.FORALL) ? parts.subList(0, parts.size() - 1) : List.of();
  }

  /** This type with all its free variables quantified. */
  public Type closure() {
    return isGround() ? this : forall(freeVariables(), this);
  }

  /** This type without its outermost quantifier. */
  public Type body() {
    return is(Head.FORALL) ? parts.get(parts.size() - 1) : this;
  }

  /** Every node once, in order of first appearance. */
  public Set<Type> nodes() {
    Set<Type> seen = new LinkedHashSet<>();
    collect(seen);
    return seen;
  }

  private void collect(Set<Type> seen) {
    if (seen.add(this)) {
      for (Type part : parts) {
        part.collect(seen);
      }
    }
  }

  /** The variables that no quantifier inside binds, in order of first appearance. */
  public List<Type> freeVariables() {
    Set<Type> bound = new HashSet<>();
    List<Type> free = new ArrayList<>();
    for (Type node : nodes()) {
      bound.addAll(node.bound());
      if (node.is(Head.VARIABLE) && !bound.contains(node)) {
        free.add(node);
      }
    }
    return free;
  }

  @Override
  public String toString() {
    return TypePrinter.inFull().print(this);
  }
}
