package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Gives a definition that is only a partial application the parameters that it lacks. It is then a
 * static method, and not a closure that is computed once and called through an interface.
 *
 * <pre>
 * before: BLANKS = SKIP Character.isWhitespace            TOTAL = compose sum (map price)
 * after:  BLANKS = fun c -> SKIP Character.isWhitespace c  TOTAL = fun xs -> sum (map price xs)
 * </pre>
 *
 * <p>The arguments are now evaluated at each call, so each must be the same object every time, and
 * cost nothing.
 *
 * @param atOnce how many arguments a name is sure to take before it does any work
 * @param names those that the definition's parameters have in Java
 */
public record PointFreeDefinitions(
    PreludeCalls prelude, ToIntFunction<Binder> atOnce, List<String> names)
    implements Optimisation {
  @Override
  public boolean appliesWithin(Core definition) {
    return appliesTo(definition);
  }

  @Override
  public boolean appliesTo(Core definition) {
    return definition instanceof Core.Application && missing(definition) > 0;
  }

  @Override
  public Core rewrite(Core definition) {
    if (!appliesTo(definition)) {
      return definition;
    }
    CoreFactory make = new CoreFactory(definition.span());
    List<Core.Variable> parameters = new ArrayList<>();
    Core body = definition;
    for (int i = 0, count = missing(definition); i < count; i++) {
      parameters.add(make.name(i < names.size() ? names.get(i) : "x", body.type().part(0)));
      body = applied(body, parameters.get(i));
    }
    return make.lambda(parameters, body);
  }

  /** The arguments that a known function still lacks; 0 if the term is no such thing. */
  private int missing(Core term) {
    if (!term.type().isSimple() || term.type().has(Type.Feature.CYCLE)) {
      return 0;
    } else if (term instanceof Core.Variable name) {
      return atOnce.applyAsInt(name.binder());
    } else if (!(term instanceof Core.Application call)) {
      return 0;
    } else {
      int missing = missing(call.function()) - call.arguments().size();
      List<Core> composed = missing == 1 ? composed(term) : List.of();
      boolean costsNothing =
          composed.isEmpty()
              ? call.arguments().stream().allMatch(this::isConstant)
              : composed.stream().allMatch(each -> isConstant(each) || missing(each) > 0);
      return missing > 0 && costsNothing ? missing : 0;
    }
  }

  private boolean isConstant(Core typed) {
    Core term = Erasure.of(typed);
    return term instanceof Core.Lambda
        || term instanceof Core.Primitive
        || (term instanceof Core.Variable name && atOnce.applyAsInt(name.binder()) > 0)
        || (term instanceof Core.Operation operation
            && operation.operands().isEmpty()
            && (operation.constant() instanceof Constant.Literal
                || operation.constant() instanceof Builtin
                || Dictionary.of(operation.type()) != null));
  }

  /** {@code f} and {@code g} of {@code compose f g}; none for any other function. */
  private List<Core> composed(Core function) {
    CoreFactory make = new CoreFactory(function.span());
    PreludeCalls.Call call =
        prelude.callOf(make.apply(function, make.name("x", function.type().part(0))));
    return call != null && call.function() == PreludeFunction.COMPOSE
        ? call.arguments().subList(0, 2)
        : List.of();
  }

  /** A composition is written out, so that its stages can become one loop. */
  private Core applied(Core function, Core argument) {
    List<Core> composed = composed(function);
    return composed.isEmpty()
        ? new CoreFactory(function.span()).apply(function, argument)
        : applied(composed.get(0), applied(composed.get(1), argument));
  }
}
