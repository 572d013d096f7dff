package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.language.testing.NoJavaNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of a printed derivation, read back from its text alone. */
record PrintedStep(
    String line,
    String rule,
    Map<String, Entry> context,
    String term,
    Type type,
    List<Map<Type, Type>> substitutions,
    List<PrintedStep> premises) {
  /**
   * What a context says of a name. Only a pair has {@code bound} and {@code needs}; any other
   * scheme is its {@code type}.
   */
  record Entry(String text, List<Type> bound, Map<String, Entry> needs, Type type) {}

  private static final Pattern LINE =
      Pattern.compile("( *)\\((\\S+)\\) (.*?) ?\\|- (.*) : (.*?)(?:  where (.*))?");
  private static final Pattern PAIR = Pattern.compile("(?:forall ([^.]*)\\. )?<(.*); (.*)>");

  static PrintedStep read(String derivation) {
    Map<String, Type> variables = new HashMap<>();
    List<PrintedStep> path = new ArrayList<>();
    for (String line : derivation.lines().toList()) {
      Matcher parts = LINE.matcher(line);
      assertWithMessage("%s", line).that(parts.matches()).isTrue();
      PrintedStep step =
          new PrintedStep(
              line,
              parts.group(2),
              context(parts.group(3), variables),
              parts.group(4),
              type(parts.group(5), variables),
              substitutions(parts.group(6), variables),
              new ArrayList<>());
      int depth = parts.group(1).length() / 2;
      path.subList(depth, path.size()).clear();
      if (depth > 0) {
        path.get(depth - 1).premises.add(step);
      }
      path.add(step);
    }
    return path.get(0);
  }

  private static Map<String, Entry> context(String text, Map<String, Type> variables) {
    Map<String, Entry> context = new LinkedHashMap<>();
    for (String entry : items(text)) {
      String[] nameAndScheme = entry.split(" : ", 2);
      Matcher pair = PAIR.matcher(nameAndScheme[1]);
      context.put(
          nameAndScheme[0],
          pair.matches()
              ? new Entry(
                  pair.group(),
                  pair.group(1) == null
                      ? List.of()
                      : Stream.of(pair.group(1).split(" ", -1))
                          .map(name -> type(name, variables))
                          .toList(),
                  context(pair.group(2), variables),
                  type(pair.group(3), variables))
              : new Entry(
                  nameAndScheme[1], List.of(), Map.of(), type(nameAndScheme[1], variables)));
    }
    return context;
  }

  private static List<Map<Type, Type>> substitutions(String text, Map<String, Type> variables) {
    return items(text == null ? "" : text).stream()
        .map(
            one ->
                items(one.substring(one.indexOf('[') + 1, one.length() - 1)).stream()
                    .map(change -> change.split(" := ", 2))
                    .collect(
                        Collectors.toMap(
                            change -> type(change[0], variables),
                            change -> type(change[1], variables))))
        .toList();
  }

  /** Splits at the commas outside all brackets. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth +=
          "([{<".indexOf(c) >= 0
              ? 1
              : ")]}>".indexOf(c) >= 0 && !text.startsWith("->", i - 1) ? -1 : 0;
      if (c == ',' && depth == 0) {
        items.add(text.substring(start, i));
        start = i + 2;
      }
    }
    return text.isEmpty()
        ? items
        : Stream.concat(items.stream(), Stream.of(text.substring(start))).toList();
  }

  /** A letter is one variable throughout the derivation. */
  private static Type type(String text, Map<String, Type> variables) {
    Map<String, Type> own = new HashMap<>();
    Type type =
        TypeResolver.resolveAll(
                List.of(TypeParser.type(text, SourceFile.of("type", text))),
                new NoJavaNames(new Library()),
                own)
            .get(0);
    Map<Type, Type> shared = new HashMap<>();
    own.forEach(
        (name, variable) ->
            shared.put(variable, variables.computeIfAbsent(name, key -> Type.variable())));
    return Quantifiers.substitute(type, shared);
  }
}
