package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.syntax.parse.Surface;
import java.util.List;
import java.util.Map;

/**
 * Reads the methods of {@link dev.bimorph.Term} that are the prelude's: {@code xs.map(f)} is {@code
 * xs |> map f}.
 */
final class ListCalls {
  /** The method of the DSL, and that of the prelude. */
  private static final Map<String, String> WITH_A_FUNCTION =
      Map.of(
          "map",
          "map",
          "filter",
          "filter",
          "flatMap",
          "flatMap",
          "anyMatch",
          "any",
          "allMatch",
          "all",
          "sortedBy",
          "sortOn",
          "groupBy",
          "groupBy",
          "findFirst",
          "findFirst");

  private static final Map<String, String> ALONE =
      Map.of("sum", "sum", "size", "length", "sorted", "sort", "distinct", "distinct");

  private final FluentReader reader;

  ListCalls(FluentReader reader) {
    this.reader = reader;
  }

  static boolean has(String method) {
    return WITH_A_FUNCTION.containsKey(method)
        || ALONE.containsKey(method)
        || method.equals("fold")
        || method.equals("append");
  }

  Surface read(FluentCall call) {
    Surface list = reader.receiver(call);
    if (call.name().equals("append")) {
      return new Surface.Application(
          call.span(),
          applied(call, "append"),
          List.of(list, reader.term(call.argument(0), call.scope())));
    } else if (call.name().equals("fold")) {
      Surface start = reader.term(call.argument(0), call.scope());
      return new Surface.Pipe(
          call.span(), list, applied(call, "foldLeft", function(call, 1, 2), start));
    }
    String alone = ALONE.get(call.name());
    return new Surface.Pipe(
        call.span(),
        list,
        alone != null
            ? applied(call, alone)
            : applied(
                call, requireNonNull(WITH_A_FUNCTION.get(call.name())), function(call, 0, 1)));
  }

  private static Surface applied(FluentCall call, String definition, Surface... arguments) {
    Span name = call.nameSpan();
    return new Surface.Application(
        name.to(call.span()), call.scope().names().ofPrelude(definition, name), List.of(arguments));
  }

  /** A lambda, a method reference or a term. */
  private Surface function(FluentCall call, int index, int arity) {
    if (JavaLambdas.isJavas(call.argument(index), call.scope())) {
      return reader.javaFunction(call, index, arity);
    } else if (FluentReader.isLambda(call.argument(index))) {
      FluentReader.OpenedLambda lambda = reader.open(call, index, arity);
      return new Surface.Lambda(
          call.scope().span(call.argument(index)),
          List.copyOf(lambda.binders()),
          reader.body(lambda));
    }
    return MethodReferences.isReference(call.argument(index))
        ? MethodReferences.function(call, index, arity)
        : reader.term(call.argument(index), call.scope());
  }
}
