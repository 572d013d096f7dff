package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * Where classes come from. One serves one inference, since its classes are read as they are asked
 * for.
 */
public interface ClassSource {
  /** A top-level class, or null. {@code packageName} is "" for the unnamed package. */
  @Nullable DescribedClass find(String packageName, String simpleName);

  default @Nullable DescribedClass find(JavaClass name) {
    DescribedClass found = find(name.packageName(), name.simpleNames().get(0));
    for (String inner : name.simpleNames().subList(1, name.simpleNames().size())) {
      found = found == null ? null : found.memberClass(inner);
    }
    return found;
  }
}
