import java.util.concurrent.atomic.*;
/** The banker's and the real-time queue of Okasaki's "Purely Functional Data Structures". */
class Queues {
  sealed interface Cell<A> {}
  record End<A>() implements Cell<A> {}
  record More<A>(A head, Lazy<Cell<A>> tail) implements Cell<A> {}
  record Banker<A>(int frontSize, Lazy<Cell<A>> front, int rearSize, List<A> rear) {}
  record RealTime<A>(Lazy<Cell<A>> front, List<A> rear, Lazy<Cell<A>> schedule) {}

  static final AtomicInteger STEPS = new AtomicInteger();
  static void step() { STEPS.incrementAndGet(); }

  @Typed
  interface Terms {
    Term JOIN = term("""
        fun xs ys -> lazy (Queues.step (); match force xs with End -> force ys | More x rest -> More x (JOIN rest ys))"""); // => Lazy<Cell<a>> -> Lazy<Cell<a>> -> Lazy<Cell<a>>
    Term REVERSED = term("fun xs -> lazy (foldLeft (fun rest x -> Queues.step (); More x (lazy rest)) End xs)");
    Term BALANCED = term("fun n front m rear -> if m <= n then Banker n front m rear else Banker (n + m) (JOIN front (REVERSED rear)) 0 []");
    Term NO_BANKER = term("Banker 0 (lazy End) 0 []"); // => Banker<a>
    Term PUSH = term("fun (Banker n front m rear) x -> BALANCED n front (m + 1) (x :: rear)"); // => Banker<a> -> a -> Banker<a>
    Term POP = term("fun (Banker n front m rear) -> match force front with End -> fail \"empty\" | More x rest -> (x, BALANCED (n - 1) rest m rear)");

    Term ROTATED = term("""
        fun front rear done -> lazy (Queues.step (); match force front with
          | End -> More (hd rear) done
          | More x rest -> More x (ROTATED rest (tl rear) (lazy (More (hd rear) done))))""");
    Term ADVANCED = term("""
        fun front rear schedule -> match force schedule with
          | More _ rest -> RealTime front rear rest
          | End -> let all = ROTATED front rear (lazy End) in RealTime all [] all""");
    Term NO_REAL_TIME = term("RealTime (lazy End) [] (lazy End)");
    Term PUT = term("fun (RealTime front rear schedule) x -> ADVANCED front (x :: rear) schedule");
    Term TAKE = term("fun (RealTime front rear schedule) -> match force front with End -> fail \"empty\" | More x rest -> (x, ADVANCED rest rear schedule)");

    Term ONCE = lam(n -> lazy(call(Queues.class, "step").andThen(n.plus(1)))); // => int -> Lazy<int>
    Term FORCED = lam(value -> value.force()); // => Lazy<a> -> a
    Term POLYMORPHIC = term("let none = lazy [] in (1 :: force none, true :: force none)"); // => int list * bool list
    Term ONES = term("let rec ones = lazy (More 1 ones) in match force ones with More _ rest -> (match force rest with More n _ -> n | End -> 0) | End -> 0");
    Term ITSELF = term("fun _ -> let rec x = lazy (force x + 1) in force x");
  }

  static void run() {
    var t = TypedQueues_Terms.INSTANCE;
    int size = 1023;
    Banker<Integer> banker = t.noBanker();
    for (int i = 0; i < size; i++) banker = t.push(banker, i);
    // The bound holds although each of ten futures starts from the same old queue.
    for (int future = 0; future < 10; future++) {
      Banker<Integer> rest = banker;
      for (int i = 0; i < size; i++) {
        var popped = t.pop(rest);
        Checks.is(popped.first(), "" + i);
        rest = popped.second();
      }
    }
    Checks.is(STEPS.get() > size && STEPS.getAndSet(0) <= 3 * size, "true");

    RealTime<Integer> queue = t.noRealTime();
    int worst = 0;
    for (int i = 0; i < 2 * size; i++) {
      if (i < size) {
        queue = t.put(queue, i);
      } else {
        Checks.is(t.take(queue).first(), "" + (i - size));
        queue = t.take(queue).second();
      }
      worst = Math.max(worst, STEPS.getAndSet(0));
    }
    Checks.is(worst >= 1 && worst <= 2, "true");

    Supplier<Integer> once = t.once(1);
    Checks.is(STEPS.get(), "0");
    Checks.is(java.util.stream.IntStream.range(0, 1000).parallel().map(i -> once.get()).sum() + " " + STEPS.get(), "2000 1");
    Checks.is(t.forced(() -> "Java's") + t.ones(), "Java's1");
    Checks.fails(() -> t.itself(0), "EvaluationException: Queues.Terms.ITSELF: it was read before it had a value");
  }
}
