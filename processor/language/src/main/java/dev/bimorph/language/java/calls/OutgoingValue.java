package dev.bimorph.language.java.calls;

import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A value that goes to Java, as an argument or as a part of one. */
final class OutgoingValue {
  /** How much can be converted on the way. */
  enum Mode {
    /** A whole argument. Any interface with one abstract method takes a function. */
    ARGUMENT,
    /** A receiver, an element of a list, or the result of a callback. */
    PART,
    /** Inside a class, or at a type variable, where only subtyping applies. */
    AS_IS,
    /** A type variable must keep its bound, although no value moves. */
    BOUND
  }

  final JavaType given;
  final JavaType wanted;
  final Mode mode;

  /** The operand that it belongs to, or -1. */
  final int operand;

  /** The functional interfaces whose methods it stands in. */
  final List<ClassDeclaration> inside;

  /**
   * Its conversion. That of a list needs its element's, so it is asked for once the call is
   * settled.
   */
  Supplier<Crossing> crossing = () -> Crossing.Same.VALUE;

  /**
   * If it implements a generic method: the skolem constants that stand for that method's variables.
   */
  final List<Node> quantified = new ArrayList<>(0);

  OutgoingValue(
      JavaType given, JavaType wanted, Mode mode, int operand, List<ClassDeclaration> inside) {
    this.given = given;
    this.wanted = wanted;
    this.mode = mode;
    this.operand = operand;
    this.inside = inside;
  }

  boolean converts() {
    return mode == Mode.ARGUMENT || mode == Mode.PART;
  }

  /**
   * The type that the term must have for it. Its quantifier gets variables of its own, in case a
   * skolem constant has escaped into another type.
   */
  Type typeOf(Node own, Freezer freezer) {
    Type type = freezer.freeze(own);
    Map<Type, Type> renamed = new HashMap<>();
    List<Type> bound = new ArrayList<>();
    for (Node constant : quantified) {
      if (type.nodes().contains(freezer.freeze(constant))) {
        bound.add(Type.variable());
        renamed.put(freezer.freeze(constant), bound.get(bound.size() - 1));
      }
    }
    return bound.isEmpty() ? type : Type.forall(bound, Quantifiers.substitute(type, renamed));
  }
}
