package dev.bimorph.language.choose;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.Result;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Arithmetic means what it means in Java, whatever type its surroundings want: the operands alone
 * say whether {@code /} divides whole numbers, and where a product overflows.
 */
class PromotionTest {
  /** A term, and the value that Java computes for it. */
  private record Sample(String text, Number value) {}

  private static final List<Sample> LEAVES =
      List.of(
          new Sample("i", 7),
          new Sample("j", 2_000_000_000),
          new Sample("l", 3L),
          new Sample("d", 0.75),
          new Sample("n", 5),
          new Sample("(length [i, j])", 2),
          new Sample("(sum [i, i, i])", 21),
          new Sample("\"abc\".length", 3),
          new Sample("2", 2),
          new Sample("9", 9),
          new Sample("4L", 4L),
          new Sample("1.5", 1.5));

  private final Random random = new Random(Long.getLong("bimorph.seed", 1));

  @Test
  void randomArithmeticHasJavasValue() {
    int refused = 0;
    int terms = Integer.getInteger("bimorph.terms", 600);
    for (int i = 0; i < terms; i++) {
      Sample sample = sample(3);
      String text =
          "(fun (i : int) (j : int) (l : long) (d : double) -> let n = 5 in "
              + sample.text
              + ") 7 2000000000 3L 0.75";
      if (Inference.in(TypeSystem.BR).infer(text) instanceof Result.Typed typed) {
        String suffix = sample.value instanceof Long ? "L" : "";
        assertWithMessage(text).that(typed.run().toString()).isEqualTo(sample.value + suffix);
      } else {

        refused++;
      }
    }
    assertThat(refused).isAtMost(terms / 500);
  }

  private Sample sample(int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    Sample a = sample(depth - 1);
    Sample b = sample(depth - 1);
    return switch (random.nextInt(12)) {
      case 5 ->
          combined(
              "(let x = %s in x / 2 + %s)",
              new Sample(a.text, half(a.value)), b, Long::sum, Double::sum);
      case 6 -> combined("(hd [%s, %s])", a, b, (x, y) -> x, (x, y) -> x);
      case 7 -> new Sample("(let half x = x / 2 in half " + a.text + ")", half(a.value));
      case 0 -> combined("(%s + %s)", a, b, Long::sum, Double::sum);
      case 1 -> combined("(%s * %s)", a, b, (x, y) -> x * y, (x, y) -> x * y);
      case 2 -> combined("(if i > 0 then %s else %s)", a, b, (x, y) -> x, (x, y) -> x);
      case 3 -> combined("(match i with 0 -> %s | _ -> %s)", a, b, (x, y) -> y, (x, y) -> y);
      case 4 -> combined("(max %s %s)", a, b, Math::max, Math::max);
      default ->
          b.value.doubleValue() == 0
              ? a
              : combined("(%s / %s)", a, b, (x, y) -> x / y, (x, y) -> x / y);
    };
  }

  private static Number half(Number value) {
    return combined("", new Sample("", value), new Sample("", 2), (x, y) -> x / y, (x, y) -> x / y)
        .value;
  }

  /** JLS 5.6: both are promoted to the wider type. */
  private static Sample combined(
      String format, Sample a, Sample b, LongBinaryOperator whole, DoubleBinaryOperator real) {
    String text = format.replaceFirst("%s", a.text).replaceFirst("%s", b.text);
    if (a.value instanceof Double || b.value instanceof Double) {
      return new Sample(text, real.applyAsDouble(a.value.doubleValue(), b.value.doubleValue()));
    }
    long value = whole.applyAsLong(a.value.longValue(), b.value.longValue());
    return a.value instanceof Long || b.value instanceof Long
        ? new Sample(text, value)
        : new Sample(text, (int) value);
  }
}
