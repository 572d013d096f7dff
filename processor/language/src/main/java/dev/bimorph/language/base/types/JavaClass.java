package dev.bimorph.language.base.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java class or interface, by name.
 *
 * @param simpleNames those of its enclosing classes, then its own
 * @param isPublic whether it and all classes around it are public
 * @param outerVariables for an inner class of a generic one, how many of its type variables belong
 *     to each class around it; else empty
 */
public record JavaClass(
    String packageName,
    List<String> simpleNames,
    boolean isFinal,
    boolean isPublic,
    List<Integer> outerVariables) {

  public JavaClass(
      String packageName, List<String> simpleNames, boolean isFinal, boolean isPublic) {
    this(packageName, simpleNames, isFinal, isPublic, List.of());
  }

  /** One of the public top-level classes that the processor knows without asking javac. */
  public static JavaClass of(Class<?> known) {
    boolean isFinal = java.lang.reflect.Modifier.isFinal(known.getModifiers());
    // TeaVM, which compiles this for the playground, lacks getPackageName.
    String home = known.getName().substring(0, known.getName().lastIndexOf('.'));
    return new JavaClass(home, List.of(known.getSimpleName()), isFinal, true);
  }

  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  /** The name within its package, such as {@code Seq.Cons}. */
  public String nestedName() {
    return simpleNames.size() == 1 ? simpleNames.get(0) : String.join(".", simpleNames);
  }

  public String qualifiedName() {
    return packageName.isEmpty() ? nestedName() : packageName + "." + nestedName();
  }

  public boolean isVisibleFrom(String otherPackage) {
    return isPublic || packageName.equals(otherPackage);
  }

  // By hand, since linking a record's own is slow in a cold javac.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaClass that
        && packageName.equals(that.packageName)
        && simpleNames.equals(that.simpleNames);
  }

  @Override
  public int hashCode() {
    return simpleNames.hashCode();
  }

  /** As the JVM knows it, such as {@code p.Seq$Cons}. */
  public String binaryName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + String.join("$", simpleNames);
  }
}
