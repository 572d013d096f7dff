// A first draft that a model wrote from the manual alone. One `0` has become `0L`.

import java.math.*;
import java.time.*;
import java.time.temporal.*;
public class Transit {
  public enum Mode { BUS, TRAM, METRO, FERRY }
  public enum Concession { ADULT, CHILD, STUDENT, SENIOR }

  public record Stop(String id, String name, int zone, double lat, double lon, boolean stepFree) {}
  public record Line(String code, Mode mode, List<Stop> stops) {}
  public record Timetable(Line line, LocalTime firstRun, LocalTime lastRun, int headwayMinutes, Set<DayOfWeek> days) {}
  public record Journey(String cardId, List<Leg> legs) {}
  public record Rider(String name, LocalDate born, Optional<LocalDate> studentUntil) {}
  public record Tariff(BigDecimal base, BigDecimal perZone, BigDecimal peakSurcharge, Map<Integer, BigDecimal> dailyCaps) {}
  public record Tap(String cardId, LocalDateTime at, int fromZone, int toZone) {}
  public record Arrival(String lineCode, String stopId, Instant scheduled, Optional<Instant> actual) {}
  public record Vehicle(String fleetNo, Mode mode, int seats, int standing, long odometerMetres) {}
  public record DoorCount(String stopId, int boarded, int alighted) {}

  public sealed interface Leg {}
  public record Ride(Line line, Stop from, Stop to, LocalDateTime departs, LocalDateTime arrives) implements Leg {}
  public record Walk(int metres) implements Leg {}

  public sealed interface Ticket {}
  public record Single(BigDecimal price) implements Ticket {}
  public record Carnet(BigDecimal price, int rides, int used) implements Ticket {}
  public record Season(BigDecimal price, LocalDate validFrom, LocalDate validTo) implements Ticket {}

  public sealed interface Decision {}
  public record Approved(BigDecimal amount) implements Decision {}
  public record Rejected(String reason) implements Decision {}

  /** The network, its timetables, journeys and fares. */
  @Typed
  public interface Planning {
    int MIN_TRANSFER_MINUTES = 3;
    double WALK_METRES_PER_MINUTE = 80.0;

    // Helpers

    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");

    Term CONSECUTIVE = term("fun xs -> zip xs (drop 1 xs)");

    Term TOTAL_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");

    Term MONEY = term("fun amount -> amount.setScale(2, RoundingMode.HALF_UP)");

    // Stops and lines

    Term DISTANCE_KM = term("""
        fun a b ->
          let dy = (b.lat - a.lat) * 111.2 in
          let dx = (b.lon - a.lon) * 111.2 * Math.cos (Math.toRadians ((a.lat + b.lat) / 2)) in
          Math.sqrt (dx * dx + dy * dy)
        """);

    Term LINE_LENGTH_KM = term("fun line -> CONSECUTIVE line.stops |> sumOn (fun (a, b) -> DISTANCE_KM a b)");

    Term INTERCHANGES = term("""
        fun lines -> lines
          |> flatMap (fun l -> map (fun s -> (s.name, l.code)) l.stops)
          |> groupBy fst
          |> mapValues (fun served -> served |> map snd |> distinct |> sort)
          |> entries
          |> filter (fun (_, codes) -> length codes > 1)
          |> toMap
        """);

    // Timetables

    Term DEPARTURES = term("""
        fun t ->
          let span = (Duration.between t.firstRun t.lastRun).toMinutes in
          range 0 (longToInt (span / t.headwayMinutes) + 1)
            |> map (fun i -> t.firstRun.plusMinutes (i * t.headwayMinutes))
        """);

    Term NEXT_DEPARTURE = term("""
        fun t (now : LocalDateTime) ->
          if t.days.contains now.getDayOfWeek
          then DEPARTURES t |> findFirst (fun d -> d >= now.toLocalTime)
          else None
        """);

    Term HEADWAYS = term("""
        fun (times : LocalTime list) ->
          times |> sort |> CONSECUTIVE |> map (fun (a, b) -> ChronoUnit.MINUTES.between(a, b))
        """);

    /** The mean wait of a passenger who turns up at random. */
    Term EXPECTED_WAIT = term("""
        fun times ->
          let gaps = HEADWAYS times in
          if null gaps then None
          else Some (sumOn (fun h -> h * h) gaps / (2.0 * sum gaps))
        """);

    // Journeys

    Term LEG_MINUTES = term("""
        function
          | Ride {departs, arrives} -> (Duration.between departs arrives).toMinutes
          | Walk metres -> Math.round (Math.ceil (metres / WALK_METRES_PER_MINUTE))
        """);

    Term TIGHT_TRANSFERS = term("""
        fun journey ->
          journey.legs
            |> filterMap (function Ride {from, departs, arrives} -> Some (from, departs, arrives) | Walk _ -> None)
            |> CONSECUTIVE
            |> filterMap (fun ((_, _, arrived), (stop, leaves, _)) ->
                 let slack = Duration.between(arrived, leaves).toMinutes() in
                 if slack < MIN_TRANSFER_MINUTES then Some $"{stop.name}: {slack} min" else None)
        """);

    Term ITINERARY = term("""
        fun journey ->
          let describe leg = match leg with
            | Ride line from to departs _ -> $"{departs.toLocalTime} {line.mode} {line.code} {from.name} to {to.name}"
            | Walk metres -> $"walk {metres} m"
          in
          $"{join "; " (map describe journey.legs)} ({sumOn LEG_MINUTES journey.legs} min)"
        """);

    // Fares

    Term CONCESSION_OF = term("""
        fun rider day ->
          let age = (Period.between rider.born day).getYears in
          if age < 16 then Concession.CHILD
          else if age >= 66 then Concession.SENIOR
          else match rider.studentUntil with
            | Some until when day <= until -> Concession.STUDENT
            | _ -> Concession.ADULT
        """);

    Term IS_PEAK = term("""
        fun (at : LocalDateTime) -> match at.getDayOfWeek with
          | SATURDAY | SUNDAY -> false
          | _ ->
            let time = at.toLocalTime in
            let within from until = time >= from && time < until in
            within (LocalTime.of 6 30) (LocalTime.of 9 30) || within (LocalTime.of 16 0) (LocalTime.of 19 0)
        """);

    Term FARE = term("""
        fun tariff concession tap ->
          let zones = CLAMP 0 5 (abs (tap.toZone - tap.fromZone)) in
          let full = tariff.base + tariff.perZone * zones + (if IS_PEAK tap.at then tariff.peakSurcharge else 0) in
          let share = match concession with
            | ADULT -> 1
            | STUDENT -> 0.7
            | CHILD -> 0.5
            | SENIOR -> if IS_PEAK tap.at then 0.5 else 0
          in
          MONEY (full * share)
        """);

    Term DAILY_CHARGES = term("""
        fun tariff concession taps ->
          taps
            |> groupBy (fun tap -> tap.at.toLocalDate)
            |> mapValues (fun day ->
                 let spent = sumOn (FARE tariff concession) day in
                 let outermost = (day |> map (fun tap -> max tap.fromZone tap.toZone) |> maximum).orElse 1 in
                 match get outermost tariff.dailyCaps with
                   | Some cap -> min spent cap
                   | None -> spent)
        """);

    Term REVENUE_BY_MONTH = term("""
        fun tariff taps -> TOTAL_BY (fun tap -> YearMonth.from tap.at) (FARE tariff Concession.ADULT) taps
        """);

    Term UNUSED_VALUE = term("""
        fun today ticket -> match ticket with
          | Single _ -> BigDecimal.ZERO
          | Carnet price rides used ->
              (price * (rides - used)).divide(BigDecimal.valueOf rides, 2, RoundingMode.DOWN)
          | Season price validFrom validTo ->
              let days = ChronoUnit.DAYS.between(validFrom, validTo) + 1 in
              let left = CLAMP 0 days (ChronoUnit.DAYS.between(today, validTo)) in
              (price * left).divide(BigDecimal.valueOf days, 2, RoundingMode.DOWN)
        """);
  }

  /** Punctuality, refunds and loads. */
  @Typed
  public interface Operations {
    long LATE_SECONDS = 180;
    long EARLY_SECONDS = -60;
    BigDecimal ADMIN_FEE = new BigDecimal("5.00");

    // Helpers

    Term PERCENT_WHERE = lam((test, xs) -> when(isNull(xs))
        .then(0.0)
        .otherwise(Prelude.COUNT.apply(test, xs).times(100.0).div(xs.size())));

    Term MEAN_OF = lam((value, xs) -> when(isNull(xs))
        .then(none())
        .otherwise(some(xs.map(value).fold(0.0, (total, x) -> total.plus(x)).div(xs.size()))));

    Term TOP = lam((n, key, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(key))));

    // Stops

    Term STEP_FREE_STOPS = lam(line -> line.get(Line::stops)
        .filter(Stop::stepFree)
        .map((Stop s) -> s.name() + " (zone " + s.zone() + ")")
        .sorted());

    Term LINES_AT = lam((stopId, lines) -> lines
        .filter(line -> line.get(Line::stops).anyMatch(stop -> stop.get(Stop::id).eq(stopId)))
        .map(Line::code));

    // Delays

    Term DELAY_SECONDS = lam(arrival -> arrival.get(Arrival::actual)
        .map(actual -> call(Duration.class, "between", arrival.get(Arrival::scheduled), actual).call(Duration::getSeconds)));

    Term IS_ON_TIME = lam(arrival -> match(DELAY_SECONDS.apply(arrival))
        .onSome(delay -> delay.ge(EARLY_SECONDS).and(delay.le(LATE_SECONDS)))
        .onNone(false)
        .end());

    Term PUNCTUALITY_BY_LINE = lam(arrivals ->
        Prelude.MAP_VALUES.apply(PERCENT_WHERE.apply(IS_ON_TIME), arrivals.groupBy(Arrival::lineCode)));

    Term MEAN_DELAY_MINUTES = lam(arrivals ->
        MEAN_OF.apply(lam(seconds -> seconds.div(60.0)), Prelude.FILTER_MAP.apply(DELAY_SECONDS, arrivals)));

    Term CANCELLATIONS_BY_DAY = lam(arrivals -> Prelude.MAP_VALUES.apply(
        lam(day -> day.size()),
        arrivals
            .filter((Arrival a) -> a.actual().isEmpty())
            .groupBy((Arrival a) -> a.scheduled().atZone(ZoneOffset.UTC).toLocalDate())));

    Term WORST_STOPS = lam((n, arrivals) -> {
      Term lost = Planning.TOTAL_BY.apply(
          fn(Arrival::stopId), lam(a -> Prelude.MAX.apply(0, DELAY_SECONDS.apply(a).orElse(0))), arrivals);
      return TOP.apply(n, lam(entry -> snd(entry)), Prelude.ENTRIES.apply(lost))
          .map(entry -> text(fst(entry), ": ", snd(entry).div(60), " min"));
    });

    // Refunds

    Term DELAY_REPAY = lam((fare, delay) -> {
      Term minutes = delay.call(Duration::toMinutes);
      Term share = when(minutes.ge(60)).then(1.0).otherwise(when(minutes.ge(30)).then(0.5).otherwise(0.25));
      return when(minutes.lt(15))
          .then(make(Rejected.class, text("only ", minutes, " minutes late")))
          .otherwise(make(Approved.class, Planning.MONEY.apply(fare.times(share))));
    });

    Term SURRENDER = lam((today, ticket) -> match(ticket)
        .on(Single.class, price -> make(Rejected.class, "singles are not refundable"))
        .otherwise(other -> let(Planning.UNUSED_VALUE.apply(today, other).minus(ADMIN_FEE), net ->
            when(net.gt(0))
                .then(make(Approved.class, net))
                .otherwise(make(Rejected.class, "nothing left after the fee")))));

    Term TOTAL_REFUNDED = lam(decisions -> decisions
        .map(decision -> match(decision)
            .on(Approved.class, amount -> amount)
            .on(Rejected.class, reason -> lit(0))
            .end())
        .sum());

    // Vehicles and loads

    Term CAPACITY = fn((Vehicle v) -> v.mode() == Mode.FERRY ? v.seats() : v.seats() + v.standing());

    /** The number on board after each stop. */
    Term LOAD_PROFILE = rec(profile -> lam((onBoard, counts) -> match(counts)
        .onNil(nil())
        .onCons((count, rest) -> {
          Term load = onBoard.plus(count.get(DoorCount::boarded)).minus(count.get(DoorCount::alighted));
          return cons(pair(count.get(DoorCount::stopId), load), profile.apply(load, rest));
        })
        .end()));

    Term PEAK_LOAD_FACTOR = lam((vehicle, counts) ->
        Prelude.MAXIMUM.apply(LOAD_PROFILE.apply(0, counts).map(p -> snd(p)))
            .map(peak -> peak.times(1.0).div(CAPACITY.apply(vehicle)))
            .orElse(0.0));

    Term CROWDING_LABEL = lam((vehicle, counts) -> {
      Term factor = Planning.CLAMP.apply(0, 1.5, PEAK_LOAD_FACTOR.apply(vehicle, counts));
      Term level = when(factor.gt(0.9)).then("full").otherwise(when(factor.gt(0.5)).then("busy").otherwise("quiet"));
      return text(vehicle.get(Vehicle::fleetNo), ": ", level, " (", call(Math.class, "round", factor.times(100)), "%)");
    });

    Term FLEET_KM_BY_MODE = lam(fleet ->
        Planning.TOTAL_BY.apply(fn(Vehicle::mode), fn((Vehicle v) -> v.odometerMetres() / 1000.0), fleet));

    Term DUE_FOR_SERVICE = lam((lastServiceMetres, fleet) -> fleet
        .filter(v -> v.get(Vehicle::odometerMetres)
            .minus(Prelude.GET.apply(v.get(Vehicle::fleetNo), lastServiceMetres).orElse(0L))
            .gt(20_000_000))
        .sortedBy((Vehicle v) -> -v.odometerMetres())
        .map(Vehicle::fleetNo));
  }

  static int checks;

  static void check(String what, Object expected, Object actual) {
    boolean same = expected instanceof Double e && actual instanceof Double a
        ? Math.abs(e - a) < 1e-9 : expected.equals(actual);
    if (!same) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
    checks++;
  }

  static BigDecimal bd(String s) { return new BigDecimal(s); }

  static void run() {
    var p = TypedTransit_Planning.INSTANCE;
    var o = TypedTransit_Operations.INSTANCE;
    Stop a = new Stop("A", "Harbour", 1, 60.0, 10.0, true);
    Stop b = new Stop("B", "Central", 1, 60.1, 10.0, false);
    Stop c = new Stop("C", "Airport", 3, 60.3, 10.0, true);
    Line tram = new Line("T1", Mode.TRAM, List.of(a, b));
    Line metro = new Line("M2", Mode.METRO, List.of(b, c));
    Line bus = new Line("B3", Mode.BUS, List.of(a, b, c));
    LocalDate monday = LocalDate.of(2024, 3, 4);

    check("length", 33.36, p.lineLengthKm(bus));
    check("interchanges", Map.of("Central", List.of("M2", "T1")), p.interchanges(List.of(tram, metro)));
    check("step free", List.of("Airport (zone 3)", "Harbour (zone 1)"), o.stepFreeStops(bus));
    Timetable t = new Timetable(tram, LocalTime.of(6, 0), LocalTime.of(7, 0), 25, Set.of(DayOfWeek.MONDAY));
    check("next", Optional.of(LocalTime.of(6, 50)), p.nextDeparture(t, monday.atTime(6, 26)));
    check("no service", Optional.empty(), p.nextDeparture(t, monday.plusDays(1).atTime(6, 26)));
    check("wait", 500.0 / 60,
        p.expectedWait(List.of(LocalTime.of(6, 30), LocalTime.of(6, 0), LocalTime.of(6, 10))).get());

    Journey j = new Journey("card", List.of(
        new Ride(tram, a, b, monday.atTime(8, 0), monday.atTime(8, 10)),
        new Walk(100),
        new Ride(metro, b, c, monday.atTime(8, 12), monday.atTime(8, 40))));
    check("tight", List.of("Central: 2 min"), p.tightTransfers(j));
    check("itinerary", "08:00 TRAM T1 Harbour to Central; walk 100 m; 08:12 METRO M2 Central to Airport (40 min)",
        p.itinerary(j));

    check("student", Concession.STUDENT,
        p.concessionOf(new Rider("Ann", LocalDate.of(2003, 5, 1), Optional.of(monday)), monday));
    Tariff tariff = new Tariff(bd("2.00"), bd("0.75"), bd("0.50"), Map.of(1, bd("6.00"), 3, bd("9.00")));
    Tap out = new Tap("card", monday.atTime(8, 0), 1, 3);
    check("student fare", bd("2.80"), p.fare(tariff, Concession.STUDENT, out));
    check("child fare", bd("1.38"), p.fare(tariff, Concession.CHILD, new Tap("card", monday.atTime(12, 0), 2, 1)));
    List<Tap> taps = List.of(out, new Tap("card", monday.atTime(12, 0), 1, 1),
        new Tap("card", monday.atTime(17, 0), 3, 1), new Tap("card", monday.plusDays(1).atTime(12, 0), 1, 1));
    check("caps", Map.of(monday, bd("9.00"), monday.plusDays(1), bd("2.00")),
        p.dailyCharges(tariff, Concession.ADULT, taps));
    check("revenue", Map.of(YearMonth.of(2024, 3), bd("12.00")), p.revenueByMonth(tariff, taps));

    Instant due = Instant.parse("2024-03-04T08:00:00Z");
    List<Arrival> arrivals = List.of(
        new Arrival("T1", "A", due, Optional.of(due.plusSeconds(60))),
        new Arrival("T1", "B", due, Optional.of(due.plusSeconds(400))),
        new Arrival("T1", "A", due, Optional.empty()),
        new Arrival("M2", "C", due, Optional.of(due.minusSeconds(30))));
    check("punctuality T1", 100.0 / 3, o.punctualityByLine(arrivals).get("T1"));
    check("punctuality M2", 100.0, o.punctualityByLine(arrivals).get("M2"));
    check("mean delay", 430.0 / 180, o.meanDelayMinutes(arrivals).get());
    check("cancelled", Map.of(monday, 1), o.cancellationsByDay(arrivals));
    check("worst", List.of("B: 6 min", "A: 1 min"), o.worstStops(2, arrivals));

    Decision repay = o.delayRepay(bd("4.50"), Duration.ofMinutes(20));
    Decision refused = o.delayRepay(bd("4.50"), Duration.ofMinutes(14));
    Decision season = o.surrender(LocalDate.of(2024, 3, 20),
        new Season(bd("100.00"), LocalDate.of(2024, 3, 1), LocalDate.of(2024, 3, 30)));
    check("repay", new Approved(bd("1.13")), repay);
    check("refused", new Rejected("only 14 minutes late"), refused);
    check("season", new Approved(bd("28.33")), season);
    check("refunded", bd("29.46"), o.totalRefunded(List.of(repay, refused, season)));

    Vehicle v = new Vehicle("V1", Mode.BUS, 30, 50, 3_000_000_500L);
    Vehicle f = new Vehicle("F1", Mode.FERRY, 200, 50, 25_000_000L);
    Vehicle w = new Vehicle("V2", Mode.BUS, 30, 50, 40_000_000L);
    List<DoorCount> counts = List.of(new DoorCount("A", 40, 0), new DoorCount("B", 30, 10), new DoorCount("C", 0, 60));
    check("crowding", "V1: busy (75%)", o.crowdingLabel(v, counts));
    check("fleet km", Map.of(Mode.BUS, 3_040_000.5, Mode.FERRY, 25_000.0), o.fleetKmByMode(List.of(v, f, w)));
    check("service", List.of("V2", "F1"), o.dueForService(Map.of("V1", 2_990_000_000L), List.of(v, f, w)));
  }
}
