import java.io.*; import java.lang.invoke.*;
class BesideJava {
  sealed interface Nest<A> {}
  record Nil<A>() implements Nest<A> {}
  record Cons<A>(A head, Nest<Pair<A, A>> tail) implements Nest<A> {}
  sealed interface T<A> {}
  record E<A>() implements T<A> {}
  record N<A>(A v, T<T<A>> m) implements T<A> {}
  static <A> Function<A, A> previous() { List<A> seen = new ArrayList<>(); return a -> { seen.add(a); return seen.get(0); }; }
  static <A> Optional<List<A>> wrapped() { return Optional.of(new ArrayList<>()); }
  record Pile<A>(List<A> items) {
    static <A> Pile<A> empty() { return new Pile<>(new ArrayList<>()); }
    void push(A item) { items.add(item); }
    A top() { return items.get(0); }
  }
  static String m(List<?> xs) { return "list"; }
  static <X> String m(Iterable<X> xs) { return "iterable"; }

  @Typed
  interface Terms {
    Term GROWS = term("rec f x = f (Cons x x)"); // => Untypable
    Term NESTED = term("rec f x t = match t with E -> N x E | N v m -> N v (f (f x E) m)"); // => Untypable
    @Typed(system = MYCROFT) Term IN_MYCROFT = term("rec f x t = match t with E -> N x E | N v m -> N v (f (f x E) m)"); // => a -> T<a> -> T<a>
    Term ITSELF = term("rec f x = Optional.of f"); // => Untypable
    Term NO_BOUND = term("rec f x t = match t with E -> E | N v m -> N t (N v x)"); // => Untypable
    Term CONTAINS = term("fun x -> Cons x x"); // => Untypable
    Term BESIDE_A_CHOICE = term("rec f x = (\"a\".length * 2L; f (Cons x x))"); // => Untypable
    Term TOO_MANY = term("fun (s : Set<int>) -> s.add(1, 2)"); // => Unresolved
    Term TIE = term("m([\"a\"])"); // => Unresolved
    Term MEMORY = term("let p = previous () in (p 1, String.length (p \"a\"))"); // => Untypable
    Term PILE = term("let s = Pile.empty () in s.push 1; String.length s.top"); // => Untypable
    Term WRAPPED = term("let o = wrapped () in o.get().add(1); String.length(o.get().get(0))"); // => Untypable
    Term AT_ONE_TYPE = term("let p = previous () in (p 1, p 2)"); // => int * int
    Term MAKER = term("fun () -> previous ()"); // => unit -> a -> a
    Term THROUGH_MAKER = term("let p = MAKER () in (p 1, p true)"); // => Untypable
    @Typed(system = MYCROFT) Term CELL = term("let r = ref [] in r := [1]; not (hd !r)"); // => Untypable
    @Typed(system = MYCROFT) Term COUNTED = term("let n = ref 0 in let rec f x = (n := !n + 1; if !n > 3 then 0 else f (x, x)) in f 1"); // => int
    Term RECURSIVE_CELL = term("let rec r = ref (fun x -> x) in r := (fun n -> n + 1); !r true"); // => Untypable
    Term LEFT_OPEN = term("ArrayList.new ()"); // => Signature
    @Typed(system = RANK2) Term ELSEWHERE = term("fun x -> previous () x"); // => Unsupported
    @Typed(system = RECURSIVE) Term USED_ELSEWHERE = term("MAKER"); // => Unsupported
    Term HANDLE = term("fun (h : MethodHandle) (s : string) -> h.invoke [s]"); // => Unsupported
    Term DISCARDS = term("fun (m : Map<string, int>) -> m.put \"a\"; m.size"); // => Untypable
    Term DISCARDS_A_RESULT = term("fun (m : Map<string, int -> int>) -> m.put(\"a\", id); m.size"); // => Map<string, int -> int> -> int
    Term SORTS = term("fun (xs : int list) -> Collections.sort xs; xs"); // => Unsupported
    Term ADDS = term("let xs = [1] in xs.add(2); xs.size()"); // => Unsupported
    Term READS = term("fun (reader : Reader) -> let buf = replicate 4 '?' in reader.read buf; buf"); // => Unsupported

    static Term first(Term used, Term unused) { return used; }
    Term UNUSED = first(lit(1), lit(1).plus(lit(true))); // => Untypable
    Term NEVER_RUNS = first(lit(1), fail("no")); // => int
    Term STAYS_PURE = term("fun x -> (HashMap.size (HashMap.new () : HashMap<int, int>), x)"); // => a -> int * a
    @Typed(system = RANK2) Term PURE_ELSEWHERE = term("STAYS_PURE 1"); // => int * int
  }
}
