/** A parser that reports a bad value, skips to the next comma or bracket, and goes on. */
class JsonParser {
  sealed interface Json {}
  record Null() implements Json {}
  record Bool(boolean value) implements Json {}
  record Num(double value) implements Json {}
  record Str(String value) implements Json {}
  record Arr(List<Json> elements) implements Json {}
  record Obj(Map<String, Json> members) implements Json {}
  record Broken() implements Json {}
  record Fault(int offset, String message) {}
  record Cursor(String text, int at, List<Fault> faults) {}

  @Typed
  interface Terms {
    Term PEEK = term("fun c -> if c.at < c.text.length then Some (c.text.charAt c.at) else None"); // => Cursor -> Optional<char>
    Term STEP = term("fun n c -> {c with at = c.at + n}"); // => int -> Cursor -> Cursor
    Term SKIP = term("fun test c -> match PEEK c with Some x when test x -> SKIP test (STEP 1 c) | _ -> c"); // => (char -> bool) -> Cursor -> Cursor
    Term BLANKS = term("SKIP Character.isWhitespace"); // => Cursor -> Cursor
    Term NOTE = term("fun message c -> {c with faults = Fault c.at message :: c.faults}"); // => string -> Cursor -> Cursor
    Term RECOVER = term("fun message c -> c |> NOTE message |> SKIP (fun x -> \",]}\".indexOf x < 0)"); // => string -> Cursor -> Cursor
    Term TEXT = term("""
        fun start -> // => Cursor -> string * Cursor
          let rec go read c = match PEEK c with
            | None -> (read, NOTE "the string does not end" c)
            | Some '"' -> (read, STEP 1 c)
            | Some '\\\\' -> (match PEEK (STEP 1 c) with
                | Some 'n' -> go (read ^ "\\n") (STEP 2 c)
                | Some ('"' | '/' | '\\\\' as x) -> go (read ^ x.toString) (STEP 2 c)
                | _ -> go read (STEP 1 (NOTE "unknown escape" c)))
            | Some x -> go (read ^ x.toString) (STEP 1 c)
          in go "" (STEP 1 start)""");
    Term WORD = term("""
        fun c -> // => Cursor -> Json * Cursor
          let after = SKIP (fun x -> Character.isLetterOrDigit x || "+-.".indexOf x >= 0) c in
          match c.text.substring c.at after.at with
          | "null" -> (Null, after)
          | "true" | "false" as word -> (Bool (word == "true"), after)
          | word -> try (Num (Double.parseDouble word), after)
                    with NumberFormatException _ -> (Broken, RECOVER ("no value: " ^ word) c)""");
    Term ITEMS = term("""
        fun close item start -> // => char -> (Cursor -> a * Cursor) -> Cursor -> a list * Cursor
          let rec next items c = match PEEK c with
            | Some ',' -> let (x, rest) = item (BLANKS (STEP 1 c)) in next (x :: items) (BLANKS rest)
            | Some x when x == close -> (reverse items, STEP 1 c)
            | None | Some (']' | '}') -> (reverse items, NOTE ("missing " ^ close.toString) c)
            | Some _ -> next items (RECOVER "missing comma" c)
          in
          let inside = BLANKS (STEP 1 start) in
          if PEEK inside == Some close then ([], STEP 1 inside)
          else let (x, rest) = item inside in next [x] (BLANKS rest)""");
    Term MEMBER = term("""
        fun c -> // => Cursor -> (string * Json) * Cursor
          if PEEK c <> Some '"' then (("", Broken), RECOVER "missing key" c) else
          let (key, afterKey) = TEXT c in
          let colon = BLANKS afterKey in
          if PEEK colon <> Some ':' then ((key, Broken), RECOVER "missing colon" colon) else
          let (value, rest) = VALUE (BLANKS (STEP 1 colon)) in ((key, value), rest)""");
    Term VALUE = term("""
        fun c -> match PEEK c with // => Cursor -> Json * Cursor
          | Some '"' -> TEXT c |> mapFirst Str
          | Some '[' -> ITEMS ']' VALUE c |> mapFirst Arr
          | Some '{' -> ITEMS '}' MEMBER c |> mapFirst (fun members -> Obj (toMap members))
          | _ -> WORD c""");
    Term PARSE = term("""
        fun text -> // => string -> Json * string list
          let (json, rest) = VALUE (BLANKS (Cursor text 0 [])) in
          (json, rest.faults |> reverse |> map (fun f -> f.offset.toString ^ ": " ^ f.message))""");
  }

  static void run() {
    TypedJsonParser_Terms terms = TypedJsonParser_Terms.INSTANCE;
    Checks.is(terms.parse(" {\"a\": [1, -2.5e1, null], \"b\\\"\": {}, \"c\": true}"),
        "Pair[first=Obj[members={a=Arr[elements=[Num[value=1.0], Num[value=-25.0], Null[]]], b\"=Obj[members={}], c=Bool[value=true]}], second=[]]");
    Checks.is(terms.parse("[1, oops, 2 3, {\"k\" 4}, \"x\""),
        "Pair[first=Arr[elements=[Num[value=1.0], Broken[], Num[value=2.0], Obj[members={k=Broken[]}], Str[value=x]]], second=[4: no value: oops, 12: missing comma, 20: missing colon, 27: missing ]]]");
    Checks.is(((Arr) terms.parse("[" + "1,".repeat(50_000) + "1]").first()).elements().size(), "50001");
  }
}
