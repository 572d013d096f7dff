package dev.bimorph.processor.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Script;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A Java lambda in a term computes what javac's own code for it does, on random bodies. */
class JavaLambdasTest {
  private static final int BODIES = Integer.getInteger("bimorph.terms", 120);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);

  private static final String VALUES =
      """
      record V(int i, long l, double d, float f, char c, short s, byte b, boolean z, Integer box, String t, Thread.State e) {
        static final List<String> LOG = new ArrayList<>();
        static final int SEVEN = 7;
        static boolean noted(boolean value) { LOG.add("" + value); return value; }
        static String kind(int x) { return "int"; }
        static String kind(long x) { return "long"; }
        static String kind(char x) { return "char"; }
        static String kind(short x) { return "short"; }
        static String kind(double x) { return "double"; }
        static String kind(float x) { return "float"; }
        static String kind(Object x) { return "Object"; }
        static String outcome(Supplier<Object> work) {
          LOG.clear();
          try { Object value = work.get(); return value.getClass() + " " + value + LOG; }
          catch (ArithmeticException e) { return "fails" + LOG; }
        }
      }
      """;

  private final Random random = new Random(SEED);

  @Test
  void randomBodiesGiveJavasValues() {
    List<String> bodies =
        IntStream.range(0, BODIES)
            .mapToObj(i -> i % 3 == 0 ? number(3) : i % 3 == 1 ? bool(3) : string(3))
            .toList();
    StringBuilder terms = new StringBuilder();
    StringBuilder checks = new StringBuilder();
    for (int i = 0; i < bodies.size(); i++) {
      terms.append("Term T%d = fn((V v, Integer n) -> %s);\n".formatted(i, bodies.get(i)));
      checks.append("same(%d, () -> terms.t%d(v, n), () -> %s);\n".formatted(i, i, bodies.get(i)));
    }
    Build build =
        Script.check(
            """
            class Lambdas {
              %s
              @Typed interface Terms { %s }
              static final List<String> DIFFERENCES = new ArrayList<>();
              static void same(int i, Supplier<Object> term, Supplier<Object> java) {
                String ours = V.outcome(term);
                String javas = V.outcome(java);
                if (!ours.equals(javas)) DIFFERENCES.add("T" + i + ": " + ours + " for " + javas);
              }
              static void on(V v, Integer n) { var terms = TypedLambdas_Terms.INSTANCE; %s }
              static Object run() {
                on(new V(Integer.MAX_VALUE, Long.MIN_VALUE, -0.0, 0.1f, 'a', (short) -3, (byte) 127, true, 1000, "t", Thread.State.NEW), 1000);
                on(new V(0, 16777217L, Double.NaN, 16777216f, (char) 65535, (short) 0, (byte) -128, false, -1, null, Thread.State.BLOCKED), 33);
                return DIFFERENCES;
              }
            }"""
                .formatted(VALUES, terms, checks));
    assertThat(build.errors()).isEmpty();
    assertWithMessage("%s", terms).that(build.call("Lambdas", "run")).isEqualTo(List.of());
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String whole(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 ->
          pick(
              "v.i()",
              "v.l()",
              "v.c()",
              "v.s()",
              "v.b()",
              "v.box()",
              "n",
              "1",
              "-7",
              "'x'",
              "3L",
              "V.SEVEN",
              "70000",
              "Integer.MIN_VALUE");
      case 1, 2 ->
          "("
              + whole(depth - 1)
              + pick(
                  " + ", " - ", " * ", " / ", " % ", " & ", " | ", " ^ ", " << ", " >> ", " >>> ")
              + whole(depth - 1)
              + ")";
      case 3 -> "(" + pick("-", "+", "~") + " " + whole(depth - 1) + ")";
      case 4 ->
          "((" + pick("int", "long", "char", "short", "byte") + ") + " + number(depth - 1) + ")";
      default -> "(" + bool(depth - 1) + " ? " + whole(depth - 1) + " : " + whole(depth - 1) + ")";
    };
  }

  private String number(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> whole(depth);
      case 1 -> pick("v.d()", "v.f()", "0.1", "2.5f", "Float.NaN", "1e10");
      case 2 ->
          "("
              + number(depth - 1)
              + pick(" + ", " - ", " * ", " / ", " % ")
              + number(depth - 1)
              + ")";
      case 3 -> "((" + pick("float", "double") + ") " + number(depth - 1) + ")";
      case 4 -> "Math.max(" + number(depth - 1) + ", " + number(depth - 1) + ")";
      default ->
          "(" + bool(depth - 1) + " ? " + number(depth - 1) + " : " + number(depth - 1) + ")";
    };
  }

  private String bool(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 ->
          pick(
              "v.z()",
              "true",
              "(v.t() == null)",
              "(v.e() != Thread.State.NEW)",
              "V.noted(v.z())",
              "V.noted(false)");
      case 1 ->
          "(" + number(depth - 1) + pick(" < ", " <= ", " > ", " >= ") + number(depth - 1) + ")";
      case 2 -> "(+ " + number(depth - 1) + pick(" == ", " != ") + number(depth - 1) + ")";
      case 3 ->
          "("
              + bool(depth - 1)
              + pick(" && ", " || ", " & ", " | ", " ^ ", " == ")
              + bool(depth - 1)
              + ")";
      default -> "!" + bool(depth - 1);
    };
  }

  private String string(int depth) {
    return switch (random.nextInt(4)) {
      case 0 -> "V.kind(" + number(depth - 1) + ")";
      case 1 ->
          "(" + number(depth - 1) + " + " + whole(0) + " + \"s\" + " + number(depth - 1) + ")";
      case 2 -> "(v.t() + " + bool(depth - 1) + ")";
      default -> "String.valueOf(" + whole(depth - 1) + ")";
    };
  }
}
