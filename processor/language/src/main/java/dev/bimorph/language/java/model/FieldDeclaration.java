package dev.bimorph.language.java.model;

import org.jspecify.annotations.Nullable;

/**
 * A field as its class declares it.
 *
 * @param isAccessible whether generated code can use it
 * @param constant the value of a constant variable (JLS 4.12.4), if the class's source knows it
 */
public record FieldDeclaration(
    ClassDeclaration declarer,
    String name,
    JavaType type,
    boolean isStatic,
    boolean isFinal,
    boolean isAccessible,
    @Nullable Object constant) {

  public boolean isTerm() {
    return type.is("dev.bimorph.Term");
  }

  public boolean isEnumConstant() {
    return declarer.constants().contains(name);
  }
}
