import java.math.*; import java.time.*;
class OpenChoices {
  record Line(int qty, BigDecimal price, long minutes) {}
  record Tier(BigDecimal rate) {}
  sealed interface Nest<A> {}
  record Nil<A>() implements Nest<A> {}
  record Cons<A>(A head, Nest<Pair<A, A>> tail) implements Nest<A> {}
  static final int MAX = 5;

  @Typed
  interface Helpers {
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)"); // => int -> int -> int -> int
    Term SQUARE = term("fun x -> x * x"); // => int -> int
    Term MEAN = term("fun a b -> (a + b) / 2"); // => int -> int -> int
    Term HALF = term("fun x -> x * 0.5"); // => double -> double
    Term TOTAL = term("foldLeft (+) 0"); // => int list -> int
    Term FACT = term("fun n -> if n <= 1 then 1 else n * FACT (n - 1)"); // => int -> int
    Term INSERT = term("rec ins x xs = case xs of [] -> [x] | y :: r -> if x <= y then x :: xs else y :: ins x r");
    Term SORTED = term("fun xs -> foldRight INSERT [] xs"); // => int list -> int list
    Term EVEN = term("fun n -> if n == 0 then true else ODD (n - 1)"); // => int -> bool
    Term ODD = term("fun n -> if n == 0 then false else EVEN (n - 1)");
    Term SQUARES = term("fun xs -> let sq x = x * x in sum (map sq xs) + sq 2"); // => int list -> int
    Term PIPED = lam((amount, xs) -> xs.map(amount).sum()); // => (a -> int) -> a list -> int
    Term OF_LONGS = term("PIPED id [1L]"); // => long
    Term EXCEEDS = term("rec go x n = case n of Nil -> false | Cons y rest -> y > x || go (x, x) rest"); // => int -> Nest<int> -> bool
    Term BY_FIELD = term("fun x n -> case n of Nil -> false | Cons y rest -> y > x || BY_FIELD (x, x) rest"); // => int -> Nest<int> -> bool
    @Typed(type = "a -> a -> a") Term BIGGER = term("fun x y -> if x < y then y else x"); // => a -> a -> a
  }

  @Typed
  interface Uses {
    Term CLAMPED = term("""
        (Helpers.CLAMP "b" "d" "z", Helpers.CLAMP 1 5 9, Helpers.CLAMP 0 10 BigDecimal.new("12.5"),
         Helpers.CLAMP LocalDate.of(2020, 1, 1) LocalDate.of(2021, 1, 1) LocalDate.of(2022, 1, 1))""");
    Term NUMBERS = term("""
        (Helpers.SQUARE 1.5, Helpers.SQUARE 3L, Helpers.MEAN 1.0 2.0, Helpers.MEAN 1 2, Helpers.HALF BigDecimal.new("3"),
         Helpers.TOTAL [1.5, 2], Helpers.FACT BigInteger.valueOf(25), Helpers.EVEN 10L, Helpers.SQUARES [0.5])""");
    Term SORTS = term("(Helpers.SORTED [\"b\", \"a\"], Helpers.SORTED [[2], [1, 9], []])");
    Term LOCAL = term("let twice x = x + x in (twice 1, twice 0.5)"); // => int * double
    Term LOCAL_REC = term("let rec len n xs = case xs of [] -> n | _ :: t -> len (n + 1) t in (len 0 [1], len 0.5 [2])"); // => int * double
    Term BY_PARTS = term("[(1, 2) < (1, 3), [] < [1], None < Some 1, [2] < [1, 9], (0.0 / 0.0, 1) <= (1.0, 1), min [2] [1, 9] == [1, 9]]");
    Term NESTED = term("""
        (Helpers.EXCEEDS 1 (Cons 0 (Cons (1, 2) Nil)), Helpers.EXCEEDS "b" (Cons "a" (Cons ("a", "z") Nil)),
         Helpers.BY_FIELD "b" (Cons "a" (Cons ("b", "z") Nil)))""");
    Term BOUNDED = term("(Helpers.BIGGER 1 2, Helpers.BIGGER \"a\" \"b\", Helpers.BIGGER [1] [0, 3])");
    Term AS_MATH = term("[abs (-0.0), max 1.0 (0.0 / 0.0), min 0.0 (-0.0)]");
    Term WIDENED = term("fun l -> (l.minutes > MAX, l.price * l.qty, l.qty * 1.5, l.qty * 1.5 * l.price, l.minutes == l.qty, l.qty / 2 * l.price)");
    Term AVERAGE = term("fun (xs : double list) -> sum xs / length xs"); // => double list -> double
    Term WANTED = term("fun c (rate : BigDecimal) -> (if c then rate * 2 else 0, Tier 1.5)"); // => bool -> BigDecimal -> BigDecimal * Tier
    Term PATTERN = term("fun (n : long) (p : BigDecimal) -> (case n of 0 -> 1 | 1 | 2 -> 2 | _ -> n, case p of 0 -> true | _ -> false)"); // => long -> BigDecimal -> long * bool
    Term FOLDED = term("fun ls -> foldLeft (fun t l -> t + l.qty + l.qty * l.price) 0 ls"); // => Line list -> BigDecimal
    Term STILL_WHOLE = term("fun (p : BigDecimal) -> let rate = 1.5 in let n = 7 in (p * rate, Math.abs (n / 2) * 1.0)"); // => BigDecimal -> BigDecimal * double
    Term DIGIT = term("fun (c : char) -> c - '0'"); // => char -> int
    Term LARGER = term("fun l -> max l.minutes l.qty"); // => Line -> long
    @Typed(system = INTERSECTION) Term CUBE = term("fun x -> x * x * x"); // => int -> int
    @Typed(system = RANK2) Term CUBED = term("CUBE 0.5"); // => double
  }

  private static String flat(Object value) {
    return value instanceof Pair<?, ?> pair ? flat(pair.first()) + " " + flat(pair.second()) : value.toString();
  }

  static void run() {
    var t = TypedOpenChoices_Uses.INSTANCE;
    var line = new Line(3, new BigDecimal("2.50"), 7);
    Checks.is(flat(t.clamped()), "d 5 10 2021-01-01");
    Checks.is(flat(t.numbers()), "2.25 9 1.5 1 1.5 3.5 15511210043330985984000000 true 4.25");
    Checks.is(flat(t.sorts()), "[a, b] [[], [1, 9], [2]]");
    Checks.is(flat(t.local()) + " " + flat(t.localRec()), "2 1.0 1 1.5");
    Checks.is(t.byParts(), "[true, true, true, false, false, true]");
    Checks.is(flat(t.nested()), "true false true");
    Checks.is(flat(t.bounded()) + TypedOpenChoices_Helpers.INSTANCE.bigger("x", "y"), "2 b [1]y");
    Checks.is(t.asMath(), "[0.0, NaN, -0.0]");
    Checks.is(flat(t.widened(line)), "true 7.50 4.5 11.250 false 2.50");
    Checks.is(t.average(List.of(1.0, 2.0)), "1.5");
    Checks.is(flat(t.wanted(false, BigDecimal.ONE)), "0 Tier[rate=1.5]");
    Checks.is(flat(t.pattern(2, new BigDecimal("0.00"))), "2 true");
    Checks.is(t.folded(List.of(line)), "10.50");
    Checks.is(flat(t.stillWhole(BigDecimal.TEN)), "15.0 3.0");
    Checks.is(t.digit('7'), "7");
    Checks.is(t.larger(line) + " " + t.cubed(), "7 0.125");
  }
}
