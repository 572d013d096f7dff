package dev.bimorph.language.base.vocabulary;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** A literal, an operator or a Java member, with one simple, curried type. */
public sealed interface Constant extends Symbol
    permits Constant.OfFixedType, Constant.Literal, Constant.ListOf, Constant.Ascription {
  /** A constant that states its own type. */
  sealed interface OfFixedType extends Constant permits Builtin, Operator, Foreign, StandIn {
    Type type();

    /** As a term would write it. */
    String spelling();
  }

  /** An operator at another type than {@code int}. */
  record Operator(Builtin builtin, Type operand) implements OfFixedType {
    @Override
    public int arity() {
      return builtin.arity();
    }

    @Override
    public Type type() {
      return builtin.typeAt(operand);
    }

    @Override
    public String spelling() {
      return builtin.spelling();
    }
  }

  /**
   * Stands in for a choice that is still open, with a type that all its candidates are instances
   * of. The kernel refuses it. Each has its own variables, so it equals no other.
   *
   * @param isConstructor whether it is a value, when it has its operands and those are values
   */
  record StandIn(
      @Override String spelling,
      @Override Type type,
      @Override int arity,
      @Override boolean isConstructor)
      implements OfFixedType {}

  /**
   * A number, character, string, boolean or {@code ()}.
   *
   * @param digits those of a number that is written in place, which an operator may read at another
   *     type; else ""
   */
  record Literal(Object value, String digits) implements Constant {
    public Literal(Object value) {
      this(value, "");
    }

    @Override
    public int arity() {
      return 0;
    }

    /** As both Java and the text notation write it. */
    public static String spell(Object value) {
      if (value instanceof String text) {
        return Escapes.quote(text, '"');
      } else if (value instanceof Character character) {
        return Escapes.quote(character.toString(), '\'');
      }
      return value instanceof Unit ? "()" : value + (value instanceof Long ? "L" : "");
    }

    public Head head() {
      if (value instanceof Integer) {
        return Head.INT;
      } else if (value instanceof Boolean) {
        return Head.BOOL;
      } else if (value instanceof String) {
        return Head.STRING;
      } else if (value instanceof Long) {
        return Head.LONG;
      } else if (value instanceof Double) {
        return Head.DOUBLE;
      }
      if (value instanceof BigDecimal || value instanceof BigInteger) {
        return value instanceof BigDecimal ? Head.BIG_DECIMAL : Head.BIG_INTEGER;
      } else if (value instanceof Number) {
        return value instanceof Float
            ? Head.FLOAT
            : value instanceof Short ? Head.SHORT : Head.BYTE;
      }
      return value instanceof Character ? Head.CHAR : Head.UNIT;
    }
  }

  /**
   * {@code [e1, ..., en]}.
   *
   * @param isMixed whether it goes to {@code Object...}, so that each element has a type of its own
   */
  record ListOf(@Override int arity, boolean isMixed) implements Constant {
    public ListOf(int arity) {
      this(arity, false);
    }

    public Type type() {
      Type element = isMixed ? Type.of(Head.of(JavaClass.of(Object.class))) : Type.variable();
      return Type.arrows(
          Stream.generate(() -> isMixed ? Type.variable() : element).limit(arity).toList(),
          Type.of(Head.LIST, element));
    }

    @Override
    public boolean isConstructor() {
      return true;
    }
  }

  /**
   * {@code (e : type)}, of type {@code type -> type}.
   *
   * @param mayConvert whether {@code e} may be of a subtype; that of a parameter may not
   */
  record Ascription(Type type, boolean mayConvert) implements Constant {
    @Override
    public int arity() {
      return 1;
    }

    @Override
    public boolean isConstructor() {
      return true;
    }
  }

  /** A Java method, constructor or constant. */
  record Foreign(JavaMember member) implements OfFixedType {
    /** {@code String.valueOf} at any type, with no overload to choose. */
    public static final Foreign AS_TEXT = asText(Type.variable());

    /** The same at one type, which tells whose {@code toString} it calls. */
    public static Foreign asText(Type written) {
      return new Foreign(
          new JavaMember(
              JavaMember.Invocation.STATIC_METHOD,
              JavaClass.of(String.class),
              "valueOf",
              List.of(new JavaSlot(ErasedType.OBJECT, Crossing.Same.VALUE, true)),
              JavaSlot.of(JavaClass.of(String.class)),
              Type.arrow(written, Type.STRING),
              false,
              null,
              List.of()));
    }

    @Override
    public Type type() {
      return member.type();
    }

    @Override
    public String spelling() {
      return member.spelling();
    }

    @Override
    public int arity() {
      return member.parameters().size();
    }

    @Override
    public boolean isConstructor() {
      return member.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR
          || member.invocation() == JavaMember.Invocation.CONVERSION;
    }
  }
}
