import java.io.*; import java.lang.annotation.*;
class Absence {
  @Target(ElementType.TYPE_USE) @interface Nullable {}
  record User(String name, @Nullable String nick, List<String> tags, Integer age) {}
  static final User NOBODY = new User("n", null, null, null);

  static class J {
    static String greet(@Nullable String name) { return "hi " + name; }
    static int read(String text) throws IOException {
      if (text.isEmpty()) throw new FileNotFoundException("none");
      return Integer.parseInt(text);
    }
    static int through(IntSupplier supplier) { return supplier.getAsInt(); }
  }

  @Typed
  interface Terms {
    Term BUILT = term("fun x -> [Some x, None]"); // => a -> Optional<a> list
    Term MATCHED = term("fun o -> case o of Some (a, Some b) -> a + b | Some (a, None) -> a | None -> 0"); // => Optional<int * Optional<int>> -> int
    Term NULLS = term("""
        fun u -> // => User -> Optional<string> * (Optional<string list> * (int * (bool * string)))
          (Optional.ofNullable u.nick, (Optional.ofNullable u.tags, (Objects.requireNonNullElse u.age 18,
            (Objects.isNull u.nick, J.greet u.nick))))""");
    Term MISSING_KEY = term("fun m k -> Optional.ofNullable (Map.get m k)"); // => Map<a, b> -> c -> Optional<b>
    Term PASSED_ON = term("fun u -> User \"m\" u.nick [] 1"); // => User -> User
    Term NOT_STRAIGHT = term("fun u -> let nick = u.nick in Optional.ofNullable nick"); // => User -> Optional<string>

    Term PARSE = term("""
        fun s -> try J.read s with // => string -> int
          | NumberFormatException e -> 0 - e.getMessage.length
          | IOException _ -> -1""");
    Term UNCAUGHT = term("fun s -> try J.read s with EvaluationException _ -> 0"); // => string -> int
    Term ANY = term("fun xs -> 1 + (try hd xs with _ -> 10)"); // => int list -> int
    Term THROWN = term("fun n -> if n > 0 then n else throw (IllegalStateException.new \"no\")"); // => int -> int
    Term THROUGH_JAVA = term("try J.through (fun () -> throw (IOException.new \"io\")) with IOException e -> e.getMessage.length"); // => int
    Term RETRY = term("rec retry n = try 1 / (n / 100000) with ArithmeticException _ -> retry (n + 1)"); // => int -> int
    Term UNDER_CONS = term("rec all xs = case xs of [] -> [] | s :: r -> try [J.read s] with e -> 0 :: all r"); // => string list -> int list
    Term CAPTURED = term("fun s -> let n = try J.read s with _ -> 0 in fun m -> n + m"); // => string -> int -> int
    Term OR_ELSE_THROW = term("fun (o : Optional<int>) -> o.orElseThrow (fun () -> IOException.new \"empty\")"); // => Optional<int> -> int
    Term AS_NAMES = term("fun try throw -> let Some x = try x in Some (throw 1)"); // => (a -> b) -> (int -> a) -> b

    @Typed(system = INTERSECTION)
    Term SHARED = term("fun f -> let g = try (J.read \"\"; f) with IOException _ -> f in (g 1, g true)"); // => (int -> a) & (bool -> b) -> a * b
  }

  static void run() {
    TypedAbsence_Terms terms = TypedAbsence_Terms.INSTANCE;
    Checks.is(terms.built(1) + " " + terms.matched(Optional.of(new Pair<>(1, Optional.of(2)))) + terms.matched(Optional.empty()), "[Optional[1], Optional.empty] 30");
    Checks.is(terms.nulls(NOBODY), "Pair[first=Optional.empty, second=Pair[first=Optional.empty, second=Pair[first=18, second=Pair[first=true, second=hi null]]]]");
    Checks.is(terms.nulls(new User("a", "b", List.of("t"), 3)), "Pair[first=Optional[b], second=Pair[first=Optional[[t]], second=Pair[first=3, second=Pair[first=false, second=hi b]]]]");
    Checks.is(terms.missingKey(new HashMap<>(), 1) + " " + terms.passedOn(NOBODY).nick(), "Optional.empty null");
    Checks.is(terms.notStraight(NOBODY), "Optional.empty");
    Checks.is(terms.parse("4") + " " + terms.parse("") + " " + terms.parse("x"), "4 -1 -21");
    Checks.fails(() -> terms.uncaught(""), "EvaluationException: Absence.Terms.UNCAUGHT: java.io.FileNotFoundException: none");
    Checks.fails(() -> terms.thrown(0), "IllegalStateException: no");
    Checks.fails(() -> terms.orElseThrow(Optional.empty()), "EvaluationException: Absence.Terms.OR_ELSE_THROW: java.io.IOException: empty");
    Checks.is(terms.any(List.of()) + " " + terms.throughJava() + " " + terms.retry(0) + terms.underCons(List.of("", "x", "3", "4")), "11 2 1[0, 0, 3]");
    Checks.is(terms.captured("x", 2) + " " + terms.shared(n -> n + 1, b -> !b), "2 Pair[first=2, second=false]");
  }
}
