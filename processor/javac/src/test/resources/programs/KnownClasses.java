class KnownClasses {
  sealed interface Problem {}
  sealed interface Clash extends Problem {}
  record Overlap(int first, int second) implements Clash { String text() { return first + "/" + second; } }
  record Twice(int shift) implements Clash {}
  record Gap(int length) implements Problem {}
  enum Other implements Problem { LATE, EARLY }
  static final class Note implements Problem { String words() { return "note"; } }
  record Report(Overlap worst, Clash latest, List<Overlap> overlaps) { Twice again() { return new Twice(7); } }
  sealed interface Tree<A> {}
  record Leaf<A>(A value) implements Tree<A> {}
  record Twig<A>(Leaf<A> left, Leaf<A> right) implements Tree<A> {}

  static String show(Overlap overlap) { return "overlap"; }
  static String show(Problem problem) { return "problem"; }
  static int count(List<Overlap> overlaps) { return overlaps.get(0).first() + overlaps.size(); }

  @Typed
  interface Terms {
    Term NESTED = term("function Report (Overlap a _) (Overlap b _ | Twice b) _ -> a + b"); // => Report -> int
    Term SELECTED = term("fun r -> (r.worst.text, r.again.shift, match r.latest with Overlap a _ -> a | Twice n -> n)"); // => Report -> string * (int * int)
    Term NAMED = term("function Overlap _ _ as o -> o.text ^ KnownClasses.show o | p -> KnownClasses.show p"); // => Problem -> string
    Term TEXT = term("fun (o : Overlap) -> o.text"); // => Overlap -> string
    Term APART = term("fun (o : Overlap) -> let Overlap a b = o in (a + b, [o, Gap 1])"); // => Overlap -> int * Problem list
    Term ALL = term("fun (os : Overlap list) -> map (fun o -> o.first) os"); // => Overlap list -> int list
    Term USES = term("""
        fun r -> let local (o : Overlap) = o.second in
          (TEXT r.worst, TEXT (Overlap 1 2), map TEXT r.overlaps, ALL (filter (fun o -> o.first > 0) r.overlaps),
           KnownClasses.count (reverse r.overlaps), local (hd r.overlaps), match r.overlaps with o :: _ -> o.text | [] -> "none")""");
    Term REBUILT = term("fun r -> {r with worst = hd r.overlaps, overlaps = r.worst :: r.overlaps}"); // => Report -> Report
    Term CLASSES = term("""
        function
          | (c : Clash) -> (match c with Overlap _ _ -> "overlap" | Twice _ -> "twice")
          | (g : Gap) -> $"gap {g.length}"
          | (n : Note) when n.words != "" -> n.words
          | (_ : Note) -> "empty"
          | (o : Other) -> o.name"""); // => Problem -> string
    Term GENERIC = term("function Leaf x -> [x] | Twig l (Leaf y) -> [l.value, y]"); // => Tree<a> -> a list
    Term FLUENT = lam(p -> match(p).on(Note.class, n -> n.get(Note::words)).on(Clash.class, "clash").otherwise("other")); // => Problem -> string
    Term LAMBDA = lam(r -> r.get(Report::overlaps).map((Overlap o) -> o.text())); // => Report -> string list
    Term ADDED = term("fun r -> r.overlaps @ [Gap 1]"); // => Report -> Problem list
  }

  private static String flat(Object value) {
    return value instanceof Pair<?, ?> pair ? flat(pair.first()) + " " + flat(pair.second()) : value.toString();
  }

  static void run() {
    var t = TypedKnownClasses_Terms.INSTANCE;
    var overlap = new Overlap(3, 4);
    var report = new Report(overlap, new Twice(5), List.of(new Overlap(6, 7)));
    Checks.is(t.nested(report) + " " + flat(t.selected(report)), "8 3/4 7 5");
    Checks.is(t.named(overlap) + t.named(new Gap(1)) + t.text(overlap) + t.apart(overlap).first() + t.all(List.of(overlap)), "3/4overlapproblem3/47[3]");
    Checks.is(flat(t.uses(report)), "3/4 1/2 [6/7] [6] 7 7 6/7");
    Checks.is(t.rebuilt(report).worst().text() + t.rebuilt(report).overlaps().size(), "6/72");
    Checks.is(List.of(overlap, new Twice(1), new Gap(2), new Note(), Other.LATE).stream().map(t::classes).toList(), "[overlap, twice, gap 2, note, LATE]");
    Checks.is(t.generic(new Twig<>(new Leaf<>("a"), new Leaf<>("b"))), "[a, b]");
    Checks.is(t.fluent(new Note()) + t.fluent(overlap) + t.lambda(report) + t.added(report).size(), "noteclash[6/7]2");
  }
}
