// A first draft that a model wrote from the manual alone. One `doubleValue` was added on advice.

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.*;
import java.time.temporal.ChronoUnit;
public class College {
  public enum Residency { HOME, EU, OVERSEAS }
  public enum DegreeClass { FIRST, UPPER_SECOND, LOWER_SECOND, THIRD, FAIL }
  public enum Presence { PRESENT, LATE, EXCUSED, ABSENT }

  public record Course(String code, String title, int credits, int capacity, List<String> prerequisites, BigDecimal feePerCredit) {}
  public record Student(long id, String name, LocalDate born, Residency residency, Set<String> passed, Optional<String> email) {}
  public record Roster(Course course, List<Long> enrolled, List<Long> waiting) {}
  public record Assessment(String title, double weight, int maxPoints, LocalDateTime deadline) {}
  public record Submission(long studentId, Assessment assessment, int points, LocalDateTime handedIn, Optional<Duration> extension) {}
  public record Result(Course course, int year, double mark) {}
  public record Slot(String courseCode, DayOfWeek day, LocalTime start, LocalTime end, String room) {}
  public record Attendance(long studentId, String courseCode, LocalDate date, Presence presence) {}
  public record Payment(LocalDate paidOn, BigDecimal amount) {}
  public record Invoice(long studentId, BigDecimal total, LocalDate due, List<Payment> payments) {}

  public sealed interface Decision {}
  public record Enrolled(Roster roster) implements Decision {}
  public record Waitlisted(Roster roster, int position) implements Decision {}
  public record Refused(String reason) implements Decision {}

  public sealed interface Scholarship {}
  public record Fixed(BigDecimal amount) implements Scholarship {}
  public record Percentage(int percent) implements Scholarship {}
  public record Merit(double minimumGpa, BigDecimal amount) implements Scholarship {}

  static final double PASS_MARK = 40.0;
  static final int MAX_CREDITS = 60;
  static final BigDecimal DAILY_INTEREST = new BigDecimal("0.0005");

  @Typed
  public interface Registry {
    // Generic helpers
    Term CLAMP = term("fun lo hi x -> max lo (min hi x)");

    Term WEIGHTED_MEAN = term("""
        fun weight value xs ->
          let total = sumOn weight xs in
          if total == 0.0 then None else Some (sumOn (fun x -> weight x * value x) xs / total)
        """);

    Term PAIRS = term("""
        function
          | [] -> []
          | x :: rest -> map (fun y -> (x, y)) rest @ PAIRS rest
        """);

    Term COUNT_BY = term("fun key xs -> xs |> groupBy key |> mapValues length");

    // Courses and enrolment
    Term MISSING_PREREQUISITES = term("""
        fun student course -> course.prerequisites |> filter (fun code -> not (member code student.passed))
        """);

    Term ALL_PREREQUISITES = term("""
        fun catalogue code ->
          let rec visit seen c =
            if member c seen then seen
            else match get c catalogue with
              | None -> insert c seen
              | Some course -> foldLeft visit (insert c seen) course.prerequisites
          in delete code (visit emptySet code)
        """);

    Term ENROL = term("""
        fun student roster ->
          let missing = MISSING_PREREQUISITES student roster.course in
          if contains student.id roster.enrolled then Refused "already enrolled"
          else if not (null missing) then Refused ("missing " ^ join ", " missing)
          else if length roster.enrolled < roster.course.capacity
            then Enrolled {roster with enrolled = roster.enrolled @ [student.id]}
          else Waitlisted {roster with waiting = roster.waiting @ [student.id]} (length roster.waiting + 1)
        """);

    Term WITHDRAW = term("""
        fun studentId roster ->
          let staying = filter (fun s -> s != studentId) roster.enrolled in
          match filter (fun s -> s != studentId) roster.waiting with
            | next :: rest when length staying < roster.course.capacity ->
                {roster with enrolled = staying @ [next], waiting = rest}
            | queue -> {roster with enrolled = staying, waiting = queue}
        """);

    // Marks
    Term DAYS_LATE = term("""
        fun s ->
          let deadline = s.assessment.deadline.plus(s.extension.orElse(Duration.ZERO)) in
          let minutes = Duration.between(deadline, s.handedIn).toMinutes() in
          if minutes <= 0 then 0 else (minutes + 1439) / 1440
        """);

    Term PENALISED_MARK = term("""
        fun s ->
          let raw = 100.0 * s.points / s.assessment.maxPoints in
          let days = DAYS_LATE s in
          if days > 7 then 0 else CLAMP 0 100 (raw - 5 * days)
        """);

    Term COURSE_MARK = term("""
        fun submissions -> (WEIGHTED_MEAN (fun s -> s.assessment.weight) PENALISED_MARK submissions).orElse 0
        """);

    Term GPA = term("""
        fun results -> WEIGHTED_MEAN (fun r -> r.course.credits.doubleValue) (fun r -> Office.GRADE_POINTS r.mark) results
        """);

    Term DEGREE_CLASS = term("""
        fun results ->
          let counted = filter (fun r -> r.year > 1) results in
          let weight r = r.course.credits * (if r.year == 2 then 0.4 else 0.6) in
          match WEIGHTED_MEAN weight Result.mark counted with
            | Some m when m >= 70 -> DegreeClass.FIRST
            | Some m when m >= 60 -> DegreeClass.UPPER_SECOND
            | Some m when m >= 50 -> DegreeClass.LOWER_SECOND
            | Some m when m >= PASS_MARK -> DegreeClass.THIRD
            | _ -> DegreeClass.FAIL
        """);

    // Timetable
    Term OVERLAPS = term("fun a b -> a.day == b.day && a.start < b.end && b.start < a.end");

    Term CLASHES = term("""
        fun slots -> PAIRS slots
          |> filter (fun (a, b) -> OVERLAPS a b)
          |> map (fun (a, b) -> $"{a.courseCode} and {b.courseCode} on {a.day} at {max a.start b.start}")
        """);

    // Fees
    Term TUITION = term("""
        fun student courses ->
          let base = sumOn (fun c -> c.feePerCredit * c.credits) courses in
          let factor = match student.residency with HOME -> 1 | EU -> 1.25 | OVERSEAS -> 2.5 in
          (base * factor).setScale(2, RoundingMode.HALF_UP)
        """);

    Term AWARD = term("""
        fun fee gpa scholarship -> match scholarship with
          | Fixed amount -> min amount fee
          | Percentage p -> (fee * p).divide(BigDecimal.valueOf 100, 2, RoundingMode.HALF_UP)
          | Merit least amount -> if gpa >= least then amount else 0
        """);

    Term INSTALMENTS = term("""
        fun invoice n ->
          let part = invoice.total.divide(BigDecimal.valueOf n, 2, RoundingMode.DOWN) in
          range 0 n |> map (fun i ->
            (invoice.due.plusMonths i, if i == n - 1 then invoice.total - part * (n - 1) else part))
        """);

    // Attendance
    Term ATTENDANCE_RATE = term("""
        fun records ->
          let counted = filter (fun a -> a.presence != Presence.EXCUSED) records in
          if null counted then 100
          else 100.0 * count (fun a -> a.presence != Presence.ABSENT) counted / length counted
        """);

    Term LONGEST_ABSENCE = term("""
        fun records -> records
          |> sortOn (fun a -> a.date)
          |> foldLeft (fun (run, longest) a ->
               if a.presence == Presence.ABSENT then (run + 1, max longest (run + 1)) else (0, longest)) (0, 0)
          |> snd
        """);
  }

  @Typed
  public interface Office {
    // Generic helpers
    Term INDEX_BY = lam((key, xs) -> Prelude.TO_MAP.apply(xs.map(x -> pair(key.apply(x), x))));

    Term TOP = lam((n, score, xs) -> Prelude.TAKE.apply(n, Prelude.REVERSE.apply(xs.sortedBy(score))));

    // Courses and enrolment
    Term CATALOGUE = lam(courses -> INDEX_BY.apply(fn(Course::code), courses));

    Term OVERLOADED = lam(courses -> courses.map(Course::credits).sum().gt(MAX_CREDITS));

    Term OPEN_COURSES = lam((student, rosters) -> rosters
        .filter((Roster r) -> r.enrolled().size() < r.course().capacity())
        .map(Roster::course)
        .filter(c -> isNull(Registry.MISSING_PREREQUISITES.apply(student, c)))
        .map(Course::code)
        .sorted());

    Term WAITING_POSITION = lam((studentId, roster) -> Prelude.INDEXED.apply(roster.get(Roster::waiting))
        .findFirst(entry -> snd(entry).eq(studentId))
        .map(entry -> fst(entry).plus(1)));

    Term LETTER = lam((student, decision) -> match(decision)
        .on(Enrolled.class, roster -> text(student.get(Student::name), " is enrolled in ", roster.get(Roster::course).get(Course::title)))
        .on(Waitlisted.class, (roster, position) -> text(student.get(Student::name), " is number ", position, " on the waiting list"))
        .on(Refused.class, reason -> text(student.get(Student::name), " was refused: ", reason))
        .end());

    Term CONTACT = lam(student -> student.get(Student::email)
        .map((String e) -> e.trim().toLowerCase())
        .filter((String e) -> e.contains("@"))
        .orElse(text("s", student.get(Student::id), "@college.example")));

    Term IS_MATURE = lam((student, termStart) ->
        call(Period.class, "between", student.get(Student::born), termStart).call(Period::getYears).ge(21));

    // Marks
    Term GRADE_POINTS = lam(mark -> when(mark.ge(70)).then(4.0)
        .otherwise(when(mark.ge(PASS_MARK)).then(mark.minus(PASS_MARK).div(10).plus(1)).otherwise(0)));

    Term CREDITS_EARNED = lam(results -> results
        .filter((Result r) -> r.mark() >= PASS_MARK)
        .map((Result r) -> r.course().credits())
        .sum());

    Term YEAR_AVERAGES = lam(results -> Prelude.MAP_VALUES.apply(
        lam(rs -> rs.map(Result::mark).sum().div(rs.size())),
        results.groupBy(Result::year)));

    Term DEANS_LIST = lam((n, transcripts) ->
        TOP.apply(n, lam(entry -> Registry.GPA.apply(snd(entry)).orElse(0)), Prelude.ENTRIES.apply(transcripts))
            .map(entry -> fst(entry).get(Student::name)));

    // Timetable
    Term CONTACT_HOURS = lam(slots -> slots
        .map((Slot s) -> Duration.between(s.start(), s.end()).toMinutes())
        .sum()
        .div(60.0));

    Term FREE_ROOMS = lam((rooms, slots, wanted) -> {
      Term taken = slots.filter(s -> Registry.OVERLAPS.apply(s, wanted)).map(Slot::room);
      return Prelude.DIFFERENCE.apply(rooms, Prelude.TO_SET.apply(taken));
    });

    // Fees
    Term NET_FEE = lam((student, courses, gpa, scholarships) -> {
      Term fee = Registry.TUITION.apply(student, courses);
      Term awarded = scholarships.map(s -> Registry.AWARD.apply(fee, gpa, s)).sum();
      return Registry.CLAMP.apply(0, fee, fee.minus(awarded));
    });

    Term BALANCE = lam(invoice -> invoice.get(Invoice::total)
        .minus(invoice.get(Invoice::payments).map(Payment::amount).sum()));

    Term LATE_INTEREST = lam((invoice, today) -> {
      Term days = lit(ChronoUnit.DAYS).call("between", invoice.get(Invoice::due), today);
      return when(days.gt(0).and(BALANCE.apply(invoice).gt(0)))
          .then(BALANCE.apply(invoice).times(DAILY_INTEREST).times(days).call("setScale", 2, RoundingMode.HALF_UP))
          .otherwise(BigDecimal.ZERO);
    });

    // Attendance
    Term AT_RISK = lam((threshold, records) -> Prelude.ENTRIES.apply(records.groupBy(Attendance::studentId))
        .filter(entry -> Registry.ATTENDANCE_RATE.apply(snd(entry)).lt(threshold)
            .or(Registry.LONGEST_ABSENCE.apply(snd(entry)).ge(3)))
        .map(entry -> fst(entry))
        .sorted());

    Term ABSENCES_BY_WEEKDAY = lam(records -> Registry.COUNT_BY.apply(
        fn((Attendance a) -> a.date().getDayOfWeek()),
        records.filter((Attendance a) -> a.presence() == Presence.ABSENT)));
  }

  static int checks;

  static void check(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(what + ": expected " + expected + ", got " + actual);
    checks++;
  }

  static void run() {
    var registry = TypedCollege_Registry.INSTANCE;
    var office = TypedCollege_Office.INSTANCE;
    var cs1 = new Course("CS1", "Programming", 20, 2, List.of(), new BigDecimal("50.00"));
    var cs2 = new Course("CS2", "Algorithms", 10, 1, List.of("CS1"), new BigDecimal("75.50"));
    var cs3 = new Course("CS3", "Compilers", 30, 5, List.of("CS2"), BigDecimal.TEN);
    var ann = new Student(1001, "Ann", LocalDate.of(2004, 9, 2), Residency.EU, Set.of("CS1"), Optional.empty());
    var bob = new Student(1002, "Bob", LocalDate.of(2000, 1, 1), Residency.HOME, Set.of(), Optional.of(" Bob@X.org "));

    check("prerequisites", Set.of("CS1", "CS2"), registry.allPrerequisites(office.catalogue(List.of(cs1, cs2, cs3)), "CS3"));
    var full = new Roster(cs2, List.of(2000L), List.of(3000L));
    var queued = new Roster(cs2, List.of(2000L), List.of(3000L, 1001L));
    check("enrol", new Waitlisted(queued, 2), registry.enrol(ann, full));
    check("letter", "Bob was refused: missing CS1", office.letter(bob, registry.enrol(bob, full)));
    check("withdraw", new Roster(cs2, List.of(3000L), List.of(1001L)), registry.withdraw(2000L, queued));
    check("position", Optional.of(2), office.waitingPosition(1001L, queued));
    check("contact", "s1001@college.example bob@x.org", office.contact(ann) + " " + office.contact(bob));
    check("mature", false, office.isMature(ann, LocalDate.of(2025, 9, 1)));

    var deadline = LocalDateTime.of(2025, 3, 1, 12, 0);
    var essay = new Submission(1001, new Assessment("Essay", 0.25, 60, deadline), 45,
        LocalDateTime.of(2025, 3, 4, 13, 0), Optional.of(Duration.ofDays(1)));
    var exam = new Submission(1001, new Assessment("Exam", 0.75, 100, deadline), 80, deadline, Optional.empty());
    check("days late", 3L, registry.daysLate(essay));
    check("course mark", 75.0, registry.courseMark(List.of(essay, exam))); // 0.25 * (75 - 15) + 0.75 * 80
    var results = List.of(new Result(cs1, 2, 75), new Result(cs2, 3, 55));
    check("gpa", Optional.of(3.5), registry.gpa(results)); // (20 * 4 + 10 * 2.5) / 30
    check("class", DegreeClass.UPPER_SECOND, registry.degreeClass(results)); // 930 / 14
    check("dean's list", List.of("Ann"), office.deansList(1, Map.of(ann, results, bob, List.of(new Result(cs1, 1, 60)))));
    check("averages", Map.of(2, 67.5), office.yearAverages(List.of(new Result(cs1, 2, 75), new Result(cs2, 2, 60))));

    var slots = List.of(
        new Slot("CS1", DayOfWeek.MONDAY, LocalTime.of(9, 0), LocalTime.of(10, 30), "A"),
        new Slot("CS2", DayOfWeek.MONDAY, LocalTime.of(10, 0), LocalTime.of(11, 0), "B"),
        new Slot("CS3", DayOfWeek.MONDAY, LocalTime.of(11, 0), LocalTime.of(11, 45), "C"));
    check("clashes", List.of("CS1 and CS2 on MONDAY at 10:00"), registry.clashes(slots));
    check("hours", 3.25, office.contactHours(slots));
    check("rooms", Set.of("C"), office.freeRooms(Set.of("A", "B", "C"), slots, slots.get(0)));

    check("tuition", new BigDecimal("2193.75"), registry.tuition(ann, List.of(cs1, cs2))); // 1755 * 1.25
    check("net fee", new BigDecimal("1874.37"), office.netFee(ann, List.of(cs1, cs2), 3.0, // less 219.38 and 100
        List.of(new Percentage(10), new Fixed(new BigDecimal("100")), new Merit(3.5, new BigDecimal("500")))));
    var due = LocalDate.of(2025, 1, 31);
    var invoice = new Invoice(1001, new BigDecimal("1000.00"), due, List.of(new Payment(due, new BigDecimal("400.00"))));
    check("instalments", List.of(new Pair<>(due, new BigDecimal("333.33")),
        new Pair<>(LocalDate.of(2025, 2, 28), new BigDecimal("333.33")),
        new Pair<>(LocalDate.of(2025, 3, 31), new BigDecimal("333.34"))), registry.instalments(invoice, 3));
    check("interest", new BigDecimal("9.00"), office.lateInterest(invoice, LocalDate.of(2025, 3, 2))); // 600 * 0.0005 * 30

    var monday = LocalDate.of(2025, 3, 3);
    var register = List.of(
        new Attendance(1001, "CS1", monday, Presence.PRESENT),
        new Attendance(1001, "CS1", monday.plusDays(1), Presence.EXCUSED),
        new Attendance(1001, "CS1", monday.plusDays(2), Presence.LATE),
        new Attendance(1002, "CS1", monday.plusDays(7), Presence.ABSENT),
        new Attendance(1002, "CS1", monday, Presence.ABSENT));
    check("rate", 50.0, registry.attendanceRate(register));
    check("at risk", List.of(1002L), office.atRisk(80, register));
    check("weekdays", Map.of(DayOfWeek.MONDAY, 2), office.absencesByWeekday(register));
  }
}
