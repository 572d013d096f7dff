package dev.bimorph.processor.classes.names;

import java.lang.String;

import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.processor.classes.members.ClassTable;
import dev.bimorph.processor.classes.stored.StoredSignatures;
import dev.bimorph.processor.classes.symbols.Attributes;
import dev.bimorph.processor.classes.symbols.JavaScope;
import dev.bimorph.processor.classes.symbols.Symbols;
import dev.bimorph.processor.host.JavaUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * What has been looked up in Java's world. It lasts for one round of processing, as javac's
 * elements do.
 */
public final class Lookups {
  private final Symbols symbols;
  private final Library library;
  private final StoredSignatures stored;
  private final Set<String> classesInSource;
  private final Map<String, ClassTable> tables = new HashMap<>();
  private final Map<String, VariableElement> prelude = new HashMap<>();
  private final Map<List<TypeElement>, JavaResolver> resolvers = new HashMap<>();
  private int missingNames;

  /**
   * {@code classesInSource} are the qualified names of all classes with definitions in this
   * compilation.
   */
  public Lookups(Symbols symbols, Library library, Set<String> classesInSource) {
    this.symbols = symbols;
    this.library = library;
    this.stored = new StoredSignatures(symbols, library);
    this.classesInSource = classesInSource;
  }

  /** Notes a name that another processor may yet give a meaning, in a later round. */
  public void mayResolveLater() {
    missingNames++;
  }

  public int missingNames() {
    return missingNames;
  }

  public Symbols symbols() {
    return symbols;
  }

  public Library library() {
    return library;
  }

  public StoredSignatures stored() {
    return stored;
  }

  boolean isInSource(TypeElement type) {
    return classesInSource.contains(type.getQualifiedName().toString());
  }

  ClassTable classesFor(String packageName) {
    return tables.computeIfAbsent(packageName, name -> new ClassTable(symbols, name));
  }

  /** The prelude's fields, by the names of their methods. */
  Map<String, VariableElement> preludeFields(JavaScope scope) {
    TypeElement type = prelude.isEmpty() ? scope.qualified("dev.bimorph.Prelude") : null;
    if (type != null) {
      ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
          .filter(field -> new Attributes(field).isExported())
          .forEach(
              field -> prelude.put(JavaNames.methodFor(field.getSimpleName().toString()), field));
    }
    return prelude;
  }

  /** The names inside a helper's class, for the same definitions as {@code caller}. */
  public JavaResolver namesIn(TypeElement home, JavaResolver caller, JavaUnit unit) {
    return names(home, caller.user(), unit);
  }

  /** The names inside {@code home}, for the definitions of {@code user}. */
  public JavaResolver names(TypeElement home, TypeElement user, JavaUnit unit) {
    return resolvers.computeIfAbsent(
        List.of(home, user),
        key -> new JavaResolver(this, new JavaScope(symbols, home, unit), user));
  }
}
