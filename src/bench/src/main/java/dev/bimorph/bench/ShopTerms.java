package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;

/** The everyday programs as terms. */
@Typed
interface ShopTerms {
  Term TURNOVER =
      term(
          "fun (sales : Shop.Sale list) -> sales |> filter (fun s -> s.quantity > 0) |> map (fun s -> s.price * s.quantity.longValue) |> sum");
  Term UNITS =
      term(
          "fun (invoices : Shop.Invoice list) -> invoices |> flatMap (fun i -> i.lines) |> filter (fun l -> l.weight > 0.5) |> sumOn (fun l -> l.qty)");
  Term OVER_RANGE =
      term(
          "fun n -> range 0 n |> filter (fun i -> i % 3 == 0) |> map (fun i -> i * 7 % 1000) |> sum");
  Term LONG_LOOP =
      term(
          "fun n -> (rec go i acc = if i == 0L then acc else go (i - 1) ((acc * 31 + i) % 1000000007)) n 1L");
  Term DOUBLE_LOOP =
      term(
          "fun n -> (rec go i x acc = if i == 0 then acc else go (i - 1) (x + 1.0) (acc + 1.0 / (x * x))) n 1.0 0.0");
  Term BY_REGION =
      term(
          "fun (sales : Shop.Sale list) -> sales |> groupBy (fun s -> s.region) |> mapValues (sumOn (fun (s : Shop.Sale) -> s.price))");

  Term SUBTOTAL =
      term(
          "fun (invoice : Shop.Invoice) -> invoice.lines |> map (fun line -> line.unitPrice * java.math.BigDecimal.valueOf line.qty) |> sum");
  Term LOYALTY =
      term(
          """
      fun (customer : Shop.Customer) today -> match customer.tier with
        | Shop.Tier.GOLD -> java.math.BigDecimal.new "0.10"
        | Shop.Tier.SILVER when customer.since.plusYears 5 <= today -> java.math.BigDecimal.new "0.05"
        | _ -> java.math.BigDecimal.ZERO""");
  Term COUPON =
      term(
          """
      fun (tariff : Shop.Tariff) (customer : Shop.Customer) -> match customer.coupon with
        | Some code -> (get code.toUpperCase tariff.coupons).orElse java.math.BigDecimal.ZERO
        | None -> java.math.BigDecimal.ZERO""");
  Term VAT =
      term(
          """
      fun (tariff : Shop.Tariff) (customer : Shop.Customer) ->
        if tariff.exempt.contains customer.country then java.math.BigDecimal.ZERO
        else match get customer.country tariff.vat with
          | Some rate -> rate
          | None -> throw (IllegalArgumentException.new ("no rate for " ^ customer.country))""");
  Term SHIPPING =
      term(
          """
      fun (invoice : Shop.Invoice) ->
        let kilos = sumOn (fun line -> line.weight * line.qty.doubleValue) invoice.lines in
        if SUBTOTAL invoice >= 100 then java.math.BigDecimal.ZERO else java.math.BigDecimal.valueOf (Math.ceil kilos) * 1.50""");
  Term ISSUE =
      term(
          """
      fun tariff (invoice : Shop.Invoice) ->
        let customer = invoice.customer in
        let discount = max (LOYALTY customer invoice.issued) (COUPON tariff customer) in
        let net = SUBTOTAL invoice * (1 - discount) + SHIPPING invoice in
        let gross = net * (1 + VAT tariff customer) in
        {invoice with status = Shop.Status.SENT, due = invoice.issued.plusDays 30, total = gross.setScale 2 java.math.RoundingMode.HALF_EVEN}""");
}
