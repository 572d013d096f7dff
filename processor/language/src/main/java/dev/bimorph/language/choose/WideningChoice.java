package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A term that may be a narrower number than its place wants, as {@code qty} is in {@code if c then
 * qty else grams}. Where nothing says what is wanted, it is the widest of all that go there.
 */
final class WideningChoice extends Choice {
  private boolean isDecided;

  WideningChoice(Expr.Construct source) {
    super(source, source.head(), anything("widened", 1, true));
  }

  private Node given() {
    return type().part(0).find();
  }

  private Node wanted() {
    return type().part(1).find();
  }

  private boolean widens() {
    return !given().isVariable()
        && !wanted().isVariable()
        && mayWiden(given())
        && Widening.leads(given().head(), wanted().head());
  }

  /** A char among numbers is more likely a slip than meant as its code. */
  private static boolean mayWiden(Node type) {
    return type.isVariable() || (Widening.isNumber(type.head()) && !type.is(Head.CHAR));
  }

  @Override
  void advance() {
    boolean areApart = !given().equals(wanted()) && mayWiden(given()) && mayWiden(wanted());
    if (!isDecided && (!areApart || blockedOn().isEmpty())) {
      isDecided = true;
      if (!widens()) {
        types().unify(given(), wanted());
      }
    }
  }

  @Override
  List<Node> blockedOn() {
    return isDecided ? List.of() : Stream.of(given(), wanted()).filter(Node::isVariable).toList();
  }

  @Override
  List<Node> needs() {
    return ifVariable(given().isVariable() ? given() : wanted());
  }

  @Override
  List<Node> determines() {
    return given().isVariable() ? List.of(wanted()) : List.of();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    boolean isGiven = given().equals(variable.find());
    Node other = isGiven ? wanted() : given();
    return other.isVariable()
        || other.is(shape.head())
        || (isGiven
            ? Widening.leads(shape.head(), other.head())
            : Widening.leads(other.head(), shape.head()));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    boolean isTaken =
        !isDecided
            && (given().isVariable()
                ? kind == Guess.OPERAND && workList().isReady(given()) && takeAsWanted()
                : kind == Guess.WIDEST
                    && allGiven().noneMatch(Node::isVariable)
                    && workList().tryGuess(wanted(), types().graph.scalar(widest())));
    return isTaken ? Type.variable() : null;
  }

  private boolean takeAsWanted() {
    return wanted().isVariable()
        ? types().tryUnify(given(), wanted())
        : workList().tryGuess(given(), wanted());
  }

  /** The types of all that goes to the same place. */
  private Stream<Node> allGiven() {
    return workList().waitingFor(wanted()).stream()
        .filter(WideningChoice.class::isInstance)
        .map(WideningChoice.class::cast)
        .filter(other -> other.wanted().equals(wanted()))
        .map(WideningChoice::given);
  }

  /** A literal such as {@code 0.5} counts too. An {@code int} literal follows any other number. */
  private Head widest() {
    Head ofLiterals = workList().defaultOf(wanted());
    return Stream.concat(
            allGiven().map(Node::head),
            Stream.of(ofLiterals).filter(head -> !head.equals(Head.INT)))
        .reduce(
            given().head(),
            (a, b) -> a.equals(b) ? a : Objects.requireNonNullElse(Widening.common(a, b), a));
  }

  @Override
  Expr finish(Expr open) {
    Expr operand = operandsOf(open).get(0);
    return widens() ? Widening.of(operand, given().head(), wanted().head()) : operand;
  }
}
