package dev.bimorph.processor.classes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Small questions about the compiler's elements. */
public final class Symbols {
  private Symbols() {}

  public static JavaClass classOf(TypeElement type) {
    List<String> names = new ArrayList<>();
    boolean isPublic = true;
    Element outer = type;
    for (; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
      names.add(0, outer.getSimpleName().toString());
      isPublic &= outer.getModifiers().contains(Modifier.PUBLIC);
    }
    return new JavaClass(
        outer instanceof PackageElement home ? home.getQualifiedName().toString() : "",
        List.copyOf(names),
        type.getModifiers().contains(Modifier.FINAL) || type.getKind() == ElementKind.RECORD,
        isPublic,
        outerVariables(type));
  }

  private static List<Integer> outerVariables(TypeElement type) {
    List<Integer> counts = new ArrayList<>();
    for (TypeElement inner = type; isInner(inner); inner = ownerOf(inner)) {
      counts.add(0, ownerOf(inner).getTypeParameters().size());
    }
    return counts.stream().allMatch(count -> count == 0) ? List.of() : counts;
  }

  /** Whether each of its instances has an enclosing one. */
  static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && type.getNestingKind() == NestingKind.MEMBER
        && !isStatic(type)
        && !ownerOf(type).getKind().isInterface();
  }

  public static TypeElement ownerOf(Element member) {
    return (TypeElement) requireNonNull(member.getEnclosingElement());
  }

  static boolean isStatic(Element element) {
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

  /** Whether it is documented with {@code ///}, which came after the Java that we compile for. */
  public static boolean hasMarkdownDoc(Elements elements, Element element) {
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
}
