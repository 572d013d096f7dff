package dev.bimorph.backend.passes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the calls of the prelude, also those of a general version at a known type. */
public record PreludeCalls(Library library) {

  /**
   * A call with all its arguments, and only simple types.
   *
   * @param function null if the compiler knows nothing special of it
   * @param dictionaries what a general version is given before the arguments
   */
  record Call(
      @Nullable PreludeFunction function,
      Core.Variable callee,
      List<Core> dictionaries,
      List<Core> arguments,
      Type type) {
    Span span() {
      return callee.span();
    }

    Core last() {
      return arguments.get(arguments.size() - 1);
    }

    /** The same call with other arguments of the same types. */
    Core with(CoreFactory make, List<Core> others) {
      List<Core> given = Stream.concat(dictionaries.stream(), others.stream()).toList();
      return make.apply(
          new Core.Variable(make.span(), callee.binder(), Type.arrows(Cores.typesOf(given), type)),
          given.toArray(Core[]::new));
    }
  }

  @Nullable Call callOf(Core term) {
    if (!(term instanceof Core.Application)) {
      return null;
    }
    List<Core> arguments = new ArrayList<>();
    Core callee = term;
    while (callee instanceof Core.Application
        || callee instanceof Core.Instance
        || callee instanceof Core.Generalisation) {
      if (callee instanceof Core.Application call) {
        arguments.addAll(0, call.arguments());
      }
      callee = Cores.children(callee).get(0);
    }
    if (!(callee instanceof Core.Variable name
        && has(name.binder())
        && arguments.size() == parametersOf(name.binder()).size()
        && term.type().isSimple()
        && arguments.stream().allMatch(each -> each.type().isSimple()))) {
      return null;
    }
    List<Core> dictionaries =
        arguments.stream().takeWhile(each -> Dictionary.of(each.type()) != null).toList();
    String field = name.binder().simpleName();
    return dictionaries.stream().allMatch(each -> each.type().isGround())
        ? new Call(
            PreludeFunction.ofField(General.withoutSuffix(field)),
            name,
            dictionaries,
            arguments.subList(dictionaries.size(), arguments.size()),
            term.type())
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
