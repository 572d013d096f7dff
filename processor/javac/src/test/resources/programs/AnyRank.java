class AnyRank {
  interface Identity {
    <A> A apply(A value);
  }

  interface Visitor<R> {
    R number(int value);

    R plus(R left, R right);
  }

  interface Formula {
    <R> R accept(Visitor<R> visitor);
  }

  interface Folding<E> {
    <R> R fold(BiFunction<E, R, R> step, R start);
  }

  record Holder(Identity identity) {}

  static String use(Identity identity) {
    return identity.apply("a") + identity.apply(1);
  }

  @Typed(system = RANK_N)
  interface Terms {
    @Typed(type = "(a -> b) -> a list -> b list")
    Term MAP1 = term("rec map1 f l = if null l then [] else f (hd l) :: map1 f (tl l)");

    @Typed(type = "(forall b. (a list -> b) -> a list list -> b list) -> a list list -> a list list")
    Term MAP2 = term("fun g l -> if null (g null l) then l else g tl l");

    @Typed(
        type =
            "((forall b. (a list -> b) -> a list list -> b list) -> a list list -> a list list)"
                + " -> (forall b. (a list -> b) -> a list list -> b list) -> a list list list -> a list list list")
    Term MAP3 = term("rec map3 f g l = if null l then [] else f g (hd l) :: map3 f g (tl l)");

    Term EXAMPLE = term("MAP3 MAP2 MAP1"); // => a list list list -> a list list list

    Term BOTH = term("fun (f : forall a. a -> a) -> (f 1, f true)"); // => (forall a. a -> a) -> int * bool
    Term LOCAL = term("let both (f : forall a. a -> a) = (f 1, f true) in (both id, both (fun x -> x))"); // => (int * bool) * (int * bool)
    Term POLYFIX = term("rec (size : forall a. int -> a -> int) = fun n x -> if n == 0 then 1 else size (n - 1) (x, x) + size (n - 1) [x]"); // => int -> a -> int
    Term MONOFIX = term("rec f (g : forall a. a -> a) (h : forall a. a -> a) n = if n == 0 then (g 1, h true) else f h g (n - 1)"); // => (forall a. a -> a) -> (forall b. b -> b) -> int -> int * bool
    Term GROUP = term("let rec (f : forall a. int -> a -> int) = fun n x -> if n == 0 then 0 else g n [x] + g n 1 and g n y = f (n - 1) y + 1 in f 2 ()"); // => int

    @Typed(type = "((forall a. a -> a) -> int * bool) -> int * bool")
    Term RANK3 = term("fun k -> k (fun x -> x)"); // => ((forall a. a -> a) -> int * bool) -> int * bool

    @Typed(type = "(((forall a. a -> a) -> int * bool) -> b) -> b")
    Term RANK4 = term("fun k -> k BOTH"); // => (((forall a. a -> a) -> int * bool) -> b) -> b

    @Typed(type = "int -> forall a. a -> (forall b. b -> forall c. c -> b) -> a")
    Term FLOATED = term("fun n x k -> k x n"); // => int -> a -> (forall b c. b -> c -> b) -> a

    @Typed(type = "bool -> (forall a. a -> a) -> int")
    Term BRANCHES = term("fun b -> let k = 2 in if b then fun f -> f f k else match k with 0 -> fail \"no\" | _ -> fun f -> 0");

    @Typed(type = "(forall a. a -> a) -> int")
    Term CONTRAVARIANT = term("let apply = fun f -> f 1 in apply");

    Term PASSED = term("(RANK3 BOTH, RANK3 (fun f -> (f 2, f false)), RANK4 RANK3)"); // => (int * bool) * ((int * bool) * (int * bool))

    @Typed(type = "?zero: int |- int -> a -> int")
    Term OPEN = term("rec f n x = if n == 0 then ?zero else f (n - 1) [x] + f (n - 1) (x, x)");

    @Typed(type = "int -> a -> int")
    Term LEFT = term("fun n x -> if n == 0 then 1 else RIGHT n (x, x) + RIGHT n [x]");

    Term RIGHT = term("fun n x -> LEFT (n - 1) x"); // => int -> a -> int

    Term USED = term("use (fun x -> x)"); // => string
    Term HELD = term("Holder id"); // => Holder
    Term TIMES_TWO = term("fun n -> (fun v -> v.plus (v.number n) (v.number n) : Formula)"); // => int -> Formula
    Term FOLDING = term("fun xs -> (fun step start -> foldRight step start xs : Folding<a>)"); // => a list -> Folding<a>
  }

  static void run() {
    TypedAnyRank_Terms t = TypedAnyRank_Terms.INSTANCE;
    Checks.is(t.example(List.of(List.of(List.of(1, 2), List.of(3)))), "[[[2], []]]");
    Checks.is(List.of(t.polyfix(3, "x"), t.group(), t.open(1, 2, "x"), t.left(2, "x")), "[8, 6, 4, 4]");
    Checks.is(t.local().first(), "Pair[first=1, second=true]");
    Checks.is(t.passed().second().first(), "Pair[first=2, second=false]");
    Checks.is(t.rank3(f -> new Pair<>(f.apply(3), f.apply(true))), "Pair[first=3, second=true]");
    TypedAnyRank_Terms.BothF identity =
        new TypedAnyRank_Terms.BothF() {
          @Override
          public <A> A apply(A value) {
            return value;
          }
        };
    Checks.is(t.rank4(both -> both.apply(identity).first()), "1");
    Checks.is(List.of(t.branches(true, identity), t.branches(false, identity), t.contravariant(identity)), "[2, 0, 1]");
    Checks.is(t.monofix(identity, identity, 3), "Pair[first=1, second=true]");

    Checks.is(t.used() + t.held().identity().apply('c'), "a1c");
    Visitor<String> printer =
        new Visitor<>() {
          @Override
          public String number(int value) {
            return "#" + value;
          }

          @Override
          public String plus(String left, String right) {
            return left + " + " + right;
          }
        };
    Checks.is(t.timesTwo(4).accept(printer), "#4 + #4");
    Checks.is(t.folding(List.of(1, 2)).fold((n, text) -> text + n, "="), "=21");
  }
}
