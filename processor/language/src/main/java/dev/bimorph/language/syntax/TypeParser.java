package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses types and typings. */
public final class TypeParser {
  /** Gives the type that a Java class's name stands for, or throws a rejection. */
  @FunctionalInterface
  public interface Classes {
    Type type(Names.Path path, List<Type> arguments);
  }

  /** A type as written. A {@code mu} can only become a cycle once its whole text is known. */
  @FunctionalInterface
  private interface Written {
    /** Makes the type, whose outermost node each name in {@code selves} is to stand for. */
    Type make(List<String> selves);
  }

  private final Tokens tokens;
  private final Classes classes;
  private final Map<String, Type> variables = new HashMap<>();
  private int enclosingRecursiveTypes;

  TypeParser(Tokens tokens, Classes classes) {
    this.tokens = tokens;
    this.classes = classes;
  }

  /** Parses a whole text: a type, or {@code ?f: t, ?y: u |- v}. */
  public static Typing typing(String text, Origin origin, Classes classes) {
    Tokens tokens = new Tokens(text, origin, new Size());
    TypeParser parser = new TypeParser(tokens, classes);
    SortedMap<String, Type> free = new TreeMap<>();
    if (tokens.peek().is("?")) {
      do {
        tokens.expect("?", "before a free variable");
        Token name = tokens.expectWord("the name of a free variable");
        tokens.expect(":", "after a free variable");
        if (free.put(name.text(), parser.type()) != null) {
          throw Rejection.syntax(name.span(), "`?" + name.text() + "` stands twice.");
        }
      } while (tokens.accept(","));
      tokens.expect("|-", "after the free variables");
    }
    Type type = parser.type().body();
    tokens.expectEnd();
    return new Typing(List.copyOf(free.keySet()), Type.arrows(List.copyOf(free.values()), type));
  }

  /** Parses a whole text that is one type. */
  public static Type type(String text, Origin origin, Classes classes) {
    Tokens tokens = new Tokens(text, origin, new Size());
    Type type = new TypeParser(tokens, classes).type();
    tokens.expectEnd();
    return type;
  }

  static Type builtin(String text) {
    return type(
        text,
        SourceFile.of("builtin", text),
        (path, arguments) -> {
          throw new AssertionError(path);
        });
  }

  /** Whether a name is a type variable: a lower-case letter, then only digits and primes. */
  private static boolean isVariable(String name) {
    for (int i = 1; i < name.length(); i++) {
      if (!Character.isDigit(name.charAt(i)) && name.charAt(i) != '\'') {
        return false;
      }
    }
    return Character.isLowerCase(name.charAt(0));
  }

  Type type() {
    return made(arrow());
  }

  private static Type made(Written written) {
    return written.make(List.of());
  }

  private Written arrow() {
    int outer = tokens.size().enter(tokens.peek().span());
    Written left = intersection();
    Written type = tokens.accept("->") ? node(Head.ARROW, List.of(left, arrow())) : left;
    tokens.size().leave(outer);
    return type;
  }

  private Written intersection() {
    Token first = tokens.peek();
    List<Written> conjuncts = new ArrayList<>(List.of(binary("+", Head.SUM)));
    while (tokens.accept("&")) {
      conjuncts.add(binary("+", Head.SUM));
    }
    if (conjuncts.size() == 1) {
      return conjuncts.get(0);
    }
    Span span = tokens.since(first);
    return selves -> {
      refuseUnderRecursion(span, "`&`");
      List<Type> flat = new ArrayList<>();
      conjuncts.forEach(conjunct -> flat.addAll(made(conjunct).conjuncts()));
      return Type.intersection(flat);
    };
  }

  private Written binary(String operator, Head head) {
    Written left = operand(head);
    if (!tokens.accept(operator)) {
      return left;
    }
    Written right = operand(head);
    if (tokens.peek().is(operator)) {
      throw Rejection.syntax(
          tokens.peek().span(),
          "`" + operator + "` joins exactly two types.",
          "Add brackets, as in `a " + operator + " (b " + operator + " c)`.");
    }
    return node(head, List.of(left, right));
  }

  private Written operand(Head of) {
    return of.equals(Head.SUM) ? binary("*", Head.PRODUCT) : postfix();
  }

  private Written postfix() {
    Written type = atom();
    int outer = tokens.size().enter(tokens.peek().span());
    while (nextIs("list") || nextIs("ref")) {
      tokens.size().enter(tokens.peek().span());
      type = node(tokens.take().text().equals("list") ? Head.LIST : Head.REF, List.of(type));
    }
    tokens.size().leave(outer);
    return type;
  }

  private boolean nextIs(String name) {
    return tokens.peek().kind() == Token.Kind.NAME && tokens.peek().text().equals(name);
  }

  private Written atom() {
    if (tokens.accept("(")) {
      Written type = arrow();
      tokens.expect(")", "to close the bracket");
      return type;
    } else if (tokens.accept("{")) {
      return object();
    } else if (nextIs("forall")) {
      return forall();
    } else if (nextIs("mu") || nextIs("\u03bc")) {
      return mu();
    } else if (tokens.peek().kind() != Token.Kind.NAME) {
      throw tokens.unexpected("a type");
    } else if (nextIs("list") || nextIs("ref")) {
      throw tokens.unexpected("a type", "The element's type comes first, as in `int list`.");
    }
    Names.Path path = tokens.path();
    if (path.segments().size() > 1) {
      return javaClass(path);
    }
    Head scalar = Head.scalar(path.first());
    if (scalar != null) {
      return node(scalar, List.of());
    }
    Written otherwise = isVariable(path.first()) ? null : javaClass(path);
    return selves -> {
      if (selves.contains(path.first())) {
        throw Rejection.syntax(path.span(), "A `mu` needs a constructor before its variable.");
      }
      return otherwise == null || variables.containsKey(path.first())
          ? variables.computeIfAbsent(path.first(), name -> Type.variable())
          : otherwise.make(selves);
    };
  }

  private Written javaClass(Names.Path path) {
    List<Written> arguments = new ArrayList<>();
    if (tokens.accept("<")) {
      do {
        arguments.add(arrow());
      } while (tokens.accept(","));
      tokens.expect(">", "after the type arguments");
    }
    return selves -> {
      List<Type> placeholders = new ArrayList<>();
      arguments.forEach(argument -> placeholders.add(Type.variable()));
      return filled(classes.type(path, placeholders), placeholders, arguments).make(selves);
    };
  }

  /** The class's own reading, which for {@code BiFunction} is more than one node. */
  private Written filled(Type shape, List<Type> placeholders, List<Written> arguments) {
    if (placeholders.contains(shape)) {
      return arguments.get(placeholders.indexOf(shape));
    }
    List<Written> parts = new ArrayList<>();
    shape.parts().forEach(part -> parts.add(filled(part, placeholders, arguments)));
    return node(shape.head(), parts);
  }

  private Written object() {
    SortedMap<String, Written> members = new TreeMap<>();
    if (!tokens.peek().is("}")) {
      do {
        Token label = tokens.expectWord("a label");
        tokens.expect(":", "after the label");
        if (members.put(label.text(), arrow()) != null) {
          throw Rejection.syntax(label.span(), "The label `" + label.text() + "` stands twice.");
        }
      } while (tokens.accept(","));
    }
    tokens.expect("}", "to close the object type");
    return monomorphic(node(Head.object(members.keySet()), List.copyOf(members.values())));
  }

  private Written forall() {
    Token keyword = tokens.take();
    List<String> names = new ArrayList<>();
    do {
      names.add(tokens.expectName("a type variable").text());
    } while (!tokens.accept("."));
    Written body = arrow();
    return selves -> {
      refuseUnderRecursion(keyword.span(), "`forall`");
      Map<String, Type> bound = new HashMap<>();
      names.forEach(name -> bound.put(name, Type.variable()));
      Type type = within(bound, () -> made(body));
      List<Type> used = new ArrayList<>(type.nodes());
      used.retainAll(new HashSet<>(bound.values()));
      return Type.forall(used, type);
    };
  }

  private Written mu() {
    tokens.take();
    String name = tokens.expectName("a type variable").text();
    tokens.expect(".", "after the variable of a `mu`");
    Written body = arrow();
    return monomorphic(
        selves -> {
          List<String> more = new ArrayList<>(selves);
          more.add(name);
          return body.make(more);
        });
  }

  private Written monomorphic(Written type) {
    return selves -> {
      enclosingRecursiveTypes++;
      Type made = type.make(selves);
      enclosingRecursiveTypes--;
      return made;
    };
  }

  private void refuseUnderRecursion(Span span, String what) {
    if (enclosingRecursiveTypes > 0) {
      throw Rejection.of(Code.SIGNATURE, span, what + " cannot stand under `mu` or in an object.");
    }
  }

  private Written node(Head head, List<Written> parts) {
    return selves -> {
      Type node = Type.open(head);
      Map<String, Type> bound = new HashMap<>();
      selves.forEach(name -> bound.put(name, node));
      return within(
          bound,
          () -> {
            List<Type> made = new ArrayList<>();
            parts.forEach(part -> made.add(made(part)));
            return node.close(made);
          });
    };
  }

  private Type within(Map<String, Type> bound, Supplier<Type> body) {
    Map<String, @Nullable Type> shadowed = new HashMap<>();
    bound.forEach((name, type) -> shadowed.put(name, variables.put(name, type)));
    Type type = body.get();
    shadowed.forEach((name, outer) -> variables.compute(name, (key, inner) -> outer));
    return type;
  }
}
