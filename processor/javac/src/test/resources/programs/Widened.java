import java.math.BigDecimal;
import java.time.*;
import java.time.temporal.ChronoUnit;

/** Arms, elements and arguments are widened as in Java, and unknown types are told by what is in scope. */
class Widened {
  enum Grade { A, B }
  record Item(int qty, long grams, double rate, BigDecimal price, Grade grade) {}
  record Season(LocalDate from, LocalDate until) {}
  sealed interface Entry {}
  record Small(int amount) implements Entry {}
  record Large(long amount) implements Entry {}

  @Typed
  interface Terms {
    Term FEE = term("fun (n : long) -> n * 2000000000");
    Term PERCENT = term("fun pct (x : BigDecimal) -> (x * pct).movePointLeft 2");
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");
    Term HALF = term("fun x -> x / 2");

    Term BRANCHES = term("fun i -> if i.qty > 0 then i.qty else i.grams"); // => Item -> long
    Term ARMS = term("function Small n -> n | Large n -> n"); // => Entry -> long
    Term FLUENT_ARMS = lam(e -> match(e).on(Small.class, n -> n.times(10).plus(20)).on(Large.class, n -> n).end()); // => Entry -> long
    Term LITERAL_ARM = term("fun i -> match i.grade with A -> i.qty / 2 | B -> 0.5"); // => Item -> double
    Term BIG_ARM = term("fun i -> if i.qty > 0 then i.qty else i.price"); // => Item -> BigDecimal
    Term ELEMENTS = term("fun i -> [i.qty, i.grams, 1]"); // => Item -> long list
    Term HANDLER = term("fun i -> try i.qty / 0 with ArithmeticException _ when i.qty > 0 -> i.qty | _ -> i.grams"); // => Item -> long
    Term RECURSION = term("function [] -> 0 | Small n :: [] -> n | Large n :: rest -> n + RECURSION rest | _ :: rest -> RECURSION rest"); // => Entry list -> long
    Term ARGUMENT = term("fun i -> (FEE i.qty, i.qty |> FEE, PERCENT i.qty i.price)"); // => Item -> long * (long * BigDecimal)
    Term MEETING = term("fun i -> (CLAMP 0.0 i.rate i.qty, CLAMP i.qty i.grams 5)"); // => Item -> double * long
    Term RESULT_LAST = term("fun i -> HALF i.qty :: [i.rate]"); // => Item -> double list
    Term OVERFLOW = term("fun i -> if i.qty > 0 then i.qty * 2000000000 else i.grams"); // => Item -> long

    Term WHOLE = term("fun i -> if i.qty == 0 then 0.5 else 3 / 2"); // => Item -> double
    Term MEAN = term("fun xs -> if null xs then 0.0 else sum xs / length xs"); // => double list -> double
    Term NAMED = term("fun items -> let zero = 0 in foldLeft (+) zero (map Item.price items)"); // => Item list -> BigDecimal
    Term NAMED_DECIMAL = term("fun i -> let rate = match i.grade with A -> 1.10 | B -> 1 in i.price * rate"); // => Item -> BigDecimal
    Term TWICE = term("fun (f : Item -> long) i -> f i * 2");
    Term LAMBDA_BODY = term("fun i -> TWICE (fun j -> j.qty * 500000000) i"); // => Item -> long

    Term BY_A_RESULT = term("fun a b -> (a * b).movePointLeft 2"); // => BigDecimal -> BigDecimal -> BigDecimal
    Term OF_ENUM = term("function A -> 1 | B -> 2"); // => Grade -> int
    Term BY_ARGUMENTS = term("fun day s -> day.until(s.from, ChronoUnit.DAYS)"); // => LocalDate -> Season -> long
    Term BY_RECORDS = term("fun day -> day.getDayOfWeek"); // => LocalDate -> DayOfWeek
    Term BY_A_STAR = term("fun m -> m.getOrDefault(\"k\", 0) + 1");
  }

  @Typed(system = GADT)
  interface InOtherSystems {
    Term REFINING = term("function Small n -> n | Large n -> n"); // => Entry -> long
    @Typed(system = RANK_N) Term ANY_RANK = term("function Small n -> n | Large n -> n"); // => Entry -> long
    @Typed(system = INTERSECTION) Term CONJUNCTS = term("function Small n -> n | Large n -> n"); // => Entry -> long
  }

  static void run() {
    var t = TypedWidened_Terms.INSTANCE;
    var i = new Item(3, 40, 2.5, new BigDecimal("200"), Grade.A);
    Checks.is(t.branches(i) + " " + t.arms(new Small(1)) + " " + t.fluentArms(new Small(1)), "3 1 30");
    Checks.is(t.literalArm(i) + " " + t.bigArm(i) + " " + t.elements(i) + " " + t.handler(i), "1.0 3 [3, 40, 1] 3");
    Checks.is(t.recursion(List.of(new Large(5), new Small(9), new Small(2))), "7");
    Checks.is(t.argument(i).first() + " " + t.argument(i).second(), "6000000000 Pair[first=6000000000, second=6.00]");
    Checks.is(t.meeting(i) + " " + t.resultLast(i), "Pair[first=2.5, second=5] [1.0, 2.5]");
    Checks.is(t.overflow(i), "" + (i.qty() > 0 ? i.qty() * 2000000000 : i.grams()));
    Checks.is(t.whole(i) + " " + t.mean(List.of(1.0, 2.0)) + " " + t.named(List.of(i, i)), "1.0 1.5 400");
    Checks.is(t.namedDecimal(i) + " " + t.lambdaBody(i), "220.00 3000000000");
    var day = LocalDate.of(2026, 1, 1);
    Checks.is(t.ofEnum(Grade.B) + " " + t.byArguments(day, new Season(day.plusDays(4), day)) + " " + t.byRecords(day), "2 4 THURSDAY");
    Checks.is(t.byAStar(Map.of("k", 1)), "2");
  }
}
