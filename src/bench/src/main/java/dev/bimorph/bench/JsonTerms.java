package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import java.util.List;

/** A parser that reports a bad value, skips to the next comma or bracket, and goes on. */
@Typed
interface JsonTerms {
  record Fault(int offset, String message) {}

  record Cursor(String text, int at, List<Fault> faults) {}

  Term PEEK = term("fun c -> if c.at < c.text.length then Some (c.text.charAt c.at) else None");
  Term STEP = term("fun n c -> {c with at = c.at + n}");
  Term SKIP =
      term("fun test c -> match PEEK c with Some x when test x -> SKIP test (STEP 1 c) | _ -> c");
  Term BLANKS = term("SKIP Character.isWhitespace");
  Term NOTE = term("fun message c -> {c with faults = Fault c.at message :: c.faults}");
  Term RECOVER =
      term("fun message c -> c |> NOTE message |> SKIP (fun x -> \",]}\".indexOf x < 0)");
  Term TEXT =
      term(
          """
        fun start ->
          let rec go read c = match PEEK c with
            | None -> (read, NOTE "the string does not end" c)
            | Some '"' -> (read, STEP 1 c)
            | Some '\\\\' -> (match PEEK (STEP 1 c) with
                | Some 'n' -> go (read ^ "\\n") (STEP 2 c)
                | Some ('"' | '/' | '\\\\' as x) -> go (read ^ x.toString) (STEP 2 c)
                | _ -> go read (STEP 1 (NOTE "unknown escape" c)))
            | Some x -> go (read ^ x.toString) (STEP 1 c)
          in go "" (STEP 1 start)""");
  Term WORD =
      term(
          """
        fun c ->
          let after = SKIP (fun x -> Character.isLetterOrDigit x || "+-.".indexOf x >= 0) c in
          match c.text.substring c.at after.at with
          | "null" -> (Json.Null, after)
          | "true" | "false" as word -> (Json.Bool (word == "true"), after)
          | word -> try (Json.Num (Double.parseDouble word), after)
                    with NumberFormatException _ -> (Json.Broken, RECOVER ("no value: " ^ word) c)""");
  Term ITEMS =
      term(
          """
        fun close item start ->
          let rec next items c = match PEEK c with
            | Some ',' -> let (x, rest) = item (BLANKS (STEP 1 c)) in next (x :: items) (BLANKS rest)
            | Some x when x == close -> (reverse items, STEP 1 c)
            | None | Some (']' | '}') -> (reverse items, NOTE ("missing " ^ close.toString) c)
            | Some _ -> next items (RECOVER "missing comma" c)
          in
          let inside = BLANKS (STEP 1 start) in
          if PEEK inside == Some close then ([], STEP 1 inside)
          else let (x, rest) = item inside in next [x] (BLANKS rest)""");
  Term MEMBER =
      term(
          """
        fun c ->
          if PEEK c <> Some '"' then (("", Json.Broken), RECOVER "missing key" c) else
          let (key, afterKey) = TEXT c in
          let colon = BLANKS afterKey in
          if PEEK colon <> Some ':' then ((key, Json.Broken), RECOVER "missing colon" colon) else
          let (value, rest) = VALUE (BLANKS (STEP 1 colon)) in ((key, value), rest)""");
  Term VALUE =
      term(
          """
        fun c -> match PEEK c with
          | Some '"' -> TEXT c |> mapFirst Json.Str
          | Some '[' -> ITEMS ']' VALUE c |> mapFirst Json.Arr
          | Some '{' -> ITEMS '}' MEMBER c |> mapFirst (fun members -> Json.Obj (toMap members))
          | _ -> WORD c""");
  Term PARSE =
      term(
          """
        fun text ->
          let (json, rest) = VALUE (BLANKS (Cursor text 0 [])) in
          (json, rest.faults |> reverse |> map (fun f -> f.offset.toString ^ ": " ^ f.message))""");
}
