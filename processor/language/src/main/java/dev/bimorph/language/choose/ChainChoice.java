package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The prelude's {@code map}, {@code filter} or {@code flatMap} with both arguments. On an {@code
 * Optional} it is Java's method of that name. Its operands are the container and then the function.
 */
final class ChainChoice extends ContainerChoice {
  private static final Map<String, String> METHODS =
      Map.of("MAP", "map", "FILTER", "filter", "FLAT_MAP", "flatMap");

  private final Expr.App written;
  private final Type onLists;

  ChainChoice(Expr.App written, Type onLists) {
    super(written, written.function().span(), anything(methodOf(written), 2, false));
    this.written = written;
    this.onLists = onLists;
  }

  /** The function must do nothing by itself, since Java computes a receiver first. */
  static boolean concerns(Expr.App call, Library library) {
    return call.function() instanceof Expr.Var name
        && library.isOfPrelude(name.binder())
        && METHODS.containsKey(name.binder().simpleName())
        && call.arguments().size() == 2
        && (call.argument(1) instanceof Expr.Var || Functions.isValue(call.argument(0), library));
  }

  private static String methodOf(Expr.App call) {
    return requireNonNull(METHODS.get(((Expr.Var) call.function()).binder().simpleName()));
  }

  /** In {@code o.map(f).orElse(0)} only the end of the chain tells what {@code o} is. */
  @Override
  void learnFromResult() {
    Node function = type().part(1).part(0);
    boolean givesOptional =
        methodOf(written).equals("flatMap")
            && function.is(Head.ARROW)
            && function.part(1).is(Head.OPTIONAL);
    if (given().isVariable() && (givesOptional || type().after(2).is(Head.OPTIONAL))) {
      types().unify(given(), types().shape(Head.OPTIONAL, 1));
    }
  }

  @Override
  List<Node> unknowns() {
    return given().isVariable()
        ? Stream.of(given().find(), type().after(2).find()).filter(Node::isVariable).toList()
        : List.of();
  }

  @Override
  @Nullable CallChoice callFor(ClassDeclaration container) {
    if (!given().is(Head.OPTIONAL)) {
      return null;
    }
    CallChoice call =
        new CallChoice(
            source,
            head,
            standIn(),
            new WrittenCall(List.of(written.argument(1), written.argument(0)), 1),
            new StandIns.Operands(null, index -> null));
    call.offer(container.methods(methodOf(written)), null);
    return call;
  }

  @Override
  void takeAsWritten() {
    Type swapped = Type.arrows(List.of(onLists.part(1).part(0), onLists.part(0)), onLists.after(2));
    types().unify(type(), Importer.fresh(types().graph, swapped));
  }

  /** What the function is given depends on the container, and what it gives does not. */
  @Override
  List<Node> determines() {
    Node function = type().part(1).part(0);
    return call() != null
        ? super.determines()
        : List.of(function.is(Head.ARROW) ? function.part(0) : function, type().after(2));
  }

  @Override
  Expr asWritten(Expr open) {
    List<Expr> operands = operandsOf(open);
    return new Expr.App(
        written.span(), written.function(), List.of(operands.get(1), operands.get(0)));
  }
}
