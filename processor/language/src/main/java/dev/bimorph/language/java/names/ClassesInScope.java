package dev.bimorph.language.java.names;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Supertypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Java's classes as the terms at one place see them. Choices ask for them during inference. */
final class ClassesInScope implements JavaClasses {
  private final JavaScope scope;
  private @Nullable List<ClassDeclaration> data;

  /** Listing a package of the JDK reads its image, and each unknown receiver asks. */
  private final Map<Boolean, List<ClassDeclaration>> imported = new HashMap<>();

  ClassesInScope(JavaScope scope) {
    this.scope = scope;
  }

  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    return scope.source.find(name);
  }

  @Override
  public List<ClassDeclaration> recordsInScope() {
    return dataInScope().stream()
        .filter(type -> type.sort() == ClassDeclaration.Sort.RECORD)
        .toList();
  }

  /** Sorted by name. The JDK's packages are too large to search, and have no record of use. */
  @Override
  public List<ClassDeclaration> dataInScope() {
    if (data == null) {
      Set<String> names = new TreeSet<>(scope.given.keySet());
      List<ClassDeclaration> near = new ArrayList<>(scope.source.classesIn(scope.packageName));
      List<ClassDeclaration> owners = new ArrayList<>(scope.enclosing);
      for (Import line : scope.imports) {
        String from = String.join(".", line.owner());
        ClassDeclaration owner = scope.ownerOf(line);
        if (owner != null) {
          owners.add(owner);
        }
        if (!line.name().startsWith(Import.ALL)) {
          names.add(line.name());
        } else if (owner == null && !from.matches("javax?\\..*")) {
          near.addAll(scope.source.classesIn(from));
        }
      }
      owners.forEach(
          owner -> owner.withSupertypes().forEach(type -> near.addAll(type.declaredClasses())));
      near.stream()
          .filter(ClassesInScope::isData)
          .forEach(record -> names.add(record.name().simpleName()));
      data = names.stream().map(scope::unambiguousClass).filter(ClassesInScope::isData).toList();
    }
    return data;
  }

  @Override
  public List<ClassDeclaration> imported(boolean onDemand) {
    return imported.computeIfAbsent(onDemand, this::listImported);
  }

  private List<ClassDeclaration> listImported(boolean onDemand) {
    Set<String> names = new TreeSet<>(scope.given.keySet());
    names.add("String");
    for (Import line : scope.imports) {
      String from = String.join(".", line.owner());
      if (!line.name().startsWith(Import.ALL)) {
        names.add(line.name());
      } else if (onDemand && scope.ownerOf(line) == null) {
        scope.source.classesIn(from).forEach(type -> names.add(type.name().simpleName()));
      }
    }
    return names.stream()
        .map(scope::unambiguousClass)
        .filter(
            type ->
                type != null
                    && type.isAccessible()
                    && !type.name().packageName().equals("dev.bimorph"))
        .toList();
  }

  private static boolean isData(@Nullable ClassDeclaration type) {
    return type != null
        && (type.sort() == ClassDeclaration.Sort.RECORD
            || type.sort() == ClassDeclaration.Sort.ENUM);
  }

  /**
   * JLS 6.6: also a private member of the same top-level class, or a protected static one of a
   * superclass.
   */
  @Override
  public boolean isVisibleInSource(MemberDeclaration member) {
    JavaClass declarer = member.declarer().name();
    if (member.has(MemberDeclaration.Trait.PRIVATE)) {
      return scope.enclosing.stream()
          .map(ClassDeclaration::name)
          .anyMatch(
              home ->
                  home.packageName().equals(declarer.packageName())
                      && home.simpleNames().get(0).equals(declarer.simpleNames().get(0)));
    }
    return member.has(MemberDeclaration.Trait.ACCESSIBLE)
        || (member.has(MemberDeclaration.Trait.PROTECTED)
            && member.invocation() == JavaMember.Invocation.STATIC_METHOD
            && scope.enclosing.stream()
                .anyMatch(type -> Supertypes.isSubclass(type, member.declarer())));
  }

  @Override
  public String spelling(JavaClass name) {
    List<String> names = name.simpleNames();
    for (int from = names.size() - 1; from >= 0; from--) {
      ClassDeclaration found = scope.unambiguousClass(names.get(from));
      if (found != null
          && found
              .name()
              .equals(
                  new JavaClass(name.packageName(), names.subList(0, from + 1), false, false))) {
        return String.join(".", names.subList(from, names.size()));
      }
    }
    return name.qualifiedName();
  }
}
