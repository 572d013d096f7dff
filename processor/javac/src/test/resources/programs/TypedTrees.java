import java.math.*;
class TypedTrees {
  sealed interface Expr<T> {}
  record Lit(int n) implements Expr<Integer> {}
  record Money(BigDecimal amount) implements Expr<BigDecimal> {}
  record Str(String s) implements Expr<String> {}
  record Add(Expr<Integer> left, Expr<Integer> right) implements Expr<Integer> {}
  record Mul(Expr<Integer> left, Expr<Integer> right) implements Expr<Integer> {}
  record Tax(Expr<BigDecimal> net) implements Expr<BigDecimal> {}
  record Length(Expr<String> text) implements Expr<Integer> {}
  record Same<A>(Expr<A> left, Expr<A> right) implements Expr<Boolean> {}
  record If<A>(Expr<Boolean> test, Expr<A> yes, Expr<A> no) implements Expr<A> {}
  record All<A>(List<Expr<A>> items) implements Expr<List<A>> {}

  sealed interface Ty<T> {}
  enum TInt implements Ty<Integer> { INT }
  record TLong() implements Ty<Long> {}
  record TList<A>(Ty<A> element) implements Ty<List<A>> {}
  record TPair<A, B>(Ty<A> first, Ty<B> second) implements Ty<Pair<A, B>> {}
  record TFun<A>(Ty<A> result) implements Ty<Function<Integer, A>> {}

  record Zero() {}
  record Succ<N>() {}
  sealed interface Vec<N, A> {}
  record VNil<A>() implements Vec<Zero, A> {}
  record VCons<N, A>(A head, Vec<N, A> tail) implements Vec<Succ<N>, A> {}

  sealed interface Op<I, O> {}
  record Push<S>(int n) implements Op<S, Pair<Integer, S>> {}
  record Plus<S>() implements Op<Pair<Integer, Pair<Integer, S>>, Pair<Integer, S>> {}
  record IsZero<S>() implements Op<Pair<Integer, S>, Pair<Boolean, S>> {}
  record Then<I, M, O>(Op<I, M> first, Op<M, O> second) implements Op<I, O> {}

  @Typed(system = GADT)
  interface Terms {
    Term EVAL = term("""
        function // => Expr<a> -> a
          | Lit n -> n
          | Money m -> m
          | Str s -> s
          | Add x y -> EVAL x + EVAL y
          | Mul x y -> EVAL x * EVAL y
          | Tax net -> EVAL net * 1.19
          | Length text -> EVAL(text).length()
          | Same x y -> EVAL x == EVAL y
          | If c x y -> if EVAL c then EVAL x else EVAL y
          | All items -> EVAL_ALL items""");
    Term EVAL_ALL = term("fun items -> map EVAL items"); // => Expr<a> list -> a list
    Term SIMPLIFY = term("""
        rec go e = match e with // => Expr<a> -> Expr<a>
          | Add (Lit 0) x | Add x (Lit 0) | Mul (Lit 1) x -> go x
          | If (Same x y) yes _ when x == y -> go yes
          | All items -> All (map go items)
          | _ -> e""");
    Term SHOW = term("""
        rec show t v = match t with // => Ty<a> -> a -> string
          | TInt.INT -> String.valueOf(v + 1)
          | TLong -> String.valueOf(v * 2)
          | TList e -> "[" ^ join "," (map (show e) v) ^ "]"
          | TPair a b -> show a (fst v) ^ "&" ^ show b (snd v)
          | TFun r -> show r (v 0)""");
    Term DEFAULT = term("""
        rec zero = function // => Ty<a> -> a
          | TInt.INT -> 0 | TLong -> 0L | TList e -> [zero e] | TPair a b -> (zero a, zero b) | TFun r -> fun _ -> zero r""");
    Term VMAP = term("fun f -> let rec go = function VNil -> VNil | VCons x xs -> VCons (f x) (go xs) in go"); // => (a -> b) -> Vec<c, a> -> Vec<c, b>
    Term TWO_LENGTHS = term("fun f -> let rec size = function VNil -> 0 | VCons x xs -> f x + size xs in size (VCons 1 VNil) + size VNil"); // => (int -> int) -> int
    Term COUNTED = term("fun e -> let seen = ref 0 in let rec go = function Add x y -> seen := !seen + 1; go x; go y | Same x y -> go x; go y | _ -> () in go e; !seen"); // => Expr<a> -> int
    Term RUN = rec(run -> lam((op, stack) -> match(op) // => Op<a, b> -> a -> b
        .on(Push.class, n -> pair(n, stack))
        .on(Plus.class, pair(fst(stack).plus(fst(snd(stack))), snd(snd(stack))))
        .on(IsZero.class, pair(fst(stack).eq(0), snd(stack)))
        .on(Then.class, (first, second) -> run.apply(second, run.apply(first, stack)))
        .end()));
  }

  @Typed
  interface Elsewhere {
    Term BUILT = term("If (Same (Lit 1) (Lit 1)) (Str \"y\") (Str \"n\")"); // => Expr<string>
    Term USED = term("Terms.EVAL BUILT"); // => string
    Term HEAD = term("function VCons x _ -> x"); // => Vec<Succ<a>, b> -> b
    Term IS_TEST = term("function Same _ _ -> true | If _ _ _ -> false"); // => Expr<bool> -> bool
  }

  static void run() {
    TypedTypedTrees_Terms terms = TypedTypedTrees_Terms.INSTANCE;
    int sum = terms.eval(new Add(new Length(new Str("ab")), new Mul(new Lit(2), new Lit(3))));
    List<BigDecimal> gross = terms.eval(new All<>(new ArrayList<>(List.of(new Tax(new Money(BigDecimal.TEN))))));
    Checks.is(sum + " " + gross + " " + TypedTypedTrees_Elsewhere.INSTANCE.used(), "8 [11.90] y");
    Checks.is(terms.simplify(new All<>(List.of(new Add(new Lit(2), new Lit(0))))), "All[items=[Lit[n=2]]]");
    Checks.is(terms.show(new TList<>(new TList<>(TInt.INT)), new ArrayList<>(List.of(new LinkedList<>(List.of(1, 2))))), "[[2,3]]");
    Checks.is(terms.show(new TPair<>(new TLong(), new TFun<>(new TList<>(TInt.INT))), new Pair<>(4L, n -> new ArrayList<>(List.of(n)))), "8&[1]");
    Function<Integer, List<Long>> zeros = terms.default_(new TFun<>(new TList<>(new TLong())));
    Checks.is(zeros.apply(1), "[0]");
    Checks.is(terms.vmap((Integer n) -> "#" + n, new VCons<>(1, new VNil<>())) + " " + terms.twoLengths(n -> n * 5), "VCons[head=#1, tail=VNil[]] 5");
    Checks.is(terms.counted(new Same<>(new Add(new Lit(1), new Lit(2)), new Lit(3))), "1");
    Checks.is(terms.run(new Then<>(new Push<String>(1), new Then<>(new Push<>(2), new Plus<>())), "end"), "Pair[first=3, second=end]");
  }
}
