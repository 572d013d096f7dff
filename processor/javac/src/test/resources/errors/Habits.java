@Typed
interface Habits {
  enum Color { RED, GREEN }

  Term NEGATION = term("fun x -> !x && true"); // => bool -> bool
  Term NO_REC = term("let f x = f x in f"); // => Unresolved
  Term JAVA_LAMBDA = term("x -> x + 1"); // => Syntax
  Term IN_A_GUARD = term("fun n -> case n of _ when flag -> 1 | _ -> 2"); // => Unresolved
  Term NEW = term("new Object()"); // => Unresolved
  Term BARE_CONSTANT = term("fun c -> case c of RED -> 1 | _ -> 2"); // => Color -> int
  Term BARE_PRELUDE = term("FOLD_LEFT"); // => Unresolved
  Term MATCH = term("fun xs -> match xs of [] -> 0"); // => Syntax
  @Typed(type = "'a -> 'a") Term QUOTED = term("fun x -> x"); // => Syntax
  Term STRINGS = term("fun x -> \"a\" + x"); // => Untypable
  Term OCTAL = term("010"); // => Syntax
  Term INNER_CASE = term("fun a b -> case a of true -> case b of true -> 0 | false -> 1 | false -> 2"); // => Match
  @Typed(system = ML, type = "int -> a") Term DECLARED = term("rec f x = f [x]"); // => Untypable
  @Typed(system = RANK2) Term ASCRIBED = term("fun (x : string) -> x + 1"); // => Untypable
  @Typed(system = RANK2, type = "(forall a. a -> a ref) -> int") Term MAKES_CELLS = term("fun make -> 1"); // => Unsupported
  @Typed(system = RANK2, type = "(forall a. ArrayList<a>) -> int") Term MAKES_LISTS = term("fun make -> 1"); // => Unsupported
  @Typed(system = RANK2, type = "(forall a. ArrayList<a> -> int ref) -> int") Term ONLY_READS = term("fun f -> 1");
}
