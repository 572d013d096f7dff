package dev.bimorph.backend.abi;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.messages.LinkErrors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The stored form of a type: its nodes, root first, separated by semicolons. A node is its
 * constructor, then the numbers of its parts, separated by spaces.
 */
public final class TypeTable {

  private static final Map<String, Head> BINARY_AND_UNARY =
      Map.of(
          "list", Head.LIST, "ref", Head.REF, "*", Head.PRODUCT, "+", Head.SUM, "->", Head.ARROW);

  /** A table is not one that this release could have written. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    private final LinkErrors.Damage damage;

    public Malformed(LinkErrors.Damage damage) {
      super(damage.name());
      this.damage = damage;
    }

    public LinkErrors.Damage damage() {
      return damage;
    }
  }

  /** Finds the class that a table names by this number. */
  @FunctionalInterface
  public interface Classes {
    JavaClass find(int number, int typeArguments) throws Malformed;
  }

  private final String[] rows;
  private final Classes classes;
  private final Map<Integer, Type> built = new HashMap<>();
  private final Set<Type> open = new HashSet<>();

  private TypeTable(String text, Classes classes) {
    this.rows = text.split(";", -1);
    this.classes = classes;
  }

  /** The classes that the table names by number are added to {@code classes}. */
  public static String write(Type type, List<JavaClass> classes) {
    Map<Type, Integer> numbers = new LinkedHashMap<>();
    for (Type node : type.nodes()) {
      numbers.put(node, numbers.size());
    }
    StringBuilder text = new StringBuilder();
    for (Type node : numbers.keySet()) {
      text.append(text.isEmpty() ? "" : ";").append(word(node.head(), classes));
      for (Type part : node.parts()) {
        text.append(' ').append(numbers.get(part));
      }
    }
    return text.toString();
  }

  private static String word(Head head, List<JavaClass> classes) {
    JavaClass named = head.javaClass();
    if (named != null && !classes.contains(named)) {
      classes.add(named);
    }
    String wildcards = head.hasWildcards() ? ":" + TypeArgument.letters(head.arguments(0)) : "";
    return named != null
        ? "class:" + classes.indexOf(named) + wildcards
        : head.name().replace(' ', ':');
  }

  /** The typing with these free variables, whose types are the table's first parameters. */
  public static Typing read(String text, List<String> free, Classes classes) throws Malformed {
    Type type = new TypeTable(text, classes).node("0");
    Type rest = type;
    for (int i = 0; i < free.size(); i++, rest = rest.part(1)) {
      require(rest.is(Head.ARROW), LinkErrors.Damage.NO_FREE_VARIABLE_TYPE);
    }
    requireSimpleCycles(type);
    return new Typing(free, type);
  }

  private static void requireSimpleCycles(Type type) throws Malformed {
    Set<Type> notSimple = new HashSet<>();
    for (List<Type> component : Components.of(List.of(type), Type::parts)) {
      for (Type node : component) {
        if (node.is(Head.FORALL)
            || node.is(Head.INTERSECTION)
            || !Collections.disjoint(notSimple, node.parts())) {
          require(
              component.size() == 1 && !node.parts().contains(node),
              LinkErrors.Damage.POLYMORPHIC_CYCLE);
          notSimple.add(node);
        }
      }
    }
  }

  private static int number(String word) throws Malformed {
    require(word.matches("[0-9]{1,9}"), LinkErrors.Damage.MISSING_NODE);
    return Integer.parseInt(word);
  }

  private Type node(String number) throws Malformed {
    int index = number(number);
    require(index < rows.length, LinkErrors.Damage.MISSING_NODE);
    Type known = built.get(index);
    if (known != null) {
      return known;
    }
    String[] words = rows[index].split(" ", -1);
    Type node = Type.open(head(words[0], words.length - 1));
    built.put(index, node);
    open.add(node);
    require(open.size() <= Limits.NESTING, LinkErrors.Damage.TOO_DEEP);
    List<Type> parts = new ArrayList<>();
    for (int i = 1; i < words.length; i++) {
      parts.add(node(words[i]));
    }
    open.remove(node);
    node.close(parts);
    require(
        node.bound().stream().allMatch(v -> v.is(Head.VARIABLE)),
        LinkErrors.Damage.QUANTIFIES_NO_VARIABLE);
    return node;
  }

  private Head head(String word, int arity) throws Malformed {
    if (word.startsWith("class:")) {
      return classHead(word.split(":", -1), arity);
    } else if (word.startsWith("object:")) {
      String labels = word.substring("object:".length());
      List<String> listed = labels.isEmpty() ? List.of() : List.of(labels.split(",", -1));
      Head object = Head.object(listed);
      require(
          object.labels().equals(listed)
              && listed.size() == arity
              && listed.stream().allMatch(Words::isWord),
          LinkErrors.Damage.WRONG_LABELS);
      return object;
    } else if (word.equals("&") || word.equals("forall")) {
      require(arity >= 2, LinkErrors.Damage.TOO_FEW_PARTS);
      return word.equals("&") ? Head.INTERSECTION : Head.FORALL;
    }
    Head head =
        word.equals("var") ? Head.VARIABLE : BINARY_AND_UNARY.getOrDefault(word, Head.scalar(word));
    int expected =
        !BINARY_AND_UNARY.containsKey(word) ? 0 : word.equals("list") || word.equals("ref") ? 1 : 2;
    if (head == null || arity != expected) {
      throw new Malformed(LinkErrors.Damage.UNKNOWN_NODE);
    }
    return head;
  }

  /** After the class come letters for its arguments, if one of them is a wildcard. */
  private Head classHead(String[] words, int arity) throws Malformed {
    if (words.length == 2) {
      return Head.of(classes.find(number(words[1]), arity));
    }
    List<TypeArgument> arguments = new ArrayList<>();
    for (char letter : words[2].toCharArray()) {
      TypeArgument given = TypeArgument.of(letter);
      require(given != null, LinkErrors.Damage.UNKNOWN_NODE);
      arguments.add(requireNonNull(given));
    }
    require(
        words.length == 3
            && arguments.size() - Collections.frequency(arguments, TypeArgument.ANY) == arity,
        LinkErrors.Damage.UNKNOWN_NODE);
    return Head.of(classes.find(number(words[1]), arguments.size()), arguments);
  }

  static void require(boolean condition, LinkErrors.Damage otherwise) throws Malformed {
    if (!condition) {
      throw new Malformed(otherwise);
    }
  }
}
