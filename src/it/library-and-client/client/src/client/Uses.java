package client;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;
import library.*;

/** Names every definition that the library exports, so that each entry point is linked against. */
@Typed
public interface Uses {
  // Saturated calls.
  Term INTS = term("""
      [Bodies.ADD 1 2, Bodies.FIRST 4 true, Bodies.HEAD_UNBOXED [5], Bodies.HEAD_BOXED [6],
       Bodies.ONE_BRANCH true (7, false), Bodies.FAILS 8, Bodies.NARROW_INT 9, Bodies.ASCRIBED 10,
       Bodies.ASCRIBED_BETWEEN 12 1, Bodies.ALIAS 6 6, Bodies.INCREMENT 12, Bodies.CHOSEN false 2 7,
       Bodies.CURRIED 16 1, Bodies.FUNCTION_BEFORE 4, Bodies.SUM [8, 9], Bodies.LARGER 18 2,
       Bodies.THROUGH_HIDDEN 1]
      """);
  Term BOOLS = term("""
      [Bodies.XOR true false, Bodies.PATTERNS (1, 2) [], Bodies.NARROW_FUNCTION (fun n -> n > 0) 1,
       Bodies.OPERATOR true, Bodies.YES, Bodies.BLANK "x"]
      """);
  Term LISTS = term("""
      ([Bodies.PUSH 1 Bodies.EMPTY, Bodies.REVERSE [1, 2], Bodies.SQUARES 4, Bodies.SINGLE 5],
       Bodies.NARROW_LIST (true :: Bodies.EMPTY))
      """);
  Term SCALARS = term("Bodies.SCALARS \"s\" 1L 2.5 'c' ()");
  Term RECURSION = term("""
      [Bodies.LENGTH [true, false], Bodies.COUNT 1000000 0, hd (Bodies.DOWN 1000000),
       Bodies.FACTORIAL 5, Bodies.FIXED 5, fix Bodies.STEP 7, Bodies.LET_REC 4,
       Bodies.LET_REC_BEFORE 345, Bodies.DISPATCH 3, Bodies.AGAIN 3, hd Bodies.TABLE 0]
      """);
  Term GROUPS = term("""
      ([Bodies.EVEN 1000000, Bodies.ODD 1000000, Bodies.RECURS_FIRST 1000000],
       [Bodies.KEEP [1, 2, 3], Bodies.SKIP [1, 2, 3]])
      """);
  Term FAILING = term("fun n -> Bodies.FAILS n");
  Term NAMES = term("""
      [Names.lower 0, Names.HASH_CODE, snd (Names.EQUALS true), Names.DEFAULT 0, Names.NEW_INSTANCE,
       Names.ORIGINAL 0, Names.SAME_NAME 0, Names.sameName 0, Names.taken 0]
      """);
  Term DATA = term("""
      ((Data.Terms.SIZE (Data.Nest.Cons 1 (Data.Nest.Cons (2, 3) Data.Nest.Nil)),
        Data.Terms.NEXT Data.Colour.RED),
       (Data.Terms.X (Data.Terms.POINT 4 true), (Data.Terms.SPLIT (inl 1), Data.Terms.MAYBE 5)))
      """);

  // Partial applications, and definitions as values.
  Term PARTIAL = term("""
      Prelude.MAP (fun f -> f 3)
        [Bodies.ADD 1, Bodies.FIRST 5, Bodies.COUNT 2, Bodies.ALIAS 4, Bodies.CHOSEN true 5,
         Bodies.CURRIED 12, Bodies.STEP (fun n -> n)]
      """);
  Term VALUES = term("""
      (Prelude.MAP (fun f -> f 3)
         [Bodies.NARROW_INT, Bodies.INCREMENT, Bodies.FACTORIAL, Bodies.LET_REC, Names.lower],
       (Prelude.ZIP_WITH Bodies.XOR [true] [true], Prelude.FOLD_RIGHT Bodies.PUSH [1] [2]))
      """);
  Term ALIAS = Bodies.ADD;
  Term COMPUTED_ONCE = term("fun n -> Bodies.WORK_BEFORE n + Bodies.WORK_BEFORE Bodies.ANSWER");
  Term SHARED_WORK = term("fun a -> let f = Bodies.WORK_BETWEEN a in f 1 + f 2");
  Term REPEATED_WORK = term("fun a -> Bodies.WORK_BETWEEN a 1 + Bodies.WORK_BETWEEN a 2");

  // The other systems.
  Term RULES = term("""
      [Systems.IN_ML 2 5, Systems.IN_BR 2 "x", Systems.IN_BRNI 2 true, Systems.IN_MYCROFT 3 (),
       Systems.IN_ML_PRIME 2 'c', Systems.IN_ITERATED 3 []]
      """);

  @Typed(system = RANK1, imperative = true)
  Term RANK_ONE = term("""
      let p = Systems.IN_RANK1 1 in let k = Systems.CONSTANT 3 in
      ((snd p (fst p), snd p true), k 1 + k true)
      """);

  @Typed(system = RANK2)
  Term RANK_TWO = term("""
      (Systems.WRAP (fun x -> [x, x]),
       (Systems.CHOOSE 3 (fun a b -> b), Systems.POLYMORPHIC_LIST []))
      """);

  @Typed(system = RANK2, type = "(forall a. a -> a list) -> int list")
  Term PASSES_FORALL = term("fun f -> fst (Systems.WRAP f)");

  @Typed(system = RANK2_RECURSIVE) Term SELF = term("Systems.SELF (fun x -> 1)");

  @Typed(system = RECURSIVE)
  Term OBJECTS = term("""
      [(Systems.FROM 1).tail.tail.head, Systems.NTH 3 (Systems.PAIRS 1), Systems.DEPTH [[[]]],
       Systems.CELL.twice, Systems.AT_FIVE Systems.CELL, Systems.AT_FIVE {n = 0, twice = self s. s.n}]
      """);

  @Typed(system = RECURSIVE) Term STREAM = term("(Systems.FROM 10).tail");

  @Typed(system = ML, imperative = true)
  Term CELLS = term("""
      fun n -> Systems.PUSH Systems.SHARED n;
        let c = Systems.COUNTER n in [Systems.NEXT (), Systems.NEXT (), c (), c ()]
      """);

  @Typed(system = INTERSECTION)
  interface Passing {
    // A term gives one value for all conjuncts.
    Term SAME = term("""
        let id = fun x -> x in
        [Conjuncts.BOTH id, Conjuncts.ALIAS id, Conjuncts.CURRIED id, Conjuncts.TWO id id,
         Conjuncts.LOOP 1000000 id, Systems.IN_INTERSECTION_ML id 4, snd (Conjuncts.WORK_AFTER id 0)]
        """);
    Term SAME_INTS = term("""
        [Conjuncts.SELF (fun x -> x) 1, Conjuncts.UNUSED (fun x -> x) 2, Conjuncts.EVEN 5 (fun x -> 3),
         Conjuncts.ODD 5 (fun x -> 4), hd (fst (Conjuncts.PASSED_ON (fun x -> 5)))]
        """);

    // Java gives a value for each conjunct, and these hand them on.
    Term ALIAS = Conjuncts.BOTH;
    Term WRAPPED = term("fun f -> Conjuncts.PASSED_ON (fun x -> (f x, x))");
    Term SCALAR = term("fun x -> Conjuncts.SCALAR x");
    Term DECLARED_ORDER = term("fun f -> Conjuncts.DECLARED_ORDER f");
    Term PARTIAL = term("Conjuncts.LOOP 3");
    Term GROUP = term("fun g -> [Conjuncts.EVEN 1000000 g, Conjuncts.ODD 1000000 g]");
    Term WORK_BEFORE = term("fun f -> Conjuncts.WORK_BEFORE f");
    Term WORK_BETWEEN = term("fun a f -> Conjuncts.WORK_BETWEEN a f");
    Term OPEN = term("(Conjuncts.OPEN, Conjuncts.OPEN_FUNCTION (fun x -> [x]))");
    @Typed(system = ML_PRIME) Term PRIME = term("(Conjuncts.PRIME 1, Conjuncts.PING 2 + Conjuncts.PONG 2)");
    @Typed(system = ITERATED) Term TWICE = term("[Conjuncts.TWICE]");
  }
}
