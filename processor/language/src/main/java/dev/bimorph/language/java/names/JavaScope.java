package dev.bimorph.language.java.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.messages.NameErrors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What simple names mean at one place, by Java's order of lookup (JLS 6.4 and 6.5): the enclosing
 * classes, single imports, the package, and imports with {@code *}.
 */
public final class JavaScope {
  /** A class, and the segments of a path that come after it. */
  public record Prefix(ClassDeclaration type, List<String> rest) {}

  final ClassSource source;
  final String packageName;
  final List<Import> imports;

  /** Classes that count as imported by name. A local record has no name to import it by. */
  final Map<String, ClassDeclaration> given;

  /** The class in which the term stands and those around it, the innermost first. */
  final List<ClassDeclaration> enclosing = new ArrayList<>();

  // What terms make of these names depends on no definition, so all who have this scope share it.
  final JavaClasses inScope = new ClassesInScope(this);
  final Declarations declarations = new Declarations(inScope);
  final Map<List<String>, Optional<OverloadSet>> callables = new HashMap<>();

  private final Map<String, Collection<ClassDeclaration>> classes = new HashMap<>();
  private final Map<List<String>, Optional<ClassDeclaration>> imported = new HashMap<>();
  private final Map<String, List<FieldDeclaration>> fields = new HashMap<>();
  private final Map<String, List<ClassDeclaration>> methodOwners = new HashMap<>();

  /** {@code home} is the class in which the term stands, if there is one. */
  public JavaScope(
      ClassSource source,
      String packageName,
      @Nullable ClassDeclaration home,
      List<Import> imports,
      Map<String, ClassDeclaration> given) {
    this.source = source;
    this.packageName = packageName;
    this.imports = imports;
    this.given = given;
    for (ClassDeclaration type = home; type != null; type = type.outer()) {
      enclosing.add(type);
    }
  }

  /** The fields that a simple name may mean; more than one is an ambiguity. */
  public List<FieldDeclaration> fields(String name) {
    List<FieldDeclaration> found = fields.get(name);
    if (found == null) {
      List<ClassDeclaration> owners = owners(name, type -> !type.fields(name).isEmpty());
      found =
          owners.size() == 1
              ? owners.get(0).fields(name)
              : owners.stream().flatMap(owner -> owner.fields(name).stream()).distinct().toList();
      fields.put(name, found);
    }
    return found;
  }

  /** The classes whose methods a simple name may mean. */
  public List<ClassDeclaration> methodOwners(String name) {
    return methodOwners.computeIfAbsent(
        name, key -> owners(name, type -> !type.methods(name).isEmpty()));
  }

  private List<ClassDeclaration> owners(String name, Predicate<ClassDeclaration> hasMember) {
    for (ClassDeclaration type : enclosing) {
      if (hasMember.test(type)) {
        return List.of(type);
      }
    }
    List<ClassDeclaration> single = staticallyImported(name, name, hasMember);
    return single.isEmpty() ? staticallyImported(Import.ALL, name, hasMember) : single;
  }

  private List<ClassDeclaration> staticallyImported(
      String importedName, String name, Predicate<ClassDeclaration> hasMember) {
    List<ClassDeclaration> owners = new ArrayList<>();
    for (Import line : imports) {
      ClassDeclaration owner =
          line.isStatic() && line.name().equals(importedName) ? ownerOf(line) : null;
      if (owner != null
          && hasMember.test(owner)
          && !owners.contains(owner)
          && canImport(owner, name)) {
        owners.add(owner);
      }
    }
    return owners;
  }

  private static boolean canImport(ClassDeclaration owner, String name) {
    return owner.fields(name).stream().anyMatch(field -> field.isStatic() && field.isAccessible())
        || owner.methods(name).stream()
            .anyMatch(
                method -> !method.hasReceiver() && method.has(MemberDeclaration.Trait.ACCESSIBLE));
  }

  /** The longest prefix of a path that names a class, or null if none does. */
  public @Nullable Prefix classPrefix(List<String> path, Span span) {
    ClassDeclaration first = only(classes(path.get(0)), span);
    Prefix prefix =
        first != null ? new Prefix(first, path.subList(1, path.size())) : inPackage(path, 1);
    // A segment at a time, because an inherited member class has no qualified name of its own.
    while (prefix != null && !prefix.rest().isEmpty()) {
      ClassDeclaration member = only(prefix.type().memberClasses(prefix.rest().get(0)), span);
      if (member == null) {
        break;
      }
      prefix = new Prefix(member, prefix.rest().subList(1, prefix.rest().size()));
    }
    return prefix;
  }

  /** The top-level class after a package of at least {@code segments} segments. */
  private @Nullable Prefix inPackage(List<String> path, int segments) {
    for (int length = segments; length < path.size(); length++) {
      ClassDeclaration type =
          source.find(String.join(".", path.subList(0, length)), path.get(length));
      if (type != null) {
        return new Prefix(type, path.subList(length + 1, path.size()));
      }
    }
    return null;
  }

  /** The class that an import takes members from; null if it takes them from a package. */
  @Nullable ClassDeclaration ownerOf(Import line) {
    return line.name().equals(Import.IMPLIED)
        ? null
        : imported
            .computeIfAbsent(line.owner(), name -> Optional.ofNullable(byFullName(name)))
            .orElse(null);
  }

  private @Nullable ClassDeclaration byFullName(List<String> name) {
    Prefix prefix = inPackage(name, packageName.isEmpty() ? 0 : 1);
    ClassDeclaration type = prefix == null ? null : prefix.type();
    for (String inner : prefix == null ? List.<String>of() : prefix.rest()) {
      type = type == null ? null : type.memberClasses(inner).stream().findFirst().orElse(null);
    }
    return type;
  }

  private static @Nullable ClassDeclaration only(Collection<ClassDeclaration> found, Span span) {
    if (found.size() > 1) {
      throw NameErrors.ambiguousClass(
          span,
          found.iterator().next().name().simpleName(),
          found.stream().map(Object::toString).toList());
    }
    return found.isEmpty() ? null : found.iterator().next();
  }

  /** The class that a simple name means, if it means just one. */
  @Nullable ClassDeclaration unambiguousClass(String name) {
    Collection<ClassDeclaration> found = classes(name);
    return found.size() == 1 ? found.iterator().next() : null;
  }

  private Collection<ClassDeclaration> classes(String name) {
    Collection<ClassDeclaration> found = classes.get(name);
    if (found == null) {
      found = lookUpClasses(name);
      classes.put(name, found);
    }
    return found;
  }

  /** JLS 6.4.1. The package {@code java.lang} is imported on demand, like any other. */
  private Collection<ClassDeclaration> lookUpClasses(String name) {
    for (ClassDeclaration type : enclosing) {
      List<ClassDeclaration> members = type.memberClasses(name);
      if (!members.isEmpty() || type.name().simpleName().equals(name)) {
        return members.isEmpty() ? List.of(type) : members;
      }
    }
    Set<ClassDeclaration> found =
        given.containsKey(name) ? Set.of(given.get(name)) : importedClasses(name, name);
    if (found.isEmpty()) {
      addIfPresent(found, packageName, name);
    }
    for (String onDemand : List.of(Import.ALL, Import.IMPLIED)) {
      if (found.isEmpty()) {
        found = importedClasses(onDemand, name);
        addIfPresent(found, "java.lang", name);
        found.removeIf(type -> !type.isAccessible());
      }
    }
    // These need no import, since a formatter would delete one that only texts use.
    if (found.isEmpty() && (name.equals("Prelude") || name.equals("EvaluationException"))) {
      addIfPresent(found, "dev.bimorph", name);
    }
    return found;
  }

  private Set<ClassDeclaration> importedClasses(String importedName, String name) {
    Set<ClassDeclaration> found = new LinkedHashSet<>();
    for (Import line : imports) {
      if (line.name().equals(importedName)) {
        ClassDeclaration owner = ownerOf(line);
        if (owner != null) {
          found.addAll(owner.memberClasses(name));
        } else {
          addIfPresent(found, String.join(".", line.owner()), name);
        }
      }
    }
    return found;
  }

  private void addIfPresent(Set<ClassDeclaration> found, String inPackage, String name) {
    ClassDeclaration type = source.find(inPackage, name);
    if (type != null) {
      found.add(type);
    }
  }
}
