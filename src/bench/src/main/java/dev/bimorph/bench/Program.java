package dev.bimorph.bench;

import static java.util.Objects.requireNonNull;

import java.util.function.IntUnaryOperator;

/** The programs that each language runs. All take a size and return a checksum. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold nothing.
enum Program {
  TURNOVER(
      "turnover",
      "filter, map and sum over an `ArrayList` of 100,000 records",
      1.2,
      n -> (int) TypedShopTerms.INSTANCE.turnover(Shop.SALES),
      n -> (int) ShopByHand.turnover(Shop.SALES)),
  UNITS(
      "units",
      "`flatMap`, filter and sum over the lines of 1,000 invoices",
      1.2,
      n -> TypedShopTerms.INSTANCE.units(Shop.INVOICES),
      n -> ShopByHand.units(Shop.INVOICES)),
  OVER_RANGE(
      "overRange",
      "filter, map and sum over a range",
      100_000,
      1.2,
      TypedShopTerms.INSTANCE::overRange,
      ShopByHand::overRange),
  LONG_LOOP(
      "longLoop",
      "a loop on `long`",
      100_000,
      1.2,
      n -> (int) TypedShopTerms.INSTANCE.longLoop(n),
      n -> (int) ShopByHand.longLoop(n)),
  DOUBLE_LOOP(
      "doubleLoop",
      "a loop on `double`",
      100_000,
      1.2,
      n -> (int) (1e9 * TypedShopTerms.INSTANCE.doubleLoop(n)),
      n -> (int) (1e9 * ShopByHand.doubleLoop(n))),
  PRICING(
      "pricing",
      "pricing 1,000 invoices",
      1.2,
      n -> Shop.issueAll(invoice -> TypedShopTerms.INSTANCE.issue(Shop.TARIFF, invoice)),
      n -> Shop.issueAll(invoice -> ShopByHand.issue(Shop.TARIFF, invoice))),
  JSON(
      "json",
      "parsing 70 KB of JSON",
      1.5,
      n -> Json.weight(TypedJsonTerms.INSTANCE.parse(Json.TEXT).first()),
      n -> Json.weight(JsonByHand.parse(Json.TEXT))),
  GROUPING(
      "grouping",
      "grouping 100,000 records",
      1.3,
      n -> Shop.digest(TypedShopTerms.INSTANCE.byRegion(Shop.SALES)),
      n -> Shop.digest(ShopByHand.byRegion(Shop.SALES))),
  INTERPRETER(
      "interpreter",
      "an interpreter with continuations",
      20,
      0,
      TypedInterpreter.INSTANCE::run,
      ByHand::fib),
  FIB("fib", 25, TypedTerms.INSTANCE::fib, ByHand::fib),
  TAK("tak", 18, TypedTerms.INSTANCE::tak, ByHand::tak),
  LOOP("loop", 100_000, TypedTerms.INSTANCE::loop, ByHand::loop),
  PIPELINE("pipeline", 2_000, TypedTerms.INSTANCE::pipeline, ByHand::pipeline),
  MERGE_SORT("mergeSort", 2_000, TypedTerms.INSTANCE::mergeSort, ByHand::mergeSort),
  QUEENS("queens", 8, TypedTerms.INSTANCE::queens, ByHand::queens),
  RED_BLACK("redBlack", 2_000, TypedTerms.INSTANCE::redBlack, ByHand::redBlack),
  NESTED_LIST("nestedList", 2_000, TypedTerms.INSTANCE::nestedList, ByHand::nestedList);

  /** Its name in the other languages. */
  final String function;

  final String title;
  final int size;

  /** Against {@link #byHand}, or 0 if that only checks the result. */
  final double target;

  final IntUnaryOperator generated;
  final IntUnaryOperator byHand;

  Program(
      String function,
      String title,
      int size,
      double target,
      IntUnaryOperator generated,
      IntUnaryOperator byHand) {
    this.function = function;
    this.title = title;
    this.size = size;
    this.target = target;
    this.generated = generated;
    this.byHand = byHand;
  }

  /** One whose input is made beforehand. */
  Program(
      String function,
      String title,
      double target,
      IntUnaryOperator generated,
      IntUnaryOperator byHand) {
    this(function, title, 0, target, generated, byHand);
  }

  /** One that Frege and Morel run too. */
  Program(String function, int size, IntUnaryOperator generated, IntUnaryOperator byHand) {
    this(function, "`" + function + " " + size + "`", size, 1.2, generated, byHand);
  }

  boolean isClassic() {
    return compareTo(FIB) >= 0;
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
