// A first draft that a model wrote from the manual alone, mended as its errors advised.

import java.math.*;
import java.time.*;
import java.time.temporal.ChronoUnit;

public class League {
  enum Outcome { WIN, DRAW, LOSS }
  enum Colour { YELLOW, RED }
  record Team(String name, String city, double rating) {}
  record Player(String name, String team, LocalDate born, BigDecimal wage) {}
  record Fixture(String home, String away, LocalDate date) {}
  record Game(Fixture fixture, int homeGoals, int awayGoals, long attendance) {}
  record Row(String team, int played, int points, int scored, int conceded) {}
  record Ban(String player, LocalDate from, int games) {}
  sealed interface Event {}
  record Goal(String scorer, int minute) implements Event {}
  record Card(String player, Colour colour, int minute) implements Event {}
  record Sub(String off, String on, int minute) implements Event {}
  sealed interface Prize {}
  record Fixed(BigDecimal amount) implements Prize {}
  record Share(int percent) implements Prize {}
  record Nothing() implements Prize {}
  sealed interface Bracket<A> {}
  record Seed<A>(A entrant) implements Bracket<A> {}
  record Tie<A>(Bracket<A> left, Bracket<A> right) implements Bracket<A> {}

  @Typed
  interface Text {
    Term OUTCOME = term("fun us them -> if us > them then Outcome.WIN else if us == them then Outcome.DRAW else Outcome.LOSS");
    Term POINTS = term("function Outcome.WIN -> 3 | DRAW -> 1 | LOSS -> 0");
    Term GOALS_OF = term("fun team g -> if g.fixture.home == team then (g.homeGoals, g.awayGoals) else (g.awayGoals, g.homeGoals)");
    Term ROW = term("""
        fun games team ->
          let mine = games |> filter (fun g -> g.fixture.home == team || g.fixture.away == team) |> map (GOALS_OF team) in
          Row team (length mine) (sumOn (fun (f, a) -> POINTS (OUTCOME f a)) mine) (sumOn fst mine) (sumOn snd mine)
        """);
    Term TABLE = term("""
        fun games -> games |> flatMap (fun g -> [g.fixture.home, g.fixture.away]) |> distinct |> map (ROW games)
          |> sortOn (fun r -> (-r.points, r.conceded - r.scored, -r.scored, r.team))
        """);
    Term TOP_BY = term("fun n key xs -> xs |> sortBy (fun a b -> compare (key b) (key a)) |> take n");
    Term TALLY = term("fun xs -> foldLeft (fun m x -> update x (fun old -> old.orElse 0 + 1) m) emptyMap xs");
    Term TOP_SCORERS = term("fun events -> events |> filterMap (function Goal s _ -> Some s | _ -> None) |> TALLY |> entries |> TOP_BY 3 snd");
    Term HEADLINES = term("fun teams players -> (TOP_BY 1 Team.rating teams, TOP_BY 2 Player.wage players)");
    Term ROUND_ROBIN = term("""
        fun teams (start : LocalDate) ->
          teams |> flatMap (fun h -> teams |> filter (fun a -> a != h) |> map (fun a -> (h, a)))
            |> indexed |> map (fun (i, (h, a)) -> Fixture h a (start.plusWeeks i))
        """);
    Term EXPECTED = term("fun a b -> 1 / (1 + Math.pow 10 ((b.rating - a.rating) / 400))");
    Term ELO = term("""
        fun k a b outcome ->
          let score = match outcome with Outcome.WIN -> 1 | Outcome.DRAW -> 0.5 | Outcome.LOSS -> 0 in
          {a with rating = a.rating + k * (score - EXPECTED a b)}
        """);
    Term BANS = term("""
        fun day events ->
          let reds = filterMap (function Card p RED _ -> Some (Ban p day 3) | _ -> None) events in
          let yellows = TALLY (filterMap (function Card {player, colour = YELLOW} -> Some player | _ -> None) events) in
          reds @ (entries yellows |> filter (fun (_, n) -> n >= 2) |> map (fun (p, _) -> Ban p day 1))
        """);
    Term PAYOUT = term("""
        fun (pot : BigDecimal) -> function
          | Fixed amount -> min amount pot
          | Share percent -> (pot * percent).divide(100, 2, RoundingMode.HALF_EVEN)
          | Nothing -> 0
        """);
    Term PRIZES = term("fun pot prizes table -> zipWith (fun row prize -> ((row : Row).team, PAYOUT pot prize)) table prizes |> toMap");
    Term PARSE_SCORE = term("""
        fun s -> match s.split "-" with
          | [h, a] -> (try inr (Integer.parseInt h.trim, Integer.parseInt a.trim) with NumberFormatException e -> inl e.getMessage)
          | _ -> inl $"not a score: {s}"
        """);
    Term WINNER = term("fun beats -> function Seed x -> x | Tie l r -> let a = WINNER beats l and b = WINNER beats r in if beats a b then a else b");
    Term REST_DAYS = term("""
        fun fixtures -> let days = sort (map Fixture.date fixtures) in
          zipWith (fun a b -> ChronoUnit.DAYS.between(a, b)) days (drop 1 days) |> minimum
        """);
    Term PRINT = term("""
        fun table -> table |> indexed |> map (fun (i, r) -> String.format("%2d. %-10s %3d", i + 1, r.team, r.points)) |> join "\\n"
        """);
    Term MEAN_CROWD = term("fun games -> if null games then 0.0 else sumOn Game.attendance games * 1.0 / length games");
  }

  @Typed
  interface Fluent {
    Term DIFFERENCE = lam(r -> r.get(Row::scored).minus(r.get(Row::conceded)));
    Term CLAMP = lam((lo, hi, x) -> when(x.lt(lo)).then(lo).otherwise(when(x.gt(hi)).then(hi).otherwise(x)));
    Term CAP_RATING = lam(t -> t.with(Team::rating, CLAMP.apply(1000, 2400, t.get(Team::rating))));
    Term CAP_WAGE = lam((cap, p) -> p.with(Player::wage, CLAMP.apply(BigDecimal.ZERO, cap, p.get(Player::wage))));
    Term TOTAL_BY = lam((key, amount, xs) -> Prelude.MAP_VALUES.apply(lam(group -> group.map(amount).sum().as("BigDecimal")), xs.groupBy(key)));
    Term TOTAL_LONG_BY = lam((key, amount, xs) -> Prelude.MAP_VALUES.apply(lam(group -> group.map(amount).sum().as("long")), xs.groupBy(key)));
    Term WAGE_BILL = lam(players -> TOTAL_BY.apply(fn(Player::team), fn(Player::wage), players));
    Term GATES = lam(games -> TOTAL_LONG_BY.apply(fn((Game g) -> g.fixture().home()), fn(Game::attendance), games));
    Term POSTPONE = lam((f, days) -> f.with(Fixture::date, f.get(Fixture::date).call(LocalDate::plusDays, days)));
    Term RETURN_LEG = lam(f -> make(Fixture.class, f.get(Fixture::away), f.get(Fixture::home), f.get(Fixture::date).call("plusMonths", 5)));
    Term DESCRIBE = lam(e -> match(e)
        .on(Goal.class, (who, minute) -> text(minute, "' goal by ", who))
        .on(Card.class, (who, colour, minute) -> text(minute, "' ", colour.call(Colour::name).call("toLowerCase"), " for ", who))
        .on(Sub.class, (off, on, minute) -> text(minute, "' ", on, " for ", off))
        .end());
    Term FINE = lam(e -> match(e)
        .on(Card.class, (who, colour, minute) -> match(colour).on(Colour.RED, new BigDecimal("500.00")).on(Colour.YELLOW, 50).end())
        .otherwise(0));
    Term SERVE = lam(bans -> bans.map(b -> b.with(Ban::games, b.get(Ban::games).minus(1))).filter((Ban b) -> b.games() > 0));
    Term ELIGIBLE = lam((bans, players) -> players.filter(p -> bans.anyMatch(b -> b.get(Ban::player).eq(p.get(Player::name))).not()));
    Term AGE = lam((p, today) -> call(Period.class, "between", p.get(Player::born), today).call(Period::getYears));
    Term POINTS_OF = lam((table, name) -> table.findFirst(r -> r.get(Row::team).eq(name)).map(Row::points).orElse(0));
    Term STREAK = rec(streak -> lam((x, xs) -> match(xs)
        .onCons((h, t) -> guard(h.eq(x), streak.apply(x, t).plus(1)))
        .otherwise(0)));
    Term DEPTH = rec(depth -> lam(b -> match(b)
        .on(Seed.class, x -> lit(0))
        .on(Tie.class, (l, r) -> Prelude.MAX.apply(depth.apply(l), depth.apply(r)).plus(1))
        .end()));
    Term PER_GAME = lam(r -> when(r.get(Row::played).eq(0)).then(0).otherwise(r.get(Row::points).times(1.0).div(r.get(Row::played))));
    Term RELEGATED = lam((n, games) -> {
      Term table = Text.TABLE.apply(games);
      return Prelude.DROP.apply(table.size().minus(n), table).map(Row::team);
    });
    Term DEDUCT = lam((penalties, table) -> table
        .map(r -> r.with(Row::points, r.get(Row::points).minus(penalties.call("getOrDefault", r.get(Row::team), 0))))
        .sortedBy(r -> pair(r.get(Row::points).negate(), DIFFERENCE.apply(r).negate())));
  }

  static void check(String expected, Object actual) {
    if (!expected.equals(String.valueOf(actual))) throw new AssertionError(expected + " but was " + actual);
  }

  static void run() {
    var t = TypedLeague_Text.INSTANCE;
    var f = TypedLeague_Fluent.INSTANCE;
    LocalDate d = LocalDate.of(2026, 8, 1);
    List<Game> games = List.of(new Game(new Fixture("A", "B", d), 2, 0, 100), new Game(new Fixture("B", "C", d.plusDays(7)), 1, 1, 50),
        new Game(new Fixture("C", "A", d.plusDays(10)), 1, 0, 31));
    List<Row> table = t.table(games);
    check("[C, A, B]", table.stream().map(Row::team).toList());
    check("4", f.pointsOf(table, "C"));
    check("[B]", f.relegated(1, games));
    check("{A=100, B=50, C=31}", f.gates(games));
    check("{C=500.00, A=100, B=0}", t.prizes(new BigDecimal("1000"), List.of(new Share(50), new Fixed(new BigDecimal("100")), new Nothing()), table));
    check("1510.0", t.elo(20, new Team("A", "x", 1500), new Team("B", "y", 1500), Outcome.DRAW).rating() + 10);
    check("1510.0", t.elo(20, new Team("A", "x", 1500), new Team("B", "y", 1500), Outcome.WIN).rating());
    List<Event> events = List.of(new Goal("p", 1), new Goal("q", 2), new Goal("q", 3), new Card("p", Colour.YELLOW, 4), new Card("p", Colour.YELLOW, 5), new Card("r", Colour.RED, 6));
    check("[r3, p1]", t.bans(d, events).stream().map(b -> b.player() + b.games()).toList());
    check("q", t.topScorers(events).get(0).first());
    check("6' red for r", f.describe(events.get(5)));
    check("50", f.fine(events.get(3)));
    check("Optional[3]", t.restDays(games.stream().map(Game::fixture).toList()));
    check("" + 181 / 3.0, t.meanCrowd(games));
    check("1.5", f.perGame(table.get(1)));
    check("A", f.deduct(Map.of("C", 3), table).get(0).team());
    check("{A=3.5}", f.wageBill(List.of(new Player("p", "A", d, new BigDecimal("1.5")), new Player("q", "A", d, new BigDecimal("2")))));
    check("2400.0", f.capRating(new Team("A", "x", 3000)).rating());
    check("2", f.streak("W", List.of("W", "W", "L", "W")));
  }

}
