package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An argument that may be a {@code Collection} or an {@code Iterable}, where a list may be wanted.
 */
final class CollectionChoice extends ContainerChoice {
  private static final JavaClass SETS =
      new JavaClass("dev.bimorph.runtime", List.of("Sets"), true, true);

  private final boolean wantsList;

  CollectionChoice(Expr argument, boolean wantsList) {
    super(argument, argument.span(), anything("toList", 1, true));
    this.wantsList = wantsList;
  }

  private boolean isIterable() {
    ClassDeclaration own =
        given().head().javaClass() == null
            ? null
            : KnownClasses.behind(workList().java, given().head());
    return own != null
        && own.withSupertypes().stream().anyMatch(type -> type.is("java.lang.Iterable"));
  }

  @Override
  List<Node> unknowns() {
    Node wanted = type().part(1);
    if (!wanted.isVariable() && !wanted.is(Head.LIST)) {
      return List.of();
    }
    return given().isVariable()
        ? Stream.of(given().find(), wanted.find()).filter(Node::isVariable).toList()
        : isIterable() && !wantsList ? ifVariable(wanted) : List.of();
  }

  @Override
  @Nullable CallChoice callFor(ClassDeclaration container) {
    ClassDeclaration sets =
        isIterable() && ((wantsList && type().part(1).isVariable()) || type().part(1).is(Head.LIST))
            ? workList().java.find(SETS)
            : null;
    if (sets == null) {
      return null;
    }
    CallChoice call =
        new CallChoice(
            source,
            head,
            standIn(),
            new WrittenCall(List.of(source), 1),
            new StandIns.Operands(null, index -> null));
    call.offer(sets.methods("listOf"), null);
    return call;
  }

  @Override
  void takeAsWritten() {
    types().unify(given(), type().part(1));
  }

  @Override
  Expr asWritten(Expr open) {
    return operandsOf(open).get(0);
  }
}
