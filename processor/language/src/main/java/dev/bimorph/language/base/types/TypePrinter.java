package dev.bimorph.language.base.types;

import dev.bimorph.language.base.limits.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Prints types. One printer gives each variable one name, in order of first appearance. */
public final class TypePrinter {
  /** How tightly a form binds, loosest first. */
  private enum Level {
    ARROW,
    INTERSECTION,
    SUM,
    PRODUCT,
    POSTFIX
  }

  private static final int ABBREVIATED_NODES = 80;
  private static final int FIRST_CUT_DEPTH = 24;

  private int maxNodes;
  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> chosen = new HashSet<>(0);
  private int namesGiven;
  private IntFunction<String> spelling = TypePrinter::variableName;

  /**
   * If variables keep their names wherever they are bound, how many cycles of the present type have
   * one; else -1.
   */
  private int cyclesNamed = -1;

  private Function<JavaClass, String> classNames = JavaClass::simpleName;

  /** The letters that a heading's {@code mu}s have, if this prints under one. */
  private @Nullable Map<Type, String> cyclesOfHeading;

  private TypePrinter(int maxNodes) {
    this.maxNodes = maxNodes;
  }

  /** Abbreviates only a type that is too large to export. */
  public static TypePrinter inFull() {
    return new TypePrinter(Limits.EXPORTED_TYPE_SIZE);
  }

  /** Abbreviates a type that would fill more than a few lines. */
  public static TypePrinter forMessage() {
    return new TypePrinter(ABBREVIATED_NODES);
  }

  /**
   * For the many types of one derivation, in which a variable is free in one line and bound in the
   * next.
   */
  public static TypePrinter forDerivation() {
    TypePrinter printer = forMessage();
    printer.cyclesNamed = 0;
    return printer;
  }

  /**
   * For the types that are shown under a heading, whose variables keep the letters that they have
   * there.
   */
  public static TypePrinter after(Typing heading) {
    TypePrinter printer = inFull();
    printer.cyclesOfHeading = new LinkedHashMap<>();
    printer.print(heading);
    printer.maxNodes = ABBREVIATED_NODES;
    printer.cyclesNamed = 0;
    return printer;
  }

  /** For the unknowns of an algorithm, which are {@code t1}, {@code t2} and so on. */
  public static TypePrinter numbered() {
    TypePrinter printer = forDerivation();
    printer.spelling = index -> "t" + (index + 1);
    return printer;
  }

  /** Gives a variable the name that its user chose, which no other then gets. */
  public void name(Type variable, String name) {
    names.putIfAbsent(variable, name);
    chosen.add(name);
  }

  /** For a type that the user is to write, where a class may need more than its simple name. */
  public static TypePrinter naming(Function<JavaClass, String> classNames) {
    TypePrinter printer = inFull();
    printer.classNames = classNames;
    return printer;
  }

  /** {@code a} to {@code z}, then {@code a1} and so on. */
  public static String variableName(int index) {
    String letter = String.valueOf((char) ('a' + index % 26));
    return index < 26 ? letter : letter + index / 26;
  }

  public String print(Typing typing) {
    StringJoiner assumptions = new StringJoiner(", ", "", " |- ").setEmptyValue("");
    Iterator<String> free = typing.free().iterator();
    for (Type assumption : typing.assumptions()) {
      assumptions.add("?" + free.next() + ": " + print(assumption));
    }
    return assumptions + print(typing.result());
  }

  public String print(Type type) {
    return print(type, maxNodes);
  }

  public String print(Type type, int mostNodes) {
    Type smallest = RegularTrees.smallest(type);
    Unfolding tree = Unfolding.of(smallest, mostNodes);
    for (int depth = FIRST_CUT_DEPTH; tree == null; depth--) {
      tree = Unfolding.cutAt(smallest, depth, ABBREVIATED_NODES);
    }
    StringBuilder out = new StringBuilder();
    cyclesNamed = Math.min(cyclesNamed, 0);
    write(tree, Level.ARROW, out);
    return out.toString();
  }

  private void write(Unfolding node, Level least, StringBuilder out) {
    Unfolding target = node.target();
    if (node.equals(Unfolding.ELIDED)) {
      out.append("...");
    } else if (target != null) {
      out.append(names.get(target));
    } else {
      boolean brackets = levelOf(node).compareTo(least) < 0;
      out.append(brackets ? "(" : "");
      if (node.isRecursive()) {
        out.append("mu ").append(nameOfCycle(node)).append(". ");
      }
      writeConstructor(node, out);
      out.append(brackets ? ")" : "");
    }
  }

  private String nameOfCycle(Unfolding node) {
    if (cyclesOfHeading == null) {
      return newName(node);
    } else if (cyclesNamed < 0) {
      String name = newName(node);
      cyclesOfHeading.putIfAbsent(node.type(), name);
      return name;
    }
    for (Map.Entry<Type, String> known : cyclesOfHeading.entrySet()) {
      if (TypeComparison.isSame(known.getKey(), node.type())) {
        names.put(node, known.getValue());
        return known.getValue();
      }
    }
    return newName(node);
  }

  private static Level levelOf(Unfolding node) {
    Type type = node.type();
    if (node.isRecursive() || type.is(Head.ARROW) || type.is(Head.FORALL)) {
      return Level.ARROW;
    }
    if (type.hasConjuncts()) {
      return Level.INTERSECTION;
    }
    return type.is(Head.SUM) ? Level.SUM : type.is(Head.PRODUCT) ? Level.PRODUCT : Level.POSTFIX;
  }

  private void writeConstructor(Unfolding node, StringBuilder out) {
    Type type = node.type();
    Head head = type.head();
    JavaClass javaClass = head.javaClass();
    List<Unfolding> parts = node.parts();
    if (type.is(Head.VARIABLE)) {
      out.append(names.containsKey(type) ? names.get(type) : newName(type));
    } else if (type.is(Head.FORALL)) {
      out.append("forall");
      type.bound().forEach(variable -> out.append(' ').append(newName(variable)));
      write(parts.get(parts.size() - 1), Level.ARROW, out.append(". "));
    } else if (type.is(Head.ARROW)) {
      write(parts.get(0), Level.INTERSECTION, out);
      write(parts.get(1), Level.ARROW, out.append(" -> "));
    } else if (type.is(Head.LIST) || type.is(Head.REF)) {
      write(parts.get(0), Level.POSTFIX, out);
      out.append(' ').append(head.name());
    } else if (head.isObject()) {
      out.append('{');
      for (int i = 0; i < parts.size(); i++) {
        out.append(i == 0 ? "" : ", ").append(head.labels().get(i)).append(": ");
        write(parts.get(i), Level.ARROW, out);
      }
      out.append(head.isOpenObject() ? ", ..}" : "}");
    } else if (javaClass != null) {
      writeClass(javaClass, head.arguments(parts.size()), parts.iterator(), out);
    } else if (parts.isEmpty()) {
      out.append(head.name());
    } else {
      Level operands =
          type.hasConjuncts() ? Level.SUM : type.is(Head.SUM) ? Level.PRODUCT : Level.POSTFIX;
      writeAll(parts, " " + head.name() + " ", operands, out);
    }
  }

  private void writeClass(
      JavaClass name, List<TypeArgument> arguments, Iterator<Unfolding> parts, StringBuilder out) {
    out.append(classNames.apply(name));
    for (int i = 0; i < arguments.size(); i++) {
      out.append(i == 0 ? "<" : ", ").append(arguments.get(i).prefix());
      if (arguments.get(i) != TypeArgument.ANY) {
        write(parts.next(), Level.ARROW, out);
      }
    }
    out.append(arguments.isEmpty() ? "" : ">");
  }

  private void writeAll(List<Unfolding> parts, String separator, Level least, StringBuilder out) {
    for (int i = 0; i < parts.size(); i++) {
      write(parts.get(i), least, out.append(i == 0 ? "" : separator));
    }
  }

  private String newName(Object variable) {
    String name;
    if (cyclesNamed < 0) {
      name = variableName(namesGiven++);
    } else if (variable instanceof Unfolding) {
      name = variableName(cyclesNamed++) + "'";
    } else {
      name = names.get(variable);
      while (name == null) {
        String next = spelling.apply(namesGiven++);
        name = chosen.contains(next) ? null : next;
      }
    }
    names.put(variable, name);
    return name;
  }
}
