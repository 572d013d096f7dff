package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One place in a term whose meaning depends on its type. */
abstract class Choice {
  /** The kinds of guesses, in the order in which they are made when evidence has run out. */
  enum Guess {
    /** An argument has the type that its parameter reads as. */
    PARAMETER,
    /** A selection is from the one record with those components, or from an object. */
    RECORD,
    /** A number that is no {@code int} has the type that it is written with. */
    NUMBER,
    OVERLOAD,
    OPERATOR;

    /** Whether another use of the definition might have wanted something else. */
    boolean isDefault() {
      return compareTo(NUMBER) >= 0;
    }
  }

  /** A part of the term, and an ascription for it that might settle a choice. */
  record Suggestion(Expr part, Type type) {}

  /** The part of the user's term that it stands for. */
  final Expr source;

  /** Where its name or symbol stands. */
  final Span head;

  private Constant.Tentative standIn;
  private @Nullable Solver solver;
  private @Nullable Node type;

  Choice(Expr source, Span head, Constant.Tentative standIn) {
    this.source = source;
    this.head = head;
    this.standIn = standIn;
  }

  /** The stand-in for a choice about which nothing is known but its number of operands. */
  static Constant.Tentative anything(String spelling, int operands, boolean isConstructor) {
    return new Constant.Tentative(
        spelling,
        Type.arrows(Stream.generate(Type::variable).limit(operands).toList(), Type.variable()),
        Math.max(1, operands),
        isConstructor);
  }

  final Constant.Tentative standIn() {
    return standIn;
  }

  /** Before inference, for a choice of which more is known than its candidates have in common. */
  final void narrowStandIn(Constant.Tentative narrower) {
    standIn = narrower;
  }

  final void start(Solver owner, Node instance) {
    solver = owner;
    type = instance;
  }

  final Solver solver() {
    return requireNonNull(solver);
  }

  final Evidence evidence() {
    return solver().evidence;
  }

  /** The instance of its stand-in's type that the term has here. */
  final Node type() {
    return requireNonNull(type);
  }

  /** Uses what is known by now. */
  abstract void advance();

  /** The variables that it waits for. It is settled, or has failed, if there are none. */
  abstract List<Node> awaited();

  /** The types that it will say more about, so that nobody else should guess them. */
  List<Node> promised() {
    return List.of();
  }

  /** The variables that it can do without, although it is of more use if they are known. */
  List<Node> wishes() {
    return List.of();
  }

  /** Whether it could go on if a variable that it waits for had this constructor. */
  boolean admits(Node variable, Node shape) {
    return true;
  }

  /**
   * Makes a guess of this kind, and returns the type that it took, or a variable if it took none;
   * null if it has no guess to make.
   */
  abstract @Nullable Type guess(Guess kind);

  /** The term with the chosen constant. {@code open} is the term with the stand-in. */
  abstract Expr finish(Expr open);

  /** The type that its default would work on, or null if it has none. */
  @Nullable Type defaultType() {
    return null;
  }

  /** Why it has no meaning, or null. */
  @Nullable Rejection failure() {
    return null;
  }

  /** For one that is still open: what it might mean, as Java's signatures or as records. */
  List<String> candidates() {
    return List.of();
  }

  List<List<Suggestion>> suggestions() {
    return List.of();
  }

  static List<Node> ifVariable(Node type) {
    return type.isVariable() ? List.of(type.find()) : List.of();
  }

  static List<Expr> operandsOf(Expr open) {
    return open instanceof Expr.Construct ? Exprs.children(open) : List.of();
  }
}
