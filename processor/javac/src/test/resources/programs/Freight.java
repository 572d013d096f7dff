// A first draft that a model wrote from the manual alone, mended as its errors advised.

import java.math.*;
import java.time.*;
import java.time.temporal.*;

public class Freight {
  public enum Zone { DOMESTIC, EU, OVERSEAS }

  public enum Mode { ROAD, RAIL, SEA, AIR }

  public record Dimensions(int lengthCm, int widthCm, int heightCm) {}

  public record Parcel(String id, long grams, Dimensions size, BigDecimal value, String hsCode, boolean hazardous) {}

  public record Tariff(BigDecimal base, BigDecimal perKg, BigDecimal minimum) {}

  public record Leg(String from, String to, Mode mode, double km, Duration transit) {}

  public record Route(String carrier, List<Leg> legs) {}

  public record Shipment(
      String ref, Zone zone, List<Parcel> parcels, Route route, LocalDate shipped, Optional<LocalDate> promised) {}

  public record Quote(String ref, BigDecimal freight, BigDecimal surcharges, BigDecimal duty) {}

  public sealed interface Surcharge {}
  public record Fuel(BigDecimal percent) implements Surcharge {}
  public record Flat(String label, BigDecimal amount) implements Surcharge {}
  public record PerParcel(BigDecimal amount) implements Surcharge {}
  public record Capped(Surcharge inner, BigDecimal cap) implements Surcharge {}

  public sealed interface Status {}
  public record PickedUp() implements Status {}
  public record InTransit(String hub) implements Status {}
  public record Held(String reason, int days) implements Status {}
  public record Delivered(String signedBy) implements Status {}

  public record Event(String parcelId, Instant at, Status status) {}

  /** Weights, tariffs and duty, as text. */
  @Typed
  public interface Pricing {
    BigDecimal DE_MINIMIS = new BigDecimal("150.00");
    int VOLUMETRIC_DIVISOR = 5000;

    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");

    Term LOOKUP_OR = term("fun fallback key table -> (get key table).orElse fallback");

    Term TOTALS_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");

    Term MONEY = term("fun amount -> amount.setScale(2, RoundingMode.HALF_UP)");

    Term PERCENT_OF = term("fun percent amount -> MONEY ((amount * percent).movePointLeft 2)");

    Term VOLUME_CM3 = term("fun d -> intToLong d.lengthCm * d.widthCm * d.heightCm");

    Term CHARGEABLE_KG = term("""
        fun p ->
          let actual = p.grams / 1000.0 in
          let volumetric = longToDouble (VOLUME_CM3 p.size) / VOLUMETRIC_DIVISOR in
          Math.ceil (max actual volumetric * 2) / 2
        """);

    Term OVERSIZE = term("""
        fun p ->
          let d = p.size in
          d.lengthCm > 175 || d.lengthCm + 2 * (d.widthCm + d.heightCm) > 300 || p.grams > 31500
        """);

    Term FREIGHT_CHARGE = term("""
        fun tariff parcels ->
          let kg = sumOn CHARGEABLE_KG parcels in
          MONEY (max tariff.minimum (tariff.base + tariff.perKg * BigDecimal.valueOf kg))
        """);

    Term DUTY_RATE = term("""
        fun rates p ->
          match get p.hsCode rates with
          | Some rate -> rate
          | None -> LOOKUP_OR BigDecimal.ZERO (p.hsCode.substring 0 2) rates
        """);

    Term DUTY = term("""
        fun rates s ->
          if s.zone != Zone.OVERSEAS || sumOn (fun p -> p.value) s.parcels <= DE_MINIMIS then 0
          else s.parcels |> sumOn (fun p -> PERCENT_OF (DUTY_RATE rates p) p.value)
        """);

    Term SURCHARGE = term("""
        fun freight pieces surcharge -> match surcharge with
          | Fuel percent -> PERCENT_OF percent freight
          | Flat {amount} -> amount
          | PerParcel amount -> amount * pieces
          | Capped inner cap -> min cap (SURCHARGE freight pieces inner)
        """);

    Term INSURANCE = term("fun p -> MONEY (CLAMP 2.50 250 (p.value * 0.015))");

    Term QUOTE = term("""
        fun tariffs rates extras s ->
          let* tariff = get s.zone tariffs in
          let freight = FREIGHT_CHARGE tariff s.parcels in
          let added = sumOn (SURCHARGE freight (length s.parcels)) extras in
          Some (Quote s.ref freight added (DUTY rates s))
        """);

    Term QUOTE_TOTAL = term("fun q -> q.freight + q.surcharges + q.duty");

    Term VALUE_BY_CHAPTER = term("TOTALS_BY (fun p -> p.hsCode.substring 0 2) (fun p -> p.value)");

    Term VALIDATE = term("""
        fun s ->
          if null s.parcels then inl $"{s.ref}: no parcels"
          else match findFirst (fun p -> p.hazardous) s.parcels with
            | Some p when any (fun leg -> leg.mode == Mode.AIR) s.route.legs -> inl $"{s.ref}: {p.id} may not fly"
            | _ -> inr s
        """);

    Term ADD_WORKING_DAYS = term("""
        fun day n ->
          if n <= 0 then day
          else
            let next = day.plusDays 1 in
            match next.getDayOfWeek with
            | SATURDAY | SUNDAY -> ADD_WORKING_DAYS next n
            | _ -> ADD_WORKING_DAYS next (n - 1)
        """);

    Term STORAGE_FEE = term("""
        fun arrived collected ->
          let days = ChronoUnit.DAYS.between(arrived, collected) in
          BigDecimal.new "12.50" * CLAMP 0 30 (days - 3)
        """);

    Term RAISE_TARIFFS = term("""
        fun percent tariffs ->
          tariffs |> mapValues (fun t -> {t with perKg = t.perKg + PERCENT_OF percent t.perKg})
        """);
  }

  /** Routes and tracking, fluently. */
  @Typed
  public interface Operations {
    Term AVERAGE_OF = lam((measure, xs) -> when(isNull(xs))
        .then(0.0)
        .otherwise(xs.map(measure).sum().div(xs.size())));

    Term TOP = lam((n, key, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(key))));

    Term DISTANCE = lam(route -> route.get(Route::legs).map(Leg::km).sum());

    Term CO2_FACTOR = lam(mode -> match(mode)
        .on(Mode.ROAD, 0.105)
        .on(Mode.RAIL, 0.028)
        .on(Mode.SEA, 0.015)
        .on(Mode.AIR, 0.6)
        .end());

    Term GROSS_GRAMS = lam(s -> s.get(Shipment::parcels).map(Parcel::grams).sum());

    Term EMISSIONS = lam(s -> {
      Term tonnes = GROSS_GRAMS.apply(s).div(1_000_000.0);
      return s.get(Shipment::route).get(Route::legs)
          .map(leg -> leg.get(Leg::km).times(CO2_FACTOR.apply(leg.get(Leg::mode))).times(tonnes))
          .sum();
    });

    Term TRANSIT_TIME = lam(route -> {
      Term legs = route.get(Route::legs);
      Term moving = legs.map(Leg::transit).fold(Duration.ZERO, (total, d) -> total.call("plus", d));
      return moving.call(Duration::plusHours, Prelude.MAX.apply(0, legs.size().minus(1)).times(6));
    });

    Term ETA = lam(s -> {
      Term hours = TRANSIT_TIME.apply(s.get(Shipment::route)).call(Duration::toHours);
      return Pricing.ADD_WORKING_DAYS.apply(s.get(Shipment::shipped), hours.plus(23).div(24));
    });

    Term IS_LATE = lam(s -> s.get(Shipment::promised).map(day -> ETA.apply(s).gt(day)).orElse(false));

    Term CONNECTED = lam(route -> {
      Term legs = route.get(Route::legs);
      return Prelude.ZIP.apply(legs, Prelude.DROP.apply(1, legs))
          .allMatch(two -> fst(two).get(Leg::to).eq(snd(two).get(Leg::from)));
    });

    Term FASTEST = lam(routes -> Prelude.MIN_ON.apply(TRANSIT_TIME, routes
        .filter((Route r) -> !r.legs().isEmpty())
        .filter(CONNECTED)));

    Term KM_BY_MODE = lam(route -> Pricing.TOTALS_BY.apply(fn(Leg::mode), fn(Leg::km), route.get(Route::legs)));

    Term HEAVIEST_IDS = lam((n, s) -> TOP.apply(n, fn(Parcel::grams), s.get(Shipment::parcels)).map(Parcel::id));

    Term MEAN_KG = lam(parcels -> AVERAGE_OF.apply(fn((Parcel p) -> p.grams() / 1000.0), parcels));

    Term DESCRIBE = lam(status -> match(status)
        .on(PickedUp.class, "picked up")
        .on(InTransit.class, hub -> text("in transit at ", hub))
        .on(Held.class, (reason, days) -> text("held for ", days, " days: ", reason))
        .on(Delivered.class, name -> text("signed for by ", name))
        .end());

    Term LATEST_STATUS = lam((id, events) -> Prelude.MAX_ON
        .apply(fn(Event::at), events.filter(e -> e.get(Event::parcelId).eq(id)))
        .map(Event::status)
        .map(DESCRIBE)
        .orElse("unknown"));

    Term DAYS_HELD = lam(events -> events
        .map(e -> match(e.get(Event::status)).on(Held.class, (reason, days) -> days).otherwise(0))
        .sum());

    Term HOURS_TO_DELIVER = lam(events -> {
      Term ordered = events.sortedBy(Event::at);
      Term delivery = ordered.findFirst(e -> match(e.get(Event::status))
          .on(Delivered.class, name -> lit(true))
          .otherwise(false));
      return Prelude.FIRST.apply(ordered).flatMap(start -> delivery.map(end ->
          call(Duration.class, "between", start.get(Event::at), end.get(Event::at)).call(Duration::toHours)));
    });

    Term DANGEROUS_GOODS_FEE = lam(s -> s.get(Shipment::parcels)
        .filter((Parcel p) -> p.hazardous() && p.grams() > 500)
        .map((Parcel p) -> p.value().multiply(new BigDecimal("0.02")).add(BigDecimal.TEN))
        .map(Pricing.MONEY)
        .sum());

    Term POSTPONE = lam((days, s) -> s
        .with(Shipment::shipped, s.get(Shipment::shipped).call(LocalDate::plusDays, days))
        .with(Shipment::promised, s.get(Shipment::promised).map(day -> day.call(LocalDate::plusDays, days))));
  }

  static void check(String what, Object expected, Object actual) {
    boolean same = expected instanceof Double e && actual instanceof Double a
        ? Math.abs(e - a) < 1e-9
        : expected.equals(actual);
    if (!same) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
  }

  static BigDecimal dec(String digits) {
    return new BigDecimal(digits);
  }

  static void run() {
    var pricing = TypedFreight_Pricing.INSTANCE;
    var ops = TypedFreight_Operations.INSTANCE;
    var shirts = new Parcel("P1", 2300, new Dimensions(40, 30, 20), dec("200.00"), "610910", false);
    var cells = new Parcel("P2", 12200, new Dimensions(30, 20, 10), dec("99.99"), "850760", true);
    var parcels = List.of(shirts, cells);
    var route = new Route("Acme", List.of(
        new Leg("HAM", "FRA", Mode.ROAD, 500, Duration.ofHours(8)),
        new Leg("FRA", "JFK", Mode.AIR, 6200, Duration.ofHours(9)),
        new Leg("JFK", "BOS", Mode.ROAD, 300, Duration.ofHours(5))));
    var bySea = new Route("Slow", List.of(new Leg("HAM", "BOS", Mode.SEA, 6500, Duration.ofDays(12))));
    var friday = LocalDate.of(2024, 3, 1);
    var s = new Shipment("S1", Zone.OVERSEAS, parcels, route, friday, Optional.of(LocalDate.of(2024, 3, 4)));
    var tariffs = Map.of(Zone.OVERSEAS, new Tariff(dec("10.00"), dec("2.35"), dec("25.00")));
    var rates = Map.of("610910", dec("12"), "85", dec("2.7"));
    List<Surcharge> extras = List.of(
        new Fuel(dec("15")), new Flat("documents", dec("5.00")), new Capped(new PerParcel(dec("3.00")), dec("4.50")));
    var events = List.of(
        new Event("P1", Instant.parse("2024-03-05T14:30:00Z"), new Delivered("Ann")),
        new Event("P1", Instant.parse("2024-03-01T09:00:00Z"), new PickedUp()),
        new Event("P1", Instant.parse("2024-03-02T09:00:00Z"), new Held("customs", 2)));

    check("chargeableKg by volume", 5.0, pricing.chargeableKg(shirts));
    check("chargeableKg by weight", 12.5, pricing.chargeableKg(cells));
    check("freightCharge", dec("51.13"), pricing.freightCharge(tariffs.get(Zone.OVERSEAS), parcels));
    check("duty", dec("26.70"), pricing.duty(rates, s));
    var quote = pricing.quote(tariffs, rates, extras, s).orElseThrow();
    check("quote", new Quote("S1", dec("51.13"), dec("17.17"), dec("26.70")), quote);
    check("quoteTotal", dec("95.00"), pricing.quoteTotal(quote));
    check("insurance", dec("2.50"), pricing.insurance(cells));
    check("valueByChapter", Map.of("61", dec("200.00"), "85", dec("99.99")), pricing.valueByChapter(parcels));
    check("storageFee", dec("87.50"), pricing.storageFee(friday, LocalDate.of(2024, 3, 11)));
    check("raiseTariffs", dec("2.59"), pricing.raiseTariffs(dec("10"), tariffs).get(Zone.OVERSEAS).perKg());
    check("emissions", 55.158, ops.emissions(s));
    check("transitTime", Duration.ofHours(34), ops.transitTime(route));
    check("eta", LocalDate.of(2024, 3, 5), ops.eta(s));
    check("isLate", true, ops.isLate(s));
    check("fastest", Optional.of(route), ops.fastest(List.of(bySea, route)));
    check("kmByMode", Map.of(Mode.ROAD, 800.0, Mode.AIR, 6200.0), ops.kmByMode(route));
    check("heaviestIds", List.of("P2"), ops.heaviestIds(1, s));
    check("meanKg", 7.25, ops.meanKg(parcels));
    check("latestStatus", "signed for by Ann", ops.latestStatus("P1", events));
    check("hoursToDeliver", Optional.of(101L), ops.hoursToDeliver(events));
    check("dangerousGoodsFee", dec("12.00"), ops.dangerousGoodsFee(s));
  }
}
