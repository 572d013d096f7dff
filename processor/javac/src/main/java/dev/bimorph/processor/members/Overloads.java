package dev.bimorph.processor.members;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.diagnostics.Code;
import dev.bimorph.language.diagnostics.NameErrors;
import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.interop.ErasedType;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.interop.JavaSlot;
import dev.bimorph.language.interop.OverloadSet;
import dev.bimorph.language.interop.OverloadSet.KnownArgument;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.symbols.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Chooses between the methods or constructors of one name, before inference. */
public final class Overloads {
  /** A method or constructor, and the class through which it is named. */
  public record Candidate(TypeElement owner, ExecutableElement element) {
    String signature() {
      StringJoiner text = new StringJoiner(", ", "(", ")");
      element
          .getParameters()
          .forEach(
              p -> text.add(p.asType().toString().replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "")));
      String name =
          element.getKind() == ElementKind.CONSTRUCTOR
              ? "new " + owner.getSimpleName()
              : owner.getSimpleName() + "." + element.getSimpleName();
      return (Symbols.isStatic(element) ? "static " : "") + name + text;
    }
  }

  private record UsableCandidate(Candidate candidate, JavaMember member) {
    Type parameter(int index) {
      return member.type().after(index).part(0);
    }
  }

  private final Members members;
  private final List<KnownArgument> arguments;
  private final List<@Nullable JavaClass> classes = new ArrayList<>();
  private final Span span;

  private Overloads(Members members, List<KnownArgument> arguments, Span span) {
    this.members = members;
    this.arguments = arguments;
    this.span = span;
    arguments.forEach(argument -> classes.add(argument.javaClass()));
  }

  /** The candidates that are named at {@code span}. */
  public static OverloadSet of(Members members, List<Candidate> candidates, Span span) {
    return arguments -> new Overloads(members, arguments, span).choose(candidates);
  }

  private JavaMember choose(List<Candidate> all) {
    if (all.size() == 1) {
      return usable(all, false).get(0).member();
    }
    List<UsableCandidate> fitting =
        prefer(usable(byNumberOfArguments(all), true), u -> fitsKnownTypes(u, false));
    List<UsableCandidate> left = prefer(fitting, u -> fitsKnownTypes(u, true));
    left = prefer(prefer(left, u -> takesKnownClasses(u, false)), u -> takesKnownClasses(u, true));
    List<UsableCandidate> applicable = prefer(left, u -> !upcasts(u));
    left =
        prefer(
            applicable,
            u ->
                upcasts(u)
                    && applicable.stream()
                        .allMatch(
                            other ->
                                members.isAsSpecific(
                                    u.candidate().element(), other.candidate().element())));
    left = prefer(left, Overloads::isOverIntBoolAndString);
    if (left.stream().allMatch(Overloads::isOverIntBoolAndString) || readAlike(left)) {
      left = prefer(left, u -> !Members.hasReceiver(u.candidate().element()));
    }
    if (left.size() > 1 && (!readAlike(left) || upcasts(left.get(0)))) {
      throw NameErrors.noSingleOverload(
          span,
          left.get(0).member().spelling(),
          fitting.stream().map(u -> u.candidate().signature()).toList(),
          fitsKnownTypes(fitting.get(0), false));
    }
    return Collections.min(
            left,
            Comparator.comparing((UsableCandidate u) -> u.candidate().element().isVarArgs())
                .thenComparing(u -> u.candidate().signature(), Comparator.reverseOrder()))
        .member();
  }

  private List<Candidate> byNumberOfArguments(List<Candidate> all) {
    int given = arguments.size();
    if (given == 1
        && arguments.get(0).isUnitLiteral()
        && all.stream().anyMatch(c -> Members.arity(c.element()) == 0)) {
      return prefer(all, c -> Members.arity(c.element()) == 0);
    }
    return prefer(
        prefer(all, c -> Members.arity(c.element()) >= given),
        c -> Members.arity(c.element()) == given);
  }

  /** Those that a term can express; if there are none, the first one's reason is the error. */
  private List<UsableCandidate> usable(List<Candidate> candidates, boolean overloaded) {

    List<UsableCandidate> usable = new ArrayList<>();
    Rejection first = null;
    for (Candidate c : candidates) {
      try {
        usable.add(new UsableCandidate(c, members.executable(c, classes, overloaded, span)));
      } catch (Rejection rejection) {
        if (rejection.problem().code() == Code.UNRESOLVED) {
          throw rejection;
        }
        first = first == null ? rejection : first;
      }
    }
    if (usable.isEmpty()) {
      throw requireNonNull(first);
    }
    return usable;
  }

  private boolean fitsKnownTypes(UsableCandidate usable, boolean exactly) {
    for (int i = 0; i < Math.min(arguments.size(), usable.member().parameters().size()); i++) {
      Type known = arguments.get(i).type();
      Type parameter = usable.parameter(i);
      if (known != null && (!fits(parameter, known) || (exactly && !parameter.is(known.head())))) {
        return false;
      }
    }
    return true;
  }

  private boolean takesKnownClasses(UsableCandidate usable, boolean exactly) {
    for (int i = 0; i < Math.min(arguments.size(), usable.member().parameters().size()); i++) {
      JavaClass known = classes.get(i);
      Head taken = usable.parameter(i).head();
      if (known != null
          && !known.equals(taken.javaClass())
          && (exactly || !taken.equals(Head.VARIABLE))) {
        return false;
      }
    }
    return true;
  }

  /** Whether it is given a subclass of one of its parameters. */
  private static boolean upcasts(UsableCandidate usable) {
    List<JavaSlot> slots = usable.member().parameters();
    for (int i = 0; i < slots.size(); i++) {
      JavaClass taken = usable.parameter(i).head().javaClass();
      if (taken != null
          && !taken.equals(slots.get(i).type().javaClass())
          && !slots.get(i).type().equals(ErasedType.OBJECT)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(Type parameter, Type known) {
    return parameter.is(Head.VARIABLE)
        || known.is(Head.VARIABLE)
        || (parameter.is(known.head())
            && IntStream.range(0, parameter.parts().size())
                .allMatch(i -> fits(parameter.part(i), known.part(i))));
  }

  private static boolean isOverIntBoolAndString(UsableCandidate usable) {
    int first =
        Members.hasReceiver(usable.candidate().element())
                && !Head.SCALARS.contains(usable.parameter(0).head())
            ? 1
            : 0;
    return IntStream.range(first, usable.member().parameters().size())
        .mapToObj(usable::parameter)
        .allMatch(type -> type.is(Head.INT) || type.is(Head.BOOL) || type.is(Head.STRING));
  }

  /**
   * Such as one for {@code String} and one for {@code CharSequence}: a term could not tell them
   * apart.
   */
  private static boolean readAlike(List<UsableCandidate> usable) {
    return usable.stream().map(u -> u.member().type().toString()).distinct().count() == 1;
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> wanted) {
    List<T> preferred = all.size() == 1 ? all : all.stream().filter(wanted).toList();
    return preferred.isEmpty() ? all : preferred;
  }
}
