package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.DescribedClass;
import dev.bimorph.language.java.rules.Descriptions;
import dev.bimorph.language.java.rules.Descriptions.Field;
import dev.bimorph.language.java.rules.Descriptions.Method;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class as reflection describes it. A term counts as standing in the package of every class that
 * is not the JDK's, and can use such a class even if it is private, as a test's records often are.
 */
final class ReflectedClass extends DescribedClass {
  private final ReflectedClasses all;
  private final Class<?> type;
  private final JavaClass name;
  private @Nullable List<JavaType.Named> supertypes;
  private @Nullable List<ClassDeclaration> declaredClasses;

  ReflectedClass(ReflectedClasses all, Class<?> type) {
    this.all = all;
    this.type = type;
    Deque<String> names = new ArrayDeque<>();
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      names.push(outer.getSimpleName());
    }
    this.name =
        new JavaClass(
            type.getPackageName(), List.copyOf(names), Modifier.isFinal(type.getModifiers()), true);
  }

  Class<?> type() {
    return type;
  }

  @Override
  public JavaClass name() {
    return name;
  }

  @Override
  public Sort sort() {
    if (type.isInterface()) {
      return type.isSealed() ? Sort.SEALED_INTERFACE : Sort.INTERFACE;
    }
    return type.isEnum()
        ? Sort.ENUM
        : type.isRecord()
            ? Sort.RECORD
            : Modifier.isAbstract(type.getModifiers()) ? Sort.ABSTRACT_CLASS : Sort.CLASS;
  }

  @Override
  protected boolean isInPackageOfTerm() {
    return type.getClassLoader() != null && !name.packageName().startsWith("java");
  }

  @Override
  protected Set<Descriptions.Modifier> modifiers() {
    return Modifier.isPublic(type.getModifiers()) ? Set.of(Descriptions.Modifier.PUBLIC) : Set.of();
  }

  @Override
  public @Nullable ClassDeclaration outer() {
    return type.getDeclaringClass() == null ? null : all.of(type.getDeclaringClass());
  }

  @Override
  public List<JavaType.Variable> parameters() {
    return Arrays.stream(type.getTypeParameters()).map(all::variable).toList();
  }

  @Override
  public List<JavaType.Named> supertypes() {
    if (supertypes == null) {
      supertypes =
          Stream.concat(
                  Stream.ofNullable(
                      type.isInterface() ? Object.class : type.getGenericSuperclass()),
                  Arrays.stream(type.getGenericInterfaces()))
              .map(above -> (JavaType.Named) all.typeOf(above))
              .toList();
    }
    return supertypes;
  }

  @Override
  public List<ClassDeclaration> permitted() {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).<ClassDeclaration>map(all::of).toList()
        : List.of();
  }

  @Override
  public List<String> constants() {
    return Arrays.stream(type.getDeclaredFields())
        .filter(java.lang.reflect.Field::isEnumConstant)
        .map(Member::getName)
        .toList();
  }

  @Override
  public boolean isMarkedFunctional() {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  private Set<Descriptions.Modifier> modifiersOf(Member member) {
    return Descriptions.modifiers(List.of(Modifier.toString(member.getModifiers()).split(" ", -1)));
  }

  /** Reflection lists members in any order, which must not reach a message. */
  @Override
  protected List<Method> declaredMethods(String wanted) {
    Stream<Executable> members =
        wanted.equals("new")
            ? Arrays.stream(type.getDeclaredConstructors())
            : Arrays.<Executable>stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(wanted));
    return members
        .filter(member -> !member.isSynthetic())
        .sorted(
            Comparator.comparingInt(Executable::getParameterCount)
                .thenComparing(Executable::toString))
        .map(member -> method(wanted, member))
        .toList();
  }

  private Method method(String called, Executable member) {
    Set<Descriptions.Modifier> modifiers = modifiersOf(member);
    if (member.isVarArgs()) {
      modifiers.add(Descriptions.Modifier.VARARGS);
    }
    boolean isCanonical =
        type.isRecord()
            && called.equals("new")
            && Arrays.equals(
                member.getParameterTypes(),
                Arrays.stream(type.getRecordComponents())
                    .map(java.lang.reflect.RecordComponent::getType)
                    .toArray());
    if (isCanonical) {
      modifiers.remove(Descriptions.Modifier.PRIVATE); // It is as private as its record.
    }
    // Some compilers write no generic signature for a compact constructor.
    return new Method(
        called,
        modifiers,
        Arrays.stream(member.getTypeParameters()).map(all::variable).toList(),
        isCanonical
            ? recordComponents().stream().map(Field::type).toList()
            : all.typesOf(member.getGenericParameterTypes()),
        member instanceof java.lang.reflect.Method method
            ? all.typeOf(method.getGenericReturnType())
            : ownType(),
        all.typesOf(member.getGenericExceptionTypes()),
        Set.of());
  }

  @Override
  protected @Nullable Field declaredField(String wanted) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> field.getName().equals(wanted) && !field.isSynthetic())
        .map(
            field ->
                new Field(wanted, modifiersOf(field), all.typeOf(field.getGenericType()), null))
        .findAny()
        .orElse(null);
  }

  @Override
  public Set<String> declaredNames() {
    return Stream.<Member>concat(
            Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredFields()))
        .filter(member -> !member.isSynthetic())
        .map(Member::getName)
        .collect(
            Collectors.toCollection(
                () ->
                    new TreeSet<>(
                        declaredClasses().stream()
                            .map(each -> each.name().simpleName())
                            .toList())));
  }

  @Override
  protected List<Field> recordComponents() {
    return type.isRecord()
        ? Arrays.stream(type.getRecordComponents())
            .map(
                component ->
                    new Field(
                        component.getName(),
                        Set.of(Descriptions.Modifier.PUBLIC),
                        all.typeOf(component.getGenericType()),
                        null))
            .toList()
        : List.of();
  }

  @Override
  public List<ClassDeclaration> declaredClasses() {
    if (declaredClasses == null) {
      declaredClasses =
          Arrays.stream(type.getDeclaredClasses())
              .sorted(Comparator.comparing(Class::getName))
              .map(all::of)
              .toList();
    }
    return declaredClasses;
  }
}
