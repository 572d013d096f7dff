package dev.bimorph.backend.signature;

import dev.bimorph.language.interop.ErasedType;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import java.util.List;

/** A type in a generated signature. */
public sealed interface JavaType {
  /** Such as {@code int}. */
  record Primitive(String keyword) implements JavaType {}

  /** A type variable; {@code emit} names it. */
  record Variable(Type variable) implements JavaType {}

  /** A class, with its type arguments. */
  record Named(JavaClass name, List<JavaType> arguments) implements JavaType {}

  /** {@code ? extends bound}. */
  record Extends(JavaType bound) implements JavaType {}

  default ErasedType erasure() {
    if (this instanceof Primitive primitive) {
      return ErasedType.primitive(primitive.keyword());
    }
    return this instanceof Named named ? ErasedType.of(named.name()) : ErasedType.OBJECT;
  }
}
