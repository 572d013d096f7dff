package dev.bimorph.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operators and casts of a Java lambda inside a term. Choosing among these overloads as javac
 * does is just Java's unboxing and numeric promotion (JLS 5.6), so {@code 'a' + 1L} is {@code
 * add(long, long)}.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile.
public final class JavaOperators {
  private JavaOperators() {}

  public static int plus(int a, int b) {
    return a + b;
  }

  public static long plus(long a, long b) {
    return a + b;
  }

  public static float plus(float a, float b) {
    return a + b;
  }

  public static double plus(double a, double b) {
    return a + b;
  }

  public static String plus(@Nullable String a, @Nullable String b) {
    return a + b;
  }

  public static String plus(@Nullable String a, @Nullable Object b) {
    return a + b;
  }

  public static String plus(@Nullable Object a, @Nullable String b) {
    return a + b;
  }

  public static int minus(int a, int b) {
    return a - b;
  }

  public static long minus(long a, long b) {
    return a - b;
  }

  public static float minus(float a, float b) {
    return a - b;
  }

  public static double minus(double a, double b) {
    return a - b;
  }

  public static int multiply(int a, int b) {
    return a * b;
  }

  public static long multiply(long a, long b) {
    return a * b;
  }

  public static float multiply(float a, float b) {
    return a * b;
  }

  public static double multiply(double a, double b) {
    return a * b;
  }

  public static int divide(int a, int b) {
    return a / b;
  }

  public static long divide(long a, long b) {
    return a / b;
  }

  public static float divide(float a, float b) {
    return a / b;
  }

  public static double divide(double a, double b) {
    return a / b;
  }

  public static int remainder(int a, int b) {
    return a % b;
  }

  public static long remainder(long a, long b) {
    return a % b;
  }

  public static float remainder(float a, float b) {
    return a % b;
  }

  public static double remainder(double a, double b) {
    return a % b;
  }

  public static boolean lessThan(long a, long b) {
    return a < b;
  }

  public static boolean lessThan(float a, float b) {
    return a < b;
  }

  public static boolean lessThan(double a, double b) {
    return a < b;
  }

  public static boolean lessThanEqual(long a, long b) {
    return a <= b;
  }

  public static boolean lessThanEqual(float a, float b) {
    return a <= b;
  }

  public static boolean lessThanEqual(double a, double b) {
    return a <= b;
  }

  public static boolean greaterThan(long a, long b) {
    return a > b;
  }

  public static boolean greaterThan(float a, float b) {
    return a > b;
  }

  public static boolean greaterThan(double a, double b) {
    return a > b;
  }

  public static boolean greaterThanEqual(long a, long b) {
    return a >= b;
  }

  public static boolean greaterThanEqual(float a, float b) {
    return a >= b;
  }

  public static boolean greaterThanEqual(double a, double b) {
    return a >= b;
  }

  public static boolean equalTo(long a, long b) {
    return a == b;
  }

  public static boolean equalTo(float a, float b) {
    return a == b;
  }

  public static boolean equalTo(double a, double b) {
    return a == b;
  }

  public static boolean equalTo(boolean a, boolean b) {
    return a == b;
  }

  public static boolean equalTo(@Nullable Enum<?> a, @Nullable Enum<?> b) {
    return Objects.equals(a, b);
  }

  public static int and(int a, int b) {
    return a & b;
  }

  public static long and(long a, long b) {
    return a & b;
  }

  @SuppressWarnings("ShortCircuitBoolean") // Both operands have been computed.
  public static boolean and(boolean a, boolean b) {
    return a & b;
  }

  public static int or(int a, int b) {
    return a | b;
  }

  public static long or(long a, long b) {
    return a | b;
  }

  @SuppressWarnings("ShortCircuitBoolean") // Both operands have been computed.
  public static boolean or(boolean a, boolean b) {
    return a | b;
  }

  public static int xor(int a, int b) {
    return a ^ b;
  }

  public static long xor(long a, long b) {
    return a ^ b;
  }

  public static boolean xor(boolean a, boolean b) {
    return a ^ b;
  }

  public static int leftShift(int a, long distance) {
    return a << distance;
  }

  public static long leftShift(long a, long distance) {
    return a << distance;
  }

  public static int rightShift(int a, long distance) {
    return a >> distance;
  }

  public static long rightShift(long a, long distance) {
    return a >> distance;
  }

  public static int unsignedRightShift(int a, long distance) {
    return a >>> distance;
  }

  public static long unsignedRightShift(long a, long distance) {
    return a >>> distance;
  }

  public static int bitwiseComplement(int a) {
    return ~a;
  }

  public static long bitwiseComplement(long a) {
    return ~a;
  }

  public static int unaryMinus(int a) {
    return -a;
  }

  public static long unaryMinus(long a) {
    return -a;
  }

  public static float unaryMinus(float a) {
    return -a;
  }

  public static double unaryMinus(double a) {
    return -a;
  }

  public static int unaryPlus(int a) {
    return a;
  }

  public static long unaryPlus(long a) {
    return a;
  }

  public static float unaryPlus(float a) {
    return a;
  }

  public static double unaryPlus(double a) {
    return a;
  }

  public static byte toByte(long a) {
    return (byte) a;
  }

  public static byte toByte(double a) {
    return (byte) a;
  }

  public static short toShort(long a) {
    return (short) a;
  }

  public static short toShort(double a) {
    return (short) a;
  }

  public static char toChar(long a) {
    return (char) a;
  }

  public static char toChar(double a) {
    return (char) a;
  }

  public static int toInt(long a) {
    return (int) a;
  }

  public static int toInt(double a) {
    return (int) a;
  }

  public static long toLong(long a) {
    return a;
  }

  public static long toLong(double a) {
    return (long) a;
  }

  public static float toFloat(long a) {
    return (float) a;
  }

  public static float toFloat(double a) {
    return (float) a;
  }

  public static double toDouble(long a) {
    return (double) a;
  }

  public static double toDouble(double a) {
    return a;
  }
}
