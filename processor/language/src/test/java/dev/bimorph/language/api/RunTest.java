package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.java.names.PreludeTypes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
  record Cart(List<String> items, String note) {
    static Cart empty() {
      return new Cart(new ArrayList<>(), null);
    }

    java.io.File file() {
      return new java.io.File("no such file");
    }
  }

  private static final Scope SCOPE =
      Scope.standard()
          .with(Cart.class)
          .loading(
              """
              import java.io.File;
              import java.math.*;
              sealed interface Seq<A> {}
              record Nil<A>() implements Seq<A> {}
              record Cons<A>(A head, Seq<A> tail) implements Seq<A> {}
              record Even(int n) { Even { if (n % 2 != 0) throw new Error(); } }
              enum Colour { RED, GREEN }
              let rec upTo n = if n == 0 then Nil else Cons n (upTo (n - 1))
              let rec even n = n == 0 || odd (n - 1)
              and odd n = n != 0 && even (n - 1)
              let (next, peek) = let r = ref 0 in ((fun () -> r := !r + 1), (fun () -> !r + 0))
              let square x = x * x
              let nil = 5
              """);

  private static Run run(String term) {
    Result result = Inference.in(TypeSystem.BR, SCOPE).infer(term);
    return assertInstanceOf(Result.Typed.class, result, result::toString).run(3_000_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          (1, "a", [Some (-3)], inl 2L, id)                          # (1, "a", [Some (-3)], inl 2L, <fun>)
          (upTo 2, Colour.RED < Colour.GREEN, Colour.GREEN.name, nil) # (Cons 2 (Cons 1 Nil), true, "GREEN", 5)
          (square 3, square 1.5, even 10, sort ["b", "a"], sum [1L]) # (9, 2.25, true, ["a", "b"], 1L)
          next (); next (); peek ()                                  # 2
          upTo 100000 == upTo 100000                                 # true
          groupBy String.length ["a", "b"]                           # toMap [(1, ["a", "b"])]
          String.format("%s %s", upTo 1, BigDecimal.new "1.50" * 2)  # "Cons[head=1, tail=Nil[]] 3.00"
          [3, 1].stream.filter(fun n -> n > 1).toList                # [3]
          let cart = Cart.empty() in cart.items.add "tea"; cart      # Cart ["tea"] null
          (Some (Cart.empty())).map Cart.note                        # None
          let r = ref 0 in (try (try 1 / 0 finally r := 7) with ArithmeticException _ -> !r) # 7
          let wrap g f = g f in fix (wrap (fun f n -> if n == 0 then 1 else n * f (n - 1))) 5 # 120
          """)
  void values(String term, String value) {
    assertThat(run(term)).isEqualTo(new Run.Value(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          1 + hd []                                      # Failure     # hd of an empty list
          Cart.empty().note ^ ""                         # Failure     # null from
          try (rec f x = f x) 1 with _ -> 0              # Limit       # 3000000 steps
          (rec f x = 1 + f x) 1                          # Limit       # 3000000 steps
          (rec f s = f (s ^ s)) "a"                      # Limit       # 3000000 steps
          (rec f x = ((Some x).map f).orElse 0) 1        # Limit       # through a method
          System.exit 0                                  # Unsupported # `System.exit`
          [0].forEach System.exit                        # Unsupported # `System.exit`
          (File.new "x").exists                          # Unsupported # cannot reach
          Cart.empty().file.exists                       # Unsupported # `File.exists`
          Thread.sleep 1L                                # Unsupported # cannot reach
          [1].parallelStream.count                       # Unsupported # cannot reach
          "a".getClass                                   # Unsupported # cannot reach
          String.class                                   # Unsupported # cannot reach
          java.net.Socket.new()                          # Unsupported # cannot reach
          ProcessBuilder.new("x")                        # Unsupported # cannot reach
          Integer.getInteger "x"                         # Unsupported # cannot reach
          Even 1                                         # Unsupported # only its declaration
          ?x + 1                                         # Unsupported # a value for ?x
          """)
  void noValue(String term, String code, String reason) {
    Run.Failed failed = assertInstanceOf(Run.Failed.class, run(term));
    assertThat(failed.message()).contains(reason);
    assertThat(failed.code()).isEqualTo(code);
  }

  @Test
  void everyDefinitionOfThePreludeRuns() {
    for (String field : PreludeTypes.fields()) {
      assertWithMessage(field).that(run("Prelude." + field)).isInstanceOf(Run.Value.class);
    }
  }

  @Test
  void aClassThatIsDeclaredAgainTakesItsUsersAlong() {
    Program again =
        Inference.in(TypeSystem.BR, SCOPE).load("record Nil<A>(int n) implements Seq<A> {}");
    assertThat(again.forgotten()).containsExactly("upTo");
  }

  @Test
  void declarationsAreHeldToJavasRules() {
    Scope two =
        Scope.standard()
            .declaring("interface A { record Nil() {} } interface B { record Nil() {} }");
    assertThat(Inference.in(TypeSystem.BR, two).infer("Nil").toString()).contains("A.Nil");
    assertThrows(InvalidTextException.class, () -> two.declaring("record Box(List<int> xs) {}"));
  }

  @Test
  void eachStageOfAPipeIsAFunctionAtTheTypeOfItsUse() {
    String term = "[1L] |> map id |> sum";
    assertThat(
            Inference.in(TypeSystem.BR).infer(term).parts().stream()
                .map(part -> term.substring(part.start(), part.end()) + " : " + part.label())
                .toList())
        .containsAtLeast("map id : long list -> long list", "sum : long list -> long");
  }
}
