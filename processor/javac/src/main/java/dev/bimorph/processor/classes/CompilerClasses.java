package dev.bimorph.processor.classes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.messages.UnusableClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's classes as the terms of one package see them. It lasts for one round, as elements
 * do.
 */
public final class CompilerClasses implements ClassSource {
  final String packageName;
  final MissingClasses missing;
  private final Elements elements;
  private final @Nullable ModuleElement module;
  private final Map<JavaClass, CompilerClass> classes = new HashMap<>();
  private final Map<TypeElement, CompilerClass> byElement = new HashMap<>();

  CompilerClasses(Elements elements, PackageElement home, MissingClasses missing) {
    this.missing = missing;
    this.elements = elements;
    this.module = elements.getModuleOf(home);
    this.packageName = home.getQualifiedName().toString();
  }

  public CompilerClass of(TypeElement type) {
    return byElement.computeIfAbsent(
        type,
        key ->
            classes.computeIfAbsent(
                Symbols.classOf(type), name -> new CompilerClass(this, type, name)));
  }

  /** A class by its canonical name. A miss costs far less when the module is given. */
  public @Nullable TypeElement qualified(String name) {
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  @Override
  public @Nullable ClassDeclaration find(String inPackage, String simpleName) {
    TypeElement type = qualified(inPackage.isEmpty() ? simpleName : inPackage + "." + simpleName);
    if (type != null && missing.isDisabledPreview(type)) {
      throw UnusableClass.preview(simpleName);
    }
    return type == null ? null : of(type);
  }

  /**
   * A signature may mention a class of a module that ours does not read, which has no name here.
   */
  @Override
  public @Nullable ClassDeclaration find(JavaClass name) {
    return classes.containsKey(name)
        ? classes.get(name)
        : find(name.packageName(), name.nestedName());
  }

  @Override
  public List<ClassDeclaration> classesIn(String inPackage) {
    if (inPackage.startsWith("java.")) {
      return JdkPackages.topLevelNamesIn(inPackage).stream()
          .map(name -> qualified(inPackage + "." + name))
          .filter(type -> type != null && !missing.isDisabledPreview(type))
          .<ClassDeclaration>map(this::of)
          .toList();
    }
    PackageElement found =
        module == null
            ? elements.getPackageElement(inPackage)
            : elements.getPackageElement(module, inPackage);
    return found == null
        ? List.of()
        : ElementFilter.typesIn(found.getEnclosedElements()).stream()
            .<ClassDeclaration>map(this::of)
            .toList();
  }

  /** Those of the JDK's base module, and those of our own that the compiler has met. */
  @Override
  public Set<String> packagesInReach() {
    Set<String> packages = packagesExportedBy("java.base");
    for (Element member : module == null ? List.<Element>of() : module.getEnclosedElements()) {
      if (member instanceof PackageElement named && !named.isUnnamed()) {
        packages.add(named.getQualifiedName().toString());
      }
    }
    return packages;
  }

  /** The packages that {@code import module} opens. */
  Set<String> packagesExportedBy(String moduleName) {
    ModuleElement named = elements.getModuleElement(moduleName);
    Set<String> packages = new TreeSet<>();
    for (ModuleElement.Directive directive :
        named == null ? List.<ModuleElement.Directive>of() : named.getDirectives()) {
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

  /** A type that has no variable of a method. */
  JavaType typeOf(TypeMirror type) {
    return typeOf(type, List.of());
  }

  /** {@code own} are the variables of the method that the type stands in. */
  JavaType typeOf(TypeMirror type, List<JavaType.Variable> own) {
    return switch (type.getKind()) {
      case VOID -> new JavaType.Primitive(Head.UNIT);
      case BOOLEAN -> new JavaType.Primitive(Head.BOOL);
      case INT, LONG, DOUBLE, CHAR, FLOAT, SHORT, BYTE ->
          new JavaType.Primitive(
              requireNonNull(Head.scalar(type.getKind().name().toLowerCase(Locale.ROOT))));
      case ARRAY -> new JavaType.ArrayOf(typeOf(((ArrayType) type).getComponentType(), own));
      case WILDCARD -> wildcard((WildcardType) type, own);
      case TYPEVAR -> variable((TypeParameterElement) ((TypeVariable) type).asElement(), own);
      case DECLARED -> named((DeclaredType) type, own);
      default -> new JavaType.Missing(type.toString());
    };
  }

  private JavaType wildcard(WildcardType type, List<JavaType.Variable> own) {
    return new JavaType.Wildcard(
        type.getExtendsBound() == null ? null : typeOf(type.getExtendsBound(), own),
        type.getSuperBound() == null ? null : typeOf(type.getSuperBound(), own));
  }

  /**
   * By name, since the compiler makes the elements anew in each round. An inner class's own come
   * last.
   */
  private JavaType variable(TypeParameterElement element, List<JavaType.Variable> own) {
    List<JavaType.Variable> all =
        element.getGenericElement() instanceof TypeElement type ? of(type).parameters() : own;
    for (int i = all.size() - 1; i >= 0; i--) {
      if (element.getSimpleName().contentEquals(all.get(i).toString())) {
        return all.get(i);
      }
    }
    return new JavaType.Missing(element.toString());
  }

  private JavaType named(DeclaredType type, List<JavaType.Variable> own) {
    TypeElement element = Symbols.elementOf(type);
    List<JavaType> arguments = new ArrayList<>();
    if (Symbols.isInner(element) && type.getEnclosingType().getKind() == TypeKind.DECLARED) {
      arguments.addAll(typeOf(type.getEnclosingType(), own).parts());
    }
    type.getTypeArguments().forEach(argument -> arguments.add(typeOf(argument, own)));
    ClassDeclaration declaration = of(element);
    return new JavaType.Named(
        declaration, arguments.size() == declaration.parameters().size() ? arguments : List.of());
  }
}
