@Typed
interface Types {
  Term BRANCHES = term("""
      fun n -> if n > 0
        then "positive"
        else n // => Untypable
      """);
  Term ARGUMENT = Prelude.MAP.apply(lam(x -> x.plus(1)),
      list(lit("a"))); // => Untypable
  Term CALLBACK = term("Prelude.FILTER (fun x -> x + 1)"); // => Untypable
  Term CONDITION = term("if 1 then 2 else 3"); // => Untypable
  Term OPERAND = term("1 + " + /* why not */
      "true"); // => Untypable
  Term ELEMENT = term("[1, 2, 'c']"); // => Untypable
  Term ARM = term("fun xs -> case xs of [] -> 0 | x :: _ -> [x]"); // => Untypable
  Term PATTERN = term("case 1 of [] -> 0 | _ -> 1"); // => Untypable
  Term TOO_MANY = term("Prelude.LENGTH [1] 2"); // => Untypable
  Term NO_FUNCTION = term("1 2"); // => Untypable
  Term INFINITE = term("fun x -> x x"); // => Untypable
  Term WALK = term("""
      rec walk = fun n x -> if n == 0 then 0
        else walk (n - 1) x
           + walk (n - 1) (x, x) // => Untypable
      """);
  @Typed(system = ML)
  Term NESTS = term("rec f = fun n x -> if n == 0 then 0 else f (n - 1) [x]"); // => Untypable
  Term WRONG_CALL = term("rec f = fun n -> if n == 0 then 0 else f true"); // => Untypable
  Term GROWS = term("rec f = fun x -> f"); // => Untypable
  Term IN_HELPER = increment(lit("one"));

  static Term increment(Term n) {
    return lit(1).plus(fst(pair(lit(true), n))); // => Untypable
  }

  Term INNOCENT = term("BRANCHES 1 + GROWS");
  Term ALSO_FAULTY = term("(BRANCHES, not 1)"); // => Untypable
  Term EVEN = term("fun n -> n == 0 || ODD true && 1"); // => Untypable
  Term ODD = term("fun n -> \"\" + 1 > 0 && EVEN n"); // => Untypable
  Term FINE = term("1"); // => int

  @Typed(system = INTERSECTION)
  Term RANK_3 = term("[fun f -> (f 1, f true)]"); // => Untypable
  @Typed(system = INTERSECTION)
  Term PATTERN_NAME = term("case 1 :: [] of x :: _ -> not x | _ -> true"); // => Untypable
  @Typed(system = ITERATED)
  Term USES = term("(?y + 1, not ?y)"); // => Untypable
  @Typed(system = RANK2, type = "(forall a. a -> a) -> int")
  Term POLY = term("fun f -> f 1");
  @Typed(system = RANK2)
  Term NOT_POLY = term("POLY (fun n -> n + 1)"); // => Untypable
  @Typed(system = RECURSIVE)
  Term LABELS = term("let f = fun x -> x.l in f {l = 1, m = 2}"); // => Untypable
  @Typed(system = RECURSIVE)
  Term NO_LABEL = term("{l = 1}.m"); // => Untypable
}
