package dev.bimorph.language.testing;

import static dev.bimorph.language.testing.Evaluator.apply;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Java members that random terms name. Their types and meanings are written out here, so that
 * such a term can be typed and evaluated without javac, and without the code under test.
 */
public final class JavaMembers {
  /** A method of type {@code int -> int} with an effect, which the test supplies. */
  public static final String NEXT = "Effects.next";

  record Member(
      String name, List<String> parameters, String result, Function<List<Object>, Object> code) {
    String type() {
      return String.join("", parameters.stream().map(type -> type + " -> ").toList()) + result;
    }
  }

  /** None is overloaded, so each has one type wherever it stands. */
  static final List<Member> OF_THE_JDK =
      List.of(
          member("Long.MAX_VALUE", "long", x -> Long.MAX_VALUE),
          member("Double.NaN", "double", x -> Double.NaN),
          member("Long.sum", "long, long, long", x -> (Long) x.get(0) + (Long) x.get(1)),
          member(
              "Double.sum", "double, double, double", x -> (Double) x.get(0) + (Double) x.get(1)),
          member("Math.log", "double, double", x -> Math.log((Double) x.get(0))),
          member("Math.ceil", "double, double", x -> Math.ceil((Double) x.get(0))),
          member("Math.toIntExact", "long, int", x -> Math.toIntExact((Long) x.get(0))),
          member(
              "Integer.toUnsignedLong",
              "int, long",
              x -> Integer.toUnsignedLong((Integer) x.get(0))),
          member("Long.toHexString", "long, string", x -> Long.toHexString((Long) x.get(0))),
          member("String.length", "string, int", x -> ((String) x.get(0)).length()),
          member("String.concat", "string, string, string", x -> (String) x.get(0) + x.get(1)),
          member("Collections.singletonList", "a, a list", x -> List.of(x.get(0))),
          member("Function.apply", "(a -> b), a, b", x -> apply(x.get(0), x.get(1))));

  private JavaMembers() {}

  /** {@code types} lists those of the parameters, and then that of the result. */
  private static Member member(String name, String types, Function<List<Object>, Object> code) {
    List<String> all = List.of(types.split(", ", -1));
    return new Member(name, all.subList(0, all.size() - 1), all.get(all.size() - 1), code);
  }

  /** The term with a stand-in of the same type for each member. It can be typed, but not run. */
  public static String withStandIns(String term) {
    String plain = term.replace(NEXT, "(fail \"\" : int -> int)");
    for (Member member : OF_THE_JDK) {
      plain = plain.replace(member.name(), "(fail \"\" : " + member.type() + ")");
    }
    return plain;
  }

  /** The curried value of a member of the JDK, such as {@code Math.log}. */
  public static Optional<Object> valueOf(String name) {
    return OF_THE_JDK.stream()
        .filter(member -> member.name().equals(name))
        .findFirst()
        .map(member -> Evaluator.curried(member.parameters().size(), member.code()));
  }
}
