package library;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;

@Typed
public interface Systems {
  @Typed(system = ML) Term IN_ML = term("rec f n x = if n == 0 then x else f (n - 1) 1");
  @Typed(system = BR) Term IN_BR = term("rec f n x = if n == 0 then 0 else 1 + f (n - 1) [x]");
  @Typed(system = BRNI) Term IN_BRNI = term("rec f n x = if n == 0 then 0 else 2 + f (n - 1) [x]");

  @Typed(system = MYCROFT)
  Term IN_MYCROFT = term("rec f n x = if n == 0 then 1 else f (n - 1) x + f (n - 1) (x, x)");

  @Typed(system = ML_PRIME) Term IN_ML_PRIME = term("rec f n x = if n == 0 then 0 else 3 + f (n - 1) [x]");
  @Typed(system = ITERATED) Term IN_ITERATED = term("rec f n x = if n == 0 then 0 else 4 + f (n - 1) [x]");
  @Typed(system = INTERSECTION_ML) Term IN_INTERSECTION_ML = term("fun f n -> (f (n + 1), f true)");
  @Typed(system = RANK1) Term IN_RANK1 = term("fun n -> (n + 1, fun y -> y)");
  @Typed(system = RANK1) Term CONSTANT = term("fun x y -> x");

  @Typed(system = RANK2, type = "(forall a. a -> a list) -> int list * bool list")
  Term WRAP = term("fun f -> (f 1, f true)");

  @Typed(system = RANK2, type = "int -> (forall a. a -> a -> a) -> int * string")
  Term CHOOSE = term("rec f n k = if n == 0 then (k 1 2, k \"a\" \"b\") else f (n - 1) k");

  @Typed(system = RANK2, type = "(forall a. a list) -> int list * bool list")
  Term POLYMORPHIC_LIST = term("fun xs -> (1 :: xs, true :: xs)");

  @Typed(system = RANK2_RECURSIVE) Term SELF = term("fun x -> x x");

  @Typed(system = RECURSIVE) Term FROM = term("rec from n = {head = n, tail = self s. from (n + 1)}");
  @Typed(system = RECURSIVE) Term PAIRS = term("rec from n = (n, fun () -> from (n + 1))");
  @Typed(system = RECURSIVE) Term NTH = term("rec nth n s = if n == 0 then fst s + 0 else nth (n - 1) (snd s ())");
  @Typed(system = RECURSIVE) Term DEPTH = term("rec depth t = if null t then 0 else 1 + depth (hd t)");
  @Typed(system = RECURSIVE) Term CELL = term("{n = 1, twice = self s. s.n * 2}");

  @Typed(system = RECURSIVE, type = "{n: int, twice: int} -> int")
  Term AT_FIVE = term("fun o -> {o with n = 5}.twice");

  @Typed(system = ML, imperative = true) Term NEXT = term("let r = ref 0 in fun () -> r := !r + 1; !r");
  @Typed(system = ML, imperative = true, type = "int list ref") Term SHARED = term("ref []");
  @Typed(system = RANK1, imperative = true) Term PUSH = term("fun r x -> r := x :: !r");

  @Typed(system = RANK1, imperative = true, arity = 1)
  Term COUNTER = term("fun n -> let r = ref n in fun () -> r := !r + 1; !r");
}
