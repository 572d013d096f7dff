package dev.bimorph.processor.classes;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @Typed} and {@code @Untypable} say of a field. Each attribute on it overrides its
 * class's.
 */
public final class Attributes {
  private final @Nullable AnnotationValues onClass;
  private final @Nullable AnnotationValues onField;
  private final @Nullable AnnotationValues untypable;
  private final VariableElement field;

  public Attributes(VariableElement field) {
    this.field = field;
    this.onClass = AnnotationValues.on(Symbols.ownerOf(field), AnnotationValues.TYPED);
    this.onField = AnnotationValues.on(field, AnnotationValues.TYPED);
    this.untypable = AnnotationValues.on(field, AnnotationValues.UNTYPABLE);
  }

  public static String interfaceName(TypeElement owner, JavaClass source) {
    AnnotationValues typed = AnnotationValues.on(owner, AnnotationValues.TYPED);
    return typed == null || typed.text("name").isEmpty()
        ? TermClass.defaultInterfaceName(source)
        : typed.text("name");
  }

  public boolean isOnField() {
    return onField != null || untypable != null;
  }

  public boolean hasTheFormOfADefinition() {
    return Symbols.isTerm(field.asType())
        && Symbols.isStatic(field)
        && field.getModifiers().contains(Modifier.FINAL);
  }

  public boolean isDefinition() {
    return hasTheFormOfADefinition() && (onClass != null || isOnField());
  }

  public boolean isExported() {
    return inForce("export").flag("export", true)
        && !field.getModifiers().contains(Modifier.PRIVATE);
  }

  public boolean isIncomplete() {
    return (onClass != null && onClass.isIncomplete())
        || (onField != null && onField.isIncomplete());
  }

  public boolean declaresTypeOnField() {
    return onField != null && onField.values().containsKey("type");
  }

  public String declaredType() {
    return inForce("type").text("type");
  }

  public Settings settings() {
    List<TypeSystem> chosen = systems(inForce("system").texts("system"));
    TypeSystem system = chosen.isEmpty() ? TypeSystem.BR : chosen.get(0);
    List<TypeSystem> in = untypable == null ? List.of() : systems(untypable.texts("in"));
    return new Settings(
        system,
        inForce("iterations").number("iterations", Settings.DEFAULT_ITERATIONS),
        inForce("imperative").flag("imperative", false),
        onField == null ? "" : onField.text("name"),
        inForce("arity").number("arity", -1),
        isExported(),
        untypable != null && in.isEmpty() ? List.of(system) : in,
        inForce("throwing").classes("throwing"));
  }

  private static List<TypeSystem> systems(List<String> names) {
    List<TypeSystem> systems = new ArrayList<>();
    for (String name : names) {
      TypeSystem system = AnnotationValues.system(name);
      if (system != null) {
        systems.add(system);
      }
    }
    return systems;
  }

  private AnnotationValues inForce(String attribute) {
    if (onField != null && onField.values().containsKey(attribute)) {
      return onField;
    }
    return onClass != null ? onClass : new AnnotationValues(Map.of());
  }
}
