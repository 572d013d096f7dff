import java.math.*; import java.nio.file.*; import java.util.stream.*;
class JavaBrackets {
  sealed interface Shape {}
  record Rect(int w, int h) implements Shape {}
  record Dot() implements Shape {}
  record User(String name, String nick) { String union() { return nick; } }
  record Holder(Function<Pair<Integer, Integer>, Integer> f, Supplier<String> thunk) {}
  static <N extends Number> double both(N a, N b) { return a.doubleValue() + b.doubleValue(); }
  static String which(int n) { return "int"; }
  static String which(Object o) { return "Object"; }
  static String wide(long... ns) { return Arrays.toString(ns); }

  @Typed
  interface Terms {
    Term CHAIN = term("fun (a : BigDecimal) (b : BigDecimal) -> a.subtract(b).abs"); // => BigDecimal -> BigDecimal -> BigDecimal
    Term LONGER = term("fun (a : BigDecimal) -> a.add(a).multiply(BigDecimal.new(\"0.5\")).negate()"); // => BigDecimal -> BigDecimal
    Term OPTIONAL = term("fun (o : Optional<string>) -> o.orElse(\"none\").toUpperCase"); // => Optional<string> -> string
    Term TWO = term("(List.of(1, 2), List.of((1, 2)), List.of([1, 2]), List.of [1, 2])"); // => int list * ((int * int) list * (int list list * int list))
    Term FORMAT = term("fun ids -> [String.format(\"%s-%s\", 1, true), String.format \"ids: %s\" (0 :: ids), String.format \"%s %s\" [1, \"a\"], String.format(\"x\")]"); // => int list -> string list
    Term SPREAD = term("(JavaBrackets.wide(1, 2L), JavaBrackets.wide(), Path.of(\"a\", \"b\").getNameCount)"); // => string * (string * int)
    Term STILL_A_LIST = term("fun first more -> Path.of (first ^ \"\") more"); // => string -> string list -> Path
    Term TIGHT = term("fun x -> Some Math.abs(x)"); // => int -> Optional<int>
    Term OTHERS = term("let f x = [x] in let g h x = h x in (f(1).size, g f(2), f(3, 4))"); // => int * (int list * (int * int) list)
    Term PARTIAL = term("Math.max(1) 2"); // => int
    Term COMPONENT = term("fun (h : Holder) -> (h.f(1, 2), h.thunk().get(), h.thunk ())"); // => Holder -> int * (string * string)
    Term PATTERNS = term("function Rect(w, h) -> w * h | Dot() -> 0"); // => Shape -> int
    Term MADE = term("PATTERNS(Rect(2, 3))"); // => int
    Term BOXES = term("(JavaBrackets.which(1), JavaBrackets.which(Integer.valueOf(1)), JavaBrackets.which(Objects.requireNonNull(1)))"); // => string * (string * string)
    Term ARRAYS = term("fun (s : string) -> (String.valueOf(s.toCharArray()), Arrays.asList(s.split(\",\")))"); // => string -> string * string list
    Term COMMON = term("(JavaBrackets.both(1, 2L), List.of(1, 2.5))"); // => double * Number list
    Term NULL_ARGUMENT = term("fun name (nick : Optional<string>) -> User name (nick.orElse null)"); // => string -> Optional<string> -> User
    Term NULL_TEST = term("fun (u : User) -> (u.union == null, null != u.union(), User(\"a\", null).nick == null)"); // => User -> bool * (bool * bool)
    Term STILL_THE_TEST = term("Stream.of([1], []).filter(null).count()"); // => long
    Term FLUENT_NULL = lam(name -> make(User.class, name, (Term) null).select("union").eq((Term) null)); // => string -> bool
    Term NEGATED = term("fun (s : string) b -> !s.isBlank && !s.isEmpty() && !b"); // => string -> bool -> bool
    Term READ = term("fun r -> let seen = ref false in (!r + 1, !(!seen))"); // => int ref -> int * bool
    Term NONE = term("None.orElse 1"); // => int
    Term VALUES = term("values (toMap [(1, 2)])"); // => int list
  }

  @Typed(system = RECURSIVE)
  interface Objects_ {
    Term OBJECT = term("let o = {m = fun (a, b) -> a + b, n = fun () -> 1} in o.m(1, 2) + o.n()"); // => int
  }

  static void run() {
    TypedJavaBrackets_Terms terms = TypedJavaBrackets_Terms.INSTANCE;
    Checks.is(terms.chain(BigDecimal.ONE, BigDecimal.TEN) + " " + terms.longer(BigDecimal.TEN) + " " + terms.optional(Optional.of("ann")), "9 -10.0 ANN");
    Checks.is(terms.two(), "Pair[first=[1, 2], second=Pair[first=[Pair[first=1, second=2]], second=Pair[first=[[1, 2]], second=[1, 2]]]]");
    Checks.is(terms.format(List.of(1, 2)), "[1-true, ids: [0, 1, 2], 1 a, x]");
    Checks.is(terms.spread() + " " + terms.stillAList("a", List.of("b", "c")).getNameCount(), "Pair[first=[1, 2], second=Pair[first=[], second=2]] 3");
    Checks.is(terms.tight(-1) + " " + terms.partial() + " " + terms.made() + " " + terms.others().first(), "Optional[1] 2 6 1");
    Checks.is(terms.component(new Holder(p -> p.first() + p.second(), () -> "t")), "Pair[first=3, second=Pair[first=t, second=t]]");
    Checks.is(terms.boxes(), "Pair[first=int, second=Pair[first=Object, second=Object]]");
    Checks.is(terms.arrays("a,b") + " " + terms.common(), "Pair[first=a,b, second=[a, b]] Pair[first=3.0, second=[1, 2.5]]");
    Checks.is(terms.nullArgument("Ann", Optional.empty()) + " " + terms.nullTest(new User("Ann", null)), "User[name=Ann, nick=null] Pair[first=true, second=Pair[first=false, second=true]]");
    Checks.is(terms.stillTheTest() + " " + terms.fluentNull("a") + " " + terms.none() + " " + terms.values(), "1 true 1 [2]");
    Checks.is(terms.negated("a", false) + " " + terms.negated(" ", false), "true false");
    Checks.is(TypedJavaBrackets_Objects_.INSTANCE.object(), "4");
  }
}
