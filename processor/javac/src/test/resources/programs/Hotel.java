// A first draft that a model wrote from the manual alone, mended as its errors advised.

import java.math.*;
import java.time.*;
import java.time.temporal.ChronoUnit;

public class Hotel {
  public enum Kind { SINGLE, DOUBLE, SUITE }
  public enum Tier { BASIC, SILVER, GOLD }
  public enum State { CLEAN, DIRTY, OUT_OF_ORDER }
  public record Room(int number, int floor, Kind kind, int beds, State state) {}
  public record Guest(String name, String email, Tier tier, int points) {}
  public record Stay(Guest guest, Room room, LocalDate arrival, LocalDate departure, int adults) {}
  public record Season(String name, LocalDate from, LocalDate until, BigDecimal factor) {}
  public sealed interface Charge {}
  public record Lodging(int nights, BigDecimal rate) implements Charge {}
  public record Minibar(String item, int qty, BigDecimal price) implements Charge {}
  public record Deal(List<Charge> parts, int percentOff) implements Charge {}
  public sealed interface Task {}
  public record Turnover(Room room) implements Task {}
  public record Refresh(Room room, boolean linen) implements Task {}
  public record Repair(Room room, String fault, Duration estimate) implements Task {}
  public sealed interface Event {}
  public record Earned(int amount, LocalDate on) implements Event {}
  public record Redeemed(int amount) implements Event {}
  public record Expired() implements Event {}

  @Typed
  public interface Desk {
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");
    Term TOTALS_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");
    Term WITHIN = term("fun lo hi x -> lo <= x && x < hi");
    Term NIGHTS = term("fun stay -> longToInt (ChronoUnit.DAYS.between(stay.arrival, stay.departure))");
    Term DATES = term("fun stay -> range 0 (NIGHTS stay) |> map (fun i -> stay.arrival.plusDays i)");
    Term BASE_RATE = term("""
        fun room -> match room.kind with
          | SINGLE -> BigDecimal.new "80.00"
          | DOUBLE -> 120.00
          | SUITE -> 300.00
        """);
    Term SEASON_OF = term("fun seasons day -> findFirst (fun s -> WITHIN s.from s.until day) seasons");
    Term RATE_ON = term("""
        fun seasons room day ->
          let factor = (SEASON_OF seasons day).map(fun s -> s.factor).orElse(BigDecimal.ONE) in
          let weekend = match day.getDayOfWeek with FRIDAY | SATURDAY -> 15 | _ -> 0 in
          (BASE_RATE room * factor + weekend).setScale(2, RoundingMode.HALF_UP)
        """);
    Term QUOTE = term("fun seasons stay -> DATES stay |> sumOn (RATE_ON seasons stay.room)");
    Term OVERLAPS = term("fun a b -> a.room.number == b.room.number && a.arrival < b.departure && b.arrival < a.departure");
    Term FREE_ROOMS = term("""
        fun rooms stays day -> rooms |> filter (fun r ->
          r.state != State.OUT_OF_ORDER &&
          not (any (fun s -> s.room == r && WITHIN s.arrival s.departure day) stays))
        """);
    Term BOOK = term("""
        fun stays stay ->
          if NIGHTS stay < 1 then inl "no nights"
          else if stay.adults > stay.room.beds then inl $"room {stay.room.number} sleeps {stay.room.beds}"
          else if any (OVERLAPS stay) stays then inl "taken"
          else inr (stay :: stays)
        """);
    Term BOOK_ALL = term("""
        fun stays wanted -> match wanted with
          | [] -> inr stays
          | s :: rest -> let* more = BOOK stays s in BOOK_ALL more rest
        """);
    Term AMOUNT = term("""
        function
          | Lodging nights rate -> rate * nights
          | Minibar {qty, price} -> qty * price
          | Deal parts off -> (sumOn AMOUNT parts * (100 - off)).divide(100, 2, RoundingMode.HALF_UP)
        """);
    Term OCCUPANCY = term("""
        fun rooms stays day ->
          let taken = count (fun s -> WITHIN s.arrival s.departure day) stays in
          CLAMP 0.0 100.0 (100.0 * taken / length rooms)
        """);
    Term REVENUE_BY_KIND = term("fun seasons stays -> TOTALS_BY (fun s -> s.room.kind) (QUOTE seasons) stays");
    Term NIGHTS_BY_GUEST = term("fun stays -> TOTALS_BY (fun s -> s.guest.name) NIGHTS stays");
    Term EXTEND = term("fun stay n -> {stay with departure = stay.departure.plusDays (CLAMP 1 14 n)}");
    Term CANCEL_FEE = term("""
        fun seasons stay (today : LocalDate) ->
          let days = today.until(stay.arrival, ChronoUnit.DAYS) in
          if days >= 7 || stay.guest.tier == Tier.GOLD then 0
          else if days >= 2 then QUOTE seasons stay * 0.5
          else QUOTE seasons stay
        """);
    Term CONFIRMATION = term("""
        fun stay ->
          let contact = (Optional.ofNullable stay.guest.email).orElse "no email" in
          $"{stay.guest.name.toUpperCase} ({contact}): room {stay.room.number}, {NIGHTS stay} nights"
        """);
  }

  @Typed
  public interface House {
    Term TOP = lam((n, key, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(key))));
    Term COUNT_BY = lam((key, xs) -> Prelude.MAP_VALUES.apply(lam(g -> g.size()), xs.groupBy(key)));
    Term CHUNKS = rec(chunks -> lam((n, xs) -> when(isNull(xs)).then(nil())
        .otherwise(cons(Prelude.TAKE.apply(n, xs), chunks.apply(n, Prelude.DROP.apply(n, xs))))));
    Term ROOM_OF = lam(task -> match(task)
        .on(Turnover.class, room -> room)
        .on(Refresh.class, (room, linen) -> room)
        .on(Repair.class, (room, fault, estimate) -> room)
        .end());
    Term MINUTES = lam(task -> match(task)
        .on(Turnover.class, room -> room.get(Room::beds).times(10).plus(20).select("longValue"))
        .on(Refresh.class, (room, linen) -> when(linen).then(20).otherwise(10))
        .on(Repair.class, (room, fault, estimate) -> estimate.call(Duration::toMinutes))
        .end());
    Term DIRTY_ROOMS = lam(rooms -> rooms.filter((Room r) -> r.state() == State.DIRTY).sortedBy(Room::number));
    Term MARK_CLEAN = lam(room -> room.with(Room::state, State.CLEAN));
    Term TASKS_FOR = lam((stays, day) -> stays
        .filter(s -> s.get(Stay::arrival).lt(day).and(day.le(s.get(Stay::departure))))
        .map(s -> when(s.get(Stay::departure).eq(day))
            .then(make(Turnover.class, s.get(Stay::room)))
            .otherwise(make(Refresh.class, s.get(Stay::room), day.call(LocalDate::getDayOfMonth).mod(3).eq(0)))));
    Term WORKLOAD = lam(tasks -> Desk.TOTALS_BY.apply(lam(t -> ROOM_OF.apply(t).get(Room::floor)), MINUTES, tasks));
    Term STAFF_NEEDED = lam(tasks -> tasks.map(MINUTES).sum().plus(419).div(420));
    Term ROUNDS = lam(rooms -> CHUNKS.apply(12, DIRTY_ROOMS.apply(rooms).map(Room::number)));
    Term STATE_COUNTS = lam(rooms -> COUNT_BY.apply(fn(Room::state), rooms));
    Term MULTIPLIER = lam(tier -> match(tier).on(Tier.BASIC, 1).on(Tier.SILVER, 1.25).on(Tier.GOLD, 1.5).end());
    Term POINTS_FOR = lam((guest, bill) -> call(Math.class, "round",
        bill.call(BigDecimal::doubleValue).times(MULTIPLIER.apply(guest.get(Guest::tier)))));
    Term TIER_FOR = lam(points -> when(points.ge(5000)).then(Tier.GOLD)
        .otherwise(when(points.ge(1000)).then(Tier.SILVER).otherwise(Tier.BASIC)));
    Term CREDIT = lam((guest, bill) -> {
      Term total = guest.get(Guest::points).plus(POINTS_FOR.apply(guest, bill));
      return guest.with(Guest::points, total.select("intValue")).with(Guest::tier, TIER_FOR.apply(total));
    });
    Term BALANCE = lam(events -> events.fold(0, (sum, e) -> match(e)
        .on(Earned.class, (amount, on) -> sum.plus(amount))
        .on(Redeemed.class, amount -> Prelude.MAX.apply(0, sum.minus(amount)))
        .on(Expired.class, 0)
        .end()));
    Term REDEEM = lam((guest, cost) -> when(guest.get(Guest::points).lt(cost))
        .then(inl(text(guest.get(Guest::name), " lacks ", cost.minus(guest.get(Guest::points)), " points")))
        .otherwise(inr(guest.with(Guest::points, guest.get(Guest::points).minus(cost)))));
    Term BEST_GUESTS = lam(guests -> Prelude.JOIN.apply(", ", TOP.apply(3, fn(Guest::points), guests).map(Guest::name)));
    Term LATEST_ARRIVAL = lam(stays -> Prelude.FIRST.apply(TOP.apply(1, fn(Stay::arrival), stays))
        .map(s -> s.get(Stay::guest).get(Guest::name)).orElse("nobody"));
  }

  static void eq(Object want, Object got) {
    if (!String.valueOf(want).equals(String.valueOf(got))) throw new AssertionError("wanted " + want + ", got " + got);
  }

  static void run() {
    var d = TypedHotel_Desk.INSTANCE;
    var h = TypedHotel_House.INSTANCE;
    Room r = new Room(101, 1, Kind.DOUBLE, 2, State.DIRTY), q = new Room(201, 2, Kind.SUITE, 4, State.CLEAN);
    Guest ann = new Guest("Ann", null, Tier.SILVER, 4500), bo = new Guest("Bo", "b@x", Tier.BASIC, 10);
    LocalDate thu = LocalDate.of(2026, 7, 2);
    Stay s = new Stay(ann, r, thu, thu.plusDays(3), 2), t = new Stay(bo, q, thu.plusDays(1), thu.plusDays(2), 1);
    var seasons = List.of(new Season("high", thu.plusDays(1), thu.plusDays(30), new BigDecimal("1.5")));
    eq("510.00", d.quote(seasons, s));
    eq("255.000", d.cancelFee(seasons, s, thu.minusDays(3)));
    eq("{DOUBLE=510.00, SUITE=465.00}", d.revenueByKind(seasons, List.of(s, t)));
    eq("{Ann=3, Bo=1}", d.nightsByGuest(List.of(s, t)));
    eq(50.0, d.occupancy(List.of(r, q), List.of(s, t), thu));
    eq(List.of(q), d.freeRooms(List.of(r, q), List.of(s, t), thu));
    eq(true, d.bookAll(List.of(), List.of(s, t, s)).toString().contains("taken"));
    eq("189.00", d.amount(new Deal(List.of(new Lodging(2, new BigDecimal("100")), new Minibar("tea", 4, new BigDecimal("2.5"))), 10)));
    eq("ANN (no email): room 101, 3 nights", d.confirmation(s));
    List<Task> tasks = List.of(new Turnover(r), new Refresh(r, true), new Repair(q, "tap", Duration.ofHours(7)));
    eq("{1=60, 2=420}", h.workload(tasks));
    eq(2, h.staffNeeded(tasks));
    eq(new Guest("Ann", null, Tier.GOLD, 5138), h.credit(ann, new BigDecimal("510")));
    eq(70, h.balance(List.of(new Earned(5, thu), new Expired(), new Earned(100, thu), new Redeemed(30))));
    eq("Ann, Bo", h.bestGuests(List.of(bo, ann)));
    eq("Bo", h.latestArrival(List.of(s, t)));
  }
}
