package dev.bimorph.processor.classes;

import dev.bimorph.backend.abi.StoredDefinition;
import dev.bimorph.backend.abi.TypeTable;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads the definitions of classes that were built earlier, from their generated class files. */
public final class StoredSignatures {
  private final Library library;

  /** For each implementation, the elements of each of its fields' signatures. */
  private final Map<JavaClass, Map<String, Map<String, Object>>> signatures = new HashMap<>();

  public StoredSignatures(Library library) {
    this.library = library;
  }

  /** Adds a definition to the library. */
  public void load(Binder definition, TypeElement owner, CompilerClasses scope, Span use) {
    JavaClass source = Symbols.classOf(owner);
    TermClass built =
        new TermClass(source, Attributes.interfaceName(owner, source), use, List.of());
    Map<String, Map<String, Object>> fields =
        signatures.computeIfAbsent(
            built.implementation(), name -> byField(scope.qualified(name.qualifiedName())));
    Map<String, Object> elements = fields.get(definition.simpleName());
    if (elements == null) {
      throw LinkErrors.notCompiled(use, definition.toString());
    }
    int format = StoredDefinition.formatOf(elements);
    if (format != StoredDefinition.FORMAT) {
      library.addUnreadable(definition, new Library.OtherFormat(built.implementation(), format));
      return;
    }
    try {
      StoredDefinition stored =
          StoredDefinition.read(
              elements, (name, arguments) -> javaClass(name, arguments, definition, scope, use));
      library.addBuiltEarlier(
          definition, stored.export(), stored.linkage(built.code(), definition.simpleName()));
    } catch (TypeTable.Malformed damaged) {
      throw LinkErrors.damaged(use, definition.toString(), damaged.damage());
    }
    String general = General.fieldFor(definition.simpleName());
    if (fields.containsKey(general)) {
      load(library.definition(source, general), owner, scope, use);
      library.addGeneral(definition, library.definition(source, general));
    }
  }

  private JavaClass javaClass(
      String name, int arguments, Binder definition, CompilerClasses scope, Span use)
      throws TypeTable.Malformed {
    TypeElement type = scope.qualified(name);
    if (type == null) {
      throw LinkErrors.missingClass(use, definition.toString(), name);
    } else if (type.getTypeParameters().size()
            + Symbols.classOf(type).outerVariables().stream().mapToInt(count -> count).sum()
        != arguments) {
      throw new TypeTable.Malformed(LinkErrors.Damage.CLASS_CHANGED);
    }
    return Symbols.classOf(type);
  }

  private static Map<String, Map<String, Object>> byField(@Nullable TypeElement type) {
    Map<String, Map<String, Object>> byField = new HashMap<>();
    for (Element member : type == null ? List.<Element>of() : type.getEnclosedElements()) {
      AnnotationValues signature = AnnotationValues.on(member, StoredDefinition.ANNOTATION);
      if (signature != null) {
        Map<String, Object> elements = new HashMap<>(signature.values());
        elements.replaceAll((name, value) -> value instanceof List ? signature.texts(name) : value);
        byField.put(StoredDefinition.fieldOf(elements), elements);
      } else if (member instanceof TypeElement nested
          && nested.getModifiers().contains(Modifier.PUBLIC)) {
        byField.putAll(byField(nested));
      }
    }
    return byField;
  }
}
