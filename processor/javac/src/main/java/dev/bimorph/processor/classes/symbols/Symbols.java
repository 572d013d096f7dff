package dev.bimorph.processor.classes.symbols;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Classes and their members, indexed for one round: elements go stale after it. */
public final class Symbols {
  public final Elements elements;
  public final Types types;
  private final Map<TypeElement, Map<String, List<Element>>> declared = new HashMap<>();
  private final Map<TypeElement, JavaClass> classes = new HashMap<>();
  private final Map<String, TypeElement> byName = new HashMap<>();

  public Symbols(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  /** A miss costs far less when the module is given. */
  @Nullable TypeElement typeNamed(@Nullable ModuleElement from, String name) {
    return from == null ? elements.getTypeElement(name) : elements.getTypeElement(from, name);
  }

  /** The members of that name, declared or inherited, the nearest first. */
  public List<Element> members(TypeElement type, String name) {
    List<Element> own = declaredIn(type).getOrDefault(name, List.of());
    List<Element> found = new ArrayList<>(own);
    List<TypeMirror> supertypes = new ArrayList<>(List.of(type.getSuperclass()));
    supertypes.addAll(type.getInterfaces());
    for (TypeMirror supertype : supertypes) {
      if (supertype.getKind() == TypeKind.DECLARED) {
        for (Element member : members(elementOf(supertype), name)) {
          if (isInherited(member, type) && !isHidden(member, own) && !found.contains(member)) {
            found.add(member);
          }
        }
      }
    }
    return found;
  }

  /**
   * JLS 8.3 and 8.5: a field hides every inherited field of its name, even if it is private, and so
   * does a class.
   */
  private static boolean isHidden(Element inherited, List<Element> declared) {
    return declared.stream()
        .anyMatch(
            own ->
                (own.getKind().isField() && inherited.getKind().isField())
                    || (own instanceof TypeElement && inherited instanceof TypeElement));
  }

  private boolean isInherited(Element member, TypeElement by) {
    boolean staticInInterface =
        member.getKind() == ElementKind.METHOD
            && isStatic(member)
            && ownerOf(member).getKind().isInterface();
    return !staticInInterface
        && (member.getModifiers().contains(Modifier.PROTECTED) || isVisible(member, packageOf(by)));
  }

  /** More than one is an ambiguity. */
  public List<VariableElement> fields(TypeElement type, String name) {
    List<VariableElement> own =
        ElementFilter.fieldsIn(declaredIn(type).getOrDefault(name, List.of()));
    return own.isEmpty() ? ElementFilter.fieldsIn(members(type, name)) : own.subList(0, 1);
  }

  public TypeElement object() {
    return requireNonNull(elements.getTypeElement("java.lang.Object"));
  }

  /** Whether each of its instances has an enclosing one. */
  public static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getNestingKind() == NestingKind.MEMBER
        && !isStatic(type)
        && !ownerOf(type).getKind().isInterface();
  }

  /** More than one is an ambiguity. */
  List<TypeElement> memberTypes(TypeElement type, String name) {
    return ElementFilter.typesIn(members(type, name));
  }

  /** Without those that another of them overrides or hides. */
  public List<ExecutableElement> methods(TypeElement type, String name) {
    List<Element> members = members(type, name);
    if (type.getKind().isInterface()) {
      members.addAll(members(object(), name));
    }
    List<ExecutableElement> methods = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      if (methods.stream()
          .noneMatch(
              nearer -> types.isSubsignature(asMemberOf(type, nearer), asMemberOf(type, method)))) {
        methods.add(method);
      }
    }
    return methods;
  }

  public ExecutableType asMemberOf(TypeElement type, ExecutableElement method) {
    return (ExecutableType)
        (ownerOf(method).equals(type) || isOfObject(method)
            ? method.asType()
            : types.asMemberOf((DeclaredType) type.asType(), method));
  }

  public static boolean isOfObject(Element member) {
    return ownerOf(member).getQualifiedName().contentEquals("java.lang.Object");
  }

  public Set<String> memberNames(TypeElement type) {
    return declaredIn(type).keySet();
  }

  private Map<String, List<Element>> declaredIn(TypeElement type) {
    Map<String, List<Element>> index = declared.get(type);
    if (index == null) {
      index = new LinkedHashMap<>();
      for (Element member : type.getEnclosedElements()) {
        index
            .computeIfAbsent(member.getSimpleName().toString(), name -> new ArrayList<>(1))
            .add(member);
      }
      declared.put(type, index);
    }
    return index;
  }

  public JavaClass classOf(TypeElement type) {
    JavaClass known = classes.get(type);
    if (known == null) {
      List<String> names = new ArrayList<>();
      boolean isPublic = true;
      for (Element e = type; e instanceof TypeElement; e = e.getEnclosingElement()) {
        names.add(0, e.getSimpleName().toString());
        isPublic &= e.getModifiers().contains(Modifier.PUBLIC);
      }
      boolean isFinal =
          type.getModifiers().contains(Modifier.FINAL) || type.getKind() == ElementKind.RECORD;
      known =
          new JavaClass(
              packageOf(type), List.copyOf(names), isFinal, isPublic, outerVariables(type));
      classes.put(type, known);
      byName.put(known.qualifiedName(), type);
    }
    return known;
  }

  private static List<Integer> outerVariables(TypeElement type) {
    List<Integer> counts = new ArrayList<>();
    for (TypeElement inner = type; isInner(inner); inner = ownerOf(inner)) {
      counts.add(0, ownerOf(inner).getTypeParameters().size());
    }
    return counts.stream().allMatch(count -> count == 0) ? List.of() : counts;
  }

  /** The element that {@link #classOf} has made a name of, or null. */
  @Nullable TypeElement seen(JavaClass name) {
    return byName.get(name.qualifiedName());
  }

  String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  /**
   * Whether a class of its own in {@code packageName} could name a class, or a member of a class
   * that it can name.
   */
  public boolean isAccessible(Element element, String packageName) {
    return isVisible(element, packageName)
        && !(element instanceof TypeElement
            && element.getEnclosingElement() instanceof TypeElement outer
            && !isAccessible(outer, packageName));
  }

  private boolean isVisible(Element element, String packageName) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && packageOf(element).equals(packageName));
  }

  public static TypeElement ownerOf(Element member) {
    return (TypeElement) requireNonNull(member.getEnclosingElement());
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public static TypeElement elementOf(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }

  public static boolean is(TypeMirror type, String className) {
    return type.getKind() == TypeKind.DECLARED
        && elementOf(type).getQualifiedName().contentEquals(className);
  }

  public static boolean isTerm(TypeMirror type) {
    return is(type, "dev.bimorph.Term");
  }

  public @Nullable TypeMirror checkedException(ExecutableElement method) {
    for (TypeMirror thrown : method.getThrownTypes()) {
      if (Stream.of("java.lang.RuntimeException", "java.lang.Error")
          .noneMatch(
              name ->
                  types.isSubtype(
                      thrown, requireNonNull(elements.getTypeElement(name)).asType()))) {
        return thrown;
      }
    }
    return null;
  }

  /** Whether it is documented with {@code ///}, which came after the Java that we compile for. */
  public boolean hasMarkdownDoc(Element element) {
    try {
      return String.valueOf(
              Elements.class
                  .getMethod("getDocCommentKind", Element.class)
                  .invoke(elements, element))
          .equals("END_OF_LINE");
    } catch (ReflectiveOperationException earlierJava) {
      return false;
    }
  }

  /** The packages of the JDK's base module, and those of {@code own} that the compiler has met. */
  Set<String> packagesInReach(@Nullable ModuleElement own) {
    Set<String> packages = packagesExportedBy("java.base");
    for (Element member : own == null ? List.<Element>of() : own.getEnclosedElements()) {
      if (member instanceof PackageElement named && !named.isUnnamed()) {
        packages.add(named.getQualifiedName().toString());
      }
    }
    return packages;
  }

  /** The packages that {@code import module} opens. */
  Set<String> packagesExportedBy(String moduleName) {
    ModuleElement module = elements.getModuleElement(moduleName);
    Set<String> packages = new TreeSet<>();
    for (ModuleElement.Directive directive :
        module == null ? List.<ModuleElement.Directive>of() : module.getDirectives()) {
      if (directive instanceof ModuleElement.ExportsDirective exports
          && exports.getTargetModules() == null) {
        packages.add(exports.getPackage().getQualifiedName().toString());
      } else if (directive instanceof ModuleElement.RequiresDirective requires
          && requires.isTransitive()) {
        packages.addAll(packagesExportedBy(requires.getDependency().getQualifiedName().toString()));
      }
    }
    return packages;
  }
}
