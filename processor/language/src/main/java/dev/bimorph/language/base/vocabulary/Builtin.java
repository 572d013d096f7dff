package dev.bimorph.language.base.vocabulary;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The named constants and the operators, each with its spelling and arity. */
public enum Builtin implements Constant.OfFixedType {
  PAIR("pair", 2),
  FST("fst", 1),
  SND("snd", 1),
  NIL("nil", 0),
  CONS("cons", 2),
  HD("hd", 1),
  TL("tl", 1),
  NULL("null", 1),
  IF("ifc", 3),
  NOT("not", 1),
  INL("inl", 1),
  INR("inr", 1),
  FIX("fix", 1),
  FAIL("fail", 1),
  REF("ref", 1),
  GET("!", 1),
  SET(":=", 2),
  NEGATE("-", 1),
  PLUS("+", 2),
  MINUS("-", 2),
  TIMES("*", 2),
  DIV("/", 2),
  MOD("%", 2),
  LT("<", 2),
  LE("<=", 2),
  GT(">", 2),
  GE(">=", 2),
  EQ("==", 2),
  NE("!=", 2),
  AND("&&", 2),
  OR("||", 2),
  CONCAT("^", 2),
  COMPARE("compare", 2),
  SOME("Some", 1),
  NONE("None", 0),
  THROW("throw", 1),
  /** Its operand is a function of {@code ()}, which {@code lazy e} makes of {@code e}. */
  LAZY("lazy", 1),
  FORCE("force", 1),
  /** {@code try e finally f}. */
  FINALLY("finally", 2),
  /** The body of a handler under its guard. If that is false, the next handler is tried. */
  GUARD("when", 2);

  private static final Map<String, Builtin> BY_NAME = new LinkedHashMap<>();
  private static final Map<Builtin, Type> TYPES = new EnumMap<>(Builtin.class);

  static {
    for (Builtin builtin : values()) {
      if (!builtin.isOperator() && !builtin.givesWay() && builtin != FINALLY && builtin != GUARD) {
        BY_NAME.put(builtin.spelling, builtin);
      }
      TYPES.put(builtin, typeOf(builtin));
    }
  }

  private final String spelling;
  private final int arity;

  Builtin(String spelling, int arity) {
    this.spelling = spelling;
    this.arity = arity;
  }

  public static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  /** One of the names that mean a constant only where they mean nothing else. */
  public static @Nullable Builtin namedLast(String name) {
    for (Builtin each : values()) {
      if (each.givesWay() && each.spelling.equals(name)) {
        return each;
      }
    }
    return null;
  }

  private boolean givesWay() {
    return this == COMPARE
        || this == SOME
        || this == NONE
        || this == THROW
        || this == LAZY
        || this == FORCE;
  }

  /** Whether it is one of {@code + - * / %} and the minus sign. */
  public boolean isArithmetic() {
    return compareTo(NEGATE) >= 0 && compareTo(MOD) <= 0;
  }

  /** Whether it is one of {@code < <= > >=} and {@code compare}. */
  public boolean isComparison() {
    return this == COMPARE || (compareTo(LT) >= 0 && compareTo(GE) <= 0);
  }

  /** The type of an arithmetic operator, a comparison or equality for these operands. */
  public Type typeAt(Type operand) {
    return Type.arrows(
        Collections.nCopies(arity, operand),
        isArithmetic() ? operand : this == COMPARE ? Type.INT : Type.BOOL);
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  @Override
  public String spelling() {
    return spelling;
  }

  @Override
  public Type type() {
    return requireNonNull(TYPES.get(this));
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public boolean isConstructor() {
    return this == PAIR
        || this == NIL
        || this == CONS
        || this == INL
        || this == INR
        || this == SOME
        || this == NONE;
  }

  public boolean isOperator() {
    return !Character.isLetter(spelling.charAt(0));
  }

  public boolean usesReferences() {
    return this == REF || this == GET || this == SET;
  }

  private static Type typeOf(Builtin builtin) {
    Type a = Type.variable();
    Type b = Type.variable();
    Type list = Type.of(Head.LIST, a);
    return switch (builtin) {
      case PAIR -> curried(a, b, Type.of(Head.PRODUCT, a, b));
      case FST -> curried(Type.of(Head.PRODUCT, a, b), a);
      case SND -> curried(Type.of(Head.PRODUCT, a, b), b);
      case NIL -> curried(list);
      case CONS -> curried(a, list, list);
      case HD -> curried(list, a);
      case TL -> curried(list, list);
      case NULL -> curried(list, Type.BOOL);
      case IF -> curried(Type.BOOL, a, a, a);
      case NOT -> curried(Type.BOOL, Type.BOOL);
      case INL -> curried(a, Type.of(Head.SUM, a, b));
      case INR -> curried(b, Type.of(Head.SUM, a, b));
      case FIX -> curried(Type.arrow(a, a), a);
      case FAIL -> curried(Type.STRING, a);
      case REF -> curried(a, Type.of(Head.REF, a));
      case GET -> curried(Type.of(Head.REF, a), a);
      case SET -> curried(Type.of(Head.REF, a), a, Type.UNIT);
      case NEGATE, PLUS, MINUS, TIMES, DIV, MOD, LT, LE, GT, GE, COMPARE ->
          builtin.typeAt(Type.INT);
      case SOME -> curried(a, Type.of(Head.OPTIONAL, a));
      case NONE -> Type.of(Head.OPTIONAL, a);
      case THROW -> curried(Type.of(Head.of(JavaClass.of(Throwable.class))), a);
      case LAZY -> curried(Type.arrow(Type.UNIT, a), Type.of(Head.LAZY, a));
      case FORCE -> curried(Type.of(Head.LAZY, a), a);
      case FINALLY -> curried(a, Type.UNIT, a);
      case GUARD -> curried(Type.BOOL, a, a);
      case EQ, NE -> curried(a, a, Type.BOOL);
      case AND, OR -> curried(Type.BOOL, Type.BOOL, Type.BOOL);
      case CONCAT -> curried(Type.STRING, Type.STRING, Type.STRING);
    };
  }

  private static Type curried(Type... parts) {
    return Type.arrows(List.of(parts).subList(0, parts.length - 1), parts[parts.length - 1]);
  }
}
