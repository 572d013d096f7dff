import java.io.*;
class Loans {
  static class Cart {
    private final List<String> items = new ArrayList<>();
    List<String> getItems() { return items; }
  }

  /** A list that counts how many of its elements have been read. */
  static class Counted extends AbstractList<Integer> {
    int reads;
    @Override public Integer get(int i) { reads++; return i; }
    @Override public int size() { return 100; }
  }

  record Table(List<Integer> cells) {}
  record Grid(int[] row, int[][] rows) {}
  record State<T>(List<T> tokens, int position) {}
  record Copying<A>(List<A> items) { Copying { items = new ArrayList<>(items); } }
  sealed interface Shape {}
  record Circle() implements Shape {}
  record Square() implements Shape {}
  record Circles(List<Circle> all) {}
  record Holder<T>(T held) {}
  record Shelves(Map<String, List<? extends Shape>> byName, Holder<List<? extends Shape>> holder) {}

  static class J {
    static char[] buffer() { return new char[2]; }
    static <A> List<A> fresh() { return new ArrayList<>(); }
    static int readInto(Reader reader, char[] buffer) throws IOException { return reader.read(buffer); }
    static void fill(int... numbers) { numbers[0] = 7; }
  }

  @Typed(system = BR, name = "T")
  interface Terms {
    Term ADD = term("fun (cart : Cart) -> cart.getItems.add \"tea\"");
    Term NAMED = term("fun (cart : Cart) -> let items = cart.getItems in items.add \"jam\"; Collections.sort items; items.size");
    Term EACH = term("fun (cart : Cart) xs -> map (cart.getItems.add : string -> bool) xs");
    Term PIPED = term("fun (cart : Cart) -> cart.getItems |> Collections.reverse");
    Term KEPT = term("fun (cart : Cart) -> let before = cart.getItems in cart.getItems.clear; before");
    Term GET = term("fun (t : Table) -> range 0 10 |> sumOn (fun i -> t.cells.get i)");
    Term READERS = term("fun (t : Table) -> if t.cells.isEmpty || null t.cells then 0 else length t.cells + nth 7 t.cells + hd t.cells");
    Term AT = term("fun (xs : int list) i -> xs.get i");
    Term THROUGH = term("fun (t : Table) -> let last xs = nth (length xs - 1) xs in AT t.cells 3 + last t.cells");
    Term IN_MAP = term("fun (m : Map<string, int list>) -> (m.get \"k\").get 5 + (match get \"k\" m with Some xs -> xs.size | None -> 0)");
    Term NAMED_IN_MAP = term("fun (m : Map<string, int list>) -> let xs = m.get \"k\" in nth (length xs - 1) xs");
    Term ADD_IN_MAP = term("fun (m : Map<string, int list>) -> let xs = m.get \"k\" in xs.add 1; m");
    Term FRONT = term("fun (t : Table) -> (first t.cells, take 2 t.cells, match t.cells with [_] -> 0 | _ :: x :: _ -> x | [] -> 0)");
    Term PARSE = term("rec go s = match s with State tokens at -> if at < 5 then go (State tokens (at + 1)) else (nth at tokens, s)");
    Term OUT_OF_RANGE = term("fun (t : Table) -> nth 100 t.cells");
    Term CELL = term("fun (g : Grid) -> g.row.get 1 + nth 0 (nth 1 g.rows) + g.row.size");
    Term SORT_ROW = term("fun (g : Grid) -> Arrays.sort g.row; g.row.set 0 9; g.row");
    Term READ = term("fun (reader : Reader) -> let buffer = J.buffer () in reader.read buffer; String.copyValueOf buffer");
    Term LOST = term("fun (reader : Reader) (buffer : char list) -> J.readInto reader buffer; buffer");
    Term LOST_IN_VARARGS = term("fun (xs : int list) -> J.fill xs; xs");
    Term WRITE = term("fun (out : OutputStream) (bytes : byte list) -> out.write bytes");
    Term FLUENT = lam(cart -> cart.get(Cart::getItems).call("add", "oil"));

    Term FRESH = term("fun u -> let xs = J.fresh () in xs.add 1; String.length (xs.get 0)");
    Term COPIED = term("fun u -> let c = Copying [] in c.items.add 1; String.length (c.items.get 0)");
    Term NARROW = term("fun (c : Circles) (s : Shape) -> c.all.add s");
    Term NARROW_IN_MAP = term("fun (s : Shelves) -> (s.byName.get \"k\").add Square");
    Term NARROW_IN_RECORD = term("fun (s : Shelves) -> s.holder.held.add Square");
  }

  static int reads(Function<Counted, Object> use, String expected) {
    Counted cells = new Counted();
    Checks.is(use.apply(cells), expected);
    return cells.reads;
  }

  static void run() {
    T t = T.INSTANCE;
    Cart cart = new Cart();
    t.add(cart);
    t.fluent(cart);
    Checks.is(t.named(cart) + " " + cart.getItems(), "3 [jam, oil, tea]");
    t.each(cart, List.of("ham"));
    t.piped(cart);
    Checks.is(t.kept(cart) + " " + cart.getItems(), "[ham, tea, oil, jam] []");

    Checks.is(reads(cells -> t.get(new Table(cells)), "45"), "10");
    Checks.is(reads(cells -> t.readers(new Table(cells)), "107"), "2");
    Checks.is(reads(cells -> t.at(cells, 4), "4"), "1");
    Checks.is(reads(cells -> t.through(new Table(cells)), "102"), "2");
    Checks.is(reads(cells -> t.inMap(Map.of("k", cells)), "105"), "1");
    Checks.is(reads(cells -> t.namedInMap(Map.of("k", cells)), "99"), "1");
    Checks.is(t.addInMap(Map.of("k", new ArrayList<>())), "{k=[1]}");
    Checks.is(reads(cells -> t.front(new Table(cells)), "Pair[first=Optional[0], second=Pair[first=[0, 1], second=1]]"), "6");
    Checks.is(reads(cells -> t.parse(new State<>(cells, 0)).second().tokens() == cells, "true"), "1");
    Checks.fails(() -> t.outOfRange(new Table(new Counted())), "EvaluationException: Prelude.NTH: no such element");

    Grid grid = new Grid(new int[] {3, 2, 1}, new int[][] {{}, {10}});
    Checks.is(t.cell(grid), "15");
    Checks.is(t.sortRow(grid) + " " + Arrays.toString(grid.row()), "[9, 2, 3] [9, 2, 3]");
    Checks.is(t.read(new StringReader("abc")), "ab");
    String advice = " wrote into the array that stands for a term's list, which never changes; pass it an array that Java made";
    Checks.fails(() -> t.lost(new StringReader("abc"), List.of('?')), "EvaluationException: Loans.Terms.LOST: Loans.J.readInto" + advice);
    Checks.fails(() -> t.lostInVarargs(List.of(1)), "EvaluationException: Loans.Terms.LOST_IN_VARARGS: Loans.J.fill" + advice);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    t.write(out, List.of((byte) 65));
    Checks.is(out, "A");

    String unchanged = "UnsupportedOperationException: a term's own list never changes";
    Checks.fails(() -> t.fresh(0), unchanged);
    Checks.fails(() -> t.copied(0), unchanged);
    Checks.fails(() -> t.narrow(new Circles(new ArrayList<>()), new Square()), unchanged);
    List<Circle> circles = new ArrayList<>();
    Shelves shelves = new Shelves(Map.of("k", circles), new Holder<>(circles));
    Checks.fails(() -> t.narrowInMap(shelves), unchanged);
    Checks.fails(() -> t.narrowInRecord(shelves), unchanged);
  }
}
