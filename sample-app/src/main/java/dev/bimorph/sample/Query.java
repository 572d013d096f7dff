package dev.bimorph.sample;

import java.math.BigDecimal;

/**
 * A question about a payment, whose answer is a {@code T}. Javac refuses one that makes no sense.
 */
public sealed interface Query<T> {
  /** What was paid. */
  record Amount() implements Query<BigDecimal> {}

  /** Who was paid. */
  record Payee() implements Query<String> {}

  /** An answer that is always the same. */
  record Constant<A>(A value) implements Query<A> {}

  /** A product of two sums of money. */
  record Times(Query<BigDecimal> left, Query<BigDecimal> right) implements Query<BigDecimal> {}

  /** Whether one sum is the greater. */
  record Exceeds(Query<BigDecimal> left, Query<BigDecimal> right) implements Query<Boolean> {}

  /** Whether two answers of any one type are equal. */
  record Same<A>(Query<A> left, Query<A> right) implements Query<Boolean> {}

  /** One of two answers. */
  record If<A>(Query<Boolean> test, Query<A> yes, Query<A> no) implements Query<A> {}
}
