package library;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;

@Typed(system = INTERSECTION)
public interface Conjuncts {
  Term BOTH = term("fun f -> (f 1, f true)");
  Term SCALAR = term("fun x -> (x + 1, not x)");
  Term SELF = term("fun x -> x x");
  Term TWO = term("fun f g -> (f (g 1), f (g true))");
  Term ALIAS = BOTH;
  Term PASSED_ON = term("fun f -> BOTH (fun x -> [f x])");
  @Typed(arity = 0) Term CURRIED = term("fun f -> (f 2, f false)");
  Term LOOP = term("rec f n g = if n == 0 then (g 1, g true) else f (n - 1) g");

  @Typed(type = "(bool -> string) & (int -> int) -> int * string")
  Term DECLARED_ORDER = term("fun f -> (f 1, f true)");

  @Typed(type = "(int -> int) & (bool -> bool) -> int -> int")
  Term UNUSED = term("fun f x -> f x");

  Term WORK_BEFORE = term("let k = Meter.tick 3 in fun f -> (f k, f true)");
  Term WORK_BETWEEN = term("fun a -> let k = Meter.tick a in fun f -> (f k, f true)");
  Term WORK_AFTER = term("fun f -> let p = (f 1, f true) in fun n -> (n + 1, p)");

  Term EVEN = term("fun n g -> if n == 0 then g 1 + 0 else ODD (n - 1) g");
  Term ODD = term("fun n g -> if n == 0 then g true + 0 else EVEN (n - 1) g");

  Term OPEN = term("(?y + 1, not ?y)");
  Term OPEN_FUNCTION = term("fun f -> (f (?b + 1), f (not ?a))");
  @Typed(system = ML_PRIME) Term PRIME = term("fun n -> (?f (n + 1), ?f true)");
  @Typed(system = ML_PRIME) Term PING = term("fun n -> if n == 0 then ?z else PONG (n - 1)");
  @Typed(system = ML_PRIME) Term PONG = term("fun n -> PING n + 1");
  @Typed(system = ITERATED) Term TWICE = term("?f (?f ?x)");
}
