package dev.bimorph.processor.oracle;

import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded, well-typed Java expressions from {@code oracle/expressions.txt}, each also as a term. */
final class RandomExpressions {
  /** One expression in its two spellings. */
  record Expression(String java, String term) {}

  /** The types that {@code <any>} stands for. Their values print the same at every run. */
  private static final String ANY =
      "string|int|int|long|double|char|bool|decimal|strings|ints|set|optional|item";

  private static final Pattern HOLE = Pattern.compile("<([a-z|]+|[a-z ]* -> [a-z]+)>");

  private final Map<String, List<Expression>> forms = new HashMap<>();
  private final Map<String, List<String>> lambdaParameters = new HashMap<>();
  private final Random random;
  private int names;

  RandomExpressions(long seed) throws IOException {
    random = new Random(seed);
    List<Expression> ofType = new ArrayList<>();
    for (String line : Files.readAllLines(Golden.RESOURCES.resolve("oracle/expressions.txt"))) {
      if (line.endsWith(":") && !line.startsWith("#")) {
        ofType = forms.computeIfAbsent(line.replace(":", ""), type -> new ArrayList<>());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] spellings = line.split(" ## ", -1);
        ofType.add(
            new Expression(spellings[0], spellings.length > 1 ? spellings[1] : asTerm(line)));
      }
    }
  }

  private static String asTerm(String java) {
    return java.replaceAll("new (\\w+)(<>)?\\(", "$1.new(").replace("::", ".");
  }

  /** An expression that has a value. */
  Expression value(int depth) {
    return of("string|string|string|int|bool|bool|decimal|strings|" + ANY, depth, true);
  }

  /** A call whose result, if it has one, is discarded. */
  Expression statement(int depth) {
    return of("statement", depth, true);
  }

  private Expression of(String types, int depth, boolean isWhole) {
    String type = pick(List.of((types.equals("any") ? ANY : types).split("\\|", -1)));
    List<String> parameters = lambdaParameters.getOrDefault(type, List.of());
    if (!parameters.isEmpty() && random.nextInt(depth <= 0 ? 2 : 4) == 0) {
      String name = pick(parameters);
      return new Expression(name, name);
    }
    boolean isLeaf = depth <= 0 || (!isWhole && random.nextInt(4) == 0);
    Expression form =
        pick(
            forms.get(type).stream()
                .filter(each -> !isLeaf || !HOLE.matcher(each.java).find())
                .toList());
    List<Expression> parts =
        HOLE.matcher(form.java).results().map(hole -> filling(hole.group(1), depth - 1)).toList();
    return new Expression(
        filled(form.java, parts, Expression::java), filled(form.term, parts, Expression::term));
  }

  private Expression filling(String hole, int depth) {
    if (!hole.contains("->")) {
      return of(hole, depth, false);
    }
    String[] sides = hole.split(" -> ", -1);
    List<String> types = sides[0].isEmpty() ? List.of() : List.of(sides[0].split(" ", -1));
    List<String> parameters = new ArrayList<>();
    for (String type : types) {
      parameters.add("x" + ++names);
      lambdaParameters.computeIfAbsent(type, key -> new ArrayList<>()).add("x" + names);
    }
    Expression body = of(sides[1], Math.max(depth, 1), false);
    lambdaParameters.values().forEach(all -> all.removeAll(parameters));
    return new Expression(
        "(" + String.join(", ", parameters) + ") -> " + body.java,
        "fun " + (types.isEmpty() ? "()" : String.join(" ", parameters)) + " -> " + body.term);
  }

  private static String filled(
      String form, List<Expression> parts, Function<Expression, String> spelling) {
    Iterator<Expression> rest = parts.iterator();
    return HOLE.matcher(form)
        .replaceAll(hole -> Matcher.quoteReplacement(spelling.apply(rest.next())));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
