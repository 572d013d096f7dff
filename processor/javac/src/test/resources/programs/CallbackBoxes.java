import java.util.stream.IntStream;

/** A callback's parameter is a box or a primitive, as its interface says, and overloads see that. */
class CallbackBoxes {
  static String kind(int n) { return "int"; }
  static String kind(Object any) { return "object"; }

  @Typed
  interface Terms {
    Term LAMBDA = term("Optional.of(1).map(fun n -> kind(n)).get()"); // => string
    Term REFERENCE = term("Optional.of(1).map(kind).get()"); // => string
    Term BY_DEFAULTS = term("Optional.get (Optional.map (Optional.of 1) (fun n -> kind n))"); // => string
    Term PRIMITIVE = term("IntStream.of(1).mapToObj(fun n -> kind(n)).toList()"); // => string list
    Term ASCRIBED = term("Optional.of(1).map(fun n -> kind((n : int))).get()"); // => string
    Term OF_THE_PRELUDE = term("map (fun n -> kind n) [1]"); // => string list
    Term CHARS = term("let cs = \"ab\".toCharArray() in let ds = Character.toChars(99) in String.valueOf(cs) ^ String.valueOf(ds)"); // => string
    Term CHARS_BY_DEFAULTS = term("let cs = Character.toChars 99 in String.valueOf cs"); // => string
    Term LENGTH = term("\"a,b\".split(\",\").length"); // => int
  }

  static void run() {
    TypedCallbackBoxes_Terms terms = TypedCallbackBoxes_Terms.INSTANCE;
    Checks.is(List.of(terms.lambda(), terms.reference(), terms.byDefaults()), "[object, object, object]");
    Checks.is(List.of(terms.primitive(), terms.ascribed(), terms.ofThePrelude()), "[[int], int, [int]]");
    Checks.is(terms.chars() + terms.charsByDefaults(), "abcc");
    Checks.is(terms.length(), "2");
  }
}
