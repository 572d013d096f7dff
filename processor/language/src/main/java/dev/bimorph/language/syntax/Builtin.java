package dev.bimorph.language.syntax;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.types.Type;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The named constants and the operators, each with its type in the user's notation. */
public enum Builtin implements Constant {
  PAIR("pair", 2, "a -> b -> a * b"),
  FST("fst", 1, "a * b -> a"),
  SND("snd", 1, "a * b -> b"),
  NIL("nil", 0, "a list"),
  CONS("cons", 2, "a -> a list -> a list"),
  HD("hd", 1, "a list -> a"),
  TL("tl", 1, "a list -> a list"),
  NULL("null", 1, "a list -> bool"),
  IF("ifc", 3, "bool -> a -> a -> a"),
  NOT("not", 1, "bool -> bool"),
  INL("inl", 1, "a -> a + b"),
  INR("inr", 1, "b -> a + b"),
  FIX("fix", 1, "(a -> a) -> a"),
  FAIL("fail", 1, "string -> a"),
  REF("ref", 1, "a -> a ref"),
  GET("!", 1, "a ref -> a"),
  SET(":=", 2, "a ref -> a -> unit"),
  NEGATE("-", 1, "int -> int"),
  PLUS("+", 2, "int -> int -> int"),
  MINUS("-", 2, "int -> int -> int"),
  TIMES("*", 2, "int -> int -> int"),
  DIV("/", 2, "int -> int -> int"),
  MOD("%", 2, "int -> int -> int"),
  LT("<", 2, "int -> int -> bool"),
  LE("<=", 2, "int -> int -> bool"),
  GT(">", 2, "int -> int -> bool"),
  GE(">=", 2, "int -> int -> bool"),
  EQ("==", 2, "a -> a -> bool"),
  NE("!=", 2, "a -> a -> bool"),
  AND("&&", 2, "bool -> bool -> bool"),
  OR("||", 2, "bool -> bool -> bool"),
  CONCAT("^", 2, "string -> string -> string");

  private static final Map<String, Builtin> BY_NAME = new LinkedHashMap<>();
  private static final Map<Builtin, Type> TYPES = new EnumMap<>(Builtin.class);

  static {
    for (Builtin builtin : values()) {
      if (!builtin.isOperator()) {
        BY_NAME.put(builtin.spelling, builtin);
      }
      TYPES.put(builtin, TypeParser.builtin(builtin.typeText));
    }
  }

  private final String spelling;
  private final int arity;
  private final String typeText;

  Builtin(String spelling, int arity, String typeText) {
    this.spelling = spelling;
    this.arity = arity;
    this.typeText = typeText;
  }

  public static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  public static Set<String> names() {
    return Collections.unmodifiableSet(BY_NAME.keySet());
  }

  public String spelling() {
    return spelling;
  }

  public Type type() {
    return requireNonNull(TYPES.get(this));
  }

  @Override
  public int arity() {
    return arity;
  }

  @Override
  public boolean isConstructor() {
    return this == PAIR || this == NIL || this == CONS || this == INL || this == INR;
  }

  public boolean isOperator() {
    return !Character.isLetter(spelling.charAt(0));
  }

  public boolean usesReferences() {
    return this == REF || this == GET || this == SET;
  }
}
