package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.processor.testing.Build;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each program makes a million tail calls, on a stack that holds a few thousand frames. */
class TailCallsTest {
  private static final int MILLION = 1_000_000;
  private static final List<TypeSystem> SYSTEMS =
      List.of(
          TypeSystem.BR,
          TypeSystem.ML_PRIME,
          TypeSystem.INTERSECTION,
          TypeSystem.RANK1,
          TypeSystem.RANK2);

  private static Object onSmallStack(Callable<Object> work) throws Exception {
    FutureTask<Object> task = new FutureTask<>(work);
    new Thread(null, task, "small", 256 * 1024).start();
    return task.get();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      continuations      # fun n -> (rec go i k = if i == 0 then k 0 else go (i - 1) (fun r -> k (r + 1))) n id
      bind               # let bind p f s = (case p s of (x, rest) -> f x rest) in let next s = (1, s - 1) in fun n -> (rec many total s = if s == 0 then total else bind next (fun x -> many (total + x)) s) 0 n
      an alias           # fun n -> (rec go i a = let again = hd [go] in if i == 0 then a else again (i - 1) (a + 1)) n 0
      an ascription      # fun n -> (rec go i a = if i == 0 then a else ((go : int -> int -> int) (i - 1) (a + 1) : int)) n 0
      a let first        # fun n -> (rec go = fun i -> let j = i - 1 in fun a -> if i == 0 then a else go j (a + 1)) n 0
      no lambda          # fun n -> let rec f i a = if i == 0 then a else g (i - 1) (a + 1) and g = hd [f] in f n 0
      four arguments     # fun n -> (rec go i a b c = if i == 0 then a else hd [go] (i - 1) (a + 1) c b) n 0 1L 2L
      a connective       # fun n -> if (rec go i = i == 0 || hd [go] (i - 1)) n then n else 0
      a handler          # fun n -> (rec go i a = if i % 100000 == 1 then (try 1 / 0 with _ -> hd [go] (i - 1) (a + 1)) else if i == 0 then a else hd [go] (i - 1) (a + 1)) n 0
      fix                # fun n -> hd [fix (hd [fun go i -> if i == n then i else go (i + 1)])] 0
      the prelude        # fun n -> (rec go i = if i == n then i else either go go (inl (i + 1))) 0
      composition        # fun n -> foldLeft (fun k _ -> compose k (fun r -> r + 1)) id (range 0 n) 0
      a record           # fun n -> (rec go i = if i == n then i else (hd [Next go]).step (i + 1)) 0
      a list loop        # fun n -> hd ((rec go i = if i < 0 then 0 :: go 0 else if i == n then [i] else hd [go] (i + 1)) 0)
      a list of two      # fun n -> let rec f i = if i < 0 then 0 :: g 0 else g i and g i = if i == n then [i] else if i % 2 == 0 then f (i + 1) else hd [f] (i + 1) in hd (f 0)
      elements and calls # fun n -> let rec f i k = if i == 0 then k () else 1 :: g (i - 1) k and g i k = f i k in length (f (n - 1) (fun _ -> [0]))
      mutual             # fun n -> let rec f i a = if i == 0 then a else g (i - 1) (a + 1) and g i a = f i a in f n 0
      a tuple            # fun n -> (rec go (i, a, b) = if i == 0 then a else go (i - 1, a + 1, b)) (n, 0, "")
      """)
  void inEachKindOfEngine(String name, String term) throws Exception {
    Build build =
        Build.of(
                "record Next(Function<Integer, Integer> step) {}",
                SYSTEMS.stream()
                    .map(
                        system ->
                            "@Typed(system = " + system + ")" + Build.field("IN_" + system, term))
                    .collect(Collectors.joining("\n", "interface A {", "}")))
            .clean();
    for (TypeSystem system : SYSTEMS) {
      assertWithMessage("%s", system)
          .that(
              onSmallStack(
                  () -> build.call("TypedA", JavaNames.methodFor("IN_" + system), MILLION)))
          .isEqualTo(MILLION);
    }
  }

  @Test
  void throughTheMethodsOfAnObject() throws Exception {
    Build build =
        Build.of(
                "@Typed(system = RECURSIVE) interface A {"
                    + Build.field(
                        "X",
                        "fun n -> {i = 0, go = self s. if s.i == n then s.i else {s with i = s.i + 1}.go}.go")
                    + "}")
            .clean();
    assertThat(onSmallStack(() -> build.call("TypedA", "x", MILLION))).isEqualTo(MILLION);
  }

  @Test
  void throughAnotherJarWhoseBodyChanges(@TempDir Path folder) throws Exception {
    Function<String, Build> library =
        body ->
            Build.of(
                    "@Typed(type = \"int -> int -> (int -> int) -> int\") interface Library {"
                        + Build.field("THEN", body)
                        + "}")
                .clean();
    Path first = library.apply("fun a b k -> k (a + b) + 0").writeClasses(folder.resolve("first"));
    Path client =
        Build.with(
                List.of(),
                List.of(first),
                List.of(),
                "@Typed interface A {"
                    + Build.field(
                        "X", "fun n -> (rec go i = if i == n then i else Library.THEN i 1 go) 0")
                    + "}",
                "class Use { static int run(int n) { return TypedA.INSTANCE.x(n); } }")
            .clean()
            .writeClasses(folder.resolve("client"));
    Path second = library.apply("fun a b k -> k (a + b)").writeClasses(folder.resolve("second"));
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {client.toUri().toURL(), second.toUri().toURL()},
            getClass().getClassLoader())) {
      java.lang.reflect.Method run = loader.loadClass("Use").getDeclaredMethod("run", int.class);
      run.setAccessible(true);
      assertThat(onSmallStack(() -> run.invoke(null, MILLION))).isEqualTo(MILLION);
    }
  }

  @Test
  void codeWithoutSuchCallsHasNoStep() {
    String code =
        Build.of(
                "@Typed interface A {"
                    + Build.field(
                        "X", "fun f n -> (rec go i = if i == 0 then 0 else f i + go (i - 1)) n")
                    + "}")
            .clean()
            .generated("TypedAImpl");
    assertThat(code).doesNotContainMatch("new Jump|_step");
  }
}
