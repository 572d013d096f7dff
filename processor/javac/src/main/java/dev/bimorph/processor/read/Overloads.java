package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.Erased;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.interop.Slot;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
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
final class Overloads {
  /** A method or constructor, and the class through which it is named. */
  record Candidate(TypeElement owner, ExecutableElement element) {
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

  private record Usable(Candidate candidate, JavaMember member) {
    Type parameter(int index) {
      return member.type().after(index).part(0);
    }
  }

  private final Members members;
  private final List<Expr> arguments;
  private final List<@Nullable JavaClass> classes = new ArrayList<>();
  private final Span span;

  private Overloads(Members members, List<Expr> arguments, Span span) {
    this.members = members;
    this.arguments = arguments;
    this.span = span;
    arguments.forEach(argument -> classes.add(knownClass(argument)));
  }

  /** The chosen candidate, applied. One without parameters may be given {@code ()}, or nothing. */
  static Expr apply(
      Members members, List<Candidate> candidates, List<Expr> arguments, Span name, Span whole) {
    JavaMember member = new Overloads(members, arguments, name).choose(candidates);
    boolean dropsUnit = member.parameters().isEmpty() && startsWithUnit(arguments);
    return Terms.apply(
        whole,
        new Const(name, new Constant.Foreign(member)),
        dropsUnit ? arguments.subList(1, arguments.size()) : arguments);
  }

  private static boolean startsWithUnit(List<Expr> arguments) {
    return !arguments.isEmpty()
        && arguments.get(0) instanceof Const c
        && c.constant() instanceof Constant.Literal l
        && l.value() instanceof Unit;
  }

  private JavaMember choose(List<Candidate> all) {
    if (all.size() == 1) {
      return usable(all, false).get(0).member();
    }
    List<Usable> fitting =
        prefer(usable(byNumberOfArguments(all), true), u -> fitsKnownTypes(u, false));
    List<Usable> left = prefer(fitting, u -> fitsKnownTypes(u, true));
    left = prefer(prefer(left, u -> takesKnownClasses(u, false)), u -> takesKnownClasses(u, true));
    List<Usable> applicable = prefer(left, u -> !upcasts(u));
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
      boolean anyFits = fitsKnownTypes(fitting.get(0), false);
      List<String> advice =
          new ArrayList<>(
              fitting.stream().map(u -> "  " + u.candidate().signature()).sorted().toList());
      advice.add(
          anyFits
              ? "To choose one, give it all its arguments and ascribe them, as in `(x : string)`."
              : "Numbers are not widened: write `1L` or `1.0`, or convert them with the prelude.");
      throw Rejection.unresolved(
          span,
          "`"
              + left.get(0).member().spelling()
              + (anyFits ? "` may mean any of:" : "` takes no such arguments. It is one of:"),
          advice.toArray(String[]::new));
    }
    return Collections.min(
            left,
            Comparator.comparing((Usable u) -> u.candidate().element().isVarArgs())
                .thenComparing(u -> u.candidate().signature(), Comparator.reverseOrder()))
        .member();
  }

  private List<Candidate> byNumberOfArguments(List<Candidate> all) {
    int given = arguments.size();
    if (given == 1
        && startsWithUnit(arguments)
        && all.stream().anyMatch(c -> Members.arity(c.element()) == 0)) {
      return prefer(all, c -> Members.arity(c.element()) == 0);
    }
    return prefer(
        prefer(all, c -> Members.arity(c.element()) >= given),
        c -> Members.arity(c.element()) == given);
  }

  /** Those that a term can express; if there are none, the first one's reason is the error. */
  private List<Usable> usable(List<Candidate> candidates, boolean overloaded) {

    List<Usable> usable = new ArrayList<>();
    Rejection first = null;
    for (Candidate c : candidates) {
      try {
        usable.add(new Usable(c, members.executable(c, classes, overloaded, span)));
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

  private boolean fitsKnownTypes(Usable usable, boolean exactly) {
    for (int i = 0; i < Math.min(arguments.size(), usable.member().parameters().size()); i++) {
      Type known = knownType(arguments.get(i));
      Type parameter = usable.parameter(i);
      if (known != null && (!fits(parameter, known) || (exactly && !parameter.is(known.head())))) {
        return false;
      }
    }
    return true;
  }

  private boolean takesKnownClasses(Usable usable, boolean exactly) {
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
  private static boolean upcasts(Usable usable) {
    List<Slot> slots = usable.member().parameters();
    for (int i = 0; i < slots.size(); i++) {
      JavaClass taken = usable.parameter(i).head().javaClass();
      if (taken != null
          && !taken.equals(slots.get(i).type().javaClass())
          && !slots.get(i).type().equals(Erased.OBJECT)) {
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

  private static boolean isOverIntBoolAndString(Usable usable) {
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
  private static boolean readAlike(List<Usable> usable) {
    return usable.stream().map(u -> u.member().type().toString()).distinct().count() == 1;
  }

  /** The type of a literal, a Java constant or an ascribed term. */
  private static @Nullable Type knownType(Expr argument) {
    Constant constant =
        argument instanceof Const c
            ? c.constant()
            : argument instanceof App app ? app.constant() : null;
    if (constant instanceof Constant.Literal literal) {
      return Type.of(literal.head());
    } else if (constant instanceof Constant.Foreign foreign
        && foreign.member().kind() == JavaMember.Kind.CONSTANT
        && argument instanceof Const) {
      return foreign.member().type();
    } else if (constant instanceof Constant.ListOf || constant == Builtin.NIL) {
      return Builtin.NIL.type();
    }
    return constant instanceof Constant.Ascription ascription
            && !ascription.type().is(Head.VARIABLE)
        ? ascription.type()
        : null;
  }

  /** An argument that is plainly of some class is passed as that, also to a supertype of it. */
  private static @Nullable JavaClass knownClass(Expr argument) {
    Type type = knownType(argument);
    Constant constant =
        argument instanceof Const c && c.constant().arity() == 0
            ? c.constant()
            : argument instanceof App app && Terms.isSaturatedConstant(app) ? app.constant() : null;
    if (constant instanceof Constant.Foreign foreign) {
      type = foreign.member().type().after(foreign.arity());
    }
    return type == null ? null : type.head().javaClass();
  }

  private static <T> List<T> prefer(List<T> all, Predicate<T> wanted) {
    List<T> preferred = all.size() == 1 ? all : all.stream().filter(wanted).toList();
    return preferred.isEmpty() ? all : preferred;
  }
}
