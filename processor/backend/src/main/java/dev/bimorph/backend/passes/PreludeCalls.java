package dev.bimorph.backend.passes;

import java.lang.String;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the calls of the prelude, also where a choice has made one a method of the runtime's
 * {@code ByType}.
 */
record PreludeCalls(Library library, Map<Binder, Type> definitions) {
  private static final String BY_TYPE = "dev.bimorph.runtime.ByType";

  /**
   * A call with all its arguments, and only simple types.
   *
   * @param field the definition's name, such as {@code FOLD_LEFT}
   * @param again makes the same call with other arguments of the same types
   */
  record Call(
      Span span,
      String field,
      List<Core> arguments,
      Type type,
      BiFunction<CoreFactory, List<Core>, Core> again) {
    Core last() {
      return arguments.get(arguments.size() - 1);
    }
  }

  @Nullable Call callOf(Core term) {
    Call call =
        term instanceof Core.Operation operation
            ? byType(operation.constant(), operation.operands(), operation)
            : term instanceof Core.Application ? applied(term) : null;
    return call != null
            && call.type.isSimple()
            && call.arguments.stream().allMatch(argument -> argument.type().isSimple())
        ? call
        : null;
  }

  boolean has(Binder name) {
    return name.is(Binder.Provenance.DEFINITION) && library.isOfPrelude(name);
  }

  static boolean isByType(JavaMember member) {
    return member.owner().qualifiedName().equals(BY_TYPE)
        && member.parameters().stream().allMatch(JavaSlot.OBJECT::equals);
  }

  /**
   * Whether a definition takes no function, and so many arguments do not go on to one that it
   * returns, as those of {@code id f x} do.
   */
  boolean callsNothingGiven(Binder definition, int arguments) {
    Type rest = definitions.get(definition);
    for (int i = 0; i < arguments && rest != null; i++) {
      rest =
          rest.body().is(Head.ARROW)
                  && rest.body().part(0).nodes().stream().noneMatch(node -> node.is(Head.ARROW))
              ? rest.body().part(1)
              : null;
    }
    return rest != null;
  }

  private static @Nullable Call byType(Constant constant, List<Core> operands, Core call) {
    if (!(constant instanceof Constant.Foreign java)
        || operands.size() != java.arity()
        || !isByType(java.member())) {
      return null;
    }
    String method = java.member().name();
    String field =
        method.startsWith("sumOn")
            ? "SUM_ON"
            : method.startsWith("sum") ? "SUM" : method.toUpperCase(Locale.ROOT);
    return new Call(
        call.span(),
        field,
        operands,
        call.type(),
        (make, arguments) -> make.operation(java, call.type(), arguments.toArray(Core[]::new)));
  }

  private @Nullable Call applied(Core term) {
    List<Core> arguments = new ArrayList<>();
    Core function = term;
    while (function instanceof Core.Application
        || function instanceof Core.Instance
        || function instanceof Core.Generalisation) {
      if (function instanceof Core.Application call) {
        arguments.addAll(0, call.arguments());
      }
      function = Cores.children(function).get(0);
    }
    if (function instanceof Core.Primitive primitive) {
      return byType(primitive.constant(), arguments, term);
    }
    if (!(function instanceof Core.Variable name)
        || !has(name.binder())
        || arguments.size() != arity(name.binder())) {
      return null;
    }
    return new Call(
        name.span(),
        name.binder().simpleName(),
        arguments,
        term.type(),
        (make, others) ->
            make.apply(
                new Core.Variable(
                    make.span(), name.binder(), Type.arrows(Cores.typesOf(others), term.type())),
                others.toArray(Core[]::new)));
  }

  private int arity(Binder definition) {
    int arity = 0;
    for (Type rest = definitions.getOrDefault(definition, Type.UNIT).body();
        rest.is(Head.ARROW);
        rest = rest.part(1).body()) {
      arity++;
    }
    return arity;
  }
}
