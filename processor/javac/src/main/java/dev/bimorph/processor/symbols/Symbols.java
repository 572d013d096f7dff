package dev.bimorph.processor.symbols;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.types.JavaClass;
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
    List<Element> found = new ArrayList<>(declaredIn(type).getOrDefault(name, List.of()));
    List<TypeMirror> supertypes = new ArrayList<>(List.of(type.getSuperclass()));
    supertypes.addAll(type.getInterfaces());
    for (TypeMirror supertype : supertypes) {
      if (supertype.getKind() == TypeKind.DECLARED) {
        for (Element member : members(elementOf(supertype), name)) {
          if (isInherited(member, type) && !found.contains(member)) {
            found.add(member);
          }
        }
      }
    }
    return found;
  }

  private boolean isInherited(Element member, TypeElement by) {
    boolean staticInInterface =
        member.getKind() == ElementKind.METHOD
            && isStatic(member)
            && ownerOf(member).getKind().isInterface();
    return !staticInInterface
        && (member.getModifiers().contains(Modifier.PROTECTED) || isVisible(member, packageOf(by)));
  }

  public @Nullable VariableElement field(TypeElement type, String name) {
    VariableElement own = firstField(declaredIn(type).getOrDefault(name, List.of()));
    return own != null ? own : firstField(members(type, name));
  }

  private static @Nullable VariableElement firstField(List<Element> members) {
    for (Element member : members) {
      if (member.getKind().isField()) {
        return (VariableElement) member;
      }
    }
    return null;
  }

  @Nullable TypeElement memberType(TypeElement type, String name) {
    for (Element member : members(type, name)) {
      if (member instanceof TypeElement nested) {
        return nested;
      }
    }
    return null;
  }

  /** Without those that another of them overrides or hides. */
  public List<ExecutableElement> methods(TypeElement type, String name) {
    List<Element> members = members(type, name);
    if (type.getKind().isInterface()) {
      members.addAll(members(requireNonNull(elements.getTypeElement("java.lang.Object")), name));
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
      known = new JavaClass(packageOf(type), List.copyOf(names), isFinal, isPublic);
      classes.put(type, known);
      byName.put(known.qualifiedName(), type);
    }
    return known;
  }

  /** The element that {@link #classOf} has made a name of. */
  public TypeElement elementOf(JavaClass name) {
    return requireNonNull(byName.get(name.qualifiedName()));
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
