package dev.bimorph.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The numbers that also have {@code /} and {@code %}. A {@code BigDecimal} would need a rounding.
 */
public abstract class Division<A> extends Arithmetic<A> {
  public static final Division<Integer> INT =
      new Division<>() {
        @Override
        public Integer whole(long literal) {
          return (int) literal;
        }

        @Override
        public Integer plus(Integer a, Integer b) {
          return a + b;
        }

        @Override
        public Integer minus(Integer a, Integer b) {
          return a - b;
        }

        @Override
        public Integer times(Integer a, Integer b) {
          return a * b;
        }

        @Override
        public Integer divide(Integer a, Integer b) {
          return a / b;
        }

        @Override
        public Integer remainder(Integer a, Integer b) {
          return a % b;
        }

        @Override
        public Integer negate(Integer a) {
          return -a;
        }
      };

  public static final Division<Long> LONG =
      new Division<>() {
        @Override
        public Long whole(long literal) {
          return literal;
        }

        @Override
        public Long plus(Long a, Long b) {
          return a + b;
        }

        @Override
        public Long minus(Long a, Long b) {
          return a - b;
        }

        @Override
        public Long times(Long a, Long b) {
          return a * b;
        }

        @Override
        public Long divide(Long a, Long b) {
          return a / b;
        }

        @Override
        public Long remainder(Long a, Long b) {
          return a % b;
        }

        @Override
        public Long negate(Long a) {
          return -a;
        }
      };

  public static final Division<Double> DOUBLE =
      new Division<>() {
        @Override
        public Double whole(long literal) {
          return (double) literal;
        }

        @Override
        public Double decimal(double nearest, BigDecimal exact) {
          return nearest;
        }

        @Override
        public Double plus(Double a, Double b) {
          return a + b;
        }

        @Override
        public Double minus(Double a, Double b) {
          return a - b;
        }

        @Override
        public Double times(Double a, Double b) {
          return a * b;
        }

        @Override
        public Double divide(Double a, Double b) {
          return a / b;
        }

        @Override
        public Double remainder(Double a, Double b) {
          return a % b;
        }

        @Override
        public Double negate(Double a) {
          return -a;
        }
      };

  public static final Division<BigInteger> BIG_INTEGER =
      new Division<>() {
        @Override
        public BigInteger whole(long literal) {
          return BigInteger.valueOf(literal);
        }

        @Override
        public BigInteger plus(BigInteger a, BigInteger b) {
          return a.add(b);
        }

        @Override
        public BigInteger minus(BigInteger a, BigInteger b) {
          return a.subtract(b);
        }

        @Override
        public BigInteger times(BigInteger a, BigInteger b) {
          return a.multiply(b);
        }

        @Override
        public BigInteger divide(BigInteger a, BigInteger b) {
          return a.divide(b);
        }

        @Override
        public BigInteger remainder(BigInteger a, BigInteger b) {
          return a.remainder(b);
        }

        @Override
        public BigInteger negate(BigInteger a) {
          return a.negate();
        }
      };

  Division() {}

  public abstract A divide(A a, A b);

  public abstract A remainder(A a, A b);
}
