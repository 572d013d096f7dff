package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A {@code case} under construction, begun by {@link Dsl#match}. The first arm that matches is
 * taken, and the arms must cover every value. An arm's body may be a {@link Dsl#guard}.
 */
public final class Match {
  /** Skips a pattern's literals and qualified names, and captures each name that it binds. */
  private static final Pattern BOUND_NAME =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|\\b(?:inl|inr|nil|true|false|_)(?![\\w'])"
              + "|(\\b[\\p{Ll}_][\\w']*+)(?!\\.)|[\\w.]+",
          Pattern.UNICODE_CHARACTER_CLASS);

  private record Arm(Function<List<Term>, String> pattern, Scope<Term> body) {}

  private final Term scrutinee;
  private final List<Arm> arms;

  Match(Term scrutinee) {
    this(scrutinee, List.of());
  }

  private Match(Term scrutinee, List<Arm> arms) {
    this.scrutinee = scrutinee;
    this.arms = arms;
  }

  /** The arm for one {@code int} literal. */
  public Match on(int literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one {@code long} literal. */
  public Match on(long literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one {@code double} literal. */
  public Match on(double literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one {@code char} literal. */
  public Match on(char literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one {@code boolean} literal. */
  public Match on(boolean literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one {@code String} literal. */
  public Match on(String literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** The arm for one enum constant. */
  public Match on(Enum<?> constant, Term body) {
    return arm(Spelling.value(constant), body);
  }

  /** The arm for a record whose components, if it has any, are not needed. */
  public Match on(Class<?> record, Term body) {
    int components = record.isRecord() ? record.getRecordComponents().length : 0;
    return arm(Spelling.type(record) + " _".repeat(components), body);
  }

  /** The arm for a record without components. */
  public Match on(Class<?> record, Supplier<Term> body) {
    return record(record, new Scope<>(0, none -> body.get()));
  }

  /** The arm for a record of one component. */
  public Match on(Class<?> record, Binders.Of1<Term> body) {
    return record(record, Scope.of1(body));
  }

  /** The arm for a record of two components. */
  public Match on(Class<?> record, Binders.Of2<Term> body) {
    return record(record, Scope.of2(body));
  }

  /** The arm for a record of three components. */
  public Match on(Class<?> record, Binders.Of3<Term> body) {
    return record(record, Scope.of3(body));
  }

  /** The arm for a record of four components. */
  public Match on(Class<?> record, Binders.Of4<Term> body) {
    return record(record, Scope.of4(body));
  }

  /** The arm for a record of five components. */
  public Match on(Class<?> record, Binders.Of5<Term> body) {
    return record(record, Scope.of5(body));
  }

  /** The arm for a record of six components. */
  public Match on(Class<?> record, Binders.Of6<Term> body) {
    return record(record, Scope.of6(body));
  }

  /** The arm {@code [] -> body}. */
  public Match onNil(Term body) {
    return arm("[]", body);
  }

  /** The arm {@code head :: tail -> body}. */
  public Match onCons(Binders.Of2<Term> body) {
    return arm(x -> x.get(0) + " :: " + x.get(1), Scope.of2(body));
  }

  /** The arm {@code (first, second) -> body}. */
  public Match onPair(Binders.Of2<Term> body) {
    return arm(x -> "(" + x.get(0) + ", " + x.get(1) + ")", Scope.of2(body));
  }

  /** The arm {@code inl x -> body}. */
  public Match onLeft(Binders.Of1<Term> body) {
    return arm(x -> "inl " + x.get(0), Scope.of1(body));
  }

  /** The arm {@code inr x -> body}. */
  public Match onRight(Binders.Of1<Term> body) {
    return arm(x -> "inr " + x.get(0), Scope.of1(body));
  }

  /**
   * The arm for a nested pattern in the text notation. A lambda takes the pattern's names from left
   * to right, as in {@code onPattern("a :: b :: _", (a, b) -> a.plus(b))}.
   */
  public Match onPattern(String pattern, Term body) {
    return arm(pattern, body);
  }

  /** The arm for a pattern that binds one name; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of1<Term> body) {
    return pattern(pattern, Scope.of1(body));
  }

  /** The arm for a pattern that binds two names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of2<Term> body) {
    return pattern(pattern, Scope.of2(body));
  }

  /** The arm for a pattern that binds three names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of3<Term> body) {
    return pattern(pattern, Scope.of3(body));
  }

  /** The arm for a pattern that binds four names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of4<Term> body) {
    return pattern(pattern, Scope.of4(body));
  }

  /** The arm for a pattern that binds five names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of5<Term> body) {
    return pattern(pattern, Scope.of5(body));
  }

  /** The arm for a pattern that binds six names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of6<Term> body) {
    return pattern(pattern, Scope.of6(body));
  }

  /** Ends with the arm {@code _ -> body}. */
  public Term otherwise(Term body) {
    return arm("_", body).end();
  }

  /** Ends with the arm {@code x -> body}. */
  public Term otherwise(Binders.Of1<Term> body) {
    return arm(x -> x.get(0).toString(), Scope.of1(body)).end();
  }

  /** Ends a {@code case} whose arms cover every value. */
  public Term end() {
    return new Term(Level.OPEN, this::write);
  }

  private Match record(Class<?> record, Scope<Term> body) {
    return arm(
        x -> Term.atom(Spelling.type(record)).apply(x.toArray(Term[]::new)).toString(), body);
  }

  private Match pattern(String pattern, Scope<Term> body) {
    return arm(variables -> renamed(pattern, variables.iterator()), body);
  }

  private static String renamed(String pattern, Iterator<Term> variables) {
    return BOUND_NAME
        .matcher(pattern)
        .replaceAll(m -> m.group(1) != null && variables.hasNext() ? "" + variables.next() : "$0");
  }

  private Match arm(String pattern, Term body) {
    return arm(none -> pattern, Scope.constant(body));
  }

  private Match arm(Function<List<Term>, String> pattern, Scope<Term> body) {
    List<Arm> more = new ArrayList<>(arms);
    more.add(new Arm(pattern, body));
    return new Match(scrutinee, more);
  }

  private void write(Notation out) {
    out.text("case ").term(scrutinee).text(" of ");
    for (int i = 0; i < arms.size(); i++) {
      Arm arm = arms.get(i);
      List<Term> variables = out.freshVariables(arm.body().size());
      out.text(i == 0 ? "" : " | ").text(arm.pattern().apply(variables));
      Term body = arm.body().body().apply(variables);
      if (body instanceof Guarded guarded) {
        out.text(" when ").term(guarded.condition, Level.ASSIGN);
        body = guarded.body;
      }
      out.text(" -> ").term(body, i == arms.size() - 1 ? Level.OPEN : Level.ASSIGN);
    }
  }
}
