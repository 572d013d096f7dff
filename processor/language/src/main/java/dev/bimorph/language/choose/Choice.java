package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One place in a term whose meaning depends on its type. A {@link WorkList} calls {@link #advance}
 * whenever a variable is bound that the choice is {@link #blockedOn}, and {@link #guess} when no
 * choice can go on. At the end {@link #finish} puts what was chosen into the term.
 */
abstract class Choice {
  /**
   * The kinds of guesses, in the order in which they are made when nothing more can be inferred.
   */
  enum Guess {
    /** What may be any container is a list. */
    CONTAINER,
    /** Where numbers of several types go to one place, that has the widest. */
    WIDEST,
    /** A literal that is no operand has the type that it is written with. */
    LITERAL,
    /** An operand of unknown type takes the other's, first where that is wider than {@code int}. */
    WIDE_OPERAND,
    OPERAND,
    /** A variable stays open, or else has the type that some uses of its definition give it. */
    USES,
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

  /** The part of the user's term that it stands for. */
  final Expr source;

  /** Where its name or symbol stands. */
  final Span head;

  private Constant.StandIn standIn;
  private @Nullable WorkList workList;
  private @Nullable Node type;

  Choice(Expr source, Span head, Constant.StandIn standIn) {
    this.source = source;
    this.head = head;
    this.standIn = standIn;
  }

  /** The stand-in for a choice about which nothing is known but its number of operands. */
  static Constant.StandIn anything(String spelling, int operands, boolean isConstructor) {
    return new Constant.StandIn(
        spelling,
        Type.arrows(Stream.generate(Type::variable).limit(operands).toList(), Type.variable()),
        Math.max(1, operands),
        isConstructor);
  }

  final Constant.StandIn standIn() {
    return standIn;
  }

  /**
   * Takes the place of an earlier choice for the same part, in the core that was inferred for that.
   */
  final void succeed(Choice earlier) {
    standIn = earlier.standIn;
  }

  final void start(WorkList owner, Node instance) {
    workList = owner;
    type = instance;
  }

  final WorkList workList() {
    return requireNonNull(workList);
  }

  final PartialTypes types() {
    return workList().types;
  }

  /** The instance of its stand-in's type that the term has here. */
  final Node type() {
    return requireNonNull(type);
  }

  /** Whether it stands in a pattern, where a wildcard is its stand-in. */
  boolean isInPattern() {
    return false;
  }

  /** Gives up the readings that go beyond this freedom. It is called once, before all else. */
  void restrict(Freedom freedom) {}

  /** Uses what is known by now. */
  void advance() {}

  /** The variables that it waits for. It is settled, or has failed, if there are none. */
  List<Node> blockedOn() {
    return List.of();
  }

  /**
   * Those of them without which it cannot go on. The others could only tell it something sooner.
   */
  List<Node> needs() {
    return blockedOn();
  }

  /** The types that it will determine once it can go on, so that nobody else should guess them. */
  List<Node> determines() {
    return List.of();
  }

  /**
   * The variables that it can do without, but which it wants if all uses of its definition agree on
   * them.
   */
  List<Node> preferablyKnown() {
    return List.of();
  }

  /** Whether it could do with a dictionary, if a variable that it waits for stayed open. */
  boolean worksOnOpen(Node variable) {
    return false;
  }

  /** Whether it could go on if a variable that it waits for had this constructor. */
  boolean accepts(Node variable, Node shape) {
    return true;
  }

  /**
   * Makes a guess of this kind. It returns the type that it took, a variable if it took none, and
   * null if it had no guess to make.
   */
  @Nullable Type guess(Guess kind) {
    return null;
  }

  /** The term with the chosen constant. {@code open} is the term with the stand-in. */
  abstract Expr finish(Expr open);

  /** The same for a choice in a pattern. */
  Pattern finish(Pattern open) {
    return open;
  }

  /** The type that its default would work on, or null if it has none. */
  @Nullable Type defaultType() {
    return null;
  }

  /** The call of Java that it is, or has turned out to be; else null. */
  @Nullable CallChoice call() {
    return null;
  }

  /** Why it has no meaning, or null. */
  @Nullable Rejection failure() {
    return null;
  }

  static List<Node> ifVariable(Node type) {
    return type.isVariable() ? List.of(type.find()) : List.of();
  }

  static List<Expr> operandsOf(Expr open) {
    return open instanceof Expr.Construct ? Exprs.children(open) : List.of();
  }

  /** Guesses that a variable is a class, with any type arguments. Null if it may not be that. */
  final @Nullable Type guessClass(Node variable, ClassDeclaration type) {
    Node shape = types().shape(KnownClasses.headOf(type), type.parameters().size());
    return workList().tryGuess(variable, shape) ? PartialTypes.snapshot(shape) : null;
  }
}
