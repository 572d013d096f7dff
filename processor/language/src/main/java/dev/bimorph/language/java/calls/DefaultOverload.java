package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.Varargs;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The overload that is taken when the types leave it open: of those that javac could still call,
 * the one over {@code int}, {@code bool} and {@code string}, and a static one before an instance
 * one. So {@code fun x -> Math.abs x} works on {@code int}.
 */
public final class DefaultOverload {
  private DefaultOverload() {}

  /**
   * The default for a call as it is written, with {@code views} for what its operands plainly are.
   */
  public static Optional<JavaMember> of(
      JavaClasses java, OverloadSet members, WrittenCall written, List<JavaType> views, Span span) {
    int given = views.size();
    return members.defaultFor(
        List.of(views, written.bracketed(), written.isUnit(0), written.endsInElements()),
        () -> {
          List<MemberDeclaration> all = written.readings(members.candidates());
          List<MemberDeclaration> left =
              prefer(all, each -> each.has(MemberDeclaration.Trait.ACCESSIBLE));
          if (written.isExact()) {
            left = left.stream().filter(each -> each.arity() == given).toList();
          }
          left = prefer(left, each -> each.arity() == 0 && given == 1 && written.isUnit(0));
          left = prefer(prefer(left, each -> each.arity() >= given), each -> each.arity() == given);
          return among(java, left, all, views, span);
        });
  }

  static Optional<JavaMember> among(
      JavaClasses java, List<MemberDeclaration> candidates, List<JavaType> views, Span span) {
    return among(java, candidates, candidates, views, span);
  }

  private static Optional<JavaMember> among(
      JavaClasses java,
      List<MemberDeclaration> candidates,
      List<MemberDeclaration> all,
      List<JavaType> views,
      Span span) {
    List<JavaMember> left = new ArrayList<>();
    for (MemberDeclaration candidate :
        prefer(possible(java, candidates, views), each -> isUsualReading(each, candidates))) {
      try {
        Optional.ofNullable(
                JavaCall.usual(
                    java, candidate, views, OverloadSearch.rivalsOf(candidate, all), span))
            .ifPresent(left::add);
      } catch (Rejection unusable) {
        // If the types choose it after all, the choice gives the reason.
      }
    }
    List<JavaMember> plain =
        prefer(
            prefer(left, each -> takesAsTheyAre(java, each, views)),
            DefaultOverload::isOverIntBoolAndString);
    if (plain.stream().allMatch(DefaultOverload::isOverIntBoolAndString)) {
      plain = prefer(plain, each -> !each.invocation().hasReceiver());
    }
    return plain.size() == 1 ? Optional.of(plain.get(0)) : ofOneType(java, plain);
  }

  /**
   * Those that javac could call, or just the one that it is sure to. If none applies, inference
   * will say why.
   */
  private static List<MemberDeclaration> possible(
      JavaClasses java, List<MemberDeclaration> candidates, List<JavaType> views) {
    List<MemberDeclaration> possible = new ArrayList<>();
    candidates.stream()
        .collect(Collectors.groupingBy(MemberDeclaration::arity, TreeMap::new, Collectors.toList()))
        .forEach(
            (arity, members) -> {
              List<JavaType> operands =
                  IntStream.range(0, arity)
                      .mapToObj(i -> i < views.size() ? views.get(i) : JavaType.Unknown.TYPE)
                      .toList();
              Overloads.Resolution resolution = Overloads.resolve(java, members, operands);
              possible.addAll(resolution.isCertain() ? resolution.best() : resolution.possible());
            });
    return possible.isEmpty() ? candidates : possible;
  }

  /**
   * An unknown last argument is the list for {@code String...}, but one element for {@code
   * Object...}.
   */
  private static boolean isUsualReading(MemberDeclaration member, List<MemberDeclaration> all) {
    List<JavaType> parameters = member.unspread().parameters();
    boolean hasOtherReading =
        all.stream()
            .anyMatch(other -> !other.equals(member) && other.unspread().equals(member.unspread()));
    return !hasOtherReading
        || (member.spreadFrom() != null)
            == Varargs.takesAnything(parameters.get(parameters.size() - 1).parts().get(0));
  }

  /** Whether it takes each known argument at that argument's own type. */
  private static boolean takesAsTheyAre(JavaClasses java, JavaMember member, List<JavaType> views) {
    return IntStream.range(0, Math.min(views.size(), member.parameters().size()))
        .allMatch(
            i ->
                !(KnownClasses.boxed(java, views.get(i)) instanceof JavaType.Named own)
                    || parameter(member, i).is(KnownClasses.headOf(own.declaration())));
  }

  private static Type parameter(JavaMember member, int index) {
    return member.type().after(index).part(0);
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
   * A term cannot tell one for {@code String} from one for {@code CharSequence}, so javac's rules
   * choose at that type.
   */
  private static Optional<JavaMember> ofOneType(JavaClasses java, List<JavaMember> members) {
    if (members.stream()
            .map(each -> each.type() + "/" + each.parameters().size())
            .distinct()
            .count()
        != 1) {
      return Optional.empty();
    }
    JavaMember any = members.get(0);
    List<MemberDeclaration> best =
        Overloads.resolve(
                java,
                members.stream().map(each -> requireNonNull(each.declaration())).toList(),
                IntStream.range(0, any.parameters().size())
                    .mapToObj(i -> JavaViews.ofArgument(java, parameter(any, i)))
                    .toList())
            .best();
    return members.stream()
        .filter(each -> best.equals(List.of(requireNonNull(each.declaration()))))
        .findAny();
  }

  /** Those that are wanted, or all if none is. */
  public static <T> List<T> prefer(List<T> all, Predicate<T> wanted) {
    List<T> preferred = all.size() == 1 ? all : all.stream().filter(wanted).toList();
    return preferred.isEmpty() ? all : preferred;
  }
}
