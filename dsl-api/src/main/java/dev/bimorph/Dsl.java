package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Makes terms. Import it with {@code import static dev.bimorph.Dsl.*}.
 *
 * <pre>{@code
 * Term MAP = rec(map -> lam((f, xs) ->
 *     when(isNull(xs)).then(nil()).otherwise(cons(f.apply(hd(xs)), map.apply(f, tl(xs))))));
 *
 * Term SQUARE_ALL = term("MAP (fun x -> x * x)");
 * }</pre>
 *
 * <p>The fluent and the text spelling mean the same terms, and mix freely. In a block lambda, a
 * local {@code Term x = e;} is a {@code let}. Operators are methods of {@link Term}.
 */
public final class Dsl {
  private Dsl() {}

  /**
   * A term in the text notation, such as {@code "fun xs -> case xs of [] -> 0 | x :: _ -> x"}. The
   * text must be a constant expression. It may name the binders around it, other definitions, and
   * the Java classes that are in scope here.
   */
  public static Term term(String text) {
    // A line comment at the end would swallow whatever is written after this term.
    String closed = text.lastIndexOf("//") > text.lastIndexOf('\n') ? text + "\n" : text;
    return new Term(Level.OPEN, out -> out.text(closed));
  }

  /** {@code fun a -> body}: a function of one parameter. */
  public static Term lam(Binders.Of1<Term> body) {
    return function(Scope.of1(body));
  }

  /** {@code fun a b -> body}: a curried function of two parameters. */
  public static Term lam(Binders.Of2<Term> body) {
    return function(Scope.of2(body));
  }

  /** {@code fun a b c -> body}: a curried function of three parameters. */
  public static Term lam(Binders.Of3<Term> body) {
    return function(Scope.of3(body));
  }

  /** {@code fun a b c d -> body}: a curried function of four parameters. */
  public static Term lam(Binders.Of4<Term> body) {
    return function(Scope.of4(body));
  }

  /** {@code fun a b c d e -> body}: a curried function of five parameters. */
  public static Term lam(Binders.Of5<Term> body) {
    return function(Scope.of5(body));
  }

  /** {@code fun a b c d e f -> body}: a curried function of six parameters. */
  public static Term lam(Binders.Of6<Term> body) {
    return function(Scope.of6(body));
  }

  /** {@code rec f = body}: a term that names itself. */
  public static Term rec(Binders.Of1<Term> body) {
    return new Term(Level.OPEN, out -> out.binding("rec ", Scope.of1(body), " = "));
  }

  /** {@code let x = definition in body}; {@code x} is polymorphic. */
  public static Term let(Term definition, Binders.Of1<Term> body) {
    return new Term(
        Level.OPEN,
        out -> {
          Term x = out.freshVariables(1).get(0);
          out.text("let " + x + " = ").term(definition).text(" in ").term(body.body(x));
        });
  }

  /** {@code let rec f = e in b}, written {@code letrec(f -> group(e).in(b))}. */
  public static Term letrec(Binders.Of1<LetRec> group) {
    return recursiveGroup(Scope.of1(group));
  }

  /** {@code let rec f = e1 and g = e2 in b}: {@code letrec((f, g) -> group(e1, e2).in(b))}. */
  public static Term letrec(Binders.Of2<LetRec> group) {
    return recursiveGroup(Scope.of2(group));
  }

  /** A recursive group of three; see {@link #letrec(Binders.Of2)}. */
  public static Term letrec(Binders.Of3<LetRec> group) {
    return recursiveGroup(Scope.of3(group));
  }

  /** A recursive group of four; see {@link #letrec(Binders.Of2)}. */
  public static Term letrec(Binders.Of4<LetRec> group) {
    return recursiveGroup(Scope.of4(group));
  }

  /** A recursive group of five; see {@link #letrec(Binders.Of2)}. */
  public static Term letrec(Binders.Of5<LetRec> group) {
    return recursiveGroup(Scope.of5(group));
  }

  /** A recursive group of six; see {@link #letrec(Binders.Of2)}. */
  public static Term letrec(Binders.Of6<LetRec> group) {
    return recursiveGroup(Scope.of6(group));
  }

  /** The definitions of a {@code letrec}, one for each of its names. */
  public static Group group(Term... definitions) {
    return new Group(Arrays.asList(definitions.clone()));
  }

  /** Begins {@code if c then a else b}: {@code when(c).then(a).otherwise(b)}. */
  public static When when(Term condition) {
    return new When(condition);
  }

  /** {@code ifc c a b}, which is {@code if c then a else b}. */
  public static Term ifc(Term condition, Term then, Term otherwise) {
    return when(condition).then(then).otherwise(otherwise);
  }

  /** Begins a {@code case}: {@code match(xs).onNil(a).onCons((x, rest) -> b).end()}. */
  public static Match match(Term scrutinee) {
    return new Match(scrutinee);
  }

  /** As the body of an arm of {@link #match}: {@code pattern when condition -> body}. */
  public static Term guard(Term condition, Term body) {
    return new Guarded(condition, body);
  }

  /** A literal or Java constant of type {@code int}. */
  public static Term lit(int value) {
    return Term.atom(Spelling.value(value));
  }

  /** A literal or Java constant of type {@code long}. */
  public static Term lit(long value) {
    return Term.atom(Spelling.value(value));
  }

  /** A literal or Java constant of type {@code double}. */
  public static Term lit(double value) {
    return Term.atom(Spelling.value(value));
  }

  /** A literal or Java constant of type {@code char}. */
  public static Term lit(char value) {
    return Term.atom(Spelling.value(value));
  }

  /** A literal or Java constant of type {@code bool}. */
  public static Term lit(boolean value) {
    return Term.atom(Spelling.value(value));
  }

  /** A literal or Java constant of type {@code string}. */
  public static Term lit(String value) {
    return Term.atom(Spelling.value(value));
  }

  /** An enum constant or a {@code static final} field, as in {@code lit(Color.RED)}. */
  public static Term lit(Object constant) {
    Level level = constant instanceof Number ? Level.NEGATION : Level.ATOM;
    return new Term(level, out -> out.text(Spelling.value(constant)));
  }

  /** {@code ()}, the value of type {@code unit}. */
  public static Term unit() {
    return Term.atom("()");
  }

  /** {@code (first, second)}. */
  public static Term pair(Term first, Term second) {
    return new Term(Level.ATOM, out -> out.text("(").term(first).text(", ").term(second).text(")"));
  }

  /** {@code [a, b]}. */
  public static Term list(Term... elements) {
    List<Term> all = Arrays.asList(elements.clone());
    return new Term(Level.ATOM, out -> out.text("[").terms(all, ", ", Level.ASSIGN).text("]"));
  }

  /** {@code []}, the empty list. */
  public static Term nil() {
    return Term.atom("[]");
  }

  /** {@code head :: tail}. Recursion in {@code tail} takes no stack. */
  public static Term cons(Term head, Term tail) {
    return Term.infix(Level.CONS, head, Level.SUM, " :: ", tail, Level.CONS);
  }

  /** {@code fst pair}: the first component. */
  public static Term fst(Term pair) {
    return Term.atom("fst").apply(pair);
  }

  /** {@code snd pair}: the second component. */
  public static Term snd(Term pair) {
    return Term.atom("snd").apply(pair);
  }

  /** {@code hd list}: the first element; fails on the empty list. */
  public static Term hd(Term list) {
    return Term.atom("hd").apply(list);
  }

  /** {@code tl list}: all but the first element; fails on the empty list. */
  public static Term tl(Term list) {
    return Term.atom("tl").apply(list);
  }

  /** {@code null list}: whether the list is empty. */
  public static Term isNull(Term list) {
    return Term.atom("null").apply(list);
  }

  /** {@code not condition}: negation. */
  public static Term not(Term condition) {
    return Term.atom("not").apply(condition);
  }

  /** {@code inl value}: the left side of a sum. */
  public static Term inl(Term value) {
    return Term.atom("inl").apply(value);
  }

  /** {@code inr value}: the right side of a sum. */
  public static Term inr(Term value) {
    return Term.atom("inr").apply(value);
  }

  /** {@code fix function}: a fixed point; {@code fix(lam(f -> e))} runs as {@link #rec} does. */
  public static Term fix(Term function) {
    return Term.atom("fix").apply(function);
  }

  /** {@code ref value}: a new reference. Needs {@link Typed#imperative()}. */
  public static Term ref(Term value) {
    return Term.atom("ref").apply(value);
  }

  /** {@code fail "reason"}: has any type, and throws {@link EvaluationException}. */
  public static Term fail(String reason) {
    return fail(lit(reason));
  }

  /** {@code fail reason}, with a reason that is computed. */
  public static Term fail(Term reason) {
    return Term.atom("fail").apply(reason);
  }

  /** Applies the constructor of a record or class, as in {@code make(Seq.Cons.class, x, rest)}. */
  public static Term make(Class<?> type, Term... arguments) {
    return Term.atom(Spelling.constructor(type)).apply(arguments);
  }

  /**
   * Applies a Java method, as in {@code call(Order.class, "total", order)}. An instance method
   * takes its receiver first. The method is trusted to be pure.
   */
  public static Term call(Class<?> type, String method, Term... arguments) {
    return Term.atom(Spelling.type(type) + "." + method).apply(arguments);
  }

  /**
   * A Java method as a curried function, as in {@code fn(Order::total)}. For a generic or
   * overloaded method, which Java cannot refer to here, use {@link #call} or {@link #make}.
   */
  public static <A, R> Term fn(Methods.Of1<A, R> method) {
    return reference(method);
  }

  /** A Java method of two arguments; see {@link #fn(Methods.Of1)}. */
  public static <A, B, R> Term fn(Methods.Of2<A, B, R> method) {
    return reference(method);
  }

  /** A Java method of three arguments; see {@link #fn(Methods.Of1)}. */
  public static <A, B, C, R> Term fn(Methods.Of3<A, B, C, R> method) {
    return reference(method);
  }

  /** A Java method of four arguments; see {@link #fn(Methods.Of1)}. */
  public static <A, B, C, D, R> Term fn(Methods.Of4<A, B, C, D, R> method) {
    return reference(method);
  }

  /** A Java method of five arguments; see {@link #fn(Methods.Of1)}. */
  public static <A, B, C, D, E, R> Term fn(Methods.Of5<A, B, C, D, E, R> method) {
    return reference(method);
  }

  /** A Java method of six arguments; see {@link #fn(Methods.Of1)}. */
  public static <A, B, C, D, E, F, R> Term fn(Methods.Of6<A, B, C, D, E, F, R> method) {
    return reference(method);
  }

  /**
   * {@code ?name}: a free variable, which becomes a leading parameter in Java. For {@code
   * ML_PRIME}, {@code ITERATED} and both {@code INTERSECTION}s.
   */
  public static Term free(String name) {
    return Term.atom("?" + name);
  }

  /** Begins an object: {@code object().field("n", lit(1)).method("get", s -> s.select("n"))}. */
  public static ObjectTerm object() {
    return new ObjectTerm(List.of());
  }

  private static Term function(Scope<Term> body) {
    return new Term(Level.OPEN, out -> out.binding("fun ", body, " -> "));
  }

  private static Term reference(Serializable method) {
    return new Term(Level.ATOM, out -> out.text(Spelling.method(method)));
  }

  private static Term recursiveGroup(Scope<LetRec> scope) {
    return new Term(
        Level.OPEN,
        out -> {
          List<Term> names = out.freshVariables(scope.size());
          LetRec group = scope.body().apply(names);
          for (int i = 0; i < Math.min(names.size(), group.definitions.size()); i++) {
            out.text(i == 0 ? "let rec " : " and ").text(names.get(i) + " = ");
            out.term(group.definitions.get(i));
          }
          out.text(" in ").term(group.body);
        });
  }

  /** A conditional that lacks both branches. */
  public static final class When {
    private final Term condition;

    private When(Term condition) {
      this.condition = condition;
    }

    /** The branch for true. */
    public Then then(Term branch) {
      return new Then(condition, branch);
    }
  }

  /** A conditional that lacks its last branch. */
  public static final class Then {
    private final Term condition;
    private final Term then;

    private Then(Term condition, Term then) {
      this.condition = condition;
      this.then = then;
    }

    /** The branch for false. */
    public Term otherwise(Term branch) {
      return new Term(
          Level.OPEN,
          out -> {
            out.text("if ").term(condition).text(" then ").term(then, Level.ASSIGN);
            out.text(" else ").term(branch, Level.ASSIGN);
          });
    }
  }

  /** The definitions of a {@code letrec}, which lack their body. */
  public static final class Group {
    private final List<Term> definitions;

    private Group(List<Term> definitions) {
      this.definitions = definitions;
    }

    /** The body, in which the definitions are polymorphic. */
    public LetRec in(Term body) {
      return new LetRec(definitions, body);
    }
  }

  /** What the lambda of a {@code letrec} returns. */
  public static final class LetRec {
    private final List<Term> definitions;
    private final Term body;

    private LetRec(List<Term> definitions, Term body) {
      this.definitions = definitions;
      this.body = body;
    }
  }
}
