package dev.bimorph.processor.slips;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.testing.Build;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Advice that a user pastes over the part that it is about compiles, and computes what was meant.
 */
class PastedAdviceTest {
  private static final Pattern ADVICE = Pattern.compile("(?:This has a type:|such as) `(.*)`");

  /**
   * It imports neither {@code BigDecimal} nor {@code RoundingMode}, which advice must then qualify.
   */
  private static final String SOURCE =
      """
      interface A {
        record Item(int qty, long grams, double rate, java.math.BigDecimal price, Optional<String> note) {}
        record Other(int qty) {}
        @Typed interface T {
          Term X = %s;
        }
        static Object run() {
          return TypedA_T.INSTANCE.x(new Item(3, 2, 2.5, java.math.BigDecimal.TEN, Optional.of("n")));
        }
      }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          term("fun i -> take «i.grams» [1, 2, 3]") # [1, 2]
          term("fun i -> {i with qty = «i.grams + 1»}.qty") # 3
          term("fun i -> i.price * «i.rate»") # 25.0
          term("fun i -> «i.rate» * i.price") # 25.0
          term("fun i -> i.price.multiply «i.qty»") # 30
          term("fun i -> i.price.divide(«i.qty», 1, java.math.RoundingMode.UP)") # 3.4
          term("fun i -> «i.price / i.qty»") # 3.33
          term("fun i -> «i.price % i.price»") # 0
          term("fun i -> take «i.rate» [1, 2, 3]") # [1, 2]
          term("fun i -> Math.sqrt «i.price» > 3") # true
          term("fun i -> Some «i.qty» == Some i.grams") # false
          term("fun i -> «i.note» ^ \\"!\\"") # n!
          term("fun i -> {i with note = «\\"m\\"»}.note") # Optional[m]
          term("fun i -> «!contains i.grams [1]»") # true
          term("fun i -> «i».qty") # 3
          lam(i -> i.with(Item::qty, «i.get(Item::grams)»).get(Item::qty)) # 2
          lam(i -> i.get(Item::price).times(«i.get(Item::rate)»)) # 25.0
          lam(i -> «i.get(Item::price).div(i.get(Item::qty))») # 3.33
          lam(i -> «i.get(Item::price).div(4)») # 2.50
          lam(i -> i.get(Item::price).call("divide", «i.get(Item::qty)», 1, java.math.RoundingMode.UP)) # 3.4
          lam(i -> «i.get(Item::note)».concat("!")) # n!
          lam(i -> i.with(Item::note, «"m"»).get(Item::note)) # Optional[m]
          lam(i -> «Prelude.TAKE.apply(list(7, 8), i.get(Item::qty))») # [7, 8]
          lam(i -> «i».select("qty")) # 3
          """)
  void itCompilesAndRuns(String marked, String value) {
    List<String> errors = Build.of(SOURCE.formatted(marked.replaceAll("[«»]", ""))).errors();
    assertThat(errors).hasSize(1);
    Matcher advice = ADVICE.matcher(errors.get(0));
    assertWithMessage(errors.get(0)).that(advice.find()).isTrue();

    String mended = marked.replaceFirst("«.*»", Matcher.quoteReplacement(advice.group(1)));
    Build build = Build.of(SOURCE.formatted(mended)).clean();
    assertWithMessage(mended).that(String.valueOf(build.call("A", "run"))).isEqualTo(value);
  }
}
