package dev.bimorph.processor.classes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.DescribedClass;
import dev.bimorph.language.java.rules.Descriptions;
import dev.bimorph.language.java.rules.Descriptions.Field;
import dev.bimorph.language.java.rules.Descriptions.Method;
import dev.bimorph.language.java.rules.Descriptions.Modifier;
import dev.bimorph.language.messages.UnusableClass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class as the compiler's element describes it, read only as far as it is asked for. */
public final class CompilerClass extends DescribedClass {
  private final CompilerClasses all;
  private final TypeElement element;
  private final JavaClass name;
  private final String qualifiedName;
  private @Nullable Map<String, List<Element>> members;
  private @Nullable List<JavaType.Variable> parameters;
  private @Nullable List<JavaType.Named> supertypes;
  private @Nullable List<ClassDeclaration> declaredClasses;

  CompilerClass(CompilerClasses all, TypeElement element, JavaClass name) {
    this.all = all;
    this.element = element;
    this.name = name;
    this.qualifiedName = name.qualifiedName();
  }

  public TypeElement element() {
    return element;
  }

  /** The field of that name that it declares itself, or null. */
  public @Nullable VariableElement fieldElement(String field) {
    List<VariableElement> found = ElementFilter.fieldsIn(members().getOrDefault(field, List.of()));
    return found.isEmpty() ? null : found.get(0);
  }

  private Map<String, List<Element>> members() {
    if (members == null) {
      members = new LinkedHashMap<>();
      for (Element member : element.getEnclosedElements()) {
        members
            .computeIfAbsent(member.getSimpleName().toString(), key -> new ArrayList<>(1))
            .add(member);
      }
    }
    return members;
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
      return element.getModifiers().contains(javax.lang.model.element.Modifier.SEALED)
          ? Sort.SEALED_INTERFACE
          : Sort.INTERFACE;
    } else if (element.getKind() == ElementKind.CLASS) {
      return modifiers().contains(Modifier.ABSTRACT) ? Sort.ABSTRACT_CLASS : Sort.CLASS;
    }
    return element.getKind() == ElementKind.ENUM ? Sort.ENUM : Sort.RECORD;
  }

  @Override
  protected Set<Modifier> modifiers() {
    return Descriptions.modifiers(element.getModifiers());
  }

  @Override
  protected boolean isInPackageOfTerm() {
    return name.packageName().equals(all.packageName);
  }

  @Override
  protected boolean isInner() {
    return Symbols.isInner(element);
  }

  @Override
  public @Nullable ClassDeclaration outer() {
    return element.getEnclosingElement() instanceof TypeElement outer ? all.of(outer) : null;
  }

  /** The list is known before the bounds are read, since those may lead back here. */
  @Override
  public List<JavaType.Variable> parameters() {
    if (parameters == null) {
      List<JavaType.Variable> own = variablesOf(element);
      List<JavaType.Variable> outer = isInner() ? requireNonNull(outer()).parameters() : List.of();
      parameters = Stream.concat(outer.stream(), own.stream()).toList();
      bound(own, element);
    }
    return parameters;
  }

  private static List<JavaType.Variable> variablesOf(Parameterizable generic) {
    return generic.getTypeParameters().stream()
        .map(each -> new JavaType.Variable(each.getSimpleName().toString()))
        .toList();
  }

  private void bound(List<JavaType.Variable> variables, Parameterizable generic) {
    for (int i = 0; i < variables.size(); i++) {
      variables.get(i).boundBy(typesOf(generic.getTypeParameters().get(i).getBounds(), variables));
    }
  }

  private List<JavaType> typesOf(List<? extends TypeMirror> types, List<JavaType.Variable> own) {
    return types.stream().map(type -> all.typeOf(type, own)).toList();
  }

  @Override
  public List<JavaType.Named> supertypes() {
    if (supertypes == null) {
      List<JavaType.Named> found = new ArrayList<>();
      for (TypeMirror above :
          Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
              .toList()) {
        all.missing.requireRelative(element, above);
        if (above.getKind() == TypeKind.DECLARED) {
          JavaType.Named named = (JavaType.Named) all.typeOf(above);
          all.missing.await(element, named);
          found.add(named);
        }
      }
      if (element.getSuperclass().getKind() != TypeKind.DECLARED && !is("java.lang.Object")) {
        found.add(requireNonNull(all.find(JavaClass.of(Object.class))).ownType());
      }
      supertypes = found;
    }
    return supertypes;
  }

  @Override
  public List<ClassDeclaration> permitted() {
    element.getPermittedSubclasses().forEach(each -> all.missing.requireRelative(element, each));
    return element.getPermittedSubclasses().stream()
        .filter(permitted -> permitted.getKind() == TypeKind.DECLARED)
        .<ClassDeclaration>map(permitted -> all.of(Symbols.elementOf(permitted)))
        .toList();
  }

  @Override
  public List<String> constants() {
    return element.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .map(constant -> constant.getSimpleName().toString())
        .toList();
  }

  @Override
  public boolean isMarkedFunctional() {
    return element.getKind() == ElementKind.INTERFACE
        && AnnotationValues.on(element, "java.lang.FunctionalInterface") != null;
  }

  @Override
  public Set<String> declaredNames() {
    return members().keySet();
  }

  @Override
  public List<ClassDeclaration> declaredClasses() {
    if (declaredClasses == null) {
      declaredClasses =
          ElementFilter.typesIn(element.getEnclosedElements()).stream()
              .<ClassDeclaration>map(all::of)
              .toList();
    }
    return declaredClasses;
  }

  @Override
  protected List<Field> recordComponents() {
    return element.getRecordComponents().stream()
        .map(
            each ->
                new Field(
                    each.getSimpleName().toString(),
                    Set.of(Modifier.PUBLIC),
                    all.typeOf(each.asType()),
                    null))
        .toList();
  }

  /**
   * Asking for a value makes javac attribute the initialiser, so it is asked only where one can be.
   */
  @Override
  protected @Nullable Field declaredField(String wanted) {
    VariableElement field = fieldElement(wanted);
    if (field == null) {
      return null;
    }
    JavaType type = all.typeOf(field.asType());
    boolean mayBeConstant = type instanceof JavaType.Primitive || type.is("java.lang.String");
    return new Field(
        wanted,
        Descriptions.modifiers(field.getModifiers()),
        type,
        mayBeConstant ? field.getConstantValue() : null);
  }

  @Override
  protected List<Method> declaredMethods(String wanted) {
    List<ExecutableElement> found =
        wanted.equals("new")
            ? ElementFilter.constructorsIn(element.getEnclosedElements())
            : ElementFilter.methodsIn(members().getOrDefault(wanted, List.of()));
    if (!found.isEmpty() && found.stream().allMatch(all.missing::isDisabledPreview)) {
      throw UnusableClass.preview(name.nestedName() + "." + wanted);
    }
    List<Method> methods =
        found.stream()
            .filter(method -> !all.missing.isDisabledPreview(method))
            .map(method -> method(wanted, method))
            .toList();
    methods.forEach(each -> each.parameters().forEach(type -> all.missing.await(element, type)));
    return methods;
  }

  private Method method(String called, ExecutableElement method) {
    List<JavaType.Variable> variables = variablesOf(method);
    bound(variables, method);
    Set<Modifier> modifiers = Descriptions.modifiers(method.getModifiers());
    if (method.isVarArgs()) {
      modifiers.add(Modifier.VARARGS);
    }
    List<? extends VariableElement> taken = method.getParameters();
    return new Method(
        called,
        modifiers,
        variables,
        typesOf(taken.stream().map(Element::asType).toList(), variables),
        all.typeOf(method.getReturnType(), variables),
        typesOf(method.getThrownTypes(), variables),
        IntStream.range(0, taken.size())
            .filter(i -> acceptsNull(method, i))
            .boxed()
            .collect(Collectors.toSet()));
  }

  /**
   * The mark on a record's component counts for its constructor, even if that is written without
   * it.
   */
  private boolean acceptsNull(ExecutableElement method, int index) {
    List<? extends Element> components = element.getRecordComponents();
    return isMarkedNullable(method.getParameters().get(index))
        || (method.getKind() == ElementKind.CONSTRUCTOR
            && components.size() == method.getParameters().size()
            && isMarkedNullable(components.get(index)));
  }

  /** Each library has its own annotation for this, so only the simple name counts. */
  private static boolean isMarkedNullable(Element declared) {
    return Stream.concat(
            declared.getAnnotationMirrors().stream(),
            declared.asType().getAnnotationMirrors().stream())
        .map(mirror -> mirror.getAnnotationType().asElement().getSimpleName().toString())
        .anyMatch(mark -> mark.equals("Nullable") || mark.equals("CheckForNull"));
  }
}
