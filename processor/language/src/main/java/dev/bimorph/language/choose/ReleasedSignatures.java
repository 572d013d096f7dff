package dev.bimorph.language.choose;

import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.FunctionShape;
import dev.bimorph.language.java.rules.SealedTypes;

/**
 * Which signatures release 0.1 could use. Where it could not use one reading it took another, and a
 * term that relied on that must keep its type.
 */
final class ReleasedSignatures {
  private ReleasedSignatures() {}

  static boolean couldUse(MemberDeclaration member) {
    int last = member.parameters().size() - 1;
    for (int i = 0; i <= last; i++) {
      JavaType parameter = member.parameters().get(i);
      if (!couldPass(
          i == last && member.has(MemberDeclaration.Trait.VARARGS)
              ? parameter.parts().get(0)
              : parameter)) {
        return false;
      }
    }
    return member.thrown().isEmpty()
        && member.variables().stream().allMatch(variable -> variable.bounds().isEmpty())
        && couldReceive(member.result());
  }

  static boolean couldCall(FunctionShape function) {
    return function.parameters().stream().allMatch(ReleasedSignatures::couldReceive)
        && couldPass(function.result())
        && !(function.result() instanceof JavaType.Named named
            && SealedTypes.isForm(named.declaration()));
  }

  private static boolean couldPass(JavaType type) {
    return !type.mentions(
        part ->
            part instanceof JavaType.ArrayOf
                || (part instanceof JavaType.Named named
                    && (named.isRaw()
                        || !named.declaration().name().outerVariables().isEmpty()
                        || named.declaration().parameters().stream()
                            .anyMatch(variable -> !variable.bounds().isEmpty()))));
  }

  private static boolean couldReceive(JavaType type) {
    return couldPass(type)
        && !type.mentions(
            part ->
                part instanceof JavaType.Named named
                    && named.arguments().stream().anyMatch(JavaType.Wildcard.class::isInstance)
                    && !named.is("java.util.List")
                    && !named.is("java.util.Optional")
                    && !named.declaration().isData()
                    && !named.declaration().isMarkedFunctional());
  }
}
