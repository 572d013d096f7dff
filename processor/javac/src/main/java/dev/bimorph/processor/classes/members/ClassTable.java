package dev.bimorph.processor.classes.members;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The declarations of Java's classes, as generated code in one package sees them. */
public final class ClassTable {
  final Symbols symbols;
  final String packageName;
  private final Map<JavaClass, CompilerClass> classes = new HashMap<>();

  public ClassTable(Symbols symbols, String packageName) {
    this.symbols = symbols;
    this.packageName = packageName;
  }

  public ClassDeclaration of(TypeElement type) {
    return classes.computeIfAbsent(
        symbols.classOf(type), name -> new CompilerClass(this, type, name));
  }

  /** A class that has been asked for before, or null. */
  public @Nullable ClassDeclaration known(JavaClass name) {
    return classes.get(name);
  }

  /** A type that has no variable of a method. */
  public JavaType typeOf(TypeMirror type) {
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
