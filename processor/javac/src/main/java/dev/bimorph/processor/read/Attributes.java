package dev.bimorph.processor.read;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.types.JavaClass;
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
final class Attributes {
  private final @Nullable Annotation onClass;
  private final @Nullable Annotation onField;
  private final @Nullable Annotation untypable;
  private final VariableElement field;

  Attributes(VariableElement field) {
    this.field = field;
    this.onClass = Annotation.on(Symbols.ownerOf(field), Annotation.TYPED);
    this.onField = Annotation.on(field, Annotation.TYPED);
    this.untypable = Annotation.on(field, Annotation.UNTYPABLE);
  }

  static String interfaceName(TypeElement owner, JavaClass source) {
    Annotation typed = Annotation.on(owner, Annotation.TYPED);
    return typed == null || typed.text("name").isEmpty()
        ? TermClass.defaultInterfaceName(source)
        : typed.text("name");
  }

  boolean isOnField() {
    return onField != null || untypable != null;
  }

  boolean hasTheFormOfADefinition() {
    return Symbols.isTerm(field.asType())
        && Symbols.isStatic(field)
        && field.getModifiers().contains(Modifier.FINAL);
  }

  boolean isDefinition() {
    return hasTheFormOfADefinition() && (onClass != null || isOnField());
  }

  boolean isExported() {
    return inForce("export").flag("export", true)
        && !field.getModifiers().contains(Modifier.PRIVATE);
  }

  boolean isIncomplete() {
    return (onClass != null && onClass.isIncomplete())
        || (onField != null && onField.isIncomplete());
  }

  boolean declaresTypeOnField() {
    return onField != null && onField.values().containsKey("type");
  }

  String declaredType() {
    return inForce("type").text("type");
  }

  Settings settings() {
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
        untypable != null && in.isEmpty() ? List.of(system) : in);
  }

  private static List<TypeSystem> systems(List<String> names) {
    List<TypeSystem> systems = new ArrayList<>();
    for (String name : names) {
      TypeSystem system = Annotation.system(name);
      if (system != null) {
        systems.add(system);
      }
    }
    return systems;
  }

  private Annotation inForce(String attribute) {
    if (onField != null && onField.values().containsKey(attribute)) {
      return onField;
    }
    return onClass != null ? onClass : new Annotation(Map.of());
  }
}
