// A first draft that a model wrote from the manual alone.

import java.math.*;
import java.time.*;
import java.time.temporal.*;

public class Insurer {
  public enum Cover { THIRD_PARTY, FIRE_AND_THEFT, COMPREHENSIVE }
  public enum Peril { COLLISION, THEFT, FIRE, FLOOD, WINDSCREEN, ESCAPE_OF_WATER }
  public enum Status { OPEN, SETTLED, REJECTED }

  public record Conviction(String code, int points, LocalDate date) {}
  public record Driver(String name, LocalDate born, LocalDate licensed, List<Conviction> convictions) {}

  public sealed interface Risk {}
  public record Motor(String plate, int group, long annualMiles, Cover cover, List<Driver> drivers) implements Risk {}
  public record Home(String postcode, BigDecimal rebuildCost, int yearBuilt, boolean alarmed, double floodRisk) implements Risk {}

  public sealed interface Discount {}
  public record Percent(int percent) implements Discount {}
  public record Flat(BigDecimal amount) implements Discount {}
  public record MultiPolicy(int others) implements Discount {}

  public record Policy(String number, String holder, Risk risk, LocalDate start, LocalDate end,
      BigDecimal premium, BigDecimal excess, Map<Peril, BigDecimal> limits,
      int noClaimsYears, boolean bonusProtected, Optional<LocalDate> cancelled) {}

  public record Claim(long id, String policyNumber, Peril peril, LocalDate occurred, LocalDate reported,
      BigDecimal amount, boolean atFault, Status status, Optional<String> policeRef) {}

  public sealed interface Flag {}
  public record EarlyClaim(long days) implements Flag {}
  public record LateReport(long days) implements Flag {}
  public record NoPoliceReport() implements Flag {}
  public record RoundAmount(BigDecimal amount) implements Flag {}

  public sealed interface Decision {}
  public record Pay(BigDecimal amount) implements Decision {}
  public record Refer(List<Flag> flags) implements Decision {}
  public record Decline(String reason) implements Decision {}

  /** Underwriting, pricing and renewals, as text. */
  @Typed
  public interface Pricing {
    BigDecimal TAX_RATE = new BigDecimal("0.12");
    int COOLING_OFF_DAYS = 14;

    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");

    Term PENNIES = term("fun amount -> amount.setScale(2, RoundingMode.HALF_UP)");

    Term DAYS_BETWEEN = term("fun from until -> ChronoUnit.DAYS.between(from, until)");

    Term YEARS_BETWEEN = term("fun from until -> Period.between(from, until).getYears");

    Term TOTALS_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");

    Term BAND = term("""
        fun bands fallback x ->
          match findFirst (fun (upTo, _) -> x <= upTo) bands with
            | Some (_, value) -> value
            | None -> fallback
        """);

    Term LIVE_POINTS = term("""
        fun today driver ->
          driver.convictions
            |> filter (fun c -> c.date.isAfter(today.minusYears 4))
            |> sumOn (fun c -> c.points)
        """);

    Term DRIVER_SCORE = term("""
        fun today driver ->
          let age = YEARS_BETWEEN driver.born today in
          let experience = YEARS_BETWEEN driver.licensed today in
          let ageFactor = BAND [(20, 2.0), (24, 1.5), (69, 1.0)] 1.25 age in
          let novice = if experience < 2 then 0.25 else 0 in
          CLAMP 0.5 4 (ageFactor + novice + LIVE_POINTS today driver * 0.05)
        """);

    Term RISK_SCORE = term("""
        fun today risk -> match risk with
          | Motor {group, annualMiles, drivers} ->
              let worst = (drivers |> map (DRIVER_SCORE today) |> maximum).orElse 1.0 in
              let mileage = BAND [(5000, 0.9), (12000, 1.0)] 1.2 annualMiles in
              worst * mileage * (1 + group / 50.0)
          | Home {yearBuilt, alarmed, floodRisk} ->
              (if yearBuilt < 1920 then 1.25 else 1) * (if alarmed then 0.9 else 1) * (1 + floodRisk)
        """);

    Term BASE_PREMIUM = term("""
        function
          | Motor {cover = THIRD_PARTY} -> 300
          | Motor {cover = FIRE_AND_THEFT} -> 380
          | Motor {cover = COMPREHENSIVE} -> 450
          | Home {rebuildCost} -> max 120 (rebuildCost * 0.0012)
        """);

    Term PERCENT_OF = term("fun percent amount -> PENNIES (amount * percent * 0.01)");

    Term NO_CLAIMS_PERCENT = term("fun years -> nth (CLAMP 0 5 years) [0, 30, 40, 50, 60, 65]");

    Term APPLY_DISCOUNT = term("""
        fun price discount -> match discount with
          | Percent p -> price - PERCENT_OF p price
          | Flat amount -> max 0 (price - amount)
          | MultiPolicy others -> price - PERCENT_OF (min 15 (5 * others)) price
        """);

    Term QUOTE = term("""
        fun today risk years discounts ->
          let gross = BASE_PREMIUM risk * BigDecimal.valueOf (RISK_SCORE today risk) in
          let net = foldLeft APPLY_DISCOUNT gross (Percent (NO_CLAIMS_PERCENT years) :: discounts) in
          PENNIES (net * (1 + TAX_RATE))
        """);

    Term NEXT_BONUS = term("""
        fun policy claims ->
          let faults = count (fun c -> c.atFault && c.peril != Peril.WINDSCREEN) claims in
          if faults == 0 then min 9 (policy.noClaimsYears + 1)
          else if policy.bonusProtected && faults == 1 then policy.noClaimsYears
          else max 0 (policy.noClaimsYears - 2 * faults)
        """);

    Term RENEW = term("""
        fun policy claims discounts ->
          if policy.cancelled.isPresent then None
          else
            let years = NEXT_BONUS policy claims in
            let quoted = QUOTE policy.end policy.risk years discounts in
            let capped = CLAMP (policy.premium * 0.8) (policy.premium * 1.25) quoted in
            Some {policy with start = policy.end, end = policy.end.plusYears 1,
                              premium = PENNIES capped, noClaimsYears = years}
        """);

    Term PRO_RATA = term("""
        fun amount part whole ->
          (amount * part).divide(BigDecimal.valueOf whole, 2, RoundingMode.HALF_UP)
        """);

    Term REFUND = term("""
        fun policy fee -> match policy.cancelled with
          | None -> 0
          | Some day when DAYS_BETWEEN policy.start day <= COOLING_OFF_DAYS -> policy.premium
          | Some day ->
              let unused = PRO_RATA policy.premium (DAYS_BETWEEN day policy.end) (DAYS_BETWEEN policy.start policy.end) in
              max 0 (unused - fee)
        """);

    Term INSTALMENTS = term("""
        fun policy n ->
          require (n > 0) "at least one instalment";
          let each = PRO_RATA policy.premium 1 n in
          let deposit = policy.premium - each * (n - 1) in
          range 0 n |> map (fun i -> (policy.start.plusMonths i, if i == 0 then deposit else each))
        """);

    Term RENEWAL_NOTICE = term("""
        fun old renewed ->
          let change = renewed.premium - old.premium in
          let trend = if change > 0 then $"up {change}" else if change < 0 then $"down {abs change}" else "unchanged" in
          $"Dear {old.holder}, policy {old.number} renews on {renewed.start} at {renewed.premium} ({trend})"
        """);
  }

  /** Claims, fraud and reporting, in the fluent spelling. */
  @Typed
  public interface Claims {
    int REFER_SCORE = 50;
    BigDecimal WINDSCREEN_EXCESS = new BigDecimal("75");

    Term SHARE = lam((test, xs) -> when(isNull(xs))
        .then(0.0)
        .otherwise(Prelude.INT_TO_DOUBLE.apply(xs.filter(test).size()).div(xs.size())));

    Term TOP = lam((n, key, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(key))));

    Term IN_FORCE = lam((policy, day) -> day.ge(policy.get(Policy::start))
        .and(day.lt(policy.get(Policy::cancelled).orElse(policy.get(Policy::end)))));

    Term COVERS = lam((risk, peril) -> match(risk)
        .on(Motor.class, (plate, group, miles, cover, drivers) -> match(cover)
            .on(Cover.COMPREHENSIVE, peril.ne(Peril.ESCAPE_OF_WATER))
            .on(Cover.FIRE_AND_THEFT, peril.eq(Peril.FIRE).or(peril.eq(Peril.THEFT)))
            .otherwise(false))
        .otherwise(Prelude.CONTAINS.apply(peril, list(Peril.FIRE, Peril.THEFT, Peril.FLOOD, Peril.ESCAPE_OF_WATER))));

    Term EXCESS = lam((policy, claim) -> match(claim.get(Claim::peril))
        .on(Peril.WINDSCREEN, WINDSCREEN_EXCESS)
        .on(Peril.FLOOD, policy.get(Policy::excess).times(2))
        .otherwise(policy.get(Policy::excess)));

    Term PAYABLE = lam((policy, claim) -> {
      Term net = Prelude.MAX.apply(0, claim.get(Claim::amount).minus(EXCESS.apply(policy, claim)));
      Term limit = Prelude.GET.apply(claim.get(Claim::peril), policy.get(Policy::limits));
      return limit.map(cap -> Prelude.MIN.apply(cap, net)).orElse(net);
    });

    Term CLAIMS_OF = lam((policy, claims) ->
        claims.filter(c -> c.get(Claim::policyNumber).eq(policy.get(Policy::number))));

    Term INCURRED = lam(claims -> claims
        .filter((Claim c) -> c.status() != Status.REJECTED)
        .map(Claim::amount)
        .sum());

    Term FLAGS = lam((policy, claim) -> {
      Term sinceStart = Pricing.DAYS_BETWEEN.apply(policy.get(Policy::start), claim.get(Claim::occurred));
      Term delay = Pricing.DAYS_BETWEEN.apply(claim.get(Claim::occurred), claim.get(Claim::reported));
      Term unreported = fn((Claim c) -> c.peril() == Peril.THEFT && c.policeRef().isEmpty()).apply(claim);
      Term round = fn((Claim c) -> c.amount().remainder(BigDecimal.valueOf(1000)).signum() == 0).apply(claim);
      return list(
              pair(sinceStart.lt(30), make(EarlyClaim.class, sinceStart)),
              pair(delay.gt(21), make(LateReport.class, delay)),
              pair(unreported, make(NoPoliceReport.class)),
              pair(round, make(RoundAmount.class, claim.get(Claim::amount))))
          .filter(p -> fst(p))
          .map(p -> snd(p));
    });

    Term FLAG_WEIGHT = lam(flag -> match(flag)
        .on(EarlyClaim.class, days -> when(days.lt(7)).then(40).otherwise(25))
        .on(LateReport.class, days -> Prelude.MIN.apply(30, days.div(2)))
        .on(NoPoliceReport.class, 35)
        .on(RoundAmount.class, amount -> when(amount.ge(5000)).then(20).otherwise(10))
        .end());

    Term FRAUD_SCORE = lam(flags -> Pricing.CLAMP.apply(0, 100, flags.map(FLAG_WEIGHT).sum()));

    Term DECIDE = lam((policy, claim) -> {
      Term flags = FLAGS.apply(policy, claim);
      return when(IN_FORCE.apply(policy, claim.get(Claim::occurred)).not())
          .then(make(Decline.class, "not in force"))
          .otherwise(when(COVERS.apply(policy.get(Policy::risk), claim.get(Claim::peril)).not())
              .then(make(Decline.class, text(claim.get(Claim::peril), " is not covered")))
              .otherwise(when(FRAUD_SCORE.apply(flags).ge(REFER_SCORE))
                  .then(make(Refer.class, flags))
                  .otherwise(make(Pay.class, PAYABLE.apply(policy, claim)))));
    });

    Term SETTLE = lam((policy, claim) -> match(DECIDE.apply(policy, claim))
        .on(Pay.class, paid -> claim.with(Claim::status, Status.SETTLED).with(Claim::amount, paid))
        .on(Decline.class, reason -> claim.with(Claim::status, Status.REJECTED))
        .otherwise(claim));

    Term LOSS_RATIO = lam((policies, claims) -> {
      Term written = policies.map(Policy::premium).sum();
      return when(written.eq(0))
          .then(none())
          .otherwise(some(INCURRED.apply(claims).call(BigDecimal::doubleValue).div(written.call(BigDecimal::doubleValue))));
    });

    Term COST_BY_PERIL = lam(claims -> Pricing.TOTALS_BY.apply(fn(Claim::peril), fn(Claim::amount),
        claims.filter((Claim c) -> c.status() == Status.SETTLED)));

    Term FAULT_RATE = lam(claims -> SHARE.apply(fn(Claim::atFault), claims));

    Term LARGEST_OPEN = lam((n, claims) -> TOP
        .apply(n, fn(Claim::amount), claims.filter((Claim c) -> c.status() == Status.OPEN))
        .map((Claim c) -> "#" + c.id() + " " + c.peril() + " " + c.amount()));

    Term MEAN_REPORT_DELAY = lam(claims -> {
      Term delays = claims.map((Claim c) -> ChronoUnit.DAYS.between(c.occurred(), c.reported()));
      return when(isNull(delays)).then(0).otherwise(delays.sum().times(1.0).div(delays.size()));
    });

    Term REPEAT_CLAIMANTS = lam((policies, claims, since) -> policies
        .filter(p -> CLAIMS_OF.apply(p, claims)
            .filter(c -> c.get(Claim::occurred).call(LocalDate::isAfter, since))
            .size().ge(2))
        .map(Policy::holder)
        .distinct()
        .sorted());

    Term DUE_FOR_RENEWAL = lam((today, days, policies) -> policies
        .filter((Policy p) -> p.cancelled().isEmpty())
        .filter(p -> IN_FORCE.apply(p, today)
            .and(p.get(Policy::end).le(today.call(LocalDate::plusDays, days))))
        .sortedBy(Policy::end)
        .map(Policy::number));
  }

  private static int checks;

  private static void check(String what, Object expected, Object actual) {
    boolean same = expected instanceof BigDecimal e && actual instanceof BigDecimal a ? e.compareTo(a) == 0
        : expected instanceof Double x && actual instanceof Double y ? Math.abs(x - y) < 1e-9
        : expected.equals(actual);
    if (!same) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
    checks++;
  }

  private static BigDecimal money(String s) { return new BigDecimal(s); }

  private static LocalDate date(String s) { return LocalDate.parse(s); }

  private static Policy policy(Risk risk, Optional<LocalDate> cancelled) {
    return new Policy("M1", "Ann", risk, date("2025-01-01"), date("2026-01-01"), money("730.00"), money("250"),
        Map.of(Peril.WINDSCREEN, money("300")), 3, false, cancelled);
  }

  static void run() {
    var pricing = TypedInsurer_Pricing.INSTANCE;
    var claims = TypedInsurer_Claims.INSTANCE;
    LocalDate today = date("2025-01-01");
    Driver ann = new Driver("Ann", date("1980-06-15"), date("2000-01-01"),
        List.of(new Conviction("SP30", 3, date("2023-03-01")), new Conviction("CU80", 6, date("2019-03-01"))));
    Driver ben = new Driver("Ben", date("2005-06-01"), date("2024-01-15"), List.of());
    Risk car = new Motor("AB12CDE", 25, 10_000, Cover.COMPREHENSIVE, List.of(ann, ben));
    Risk house = new Home("N1", money("250000"), 1900, true, 0.2);
    Policy live = policy(car, Optional.empty());
    Claim crash = new Claim(1, "M1", Peril.COLLISION, date("2025-05-01"), date("2025-05-03"),
        money("1850.50"), true, Status.OPEN, Optional.empty());
    Claim theft = new Claim(2, "M1", Peril.THEFT, date("2025-01-05"), date("2025-01-30"),
        money("6000"), false, Status.OPEN, Optional.empty());
    Claim glass = new Claim(3, "M1", Peril.WINDSCREEN, date("2025-08-01"), date("2025-08-02"),
        money("420"), true, Status.SETTLED, Optional.empty());
    Claim leak = new Claim(4, "M1", Peril.ESCAPE_OF_WATER, date("2025-09-01"), date("2025-09-03"),
        money("99"), false, Status.REJECTED, Optional.empty());
    List<Claim> all = List.of(crash, theft, glass, leak);

    check("driverScore", 1.15, pricing.driverScore(today, ann));
    check("riskScore car", 3.375, pricing.riskScore(today, car));
    check("riskScore house", 1.35, pricing.riskScore(today, house));
    check("basePremium", money("300"), pricing.basePremium(house));
    // 1518.75, less 759.38, less 75.94, less 20, plus 12% tax
    check("quote", money("743.04"), pricing.quote(today, car, 3, List.of(new MultiPolicy(2), new Flat(money("20")))));
    check("nextBonus", 1, pricing.nextBonus(live, all));
    Policy renewed = pricing.renew(live, List.of(), List.of()).orElseThrow();
    check("renew", money("680.40"), renewed.premium());
    check("renewalNotice", "Dear Ann, policy M1 renews on 2026-01-01 at 680.40 (down 49.60)",
        pricing.renewalNotice(live, renewed));
    // 184 of 365 days are unused
    check("refund", money("343"), pricing.refund(policy(car, Optional.of(date("2025-07-01"))), money("25")));
    check("refund cooling off", money("730"), pricing.refund(policy(car, Optional.of(date("2025-01-15"))), money("25")));
    check("instalments", List.of(new Pair<>(today, money("243.34")), new Pair<>(date("2025-02-01"), money("243.33")),
        new Pair<>(date("2025-03-01"), money("243.33"))), pricing.instalments(live, 3));

    check("payable", money("300"), claims.payable(live, glass));
    List<Flag> flags = List.of(new EarlyClaim(4), new LateReport(25), new NoPoliceReport(), new RoundAmount(money("6000")));
    check("flags", flags, claims.flags(live, theft));
    check("fraudScore", 100L, claims.fraudScore(flags));
    check("fraudScore part", 52L, claims.fraudScore(flags.subList(0, 2)));
    check("decide pay", new Pay(money("1600.50")), claims.decide(live, crash));
    check("decide refer", new Refer(flags), claims.decide(live, theft));
    check("decide decline", new Decline("ESCAPE_OF_WATER is not covered"), claims.decide(live, leak));
    check("settle", Status.SETTLED, claims.settle(live, crash).status());
    check("lossRatio", 8270.5 / 730, claims.lossRatio(List.of(live), all).orElseThrow());
    check("costByPeril", Map.of(Peril.WINDSCREEN, money("420")), claims.costByPeril(all));
    check("faultRate", 0.5, claims.faultRate(all));
    check("largestOpen", List.of("#2 THEFT 6000"), claims.largestOpen(1, all));
    check("meanReportDelay", 7.5, claims.meanReportDelay(all));
    check("repeatClaimants", List.of("Ann"), claims.repeatClaimants(List.of(live), all, date("2025-06-01")));
    check("dueForRenewal", List.of("M1"), claims.dueForRenewal(date("2025-12-10"), 30, List.of(live)));
  }
}
