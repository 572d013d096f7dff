package dev.bimorph.language.java.names;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where classes come from: the compiler, reflection, or declarations in text. */
@FunctionalInterface
public interface ClassSource {
  /** A top-level class, or null. {@code packageName} is "" for the unnamed package. */
  @Nullable ClassDeclaration find(String packageName, String simpleName);

  default @Nullable ClassDeclaration find(JavaClass name) {
    ClassDeclaration found = find(name.packageName(), name.simpleNames().get(0));
    for (String inner : name.simpleNames().subList(1, name.simpleNames().size())) {
      found = found == null ? null : found.memberClasses(inner).stream().findFirst().orElse(null);
    }
    return found;
  }

  /** The top-level classes of a package, if this source can list them. */
  default List<ClassDeclaration> classesIn(String packageName) {
    return List.of();
  }

  /** The packages in which to look for a class that lacks its import. */
  default Set<String> packagesInReach() {
    return Set.of();
  }
}
