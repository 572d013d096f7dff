package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a term can name without their packages. */
public final class Imports implements JavaClasses {
  private final ClassSource source;
  private final Map<String, DescribedClass> named = new LinkedHashMap<>();
  private final List<String> packages =
      new ArrayList<>(List.of("", "java.lang", "dev.bimorph", "java.util"));
  private final Map<String, Optional<DescribedClass>> inPackages = new HashMap<>();

  /** The classes whose static members are in scope. */
  final List<DescribedClass> opened = new ArrayList<>();

  public Imports(ClassSource source) {
    this.source = source;
  }

  /**
   * A class comes with its member classes and its forms, which give way to any earlier class of
   * their name.
   */
  public void add(DescribedClass type) {
    named.put(type.name().simpleName(), type);
    addRelatives(type);
  }

  private void addRelatives(DescribedClass type) {
    for (ClassDeclaration relative :
        Stream.concat(type.memberClasses().stream(), type.permitted().stream()).toList()) {
      if (named.putIfAbsent(relative.name().simpleName(), (DescribedClass) relative) == null) {
        addRelatives((DescribedClass) relative);
      }
    }
  }

  /**
   * Adds {@code p.C}, {@code p.*} or {@code p.C.*}. Returns false for a single class that does not
   * exist.
   */
  public boolean add(String name) {
    boolean isAll = name.endsWith(".*");
    String prefix = isAll ? name.substring(0, name.length() - 2) : name;
    ClassPath path = pathOf(List.of(prefix.split("[.$]", -1)));
    if (path == null || !path.rest().isEmpty()) {
      return isAll && packages.add(prefix);
    }
    add(path.type());
    return !isAll || opened.add(path.type());
  }

  @Nullable ClassPath pathOf(List<String> segments) {
    return ClassPath.of(segments, this::visible, source);
  }

  /** No class of the usual packages begins in lower case, which saves a search for most names. */
  @Nullable DescribedClass visible(String simpleName) {
    return named.containsKey(simpleName)
            || simpleName.isEmpty()
            || !Character.isUpperCase(simpleName.charAt(0))
        ? named.get(simpleName)
        : inPackages
            .computeIfAbsent(
                simpleName,
                key ->
                    packages.stream()
                        .map(each -> source.find(each, simpleName))
                        .filter(found -> found != null && found.isAccessible())
                        .findFirst())
            .orElse(null);
  }

  Set<String> names() {
    return new TreeSet<>(named.keySet());
  }

  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    return source.find(name);
  }

  @Override
  public List<ClassDeclaration> recordsInScope() {
    return Stream.<ClassDeclaration>concat(
            named.values().stream(),
            Optional.ofNullable(source.find("dev.bimorph", "Pair")).stream())
        .filter(type -> type.sort() == ClassDeclaration.Sort.RECORD)
        .distinct()
        .toList();
  }

  @Override
  public boolean isVisibleInSource(MemberDeclaration member) {
    return true;
  }

  @Override
  public String spelling(JavaClass name) {
    for (String spelling : List.of(name.simpleName(), name.nestedName())) {
      ClassPath path = pathOf(List.of(spelling.split("\\.", -1)));
      if (path != null && path.rest().isEmpty() && path.type().name().equals(name)) {
        return spelling;
      }
    }
    return name.qualifiedName();
  }
}
