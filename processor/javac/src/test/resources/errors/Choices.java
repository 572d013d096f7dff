import java.math.*; import java.time.*;
class Choices {
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Square(int side) implements Shape {}
  record Customer(String name, LocalDate since) {}
  record Product(String name, int qty, long id, BigDecimal price, Set<String> tags) {}
  record Range<T extends Comparable<T>>(T low, T high) {}
  record Lender<E, R>(Function<ArrayList<E>, R> use) {}
  static class Box<T> { T value; void set(T other) { value = other; } }

  static class J {
    static <E, R> R withList(Function<ArrayList<E>, R> use) { return use.apply(new ArrayList<>()); }
    static <E, R> R lend(Lender<E, R> lender) { return lender.use().apply(new ArrayList<>()); }
    static Box<?> anyBox() { return new Box<String>(); }
    static int tie(Object a, String b) { return 1; }
    static int tie(String a, Object b) { return 2; }
    static int hidden(Object x) { return 1; }
    private static int hidden(String x) { return 2; }
    static <T> int count(T[] items) { return items.length; }
  }

  @Typed
  interface Terms {
    Term NOT_WIDENED = term("fun (p : Product) -> p.price * Math.sqrt p.qty"); // => Untypable
    Term AVERAGE = term("fun ps -> sumOn Product.price ps / length ps"); // => Untypable
    Term INEXACT = term("fun (p : Product) -> if p.qty > 0 then p.price else Math.sqrt 2"); // => Untypable
    Term DIVIDED = term("fun (p : Product) -> p.price / 3"); // => Untypable
    Term NO_ORDER = term("fun (p : Product) -> p < p"); // => Untypable
    Term TWO_USES = term("let twice x = x + x in (twice 1, twice \"a\")"); // => Untypable
    Term TWICE = term("fun x -> Math.abs x + x");
    Term FOUR_TIMES = term("fun x -> TWICE (TWICE x)");
    Term ELSEWHERE = term("fun (p : Product) -> FOUR_TIMES p.id"); // => Untypable

    Term TWO_RECORDS = term("fun x -> x.name"); // => Unresolved
    Term NO_RECORD = term("fun s -> s.trimmed.length"); // => Unresolved
    Term MISSPELT = term("fun (p : Product) -> p.prise"); // => Unresolved
    Term GETTER = term("fun (c : Customer) -> c.since.year"); // => Unresolved
    Term TOO_TIGHT = term("LocalDate.now ().plusDays 1"); // => Unresolved
    Term ONE_FORM = term("fun (s : Shape) -> s.radius"); // => Unresolved
    Term WRONG_ARGUMENT = term("fun (c : Customer) -> c.since.plusDays c.name"); // => Untypable
    Term WRONG_COMPONENT = term("fun (p : Product) -> {p with qty = p.name}"); // => Untypable
    Term NO_COMPONENT = term("fun (p : Product) -> {p with qyt = 1}"); // => Unresolved
    Term NO_COPY = term("fun (d : LocalDate) -> {d with year = 1}"); // => Unsupported
    Term NAMED = term("fun Product {nme} -> nme"); // => Unresolved

    Term OPEN = term("fun x -> String.valueOf x"); // => Unresolved
    Term OPEN_ALONE = term("BigDecimal.valueOf"); // => Unresolved
    Term NONE_FITS = term("BigDecimal.new true"); // => Unresolved
    Term TIE = term("J.tie \"a\" \"b\""); // => Unresolved
    Term HIDDEN = term("J.hidden \"a\""); // => Unsupported
    Term BOUND = term("Collections.max [(1, 2)]"); // => Untypable
    Term OPEN_BOUND = term("fun xs -> Collections.max xs"); // => Unresolved
    Term BOUND_IN_JAVA = term("fun (Range low _) -> low"); // => Signature
    Term AT_WILDCARD = term("let b = J.anyBox in b.set b.value"); // => Unsupported

    Term ARRAY_OF_ANY = term("fun xs -> J.count xs"); // => Unsupported
    Term DOWNWARD = term("fun (n : long) -> (n : int)"); // => Untypable

    Term LENT = term("let l = J.withList (fun x -> x) in ArrayList.add l 1; ArrayList.get l 0 ^ \"a\""); // => Untypable
    Term LENT_IN_RECORD = term("let l = J.lend (Lender (fun x -> x)) in l.add 1; l.get 0 ^ \"a\""); // => Untypable
    @Typed(system = RANK2, type = "(forall e r. (ArrayList<e> -> r) -> r) -> int") Term LENT_BY_PARAMETER = term("fun w -> 1"); // => Unsupported
    @Typed(system = INTERSECTION)
    Term AT_TWO_CONJUNCTS = term("(fun l -> (ArrayList.add l 1, ArrayList.get l 0 ^ \"a\")) (ArrayList.new ())"); // => Unsupported
    @Typed(type = "Map<a, int> -> int")
    Term DECLARED_VARIABLE = term("fun m -> m.keySet.size"); // => Map<a, int> -> int

    Term NO_NONE = term("fun o -> case o of Some x -> x"); // => Match
    Term NO_EXCEPTION = term("try 1 with StackOverflowError _ -> 2"); // => Unsupported
    Term HANDLER = term("try 1 with _ -> \"none\""); // => Untypable
    Term THROWN = term("throw \"no\""); // => Untypable
    Term SHADOWED = term("try 1 with RuntimeException _ -> 2 | ArithmeticException _ -> 3"); // => int
    Term NO_KEY = term("fun (m : Map<long, string>) -> Map.getOrDefault m 7 \"none\""); // => Map<long, string> -> string
  }
}
