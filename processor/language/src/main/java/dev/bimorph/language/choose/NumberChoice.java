package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A number that is written in a term or a pattern. It is read at the type that is wanted there. */
final class NumberChoice extends DemandingChoice {
  /** Where it stands. */
  enum Place {
    /** It takes the other operand's type before its own. */
    OPERAND,
    /** It is a whole number, and all that a {@code let} names. */
    NAMED,
    TERM,
    PATTERN
  }

  private final Constant.Literal literal;
  private final Place place;
  private boolean isOverruled;

  NumberChoice(Expr.Const source, Place place) {
    super(
        source,
        source.span(),
        new Constant.StandIn(
            ((Constant.Literal) source.constant()).digits(), Type.variable(), 0, true));
    this.literal = (Constant.Literal) source.constant();
    this.place = place;
  }

  static boolean isWrittenNumber(Symbol symbol) {
    return symbol instanceof Constant.Literal literal && !literal.digits().isEmpty();
  }

  static boolean isWhole(Expr term) {
    return term instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && (literal.value() instanceof Integer || literal.value() instanceof Long);
  }

  void keepWrittenType() {
    isOverruled = true;
  }

  Head writtenType() {
    return literal.head();
  }

  boolean isOperand() {
    return place == Place.OPERAND;
  }

  @Override
  boolean isInPattern() {
    return place == Place.PATTERN;
  }

  /** The same number at another type, or null if it does not fit exactly. */
  private @Nullable Object readAs(Head head) {
    if (head.equals(literal.head())) {
      return literal.value();
    } else if (literal.value() instanceof Double real) {
      return head.equals(Head.BIG_DECIMAL)
          ? decimal(literal.digits())
          : head.equals(Head.FLOAT) && real.floatValue() == real
              ? (Object) real.floatValue()
              : null;
    }
    long whole = ((Number) literal.value()).longValue();
    Map<Head, Number> readings =
        new HashMap<>(
            Map.of(
                Head.LONG,
                whole,
                Head.DOUBLE,
                (double) whole,
                Head.FLOAT,
                (float) whole,
                Head.BIG_DECIMAL,
                BigDecimal.valueOf(whole),
                Head.BIG_INTEGER,
                BigInteger.valueOf(whole)));
    if (literal.value() instanceof Integer) {
      readings.putAll(Map.of(Head.SHORT, (short) whole, Head.BYTE, (byte) whole));
    }
    Number reading = readings.get(head);
    // Java rounds an operand that it widens to floating point.
    boolean isRounded =
        place == Place.OPERAND && (reading instanceof Double || reading instanceof Float);
    return reading != null && (isRounded || reading.longValue() == whole) ? reading : null;
  }

  private static @Nullable BigDecimal decimal(String digits) {
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException exponentTooLarge) {
      return null;
    }
  }

  /** A pattern is compared with a constant, so its type cannot stay open. */
  @Override
  List<Demand> demands() {
    return type().isVariable() && !isInPattern()
        ? List.of(new Demand(type(), Dictionary.ARITHMETIC, writtenType()))
        : List.of();
  }

  @Override
  void restrict(Freedom freedom) {
    if (place != Place.OPERAND
        && (freedom == Freedom.NONE || (freedom == Freedom.WIDENING && place == Place.NAMED))) {
      types().unify(type(), types().graph.scalar(literal.head()));
    }
  }

  @Override
  void advance() {
    if (!type().isVariable() && !accepts(type(), type())) {
      types().conflict();
    }
  }

  @Override
  List<Node> blockedOn() {
    return isInPattern() ? ifVariable(type()) : super.blockedOn();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    return readAs(shape.head()) != null;
  }

  /** A decimal goes first, since an integer can follow it and it cannot follow an integer. */
  @Override
  @Nullable Type guess(Guess kind) {
    Node own = types().graph.scalar(literal.head());
    boolean isTaken =
        kind == Guess.LITERAL
            ? place != Place.OPERAND && workList().tryOwnType(type(), own)
            : kind == (literal.value() instanceof Integer ? Guess.OPERATOR : Guess.NUMBER)
                && workList().waitingFor(type()).stream()
                    .allMatch(
                        other -> !(other instanceof NumberChoice) || other.accepts(type(), own))
                && workList()
                    .tryDefault(
                        type(),
                        requireNonNull(
                            Widening.common(literal.head(), workList().defaultOf(type()))));
    return isTaken ? Type.of(literal.head()) : null;
  }

  /** Where its operator cannot work, it stays as written too. */
  @Override
  Expr finish(Expr open) {
    if (!type().isVariable() || isInPattern()) {
      Object value = isOverruled ? null : readAs(type().head());
      return value == null || type().is(literal.head()) ? source : constant(value);
    } else if (!blockedOn().isEmpty()) {
      return open;
    }
    Expr dictionary = dictionaries().dictionaryFor(demands().get(0), head);
    return literal.value() instanceof Double
        ? Constructs.of(
            head,
            head,
            Dictionary.decimal(),
            List.of(
                dictionary,
                source,
                constant(Objects.requireNonNullElse(readAs(Head.BIG_DECIMAL), BigDecimal.ZERO))))
        : Constructs.of(
            head,
            head,
            Dictionary.whole(),
            List.of(dictionary, constant(((Number) literal.value()).longValue())));
  }

  @Override
  Pattern finish(Pattern open) {
    return new Pattern.Value(head, (Constant.Literal) ((Expr.Const) finish(source)).constant());
  }

  private Expr constant(Object value) {
    return new Expr.Const(head, new Constant.Literal(value));
  }
}
