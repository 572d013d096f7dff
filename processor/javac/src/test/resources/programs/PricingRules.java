import java.math.*; import java.time.*; import java.time.temporal.ChronoUnit;
/** The same rules in both spellings, with no ascription and no helper in Java. */
class PricingRules {
  enum Tier { BASIC, SILVER, GOLD }
  enum Status { DRAFT, SENT, PAID }
  record Customer(long id, String name, Tier tier, String country, LocalDate since, String vatId, Optional<String> coupon) {}
  record Line(String sku, String category, int qty, BigDecimal unitPrice, double weight) {}
  record Invoice(long number, Customer customer, List<Line> lines, Status status, String currency, LocalDate issued, LocalDate due, BigDecimal total, String note) {}
  record Tariff(Map<String, BigDecimal> vat, Map<String, BigDecimal> coupons, Set<String> exempt) {}

  @Typed
  interface Text {
    Term AMOUNT = term("fun line -> line.unitPrice * BigDecimal.valueOf line.qty"); // => Line -> BigDecimal
    Term SUBTOTAL = term("fun invoice -> invoice.lines |> map AMOUNT |> sum"); // => Invoice -> BigDecimal
    Term LOYALTY = term("""
        fun customer today -> // => Customer -> LocalDate -> BigDecimal
          let loyal = customer.since.plusYears 5 <= today in
          match customer.tier with
          | Tier.GOLD -> BigDecimal.new "0.10"
          | Tier.SILVER when loyal -> BigDecimal.new "0.05"
          | Tier.SILVER | Tier.BASIC -> BigDecimal.ZERO""");
    Term COUPON = term("""
        fun tariff customer -> match customer.coupon with // => Tariff -> Customer -> BigDecimal
          | Some code -> (get code.toUpperCase tariff.coupons).orElse BigDecimal.ZERO
          | None -> BigDecimal.ZERO""");
    Term VAT = term("""
        fun tariff customer -> // => Tariff -> Customer -> BigDecimal
          if Objects.nonNull customer.vatId || tariff.exempt.contains customer.country then BigDecimal.ZERO
          else match get customer.country tariff.vat with
            | Some rate -> rate
            | None -> throw (IllegalArgumentException.new ("no rate for " ^ customer.country))""");
    Term SHIPPING = term("""
        fun invoice -> // => Invoice -> BigDecimal
          let kilos = sumOn (fun line -> line.weight * line.qty.doubleValue) invoice.lines in
          if SUBTOTAL invoice >= 100 then BigDecimal.ZERO else BigDecimal.valueOf (Math.ceil kilos) * 1.50""");
    Term ISSUE = term("""
        fun tariff invoice -> // => Tariff -> Invoice -> Invoice
          let customer = invoice.customer in
          let discount = max (LOYALTY customer invoice.issued) (COUPON tariff customer) in
          let net = SUBTOTAL invoice * (1 - discount) + SHIPPING invoice in
          let gross = net * (1 + VAT tariff customer) in
          {invoice with status = Status.SENT, due = invoice.issued.plusDays 30, total = gross.setScale 2 RoundingMode.HALF_EVEN}""");
    Term BY_CATEGORY = term("fun invoice -> invoice.lines |> groupBy (fun line -> line.category) |> mapValues (sumOn AMOUNT)"); // => Invoice -> Map<string, BigDecimal>
    Term REMINDER = term("""
        fun today -> function // => LocalDate -> Invoice -> Optional<string>
          | Invoice {status = Status.SENT, due, number, customer} when due < today ->
              Some (String.format "%s: invoice %d is %d days late" [customer.name, number, ChronoUnit.DAYS.between due today])
          | _ -> None""");
  }

  @Typed
  interface Fluent {
    Term AMOUNT = lam(line -> line.get(Line::unitPrice).times(call(BigDecimal.class, "valueOf", line.get(Line::qty)))); // => Line -> BigDecimal
    Term SUBTOTAL = lam(invoice -> invoice.get(Invoice::lines).map(AMOUNT).sum()); // => Invoice -> BigDecimal
    Term LOYALTY = lam((customer, today) -> { // => Customer -> LocalDate -> BigDecimal
      Term loyal = customer.get(Customer::since).call(LocalDate::plusYears, 5).le(today);
      return match(customer.get(Customer::tier))
          .on(Tier.GOLD, new BigDecimal("0.10"))
          .on(Tier.SILVER, guard(loyal, new BigDecimal("0.05")))
          .otherwise(BigDecimal.ZERO);
    });
    Term COUPON = lam((tariff, customer) -> match(customer.get(Customer::coupon)) // => Tariff -> Customer -> BigDecimal
        .onSome(code -> match(Prelude.GET.apply(code.call("toUpperCase"), tariff.get(Tariff::coupons))).onSome(rate -> rate).onNone(BigDecimal.ZERO).end())
        .onNone(BigDecimal.ZERO)
        .end());
    Term VAT = lam((tariff, customer) -> { // => Tariff -> Customer -> BigDecimal
      Term country = customer.get(Customer::country);
      return when(fn(Objects::nonNull).apply(customer.get(Customer::vatId)).or(Prelude.MEMBER.apply(country, tariff.get(Tariff::exempt))))
          .then(BigDecimal.ZERO)
          .otherwise(match(Prelude.GET.apply(country, tariff.get(Tariff::vat)))
              .onSome(rate -> rate)
              .onNone(raise(make(IllegalArgumentException.class, lit("no rate for ").concat(country))))
              .end());
    });
    Term SHIPPING = lam(invoice -> { // => Invoice -> BigDecimal
      Term kilos = invoice.get(Invoice::lines).map(line -> line.get(Line::weight).times(line.get(Line::qty).get(Integer::doubleValue))).sum();
      return when(SUBTOTAL.apply(invoice).ge(100))
          .then(BigDecimal.ZERO)
          .otherwise(call(BigDecimal.class, "valueOf", fn(Math::ceil).apply(kilos)).times(1.50));
    });
    Term ISSUE = lam((tariff, invoice) -> { // => Tariff -> Invoice -> Invoice
      Term customer = invoice.get(Invoice::customer);
      Term discount = Prelude.MAX.apply(LOYALTY.apply(customer, invoice.get(Invoice::issued)), COUPON.apply(tariff, customer));
      Term net = SUBTOTAL.apply(invoice).times(lit(1).minus(discount)).plus(SHIPPING.apply(invoice));
      Term gross = net.times(VAT.apply(tariff, customer).plus(1));
      return invoice
          .with(Invoice::status, Status.SENT)
          .with(Invoice::due, invoice.get(Invoice::issued).call(LocalDate::plusDays, 30))
          .with(Invoice::total, gross.call("setScale", 2, RoundingMode.HALF_EVEN));
    });
    Term BY_CATEGORY = lam(invoice -> Prelude.MAP_VALUES.apply(lam(lines -> lines.map(AMOUNT).sum()), invoice.get(Invoice::lines).groupBy(Line::category))); // => Invoice -> Map<string, BigDecimal>
    Term REMINDER = lam((today, invoice) -> { // => LocalDate -> Invoice -> Optional<string>
      Term due = invoice.get(Invoice::due);
      return when(invoice.get(Invoice::status).eq(Status.SENT).and(due.lt(today)))
          .then(some(call(String.class, "format", "%s: invoice %d is %d days late",
              list(invoice.get(Invoice::customer).get(Customer::name), invoice.get(Invoice::number), lit(ChronoUnit.DAYS).call(ChronoUnit::between, due, today)))))
          .otherwise(none());
    });
  }

  static Invoice draft(Tier tier, String country, String vatId, String coupon, int qty) {
    Customer customer = new Customer(1, "Acme", tier, country, LocalDate.of(2015, 1, 1), vatId, Optional.ofNullable(coupon));
    List<Line> lines = List.of(new Line("tea", "food", qty, new BigDecimal("4.00"), 0.25), new Line("pot", "ware", 1, new BigDecimal("20.00"), 1.1), new Line("jam", "food", 2, new BigDecimal("3.00"), 0.4));
    return new Invoice(7, customer, lines, Status.DRAFT, "EUR", LocalDate.of(2024, 3, 1), null, null, null);
  }

  static void run() {
    TypedPricingRules_Text text = TypedPricingRules_Text.INSTANCE;
    TypedPricingRules_Fluent fluent = TypedPricingRules_Fluent.INSTANCE;
    Tariff tariff = new Tariff(Map.of("DE", new BigDecimal("0.19")), Map.of("SPRING", new BigDecimal("0.20")), Set.of("CH"));
    List<Invoice> drafts = List.of(draft(Tier.GOLD, "DE", null, null, 1), draft(Tier.SILVER, "CH", null, "winter", 20), draft(Tier.BASIC, "FR", "FR1", "spring", 1));
    Checks.is(drafts.stream().map(draft -> text.issue(tariff, draft).total()).toList(), "[37.48, 100.70, 28.50]");
    for (Invoice draft : drafts) {
      Checks.is(fluent.issue(tariff, draft), text.issue(tariff, draft).toString());
      Checks.is(fluent.byCategory(draft), text.byCategory(draft).toString());
    }
    Checks.is(text.byCategory(drafts.get(0)), "{food=10.00, ware=20.00}");
    Checks.fails(() -> text.issue(tariff, draft(Tier.BASIC, "FR", null, null, 1)), "IllegalArgumentException: no rate for FR");
    Checks.fails(() -> fluent.issue(tariff, draft(Tier.BASIC, "FR", null, null, 1)), "IllegalArgumentException: no rate for FR");
    Invoice sent = text.issue(tariff, drafts.get(0));
    Checks.is(text.reminder(LocalDate.of(2024, 4, 3), sent) + " " + text.reminder(sent.due(), sent), "Optional[Acme: invoice 7 is 3 days late] Optional.empty");
    Checks.is(fluent.reminder(LocalDate.of(2024, 4, 3), sent) + " " + fluent.reminder(sent.due(), sent), "Optional[Acme: invoice 7 is 3 days late] Optional.empty");
  }
}
