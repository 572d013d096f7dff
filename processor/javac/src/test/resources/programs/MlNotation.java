class MlNotation {
  enum Color { RED, GREEN, BLUE }
  sealed interface Tree {}
  record Leaf() implements Tree {}
  record Node(Tree left, int value, Tree right) implements Tree {}
  static final List<String> LOG = new ArrayList<>();
  static int log(int n) { LOG.add("" + n); return n; }

  @Typed
  interface Terms {
    Term LAST_TWO = term("""
        rec lastTwo = function // => a list -> Optional<a * a>
          | [] | [_] -> None
          | [x, y] -> Some (x, y)
          | _ :: rest -> lastTwo rest""");
    Term COMPRESS = term("""
        rec compress xs = match xs with // => a list -> a list
          | a :: (b :: _ as rest) -> if a == b then compress rest else a :: compress rest
          | short -> short""");
    Term EITHER_SIDE = term("function (0, n) | (n, 0) -> n | (a, b) -> a * b"); // => int * int -> int
    Term GUARDED = term("function (n, 7) | (_, n) when log n > 0 -> n | _ -> 0"); // => int * int -> int
    Term NESTED = term("function (inl (1 | 2) | inr (3 | 4) as whole, 0 | 1) -> [whole] | _ -> []"); // => (int + int) * int -> (int + int) list
    Term WARM = term("function Color.RED | Color.GREEN -> true | Color.BLUE -> false"); // => Color -> bool
    Term SUBTREE = term("function Node (Node _ _ _ as t) _ _ | Node Leaf _ t -> t | Leaf as t -> t"); // => Tree -> Tree
    Term ROTATE = term("fun (a, b, c) -> (b, c, a)"); // => a * (b * c) -> b * (c * a)
    @Typed(type = "int * int * int -> int") Term THIRD = term("fun (_, _, c) -> c"); // => int * (int * int) -> int
    Term JOINED = term("fun xs -> 0 :: xs @ [1] @ xs"); // => int list -> int list
    Term PIPED = term("fun xs -> xs |> filter (fun x -> x <> 2) |> map ((*) 10) |> foldLeft (+) 0"); // => int list -> int
    Term ORDER = term("fun () -> log 1 |> (log 2; fun x -> x + log 3)"); // => unit -> int
    Term SECTIONS = term("((+) 1.5 2.0, (^) \"a\" \"b\", (::) 1 [], (@) [1] [2], (<>) 1 2, (&&) true false, (-) 3 1)"); // => double * (string * (int list * (int list * (bool * (bool * int)))))
    Term SWAPPED = term("fun x y -> let x = y and y = x in (x, y)"); // => a -> b -> b * a
    Term POLYMORPHIC = term("let f x = x and (a, b) = (1, true) in (f a, f b)"); // => int * bool
    Term CONSTANT_PATTERN = term("fun t -> case t of Leaf -> 0 | Node _ v _ -> v"); // => Tree -> int
    Term AS_NAMES = term("fun match function as -> (match function, as)"); // => (a -> b) -> a -> c -> b * c
    Term AS_BINDER = term("fun p -> case p of (as, match) -> as + match"); // => int * int -> int
    Term MATCH_IN_COPY = term("fun (n : Tree) -> let match = Node n 1 n in match"); // => Tree -> Tree
    @Typed(system = INTERSECTION) Term BOTH = term("fun f -> function (inl x | inr x) as e -> (f x, f e)"); // => (a -> b) & (a + a -> c) -> a + a -> b * c
  }

  static void run() {
    TypedMlNotation_Terms terms = TypedMlNotation_Terms.INSTANCE;
    Checks.is(terms.lastTwo(List.of(1, 2, 3)) + " " + terms.lastTwo(List.of(1)), "Optional[Pair[first=2, second=3]] Optional.empty");
    Checks.is(terms.compress(List.of(1, 1, 2, 2, 2, 1)), "[1, 2, 1]");
    Checks.is(terms.eitherSide(new Pair<>(0, 4)) + " " + terms.eitherSide(new Pair<>(5, 0)) + " " + terms.eitherSide(new Pair<>(2, 3)), "4 5 6");
    // As in OCaml, the first alternative that matches binds the names, and the guard runs once.
    Checks.is(terms.guarded(new Pair<>(-1, 7)) + " " + LOG, "0 [-1]");
    Checks.is(terms.nested(new Pair<>(new Either.Right<>(4), 1)) + " " + terms.nested(new Pair<>(new Either.Left<>(4), 1)), "[Right[value=4]] []");
    Checks.is(terms.warm(Color.GREEN) + " " + terms.warm(Color.BLUE), "true false");
    Tree one = new Node(new Leaf(), 1, new Leaf());
    Checks.is(terms.subtree(new Node(one, 2, new Leaf())).equals(one) && terms.subtree(new Node(new Leaf(), 2, one)).equals(one), "true");
    Checks.is(terms.joined(List.of(5)) + " " + terms.piped(List.of(1, 2, 3)), "[0, 5, 1, 5] 40");
    LOG.clear();
    Checks.is(terms.order(Unit.UNIT) + " " + LOG, "4 [1, 2, 3]");
    Checks.is(terms.sections().toString().replaceAll("Pair|first=|second=", ""), "[3.5, [ab, [[1], [[1, 2], [true, [false, 2]]]]]]");
    Checks.is(terms.swapped(1, "a") + " " + terms.constantPattern(one), "Pair[first=a, second=1] 1");
  }
}
