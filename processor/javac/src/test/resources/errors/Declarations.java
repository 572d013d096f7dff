@Typed
interface Declarations {
  @Typed(type = "a -> b") Term TOO_GENERAL = term("fun x -> x"); // => Signature
  @Typed(type = "int & bool -> int") Term OUTSIDE = term("fun x -> x"); // => Signature
  @Typed(type = "int * * int") Term NO_TYPE = term("1"); // => Syntax
  @Typed(type = "int & bool") Term UNTYPABLE_FIRST = term("1 + true"); // => Untypable
  @Typed(system = BRNI, type = "int -> a") Term NOT_DERIVABLE = term("rec f = fun x -> f [x]"); // => Signature
  @Typed(system = ML_PRIME, type = "int") Term OPEN = term("?y"); // => Signature
  @Typed(arity = 2) Term ARITY = term("fun x -> 1"); // => Signature
  @Typed(name = "no name") Term BAD_NAME = term("1"); // => Name

  @Typed(system = ML, imperative = true) Term LEFT_OPEN = term("ref []"); // => Signature
  @Typed(system = ML, imperative = true, type = "a list ref") Term GENERIC_CELL = term("ref []"); // => Signature
  @Typed(system = ML, imperative = true) Term NEW_CELL = term("fun u -> ref []");
  Term PURE_USER = term("NEW_CELL ()"); // => Signature
  @Typed(system = RANK2, imperative = true) Term NO_REFERENCES = term("1"); // => Unsupported

  @Typed(system = INTERSECTION) Term BOTH = term("fun f -> (f 1, f true)");
  Term LACKS_THE_TYPE = term("BOTH"); // => Unsupported

  @Untypable Term HAS_A_TYPE = term("1"); // => Typable
  @Untypable(in = {ML, MYCROFT}) Term ELSEWHERE = term("rec f = fun x -> f [x]"); // => Typable
  @Untypable Term OMEGA = term("fun x -> x x");
  Term USES_OMEGA = term("OMEGA"); // => Untypable
  @Untypable Term NOT_THAT_VERDICT = term("{n = 1}"); // => Unsupported

  Term PING = term("fun n -> Other.PONG n"); // => a -> b
  Term TICK = term("fun n -> TOCK n");
  @Typed(system = ML) Term TOCK = term("fun n -> TICK n"); // => Unsupported

  @Typed
  interface Other {
    Term PONG = term("fun n -> PING n");
  }
}
