import java.sql.SQLException; import java.util.concurrent.*; import java.util.stream.*;
class Functions {
  interface Three { int of(int a, int b, int c); }

  static class Bus {
    static final List<Object> listeners = new ArrayList<>();
    static void on(Runnable r) { listeners.add(r); }
    static void off(Runnable r) { listeners.remove(r); }
    static void onText(Function<String, String> f) { listeners.add(f); }
    static void offText(Function<String, String> f) { listeners.remove(f); }
    static void onThree(Three f) { listeners.add(f); }
    static void offThree(Three f) { listeners.remove(f); }
    static Runnable first() { return (Runnable) listeners.get(0); }
    static int size() { return listeners.size(); }
  }

  record Button(List<Runnable> actions) {}

  static class Db {
    static int query() throws SQLException { throw new SQLException("down"); }
    static String transaction(Callable<Integer> work) throws Exception {
      try { return "committed " + work.call(); } catch (SQLException e) { return "rolled back"; }
    }
    static int plain(IntSupplier work) { return work.getAsInt(); }
  }

  @Typed(system = BR, name = "T")
  interface Terms {
    Term LOCAL = term("fun (n : int) -> let r = fun () -> (Math.abs n; ()) in Bus.on r; Bus.off r; Bus.size ()");
    Term PASSED = term("fun (s : string) -> let f x = x ^ s in let on g = Bus.onText g in let same = f in on f; Bus.offText same; Bus.size ()");
    Term DIFFERENT = term("fun u -> let make (n : int) = (let r () = (Math.abs n; ()) in r) in Bus.on (make 1); Bus.off (make 2); Bus.size ()");
    Term ONCE = term("fun (n : int) -> let rec r () = (Math.abs n; Bus.off r) in Bus.on r");
    Term LISTENER = term("fun () -> ()");
    Term ON = term("fun u -> Bus.on LISTENER");
    Term OFF = term("fun u -> Bus.off LISTENER");
    Term SUM = term("fun a b c -> a + b + c");
    Term THREE = term("fun u -> Bus.onThree SUM; Bus.offThree SUM; Bus.size ()");
    Term JAVAS = term("fun u -> let r = Bus.first () in Bus.off r; Bus.size ()");
    Term IN_A_LIST = term("fun (b : Button) -> let r () = () in b.actions.add LISTENER; b.actions.add r; b.actions.remove r; b.actions.get 0 ()");
    Term ON_TEXT = term("fun f -> Bus.onText f");
    Term OFF_TEXT = term("fun f -> Bus.offText f");

    Term ROLLED_BACK = term("fun u -> Db.transaction (fun () -> Db.query ())");
    Term UNDECLARED = term("fun u -> Db.plain (fun () -> Db.query ())");

    Term WRAP = term("fun g f -> g f");
    Term STEP = term("fun f n -> if n == 0 then 1 else n * f (n - 1)");
    Term FACTORIALS = term("fun xs -> map (fix (WRAP STEP)) xs");
    Term OWN_FIX = term("fun g -> fix g");
    Term THROUGH_OWN = term("fun n -> OWN_FIX (WRAP STEP) n");
        @Typed(system = ML) Term STASH = term("fun r x -> r := x; x");
        @Typed(system = ML) Term LEAKED = term("fun (r : int ref) -> (try OWN_FIX (STASH r) with _ -> 0); !r + 1");
    Term NO_FUNCTION = term("fun u -> OWN_FIX (fun n -> n + 1)");
  }

  static void run() {
    T t = T.INSTANCE;
    Checks.is(t.local(1) + " " + t.passed("s") + " " + t.three(0), "0 0 0");
    t.once(1);
    Bus.first().run();
    t.on(0);
    t.off(0);
    Function<String, String> own = String::strip;
    t.onText(own);
    Checks.is(Bus.listeners.equals(List.of(own)), "true");
    t.offText(own);
    Bus.on(() -> {});
    Checks.is(t.javas(0), "0");
    Checks.is(t.different(0), "1");
    Button button = new Button(new ArrayList<>());
    t.inAList(button);
    button.actions().forEach(Runnable::run);
    Checks.is(button.actions().size(), "1");

    Checks.is(t.rolledBack(0), "rolled back");
    Checks.fails(() -> t.undeclared(0), "EvaluationException: Functions.Terms.UNDECLARED: java.sql.SQLException: down");

    Checks.is(t.factorials(List.of(5)) + " " + t.throughOwn(4), "[120] 24");
    Checks.fails(() -> t.leaked(new Ref<>(0)), "EvaluationException: Functions.Terms.OWN_FIX: the argument of fix was read before it had a value");
    Checks.fails(() -> t.noFunction(0), "EvaluationException: Functions.Terms.OWN_FIX: the argument of fix was read before it had a value");
  }
}
