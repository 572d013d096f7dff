package dev.bimorph.language.base.vocabulary;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.OverloadSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constant, or the form of a construct such as {@code case}. Each has a simple, curried type, and
 * a construct is typed as its form applied to its operands, so no engine needs a rule for it.
 */
public sealed interface Constant
    permits Constant.OfFixedType,
        Constant.Literal,
        Constant.ListOf,
        Constant.Ascription,
        Constant.Case,
        Constant.Try,
        Constant.ObjectOf,
        Constant.Select,
        Constant.Update,
        Constant.Copy,
        Constant.Overloaded,
        Constant.Hole {

  /** How many arguments it takes before it does anything. */
  int arity();

  /** Whether, applied to values in full, it is a value under the value restriction. */
  default boolean isConstructor() {
    return false;
  }

  /** A constant that states its own type. */
  sealed interface OfFixedType extends Constant permits Builtin, Operator, Foreign, Tentative {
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
   * of. It never reaches the kernel. Each has its own variables, so it equals no other.
   *
   * @param isConstructor whether it is a value, when it has its operands and those are values
   */
  record Tentative(
      @Override String spelling,
      @Override Type type,
      @Override int arity,
      @Override boolean isConstructor)
      implements OfFixedType {}

  /** A Java method or constructor, before its arguments' types have chosen among its overloads. */
  record Overloaded(OverloadSet members) implements Constant {
    @Override
    public int arity() {
      return 0;
    }
  }

  /** <code>{e with l1 = e1, ...}</code>, before {@code e} is known to be a record or an object. */
  record Copy(List<String> labels) implements Constant {
    @Override
    public int arity() {
      return 1 + labels.size();
    }
  }

  /** {@code ???}. A term with one is never accepted. */
  enum Hole implements Constant {
    HOLE;

    @Override
    public int arity() {
      return 0;
    }
  }

  /**
   * The form of a {@code try}. Its operands are the body and then each handler, under its binder.
   */
  record Try(List<Catch> catches) implements Constant {
    /** A class of exceptions, and where it is written. */
    public record Catch(Span span, JavaClass exception) {
      public Type type() {
        return Type.of(Head.of(exception));
      }
    }

    @Override
    public int arity() {
      return 1 + catches.size();
    }
  }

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

  /**
   * The form of a {@code case}. Its operands are the scrutinee and then, for each arm, its guard if
   * it has one and its body, each under the binders of the arm's pattern.
   *
   * @param endsInOpenCase whether the last arm is a {@code case} without brackets, which has taken
   *     all the arms written after it
   */
  record Case(List<Arm> arms, boolean endsInOpenCase) implements Constant {
    /** The part of an arm that is not an operand. */
    public record Arm(Pattern pattern, boolean guarded) {}

    @Override
    public int arity() {
      int arity = 1;
      for (Arm arm : arms) {
        arity += arm.guarded() ? 2 : 1;
      }
      return arity;
    }
  }

  /** A member of an object. A method is given as a function of self. */
  record ObjectMember(String label, boolean isMethod) {}

  /** <code>{l1 = e1, ...}</code>; it takes the members in the order written. */
  record ObjectOf(List<ObjectMember> members) implements Constant {
    @Override
    public int arity() {
      return members.size();
    }
  }

  /** {@code e.label}. */
  record Select(String label) implements Constant {
    @Override
    public int arity() {
      return 1;
    }
  }

  /** <code>{e with label = b}</code>. */
  record Update(ObjectMember member) implements Constant {
    @Override
    public int arity() {
      return 2;
    }
  }

  /** A Java method, constructor or constant. */
  record Foreign(JavaMember member) implements OfFixedType {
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
