package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import java.util.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of a class's fields changes no type. */
class FieldOrderTest {
  private static final int TRIPLES = 40;

  /** Fields in threes, whose free variables have become the names of the other two. */
  private static List<String> randomFields() {
    RandomTerms random = new RandomTerms(5, Form.DATA, Form.FREE);
    List<String> terms =
        Stream.generate(() -> "fun x -> " + random.next(5).replace("(fun i -> i)", "x"))
            .filter(term -> term.contains("?") && Typer.of(TypeSystem.ML_PRIME).types(term))
            .limit(3L * TRIPLES)
            .toList();
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      int first = i - i % 3;
      String next = "F" + (first + (i + 1) % 3);
      String previous = "F" + (first + (i + 2) % 3);
      String term =
          terms.get(i).replace("?y", "(" + next + " x)").replace("?z", "(" + previous + " 1)");
      fields.add(Build.field("F" + i, term));
    }
    return fields;
  }

  /** Without the errors: which member of an untypable cycle is blamed may depend on the order. */
  private static Map<String, String> types(TypeSystem system, List<String> fields) {
    String annotation = "@Typed(system = " + system + ") ";
    Map<String, String> outcomes =
        Build.with(
                List.of("-proc:only"),
                List.of(),
                List.of(),
                "interface A {\n" + annotation + String.join(annotation, fields) + "}")
            .outcomes();
    outcomes.values().removeIf(outcome -> Character.isUpperCase(outcome.charAt(0)));
    return outcomes;
  }

  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void fieldsThatNameEachOther(TypeSystem system) {
    List<String> fields = randomFields();
    Map<String, String> asWritten = types(system, fields);
    Collections.reverse(fields);
    assertThat(types(system, fields)).containsExactlyEntriesIn(asWritten);
    Collections.shuffle(fields, new Random(6));
    assertThat(types(system, fields)).containsExactlyEntriesIn(asWritten);
    assertThat(asWritten.size()).isAtLeast(fields.size() / 10);
  }

  @ParameterizedTest
  @CsvSource({"ML", "BR", "BRNI", "MYCROFT", "ML_PRIME", "ITERATED"})
  void aDefinitionOutsideACycleStaysPolymorphic(TypeSystem system) {
    List<String> fields =
        new ArrayList<>(
            List.of(
                Build.field("EVEN", "fun xs -> if ID (null xs) then true else ODD (ID (tl xs))"),
                Build.field("ID", "fun x -> x"),
                Build.field("ODD", "fun xs -> if null xs then ID false else EVEN (tl xs)"),
                Build.field("BOTH", "(EVEN [ID 1], EVEN [ID true])")));
    for (int i = 0; i < 2; i++) {
      Collections.reverse(fields);
      assertThat(types(system, fields))
          .containsExactly(
              "A.ID", "a -> a",
              "A.EVEN", "a list -> bool",
              "A.ODD", "a list -> bool",
              "A.BOTH", "bool * bool");
    }
  }

  /** The cycle needs a nested reading, and FIRST is less general if it is the outermost. */
  @Test
  void aCycleWithSeveralNestedReadings() {
    String both = Build.field("BOTH", "fun x -> fst (x, SECOND)");
    String first = Build.field("FIRST", "fun x w -> SECOND x");
    String second =
        Build.field("SECOND", "fun y -> fst (0, ((FIRST 0 y, FIRST 0 1), (BOTH 1, BOTH true)))");
    Map<String, String> asWritten = types(TypeSystem.BR, List.of(both, first, second));
    assertThat(asWritten).containsEntry("A.FIRST", "a -> b -> int");
    assertThat(types(TypeSystem.BR, List.of(both, second, first)))
        .containsExactlyEntriesIn(asWritten);
  }
}
