package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The classes of some declarations, in front of those of another source. */
public final class DeclaredClasses implements ClassSource {
  /** What declarations can name without an import. */
  private static final List<String> PACKAGES =
      List.of("java.lang", "java.util", "dev.bimorph", "java.util.function", "java.math");

  private final ClassSource others;
  private final @Nullable Imports imported;
  private final Map<JavaClass, DeclaredClass> classes = new LinkedHashMap<>();

  public DeclaredClasses(List<WrittenClass> written, ClassSource others) {
    this(written, others, null);
  }

  /** The declarations can also name the classes that are {@code imported}. */
  public DeclaredClasses(
      List<WrittenClass> written, ClassSource others, @Nullable Imports imported) {
    this.others = others;
    this.imported = imported;
    written.forEach(each -> add(each, null));
  }

  private void add(WrittenClass written, @Nullable DeclaredClass outer) {
    DeclaredClass declared = new DeclaredClass(this, written, outer);
    if (classes.putIfAbsent(written.name(), declared) != null) {
      throw SyntaxErrors.classDeclaredTwice(written.span(), written.name().nestedName());
    }
    written.nested().forEach(each -> add(each, declared));
  }

  /** Refuses an unknown name in the head of a declaration, and a class that extends itself. */
  public void validate() {
    for (DeclaredClass declared : classes.values()) {
      declared.requireNoCycle(new HashSet<>());
      declared.recordComponents();
    }
  }

  public List<DescribedClass> all() {
    return List.copyOf(classes.values());
  }

  @Override
  public @Nullable DescribedClass find(String packageName, String simpleName) {
    return find(new JavaClass(packageName, List.of(simpleName), false, true));
  }

  @Override
  public @Nullable DescribedClass find(JavaClass name) {
    return classes.containsKey(name) ? classes.get(name) : others.find(name);
  }

  /** A top-level class by its simple name, as a declaration in a package sees it. */
  @Nullable DescribedClass visibleIn(String packageName, String simpleName) {
    DescribedClass near = find(packageName, simpleName);
    DescribedClass found = near != null || imported == null ? near : imported.visible(simpleName);
    return found != null
        ? found
        : PACKAGES.stream()
            .map(each -> find(each, simpleName))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}
