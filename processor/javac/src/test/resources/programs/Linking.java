class Linking {
  @Typed
  interface A {
    Term EVEN = term("fun n -> if n == 0 then true else ?odd (n - 1)"); // => ?odd: int -> bool |- int -> bool
    Term SCALED = term("fun n -> n * ?factor"); // => ?factor: int |- int -> int
    Term PREPARED = term("let one = 0 + 1 in fun n -> n == 0 || ?odd (n - one)"); // => ?odd: int -> bool |- int -> bool

    Term PING = term("fun n -> n == 0 || B.PONG (n - 1)"); // => int -> bool
    Term ONES = term("fun n -> if n == 0 then [] else 1 :: B.TWOS (n - 1)"); // => int -> int list
    Term TABLE = term("(1, fun n -> fst B.OTHER + n)"); // => int * (int -> int)
    Term DOWN = term("fun n -> if n == 0 then ?base else B.DOWN_TOO (n - 1)"); // => ?base: a |- int -> a

    @Typed(type = "int -> int")
    Term NARROW = term("fun x -> if true then x else fst (x, B.WIDE x)"); // => int -> int
  }

  @Typed
  interface B {
    Term ODD = term("fun n -> if n == 0 then false else ?even (n - 1)"); // => ?even: int -> bool |- int -> bool

    Term PONG = term("fun n -> n != 0 && A.PING (n - 1)"); // => int -> bool
    Term TWOS = term("fun n -> if n == 0 then [] else 2 :: A.ONES (n - 1)"); // => int -> int list
    Term OTHER = term("(2, fun n -> fst A.TABLE + n)"); // => int * (int -> int)
    Term DOWN_TOO = term("fun n -> A.DOWN n"); // => ?base: a |- int -> a
    Term WIDE = term("fun x -> A.NARROW x"); // => a -> a
  }

  @Typed
  interface Links {
    Term IS_EVEN = term("let rec ?even = A.EVEN and ?odd = B.ODD in ?even"); // => int -> bool
    Term AFTER_WORK = term("let rec ?even = A.PREPARED and ?odd = B.ODD in ?even"); // => int -> bool
    Term LATER_VALUE = term("let rec ?f = A.SCALED and ?factor = 2 + 1 in ?f 5"); // => int
    Term TWICE = term("(let ?factor = 2 in A.SCALED 5, let ?factor = 3 in A.SCALED 5)"); // => int * int
    Term HALF = term("let ?factor = 2 in A.SCALED ?n"); // => ?n: int |- int
    Term FROM_OUTSIDE = term("let ?factor = ?factor + 1 in A.SCALED 10"); // => ?factor: int |- int
    Term SWAPPED = term("let ?a = 1 and ?b = true in let ?a = ?b and ?b = ?a in (?a, ?b)"); // => bool * int
    Term LEXICAL = term("let f = fun x -> ?y in let ?y = 1 in (f 0, ?y)"); // => ?y: a |- a * int
    Term APART = term("let y = true in let ?y = 1 in (y, ?y)"); // => bool * int
    Term WITH_ARGUMENT = term("let rec ?count n = if n == 0 then 0 else 1 + ?count (n - 1) in ?count 4"); // => int
    Term DEPTH = term("fun n -> if n == 0 then ?depth else let ?depth = ?depth + 1 in DEPTH (n - 1)"); // => ?depth: int |- int -> int
    Term SHUT = term("fun n -> if n == 0 then 0 else let ?step = n in STEPS"); // => int -> int
    Term STEPS = term("?step + SHUT (?step - 1)"); // => ?step: int |- int
    Term FIRST = term("fun n -> if n == 0 then ?x else SECOND (n - 1)"); // => ?x: a |- int -> a
    Term SECOND = term("fun n -> FIRST n"); // => ?x: a |- int -> a
    Term CHOSEN = term("let ?rate = 1.5 in ?rate * 2"); // => double

    @Typed(system = INTERSECTION)
    Term BOTH = term("(?id 1, ?id true)"); // => ?id: (int -> a) & (bool -> b) |- a * b

    @Typed(system = INTERSECTION)
    Term BOTH_LINKED = term("let ?id = fun x -> x in BOTH"); // => int * bool

    @Typed(system = ML_PRIME)
    Term PARTLY = term("let ?factor = 2 in (A.SCALED 1, BOTH)"); // => ?id: (int -> a) & (bool -> b) |- int * (a * b)

    @Typed(system = RANK2, type = "?id: forall a. a -> a |- int * bool")
    Term POLY = term("(?id 1, ?id true)"); // => ?id: forall a. a -> a |- int * bool

    @Typed(system = RANK2)
    Term POLY_LINKED = term("let ?id = fun x -> x in POLY"); // => int * bool

    @Typed(system = RANK_N)
    Term ASCRIBED = term("let (?id : forall a. a -> a) = fun x -> x in POLY"); // => int * bool

    @Typed(system = RANK1)
    Term TWO = term("fun z -> (?x, ?y)"); // => ?x: a, ?y: b |- forall c. c -> a * b

    @Typed(system = ML, imperative = true)
    Term COUNTER = term("?cell := !?cell + 1; !?cell"); // => ?cell: int ref |- int

    @Typed(system = RECURSIVE)
    Term SELF = term("?x ?x"); // => ?x: mu a. a -> b |- b
  }

  static void run() {
    TypedLinking_Links t = TypedLinking_Links.INSTANCE;
    TypedLinking_A a = TypedLinking_A.INSTANCE;
    TypedLinking_B b = TypedLinking_B.INSTANCE;
    Checks.is(List.of(t.isEven(10), t.isEven(7), t.afterWork(4), t.afterWork(3)), "[true, false, true, false]");
    Checks.is(List.of(t.laterValue(), t.half(4), t.fromOutside(1), t.withArgument()), "[15, 8, 20, 4]");
    Checks.is(t.twice(), "Pair[first=10, second=15]");
    Checks.is(t.swapped(), "Pair[first=true, second=1]");
    Checks.is(t.lexical("outer"), "Pair[first=outer, second=1]");
    Checks.is(t.apart(), "Pair[first=true, second=1]");
    Checks.is(List.of(t.depth(10, 5), t.shut(4), t.second("x", 3), t.chosen()), "[15, 10, x, 3.0]");
    Checks.is(Set.of(t.bothLinked()).containsAll(List.of(t.polyLinked(), t.ascribed(), new Pair<>(1, true))), "true");
    Checks.is(t.partly(n -> n + 1, yes -> !yes), "Pair[first=2, second=Pair[first=2, second=false]]");
    Checks.is(t.two(1, "y", 'z'), "Pair[first=1, second=y]");
    Checks.is(t.counter(new Ref<>(1)), "2");

    Checks.is(List.of(a.ping(1_000_000), b.pong(1_000_000)), "[true, false]");
    Checks.is(a.ones(3), "[1, 2, 1]");
    Checks.is(b.twos(1_000_000).size(), "1000000");
    Checks.is(List.of(a.table().second().apply(10), b.other().second().apply(10)), "[12, 11]");
    Checks.is(List.of(b.downToo("base", 5), b.wide("any"), a.narrow(1)), "[base, any, 1]");
  }
}
