package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A {@code case} under construction, begun by {@link Dsl#match}. The first arm that matches is
 * taken, and the arms must cover every value. An arm's body may be a {@link Dsl#guard}.
 */
public final class Match {

  private record Arm(Function<List<Term>, String> pattern, Scope<?> body) {}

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

  /** Like {@link #on(int, Term)}, for Java literals and constants too. */
  public Match on(int literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one {@code long} literal. */
  public Match on(long literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** Like {@link #on(long, Term)}, for Java literals and constants too. */
  public Match on(long literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one {@code double} literal. */
  public Match on(double literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** Like {@link #on(double, Term)}, for Java literals and constants too. */
  public Match on(double literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one {@code char} literal. */
  public Match on(char literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** Like {@link #on(char, Term)}, for Java literals and constants too. */
  public Match on(char literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one {@code boolean} literal. */
  public Match on(boolean literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** Like {@link #on(boolean, Term)}, for Java literals and constants too. */
  public Match on(boolean literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one {@code String} literal. */
  public Match on(String literal, Term body) {
    return arm(Spelling.value(literal), body);
  }

  /** Like {@link #on(String, Term)}, for Java literals and constants too. */
  public Match on(String literal, Object body) {
    return on(literal, Term.of(body));
  }

  /** The arm for one enum constant. */
  public Match on(Enum<?> constant, Term body) {
    return arm(Spelling.value(constant), body);
  }

  /** Like {@link #on(Enum, Term)}, for Java literals and constants too. */
  public Match on(Enum<?> constant, Object body) {
    return on(constant, Term.of(body));
  }

  /** The arm for a constant such as {@code BigDecimal.ONE}. */
  public Match on(Number constant, Object body) {
    return arm(constant.toString(), Term.of(body));
  }

  /** The arm for a record whose components, if it has any, are not needed. */
  public Match on(Class<?> record, Term body) {
    String type = Spelling.type(record);
    return arm(
        record.isRecord()
            ? type + " _".repeat(record.getRecordComponents().length)
            : "(_ : " + type + ")",
        body);
  }

  /** Like {@link #on(Class, Term)}, for Java literals and constants too. */
  public Match on(Class<?> record, Object body) {
    return on(record, Term.of(body));
  }

  /** The arm for a record without components. */
  public Match on(Class<?> record, Supplier<?> body) {
    return record(record, new Scope<>(0, none -> body.get()));
  }

  /**
   * The arm for a record of one component, or for any other class of a family, whose value it
   * names.
   */
  public Match on(Class<?> record, Binders.Of1<?> body) {
    return record(record, Scope.of1(body));
  }

  /** The arm for a record of two components. */
  public Match on(Class<?> record, Binders.Of2<?> body) {
    return record(record, Scope.of2(body));
  }

  /** The arm for a record of three components. */
  public Match on(Class<?> record, Binders.Of3<?> body) {
    return record(record, Scope.of3(body));
  }

  /** The arm for a record of four components. */
  public Match on(Class<?> record, Binders.Of4<?> body) {
    return record(record, Scope.of4(body));
  }

  /** The arm for a record of five components. */
  public Match on(Class<?> record, Binders.Of5<?> body) {
    return record(record, Scope.of5(body));
  }

  /** The arm for a record of six components. */
  public Match on(Class<?> record, Binders.Of6<?> body) {
    return record(record, Scope.of6(body));
  }

  /** The arm for a record of seven components. */
  public Match on(Class<?> record, Binders.Of7<?> body) {
    return record(record, Scope.of7(body));
  }

  /** The arm for a record of eight components. */
  public Match on(Class<?> record, Binders.Of8<?> body) {
    return record(record, Scope.of8(body));
  }

  /** The arm for a record of nine components. */
  public Match on(Class<?> record, Binders.Of9<?> body) {
    return record(record, Scope.of9(body));
  }

  /** The arm for a record of ten components. */
  public Match on(Class<?> record, Binders.Of10<?> body) {
    return record(record, Scope.of10(body));
  }

  /** The arm for a record of eleven components. */
  public Match on(Class<?> record, Binders.Of11<?> body) {
    return record(record, Scope.of11(body));
  }

  /** The arm for a record of twelve components. */
  public Match on(Class<?> record, Binders.Of12<?> body) {
    return record(record, Scope.of12(body));
  }

  /** The arm {@code [] -> body}. */
  public Match onNil(Term body) {
    return arm("[]", body);
  }

  /** Like {@link #onNil(Term)}, for Java literals and constants too. */
  public Match onNil(Object body) {
    return onNil(Term.of(body));
  }

  /** The arm {@code head :: tail -> body}. */
  public Match onCons(Binders.Of2<?> body) {
    return arm(x -> x.get(0) + " :: " + x.get(1), Scope.of2(body));
  }

  /** The arm {@code (first, second) -> body}. */
  public Match onPair(Binders.Of2<?> body) {
    return arm(x -> "(" + x.get(0) + ", " + x.get(1) + ")", Scope.of2(body));
  }

  /** The arm {@code inl x -> body}. */
  public Match onLeft(Binders.Of1<?> body) {
    return arm(x -> "inl " + x.get(0), Scope.of1(body));
  }

  /** The arm {@code inr x -> body}. */
  public Match onRight(Binders.Of1<?> body) {
    return arm(x -> "inr " + x.get(0), Scope.of1(body));
  }

  /** The arm {@code Some x -> body}. */
  public Match onSome(Binders.Of1<?> body) {
    return arm(x -> "Some " + x.get(0), Scope.of1(body));
  }

  /** The arm {@code None -> body}. */
  public Match onNone(Object body) {
    return arm("None", Term.of(body));
  }

  /**
   * The arm for a nested pattern in the text notation. A lambda takes the pattern's names from left
   * to right, as in {@code onPattern("a :: b :: _", (a, b) -> a.plus(b))}.
   */
  public Match onPattern(String pattern, Term body) {
    return arm(pattern, body);
  }

  /** Like {@link #onPattern(String, Term)}, for Java literals and constants too. */
  public Match onPattern(String pattern, Object body) {
    return onPattern(pattern, Term.of(body));
  }

  /** The arm for a pattern that binds one name; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of1<?> body) {
    return pattern(pattern, Scope.of1(body));
  }

  /** The arm for a pattern that binds two names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of2<?> body) {
    return pattern(pattern, Scope.of2(body));
  }

  /** The arm for a pattern that binds three names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of3<?> body) {
    return pattern(pattern, Scope.of3(body));
  }

  /** The arm for a pattern that binds four names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of4<?> body) {
    return pattern(pattern, Scope.of4(body));
  }

  /** The arm for a pattern that binds five names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of5<?> body) {
    return pattern(pattern, Scope.of5(body));
  }

  /** The arm for a pattern that binds six names; see {@link #onPattern(String, Term)}. */
  public Match onPattern(String pattern, Binders.Of6<?> body) {
    return pattern(pattern, Scope.of6(body));
  }

  /** Ends with the arm {@code _ -> body}. */
  public Term otherwise(Term body) {
    return arm("_", body).end();
  }

  /** Like {@link #otherwise(Term)}, for Java literals and constants too. */
  public Term otherwise(Object body) {
    return otherwise(Term.of(body));
  }

  /** Ends with the arm {@code x -> body}. */
  public Term otherwise(Binders.Of1<?> body) {
    return arm(x -> x.get(0).toString(), Scope.of1(body)).end();
  }

  /** Ends a {@code case} whose arms cover every value. */
  public Term end() {
    return new Term(Level.OPEN, this::write);
  }

  private Match record(Class<?> record, Scope<?> body) {
    return arm(
        x ->
            record.isRecord()
                ? Term.atom(Spelling.type(record)).apply(x.toArray(Term[]::new)).toString()
                : "(" + (x.isEmpty() ? "_" : x.get(0)) + " : " + Spelling.type(record) + ")",
        body);
  }

  private Match pattern(String pattern, Scope<?> body) {
    return arm(variables -> PatternNames.renamed(pattern, variables), body);
  }

  private Match arm(String pattern, Term body) {
    return arm(none -> pattern, Scope.constant(body));
  }

  private Match arm(Function<List<Term>, String> pattern, Scope<?> body) {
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
      Term body = Term.of(arm.body().body().apply(variables));
      if (body instanceof Guarded guarded) {
        out.text(" when ").term(guarded.condition, Level.ASSIGN);
        body = guarded.body;
      }
      out.text(" -> ").term(body, i == arms.size() - 1 ? Level.OPEN : Level.ASSIGN);
    }
  }
}
