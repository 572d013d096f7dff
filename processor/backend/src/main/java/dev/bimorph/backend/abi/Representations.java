package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the Java type for a term's. A variable is {@code Object}, and so are the types that Java
 * lacks: a {@code forall}, an intersection, an object type and a recursive type.
 */
public final class Representations {
  /** A term's own list may stand for one. */
  private static final String WALK = "dev.bimorph.runtime.Walk";

  private final JavaClasses java;
  private final boolean onlyPublic;
  private final Map<JavaClass, Representation> classes = new HashMap<>();

  /** A class that the code cannot name is held as {@code Object}. */
  public Representations(JavaClasses java) {
    this(java, false);
  }

  /** {@code onlyPublic} is for methods that other packages must be able to call. */
  public Representations(JavaClasses java, boolean onlyPublic) {
    this.java = java;
    this.onlyPublic = onlyPublic;
  }

  public Representation of(Type type) {
    if (type.is(Head.INTERSECTION)) {
      // One value has all its types, so it can be unboxed if they agree.
      Representation first = Representation.of(type.part(0).head());
      return !first.isPlainClass()
              && type.parts().stream()
                  .allMatch(each -> Representation.of(each.head()).equals(first))
          ? first
          : Representation.OBJECT;
    }
    Representation own = of(type.head());
    return own.isPlainClass() && type.has(Type.Feature.CYCLE) ? Representation.OBJECT : own;
  }

  public Representation of(Head head) {
    JavaClass name = head.javaClass();
    return name == null ? Representation.of(head) : of(name);
  }

  public Representation of(ErasedType type) {
    JavaClass name = type.javaClass();
    return name == null || type.dimensions() > 0 ? Representation.OBJECT : of(name);
  }

  /**
   * {@code Object} for a type variable, since javac may take it for its bound or for any instance.
   */
  public Representation of(JavaType declared) {
    return declared instanceof JavaType.Named named
        ? of(named.declaration().name())
        : Representation.OBJECT;
  }

  public Representation of(JavaClass name) {
    return classes.computeIfAbsent(name, this::find);
  }

  private Representation find(JavaClass name) {
    String qualified = name.qualifiedName();
    boolean isBox = Boxes.scalarOf(qualified) != null && !qualified.equals("java.lang.String");
    ClassDeclaration declared =
        isBox || qualified.equals("java.lang.Object") || qualified.equals(WALK)
            ? null
            : java.find(name);
    if (declared == null || !declared.isAccessible() || (onlyPublic && !name.isPublic())) {
      return Representation.OBJECT;
    }
    Set<JavaClass> supertypes = new HashSet<>();
    declared.withSupertypes().forEach(each -> supertypes.add(each.name()));
    return new Representation("", name, supertypes);
  }

  /** Whether code here can name the class of a type, if it has one. */
  boolean canName(Type type) {
    JavaClass name = type.head().javaClass();
    ClassDeclaration declared = name == null ? null : java.find(name);
    return name == null || (declared != null && declared.isAccessible());
  }

  /** Whether a class has no type variables, so that no type but its erasure has it as its class. */
  public boolean isMonomorphic(JavaClass name) {
    ClassDeclaration declared = java.find(name);
    return declared != null && declared.parameters().isEmpty();
  }

  public boolean isSealed(Representation type) {
    ClassDeclaration declared = type.javaClass() == null ? null : java.find(type.javaClass());
    return declared != null && declared.sort() == ClassDeclaration.Sort.SEALED_INTERFACE;
  }
}
