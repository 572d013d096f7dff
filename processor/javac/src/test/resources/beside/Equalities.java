import java.math.*;
class Equalities {
  record Money(BigDecimal amount) {}

  @Typed(system = BR, name = "T")
  interface Terms {
    Term SAME = term("fun a b -> a == b");
    Term PAID = term("fun (due : BigDecimal) paid -> due - paid == 0");
    Term ZERO = term("fun x -> x * 0.0 == 0.0");
    Term NAN = term("fun (x : double) -> x != x");
    Term INSIDE = term("fun (x : double) -> let xs = [Some (x, 1)] in [xs == xs, inl x == (inl 0.0 : double + int), contains x [x]]");
    Term PATTERN = term("function (0.0, 1) -> \"a\" | (-0.0, 2) -> \"b\" | (0.0, _) -> \"c\" | _ -> \"d\"");
    Term LEAST = term("fun (a : double) b -> [min a b, min b a, max a b, max b a]");
    Term EXTREMES = term("fun (xs : double list) -> [minimum xs, maximum xs, minOn (fun x -> x) xs, maxOn (fun x -> x) xs]");
    Term KEYS = term("fun (xs : BigDecimal list) -> length (distinct xs)");
    Term HIDDEN = term("fun u -> let f = fun x -> x + 1 in SAME [f] [f]");
    Term FLUENT = lam((a, b) -> pair(a, lit(1)).eq(pair(b, lit(1))));
  }

  static void run() {
    T t = T.INSTANCE;
    BigDecimal one = new BigDecimal("1.0"), same = new BigDecimal("1.00");
    Checks.is(t.paid(new BigDecimal("9.99"), new BigDecimal("9.99")), "true");
    Checks.is(t.zero(-1.0), "true");
    Checks.is(t.nan(Double.NaN) + " " + t.nan(1), "true false");
    Checks.is(t.inside(Double.NaN) + " " + t.inside(-0.0), "[false, false, false] [true, true, true]");
    Checks.is(t.same(one, same) + " " + t.same(0f, -0f) + " " + t.same(Float.NaN, Float.NaN), "true true false");
    Checks.is(t.same(new ArrayList<>(List.of(Optional.of(one))), List.of(Optional.of(same))), "true");
    Checks.is(t.same(new Money(one), new Money(same)) + " " + t.same(Set.of(one), Set.of(same)), "false false");
    Checks.is(t.fluent(one, same), "true");
    Checks.is(t.pattern(new Pair<>(-0.0, 1)) + t.pattern(new Pair<>(0.0, 2)) + t.pattern(new Pair<>(-0.0, 3)) + t.pattern(new Pair<>(Double.NaN, 1)), "abcd");
    Checks.is(t.least(Double.NaN, 1) + " " + t.least(0.0, -0.0), "[NaN, NaN, NaN, NaN] [-0.0, -0.0, 0.0, 0.0]");
    Checks.is(t.extremes(List.of(1.0, Double.NaN, 0.0)), "[Optional[NaN], Optional[NaN], Optional[NaN], Optional[NaN]]");
    Checks.is(t.extremes(List.of(0.0, -0.0, 0.0)), "[Optional[-0.0], Optional[0.0], Optional[-0.0], Optional[0.0]]");
    Checks.is(t.keys(List.of(one, same)), "2");
    Checks.fails(() -> t.hidden(0), "EvaluationException: Equalities.Terms.SAME: functions cannot be compared");
  }
}
