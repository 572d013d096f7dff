import java.math.*;
class Slips {
  enum Tier { BASIC, SILVER, GOLD }
  sealed interface Chain {}
  record End() implements Chain {}
  record Link(int value, Chain next) implements Chain {}
  record Customer(String name) {}
  record Invoice(long id, String currency, Set<String> tags, int a, int b, BigDecimal total) {}
  sealed interface Tw<A, C> {}
  record Lf<A, C>() implements Tw<A, C> {}
  record Nd<A, C>(A a, Tw<A, C> l, Tw<C, A> r) implements Tw<A, C> {}
  static int twice(int n) { return 2 * n; }

  @Typed
  interface Terms {
    Term CONSTANT_BINDER = term("let size End = 0 in size (Link 1 End)"); // => Match
    Term TWO_RECORDS = term("fun i -> Customer.name i ^ Invoice.currency i"); // => Untypable
    Term NO_IN = term("fun x -> let y = x + 1 y * 2"); // => Syntax
    Term COMMAS = term("fun a b -> Math.max (a + 1, b)"); // => Untypable
    Term TERNARY = term("fun x -> x > 0 ? 1 : 0"); // => Syntax
    Term WITH_NULL = term("fun (c : Customer) -> let name = c.name in name == null"); // => Untypable
    Term BANG = term("fun xs -> !(length xs)"); // => Untypable
    Term FLOAT_PLUS = term("fun x -> x +. 1.0"); // => Syntax
    Term COMMENT = term("fun x -> (* twice *) x * 2"); // => Syntax
    Term BACKSLASH = term("""
        fun c -> c == '\\'"""); // => Syntax
    Term BARE_CONSTANT = term("fun t -> t == GOLD"); // => Unresolved
    Term OPTIONAL_PATTERN = term("function Optional.of v -> v | _ -> 0"); // => Syntax
    Term NUMBER_JOINED = term("fun (i : Invoice) -> \"no. \" ^ i.id"); // => Untypable
    Term NO_ELEMENT = term("fun (n : int) -> String.format(n)"); // => Untypable
    Term SWAPPED = term("map [1, 2] (fun x -> x + 1)"); // => Untypable
    Term MISSING = term("1 + foldLeft (+) [1, 2]"); // => Untypable
    Term UNBRACKETED = term("fun xs -> not null xs"); // => Untypable
    Term OPERAND_UNBRACKETED = term("rec f n = if n == 0 then [] else n :: f n - 1"); // => Untypable
    Term NEGATIVE = term("abs -1"); // => Untypable
    Term FLUENT_SWAPPED = Prelude.TAKE.apply(list("a"), 1); // => Untypable
    Term TWO_MISSING = term("function Tier.SILVER -> 1"); // => Match
    Term SIXTH = term("Invoice 1L \"EUR\" emptySet 1 2 \"3\""); // => Untypable
    @Typed(system = INTERSECTION, iterations = 1) Term ROUNDS = term("rec f x = f [x]"); // => Untypable
    Term FIVE = term("let rec a x = b [x] and b x = c x and c x = d x and d x = fst (x, e x) and e x = fst (x, (a x, d x)) in 1"); // => Untypable
    Term SIZE = term("rec size = function Lf -> 0 | Nd _ l r -> 1 + size l + size r"); // => Tw<a, a> -> int
    Term NARROWED = term("SIZE (Nd 1 Lf (Nd true Lf Lf))"); // => Untypable
    @Typed(type = "Tw<a, c> -> int") Term DECLARED = term("rec size = function Lf -> 0 | Nd _ l r -> 1 + size l + size r"); // => Signature
    @Typed(system = INTERSECTION) Term INC = term("fun n -> ?k + n");
    @Typed(system = INTERSECTION) Term TOO_MANY = term("INC 1 2"); // => Untypable
    @Typed(type = "(forall a. a -> a) -> int * bool") Term RANK_2 = term("fun f -> (f 1, f true)"); // => Untypable
    @Typed(system = RANK2) Term UNDECLARED = term("fun f -> (f 1, f true)");
    @Typed(system = RANK2) Term APPLIED = term("UNDECLARED (fun x -> x)"); // => Untypable
    Term AFTER_A_FAULT = term("(SWAPPED, rec f x = f x + f (x, x))"); // => Untypable
    Term INNER = term("let rec f x = f x + f (x, x) in (f 1, f true)"); // => Untypable
    Term HOLE = term("fun (i : Invoice) (n : int) s -> (s ^ \"!\", twice ??? + 1)"); // => Hole
    Term FLUENT_HOLE = lam(xs -> xs.map(Customer::name).filter(hole())); // => Hole
    Term TWO_HOLES = term("fun n -> if ??? then n + 1 else ???"); // => Hole
    Term OTHER_NAMES = term("function (x, 0) | (0, y) -> 1 | _ -> 2"); // => Syntax
    Term OTHER_TYPES = term("function (x, \"\") | (0, x) -> 1 | _ -> 2"); // => Untypable
    Term NEVER_REACHED = term("function 1 | 2 -> 1 | 2 -> 2 | _ -> 3"); // => int -> int
    Term WRONG_REFERENCE = lam(i -> i.get(Invoice::currency).get(Customer::name)); // => Untypable
    Term WRONG_ELEMENT = lam(i -> list(1, 2).map(Customer::name)); // => Untypable
    Term NO_COMPONENT = lam(s -> s.with(String::length, 1)); // => Unsupported
    Term NO_CONSTANT = lam(x -> x.plus(twice(twice(1)) + 1)); // => Unsupported
    Term UNFINISHED = lam(t -> match(t).on(Tier.GOLD, 1).on(Tier.BASIC, 2)); // => Unsupported
  }
}
