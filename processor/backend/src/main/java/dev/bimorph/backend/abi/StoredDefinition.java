package dev.bimorph.backend.abi;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Linkage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a class file tells later builds about one definition, in the annotation {@code
 * dev.bimorph.runtime.Signature}. This is the only code that knows that annotation's elements.
 *
 * <p>The elements are a map from their names to integers, booleans, strings and lists. So the
 * compiler and the command line, which come by them in different ways, share one reader.
 *
 * @param atOnce how many arguments the body takes before it does any work
 * @param tailCalls whether a call with all arguments may end in a call of a function value
 */
public record StoredDefinition(Export export, int atOnce, boolean tailCalls) {
  public static final String ANNOTATION = "dev.bimorph.runtime.Signature";

  /** The only format that is written and read. A class file in another must be built again. */
  public static final int FORMAT = 3;

  /** Finds a class that a stored type names, and checks its number of type arguments. */
  @FunctionalInterface
  public interface ClassFinder {
    JavaClass find(String qualifiedName, int typeArguments) throws TypeTable.Malformed;
  }

  /** The elements that differ from their defaults. A class is given as a {@link JavaClass}. */
  public Map<String, Object> elements(String field) {
    List<JavaClass> classes = new ArrayList<>();
    Map<String, Object> elements = new LinkedHashMap<>();
    elements.put("format", FORMAT);
    elements.put("field", field);
    elements.put("system", export.system().name());
    elements.put("arguments", atOnce);
    elements.put("imperative", export.imperative());
    elements.put("tailCalls", tailCalls);
    elements.put("free", export.typing().free());
    elements.put("parameters", export.parameterNames());
    elements.put("type", TypeTable.write(export.typing().type(), classes));
    elements.put("classes", classes);
    elements.values().removeIf(value -> value.equals(false) || value.equals(List.of()));
    return elements;
  }

  /** The definition's field, which every format has stated in this way. */
  public static String fieldOf(Map<String, Object> elements) {
    return String.valueOf(elements.get("field"));
  }

  public static int formatOf(Map<String, Object> elements) {
    return elements.get("format") instanceof Integer format ? format : 0;
  }

  /** Reads elements of the present format, in which a class is given by its qualified name. */
  public static StoredDefinition read(Map<String, Object> elements, ClassFinder finder)
      throws TypeTable.Malformed {
    TypeSystem system =
        Arrays.stream(TypeSystem.values())
            .filter(each -> each.name().equals(elements.get("system")))
            .findAny()
            .orElseThrow(() -> new TypeTable.Malformed(LinkErrors.Damage.UNKNOWN_SYSTEM));
    int atOnce = elements.get("arguments") instanceof Integer count ? count : -1;
    TypeTable.require(atOnce >= 0 && atOnce <= Limits.NESTING, LinkErrors.Damage.WRONG_METHOD);
    List<String> classes = texts(elements.get("classes"));
    Typing typing =
        TypeTable.read(
            texts(elements.get("type")),
            texts(elements.get("free")),
            (number, typeArguments) -> {
              TypeTable.require(number < classes.size(), LinkErrors.Damage.MISSING_NODE);
              return finder.find(classes.get(number), typeArguments);
            });
    List<String> names =
        texts(elements.get("parameters")).stream()
            .map(name -> Words.isWord(name) ? name : "_")
            .toList();
    return new StoredDefinition(
        new Export(system, Boolean.TRUE.equals(elements.get("imperative")), typing, names),
        atOnce,
        Boolean.TRUE.equals(elements.get("tailCalls")));
  }

  /** How to call the definition of that field, whose entry points {@code home} has or inherits. */
  public Linkage linkage(JavaClass home, String field) {
    return new Linkage(home, EntryPoint.nameOf(field), atOnce, tailCalls);
  }

  private static List<String> texts(@Nullable Object element) {
    return element instanceof List<?> values
        ? values.stream().map(String::valueOf).toList()
        : List.of();
  }
}
