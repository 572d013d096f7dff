package dev.bimorph.language.syntax;

import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import java.util.List;

/**
 * A constant of the core language. Each has a simple, curried type, so that a construct which is a
 * constant needs no rule in any engine.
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
   * The eliminator of a {@code case}. It takes the scrutinee and then, for each arm, its guard if
   * it has one and its body, each under one lambda for each name in the arm's pattern.
   */
  record Case(List<Arm> arms) implements Constant {
    /** The part of an arm that is not an argument. */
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
  record Member(String label, boolean isMethod) {}

  /** <code>{l1 = e1, ...}</code>; it takes the members in the order written. */
  record ObjectOf(List<Member> members) implements Constant {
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
  record Update(Member member) implements Constant {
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
      return member.kind() == JavaMember.Kind.RECORD_CONSTRUCTOR;
    }
  }
}
