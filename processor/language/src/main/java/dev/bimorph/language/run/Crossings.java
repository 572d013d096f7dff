package dev.bimorph.language.run;

import dev.bimorph.EvaluationException;
import dev.bimorph.Unit;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.ConsList;
import dev.bimorph.runtime.Failures;
import dev.bimorph.runtime.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.NullUnmarked;

/**
 * Converts the values that cross between a term and one of Java's members, as generated code does.
 * What comes in is checked for null, a list is copied, and a functional object becomes a function.
 *
 * @param source what a null is blamed on
 */
@NullUnmarked // Where a value may be null is up to its demand, which no annotation can say.
record Crossings(JavaCalls java, JavaAccess access, String source, Site site) {
  /** The members that give a meaning to a null from their callback. */
  private static final Set<String> TAKE_NULL =
      Set.of("map", "compute", "computeIfAbsent", "computeIfPresent", "merge");

  /**
   * An array for a member, and a twin to compare it with afterwards. Java's own array is its own
   * twin.
   */
  record MadeArray(Object array, Object unchanged) {}

  /** What the closure for one of Java's functional objects has captured. */
  private record JavasOwn(Object target) {}

  /** {@code mayLend} is whether a consumer that takes Java's own list may have it. */
  Conversion fromJava(JavaSlot slot, Demand demand, boolean mayLend) {
    Crossing crossing = slot.crossing();
    if (slot.type().isVoid() || crossing instanceof Crossing.Discarded) {
      return (nothing, evaluator) -> Unit.UNIT;
    }
    Conversion own = incoming(crossing);
    Conversion lent = mayLend ? lent(crossing, own) : own;
    return (value, evaluator) -> taken(value, demand, own, lent, evaluator);
  }

  private Object taken(
      Object value, Demand demand, Conversion own, Conversion lent, Evaluator evaluator) {
    boolean waits =
        value == null
            ? demand == Demand.OF_CALLER || demand == Demand.OF_CALLEE
            : demand == Demand.OF_CALLEE && !lent.equals(own);
    if (waits) {
      return new Demand.Unchecked(known -> taken(value, known, own, lent, evaluator));
    }
    return value == null && demand.takesNull
        ? null
        : (demand.takesJavasList ? lent : own).of(Boundary.present(value, source), evaluator);
  }

  private Conversion lent(Crossing crossing, Conversion own) {
    if (crossing instanceof Crossing.ListOf && !crossing.changesRepresentation()) {
      return Conversion.NONE;
    }
    Crossing element =
        crossing instanceof Crossing.ArrayOf array
            ? array.element()
            : crossing instanceof Crossing.ListOf list ? list.element() : null;
    if (element == null) {
      return own;
    }
    Conversion each = lent(element, incoming(element));
    return (value, evaluator) ->
        Lists.view(
            value,
            source,
            each.in(evaluator),
            element instanceof Crossing.Same ? (item, from) -> item : null);
  }

  /** For a value that is not null. */
  private Conversion incoming(Crossing crossing) {
    if (crossing instanceof Crossing.ListOf list) {
      Conversion element = incoming(list.element());
      boolean isPlain = !crossing.changesRepresentation();
      return (value, evaluator) ->
          isPlain && value instanceof ConsList
              ? value
              : Boundary.list(value, source, counted(element, evaluator));
    } else if (crossing instanceof Crossing.ArrayOf array) {
      Conversion element = incoming(array.element());
      return (value, evaluator) -> Boundary.fromArray(value, source, counted(element, evaluator));
    } else if (crossing instanceof Crossing.Callback callback) {
      return asFunction(callback);
    } else if (crossing instanceof Crossing.OrNull value) {
      return incoming(value.otherwise());
    }
    return ofSides(crossing, this::incoming);
  }

  private static Boundary.Conversion counted(Conversion element, Evaluator evaluator) {
    return (item, from) -> {
      evaluator.spend(1);
      return element.of(item, evaluator);
    };
  }

  private Conversion ofSides(Crossing crossing, Function<Crossing, Conversion> ofSide) {
    List<Conversion> sides = crossing.dataParts().stream().map(ofSide).toList();
    if (sides.stream().allMatch(Conversion.NONE::equals)) {
      return Conversion.NONE;
    }
    Conversion first = sides.get(0);
    if (crossing instanceof Crossing.ListOf) {
      return (value, evaluator) -> Boundary.list(value, source, counted(first, evaluator));
    }
    return crossing instanceof Crossing.PairOf
        ? (value, evaluator) ->
            Boundary.pair(value, source, first.in(evaluator), sides.get(1).in(evaluator))
        : (value, evaluator) ->
            Boundary.either(value, source, first.in(evaluator), sides.get(1).in(evaluator));
  }

  private Conversion asFunction(Crossing.Callback callback) {
    JavaAccess.Call method = java.functionalMethod(callback.type(), site);
    List<Conversion> parameters =
        callback.method().parameters().stream().map(this::toJava).toList();
    Conversion result = fromJava(callback.method().result(), Demand.OF_CALLER, false);
    Routine routine =
        Routine.of(
            Math.max(1, parameters.size()),
            slots -> {
              Evaluator evaluator = Evaluator.of(slots);
              Object[] operands = new Object[1 + parameters.size()];
              operands[0] = ((JavasOwn) FunctionValue.Closure.running(slots).captured[0]).target;
              for (int i = 1; i < operands.length; i++) {
                operands[i] = parameters.get(i - 1).of(slots[i], evaluator);
              }
              return result.of(evaluator.inJava(method, operands, site), evaluator);
            });
    boolean isPlain = !callback.changesRepresentation();
    return (value, evaluator) ->
        isPlain && value instanceof FunctionValue
            ? value
            : new FunctionValue.Closure(routine, evaluator, new JavasOwn(value));
  }

  /** One of a member's operands. An array goes as a {@link MadeArray}. */
  Conversion operand(JavaMember member, int index) {
    JavaSlot slot = member.parameters().get(index);
    String home = member.owner().packageName();
    boolean takesNull =
        TAKE_NULL.contains(member.name())
            && home.startsWith("java.util")
            && !home.endsWith("stream");
    Conversion conversion =
        slot.crossing() instanceof Crossing.Callback callback
            ? asObject(callback, takesNull)
            : toJava(slot);
    if (slot.crossing() instanceof Crossing.ArrayOf) {
      return (value, evaluator) ->
          value == null
              ? null
              : new MadeArray(conversion.of(value, evaluator), conversion.of(value, evaluator));
    }
    return conversion.equals(Conversion.NONE)
        ? conversion
        : (value, evaluator) -> value == null ? null : conversion.of(value, evaluator);
  }

  private Conversion toJava(JavaSlot slot) {
    return slot.crossing() instanceof Crossing.Widened ? widening(slot) : outgoing(slot.crossing());
  }

  Conversion widening(JavaSlot slot) {
    if (!(slot.crossing() instanceof Crossing.Widened)) {
      return Conversion.NONE;
    }
    Function<Number, Object> wider =
        switch (slot.type().keyword()) {
          case "short" -> Number::shortValue;
          case "int" -> Number::intValue;
          case "long" -> Number::longValue;
          case "float" -> Number::floatValue;
          default -> Number::doubleValue;
        };
    return (value, evaluator) ->
        wider.apply(value instanceof Character c ? Integer.valueOf(c.charValue()) : (Number) value);
  }

  private Conversion outgoing(Crossing crossing) {
    if (crossing instanceof Crossing.ArrayOf array) {
      Class<?> made = java.classOf(array.made(), site);
      Conversion element = toJava(new JavaSlot(array.made(), array.element()));
      return (value, evaluator) -> Lists.toArray(value, source, counted(element, evaluator), made);
    } else if (crossing instanceof Crossing.Callback callback) {
      return asObject(callback, false);
    } else if (crossing instanceof Crossing.OrNull value) {
      return outgoing(value.otherwise());
    }
    return crossing instanceof Crossing.Discarded
        ? (unit, evaluator) -> null
        : ofSides(crossing, this::outgoing);
  }

  private Conversion asObject(Crossing.Callback callback, boolean takesNull) {
    Class<?> type = java.classOf(callback.type(), site);
    Crossing.Method method = callback.method();
    boolean isDiscarded =
        method.result().type().isVoid() || method.result().crossing() instanceof Crossing.Discarded;
    Signature signature =
        new Signature(
            method.parameters().stream()
                .map(slot -> fromJava(slot, Demand.OF_CALLEE, true))
                .toList(),
            takesNull || isDiscarded ? Demand.ANYTHING : Demand.WHOLE,
            isDiscarded ? (unit, evaluator) -> null : toJava(method.result()),
            method.thrown().stream().<Class<?>>map(each -> java.classOf(each, site)).toList());
    boolean isPlain = !callback.changesRepresentation();
    return (function, evaluator) -> {
      if (function instanceof FunctionValue.Closure closure
          && closure.captured.length == 1
          && closure.captured[0] instanceof JavasOwn own
          && type.isInstance(own.target)) {
        return own.target;
      }
      return isPlain && !takesNull
          ? function
          : access.implement(type, new Body(function, signature, evaluator));
    };
  }

  /** How the values of one callback cross. */
  private record Signature(
      List<Conversion> parameters, Demand onResult, Conversion result, List<Class<?>> thrown) {}

  /** The method of a functional object. Two for one function are equal. */
  private record Body(Object function, Signature signature, Evaluator evaluator)
      implements Function<Object[], Object> {
    @Override
    public Object apply(Object[] given) {
      Object[] arguments = given.length == 0 ? new Object[] {Unit.UNIT} : given.clone();
      for (int i = 0; i < given.length; i++) {
        arguments[i] = signature.parameters.get(i).of(given[i], evaluator);
      }
      try {
        Object result = signature.onResult.on(evaluator.call(function, arguments));
        return result == null ? null : signature.result.of(result, evaluator);
      } catch (EvaluationException carrier) {
        throw Failures.leaving(carrier, signature.thrown.toArray(new Class<?>[0]));
      }
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Body that && function.equals(that.function);
    }

    @Override
    public int hashCode() {
      return function.hashCode();
    }
  }
}
