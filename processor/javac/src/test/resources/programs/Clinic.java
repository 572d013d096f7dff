// A first draft that a model wrote from the manual alone, mended as its errors advised.

import java.math.*;
import java.time.*;
import java.time.temporal.*;

public class Clinic {
  enum Species { DOG, CAT, RABBIT }
  enum Status { BOOKED, DONE, CANCELLED, NO_SHOW }

  record Owner(String name, String phone, boolean insured) {}
  record Pet(String name, Species species, double kg, LocalDate born, Owner owner) {}
  record Drug(String name, double mgPerKg, double maxMg, double mgPerMl, Set<Species> unsafeFor) {}
  record Vaccine(String name, Species species, int firstWeeks, int everyMonths) {}
  record Shot(String vaccine, LocalDate given) {}
  record Appointment(Pet pet, String vet, LocalDateTime start, Visit visit, Status status) {}
  record Invoice(int number, Owner owner, LocalDate issued, List<Charge> charges, BigDecimal paid) {}

  sealed interface Visit {}
  record Checkup() implements Visit {}
  record Vaccination(List<String> vaccines) implements Visit {}
  record Surgery(String procedure, int minutes) implements Visit {}

  sealed interface Charge {}
  record Service(String label, BigDecimal price) implements Charge {}
  record Medicine(String drug, int units, BigDecimal unitPrice) implements Charge {}
  record Plan(String label, List<Charge> parts, int percentOff) implements Charge {}

  @Typed
  interface Care {
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");
    Term COUNT_BY = term("fun key xs -> xs |> groupBy key |> mapValues length");
    Term NEIGHBOURS = term("fun xs -> zip xs (drop 1 xs)");
    Term AGE_WEEKS = term("fun pet today -> ChronoUnit.WEEKS.between(pet.born, today)");
    Term DOSE_MG = term("fun drug pet -> CLAMP 0 drug.maxMg (drug.mgPerKg * pet.kg)");
    Term DOSE_ML = term("fun drug pet -> Math.round (DOSE_MG drug pet / drug.mgPerMl * 10) / 10.0");
    Term PRESCRIBE = term("""
        fun drug pet ->
          if drug.unsafeFor.contains pet.species then inl $"{drug.name} is unsafe for {pet.name}"
          else if pet.kg <= 0 then inl "weigh the animal first"
          else inr (DOSE_ML drug pet)
        """);
    Term TAPER = term("fun mg days -> if days == 0 || mg < 0.5 then [] else mg :: TAPER (mg / 2) (days - 1)");
    Term MINUTES = term("""
        function
          | Checkup -> 20
          | Vaccination vaccines -> CLAMP 10 30 (5 * length vaccines)
          | Surgery {minutes} -> minutes + 30
        """);
    Term ENDS = term("fun a -> a.start.plusMinutes (MINUTES a.visit)");
    Term CLASH = term("fun a b -> a.vet == b.vet && a.start < ENDS b && b.start < ENDS a");
    Term BOOK = term("""
        fun diary wanted ->
          match wanted.start.getDayOfWeek, findFirst (fun a -> a.status == Status.BOOKED && CLASH wanted a) diary with
          | (SUNDAY, _) -> inl "closed on Sundays"
          | (_, Some other) -> inl $"{other.vet} is seeing {other.pet.name}"
          | (_, None) -> inr (sortOn Appointment.start (wanted :: diary))
        """);
    Term GAPS = term("""
        fun diary -> diary |> sortOn (fun a -> a.start) |> NEIGHBOURS
          |> map (fun (a, b) -> Duration.between(ENDS a, b.start).toMinutes)
          |> filter (fun m -> m >= 15)
        """);
    Term LAST_SHOT = term("fun (vaccine : Vaccine) shots -> shots |> filter (fun s -> s.vaccine == vaccine.name) |> map Shot.given |> maximum");
    Term NEXT_DUE = term("""
        fun pet shots vaccine -> match LAST_SHOT vaccine shots with
          | Some day -> day.plusMonths vaccine.everyMonths
          | None -> pet.born.plusWeeks vaccine.firstWeeks
        """);
    Term OVERDUE = term("""
        fun today pet shots vaccines -> vaccines
          |> filter (fun v -> v.species == pet.species && (NEXT_DUE pet shots v).isBefore today)
          |> map (fun v -> v.name) |> sort
        """);
    Term WEIGHT_CHANGES = term("fun (weights : double list) -> NEIGHBOURS weights |> map (fun (before, after) -> (after - before) / before * 100)");
    Term PARSE_KG = term("""
        fun s -> try Some (Double.parseDouble (s.replace("kg", "").trim)) with NumberFormatException _ -> None
        """);
    Term REWEIGH = term("fun a reading -> let* kg = PARSE_KG reading in Some {a with pet.kg = kg, status = Status.DONE}");
    Term STATISTICS = term("fun diary -> (COUNT_BY Appointment.vet diary, COUNT_BY (fun a -> a.pet.species) diary)");
  }

  @Typed
  interface Billing {
    Term TOP = lam((n, key, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(key))));
    Term TOTALS_BY = lam((key, amount, xs) ->
        Prelude.MAP_VALUES.apply(lam(group -> group.map(amount).sum()), xs.groupBy(key)));
    Term MONEY_BY = lam((key, amount, xs) ->
        Prelude.MAP_VALUES.apply(lam(group -> group.map(amount).sum().as("BigDecimal")), xs.groupBy(key)));
    Term CENTS = lam(amount -> amount.as("BigDecimal").call("setScale", 2, RoundingMode.HALF_UP));
    Term PERCENT = lam((rate, amount) -> CENTS.apply(amount.times(rate).times(0.01)));
    Term PRICE = rec(price -> lam(charge -> match(charge)
        .on(Service.class, (label, p) -> p)
        .on(Medicine.class, (drug, units, each) -> each.times(units))
        .on(Plan.class, (label, parts, off) -> {
          Term full = parts.map(price).sum();
          return full.minus(PERCENT.apply(call(BigDecimal.class, "valueOf", off), full));
        })
        .end()));
    Term NET = lam(invoice -> invoice.get(Invoice::charges).map(PRICE).sum());
    Term GROSS = lam(invoice -> {
      Term net = NET.apply(invoice);
      return CENTS.apply(net.plus(PERCENT.apply(20, net)));
    });
    Term BALANCE = lam(invoice -> GROSS.apply(invoice).minus(invoice.get(Invoice::paid)));
    Term INSURER_PAYS = lam(invoice -> when(invoice.get(Invoice::owner).get(Owner::insured))
        .then(Prelude.MAX.apply(0, PERCENT.apply(80, GROSS.apply(invoice).minus(50))))
        .otherwise(BigDecimal.ZERO));
    Term PAY = lam((invoice, amount) -> when(amount.gt(BALANCE.apply(invoice)))
        .then(inl(text("too much for invoice ", invoice.get(Invoice::number))))
        .otherwise(inr(invoice.with(Invoice::paid, invoice.get(Invoice::paid).plus(amount)))));
    Term IS_LATE = lam((today, invoice) -> BALANCE.apply(invoice).gt(0)
        .and(invoice.get(Invoice::issued).call(LocalDate::plusDays, 30).lt(today)));
    Term FEE = lam(visit -> match(visit)
        .on(Checkup.class, list(make(Service.class, "Checkup", 45)))
        .on(Vaccination.class, names -> names.map(name -> make(Medicine.class, name, 1, lit(new BigDecimal("27.50")))))
        .on(Surgery.class, (procedure, minutes) -> list(make(Service.class, procedure, lit(new BigDecimal("6.50")).times(minutes))))
        .end());
    Term CHARGES = lam(a -> match(a.get(Appointment::status))
        .on(Status.DONE, FEE.apply(a.get(Appointment::visit)))
        .on(Status.NO_SHOW, list(make(Service.class, "Missed appointment", BigDecimal.TEN)))
        .otherwise(nil()));
    Term BILL = lam((number, owner, today, diary) -> make(Invoice.class, number, owner, today,
        diary.filter(a -> a.get(Appointment::pet).get(Pet::owner).eq(owner)).flatMap(CHARGES), BigDecimal.ZERO));
    Term DEBTS = lam(invoices -> MONEY_BY.apply(fn((Invoice i) -> i.owner().name()), BALANCE, invoices));
    Term WORKLOAD = lam(diary -> TOTALS_BY.apply(fn(Appointment::vet),
        lam(a -> Care.MINUTES.apply(a.get(Appointment::visit))),
        diary.filter((Appointment a) -> a.status() != Status.CANCELLED)));
    Term BIGGEST = lam((invoices, pets) -> pair(
        TOP.apply(3, GROSS, invoices).map(Invoice::number),
        TOP.apply(1, fn(Pet::kg), pets).map(Pet::name)));
    Term REMINDER = lam((today, invoice) -> when(IS_LATE.apply(today, invoice))
        .then(some(call(String.class, "format", "Dear %s, invoice %05d has %s open.",
            invoice.get(Invoice::owner).get(Owner::name), invoice.get(Invoice::number), BALANCE.apply(invoice))))
        .otherwise(none()));
    Term PHONE_OF = lam((name, pets) -> pets
        .findFirst(pet -> pet.get(Pet::name).call(String::equalsIgnoreCase, name))
        .map(Pet::owner).map(Owner::phone).orElse("unknown"));
    Term INSTALMENTS = lam((invoice, n) -> {
      Term each = BALANCE.apply(invoice).call("divide", call(BigDecimal.class, "valueOf", n), 2, RoundingMode.UP);
      return Prelude.RANGE.apply(1, n.plus(1))
          .map(i -> pair(invoice.get(Invoice::issued).call(LocalDate::plusMonths, i), each));
    });
  }

  static void check(String expected, Object actual) {
    if (!expected.equals(String.valueOf(actual))) throw new AssertionError("expected " + expected + " but got " + actual);
  }

  static void run() {
    var care = TypedClinic_Care.INSTANCE;
    var billing = TypedClinic_Billing.INSTANCE;
    Owner ann = new Owner("Ann", "555", true);
    Pet rex = new Pet("Rex", Species.DOG, 12.5, LocalDate.of(2024, 1, 1), ann);
    Drug drug = new Drug("Carprofen", 4, 40, 15, Set.of(Species.CAT));
    LocalDate today = LocalDate.of(2025, 6, 2);
    Appointment a = new Appointment(rex, "Kim", today.atTime(9, 0), new Checkup(), Status.DONE);
    Appointment b = new Appointment(rex, "Kim", today.atTime(10, 0), new Surgery("Dental", 40), Status.BOOKED);
    Invoice invoice = new Invoice(7, ann, LocalDate.of(2025, 1, 31), List.of(
        new Service("Checkup", new BigDecimal("45")), new Medicine("Rabies", 2, new BigDecimal("27.50")),
        new Plan("Puppy", List.of(new Service("Chip", new BigDecimal("100"))), 10)), new BigDecimal("28"));
    check("2.7", care.doseMl(drug, rex));
    check("[2.0, 1.0, 0.5]", care.taper(2, 5));
    check("[40]", care.gaps(List.of(b, a)));
    check("[Lepto, Rabies]", care.overdue(today, rex, List.of(new Shot("Rabies", LocalDate.of(2024, 4, 1)), new Shot("DHP", LocalDate.of(2024, 4, 1))),
        List.of(new Vaccine("Rabies", Species.DOG, 12, 12), new Vaccine("DHP", Species.DOG, 8, 36), new Vaccine("Lepto", Species.DOG, 8, 12))));
    check("13.0", care.reweigh(b, "13 kg").get().pet().kg());
    check("228.00", billing.gross(invoice));
    check("142.40", billing.insurerPays(invoice));
    check("{Ann=200.00}", billing.debts(List.of(invoice)));
    check("{Kim=90}", billing.workload(List.of(a, b)));
    check("Optional[Dear Ann, invoice 00007 has 200.00 open.]", billing.reminder(today, invoice));
    check("Pair[first=2025-02-28, second=66.67]", billing.instalments(invoice, 3).get(0));
    check("Pair[first=[7], second=[Rex]]", billing.biggest(List.of(invoice), List.of(rex)));
    check("54.00", billing.gross(billing.bill(8, ann, today, List.of(a, b))));
  }

  public static void main(String[] args) {
    run();
    System.out.println("ok");
  }
}
