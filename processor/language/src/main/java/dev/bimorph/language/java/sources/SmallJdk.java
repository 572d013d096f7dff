package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.names.PreludeTypes;
import java.util.List;
import java.util.stream.Collectors;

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
      package java.io;
      interface Serializable {}
      class IOException extends Exception { IOException(String message); }

      package java.lang;
      class Object { String toString(); int hashCode(); boolean equals(Object other); }
      final class Class<T> {}
      interface Comparable<T> { int compareTo(T other); }
      interface Iterable<T> {}
      @FunctionalInterface interface Runnable { void run(); }
      interface CharSequence { int length(); char charAt(int index); }
      abstract class Enum<E extends Enum<E>> implements Comparable<E> { String name(); int ordinal(); }
      abstract class Number { int intValue(); long longValue(); double doubleValue(); }
      final class Byte extends Number implements Comparable<Byte> {}
      final class Short extends Number implements Comparable<Short> {}
      final class Float extends Number implements Comparable<Float> {}
      final class Boolean implements Comparable<Boolean> { static boolean parseBoolean(String text); }
      final class Integer extends Number implements Comparable<Integer> {
        static final int MAX_VALUE; static final int MIN_VALUE;
        static int parseInt(String text); static int compare(int a, int b); static int sum(int a, int b);
      }
      final class Long extends Number implements Comparable<Long> {
        static final long MAX_VALUE; static final long MIN_VALUE;
        static long parseLong(String text); static int compare(long a, long b); static long sum(long a, long b);
      }
      final class Double extends Number implements Comparable<Double> {
        static final double MAX_VALUE; static double parseDouble(String text); static int compare(double a, double b);
      }
      final class Character implements Comparable<Character> {
        static boolean isDigit(char c); static boolean isLetter(char c); static boolean isLetterOrDigit(char c);
        static boolean isWhitespace(char c); static char toUpperCase(char c); static char toLowerCase(char c);
      }
      final class String implements CharSequence, Comparable<String> {
        int length(); char charAt(int index); boolean isEmpty(); boolean isBlank(); String trim(); String strip();
        String toUpperCase(); String toLowerCase(); String repeat(int count); String concat(String other);
        String substring(int from); String substring(int from, int to); String[] split(String pattern);
        boolean startsWith(String prefix); boolean endsWith(String suffix); boolean contains(CharSequence part);
        int indexOf(int c); int indexOf(String part); String replace(CharSequence part, CharSequence by);
        boolean equalsIgnoreCase(String other); boolean matches(String pattern);
        static String valueOf(int n); static String valueOf(long n); static String valueOf(double n);
        static String valueOf(char c); static String valueOf(boolean b); static String valueOf(Object any);
        static String join(CharSequence separator, Iterable<? extends CharSequence> parts);
        static String format(String format, Object... arguments);
      }
      final class Math {
        static final double PI; static final double E;
        static int abs(int n); static long abs(long n); static double abs(double n);
        static int max(int a, int b); static long max(long a, long b); static double max(double a, double b);
        static int min(int a, int b); static long min(long a, long b); static double min(double a, double b);
        static double sqrt(double n); static double pow(double base, double exponent); static long round(double n);
        static double floor(double n); static double ceil(double n); static double exp(double n);
        static double log(double n); static double sin(double angle); static double cos(double angle);
      }
      class Throwable { String getMessage(); }
      class Exception extends Throwable { Exception(String message); }
      class RuntimeException extends Exception { RuntimeException(String message); }
      class ArithmeticException extends RuntimeException { ArithmeticException(String message); }
      class IllegalArgumentException extends RuntimeException { IllegalArgumentException(String message); }
      class IllegalStateException extends RuntimeException { IllegalStateException(String message); }
      class NumberFormatException extends IllegalArgumentException {}

      package java.math;
      enum RoundingMode { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY }
      class BigInteger extends Number implements Comparable<BigInteger> {
        static final BigInteger ZERO; static final BigInteger ONE; static BigInteger valueOf(long n);
        BigInteger add(BigInteger n); BigInteger subtract(BigInteger n); BigInteger multiply(BigInteger n);
        BigInteger pow(int exponent);
      }
      class BigDecimal extends Number implements Comparable<BigDecimal> {
        static final BigDecimal ZERO; static final BigDecimal ONE; static final BigDecimal TEN;
        BigDecimal(String digits); BigDecimal(int n); BigDecimal(long n);
        static BigDecimal valueOf(long n); static BigDecimal valueOf(double n);
        BigDecimal add(BigDecimal n); BigDecimal subtract(BigDecimal n); BigDecimal multiply(BigDecimal n);
        BigDecimal divide(BigDecimal n, int scale, RoundingMode rounding); BigDecimal negate(); int signum();
        BigDecimal setScale(int scale, RoundingMode rounding);
      }

      package java.time;
      final class LocalDate implements Comparable<LocalDate> {
        static LocalDate of(int year, int month, int day); int getYear();
        LocalDate plusDays(long days); LocalDate plusMonths(long months); LocalDate plusYears(long years);
        boolean isBefore(LocalDate other); boolean isAfter(LocalDate other);
      }

      package java.util;
      interface Collection<E> extends Iterable<E> { int size(); boolean isEmpty(); boolean contains(Object element); }
      interface List<E> extends Collection<E> { E get(int index); int indexOf(Object element); }
      interface Set<E> extends Collection<E> {}
      interface Map<K, V> {
        int size(); boolean isEmpty(); V get(Object key); V getOrDefault(Object key, V otherwise);
        boolean containsKey(Object key); Set<K> keySet();
      }
      final class Optional<T> {
        static <T> Optional<T> of(T value); static <T> Optional<T> ofNullable(T value); static <T> Optional<T> empty();
        boolean isPresent(); boolean isEmpty(); T get(); T orElse(T other); T orElseThrow();
        <U> Optional<U> map(Function<? super T, ? extends U> f); Optional<T> filter(Predicate<? super T> test);
      }
      final class Objects { static boolean isNull(Object any); static boolean nonNull(Object any); }
      final class UUID implements Comparable<UUID> {}
      @FunctionalInterface interface Comparator<T> { int compare(T a, T b); }

      package java.util.function;
      @FunctionalInterface interface Function<T, R> { R apply(T argument); }
      @FunctionalInterface interface BiFunction<T, U, R> { R apply(T first, U second); }
      @FunctionalInterface interface UnaryOperator<T> extends Function<T, T> {}
      @FunctionalInterface interface BinaryOperator<T> extends BiFunction<T, T, T> {}
      @FunctionalInterface interface Predicate<T> { boolean test(T argument); }
      @FunctionalInterface interface Consumer<T> { void accept(T argument); }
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
      final class Term {}
      """
                  + PreludeTypes.fields().stream()
                      .map(field -> "Term " + field + ";")
                      .collect(Collectors.joining(" ", "interface Prelude {", "}"))));

  private SmallJdk() {}
}
