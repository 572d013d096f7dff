package dev.bimorph.language.choose;

import dev.bimorph.language.interop.ClassDeclaration;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.JavaType;
import java.util.List;
import java.util.function.Supplier;

/** A value that goes to Java, as an argument or as a part of one. */
final class Transfer {
  /** How much can be converted on the way. */
  enum Mode {
    /** Also any interface with one abstract method is taken for a function. */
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

  /** Asked only once the whole call is settled. */
  Supplier<Crossing> crossing = () -> Crossing.Same.VALUE;

  Transfer(JavaType given, JavaType wanted, Mode mode, int operand, List<ClassDeclaration> inside) {
    this.given = given;
    this.wanted = wanted;
    this.mode = mode;
    this.operand = operand;
    this.inside = inside;
  }

  boolean converts() {
    return mode == Mode.ARGUMENT || mode == Mode.PART;
  }
}
