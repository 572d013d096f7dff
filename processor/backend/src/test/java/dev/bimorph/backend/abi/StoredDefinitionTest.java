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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredDefinitionTest {
  private static final StoredDefinition.ClassFinder NO_CLASSES =
      (name, arguments) -> {
        throw new AssertionError(name);
      };

  private static StoredDefinition of(String type) {
    return new StoredDefinition(
        new Export(TypeSystem.RANK2, true, Typer.typing(type), List.of("x")), 1, true);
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
    Map<String, Object> elements = of(type).elements("X");
    StoredDefinition read = StoredDefinition.read(elements, NO_CLASSES);

    assertThat(read.export().typing().toString()).isEqualTo(type);
    assertThat(read.elements("X")).isEqualTo(elements);
  }

  @ParameterizedTest
  @CsvSource({
    "list 7, MISSING_NODE",
    "class:0, MISSING_NODE",
    "tree, UNKNOWN_NODE",
    "forall 1 0;var, POLYMORPHIC_CYCLE"
  })
  void aDamagedTypeIsRefused(String table, LinkErrors.Damage damage) {
    Map<String, Object> elements = of("int").elements("X");
    elements.put("type", List.of(table));

    assertThat(
            assertThrows(
                    TypeTable.Malformed.class, () -> StoredDefinition.read(elements, NO_CLASSES))
                .damage())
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
