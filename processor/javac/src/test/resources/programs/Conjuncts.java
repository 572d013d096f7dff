class Conjuncts {
  @Typed(system = INTERSECTION)
  interface Terms {
    Term BOTH = term("fun f -> (f 1, f true)"); // => (int -> a) & (bool -> b) -> a * b
    Term THROUGH_LET = term("fun f -> let g = fun x -> f x in (g 1, g \"s\")"); // => (int -> a) & (string -> b) -> a * b
    Term PASSED_ON = term("fun f -> BOTH (fun x -> [f x])"); // => (int -> a) & (bool -> b) -> a list * b list
    Term PLAIN_USE = term("(BOTH (fun x -> x), Prelude.MAP (fun f -> fst (BOTH (fun x -> f))) [5])");
    Term EXAMPLE_9 = term("rec f g l = if null l then nil else (g (hd l) 5, g ?y true) :: f g (tl l)");
    Term LOOPS = term("rec f n g = if n == 0 then (g 1, g true) else f (n - 1) g");
    Term EVEN = term("fun n g -> if n == 0 then g 1 + 0 else ODD (n - 1) g");
    Term ODD = term("fun n g -> if n == 0 then g true + 0 else EVEN (n - 1) g");
    @Typed(iterations = 1) Term JIM = term("rec f g y = if true then y else g (f g y)");
    @Typed(type = "(int -> int) & (bool -> bool) -> int -> int") Term UNUSED = term("fun f x -> f x");
    @Typed(arity = 0) Term CURRIED = BOTH;
    Term SHARED = term("fun f -> let n = Conjuncts.count () in let id = fun x -> fst (x, n) in (f (id 1), f (id true))");
    Term STEP = term("fun f n -> if n > 100 then n - 10 else f (f (n + 11))");
    Term MCCARTHY = term("fix STEP"); // => int -> int
    Term WITH_CONJUNCTS = term("fun f -> (f (fix STEP 5), f true)");
    Term TOO_EARLY = term("fun g -> let rec a = (g 1; 1 :: c 1) and c u = (g true; if u == 0 then [] else a) in a");
    Term NO_LAMBDA = term("fun f n -> let rec go = (let k = f 1 in fun n -> if n == 0 then (k, f true) else go (n - 1)) in go n");
    Term OPEN = term("(?y + 1, not ?y)"); // => ?y: int & bool |- int * bool
    Term USES_OPEN = term("fst OPEN + ?a"); // => ?a: int, ?y: int & bool |- int
  }

  @Typed(system = ML_PRIME)
  interface Prime {
    Term LETS = term("let y = ?y in let unused = ?y ^ \"\" in let rec a n = b n and b n = y in (a 0 + 1, not y)");
    Term STRICT = term("let x = 1 / ?y in if not ?y then x else 0"); // => ?y: int & bool |- int
    Term ONCE = term("let a = ?f 1 in let b = a + a in let g u = b + b in (g 1 + g true, ?f true)");
    Term GROUP_A = term("fun n -> if n == 0 then ?z else GROUP_B (n - 1)");
    Term GROUP_B = term("fun n -> GROUP_A n + 1");
    @Typed(system = ITERATED) Term SIMPLE = term("?f (?f ?x)"); // => ?f: a -> a, ?x: a |- a
  }

  @Typed(system = RANK2)
  interface Forall {
    @Typed(type = "(forall a. a -> a list) -> int list * bool list")
    Term WRAP = term("fun f -> (f 1, f true)");
    @Typed(type = "int -> (forall a. a -> a -> a) -> int * string")
    Term CHOOSE = term("rec f n k = if n == 0 then (k 1 2, k \"a\" \"b\") else f (n - 1) k");
    @Typed(type = "(forall a. a -> a list) -> (forall a. a list) -> int list")
    Term SAME_INTERFACE = term("fun g empty -> fst (fst (WRAP g), 1 :: empty)");
    Term USES = term("(WRAP (fun x -> [x, x]), CHOOSE 3 (fun a b -> b))"); // => (int list * bool list) * (int * string)
  }

  static int counted;

  static int count() {
    return ++counted;
  }

  static <A> A first(A a, A b) {
    return a;
  }

  static void run() {
    TypedConjuncts_Terms terms = TypedConjuncts_Terms.INSTANCE;
    Checks.is(terms.both(n -> n + 1, b -> "b" + b), "Pair[first=2, second=btrue]");
    Checks.is(terms.throughLet(n -> n + 1, String::length), "Pair[first=2, second=1]");
    Checks.is(terms.passedOn(n -> -n, b -> !b), "Pair[first=[-1], second=[false]]");
    Checks.is(terms.plainUse(), "Pair[first=Pair[first=1, second=true], second=[5]]");
    Checks.is(terms.example9("y", (x, n) -> x + n, (y, b) -> y + b, List.of(1, 2)), "[Pair[first=6, second=ytrue], Pair[first=7, second=ytrue]]");
    Checks.is(terms.loops(1_000_000, n -> n + 1, b -> !b), "Pair[first=2, second=false]");
    Checks.is(terms.even(1_000_001, n -> 10, b -> 20) + " " + terms.unused(n -> n * 2, b -> b, 4), "20 8");
    Checks.is(terms.<Integer, Boolean>curried().apply(n -> n + 1).apply(b -> !b), "Pair[first=2, second=false]");
    Checks.is(terms.shared(n -> n, b -> b) + " " + counted, "Pair[first=1, second=true] 1");
    Checks.is(terms.mccarthy(5) + " " + terms.noLambda(n -> count(), b -> b, 1_000_000), "91 Pair[first=2, second=true]");
    Checks.is(terms.withConjuncts(n -> n, b -> b), "Pair[first=91, second=true]");
    Checks.fails(() -> terms.tooEarly(n -> n, b -> b), "EvaluationException: Conjuncts.Terms.TOO_EARLY: a was read before it had a value");
    Checks.is(terms.open(1, true) + " " + terms.usesOpen(10, 1, true), "Pair[first=2, second=false] 12");

    TypedConjuncts_Prime prime = TypedConjuncts_Prime.INSTANCE;
    Checks.is(prime.lets(1, true, "s") + " " + prime.groupB(5, 2) + " " + prime.simple(s -> s + "!", "a"), "Pair[first=2, second=false] 8 a!!");
    Checks.fails(() -> prime.strict(0, true), "ArithmeticException: / by zero");
    Checks.is(prime.once(n -> count(), b -> b) + " " + counted, "Pair[first=24, second=true] 3");

    TypedConjuncts_Forall forall = TypedConjuncts_Forall.INSTANCE;
    TypedConjuncts_Forall.WrapF singleton = Collections::singletonList;
    Checks.is(forall.wrap(singleton) + " " + forall.sameInterface(singleton, Collections::emptyList), "Pair[first=[1], second=[true]] [1]");
    Checks.is(forall.choose(1_000_000, Conjuncts::first), "Pair[first=1, second=a]");
    Checks.is(forall.uses(), "Pair[first=Pair[first=[1, 1], second=[true, true]], second=Pair[first=2, second=b]]");
  }
}
