import java.math.*; import java.time.*;
class Everyday {
  record Line(String sku, int qty, Integer boxed) {}
  record Shift(int from, int until, double factor) { long toMinutes() { return until - from; } }

  @Typed
  interface Terms {
    Term PLUS = term("fun l -> \"sku \" + l.sku + \" {\" + (l.qty + 1)"); // => Untypable
    Term JOIN = term("fun l -> \"a\" ^ l.qty ^ \"b\""); // => Untypable
    Term NUMBER_FIRST = term("1 + \"a\""); // => Untypable
    Term FLUENT = lam(l -> lit("qty: ").plus(l.get(Line::qty))); // => Untypable
    Term BRACE = term("$\"a } b\""); // => Syntax
    Term OPEN_BRACE = term("$\"a { b\""); // => Syntax
    Term NOT_OPTIONAL = term("let* x = 1 in Some x"); // => Untypable
    Term NOT_WRAPPED = term("fun o -> let* x = o in x + 1"); // => Untypable
    Term NO_SUCH_PART = term("fun l -> {l with sku.size = 1}"); // => Unsupported
    Term NO_DAY = term("fun (d : DayOfWeek) -> match d with MONDY -> 1 | _ -> 0"); // => Unresolved
    Term NO_ENUM = term("function MONDAY -> 1 | MAY -> 2 | _ -> 0"); // => Unresolved
    Term IN_ALTERNATIVE = term("function BigDecimal.ONE | BigDecimal.TEN -> 1 | _ -> 0"); // => Unsupported
    Term RENAMED = term("fun t -> t.toMinutes * t.multiplier"); // => Unresolved
    Term ARM = term("let f = function [] -> [], [] | x :: r -> [x], r in f"); // => Syntax
    Term NAMED_HEAD = term("function (a, b) as p :: t -> a | [] -> 0"); // => Syntax
    Term PAIRS = term("fun a b -> match a, b with [], _ | _, [] -> 0 | _ -> 1"); // => Syntax
    Term EXTRA = lam(x -> x.plus(1, 2)); // => Unresolved
    Term SAME = fn((Line l) -> l.sku() == "a"); // => Unsupported
    Term SAME_BOX = fn((Line l) -> l.boxed() == l.boxed()); // => Unsupported
    Term TEST = fn((Object o) -> o instanceof String); // => Unsupported
    Term MIXED = fn((Line l) -> l.qty() > 0 ? l.sku() : l); // => Unsupported
    Term NO_OPERATOR = fn((Line l) -> l.sku() * 2); // => Unresolved
    Term OTHER_ELEMENTS = list(1, 2).map((Line l) -> l.qty()); // => Untypable
    @Typed(type = "a -> a -> a") Term BIGGER = term("fun x y -> if x < y then y else x");
    Term UNORDERED = term("fun (l : Line) -> BIGGER l l"); // => Untypable
    @Typed(type = "a -> a") Term TWICE = term("fun x -> x + x"); // => Signature
    Term BLOCKED = term("fun x -> (NUMBER_FIRST x).unknownMember");
  }
}
