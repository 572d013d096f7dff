class CellsAndObjects {
  @Typed(system = RANK1, imperative = true)
  interface Cells {
    Term COUNTER = term("let r = ref 0 in fun u -> r := !r + 1; !r"); // => a -> int
    @Typed(arity = 1) Term NEW_COUNTER = lam(u -> let(ref(lit(0)), r -> lam(v -> r.set(r.get().plus(1)).andThen(r.get()))));
    Term PUSH = term("fun r x -> r := x :: !r"); // => a list ref -> a -> unit
    @Typed(type = "int list ref") Term SHARED = term("ref []");
    Term ORDER = term("let r = ref [] in let f a = PUSH r 2; fun b -> !r in f (PUSH r 1) (PUSH r 3)"); // => int list
    Term INNER = term("((fun x -> x) 1, fun x y -> (x + 1, ref y))"); // => int * (int -> forall a. a -> int * a ref)
    @Typed(system = BR, imperative = false) Term PURE_USER = term("ORDER"); // => int list
  }

  @Typed(system = RECURSIVE)
  interface Objects {
    Term FROM = term("rec from n = (n, fun () -> from (n + 1))"); // => int -> mu a. int * (unit -> a)
    Term NTH = term("rec nth n s = if n == 0 then fst s + 0 else nth (n - 1) (snd s ())");
    Term HUNGRY = term("rec f = fun x -> f"); // => mu a. b -> a
    Term SELF = term("fun x -> x x"); // => mu a. a -> b
    Term FACTORIAL = term("(fun f -> (fun x -> f (fun v -> x x v)) (fun x -> f (fun v -> x x v))) (fun f n -> if n == 0 then 1 else n * f (n - 1))");
    Term POINT = object().field("n", lit(1)).method("twice", s -> s.select("n").times(2)).method("class", s -> s.with("n", s.select("n").plus(1)));
    @Typed(type = "(mu a. {class: a, n: int, twice: int}) -> int")
    Term AT_FIVE = term("fun p -> {p with n = 5}.twice");
    Term VIA_FIELD = term("POINT.class.class.twice"); // => int
    Term STACK = term("{top = self s. fail \"empty\", pop = self s. s, push = self s. fun x -> {s with pop = s, top = x}}");
    Term TREE = term("rec depth t = if null t then 0 else 1 + depth (hd t)"); // => (mu a. a list) -> int
  }

  static TypedCellsAndObjects_Objects.FromResult squares(int n) {
    return () -> new Pair<>(n * n, unit -> squares(n + 1));
  }

  static void run() {
    TypedCellsAndObjects_Cells cells = TypedCellsAndObjects_Cells.INSTANCE;
    Checks.is(cells.counter("a") + " " + cells.counter(2), "1 2");
    Function<Object, Integer> one = cells.newCounter(0);
    Checks.is(one.apply(0) + " " + one.apply(0) + " " + cells.newCounter(0).apply(0), "1 2 1");
    Ref<List<String>> mine = new Ref<>(new ArrayList<>(List.of("b")));
    cells.push(mine, "a");
    cells.push(cells.shared(), 1);
    Checks.is(mine.get() + " " + cells.shared().get() + " " + cells.pureUser(), "[a, b] [1] [3, 2, 1]");

    TypedCellsAndObjects_Objects objects = TypedCellsAndObjects_Objects.INSTANCE;
    var stream = objects.from(0);
    for (int i = 0; i < 100_000; i++) {
      stream = stream.unfold().second().apply(Unit.UNIT);
    }
    Checks.is(stream.unfold().first() + " " + objects.nth(5, stream) + " " + objects.nth(4, squares(0)), "100000 100005 16");
    Checks.is(objects.hungry(1).apply(2).apply(3) != null, "true");
    Checks.is(objects.<String>self(x -> "me") + objects.factorial(5) + " " + objects.viaField(), "me120 6");
    Checks.is(objects.point().class_().twice() + " " + objects.atFive(objects.point()), "4 10");
    Checks.is(objects.atFive(new TypedCellsAndObjects_Objects.PointResult() {
      public TypedCellsAndObjects_Objects.PointResult class_() { return this; }
      public int n() { return 0; }
      public int twice() { return -1; }
    }), "-1");
    Checks.is(objects.<String>stack().push().apply("a").push().apply("b").pop().top(), "a");
    Checks.is(objects.tree(() -> List.of(List::of)), "1");
  }
}
