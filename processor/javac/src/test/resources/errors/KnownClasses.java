class KnownClasses {
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Square(int side) implements Shape {}
  static final class Blob implements Shape {}
  record Drawing(List<Circle> circles, Shape any) {}

  @Typed
  interface Terms {
    Term RADIUS = term("fun (c : Circle) -> c.radius");
    Term UNKNOWN = term("fun d -> RADIUS d.any"); // => Untypable
    Term OTHER = term("RADIUS (Square 1)"); // => Untypable
    Term MIXED = term("fun d -> map RADIUS (d.any :: d.circles)"); // => Untypable
    Term APPENDED = term("fun d -> map (fun c -> c.radius) (d.circles @ [Square 1])"); // => Unresolved
    Term FOLDED = term("fun d -> (foldLeft (fun c _ -> d.any) (Circle 1) [1]).radius"); // => Unresolved
    Term EITHER = term("function (Circle _ as s) | (Square _ as s) -> s.radius | _ -> 0"); // => Unresolved
    Term MISSING = term("function Circle _ -> 1 | (s : Square) -> 2"); // => Match
    Term NO_FAMILY = term("function (s : StringBuilder) -> 1"); // => Unsupported
    Term NO_CLASS = term("function (n : int) :: _ -> n | [] -> 0"); // => Syntax
    Term STRICT = term("map lazy [1]"); // => Syntax
  }
}
