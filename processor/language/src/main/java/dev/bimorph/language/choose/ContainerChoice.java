package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that wants a list, and may get another container of Java's. That takes a call of Java,
 * which is a choice of its own once the container is known.
 */
abstract class ContainerChoice extends Choice {
  private @Nullable CallChoice call;
  private boolean isPlain;

  ContainerChoice(Expr source, Span head, Constant.StandIn standIn) {
    super(source, head, standIn);
  }

  /** The container is the first operand. */
  final Node given() {
    return type().part(0);
  }

  /** The call for a container whose class is known; null if it needs none. */
  abstract @Nullable CallChoice callFor(ClassDeclaration container);

  /** Makes the types those that they have without a call. */
  abstract void takeAsWritten();

  abstract Expr asWritten(Expr open);

  /**
   * The variables of which one must be known before {@link #callFor} can tell. The first is
   * guessed.
   */
  abstract List<Node> unknowns();

  void learnFromResult() {}

  private void bePlain() {
    isPlain = true;
    takeAsWritten();
  }

  @Override
  final void restrict(Freedom freedom) {
    if (freedom != Freedom.WIDENING) {
      bePlain();
    }
  }

  @Override
  final void advance() {
    if (!isPlain && call == null) {
      learnFromResult();
    }
    if (!isPlain && call == null && unknowns().isEmpty()) {
      ClassDeclaration container =
          given().isVariable() || given().is(Head.LIST)
              ? null
              : KnownClasses.behind(workList().java, given().head());
      call = container == null ? null : callFor(container);
      if (call == null) {
        bePlain();
      } else {
        call.start(workList(), type());
      }
    }
    if (call != null) {
      call.advance();
    }
  }

  @Override
  final List<Node> blockedOn() {
    return isPlain ? List.of() : call != null ? call.blockedOn() : unknowns();
  }

  @Override
  final List<Node> needs() {
    return call != null ? call.needs() : blockedOn().stream().limit(1).toList();
  }

  @Override
  List<Node> determines() {
    return call != null ? call.determines() : List.of(type().part(1));
  }

  @Override
  final boolean accepts(Node variable, Node shape) {
    return call == null || call.accepts(variable, shape);
  }

  @Override
  final @Nullable Type guess(Guess kind) {
    if (call != null) {
      return call.guess(kind);
    } else if (isPlain || kind != Guess.CONTAINER || !workList().isReady(unknowns().get(0))) {
      return null;
    }
    bePlain();
    return Type.variable();
  }

  @Override
  final @Nullable CallChoice call() {
    return call;
  }

  @Override
  final @Nullable Rejection failure() {
    return call == null ? null : call.failure();
  }

  @Override
  Expr finish(Expr open) {
    return call == null ? asWritten(open) : call.finish(open);
  }
}
