import java.math.BigDecimal;

class Members {
  sealed interface Shape {}
  sealed interface Named {}
  record Circle(int radius) implements Shape {}
  record Square(int side) implements Shape {}
  record Hiding<T>(T hidden) implements Shape {}
  sealed interface Coloured {}
  record Both() implements Named, Coloured {}
  private record Secret(int n) {}
  enum Color { RED, GREEN }

  @SuppressWarnings("rawtypes")
  static int raw(List list) { return 0; }
  private static int mine() { return 0; }
  record Box<T>(T value) {}

  @Typed
  interface Terms {
    Term ONE_RECORD = term("Circle.radius"); // => Unsupported
    Term TWO_TOPS = term("Both"); // => Unsupported
    Term PRIVATE_CLASS = make(Secret.class, lit(1)); // => Unsupported
    Term PRIVATE_METHOD = term("Members.mine"); // => Unsupported
    Term RAW = term("Members.raw []"); // => Unsupported
    Term MUTABLE = term("ArrayList.new ()"); // => Signature
    Term AMBIGUOUS = term("fun s -> BigDecimal.new s"); // => Unresolved
    Term COMPONENTS = term("fun s -> case s of Circle -> 1 | _ -> 2"); // => Syntax
    Term MISSING = term("fun p -> case p of (Circle _, _) -> 1 | (_, Color.RED) -> 2"); // => Match
    @Typed(system = ML, imperative = true)
    Term POLYMORPHIC_LIST = term("let l = ArrayList.new in (ArrayList.add l 1, ArrayList.add l true)"); // => Untypable
    @Typed(system = RECURSIVE)
    Term MU_IN_CLASS = term("Box (rec f = fun x -> f)"); // => Unsupported
  }
}
