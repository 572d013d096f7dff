package dev.bimorph.bench;

import dev.bimorph.TypeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * List and tree functions in both languages: the templates of corpus.txt, numbered again and again.
 */
record Corpus(int size) {
  static final int LARGE = 20_000;
  static final String IMPORTS =
      "import static dev.bimorph.Dsl.*; import static dev.bimorph.TypeSystem.*; import dev.bimorph.*;\n";

  private static final int PER_CLASS = 1_000;
  private static final List<List<String>> TEMPLATES =
      Arrays.stream(Main.resource("corpus.txt").split("\n\n", -1))
          .map(block -> block.lines().toList())
          .toList();

  private static String line(int index, int which) {
    return TEMPLATES
        .get(index % TEMPLATES.size())
        .get(which)
        .replace("#", "" + index / TEMPLATES.size());
  }

  String ocaml() {
    return IntStream.range(0, size)
        .mapToObj(i -> line(i, 2))
        .collect(
            Collectors.joining(
                "\n", "type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree\n", "\n"));
  }

  /** By class name. */
  Map<String, String> java(TypeSystem system) {
    Map<String, String> sources = new TreeMap<>();
    sources.put(
        "Tree",
        "sealed interface Tree<A> { record Leaf<A>() implements Tree<A> {} record Node<A>(Tree<A> left, A value, Tree<A> right) implements Tree<A> {} }");
    for (int start = 0; start < size; start += PER_CLASS) {
      String name = "Functions" + start / PER_CLASS;
      sources.put(
          name,
          IntStream.range(start, Math.min(size, start + PER_CLASS))
              .mapToObj(
                  i ->
                      "  Term "
                          + line(i, 0).toUpperCase(Locale.ROOT)
                          + i / TEMPLATES.size()
                          + " = term(\""
                          + line(i, 1)
                          + "\");\n")
              .collect(
                  Collectors.joining(
                      "",
                      IMPORTS + "@Typed(system = " + system + ") interface " + name + " {\n",
                      "}\n")));
    }
    return sources;
  }
}
