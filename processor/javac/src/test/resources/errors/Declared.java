@Typed
interface Declared {
  interface Identity {
    <A> A apply(A value);
  }

  interface Lender<E> {
    <A> E take(ArrayList<E> cell, A value);
  }

  static int use(Identity identity) {
    return identity.apply(1);
  }

  Term EVEN = term("fun n -> n == 0 || ?odd (n - 1)");
  Term MISFIT = term("let ?odd = fun s -> s ^ \"!\" in EVEN"); // => Untypable
  Term MISFIT_IN_GROUP = term("let rec ?even = EVEN and ?odd = fun n -> 1 + n in ?even"); // => Untypable
  Term USED_OTHERWISE = term("(?odd true, EVEN)"); // => Untypable
  Term MIXED = term("let ?odd = not and x = 1 in EVEN"); // => Syntax
  Term TWICE = term("let ?y = 1 and ?y = 2 in ?y"); // => Syntax

  @Typed(type = "?odd: int -> int |- int -> bool") Term WRONG_NEED = term("fun n -> EVEN n"); // => Signature

  @Typed(system = RANK2, type = "?id: forall a. a -> a |- int * bool")
  Term POLY = term("(?id 1, ?id true)");

  @Typed(system = RANK2)
  Term TOO_SPECIAL = term("let ?id = fun x -> x + 1 in POLY"); // => Untypable

  Term QUANTIFIED = term("fun (f : forall a. a -> a) -> f 1"); // => Unsupported
  Term NOT_IN_BR = term("use (fun x -> x)"); // => Untypable

  @Typed(system = RANK_N)
  Term BOTH = term("fun (f : forall a. a -> a) -> (f 1, f true)");

  @Typed(system = RANK_N)
  Term ESCAPES = term("fun f -> BOTH f"); // => Untypable

  @Typed(system = RANK_N)
  Term ON_INTS = term("BOTH (fun x -> x + 1)"); // => Untypable

  @Typed(system = RANK_N)
  Term IN_A_LIST = term("[BOTH]"); // => Untypable

  @Typed(system = RANK_N)
  Term UNDER_A_LIST = term("([] : (forall a. a -> a) list)"); // => Unsupported

  @Typed(system = RANK_N)
  Term MAKER = term("fun (make : forall a. unit -> ArrayList<a>) -> 1"); // => Unsupported

  @Typed(system = RANK_N, type = "(((forall a. unit -> a ref) -> int) -> int) -> int") Term DEEP_MAKER = term("fun k -> k (fun make -> 1)"); // => Unsupported

  @Typed(system = RANK_N, type = "(forall a. a -> a) -> int * int")
  Term SLIP = term("fun f -> (f 1, f true)"); // => Untypable

  @Typed(system = RANK_N)
  Term NOT_GENERIC = term("use (fun x -> x + 1)"); // => Untypable

  @Typed(system = RANK_N)
  Term CAPTURES = term("fun y -> use (fun x -> y)"); // => Untypable

  @Typed(system = RANK_N)
  Term LENDER = term("(fun cell x -> fail \"no\" : Lender<a>)"); // => Untypable

  @Typed(system = INTERSECTION_P)
  Term UNSETTLED = term("rec f = [f]"); // => Undecided

  @Typed(system = INTERSECTION_P)
  Term WRONG_BESIDE = term("(rec f = fun g y -> if true then y else g (f g y), 1 + true)"); // => Untypable
}
