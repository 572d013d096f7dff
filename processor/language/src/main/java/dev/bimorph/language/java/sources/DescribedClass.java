package dev.bimorph.language.java.sources;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Supertypes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A class that is known by what it declares itself. What it inherits is worked out here. */
public abstract class DescribedClass implements ClassDeclaration {
  /** A method, or a constructor if it is called {@code new}. */
  record Method(
      String name,
      List<JavaType.Variable> variables,
      List<JavaType> parameters,
      JavaType result,
      Set<MemberDeclaration.Trait> traits,
      boolean isStatic,
      boolean isAbstract) {}

  /** A field or a record's component. */
  record Field(String name, JavaType type, boolean isStatic, boolean isFinal) {}

  private record Inherited(MemberDeclaration member, boolean isAbstract) {}

  private final Map<String, List<Inherited>> methods = new HashMap<>();
  private @Nullable List<MemberDeclaration> components;
  private @Nullable List<MemberDeclaration> abstractMethods;

  abstract List<Method> declaredMethods(String name);

  abstract Set<String> declaredMethodNames(boolean withStatic);

  abstract List<Field> declaredFields();

  abstract List<Field> recordComponents();

  abstract List<DescribedClass> memberClasses();

  final @Nullable DescribedClass memberClass(String name) {
    return withSupertypes().stream()
        .flatMap(type -> type.memberClasses().stream())
        .filter(member -> member.name().simpleName().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** Itself first, and each class before those above it. */
  final List<DescribedClass> withSupertypes() {
    Set<DescribedClass> all = new LinkedHashSet<>(List.of(this));
    for (JavaType.Named above : supertypes()) {
      List<DescribedClass> more = ((DescribedClass) above.declaration()).withSupertypes();
      more.forEach(all::remove);
      all.addAll(more);
    }
    return List.copyOf(all);
  }

  @Override
  public boolean isAccessible() {
    return true;
  }

  @Override
  public final List<MemberDeclaration> components() {
    if (components == null) {
      components =
          recordComponents().stream()
              .map(each -> withoutParameters(JavaMember.Invocation.INSTANCE_METHOD, this, each))
              .toList();
    }
    return components;
  }

  @Override
  public final List<MemberDeclaration> methods(String name) {
    return inherited(name).stream().map(Inherited::member).toList();
  }

  /**
   * JLS 8.4.8: a method hides those above it that have its erased parameters, and an interface
   * keeps its static ones.
   */
  private List<Inherited> inherited(String name) {
    List<Inherited> found = methods.get(name);
    if (found == null) {
      Map<List<String>, Inherited> bySignature = new LinkedHashMap<>();
      for (DescribedClass declarer : withSupertypes()) {
        for (Method method : declarer.declaredMethods(name)) {
          if (!method.isStatic() || declarer.equals(this) || !declarer.isInterface()) {
            MemberDeclaration member =
                member(
                    method.isStatic()
                        ? JavaMember.Invocation.STATIC_METHOD
                        : JavaMember.Invocation.INSTANCE_METHOD,
                    declarer,
                    method);
            bySignature.merge(
                erased(member.parameters()),
                new Inherited(member, method.isAbstract()),
                (first, later) ->
                    !isInterface() && first.isAbstract() && !later.isAbstract() ? later : first);
          }
        }
      }
      found = List.copyOf(bySignature.values());
      methods.put(name, found);
    }
    return found;
  }

  private boolean isInterface() {
    return sort() == Sort.INTERFACE || sort() == Sort.SEALED_INTERFACE;
  }

  private static List<String> erased(List<JavaType> types) {
    return types.stream().map(DescribedClass::erased).toList();
  }

  private static String erased(JavaType type) {
    if (type instanceof JavaType.Variable variable) {
      return variable.bounds().isEmpty() ? "java.lang.Object" : erased(variable.bounds().get(0));
    }
    return type instanceof JavaType.Named named
        ? named.declaration().name().qualifiedName()
        : type instanceof JavaType.ArrayOf array ? erased(array.element()) + "[]" : type.toString();
  }

  private Map<JavaType.Variable, JavaType> variablesOf(DescribedClass declarer) {
    JavaType.Named seen = Supertypes.as(ownType(), declarer);
    return seen == null ? new HashMap<>() : seen.substitution();
  }

  private MemberDeclaration member(
      JavaMember.Invocation invocation, DescribedClass declarer, Method method) {
    Map<JavaType.Variable, JavaType> here = variablesOf(declarer);
    List<JavaType.Variable> own =
        method.variables().stream().map(each -> new JavaType.Variable(each.toString())).toList();
    IntStream.range(0, own.size()).forEach(i -> here.put(method.variables().get(i), own.get(i)));
    IntStream.range(0, own.size())
        .forEach(
            i ->
                own.get(i)
                    .boundBy(
                        method.variables().get(i).bounds().stream()
                            .map(bound -> bound.substitute(here))
                            .toList()));
    List<String> names =
        invocation == JavaMember.Invocation.RECORD_CONSTRUCTOR
            ? recordComponents().stream().map(Field::name).toList()
            : IntStream.range(0, method.parameters().size()).mapToObj(i -> "arg" + i).toList();
    return new MemberDeclaration(
        invocation,
        this,
        declarer,
        method.name(),
        own,
        method.parameters().stream().map(type -> type.substitute(here)).toList(),
        method.parameters(),
        names,
        invocation.constructs() ? ownType() : method.result().substitute(here),
        method.traits(),
        Set.of());
  }

  @Override
  public final List<MemberDeclaration> constructors() {
    List<String> canonical =
        sort() == Sort.RECORD
            ? erased(recordComponents().stream().map(Field::type).toList())
            : null;
    return methods
        .computeIfAbsent(
            "new",
            name ->
                declaredMethods(name).stream()
                    .map(
                        each ->
                            new Inherited(
                                member(
                                    erased(each.parameters()).equals(canonical)
                                        ? JavaMember.Invocation.RECORD_CONSTRUCTOR
                                        : JavaMember.Invocation.CONSTRUCTOR,
                                    this,
                                    each),
                                false))
                    .toList())
        .stream()
        .map(Inherited::member)
        .toList();
  }

  @Override
  public final @Nullable MemberDeclaration field(String name) {
    for (DescribedClass declarer : withSupertypes()) {
      for (Field field : declarer.declaredFields()) {
        if (field.name().equals(name)) {
          return field.isStatic()
              ? null
              : withoutParameters(JavaMember.Invocation.INSTANCE_FIELD, declarer, field);
        }
      }
    }
    return null;
  }

  private MemberDeclaration withoutParameters(
      JavaMember.Invocation invocation, DescribedClass declarer, Field field) {
    return new MemberDeclaration(
        invocation,
        this,
        declarer,
        field.name(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        field.type().substitute(variablesOf(declarer)),
        Set.of(MemberDeclaration.Trait.ACCESSIBLE),
        Set.of());
  }

  @Override
  public final Set<String> memberNames() {
    return namesOfMembers(false);
  }

  final Set<String> namesOfMembers(boolean withStatic) {
    Set<String> names = new TreeSet<>(declaredMethodNames(withStatic));
    declaredFields().stream()
        .filter(field -> withStatic || !field.isStatic())
        .forEach(field -> names.add(field.name()));
    return names;
  }

  @Override
  public final @Nullable MemberDeclaration functionalMethod() {
    if (abstractMethods == null) {
      List<DescribedClass> all = sort() == Sort.INTERFACE ? withSupertypes() : List.of();
      abstractMethods =
          all.stream()
              .flatMap(type -> type.declaredMethodNames(false).stream())
              .distinct()
              .flatMap(name -> inherited(name).stream())
              .filter(method -> method.isAbstract() && !isOfObject(method.member()))
              .map(Inherited::member)
              .limit(2)
              .toList();
    }
    return abstractMethods.size() == 1 ? abstractMethods.get(0) : null;
  }

  /** JLS 9.8: an interface may repeat the public methods of {@code Object}. */
  private static boolean isOfObject(MemberDeclaration method) {
    return method.name().equals("equals")
        ? erased(method.parameters()).equals(List.of("java.lang.Object"))
        : method.parameters().isEmpty() && Set.of("hashCode", "toString").contains(method.name());
  }

  /** Only generated code needs these, for its bridges. */
  @Override
  public final List<MemberDeclaration> overriddenByFunctionalMethod() {
    return List.of();
  }

  @Override
  public final String toString() {
    return name().qualifiedName();
  }
}
