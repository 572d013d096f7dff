package dev.bimorph.processor.choices;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Range;
import dev.bimorph.processor.testing.Build;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Javac is the oracle: a term calls the member that Java calls, or both refuse the call. */
class OverloadOracleTest {
  private static final long SEED = Long.getLong("bimorph.seed", 13);
  private static final int SETS = Integer.getInteger("bimorph.terms", 400);

  private static final String CLASSES =
      """
      import java.math.*; import java.time.*; import java.time.temporal.*;
      class World {
        interface Animal {} interface Pet {} static class Dog implements Animal, Pet {}
        static final class Puppy extends Dog implements Comparable<Dog> { public int compareTo(Dog other) { return 0; } }
        sealed interface Shape {} record Circle(int radius) implements Shape {} record Square(int side) implements Shape {}
        enum Colour { RED }
        static final byte BYTE = 1; static final short SHORT = 2; static final float FLOAT = 3;
        static final Animal ANIMAL = new Dog(); static final Shape SHAPE = new Square(1); static final Object OBJECT = "o";
        static final List<Integer> INTS = List.of(1); static final List<String> STRINGS = List.of("s");
        static final Set<Dog> DOGS = Set.of(); static final Set<? extends Animal> ANIMALS = Set.of();
        static final ArrayList<Integer> ARRAY_LIST = new ArrayList<>(); static final HashMap<String, Dog> MAP = new HashMap<>();
        static final Optional<String> OPTIONAL = Optional.of("o");
      }
      """;

  /** One value, as a term and as Java write it. */
  private record Argument(String term, String java) {
    static Argument alike(String text) {
      return new Argument(text, text);
    }
  }

  private static final List<Argument> ARGUMENTS =
      Stream.concat(
              Stream.of(
                      "1 2L 1.5 'c' true \"s\" BYTE SHORT FLOAT ANIMAL SHAPE OBJECT INTS STRINGS DOGS ANIMALS ARRAY_LIST MAP OPTIONAL Colour.RED BigDecimal.ONE LocalDate.EPOCH"
                          .split(" ", -1))
                  .map(Argument::alike),
              Stream.of(
                  new Argument("(Dog.new ())", "new Dog()"),
                  new Argument("(Puppy.new ())", "new Puppy()"),
                  new Argument("(Circle 1)", "new Circle(1)")))
          .toList();

  /** {@code T} stands for a variable of the method, and what follows the bar for its bound. */
  private static final List<String> PARAMETERS =
      List.of(
          ("int;long;double;float;char;short;boolean;Integer;Long;Character;Number;Object;Object;String;CharSequence;java.io.Serializable;"
                  + "Comparable<?>;Comparable<String>;Comparable<? super Puppy>;Animal;Pet;Dog;Puppy;Shape;Circle;Record;Enum<?>;BigDecimal;Temporal;"
                  + "List<Integer>;List<?>;List<? extends Number>;Collection<String>;Collection<? extends Animal>;Iterable<?>;Set<Dog>;"
                  + "Set<? super Dog>;RandomAccess;Map<String, ? extends Pet>;Optional<?>;T;T;List<T>;Collection<T>;Set<? extends T>;"
                  + "T|Number;T|Comparable<T>;T|Comparable<? super T>;T|Animal & Pet;Collection<T>|Number;T|Enum<T>")
              .split(";", -1));

  /** A set of overloads, and the arguments of one call. */
  private record Call(String declarations, List<Argument> arguments) {}

  @Test
  void aTermCallsWhatJavaCalls() {
    Random random = new Random(SEED);
    List<Call> calls = IntStream.range(0, SETS).mapToObj(i -> randomCall(random, i)).toList();
    String members =
        calls.stream()
            .map(Call::declarations)
            .collect(joining("\n", "class Members extends World {\n", "}"));
    String imports = "import java.math.*; import java.time.*; import java.time.temporal.*; ";
    Set<Integer> refusedByJavac =
        refusedLines(Build.of(CLASSES, imports + members, imports + javaCalls(calls, Set.of())));
    Map<String, String> outcomes =
        Build.of(CLASSES, imports + members, imports + terms(calls, Set.of())).outcomes();

    Set<Integer> skipped = new HashSet<>(refusedByJavac);
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < SETS; i++) {
      boolean isAccepted = outcomes.get("Terms.C" + i).equals("string");
      // Beyond Java, a list may be of a subtype of the elements that a parameter wants.
      boolean hasList =
          calls.get(i).arguments().stream().anyMatch(each -> each.term().matches("INTS|STRINGS"));
      if (isAccepted == refusedByJavac.contains(i) && !(isAccepted && hasList)) {
        disagreements.add(calls.get(i) + " is " + outcomes.get("Terms.C" + i));
        skipped.add(i);
      }
    }
    Build both =
        Build.of(
            CLASSES,
            imports + members,
            imports + javaCalls(calls, skipped),
            imports + terms(calls, skipped));
    for (int i = 0; i < SETS; i++) {
      if (!skipped.contains(i)
          && !both.call("TypedTerms", "c" + i).equals(both.call("Calls", "c" + i))) {
        disagreements.add(calls.get(i) + " calls " + both.call("TypedTerms", "c" + i));
      }
    }
    assertWithMessage("seed %s", SEED).that(disagreements).isEmpty();
    assertThat(refusedByJavac.size()).isIn(Range.closed(SETS / 10, SETS * 3 / 4));
  }

  private static Call randomCall(Random random, int number) {
    int arity = random.nextInt(4) == 0 ? 2 : 1;
    Map<String, String> byErasure = new LinkedHashMap<>();
    for (int i = 2 + random.nextInt(arity == 1 ? 7 : 40); i > 0; i--) {
      StringJoiner variables = new StringJoiner(", ", "<", ">").setEmptyValue("");
      StringJoiner parameters = new StringJoiner(", ");
      StringJoiner erasure = new StringJoiner(",");
      for (int p = 0; p < arity; p++) {
        String[] parts =
            PARAMETERS
                .get(random.nextInt(PARAMETERS.size()))
                .replaceAll("\\bT\\b", "T" + p)
                .split("\\|", -1);
        if (parts[0].contains("T" + p)) {
          variables.add("T" + p + (parts.length > 1 ? " extends " + parts[1] : ""));
        }
        parameters.add(parts[0] + " x" + p);
        erasure.add(
            (!parts[0].equals("T" + p) ? parts[0] : parts.length > 1 ? parts[1] : "Object")
                .replaceAll("[< ].*", ""));
      }
      byErasure.putIfAbsent(
          erasure.toString(),
          "static %s String m%d(%s) { return \"%s\"; }"
              .formatted(variables, number, parameters, parameters));
    }
    return new Call(
        String.join(" ", byErasure.values()),
        Stream.generate(() -> ARGUMENTS.get(random.nextInt(ARGUMENTS.size())))
            .limit(arity)
            .toList());
  }

  /** Call number n stands on line n + 2. */
  private static String javaCalls(List<Call> calls, Set<Integer> skipped) {
    return IntStream.range(0, calls.size())
        .mapToObj(
            i ->
                skipped.contains(i)
                    ? ""
                    : "static String c%d() { return m%d(%s); }"
                        .formatted(
                            i,
                            i,
                            calls.get(i).arguments().stream()
                                .map(Argument::java)
                                .collect(joining(", "))))
        .collect(joining("\n", "class Calls extends Members {\n", "}"));
  }

  /**
   * Every other call gets its arguments through binders, so that only inference can know their
   * types.
   */
  private static String terms(List<Call> calls, Set<Integer> skipped) {
    StringBuilder source = new StringBuilder("@Typed class Terms extends Members {\n");
    for (int i = 0; i < calls.size(); i++) {
      List<String> arguments = calls.get(i).arguments().stream().map(Argument::term).toList();
      String names = arguments.size() == 1 ? "a" : "a b";
      String text =
          i % 2 == 0 || arguments.contains("(Circle 1)")
              ? "m" + i + " " + String.join(" ", arguments)
              : "let f "
                  + names
                  + " = m"
                  + i
                  + " "
                  + names
                  + " in f "
                  + String.join(" ", arguments);
      source.append(skipped.contains(i) ? "" : "static final " + Build.field("C" + i, text));
    }
    return source + "}";
  }

  private static Set<Integer> refusedLines(Build build) {
    Set<Integer> refused = new HashSet<>();
    for (Diagnostic<? extends JavaFileObject> error : build.compilation().errors()) {
      assertWithMessage("%s", error).that(error.getSource().getName()).endsWith("Calls.java");
      refused.add((int) error.getLineNumber() - 2);
    }
    return refused;
  }
}
