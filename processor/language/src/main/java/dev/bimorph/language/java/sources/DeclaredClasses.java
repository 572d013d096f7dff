package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The classes of some declarations, in front of those of another source. */
public final class DeclaredClasses implements ClassSource {

  private final ClassSource others;
  private final GivenClasses imported;
  private final Map<JavaClass, DeclaredClass> classes = new LinkedHashMap<>();
  private final Map<Object, JavaScope> scopes = new HashMap<>();

  public DeclaredClasses(List<WrittenClass> written, ClassSource others) {
    this(written, others, new GivenClasses(others));
  }

  /** The declarations can also name the classes that are {@code imported}. */
  public DeclaredClasses(List<WrittenClass> written, ClassSource others, GivenClasses imported) {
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

  /**
   * The classes whose values are not what they were before these were declared: those themselves,
   * the families that they join, and the records that hold any of them.
   */
  public Predicate<JavaClass> changedBy(List<WrittenClass> added) {
    Set<JavaClass> changed = new HashSet<>();
    added.forEach(each -> changed.add(each.name()));
    Predicate<JavaClass> isChanged =
        name ->
            changed.contains(name)
                || changed.contains(
                    new JavaClass(
                        name.packageName(), name.simpleNames().subList(0, 1), false, true));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (DeclaredClass type : classes.values()) {
        if (isChanged.test(type.name())
            || type.components().stream()
                .anyMatch(
                    each ->
                        each.result()
                            .mentions(
                                part ->
                                    part instanceof JavaType.Named named
                                        && isChanged.test(named.declaration().name())))) {
          grew |=
              changed.addAll(
                  type.withSupertypes().stream()
                      .map(ClassDeclaration::name)
                      .filter(classes::containsKey)
                      .toList());
        }
      }
    }
    return isChanged;
  }

  public List<ClassDeclaration> all() {
    return List.copyOf(classes.values());
  }

  @Override
  public @Nullable ClassDeclaration find(String packageName, String simpleName) {
    return find(new JavaClass(packageName, List.of(simpleName), false, true));
  }

  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    return classes.containsKey(name) ? classes.get(name) : others.find(name);
  }

  /** What names mean in the body of {@code home}, or at the top level of a package. */
  JavaScope scopeIn(String packageName, @Nullable ClassDeclaration home) {
    return scopes.computeIfAbsent(
        home != null ? home : packageName,
        key -> imported.scopeOfDeclarations(this, packageName, home));
  }
}
