package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's promotion of operands, which here also leads from whole numbers to the big ones. */
final class Widening {
  private static final Set<Head> PROMOTED_TO_INT = Set.of(Head.BYTE, Head.SHORT, Head.CHAR);
  private static final List<Head> NUMBERS =
      List.of(Head.INT, Head.LONG, Head.FLOAT, Head.DOUBLE, Head.BIG_INTEGER, Head.BIG_DECIMAL);

  private Widening() {}

  static boolean isNumber(Head head) {
    return NUMBERS.contains(head) || PROMOTED_TO_INT.contains(head);
  }

  static boolean isOfNumbers(@Nullable Clash clash) {
    return clash != null && isNumber(clash.left().head()) && isNumber(clash.right().head());
  }

  /** A {@code double} is no exact number, so it never becomes a {@code BigDecimal}. */
  static boolean leads(Head from, Head to) {
    return Supertypes.widens(from, to)
        || (Supertypes.widens(from, Head.LONG)
            && (to.equals(Head.BIG_INTEGER) || to.equals(Head.BIG_DECIMAL)));
  }

  /** The narrowest type, from {@code int} on, that both lead to; null if there is none. */
  static @Nullable Head common(Head a, Head b) {
    return NUMBERS.stream()
        .filter(each -> leads(a, each) && leads(b, each))
        .findFirst()
        .orElse(null);
  }

  /** Whether literals of the type {@code written} can be read at another. */
  static boolean takesLiteralsOf(Head other, Head written) {
    return leads(written, other) || other.equals(Head.BIG_DECIMAL);
  }

  static Expr of(Expr operand, Head from, Head to) {
    if (from.equals(to)) {
      return operand;
    }
    JavaClass big = to.javaClass();
    JavaSlot wider =
        new JavaSlot(
            ErasedType.primitive(big == null ? to.name() : "long"),
            new Crossing.Widened(ErasedType.primitive(from.name())));
    JavaMember conversion =
        new JavaMember(
            big == null ? JavaMember.Invocation.CONVERSION : JavaMember.Invocation.STATIC_METHOD,
            big == null ? JavaClass.of(Object.class) : big,
            big == null ? "ascription" : "valueOf",
            List.of(wider),
            big == null ? JavaSlot.primitive(to.name()) : JavaSlot.of(big),
            Type.arrow(Type.of(from), Type.of(to)),
            false,
            null,
            List.of());
    return Constructs.of(
        operand.span(), operand.span(), new Constant.Foreign(conversion), List.of(operand));
  }
}
