package dev.bimorph.processor.classes.symbols;

import com.sun.source.tree.ImportTree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.processor.host.JavaUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What simple names mean inside one class, by Java's own order of lookup. */
public final class JavaScope {
  /** A class, and the segments of a path that come after it. */
  public record Prefix(TypeElement type, List<String> rest) {}

  private record Import(List<String> owner, String name, boolean isStatic) {}

  /** Stands for {@code *} in the imports that {@code import module} implies, which come last. */
  private static final String FROM_A_MODULE = "**";

  private final Symbols symbols;
  private final TypeElement home;
  private final @Nullable ModuleElement module;
  private final String packageName;
  private final List<TypeElement> enclosing = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final Map<String, Optional<TypeElement>> types = new HashMap<>();
  private final Map<String, List<VariableElement>> fields = new HashMap<>();
  private final Map<String, List<TypeElement>> methodOwners = new HashMap<>();

  public JavaScope(Symbols symbols, TypeElement home, JavaUnit unit) {
    this.symbols = symbols;
    this.home = home;
    this.module = symbols.elements.getModuleOf(home);
    this.packageName = symbols.packageOf(home);
    for (Element e = home; e instanceof TypeElement type; e = e.getEnclosingElement()) {
      enclosing.add(type);
    }
    for (ImportTree tree : unit.tree().getImports()) {
      List<String> segments = JavaUnit.segments(tree.getQualifiedIdentifier());
      if (segments != null && tree.toString().startsWith("import module ")) {
        for (String exported : symbols.packagesExportedBy(String.join(".", segments))) {
          imports.add(new Import(List.of(exported), FROM_A_MODULE, false));
        }
      } else if (segments != null) {
        imports.add(
            new Import(
                segments.subList(0, segments.size() - 1),
                segments.get(segments.size() - 1),
                tree.isStatic()));
      }
    }
  }

  public TypeElement home() {
    return home;
  }

  /** The class and those around it, the innermost first. */
  public List<TypeElement> enclosing() {
    return enclosing;
  }

  public @Nullable TypeElement classNamed(JavaClass name) {
    TypeElement seen = symbols.seen(name);
    return seen != null ? seen : qualified(name.qualifiedName());
  }

  public String packageName() {
    return packageName;
  }

  public @Nullable TypeElement qualified(String name) {
    return symbols.typeNamed(module, name);
  }

  /** The fields that a simple name may mean; more than one is an ambiguity. */
  public List<VariableElement> fields(String name) {
    List<VariableElement> found = fields.get(name);
    if (found == null) {
      found = new ArrayList<>(1);
      for (TypeElement owner : owners(name, type -> !symbols.fields(type, name).isEmpty())) {
        for (VariableElement field : symbols.fields(owner, name)) {
          if (!found.contains(field)) {
            found.add(field);
          }
        }
      }
      fields.put(name, found);
    }
    return found;
  }

  /** The classes whose methods a simple name may mean. */
  public List<TypeElement> methodOwners(String name) {
    return methodOwners.computeIfAbsent(
        name,
        key ->
            owners(name, type -> !ElementFilter.methodsIn(symbols.members(type, name)).isEmpty()));
  }

  private List<TypeElement> owners(String name, Predicate<TypeElement> declares) {
    for (TypeElement type : enclosing) {
      if (declares.test(type)) {
        return List.of(type);
      }
    }
    List<TypeElement> single = staticallyImported(name, name, declares);
    return single.isEmpty() ? staticallyImported("*", name, declares) : single;
  }

  private List<TypeElement> staticallyImported(
      String importedName, String name, Predicate<TypeElement> declares) {
    List<TypeElement> owners = new ArrayList<>();
    for (Import line : imports) {
      TypeElement owner =
          line.isStatic() && line.name().equals(importedName) ? canonical(line.owner()) : null;
      if (owner != null
          && declares.test(owner)
          && !owners.contains(owner)
          && symbols.members(owner, name).stream()
              .anyMatch(m -> Symbols.isStatic(m) && symbols.isAccessible(m, packageName))) {
        owners.add(owner);
      }
    }
    return owners;
  }

  /** The longest prefix of a path that names a class, or null if none does. */
  public @Nullable Prefix typePrefix(List<String> path, Span span) {
    Optional<TypeElement> known = types.get(path.get(0));
    if (known == null) {
      known = Optional.ofNullable(only(simpleTypes(path.get(0)), span));
      types.put(path.get(0), known);
    }
    return known.isPresent() ? withMemberTypes(known.get(), path, 1, span) : inPackage(path, span);
  }

  private @Nullable Prefix inPackage(List<String> path, Span span) {
    for (int length = 2; length <= path.size(); length++) {
      TypeElement type = qualified(String.join(".", path.subList(0, length)));
      if (type != null) {
        return withMemberTypes(type, path, length, span);
      }
    }
    return null;
  }

  /** A segment at a time, because an inherited member class has no qualified name of its own. */
  private Prefix withMemberTypes(TypeElement type, List<String> path, int used, Span span) {
    TypeElement member =
        used < path.size() ? only(symbols.memberTypes(type, path.get(used)), span) : null;
    return member == null
        ? new Prefix(type, path.subList(used, path.size()))
        : withMemberTypes(member, path, used + 1, span);
  }

  private @Nullable TypeElement canonical(List<String> name) {
    return types
        .computeIfAbsent("." + name, key -> Optional.ofNullable(qualified(String.join(".", name))))
        .orElse(null);
  }

  private static @Nullable TypeElement only(Collection<TypeElement> found, Span span) {
    if (found.size() > 1) {
      throw NameErrors.ambiguousClass(
          span,
          found.iterator().next().getSimpleName().toString(),
          found.stream().map(Object::toString).toList());
    }
    return found.isEmpty() ? null : found.iterator().next();
  }

  /** The class that a simple name means, if it means just one. */
  public @Nullable TypeElement unambiguousType(String name) {
    Collection<TypeElement> found = simpleTypes(name);
    return found.size() == 1 ? found.iterator().next() : null;
  }

  /** JLS 6.4.1. The package {@code java.lang} is imported on demand, like any other. */
  private Collection<TypeElement> simpleTypes(String name) {
    for (TypeElement type : enclosing) {
      List<TypeElement> members = symbols.memberTypes(type, name);
      if (!members.isEmpty() || type.getSimpleName().contentEquals(name)) {
        return members.isEmpty() ? List.of(type) : members;
      }
    }
    Set<TypeElement> found = imported(name, name);
    if (found.isEmpty()) {
      addIfPresent(found, packageName.isEmpty() ? name : packageName + "." + name);
    }
    for (String onDemand : List.of("*", FROM_A_MODULE)) {
      if (found.isEmpty()) {
        found = imported(onDemand, name);
        addIfPresent(found, "java.lang." + name);
        found.removeIf(type -> !symbols.isAccessible(type, packageName));
      }
    }
    // These need no import, since a formatter would delete one that only texts use.
    if (found.isEmpty() && (name.equals("Prelude") || name.equals("EvaluationException"))) {
      addIfPresent(found, "dev.bimorph." + name);
    }
    return found;
  }

  private void addIfPresent(Set<TypeElement> found, String qualifiedName) {
    Optional.ofNullable(qualified(qualifiedName)).ifPresent(found::add);
  }

  /**
   * The records that a simple name can mean here, sorted. The JDK's packages are too large to
   * search, and have none of use.
   */
  public List<TypeElement> recordsBySimpleName() {
    Set<Element> containers = new LinkedHashSet<>(List.of(symbols.elements.getPackageOf(home)));
    enclosing.forEach(type -> addWithSupertypes(type, containers));
    Set<String> names = new TreeSet<>();
    for (Import line : imports) {
      String owner = String.join(".", line.owner());
      TypeElement type = canonical(line.owner());
      names.add(line.name());
      if (type != null) {
        addWithSupertypes(type, containers);
      } else if (line.name().startsWith("*") && !owner.matches("javax?\\..*")) {
        containers.addAll(symbols.elements.getAllPackageElements(owner));
      }
    }
    for (Element container : containers) {
      container.getEnclosedElements().stream()
          .filter(member -> member.getKind() == ElementKind.RECORD)
          .forEach(record -> names.add(record.getSimpleName().toString()));
    }
    return names.stream()
        .filter(SourceVersion::isIdentifier)
        .map(this::unambiguousType)
        .filter(type -> type != null && type.getKind() == ElementKind.RECORD)
        .toList();
  }

  private static void addWithSupertypes(TypeElement type, Set<Element> found) {
    if (found.add(type)) {
      Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
          .filter(above -> above.getKind() == TypeKind.DECLARED)
          .forEach(above -> addWithSupertypes(Symbols.elementOf(above), found));
    }
  }

  /**
   * Whether some package in reach has a class of that name, so that an import could be what is
   * missing.
   */
  public boolean couldBeImported(String name) {
    return symbols.packagesInReach(module).stream()
        .anyMatch(each -> qualified(each + "." + name) != null);
  }

  private Set<TypeElement> imported(String importedName, String name) {
    Set<TypeElement> found = new LinkedHashSet<>();
    for (Import line : imports) {
      if (line.name().equals(importedName)) {
        TypeElement owner = canonical(line.owner());
        if (owner != null) {
          found.addAll(symbols.memberTypes(owner, name));
        } else {
          addIfPresent(found, String.join(".", line.owner()) + "." + name);
        }
      }
    }
    return found;
  }

  /** Names that a misspelt one may have been meant for. */
  public Set<String> nearbyNames() {
    Set<String> names = new TreeSet<>();
    for (TypeElement type : enclosing) {
      names.add(type.getSimpleName().toString());
      names.addAll(symbols.memberNames(type));
    }
    imports.forEach(line -> names.add(line.name()));
    return names;
  }

  /** The classes whose constants and records someone may have named without the class. */
  public List<TypeElement> likelyOwners() {
    Set<TypeElement> owners = new LinkedHashSet<>();
    for (TypeElement type : enclosing) {
      owners.addAll(ElementFilter.typesIn(type.getEnclosedElements()));
    }
    owners.addAll(ElementFilter.typesIn(symbols.elements.getPackageOf(home).getEnclosedElements()));
    owners.removeIf(
        type ->
            type.getKind() != ElementKind.ENUM
                && type.getKind() != ElementKind.RECORD
                && !type.getModifiers().contains(Modifier.SEALED));
    Optional.ofNullable(qualified("dev.bimorph.Prelude")).ifPresent(owners::add);
    return owners.stream()
        .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
        .toList();
  }
}
