import java.math.BigDecimal;
import static java.lang.Math.max;

class Interop {
  enum Color { RED, GREEN }

  sealed interface Shape {
    record Circle(int radius) implements Shape {}
    sealed interface Cornered extends Shape {}
    record Square(int side, Color color) implements Cornered {}
    enum Special implements Shape { POINT }
  }

  record Order(String id, List<List<Integer>> prices, Predicate<String> filter, BiFunction<Integer, Integer, Integer> combine) {
    static final Order NONE = new Order("none", List.of(), s -> true, Integer::sum);

    int total() {
      return prices.stream().flatMap(List::stream).reduce(0, combine::apply);
    }
  }

  record Box<A>(A content) {}

  interface Discount {
    int off(int price, long units, String why);
  }

  static class Java {
    static int use(Discount discount) { return discount.off(10, 2, "abc"); }
    static Discount half() { return (price, units, why) -> price / 2; }
    static <T> List<T> keep(Collection<? extends T> all, Predicate<? super T> test) { return all.stream().<T>map(x -> x).filter(test).toList(); }
    static int sum(int... numbers) { return Arrays.stream(numbers).sum(); }
    static Box<List<Integer>> boxed() { return new Box<>(new ArrayList<>(List.of(4, 5))); }
    static List<Shape.Circle> circles() { return List.of(new Shape.Circle(2)); }
    static Either<String, Pair<Integer, List<String>>> nested() { return new Either.Right<>(new Pair<>(1, Arrays.asList("a"))); }
    static String nothing() { return null; }
    static void each(List<String> all, Consumer<String> action) { all.forEach(action); }
    static <T> T supplied(Supplier<T> supplier) { return supplier.get(); }
    static String pick(int n) { return "int"; }
    static String pick(long n) { return "long"; }
    static String pick(Object o) { return "object"; }
    static String pick(int a, int b) { return "two"; }
  }

  @Typed
  interface Terms {
    Term AREA = term("""
        fun s -> case s of // => Shape -> int
          | Shape.Circle r -> 3 * r * r
          | Shape.Square n Color.RED -> n * n
          | Shape.Square _ Color.GREEN -> -1
          | Shape.Special.POINT -> 0""");
    Term SHAPES = list(make(Shape.Square.class, lit(3), lit(Color.RED)), lit(Shape.Special.POINT), hd(call(Java.class, "circles"))); // => Shape list
    Term NAME = lam(c -> match(c).on(Color.RED, lit("r")).on(Color.GREEN, call(Color.class, "name", c)).end()); // => Color -> string
    Term TOTAL = fn(Order::total); // => Order -> int
    Term ORDER = term("Order \"o\" [[1, 2], [3]] (fun s -> s == \"x\") (fun a b -> a * 10 + b)"); // => Order
    Term PARTS = term("fun (Order _ prices test combine) -> (test \"x\", combine (hd (hd prices)) 2)"); // => Order -> bool * int
    Term CONSTANT = term("(Order.id Order.NONE, Integer.MAX_VALUE)"); // => string * int
    Term BOXED = term("case Java.boxed of Box (x :: rest) -> x :: x :: rest | Box [] -> []"); // => int list
    Term WRAP = term("Box"); // => a -> Box<a>
    Term NESTED = term("Java.nested ()"); // => string + int * string list
    Term DECIMAL = term("fun s -> BigDecimal.toPlainString (BigDecimal.add (BigDecimal.new (s : string)) BigDecimal.ONE)"); // => string -> string
    Term CALLBACKS = term("(Java.use (fun p u w -> p + Long.intValue u + String.length w), Java.use Java.half)"); // => int * int
    Term KEEP = term("Java.keep"); // => a list -> (a -> bool) -> a list
    Term VOID = term("(Java.each [\"a\"] (fun s -> ()), Java.supplied (fun () -> Java.sum [1, 2, 3]))"); // => unit * int
    Term PICKS = term("fun n -> [Java.pick n, Java.pick 1L, Java.pick 'c', Java.pick n n, Integer.toString (max n 7)]"); // => int -> string list
    Term FORMAT = term("String.format \"%s-%s\" [1, 2]"); // => string
    Term OPTIONAL = term("fun x -> Optional.orElse (Optional.map (Optional.of x) (fun y -> [y])) []"); // => a -> a list
    Term NOTHING = term("fun u -> Java.nothing ^ \"\"");
    Term ID_OF = term("fun (Order id _ _ _) -> id");
    @Typed(system = ML, imperative = true)
    Term MUTABLE = term("fun x -> let m = HashMap.new () in let _ = HashMap.putIfAbsent m in HashMap.size (m : HashMap<int, int>) + x"); // => int -> int
    @Typed(system = INTERSECTION)
    Term BOTH = term("fun f -> (f (Box 1), case f Color.RED of Shape.Circle r -> r | _ -> 0)"); // => (Box<int> -> a) & (Color -> Shape) -> a * int
  }

  static void run() {
    TypedInterop_Terms terms = TypedInterop_Terms.INSTANCE;
    Checks.is(terms.shapes().stream().map(terms::area).toList() + terms.name(Color.GREEN), "[9, 0, 12]GREEN");
    Checks.is(terms.total(terms.order()) + " " + terms.order().filter().test("x") + " " + terms.parts(terms.order()), "123 true Pair[first=true, second=12]");
    Checks.is(terms.constant() + " " + terms.boxed() + " " + terms.wrap("a"), "Pair[first=none, second=2147483647] [4, 4, 5] Box[content=a]");
    Checks.is(terms.nested() + " " + terms.decimal("1.50"), "Right[value=Pair[first=1, second=[a]]] 2.50");
    Checks.is(terms.callbacks() + " " + terms.keep(List.of(1, 2), n -> n > 1) + " " + terms.void_(), "Pair[first=15, second=5] [2] Pair[first=UNIT, second=6]");
    Checks.is(terms.picks(1) + terms.format() + terms.optional(1) + terms.mutable(1), "[int, long, int, two, 7]1-2[1]1");
    Checks.is(terms.both(Box::content, color -> new Shape.Circle(4)), "Pair[first=1, second=4]");
    Checks.fails(() -> terms.nothing(1), "NullPointerException: null from Interop.Java.nothing");
    Checks.fails(() -> terms.idOf(new Order(null, null, null, null)), "NullPointerException: null from Interop.Order.id");
  }
}
