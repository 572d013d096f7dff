package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the member that javac would call, JLS 15.12.2, as far as the arguments' types are known.
 */
public final class Overloads {
  /**
   * What is left of some candidates.
   *
   * @param possible those that could take the arguments in some phase
   * @param best the most specific of the first phase that has any; several are an ambiguity
   * @param isCertain whether nothing that is yet to be learned of the arguments could change that
   */
  public record Resolution(
      List<MemberDeclaration> possible, List<MemberDeclaration> best, boolean isCertain) {}

  /** A candidate that applies, with what its class's variables stand for. */
  private record Applicable(
      MemberDeclaration member,
      Map<JavaType.Variable, JavaType> fixed,
      Applicability.Phase phase,
      boolean isSure) {}

  private final JavaClasses java;
  private final JavaType object;
  private final List<JavaType> operands;

  private Overloads(JavaClasses java, List<JavaType> operands) {
    this.java = java;
    this.object = KnownClasses.object(java);
    this.operands = operands;
  }

  /** Each candidate takes just that many operands, of which a receiver is the first. */
  public static Resolution resolve(
      JavaClasses java, List<MemberDeclaration> candidates, List<JavaType> operands) {
    Overloads overloads = new Overloads(java, operands);
    Resolution statics =
        overloads.resolve(candidates.stream().filter(each -> !each.hasReceiver()).toList());
    Resolution instances =
        overloads.resolve(candidates.stream().filter(MemberDeclaration::hasReceiver).toList());
    if (statics.possible().isEmpty() || instances.possible().isEmpty()) {
      return statics.possible().isEmpty() ? instances : statics;
    }
    // Java never has to choose between the two. The static one wins, as `Integer.toString n` wants,
    // unless it takes more than the class itself.
    MemberDeclaration first = statics.best().get(0);
    JavaType taken = KnownClasses.boxed(java, first.parameters().get(0));
    boolean takesItsClass =
        taken instanceof JavaType.Named named && named.declaration().equals(first.owner());
    Resolution winner =
        takesItsClass || first.parameters().get(0) instanceof JavaType.Primitive
            ? statics
            : instances;
    return new Resolution(
        Stream.concat(statics.possible().stream(), instances.possible().stream()).toList(),
        winner.best(),
        statics.isCertain() && instances.isCertain() && operands.get(0) != JavaType.Unknown.TYPE);
  }

  private Resolution resolve(List<MemberDeclaration> candidates) {
    List<Applicable> all =
        candidates.stream().map(this::applicable).filter(Objects::nonNull).toList();
    if (all.isEmpty()) {
      return new Resolution(List.of(), List.of(), true);
    }
    Applicability.Phase first =
        Collections.min(all, Comparator.comparing(Applicable::phase)).phase();
    List<Applicable> rivals = all.stream().filter(each -> each.phase() == first).toList();
    List<Applicable> best =
        rivals.stream()
            .filter(
                each ->
                    rivals.stream()
                        .noneMatch(
                            other -> isAsSpecific(other, each) && !isAsSpecific(each, other)))
            .toList();
    boolean isCertain =
        all.size() == 1
            || (best.stream().allMatch(Applicable::isSure)
                && (best.size() == 1 || rivals.stream().allMatch(Applicable::isSure)));
    return new Resolution(membersOf(all), membersOf(best.isEmpty() ? rivals : best), isCertain);
  }

  private static List<MemberDeclaration> membersOf(List<Applicable> all) {
    return all.stream().map(Applicable::member).toList();
  }

  private @Nullable Applicable applicable(MemberDeclaration member) {
    Map<JavaType.Variable, JavaType> fixed =
        member.hasReceiver() ? ofReceiver(member.owner()) : Map.of();
    for (Applicability.Phase phase : Applicability.Phase.values()) {
      Subtyping types = new Subtyping(member.inferredVariables(), fixed == null ? Map.of() : fixed);
      if (fixed != null
          && new Applicability(java, types).passesAll(argumentsOf(member), member, phase)) {
        return new Applicable(member, fixed, phase, !types.assumed());
      }
    }
    return null;
  }

  private List<JavaType> argumentsOf(MemberDeclaration member) {
    return operands.subList(member.hasReceiver() ? 1 : 0, operands.size());
  }

  /** What the owner's variables stand for, or null if the receiver is of no such class. */
  private @Nullable Map<JavaType.Variable, JavaType> ofReceiver(ClassDeclaration owner) {
    JavaType.Named seen =
        KnownClasses.boxed(java, operands.get(0)) instanceof JavaType.Named receiver
            ? Supertypes.as(Supertypes.capture(receiver), owner)
            : null;
    if (seen != null && !seen.isRaw()) {
      return seen.substitution();
    } else if (!Applicability.mayPass(java, operands.get(0), owner.ownType())) {
      return null;
    }
    Map<JavaType.Variable, JavaType> unknown = new HashMap<>();
    owner.parameters().forEach(variable -> unknown.put(variable, JavaType.Unknown.TYPE));
    return unknown;
  }

  /** JLS 15.12.2.5: whatever the one takes could be passed on to the other. */
  private boolean isAsSpecific(Applicable one, Applicable other) {
    if (one.member().equals(other.member())) {
      return true;
    }
    Map<JavaType.Variable, JavaType> known = new HashMap<>(one.fixed());
    known.values().removeIf(type -> type == JavaType.Unknown.TYPE);
    Subtyping types = new Subtyping(other.member().variables(), known);
    List<JavaType> arguments = argumentsOf(one.member());
    // Two members of variable arity are also compared by the elements that neither was given.
    if (one.member().spreadFrom() != null
        && other.member().spreadFrom() != null
        && !types.isSubtype(elementOf(one.member()), elementOf(other.member()))) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      JavaType own = one.member().parameters().get(i);
      JavaType theirs = other.member().parameters().get(i);
      if (own instanceof JavaType.ArrayOf a && theirs instanceof JavaType.ArrayOf b) {
        if (!isBetterElement(a.element(), b.element(), types)) {
          return false;
        }
      } else if (!isBetterFunction(arguments.get(i), own, theirs)
          && !types.isSubtype(own, theirs)) {
        return false;
      }
    }
    // Javac does not capture here, so `List<?>` is no `Iterable<T>` for any `T`.
    return !types.equatesWithCapture();
  }

  private static JavaType elementOf(MemberDeclaration spread) {
    List<JavaType> parameters = spread.unspread().parameters();
    return parameters.get(parameters.size() - 1).parts().get(0);
  }

  /** A list of scalars rather goes to an array of primitives than to one of their boxes. */
  private static boolean isBetterElement(JavaType own, JavaType theirs, Subtyping types) {
    return (own instanceof JavaType.Primitive && !(theirs instanceof JavaType.Primitive))
        || types.isSubtype(own, theirs);
  }

  /** Between unrelated interfaces for one function, their results decide. */
  private boolean isBetterFunction(JavaType argument, JavaType own, JavaType theirs) {
    FunctionShape a = Applicability.isFunction(argument) ? FunctionShape.of(own, object) : null;
    FunctionShape b = FunctionShape.of(theirs, object);
    if (a == null
        || b == null
        || Supertypes.isSubclass(a.declaration(), b.declaration())
        || Supertypes.isSubclass(b.declaration(), a.declaration())) {
      return false;
    } else if (a.parameters().size() != b.parameters().size()) {
      return a.parameters().size() > b.parameters().size();
    }
    JavaType returned = argument;
    for (int i = 0;
        i < Math.max(1, a.parameters().size()) && Applicability.isFunction(returned);
        i++) {
      returned = returned.parts().get(1);
    }
    if (returned == JavaType.Unknown.TYPE) {
      return false;
    } else if (a.result().isVoid() != b.result().isVoid()) {
      return a.result().isVoid() == returned.is("dev.bimorph.Unit");
    }
    return (a.result() instanceof JavaType.Primitive && !(b.result() instanceof JavaType.Primitive))
        || new Subtyping(List.copyOf(b.result().variables()), Map.of())
            .isSubtype(a.result(), b.result());
  }

  /**
   * The methods or constructors that {@code Owner.name} may mean. Beside a static one, those of
   * {@code Object} do not count.
   */
  public static List<MemberDeclaration> named(ClassDeclaration owner, String name) {
    if (name.equals("new")) {
      return owner.constructors();
    }
    List<MemberDeclaration> methods = owner.methods(name);
    return methods.stream().allMatch(MemberDeclaration::hasReceiver)
        ? methods
        : methods.stream().filter(method -> !method.declarer().is("java.lang.Object")).toList();
  }
}
