package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.Set;

/** The parameters to which another member's result may go without being checked for null. */
public final class NullIdioms {
  private static final Set<String> OF_OBJECTS =
      Set.of(
          "isNull",
          "nonNull",
          "requireNonNull",
          "requireNonNullElse",
          "requireNonNullElseGet",
          "toString",
          "hashCode",
          "equals");

  private NullIdioms() {}

  /** {@code index} counts Java's parameters, without a receiver. */
  public static boolean acceptsNull(MemberDeclaration member, int index) {
    if (member.declarer().is("java.util.Objects") && !member.hasReceiver()) {
      return OF_OBJECTS.contains(member.name()) && (index == 0 || member.name().equals("equals"));
    }
    // Javac 17 does not show the annotations on a class file's types, so our own are not read.
    if (member.declarer().is("dev.bimorph.runtime.JavaOperators")) {
      return !(member.parameters().get(index) instanceof JavaType.Primitive);
    }
    return member.nullable().contains(index)
        || (member.name().equals("ofNullable")
            && member.declarer().name().packageName().startsWith("java.util"));
  }
}
