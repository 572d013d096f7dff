package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * A client that is already compiled keeps working while the interfaces that it uses stay the same.
 * The client is built against each version of a library, and runs with each other version. It also
 * runs with its own version, which shows that a failure lies in the linking and not in the table.
 */
class RelinkingTest {
  private static final String METER =
      """
      package lib;
      public final class Meter {
        public static int ticks;
        public static int tick(int value) { ticks++; return value; }
      }
      """;

  /** The bodies may name these. */
  private static final String HELPERS =
      """
      Term ADD = term("fun a b -> a + b");
      Term SUCCESSOR = term("fun n -> n + 1");
      @Typed(system = INTERSECTION) Term BOTH = term("fun f -> (f 1, f true)");
      """;

  /**
   * A definition with a declared type, which each text calls {@code IT}.
   *
   * @param use a term of the client
   * @param arguments what the client's Java passes to that term
   * @param bodies one on each line, with what the client then gives, and how often it ticks if ever
   */
  private record Subject(
      String name, String system, String type, String use, String arguments, String bodies) {
    int size() {
      return (int) bodies.lines().count();
    }

    String body(int version) {
      return column(version, 0);
    }

    String expected(int version) {
      return column(version, 1);
    }

    private String column(int version, int column) {
      return bodies.lines().toList().get(version % size()).split("==>", -1)[column].strip();
    }
  }

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject(
              "an int result, unboxed and boxed",
              "BR",
              "int list -> int",
              "IT [5, 6] :: Prelude.MAP IT [[7]]",
              "",
              """
              fun xs -> hd xs + 0                        ==> [5, 7]
              fun xs -> hd xs                            ==> [5, 7]
              fun xs -> 1                                ==> [1, 1]
              fun xs -> Prelude.SUM xs                   ==> [11, 7]
              hd                                         ==> [5, 7]
              fun xs -> case xs of [] -> 0 | x :: _ -> x ==> [5, 7]
              """),
          new Subject(
              "bool parameters and results",
              "BR",
              "bool -> bool -> bool",
              "IT true false :: Prelude.MAP (IT false) [true]",
              "",
              """
              fun p q -> p && q             ==> [false, false]
              fun p q -> p                  ==> [true, false]
              fun p q -> not q              ==> [true, false]
              fun p q -> if p then q else q ==> [false, true]
              fun p -> not                  ==> [true, false]
              fun p q -> p != q             ==> [true, true]
              """),
          new Subject(
              "list parameters and results",
              "BR",
              "a list -> a list",
              "tl (IT [1, 2, 3])",
              "",
              """
              fun xs -> xs                                          ==> [2, 3]
              fun xs -> tl xs                                       ==> [3]
              fun xs -> if null xs then [] else hd xs :: IT (tl xs) ==> [2, 3]
              Prelude.REVERSE                                       ==> [2, 1]
              fun xs -> hd [xs]                                     ==> [2, 3]
              """),
          new Subject(
              "a lambda, a partial application and a computed function",
              "BR",
              "int -> int",
              "fun n -> [IT n, IT (IT n), hd (Prelude.MAP IT [n])]",
              "1",
              """
              fun n -> n + 1                         ==> [2, 3, 2]
              ADD 2                                  ==> [3, 5, 3]
              SUCCESSOR                              ==> [2, 3, 2]
              let k = Meter.tick 3 in fun n -> n + k ==> [4, 7, 4], ticks: 1
              let up x = x + 4 in fun n -> up n      ==> [5, 9, 5]
              fun n -> n                             ==> [1, 1, 1]
              """),
          new Subject(
              "a value",
              "BR",
              "int",
              "IT + IT",
              "",
              """
              1            ==> 2
              Meter.tick 2 ==> 4, ticks: 1
              ADD 1 2      ==> 6
              """),
          new Subject(
              "work between two lambdas, and a partial application that is used twice",
              "BR",
              "int -> int -> int",
              "let f = IT 10 in [f 1, f 2]",
              "",
              """
              fun a b -> a + b                                ==> [11, 12]
              fun a -> let k = Meter.tick a in fun b -> k + b ==> [11, 12], ticks: 1
              fun a b -> Meter.tick a + b                     ==> [11, 12], ticks: 2
              fun a -> ADD (Meter.tick a)                     ==> [11, 12], ticks: 1
              let k = Meter.tick 5 in fun a b -> a + b + k    ==> [16, 17], ticks: 1
              """),
          new Subject(
              "work between two lambdas, and a partial application that is never used",
              "BR",
              "int -> int -> int",
              "let f = IT 10 in 0",
              "",
              """
              fun a b -> Meter.tick a + b                     ==> 0
              fun a -> let k = Meter.tick a in fun b -> k + b ==> 0, ticks: 1
              fun a -> let k = 1 / (a - 10) in fun b -> k + b ==> java.lang.ArithmeticException
              """),
          new Subject(
              "work among three lambdas, in whole calls and through the value",
              "BR",
              "int -> int -> int -> int",
              "let f = hd (Prelude.MAP IT [1]) in let g = f 2 in [IT 1 1 1, f 1 2, g 2, g 3]",
              "",
              """
              fun a b c -> a + b + c                                ==> [3, 4, 5, 6]
              fun a -> let k = Meter.tick a in fun b c -> k + b + c ==> [3, 4, 5, 6], ticks: 2
              fun a b -> let k = Meter.tick a in fun c -> k + b + c ==> [3, 4, 5, 6], ticks: 3
              fun a b c -> Meter.tick a + b + c                     ==> [3, 4, 5, 6], ticks: 4
              """),
          new Subject(
              "a loop, a group and no recursion",
              "BR",
              "int -> bool",
              "[IT 1000000, IT 1000001]",
              "",
              """
              fun n -> n % 2 == 0                                                  ==> [true, false]
              fun n -> if n < 2 then n == 0 else IT (n - 2)                        ==> [true, false]
              fix (fun f n -> if n < 2 then n == 1 else f (n - 2))                 ==> [false, true]
              let rec e n = n == 0 || o (n - 1) and o n = n != 0 && e (n - 1) in e ==> [true, false]
              """),
          new Subject(
              "a tail call of a parameter, and none",
              "BR",
              "(int -> int) -> int -> int",
              "fun f -> [1 + IT f 2, IT (IT (fun n -> n * 3)) 2]",
              "n -> n * 10",
              """
              fun f n -> n + 0   ==> [3, 2]
              fun f n -> f n     ==> [21, 6]
              fun f n -> f n + 1 ==> [22, 8]
              fun f -> f         ==> [21, 6]
              fun f n -> f (f n) ==> [201, 162]
              """),
          new Subject(
              "a value for each conjunct",
              "INTERSECTION",
              "(int -> int) & (bool -> bool) -> int * bool",
              "fun f -> IT f",
              "n -> n + 10, b -> !b",
              """
              fun f -> (f 1, f true)                          ==> (11, false)
              fun f -> let b = f true in (f 2, b)             ==> (12, false)
              fun f -> (f 3, true)                            ==> (13, true)
              fun f -> (4, true)                              ==> (4, true)
              BOTH                                            ==> (11, false)
              let k = Meter.tick 5 in fun f -> (f k, f false) ==> (15, true), ticks: 1
              """),
          new Subject(
              "one value for all conjuncts",
              "INTERSECTION",
              "int -> (int -> int) & (bool -> bool) -> int * bool",
              "[IT 1 (fun x -> x), IT 2 (fun x -> x)]",
              "",
              """
              fun n f -> (f n, f true)                                    ==> [(1, true), (2, true)]
              fun n f -> (n + 1, f false)                                 ==> [(2, false), (3, false)]
              fun n -> let k = Meter.tick n in fun f -> (f k, f true)     ==> [(1, true), (2, true)], ticks: 2
              rec go n f = if n == 0 then (f 0, f true) else go (n - 1) f ==> [(0, true), (0, true)]
              fun n -> BOTH                                               ==> [(1, true), (1, true)]
              """),
          new Subject(
              "the conjuncts of a free variable",
              "ML_PRIME",
              "?y: int & bool |- int -> int",
              "IT 1",
              "5, true",
              """
              fun n -> if ?y then ?y + n else 0   ==> 6
              fun n -> ?y + (if ?y then 2 else n) ==> 7
              ADD (if ?y then ?y else 0)          ==> 6
              fun n -> if ?y then n else n        ==> 1
              """),
          new Subject(
              "a polymorphic parameter",
              "RANK2",
              "(forall a. a -> a) -> int -> int",
              "IT (fun x -> x) 1",
              "",
              """
              fun f n -> if f true then f n else 0                ==> 1
              fun f n -> n + 1                                    ==> 2
              fun f -> let k = f (Meter.tick 2) in fun n -> n + k ==> 3, ticks: 1
              fun f -> f SUCCESSOR                                ==> 2
              """),
          new Subject(
              "an object",
              "RECURSIVE",
              "int -> mu a. {head: int, tail: a}",
              "(IT 1).tail.head",
              "",
              """
              fun n -> {head = n, tail = self s. IT (n + 1)}                         ==> 2
              fun n -> {tail = self s. s, head = self s. n}                          ==> 1
              let o = {head = 0, tail = self s. s} in fun n -> {o with head = n + 2} ==> 3
              """));

  /** The definitions that the client uses while others come and go around them. */
  private static final List<String> USED =
      List.of(
          "Term NEXT = term(\"fun n -> n + 1\");",
          "Term ANSWER = term(\"Meter.tick 42\");",
          "@Typed(system = INTERSECTION) Term BOTH = term(\"fun f -> (f 1, f true)\");",
          "Term SAME_NAME = term(\"fun n -> n + 10\");",
          "@Typed(name = \"other\") Term sameName = term(\"fun n -> n + 20\");");

  private static final String USES_THEM =
      """
      package app;
      import lib.*;
      @Typed public interface Client {
        Term INTS = term("[Library.NEXT Library.ANSWER, Library.SAME_NAME 1, Library.sameName 1]");
        @Typed(system = INTERSECTION) Term BOTH = term("fun f -> Library.BOTH f");
        static Object run() {
          TypedClient client = TypedClient.INSTANCE;
          return List.of(client.ints(), client.both(n -> -n, b -> !b), TypedLibrary.INSTANCE.answer());
        }
      }
      """;

  @TempDir Path folder;

  /** The classes of one version of the library, and of the client that was built against it. */
  private record Version(Path library, Path client) {}

  /** One library holds all subjects, since the JVM links each call only when it is reached. */
  @TestFactory
  Stream<DynamicTest> theBodiesChange() throws Exception {
    int most = SUBJECTS.stream().mapToInt(Subject::size).max().orElseThrow();
    List<Version> versions = new ArrayList<>();
    for (int i = 0; i < most; i++) {
      versions.add(build(HELPERS + subjects(i), clientOfSubjects()));
      assertWithMessage("the interface of version %s", i)
          .that(typedMethods(versions.get(i)))
          .containsExactlyElementsIn(typedMethods(versions.get(0)));
    }
    return IntStream.range(0, SUBJECTS.size())
        .boxed()
        .flatMap(
            number -> {
              Subject subject = SUBJECTS.get(number);
              Map<String, Version> named = new LinkedHashMap<>();
              Map<String, String> expected = new LinkedHashMap<>();
              for (int i = 0; i < subject.size(); i++) {
                named.put(subject.body(i), versions.get(i));
                expected.put(subject.body(i), subject.expected(i));
              }
              return tests(subject.name(), "run" + number, named, expected);
            });
  }

  @TestFactory
  Stream<DynamicTest> definitionsComeGoAndMove() throws IOException {
    String used = String.join("\n", USED);
    String reversed =
        IntStream.range(0, USED.size())
            .mapToObj(i -> USED.get(USED.size() - 1 - i))
            .collect(joining("\n"));
    Map<String, Version> versions = new LinkedHashMap<>();
    versions.put("only those in use", build(used, USES_THEM));
    versions.put("in reverse order", build(reversed, USES_THEM));
    versions.put("after a few others", build(padding(0, 3) + used, USES_THEM));
    versions.put(
        "after a hidden one of a like name",
        build("@Typed(export = false) Term next = term(\"fun n -> n - 1\");" + used, USES_THEM));
    // A string takes two of the 65,535 constants of a class file, so no single class holds these.
    versions.put("after more than a class holds", build(padding(0, 1_700) + used, USES_THEM));
    versions.put(
        "among more than a class holds",
        build(padding(0, 850) + used + padding(850, 1_700), USES_THEM));
    Map<String, String> expected = new LinkedHashMap<>();
    versions
        .keySet()
        .forEach(name -> expected.put(name, "[[43, 11, 21], (-1, false), 42], ticks: 1"));
    return tests("the definitions", "run", versions, expected);
  }

  private static Stream<DynamicTest> tests(
      String name, String method, Map<String, Version> versions, Map<String, String> expected) {
    return Stream.of(true, false)
        .map(
            recompiled -> {
              String title = name + (recompiled ? ", recompiled" : ", not recompiled");
              return dynamicTest(
                  title,
                  () ->
                      assertWithMessage("%s", title)
                          .that(faults(method, versions, expected, recompiled))
                          .isEmpty());
            });
  }

  private static List<String> faults(
      String method,
      Map<String, Version> versions,
      Map<String, String> expected,
      boolean recompiled)
      throws IOException, ReflectiveOperationException {
    assertThat(versions.size()).isAtLeast(2);
    List<String> faults = new ArrayList<>();
    for (String before : versions.keySet()) {
      for (String after : versions.keySet()) {
        if (before.equals(after) == recompiled) {
          String result = run(versions.get(before).client(), versions.get(after).library(), method);
          if (!result.equals(expected.get(after))) {
            faults.add(
                "%nbuilt against `%s` and run with `%s`: %s, not %s"
                    .formatted(before, after, result, expected.get(after)));
          }
        }
      }
    }
    return faults;
  }

  /** Each run loads the classes afresh, so that no value is computed yet and nothing has ticked. */
  private static String run(Path client, Path library, String method)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = loader(client, library)) {
      Object result = loader.loadClass("app.Client").getMethod(method).invoke(null);
      int ticks = loader.loadClass("lib.Meter").getField("ticks").getInt(null);
      return result.toString().replaceAll("Pair\\[first=(.*?), second=(.*?)]", "($1, $2)")
          + (ticks == 0 ? "" : ", ticks: " + ticks);
    } catch (InvocationTargetException thrown) {
      // The JVM may leave out the message of an exception that compiled code throws often.
      Throwable cause = thrown.getCause();
      return cause instanceof ArithmeticException ? cause.getClass().getName() : cause.toString();
    }
  }

  private static List<String> typedMethods(Version version)
      throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = loader(version.client(), version.library())) {
      return Arrays.stream(loader.loadClass("lib.TypedLibrary").getMethods())
          .map(Method::toGenericString)
          .toList();
    }
  }

  private static URLClassLoader loader(Path client, Path library) throws IOException {
    URL[] path = {client.toUri().toURL(), library.toUri().toURL()};
    return new URLClassLoader(path, RelinkingTest.class.getClassLoader());
  }

  private Version build(String fields, String client) throws IOException {
    Path library =
        Build.of("package lib; @Typed public interface Library {\n" + fields + "\n}", METER)
            .clean()
            .writeClasses(Files.createTempDirectory(folder, "library"));
    return new Version(
        library,
        Build.with(List.of(), List.of(library), List.of(), client)
            .clean()
            .writeClasses(Files.createTempDirectory(folder, "client")));
  }

  private static String subjects(int version) {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < SUBJECTS.size(); i++) {
      Subject subject = SUBJECTS.get(i);
      fields
          .append("@Typed(system = %s, type = \"%s\") ".formatted(subject.system(), subject.type()))
          .append(Build.field("S" + i, subject.body(version).replace("IT", "S" + i)));
    }
    return fields.toString();
  }

  private static String clientOfSubjects() {
    StringBuilder source =
        new StringBuilder("package app; import lib.*; @Typed public interface Client {\n");
    for (int i = 0; i < SUBJECTS.size(); i++) {
      Subject subject = SUBJECTS.get(i);
      source
          .append("@Typed(system = %s) ".formatted(subject.system()))
          .append(Build.field("U" + i, subject.use().replace("IT", "Library.S" + i)))
          .append(
              "static Object run%d() { return TypedClient.INSTANCE.u%d(%s); }%n"
                  .formatted(i, i, subject.arguments()));
    }
    return source + "}";
  }

  /** Definitions of twenty different strings each. */
  private static String padding(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            i ->
                Build.field(
                    "P" + i,
                    IntStream.range(0, 20)
                        .mapToObj(j -> "\"" + i + "." + j + "\"")
                        .collect(joining(", ", "fun x -> [x, ", "]"))))
        .collect(joining());
  }
}
