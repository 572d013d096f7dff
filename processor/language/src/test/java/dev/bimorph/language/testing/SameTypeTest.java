package dev.bimorph.language.testing;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many tests are only as strict as this comparison. */
class SameTypeTest {
  @ParameterizedTest(name = "{0} and {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a -> forall b. b -> a         | c -> forall a. a -> c           | true  | true
      a -> forall b c. b -> c -> c  | a -> forall c b. b -> c -> c    | true  | true
      a -> forall b. b -> a         | a -> b -> a                     | true  | false
      a -> forall b c. b -> c -> c  | a -> forall b. b -> forall c. c -> c | true | false
      a -> forall b. b -> c -> c    | a -> forall c. b -> c -> c      | true  | false
      a -> forall b. b -> a         | a -> forall b. b -> b           | false | false
      mu a. int -> a                | int -> mu a. int -> int -> a    | true  | true
      mu a. b -> a                  | mu a. b -> c -> a               | false | false""")
  void compares(String first, String second, boolean same, boolean sameInPlace) {
    assertThat(SameType.holds(first, second)).isEqualTo(same);
    assertThat(SameType.holdsInPlace(first, second)).isEqualTo(sameInPlace);
  }
}
