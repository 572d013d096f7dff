package library;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;

/** The release's entry points take their descriptors from the bodies, so these bodies vary. */
@Typed
public interface Bodies {
  // Parameters and results that are held as int, boolean, a list or Object.
  Term ADD = term("fun a b -> a + b");
  Term XOR = term("fun p q -> if p then not q else q");
  Term PUSH = term("fun x xs -> x :: xs");
  Term FIRST = term("fun x y -> x");
  Term SCALARS = term("fun (s : string) (n : long) (d : double) (c : char) () -> (s, (n, (d, c)))");
  Term HEAD_UNBOXED = term("fun xs -> hd xs + 0");
  Term HEAD_BOXED = term("fun (xs : int list) -> hd xs");
  Term ONE_BRANCH = term("fun p (q : int * bool) -> if p then fst q else 0");
  Term FAILS = term("fun n -> if n < 0 then fail \"negative\" else n");
  Term PATTERNS = term("fun (a, b) xs -> case xs of [] -> a > b | x :: _ -> x");

  // Declared types that are narrower than the bodies' own, and ascriptions.
  @Typed(type = "int -> int") Term NARROW_INT = term("fun x -> x");
  @Typed(type = "bool list -> bool list") Term NARROW_LIST = term("fun xs -> xs");
  @Typed(type = "(int -> bool) -> int -> bool") Term NARROW_FUNCTION = term("fun f -> f");
  Term ASCRIBED = term("((fun x -> x) : int -> int)");
  Term ASCRIBED_BETWEEN = term("fun a -> ((fun b -> a - b) : int -> int)");

  // Recursion.
  Term LENGTH = term("rec length xs = if null xs then 0 else 1 + length (tl xs)");
  Term COUNT = term("rec count n total = if n == 0 then total else count (n - 1) (total + 2)");
  Term DOWN = term("fun n -> if n == 0 then [] else n :: DOWN (n - 1)");
  Term RECURS_FIRST = term("rec f n = if n > 0 then f (n - 1) else true");
  Term FACTORIAL = term("fix (fun f n -> if n == 0 then 1 else n * f (n - 1))");
  Term STEP = term("fun f n -> if n > 100 then n - 10 else f (f (n + 11))");
  Term FIXED = term("fix STEP");
  Term LET_REC = term("let rec go n = if n == 0 then 0 else n + go (n - 1) in go");
  Term LET_REC_BEFORE = term("let rec go n = if n < 10 then n else go (n / 10) in fun n -> go n");

  // Groups of fields: a trampoline, one that builds a list, and one with a value and an alias.
  Term EVEN = term("fun n -> n == 0 || ODD (n - 1)");
  Term ODD = term("fun n -> n != 0 && EVEN (n - 1)");
  Term KEEP = term("fun xs -> case xs of [] -> [] | x :: rest -> x :: SKIP rest");
  Term SKIP = term("fun xs -> case xs of [] -> [] | _ :: rest -> KEEP rest");
  Term TABLE = term("[fun n -> if n == 0 then 7 else AGAIN (n - 1)]");
  Term DISPATCH = term("fun n -> hd TABLE n");
  Term AGAIN = DISPATCH;

  // Functions that are not written as one lambda, and values that are computed once.
  Term ALIAS = ADD;
  Term INCREMENT = ADD.apply(lit(1));
  Term OPERATOR = term("not");
  Term FUNCTION_BEFORE = term("let double x = x + x in fun n -> double (double n)");
  Term WORK_BEFORE = term("let k = Meter.tick 10 in fun n -> n + k");
  Term WORK_BETWEEN = term("fun a -> let k = Meter.tick a in fun b -> k * b");
  Term CHOSEN = term("fun p -> if p then ADD else fun a b -> a * b");
  Term ANSWER = term("Meter.tick 42");
  Term YES = lit(true);
  Term EMPTY = nil();
  @Typed(arity = 1) Term CURRIED = lam((a, b) -> a.minus(b));

  // The prelude, Java, and a definition that has no entry point.
  Term SUM = term("fun xs -> Prelude.SUM xs");
  Term REVERSE = term("Prelude.REVERSE");
  Term SQUARES = term("fun n -> Prelude.MAP (fun x -> x * x) (Prelude.RANGE 1 n)");
  Term LARGER = term("fun a b -> Math.max a b");
  Term BLANK = fn(String::isBlank);
  Term SINGLE = term("fun x -> java.util.Collections.singletonList x");
  @Typed(export = false) Term HIDDEN = term("fun n -> n * 100");
  Term THROUGH_HIDDEN = term("fun n -> HIDDEN n");
}
