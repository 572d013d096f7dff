package dev.bimorph.language.vocabulary;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.source.Escapes;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.List;

/**
 * A constant, or the form of a construct such as {@code case}. Each has a simple, curried type, and
 * a construct is typed as its form applied to its operands, so no engine needs a rule for it.
 */
public sealed interface Constant
    permits Builtin,
        Constant.Literal,
        Constant.ListOf,
        Constant.Ascription,
        Constant.Case,
        Constant.ObjectOf,
        Constant.Select,
        Constant.Update,
        Constant.Foreign {

  /** How many arguments it takes before it does anything. */
  int arity();

  /** Whether, applied to values in full, it is a value under the value restriction. */
  default boolean isConstructor() {
    return false;
  }

  /** A number, character, string, boolean or {@code ()}. */
  record Literal(Object value) implements Constant {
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
      return value instanceof Character ? Head.CHAR : Head.UNIT;
    }
  }

  /** {@code [e1, ..., en]}. */
  record ListOf(@Override int arity) implements Constant {
    @Override
    public boolean isConstructor() {
      return true;
    }
  }

  /** {@code (e : type)}, of type {@code type -> type}. */
  record Ascription(Type type) implements Constant {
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
  record Foreign(JavaMember member) implements Constant {
    @Override
    public int arity() {
      return member.parameters().size();
    }

    @Override
    public boolean isConstructor() {
      return member.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR;
    }
  }
}
