package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.backend.abi.TypeTable;
import dev.bimorph.language.messages.LinkErrors;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the fuzzer has found. */
class FuzzTargetsTest {
  @ParameterizedTest
  @ValueSource(strings = {"-> 1 4;& 3 3;var;var;-> 1 4", "-> 1 0;forall 2 2;var"})
  void aStoredCycleWithAPolymorphicPartIsRefused(String table) {
    FuzzTargets.StoredType.fuzzerTestOneInput(table.getBytes(StandardCharsets.UTF_8));
    assertThat(
            assertThrows(
                    TypeTable.Malformed.class,
                    () -> TypeTable.read(table, List.of(), (name, arguments) -> null))
                .damage())
        .isEqualTo(LinkErrors.Damage.POLYMORPHIC_CYCLE);
  }
}
