package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.bimorph.Unit;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.emit.JavaExpr.Precedence;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.runtime.Failures;
import java.util.List;

/** The Java expression for each operation that evaluates all its operands first. */
final class Operations {
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final CallWriter calls;
  private final Definition definition;
  private final int line;
  final Representations types;

  Operations(
      JavaFileWriter file,
      Conversions conversions,
      CallWriter calls,
      Definition definition,
      int line) {
    this.file = file;
    this.conversions = conversions;
    this.calls = calls;
    this.definition = definition;
    this.line = line;
    this.types = conversions.typesIn(definition);
  }

  /** Those on a line of the user's file. Without one, they stand on the line of the field. */
  Operations onLine(int userLine) {
    return userLine == line ? this : new Operations(file, conversions, calls, definition, userLine);
  }

  /** The literal that tells the runtime whom to blame. */
  JavaExpr definitionName() {
    return Conversions.text(General.withoutSuffix(definition.name()));
  }

  /** The literal that tells the runtime where a failure stands. */
  JavaExpr site() {
    Span field = definition.span();
    return Conversions.text(
        Failures.site(
            General.withoutSuffix(definition.name()),
            field.file().name(),
            line > 0 ? line : field.line()));
  }

  static JavaExpr literal(Object value) {
    JavaExpr typed = TypedOperators.number(value);
    if (typed != null) {
      return typed;
    } else if (value instanceof String text) {
      return Conversions.text(text);
    } else if (value instanceof Unit) {
      return JavaExpr.constant(Snippet.of("$T.UNIT", RuntimeNames.UNIT), Representation.UNIT)
          .ofType(RuntimeNames.UNIT);
    }
    String text =
        value instanceof Double number && !Double.isFinite(number)
            ? "(" + (number.isNaN() ? "0.0" : number > 0 ? "1.0" : "-1.0") + " / 0.0)"
            : Constant.Literal.spell(value);
    // A cast to a class would take a leading minus for a subtraction.
    Head scalar = new Constant.Literal(value).head();
    return JavaExpr.name(
            text.startsWith("-") ? "(" + text + ")" : text, Representation.of(scalar), true)
        .ofType(TypedOperators.primitive(scalar));
  }

  static JavaExpr select(JavaExpr object, String label) {
    return JavaExpr.object(
        "$L.select($L)", viewed(object, RuntimeNames.OBJ), Conversions.text(label));
  }

  /** A call of a function value, or of an object's method. A tail call may return a jump. */
  JavaExpr callOfValue(Op op, List<JavaExpr> x, boolean isTailCall) {
    JavaExpr call =
        op instanceof Op.Strict strict && strict.constant() instanceof Form.Select select
            ? JavaExpr.object(
                "$L.select($L, $L, $L)",
                viewed(x.get(0), RuntimeNames.OBJ),
                Conversions.text(select.label()),
                calls.deeper(),
                definitionName())
            : JavaExpr.object(
                "$T.fn($L, $L, $L).call($L, $L)",
                RuntimeNames.TAIL,
                x.get(0),
                calls.depth,
                definitionName(),
                x.subList(1, x.size()),
                calls.deeperThroughLambda(isTailCall));
    return isTailCall ? call : calls.landed(call);
  }

  /** Whether an operation is a Java statement, and has the value {@code ()}. */
  static boolean isStatement(FlatCode code) {
    return code.javaMember() != null && code.javaMember().result().type().isVoid();
  }

  JavaExpr of(Op op, List<JavaExpr> x) {
    if (op instanceof Op.Strict strict) {
      return strict.constant() instanceof Form.Select
          ? callOfValue(op, x, false)
          : constant(strict.constant(), x);
    } else if (op instanceof Op.Basic basic) {
      return basic(basic, x);
    } else if (op instanceof Op.Is test) {
      ClassName type = file.name(test.variant().owner());
      JavaExpr tested = x.get(0).comparableWith(types.of(test.variant().owner()));
      return test.variant().constant() == null
          ? isInstance(tested, type)
          : JavaExpr.of(
              Representation.BOOL,
              Precedence.EQUALITY,
              "$L == $T.$L",
              tested.receiver(),
              type,
              test.variant().constant());
    } else if (op instanceof Op.IsInstance test) {
      return isInstance(x.get(0).comparableWith(types.of(test.type())), file.name(test.type()));
    } else if (op instanceof Op.Component part) {
      JavaClass owner = part.variant().owner();
      Deconstructor.Component component = part.variant().components().get(part.index());
      JavaExpr record = viewed(x.get(0).comparableWith(types.of(owner)), file.name(owner));
      JavaExpr read =
          conversions.declaredAs(
              JavaExpr.primary(Representation.OBJECT, "$L.$L()", record, component.name()),
              types.of(
                  requireNonNull(definition.java().find(owner))
                      .components()
                      .get(part.index())
                      .result()),
              !types.isMonomorphic(owner),
              types);
      JavaExpr source = Conversions.text(owner.nestedName() + "." + component.name());

      return conversions.fromJava(read, part.slot(), source);
    } else if (op instanceof Op.NewCell cell) {
      return JavaExpr.primary(
              Representation.OBJECT,
              "new $T($L, $L)",
              RuntimeNames.CELL,
              site(),
              Conversions.text(cell.name()))
          .ofType(RuntimeNames.CELL);
    } else if (op instanceof Op.MemoCell part) {
      return JavaExpr.primary(
          Representation.OBJECT,
          "$L.cell($L, $L, $L)",
          viewed(x.get(0), RuntimeNames.MEMO),
          site(),
          Conversions.text(part.name()),
          x.subList(1, x.size()));
    } else if (op instanceof Op.BundleFromJava bundle) {
      List<Op.FromJava> given = bundle.conjuncts();
      return conversions.bundle(
          given.stream().map(each -> each.slot().crossing()).toList(),
          i -> JavaExpr.name(given.get(i).parameter(), Representation.OBJECT, true),
          i -> Conversions.text(given.get(i).source()));
    } else if (op instanceof Op.WalkFromJava walk) {
      return JavaExpr.object(
          "$T.$L($L, $L)",
          RuntimeNames.WALK,
          walk.mode().methodName(),
          walk.list().parameter(),
          Conversions.text(walk.list().source()));
    } else if (op instanceof Op.FromJava argument) {
      JavaExpr value = JavaExpr.name(argument.parameter(), Representation.OBJECT, true);
      return conversions.fromJava(
          conversions.declaredAs(value, types.of(argument.slot().type()), false, types),
          argument.slot(),
          Conversions.text(argument.source()));
    }
    return literal(((Op.Literal) op).value());
  }

  private JavaExpr basic(Op.Basic op, List<JavaExpr> x) {
    JavaExpr a = x.isEmpty() ? literal(Unit.UNIT) : x.get(0);
    return switch (op) {
      case INVOKE -> callOfValue(op, x, false);
      case AT_TYPES ->
          JavaExpr.primary(Representation.FUNCTION, "$T.atTypes($L)", RuntimeNames.DEFINITIONS, x);
      case HEAD -> JavaExpr.object("$L.head()", list(a));
      case TAIL -> JavaExpr.primary(Representation.LIST, "$L.tail()", list(a));
      case IS_LEFT -> isInstance(a, RuntimeNames.LEFT);
      case LEFT_VALUE -> JavaExpr.object("$T.left($L)", RuntimeNames.OPS, a);
      case RIGHT_VALUE -> JavaExpr.object("$T.right($L)", RuntimeNames.OPS, a);
      case OR_NULL -> JavaExpr.object("$L.orElse(null)", a.as(Representation.OPTIONAL).receiver());
      case IS_NULL -> JavaExpr.of(Representation.BOOL, Precedence.EQUALITY, "$L == null", a);
      case CONTENT -> JavaExpr.object("$T.content($L)", RuntimeNames.OPS, a);
      case ORIGINAL_EXCEPTION -> JavaExpr.object("$T.original($L)", RuntimeNames.FAILURES, a);
      case FAIL_CELL -> JavaExpr.object("$L.fail($L)", viewed(a, RuntimeNames.CELL), x.get(1));
      case CONCAT ->
          JavaExpr.primary(Representation.LIST, "$T.concat($L)", RuntimeNames.CONS_LIST, list(a));
      case NEW_TEXT ->
          JavaExpr.exactly(
              Representation.STRING_BUILDER,
              "new $T($L)",
              JavaExpr.typeOf(Representation.STRING_BUILDER),
              a.as(Representation.STRING));
      case APPEND_TEXT ->
          JavaExpr.exactly(
              Representation.STRING_BUILDER,
              "$L.append($L)",
              a.as(Representation.STRING_BUILDER).receiver(),
              x.get(1));
      case WHOLE_TEXT -> JavaExpr.exactly(Representation.STRING, "$L.toString()", a);
      case FUNCTION_IN_CELL -> JavaExpr.object("$L.function()", viewed(a, RuntimeNames.CELL));
      case READ_CELL -> JavaExpr.object("$L.get()", viewed(a, RuntimeNames.CELL));
      case FILL_CELL -> JavaExpr.object("$L.set($L)", viewed(a, RuntimeNames.CELL), x.get(1));
      case CLAIM_CELL ->
          JavaExpr.primary(Representation.BOOL, "$L.claim()", viewed(a, RuntimeNames.CELL));
      case NEW_TABLE -> JavaExpr.primary(Representation.OBJECT, "new $T()", RuntimeNames.MEMO);

      case BUNDLE ->
          JavaExpr.primary(Representation.OBJECT, "$T.of($L)", RuntimeNames.CONJUNCTS, x);
      case PICK -> JavaExpr.object("$T.pick($L)", RuntimeNames.CONJUNCTS, x);
      case IF, THEN, FINALLY, FIRST_OF, WHEN -> throw new AssertionError(op);
    };
  }

  private JavaExpr constant(Symbol constant, List<JavaExpr> x) {
    if (constant == Builtin.NIL) {
      return JavaExpr.constant(Snippet.of("$T.NIL", RuntimeNames.CONS_LIST), Representation.LIST);
    } else if (constant == Builtin.NONE) {
      return JavaExpr.primary(Representation.OPTIONAL, "$T.empty()", RuntimeNames.OPTIONAL);
    } else if (constant instanceof Builtin builtin) {
      return builtin(builtin, x.get(0), x.get(x.size() - 1));
    } else if (constant instanceof Constant.Foreign foreign) {
      return new MemberCalls(file, conversions, types, this::site).of(foreign.member(), x);
    } else if (constant instanceof Constant.Operator typed) {
      return TypedOperators.of(
          typed.builtin(), typed.operand().head(), x.get(0), x.get(x.size() - 1));

    } else if (constant instanceof Form.Update update) {
      return with(viewed(x.get(0), RuntimeNames.OBJ), update.member(), x.get(1));
    } else if (constant instanceof Form.ObjectOf object) {
      List<JavaExpr> labels =
          object.members().stream()
              .map(m -> Conversions.text(m.label() + (m.isMethod() ? "()" : "")))
              .toList();
      return JavaExpr.primary(
              Representation.OBJECT,
              "$T.of(new $T[] {$L}, new $T[] {$L})",
              RuntimeNames.OBJ,
              RuntimeNames.STRING,
              labels,
              RuntimeNames.OBJECT,
              x)
          .ofType(RuntimeNames.OBJ);
    }
    return JavaExpr.primary(Representation.LIST, "$T.literal($L)", RuntimeNames.CONS_LIST, x);
  }

  private static JavaExpr with(JavaExpr object, Form.ObjectMember member, JavaExpr value) {
    String method = member.isMethod() ? "withMethod" : "withField";
    return JavaExpr.primary(
            Representation.OBJECT,
            "$L.$L($L, $L)",
            object,
            method,
            Conversions.text(member.label()),
            value)
        .ofType(RuntimeNames.OBJ);
  }

  private JavaExpr builtin(Builtin builtin, JavaExpr a, JavaExpr b) {
    return switch (builtin) {
      case PAIR -> JavaExpr.exactly(Representation.PAIR, "new $T($L, $L)", RuntimeNames.PAIR, a, b);
      case FST -> JavaExpr.object("$T.first($L)", RuntimeNames.OPS, a);
      case SND -> JavaExpr.object("$T.second($L)", RuntimeNames.OPS, a);
      case CONS ->
          JavaExpr.primary(
              Representation.LIST,
              "$T.cons($L, $L)",
              RuntimeNames.CONS_LIST,
              a,
              b.as(Representation.LIST));
      case HD ->
          a.representation().isList()
              ? JavaExpr.object("$L.hd($L)", list(a), site())
              : JavaExpr.object("$T.head($L, $L)", RuntimeNames.LISTS, a, site());
      case TL -> JavaExpr.primary(Representation.LIST, "$L.tl($L)", list(a), site());
      case NULL ->
          JavaExpr.primary(
              Representation.BOOL,
              "$L.isEmpty()",
              a.representation().isList()
                  ? list(a)
                  : JavaExpr.object("$T.readable($L)", RuntimeNames.LISTS, a));
      case NOT -> not(a);
      case INL -> JavaExpr.primary(Representation.EITHER, "new $T($L)", RuntimeNames.LEFT, a);
      case INR -> JavaExpr.primary(Representation.EITHER, "new $T($L)", RuntimeNames.RIGHT, a);
      case FIX ->
          JavaExpr.object(
              "$T.fix($L, $L, $L)", RuntimeNames.OPS, a, calls.deeperThroughLambda(false), site());
      case FAIL -> JavaExpr.object("$T.fail($L, $L)", RuntimeNames.OPS, site(), a);
      case LAZY -> JavaExpr.object("$T.of($L, $L)", RuntimeNames.THUNK, a, site());
      case FORCE ->
          JavaExpr.object(
              "$T.force($L, $L, $L)",
              RuntimeNames.THUNK,
              a,
              calls.deeperThroughLambda(false),
              definitionName());
      case REF -> JavaExpr.exactly(Representation.REF, "new $T($L)", RuntimeNames.REF, a);
      case GET -> JavaExpr.object("$T.get($L)", RuntimeNames.OPS, a);
      case SET -> JavaExpr.object("$T.set($L, $L)", RuntimeNames.OPS, a, b);
      case NEGATE, PLUS, MINUS, TIMES, DIV, MOD, LT, LE, GT, GE, COMPARE ->
          TypedOperators.of(builtin, Head.INT, a, b);
      case EQ, NE -> equality(builtin, a, b);
      case CONCAT ->
          JavaExpr.exactly(
              Representation.STRING,
              "$L.concat($L)",
              a.as(Representation.STRING).receiver(),
              b.as(Representation.STRING));

      case SOME -> JavaExpr.primary(Representation.OPTIONAL, "$T.of($L)", RuntimeNames.OPTIONAL, a);
      case THROW -> JavaExpr.object("$T.raise($L, $L)", RuntimeNames.FAILURES, a, site());
      case NIL, NONE, IF, AND, OR, FINALLY, GUARD -> throw new AssertionError(builtin);
    };
  }

  /** An operator that gives a {@code boolean}. */
  static JavaExpr infix(
      Builtin operator, Representation operands, Precedence level, JavaExpr a, JavaExpr b) {
    JavaExpr right = b.as(operands).above(level);
    return JavaExpr.of(
        Representation.BOOL,
        level,
        "$L $L $L",
        a.as(operands).at(level),
        operator.spelling(),
        right);
  }

  private JavaExpr equality(Builtin operator, JavaExpr a, JavaExpr b) {
    Representation representation =
        a.representation().isObject() ? b.representation() : a.representation();
    if (representation.isPrimitive()) {
      return infix(operator, representation, Precedence.EQUALITY, a, b);
    }
    JavaExpr equal =
        a.representation().equals(Representation.STRING)
            ? JavaExpr.primary(Representation.BOOL, "$L.equals($L)", a.receiver(), b)
            : JavaExpr.primary(
                Representation.BOOL, "$T.of($L, $L, $L)", RuntimeNames.EQUALITY, a, b, site());
    return operator == Builtin.EQ ? equal : not(equal);
  }

  private static JavaExpr isInstance(JavaExpr value, ClassName type) {
    return JavaExpr.of(
        Representation.BOOL, Precedence.RELATION, "$L instanceof $T", value.receiver(), type);
  }

  private static JavaExpr not(JavaExpr condition) {
    return JavaExpr.of(
        Representation.BOOL,
        Precedence.UNARY,
        "!$L",
        condition.as(Representation.BOOL).at(Precedence.UNARY));
  }

  private static JavaExpr list(JavaExpr value) {
    return value.as(Representation.LIST).receiver();
  }

  private static JavaExpr viewed(JavaExpr value, ClassName type) {
    return value.cast(type, Representation.OBJECT).receiver();
  }
}
