package dev.bimorph.backend.passes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the calls of the prelude, whether by the name of a definition or, for an overloaded
 * function at another type than {@code int}, by the constant that stands for it.
 */
public record PreludeCalls(Library library) {

  /**
   * A call with all its arguments, and only simple types.
   *
   * @param function null if the compiler knows nothing special of it
   * @param callee the name or constant that is called
   */
  record Call(@Nullable PreludeFunction function, Core callee, List<Core> arguments, Type type) {
    Span span() {
      return callee.span();
    }

    Core last() {
      return arguments.get(arguments.size() - 1);
    }

    /** The same call with other arguments of the same types. */
    Core with(CoreFactory make, List<Core> others) {
      Core[] given = others.toArray(Core[]::new);
      return callee instanceof Core.Variable name
          ? make.apply(
              new Core.Variable(
                  make.span(), name.binder(), Type.arrows(Cores.typesOf(others), type)),
              given)
          : make.operation(((Core.Primitive) callee).constant(), type, given);
    }
  }

  @Nullable Call callOf(Core term) {
    if (!(term instanceof Core.Application
        || (term instanceof Core.Operation operation
            && PreludeFunction.of(operation.constant()) != null))) {
      return null;
    }
    List<Core> arguments = new ArrayList<>();
    Core callee = term;
    if (term instanceof Core.Operation operation) {
      arguments.addAll(operation.operands());
      callee =
          new Core.Primitive(
              term.span(),
              operation.constant(),
              Type.arrows(Cores.typesOf(arguments), term.type()));
    }
    while (callee instanceof Core.Application
        || callee instanceof Core.Instance
        || callee instanceof Core.Generalisation) {
      if (callee instanceof Core.Application call) {
        arguments.addAll(0, call.arguments());
      }
      callee = Cores.children(callee).get(0);
    }
    PreludeFunction function;
    if (callee instanceof Core.Primitive primitive
        && PreludeFunction.of(primitive.constant()) != null
        && arguments.size() == primitive.constant().arity()) {
      function = PreludeFunction.of(primitive.constant());
    } else if (callee instanceof Core.Variable name
        && has(name.binder())
        && arguments.size() == parametersOf(name.binder()).size()) {
      function = PreludeFunction.ofField(name.binder().simpleName());
    } else {
      return null;
    }
    return term.type().isSimple() && arguments.stream().allMatch(each -> each.type().isSimple())
        ? new Call(function, callee, arguments, term.type())
        : null;
  }

  boolean has(Binder name) {
    return name.is(Binder.Provenance.DEFINITION) && library.isOfPrelude(name);
  }

  /** As the prelude declares them, so {@code id} has one whatever it is applied to. */
  List<Type> parametersOf(Binder definition) {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = typeOf(definition).body(); rest.is(Head.ARROW); rest = rest.part(1).body()) {
      parameters.add(rest.part(0));
    }
    return parameters;
  }

  Type typeOf(Binder definition) {
    return requireNonNull(library.exportOf(definition)).typing().type();
  }
}
