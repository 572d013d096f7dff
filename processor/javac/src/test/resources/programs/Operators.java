import java.math.*; import java.time.*;
class Operators {
  enum Size { SMALL, LARGE }
  record Line(long id, int qty, double rate, BigDecimal price, LocalDate due, Size size, char grade, short level, float weight) {}
  static final Line LINE = new Line(7, 3, 0.5, new BigDecimal("2.50"), LocalDate.of(2026, 1, 31), Size.LARGE, 'b', (short) 2, 1.5f);

  @Typed
  interface Terms {
    Term DEFAULT = term("fun a b -> a * b + 1"); // => int -> int -> int
    Term DECIMAL = term("fun rate -> rate * 1.19"); // => double -> double
    Term LONG = term("fun n -> n % 10L - 1"); // => long -> long
    Term LATER = term("fun x -> (x + x, Long.toHexString x)"); // => long -> long * string
    Term BY_USES = term("let twice x = x + x in (twice 1.5, twice 2.25)"); // => double * double
    Term THROUGH_TWO = term("let twice x = x + x in let four x = twice (twice x) in four Operators.LINE.price"); // => BigDecimal
    @Typed(type = "BigInteger -> BigInteger")
    Term DECLARED = term("rec factorial n = if n <= 1 then BigInteger.ONE else n * factorial (n - 1)"); // => BigInteger -> BigInteger
    Term MONEY = term("fun l -> (l.price * 1.10 - 1, (-l.price, l.price > 2.4))"); // => Line -> BigDecimal * (BigDecimal * bool)
    Term ORDERS = term("""
        fun l -> [l.id > 0, l.id == 7, l.rate != 1, l.due < l.due.plusDays 1, l.size >= Size.SMALL, // => Line -> bool list
          l.grade <= 'a', "a" < "b", l.level == 2, l.weight > 1, 0.0 / 0.0 < 1]""");
    Term COMPARE = term("[compare 1 2, compare \"b\" \"a\", compare 0.0 (-0.0), compare false true]"); // => int list
    Term AS_FUNCTION = term("sortBy compare [2.5, 1.5]"); // => double list
    Term INTEGERS = term("(7 / 2, (-7) % 2)"); // => int * int
    Term OVERFLOW = term("fun (n : long) -> n * 2147483647 * 2"); // => long -> long
    Term PRELUDE = term("""
        fun (ls : Line list) -> // => Line list -> BigDecimal * (long * (double * (string list * Optional<LocalDate>)))
          (sum (map Line.price ls), (sumOn (fun l -> l.id) ls, (max 0 (abs (-1.5)), (sort ["b", "a"], minimum (map Line.due ls)))))""");
    Term SORT_ON = term("map snd (sortOn fst [(\"b\", 1), (\"a\", 2), (\"b\", 0)])"); // => int list
    Term STILL_INT = term("(sum, (sort, max))"); // => (int list -> int) * ((int list -> int list) * (int -> int -> int))
    Term OWN_COMPARE = term("fun compare -> compare true"); // => (bool -> a) -> a
    Term FLUENT = lam(l -> l.select("price").times(lit(0.10))); // => Line -> BigDecimal
  }

  static void run() {
    TypedOperators_Terms terms = TypedOperators_Terms.INSTANCE;
    Checks.is(terms.default_(2, 3) + " " + terms.decimal(2) + " " + terms.long_(-13) + " " + terms.later(16), "7 2.38 -4 Pair[first=32, second=10]");
    Checks.is(terms.byUses() + " " + terms.throughTwo(), "Pair[first=3.0, second=4.5] 10.00");
    Checks.is(terms.declared(BigInteger.valueOf(25)), "15511210043330985984000000");
    Checks.is(terms.money(LINE), "Pair[first=1.7500, second=Pair[first=-2.50, second=true]]");
    Checks.is(terms.orders(LINE), "[true, true, true, true, true, false, true, true, true, false]");
    Checks.is(terms.compare() + " " + terms.asFunction() + " " + terms.integers(), "[-1, 1, 1, -1] [1.5, 2.5] Pair[first=3, second=-1]");
    Checks.is(terms.overflow(1) + " " + terms.sortOn() + " " + terms.fluent(LINE), "4294967294 [2, 1, 0] 0.2500");
    Checks.is(terms.prelude(List.of(LINE, LINE)),
        "Pair[first=5.00, second=Pair[first=14, second=Pair[first=1.5, second=Pair[first=[a, b], second=Optional[2026-01-31]]]]]");
    Checks.is(terms.prelude(List.of()).first(), "0");
  }
}
