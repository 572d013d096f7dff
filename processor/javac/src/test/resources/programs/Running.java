class Running {
  static final List<Object> LOG = Collections.synchronizedList(new ArrayList<>());

  static int log(int n) {
    LOG.add(n);
    return n;
  }

  @Typed
  interface Terms {
    Term LOOP = term("rec loop n a b = if n == 0 then a else loop (n - 1) b a");
    Term EVEN = term("fun n -> if n == 0 then true else ODD (n - 1)");
    Term ODD = term("fun n -> case n of 0 -> false | _ -> let m = n - 1 in ALIAS m");
    Term ALIAS = EVEN;
    Term THROUGH_LOCAL = term("rec f n = let g m = f (m - 1) in let rec h k = if k == 0 then g n else h (k - 1) in if n == 0 then 7 else h 2");
    Term AFTER_LET = term("rec f = let k = 1 + 0 in fun n -> if n == 0 then k else f (n - k)");
    Term UP = term("fun n -> if n == 0 then [] else n :: DOWN (n - 1)");
    Term DOWN = term("fun n -> 0 :: 0 :: (if n == 0 then [] else UP n)");
    Term CLOSURES = term("rec f n = if n == 0 then [] else (fun x -> x + n) :: f (n - 1)");
    Term NESTED = term("rec deep = rec same n x = if n == 0 then 0 else if n % 2 == 0 then same (n - 1) x else deep (n - 1) 1");
    Term MORE_GENERAL = term("(rec f = fun x n -> if n == 0 then x else fst (x, f true (n - 1))) 5 2"); // => int

    Term ORDER = term("(fun a -> let _ = log 2 in fun b -> a + b) (log 1) (log 3) + (if log 4 > 0 then let y = log 5 in y else 0) + log 6");
    Term ONCE = term("log 9");
    Term HEAD = term("fun xs -> hd xs");
    Term EARLY = term("rec x = x + 1");
    Term PING = term("PONG + 1");
    Term PONG = term("PING + 1");
    Term KNOT = term("(rec p = (1, fun n -> fst p + n))");
    @Typed(arity = 1) Term KEEP_NESTED = term("fun xss u -> hd (hd xss)");
    Term CALL = term("fun f -> f 1");
    Term MANY = term("fun f -> f 1 2 3 4");
    Term USE_MANY = term("MANY (fun a b c d -> a * 1000 + b * 100 + c * 10 + d)");
  }

  static void run() throws InterruptedException {
    TypedRunning_Terms terms = TypedRunning_Terms.INSTANCE;
    Checks.is(terms.loop(1_000_001, "a", "b") + terms.even(1_000_000) + terms.throughLocal(1_000_000), "btrue7");
    Checks.is(terms.afterLet(1_000_000) + " " + terms.nested(1_000_000, "x") + " " + terms.moreGeneral(), "1 0 5");
    Checks.is(terms.up(2) + " " + terms.up(1_000_000).size(), "[2, 0, 0, 1, 0, 0] 3000000");
    Checks.is(terms.closures(3).stream().map(f -> f.apply(10)).toList(), "[13, 12, 11]");
    Checks.is(terms.knot().second().apply(2) + " " + terms.useMany(), "3 1234");

    Checks.is(terms.order() + " " + LOG, "15 [1, 2, 3, 4, 5, 6]");
    LOG.clear();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      threads.add(new Thread(terms::once));
      threads.get(i).start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    Checks.is(terms.once() + " " + LOG, "9 [9]");

    Checks.fails(() -> terms.head(List.of()), "EvaluationException: Running.Terms.HEAD: hd of an empty list");
    Checks.fails(terms::early, "EvaluationException: Running.Terms.EARLY: x was read before it had a value");
    Checks.fails(terms::ping, "EvaluationException: Running.Terms.PING: it was read before it had a value");
    Checks.fails(() -> terms.head(null), "NullPointerException: null from parameter xs of Running.Terms.HEAD");
    Checks.is(terms.head(Arrays.asList(1, null)), "1");
    Checks.fails(() -> terms.head(Arrays.asList(null, 1)), "NullPointerException: null from a Java list");
    Checks.fails(() -> terms.call(n -> null), "NullPointerException: null from a call of parameter f of Running.Terms.CALL");

    List<Integer> inner = new ArrayList<>(List.of(1));
    Function<Object, Integer> kept = terms.keepNested(List.of(inner));
    inner.set(0, 2);
    Checks.is(kept.apply("any"), "1");
    List<Integer> result = terms.up(1);
    Checks.fails(() -> result.set(0, 1), "UnsupportedOperationException: a term's own list never changes");
    Checks.is(result.equals(List.of(1, 0, 0)) && List.of(1, 0, 0).equals(result), "true");
  }
}
