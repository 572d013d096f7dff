package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A lambda term, made by {@link Dsl} and combined by the methods here.
 *
 * <p>The processor reads a term from its source text, so a term must be written out: no loops, no
 * conditions, and no calls but to the DSL and to static helpers in the same file. The object itself
 * can only be printed. To run a term, call its method in the generated interface.
 */
@SuppressWarnings(
    "overloads") // A lambda takes the overload for binders, and a method reference the other.
public sealed class Term permits ObjectTerm, Guarded, Rescued, Copied {
  final Level level;
  final Consumer<Notation> layout;

  Term(Level level, Consumer<Notation> layout) {
    this.level = level;
    this.layout = layout;
  }

  static Term atom(String text) {
    return new Term(text.startsWith("-") ? Level.NEGATION : Level.ATOM, out -> out.text(text));
  }

  /** A field that is not initialised yet is still null, and is printed as such. */
  static Term of(Object value) {
    return value == null || value instanceof Term ? (Term) value : Dsl.lit(value);
  }

  static Term[] allOf(Object[] values) {
    return Arrays.stream(values).map(Term::of).toArray(Term[]::new);
  }

  Term infix(Level result, Level left, String operator, Term other, Level right) {
    return infix(result, this, left, operator, other, right);
  }

  static Term infix(Level result, Term a, Level left, String operator, Term b, Level right) {
    return new Term(result, out -> out.term(a, left).text(operator).term(b, right));
  }

  /** {@code this a b}: applies this function to one argument after another. */
  public Term apply(Term... arguments) {
    List<Term> all = Arrays.asList(arguments.clone());
    return all.isEmpty()
        ? this
        : new Term(
            Level.APPLICATION,
            out -> out.term(this, Level.APPLICATION).text(" ").terms(all, " ", Level.SELECTION));
  }

  /** Like {@link #apply(Term...)}, for Java literals and constants too. */
  public Term apply(Object... arguments) {
    return apply(Term.allOf(arguments));
  }

  /** {@code this + other}, on numbers of one type. */
  public Term plus(Term other) {
    return infix(Level.SUM, Level.SUM, " + ", other, Level.PRODUCT);
  }

  /** {@code this + literal}. */
  public Term plus(int literal) {
    return plus(Dsl.lit(literal));
  }

  /** Like {@link #plus(Term)}, for Java literals and constants too. */
  public Term plus(Object constant) {
    return plus(Term.of(constant));
  }

  /** {@code this - other}, on numbers of one type. */
  public Term minus(Term other) {
    return infix(Level.SUM, Level.SUM, " - ", other, Level.PRODUCT);
  }

  /** {@code this - literal}. */
  public Term minus(int literal) {
    return minus(Dsl.lit(literal));
  }

  /** Like {@link #minus(Term)}, for Java literals and constants too. */
  public Term minus(Object constant) {
    return minus(Term.of(constant));
  }

  /** {@code this * other}, on numbers of one type. */
  public Term times(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " * ", other, Level.NEGATION);
  }

  /** {@code this * literal}. */
  public Term times(int literal) {
    return times(Dsl.lit(literal));
  }

  /** Like {@link #times(Term)}, for Java literals and constants too. */
  public Term times(Object constant) {
    return times(Term.of(constant));
  }

  /** {@code this / other}, on numbers of one type. */
  public Term div(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " / ", other, Level.NEGATION);
  }

  /** {@code this / literal}. */
  public Term div(int literal) {
    return div(Dsl.lit(literal));
  }

  /** Like {@link #div(Term)}, for Java literals and constants too. */
  public Term div(Object constant) {
    return div(Term.of(constant));
  }

  /** {@code this % other}, on numbers of one type. */
  public Term mod(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " % ", other, Level.NEGATION);
  }

  /** {@code this % literal}. */
  public Term mod(int literal) {
    return mod(Dsl.lit(literal));
  }

  /** Like {@link #mod(Term)}, for Java literals and constants too. */
  public Term mod(Object constant) {
    return mod(Term.of(constant));
  }

  /** {@code -this}, on a number. */
  public Term negate() {
    return new Term(Level.NEGATION, out -> out.text("-(").term(this).text(")"));
  }

  /** {@code this < other}, on numbers, chars, strings and comparables. */
  public Term lt(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " < ", other, Level.CONCAT);
  }

  /** {@code this < literal}. */
  public Term lt(int literal) {
    return lt(Dsl.lit(literal));
  }

  /** Like {@link #lt(Term)}, for Java literals and constants too. */
  public Term lt(Object constant) {
    return lt(Term.of(constant));
  }

  /** {@code this <= other}, on numbers, chars, strings and comparables. */
  public Term le(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " <= ", other, Level.CONCAT);
  }

  /** {@code this <= literal}. */
  public Term le(int literal) {
    return le(Dsl.lit(literal));
  }

  /** Like {@link #le(Term)}, for Java literals and constants too. */
  public Term le(Object constant) {
    return le(Term.of(constant));
  }

  /** {@code this > other}, on numbers, chars, strings and comparables. */
  public Term gt(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " > ", other, Level.CONCAT);
  }

  /** {@code this > literal}. */
  public Term gt(int literal) {
    return gt(Dsl.lit(literal));
  }

  /** Like {@link #gt(Term)}, for Java literals and constants too. */
  public Term gt(Object constant) {
    return gt(Term.of(constant));
  }

  /** {@code this >= other}, on numbers, chars, strings and comparables. */
  public Term ge(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " >= ", other, Level.CONCAT);
  }

  /** {@code this >= literal}. */
  public Term ge(int literal) {
    return ge(Dsl.lit(literal));
  }

  /** Like {@link #ge(Term)}, for Java literals and constants too. */
  public Term ge(Object constant) {
    return ge(Term.of(constant));
  }

  /** {@code this == other}, at any one type, by {@code equals}. */
  public Term eq(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " == ", other, Level.CONCAT);
  }

  /** {@code this == literal}. */
  public Term eq(int literal) {
    return eq(Dsl.lit(literal));
  }

  /** {@code this == literal}. */
  public Term eq(long literal) {
    return eq(Dsl.lit(literal));
  }

  /** {@code this == literal}. */
  public Term eq(double literal) {
    return eq(Dsl.lit(literal));
  }

  /** {@code this == literal}. */
  public Term eq(char literal) {
    return eq(Dsl.lit(literal));
  }

  /** {@code this == literal}. */
  public Term eq(boolean literal) {
    return eq(Dsl.lit(literal));
  }

  /** {@code this == literal}. */
  public Term eq(String literal) {
    return eq(Dsl.lit(literal));
  }

  /** Like {@link #eq(Term)}, for Java literals and constants too. */
  public Term eq(Object constant) {
    return eq(Term.of(constant));
  }

  /** {@code this != other}, at any one type, by {@code equals}. */
  public Term ne(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " != ", other, Level.CONCAT);
  }

  /** {@code this != literal}. */
  public Term ne(int literal) {
    return ne(Dsl.lit(literal));
  }

  /** {@code this != literal}. */
  public Term ne(long literal) {
    return ne(Dsl.lit(literal));
  }

  /** {@code this != literal}. */
  public Term ne(double literal) {
    return ne(Dsl.lit(literal));
  }

  /** {@code this != literal}. */
  public Term ne(char literal) {
    return ne(Dsl.lit(literal));
  }

  /** {@code this != literal}. */
  public Term ne(boolean literal) {
    return ne(Dsl.lit(literal));
  }

  /** {@code this != literal}. */
  public Term ne(String literal) {
    return ne(Dsl.lit(literal));
  }

  /** Like {@link #ne(Term)}, for Java literals and constants too. */
  public Term ne(Object constant) {
    return ne(Term.of(constant));
  }

  /** {@code this && other}, which evaluates {@code other} only if it must. */
  public Term and(Term other) {
    return infix(Level.AND, Level.COMPARE, " && ", other, Level.AND);
  }

  /** {@code this && literal}. */
  public Term and(boolean literal) {
    return and(Dsl.lit(literal));
  }

  /** {@code this || other}, which evaluates {@code other} only if it must. */
  public Term or(Term other) {
    return infix(Level.OR, Level.AND, " || ", other, Level.OR);
  }

  /** {@code this || literal}. */
  public Term or(boolean literal) {
    return or(Dsl.lit(literal));
  }

  /** The value of this {@link Dsl#lazy} term. */
  public Term force() {
    return Term.atom("force").apply(this);
  }

  /** {@code not this}. */
  public Term not() {
    return Dsl.not(this);
  }

  /** {@code this ^ other}, which joins two strings. */
  public Term concat(Term other) {
    return infix(Level.CONCAT, Level.CONS, " ^ ", other, Level.CONCAT);
  }

  /** {@code this ^ literal}. */
  public Term concat(String literal) {
    return concat(Dsl.lit(literal));
  }

  /** {@code (this : type)}. The type's variables stand for any type that fits. */
  public Term as(String type) {
    return new Term(Level.ATOM, out -> out.text("(").term(this).text(" : " + type + ")"));
  }

  /** {@code !this}: reads a reference. Needs {@link Typed#imperative()}. */
  public Term get() {
    return new Term(Level.SELECTION, out -> out.text("!").term(as("a ref")));
  }

  /**
   * {@code this.total}, written {@code get(Order::total)}: a component, or a method without
   * parameters.
   */
  public <A, R> Term get(Methods.Of1<A, R> accessor) {
    return Dsl.fn(accessor).apply(this);
  }

  /** A method of a raw {@code Set} or {@code Map}, such as {@code Set::size}. */
  public Term get(Methods.OfRaw1<? extends Set<Object>> method) {
    return Dsl.reference(method).apply(this);
  }

  /** {@code this := value}: writes a reference. Needs {@link Typed#imperative()}. */
  public Term set(Term value) {
    return infix(Level.ASSIGN, Level.OR, " := ", value, Level.ASSIGN);
  }

  /** Like {@link #set(Term)}, for Java literals and constants too. */
  public Term set(Object value) {
    return set(Term.of(value));
  }

  /** {@code try this finally last}: runs {@code last} whether or not this throws. */
  public final Term andFinally(Object last) {
    Term cleanup = Term.of(last);
    return new Term(
        Level.OPEN,
        out -> out.text("try ").term(this, Level.ASSIGN).text(" finally ").term(cleanup));
  }

  /** {@code this; next}: evaluates both, and has the value of {@code next}. */
  public Term andThen(Term next) {
    return infix(Level.SEQUENCE, Level.ASSIGN, "; ", next, Level.SEQUENCE);
  }

  /** Like {@link #andThen(Term)}, for Java literals and constants too. */
  public Term andThen(Object next) {
    return andThen(Term.of(next));
  }

  /**
   * {@code this.name}: a component, field or method of this term's Java type, or a member of an
   * object.
   */
  /** {@code this.label}: reads a field or runs a method of an object. */
  public Term select(String label) {
    return new Term(Level.SELECTION, out -> out.term(this, Level.SELECTION).text("." + label));
  }

  /**
   * {@code this.method a b}, as in {@code date.call("plusDays", 30)}. An overload is chosen by
   * type.
   */
  public Term call(String method, Object... arguments) {
    return select(method).apply(arguments);
  }

  /** {@code this.plusDays 30}, written {@code call(LocalDate::plusDays, 30)}. */
  public <A, B, R> Term call(Methods.Of2<A, B, R> method, Object argument) {
    return Dsl.fn(method).apply(this, argument);
  }

  /** A method with two parameters; see {@link #call(Methods.Of2, Object)}. */
  public <A, B, C, R> Term call(Methods.Of3<A, B, C, R> method, Object first, Object second) {
    return Dsl.fn(method).apply(this, first, second);
  }

  /** A {@code void} method with one parameter. */
  public <A, B, R> Term call(Methods.Void2<A, B> method, Object first) {
    return Dsl.fn(method).apply(this, first);
  }

  /** A method of a raw {@code Set} or {@code Map}, with one parameter. */
  public Term call(Methods.OfRaw2<? extends Set<Object>> method, Object first) {
    return Dsl.reference(method).apply(this, first);
  }

  /** A {@code void} method with two parameters. */
  public <A, B, C, R> Term call(Methods.Void3<A, B, C> method, Object first, Object second) {
    return Dsl.fn(method).apply(this, first, second);
  }

  /** A method of a raw {@code Set} or {@code Map}, with two parameters. */
  public Term call(Methods.OfRaw3<? extends Set<Object>> method, Object first, Object second) {
    return Dsl.reference(method).apply(this, first, second);
  }

  /** A method with three parameters. */
  public <A, B, C, D, R> Term call(
      Methods.Of4<A, B, C, D, R> method, Object first, Object second, Object third) {
    return Dsl.fn(method).apply(this, first, second, third);
  }

  /** A {@code void} method with three parameters. */
  public <A, B, C, D, R> Term call(
      Methods.Void4<A, B, C, D> method, Object first, Object second, Object third) {
    return Dsl.fn(method).apply(this, first, second, third);
  }

  /** A method with four parameters. */
  public <A, B, C, D, E, R> Term call(
      Methods.Of5<A, B, C, D, E, R> method,
      Object first,
      Object second,
      Object third,
      Object fourth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth);
  }

  /** A {@code void} method with four parameters. */
  public <A, B, C, D, E, R> Term call(
      Methods.Void5<A, B, C, D, E> method,
      Object first,
      Object second,
      Object third,
      Object fourth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth);
  }

  /** A method with five parameters. */
  public <A, B, C, D, E, F, R> Term call(
      Methods.Of6<A, B, C, D, E, F, R> method,
      Object first,
      Object second,
      Object third,
      Object fourth,
      Object fifth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth, fifth);
  }

  /** A {@code void} method with five parameters. */
  public <A, B, C, D, E, F, R> Term call(
      Methods.Void6<A, B, C, D, E, F> method,
      Object first,
      Object second,
      Object third,
      Object fourth,
      Object fifth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth, fifth);
  }

  /** A method with six parameters. */
  public <A, B, C, D, E, F, G, R> Term call(
      Methods.Of7<A, B, C, D, E, F, G, R> method,
      Object first,
      Object second,
      Object third,
      Object fourth,
      Object fifth,
      Object sixth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth, fifth, sixth);
  }

  /** A {@code void} method with six parameters. */
  public <A, B, C, D, E, F, G, R> Term call(
      Methods.Void7<A, B, C, D, E, F, G> method,
      Object first,
      Object second,
      Object third,
      Object fourth,
      Object fifth,
      Object sixth) {
    return Dsl.fn(method).apply(this, first, second, third, fourth, fifth, sixth);
  }

  /** A method without parameters, which may be {@code void}. */
  public <A, R> Term call(Methods.Void1<A> method) {
    return Dsl.fn(method).apply(this);
  }

  /** A method of a raw {@code Set} or {@code Map}, such as {@code Set::size}. */
  public Term call(Methods.OfRaw1<? extends Set<Object>> method) {
    return Dsl.reference(method).apply(this);
  }

  /**
   * <code>{this with label = value}</code>: a copy of a record or an object. A chain of these makes
   * one copy.
   */
  public Term with(String label, Term value) {
    return Copied.of(this, () -> label, value);
  }

  /** Like {@link #with(String, Term)}, for Java literals and constants too. */
  public Term with(String label, Object value) {
    return with(label, Term.of(value));
  }

  /**
   * <code>{this with status = value}</code>, written {@code with(Order::status, value)}: a copy of
   * a record.
   */
  public <A, R> Term with(Methods.Of1<A, R> component, Object value) {
    Term record =
        this instanceof Copied
            ? this
            : new Term(
                Level.ATOM,
                out -> out.text("(").term(this).text(" : " + Spelling.owner(component) + ")"));
    return Copied.of(record, () -> Spelling.name(component), Term.of(value));
  }

  /** <code>{this with label = self s. body}</code>: a copy with one method replaced. */
  public Term with(String label, Binders.Of1<?> method) {
    return updated(label, out -> out.binding("self ", Scope.of1(method), ". "));
  }

  private Term updated(String label, Consumer<Notation> member) {
    return new Term(
        Level.ATOM,
        out -> {
          member.accept(out.text("{").term(this).text(" with " + label + " = "));
          out.text("}");
        });
  }

  /** The list of what {@code f} gives for each element: {@link Prelude#MAP}. */
  public Term map(Binders.Element f) {
    return map(function(f));
  }

  /** Like {@link #map(Binders.Element)}, with a method reference. */
  public <A, R> Term map(Methods.Of1<A, R> f) {
    return map(Dsl.fn(f));
  }

  /** Like {@link #map(Binders.Element)}, with a term that is a function. */
  public Term map(Term f) {
    return piped("MAP", f);
  }

  /** The elements for which {@code keep} holds: {@link Prelude#FILTER}. */
  public Term filter(Binders.Element keep) {
    return filter(function(keep));
  }

  /** Like {@link #filter(Binders.Element)}, with a method reference. */
  public <A, R> Term filter(Methods.Of1<A, R> keep) {
    return filter(Dsl.fn(keep));
  }

  /** Like {@link #filter(Binders.Element)}, with a term that is a function. */
  public Term filter(Term keep) {
    return piped("FILTER", keep);
  }

  /** Joins the lists that {@code f} gives for the elements: {@link Prelude#FLAT_MAP}. */
  public Term flatMap(Binders.Element f) {
    return flatMap(function(f));
  }

  /** Like {@link #flatMap(Binders.Element)}, with a method reference. */
  public <A, R> Term flatMap(Methods.Of1<A, R> f) {
    return flatMap(Dsl.fn(f));
  }

  /** Like {@link #flatMap(Binders.Element)}, with a term that is a function. */
  public Term flatMap(Term f) {
    return piped("FLAT_MAP", f);
  }

  /** Whether {@code test} holds for some element: {@link Prelude#ANY}. */
  public Term anyMatch(Binders.Element test) {
    return anyMatch(function(test));
  }

  /** Like {@link #anyMatch(Binders.Element)}, with a method reference. */
  public <A, R> Term anyMatch(Methods.Of1<A, R> test) {
    return anyMatch(Dsl.fn(test));
  }

  /** Like {@link #anyMatch(Binders.Element)}, with a term that is a function. */
  public Term anyMatch(Term test) {
    return piped("ANY", test);
  }

  /** Whether {@code test} holds for every element: {@link Prelude#ALL}. */
  public Term allMatch(Binders.Element test) {
    return allMatch(function(test));
  }

  /** Like {@link #allMatch(Binders.Element)}, with a method reference. */
  public <A, R> Term allMatch(Methods.Of1<A, R> test) {
    return allMatch(Dsl.fn(test));
  }

  /** Like {@link #allMatch(Binders.Element)}, with a term that is a function. */
  public Term allMatch(Term test) {
    return piped("ALL", test);
  }

  /** The list in order of a comparable key: {@link Prelude#SORT_ON}. */
  public Term sortedBy(Binders.Element key) {
    return sortedBy(function(key));
  }

  /** Like {@link #sortedBy(Binders.Element)}, with a method reference. */
  public <A, R> Term sortedBy(Methods.Of1<A, R> key) {
    return sortedBy(Dsl.fn(key));
  }

  /** Like {@link #sortedBy(Binders.Element)}, with a term that is a function. */
  public Term sortedBy(Term key) {
    return piped("SORT_ON", key);
  }

  /** The map from each key to the elements that have it: {@link Prelude#GROUP_BY}. */
  public Term groupBy(Binders.Element key) {
    return groupBy(function(key));
  }

  /** Like {@link #groupBy(Binders.Element)}, with a method reference. */
  public <A, R> Term groupBy(Methods.Of1<A, R> key) {
    return groupBy(Dsl.fn(key));
  }

  /** Like {@link #groupBy(Binders.Element)}, with a term that is a function. */
  public Term groupBy(Term key) {
    return piped("GROUP_BY", key);
  }

  /**
   * An {@code Optional} of the first element for which {@code test} holds: {@link
   * Prelude#FIND_FIRST}.
   */
  public Term findFirst(Binders.Element test) {
    return findFirst(function(test));
  }

  /** Like {@link #findFirst(Binders.Element)}, with a method reference. */
  public <A, R> Term findFirst(Methods.Of1<A, R> test) {
    return findFirst(Dsl.fn(test));
  }

  /** Like {@link #findFirst(Binders.Element)}, with a term that is a function. */
  public Term findFirst(Term test) {
    return piped("FIND_FIRST", test);
  }

  /**
   * Combines the elements from the left, beginning with {@code start}: {@link Prelude#FOLD_LEFT}.
   */
  public Term fold(Object start, Binders.Step step) {
    return fold(
        start,
        new Term(
            Level.OPEN,
            out ->
                out.term(
                    Spelling.isLambda(step)
                        ? Dsl.lam((sum, x) -> step.call(sum, x))
                        : Dsl.fn(step))));
  }

  /** Like {@link #fold(Object, Binders.Step)}, with a method reference. */
  public <A, B, R> Term fold(Object start, Methods.Of2<A, B, R> step) {
    return fold(start, Dsl.fn(step));
  }

  /** Like {@link #fold(Object, Binders.Step)}, with a term that is a function. */
  public Term fold(Object start, Term step) {
    return piped("FOLD_LEFT", step, Term.of(start));
  }

  /** The value in this {@code Optional}, or else {@code other}. */
  public Term orElse(Object other) {
    return call("orElse", other);
  }

  /** The sum of a list of numbers: {@link Prelude#SUM}. */
  public Term sum() {
    return piped("SUM");
  }

  /** The length of a list: {@link Prelude#LENGTH}. */
  public Term size() {
    return piped("LENGTH");
  }

  /** A list of comparables, in order: {@link Prelude#SORT}. */
  public Term sorted() {
    return piped("SORT");
  }

  /** A list without its repeated elements: {@link Prelude#DISTINCT}. */
  public Term distinct() {
    return piped("DISTINCT");
  }

  /** {@code this @ other}: one list after the other. */
  public Term append(Object other) {
    return infix(Level.CONCAT, Level.CONS, " @ ", Term.of(other), Level.CONCAT);
  }

  private Term piped(String definition, Term... arguments) {
    return infix(
        Level.COMPARE,
        Level.COMPARE,
        " |> ",
        atom("Prelude." + definition).apply(arguments),
        Level.CONCAT);
  }

  /** Javac also takes the overload for binders if a reference is to an overloaded method. */
  private static Term function(Binders.Element element) {
    return new Term(
        Level.OPEN,
        out ->
            out.term(Spelling.isLambda(element) ? Dsl.lam(x -> element.call(x)) : Dsl.fn(element)));
  }

  /**
   * This term in the text notation. A fluent term gets made-up binder names, the definitions and
   * locals that it uses are written in place, and a cycle among them is written as {@code rec}.
   *
   * <p>A text is printed as it is written. Java's own names are not known at run time, so one that
   * names a binder of a fluent term around it keeps that name, while the binder gets a made-up one.
   */
  @Override
  public String toString() {
    return new Notation().term(this).toString();
  }
}
