package dev.bimorph.bench;

import static java.util.Objects.requireNonNull;

import java.util.function.IntUnaryOperator;

/** The programs that each language runs. All take a size and return a checksum. */
enum Program {
  FIB("fib", 25, TypedTerms.INSTANCE::fib, ByHand::fib),
  TAK("tak", 18, TypedTerms.INSTANCE::tak, ByHand::tak),
  LOOP("loop", 100_000, TypedTerms.INSTANCE::loop, ByHand::loop),
  PIPELINE("pipeline", 2_000, TypedTerms.INSTANCE::pipeline, ByHand::pipeline),
  MERGE_SORT("mergeSort", 2_000, TypedTerms.INSTANCE::mergeSort, ByHand::mergeSort),
  QUEENS("queens", 8, TypedTerms.INSTANCE::queens, ByHand::queens),
  RED_BLACK("redBlack", 2_000, TypedTerms.INSTANCE::redBlack, ByHand::redBlack),
  NESTED_LIST("nestedList", 2_000, TypedTerms.INSTANCE::nestedList, ByHand::nestedList);

  final String function;
  final int size;

  @SuppressWarnings("ImmutableEnumChecker")
  final IntUnaryOperator generated;

  @SuppressWarnings("ImmutableEnumChecker")
  final IntUnaryOperator byHand;

  Program(String function, int size, IntUnaryOperator generated, IntUnaryOperator byHand) {
    this.function = function;
    this.size = size;
    this.generated = generated;
    this.byHand = byHand;
  }

  boolean isOnInts() {
    return this == FIB || this == TAK || this == LOOP;
  }

  /** Frege's code is compiled only when the benchmarks run. */
  IntUnaryOperator frege() throws ReflectiveOperationException {
    java.lang.reflect.Method method =
        Class.forName("peers.Programs").getMethod(function, int.class);
    return n -> {
      try {
        return (Integer) requireNonNull(method.invoke(null, n));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(function, e);
      }
    };
  }
}
