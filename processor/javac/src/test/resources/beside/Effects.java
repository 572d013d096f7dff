import java.time.*;
class Effects {
  static final List<String> LOG = new ArrayList<>();

  record Item(String id) {
    Item {
      LOG.add("new " + id);
      if (id.equals("c")) throw new IllegalArgumentException(id);
    }
  }

  record Logged(int n) {
    @Override public int n() { LOG.add("n " + n); return n; }
  }

  record Key(int n) {
    @Override public boolean equals(Object other) { LOG.add("equals " + n); return false; }
    @Override public int hashCode() { LOG.add("hash " + n); return n; }
    @Override public String toString() { LOG.add("text " + n); return "k"; }
  }

  static class Ticking extends Clock {
    @Override public Instant instant() { LOG.add("tick"); return Instant.EPOCH; }
    @Override public ZoneId getZone() { return ZoneOffset.UTC; }
    @Override public Clock withZone(ZoneId zone) { return this; }
  }

  @Typed(system = BR, name = "T")
  interface Terms {
    Term IDS = term("fun skus -> skus |> map (fun s -> Item s) |> map Item.id");
    Term ACCESSOR = term("fun (xs : Logged list) -> xs |> map (fun x -> x.n) |> map (fun n -> 1 / n)");
    Term PATTERN = term("fun (xs : Logged list) -> xs |> map (function Logged n -> n) |> map (fun n -> 1 / n)");
    Term EQUALS = term("fun (xs : Key list) -> xs |> filter (fun x -> x != Key 9) |> map (fun x -> 1 / x.n)");
    Term CONTAINS = term("fun (xs : Key list) -> xs |> filter (fun x -> not (contains x [Key 9])) |> map (fun x -> 1 / x.n)");
    Term TEXT = term("fun (xs : Key list) -> xs |> map (fun x -> String.valueOf x) |> map (fun s -> Integer.parseInt s)");
    Term GROUPS = term("fun xs -> xs |> map (fun n -> Key (2 / n)) |> groupBy (fun k -> k)");
    Term CLOCK = term("fun (clock : Clock) -> [1, 2] |> map (fun _ -> (LocalDate.now clock).getYear) |> map (fun year -> 1 / (year - 1970))");
    Term RANDOM = term("fun u -> range 0 1 |> map (fun _ -> Math.random ()) |> map (fun r -> if r < 0.5 then fail \"low\" else r) |> length");
  }

  static String effectsOfFailing(Runnable pipeline) {
    LOG.clear();
    try {
      pipeline.run();
      return "no failure";
    } catch (RuntimeException expected) {
      return LOG.toString();
    }
  }

  static void run() {
    T t = T.INSTANCE;
    List<Logged> logged = List.of(new Logged(0), new Logged(1));
    List<Key> keys = List.of(new Key(0), new Key(1));
    Checks.is(effectsOfFailing(() -> t.ids(List.of("a", "b", "c"))), "[new a, new b, new c]");
    Checks.is(effectsOfFailing(() -> t.accessor(logged)), "[n 0, n 1]");
    Checks.is(effectsOfFailing(() -> t.pattern(logged)), "[n 0, n 1]");
    Checks.is(effectsOfFailing(() -> t.equals_(keys)), "[equals 0, equals 1]");
    Checks.is(effectsOfFailing(() -> t.contains(keys)), "[equals 0, equals 1]");
    Checks.is(effectsOfFailing(() -> t.text(keys)), "[text 0, text 1]");
    Checks.is(effectsOfFailing(() -> t.groups(List.of(1, 0))), "[]");
    Checks.is(effectsOfFailing(() -> t.clock(new Ticking())), "[tick, tick]");

    // Run again after a failure, it would fail a quarter of the time. The bound is 13 deviations from both.
    int failures = 0;
    for (int i = 0; i < 3000; i++) {
      failures += effectsOfFailing(() -> t.random(0)).equals("no failure") ? 0 : 1;
    }
    Checks.is(failures > 1125, "true");
  }
}
