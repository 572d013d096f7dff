package dev.bimorph.processor.symbols;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ImportTree;
import dev.bimorph.language.diagnostics.NameErrors;
import dev.bimorph.language.source.Span;
import dev.bimorph.processor.host.JavaUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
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
      for (TypeElement owner : owners(name, type -> symbols.field(type, name) != null)) {
        VariableElement field = requireNonNull(symbols.field(owner, name));
        if (!found.contains(field)) {
          found.add(field);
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
      known = Optional.ofNullable(simpleType(path.get(0), span));
      types.put(path.get(0), known);
    }
    return known.isPresent() ? withMemberTypes(known.get(), path, 1) : inPackage(path);
  }

  private @Nullable Prefix inPackage(List<String> path) {
    for (int length = 2; length <= path.size(); length++) {
      TypeElement type = qualified(String.join(".", path.subList(0, length)));
      if (type != null) {
        return withMemberTypes(type, path, length);
      }
    }
    return null;
  }

  /** A segment at a time, because an inherited member class has no qualified name of its own. */
  private Prefix withMemberTypes(TypeElement type, List<String> path, int used) {
    TypeElement member = used < path.size() ? symbols.memberType(type, path.get(used)) : null;
    return member == null
        ? new Prefix(type, path.subList(used, path.size()))
        : withMemberTypes(member, path, used + 1);
  }

  private @Nullable TypeElement canonical(List<String> name) {
    return types
        .computeIfAbsent("." + name, key -> Optional.ofNullable(qualified(String.join(".", name))))
        .orElse(null);
  }

  private @Nullable TypeElement simpleType(String name, Span span) {
    for (TypeElement type : enclosing) {
      TypeElement member = symbols.memberType(type, name);
      if (member != null || type.getSimpleName().contentEquals(name)) {
        return member != null ? member : type;
      }
    }
    Set<TypeElement> found = imported(name, name);
    TypeElement neighbour =
        found.isEmpty() ? qualified(packageName.isEmpty() ? name : packageName + "." + name) : null;
    if (neighbour != null) {
      return neighbour;
    }
    for (String onDemand : List.of("*", FROM_A_MODULE)) {
      if (found.isEmpty()) {
        found = imported(onDemand, name);
        found.removeIf(type -> !symbols.isAccessible(type, packageName));
      }
    }
    if (found.size() > 1) {
      throw NameErrors.ambiguousClass(span, name, found.stream().map(Object::toString).toList());
    }
    // The prelude needs no import, since a formatter would delete one that only texts use.
    String implicit = name.equals("Prelude") ? "dev.bimorph." : "java.lang.";
    TypeElement type = found.isEmpty() ? qualified(implicit + name) : found.iterator().next();
    return found.isEmpty() && type != null && !symbols.isAccessible(type, packageName)
        ? null
        : type;
  }

  private Set<TypeElement> imported(String importedName, String name) {
    Set<TypeElement> found = new LinkedHashSet<>();
    for (Import line : imports) {
      if (line.name().equals(importedName)) {
        TypeElement owner = canonical(line.owner());
        TypeElement type =
            owner != null
                ? symbols.memberType(owner, name)
                : qualified(String.join(".", line.owner()) + "." + name);
        if (type != null) {
          found.add(type);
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
    owners.removeIf(type -> !SealedTypes.isData(type));
    Optional.ofNullable(qualified("dev.bimorph.Prelude")).ifPresent(owners::add);
    return owners.stream()
        .sorted(Comparator.comparing(type -> type.getQualifiedName().toString()))
        .toList();
  }
}
