package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.java.model.ErasedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type in a generated signature. */
public sealed interface SignatureType {
  /** Such as {@code int}. */
  record Primitive(String keyword) implements SignatureType {}

  /** A type variable; {@code emit} names it. */
  record Variable(Type variable) implements SignatureType {}

  /** A class, with its type arguments. */
  record Named(JavaClass name, List<SignatureType> arguments) implements SignatureType {}

  /** {@code ? extends bound}, {@code ? super bound}, or {@code ?} without a bound. */
  record Wildcard(TypeArgument given, @Nullable SignatureType bound) implements SignatureType {}

  default ErasedType erasure() {
    if (this instanceof Primitive primitive) {
      return ErasedType.primitive(primitive.keyword());
    }
    return this instanceof Named named ? ErasedType.of(named.name()) : ErasedType.OBJECT;
  }
}
