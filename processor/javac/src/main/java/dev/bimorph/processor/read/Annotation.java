package dev.bimorph.processor.read;

import dev.bimorph.TypeSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The values written in one annotation, as either compiler gives them. */
record Annotation(Map<String, Object> values) {
  static final String TYPED = "dev.bimorph.Typed";
  static final String UNTYPABLE = "dev.bimorph.Untypable";

  static @Nullable Annotation on(Element element, String annotationName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Symbols.is(mirror.getAnnotationType(), annotationName)) {
        Map<String, Object> values = new HashMap<>();
        mirror
            .getElementValues()
            .forEach(
                (name, value) -> values.put(name.getSimpleName().toString(), value.getValue()));
        return new Annotation(values);
      }
    }
    return null;
  }

  /** A constant of a class that another processor has yet to write reads as an error. */
  boolean isIncomplete() {
    return values.containsValue("<error>");
  }

  String text(String name) {
    return values.get(name) instanceof String text ? text : "";
  }

  int number(String name, int otherwise) {
    return values.get(name) instanceof Integer number ? number : otherwise;
  }

  boolean flag(String name, boolean otherwise) {
    return values.get(name) instanceof Boolean flag ? flag : otherwise;
  }

  /** The strings or enum constants' names that an element holds, be it an array or not. */
  List<String> texts(String name) {
    Object value = values.get(name);
    List<String> texts = new ArrayList<>();
    for (Object item :
        value instanceof List<?> list ? list : value == null ? List.of() : List.of(value)) {
      Object plain = item instanceof AnnotationValue wrapped ? wrapped.getValue() : item;
      texts.add(
          plain instanceof VariableElement constant
              ? constant.getSimpleName().toString()
              : plain.toString());
    }
    return texts;
  }

  static @Nullable TypeSystem system(String name) {
    for (TypeSystem system : TypeSystem.values()) {
      if (system.name().equals(name)) {
        return system;
      }
    }
    return null;
  }
}
