package dev.bimorph.runtime;

/** The operators on {@code long}, {@code double} and {@code char} that Java has no methods for. */
public final class Scalars {
  private Scalars() {}

  public static long subtract(long a, long b) {
    return a - b;
  }

  public static double subtract(double a, double b) {
    return a - b;
  }

  public static long multiply(long a, long b) {
    return a * b;
  }

  public static double multiply(double a, double b) {
    return a * b;
  }

  public static long divide(long a, long b) {
    return a / b;
  }

  public static double divide(double a, double b) {
    return a / b;
  }

  public static long remainder(long a, long b) {
    return a % b;
  }

  public static boolean less(double a, double b) {
    return a < b;
  }

  public static boolean lessOrEqual(double a, double b) {
    return a <= b;
  }

  public static int code(char c) {
    return c;
  }

  public static char character(int code) {
    return (char) code;
  }
}
