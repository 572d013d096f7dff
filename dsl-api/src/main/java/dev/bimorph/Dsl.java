package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Makes terms. Import it with {@code import static dev.bimorph.Dsl.*}.
 *
 * <pre>{@code
 * Term NET = lam(invoice -> invoice.get(Invoice::lines)
 *     .filter(line -> line.get(Line::qty).gt(0))
 *     .map(Line::amount)
 *     .sum());
 * Term GROSS = term("fun invoice -> NET invoice * 1.19");
 * }</pre>
 *
 * <p>The fluent and the text spelling mean the same terms, and mix freely. In a block lambda, a
 * local {@code Term x = e;} is a {@code let}. Operators are methods of {@link Term}. A Java literal
 * or constant can stand wherever a term is taken.
 */
// A method with a result takes the overload that has one. The overload for `void` has an `R` too,
// so
// that a type witness tells the number of parameters.
@SuppressWarnings({"overloads", "UnusedTypeParameter"})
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
  public static Term lam(Binders.Of1<?> body) {
    return function(Scope.of1(body));
  }

  /** {@code fun a b -> body}: a curried function of two parameters. */
  public static Term lam(Binders.Of2<?> body) {
    return function(Scope.of2(body));
  }

  /** {@code fun a b c -> body}: a curried function of three parameters. */
  public static Term lam(Binders.Of3<?> body) {
    return function(Scope.of3(body));
  }

  /** {@code fun a b c d -> body}: a curried function of four parameters. */
  public static Term lam(Binders.Of4<?> body) {
    return function(Scope.of4(body));
  }

  /** {@code fun a b c d e -> body}: a curried function of five parameters. */
  public static Term lam(Binders.Of5<?> body) {
    return function(Scope.of5(body));
  }

  /** {@code fun a b c d e f -> body}: a curried function of six parameters. */
  public static Term lam(Binders.Of6<?> body) {
    return function(Scope.of6(body));
  }

  /** {@code rec f = body}: a term that names itself. */
  public static Term rec(Binders.Of1<?> body) {
    return new Term(Level.OPEN, out -> out.binding("rec ", Scope.of1(body), " = "));
  }

  /** {@code let x = definition in body}; {@code x} is polymorphic. */
  public static Term let(Term definition, Binders.Of1<?> body) {
    return new Term(
        Level.OPEN,
        out -> {
          Term x = out.freshVariables(1).get(0);
          out.text("let " + x + " = ").term(definition).text(" in ").term(Term.of(body.body(x)));
        });
  }

  /** Like {@link #let(Term, Binders.Of1)}, for Java literals and constants too. */
  public static Term let(Object definition, Binders.Of1<?> body) {
    return let(Term.of(definition), body);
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

  /** Like {@link #group(Term...)}, for Java literals and constants too. */
  public static Group group(Object... definitions) {
    return group(Term.allOf(definitions));
  }

  /** Begins {@code if c then a else b}: {@code when(c).then(a).otherwise(b)}. */
  public static When when(Term condition) {
    return new When(condition);
  }

  /** Like {@link #when(Term)}, for Java literals and constants too. */
  public static When when(Object condition) {
    return when(Term.of(condition));
  }

  /** {@code ifc c a b}, which is {@code if c then a else b}. */
  public static Term ifc(Term condition, Term then, Term otherwise) {
    return when(condition).then(then).otherwise(otherwise);
  }

  /** Like {@link #ifc(Term, Term, Term)}, for Java literals and constants too. */
  public static Term ifc(Object condition, Object then, Object otherwise) {
    return ifc(Term.of(condition), Term.of(then), Term.of(otherwise));
  }

  /** Begins a {@code case}: {@code match(xs).onNil(a).onCons((x, rest) -> b).end()}. */
  public static Match match(Term scrutinee) {
    return new Match(scrutinee);
  }

  /** Like {@link #match(Term)}, for Java literals and constants too. */
  public static Match match(Object scrutinee) {
    return match(Term.of(scrutinee));
  }

  /**
   * As the body of an arm of {@link #match}, or of a handler: {@code pattern when condition ->
   * body}.
   */
  public static Term guard(Term condition, Term body) {
    return new Guarded(condition, body);
  }

  /** Like {@link #guard(Term, Term)}, for Java literals and constants too. */
  public static Term guard(Object condition, Object body) {
    return guard(Term.of(condition), Term.of(body));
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

  /**
   * An enum constant, a {@code static final} field, or a constructor or method that is applied to
   * constants: {@code lit(Color.RED)}, {@code lit(new BigDecimal("0.19"))}, {@code
   * lit(Duration.ofDays(30))}.
   */
  public static Term lit(Object constant) {
    boolean isAtom =
        constant instanceof Enum
            || constant instanceof String
            || constant instanceof Character
            || constant instanceof Boolean;
    boolean isNumber =
        constant instanceof Number && constant.getClass().getPackageName().equals("java.lang");
    return isAtom || isNumber
        ? Term.atom(Spelling.value(constant))
        : new Term(Level.APPLICATION, out -> out.text(Spelling.value(constant)));
  }

  /** {@code ()}, the value of type {@code unit}. */
  public static Term unit() {
    return Term.atom("()");
  }

  /** {@code (first, second)}. */
  public static Term pair(Term first, Term second) {
    return new Term(Level.ATOM, out -> out.text("(").term(first).text(", ").term(second).text(")"));
  }

  /** Like {@link #pair(Term, Term)}, for Java literals and constants too. */
  public static Term pair(Object first, Object second) {
    return pair(Term.of(first), Term.of(second));
  }

  /** {@code [a, b]}. */
  public static Term list(Term... elements) {
    List<Term> all = Arrays.asList(elements.clone());
    return new Term(Level.ATOM, out -> out.text("[").terms(all, ", ", Level.ASSIGN).text("]"));
  }

  /** Like {@link #list(Term...)}, for Java literals and constants too. */
  public static Term list(Object... elements) {
    return list(Term.allOf(elements));
  }

  /** {@code []}, the empty list. */
  public static Term nil() {
    return Term.atom("[]");
  }

  /** {@code head :: tail}. Recursion in {@code tail} takes no stack. */
  public static Term cons(Term head, Term tail) {
    return Term.infix(Level.CONS, head, Level.SUM, " :: ", tail, Level.CONS);
  }

  /** Like {@link #cons(Term, Term)}, for Java literals and constants too. */
  public static Term cons(Object head, Object tail) {
    return cons(Term.of(head), Term.of(tail));
  }

  /** {@code fst pair}: the first component. */
  public static Term fst(Term pair) {
    return Term.atom("fst").apply(pair);
  }

  /** Like {@link #fst(Term)}, for Java literals and constants too. */
  public static Term fst(Object pair) {
    return fst(Term.of(pair));
  }

  /** {@code snd pair}: the second component. */
  public static Term snd(Term pair) {
    return Term.atom("snd").apply(pair);
  }

  /** Like {@link #snd(Term)}, for Java literals and constants too. */
  public static Term snd(Object pair) {
    return snd(Term.of(pair));
  }

  /** {@code hd list}: the first element; fails on the empty list. */
  public static Term hd(Term list) {
    return Term.atom("hd").apply(list);
  }

  /** Like {@link #hd(Term)}, for Java literals and constants too. */
  public static Term hd(Object list) {
    return hd(Term.of(list));
  }

  /** {@code tl list}: all but the first element; fails on the empty list. */
  public static Term tl(Term list) {
    return Term.atom("tl").apply(list);
  }

  /** Like {@link #tl(Term)}, for Java literals and constants too. */
  public static Term tl(Object list) {
    return tl(Term.of(list));
  }

  /** {@code null list}: whether the list is empty. */
  public static Term isNull(Term list) {
    return Term.atom("null").apply(list);
  }

  /** Like {@link #isNull(Term)}, for Java literals and constants too. */
  public static Term isNull(Object list) {
    return isNull(Term.of(list));
  }

  /** {@code not condition}: negation. */
  public static Term not(Term condition) {
    return Term.atom("not").apply(condition);
  }

  /** Like {@link #not(Term)}, for Java literals and constants too. */
  public static Term not(Object condition) {
    return not(Term.of(condition));
  }

  /** {@code inl value}: the left side of a sum. */
  public static Term inl(Term value) {
    return Term.atom("inl").apply(value);
  }

  /** Like {@link #inl(Term)}, for Java literals and constants too. */
  public static Term inl(Object value) {
    return inl(Term.of(value));
  }

  /** {@code inr value}: the right side of a sum. */
  public static Term inr(Term value) {
    return Term.atom("inr").apply(value);
  }

  /** Like {@link #inr(Term)}, for Java literals and constants too. */
  public static Term inr(Object value) {
    return inr(Term.of(value));
  }

  /** {@code Some value}: an {@link java.util.Optional} that has a value. */
  public static Term some(Object value) {
    return Term.atom("Some").apply(value);
  }

  /** {@code None}: the empty {@link java.util.Optional}. */
  public static Term none() {
    return Term.atom("None");
  }

  /** {@code (a, b, c)}, which is {@code (a, (b, c))}. */
  public static Term tuple(Object first, Object second, Object... more) {
    return pair(
        first,
        more.length == 0
            ? second
            : tuple(second, more[0], Arrays.copyOfRange(more, 1, more.length)));
  }

  /**
   * {@code ???}: a part that is still to be written. The build fails with the type that belongs
   * there.
   */
  public static Term hole() {
    return Term.atom("???");
  }

  /** Begins a {@code try}: {@code attempt(e).rescue(NumberFormatException.class, x -> 0)}. */
  public static Attempt attempt(Object body) {
    return new Attempt(Term.of(body));
  }

  /** {@code throw exception}: has any type. */
  public static Term raise(Object exception) {
    return Term.atom("throw").apply(exception);
  }

  /** {@code lazy value}, which is computed at its first {@link Term#force}. */
  public static Term lazy(Object value) {
    return Term.atom("lazy").apply(value);
  }

  /** {@code fix function}: a fixed point; {@code fix(lam(f -> e))} runs as {@link #rec} does. */
  public static Term fix(Term function) {
    return Term.atom("fix").apply(function);
  }

  /** {@code ref value}: a new reference. Needs {@link Typed#imperative()}. */
  public static Term ref(Term value) {
    return Term.atom("ref").apply(value);
  }

  /** Like {@link #ref(Term)}, for Java literals and constants too. */
  public static Term ref(Object value) {
    return ref(Term.of(value));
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

  /** Like {@link #make(Class, Term...)}, for Java literals and constants too. */
  public static Term make(Class<?> type, Object... arguments) {
    return make(type, Term.allOf(arguments));
  }

  /**
   * Applies a Java method, as in {@code call(Order.class, "total", order)}. An instance method
   * takes its receiver first. The method is trusted to be pure.
   */
  public static Term call(Class<?> type, String method, Term... arguments) {
    return Term.atom(Spelling.type(type) + "." + method).apply(arguments);
  }

  /** Like {@link #call(Class, String, Term...)}, for Java literals and constants too. */
  public static Term call(Class<?> type, String method, Object... arguments) {
    return call(type, method, Term.allOf(arguments));
  }

  /**
   * A Java method as a curried function, as in {@code fn(Order::total)}. A method of a constant is
   * {@code fn(COUNTRIES::contains)}. Javac needs help with a generic or overloaded method: write
   * {@code fn(Optional<?>::isPresent)}, cast the reference to one of the {@link Methods}, or use
   * {@link #call}.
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

  /** A method with a receiver and six parameters. */
  public static <A, B, C, D, E, F, G, R> Term fn(Methods.Of7<A, B, C, D, E, F, G, R> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, R> Term fn(Methods.Void1<A> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, R> Term fn(Methods.Void2<A, B> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, C, R> Term fn(Methods.Void3<A, B, C> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, C, D, R> Term fn(Methods.Void4<A, B, C, D> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, C, D, E, R> Term fn(Methods.Void5<A, B, C, D, E> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, C, D, E, F, R> Term fn(Methods.Void6<A, B, C, D, E, F> method) {
    return reference(method);
  }

  /** A {@code void} method, whose result in a term is {@code ()}. */
  public static <A, B, C, D, E, F, G, R> Term fn(Methods.Void7<A, B, C, D, E, F, G> method) {
    return reference(method);
  }

  /** <code>$"total: {total}"</code>, written {@code text("total: ", total)}. */
  public static Term text(Object... parts) {
    List<Term> all = Arrays.asList(Term.allOf(parts));
    return new Term(
        Level.ATOM,
        out -> {
          out.text("$\"");
          all.forEach(part -> out.text("{ ").term(part).text(" }"));
          out.text("\"");
        });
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

  private static Term function(Scope<?> body) {
    return new Term(Level.OPEN, out -> out.binding("fun ", body, " -> "));
  }

  static Term reference(Serializable method) {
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

  /** A {@code try} that lacks its first handler. */
  public static final class Attempt {
    private final Term body;

    private Attempt(Term body) {
      this.body = body;
    }

    /** {@code try e finally last}: runs {@code last} whether or not the body throws. */
    public Term andFinally(Object last) {
      return body.andFinally(last);
    }

    /** One handler for two classes. Its lambda gets their common superclass. */
    public Rescued rescue(
        Class<? extends Exception> first,
        Class<? extends Exception> second,
        Binders.Of1<?> handler) {
      return new Rescued(body, List.of()).rescue(first, second, handler);
    }

    /** One handler for two classes, which does not look at the exception. */
    public Rescued rescue(
        Class<? extends Exception> first, Class<? extends Exception> second, Object handler) {
      return new Rescued(body, List.of()).rescue(first, second, handler);
    }

    /** One handler for three classes. Its lambda gets their common superclass. */
    public Rescued rescue(
        Class<? extends Exception> first,
        Class<? extends Exception> second,
        Class<? extends Exception> third,
        Binders.Of1<?> handler) {
      return new Rescued(body, List.of()).rescue(first, second, third, handler);
    }

    /** One handler for three classes, which does not look at the exception. */
    public Rescued rescue(
        Class<? extends Exception> first,
        Class<? extends Exception> second,
        Class<? extends Exception> third,
        Object handler) {
      return new Rescued(body, List.of()).rescue(first, second, third, handler);
    }

    /** The handler for a class of exceptions, which its lambda names. */
    public Rescued rescue(Class<? extends Exception> type, Binders.Of1<?> handler) {
      return new Rescued(body, List.of()).rescue(type, handler);
    }

    /** The handler for a class of exceptions, if it needs no name for the exception. */
    public Rescued rescue(Class<? extends Exception> type, Object handler) {
      return new Rescued(body, List.of()).rescue(type, handler);
    }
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

    /** Like {@link #then(Term)}, for Java literals and constants too. */
    public Then then(Object branch) {
      return then(Term.of(branch));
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

    /** Like {@link #otherwise(Term)}, for Java literals and constants too. */
    public Term otherwise(Object branch) {
      return otherwise(Term.of(branch));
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

    /** Like {@link #in(Term)}, for Java literals and constants too. */
    public LetRec in(Object body) {
      return in(Term.of(body));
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
