package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A node of the type graph. All that is public here looks through links, at the node's class.
 *
 * <p>A node's level is at least that of each of its parts and demands. Level 0 holds no variable,
 * and {@link #GENERIC} is what a scheme quantifies over.
 */
public final class Node implements Freezable {
  static final int GENERIC = Integer.MAX_VALUE;
  static final Node[] NO_PARTS = {};

  final Head head;
  final Node[] parts;
  @Nullable Node link;
  int level;

  /** The labels that are selected from a variable. Replaced, never changed, so undo is cheap. */
  @Nullable SortedMap<String, Node> demands;

  /** The part of the term that linked this variable to a constructor, if one did. */
  @Nullable Span linkedAt;

  /**
   * For a rigid variable that errors name in several places: the variable that every freezer reads
   * it as.
   */
  @Nullable Type frozen;

  /** The traversal that last came by, and what it made of this node. */
  int mark;

  @Nullable Node copy;

  /** Only while the semi-unifier runs. */
  SemiUnifier.@Nullable Edges edges;

  /** Its number within its graph, which is cheaper to come by than an identity hash. */
  private final int serial;

  Node(Head head, Node[] parts, int level, int serial) {
    this.serial = serial;
    this.head = head;
    this.parts = parts;
    this.level = level;
  }

  /** The representative of this node's class. */
  public Node find() {
    Node node = this;
    for (Node next = link; next != null; next = next.link) {
      node = next;
    }
    return node;
  }

  /** The part of the term that gave this type its constructor, unless it had one from the start. */
  public @Nullable Span origin() {
    Span origin = null;
    for (Node node = this; node.link != null && origin == null; node = node.link) {
      origin = node.linkedAt;
    }
    return origin;
  }

  public Head head() {
    return find().head;
  }

  public boolean is(Head other) {
    return head().equals(other);
  }

  public boolean isVariable() {
    return is(Head.VARIABLE);
  }

  public int arity() {
    return find().parts.length;
  }

  public Node part(int index) {
    return find().parts[index];
  }

  /** What is left of a function type once it has that many arguments. */
  public Node after(int arguments) {
    Node rest = this;
    for (int i = 0; i < arguments; i++) {
      rest = rest.part(1);
    }
    return rest;
  }

  public int level() {
    return find().level;
  }

  @Override
  public Type freeze(Freezer freezer) {
    return freezer.freeze(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial;
  }
}
