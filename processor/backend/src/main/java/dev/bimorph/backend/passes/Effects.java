package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What running a term can do beside giving its value. An optimisation may reorder or repeat only
 * what has no effect, so whatever is not known counts as {@link Level#ANY}.
 */
public final class Effects {
  enum Level {
    /** It gives a value, and the same one whenever it runs. */
    NONE,
    /** It changes nothing, and ends. */
    MAY_FAIL,
    /** It may do anything, or never end. */
    ANY;

    Level and(Level other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** A chain of definitions is followed this far. */
  private static final int MOST_CALLS = 20;

  private final PreludeCalls prelude;
  private final JavaEffects java;
  private final Map<Binder, Core> neighbours;

  /** The local names whose definitions are known. */
  private final Map<Binder, Core> defined = new HashMap<>();

  /** The recursive values, which may be read before they exist. */
  private final Set<Binder> cells = new HashSet<>();

  private final Map<List<Object>, Level> calls = new HashMap<>();
  private int depth;

  /**
   * {@code neighbours} are the earlier definitions of the same class, whose bodies can be relied
   * on.
   */
  public Effects(PreludeCalls prelude, JavaEffects java, Map<Binder, Core> neighbours) {
    this.prelude = prelude;
    this.java = java;
    this.neighbours = neighbours;
  }

  /** Notes the local definitions of a term, before any of its subterms is asked about. */
  void learn(Core whole) {
    Cores.forEach(
        whole,
        part -> {
          if (part instanceof Core.Let let) {
            defined.put(let.binding().binder(), let.binding().definition());
          }
          Cores.recursiveBindings(part).stream()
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
                                  (call.function() == PreludeFunction.FOLD_LEFT
                                          || call.function() == PreludeFunction.FOLD_RIGHT)
                                      ? 2
                                      : arrows(argument.type()))
                              : Level.NONE))
          .reduce(ofPrelude(call.callee()), Level::and);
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
        : ManifestFunction.of(definition) != null ? Level.NONE : ofCallingName(name, 0, definition);
  }

  private Level ofNode(Core term) {
    if (term instanceof Core.Application call) {
      return ofCalling(call.function(), call.arguments().size());
    } else if (term instanceof Core.Operation operation) {
      return isSafeDivision(operation)
          ? Level.NONE
          : ofConstant(
              operation.constant(),
              Type.arrows(Cores.typesOf(operation.operands()), operation.type()));
    } else if (term instanceof Core.Match match) {
      return match.arms().stream()
          .map(arm -> java.of(arm.pattern().pattern()))
          .reduce(Level.NONE, Level::and);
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
          : ofConstant(primitive.constant(), primitive.type());
    } else if (function instanceof Core.Application partial) {
      return ofCalling(partial.function(), partial.arguments().size() + arguments);
    } else if (function instanceof Core.Variable name && prelude.has(name.binder())) {
      // The arguments of `id f x` go on to `f`.
      List<Type> declared = prelude.parametersOf(name.binder());
      return arguments <= declared.size() && declared.stream().noneMatch(Effects::holdsFunction)
          ? ofPrelude(name)
          : Level.ANY;
    } else if (function instanceof Core.Variable name) {
      Core definition = defined.getOrDefault(name.binder(), neighbours.get(name.binder()));
      return definition == null ? Level.ANY : ofCallingName(name.binder(), arguments, definition);
    }
    return Level.ANY;
  }

  private Level ofCallingName(Binder name, int arguments, Core definition) {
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

  /** What hashing or comparing values of a type can do. */
  Level ofComparing(Type type) {
    return Head.SCALARS.contains(type.head())
        ? Level.NONE
        : java.comparesPurely(type) ? Level.MAY_FAIL : Level.ANY;
  }

  /**
   * What a function of the prelude does beside calling the functions that it is given. It can run
   * other code of the user's only by comparing values, or through a map or a set.
   */
  private Level ofPrelude(Core.Variable callee) {
    Binder name = callee.binder();
    Type first = callee.type().is(Head.ARROW) ? callee.type().part(0) : callee.type();
    if (Dictionary.of(first) != null) {
      return ofComparing(first.part(0)).and(Level.MAY_FAIL);
    }
    PreludeFunction function = PreludeFunction.ofField(name.simpleName());
    if (function == PreludeFunction.CONTAINS || function == PreludeFunction.DISTINCT) {
      return callee.type().is(Head.ARROW)
          ? ofComparing(callee.type().part(0)).and(Level.MAY_FAIL)
          : Level.ANY;
    }
    return prelude.typeOf(name).nodes().stream()
            .anyMatch(node -> node.head().javaClass() != null && !node.is(Head.OPTIONAL))
        ? Level.ANY
        : Level.MAY_FAIL;
  }

  private static boolean holdsFunction(Type type) {
    return type.nodes().stream().anyMatch(node -> node.is(Head.ARROW));
  }

  /** {@code type} is the constant's at this use. */
  private Level ofConstant(Constant constant, Type type) {
    if (constant instanceof Constant.Foreign member) {
      return java.of(member.member());
    } else if (constant instanceof Constant.Operator typed) {
      return ofConstant(typed.builtin(), type).and(ofComparing(typed.operand()));
    } else if (!(constant instanceof Builtin)) {
      return constant instanceof Constant.Literal
              || constant instanceof Constant.ListOf
              || constant instanceof Constant.Ascription
          ? Level.NONE
          : Level.ANY;
    }
    return switch ((Builtin) constant) {
      case REF, GET, SET, FIX, FORCE, LAZY -> Level.ANY;
      case EQ, NE -> type.is(Head.ARROW) ? ofComparing(type.part(0)) : Level.ANY;
      case DIV, MOD, HD, TL, FAIL, THROW, FST, SND -> Level.MAY_FAIL;
      default -> Level.NONE;
    };
  }
}
