class Crossing {
  record St(int n, IntUnaryOperator f) {}

  record Both(Predicate<String> test, Function<Integer, Integer> step, List<IntUnaryOperator> all) {}

  static class Base<E> {
    String k(E e) { return "E"; }
    String k(Comparable<String> c) { return "Comparable"; }
    String all(E first, List<E> rest) { return first + " " + rest; }
    int twice(E f, int x) { return ((IntUnaryOperator) f).applyAsInt(x) * 2; }
  }

  static class Sub<U> extends Base<String> {}

  static class Plain extends Base<String> {}

  static class OfInts<U> extends Base<Integer> {}

  static class OfFunctions<U> extends Base<IntUnaryOperator> {}

  @FunctionalInterface
  interface FromText<R> extends Function<String, R> {}

  static class Java {
    static <R> R ask(FromText<R> f) { return f.apply("abc"); }
    static Optional<Function<Integer, Integer>> broken() { return Optional.of(n -> null); }
    static List<Optional<Function<Integer, Integer>>> allBroken() { return List.of(broken()); }
    static Supplier<Optional<Function<Integer, Integer>>> later() { return Java::broken; }
  }

  @Typed(system = ML)
  interface Terms {
    Term REBUILD = term("rec go s = case s of St n f -> if n == 0 then f 1 else go (St (n - 1) f)");
    Term BUILT_HERE = term("fun n -> REBUILD (St n (fun x -> x + 1))");
    Term SHUFFLE = term("rec go n b = case b of Both t s a -> if n == 0 then (t \"\", s (hd a 1)) else go (n - 1) (Both t s a)");
    Term INHERITED = term("fun s -> Sub.k s \"a\"");
    Term NOT_RAW = term("fun s -> Plain.k s \"a\"");
    Term UNBOXED = term("fun s -> OfInts.all s 1 [2]");
    Term FUNCTION = term("fun s -> OfFunctions.twice s (fun x -> x + 1) 2");
    Term CALLED_BACK = term("Java.ask String.length");
    Term HELD = term("fun o -> Optional.get o 1 + 0");
    Term RETURNED = term("fun u -> Optional.get (Java.broken ()) 1");
    Term DEEPER = term("fun u -> (Optional.get (hd (Java.allBroken ())) 1, u)");
    Term LATER = term("fun u -> [Optional.get (Java.later () ()) 1]");
  }

  @Typed(system = RECURSIVE)
  interface Regular {
    Term SECOND = term("fun (s : mu a. int * a) -> fst (snd s)");
    Term NTH = term("rec nth n (s : mu a. int * a) = if n == 0 then fst s else nth (n - 1) (snd s)");
    Term UP_TO = term("fun n -> (rec go i xs = if i == 0 then xs else go (i - 1) (inr (i, xs))) n (inl () : mu l. unit + int * l)");
    Term SAME = term("fun m n -> UP_TO m == UP_TO n");
    Term SUM = term("rec sum t (xs : mu l. unit + int * l) = case xs of inl u -> t | inr (x, r) -> sum (t + x) r");
  }

  /** Its nested interfaces are named like classes that generated code uses. */
  @Typed(system = RANK2)
  interface Namesakes {
    Term CALLBACK = term("fun a b c -> Java.ask (fun s -> (a 1, a true))");
    Term MEMO = term("fun f -> (f 1, f true)");
  }

    static TypedCrossing_Regular.SecondS from(int n) {
    return () -> new Pair<>(n, from(n + 1));
  }

  static void failsOnNull(Runnable action) {
    try {
      action.run();
    } catch (NullPointerException e) {
      Checks.is(e.getMessage().contains("null") && !e.getMessage().startsWith("Cannot"), "true");
      return;
    }
    throw new AssertionError("the null got in");
  }

  static void run() {
    TypedCrossing_Terms terms = TypedCrossing_Terms.INSTANCE;
    Checks.is(terms.rebuild(new St(100_000, x -> x + 1)) + " " + terms.builtHere(100_000), "2 2");
    Checks.is(terms.shuffle(100_000, new Both(String::isEmpty, x -> x * 2, List.of(x -> x + 1))), "Pair[first=true, second=4]");

    Checks.is(terms.inherited(new Sub<Integer>()), new Sub<Integer>().k("a"));
    Checks.is(terms.notRaw(new Plain()), new Plain().k("a"));
    Checks.is(terms.unboxed(new OfInts<String>()) + " " + terms.function(new OfFunctions<String>()) + " " + terms.calledBack(), "1 [2] 6 3");

    failsOnNull(() -> terms.held(Java.broken()));
    failsOnNull(() -> terms.returned(1));
    failsOnNull(() -> terms.deeper(1));
    failsOnNull(() -> terms.later(1));

    TypedCrossing_Regular regular = TypedCrossing_Regular.INSTANCE;
    Checks.is(regular.same(100_000, 100_000) + " " + regular.same(100_000, 100_001), "true false");
    Checks.is(regular.sum(0, regular.upTo(60_000)), "1800030000");
    Checks.is(regular.second(from(7)) + " " + regular.nth(100_000, from(0)), "8 100000");
  }
}
