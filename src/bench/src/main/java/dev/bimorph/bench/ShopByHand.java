package dev.bimorph.bench;

import dev.bimorph.bench.Shop.Customer;
import dev.bimorph.bench.Shop.Invoice;
import dev.bimorph.bench.Shop.Line;
import dev.bimorph.bench.Shop.Sale;
import dev.bimorph.bench.Shop.Tariff;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The everyday programs as a Java programmer would write them, with loops, {@code ArrayList} and
 * {@code HashMap}.
 */
final class ShopByHand {
  private ShopByHand() {}

  static long turnover(List<Sale> sales) {
    long total = 0;
    for (Sale sale : sales) {
      if (sale.quantity() > 0) {
        total += sale.price() * sale.quantity();
      }
    }
    return total;
  }

  static int units(List<Invoice> invoices) {
    int total = 0;
    for (Invoice invoice : invoices) {
      for (Line line : invoice.lines()) {
        if (line.weight() > 0.5) {
          total += line.qty();
        }
      }
    }
    return total;
  }

  static int overRange(int n) {
    int total = 0;
    for (int i = 0; i < n; i++) {
      if (i % 3 == 0) {
        total += i * 7 % 1000;
      }
    }
    return total;
  }

  static long longLoop(long n) {
    long acc = 1;
    for (long i = n; i != 0; i--) {
      acc = (acc * 31 + i) % 1_000_000_007;
    }
    return acc;
  }

  static double doubleLoop(int n) {
    double acc = 0;
    double x = 1;
    for (int i = n; i != 0; i--, x++) {
      acc += 1 / (x * x);
    }
    return acc;
  }

  static Map<Integer, Long> byRegion(List<Sale> sales) {
    Map<Integer, List<Sale>> groups = new HashMap<>();
    for (Sale sale : sales) {
      groups.computeIfAbsent(sale.region(), region -> new ArrayList<>()).add(sale);
    }
    Map<Integer, Long> totals = new HashMap<>();
    groups.forEach(
        (region, group) -> {
          long total = 0;
          for (Sale sale : group) {
            total += sale.price();
          }
          totals.put(region, total);
        });
    return totals;
  }

  static Invoice issue(Tariff tariff, Invoice invoice) {
    Customer customer = invoice.customer();
    BigDecimal coupon =
        customer
            .coupon()
            .map(code -> tariff.coupons().get(code.toUpperCase(Locale.getDefault())))
            .orElse(BigDecimal.ZERO);
    BigDecimal net =
        subtotal(invoice)
            .multiply(BigDecimal.ONE.subtract(loyalty(customer, invoice.issued()).max(coupon)))
            .add(shipping(invoice));
    BigDecimal gross = net.multiply(BigDecimal.ONE.add(vat(tariff, customer)));
    return new Invoice(
        customer,
        invoice.lines(),
        Shop.Status.SENT,
        invoice.issued(),
        invoice.issued().plusDays(30),
        gross.setScale(2, RoundingMode.HALF_EVEN));
  }

  private static BigDecimal subtotal(Invoice invoice) {
    BigDecimal total = BigDecimal.ZERO;
    for (Line line : invoice.lines()) {
      total = total.add(line.unitPrice().multiply(BigDecimal.valueOf(line.qty())));
    }
    return total;
  }

  private static BigDecimal loyalty(Customer customer, LocalDate today) {
    if (customer.tier() == Shop.Tier.GOLD) {
      return new BigDecimal("0.10");
    }
    return customer.tier() == Shop.Tier.SILVER && !customer.since().plusYears(5).isAfter(today)
        ? new BigDecimal("0.05")
        : BigDecimal.ZERO;
  }

  private static BigDecimal vat(Tariff tariff, Customer customer) {
    BigDecimal rate =
        tariff.exempt().contains(customer.country())
            ? BigDecimal.ZERO
            : tariff.vat().get(customer.country());
    if (rate == null) {
      throw new IllegalArgumentException("no rate for " + customer.country());
    }
    return rate;
  }

  private static BigDecimal shipping(Invoice invoice) {
    double kilos = 0;
    for (Line line : invoice.lines()) {
      kilos += line.weight() * line.qty();
    }
    return subtotal(invoice).compareTo(BigDecimal.valueOf(100)) >= 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(Math.ceil(kilos)).multiply(BigDecimal.valueOf(150, 2));
  }
}
