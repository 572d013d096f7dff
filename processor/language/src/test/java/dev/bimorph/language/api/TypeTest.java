package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeTest {
  @ParameterizedTest(name = "{0} against {1}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      a -> b                     # x -> y                      # true  # true
      a -> a                     # a -> b                      # false # true
      a -> b                     # a -> a                      # false # false
      int list -> int            # a list -> a                 # false # true
      (a -> b) & a -> b          # c & (c -> d) -> d           # true  # true
      int & bool -> int          # a -> a                      # false # true
      int -> int                 # a & b -> a                  # false # true
      int -> int                 # a & bool -> a               # false # false
      mu a. a -> b               # (mu c. c -> b) -> b         # true  # true
      mu a. a -> int             # a -> b                      # false # true
      (forall a b. a -> b) -> c  # (forall b a. a -> b) -> d   # true  # true
      (forall a. a -> a) -> int  # (forall a. a -> b) -> int   # false # false
      (forall a. a -> a) -> int  # b -> int                    # false # false
      int -> forall a. a -> a    # int -> a -> a               # false # true
      ?f: int -> a |- a          # ?f: b -> c |- c             # false # true
      ?f: a |- a                 # a -> a                      # false # false
      Optional<{x: a, y: int}>   # Optional<{y: int, x: b}>    # true  # true
      """)
  void equalityAndInstances(String one, String other, boolean isEqual, boolean isInstance) {
    assertThat(
            List.of(
                Type.parse(one).equals(Type.parse(other)),
                Type.parse(other).equals(Type.parse(one)),
                Type.parse(one).isInstanceOf(Type.parse(other))))
        .containsExactly(isEqual, isEqual, isInstance)
        .inOrder();
    assertThat(new HashSet<>(List.of(Type.parse(one), Type.parse(other)))).hasSize(isEqual ? 1 : 2);
    assertThat(Type.parse(Type.parse(one).toString())).isEqualTo(Type.parse(one));
  }

  @Test
  void aFaultyTypeSaysWhere() {
    assertThat(
            assertThrows(InvalidTextException.class, () -> Type.parse("a -> -> b"))
                .places()
                .get(0)
                .start())
        .isEqualTo(5);
  }
}
