package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Subtyping;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The overload that is taken when the types leave it open, by the rules of release 0.1: by the
 * number of arguments, then by those whose types are known, and then the one over {@code int},
 * {@code bool} and {@code string}. Terms that relied on those rules keep their types.
 */
final class DefaultOverload {
  /**
   * What is known of an argument.
   *
   * @param type that of a literal, a Java constant or an ascribed term
   * @param javaClass the class that it is ascribed with, or that Java returns it as
   */
  record KnownArgument(@Nullable Type type, @Nullable JavaClass javaClass, boolean isUnitLiteral) {
    String description() {
      return (type == null
              ? ""
              : type.nodes().stream()
                  .map(node -> node.head().name() + node.parts().size())
                  .toList())
          + "/"
          + (javaClass == null ? "" : javaClass.qualifiedName())
          + "/"
          + isUnitLiteral;
    }
  }

  private final JavaClasses java;
  private final List<KnownArgument> arguments;

  private DefaultOverload(JavaClasses java, List<KnownArgument> arguments) {
    this.java = java;
    this.arguments = arguments;
  }

  static Optional<JavaMember> among(
      JavaClasses java,
      List<MemberDeclaration> candidates,
      List<KnownArgument> arguments,
      Span span) {
    return new DefaultOverload(java, arguments).choose(candidates, span);
  }

  private Optional<JavaMember> choose(List<MemberDeclaration> all, Span span) {
    List<MemberDeclaration> accessible =
        prefer(all, each -> each.has(MemberDeclaration.Trait.ACCESSIBLE));
    List<JavaMember> left =
        prefer(
            usable(byNumberOfArguments(accessible), all, span),
            each -> ReleasedSignatures.couldUse(declared(each)));
    left =
        prefer(
            prefer(left, each -> fitsKnownTypes(each, false)), each -> fitsKnownTypes(each, true));
    left =
        prefer(
            prefer(left, each -> takesKnownClasses(each, false)),
            each -> takesKnownClasses(each, true));
    List<JavaMember> applicable = prefer(left, each -> !upcasts(each));
    left =
        prefer(
            applicable,
            each ->
                upcasts(each) && applicable.stream().allMatch(other -> isAsSpecific(each, other)));
    left = prefer(left, DefaultOverload::isOverIntBoolAndString);
    if (left.stream().allMatch(DefaultOverload::isOverIntBoolAndString) || readAlike(left)) {
      left = prefer(left, each -> !each.invocation().hasReceiver());
    }
    if (left.size() > 1 && (!readAlike(left) || upcasts(left.get(0)))) {
      return Optional.empty();
    }
    return left.stream()
        .min(
            Comparator.comparing(
                    (JavaMember each) -> declared(each).has(MemberDeclaration.Trait.VARARGS))
                .thenComparing(each -> declared(each).signature(), Comparator.reverseOrder()));
  }

  private static MemberDeclaration declared(JavaMember member) {
    return requireNonNull(member.declaration());
  }

  private static Type parameter(JavaMember member, int index) {
    return member.type().after(index).part(0);
  }

  private List<MemberDeclaration> byNumberOfArguments(List<MemberDeclaration> all) {
    int given = arguments.size();
    if (given == 1
        && arguments.get(0).isUnitLiteral()
        && all.stream().anyMatch(each -> each.arity() == 0)) {
      return prefer(all, each -> each.arity() == 0);
    }
    return prefer(prefer(all, each -> each.arity() >= given), each -> each.arity() == given);
  }

  private List<JavaMember> usable(
      List<MemberDeclaration> candidates, List<MemberDeclaration> all, Span span) {
    List<@Nullable ClassDeclaration> classes = new ArrayList<>();
    arguments.forEach(
        argument ->
            classes.add(argument.javaClass() == null ? null : java.find(argument.javaClass())));
    List<JavaMember> usable = new ArrayList<>();
    for (MemberDeclaration candidate : candidates) {
      try {
        JavaMember member =
            JavaCall.usual(java, candidate, classes, CallChoice.rivalsOf(candidate, all), span);
        if (member != null) {
          usable.add(member);
        }
      } catch (Rejection unusable) {
        // If the types choose it after all, the choice gives the reason.
      }
    }
    return usable;
  }

  private boolean fitsKnownTypes(JavaMember member, boolean exactly) {
    for (int i = 0; i < Math.min(arguments.size(), member.parameters().size()); i++) {
      Type known = arguments.get(i).type();
      Type parameter = parameter(member, i);
      if (known != null && (!fits(parameter, known) || (exactly && !parameter.is(known.head())))) {
        return false;
      }
    }
    return true;
  }

  private boolean takesKnownClasses(JavaMember member, boolean exactly) {
    for (int i = 0; i < Math.min(arguments.size(), member.parameters().size()); i++) {
      JavaClass known = arguments.get(i).javaClass();
      Head taken = parameter(member, i).head();
      if (known != null
          && !known.equals(taken.javaClass())
          && (exactly || !taken.equals(Head.VARIABLE))) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is given a subclass of one of its parameters. */
  private static boolean upcasts(JavaMember member) {
    for (int i = 0; i < member.parameters().size(); i++) {
      JavaClass taken = parameter(member, i).head().javaClass();
      ErasedType declared = member.parameters().get(i).type();
      if (taken != null
          && !taken.equals(declared.javaClass())
          && !declared.equals(ErasedType.OBJECT)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAsSpecific(JavaMember one, JavaMember other) {
    List<JavaType> own = declared(one).parameters();
    List<JavaType> theirs = declared(other).parameters();
    return own.size() == theirs.size()
        && IntStream.range(0, own.size())
            .allMatch(
                i ->
                    new Subtyping(declared(other).variables(), Map.of())
                        .isSubtype(own.get(i), theirs.get(i)));
  }

  private static boolean fits(Type parameter, Type known) {
    return parameter.is(Head.VARIABLE)
        || known.is(Head.VARIABLE)
        || (parameter.is(known.head())
            && IntStream.range(0, parameter.parts().size())
                .allMatch(i -> fits(parameter.part(i), known.part(i))));
  }

  private static boolean isOverIntBoolAndString(JavaMember member) {
    int first =
        member.invocation().hasReceiver() && !Head.SCALARS.contains(parameter(member, 0).head())
            ? 1
            : 0;
    return IntStream.range(first, member.parameters().size())
        .mapToObj(i -> parameter(member, i))
        .allMatch(type -> type.is(Head.INT) || type.is(Head.BOOL) || type.is(Head.STRING));
  }

  /**
   * Such as one for {@code String} and one for {@code CharSequence}: a term could not tell them
   * apart.
   */
  private static boolean readAlike(List<JavaMember> members) {
    return members.stream().map(each -> each.type().toString()).distinct().count() == 1;
  }

  static <T> List<T> prefer(List<T> all, Predicate<T> wanted) {
    List<T> preferred = all.size() == 1 ? all : all.stream().filter(wanted).toList();
    return preferred.isEmpty() ? all : preferred;
  }
}
