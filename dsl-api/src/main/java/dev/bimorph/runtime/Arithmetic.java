package dev.bimorph.runtime;

import java.math.BigDecimal;

/** {@code + - *} and the literals of one type of numbers, for a definition that leaves it open. */
public abstract class Arithmetic<A> extends Order<A> {
  public static final Arithmetic<BigDecimal> BIG_DECIMAL =
      new Arithmetic<>() {
        @Override
        public BigDecimal whole(long literal) {
          return BigDecimal.valueOf(literal);
        }

        @Override
        public BigDecimal decimal(double nearest, BigDecimal exact) {
          return exact;
        }

        @Override
        public BigDecimal plus(BigDecimal a, BigDecimal b) {
          return a.add(b);
        }

        @Override
        public BigDecimal minus(BigDecimal a, BigDecimal b) {
          return a.subtract(b);
        }

        @Override
        public BigDecimal times(BigDecimal a, BigDecimal b) {
          return a.multiply(b);
        }

        @Override
        public BigDecimal negate(BigDecimal a) {
          return a.negate();
        }
      };

  Arithmetic() {}

  public abstract A whole(long literal);

  /** A literal with a point. A definition that has one is never used on whole numbers. */
  public A decimal(double nearest, BigDecimal exact) {
    throw new UnsupportedOperationException(exact + " is no whole number");
  }

  public abstract A plus(A a, A b);

  public abstract A minus(A a, A b);

  public abstract A times(A a, A b);

  public abstract A negate(A a);
}
