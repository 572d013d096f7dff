package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.processor.testing.Build;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recursion is as deep as its data, on a stack that holds a thousand frames or so. */
class DepthTest {
  private static final int MILLION = 1_000_000;

  /** Far more than the small stack holds. */
  private static final int DEEP = 20_000;

  private static final String DATA =
      """
      interface Data {
        sealed interface Nat {}
        record Zero() implements Nat {}
        record Succ(Nat less) implements Nat {}
        record Rose(List<Rose> children) {}
        record Next(Function<Integer, Integer> step) {}
      """;

  private static Object onStackOf(int kilobytes, Callable<Object> work) throws Exception {
    FutureTask<Object> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "caller", kilobytes * 1024L);
    thread.setDaemon(true);
    thread.start();
    return task.get(5, TimeUnit.MINUTES);
  }

  private static Object run(Build build, int n) throws Exception {
    return onStackOf(256, () -> build.call("TypedData", "x", n));
  }

  private static Build with(String members, String term) {
    return Build.of("@Typed " + DATA + members + Build.field("X", term) + "}").clean();
  }

  @Test
  void aFrameWithManyVariables() throws Exception {
    String lambdas = String.join(", ", Collections.nCopies(120, "fun x -> x + n"));
    String lets =
        IntStream.range(0, 120)
            .mapToObj(i -> "let x" + (i + 1) + " = x" + i + " in ")
            .collect(Collectors.joining());
    Build build =
        with(
            Build.field(
                    "LAMBDAS",
                    "fun n -> if n == 0 then 0 else length [" + lambdas + "] + LAMBDAS (n - 1)")
                + Build.field(
                    "LETS", "fun x0 -> if x0 == 0L then 0 else " + lets + "1 + LETS (x120 - 1L)"),
            "fun n -> LAMBDAS n + LETS n.longValue");
    assertThat(run(build, DEEP)).isEqualTo(121 * DEEP);
  }

  /** The JIT's first tier gives each call that it inlines slots of its own in the frame. */
  private static Build compiledWithLargeFrames() {
    String calls = "(Optional.of n).get - n + (List.of(n, n)).size + ".repeat(12);
    Build build = with("", "fun (n : int) -> if n == 0 then 0 else " + calls + "X (n - 1)");
    for (int warming = 0; warming < 1_000; warming++) {
      build.call("TypedData", "x", 20);
    }
    return build;
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 1024})
  void aCompiledFrameWithManyCalls(int kilobytes) throws Exception {
    Build build = compiledWithLargeFrames();
    assertThat(onStackOf(kilobytes, () -> build.call("TypedData", "x", DEEP))).isEqualTo(24 * DEEP);
  }

  @Test
  void aCallerThatHasFilledMostOfItsStackSinceItsLastCall() throws Exception {
    Build build = compiledWithLargeFrames();
    class Descent {
      int deepest;
      Object result = "an overflow";

      @SuppressWarnings("InfiniteRecursion") // It looks for the end of the stack.
      void from(int level) {
        deepest = level;
        try {
          from(level + 1);
        } catch (StackOverflowError end) {
          return;
        }
        if (level == deepest * 3 / 4) {
          result = build.call("TypedData", "x", DEEP);
        }
      }
    }
    Descent descent = new Descent();
    Callable<Object> work =
        () -> {
          build.call("TypedData", "x", 200);
          build.call("TypedData", "x", 200);
          Thread.sleep(20);
          descent.from(0);
          return descent.result;
        };
    assertThat(onStackOf(1024, work)).isEqualTo(24 * DEEP);
  }

  @Test
  void aRecursionThatFillsSeveralHelpersStillHasItsCaller() throws Exception {
    Build build =
        with(
            "static int here() { return Thread.currentThread().getName().equals(\"caller\") ? 1 : 0; }",
            "fun n -> if n == 0 then here () else X (n - 1) + (if n % 500000 == 0 then here () else 0)");
    assertThat(run(build, 4 * MILLION)).isEqualTo(9);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      directly           # fun n -> if n == 0 then 0 else 1 + X (n - 1)
      mutually          # let rec f n = if n == 0 then 0 else 1 + g (n - 1) and g n = f n in fun n -> f n
      a constructor     # let rec up n = if n == 0 then Zero else Succ (up (n - 1)) in let rec down = function Zero -> 0 | Succ m -> 1 + down m in fun n -> down (up n)
      a function value  # fun n -> (rec go i = if i == 0 then 0 else 1 + hd [go] (i - 1)) n
      four arguments    # fun n -> (rec go i a b c = if i == 0 then 0 else a + hd [go] (i - 1) a c b) n 1 1L 2L
      a record's        # fun n -> (rec go i = if i == 0 then 0 else 1 + (case Next go of Next f -> f (i - 1))) n
      closures          # fun n -> foldLeft (fun k _ -> fun x -> 1 + k x) id (range 0 n) 0
      fix               # fun n -> fix (hd [fun go i -> if i == 0 then 0 else 1 + go (i - 1)]) n
      the prelude's map # let rec size (Rose cs) = 1 + sum (hd [map] size cs) in fun n -> size (foldLeft (fun t _ -> Rose [t]) (Rose []) (range 1 n))
      its foldRight     # fun n -> (rec go i = if i == 0 then 0 else foldRight (fun j a -> a + go j) 1 [i - 1]) n
      its sortOn        # fun n -> let r = ref 0 in (rec go i = if i == 0 then 0 else (r := !r + 1; hd (sortOn go [i - 1]))) (n / 50); !r * 50
      its groupBy       # fun n -> (rec go i = if i == 0 then 0 else 1 + hd (keys (groupBy go [i - 1]))) (n / 50) * 50
      Optional's map    # fun (n : int) -> if n == 0 then 0 else ((Some n).map (fun m -> 1 + X (m - 1))).get
      its map of a name # rec go (n : int) = if n == 0 then 0 else 1 + ((Some (n - 1)).map go).get
      its flatMap       # let bind (o : Optional<int>) f = o.flatMap f in fun n -> ((rec go i = if i == 0 then Some 0 else bind (bind (Some (i - 1)) go) (fun m -> Some (m + 1))) n).get
      its filter        # fun n -> if n == 0 then 0 else ((Some n).filter (fun m -> X (m - 1) == m - 1)).get
      its or            # fun n -> if n == 0 then 0 else ((None : Optional<int>).or (fun () -> Some (1 + X (n - 1)))).get
      its orElseGet     # fun n -> (if n == 0 then Some 0 else None).orElseGet (fun () -> 1 + X (n - 1))
      a loop and a call # fun n -> length ((rec go i = if i == 0 then [] else if i % 2 == 0 then i :: go (i - 1) else id (i :: go (i - 1))) n)
      lazy values       # fun n -> force (foldLeft (fun before _ -> lazy (1 + force before)) (lazy 0) (range 0 n))
      a try             # fun n -> (rec go i = if i == 0 then 1 / 0 else try 1 + go (i - 1) with ArithmeticException _ -> 1) n
      a finally         # fun n -> let r = ref 0 in (try (rec go i = if i == 0 then 1 / 0 else try go (i - 1) finally r := !r + 1) n with _ -> 0); !r
      """)
  void aMillionLevels(String name, String term) throws Exception {
    assertThat(run(with("", term), MILLION)).isEqualTo(MILLION);
  }

  @Test
  void throughTheMethodsOfAnObject() throws Exception {
    String term =
        "fun n -> {i = n, go = self s. if s.i == 0 then 0 else 1 + {s with i = s.i - 1}.go}.go";
    assertThat(run(with("@Typed(system = RECURSIVE)", term), MILLION)).isEqualTo(MILLION);
  }

  @Test
  void acrossJars(@TempDir Path folder) throws Exception {
    Build.of(
            "package lib; @Typed public interface Library {"
                + Build.field("AFTER", "fun f n -> 1 + f (n - 1)")
                + "}")
        .clean()
        .writeClasses(folder);
    String client =
        "@Typed interface Data {"
            + Build.field("X", "fun n -> if n == 0 then 0 else lib.Library.AFTER X n")
            + "}";
    assertThat(run(Build.with(List.of(), List.of(folder), List.of(), client).clean(), MILLION))
        .isEqualTo(MILLION);
  }

  /** Each term is run at every level, and reaches {@code here} in another way. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "here ()",
        "ONE i",
        "(Probe.new 1).n",
        "(case probe of Probe n -> n)",
        "(if probe == probe then 1 else 0)",
        "(if [probe] <= [probe] then 1 else 0)",
        "(if probe <= probe then 1 else 0)",
        "($\"{probe}\").length",
        "length list",
        "hd list",
        "(case list of [x] -> x | _ -> 0)",
        "sum (map (fun x -> x * 1) list)",
        "length (keys (put probe 1 emptyMap))",
        "f i",
        "(case Some f of Some g -> g i | None -> 0)",
        "((Some i).map (fun j -> (rec deep k = if k == 0 then here () else 0 + deep (k - 1)) (if j % 5000 == 0 then 9000 else 1))).get",
        "VALUE"
      })
  void javasCodeRunsOnTheCallersThread(String one) throws Exception {
    Build build =
        Build.of(
            "@Typed interface Data {"
                + """
                ThreadLocal<Object> LOCK = new ThreadLocal<>();
                static int here() {
                  if (LOCK.get() == null || !Thread.holdsLock(LOCK.get())) throw new AssertionError(Thread.currentThread());
                  return 1;
                }
                record Probe(int n) implements Comparable<Probe> {
                  public Probe { here(); }
                  public int n() { return here(); }
                  public int compareTo(Probe other) { return here() - 1; }
                  public boolean equals(Object other) { return here() == 1; }
                  public int hashCode() { return here(); }
                  public String toString() { return "" + here(); }
                }
                static int locked(int n) {
                  LOCK.set(new Object());
                  List<Integer> list = new AbstractList<>() {
                    public int size() { return here(); }
                    public Integer get(int index) { return here(); }
                  };
                  synchronized (LOCK.get()) { return TypedData.INSTANCE.x(new Probe(1), Optional.of(list), i -> here(), n); }
                }
                Term ONE = term("fun i -> here ()");
                Term VALUE = term("here ()");
                """
                + "@Typed(type = \"Probe -> Optional<int list> -> (int -> int) -> int -> int\")"
                + Build.field(
                    "X",
                    "fun (probe : Probe) some f n -> (rec go i = if i == 0 then 0 else case some of None -> 0 | Some list -> go (i - 1) + "
                        + one
                        + ") n")
                + "}");
    assertThat(build.errors()).isEmpty();
    assertThat(onStackOf(256, () -> build.call("Data", "locked", DEEP))).isEqualTo(DEEP);
  }

  @Test
  void aClassMayRecurDeeplyWhileItIsInitialised() throws Exception {
    Build build =
        with(
            """
            record Link(int n) { static final int ALL = TypedData.INSTANCE.x(20_000); }
            static int all() { return Link.ALL; }
            """,
            "fun n -> if n == 0 then 0 else X (n - 1) + (Link 1).n");
    assertThat(onStackOf(256, () -> build.call("Data", "all"))).isEqualTo(DEEP);
  }

  @Test
  void anInterruptIsKeptForJava() throws Exception {
    Build build =
        with(
            "",
            "fun n -> if n == 0 then (if (Thread.currentThread ()).isInterrupted then 0 else -1) else 1 + X (n - 1)");
    Callable<Object> interrupted =
        () -> {
          Thread.currentThread().interrupt();
          return List.of(build.call("TypedData", "x", MILLION), Thread.interrupted());
        };
    assertThat(onStackOf(256, interrupted)).isEqualTo(List.of(MILLION, true));
  }

  @Test
  void whatFitsTheCallersStackStaysThere() throws Exception {
    Build build =
        with(
            "static int frames() { return StackWalker.getInstance().walk(all -> (int) all.count()); }",
            "fun n -> if n == 0 then frames () else 0 + X (n - 1)");
    assertThat((int) onStackOf(16 * 1024, () -> build.call("TypedData", "x", DEEP)))
        .isGreaterThan(DEEP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fun n -> 1 + X (n + 1)", "fun n -> 1 + hd (flatMap (fun m -> [X m]) [n + 1])"})
  void endlessRecursionNamesItsDefinition(String term) {
    Build build = with("", term);
    Throwable thrown = assertThrows(ExecutionException.class, () -> run(build, 0)).getCause();
    assertThat(thrown).isInstanceOf(StackOverflowError.class);
    assertThat(thrown).hasMessageThat().startsWith("Data.X recurs without end");
  }
}
