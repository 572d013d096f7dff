package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;

/** Evaluates Java's constant expressions, without attributing them. */
final class ConstantExpressions {
  private final FluentScope scope;

  ConstantExpressions(FluentScope scope) {
    this.scope = scope;
  }

  /** A constant string, with the places of its characters. */
  TextOrigin text(ExpressionTree tree) {
    List<TextOrigin.Piece> pieces = new ArrayList<>();
    if (!(pieces(tree, pieces) instanceof String)) {
      throw notConstant(tree);
    }
    return new TextOrigin(pieces);
  }

  private Object pieces(ExpressionTree tree, List<TextOrigin.Piece> pieces) {
    if (tree instanceof ParenthesizedTree inner) {
      return pieces(inner.getExpression(), pieces);
    } else if (tree instanceof TypeCastTree cast
        && !(cast.getType() instanceof PrimitiveTypeTree)) {
      return pieces(cast.getExpression(), pieces);
    }
    int start = pieces.size();
    Object value;
    if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
      Object left = pieces(sum.getLeftOperand(), pieces);
      Object right = pieces(sum.getRightOperand(), pieces);
      if (left instanceof String || right instanceof String) {
        return "";
      }
      value = arithmetic(sum, left, right);
      pieces.subList(start, pieces.size()).clear();
    } else {
      value = valueOf(tree);
    }
    pieces.add(
        new TextOrigin.Piece(
            value.toString(), scope.span(tree), tree.getKind() == Tree.Kind.STRING_LITERAL));
    return value;
  }

  Object valueOf(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal && literal.getValue() != null) {
      return literal.getValue();
    } else if (tree instanceof ParenthesizedTree inner) {
      return valueOf(inner.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      return cast(
          cast.getType() instanceof PrimitiveTypeTree type
              ? type.getPrimitiveTypeKind()
              : TypeKind.NONE,
          valueOf(cast.getExpression()));
    } else if (tree instanceof ConditionalExpressionTree choice
        && valueOf(choice.getCondition()) instanceof Boolean condition) {
      Object then = valueOf(choice.getTrueExpression());
      Object otherwise = valueOf(choice.getFalseExpression());
      return cast(commonKind(then, otherwise), condition ? then : otherwise);
    } else if (tree instanceof UnaryTree unary) {
      return unary(unary, valueOf(unary.getExpression()));
    } else if (tree instanceof BinaryTree binary) {
      return binary(binary, valueOf(binary.getLeftOperand()), valueOf(binary.getRightOperand()));
    }
    FluentScope.BoundValue bound =
        scope.boundAt(tree instanceof MemberSelectTree select ? select.getExpression() : tree);
    if (bound != null && bound.isVarargs() && tree.toString().endsWith(".length")) {
      return bound.terms().size();
    } else if (bound != null && bound.constant() != null && !(tree instanceof MemberSelectTree)) {
      return requireNonNull(bound.constant());
    }
    DottedName path = scope.path(tree);
    if (path == null || scope.binds(path.first())) {
      throw notConstant(tree);
    }
    JavaResolver.FieldAccess access = scope.names().field(path);
    Object value = access == null || !access.rest().isEmpty() ? null : access.field().constant();
    if (access == null) {
      throw scope.names().unknown().value(path, Set.of(), false);
    } else if (value == null) {
      throw notConstant(tree);
    }
    return value;
  }

  /** It may yet become one, if it needs a class that another processor is about to write. */
  private Rejection notConstant(Tree tree) {
    DottedName path = scope.path(tree);
    if (path != null && scope.binds(path.first())) {
      return FluentErrors.termAsConstant(scope.span(tree), path.first());
    }
    scope.lookups().mayResolveLater();
    return FluentErrors.notAConstant(scope.span(tree));
  }

  /** The type of a conditional over two constants: JLS 15.25. */
  private static TypeKind commonKind(Object a, Object b) {
    if (a.getClass() == b.getClass()) {
      return TypeKind.NONE;
    } else if (a instanceof Double || b instanceof Double) {
      return TypeKind.DOUBLE;
    } else if (a instanceof Float || b instanceof Float) {
      return TypeKind.FLOAT;
    } else if (a instanceof Long || b instanceof Long) {
      return TypeKind.LONG;
    }
    boolean fitsChar =
        (a instanceof Character ? b : b instanceof Character ? a : null) instanceof Integer n
            && n >= 0
            && n <= Character.MAX_VALUE;
    return fitsChar ? TypeKind.CHAR : TypeKind.INT;
  }

  static Object cast(TypeKind primitive, Object value) {
    if (!primitive.isPrimitive() || value instanceof Boolean || value instanceof String) {
      return value;
    }
    Number number = number(value);
    return switch (primitive) {
      case LONG -> (Object) number.longValue();
      case DOUBLE -> (Object) number.doubleValue();
      case FLOAT -> (Object) number.floatValue();
      case CHAR -> (Object) (char) number.intValue();
      case SHORT -> (Object) number.shortValue();
      case BYTE -> (Object) number.byteValue();
      default -> (Object) number.intValue();
    };
  }

  private static Number number(Object value) {
    return value instanceof Character c ? (Number) (int) c : (Number) value;
  }

  private Object unary(UnaryTree tree, Object operand) {
    if (operand instanceof Boolean flag && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return !flag;
    } else if (operand instanceof Boolean || operand instanceof String) {
      throw notConstant(tree);
    }
    return switch (tree.getKind()) {
      case UNARY_PLUS -> numeric(Tree.Kind.MULTIPLY, operand, 1, tree);
      case UNARY_MINUS -> numeric(Tree.Kind.MULTIPLY, operand, -1, tree);
      case BITWISE_COMPLEMENT -> numeric(Tree.Kind.XOR, operand, -1, tree);
      default -> throw notConstant(tree);
    };
  }

  private Object binary(BinaryTree tree, Object left, Object right) {
    Tree.Kind operator = tree.getKind();
    if (operator == Tree.Kind.PLUS && (left instanceof String || right instanceof String)) {
      return left.toString() + right;
    } else if (left instanceof String
        && (operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO)) {
      return left.equals(right) == (operator == Tree.Kind.EQUAL_TO);
    } else if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case CONDITIONAL_AND, AND -> a && b;
        case CONDITIONAL_OR, OR -> a || b;
        case EQUAL_TO -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    return arithmetic(tree, left, right);
  }

  private Object arithmetic(BinaryTree tree, Object left, Object right) {
    if (Stream.of(left, right)
        .anyMatch(operand -> operand instanceof Boolean || operand instanceof String)) {
      throw notConstant(tree);
    }
    return numeric(tree.getKind(), left, right, tree);
  }

  private Object numeric(Tree.Kind operator, Object left, Object right, Tree tree) {
    if (left instanceof Double
        || right instanceof Double
        || left instanceof Float
        || right instanceof Float) {
      boolean isFloat = !(left instanceof Double || right instanceof Double);
      TypeKind common = isFloat ? TypeKind.FLOAT : TypeKind.DOUBLE;
      Object result =
          floating(
              operator,
              number(cast(common, left)).doubleValue(),
              number(cast(common, right)).doubleValue(),
              tree);
      return isFloat && result instanceof Double wide ? (Object) wide.floatValue() : result;
    }
    boolean isShift = operator.name().endsWith("SHIFT");
    boolean isLong = left instanceof Long || (right instanceof Long && !isShift);
    Object result =
        integral(operator, number(left).longValue(), number(right).longValue(), isLong, tree);
    return !isLong && result instanceof Long wide ? (Object) wide.intValue() : result;
  }

  private Object integral(Tree.Kind operator, long a, long b, boolean isLong, Tree tree) {
    if (b == 0 && (operator == Tree.Kind.DIVIDE || operator == Tree.Kind.REMAINDER)) {
      throw notConstant(tree);
    }
    long distance = b & (isLong ? 63 : 31);
    return switch (operator) {
      case PLUS -> (Object) (a + b);
      case MINUS -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> (Object) (a / b);
      case REMAINDER -> (Object) (a % b);
      case AND -> (Object) (a & b);
      case OR -> (Object) (a | b);
      case XOR -> (Object) (a ^ b);
      case LEFT_SHIFT -> (Object) (a << distance);
      case RIGHT_SHIFT -> (Object) (a >> distance);
      case UNSIGNED_RIGHT_SHIFT -> (Object) ((isLong ? a : a & 0xffffffffL) >>> distance);
      default -> floating(operator, Long.compare(a, b), 0, tree);
    };
  }

  private Object floating(Tree.Kind operator, double a, double b, Tree tree) {
    return switch (operator) {
      case PLUS -> (Object) (a + b);
      case MINUS -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> (Object) (a / b);
      case REMAINDER -> (Object) (a % b);
      case LESS_THAN -> (Object) (a < b);
      case LESS_THAN_EQUAL -> (Object) (a <= b);
      case GREATER_THAN -> (Object) (a > b);
      case GREATER_THAN_EQUAL -> (Object) (a >= b);
      case EQUAL_TO -> (Object) (a == b);
      case NOT_EQUAL_TO -> (Object) (a != b);
      default -> throw notConstant(tree);
    };
  }
}
