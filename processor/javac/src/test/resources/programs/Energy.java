// A first draft that a model wrote from the manual alone, mended as its errors advised.

import java.math.*;
import java.time.*;
import java.time.temporal.ChronoUnit;

public class Energy {
  public enum Band { PEAK, SHOULDER, OFF_PEAK }
  public enum Source { SMART, CUSTOMER, ESTIMATED }
  public enum Severity { LOW, MEDIUM, HIGH }

  public record Meter(String serial, int digits, int multiplier, LocalDate installed, Optional<LocalDate> lastInspected) {}
  public record Reading(String serial, LocalDate date, long register, Source source) {}
  /** Half an hour of a smart meter's data. */
  public record Interval(LocalDateTime start, long importWh, long exportWh) {}
  public record Tier(long fromKwh, Optional<Long> toKwh, BigDecimal rate) {}

  public sealed interface Tariff {}
  public record Flat(BigDecimal rate) implements Tariff {}
  public record TimeOfUse(Map<Band, BigDecimal> rates, BigDecimal fallback) implements Tariff {}
  public record Tiered(List<Tier> tiers) implements Tariff {}

  public record Solar(double peakKw, BigDecimal feedInRate, long dailyCapWh, LocalDate commissioned) {}
  public record Account(String id, String postcode, Tariff tariff, BigDecimal dailyCharge, Optional<Solar> solar, boolean vulnerable) {}
  public record Bill(String accountId, LocalDate from, LocalDate to, BigDecimal amount, boolean estimated) {}
  public record Outage(String postcode, Instant began, Optional<Instant> restored, boolean planned, int homes) {}
  public record Instalment(LocalDate due, BigDecimal amount) {}
  public record Payment(LocalDate date, BigDecimal amount) {}
  public record Plan(String accountId, List<Instalment> instalments, List<Payment> payments) {}

  public sealed interface Alert {}
  public record Spike(LocalDate day, double factor) implements Alert {}
  public record Silent(String serial, long days) implements Alert {}
  public record Backwards(Reading before, Reading after) implements Alert {}

  static final BigDecimal VAT = new BigDecimal("0.05");
  static final int GUARANTEED_HOURS = 12;

  @Typed
  public interface Billing {
    // Generic helpers.
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");

    Term PAIRWISE = term("fun xs -> zip xs (drop 1 xs)");

    Term TOTAL_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");

    Term MONEY = term("fun x -> x.setScale(2, RoundingMode.HALF_UP)");

    // Meters and readings.
    Term ADVANCE = term("""
        fun meter before after ->
          let delta = after.register - before.register in
          let wrap = Math.round (Math.pow 10 meter.digits) in
          (if delta < 0 then delta + wrap else delta) * meter.multiplier
        """);

    Term CONSUMPTION = term("""
        fun meter readings ->
          readings
          |> filter (fun r -> r.serial == meter.serial && r.source != Source.ESTIMATED)
          |> sortOn (fun r -> r.date)
          |> PAIRWISE
          |> sumOn (fun (a, b) -> ADVANCE meter a b)
        """);

    Term DAILY_AVERAGE = term("""
        fun meter readings ->
          let dates = map (fun r -> r.date) readings in
          let* earliest = minimum dates in
          let* latest = maximum dates in
          let days = ChronoUnit.DAYS.between(earliest, latest) in
          if days == 0 then None else Some (longToDouble (CONSUMPTION meter readings) / days)
        """);

    // Tariffs.
    Term BAND_AT = term("""
        fun time ->
          let hour = time.getHour in
          match time.getDayOfWeek with
            | SATURDAY | SUNDAY -> Band.OFF_PEAK
            | _ when hour >= 16 && hour < 20 -> Band.PEAK
            | _ when hour >= 7 && hour < 23 -> Band.SHOULDER
            | _ -> Band.OFF_PEAK
        """);

    Term KWH = term("fun wh -> BigDecimal.valueOf(wh).movePointLeft(3)");

    Term TIERED_COST = term("""
        fun tiers kwh ->
          tiers |> sumOn (fun t ->
            let top = t.toKwh.orElse kwh in
            t.rate * (CLAMP t.fromKwh (max top t.fromKwh) kwh - t.fromKwh))
        """);

    Term ENERGY_COST = term("""
        fun tariff intervals ->
          let wh = sumOn (fun i -> i.importWh) intervals in
          match tariff with
            | Flat rate -> rate * KWH wh
            | Tiered tiers -> TIERED_COST tiers (wh / 1000)
            | TimeOfUse rates fallback ->
                intervals
                |> TOTAL_BY (fun i -> BAND_AT i.start) (fun i -> i.importWh)
                |> entries
                |> sumOn (fun (band, used) -> (get band rates).orElse fallback * KWH used)
        """);

    Term CHEAPEST = term("""
        fun offers intervals ->
          entries offers
          |> map (fun (name, tariff) -> (name, MONEY (ENERGY_COST tariff intervals)))
          |> minOn snd
        """);

    // Solar.
    Term FEED_IN = term("""
        fun account intervals -> match account.solar with
          | None -> 0
          | Some solar ->
              let perDay = TOTAL_BY (fun i -> i.start.toLocalDate) (fun i -> i.exportWh) intervals in
              let paidWh = values perDay |> sumOn (min solar.dailyCapWh) in
              MONEY (solar.feedInRate * KWH paidWh)
        """);

    // Bills.
    Term MAKE_BILL = term("""
        fun account from to intervals ->
          let days = ChronoUnit.DAYS.between(from, to) in
          require (days > 0) "the period is empty";
          let net = ENERGY_COST account.tariff intervals + account.dailyCharge * days in
          Bill account.id from to (MONEY (net * (1 + VAT)) - FEED_IN account intervals) false
        """);

    Term SEASONAL_FACTOR = term("""
        function
          | Month.DECEMBER | Month.JANUARY | Month.FEBRUARY -> 1.25
          | Month.JUNE | Month.JULY | Month.AUGUST -> 0.8
          | _ -> 1
        """);

    Term ESTIMATE_KWH = term("""
        fun meter readings from days ->
          let daily = (DAILY_AVERAGE meter readings).orElse 8.0 in
          range 0 days
          |> sumOn (fun n -> daily * SEASONAL_FACTOR (from.plusDays n).getMonth)
          |> Math.round
        """);

    Term ESTIMATED_BILL = term("""
        fun previous until ->
          let before = ChronoUnit.DAYS.between(previous.from, previous.to) in
          let days = ChronoUnit.DAYS.between(previous.to, until) in
          let amount = (previous.amount * days).divide((BigDecimal.valueOf before), 2, RoundingMode.HALF_UP) in
          {previous with from = previous.to, to = until, amount = amount, estimated = true}
        """);

    // Payment plans.
    Term SPREAD = term("""
        fun debt months firstDue ->
          let n = CLAMP 1 24 months in
          let each = debt.divide(BigDecimal.valueOf n, 2, RoundingMode.DOWN) in
          range 0 n |> map (fun k ->
            Instalment (firstDue.plusMonths k) (if k == n - 1 then debt - each * (n - 1) else each))
        """);

    // Alerts.
    Term SPIKES = term("""
        fun threshold intervals ->
          let perDay = TOTAL_BY (fun i -> i.start.toLocalDate) (fun i -> i.importWh) intervals in
          let mean = longToDouble (sum (values perDay)) / max 1 perDay.size in
          entries perDay |> filterMap (fun (day, wh) ->
            if wh > mean * threshold then Some (Spike day (wh / mean)) else None)
        """);

    Term DESCRIBE = term("""
        function
          | Spike day factor -> $"Use on {day} was {Math.round (factor * 100)}% of normal"
          | Silent serial days -> $"Meter {serial} has been silent for {days} days"
          | Backwards a b -> $"Meter {a.serial} fell by {a.register - b.register} on {b.date}"
        """);
  }

  @Typed
  public interface Operations {
    // Generic helpers.
    Term COUNT_BY = lam((key, xs) -> Prelude.MAP_VALUES.apply(lam(group -> group.size()), xs.groupBy(key)));

    Term TOP = lam((n, score, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(score))));

    Term PERCENT = lam((part, whole) -> when(whole.eq(0)).then(0.0).otherwise(part.times(100.0).div(whole)));

    // Meters and readings.
    Term LATEST_ACTUAL = lam(readings -> Prelude.MAX_ON.apply(
        fn(Reading::date),
        readings.filter((Reading r) -> r.source() != Source.ESTIMATED)));

    Term INSPECTION_DUE = lam((today, meter) -> meter.get(Meter::lastInspected)
        .orElse(meter.get(Meter::installed))
        .call(LocalDate::plusYears, 2)
        .le(today));

    Term READINGS_BY_SOURCE = lam(readings -> COUNT_BY.apply(fn(Reading::source), readings));

    // Solar.
    Term EXPORT_SHARE = lam(intervals -> {
      Term exported = intervals.map(Interval::exportWh).sum();
      Term flow = intervals.map((Interval i) -> i.importWh() + i.exportWh()).sum();
      return PERCENT.apply(exported, flow);
    });

    Term EXPECTED_YIELD = lam((account, sunHours) -> account.get(Account::solar)
        .map((Solar s) -> s.peakKw() * 0.8)
        .map(kw -> kw.times(sunHours))
        .orElse(0));

    // Outages and compensation.
    Term OUTAGE_MINUTES = lam((now, outage) ->
        call(Duration.class, "between", outage.get(Outage::began), outage.get(Outage::restored).orElse(now))
            .call(Duration::toMinutes));

    Term COMPENSATION = lam((now, account, outage) -> {
      Term hours = OUTAGE_MINUTES.apply(now, outage).div(60);
      Term extraPeriods = hours.minus(GUARANTEED_HOURS).div(12);
      Term base = lit(new BigDecimal("90.00")).plus(lit(new BigDecimal("40.00")).times(extraPeriods));
      Term owed = when(account.get(Account::vulnerable)).then(base.times(1.5)).otherwise(base);
      return when(outage.get(Outage::planned).or(hours.lt(GUARANTEED_HOURS)))
          .then(0)
          .otherwise(Billing.MONEY.apply(Billing.CLAMP.apply(0, 360, owed)));
    });

    Term TOTAL_COMPENSATION = lam((now, account, outages) -> outages
        .filter(o -> o.get(Outage::postcode).eq(account.get(Account::postcode)))
        .map(o -> COMPENSATION.apply(now, account, o))
        .sum());

    Term WORST_POSTCODES = lam((now, outages) -> {
      Term lost = Billing.TOTAL_BY.apply(
          fn(Outage::postcode),
          lam(o -> OUTAGE_MINUTES.apply(now, o).times(o.get(Outage::homes))),
          outages.filter((Outage o) -> !o.planned()));
      return TOP.apply(3, lam(entry -> snd(entry)), Prelude.ENTRIES.apply(lost)).map(entry -> fst(entry));
    });

    // Bills and payment plans.
    Term ESTIMATED_SHARE = lam(bills -> PERCENT.apply(bills.filter(Bill::estimated).size(), bills.size()));

    Term ARREARS = lam((today, plan) -> {
      Term due = plan.get(Plan::instalments)
          .filter(i -> i.get(Instalment::due).le(today))
          .map(Instalment::amount)
          .sum();
      Term paid = plan.get(Plan::payments).map(Payment::amount).sum();
      return Prelude.MAX.apply(0, due.minus(paid));
    });

    Term PAY = lam((plan, date, amount) -> when(amount.le(0))
        .then(inl("a payment must be positive"))
        .otherwise(inr(plan.with(Plan::payments,
            plan.get(Plan::payments).append(list(make(Payment.class, date, amount)))))));

    Term REMINDER = lam((today, plan) -> match(plan.get(Plan::instalments)
            .sortedBy(Instalment::due)
            .findFirst(i -> i.get(Instalment::due).gt(today)))
        .onSome(next -> text("Please pay ", next.get(Instalment::amount).plus(ARREARS.apply(today, plan)),
            " by ", next.get(Instalment::due)))
        .onNone("No further instalments")
        .end());

    Term DIRECT_DEBIT = lam(bills -> bills
        .filter((Bill b) -> b.to().isAfter(b.from()))
        .map((Bill b) -> b.amount().multiply(BigDecimal.valueOf(30))
            .divide(BigDecimal.valueOf(ChronoUnit.DAYS.between(b.from(), b.to())), 2, RoundingMode.HALF_UP))
        .fold(lit(BigDecimal.TEN), (highest, monthly) -> Prelude.MAX.apply(highest, monthly))
        .call("setScale", 0, RoundingMode.CEILING));

    // Alerts.
    Term READING_ALERTS = lam((today, readings) -> {
      Term backwards = Billing.PAIRWISE.apply(readings.sortedBy(Reading::date))
          .filter(p -> snd(p).get(Reading::register).lt(fst(p).get(Reading::register)))
          .map(p -> make(Backwards.class, fst(p), snd(p)));
      Term silent = match(LATEST_ACTUAL.apply(readings))
          .onSome(r -> {
            Term days = today.call(LocalDate::toEpochDay).minus(r.get(Reading::date).call(LocalDate::toEpochDay));
            return when(days.gt(90)).then(list(make(Silent.class, r.get(Reading::serial), days))).otherwise(nil());
          })
          .onNone(nil())
          .end();
      return backwards.append(silent);
    });

    Term SEVERITY = lam(alert -> match(alert)
        .on(Spike.class, (day, factor) -> when(factor.ge(3)).then(Severity.HIGH).otherwise(Severity.LOW))
        .on(Silent.class, (serial, days) -> guard(days.gt(365), Severity.HIGH))
        .otherwise(Severity.MEDIUM));

    Term DIGEST = lam(alerts -> Prelude.JOIN.apply("; ",
        TOP.apply(5, SEVERITY, alerts.filter(a -> SEVERITY.apply(a).ne(Severity.LOW)))
            .map(a -> text("[", SEVERITY.apply(a), "] ", Billing.DESCRIBE.apply(a)))));
  }

  static int checks;

  static void check(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
    checks++;
  }

  static BigDecimal dec(String s) { return new BigDecimal(s); }

  static void run() {
    var b = TypedEnergy_Billing.INSTANCE;
    var o = TypedEnergy_Operations.INSTANCE;
    LocalDate jan1 = LocalDate.of(2024, 1, 1);

    Meter meter = new Meter("M1", 5, 1, LocalDate.of(2022, 1, 1), Optional.empty());
    List<Reading> readings = List.of(
        new Reading("M1", jan1.plusDays(10), 100, Source.SMART),
        new Reading("M1", jan1, 99_900, Source.CUSTOMER),
        new Reading("M1", jan1.plusDays(5), 99_990, Source.ESTIMATED));
    check("consumption", 200L, b.consumption(meter, readings));
    check("dailyAverage", Optional.of(20.0), b.dailyAverage(meter, readings));
    check("estimateKwh", 70L, b.estimateKwh(meter, readings, LocalDate.of(2024, 2, 28), 3));
    check("inspectionDue", true, o.inspectionDue(jan1, meter));

    List<Interval> intervals = List.of(
        new Interval(LocalDateTime.of(2024, 1, 8, 17, 0), 2000, 0),
        new Interval(LocalDateTime.of(2024, 1, 8, 12, 0), 1000, 6000),
        new Interval(LocalDateTime.of(2024, 1, 13, 12, 0), 7000, 1000));
    Tariff tou = new TimeOfUse(Map.of(Band.PEAK, dec("0.40"), Band.OFF_PEAK, dec("0.10")), dec("0.25"));
    Tariff tiered = new Tiered(List.of(
        new Tier(0, Optional.of(4L), dec("0.30")), new Tier(4, Optional.empty(), dec("0.10"))));
    Account account = new Account("A1", "N1", tou, dec("0.50"),
        Optional.of(new Solar(5.0, dec("0.15"), 5000, jan1)), true);
    check("energyCost", dec("1.80"), b.energyCost(tiered, intervals));
    check("cheapest", Optional.of(new Pair<>("tou", dec("1.75"))),
        b.cheapest(Map.of("flat", new Flat(dec("0.20")), "tou", tou, "tiered", tiered), intervals));
    check("feedIn", dec("0.90"), b.feedIn(account, intervals));
    check("expectedYield", 12.0, o.expectedYield(account, 3));
    check("exportShare", 700_000.0 / 17_000, o.exportShare(intervals));
    Bill bill = b.makeBill(account, jan1, jan1.plusDays(10), intervals);
    check("makeBill", new Bill("A1", jan1, jan1.plusDays(10), dec("6.19"), false), bill);
    Bill estimate = b.estimatedBill(bill, jan1.plusDays(25));
    check("estimatedBill", new Bill("A1", jan1.plusDays(10), jan1.plusDays(25), dec("9.29"), true), estimate);
    check("estimatedShare", 50.0, o.estimatedShare(List.of(bill, estimate)));
    check("directDebit", dec("19"), o.directDebit(List.of(bill, estimate)));

    Instant now = Instant.parse("2024-02-01T00:00:00Z");
    List<Outage> outages = List.of(
        new Outage("N1", now.minus(Duration.ofHours(25)), Optional.empty(), false, 10),
        new Outage("N1", now.minus(Duration.ofHours(200)), Optional.of(now.minus(Duration.ofHours(100))), false, 1),
        new Outage("N1", now.minus(Duration.ofHours(30)), Optional.empty(), true, 500),
        new Outage("S2", now.minus(Duration.ofHours(2)), Optional.empty(), false, 200));
    check("totalCompensation", dec("555.00"), o.totalCompensation(now, account, outages));
    check("worstPostcodes", List.of("S2", "N1"), o.worstPostcodes(now, outages));

    List<Instalment> instalments = b.spread(dec("100.00"), 3, LocalDate.of(2024, 1, 31));
    check("spread", List.of(
        new Instalment(LocalDate.of(2024, 1, 31), dec("33.33")),
        new Instalment(LocalDate.of(2024, 2, 29), dec("33.33")),
        new Instalment(LocalDate.of(2024, 3, 31), dec("33.34"))), instalments);
    Plan plan = new Plan("A1", instalments, List.of(new Payment(jan1, dec("40.00"))));
    check("arrears", dec("26.66"), o.arrears(LocalDate.of(2024, 3, 1), plan));
    check("reminder", "Please pay 60.00 by 2024-03-31", o.reminder(LocalDate.of(2024, 3, 1), plan));

    check("spikes", List.of(new Spike(LocalDate.of(2024, 1, 13), 1.4)), b.spikes(1.2, intervals));
    List<Alert> alerts = o.readingAlerts(LocalDate.of(2025, 1, 11), readings);
    check("digest", "[HIGH] Meter M1 has been silent for 366 days; [MEDIUM] Meter M1 fell by 99890 on 2024-01-11",
        o.digest(alerts));
  }
}
