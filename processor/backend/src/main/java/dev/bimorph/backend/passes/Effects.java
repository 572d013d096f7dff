package dev.bimorph.backend.passes;

import java.lang.Object;
import java.lang.String;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What running a term can do beside giving its value. Of Java it trusts only a record's accessors
 * and constructor, {@code equals}, {@code compareTo} and the JDK's classes of values to have no
 * effect.
 */
final class Effects {
  enum Level {
    /** It gives a value, and the same one whenever it runs. */
    NONE,
    /** It changes nothing, and ends. */
    MAY_FAIL,
    ANY;

    Level and(Level other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private static final Set<String> VALUE_CLASSES =
      Set.of(
          "String",
          "Math",
          "StrictMath",
          "Integer",
          "Long",
          "Double",
          "Float",
          "Short",
          "Byte",
          "Character",
          "Boolean",
          "Enum",
          "Optional",
          "Objects");

  /** A chain of definitions is followed this far. */
  private static final int MOST_CALLS = 20;

  private final PreludeCalls prelude;
  private final Map<Binder, Core> neighbours;

  /** The local names whose definitions are known. */
  private final Map<Binder, Core> defined = new HashMap<>();

  /** The recursive values, which may be read before they exist. */
  private final Set<Binder> cells = new HashSet<>();

  private final Map<List<Object>, Level> calls = new HashMap<>();
  private int depth;

  /** {@code neighbours} are the definitions of the same class that {@code whole} may name. */
  Effects(PreludeCalls prelude, Map<Binder, Core> neighbours, Core whole) {
    this.prelude = prelude;
    this.neighbours = neighbours;
    learn(whole);
  }

  private void learn(Core whole) {
    Cores.forEach(
        whole,
        part -> {
          if (part instanceof Core.Let let) {
            defined.put(let.binding().binder(), let.binding().definition());
          }
          List<Binding> group =
              part instanceof Core.Rec rec
                  ? rec.group().members()
                  : part instanceof Core.LetRec let ? let.group().members() : List.of();
          group.stream()
              .filter(member -> !(Erasure.of(member.definition()) instanceof Core.Lambda))
              .forEach(member -> cells.add(member.binder()));
        });
  }

  Level of(Core typed) {
    Core term = Erasure.of(typed);
    PreludeCalls.Call call = prelude.callOf(term);
    if (call != null) {
      return call.arguments().stream()
          .map(
              argument ->
                  of(argument)
                      .and(
                          argument.type().is(Head.ARROW)
                              ? ofCalling(
                                  argument,
                                  call.field().startsWith("FOLD") ? 2 : arrows(argument.type()))
                              : Level.NONE))
          .reduce(Level.MAY_FAIL, Level::and);
    } else if (term instanceof Core.Lambda || term instanceof Core.Primitive) {
      return Level.NONE;
    } else if (term instanceof Core.Variable name) {
      return ofName(name.binder());
    }
    return Cores.children(term).stream().map(this::of).reduce(ofNode(term), Level::and);
  }

  private static int arrows(Type type) {
    return type.is(Head.ARROW) && !type.has(Type.Feature.CYCLE)
        ? 1 + arrows(type.part(1))
        : type.is(Head.ARROW) ? 1 : 0;
  }

  /** A definition that is no function is computed when it is first named. */
  private Level ofName(Binder name) {
    if (!name.is(Binder.Provenance.DEFINITION) || prelude.has(name)) {
      return cells.contains(name) ? Level.ANY : Level.NONE;
    }
    Core definition = neighbours.get(name);
    return definition == null
        ? Level.ANY
        : ManifestFunction.of(definition) != null ? Level.NONE : following(name, 0, definition);
  }

  private Level ofNode(Core term) {
    if (term instanceof Core.Application call) {
      return ofCalling(call.function(), call.arguments().size());
    } else if (term instanceof Core.Operation operation) {
      return isSafeDivision(operation) || isOnScalars(operation)
          ? Level.NONE
          : ofConstant(operation.constant());
    } else if (term instanceof Core.Match match) {
      return match.arms().stream()
              .allMatch(
                  arm ->
                      arm.pattern().pattern() instanceof Pattern.Value
                          || arm.pattern().pattern() instanceof Pattern.Name
                          || arm.pattern().pattern() instanceof Pattern.Wildcard)
          ? Level.NONE
          : Level.MAY_FAIL;
    }
    return term instanceof Core.If || term instanceof Core.Let ? Level.NONE : Level.ANY;
  }

  /**
   * What a function does once it has that many arguments. A recursive one may never end, which
   * counts as an effect.
   */
  Level ofCalling(Core typed, int arguments) {
    Core function = Erasure.of(typed);
    if (arguments == 0) {
      return of(function);
    } else if (function instanceof Core.Lambda lambda) {
      return arguments == 1
          ? of(lambda.body())
          : of(lambda.body()).and(ofCalling(lambda.body(), arguments - 1));
    } else if (function instanceof Core.Primitive primitive) {
      return arguments > primitive.constant().arity()
          ? Level.ANY
          : ofConstant(primitive.constant());
    } else if (function instanceof Core.Application partial) {
      return ofCalling(partial.function(), partial.arguments().size() + arguments);
    } else if (function instanceof Core.Variable name && prelude.has(name.binder())) {
      return prelude.callsNothingGiven(name.binder(), arguments) ? Level.MAY_FAIL : Level.ANY;
    } else if (function instanceof Core.Variable name) {
      Core definition = defined.getOrDefault(name.binder(), neighbours.get(name.binder()));
      return definition == null ? Level.ANY : following(name.binder(), arguments, definition);
    }
    return Level.ANY;
  }

  private Level following(Binder name, int arguments, Core definition) {
    List<Object> key = List.of(name, arguments);
    Level level = calls.putIfAbsent(key, Level.ANY);
    if (level == null && depth < MOST_CALLS) {
      if (name.is(Binder.Provenance.DEFINITION)) {
        learn(definition);
      }
      depth++;
      level = ofCalling(definition, arguments);
      depth--;
      calls.put(key, level);
    }
    return level == null ? Level.ANY : level;
  }

  private static boolean isSafeDivision(Core.Operation operation) {
    Constant operator =
        operation.constant() instanceof Constant.Operator typed
            ? typed.builtin()
            : operation.constant();
    return (operator == Builtin.DIV || operator == Builtin.MOD)
        && (operation.type().is(Head.DOUBLE)
            || (operation.operands().get(1) instanceof Core.Operation divisor
                && divisor.constant() instanceof Constant.Literal literal
                && literal.value() instanceof Number number
                && number.longValue() != 0));
  }

  private static boolean isOnScalars(Core.Operation operation) {
    return (operation.constant() == Builtin.EQ || operation.constant() == Builtin.NE)
        && Head.SCALARS.contains(operation.operands().get(0).type().head());
  }

  private static Level ofConstant(Constant constant) {
    if (constant instanceof Constant.Foreign java) {
      return ofMember(java.member());
    } else if (constant instanceof Constant.Operator typed) {
      return Head.SCALARS.contains(typed.operand().head())
          ? ofConstant(typed.builtin())
          : Level.MAY_FAIL;
    } else if (!(constant instanceof Builtin)) {
      return constant instanceof Constant.Literal
              || constant instanceof Constant.ListOf
              || constant instanceof Constant.Ascription
          ? Level.NONE
          : Level.ANY;
    }
    return switch ((Builtin) constant) {
      case REF, GET, SET, FIX -> Level.ANY;
      case DIV, MOD, HD, TL, FAIL, THROW, FST, SND, EQ, NE -> Level.MAY_FAIL;
      default -> Level.NONE;
    };
  }

  private static Level ofMember(JavaMember member) {
    String home = member.owner().packageName();
    boolean isOfValues =
        home.equals("java.math")
            || home.startsWith("java.time")
            || (home.startsWith("java.") && VALUE_CLASSES.contains(member.owner().simpleName()));
    if (PreludeCalls.isByType(member)) {
      return member.type().part(0).is(Head.ARROW) ? Level.ANY : Level.MAY_FAIL;
    }
    MemberDeclaration declared = member.declaration();
    return switch (member.invocation()) {
      case CONSTANT -> isOfValues ? Level.NONE : Level.MAY_FAIL;
      case CONVERSION, RECORD_CONSTRUCTOR, RECORD_COPY, INSTANCE_FIELD -> Level.MAY_FAIL;
      default ->
          (isOfValues
                      && member.parameters().stream()
                          .allMatch(
                              slot ->
                                  slot.crossing() instanceof Crossing.Same
                                      || slot.crossing() instanceof Crossing.Widened))
                  || (declared != null
                      && member.parameters().size() == 1
                      && declared.hasReceiver()
                      && declared.owner().components().stream()
                          .anyMatch(component -> component.name().equals(member.name())))
              ? Level.MAY_FAIL
              : Level.ANY;
    };
  }
}
