import java.util.concurrent.*;
class Nulls {
  record User(String name, String nick, Integer age, List<String> tags) {}
  static final User ANN = new User("Ann", null, null, null);

  static class J {
    static Void nothing() { return null; }
    static String run(Callable<Void> task) throws Exception { return "gave " + task.call(); }
  }

  @Typed(system = BR, name = "T")
  interface Terms {
    Term NAME = term("function User name nick age tags -> name");
    Term UNUSED = term("fun (u : User) -> let nick = u.nick in let age = u.age in u.name");
    Term CONSTANT = term("fun (s : string) (xs : int list) -> 1");
    Term BOUND = term("fun (u : User) -> let age = u.age in (Optional.ofNullable age).orElse 18");
    Term MATCHED = term("function User name nick _ _ -> Objects.requireNonNullElse nick name");
    Term OR_NONE = term("fun (s : string) -> (Optional.ofNullable s).orElse \"none\"");
    Term PASSED = term("fun (u : User) -> OR_NONE (if u.name == \"\" then \"\" else u.nick)");
    Term ALSO_READ = term("fun (u : User) -> let nick = u.nick in (Optional.ofNullable nick, nick.length)");
    Term COMPUTE = term("fun (m : Map<string, int>) -> m.compute \"k\" (fun _ _ -> 1)");
    Term COUNT = term("fun (m : Map<string, int>) -> m.compute \"n\" (fun _ old -> Objects.requireNonNullElse old 0 + 1)");
    Term READS_OLD = term("fun (m : Map<string, int>) -> m.compute \"x\" (fun _ old -> old + 1)");
    Term EACH = term("fun (m : Map<string, int>) (ks : string list) -> ks.forEach (fun k -> m.put k 1)");
    Term EACH_REMOVED = term("fun (m : Map<string, int>) (ks : string list) -> ks.forEach (fun k -> m.remove k)");
    Term EACH_NAMED = term("fun (m : Map<string, int>) (ks : string list) -> let store k = m.put k 2 in ks.forEach store; store \"z\"; m.size");
    Term STORE = term("fun (m : Map<string, int>) k -> if k == \"\" then fail \"no key\" else m.put k 3");
    Term EACH_DEFINED = term("fun m (ks : string list) -> STORE m \"y\"; ks.forEach (STORE m)");
    Term JOIN = term("fun (f : CompletableFuture<Void>) -> f.join");
    Term COMPLETE = term("fun (f : CompletableFuture<Void>) -> f.complete (); (f.thenApply (fun _ -> 1)).join");
    Term VOID = term("fun u -> (J.nothing (), J.run (fun () -> ()))");
    Term NICK = term("fun (u : Optional<User>) -> (u.map User.nick).orElse \"none\"");
    Term NICK_BY_LAMBDA = term("fun (u : Optional<User>) -> u.map (fun each -> each.nick)");
    Term NICK_OF = term("fun (u : User) -> u.nick");
    Term NICK_BY_NAME = term("fun (u : Optional<User>) -> u.map NICK_OF");
    Term NICKS = term("fun (users : User list) -> map NICK_OF users");
  }

  static void run() {
    T t = T.INSTANCE;
    Checks.is(t.name(ANN) + t.unused(ANN) + t.constant(null, null) + t.bound(ANN) + t.matched(ANN), "AnnAnn118Ann");
    Checks.is(t.orNone(null) + t.passed(ANN), "nonenone");
    Checks.fails(() -> t.alsoRead(ANN), "NullPointerException: null from Nulls.User.nick");

    Map<String, Integer> m = new TreeMap<>();
    Checks.is(t.compute(m) + " " + t.count(m) + " " + t.count(m), "1 1 2");
    Checks.fails(() -> t.readsOld(m), "NullPointerException: null from an argument of Map.compute");
    t.each(m, List.of("a"));
    t.eachRemoved(m, List.of("k", "n", "missing"));
    Checks.is(t.eachNamed(m, List.of("b")), "3");
    t.eachDefined(m, List.of("c"));
    Checks.is(m, "{a=1, b=2, c=3, y=3, z=2}");
    Checks.fails(() -> t.eachDefined(m, List.of("")), "EvaluationException: Nulls.Terms.STORE: no key");
    Checks.fails(() -> t.store(m, "new"), "NullPointerException: null from Map.put");

    Checks.is(t.join(CompletableFuture.completedFuture(null)), "UNIT");
    CompletableFuture<Void> open = new CompletableFuture<>();
    Checks.is(t.complete(open) + " " + open.join(), "1 null");
    Checks.is(t.void_(0), "Pair[first=UNIT, second=gave null]");
    Checks.is(t.nick(Optional.of(ANN)) + t.nickByLambda(Optional.of(ANN)) + t.nickByName(Optional.of(ANN)), "noneOptional.emptyOptional.empty");
    Checks.fails(() -> t.nicks(List.of(ANN)), "NullPointerException: null from Nulls.User.nick");
  }
}
