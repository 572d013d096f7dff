package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number that is written as an operand, and is read at the other operand's type. */
final class NumberChoice extends Choice {
  private final Constant.Literal literal;
  private boolean isOverruled;

  NumberChoice(Expr.Const source) {
    super(
        source,
        source.span(),
        new Constant.StandIn(
            ((Constant.Literal) source.constant()).digits(), Type.variable(), 0, true));
    this.literal = (Constant.Literal) source.constant();
  }

  static boolean isWrittenNumber(Expr term) {
    return term instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && !literal.digits().isEmpty();
  }

  void keepWrittenType() {
    isOverruled = true;
  }

  Head writtenType() {
    return literal.head();
  }

  /** The same number at another type, or null if Java would not convert it without a cast. */
  private @Nullable Object readAs(Head head) {
    if (head.equals(literal.head())) {
      return literal.value();
    } else if (literal.value() instanceof Double) {
      return head.equals(Head.BIG_DECIMAL) ? decimal(literal.digits()) : null;
    }
    long whole = ((Number) literal.value()).longValue();
    Map<Head, Object> readings =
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
    if (literal.value() instanceof Integer && (short) whole == whole) {
      readings.put(Head.SHORT, (short) whole);
    }
    if (literal.value() instanceof Integer && (byte) whole == whole) {
      readings.put(Head.BYTE, (byte) whole);
    }
    return readings.get(head);
  }

  private static @Nullable BigDecimal decimal(String digits) {
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException exponentTooLarge) {
      return null;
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
    return ifVariable(type());
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    return readAs(shape.head()) != null;
  }

  /** A decimal goes first, since an integer can follow it and it cannot follow an integer. */
  @Override
  @Nullable Type guess(Guess kind) {
    Node own = types().graph.scalar(literal.head());
    boolean isDue = kind == (literal.value() instanceof Integer ? Guess.OPERATOR : Guess.NUMBER);
    return isDue
            && workList().isReady(type())
            && workList().waitingFor(type()).stream()
                .allMatch(other -> !(other instanceof NumberChoice) || other.accepts(type(), own))
            && types().tryUnify(type(), own)
        ? Type.of(literal.head())
        : null;
  }

  /** Where its operator cannot work, it stays as written too. */
  @Override
  Expr finish(Expr open) {
    Object value = isOverruled ? null : readAs(type().head());
    return type().isVariable()
        ? open
        : value == null ? source : new Expr.Const(open.span(), new Constant.Literal(value));
  }
}
