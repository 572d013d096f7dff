package dev.bimorph.language.base.vocabulary;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a general version takes for each type that its definition leaves open: an object of the
 * runtime with the operations at that type. Each kind has those of the one before it.
 *
 * <p>{@code fun x -> x + 1} becomes {@code fun d x -> d.plus(x, d.whole(1))}, of type {@code
 * Arithmetic<a> -> a -> a}. These are ordinary constants, so no engine has a rule for them, and the
 * kernel checks that each use passes the right dictionary.
 */
public enum Dictionary {
  ORDER("Order"),
  ARITHMETIC("Arithmetic"),
  DIVISION("Division");

  private static final String PACKAGE = "dev.bimorph.runtime";

  private static final Map<Builtin, String> METHODS =
      Map.ofEntries(
          Map.entry(Builtin.LT, "less"),
          Map.entry(Builtin.LE, "lessOrEqual"),
          Map.entry(Builtin.GT, "greater"),
          Map.entry(Builtin.GE, "greaterOrEqual"),
          Map.entry(Builtin.COMPARE, "compare"),
          Map.entry(Builtin.NEGATE, "negate"),
          Map.entry(Builtin.PLUS, "plus"),
          Map.entry(Builtin.MINUS, "minus"),
          Map.entry(Builtin.TIMES, "times"),
          Map.entry(Builtin.DIV, "divide"),
          Map.entry(Builtin.MOD, "remainder"));

  private static final Map<Head, String> NUMBERS =
      Map.of(
          Head.INT,
          "INT",
          Head.LONG,
          "LONG",
          Head.DOUBLE,
          "DOUBLE",
          Head.BIG_INTEGER,
          "BIG_INTEGER",
          Head.BIG_DECIMAL,
          "BIG_DECIMAL");

  private final String simpleName;

  Dictionary(String simpleName) {
    this.simpleName = simpleName;
  }

  private JavaClass runtimeClass() {
    return new JavaClass(PACKAGE, List.of(simpleName), true, true);
  }

  /** The kind whose class has this qualified name, or null. */
  public static @Nullable Dictionary named(String name) {
    for (Dictionary kind : values()) {
      if (name.startsWith(PACKAGE) && name.equals(PACKAGE + "." + kind.simpleName)) {
        return kind;
      }
    }
    return null;
  }

  /** The kind that has this type, or null. */
  public static @Nullable Dictionary of(Type type) {
    JavaClass name = type.head().javaClass();
    return name == null ? null : named(name.qualifiedName());
  }

  /** The least kind that has an operator. */
  public static Dictionary having(Builtin operator) {
    return operator == Builtin.DIV || operator == Builtin.MOD
        ? DIVISION
        : operator.isArithmetic() ? ARITHMETIC : ORDER;
  }

  /** Whether a type of numbers has a dictionary of this kind. */
  public boolean existsFor(Head number) {
    return NUMBERS.containsKey(number) && !(this == DIVISION && number.equals(Head.BIG_DECIMAL));
  }

  public Dictionary and(Dictionary other) {
    return compareTo(other) < 0 ? other : this;
  }

  public Head head() {
    return Head.of(runtimeClass());
  }

  public Type typeAt(Type operand) {
    return Type.of(head(), operand);
  }

  /** The dictionary of a type, which the caller knows to have one. */
  public Constant at(Type operand) {
    Dictionary owner =
        this == ORDER ? ORDER : DIVISION.existsFor(operand.head()) ? DIVISION : ARITHMETIC;
    String field = this == ORDER ? "OF_VALUES" : requireNonNull(NUMBERS.get(operand.head()));
    return owner.member(
        JavaMember.Invocation.CONSTANT, field, List.of(), owner.slot(), typeAt(operand));
  }

  /** Takes a dictionary of this kind as one of a lesser. */
  public Constant as(Dictionary lesser) {
    Type a = Type.variable();
    return member(
        JavaMember.Invocation.CONVERSION,
        "as",
        List.of(JavaSlot.OBJECT),
        JavaSlot.OBJECT,
        Type.arrow(typeAt(a), lesser.typeAt(a)));
  }

  /** From the orders of {@code part} and of a type that has it inside, the latter. */
  public static Constant given(Type part, Type whole) {
    return ORDER.member(
        JavaMember.Invocation.STATIC_METHOD,
        "given",
        List.of(ORDER.slot(), ORDER.slot()),
        ORDER.slot(),
        Type.arrows(List.of(ORDER.typeAt(part), ORDER.typeAt(whole)), ORDER.typeAt(whole)));
  }

  /** An operator that takes a dictionary of this kind first. */
  public Constant operator(Builtin operator) {
    Type a = Type.variable();
    List<JavaSlot> slots = new ArrayList<>(List.of(slot()));
    slots.addAll(Collections.nCopies(operator.arity(), JavaSlot.OBJECT));
    JavaSlot result =
        operator.isArithmetic()
            ? JavaSlot.OBJECT
            : JavaSlot.primitive(operator == Builtin.COMPARE ? "int" : "boolean");
    return member(
        JavaMember.Invocation.INSTANCE_METHOD,
        requireNonNull(METHODS.get(operator)),
        slots,
        result,
        Type.arrow(typeAt(a), operator.typeAt(a)));
  }

  /** Reads a {@code long} at a dictionary's type. */
  public static Constant whole() {
    return literal("whole", List.of(JavaSlot.primitive("long")), List.of(Type.of(Head.LONG)));
  }

  /** Reads a number with a point, given as a {@code double} and as a {@code BigDecimal}. */
  public static Constant decimal() {
    return literal(
        "decimal",
        List.of(JavaSlot.primitive("double"), JavaSlot.of(JavaClass.of(BigDecimal.class))),
        List.of(Type.of(Head.DOUBLE), Type.of(Head.BIG_DECIMAL)));
  }

  private static Constant literal(String method, List<JavaSlot> slots, List<Type> given) {
    Type a = Type.variable();
    return ARITHMETIC.member(
        JavaMember.Invocation.INSTANCE_METHOD,
        method,
        Stream.concat(Stream.of(ARITHMETIC.slot()), slots.stream()).toList(),
        JavaSlot.OBJECT,
        Type.arrow(ARITHMETIC.typeAt(a), Type.arrows(given, a)));
  }

  private JavaSlot slot() {
    return JavaSlot.of(runtimeClass());
  }

  private Constant member(
      JavaMember.Invocation how,
      String name,
      List<JavaSlot> parameters,
      JavaSlot result,
      Type type) {
    return new Constant.Foreign(
        new JavaMember(
            how, runtimeClass(), name, parameters, result, type, false, null, List.of()));
  }
}
