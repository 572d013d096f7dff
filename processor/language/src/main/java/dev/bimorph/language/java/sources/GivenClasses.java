package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.names.Import;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes and imports that the library's caller gives a term, in place of a Java file around
 * it.
 */
public final class GivenClasses {
  private final Map<String, ClassDeclaration> classes = new LinkedHashMap<>();
  private final List<Import> imports =
      new ArrayList<>(List.of(Import.implied("dev.bimorph"), Import.implied("java.util")));
  private final ClassSource source;

  public GivenClasses(ClassSource source) {
    this.source = source;
    imports.add(new Import(List.of("dev", "bimorph"), "Pair", false));
  }

  /**
   * A class comes with its member classes and its forms, which give way to any earlier class of
   * their name.
   */
  public void add(ClassDeclaration type) {
    classes.put(type.name().simpleName(), type);
    addRelatives(type);
  }

  /**
   * Adds classes that are declared together. Members that share a name are each imported, so that
   * the name is ambiguous, as it is in Java.
   */
  public void addAll(List<ClassDeclaration> declared) {
    Map<String, List<ClassDeclaration>> byName = new LinkedHashMap<>();
    declared.forEach(
        type ->
            byName.computeIfAbsent(type.name().simpleName(), key -> new ArrayList<>()).add(type));
    byName.forEach(
        (name, all) -> {
          List<ClassDeclaration> topLevel =
              all.stream().filter(type -> type.outer() == null).toList();
          List<ClassDeclaration> nearest = topLevel.isEmpty() ? all : topLevel;
          classes.remove(name);
          for (ClassDeclaration type : nearest) {
            List<String> path = List.of(type.name().qualifiedName().split("\\.", -1));
            if (nearest.size() == 1) {
              classes.put(name, type);
            } else {
              imports.add(new Import(path.subList(0, path.size() - 1), name, false));
            }
          }
        });
  }

  private void addRelatives(ClassDeclaration type) {
    for (ClassDeclaration relative :
        Stream.concat(type.declaredClasses().stream(), type.permitted().stream()).toList()) {
      if (relative.isAccessible()
          && classes.putIfAbsent(relative.name().simpleName(), relative) == null) {
        addRelatives(relative);
      }
    }
  }

  /**
   * Adds {@code p.C}, {@code p.*} or {@code p.C.*}. Returns false for a single class that does not
   * exist.
   */
  public boolean add(String name) {
    boolean isAll = name.endsWith(".*");
    List<String> path =
        List.of((isAll ? name.substring(0, name.length() - 2) : name).split("[.$]", -1));
    JavaScope.Prefix prefix =
        scope().classPrefix(path, new Span(SourceFile.of("import", name), 0, name.length()));
    if (prefix == null || !prefix.rest().isEmpty()) {
      return isAll && imports.add(new Import(path, Import.ALL, false));
    }
    add(prefix.type());
    return !isAll
        || imports.add(
            new Import(
                List.of(prefix.type().name().qualifiedName().split("\\.", -1)), Import.ALL, true));
  }

  /**
   * For {@code Math.ab}, the members of {@code Math}, each after that prefix. For a simple name,
   * the given classes.
   */
  public Set<String> namesBeside(String name) {
    List<String> path = List.of(name.split("\\.", -1));
    JavaScope.Prefix prefix;
    try {
      prefix =
          path.size() == 1
              ? null
              : scope()
                  .classPrefix(
                      path.subList(0, path.size() - 1),
                      new Span(SourceFile.of("name", name), 0, name.length()));
    } catch (Rejection ambiguous) {
      return Set.of();
    }
    if (prefix == null || !prefix.rest().isEmpty()) {
      return classes.keySet();
    }
    ClassDeclaration owner = prefix.type();
    return owner.withSupertypes().stream()
        .flatMap(type -> type.declaredNames().stream())
        .filter(
            member ->
                owner.methods(member).stream()
                        .anyMatch(method -> method.has(MemberDeclaration.Trait.ACCESSIBLE))
                    || owner.fields(member).stream().anyMatch(FieldDeclaration::isAccessible)
                    || owner.memberClasses(member).stream()
                        .anyMatch(ClassDeclaration::isAccessible))
        .map(member -> name.substring(0, name.lastIndexOf('.') + 1) + member)
        .collect(Collectors.toSet());
  }

  /** The scope of a term. */
  public JavaScope scope() {
    return new JavaScope(source, "", null, imports, classes);
  }

  /**
   * The scope of a declaration in {@code home}, to which its fellows in {@code declared} are nearer
   * than any given class.
   */
  JavaScope scopeOfDeclarations(
      ClassSource declared, String packageName, @Nullable ClassDeclaration home) {
    Map<String, ClassDeclaration> others = new HashMap<>(classes);
    others.keySet().removeIf(name -> declared.find(packageName, name) instanceof DeclaredClass);
    List<Import> all = new ArrayList<>(imports);
    all.removeIf(line -> declared.find(packageName, line.name()) instanceof DeclaredClass);
    all.addAll(List.of(Import.implied("java.util.function"), Import.implied("java.math")));
    return new JavaScope(declared, packageName, home, all, others);
  }
}
