package dev.bimorph.processor.classes.stored;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.stored.TypeTable;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.Representation;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.classes.symbols.AnnotationValues;
import dev.bimorph.processor.classes.symbols.Attributes;
import dev.bimorph.processor.classes.symbols.JavaScope;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the definitions of classes that were built earlier, from their generated class files. */
public final class StoredSignatures {
  private static final String SIGNATURE = "dev.bimorph.runtime.Signature";
  private static final Pattern BRIDGE = Pattern.compile("|([0-9]{1,4}) (INT|BOOL|LIST)");

  /**
   * {@code entry} is the method that carries the signature, and {@code code} the class through
   * which format 2 calls it.
   */
  private record SignedMethod(ExecutableElement entry, AnnotationValues signature, JavaClass code) {
    boolean isFormatOne() {
      return signature.number("format", 0) == 1;
    }
  }

  private final Symbols symbols;
  private final Library library;
  private final Map<TypeElement, Map<String, SignedMethod>> byOwner = new HashMap<>();

  public StoredSignatures(Symbols symbols, Library library) {
    this.symbols = symbols;
    this.library = library;
  }

  /** Adds a definition to the library. */
  public void load(Binder definition, TypeElement owner, JavaScope scope, Span use) {
    SignedMethod stored =
        byOwner.computeIfAbsent(owner, key -> index(owner, scope)).get(definition.simpleName());
    if (stored == null) {
      throw LinkErrors.notCompiled(use, definition.toString());
    }
    int format = stored.signature().number("format", 0);
    if (format > TypeTable.FORMAT) {
      throw LinkErrors.newerFormat(use, definition.toString(), format, TypeTable.FORMAT);
    }
    try {
      read(definition, stored, scope, use);
    } catch (TypeTable.Malformed damaged) {
      throw LinkErrors.damaged(use, definition.toString(), damaged.damage());
    }
  }

  private void read(Binder definition, SignedMethod stored, JavaScope scope, Span use)
      throws TypeTable.Malformed {
    AnnotationValues signature = stored.signature();
    TypeSystem system = AnnotationValues.system(signature.text("system"));
    if (system == null || signature.number("format", 0) < 1) {
      throw new TypeTable.Malformed(LinkErrors.Damage.UNKNOWN_FORMAT);
    }
    Typing typing =
        TypeTable.read(
            signature.texts("type"),
            signature.texts("free"),
            (name, arguments) ->
                javaClass(
                    stored.isFormatOne() ? name : classNumbered(name, signature),
                    arguments,
                    definition,
                    scope,
                    use));
    List<String> names =
        signature.texts("parameters").stream()
            .map(name -> Words.isWord(name) ? name : "_")
            .toList();
    Export export = new Export(system, signature.flag("imperative", false), typing, names);
    library.addBuiltEarlier(
        definition, export, stored.isFormatOne() ? linkageByBody(stored) : linkageByType(stored));
  }

  private static String classNumbered(String number, AnnotationValues signature)
      throws TypeTable.Malformed {
    List<String> classes = signature.texts("classes");
    if (!number.matches("[0-9]{1,9}") || Integer.parseInt(number) >= classes.size()) {
      throw new TypeTable.Malformed(LinkErrors.Damage.MISSING_NODE);
    }
    return classes.get(Integer.parseInt(number));
  }

  private JavaClass javaClass(
      String name, int arguments, Binder definition, JavaScope scope, Span use)
      throws TypeTable.Malformed {
    TypeElement type = scope.qualified(name);
    if (type == null) {
      throw LinkErrors.missingClass(use, definition.toString(), name);
    } else if (type.getTypeParameters().size()
            + symbols.classOf(type).outerVariables().stream().mapToInt(count -> count).sum()
        != arguments) {
      throw new TypeTable.Malformed(LinkErrors.Damage.CLASS_CHANGED);
    }
    return symbols.classOf(type);
  }

  /**
   * The method may move along the chain of code classes, so it is called through the last, which
   * inherits them all.
   */
  private Linkage linkageByType(SignedMethod stored) throws TypeTable.Malformed {
    int atOnce = stored.signature().number("arguments", -1);
    Matcher bridge = BRIDGE.matcher(stored.signature().text("bridge"));
    if (atOnce < 0
        || atOnce > Limits.NESTING
        || !stored.entry().getParameters().isEmpty()
        || !bridge.matches()) {
      throw new TypeTable.Malformed(LinkErrors.Damage.WRONG_METHOD);
    }
    return new Linkage(
        stored.code(),
        stored.entry().getSimpleName().toString(),
        new Linkage.ByType(atOnce, stored.signature().flag("tailCalls", false)),
        bridge.group(1) == null
            ? new Linkage.Bridge(0, Representation.OBJECT)
            : new Linkage.Bridge(
                Integer.parseInt(bridge.group(1)), Representation.valueOf(bridge.group(2))));
  }

  private Linkage linkageByBody(SignedMethod stored) throws TypeTable.Malformed {
    List<? extends VariableElement> parameters = stored.entry().getParameters();
    int arguments = stored.signature().number("arguments", -1);
    boolean packed =
        parameters.size() == 1 && parameters.get(0).asType().getKind() == TypeKind.ARRAY;
    if (packed ? arguments < 1 || arguments > Limits.NESTING : arguments != parameters.size()) {
      throw new TypeTable.Malformed(LinkErrors.Damage.WRONG_METHOD);
    }
    List<Representation> representations =
        packed
            ? Collections.nCopies(arguments, Representation.OBJECT)
            : parameters.stream().map(p -> representationOf(p.asType())).toList();
    JavaClass home = symbols.classOf(Symbols.ownerOf(stored.entry()));
    Representation result = representationOf(stored.entry().getReturnType());
    return new Linkage(
        home,
        stored.entry().getSimpleName().toString(),
        new Linkage.ByBody(representations, result, packed),
        new Linkage.Bridge(arguments, result));
  }

  private static Representation representationOf(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return type.getKind() == TypeKind.INT ? Representation.INT : Representation.BOOL;
    }
    return Symbols.is(type, "dev.bimorph.runtime.ConsList")
        ? Representation.LIST
        : Representation.OBJECT;
  }

  private Map<String, SignedMethod> index(TypeElement owner, JavaScope scope) {
    JavaClass source = symbols.classOf(owner);
    String interfaceName = Attributes.interfaceName(owner, source);
    String name = TermClass.implementationName(interfaceName);
    TypeElement implementation =
        scope.qualified(source.packageName().isEmpty() ? name : source.packageName() + "." + name);
    Map<String, SignedMethod> index = new HashMap<>();
    if (implementation != null) {
      index(
          implementation,
          new JavaClass(
              source.packageName(), List.of(name, TermClass.codeName(interfaceName)), false, false),
          index);
    }
    return index;
  }

  private static void index(TypeElement type, JavaClass code, Map<String, SignedMethod> index) {
    for (Element member : type.getEnclosedElements()) {
      AnnotationValues signature = AnnotationValues.on(member, SIGNATURE);
      if (signature != null && member instanceof ExecutableElement entry) {
        index.put(signature.text("field"), new SignedMethod(entry, signature, code));
      } else if (member instanceof TypeElement nested
          && nested.getModifiers().contains(Modifier.PUBLIC)) {
        index(nested, code, index);
      }
    }
  }
}
