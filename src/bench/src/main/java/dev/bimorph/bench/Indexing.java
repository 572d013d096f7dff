package dev.bimorph.bench;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;
import dev.bimorph.TypedPrelude;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Programs that read one Java list or array again and again, and so must not copy it each time. */
final class Indexing {
  private static final int SMALL = 20_000;
  private static final int REPEATS = 200;

  record Table(List<Integer> cells, Map<String, List<Integer>> byName, List<Integer> own) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Row(int[] cells) {}

  record Parser(List<Integer> tokens, int position, int total) {
    Parser {
      tokens = List.copyOf(tokens);
    }
  }

  @Typed(name = "IndexingTerms")
  interface Terms {
    Term GET = term("fun (t : Table) n -> range 0 n |> sumOn (fun i -> t.cells.get i)");
    Term IS_EMPTY = term("fun (t : Table) n -> range 0 n |> count (fun _ -> not t.cells.isEmpty)");
    Term IN_MAP =
        term("fun (t : Table) n -> range 0 n |> sumOn (fun i -> (t.byName.get \"k\").get i)");
    Term IN_ARRAY = term("fun (row : Row) n -> range 0 n |> sumOn (fun i -> nth i row.cells)");
    Term PARSE =
        term(
            """
            rec go p = match p with Parser tokens at total ->
              if at < length tokens then go (Parser tokens (at + 1) (total + nth at tokens)) else total""");
    Term UP_TO_SIZE =
        term(
            """
            fun (t : Table) -> let xs = t.own in
              (rec go i total = if i < xs.size then go (i + 1) (total + xs.get i) else total) 0 0""");
  }

  private record Pairing(String name, IntSupplier term, IntSupplier java) {}

  private record Cost(double millis, double bytes) {}

  private Indexing() {}

  static void run() {
    List<Pairing> small = programs(SMALL);
    List<Pairing> large = programs(10 * SMALL);
    for (int i = 0; i < small.size(); i++) {
      String name = small.get(i).name();
      Main.requireSame(large.get(i).term().getAsInt(), large.get(i).java().getAsInt(), name);
      Cost ours = cost(large.get(i).term());
      Cost java = cost(large.get(i).java());
      Cost oursSmall = cost(small.get(i).term());
      Cost javaSmall = cost(small.get(i).java());
      Main.row(
          name + ": time at ten times the size",
          Main.time(ours.millis()),
          String.format(
              Locale.ROOT,
              "Java grows %.1f times, to %s",
              java.millis() / javaSmall.millis(),
              Main.time(java.millis())),
          ours.millis() / oursSmall.millis(),
          15);
      Main.row(
          name + ": allocation",
          String.format(Locale.ROOT, "%.0f bytes", ours.bytes()),
          String.format(Locale.ROOT, "Java %.0f bytes", java.bytes()),
          (ours.bytes() + 1) / (oursSmall.bytes() + 1),
          12);
    }
  }

  private static List<Pairing> programs(int n) {
    IndexingTerms terms = IndexingTerms.INSTANCE;
    List<Integer> cells =
        IntStream.range(0, n).boxed().collect(Collectors.toCollection(ArrayList::new));
    Table table = new Table(cells, Map.of("k", cells), TypedPrelude.INSTANCE.range(0, n));
    Row row = new Row(IntStream.range(0, n).toArray());
    Parser start = new Parser(cells, 0, 0);
    return List.of(
        new Pairing(
            "`table.cells.get i`",
            () -> terms.get(table, n),
            () -> IntStream.range(0, n).map(i -> table.cells().get(i)).sum()),
        new Pairing(
            "`table.cells.isEmpty`",
            () -> terms.isEmpty(table, n),
            () -> IntStream.range(0, n).map(i -> table.cells().isEmpty() ? 0 : 1).sum()),
        new Pairing(
            "a list in a map",
            () -> terms.inMap(table, n),
            () ->
                IntStream.range(0, n)
                    .map(i -> table.byName().getOrDefault("k", cells).get(i))
                    .sum()),
        new Pairing(
            "an `int[]` component",
            () -> terms.inArray(row, n),
            () -> IntStream.range(0, n).map(i -> row.cells()[i]).sum()),
        new Pairing("a parser's state", () -> terms.parse(start), () -> parse(start)),
        new Pairing(
            "`size` and `get` of a term's own list",
            () -> terms.upToSize(table),
            () -> IntStream.range(0, n).map(cells::get).sum()));
  }

  private static int parse(Parser start) {
    Parser p = start;
    while (p.position() < p.tokens().size()) {
      p = new Parser(p.tokens(), p.position() + 1, p.total() + p.tokens().get(p.position()));
    }
    return p.total();
  }

  /** The best run, which leaves out warming up and pauses. */
  private static Cost cost(IntSupplier program) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost best = new Cost(Double.MAX_VALUE, Double.MAX_VALUE);
    int expected = program.getAsInt();
    for (int i = 0; i < REPEATS; i++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      int result = program.getAsInt();
      double millis = (System.nanoTime() - start) / 1e6;
      best =
          new Cost(
              Math.min(best.millis(), millis),
              Math.min(best.bytes(), (double) (threads.getCurrentThreadAllocatedBytes() - bytes)));
      Main.requireSame(result, expected, "a repeated run");
    }
    return best;
  }
}
