package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Boxes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java expression for an operator at any type, and for a number that Java has no literal for.
 */
final class TypedOperators {
  private static final ClassName COMPARABLE = ClassName.get("java.lang", "Comparable");
  private static final ClassName BIG_DECIMAL = ClassName.get("java.math", "BigDecimal");
  private static final ClassName BIG_INTEGER = ClassName.get("java.math", "BigInteger");

  private static final Map<Builtin, String> METHODS =
      Map.of(
          Builtin.PLUS,
          "add",
          Builtin.MINUS,
          "subtract",
          Builtin.TIMES,
          "multiply",
          Builtin.DIV,
          "divide",
          Builtin.MOD,
          "remainder");

  private TypedOperators() {}

  static JavaExpr of(Builtin operator, Head operand, JavaExpr a, JavaExpr b) {
    boolean isPrimitive = Head.SCALARS.contains(operand) && !operand.equals(Head.STRING);
    if (isPrimitive) {
      return onPrimitives(operator, operand, a, b);
    }
    ClassName type =
        operand.equals(Head.BIG_DECIMAL)
            ? BIG_DECIMAL
            : operand.equals(Head.BIG_INTEGER) ? BIG_INTEGER : COMPARABLE;
    Representation held =
        type.equals(COMPARABLE)
            ? Representation.OBJECT
            : Representation.known(requireNonNull(operand.javaClass()));
    // A raw Comparable takes any argument, but two strings or two dates need no cast.
    JavaClass own = a.representation().javaClass();
    boolean isOfOneClass =
        own != null
            && (own.equals(JavaClass.of(String.class)) || own.packageName().equals("java.time"))
            && own.equals(b.representation().javaClass());
    JavaExpr left = (isOfOneClass ? a : a.cast(type, held)).receiver();
    JavaExpr right = b.as(held);
    if (operator == Builtin.NEGATE) {
      return JavaExpr.exactly(held, "$L.negate()", left);
    } else if (operator.isArithmetic()) {
      return JavaExpr.exactly(
          held, "$L.$L($L)", left, requireNonNull(METHODS.get(operator)), right);
    }
    JavaExpr order = JavaExpr.primary(Representation.INT, "$L.compareTo($L)", left, right);
    return operator == Builtin.COMPARE
        ? order
        : JavaExpr.of(
            Representation.BOOL,
            JavaExpr.Precedence.RELATION,
            "$L $L 0",
            order,
            operator.spelling());
  }

  private static JavaExpr onPrimitives(Builtin operator, Head operand, JavaExpr a, JavaExpr b) {
    JavaExpr left = unboxed(a, operand);
    JavaExpr right = unboxed(b, operand);
    if (operator == Builtin.COMPARE) {
      ClassName box =
          ClassName.get("java.lang", requireNonNull(Boxes.classOf(operand)).simpleName());
      return JavaExpr.primary(Representation.INT, "$T.compare($L, $L)", box, left, right);
    } else if (operator == Builtin.NEGATE) {
      return JavaExpr.primary(Representation.of(operand), "(-$L)", left.receiver())
          .ofType(primitive(operand));
    }
    JavaExpr.Precedence level =
        operator.isComparison()
            ? JavaExpr.Precedence.RELATION
            : operator == Builtin.PLUS || operator == Builtin.MINUS
                ? JavaExpr.Precedence.SUM
                : JavaExpr.Precedence.PRODUCT;
    return JavaExpr.of(
            operator.isComparison() ? Representation.BOOL : Representation.of(operand),
            level,
            "$L $L $L",
            left.at(level),
            operator.spelling(),
            right.above(level))
        .ofType(operator.isComparison() ? TypeName.BOOLEAN : primitive(operand));
  }

  private static JavaExpr unboxed(JavaExpr value, Head scalar) {
    Representation representation = Representation.of(scalar);
    return representation.isPrimitive()
        ? value.as(representation)
        : value.cast(primitive(scalar), Representation.OBJECT);
  }

  static TypeName primitive(Head scalar) {
    return scalar.equals(Head.BOOL) ? TypeName.BOOLEAN : JavaFileWriter.primitive(scalar.name());
  }

  /** A number of a type that the notation has no literals for; null for any other value. */
  static @Nullable JavaExpr number(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.unscaledValue().bitLength() < Long.SIZE
          ? constant(
              BIG_DECIMAL,
              "$T.valueOf($LL, $L)",
              BIG_DECIMAL,
              decimal.unscaledValue(),
              decimal.scale())
          : constant(BIG_DECIMAL, "new $T($L)", BIG_DECIMAL, JavaText.quoted(decimal.toString()));
    } else if (value instanceof BigInteger) {
      return constant(BIG_INTEGER, "$T.valueOf($LL)", BIG_INTEGER, value);
    } else if (value instanceof Float || value instanceof Short || value instanceof Byte) {
      TypeName type = primitive(new Constant.Literal(value).head());
      return constant(type, "(($T) $L)", type, value);
    }
    return null;
  }

  private static JavaExpr constant(TypeName type, String format, Object... arguments) {
    Representation held =
        type.isPrimitive()
            ? Representation.OBJECT
            : Representation.known(
                JavaClass.of(type.equals(BIG_DECIMAL) ? BigDecimal.class : BigInteger.class));
    return JavaExpr.constant(Snippet.of(format, arguments), held).ofType(type);
  }
}
