package dev.bimorph.processor.read;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.signature.TypeTable;
import dev.bimorph.language.model.EntryPoint;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.model.Kind;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.TermParser;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Typing;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the definitions of classes that were built earlier, from their generated class files. */
final class StoredSignatures {
  private static final String SIGNATURE = "dev.bimorph.runtime.Signature";

  private record Stored(ExecutableElement entry, Annotation signature) {}

  private final Symbols symbols;
  private final Library library;
  private final Map<TypeElement, Map<String, Stored>> byOwner = new HashMap<>();

  StoredSignatures(Symbols symbols, Library library) {
    this.symbols = symbols;
    this.library = library;
  }

  /** Adds a definition to the library. */
  void load(Binder definition, TypeElement owner, JavaScope scope, Span use) {
    Stored stored =
        byOwner.computeIfAbsent(owner, key -> index(owner, scope)).get(definition.simpleName());
    if (stored == null) {
      throw Rejection.unresolved(
          use,
          "`" + definition + "` has no compiled form on the class path.",
          "Build its class with the Bimorph processor first, or list its source file in this compilation.");
    }
    int format = stored.signature().number("format", 0);
    if (format > TypeTable.FORMAT) {
      throw Rejection.unsupported(
          use,
          "`"
              + definition
              + "` was built by a newer Bimorph: its signature has format "
              + format
              + ", and this one reads up to "
              + TypeTable.FORMAT
              + ".",
          "Upgrade bimorph-processor and bimorph-dsl-api.");
    }
    try {
      read(definition, stored, scope, use);
    } catch (TypeTable.Malformed damaged) {
      throw Rejection.unsupported(
          use,
          "The stored signature of `"
              + definition
              + "` cannot be read: "
              + damaged.getMessage()
              + ".",
          "Build its jar again.");
    }
  }

  private void read(Binder definition, Stored stored, JavaScope scope, Span use)
      throws TypeTable.Malformed {
    Annotation signature = stored.signature();
    TypeSystem system = Annotation.system(signature.text("system"));
    if (system == null || signature.number("format", 0) < 1) {
      throw new TypeTable.Malformed("its format or system is not known");
    }
    Typing typing =
        TypeTable.read(
            signature.texts("type"),
            signature.texts("free"),
            (name, arguments) -> javaClass(name, arguments, definition, scope, use));
    List<String> names =
        signature.texts("parameters").stream()
            .map(name -> TermParser.isWord(name) ? name : "_")
            .toList();
    Export export = new Export(system, signature.flag("imperative", false), typing, names);
    library.addBuiltEarlier(definition, export, entryPoint(stored));
  }

  private JavaClass javaClass(
      String name, int arguments, Binder definition, JavaScope scope, Span use)
      throws TypeTable.Malformed {
    TypeElement type = scope.qualified(name);
    if (type == null) {
      throw Rejection.unresolved(
          use,
          "The type of `"
              + definition
              + "` mentions "
              + name
              + ", which is not on the class path.");
    } else if (type.getTypeParameters().size() != arguments) {
      throw new TypeTable.Malformed(name + " has changed since");
    }
    return symbols.classOf(type);
  }

  private EntryPoint entryPoint(Stored stored) throws TypeTable.Malformed {
    List<? extends VariableElement> parameters = stored.entry().getParameters();
    int arguments = stored.signature().number("arguments", -1);
    boolean packed =
        parameters.size() == 1 && parameters.get(0).asType().getKind() == TypeKind.ARRAY;
    if (packed ? arguments < 1 || arguments > Limits.NESTING : arguments != parameters.size()) {
      throw new TypeTable.Malformed("it does not fit its method");
    }
    List<Kind> kinds =
        packed
            ? Collections.nCopies(arguments, Kind.OBJECT)
            : parameters.stream().map(p -> kindOf(p.asType())).toList();
    JavaClass home = symbols.classOf(Symbols.ownerOf(stored.entry()));
    return new EntryPoint(
        home,
        stored.entry().getSimpleName().toString(),
        kinds,
        kindOf(stored.entry().getReturnType()),
        packed);
  }

  private static Kind kindOf(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return type.getKind() == TypeKind.INT ? Kind.INT : Kind.BOOL;
    }
    return Symbols.is(type, "dev.bimorph.runtime.ConsList") ? Kind.LIST : Kind.OBJECT;
  }

  private Map<String, Stored> index(TypeElement owner, JavaScope scope) {
    JavaClass source = symbols.classOf(owner);
    String name = TermClass.implementationName(Attributes.interfaceName(owner, source));
    TypeElement implementation =
        scope.qualified(source.packageName().isEmpty() ? name : source.packageName() + "." + name);
    Map<String, Stored> index = new HashMap<>();
    if (implementation != null) {
      index(implementation, index);
    }
    return index;
  }

  private static void index(TypeElement type, Map<String, Stored> index) {
    for (Element member : type.getEnclosedElements()) {
      Annotation signature = Annotation.on(member, SIGNATURE);
      if (signature != null && member instanceof ExecutableElement entry) {
        index.put(signature.text("field"), new Stored(entry, signature));
      } else if (member instanceof TypeElement nested
          && nested.getModifiers().contains(Modifier.PUBLIC)) {
        index(nested, index);
      }
    }
  }
}
