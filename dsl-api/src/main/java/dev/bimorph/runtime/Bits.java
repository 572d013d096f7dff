package dev.bimorph.runtime;

/**
 * Java's operators on bits, which a term calls by the prelude's names. Overloading promotes the
 * operands.
 */
public final class Bits {
  private Bits() {}

  public static int bitAnd(int a, int b) {
    return a & b;
  }

  public static long bitAnd(long a, long b) {
    return a & b;
  }

  public static int bitOr(int a, int b) {
    return a | b;
  }

  public static long bitOr(long a, long b) {
    return a | b;
  }

  public static int bitXor(int a, int b) {
    return a ^ b;
  }

  public static long bitXor(long a, long b) {
    return a ^ b;
  }

  public static int bitNot(int a) {
    return ~a;
  }

  public static long bitNot(long a) {
    return ~a;
  }

  public static int shiftLeft(int a, int distance) {
    return a << distance;
  }

  public static long shiftLeft(long a, int distance) {
    return a << distance;
  }

  public static int shiftRight(int a, int distance) {
    return a >> distance;
  }

  public static long shiftRight(long a, int distance) {
    return a >> distance;
  }

  public static int shiftRightUnsigned(int a, int distance) {
    return a >>> distance;
  }

  public static long shiftRightUnsigned(long a, int distance) {
    return a >>> distance;
  }

  /** The low 16 bits, as a cast takes them. */
  public static char lowChar(int code) {
    return (char) code;
  }
}
