package client;

import dev.bimorph.*;
import java.util.*;
import java.util.function.*;
import library.*;

/** Prints what the client's terms give, and then what the library gives to Java. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    uses(TypedUses.INSTANCE);
    passing(TypedUses_Passing.INSTANCE);
    bodies(TypedBodies.INSTANCE);
    names(Renamed.INSTANCE);
    data(TypedData_Terms.INSTANCE);
    systems(TypedSystems.INSTANCE);
    conjuncts(TypedConjuncts.INSTANCE);
    // Generated code never reads these fields, so only this runs their calls of the DSL.
    print("fields", Bodies.CURRIED != null, Uses.INTS != null);
  }

  private static void uses(TypedUses uses) {
    print("ints", uses.ints());
    print("bools", uses.bools());
    print("lists", uses.lists());
    print("scalars", uses.scalars());
    print("recursion", uses.recursion());
    print("groups", uses.groups());
    print("failing", failure(() -> uses.failing(-1)));
    print("names", uses.names());
    print("data", uses.data());
    print("partial", uses.partial());
    print("values", uses.values(), uses.alias(1, 2));
    print("computed once, ticks", uses.computedOnce(1), uses.computedOnce(2), Meter.read());
    print("shared work, ticks", uses.sharedWork(5), Meter.read());
    print("repeated work, ticks", uses.repeatedWork(5), Meter.read());
    print("rules", uses.rules());
    print("rank 1", uses.rankOne());
    print("rank 2", uses.rankTwo(), uses.passesForall(Collections::singletonList), uses.self());
    print("objects", uses.objects(), uses.stream().tail().head());
    print("cells", uses.cells(10), uses.cells(20));
  }

  private static void passing(TypedUses_Passing passing) {
    print("one value", passing.same(), passing.sameInts());
    print("alias", passing.alias(n -> n + 1, b -> "b" + b));
    print("wrapped", passing.wrapped(n -> n + 1, b -> !b));
    print("scalar", passing.scalar(4, true));
    print("declared order", passing.declaredOrder(b -> "b" + b, n -> n + 1));
    print("partial loop", passing.partial(n -> n + 2, b -> !b));
    print("group", passing.group(n -> 10, b -> 20));
    print("work before, ticks", passing.workBefore(n -> -n, b -> b), passing.workBefore(n -> n, b -> !b), Meter.read());
    print("work between, ticks", passing.workBetween(4, n -> -n, b -> !b), Meter.read());
    print("open", passing.open(true, 5, 1, false));
    print("open in ML'", passing.prime(n -> n * 10, b -> !b, 100));
    print("open in ITERATED", passing.twice(s -> s + "!", "a"));
  }

  private static void bodies(TypedBodies bodies) {
    print("Java: kinds", bodies.add(1, 2), bodies.xor(true, true), bodies.push("a", List.of("b")), bodies.headBoxed(List.of(3)));
    print("Java: narrow", bodies.narrowInt(1), bodies.narrowList(List.of(true)), bodies.narrowFunction(n -> n > 0, 0));
    print("Java: recursion", bodies.factorial(4), bodies.fixed(1), bodies.letRec(3), bodies.odd(1_000_001), bodies.again(2));
    print("Java: no lambda", bodies.alias(2, 3), bodies.increment(1), bodies.chosen(true, 3, 4), bodies.curried(5).apply(2));
    print("Java: work, ticks", bodies.workBefore(1), bodies.answer(), bodies.workBetween(2, 3), Meter.read());
  }

  private static void names(Renamed names) {
    print("Java: names", names.lower(0), names.hashCode_(), names.equals_("x"), names.default_(0), names.newInstance(),
        names.other(0), names.sameName(0), names.different(0), names.taken(0));
  }

  private static void data(TypedData_Terms data) {
    print("Java: data", data.size(new Data.Nest.Cons<>("a", new Data.Nest.Nil<>())), data.next(Data.Colour.GREEN),
        data.point(1, true), data.split(new Either.Right<>(true)), data.maybe(1));
  }

  private static void systems(TypedSystems systems) {
    print("Java: rules", systems.inMl(0, 7), systems.inBr(3, "x"), systems.inMycroft(2, "x"), systems.inRank1(1).second().apply("y"));
    print("Java: forall", systems.wrap(Collections::singletonList), systems.choose(1_000_000, Main::first),
        systems.polymorphicList(Collections::emptyList));
    print("Java: mu", systems.<String>self(x -> "me"), systems.nth(2, systems.pairs(5)), systems.nth(3, squares(0)),
        systems.depth(() -> List.of(List::of)));
    print("Java: objects", systems.from(1).tail().head(), systems.atFive(systems.cell()));
    systems.push(systems.shared(), 30);
    print("Java: cells", systems.shared().get(), systems.next(Unit.UNIT), systems.counter(7).apply(Unit.UNIT));
  }

  private static void conjuncts(TypedConjuncts conjuncts) {
    Function<Integer, Integer> next = n -> n + 1;
    Function<Boolean, String> text = b -> "b" + b;
    print("Java: conjuncts", conjuncts.both(next, text), conjuncts.self(next, 1), conjuncts.curried().apply(n -> n).apply(b -> b));
    print("Java: two parameters", conjuncts.two((Integer n) -> -n, (String s) -> s + "!", next, text));
    print("Java: order", conjuncts.declaredOrder(text, next), conjuncts.unused(next, b -> b, 4), conjuncts.odd(1, b -> 20, n -> 10));
    print("Java: loop", conjuncts.loop(1_000_000, next, text));
    print("Java: work, ticks", conjuncts.workBetween(5, next, text), conjuncts.workAfter(next, text, 0), Meter.read());
    print("Java: open", conjuncts.open(1, true), conjuncts.openFunction(true, 2, next, text), conjuncts.prime(next, text, 1),
        conjuncts.pong(5, 2), conjuncts.twice(next, 0));
  }

  private static <A> A first(A a, A b) {
    return a;
  }

  private static TypedSystems.PairsResult squares(int n) {
    return () -> new Pair<>(n * n, unit -> squares(n + 1));
  }

  /** The rest of the message says where the term stands, which a later release may word otherwise. */
  private static String failure(IntSupplier call) {
    try {
      return "returned " + call.getAsInt();
    } catch (EvaluationException e) {
      return e.getMessage().contains("negative") ? "negative" : e.getMessage();
    }
  }

  private static void print(String label, Object... values) {
    StringJoiner line = new StringJoiner("; ", label + " = ", "");
    for (Object value : values) {
      line.add(show(value));
    }
    System.out.println(line);
  }

  private static String show(Object value) {
    if (value instanceof Pair<?, ?> pair) {
      return "(" + show(pair.first()) + ", " + show(pair.second()) + ")";
    } else if (value instanceof List<?> list) {
      return list.stream().map(Main::show).toList().toString();
    }
    return value.toString();
  }
}
