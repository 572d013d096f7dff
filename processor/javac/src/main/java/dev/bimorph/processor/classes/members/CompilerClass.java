package dev.bimorph.processor.classes.members;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.processor.classes.symbols.AnnotationValues;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class, read from the compiler's element as far as it is asked for. */
final class CompilerClass implements ClassDeclaration {
  private final ClassTable table;
  private final Symbols symbols;
  private final TypeElement element;
  private final JavaClass name;
  private final String qualifiedName;
  private final MemberReader members;
  private final Map<String, List<MemberDeclaration>> methods = new HashMap<>();
  private @Nullable List<JavaType.Variable> parameters;
  private @Nullable List<JavaType.Named> supertypes;
  private @Nullable List<MemberDeclaration> constructors;
  private @Nullable List<MemberDeclaration> components;

  /** The functional method and then those that it overrides; empty for any other class. */
  private @Nullable List<MemberDeclaration> functional;

  CompilerClass(ClassTable table, TypeElement element, JavaClass name) {
    this.table = table;
    this.symbols = table.symbols;
    this.element = element;
    this.name = name;
    this.qualifiedName = name.qualifiedName();
    this.members = new MemberReader(table, this, element);
  }

  @Override
  public JavaClass name() {
    return name;
  }

  @Override
  public boolean is(String other) {
    return qualifiedName.equals(other);
  }

  @Override
  public Sort sort() {
    if (element.getKind().isInterface()) {
      return element.getModifiers().contains(Modifier.SEALED)
          ? Sort.SEALED_INTERFACE
          : Sort.INTERFACE;
    } else if (element.getKind() == ElementKind.CLASS) {
      return element.getModifiers().contains(Modifier.ABSTRACT) ? Sort.ABSTRACT_CLASS : Sort.CLASS;
    }
    return element.getKind() == ElementKind.ENUM ? Sort.ENUM : Sort.RECORD;
  }

  @Override
  public boolean isAccessible() {
    return symbols.isAccessible(element, table.packageName);
  }

  /** The list is known before the bounds are read, since those may lead back here. */
  @Override
  public List<JavaType.Variable> parameters() {
    if (parameters == null) {
      List<JavaType.Variable> own = MemberReader.variablesOf(element);
      List<JavaType.Variable> outer =
          Symbols.isInner(element) ? table.of(Symbols.ownerOf(element)).parameters() : List.of();
      parameters = Stream.concat(outer.stream(), own.stream()).toList();
      for (int i = 0; i < own.size(); i++) {
        own.get(i)
            .boundBy(
                element.getTypeParameters().get(i).getBounds().stream()
                    .map(table::typeOf)
                    .toList());
      }
    }
    return parameters;
  }

  @Override
  public List<JavaType.Named> supertypes() {
    if (supertypes == null) {
      TypeMirror superclass =
          element.getKind().isInterface() ? symbols.object().asType() : element.getSuperclass();
      supertypes =
          Stream.concat(Stream.of(superclass), element.getInterfaces().stream())
              .filter(above -> above.getKind() == TypeKind.DECLARED)
              .map(above -> (JavaType.Named) table.typeOf(above))
              .toList();
    }
    return supertypes;
  }

  @Override
  public List<ClassDeclaration> permitted() {
    return element.getPermittedSubclasses().stream()
        .filter(permitted -> permitted.getKind() == TypeKind.DECLARED)
        .map(permitted -> table.of(Symbols.elementOf(permitted)))
        .toList();
  }

  @Override
  public List<MemberDeclaration> components() {
    if (components == null) {
      components = element.getRecordComponents().stream().map(members::accessor).toList();
    }
    return components;
  }

  @Override
  public List<String> constants() {
    return element.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> constant.getSimpleName().toString())
        .toList();
  }

  @Override
  public List<MemberDeclaration> methods(String method) {
    List<MemberDeclaration> found = methods.get(method);
    if (found == null) {
      found = symbols.methods(element, method).stream().map(members::executable).toList();
      methods.put(method, found);
    }
    return found;
  }

  @Override
  public List<MemberDeclaration> constructors() {
    if (constructors == null) {
      constructors =
          ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
              .map(members::executable)
              .toList();
    }
    return constructors;
  }

  @Override
  public @Nullable MemberDeclaration field(String field) {
    List<VariableElement> found = symbols.fields(element, field);
    return found.size() != 1 || Symbols.isStatic(found.get(0)) ? null : members.field(found.get(0));
  }

  @Override
  public Set<String> memberNames() {
    return element.getEnclosedElements().stream()
        .filter(
            member ->
                member.getKind() == ElementKind.METHOD || member.getKind() == ElementKind.FIELD)
        .filter(
            member -> !Symbols.isStatic(member) && symbols.isAccessible(member, table.packageName))
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  @Override
  public @Nullable MemberDeclaration functionalMethod() {
    return functional().isEmpty() ? null : functional().get(0);
  }

  @Override
  public List<MemberDeclaration> overriddenByFunctionalMethod() {
    return functional().subList(Math.min(1, functional().size()), functional().size());
  }

  private List<MemberDeclaration> functional() {
    if (functional == null) {
      List<ExecutableElement> abstracts = sort() == Sort.INTERFACE ? abstractMethods() : List.of();
      functional =
          abstracts.size() != 1
              ? List.of()
              : withOverridden(abstracts.get(0)).stream().map(members::executable).toList();
    }
    return functional;
  }

  /** JLS 9.8: without the public methods of {@code Object}. */
  private List<ExecutableElement> abstractMethods() {
    return ElementFilter.methodsIn(symbols.elements.getAllMembers(element)).stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .map(method -> method.getSimpleName().toString())
        .distinct()
        .flatMap(method -> symbols.methods(element, method).stream())
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT) && !isOfObject(method))
        .limit(2)
        .toList();
  }

  private boolean isOfObject(ExecutableElement method) {
    return symbols.methods(symbols.object(), method.getSimpleName().toString()).stream()
        .anyMatch(
            other ->
                other.getModifiers().contains(Modifier.PUBLIC)
                    && symbols.types.isSubsignature(
                        (ExecutableType) method.asType(), (ExecutableType) other.asType()));
  }

  private List<ExecutableElement> withOverridden(ExecutableElement method) {
    List<ExecutableElement> all = new ArrayList<>(List.of(method));
    for (ExecutableElement other :
        ElementFilter.methodsIn(symbols.members(element, method.getSimpleName().toString()))) {
      if (!other.equals(method)
          && other.getModifiers().contains(Modifier.ABSTRACT)
          && symbols.types.isSubsignature(
              symbols.asMemberOf(element, method), symbols.asMemberOf(element, other))) {
        all.add(other);
      }
    }
    return all;
  }

  @Override
  public boolean isMarkedFunctional() {
    return element.getKind() == ElementKind.INTERFACE
        && AnnotationValues.on(element, "java.lang.FunctionalInterface") != null;
  }

  @Override
  public String toString() {
    return qualifiedName;
  }
}
