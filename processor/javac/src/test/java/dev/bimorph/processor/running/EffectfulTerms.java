package dev.bimorph.processor.running;

import static dev.bimorph.processor.running.Shape.BOOL;
import static dev.bimorph.processor.running.Shape.IDENTITY;
import static dev.bimorph.processor.running.Shape.INT;
import static dev.bimorph.processor.running.Shape.INTS;

import com.google.errorprone.annotations.FormatMethod;
import dev.bimorph.language.testing.JavaMembers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Seeded terms that are made from their types. Unlike those of {@code RandomTerms}, nearly all have
 * a type and come to an end, and most of their parts run and have an effect.
 */
final class EffectfulTerms {
  /** A name in scope, or any other text that can stand for one. */
  record Name(String text, Shape shape) {}

  private final Random random;
  private final boolean rank2;
  private final List<Name> scope = new ArrayList<>();
  private int numbers;

  /** With {@code rank2}, a function that is applied where it stands may use its parameter twice. */
  EffectfulTerms(Random random, boolean rank2) {
    this.random = random;
    this.rank2 = rank2;
  }

  String within(List<Name> names, Supplier<String> body) {
    scope.addAll(names);
    String term = body.get();
    scope.subList(scope.size() - names.size(), scope.size()).clear();
    return term;
  }

  Name fresh(Shape shape) {
    return new Name("v" + ++numbers, shape);
  }

  /** Each call has a label of its own. */
  String effect() {
    return "(" + JavaMembers.NEXT + " " + ++numbers + ")";
  }

  Shape data() {
    return pick(List.of(INT, INT, INT, BOOL, BOOL, INTS, Shape.pair(INT, BOOL)));
  }

  Shape simple() {
    return random.nextInt(3) == 0 ? Shape.arrow(pick(List.of(INT, BOOL)), simple()) : data();
  }

  String term(Shape t, int size) {
    if (size <= 1) {
      return leaf(t);
    }
    int a = 1 + random.nextInt(size - 1);
    int b = size - a;
    return switch (random.nextInt(20)) {
      case 0 -> text("(%s; %s)", effect(), term(t, size - 1));
      case 1 -> text("(%s; %s)", term(data(), a), term(t, b));
      case 2, 3 -> let(simple(), a, () -> term(t, b));
      case 4, 5 -> usedAtTwoTypes(t, a, b);
      case 6, 7 -> callOfAName(t, a, b);
      case 8, 9 -> text("(%s %s)", term(IDENTITY, a), term(t, b));
      case 10 -> application(t, a, b);
      case 11 -> text("(if %s then %s else %s)", term(BOOL, a), term(t, b), term(t, b / 2));
      case 12 -> text("(fst (%s, %s))", term(t, a), term(simple(), b));
      case 13 -> match(t, a, b);
      case 14 -> recursion(t, a, b);
      case 15 -> group(t, a, b);
      case 16 -> text("(1 / (%s %% 3); %s)", effect(), term(t, size - 1));
      default -> construction(t, a, b);
    };
  }

  private String leaf(Shape t) {
    List<Name> names = scope.stream().filter(name -> name.shape().equals(t)).toList();
    if (!names.isEmpty() && random.nextInt(t.equals(INT) ? 2 : 6) > 0) {
      return pick(names).text();
    } else if (t.equals(INT)) {
      return effect();
    }
    return t.equals(BOOL) ? pick(List.of("true", "false")) : construction(t, 1, 1);
  }

  private String construction(Shape t, int a, int b) {
    if (t.equals(INT)) {
      return switch (random.nextInt(10)) {
        case 0 -> text("(%s / (%s %% 2))", term(INT, a), term(INT, b));
        case 1 -> text("(hd (tl %s))", term(INTS, a + b - 1));
        case 2 ->
            text("(if %s then fail \"reason %s\" else %s)", term(BOOL, a), ++numbers, term(t, b));
        default -> text("(%s %s %s)", term(INT, a), pick(List.of("+", "-", "*")), term(INT, b));
      };
    } else if (t.equals(BOOL)) {
      Shape operand = pick(List.of(INT, BOOL));
      String operator = pick(operand.equals(INT) ? List.of("<", "==") : List.of("&&", "||"));
      return text("(%s %s %s)", term(operand, a), operator, term(operand, b));
    } else if (t.equals(INTS)) {
      return b > 1 ? text("(%s :: %s)", term(INT, a), term(INTS, b)) : text("[%s]", term(INT, a));
    } else if (t.equals(IDENTITY)) {
      return identity(a, b);
    } else if (t.isFunction()) {
      Name x = fresh(t.left());
      return text("(fun %s -> %s)", x.text(), within(List.of(x), () -> term(t.right(), a + b - 1)));
    }
    return text("(%s, %s)", term(t.left(), a), term(t.right(), b));
  }

  private String identity(int a, int b) {
    List<Name> makers =
        scope.stream().filter(n -> n.shape().equals(Shape.arrow(INT, IDENTITY))).toList();
    String x = fresh(IDENTITY).text();
    if (!makers.isEmpty() && random.nextBoolean()) {
      return text("(%s %s)", pick(makers).text(), term(INT, a));
    }
    return b > 1
        ? text("(fun %s -> %s %s)", x, term(IDENTITY, b), x)
        : text("(fun %s -> %s; %s)", x, term(INT, a), x);
  }

  String let(Shape shape, int size, Supplier<String> body) {
    Name x = fresh(shape);
    return text("(let %s = %s in %s)", x.text(), term(shape, size), within(List.of(x), body));
  }

  /** A computation that a {@code let} or a parameter names, and that is needed at two types. */
  String usedAtTwoTypes(Shape t, int a, int b) {
    Name x = fresh(IDENTITY);
    String definition = term(IDENTITY, a);
    String body =
        within(
            List.of(x),
            () ->
                text(
                    "(snd (%1$s %2$s, %1$s %3$s))",
                    x.text(), leaf(t.equals(BOOL) ? INT : BOOL), term(t, b)));
    return rank2 && random.nextInt(3) == 0
        ? text("((fun %s -> %s) %s)", x.text(), body, definition)
        : text("(let %s = %s in %s)", x.text(), definition, body);
  }

  /** Names the result of giving some name in scope none, some or all of its arguments. */
  String callOfAName(Shape t, int a, int b) {
    List<Name> callable =
        scope.stream().filter(n -> n.shape().isFunction() || n.text().matches("[A-Z]+")).toList();
    return callable.isEmpty() ? application(t, a, b) : call(pick(callable), a, () -> term(t, b));
  }

  String call(Name function, int size, Supplier<String> body) {
    StringBuilder call = new StringBuilder(function.text());
    Shape rest = function.shape();
    for (; rest.hasRank2() || (rest.isFunction() && random.nextInt(4) > 0); rest = rest.right()) {
      call.append(' ').append(term(rest.left(), size / 2));
    }
    Name x = fresh(rest);
    Supplier<String> after =
        rest.isFunction() && random.nextInt(4) > 0 ? () -> call(x, size / 2, body) : body;
    return text("(let %s = %s in %s)", x.text(), call, within(List.of(x), after));
  }

  /** With two arguments, the function must be applied to the first before the second runs. */
  private String application(Shape t, int a, int b) {
    Shape s = simple();
    return random.nextBoolean()
        ? text("(%s %s)", term(Shape.arrow(s, t), a), term(s, b))
        : text("(%s %s %s)", term(Shape.arrow(s, Shape.arrow(INT, t)), a), term(s, b), effect());
  }

  private String match(Shape t, int a, int b) {
    Name x = fresh(INT);
    Name rest = fresh(INTS);
    List<Name> names = List.of(x, rest);
    return text(
        "(case %s of %s :: %s when %s -> %s | _ -> %s)",
        term(INTS, a),
        x.text(),
        rest.text(),
        within(names, () -> term(BOOL, 2)),
        within(names, () -> term(t, b)),
        leaf(t));
  }

  /** A loop of three turns, each of which can use the result of the next several times. */
  private String recursion(Shape t, int a, int b) {
    String r = fresh(t).text();
    String m = fresh(INT).text();
    Name u = fresh(t);
    List<Name> passed = rank2 && random.nextBoolean() ? List.of(fresh(IDENTITY)) : List.of();
    String g = passed.isEmpty() ? "" : passed.get(0).text() + " ";
    String step =
        t.isPolymorphic()
            ? text("%s; %s %s(%s - 1)", within(passed, () -> term(INT, b)), r, g, m)
            : text(
                "let %s = %s %s(%s - 1) in %s",
                u.text(), r, g, m, within(passed, () -> within(List.of(u), () -> term(t, b))));
    String body =
        text(
            "fun %s%s -> if %s < 1 then %s else (%s)",
            g, m, m, within(passed, () -> term(t, a)), step);
    String arguments = passed.isEmpty() ? "3" : term(IDENTITY, 2) + " 3";
    return switch (passed.isEmpty() ? random.nextInt(3) : 0) {
      case 0 -> text("((rec %s = %s) %s)", r, body, arguments);
      case 1 -> text("(let rec %s = %s in %s %s)", r, body, r, arguments);
      default -> text("(fix (fun %s -> %s) %s)", r, body, arguments);
    };
  }

  /**
   * A group of two values and a function. The first value names the second, which makes a cycle,
   * but none is read before it has been computed.
   */
  private String group(Shape t, int a, int b) {
    Name first = fresh(simple());
    Name function = fresh(Shape.arrow(INT, data()));
    Name second = fresh(random.nextInt(3) == 0 ? IDENTITY : simple());
    List<String> members = new ArrayList<>();
    members.add(
        text(
            "%s = fst (%s, fun _ -> %s)", first.text(), term(first.shape(), a / 2), second.text()));
    members.add(
        second.text()
            + " = "
            + within(
                List.of(first, function),
                () -> call(function, 1, () -> term(second.shape(), a / 2))));
    members.add(
        random.nextInt(3),
        text(
            "%s = fun _ -> %s; %s",
            function.text(),
            first.text(),
            within(List.of(first), () -> term(function.shape().right(), a / 2))));
    return text(
        "(let rec %s in %s)",
        String.join(" and ", members),
        within(List.of(first, function, second), () -> callOfAName(t, 1, b)));
  }

  @FormatMethod
  private static String text(String format, Object... parts) {
    return format.formatted(parts);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
