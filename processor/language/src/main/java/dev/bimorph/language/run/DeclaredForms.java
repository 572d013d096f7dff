package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.sources.WrittenClass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a scope declares in text. A run has their records and enum constants as data,
 * and none of their methods, whose bodies nobody has compiled.
 */
public final class DeclaredForms {
  public static final DeclaredForms NONE = new DeclaredForms(Map.of());

  /** Java calls these where a term does not name them. */
  private static final List<String> IMPLICIT =
      List.of("equals", "hashCode", "toString", "compareTo");

  /** A class with the form of its record, under "", or of each of its constants. */
  private record Declared(WrittenClass written, Map<String, DeclaredValue.Form> forms) {}

  private final Map<JavaClass, Declared> classes;

  private DeclaredForms(Map<JavaClass, Declared> classes) {
    this.classes = classes;
  }

  /** The earlier classes keep their forms, so that their values still match. */
  public DeclaredForms with(List<WrittenClass> more) {
    Map<JavaClass, Declared> all = new HashMap<>(classes);
    more.forEach(written -> add(written, all));
    return new DeclaredForms(all);
  }

  private static void add(WrittenClass written, Map<JavaClass, Declared> all) {
    Map<String, DeclaredValue.Form> forms = new HashMap<>();
    written
        .constants()
        .forEach(name -> forms.put(name, new DeclaredValue.Form(name, List.of(), forms.size())));
    if (written.modifiers().contains("record")) {
      forms.put(
          "", new DeclaredValue.Form(written.name().simpleName(), written.componentNames(), -1));
    }
    all.put(written.name(), new Declared(written, forms));
    written.nested().forEach(inner -> add(inner, all));
  }

  boolean has(JavaClass type) {
    return classes.containsKey(type);
  }

  /** That of a record or of an enum's constant; null for any other class or field. */
  DeclaredValue.@Nullable Form formOf(JavaClass type, @Nullable String constant) {
    Declared declared = classes.get(type);
    return declared == null ? null : declared.forms.get(constant == null ? "" : constant);
  }

  /** Those of a class and of all below it. */
  Set<DeclaredValue.Form> formsBelow(ClassDeclaration type) {
    Declared declared = classes.get(type.name());
    Set<DeclaredValue.Form> forms =
        new HashSet<>(declared == null ? List.of() : declared.forms.values());
    type.permitted().forEach(form -> forms.addAll(formsBelow(form)));
    return forms;
  }

  /** A member whose body would make the values of a class differ from plain data, or null. */
  @Nullable String ownBehaviourOf(ClassDeclaration type) {
    WrittenClass own = requireNonNull(classes.get(type.name())).written;
    if (own.writesCanonicalConstructor()) {
      return "new";
    }

    for (ClassDeclaration above : type.withSupertypes()) {
      Declared declared = classes.get(above.name());
      if (declared != null) {
        for (String name : IMPLICIT) {
          if (declared.written.writesMethod(name)) {
            return name;
          }
        }
      }
    }
    return own.componentNames().stream().filter(own::writesMethod).findFirst().orElse(null);
  }
}
