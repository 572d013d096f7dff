package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class as reflection describes it. A term sees its public members, and the caller's own that are
 * not private.
 */
final class ReflectedClass extends DescribedClass {
  private final ReflectedClasses all;
  private final Class<?> type;
  private final JavaClass name;
  private @Nullable List<JavaType.Named> supertypes;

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

  private boolean isOfTheJdk() {
    return type.getClassLoader() == null || name.packageName().startsWith("java");
  }

  @Override
  public boolean isAccessible() {
    return Modifier.isPublic(type.getModifiers()) || !isOfTheJdk();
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

  private boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (Modifier.isPublic(member.getModifiers())
            || (!isOfTheJdk()
                && (!Modifier.isPrivate(member.getModifiers())
                    || (type.isRecord() && member instanceof Executable))));
  }

  /** Reflection lists members in any order, which must not reach a message. */
  @Override
  List<Method> declaredMethods(String wanted) {
    Stream<Executable> members =
        wanted.equals("new")
            ? Arrays.stream(type.getDeclaredConstructors())
            : Arrays.<Executable>stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(wanted));
    return members
        .filter(this::isVisible)
        .sorted(
            Comparator.comparingInt(Executable::getParameterCount)
                .thenComparing(Executable::toString))
        .map(member -> method(wanted, member))
        .toList();
  }

  private Method method(String called, Executable member) {
    Set<MemberDeclaration.Trait> traits = EnumSet.of(MemberDeclaration.Trait.ACCESSIBLE);
    if (member.isVarArgs()) {
      traits.add(MemberDeclaration.Trait.VARARGS);
    }
    if (Arrays.stream(member.getExceptionTypes())
        .anyMatch(
            thrown ->
                !RuntimeException.class.isAssignableFrom(thrown)
                    && !Error.class.isAssignableFrom(thrown))) {
      traits.add(MemberDeclaration.Trait.THROWS_CHECKED);
    }
    // Some compilers write no generic signature for a compact constructor.
    boolean isCanonical =
        type.isRecord()
            && called.equals("new")
            && Arrays.equals(
                member.getParameterTypes(),
                Arrays.stream(type.getRecordComponents())
                    .map(java.lang.reflect.RecordComponent::getType)
                    .toArray());
    return new Method(
        called,
        Arrays.stream(member.getTypeParameters()).map(all::variable).toList(),
        isCanonical
            ? recordComponents().stream().map(Field::type).toList()
            : all.typesOf(member.getGenericParameterTypes()),
        member instanceof java.lang.reflect.Method method
            ? all.typeOf(method.getGenericReturnType())
            : ownType(),
        traits,
        Modifier.isStatic(member.getModifiers()),
        Modifier.isAbstract(member.getModifiers()));
  }

  @Override
  Set<String> declaredMethodNames(boolean withStatic) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(
            method ->
                isVisible(method) && (withStatic || !Modifier.isStatic(method.getModifiers())))
        .map(Member::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  List<Field> declaredFields() {
    return Arrays.stream(type.getDeclaredFields())
        .filter(this::isVisible)
        .map(
            field ->
                new Field(
                    field.getName(),
                    all.typeOf(field.getGenericType()),
                    Modifier.isStatic(field.getModifiers()),
                    Modifier.isFinal(field.getModifiers())))
        .toList();
  }

  @Override
  List<Field> recordComponents() {
    return type.isRecord()
        ? Arrays.stream(type.getRecordComponents())
            .map(
                component ->
                    new Field(
                        component.getName(), all.typeOf(component.getGenericType()), false, true))
            .toList()
        : List.of();
  }

  @Override
  List<DescribedClass> memberClasses() {
    return Arrays.stream(type.getDeclaredClasses())
        .sorted(Comparator.comparing(Class::getName))
        .map(all::of)
        .toList();
  }
}
