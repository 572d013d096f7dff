package dev.bimorph.language.java.calls;

import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that Java hands to the term: a call's result, or the argument of a callback. */
final class IncomingValue {
  /** The type at which the term takes it. */
  final Node taker;

  final JavaType type;

  /** The function that is called back with it, if it is no result. */
  final @Nullable OutgoingValue callback;

  /** The functional interfaces whose methods it stands in. */
  final List<ClassDeclaration> inside;

  /** Null until Java's type is known well enough to be read as a term's. */
  CallVariables.@Nullable Read read;

  IncomingValue(
      Node taker, JavaType type, @Nullable OutgoingValue callback, List<ClassDeclaration> inside) {
    this.taker = taker;
    this.type = type;
    this.callback = callback;
    this.inside = inside;
  }
}
