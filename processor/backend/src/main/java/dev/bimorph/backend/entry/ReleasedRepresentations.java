package dev.bimorph.backend.entry;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.Unit;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.optimise.Erasure;
import dev.bimorph.backend.optimise.ManifestFunction;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.Representation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How release 0.1 held the result of a function. It decided that from the body, by what Java's
 * expression in tail position happened to be, and callers that it compiled link against the
 * outcome. So this class repeats its rules, and must not follow when the lowering improves.
 */
final class ReleasedRepresentations {
  /**
   * A name: a function with so many parameters, or with none a value. {@code representation} is the
   * result's.
   */
  private record ReleasedRepresentation(int arity, Representation representation, boolean isAtom) {
    static final ReleasedRepresentation OBJECT = value(Representation.OBJECT);

    static ReleasedRepresentation value(Representation representation) {
      return new ReleasedRepresentation(0, representation, false);
    }

    ReleasedRepresentation orElse(Representation ofBinder) {
      return isAtom || arity > 0
          ? this
          : new ReleasedRepresentation(
              0, representation != Representation.OBJECT ? representation : ofBinder, true);
    }
  }

  private final Function<Binder, Linkage.Bridge> definitions;
  private final TypeSystem system;
  private final Predicate<Binder> wasBoxed;
  private final Map<Binder, ReleasedRepresentation> names = new HashMap<>();

  /** The names whose types were not final at a {@code let}, in MYCROFT and ML_PRIME. */
  private final Set<Binder> waiting = new HashSet<>();

  /** {@code wasBoxed} holds for the binders whose types the release did not know. */
  ReleasedRepresentations(
      Function<Binder, Linkage.Bridge> definitions, TypeSystem system, Predicate<Binder> wasBoxed) {
    this.definitions = definitions;
    this.system = system;
    this.wasBoxed = wasBoxed;
  }

  Representation of(Binder binder, Type type) {
    boolean isUnknown =
        wasBoxed.test(binder)
            || binder.is(Binder.Provenance.FREE)
            || (system == TypeSystem.RANK1 && !type.isSimple());
    return isUnknown ? Representation.OBJECT : Representation.of(type.body()).stored();
  }

  /** Members were lowered in order, and a call of one that was not finished gave an object. */
  void group(List<Binding> members, boolean isRecursive) {
    for (Binding member : members) {
      ManifestFunction function = ManifestFunction.of(member.definition());
      names.put(
          member.binder(),
          new ReleasedRepresentation(
              function == null ? 0 : function.lambdas().size(), Representation.OBJECT, false));
      if (isRecursive) {
        waiting.add(member.binder());
      }
    }
    for (Binding member : members) {
      ManifestFunction function = ManifestFunction.of(member.definition());
      if (function != null) {
        names.put(member.binder(), function(function));
      }
    }
    members.forEach(member -> waiting.remove(member.binder()));
  }

  Linkage.Bridge bridgeOf(Binder member) {
    ReleasedRepresentation known = requireNonNull(names.get(member));
    return new Linkage.Bridge(known.arity(), known.representation());
  }

  /**
   * The result of an entry point with so many parameters, of which the release may have added some.
   */
  Representation resultOf(Binding member, int arity) {
    ReleasedRepresentation known = requireNonNull(names.get(member.binder()));
    if (arity <= known.arity()) {
      return arity == known.arity() ? known.representation() : Representation.OBJECT;
    }
    Core unknown = new Core.Variable(member.definition().span(), Binder.wildcard(), Type.UNIT);
    return afterBinding(member.definition(), Collections.nCopies(arity, unknown)).representation();
  }

  private ReleasedRepresentation function(ManifestFunction function) {
    List<Binder> own = new ArrayList<>();
    for (Core outer : function.prefix()) {
      if (outer instanceof Core.Rec rec) {
        names.put(
            rec.binding().binder(),
            new ReleasedRepresentation(function.lambdas().size(), Representation.OBJECT, false));
        own.add(rec.binding().binder());
        waiting.add(rec.binding().binder());
      } else {
        definitions(outer);
      }
    }
    function
        .lambdas()
        .forEach(
            lambda ->
                names.put(
                    lambda.parameter(),
                    new ReleasedRepresentation(
                        0, of(lambda.parameter(), lambda.parameterType()), true)));
    ReleasedRepresentation known =
        new ReleasedRepresentation(
            function.lambdas().size(), applied(function.body(), List.of()).representation(), false);
    own.forEach(waiting::remove);
    return known;
  }

  private void definitions(Core let) {
    if (let instanceof Core.Let single) {
      Binding binding = single.binding();
      boolean waits =
          (system == TypeSystem.MYCROFT || system == TypeSystem.ML_PRIME)
              && waiting.stream().anyMatch(name -> Cores.mentions(binding.definition(), name));
      boolean isUnknown = waits || system == TypeSystem.ITERATED;
      bind(
          binding.binder(),
          binding.definition(),
          isUnknown ? Representation.OBJECT : of(binding.binder(), binding.definition().type()));
      if (waits) {
        waiting.add(binding.binder());
      }
    } else {
      group(((Core.LetRec) let).group().members(), true);
    }
  }

  private void bind(Binder name, Core definition, Representation ofBinder) {
    ManifestFunction function = ManifestFunction.of(definition);
    boolean isRebound =
        Erasure.of(definition) instanceof Core.Variable use && use.binder().equals(name);
    if (!isRebound) {
      names.put(
          name,
          function != null ? function(function) : applied(definition, List.of()).orElse(ofBinder));
    }
  }

  private ReleasedRepresentation applied(Core term, List<Core> arguments) {
    Core form = Erasure.of(term);
    if (form instanceof Core.Application call) {
      return applied(
          call.function(), Stream.concat(call.arguments().stream(), arguments.stream()).toList());
    } else if (form instanceof Core.Variable use) {
      return call(lookUp(use.binder()), arguments.size());
    } else if (form instanceof Core.Let || form instanceof Core.LetRec) {
      definitions(form);
      return afterBinding(
          form instanceof Core.Let let ? let.body() : ((Core.LetRec) form).body(), arguments);
    } else if (form instanceof Core.Lambda lambda && !arguments.isEmpty()) {
      bind(lambda.parameter(), arguments.get(0), of(lambda.parameter(), lambda.parameterType()));
      return afterBinding(lambda.body(), arguments.subList(1, arguments.size()));
    } else if (form instanceof Core.Rec && !arguments.isEmpty()) {
      ManifestFunction function = ManifestFunction.of(form);
      return function == null
          ? ReleasedRepresentation.OBJECT
          : call(function(function), arguments.size());
    } else if (form instanceof Core.Primitive primitive
        && arguments.size() == primitive.constant().arity()) {
      return primitive.constant() == Builtin.IF
          ? branches(arguments.subList(1, 3))
          : ReleasedRepresentation.value(FlatCode.resultOf(primitive.constant()).stored());
    } else if (form instanceof Core.Operation fix
        && fix.constant() == Builtin.FIX
        && arguments.size() == 1) {

      ManifestFunction written = ManifestFunction.of(fix.operands().get(0));
      return call(
          written != null ? function(written) : applied(fix.operands().get(0), List.of()), 2);
    }
    return arguments.isEmpty() ? alone(form) : ReleasedRepresentation.OBJECT;
  }

  private ReleasedRepresentation afterBinding(Core body, List<Core> arguments) {
    ReleasedRepresentation known = applied(body, arguments);
    return known.arity() > 0
        ? ReleasedRepresentation.OBJECT
        : ReleasedRepresentation.value(known.representation());
  }

  private ReleasedRepresentation lookUp(Binder name) {
    ReleasedRepresentation local = names.get(name);
    Linkage.Bridge other =
        local != null || !name.is(Binder.Provenance.DEFINITION) ? null : definitions.apply(name);
    return local != null
        ? local
        : other == null
            ? ReleasedRepresentation.OBJECT
            : new ReleasedRepresentation(other.arguments(), other.result(), false);
  }

  /** A function by itself stays known, for a {@code let} that gives it another name. */
  private static ReleasedRepresentation call(ReleasedRepresentation function, int arguments) {
    return arguments == 0
        ? function
        : arguments == function.arity()
            ? ReleasedRepresentation.value(function.representation())
            : ReleasedRepresentation.OBJECT;
  }

  private ReleasedRepresentation alone(Core form) {
    if (form instanceof Core.Operation operation
        && operation.constant() instanceof Constant.Literal literal) {
      return new ReleasedRepresentation(0, Representation.of(literal.head()).stored(), true);
    } else if (form instanceof Core.Operation operation) {
      return ReleasedRepresentation.value(
          operation.constant() instanceof Constant.ListOf
              ? Representation.LIST
              : FlatCode.resultOf(operation.constant()).stored());
    } else if (form instanceof Core.If choice) {
      return branches(List.of(choice.then(), choice.otherwise()));
    }
    return form instanceof Core.Match match ? match(match) : ReleasedRepresentation.OBJECT;
  }

  private ReleasedRepresentation branches(List<Core> branches) {
    ReleasedRepresentation first = afterBinding(branches.get(0), List.of());
    return first.representation() != Representation.OBJECT
        ? first
        : afterBinding(branches.get(1), List.of());
  }

  private ReleasedRepresentation match(Core.Match match) {
    boolean onLists =
        match.arms().stream()
            .anyMatch(
                arm ->
                    arm.pattern().pattern() instanceof Pattern.Data data
                        && data.constructor().type().after(data.parts().size()).is(Head.LIST));
    ReleasedRepresentation scrutinee =
        new ReleasedRepresentation(
            0,
            onLists
                ? Representation.LIST
                : afterBinding(match.scrutinee(), List.of()).representation(),
            true);
    List<ReleasedRepresentation> sides = new ArrayList<>();
    if (Erasure.of(match.scrutinee()) instanceof Core.Operation pair
        && pair.constant() == Builtin.PAIR) {
      pair.operands()
          .forEach(
              side ->
                  sides.add(
                      new ReleasedRepresentation(
                          0, afterBinding(side, List.of()).representation(), true)));
    }
    for (Core.Arm arm : match.arms()) {
      pattern(arm.pattern(), scrutinee, sides);
      ReleasedRepresentation result = afterBinding(arm.body(), List.of());
      if (result.representation() != Representation.OBJECT
          || (arm.guard() == null && !canFail(arm.pattern().pattern()))) {
        return result;
      }
    }
    return ReleasedRepresentation.OBJECT;
  }

  private void pattern(
      TypedPattern typed, ReleasedRepresentation part, List<ReleasedRepresentation> sides) {
    if (typed.pattern() instanceof Pattern.Name name) {
      names.put(
          name.binder(),
          part.orElse(of(name.binder(), Type.forall(typed.variables(), typed.type()))));
    }
    if (typed.pattern() instanceof Pattern.Or || typed.pattern() instanceof Pattern.As) {
      // The release had no such patterns, so no caller depends on what is found here.
      return;
    }
    for (int i = 0; i < typed.parts().size(); i++) {
      ReleasedRepresentation inner =
          sides.isEmpty()
              ? ReleasedRepresentation.value(
                  Representation.of(typed.pattern().constructorType().after(i).part(0).head())
                      .stored())
              : sides.get(i);
      pattern(typed.parts().get(i), inner, List.of());
    }
  }

  private static boolean canFail(Pattern pattern) {
    boolean tests =
        (pattern instanceof Pattern.Value value && !(value.literal().value() instanceof Unit))
            || (pattern instanceof Pattern.Data data && data.constructor() != Builtin.PAIR)
            || (pattern instanceof Pattern.Foreign java
                && (java.deconstructor().family().size() > 1
                    || java.deconstructor().constant() != null));
    return tests || pattern.parts().stream().anyMatch(ReleasedRepresentations::canFail);
  }
}
