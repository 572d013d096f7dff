package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A lambda term, made by {@link Dsl} and combined by the methods here.
 *
 * <p>The processor reads a term from its source text, so a term must be written out: no loops, no
 * conditions, and no calls but to the DSL and to static helpers in the same file. The object itself
 * can only be printed. To run a term, call its method in the generated interface.
 */
public sealed class Term permits ObjectTerm, Guarded {
  final Level level;
  final Consumer<Notation> layout;

  Term(Level level, Consumer<Notation> layout) {
    this.level = level;
    this.layout = layout;
  }

  static Term atom(String text) {
    return new Term(text.startsWith("-") ? Level.NEGATION : Level.ATOM, out -> out.text(text));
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

  /** {@code this + other}, on ints. */
  public Term plus(Term other) {
    return infix(Level.SUM, Level.SUM, " + ", other, Level.PRODUCT);
  }

  /** {@code this + literal}. */
  public Term plus(int literal) {
    return plus(Dsl.lit(literal));
  }

  /** {@code this - other}, on ints. */
  public Term minus(Term other) {
    return infix(Level.SUM, Level.SUM, " - ", other, Level.PRODUCT);
  }

  /** {@code this - literal}. */
  public Term minus(int literal) {
    return minus(Dsl.lit(literal));
  }

  /** {@code this * other}, on ints. */
  public Term times(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " * ", other, Level.NEGATION);
  }

  /** {@code this * literal}. */
  public Term times(int literal) {
    return times(Dsl.lit(literal));
  }

  /** {@code this / other}, on ints. */
  public Term div(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " / ", other, Level.NEGATION);
  }

  /** {@code this / literal}. */
  public Term div(int literal) {
    return div(Dsl.lit(literal));
  }

  /** {@code this % other}, on ints. */
  public Term mod(Term other) {
    return infix(Level.PRODUCT, Level.PRODUCT, " % ", other, Level.NEGATION);
  }

  /** {@code this % literal}. */
  public Term mod(int literal) {
    return mod(Dsl.lit(literal));
  }

  /** {@code this < other}, on ints. */
  public Term lt(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " < ", other, Level.CONCAT);
  }

  /** {@code this < literal}. */
  public Term lt(int literal) {
    return lt(Dsl.lit(literal));
  }

  /** {@code this <= other}, on ints. */
  public Term le(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " <= ", other, Level.CONCAT);
  }

  /** {@code this <= literal}. */
  public Term le(int literal) {
    return le(Dsl.lit(literal));
  }

  /** {@code this > other}, on ints. */
  public Term gt(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " > ", other, Level.CONCAT);
  }

  /** {@code this > literal}. */
  public Term gt(int literal) {
    return gt(Dsl.lit(literal));
  }

  /** {@code this >= other}, on ints. */
  public Term ge(Term other) {
    return infix(Level.COMPARE, Level.COMPARE, " >= ", other, Level.CONCAT);
  }

  /** {@code this >= literal}. */
  public Term ge(int literal) {
    return ge(Dsl.lit(literal));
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
    return new Term(Level.SELECTION, out -> out.text("!").term(this, Level.ATOM));
  }

  /** {@code this := value}: writes a reference. Needs {@link Typed#imperative()}. */
  public Term set(Term value) {
    return infix(Level.ASSIGN, Level.OR, " := ", value, Level.ASSIGN);
  }

  /** {@code this; next}: evaluates both, and has the value of {@code next}. */
  public Term andThen(Term next) {
    return infix(Level.SEQUENCE, Level.ASSIGN, "; ", next, Level.SEQUENCE);
  }

  /** {@code this.label}: reads a field or runs a method of an object. */
  public Term select(String label) {
    return new Term(Level.SELECTION, out -> out.term(this, Level.SELECTION).text("." + label));
  }

  /** <code>{this with label = value}</code>: a copy of an object with one field replaced. */
  public Term with(String label, Term value) {
    return updated(label, out -> out.term(value));
  }

  /** <code>{this with label = self s. body}</code>: a copy with one method replaced. */
  public Term with(String label, Binders.Of1<Term> method) {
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
