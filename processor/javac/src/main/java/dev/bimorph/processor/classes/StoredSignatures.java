package dev.bimorph.processor.classes;

import dev.bimorph.backend.abi.SignatureTable;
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
import javax.lang.model.element.TypeElement;

/** Reads the definitions of classes that were built earlier, from their generated class files. */
public final class StoredSignatures {
  private final Library library;

  private final Map<JavaClass, SignatureTable> byImplementation = new HashMap<>();

  public StoredSignatures(Library library) {
    this.library = library;
  }

  /** Adds a definition to the library. */
  public void load(Binder definition, TypeElement owner, CompilerClasses scope, Span use) {
    JavaClass source = Symbols.classOf(owner);
    TermClass built =
        new TermClass(source, Attributes.interfaceName(owner, source), use, List.of());
    TypeElement implementation = scope.qualified(built.implementation().qualifiedName());
    if (implementation == null) {
      throw LinkErrors.notCompiled(use, definition.toString());
    }
    SignatureTable table =
        byImplementation.computeIfAbsent(built.implementation(), name -> tableOf(implementation));
    if (table.isOfAnotherRelease()) {
      library.addUnreadable(
          definition, new Library.OtherFormat(built.implementation(), table.isOfALaterRelease()));
      return;
    } else if (!table.has(definition.simpleName())) {
      throw LinkErrors.notCompiled(use, definition.toString());
    }
    try {
      StoredDefinition stored =
          table.read(
              definition.simpleName(),
              (name, arguments) -> javaClass(name, arguments, definition, scope, use));
      library.addBuiltEarlier(
          definition, stored.export(), stored.linkage(built.code(), definition.simpleName()));
    } catch (TypeTable.Malformed damaged) {
      throw LinkErrors.damaged(use, definition.toString(), damaged.damage());
    }
    String general = General.fieldFor(definition.simpleName());
    if (table.has(general)) {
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

  private static SignatureTable tableOf(TypeElement implementation) {
    AnnotationValues stored = AnnotationValues.on(implementation, SignatureTable.ANNOTATION);
    Map<String, Object> elements = new HashMap<>();
    if (stored != null) {
      elements.putAll(stored.values());
      elements.replaceAll((name, value) -> value instanceof List ? stored.texts(name) : value);
    }
    return new SignatureTable(elements);
  }
}
