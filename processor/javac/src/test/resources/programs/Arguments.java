import java.math.*;
import java.time.*;

class Arguments {
  record Loan(LocalDate start, LocalDate due) {}

  interface Wide {}
  static class Middle implements Wide {}
  static class Narrow extends Middle {}

  static String which(Wide x) { return "wide"; }
  static String which(Middle x) { return "middle"; }
  static String which(int x) { return "int"; }
  static Function<Integer, Integer> increment() { return n -> n + 1; }
  @FunctionalInterface interface Ping { Pong ping(int n); }
  @FunctionalInterface interface Pong { Ping pong(int n); }
  static Ping rally() { return a -> b -> rally(); }
  static String nothing() { return null; }

  @Typed
  interface Terms {
    Term ON_TIME = term("fun l -> LocalDate.isBefore (Loan.start l) (Loan.due l)"); // => Loan -> bool
    Term BETWEEN = term("fun (a : Instant) (b : Instant) -> Duration.between a b"); // => Instant -> Instant -> Duration
    Term EXACT = term("which (Middle.new ())"); // => string
    Term SHOWN = term("fun l -> String.valueOf (Loan.due l)"); // => Loan -> string
    Term ROUNDED = term("fun x -> BigDecimal.setScale x 1 RoundingMode.HALF_UP"); // => BigDecimal -> BigDecimal
    Term FLUENT = lam(x -> call(BigDecimal.class, "setScale", x, lit(0), lit(RoundingMode.UP))); // => BigDecimal -> BigDecimal
    Term ON_LONG = term("fun (n : long) -> Math.abs n"); // => long -> long
    Term IN_LET = term("let (n : long) = -1L in Math.abs n"); // => long
    Term SAME = term("fun a -> Objects.equals a 1"); // => a -> bool
    Term GIVEN_UNIT = term("(increment () 1, increment 2)"); // => int * int
    Term IDENTITY = term("Function.identity ()"); // => a -> a
    Term RALLY = term("rally ()"); // => int -> int -> Ping
    Term HASH = term("fun x -> Objects.hashCode x"); // => a -> int
    Term DISCARDED = term("nothing (); 1"); // => int
    Term IN_A_BRANCH = term("fun n -> (case n of 0 -> nothing () | _ -> if n > 1 then nothing () else \"\"); n"); // => int -> int
    Term NEAREST = term("which (Narrow.new ())"); // => string
    Term NAMED = term("let s = nothing () in 1"); // => int
    @Typed(system = ML, imperative = true)
    Term PUT = term("let m = HashMap.new () in HashMap.put m 1 2; HashMap.size m"); // => int
    @Typed(system = INTERSECTION) Term ONE_CONJUNCT = term("fun (n : int) -> (n, n)"); // => int -> int * int
  }

  static void run() {
    TypedArguments_Terms terms = TypedArguments_Terms.INSTANCE;
    Loan loan = new Loan(LocalDate.of(2000, 1, 1), LocalDate.of(2000, 2, 1));
    Checks.is(terms.onTime(loan) + " " + terms.shown(loan) + " " + terms.exact(), "true 2000-02-01 middle");
    Checks.is(terms.between(Instant.EPOCH, Instant.ofEpochSecond(5)), "PT5S");
    Checks.is(terms.rounded(new BigDecimal("1.25")) + " " + terms.fluent(new BigDecimal("1.25")), "1.3 2");
    Checks.is(terms.givenUnit() + " " + terms.discarded() + " " + terms.put(), "Pair[first=2, second=3] 1 1");
    Checks.is(terms.inABranch(0) + terms.nearest() + terms.inABranch(2), "0middle2");
    Checks.is(terms.named(), "1");
  }
}
