class Notation {
  @Typed
  interface Text {
    Term PRECEDENCE = term("(1 + 2 * 3 - -4 % 3, 1 :: 2 - 1 :: [] == [1, 1] && not false || 1 / 0 > 0)"); // => int * bool
    Term SUBTRACTS = term("fun f -> f -1"); // => int -> int
    Term PAIR_OF_FUN = term("(fun x -> x, 1)"); // => (a -> a) * int
    Term LAMBDAS = term("(\\x y. x) (λx. x) 1 /* c */ // d"); // => a -> a
    Term BRACED = term("rec {f = fun n -> if n < 1 then 1 else n * f (n - 1)}"); // => int -> int
    Term LITERALS = term("(-2147483648, (1L, (-1.5e1, ('\\n', (\"\\t\\\"\\u03bb\" ^ \"$L\", ())))))");
    Term PRIMES = term("let x' = 1 in let _ = x' in let fst = 2 in x' + fst"); // => int
    Term PATTERNS = term("""
        fun v -> case v of // => int list * (bool + string) -> int
          | ([], inl true) -> 0
          | ([x], _) when x > 5 -> x
          | ([x, -1], inr "s") -> -x
          | (x :: y :: _, _) -> x + y
          |(_, _) -> 9""");
    Term NEGATIVE_ARM = term("fun n -> case n of 1 -> 1 |-1 -> 2 | _ -> 3"); // => int -> int
    Term BINDERS = term("fun () (a, b) (n : int) -> let (c, _) = (b, a) in c"); // => unit -> a * b -> int -> b
    Term GROUP = term("let rec a n = if n == 0 then 0 else b (n - 1) and b n = let k = 1 in k + a n in a 5"); // => int
    Term CONSTANTS = term("(ifc true 1 (1 / 0), Prelude.MAP (pair 1) (cons 2 nil))"); // => int * (int * int) list
    Term FIXED = term("fix (fun f n -> if n == 0 then 0 else 2 + f (n - 1)) 4"); // => int
    Term STEP = term("fun f n -> if n == 0 then 0 else 3 + f (n - 1)");
    Term FIXED_LATER = term("let y = fix in (fix STEP 2, y STEP 3)"); // => int * int
    Term ASCRIBED = term("(fun x -> x : a list -> b)"); // => a list -> a list
  }

  @Typed
  interface Fluent {
    int TEN = 5 * 2;
    String BODY = "x + ";

    Term TWICE = lam((f, x) -> { // => (a -> a) -> a -> a
      Term once = f.apply(x);
      var again = (Term) (Object) (f.apply(once));
      return again;
    });
    Term MIXED = lam(x -> term(BODY + TEN + " * " + 'x')); // => int -> int
    Term PARITY = letrec((even, odd) -> group( // => int -> bool
        lam(n -> n.eq(0).or(odd.apply(n.minus(1)))),
        lam(n -> n.ne(0).and(even.apply(n.minus(1))))).in(even));
    Term SHAPES = lam(v -> match(v) // => int list + a * string -> string
        .onPattern("inl [a, b]", (a, b) -> guard(a.lt(b), lit("rising")))
        .onLeft(xs -> match(xs).onNil(lit("none")).onCons((x, r) -> match(x).on(0, lit("zero")).otherwise(fail("odd"))).end())
        .onRight(p -> snd(p).concat("!"))
        .end());
    Term LITS = list(lit(TEN), lit(-TEN), lit(Integer.MAX_VALUE).div(1 << 30), lit((int) 'a')); // => int list
    Term POLYMORPHIC = let(lam(x -> x), id -> pair(id.apply(lit(1L)), id.apply(unit()))); // => long * unit
    Term HELPED = square(square(lit(3))); // => int
    Term LATER = pair(Fluent.LAST, lit(1)); // => char * int
    Term LAST = lit('z');

    static Term square(Term n) {
      return n.times(n);
    }
  }

  @Typed(name = "Renamed")
  static class Attributes {
    private static final Term HIDDEN = term("fun x -> x");
    @Typed(export = false) static final Term INTERNAL = term("HIDDEN 2");
    @Typed(name = "plus", arity = 1) static final Term ADD = term("fun a b -> a + b + INTERNAL");
    @Typed(type = "int -> int") static final Term CLASS = HIDDEN; // => int -> int
    static final Term TO_STRING = term("CLASS 1"); // => int
    @Untypable static final Term OMEGA = term("fun x -> x x");
    @Untypable(in = {ML, BRNI}) static final Term GROWS = term("(rec f = fun x -> if true then 1 else f [x]) 1"); // => int
    static Term notADefinition = term("1 1");
  }

  static void run() {
    TypedNotation_Text text = TypedNotation_Text.INSTANCE;
    Checks.is(text.precedence(), "Pair[first=8, second=true]");
    Checks.is(text.braced(5), "120");
    Checks.is(text.literals().first() + " " + text.literals().second().second().first(), "-2147483648 -15.0");
    Checks.is(text.literals().second().second().second().second().first(), "\t\"\u03bb$L");
    Checks.is(text.primes(), "3");
    Checks.is(text.patterns(new Pair<>(List.of(), new Either.Left<>(true))), "0");
    Checks.is(text.patterns(new Pair<>(List.of(7), new Either.Left<>(true))), "7");
    Checks.is(text.patterns(new Pair<>(List.of(2), new Either.Left<>(true))), "9");
    Checks.is(text.patterns(new Pair<>(List.of(2, -1), new Either.Right<>("s"))), "-2");
    Checks.is(text.patterns(new Pair<>(List.of(2, -1), new Either.Right<>("t"))), "1");
    Checks.is(text.negativeArm(-1), "2");
    Checks.is(text.binders(Unit.UNIT, new Pair<>(1, "b"), 0), "b");
    Checks.is(text.group() + " " + text.fixed() + " " + text.fixedLater(), "5 8 Pair[first=6, second=9]");
    Checks.is(text.constants(), "Pair[first=1, second=[Pair[first=1, second=2]]]");

    TypedNotation_Fluent fluent = TypedNotation_Fluent.INSTANCE;
    Checks.is(fluent.twice(s -> s + "!", "a") + fluent.mixed(2) + fluent.parity(1_000_001), "a!!22false");
    Checks.is(fluent.shapes(new Either.Left<>(List.of(1, 2))), "rising");
    Checks.is(fluent.shapes(new Either.Left<>(List.of(0, 0))), "zero");
    Checks.is(fluent.shapes(new Either.Right<>(new Pair<>(1, "a"))), "a!");
    Checks.fails(() -> fluent.shapes(new Either.Left<>(List.of(1))), "EvaluationException: Notation.Fluent.SHAPES: odd");
    Checks.is(fluent.lits() + " " + fluent.helped() + " " + fluent.later(), "[10, -10, 1, 97] 81 Pair[first=z, second=1]");

    Checks.is(Renamed.INSTANCE.plus(1).apply(3) + " " + Renamed.INSTANCE.class_(4) + " " + Renamed.INSTANCE.toString_(), "6 4 1");
    Checks.is(Arrays.stream(Renamed.class.getDeclaredMethods()).map(m -> m.getName()).sorted().toList(), "[class_, grows, plus, toString_]");
  }
}
