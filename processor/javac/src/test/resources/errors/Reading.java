@Typed
class Reading {
  static Term loose = lit(1);
  static int counter;

  static Term withInt(int n) { return lit(n); }

  static final Term UNCLOSED = term("fun x -> (x, 1"); // => Syntax
  static final Term NO_THIRD = term("(1, 2, )"); // => Syntax
  static final Term SEMICOLONS = term("[1; 2]"); // => Syntax
  static final Term EQUALS = term("if 1 = 2 then 3 else 4"); // => Syntax
  static final Term RESERVED = term("fun in -> in"); // => Syntax
  static final Term SWALLOWED = term("\f x. f x"); // => Syntax
  static final Term PASTED = term("\u201chello\u201d"); // => Syntax
  static final Term TOO_LARGE = term("2147483648"); // => Syntax
  static final Term TWICE = term("fun (x, x) -> x"); // => Syntax
  static final Term EMPTY = term(""); // => Syntax
  static final Term MISSPELT = term("fun count -> conut + 1"); // => Unresolved
  static final Term NO_MEMBER = term("Prelude.FOLD_LFET"); // => Unresolved
  static final Term NO_TYPE = term("(1 : integer)"); // => Unresolved
  static final Term MISSING = term("fun p -> case p of ([], _) -> 0 | (_ :: _, inl true) -> 1 | (_, inr _) -> 2"); // => Match
  static final Term GUARDED = term("fun n -> case n of 0 -> 0 | m when m > 0 -> 1"); // => Match
  static final Term REFUTABLE = term("fun [x] -> x"); // => Match
  static final Term UNREACHABLE = term("fun b -> case b of true -> 1 | false -> 0 | _ -> 2"); // => bool -> int
  static final Term NOT_FINAL = pair(lit(1), loose); // => Unsupported
  static final Term VARIABLE = lit(counter); // => Unsupported
  static final Term METHOD = withInt(Integer.MAX_VALUE - "".length()); // => Unsupported
  static final Term CHOICE = counter > 0 ? lit(1) : lit(2); // => Unsupported
  static final Term LOOP = lam(x -> {
    for (int i = 0; i < 3; i++) {} // => Unsupported
    return x;
  });
  static final Term FORWARD = Reading.LATER.apply(lit(1)); // => Unsupported
  static final Term LATER = lam(x -> x);
  @Typed static Term CHANGING = lit(1); // => Unsupported
  static final Term FREE = term("(true ? a : b)"); // => Syntax
  static final Term OBJECT = term("fun o -> o.total"); // => Unresolved
  @Typed(system = RANK2) static final Term CELL = term("ref 1"); // => Unsupported
  static final Term A_B = lit(1);
  static final Term A__B = lit(2); // => Name

  @Typed
  interface Nothing {}
}
