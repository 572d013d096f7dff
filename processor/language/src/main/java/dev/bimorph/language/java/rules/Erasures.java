package dev.bimorph.language.java.rules;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.messages.MemberErrors;
import org.jspecify.annotations.Nullable;

/**
 * The types by which generated code names a member's parameters. It refuses a class that it cannot
 * name.
 */
public record Erasures(MemberErrors errors) {
  /** JLS 4.6. */
  public ErasedType of(JavaType type) {
    if (type instanceof JavaType.Primitive primitive) {
      return ErasedType.primitive(primitive.keyword());
    } else if (type instanceof JavaType.ArrayOf array) {
      return of(array.element()).array();
    } else if (type instanceof JavaType.Missing missing) {
      throw errors.missingClass(missing.name());
    }
    ClassDeclaration named = classOf(type);
    return named == null ? ErasedType.OBJECT : ErasedType.of(accessible(named));
  }

  private static @Nullable ClassDeclaration classOf(JavaType type) {
    if (type instanceof JavaType.Variable variable && !variable.bounds().isEmpty()) {
      return classOf(variable.bounds().get(0));
    }
    return type instanceof JavaType.Named named ? named.declaration() : null;
  }

  /**
   * Generated code names each class without type arguments, and all members of a raw type are
   * erased, the inherited ones too (JLS 4.8).
   */
  public ErasedType ofParameter(MemberDeclaration member, int index) {
    JavaType declared = member.asDeclared().get(index);
    ClassDeclaration named = classOf(declared);
    boolean isRaw =
        !member.owner().parameters().isEmpty() && (named == null || named.isAccessible());
    return of(isRaw ? declared : member.parameters().get(index));
  }

  /** What Java hands to a term needs no cast, so its class is never named. */
  public JavaSlot result(JavaType type, Crossing crossing) {
    return new JavaSlot(
        type instanceof JavaType.Primitive ? of(type) : ErasedType.OBJECT, crossing);
  }

  public JavaClass accessible(ClassDeclaration type) {
    if (!type.isAccessible()) {
      throw errors.hiddenClass(type.name());
    }
    return type.name();
  }
}
