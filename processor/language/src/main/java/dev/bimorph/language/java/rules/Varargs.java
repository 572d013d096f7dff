package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.ArrayList;
import java.util.List;

/** A method of variable arity, as the methods of fixed arity that it stands for (JLS 15.12.2.4). */
public final class Varargs {
  private Varargs() {}

  /**
   * The readings of some members that take just so many operands. For three, {@code format(String,
   * Object...)} reads as {@code format(String, Object, Object)}. For two it has both readings: with
   * an array, and with one element.
   */
  public static List<MemberDeclaration> readings(List<MemberDeclaration> members, int operands) {
    List<MemberDeclaration> readings = new ArrayList<>();
    for (MemberDeclaration member : members) {
      if (member.arity() == operands) {
        readings.add(member);
      }
      if (member.has(MemberDeclaration.Trait.VARARGS) && operands >= member.arity() - 1) {
        readings.add(member.spread(operands - member.arity() + 1));
      }
    }
    return readings;
  }

  /** Whether a parameter takes a value of any type, so that a list there is one argument. */
  public static boolean takesAnything(JavaType parameter) {
    return parameter.is("java.lang.Object")
        || (parameter instanceof JavaType.Variable variable && variable.bounds().isEmpty());
  }
}
