import java.math.*; import java.time.*;
class Everyday {
  record Address(String city, int zip) {}
  record Customer(String name, Address address) {}
  record Order(Customer customer, int total, Set<String> tags, Map<String, Integer> stock, String note) {
    Collection<Integer> amounts() { return new ArrayDeque<>(List.of(total, 1)); }
    Iterable<String> labels() { return new TreeSet<>(tags); }
  }
  record Line(String sku, int qty, BigDecimal price) {}
  static final class Log {
    final List<String> lines = new ArrayList<>();
    void write(String line) { lines.add(line); }
    void flush() { lines.add("flushed"); }
    String six(int a, int b, int c, int d, int e, int f) { return "" + a + b + c + d + e + f; }
    static void check(int n) { if (n < 0) throw new IllegalArgumentException("negative"); }
  }
  record Box(Optional<String> item) {}
  static final int LIMIT = 3;
  static final String KEY = "k";

  @Typed
  interface Text {
    Term TOTAL = term("""
        fun o -> $"" ^ $"{o.customer.name}: {o.total + 1} {{x}} {o.note} {[1, 2]} {$"<{"}"}>"}\""""); // => Order -> string
    Term ANY = term("fun x -> $\"{x}\""); // => a -> string
    Term BOTH = term("fun a b -> let* x = a in let* (y, z) = b in Some (x + y + z)"); // => Optional<int> -> Optional<int * int> -> Optional<int>
    Term CHECKED = term("fun n -> if n < 0 then inl \"negative\" else inr n");
    Term SUMMED = term("fun a b -> let* x = CHECKED a in let* y = CHECKED b in inr (x + y)"); // => int -> int -> string + int
    Term MOVED = term("fun o -> {o with customer.address.city = \"Oslo\", total = 0, customer.name = \"Bo\"}"); // => Order -> Order
    Term NAMED = term("fun n s p -> match (n, s, p) with (LIMIT, KEY, _) -> 1 | (_, _, BigDecimal.ONE) -> 2 | _ -> 3"); // => int -> string -> BigDecimal -> int
    Term WEEKEND = term("fun (d : LocalDate) -> match d.getDayOfWeek with SATURDAY | SUNDAY -> true | _ -> false"); // => LocalDate -> bool
    Term COLLECTIONS = term("""
        fun o -> let rec count xs = if null xs then 0 else 1 + count (tl xs) in
          (o.amounts |> map (fun n -> n * 2), sum o.amounts, join "," o.labels, sort o.tags, count o.amounts,
           match o.amounts with [] -> 0 | n :: _ -> n)""");
    Term ROUNDED = term("fun x -> x.setScale 1 RoundingMode.UP"); // => BigDecimal -> BigDecimal
    Term PRESENT = term("fun b -> b.item |> map (fun s -> s.trim) |> filter (fun s -> !s.isEmpty)"); // => Box -> Optional<string>
    Term TRIMMED = term("fun s -> s.trim.length"); // => string -> int
    Term BITS = term("fun (n : long) -> (bitAnd 6 3, bitOr n 1, shiftLeft 1L 40, shiftRightUnsigned (-1) 28, foldLeft bitXor 0 [1, 2, 4], bitNot 0)"); // => long -> int * (long * (long * (int * (int * int))))
    Term MORE = term("fun n -> require (n > 0) \"positive\"; (assoc n [(1, \"a\")], reverseOnto [1, 2] [3])");
  }

  @Typed
  interface Fluent {
    Term NET = lam(lines -> lines
        .filter((Line l) -> l.qty() > 0 && !l.sku().isBlank())
        .map((Line l) -> l.price().multiply(BigDecimal.valueOf(l.qty())))
        .sum()); // => Line list -> BigDecimal
    Term FOLDED = lam(lines -> lines.fold("", (String all, Line l) -> all + l.sku() + (l.qty() > 1 ? 's' : '.'))); // => Line list -> string
    Term TYPED_BINDER = lam(xs -> xs.map((Term x) -> x.gt(0).not())); // => int list -> bool list
    Term GENERIC = fn((Map<String, Integer> m, List<? extends Line> ls) -> m.getOrDefault("a", 0) + ls.size());
    Term LABEL = lam(o -> text("total: ", o.get(Order::total), "{}")); // => Order -> string
    Term NOTE = lam(o -> o.map(Order::note).filter((String s) -> !s.isEmpty()).flatMap(s -> some(s)).orElse("none")); // => Optional<Order> -> string
    Term TAGS = lam(o -> o.get(Order::tags).filter(t -> t.ne("b")).sorted()); // => Order -> string list
    Term RAW = lam(o -> list(
        when(o.get(Order::tags).call(Set::contains, "a")).then(o.get(Order::tags).get(Set::size)).otherwise(0),
        o.get(Order::stock).call(Map::get, "a"),
        o.get(Order::stock).call(Map::getOrDefault, "z", 9))); // => Order -> int list
    Term WRITE = lam(log -> log.call(Log::write, "a").andThen(log.call(Log::flush)).andThen(fn(Log::check).apply(1))
        .andThen(log.call(Log::six, 1, 2, 3, 4, 5, 6))); // => Log -> string
    Term FORMAT = lam((a, b) -> call(String.class, "format", "%s-%s", a.plus(1), b.concat("!"))); // => int -> string -> string
    Term CONSTANTS = lam(p -> match(p).on(BigDecimal.ONE, 1).otherwise(0)); // => BigDecimal -> int
  }

  private static String flat(Object value) {
    return value instanceof Pair<?, ?> pair ? flat(pair.first()) + " " + flat(pair.second()) : value.toString();
  }

  static void run() {
    var t = TypedEveryday_Text.INSTANCE;
    var order = new Order(new Customer("Al", new Address("Rome", 1)), 5, Set.of("b", "a"), Map.of("a", 7), null);
    Checks.is(t.total(order) + t.any(1.5), "Al: 6 {x} null [1, 2] <}>1.5");
    Checks.is(List.of(t.both(Optional.of(1), Optional.of(new Pair<>(2, 3))), t.both(Optional.empty(), Optional.empty())), "[Optional[6], Optional.empty]");
    Checks.is(List.of(t.summed(1, 2), t.summed(1, -2)), "[Right[value=3], Left[value=negative]]");
    Checks.is(t.moved(order).customer() + " " + t.moved(order).total(), "Customer[name=Bo, address=Address[city=Oslo, zip=1]] 0");
    Checks.is(List.of(t.named(3, "k", BigDecimal.ONE), t.named(3, "", new BigDecimal("1.0")), t.named(0, "k", BigDecimal.TEN)), "[1, 2, 3]");
    Checks.is(List.of(t.weekend(LocalDate.of(2024, 6, 1)), t.weekend(LocalDate.of(2024, 6, 3))), "[true, false]");
    Checks.is(flat(t.collections(order)), "[10, 2] 6 a,b [a, b] 2 5");
    Checks.is(t.rounded(new BigDecimal("1.01")) + " " + t.trimmed(" ab "), "1.1 2");
    Checks.is(flat(t.bits(4)), "2 5 1099511627776 15 7 -1");
    Checks.is(flat(t.more(1)), "Optional[a] [2, 1, 3]");

    var f = TypedEveryday_Fluent.INSTANCE;
    var lines = List.of(new Line("a", 2, new BigDecimal("1.50")), new Line(" ", 1, BigDecimal.TEN));
    Checks.is(f.net(lines) + f.folded(lines) + f.typedBinder(List.of(1)) + f.generic(Map.of("a", 1), lines), "3.00as .[false]3");
    Checks.is(f.label(order) + f.note(Optional.of(order)) + f.tags(order) + f.raw(order), "total: 5{}none[a][2, 7, 9]");
    var log = new Log();
    Checks.is(f.write(log) + log.lines + f.format(1, "b") + f.constants(new BigDecimal("1.00")), "123456[a, flushed]2-b!1");
    Checks.is(Fluent.RAW.toString().isEmpty() || Fluent.NET.toString().isEmpty(), "false");
  }
}
