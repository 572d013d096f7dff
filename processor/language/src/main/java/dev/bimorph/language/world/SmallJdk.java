package dev.bimorph.language.world;

import dev.bimorph.language.source.SourceFile;
import java.util.List;

/**
 * As much of the JDK and of our API as the notation itself needs, and some everyday members, for
 * where reflection is lacking.
 */
public final class SmallJdk {
  public static final List<WrittenClass> CLASSES =
      DeclarationParser.parse(
          SourceFile.of(
              "the JDK",
              """
      package java.lang;
      class Object { String toString(); int hashCode(); boolean equals(Object other); }
      final class Class<T> {}
      interface Comparable<T> { int compareTo(T other); }
      interface Iterable<T> {}
      interface CharSequence { int length(); char charAt(int index); }
      abstract class Enum<E extends Enum<E>> implements Comparable<E> { String name(); int ordinal(); }
      abstract class Number { int intValue(); long longValue(); double doubleValue(); }
      final class Byte extends Number implements Comparable<Byte> {}
      final class Short extends Number implements Comparable<Short> {}
      final class Float extends Number implements Comparable<Float> {}
      final class Boolean implements Comparable<Boolean> {}
      final class Integer extends Number implements Comparable<Integer> {
        static final int MAX_VALUE; static final int MIN_VALUE; static int parseInt(String text);
      }
      final class Long extends Number implements Comparable<Long> { static long parseLong(String text); }
      final class Double extends Number implements Comparable<Double> { static double parseDouble(String text); }
      final class Character implements Comparable<Character> {
        static boolean isDigit(char c); static boolean isLetter(char c); static char toUpperCase(char c);
      }
      final class String implements CharSequence, Comparable<String> {
        int length(); char charAt(int index); boolean isEmpty(); String trim();
        String toUpperCase(); String toLowerCase(); String repeat(int count);
        String substring(int from); String substring(int from, int to);
        boolean startsWith(String prefix); boolean endsWith(String suffix); boolean contains(CharSequence part);
      }
      final class Math {
        static int abs(int n); static long abs(long n); static double abs(double n);
        static int max(int a, int b); static long max(long a, long b); static double max(double a, double b);
        static int min(int a, int b); static long min(long a, long b); static double min(double a, double b);
        static double sqrt(double n); static double pow(double base, double exponent); static final double PI;
      }
      class Throwable { String getMessage(); }
      class Exception extends Throwable {}
      class RuntimeException extends Exception { RuntimeException(String message); }
      class ArithmeticException extends RuntimeException {}
      class IllegalArgumentException extends RuntimeException { IllegalArgumentException(String message); }
      class NumberFormatException extends IllegalArgumentException {}

      package java.math;
      class BigInteger extends Number implements Comparable<BigInteger> { static BigInteger valueOf(long n); }
      class BigDecimal extends Number implements Comparable<BigDecimal> {
        static final BigDecimal ZERO; BigDecimal(String digits); BigDecimal(int n);
      }

      package java.util;
      interface Collection<E> extends Iterable<E> { int size(); boolean isEmpty(); }
      interface List<E> extends Collection<E> { E get(int index); }
      interface Set<E> extends Collection<E> {}
      interface Map<K, V> { int size(); boolean isEmpty(); }
      final class Optional<T> { boolean isPresent(); T orElse(T other); }

      package java.util.function;
      @FunctionalInterface interface Function<T, R> { R apply(T argument); }
      @FunctionalInterface interface BiFunction<T, U, R> { R apply(T first, U second); }
      @FunctionalInterface interface Predicate<T> { boolean test(T argument); }
      @FunctionalInterface interface Supplier<T> { T get(); }

      package dev.bimorph;
      enum Unit { UNIT }
      record Pair<A, B>(A first, B second) {}
      sealed interface Either<A, B> {
        record Left<A, B>(A value) implements Either<A, B> {}
        record Right<A, B>(B value) implements Either<A, B> {}
      }
      final class Ref<A> {}
      final class EvaluationException extends RuntimeException {}
      """));

  private SmallJdk() {}
}
