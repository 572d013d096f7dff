package dev.bimorph.backend.abi;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.testing.Typer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTableTest {
  private static final SignatureTable.ClassFinder NO_CLASSES =
      (name, arguments) -> {
        throw new AssertionError(name);
      };

  private static StoredDefinition of(String type) {
    return new StoredDefinition(
        new Export(TypeSystem.RANK2, true, Typer.typing(type), List.of("x")), 1, true);
  }

  private static SignatureTable table(List<?> chunks) {
    return new SignatureTable(Map.of("format", 3, "table", chunks));
  }

  private static List<?> chunksOf(StoredDefinition definition) {
    return SignatureTable.elementsFor(Map.of("X", definition)).get("table");
  }

  @Test
  void aLongLineIsCutAndJoinedAgain() throws TypeTable.Malformed {
    String type = "{" + "a".repeat(50_000) + ": int}";
    List<?> chunks = chunksOf(of(type));
    assertThat(chunks).hasSize(3);
    assertThat(table(chunks).read("X", NO_CLASSES).export().typing().toString()).isEqualTo(type);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a -> a list",
        "(forall a. a -> a) -> int * bool",
        "(int -> a) & (bool -> b) -> a + b",
        "mu a. {head: int, tail: a}",
        "?y: int |- long ref"
      })
  void whatIsWrittenIsReadBack(String type) throws TypeTable.Malformed {
    List<?> chunks = chunksOf(of(type));
    StoredDefinition read = table(chunks).read("X", NO_CLASSES);
    assertThat(read.export().typing().toString()).isEqualTo(type);
    assertThat(chunksOf(read)).isEqualTo(chunks);
  }

  @ParameterizedTest
  @CsvSource({
    "list 7, MISSING_NODE",
    "class:0, MISSING_NODE",
    "tree, UNKNOWN_NODE",
    "int|int, WRONG_COLUMNS",
    "forall 1 0;var, POLYMORPHIC_CYCLE"
  })
  void aDamagedTypeIsRefused(String type, LinkErrors.Damage damage) {
    SignatureTable table = table(List.of("X|BR|0||||" + type + "\n"));
    assertThat(assertThrows(TypeTable.Malformed.class, () -> table.read("X", NO_CLASSES)).damage())
        .isEqualTo(damage);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
            int                          # []                                    # Object
      int list -> long -> double   # [dev.bimorph.runtime.ConsList, long]  # double
      (int -> int) -> a -> string  # [java.util.function.Function, Object] # java.lang.String
      (mu a. int * a) -> int * int # [Object]                              # dev.bimorph.Pair
      """)
  void anEntryPointFollowsFromTheType(String type, String parameters, String result) {
    EntryPoint entry =
        EntryPoint.of(Typer.typing(type).type(), new Representations(JavaClasses.NONE));

    assertThat(entry.parameters().toString()).isEqualTo(parameters);
    assertThat(entry.result().toString()).isEqualTo(result);
  }
}
