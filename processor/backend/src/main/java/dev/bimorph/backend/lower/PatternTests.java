package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.java.model.Deconstructor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tests that one pattern makes of a value, and where its names are found if they pass.
 *
 * <p>An or-pattern first finds the number of the alternative that matches, and each of its names is
 * then read from that one. So its arm is written once, however many alternatives there are.
 */
final class PatternTests {
  /**
   * One step of matching: it stores a part of the value in {@code local}, or, if that is null,
   * tests a condition. Two steps with the same {@code key} do the same, so one can serve both.
   */
  record Step(@Nullable Local local, FlatCode code, String key) {
    private static final String NOT = "not ";

    String oppositeKey() {
      return key.startsWith(NOT) ? key.substring(NOT.length()) : NOT + key;
    }

    /** Whether no value passes both this test and another. */
    boolean excludes(Step other) {
      boolean asksTheSame =
          (code.op() instanceof Op.Is && other.code.op() instanceof Op.Is)
              || (code.applies(Builtin.EQ) && other.code.applies(Builtin.EQ));
      return other.key.equals(oppositeKey())
          || (asksTheSame
              && !key.equals(other.key)
              && other.local == null
              && !keyOf(code.operand(0)).isEmpty()
              && keyOf(code.operand(0)).equals(keyOf(other.code.operand(0))));
    }
  }

  /** A text that two reads or tests share just if they do the same; "" for anything else. */
  private static String keyOf(FlatCode code) {
    Op op = code.op();
    String own =
        op instanceof Op.Read read
            ? "#" + read.local().number
            : op instanceof Op.Literal literal
                ? spell(literal.value())
                : op instanceof Op.Is test
                    ? test.variant().owner().qualifiedName() + " " + test.variant().constant()
                    : op instanceof Op.Component part
                        ? part.variant().owner().qualifiedName() + "." + part.index()
                        : op instanceof Op.Strict strict
                                && strict.constant() instanceof Builtin builtin
                            ? builtin.name()
                            : op instanceof Op.Basic basic && basic != Op.Basic.IF
                                ? basic.name()
                                : "";
    List<String> operands = code.operands().stream().map(PatternTests::keyOf).toList();
    return own.isEmpty() || operands.contains("")
        ? ""
        : code.applies(Builtin.NOT) ? Step.NOT + operands.get(0) : own + operands;
  }

  /** Numbers that are equal, such as {@code 0.0} and {@code -0.0}, are spelt alike. */
  private static String spell(Object literal) {
    if (literal instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros().toString();
    }
    return literal instanceof Number number && number.doubleValue() == 0
        ? "0"
        : Constant.Literal.spell(literal);
  }

  private final Lowering lowering;
  private final boolean isLast;

  /** The locals for the parts of the value, which all arms of one {@code case} share. */
  private final Map<String, Local> parts;

  private final List<Step> steps = new ArrayList<>();
  private final Map<Binder, FlatCode> names = new LinkedHashMap<>();

  /**
   * {@code isLast} is whether nothing is left for it to refuse, since the arms cover every value.
   */
  PatternTests(
      Lowering lowering,
      boolean isLast,
      Pattern pattern,
      FlatCode value,
      Map<String, Local> parts) {
    this.lowering = lowering;
    this.parts = parts;
    this.isLast = isLast;
    match(pattern, value);
  }

  Map<Binder, FlatCode> names() {
    return names;
  }

  List<Step> steps() {
    return steps;
  }

  boolean canFail() {
    return steps.stream().anyMatch(step -> step.local() == null);
  }

  /** Code that goes on with {@code rest} if the value matches, and else falls through. */
  FlatCode guarding(FlatCode rest) {
    return around(rest, PatternTests::when);
  }

  private FlatCode around(FlatCode innermost, BinaryOperator<FlatCode> onCondition) {
    FlatCode code = innermost;
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      code =
          step.local() == null
              ? onCondition.apply(step.code(), code)
              : FlatCode.bind(step.local(), step.code(), code);
    }
    return code;
  }

  private FlatCode asCondition() {
    return around(
        FlatCode.literal(true),
        (condition, rest) ->
            rest.op().equals(new Op.Literal(true))
                ? condition
                : FlatCode.choose(condition, rest, FlatCode.literal(false)));
  }

  /** For a value that is known to match. */
  private FlatCode valueOf(Binder name) {
    return around(requireNonNull(names.get(name)), (condition, rest) -> rest);
  }

  static boolean isList(Pattern pattern) {
    return pattern instanceof Pattern.Data data
        && (data.constructor() == Builtin.NIL || data.constructor() == Builtin.CONS);
  }

  private static Representation representationOf(Pattern.Data pattern) {
    return switch (pattern.constructor()) {
      case NIL, CONS -> Representation.LIST;
      case NONE, SOME -> Representation.OPTIONAL;
      case INL, INR -> Representation.EITHER;
      default -> Representation.PAIR;
    };
  }

  private void match(Pattern pattern, FlatCode part) {
    if (pattern instanceof Pattern.Name name) {
      names.put(name.binder(), part);
    } else if (pattern instanceof Pattern.Value value) {
      literal(value.literal().value(), part);
    } else if (pattern instanceof Pattern.Data data && part.applies(Builtin.PAIR)) {
      match(data.parts().get(0), part.operand(0));
      match(data.parts().get(1), part.operand(1));
    } else if (pattern instanceof Pattern.Data data) {
      data(data, held(part, representationOf(data)));
    } else if (pattern instanceof Pattern.Foreign foreign) {
      foreign(foreign, held(part, part.representation()));
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      FlatCode whole = part.applies(Builtin.PAIR) ? part : held(part, part.representation());
      if (pattern instanceof Pattern.Or) {
        alternatives(
            pattern.parts().stream()
                .map(each -> new PatternTests(lowering, false, each, whole, new HashMap<>()))
                .toList());
      } else {
        pattern.parts().forEach(each -> match(each, whole));
      }
    }
  }

  private void literal(Object literal, FlatCode part) {
    if (literal instanceof Boolean wanted) {
      testUnlessLast(wanted ? part : not(part));
    } else if (!(literal instanceof Unit)) {
      testUnlessLast(equal(part, literal));
    }
  }

  private void foreign(Pattern.Foreign pattern, FlatCode value) {
    Deconstructor variant = pattern.deconstructor();
    if (variant.family().size() > 1 || variant.constant() != null) {
      test(FlatCode.of(new Op.Is(variant), Representation.BOOL, value));
    }
    Type rest = variant.type();
    for (int i = 0; i < pattern.parts().size(); i++, rest = rest.part(1)) {
      match(
          pattern.parts().get(i),
          FlatCode.of(
              new Op.Component(variant, i, variant.components().get(i).slot()),
              lowering.types.of(rest.part(0).head()),
              value));
    }
  }

  private void data(Pattern.Data pattern, FlatCode value) {
    FlatCode isEmpty = FlatCode.of(new Op.Strict(Builtin.NULL), Representation.BOOL, value);
    FlatCode isLeft = FlatCode.of(Op.Basic.IS_LEFT, Representation.BOOL, value);
    List<Pattern> inner = pattern.parts();
    switch (pattern.constructor()) {
      case NIL -> testUnlessLast(isEmpty);
      case CONS -> {
        testUnlessLast(not(isEmpty));
        match(inner.get(0), FlatCode.of(Op.Basic.HEAD, Representation.OBJECT, value));
        match(inner.get(1), FlatCode.of(Op.Basic.TAIL, Representation.LIST, value));
      }
      case NONE, SOME -> optional(inner, value);
      case INL -> {
        testUnlessLast(isLeft);
        match(inner.get(0), FlatCode.of(Op.Basic.LEFT_VALUE, Representation.OBJECT, value));
      }
      case INR -> {
        testUnlessLast(not(isLeft));
        match(inner.get(0), FlatCode.of(Op.Basic.RIGHT_VALUE, Representation.OBJECT, value));
      }
      default -> {
        match(inner.get(0), FlatCode.of(new Op.Strict(Builtin.FST), Representation.OBJECT, value));
        match(inner.get(1), FlatCode.of(new Op.Strict(Builtin.SND), Representation.OBJECT, value));
      }
    }
  }

  /** The JIT does without an {@code Optional} that is read only once, but not one read twice. */
  private void optional(List<Pattern> inner, FlatCode value) {
    FlatCode some =
        held(FlatCode.of(Op.Basic.OR_NULL, Representation.OBJECT, value), Representation.OBJECT);
    FlatCode isNone = FlatCode.of(Op.Basic.IS_NULL, Representation.BOOL, some);
    testUnlessLast(inner.isEmpty() ? isNone : not(isNone));
    inner.forEach(part -> match(part, FlatCode.of(Op.Basic.CONTENT, Representation.OBJECT, some)));
  }

  private void alternatives(List<PatternTests> all) {
    Set<Binder> bound = all.get(0).names.keySet();
    int last = all.size() - 1;
    FlatCode found = bound.isEmpty() ? all.get(last).asCondition() : FlatCode.literal(-1);
    for (int i = bound.isEmpty() ? last - 1 : last; i >= 0; i--) {
      found =
          lowering.outliner.fit(
              FlatCode.choose(
                  all.get(i).asCondition(),
                  bound.isEmpty() ? FlatCode.literal(true) : FlatCode.literal(i),
                  found));
    }
    if (bound.isEmpty()) {
      test(found);
      return;
    }
    Local number = lowering.local("alternative", Representation.INT);
    steps.add(new Step(number, found, "#" + number.number));
    test(not(equal(FlatCode.read(number), -1)));
    for (Binder name : bound) {
      FlatCode value = all.get(last).valueOf(name);
      for (int i = last - 1; i >= 0; i--) {
        value = FlatCode.choose(equal(FlatCode.read(number), i), all.get(i).valueOf(name), value);
      }
      // Each name may read the whole pattern again, so a large one gets a method of its own.
      names.put(name, lowering.outliner.fit(value, bound.size()));
    }
  }

  private FlatCode held(FlatCode part, Representation representation) {
    if (part.isAtom() && part.representation().equals(representation)) {
      return part;
    }
    String name =
        part.op() instanceof Op.Component c
            ? c.variant().components().get(c.index()).name()
            : part.op() == Op.Basic.OR_NULL ? "some" : "part";
    Local local =
        keyOf(part).isEmpty()
            ? lowering.local(name, representation)
            : parts.computeIfAbsent(
                keyOf(part) + representation, key -> lowering.local(name, representation));
    if (steps.stream().noneMatch(step -> local.equals(step.local()))) {
      steps.add(new Step(local, part, "#" + local.number));
    }
    return FlatCode.read(local);
  }

  private void testUnlessLast(FlatCode condition) {
    if (!isLast) {
      test(condition);
    }
  }

  private void test(FlatCode condition) {
    String key = keyOf(condition);
    // A new local's number makes a key that no other step has.
    steps.add(
        new Step(
            null,
            condition,
            key.isEmpty() ? "?" + lowering.local("test", Representation.BOOL).number : key));
  }

  static FlatCode when(FlatCode condition, FlatCode then) {
    return FlatCode.of(Op.Basic.WHEN, then.representation(), condition, then);
  }

  private static FlatCode equal(FlatCode value, Object literal) {
    return FlatCode.of(
        new Op.Strict(Builtin.EQ), Representation.BOOL, value, FlatCode.literal(literal));
  }

  private static FlatCode not(FlatCode condition) {
    return FlatCode.of(new Op.Strict(Builtin.NOT), Representation.BOOL, condition);
  }
}
