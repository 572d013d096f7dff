package dev.bimorph.processor.classes;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The values written in one annotation, as either compiler gives them. */
public record AnnotationValues(Map<String, Object> values) {
  public static final String TYPED = "dev.bimorph.Typed";
  public static final String UNTYPABLE = "dev.bimorph.Untypable";

  public static @Nullable AnnotationValues on(Element element, String annotationName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Symbols.is(mirror.getAnnotationType(), annotationName)) {
        Map<String, Object> values = new HashMap<>();
        mirror
            .getElementValues()
            .forEach(
                (name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
        return new AnnotationValues(values);
      }
    }
    return null;
  }

  /** A constant of a class that another processor has yet to write reads as an error. */
  public boolean isIncomplete() {
    return values.containsValue("<error>");
  }

  public String text(String name) {
    return values.get(name) instanceof String text ? text : "";
  }

  public int number(String name, int otherwise) {
    return values.get(name) instanceof Integer number ? number : otherwise;
  }

  public boolean flag(String name, boolean otherwise) {
    return values.get(name) instanceof Boolean flag ? flag : otherwise;
  }

  /**
   * The strings, or the names of the enum constants or classes, that an element holds, be it an
   * array or not.
   */
  public List<String> texts(String name) {
    Object value = values.get(name);
    List<String> texts = new ArrayList<>();
    for (Object item :
        value instanceof List<?> list ? list : value == null ? List.of() : List.of(value)) {
      Object plain = item instanceof AnnotationValue wrapped ? wrapped.getValue() : item;
      texts.add(nameOf(plain));
    }
    return texts;
  }

  /** The classes that an element holds. One that does not exist is left to the compiler. */
  public List<JavaClass> classes(String name) {
    Object value = values.get(name);
    if (value == null) {
      return List.of();
    }
    List<JavaClass> classes = new ArrayList<>();
    for (Object item : value instanceof List<?> list ? list : List.of(value)) {
      if ((item instanceof AnnotationValue wrapped ? wrapped.getValue() : item)
              instanceof DeclaredType type
          && type.getKind() == TypeKind.DECLARED) {
        classes.add(Symbols.classOf((TypeElement) type.asElement()));
      }
    }
    return classes.stream().distinct().toList();
  }

  private static String nameOf(Object value) {
    if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    return value instanceof DeclaredType type
        ? ((TypeElement) type.asElement()).getQualifiedName().toString()
        : value.toString();
  }

  public static @Nullable TypeSystem system(String name) {
    for (TypeSystem system : TypeSystem.values()) {
      if (system.name().equals(name)) {
        return system;
      }
    }
    return null;
  }
}
