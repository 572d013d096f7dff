// A first draft that a model wrote from the manual alone.

import java.math.*;
import java.time.*;
import java.time.temporal.*;

public class Bakery {
  public enum Measure { GRAM, KILOGRAM, MILLILITRE, LITRE, TEASPOON, PIECE }
  public enum Allergen { GLUTEN, MILK, EGG, NUTS, SESAME, SOY }
  public enum WasteReason { UNSOLD, BURNT, EXPIRED, DROPPED }

  public record Quantity(double amount, Measure measure) {}
  /** Per 100 g in an ingredient, and absolute elsewhere. */
  public record Nutrition(double kcal, double protein, double fat, double sugar) {}
  public record Ingredient(String name, double density, double pieceGrams, BigDecimal pricePerKg,
      Set<Allergen> allergens, Nutrition nutrition) {}

  public sealed interface Component {}
  public record Raw(Ingredient ingredient, Quantity quantity) implements Component {}
  public record Preparation(String name, Duration rest, List<Component> parts) implements Component {}

  public record Recipe(String name, int pieces, List<Component> components, int celsius, Duration bakeTime,
      BigDecimal price) {}
  public record Lot(String ingredient, long grams, LocalDate expires, BigDecimal costPerKg) {}
  public record Oven(String id, int trays, int maxCelsius, double kilowatts) {}
  public record Bake(String ovenId, Recipe recipe, LocalDateTime start, int trays) {}
  public record Sale(String shop, String product, int count, BigDecimal unitPrice, LocalDateTime at) {}
  public record Waste(String shop, String product, int count, WasteReason reason, LocalDate day) {}
  public record Offer(String supplier, String ingredient, long packGrams, BigDecimal packPrice, int leadDays) {}
  public record Policy(String ingredient, long dailyGrams, int safetyDays, int coverDays) {}
  public record Purchase(String supplier, String ingredient, int packs, BigDecimal total, LocalDate arrives) {}

  public sealed interface Alert {}
  public record Expiring(String ingredient, long days) implements Alert {}
  public record Shortage(String ingredient, long missingGrams) implements Alert {}
  public record Clash(Bake first, Bake second) implements Alert {}

  @Typed
  public interface Kitchen {
    // 1. Generic: totals for each key.
    Term TOTAL_BY = term("fun key amount xs -> xs |> groupBy key |> mapValues (sumOn amount)");

    // 2. Generic: the n elements with the greatest key.
    Term TOP = term("fun n key xs -> xs |> sortOn key |> reverse |> take n");

    // 3. Generic: every unordered pair.
    Term PAIRS = term("""
        function
          | [] -> []
          | x :: rest -> map (fun y -> (x, y)) rest @ PAIRS rest
        """);

    // 4.
    Term GRAMS = term("""
        fun ingredient q -> match q.measure with
          | GRAM -> q.amount
          | KILOGRAM -> q.amount * 1000
          | MILLILITRE -> q.amount * ingredient.density
          | LITRE -> q.amount * 1000 * ingredient.density
          | TEASPOON -> q.amount * 5 * ingredient.density
          | PIECE -> q.amount * ingredient.pieceGrams
        """);

    // 5. The raw ingredients of a component, with their grams.
    Term FLATTEN = term("""
        function
          | Raw ingredient quantity -> [(ingredient, GRAMS ingredient quantity)]
          | Preparation {parts} -> flatMap FLATTEN parts
        """);

    // 6.
    Term SCALE_COMPONENT = term("""
        fun factor component -> match component with
          | Raw i q -> Raw i {q with amount = q.amount * factor}
          | Preparation name rest parts -> Preparation name rest (map (SCALE_COMPONENT factor) parts)
        """);

    // 7.
    Term SCALE = term("""
        fun pieces recipe ->
          require (pieces > 0) "pieces must be positive";
          let factor = intToDouble pieces / recipe.pieces in
          {recipe with pieces = pieces, components = map (SCALE_COMPONENT factor) recipe.components}
        """);

    // 8. Grams of each ingredient, by name.
    Term NEEDS = term("""
        fun recipe -> recipe.components |> flatMap FLATTEN |> TOTAL_BY (fun (i, _) -> i.name) snd
        """);

    // 9.
    Term ALLERGENS = term("""
        fun recipe -> recipe.components
          |> flatMap FLATTEN
          |> foldLeft (fun found (i, _) -> union found i.allergens) emptySet
        """);

    // 10.
    Term NUTRITION_PER_PIECE = term("""
        fun recipe ->
          let raws = flatMap FLATTEN recipe.components in
          let total pick = sumOn (fun (i, grams) -> pick i.nutrition * grams / 100) raws / recipe.pieces in
          Nutrition (total Nutrition.kcal) (total Nutrition.protein) (total Nutrition.fat) (total Nutrition.sugar)
        """);

    // 11. Ingredients by falling weight, with the allergens after them.
    Term LABEL = term("""
        fun recipe ->
          let names = NEEDS recipe |> entries |> TOP 10 snd |> map fst |> join ", " in
          let warning = ALLERGENS recipe |> elements |> sort |> map (fun a -> a.name.toLowerCase) |> join ", " in
          if warning.isEmpty then $"{recipe.name}: {names}" else $"{recipe.name}: {names}. Contains {warning}"
        """);

    // 12. The longest chain of rests.
    Term LEAD_TIME = term("""
        function
          | Raw _ _ -> Duration.ZERO
          | Preparation _ rest parts -> rest.plus((parts |> map LEAD_TIME |> maximum).orElse Duration.ZERO)
        """);

    // 13.
    Term BATCH_COST = term("""
        fun recipe ->
          let cost = recipe.components
            |> flatMap FLATTEN
            |> sumOn (fun (i, grams) -> i.pricePerKg * BigDecimal.valueOf grams * 0.001) in
          cost.setScale(2, RoundingMode.HALF_UP)
        """);

    // 14. In per cent of the revenue.
    Term MARGIN = term("""
        fun recipe ->
          let revenue = recipe.price * recipe.pieces in
          if revenue == 0 then None
          else Some (((revenue - BATCH_COST recipe) * 100).divide(revenue, 1, RoundingMode.HALF_UP))
        """);

    // 15. Takes grams from the lots, earliest expiry first; gives the lots that remain.
    Term CONSUME = term("""
        fun name grams lots ->
          let (mine, others) = partition (fun lot -> lot.ingredient == name) lots in
          let rec go needed remaining = match remaining with
            | _ when needed <= 0 -> inr remaining
            | [] -> inl (Shortage name needed)
            | lot :: rest when lot.grams > needed -> inr ({lot with grams = lot.grams - needed} :: rest)
            | lot :: rest -> go (needed - lot.grams) rest in
          let* left = go grams (sortOn (fun lot -> lot.expires) mine) in
          inr (left @ others)
        """);

    // 16.
    Term SHORTAGES = term("""
        fun today lots recipe ->
          let stock = Shops.ON_HAND today lots in
          NEEDS recipe |> entries |> filterMap (fun (name, grams) ->
            let missing = Math.round grams - (get name stock).orElse 0 in
            if missing > 0 then Some (Shortage name missing) else None)
        """);

    // 17.
    Term CLASHES = term("""
        fun bakes -> PAIRS bakes
          |> filter (fun (a, b) -> a.ovenId == b.ovenId && a.start < Shops.ENDS b && b.start < Shops.ENDS a)
          |> map (fun (a, b) -> Clash a b)
        """);

    // 18. One after the other, hottest first, with ten minutes between.
    Term SCHEDULE = term("""
        fun oven opening recipes ->
          let step (time, planned) recipe =
            let bake = Bake oven.id recipe time (min oven.trays (Shops.CEIL_DIV recipe.pieces 12)) in
            ((Shops.ENDS bake).plusMinutes 10, bake :: planned) in
          recipes
            |> filter (fun r -> r.celsius <= oven.maxCelsius)
            |> sortOn (fun r -> -r.celsius)
            |> foldLeft step (opening, [])
            |> snd
            |> reverse
        """);

    // 19.
    Term REORDER = term("""
        fun today lots offers policy ->
          let have = (get policy.ingredient (Shops.ON_HAND today lots)).orElse 0 in
          let* offer = Shops.CHEAPEST policy.ingredient offers in
          let threshold = policy.dailyGrams * (offer.leadDays + policy.safetyDays) in
          if have > threshold then None
          else
            let wanted = threshold + policy.dailyGrams * policy.coverDays - have in
            let packs = longToInt (Shops.CEIL_DIV wanted offer.packGrams) in
            Some (Purchase offer.supplier policy.ingredient packs (offer.packPrice * packs) (today.plusDays offer.leadDays))
        """);

    // 20.
    Term DESCRIBE = term("""
        function
          | Expiring name 0 -> $"{name} expires today"
          | Expiring name days -> $"{name} expires in {days} days"
          | Shortage name grams -> String.format(Locale.ROOT, "%s: %.1f kg short", name, grams / 1000.0)
          | Clash a b -> $"oven {a.ovenId}: {a.recipe.name} overlaps {b.recipe.name} at {b.start.toLocalTime}"
        """);
  }

  @Typed
  public interface Shops {
    // 21. Generic: whole division, rounded up.
    Term CEIL_DIV = lam((a, b) -> a.plus(b).minus(1).div(b));

    // 22. Generic: a map's value, or a default.
    Term GET_OR = lam((fallback, key, map) -> Prelude.GET.apply(key, map).orElse(fallback));

    // 23.
    Term PERCENT = lam((part, whole) -> when(whole.eq(0)).then(0.0).otherwise(part.times(100.0).div(whole)));

    // 24.
    Term USABLE = lam((today, lots) -> lots
        .filter(lot -> lot.get(Lot::expires).ge(today).and(lot.get(Lot::grams).gt(0))));

    // 25. Usable grams of each ingredient.
    Term ON_HAND = lam((today, lots) ->
        Kitchen.TOTAL_BY.apply(fn(Lot::ingredient), fn(Lot::grams), USABLE.apply(today, lots)));

    // 26.
    Term STOCK_VALUE = lam(lots -> lots
        .map((Lot l) -> l.costPerKg().multiply(BigDecimal.valueOf(l.grams())).movePointLeft(3))
        .sum()
        .call("setScale", 2, RoundingMode.HALF_UP));

    // 27.
    Term EXPIRING = lam((today, within, lots) -> USABLE.apply(today, lots)
        .filter(lot -> lot.get(Lot::expires).le(today.call(LocalDate::plusDays, within)))
        .sortedBy(Lot::expires)
        .map(lot -> make(Expiring.class, lot.get(Lot::ingredient),
            lit(ChronoUnit.DAYS).call("between", today, lot.get(Lot::expires)))));

    // 28.
    Term ENDS = fn((Bake b) -> b.start().plus(b.recipe().bakeTime()));

    // 29. Kilowatt hours.
    Term ENERGY = lam((oven, bakes) -> bakes
        .filter(b -> b.get(Bake::ovenId).eq(oven.get(Oven::id)))
        .map((Bake b) -> b.recipe().bakeTime().toMinutes() / 60.0)
        .sum()
        .times(oven.get(Oven::kilowatts)));

    // 30. Per cent of the shift.
    Term UTILISATION = lam((from, to, bakes) -> {
      Term busy = bakes.map((Bake b) -> b.recipe().bakeTime()).map(Duration::toMinutes).sum();
      Term shift = call(Duration.class, "between", from, to).call(Duration::toMinutes);
      return PERCENT.apply(busy, shift);
    });

    // 31.
    Term DEPTH = rec(depth -> lam(component -> match(component)
        .on(Raw.class, (ingredient, quantity) -> lit(0))
        .on(Preparation.class, (name, rest, parts) -> Prelude.MAXIMUM.apply(parts.map(depth)).orElse(0).plus(1))
        .end()));

    // 32. Names of the recipes that have none of these allergens.
    Term SAFE_FOR = lam((avoid, recipes) -> recipes
        .filter(r -> Prelude.INTERSECT.apply(Kitchen.ALLERGENS.apply(r), avoid).call(Set::isEmpty))
        .map(Recipe::name)
        .sorted());

    // 33.
    Term REVENUE_BY_SHOP = lam((day, sales) -> Kitchen.TOTAL_BY.apply(
        fn(Sale::shop),
        lam(s -> s.get(Sale::unitPrice).times(s.get(Sale::count))),
        sales.filter(s -> s.get(Sale::at).call(LocalDateTime::toLocalDate).eq(day))));

    // 34.
    Term BEST_SELLERS = lam((n, sales) -> {
      Term counts = Kitchen.TOTAL_BY.apply(fn(Sale::product), fn(Sale::count), sales);
      return Kitchen.TOP.apply(n, lam(e -> snd(e)), Prelude.ENTRIES.apply(counts)).map(e -> fst(e));
    });

    // 35. Half price from five o'clock, and a fifth off from three.
    Term MARKDOWN = lam((time, price) ->
        when(time.ge(lit(LocalTime.of(17, 0)))).then(price.times(0.5))
            .otherwise(when(time.ge(lit(LocalTime.of(15, 0)))).then(price.times(0.8)).otherwise(price))
            .call("setScale", 2, RoundingMode.HALF_UP));

    // 36.
    Term WASTE_RATE = lam((shop, sales, wastes) -> {
      Term sold = sales.filter(s -> s.get(Sale::shop).eq(shop)).map(Sale::count).sum();
      Term wasted = wastes.filter(w -> w.get(Waste::shop).eq(shop)).map(Waste::count).sum();
      return PERCENT.apply(wasted, sold.plus(wasted));
    });

    // 37. The cost of what went wrong in the kitchen, by reason.
    Term WASTE_COST = lam((unitCosts, wastes) -> Kitchen.TOTAL_BY.apply(
        fn(Waste::reason),
        lam(w -> GET_OR.apply(lit(BigDecimal.ZERO), w.get(Waste::product), unitCosts).times(w.get(Waste::count))),
        wastes.filter((Waste w) -> w.reason() != WasteReason.UNSOLD && w.count() > 0)));

    // 38.
    Term CHEAPEST = lam((ingredient, offers) -> Prelude.MIN_ON.apply(
        fn((Offer o) -> o.packPrice().divide(BigDecimal.valueOf(o.packGrams()), 8, RoundingMode.HALF_UP)),
        offers.filter(o -> o.get(Offer::ingredient).eq(ingredient))));

    // 39. The day on which an ingredient runs out, if it is used at all.
    Term RUNS_OUT = lam((today, lots, policy) -> {
      Term have = GET_OR.apply(0, policy.get(Policy::ingredient), ON_HAND.apply(today, lots));
      Term daily = policy.get(Policy::dailyGrams);
      return when(daily.eq(0)).then(none()).otherwise(some(today.call(LocalDate::plusDays, have.div(daily))));
    });

    // 40. What to pay each supplier today.
    Term ORDER_TOTALS = lam((today, lots, offers, policies) -> Prelude.MAP_VALUES.apply(
        lam(purchases -> purchases.map(Purchase::total).sum()),
        Prelude.FILTER_MAP.apply(Kitchen.REORDER.apply(today, lots, offers), policies)
            .groupBy(Purchase::supplier)));
  }

  static int checks;

  static void same(String what, Object expected, Object actual) {
    checks++;
    if (!expected.equals(actual)) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
  }

  static void near(String what, double expected, double actual) {
    checks++;
    if (!(Math.abs(expected - actual) < 1e-9)) throw new AssertionError(what + ": expected " + expected + " but got " + actual);
  }

  static BigDecimal money(String s) { return new BigDecimal(s); }

  static Raw raw(Ingredient i, double amount, Measure m) { return new Raw(i, new Quantity(amount, m)); }

  static void run() {
    var k = TypedBakery_Kitchen.INSTANCE;
    var s = TypedBakery_Shops.INSTANCE;

    var flour = new Ingredient("flour", 0.5, 0, money("1.20"), Set.of(Allergen.GLUTEN), new Nutrition(360, 10, 1, 0));
    var water = new Ingredient("water", 1, 0, money("0"), Set.of(), new Nutrition(0, 0, 0, 0));
    var butter = new Ingredient("butter", 0.9, 0, money("8.00"), Set.of(Allergen.MILK), new Nutrition(720, 1, 80, 0));
    var egg = new Ingredient("egg", 1, 50, money("4.00"), Set.of(Allergen.EGG), new Nutrition(140, 12, 10, 0));
    var starter = new Preparation("starter", Duration.ofHours(12),
        List.of(raw(flour, 100, Measure.GRAM), raw(water, 100, Measure.MILLILITRE)));
    var dough = new Preparation("dough", Duration.ofHours(2),
        List.of(starter, raw(flour, 0.9, Measure.KILOGRAM), raw(water, 0.4, Measure.LITRE)));
    var brioche = new Recipe("Brioche", 20, List.of(dough, raw(butter, 250, Measure.GRAM), raw(egg, 4, Measure.PIECE)),
        180, Duration.ofMinutes(30), money("0.50"));
    var baguette = new Recipe("Baguette", 30, List.of(raw(flour, 2, Measure.KILOGRAM), raw(water, 1.4, Measure.LITRE)),
        240, Duration.ofMinutes(20), money("1.50"));

    same("needs", Map.of("flour", 1000.0, "water", 500.0, "butter", 250.0, "egg", 200.0), k.needs(brioche));
    near("scale", 375, k.needs(k.scale(30, brioche)).get("butter"));
    near("kcal", 284, k.nutritionPerPiece(brioche).kcal());
    near("protein", 6.325, k.nutritionPerPiece(brioche).protein());
    same("label", "Brioche: flour, water, butter, egg. Contains gluten, milk, egg", k.label(brioche));
    same("leadTime", Duration.ofHours(14), k.leadTime(dough));
    same("depth", 2, s.depth(dough));
    same("batchCost", money("4.00"), k.batchCost(brioche));
    same("margin", Optional.of(money("60.0")), k.margin(brioche));
    same("safeFor", List.of("Baguette"), s.safeFor(Set.of(Allergen.MILK), List.of(brioche, baguette)));

    var today = LocalDate.of(2025, 3, 10);
    var lots = List.of(
        new Lot("flour", 5000, LocalDate.of(2025, 6, 1), money("1.20")),
        new Lot("flour", 600, today.plusDays(2), money("1.00")),
        new Lot("butter", 100, today, money("8.00")),
        new Lot("butter", 500, today.minusDays(1), money("8.00")));
    same("onHand", Map.of("flour", 5600L, "butter", 100L), s.onHand(today, lots));
    same("stockValue", money("11.40"), s.stockValue(lots));
    same("expiring", List.of("butter expires today", "flour expires in 2 days"),
        s.expiring(today, 3, lots).stream().map(k::describe).toList());
    same("shortages", List.of(new Shortage("water", 500), new Shortage("butter", 150), new Shortage("egg", 200)),
        k.shortages(today, lots, brioche));
    same("describe", "water: 0.5 kg short", k.describe(new Shortage("water", 500)));
    same("consume", List.of(new Lot("flour", 4600, LocalDate.of(2025, 6, 1), money("1.20")), lots.get(2), lots.get(3)),
        TypedPrelude.INSTANCE.<Alert, Object, List<Lot>>either(a -> a, l -> l, k.consume("flour", 1000, lots)));

    var oven = new Oven("A", 2, 250, 6.0);
    var four = today.atTime(4, 0);
    var plan = k.schedule(oven, four, List.of(brioche, baguette));
    same("schedule", List.of(new Bake("A", baguette, four, 2), new Bake("A", brioche, today.atTime(4, 30), 2)), plan);
    same("no clashes", List.of(), k.clashes(plan));
    var late = new Bake("A", brioche, today.atTime(4, 10), 1);
    same("clashes", List.of("oven A: Baguette overlaps Brioche at 04:10"),
        k.clashes(List.of(plan.get(0), late)).stream().map(k::describe).toList());
    near("energy", 5, s.energy(oven, plan));
    near("utilisation", 25, s.utilisation(four, today.atTime(7, 20), plan));

    var sales = List.of(
        new Sale("North", "Brioche", 10, money("0.50"), today.atTime(8, 0)),
        new Sale("North", "Baguette", 11, money("1.50"), today.atTime(9, 0)),
        new Sale("South", "Brioche", 4, money("0.50"), today.minusDays(1).atTime(9, 0)));
    var wastes = List.of(
        new Waste("North", "Brioche", 1, WasteReason.UNSOLD, today),
        new Waste("North", "Baguette", 2, WasteReason.BURNT, today));
    same("revenue", Map.of("North", money("21.50")), s.revenueByShop(today, sales));
    same("bestSellers", List.of("Brioche"), s.bestSellers(1, sales));
    same("markdown", money("1.20"), s.markdown(LocalTime.of(15, 30), money("1.50")));
    near("wasteRate", 12.5, s.wasteRate("North", sales, wastes));
    same("wasteCost", Map.of(WasteReason.BURNT, money("0.16")), s.wasteCost(Map.of("Baguette", money("0.08")), wastes));

    var offers = List.of(new Offer("Corner", "flour", 1000, money("1.10"), 0), new Offer("Mill", "flour", 5000, money("4.50"), 2));
    var policy = new Policy("flour", 2000, 1, 7);
    same("reorder", Optional.of(new Purchase("Mill", "flour", 3, money("13.50"), today.plusDays(2))),
        k.reorder(today, lots, offers, policy));
    same("runsOut", Optional.of(today.plusDays(2)), s.runsOut(today, lots, policy));
    same("orderTotals", Map.of("Mill", money("13.50")),
        s.orderTotals(today, lots, offers, List.of(policy, new Policy("egg", 100, 1, 3))));
  }
}
