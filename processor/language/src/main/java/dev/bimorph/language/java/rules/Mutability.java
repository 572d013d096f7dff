package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether values can be written into a Java class, which decides how polymorphic it may be. A pure
 * system generalises any {@code let}, so there one container must never have a type with a
 * variable.
 */
public final class Mutability {
  /** Their {@code of} and {@code copyOf} make what nobody can write to. */
  private static final Set<String> UNMODIFIABLE_FACTORIES =
      Set.of("java.util.List", "java.util.Set", "java.util.Map", "java.util.stream.Stream");

  private static final Set<String> FACTORY_METHODS = Set.of("of", "copyOf", "ofEntries", "entry");

  private static final Set<String> HOLDERS =
      Set.of(
          "java.util.List",
          "java.util.Optional",
          "dev.bimorph.Lazy",
          "dev.bimorph.Pair",
          "dev.bimorph.Either");

  private final JavaType object;
  private final Set<ClassDeclaration> opened = new HashSet<>();

  /**
   * Whether the values at hand were made by code outside the JDK, whose functions and lists may
   * hold state.
   */
  private boolean isForeignMade;

  public Mutability(JavaClasses java) {
    this.object = KnownClasses.object(java);
  }

  /**
   * The variables inside the mutable classes that a member hands out: in its result, and to a
   * callback if the result has a variable by which they could escape.
   */
  public Set<JavaType.Variable> handedOutBy(MemberDeclaration member) {
    Set<JavaType.Variable> found = new LinkedHashSet<>();
    isForeignMade = !isOfTheJdk(member.declarer()) && !isAccessor(member);
    if (member.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR
        || member.invocation() == JavaMember.Invocation.RECORD_COPY
        || member.result().variables().isEmpty()) {
      return found;
    } else if (isTrusted(member)) {
      member.result().parts().forEach(part -> collectHeld(part, found));
    } else {
      collectHanded(member.result(), found);
    }
    member.operands().forEach(operand -> collectLent(operand, found));
    return found;
  }

  /**
   * Whether a generic method is given a mutable container of one of its class's variables, which it
   * could give back.
   */
  public boolean isGivenContainers(MemberDeclaration method) {
    Set<JavaType.Variable> held = new HashSet<>();
    method.parameters().forEach(parameter -> collectHeld(parameter, held));
    return !Collections.disjoint(held, method.owner().parameters())
        && !Collections.disjoint(method.result().variables(), method.owner().parameters());
  }

  private static boolean isOfTheJdk(ClassDeclaration type) {
    String home = type.name().packageName();
    return home.startsWith("java.")
        || home.equals("dev.bimorph")
        || home.equals("dev.bimorph.runtime");
  }

  /** An accessor only gives what its record was made with. */
  private static boolean isAccessor(MemberDeclaration member) {
    return member.hasReceiver()
        && member.parameters().isEmpty()
        && member.declarer().components().stream()
            .anyMatch(component -> component.name().equals(member.name()));
  }

  /**
   * The same as {@link #collectHeld} for a value that crosses into the term, where a list is
   * copied.
   */
  private void collectHanded(JavaType type, Set<JavaType.Variable> found) {
    if (type instanceof JavaType.ArrayOf
        || type instanceof JavaType.Wildcard
        || type.is("java.util.List")
        || type.is("dev.bimorph.Pair")
        || type.is("dev.bimorph.Either")) {
      type.parts().forEach(part -> collectHanded(part, found));
    } else {
      collectHeld(type, found);
    }
  }

  /**
   * Whether a value of this type is a function or a list, or has one among its components however
   * deep.
   */
  private boolean hasFunctionOrList(JavaType type, Set<ClassDeclaration> seen) {
    return type instanceof JavaType.ArrayOf
        || (type instanceof JavaType.Named named
            && !type.variables().isEmpty()
            && (named.is("java.util.List")
                || named.declaration().isMarkedFunctional()
                || (seen.add(named.declaration())
                    && componentsOf(named.declaration()).stream()
                        .anyMatch(
                            component ->
                                component.mentions(
                                    part ->
                                        !part.variables().isEmpty()
                                            && hasFunctionOrList(part, seen))))));
  }

  private static boolean isTrusted(MemberDeclaration member) {
    String owner = member.declarer().name().qualifiedName();
    return member.invocation() == JavaMember.Invocation.STATIC_METHOD
        && (owner.equals("dev.bimorph.runtime.Maps")
            || owner.equals("dev.bimorph.runtime.Sets")
            || (UNMODIFIABLE_FACTORIES.contains(owner) && FACTORY_METHODS.contains(member.name())));
  }

  /** The variables that stand inside a class that may be mutable, be it in a record's component. */
  private void collectHeld(JavaType type, Set<JavaType.Variable> found) {
    FunctionShape function = FunctionShape.of(type, object);
    if (isForeignMade && hasFunctionOrList(type, new HashSet<>())) {
      found.addAll(type.variables());
    } else if (function != null
        && function.isMeantAsFunction()
        && opened.add(function.declaration())) {
      function.parameters().forEach(parameter -> collectHeld(parameter, found));
      collectHeld(function.result(), found);
      opened.remove(function.declaration());
    } else if (type instanceof JavaType.Named named
        && !(function != null && function.isMeantAsFunction())
        && mayBeMutable(named.declaration())) {
      found.addAll(type.variables());
    } else {
      type.parts().forEach(part -> collectHeld(part, found));
    }
  }

  /** The same for what Java may pass to the functions inside an argument of this type. */
  private void collectLent(JavaType type, Set<JavaType.Variable> found) {
    type.parts().forEach(part -> collectLent(part, found));
    if (!(type instanceof JavaType.Named named)
        || named.arguments().isEmpty()
        || !opened.add(named.declaration())) {
      return;
    }
    FunctionShape function = FunctionShape.of(type, object);
    if (function != null) {
      for (JavaType parameter : function.parameters()) {
        Mutability afresh = new Mutability(object);
        afresh.isForeignMade = isForeignMade;
        afresh.collectHanded(parameter, found);
      }
      collectLent(function.result(), found);
    } else if (lends(named.declaration())) {
      found.addAll(type.variables());
    }
    opened.remove(named.declaration());
  }

  private Mutability(JavaType object) {
    this.object = object;
  }

  /** Whether it is data with a function inside, to which Java may pass a mutable container. */
  public boolean lends(ClassDeclaration type) {
    Set<JavaType.Variable> found = new HashSet<>();
    componentsOf(type).forEach(component -> collectLent(component, found));
    return !found.isEmpty();
  }

  public boolean mayBeMutable(ClassDeclaration type) {
    if (HOLDERS.contains(type.name().qualifiedName()) || !opened.add(type)) {
      return false;
    }
    Set<JavaType.Variable> found = new HashSet<>();
    componentsOf(type).forEach(component -> collectHeld(component, found));
    opened.remove(type);
    return !found.isEmpty()
        || !SealedTypes.leaves(type).stream().allMatch(ClassDeclaration::isData);
  }

  private static List<JavaType> componentsOf(ClassDeclaration type) {
    return SealedTypes.leaves(type).stream()
        .flatMap(leaf -> leaf.components().stream())
        .map(MemberDeclaration::result)
        .toList();
  }

  /**
   * {@code Optional}, or records in which each type variable is a whole component or a list's
   * element.
   */
  static boolean isOnlyRead(ClassDeclaration type) {
    return type.is("java.util.Optional")
        || type.is("dev.bimorph.Lazy")
        || (SealedTypes.leaves(type).stream()
                .allMatch(
                    leaf ->
                        leaf.sort() == ClassDeclaration.Sort.RECORD
                            && !SealedTypes.fixesAParameter(leaf, type))
            && componentsOf(type).stream().allMatch(component -> onlyHolds(component, type)));
  }

  private static boolean onlyHolds(JavaType component, ClassDeclaration self) {
    if (!(component instanceof JavaType.Named named)) {
      return !(component instanceof JavaType.ArrayOf || component instanceof JavaType.Wildcard);
    }
    boolean isHolder =
        named.declaration().equals(self)
            || HOLDERS.contains(named.declaration().name().qualifiedName());
    return named.arguments().isEmpty()
        || (isHolder && named.arguments().stream().allMatch(argument -> onlyHolds(argument, self)));
  }
}
