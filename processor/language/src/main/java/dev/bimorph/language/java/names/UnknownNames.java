package dev.bimorph.language.java.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds out why a name means nothing, and what may have been meant by it. */
public final class UnknownNames {
  private final JavaScope scope;
  private final JavaClasses classes;

  UnknownNames(JavaScope scope, JavaClasses classes) {
    this.scope = scope;
    this.classes = classes;
  }

  /**
   * For a path that is no value.
   *
   * @param binders the other names in scope, which are not Java's
   * @param inText whether it stands in a text rather than in Java
   */
  public Rejection value(DottedName path, Set<String> binders, boolean inText) {
    JavaScope.Prefix prefix = scope.classPrefix(path.segments(), path.span());
    if (prefix != null && prefix.rest().isEmpty()) {
      return NameErrors.classIsNoValue(path.span(), path.toString());
    } else if (prefix != null
        && prefix.rest().size() > 1
        && !prefix.type().methods(prefix.rest().get(0)).isEmpty()) {
      return NameErrors.selectsFromMethod(path.span(), prefix.type().name(), prefix.rest());
    } else if (prefix != null) {
      return member(prefix.type(), prefix.rest().get(0), path.span());
    }
    Set<String> candidates = nearbyNames();
    candidates.addAll(binders);
    if (!path.isCapitalised() && inText) {
      candidates.addAll(Builtin.names());
      candidates.addAll(PreludeTypes.methods());
    }
    List<String> qualified =
        (path.isCapitalised() ? likelyOwners() : List.<ClassDeclaration>of())
            .stream()
                .filter(owner -> owner.declaredNames().contains(path.first()))
                .map(owner -> classes.spelling(owner.name()) + "." + path.first())
                .toList();
    return NameErrors.unknown(
        path.spans().get(0),
        path.first(),
        candidates,
        qualified,
        inText && path.isCapitalised() && qualified.isEmpty() && couldBeImported(path.first()));
  }

  public Rejection member(ClassDeclaration owner, String name, Span span) {
    return NameErrors.noSuchMember(
        span,
        owner.name(),
        name,
        owner.withSupertypes().stream().flatMap(type -> type.declaredNames().stream()).toList());
  }

  Rejection type(DottedName path) {
    return NameErrors.unknownType(
        path.span(), path.toString(), nearbyNames(), !scope.enclosing.isEmpty());
  }

  private Set<String> nearbyNames() {
    Set<String> names = new TreeSet<>(scope.given.keySet());
    for (ClassDeclaration type : scope.enclosing) {
      names.add(type.name().simpleName());
      names.addAll(type.declaredNames());
    }
    scope.imports.forEach(line -> names.add(line.name()));
    return names;
  }

  /** The classes whose constants and records someone may have named without the class. */
  private List<ClassDeclaration> likelyOwners() {
    Set<ClassDeclaration> owners = new LinkedHashSet<>(scope.given.values());
    scope.enclosing.forEach(type -> owners.addAll(type.declaredClasses()));
    owners.addAll(scope.source.classesIn(scope.packageName));
    owners.removeIf(type -> !type.isData());
    Optional.ofNullable(classes.find(Library.PRELUDE)).ifPresent(owners::add);
    return owners.stream().sorted(Comparator.comparing(Object::toString)).toList();
  }

  private boolean couldBeImported(String name) {
    return scope.source.packagesInReach().stream()
        .anyMatch(each -> scope.source.find(each, name) != null);
  }
}
