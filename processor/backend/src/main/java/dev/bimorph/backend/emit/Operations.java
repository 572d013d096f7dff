package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.bimorph.Unit;
import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.model.Kind;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.TermPrinter;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.List;

/** The Java expression for each operation that evaluates all its operands first. */
final class Operations {
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final JavaExpr definition;

  Operations(JavaFileWriter file, Conversions conversions, String definition) {
    this.file = file;
    this.conversions = conversions;
    this.definition = Conversions.text(definition);
  }

  /** The definition's name, as a string literal. */
  JavaExpr definition() {
    return definition;
  }

  static JavaExpr literal(Object value) {
    if (value instanceof Unit) {
      return new JavaExpr(
          CodeBlock.of("$T.UNIT", Support.UNIT), Kind.OBJECT, Precedence.PRIMARY, 0);
    }
    String text =
        value instanceof Double number && !Double.isFinite(number)
            ? "(" + (number.isNaN() ? "0.0" : number > 0 ? "1.0" : "-1.0") + " / 0.0)"
            : TermPrinter.literal(value);
    // A cast to a class would take a leading minus for a subtraction.
    return JavaExpr.name(
        text.startsWith("-") ? "(" + text + ")" : text,
        Kind.of(new Constant.Literal(value).head()),
        true);
  }

  static JavaExpr select(JavaExpr object, String label) {
    return JavaExpr.primary(
        Kind.OBJECT, "$L.select($L)", viewed(object, Support.OBJ), Conversions.text(label));
  }

  /** Whether an operation is a Java statement, and has the value {@code ()}. */
  static boolean isStatement(Op op) {
    return op instanceof Op.Strict strict
        && strict.constant() instanceof Constant.Foreign foreign
        && foreign.member().result().type().isVoid();
  }

  JavaExpr of(Op op, List<JavaExpr> x) {
    if (op instanceof Op.Strict strict) {
      return constant(strict.constant(), x);
    } else if (op instanceof Op.Basic basic) {
      return basic(basic, x);
    } else if (op instanceof Op.Is test) {
      ClassName type = file.name(test.variant().owner());
      return test.variant().constant() == null
          ? JavaExpr.of(
              Kind.BOOL, Precedence.RELATION, "$L instanceof $T", x.get(0).receiver(), type)
          : JavaExpr.of(
              Kind.BOOL,
              Precedence.EQUALITY,
              "$L == $T.$L",
              x.get(0).receiver(),
              type,
              test.variant().constant());
    } else if (op instanceof Op.Component part) {
      JavaClass owner = part.variant().owner();
      Deconstructor.Component component = part.variant().components().get(part.index());
      JavaExpr read =
          JavaExpr.primary(
              Kind.OBJECT, "$L.$L()", viewed(x.get(0), file.name(owner)), component.name());
      return conversions.fromJava(
          read, component.slot(), Conversions.text(owner.nestedName() + "." + component.name()));
    } else if (op instanceof Op.NewCell cell) {
      return JavaExpr.primary(
          Kind.OBJECT, "new $T($L, $L)", Support.CELL, definition, Conversions.text(cell.name()));
    } else if (op instanceof Op.FromJava argument) {
      JavaExpr value = JavaExpr.name(argument.parameter(), Kind.OBJECT, true);
      return conversions.fromJava(value, argument.slot(), Conversions.text(argument.source()));
    }
    return literal(((Op.Literal) op).value());
  }

  private static JavaExpr basic(Op.Basic op, List<JavaExpr> x) {
    JavaExpr a = x.get(0);
    return switch (op) {
      case INVOKE ->
          JavaExpr.primary(
              Kind.OBJECT,
              "$T.$L($L).apply($L)",
              Support.OPS,
              x.size() == 2 ? "fn" : "fn2",
              a,
              x.subList(1, x.size()));
      case HEAD -> JavaExpr.primary(Kind.OBJECT, "$L.head()", list(a));
      case TAIL -> JavaExpr.primary(Kind.LIST, "$L.tail()", list(a));
      case IS_LEFT ->
          JavaExpr.of(
              Kind.BOOL, Precedence.RELATION, "$L instanceof $T", a.receiver(), Support.LEFT);
      case LEFT_VALUE -> JavaExpr.primary(Kind.OBJECT, "$L.value()", viewed(a, Support.LEFT));
      case RIGHT_VALUE -> JavaExpr.primary(Kind.OBJECT, "$L.value()", viewed(a, Support.RIGHT));
      case CONCAT -> JavaExpr.primary(Kind.LIST, "$T.concat($L)", Support.CONS_LIST, list(a));
      case READ_CELL -> JavaExpr.primary(Kind.OBJECT, "$L.get()", viewed(a, Support.CELL));
      case FILL_CELL ->
          JavaExpr.primary(Kind.OBJECT, "$L.set($L)", viewed(a, Support.CELL), x.get(1));
      case IF, FIRST_OF, WHEN -> throw new AssertionError(op);
    };
  }

  private JavaExpr constant(Constant constant, List<JavaExpr> x) {
    if (constant == Builtin.NIL) {
      return new JavaExpr(
          CodeBlock.of("$T.NIL", Support.CONS_LIST), Kind.LIST, Precedence.PRIMARY, 0);
    } else if (constant instanceof Builtin builtin) {
      return builtin(builtin, x.get(0), x.get(x.size() - 1));
    } else if (constant instanceof Constant.Foreign foreign) {
      return foreign(foreign.member(), x);
    } else if (constant instanceof Constant.Select select) {
      return select(x.get(0), select.label());
    } else if (constant instanceof Constant.Update update) {
      return with(viewed(x.get(0), Support.OBJ), update.member(), x.get(1));
    } else if (constant instanceof Constant.ObjectOf object) {
      List<JavaExpr> labels =
          object.members().stream()
              .map(m -> Conversions.text(m.label() + (m.isMethod() ? "()" : "")))
              .toList();
      return JavaExpr.primary(
          Kind.OBJECT,
          "$T.of(new $T[] {$L}, new $T[] {$L})",
          Support.OBJ,
          Support.STRING,
          labels,
          Support.OBJECT,
          x);
    }
    return JavaExpr.primary(Kind.LIST, "$T.literal($L)", Support.CONS_LIST, x);
  }

  private static JavaExpr with(JavaExpr object, Constant.Member member, JavaExpr value) {
    String method = member.isMethod() ? "withMethod" : "withField";
    return JavaExpr.primary(
        Kind.OBJECT, "$L.$L($L, $L)", object, method, Conversions.text(member.label()), value);
  }

  private JavaExpr builtin(Builtin builtin, JavaExpr a, JavaExpr b) {
    return switch (builtin) {
      case PAIR -> JavaExpr.primary(Kind.OBJECT, "new $T($L,$W$L)", Support.PAIR, a, b);
      case FST -> JavaExpr.primary(Kind.OBJECT, "$L.first()", viewed(a, Support.PAIR));
      case SND -> JavaExpr.primary(Kind.OBJECT, "$L.second()", viewed(a, Support.PAIR));
      case CONS ->
          JavaExpr.primary(Kind.LIST, "$T.cons($L,$W$L)", Support.CONS_LIST, a, b.as(Kind.LIST));
      case HD -> JavaExpr.primary(Kind.OBJECT, "$L.hd($L)", list(a), definition);
      case TL -> JavaExpr.primary(Kind.LIST, "$L.tl($L)", list(a), definition);
      case NULL -> JavaExpr.primary(Kind.BOOL, "$L.isEmpty()", list(a));
      case NOT -> not(a);
      case INL -> JavaExpr.primary(Kind.OBJECT, "new $T($L)", Support.LEFT, a);
      case INR -> JavaExpr.primary(Kind.OBJECT, "new $T($L)", Support.RIGHT, a);
      case FIX -> JavaExpr.primary(Kind.OBJECT, "$T.fix($L, $L)", Support.OPS, a, definition);
      case FAIL -> JavaExpr.primary(Kind.OBJECT, "$T.fail($L, $L)", Support.OPS, definition, a);
      case REF -> JavaExpr.primary(Kind.OBJECT, "new $T($L)", Support.REF, a);
      case GET -> JavaExpr.primary(Kind.OBJECT, "$T.get($L)", Support.OPS, a);
      case SET -> JavaExpr.primary(Kind.OBJECT, "$T.set($L, $L)", Support.OPS, a, b);
      case NEGATE -> JavaExpr.primary(Kind.INT, "(-$L)", a.as(Kind.INT).receiver());
      case PLUS, MINUS -> infix(builtin, Kind.INT, Kind.INT, Precedence.SUM, a, b);
      case TIMES, DIV, MOD -> infix(builtin, Kind.INT, Kind.INT, Precedence.PRODUCT, a, b);
      case LT, LE, GT, GE -> infix(builtin, Kind.INT, Kind.BOOL, Precedence.RELATION, a, b);
      case EQ, NE -> equality(builtin, a, b);
      case CONCAT ->
          JavaExpr.primary(
              Kind.OBJECT,
              "$L.concat($L)",
              viewed(a, Support.STRING),
              b.cast(Support.STRING, Kind.OBJECT));
      case NIL, IF, AND, OR -> throw new AssertionError(builtin);
    };
  }

  static JavaExpr infix(
      Builtin operator, Kind operands, Kind result, Precedence level, JavaExpr a, JavaExpr b) {
    JavaExpr right = b.as(operands).above(level);
    return JavaExpr.of(
        result, level, "$L $L $L", a.as(operands).at(level), operator.spelling(), right);
  }

  private static JavaExpr equality(Builtin operator, JavaExpr a, JavaExpr b) {
    Kind kind = a.kind() == Kind.OBJECT ? b.kind() : a.kind();
    if (kind == Kind.INT || kind == Kind.BOOL) {
      return infix(operator, kind, Kind.BOOL, Precedence.EQUALITY, a, b);
    }
    JavaExpr equal = JavaExpr.primary(Kind.BOOL, "$T.equal($L, $L)", Support.OPS, a, b);
    return operator == Builtin.EQ ? equal : not(equal);
  }

  private static JavaExpr not(JavaExpr condition) {
    return JavaExpr.of(
        Kind.BOOL, Precedence.UNARY, "!$L", condition.as(Kind.BOOL).at(Precedence.UNARY));
  }

  private JavaExpr foreign(JavaMember member, List<JavaExpr> operands) {
    JavaExpr source = Conversions.text(member.spelling());
    List<JavaExpr> x = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      x.add(conversions.toJava(operands.get(i), member.parameters().get(i), source));
    }
    ClassName owner = file.name(member.owner());
    JavaExpr call =
        switch (member.kind()) {
          case CONSTANT -> JavaExpr.primary(Kind.OBJECT, "$T.$L", owner, member.name());
          case STATIC_METHOD -> JavaExpr.primary(Kind.OBJECT, "$T.$L($L)", owner, member.name(), x);
          case INSTANCE_METHOD ->
              JavaExpr.primary(
                  Kind.OBJECT,
                  "$L.$L($L)",
                  x.get(0).receiver(),
                  member.name(),
                  x.subList(1, x.size()));
          case CONSTRUCTOR, RECORD_CONSTRUCTOR ->
              JavaExpr.primary(Kind.OBJECT, "new $T($L)", owner, x);
        };
    boolean isNew =
        member.kind() == JavaMember.Kind.CONSTRUCTOR
            || member.kind() == JavaMember.Kind.RECORD_CONSTRUCTOR;
    return isNew && member.result().crossing() instanceof Crossing.Same
        ? call
        : conversions.fromJava(call, member.result(), source);
  }

  private static JavaExpr list(JavaExpr value) {
    return value.as(Kind.LIST).receiver();
  }

  private static JavaExpr viewed(JavaExpr value, ClassName type) {
    return value.cast(type, Kind.OBJECT).receiver();
  }
}
