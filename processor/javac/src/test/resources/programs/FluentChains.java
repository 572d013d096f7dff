import java.math.*; import java.time.*;
class FluentChains {
  enum Status { OPEN, PAID }
  record Line(String sku, int qty, BigDecimal price, List<String> tags) { boolean isBulk() { return qty >= 10; } }
  record Order(String country, Status status, LocalDate placed, List<Line> lines) {}
  record Wide(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l) {}
  static final Set<String> COUNTRIES = Set.of("DE", "FR");
  static final int LIMIT = 3;

  @Typed
  interface Terms {
    static Term all(Term... conditions) { return list(conditions).allMatch(c -> c); }
    static Term atLeast(Term n, int least, String why) { return when(n.ge(least)).then(n).otherwise(fail(why)); }

    Term LITERALS = lam((c, f) -> tuple(when(c).then(1).otherwise(0), f.apply(1, "a"), list(1, LIMIT), pair('c', Status.PAID))); // => bool -> (int -> string -> a) -> int * (a * (int list * (char * Status)))
    Term GROSS = lam(x -> x.times(1.19)); // => double -> double
    Term VAT = lam(l -> l.get(Line::price).times(lit(new BigDecimal("0.19")))); // => Line -> BigDecimal
    Term MONTH = lit(Duration.ofDays(30)); // => Duration
    Term SHIPS = lam(o -> fn(COUNTRIES::contains).apply(o.get(Order::country))); // => Order -> bool
    Term TOTAL = lam(o -> o.get(Order::lines).map(Line::price).fold(BigDecimal.ZERO, Dsl.<BigDecimal, BigDecimal, BigDecimal>fn(BigDecimal::add))); // => Order -> BigDecimal
    Term DUE = lam(o -> o.select("placed").call("plusDays", 30)); // => Order -> LocalDate
    Term DUE_BY_REFERENCE = lam(o -> o.get(Order::placed).call(LocalDate::plusDays, 30)); // => Order -> LocalDate
    Term PAY = lam(o -> o.with(Order::status, Status.PAID).with("country", "FR")); // => Order -> Order
    Term BULK = lam(o -> o.get(Order::lines).filter(Line::isBulk).map(l -> l.get(Line::qty)).sum()); // => Order -> int
    Term TAGS = lam(o -> o.get(Order::lines).flatMap(Line::tags).distinct().sorted().append(list("z"))); // => Order -> string list
    Term TESTS = lam(ls -> tuple(ls.anyMatch(Line::isBulk), ls.allMatch(l -> l.get(Line::qty).gt(1)), ls.size())); // => Line list -> bool * (bool * int)
    Term CHEAPEST = lam(ls -> ls.sortedBy(Line::price).map(Line::sku)); // => Line list -> string list
    Term BY_SIZE = lam(ls -> ls.groupBy(Line::isBulk)); // => Line list -> Map<bool, Line list>
    Term BY_TERM = lam(xs -> xs.map(GROSS).fold(0.0, (sum, x) -> sum.plus(x))); // => double list -> double
    Term FIRST_BULK = lam(ls -> match(ls.findFirst(Line::isBulk)).onSome(l -> some(l.get(Line::sku))).onNone(none()).end()); // => Line list -> Optional<string>
    Term PARSE = lam(s -> attempt(call(Integer.class, "parseInt", s)).rescue(NumberFormatException.class, e -> -1)); // => string -> int
    Term REFUSE = lam(n -> when(n.gt(0)).then(n.negate()).otherwise(raise(make(IllegalStateException.class, "no")))); // => int -> int
    Term TWELVE = lam(w -> match(w).on(Wide.class, (a, b, c, d, e, f, g, h, i, j, k, l) -> a.plus(l)).end()); // => Wide -> int
    Term HELPED = lam(n -> all(atLeast(n, 2, "small").lt(9), n.ne(5))); // => int -> bool
    Term MIXED = lam(ls -> ls.map(l -> term("l.qty * 2"))); // => Line list -> int list
  }

  static void run() {
    TypedFluentChains_Terms terms = TypedFluentChains_Terms.INSTANCE;
    List<Line> lines = List.of(new Line("tea", 12, new BigDecimal("2.50"), List.of("b", "a")), new Line("cup", 1, BigDecimal.ONE, List.of("a")));
    Order order = new Order("DE", Status.OPEN, LocalDate.of(2024, 1, 15), lines);
    Checks.is(terms.literals(true, (n, s) -> s + n).toString().replaceAll("Pair|first=|second=", ""), "[1, [a1, [[1, 3], [c, PAID]]]]");
    Checks.is(terms.gross(100) + " " + terms.vat(lines.get(0)) + " " + terms.month() + " " + terms.ships(order), "119.0 0.4750 PT720H true");
    Checks.is(terms.total(order) + " " + terms.due(order) + " " + terms.dueByReference(order), "3.50 2024-02-14 2024-02-14");
    Checks.is(terms.pay(order).equals(new Order("FR", Status.PAID, order.placed(), lines)), "true");
    Checks.is(terms.bulk(order) + " " + terms.tags(order) + " " + terms.cheapest(lines) + terms.bySize(lines).keySet(), "12 [a, b, z] [cup, tea][true, false]");
    Checks.is(terms.tests(lines), "Pair[first=true, second=Pair[first=false, second=2]]");
    Checks.is(terms.byTerm(List.of(100.0, 200.0)) + " " + terms.firstBulk(lines) + terms.firstBulk(List.of()), "357.0 Optional[tea]Optional.empty");
    Checks.is(terms.parse("7") + " " + terms.parse("x") + " " + terms.refuse(2), "7 -1 -2");
    Checks.fails(() -> terms.refuse(0), "IllegalStateException: no");
    Checks.is(terms.twelve(new Wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) + " " + terms.helped(4) + terms.helped(5) + terms.mixed(lines), "13 truefalse[24, 2]");
    Checks.fails(() -> terms.helped(1), "EvaluationException: FluentChains.Terms.HELPED: small");
  }
}
