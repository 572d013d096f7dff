package dev.bimorph.backend.abi;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The stored definitions of one class, as the annotation {@code dev.bimorph.runtime.Signatures}
 * holds them. This is the only code that knows that annotation's elements. The compiler and the
 * command line come by those in different ways, and share this reader.
 *
 * <p>A line has the field, the system, the arguments taken at once, the flags, the free variables,
 * the parameters and the {@link TypeTable type}: {@code ONE|BR|1|||x|-> 1 2;var;list 1}. Javac
 * enters an annotation again in each round, so one for each definition took a twentieth of a build.
 */
public final class SignatureTable {
  public static final String ANNOTATION = "dev.bimorph.runtime.Signatures";

  /** The only format that is written and read. A class file in another must be built again. */
  private static final int FORMAT = 3;

  /** In the worst encoding this is still below the 65,535 bytes of a constant. */
  private static final int CHUNK = 20_000;

  private static final int COLUMNS = 7;
  private static final String IMPERATIVE = "imperative";
  private static final String TAIL_CALLS = "tailCalls";

  /** Finds a class that a stored type names, and checks its number of type arguments. */
  @FunctionalInterface
  public interface ClassFinder {
    JavaClass find(String qualifiedName, int typeArguments) throws TypeTable.Malformed;
  }

  private final int format;
  private final Map<String, String> lines = new HashMap<>();
  private final List<String> classes;

  /**
   * From the annotation's elements, in which a class is given by its qualified name. The releases
   * before this format wrote no such annotation, so they have no elements.
   */
  public SignatureTable(Map<String, Object> elements) {
    this.format = elements.get("format") instanceof Integer number ? number : 0;
    this.classes = texts(elements.get("classes"));
    String.join("", texts(elements.get("table")))
        .lines()
        .forEach(line -> lines.put(line.split("\\|", 2)[0], line));
  }

  /** The elements for these fields' definitions. A class is given as a {@link JavaClass}. */
  public static Map<String, List<?>> elementsFor(Map<String, StoredDefinition> definitions) {
    List<JavaClass> classes = new ArrayList<>();
    List<String> chunks = new ArrayList<>();
    definitions.forEach(
        (field, definition) -> {
          String line = lineFor(field, definition, classes) + "\n";
          for (int start = 0; start < line.length(); start += CHUNK) {
            chunks.add(line.substring(start, Math.min(line.length(), start + CHUNK)));
          }
        });
    Map<String, List<?>> elements = new LinkedHashMap<>();
    elements.put("format", List.of(FORMAT));
    elements.put("table", chunks);
    elements.put("classes", classes);
    return elements;
  }

  private static String lineFor(String field, StoredDefinition stored, List<JavaClass> classes) {
    Export export = stored.export();
    String flags =
        (export.imperative() ? IMPERATIVE : "") + " " + (stored.tailCalls() ? TAIL_CALLS : "");
    return String.join(
        "|",
        field,
        export.system().name(),
        String.valueOf(stored.atOnce()),
        flags.strip(),
        String.join(" ", export.typing().free()),
        String.join(" ", asWords(export.parameterNames())),
        TypeTable.write(export.typing().type(), classes));
  }

  /** Whether another release wrote it, so that it cannot be read. */
  public boolean isOfAnotherRelease() {
    return format != FORMAT;
  }

  public boolean isOfALaterRelease() {
    return format > FORMAT;
  }

  public boolean has(String field) {
    return lines.containsKey(field);
  }

  /** The definition of a field that it {@link #has}. */
  public StoredDefinition read(String field, ClassFinder finder) throws TypeTable.Malformed {
    String[] columns = requireNonNull(lines.get(field)).split("\\|", -1);
    TypeTable.require(columns.length == COLUMNS, LinkErrors.Damage.WRONG_COLUMNS);
    TypeSystem system =
        Arrays.stream(TypeSystem.values())
            .filter(each -> each.name().equals(columns[1]))
            .findAny()
            .orElseThrow(() -> new TypeTable.Malformed(LinkErrors.Damage.UNKNOWN_SYSTEM));
    int atOnce = columns[2].matches("[0-9]{1,9}") ? Integer.parseInt(columns[2]) : -1;
    TypeTable.require(atOnce >= 0 && atOnce <= Limits.NESTING, LinkErrors.Damage.WRONG_METHOD);
    List<String> flags = words(columns[3]);
    Typing typing =
        TypeTable.read(
            columns[6],
            words(columns[4]),
            (number, typeArguments) -> {
              TypeTable.require(number < classes.size(), LinkErrors.Damage.MISSING_NODE);
              return finder.find(classes.get(number), typeArguments);
            });
    return new StoredDefinition(
        new Export(system, flags.contains(IMPERATIVE), typing, asWords(words(columns[5]))),
        atOnce,
        flags.contains(TAIL_CALLS));
  }

  private static List<String> words(String column) {
    return column.isEmpty() ? List.of() : List.of(column.split(" ", -1));
  }

  /** A parameter that is a pattern has no name of its own. */
  private static List<String> asWords(List<String> names) {
    List<String> words = new ArrayList<>(names);
    words.replaceAll(name -> Words.isWord(name) ? name : "_");
    return words;
  }

  private static List<String> texts(@Nullable Object element) {
    return element instanceof List<?> values
        ? values.stream().map(String::valueOf).toList()
        : List.of();
  }
}
