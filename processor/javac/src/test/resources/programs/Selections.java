import java.math.*; import java.time.*; import java.util.stream.*;
class Selections {
  enum Status { OPEN, PAID }
  record Customer(String name, String nick) {}
  record Order(Customer customer, Status status, int total, LocalDate due, List<Item> items, Map<String, Double> rates) {
    boolean isLarge() { return total > 100; }
  }
  record Item(String name, int qty) {}
  record Node(int value, Optional<Node> next) {}
  record Box<A, B>(A content, B label) {}
  record Range(int low, int high) {
    Range { if (low > high) throw new IllegalArgumentException("empty"); }
  }
  @SuppressWarnings("rawtypes") record Odd(List raw, int n) {}
  static class Counter { int count = 3; int size = 1; int size() { return 2; } }
  sealed interface Shape { default String kind() { return "shape"; } }
  record Circle(int radius) implements Shape {}
  record Square(int side) implements Shape {}

  static final Order ORDER = new Order(new Customer("Ann", null), Status.OPEN, 120, LocalDate.of(2026, 1, 1),
      List.of(new Item("tea", 2), new Item("jam", 9)), Map.of("EUR", 1.5));

  @Typed
  interface Terms {
    Term CHAIN = term("fun o -> o.customer.name.toUpperCase"); // => Order -> string
    Term ARGUMENTS = term("fun o -> (o.customer.name.substring 1 3, (o.due.plusDays 30).getMonthValue)"); // => Order -> string * int
    Term TIGHTER = term("fun f o -> f o.total"); // => (int -> a) -> Order -> a
    Term ALL_LABELS = term("fun x -> x.name ^ String.valueOf x.qty"); // => Item -> string
    Term THROUGH_LETS = term("fun x -> let a = x.name in let b = x.nick in a ^ b"); // => Customer -> string
    Term LAMBDA_FIRST = term("fun o -> map (fun i -> i.name) o.items"); // => Order -> string list
    Term WIDENED = term("fun o -> map (fun i -> Math.sqrt i.qty) o.items"); // => Order -> double list
    Term METHOD = term("fun o -> o.isLarge && o.total > 0"); // => Order -> bool
    Term SCALARS = term("((1).doubleValue, ([1, 2].size, (\"a\".length (), (1, true).second)))"); // => double * (int * (int * bool))
    Term LOOP = term("rec total n = n.value + (case n.next of Some m -> total m | None -> 0)"); // => Node -> int
    Term FIELD = term("fun (c : Counter) -> (c.count, c.size)"); // => Counter -> int * int
    Term STATIC_FIRST = term("(Selections.ORDER.customer.name, Duration.ZERO.isZero)"); // => string * bool
    Term ON_ANYTHING = term("fun x -> x.toString"); // => a -> string
    Term SEALED = term("fun (s : Shape) -> (s.kind, (Circle 2).radius)"); // => Shape -> string * int
    Term PARTIAL = term("map \"abc\".charAt [2, 0]"); // => char list
    Term STREAM = term("fun o -> ((o.items.stream.filter (fun i -> i.qty > 2)).map (fun i -> i.name)).toList"); // => Order -> string list
    Term KEYS = term("fun o -> elements o.rates.keySet"); // => Order -> string list
    Term ORDERING = term("fun (is : Item list) -> sortBy (Comparator.comparing Item.qty).reversed is"); // => Item list -> Item list

    Term COPY = term("fun o -> {o with status = Status.PAID, customer = {o.customer with name = \"Bo\"}}"); // => Order -> Order
    Term AT_ONCE = term("fun r -> {r with low = 10, high = 20}"); // => Range -> Range
    Term OTHER_TYPE = term("fun b -> {b with content = \"s\"}"); // => Box<a, b> -> Box<string, b>
    Term UNREAD = term("fun o -> case {o with n = 2} of Odd {n} -> n"); // => Odd -> int
    Term NAMED = term("""
        fun o -> case o of // => Order -> string
          | Order {status = Status.PAID, total} -> "paid " ^ total.toString
          | Order {customer = Customer {name}} -> name""");
    Term PARAMETER = term("fun Item {qty} -> let Range {high} = Range 1 2 in qty * high"); // => Item -> int
    Term FLUENT = lam(i -> match(i).onPattern("Item {qty, name}", (qty, name) -> pair(qty, name)).end()); // => Item -> int * string

    @Typed(system = RECURSIVE)
    Term OBJECTS = term("fun o (i : Item) -> ({o with total = o.total * 1.5}.total, i.qty)"); // => {total: double} -> Item -> double * int
  }

  static void run() {
    TypedSelections_Terms terms = TypedSelections_Terms.INSTANCE;
    Checks.is(terms.chain(ORDER) + terms.arguments(ORDER) + terms.allLabels(new Item("a", 1)), "ANNPair[first=nn, second=1]a1");
    Checks.is(terms.lambdaFirst(ORDER) + " " + terms.widened(ORDER).get(1) + " " + terms.method(ORDER), "[tea, jam] 3.0 true");
    Checks.is(terms.scalars(), "Pair[first=1.0, second=Pair[first=2, second=Pair[first=1, second=true]]]");
    Checks.is(terms.loop(new Node(1, Optional.of(new Node(2, Optional.empty())))) + " " + terms.field(new Counter()), "3 Pair[first=3, second=2]");
    Checks.is(terms.sealed(new Square(1)) + " " + terms.partial() + terms.stream(ORDER) + terms.keys(ORDER), "Pair[first=shape, second=2] [c, a][jam][EUR]");
    Checks.is(terms.ordering(ORDER.items()).get(0).name(), "jam");
    Checks.is(terms.copy(ORDER).customer() + terms.named(terms.copy(ORDER)) + terms.named(ORDER), "Customer[name=Bo, nick=null]paid 120Ann");
    Checks.is(terms.atOnce(new Range(1, 2)) + " " + terms.otherType(new Box<>(1, null)), "Range[low=10, high=20] Box[content=s, label=null]");
    Checks.is(terms.unread(new Odd(null, 1)) + " " + terms.parameter(new Item(null, 4)) + terms.fluent(new Item("a", 1)), "2 8Pair[first=1, second=a]");
    Checks.is(terms.objects(() -> 2.0, new Item("a", 1)), "Pair[first=3.0, second=1]");
    Checks.fails(() -> terms.throughLets(ORDER.customer()), "NullPointerException: null from Selections.Customer.nick");
  }
}
