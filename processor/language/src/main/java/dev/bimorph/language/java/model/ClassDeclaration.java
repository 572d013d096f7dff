package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the language needs to know of a Java class, as code in one package sees it. There is one for
 * each class, so they compare by identity.
 */
public interface ClassDeclaration {
  /** What sort of class it is. */
  enum Sort {
    CLASS,
    ABSTRACT_CLASS,
    INTERFACE,
    SEALED_INTERFACE,
    RECORD,
    ENUM
  }

  JavaClass name();

  Sort sort();

  /** Whether generated code can name it. */
  boolean isAccessible();

  /** Its type variables. Those of the classes around an inner class come first. */
  List<JavaType.Variable> parameters();

  /** Its direct supertypes, in terms of its own variables. */
  List<JavaType.Named> supertypes();

  /** The classes that a sealed interface permits. */
  List<ClassDeclaration> permitted();

  /** A record's accessors, in the order of its components. */
  List<MemberDeclaration> components();

  /** The names of an enum's constants. */
  List<String> constants();

  /** Its methods of that name, declared or inherited, with the types that they have in it. */
  List<MemberDeclaration> methods(String name);

  List<MemberDeclaration> constructors();

  /** Its fields of that name, declared or inherited. More than one is an ambiguity. */
  List<FieldDeclaration> fields(String name);

  /** Its one instance field of that name, as a member that takes a receiver; or null. */
  @Nullable MemberDeclaration field(String name);

  /** Its member classes of that name, declared or inherited. More than one is an ambiguity. */
  List<ClassDeclaration> memberClasses(String name);

  /** The member classes that it declares itself. */
  List<ClassDeclaration> declaredClasses();

  /** The class that declares it, or null for one at the top level. */
  @Nullable ClassDeclaration outer();

  /** The names of the methods, fields and classes that it declares itself. */
  Set<String> declaredNames();

  /** Itself first, and each class before those above it. */
  List<ClassDeclaration> withSupertypes();

  /** The only abstract method of a functional interface, or null for any other class. */
  @Nullable MemberDeclaration functionalMethod();

  /** The abstract methods that the functional one overrides, from the nearest up. */
  List<MemberDeclaration> overriddenByFunctionalMethod();

  /** Whether it is annotated with {@code @FunctionalInterface}. */
  boolean isMarkedFunctional();

  default boolean is(String qualifiedName) {
    return name().qualifiedName().equals(qualifiedName);
  }

  /** The class applied to its own variables. */
  default JavaType.Named ownType() {
    return new JavaType.Named(this, List.copyOf(parameters()));
  }

  /** Whether patterns can take it apart. */
  default boolean isData() {
    return sort() == Sort.RECORD || sort() == Sort.ENUM || sort() == Sort.SEALED_INTERFACE;
  }

  /** That of a record; any other class has none. */
  default Optional<MemberDeclaration> canonicalConstructor() {
    return sort() != Sort.RECORD
        ? Optional.empty()
        : constructors().stream()
            .filter(each -> each.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR)
            .findAny();
  }
}
