import static dev.bimorph.Dsl.*;

import dev.bimorph.*;
import java.util.*;

/** A comment names each line that the test speaks of. */
@Typed
public interface Rules {
  record Line(int qty, String code) {}

  Term TEXT =
      term(
          """
          fun n xs ->
            let share =
              100 / n in                   // division
            match xs with                  // match
            | [] ->
                fail "empty"               // fail
            | [x] -> share + x             // one
            | x :: y :: rest ->            // many
                x +
                hd rest                    // head
          """);

  Term FLUENT =
      lam(
          line ->
              line.get(Line::code)
                  .call("substring", 2) // substring
                  .call("length")
                  .div(line.get(Line::qty))); // fluentDivision

  Term MAPPED =
      term(
          """
          fun codes -> codes
            |> map (fun code ->            // map
                 Integer.parseInt code)    // parse
            |> sum
          """);

  Term CHOSEN =
      term(
          """
          fun b -> 1 + (if b
            then 1                         // then
            else 2)                        // else
          """);

  Term VALUE =
      term(
          """
          1 +
          hd (tl [1])                      // value
          """);

  Term CHECKED =
      term(
          """
          fun name ->
            java.net.URI.new name          // checked
          """);

  Term UNUSED =
      term(
          """
          fun n -> n + 1                   // unused
          """);

  static Map<String, Runnable> calls() {
    TypedRules rules = TypedRules.INSTANCE;
    return Map.of(
        "division", () -> rules.text(0, List.of()),
        "fail", () -> rules.text(1, List.of()),
        "head", () -> rules.text(1, List.of(1, 2)),
        "one", () -> rules.text(1, List.of(rules.chosen(true))),
        "substring", () -> rules.fluent(new Line(1, "")),
        "fluentDivision", () -> rules.fluent(new Line(0, "abc")),
        "parse", () -> rules.mapped(List.of("x")),
        "value", rules::value,
        "checked", () -> rules.checked(" "));
  }
}
