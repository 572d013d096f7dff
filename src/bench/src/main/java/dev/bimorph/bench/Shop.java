package dev.bimorph.bench;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The records that the everyday programs work on, and their inputs. */
final class Shop {
  enum Tier {
    BASIC,
    SILVER,
    GOLD
  }

  enum Status {
    DRAFT,
    SENT
  }

  record Sale(int region, int quantity, long price) {}

  record Customer(Tier tier, String country, LocalDate since, Optional<String> coupon) {}

  record Line(int qty, BigDecimal unitPrice, double weight) {}

  record Invoice(
      Customer customer,
      List<Line> lines,
      Status status,
      LocalDate issued,
      LocalDate due,
      BigDecimal total) {}

  record Tariff(Map<String, BigDecimal> vat, Map<String, BigDecimal> coupons, Set<String> exempt) {}

  static final List<Sale> SALES =
      listOf(100_000, i -> new Sale(i * 7 % 1_000, i % 7 - 1, i % 1_000));
  static final Tariff TARIFF =
      new Tariff(
          Map.of("DE", new BigDecimal("0.19"), "FR", new BigDecimal("0.20")),
          Map.of("SPRING", new BigDecimal("0.20")),
          Set.of("CH"));
  static final List<Invoice> INVOICES = listOf(1_000, Shop::invoice);

  private Shop() {}

  private static Invoice invoice(int i) {
    Customer customer =
        new Customer(
            List.of(Tier.values()).get(i % 3),
            List.of("DE", "FR", "CH", "DE").get(i % 4),
            LocalDate.of(2015 + i % 8, 1, 1),
            i % 5 == 0 ? Optional.of("spring") : Optional.empty());
    LocalDate issued = LocalDate.of(2024, 3, 1);
    return new Invoice(
        customer,
        listOf(
            1 + i % 9,
            j -> new Line(1 + (i + j) % 4, BigDecimal.valueOf(150 + 125 * j, 2), 0.25 * (1 + j))),
        Status.DRAFT,
        issued,
        issued,
        BigDecimal.ZERO);
  }

  private static <T> List<T> listOf(int size, IntFunction<T> element) {
    return IntStream.range(0, size)
        .mapToObj(element)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Issues each invoice, and adds up their cents. */
  static int issueAll(UnaryOperator<Invoice> issue) {
    int cents = 0;
    for (Invoice invoice : INVOICES) {
      cents += issue.apply(invoice).total().movePointRight(2).intValue();
    }
    return cents;
  }

  static int digest(Map<Integer, Long> totals) {
    return (int)
        (totals.entrySet().stream().mapToLong(total -> total.getKey() * total.getValue()).sum()
            % 65521);
  }
}
