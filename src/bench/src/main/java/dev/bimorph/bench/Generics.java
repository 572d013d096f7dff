package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.TypeSystem;
import dev.bimorph.Typed;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What typed syntax trees and open comparisons cost, in inference and when they run. */
final class Generics {
  interface Visitor {
    Integer literal(Lit e);

    Integer sum(Add e);

    Boolean less(Less e);

    <A> A choice(If<A> e);
  }

  sealed interface Expr<T> {
    T accept(Visitor visitor);
  }

  record Lit(int n) implements Expr<Integer> {
    @Override
    public Integer accept(Visitor visitor) {
      return visitor.literal(this);
    }
  }

  record Add(Expr<Integer> left, Expr<Integer> right) implements Expr<Integer> {
    @Override
    public Integer accept(Visitor visitor) {
      return visitor.sum(this);
    }
  }

  record Less(Expr<Integer> left, Expr<Integer> right) implements Expr<Boolean> {
    @Override
    public Boolean accept(Visitor visitor) {
      return visitor.less(this);
    }
  }

  record If<A>(Expr<Boolean> test, Expr<A> yes, Expr<A> no) implements Expr<A> {
    @Override
    public A accept(Visitor visitor) {
      return visitor.choice(this);
    }
  }

  private static final class Evaluator implements Visitor {
    @Override
    public Integer literal(Lit e) {
      return e.n();
    }

    @Override
    public Integer sum(Add e) {
      return e.left().accept(this) + e.right().accept(this);
    }

    @Override
    public Boolean less(Less e) {
      return e.left().accept(this) < e.right().accept(this);
    }

    @Override
    public <A> A choice(If<A> e) {
      return (e.test().accept(this) ? e.yes() : e.no()).accept(this);
    }
  }

  @Typed(name = "GenericTerms")
  interface Terms {
    @Typed(system = TypeSystem.GADT)
    Term EVAL =
        term(
            """
            function Lit n -> n | Add a b -> EVAL a + EVAL b | Less a b -> (EVAL a : int) < EVAL b
              | If c x y -> if EVAL c then EVAL x else EVAL y""");

    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");
    Term INTS = term("fun n -> range 0 n |> sumOn (fun i -> CLAMP 10 900 (i * 7 % 1000))");
    Term STRINGS =
        term("fun (words : string list) -> sumOn (fun w -> (CLAMP \"2\" \"7\" w).length) words");
  }

  private Generics() {}

  private static Expr<Integer> tree(int height) {
    if (height == 0) {
      return new Lit(3);
    }
    Expr<Integer> part = tree(height - 1);
    return height % 3 == 0
        ? new If<>(new Less(part, new Lit(99)), part, part)
        : new Add(part, part);
  }

  private static <A extends Comparable<? super A>> A clamp(A lo, A hi, A x) {
    A below = hi.compareTo(x) < 0 ? hi : x;
    return lo.compareTo(below) < 0 ? below : lo;
  }

  private static int ints(int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.max(10, Math.min(900, i * 7 % 1000));
    }
    return sum;
  }

  private static int strings(List<String> words) {
    int sum = 0;
    for (String word : words) {
      sum += clamp("2", "7", word).length();
    }
    return sum;
  }

  static void run() {
    GenericTerms terms = GenericTerms.INSTANCE;
    Expr<Integer> tree = tree(14);
    Evaluator visitor = new Evaluator();
    Timing.row(
        "an evaluator in `GADT`",
        () -> terms.eval(tree),
        "a visitor",
        () -> tree.accept(visitor),
        1.2);
    Timing.row(
        "`CLAMP` at its default type",
        () -> terms.ints(10_000),
        "`Math.min` and `max`",
        () -> ints(10_000),
        1.2);
    List<String> words =
        IntStream.range(0, 10_000).mapToObj(i -> "" + i * 7 % 1000).collect(Collectors.toList());
    Timing.row(
        "`CLAMP` on strings",
        () -> terms.strings(words),
        "a generic method",
        () -> strings(words),
        1.5);

    double[] arms = Timing.of("arms", inferring(evaluatorOf(200)), inferring(evaluatorOf(20)));
    Main.row("inferring 200 arms in `GADT`", arms[0], "a second", 1000, 1);
    Main.row("the same", arms[0], "20 arms", arms[1], 15);
    Corpus corpus = new Corpus(200);
    Timing.row(
        "inferring without a refining match in `GADT`",
        inferring(corpus.java(TypeSystem.GADT)),
        "`MYCROFT`",
        inferring(corpus.java(TypeSystem.MYCROFT)),
        1.1);
  }

  private static IntSupplier inferring(Map<String, String> sources) {
    List<Definition> definitions = Definitions.of(sources);
    return () -> Definitions.check(definitions);
  }

  /** Its arms give numbers and truth values in turn, and each calls it at the other type. */
  private static Map<String, String> evaluatorOf(int arms) {
    StringBuilder records = new StringBuilder("sealed interface E<T> {}");
    StringBuilder term = new StringBuilder("function");
    for (int i = 0; i < arms; i++) {
      boolean isNumber = i % 2 == 0;
      records.append(
          isNumber
              ? "record R" + i + "(E<Boolean> e) implements E<Integer> {}"
              : "record R" + i + "(E<Integer> e) implements E<Boolean> {}");
      term.append(" | R")
          .append(i)
          .append(isNumber ? " e -> (if EVAL e then 1 else 0)" : " e -> EVAL e == 0");
    }
    return Map.of(
        "Arms",
        Corpus.IMPORTS
            + "@Typed(system = GADT) interface Arms {"
            + records
            + "Term EVAL = term(\""
            + term
            + "\"); }");
  }
}
