package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.FunctionShape;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one use of a Java name: how it is written, and its type so far. It shows the
 * operands as javac would see them, so that {@link Overloads} can apply Java's rules.
 */
public final class CallSite {
  private final PartialTypes known;
  private final JavaClasses java;
  private final WrittenCall written;
  private final Node type;
  private final IntFunction<@Nullable JavaType> declaredType;
  private final Map<Node, JavaType> generic = new HashMap<>();

  /**
   * @param type has an arrow for each written operand
   * @param declaredType gives the type that Java declares for an argument, if it comes straight
   *     from Java
   */
  public CallSite(
      PartialTypes known,
      JavaClasses java,
      WrittenCall written,
      Node type,
      IntFunction<@Nullable JavaType> declaredType) {
    this.known = known;
    this.java = java;
    this.written = written;
    this.type = type;
    this.declaredType = declaredType;
  }

  WrittenCall written() {
    return written;
  }

  /** From now on the variable is what a generic method would have: a type that could be any. */
  public void takeAsGeneric(Node variable) {
    generic.put(variable.find(), new JavaType.Variable("a"));
  }

  /**
   * The members that take just the operands at hand come first, as in Java. Only if none of them
   * applies is the name partly applied, or its result applied further.
   */
  Overloads.Resolution among(List<MemberDeclaration> candidates) {
    int given = written.operands().size();
    List<Predicate<MemberDeclaration>> tiers =
        written.isExact()
            ? List.of(each -> each.arity() == given, this::passesTupleOn)
            : List.of(
                each -> dropsUnit(each) && each.arity() + 1 == given,
                each -> each.arity() == given,
                each -> each.arity() > given,
                each -> each.arity() < given);
    for (Predicate<MemberDeclaration> tier : tiers) {
      List<Overloads.Resolution> found = new ArrayList<>();
      candidates.stream()
          .filter(tier.and(this::fitsArrows))
          .collect(
              Collectors.groupingBy(MemberDeclaration::arity, TreeMap::new, Collectors.toList()))
          .forEach(
              (arity, members) ->
                  found.add(Overloads.resolve(java, byLambdas(members), views(arity))));
      found.removeIf(each -> each.possible().isEmpty());
      if (!found.isEmpty()) {
        boolean isUnproven = isUnproven(found.get(0).possible().get(0), candidates);
        return found.size() == 1 && !isUnproven
            ? found.get(0)
            : new Overloads.Resolution(
                found.stream().flatMap(each -> each.possible().stream()).toList(),
                isUnproven
                    ? List.of()
                    : found.stream().flatMap(each -> each.best().stream()).toList(),
                false);
      }
    }
    return new Overloads.Resolution(List.of(), List.of(), true);
  }

  /**
   * A call that fits no member of its own arity is more likely a slip than a partial application of
   * a longer one, unless the context wants a function. Such a member is possible, but never the
   * best.
   */
  private boolean isUnproven(MemberDeclaration member, List<MemberDeclaration> candidates) {
    int given = written.operands().size();
    return member.arity() > given
        && type.after(given).isVariable()
        && candidates.stream().anyMatch(each -> each.arity() == given);
  }

  /**
   * In {@code r.f(a, b)} with a component {@code f}, the brackets hold a pair for the function in
   * it.
   */
  public boolean passesTupleOn(MemberDeclaration member) {
    return written.bracketed() > 1
        && member.hasReceiver()
        && member.parameters().isEmpty()
        && written.operands().size() == written.bracketed() + 1
        && mayBeFunction(member.result());
  }

  /**
   * Whether a {@code ()} after it stands for Java's empty brackets, and is no argument of its
   * result.
   */
  public boolean dropsUnit(MemberDeclaration member) {
    if (!member.parameters().isEmpty() || !written.isUnit(member.arity())) {
      return false;
    } else if (!member.hasReceiver()) {
      return true;
    }
    JavaType.Named seen =
        KnownClasses.boxed(java, views(1).get(0)) instanceof JavaType.Named receiver
            ? Supertypes.as(Supertypes.capture(receiver), member.owner())
            : null;
    return !mayBeFunction(
        seen == null ? member.result() : member.result().substitute(seen.substitution()));
  }

  private static boolean mayBeFunction(JavaType result) {
    return result instanceof JavaType.Variable
        || result == JavaType.Unknown.TYPE
        || (result instanceof JavaType.Named named && named.declaration().isMarkedFunctional());
  }

  /** What is left of the type after the member's arguments; null if that is not known yet. */
  public @Nullable Node resultOf(MemberDeclaration member) {
    int taken = member.arity() + (dropsUnit(member) ? 1 : 0);
    return arguments(taken).size() < taken ? null : type.after(taken);
  }

  private boolean fitsArrows(MemberDeclaration member) {
    Node result = resultOf(member);
    return result != null
        ? !result.is(Head.ARROW) || mayBeFunction(member.result())
        : type.after(arguments(member.arity()).size()).isVariable();
  }

  /** Whether the member could give the result that the context wants, as far as constructors go. */
  boolean fitsResult(MemberDeclaration member) {
    Node wanted = resultOf(member);
    JavaType result = KnownClasses.boxed(java, member.result());
    if (wanted == null || wanted.isVariable() || mayBeFunction(result)) {
      return true;
    }
    return result instanceof JavaType.Named named
        ? SealedTypes.topOf(named.declaration()).equals(KnownClasses.behind(java, wanted.head()))
        : wanted.is(Head.LIST);
  }

  /** As in Java, a lambda that is written in place goes to an interface with as many parameters. */
  private List<MemberDeclaration> byLambdas(List<MemberDeclaration> members) {
    List<MemberDeclaration> left = members;
    for (int i = 0; i < Math.min(written.operands().size(), members.get(0).arity()); i++) {
      int index = i;
      int count = written.lambdaParameters(i);
      if (count > 0 && left.stream().anyMatch(each -> parametersAt(each, index) == count)) {
        left =
            left.stream()
                .filter(each -> parametersAt(each, index) == count || parametersAt(each, index) < 0)
                .toList();
      }
    }
    return left;
  }

  /** How many parameters the function has that a member wants there; -1 if it wants none. */
  private int parametersAt(MemberDeclaration member, int index) {
    FunctionShape function =
        FunctionShape.of(member.operands().get(index), KnownClasses.object(java));
    return function == null ? -1 : Math.max(1, function.parameters().size());
  }

  /**
   * Whether a {@code null} there is Java's. Where a function on lists could stand, it is the test
   * for {@code []}.
   */
  public boolean isJavasNull(MemberDeclaration member, int index) {
    if (!written.isNull(index) || index >= member.arity() || (index == 0 && member.hasReceiver())) {
      return false;
    }
    JavaType wanted = member.operands().get(index);
    return !(wanted instanceof JavaType.Primitive) && parametersAt(member, index) != 1;
  }

  /** The types of the first so many arguments, as far as the type has arrows for them. */
  public List<Node> arguments(int count) {
    List<Node> arguments = new ArrayList<>();
    for (Node rest = type; arguments.size() < count && rest.is(Head.ARROW); rest = rest.part(1)) {
      arguments.add(rest.part(0));
    }
    return arguments;
  }

  List<Node> variablesIn(List<Node> types) {
    return known.variablesIn(types);
  }

  /**
   * The types of the first so many arguments as Java's types, with an unknown one for each that is
   * lacking.
   */
  public List<JavaType> views(int count) {
    List<JavaType> views = new ArrayList<>();
    for (Node argument : arguments(count)) {
      int i = views.size();
      JavaType declared = declaredType.apply(i);
      JavaType view =
          written.isNull(i)
              ? JavaType.Null.TYPE
              : generic.getOrDefault(
                  argument.find(),
                  JavaViews.ofResult(java, PartialTypes.snapshot(argument), declared));
      ClassDeclaration own = ownClass(i);
      ClassDeclaration ofElements = view.is("java.util.List") ? classOfElements(i) : null;
      views.add(
          own != null
              ? asForm(own, view)
              : ofElements != null
                  ? new JavaType.Named(
                      ((JavaType.Named) view).declaration(),
                      List.of(asForm(ofElements, view.parts().get(0))))
                  : view);
    }
    views.addAll(Collections.nCopies(count - views.size(), JavaType.Unknown.TYPE));
    return views;
  }

  /** The same as {@link #ownClass} for the elements of a list. */
  private @Nullable ClassDeclaration classOfElements(int index) {
    JavaType declared = index < written.operands().size() ? declaredType.apply(index) : null;
    JavaType element =
        declared != null && declared.is("java.util.List") && declared.parts().size() == 1
            ? declared.parts().get(0)
            : null;
    return (element instanceof JavaType.Wildcard wildcard ? wildcard.upper() : element)
                instanceof JavaType.Named named
            && SealedTypes.isForm(named.declaration())
            && !SealedTypes.hasHiddenVariable(named.declaration())
        ? named.declaration()
        : null;
  }

  private static JavaType asForm(ClassDeclaration form, JavaType top) {
    List<JavaType> shown = SealedTypes.topmost(form.ownType()).get(0).arguments();
    return new JavaType.Named(
        form,
        form.parameters().stream()
            .map(
                each ->
                    shown.contains(each) && top.parts().size() == shown.size()
                        ? top.parts().get(shown.indexOf(each))
                        : JavaType.Unknown.TYPE)
            .toList());
  }

  /*   * The form of a sealed interface that an operand is sure to be, because it is made right there or
   * declared so.
   */
  public @Nullable ClassDeclaration ownClass(int index) {
    Expr operand = index < written.operands().size() ? written.operands().get(index) : null;
    OverloadSet members = operand == null ? null : WrittenCall.overloadsIn(operand);
    ClassDeclaration made = null;
    if (members != null) {
      int given = requireNonNull(WrittenCall.of(requireNonNull(operand))).operands().size();
      made =
          members.candidates().stream()
              .filter(each -> each.isConstructor() && each.arity() <= given)
              .map(MemberDeclaration::owner)
              .findAny()
              .orElse(null);
    } else if (operand instanceof Expr.Const name
        && name.constant() instanceof Constant.Foreign constant) {
      made = java.find(constant.member().owner());
      made = made != null && made.constants().contains(constant.member().name()) ? made : null;
    }
    if (made == null
        && operand != null
        && declaredType.apply(index) instanceof JavaType.Named declared) {
      made = declared.declaration();
    }
    return made != null
            && SealedTypes.isForm(made)
            && !SealedTypes.hasHiddenVariable(made)
            && !arguments(index + 1).get(index).is(Head.ARROW)
        ? made
        : null;
  }

  /**
   * The variables in the arguments that a member wants as forms, and whose classes may yet become
   * known.
   */
  public List<Node> unknownForms(MemberDeclaration member) {
    List<Node> given = arguments(Math.min(member.arity(), written.operands().size()));
    return variablesIn(
        IntStream.range(0, given.size())
            .filter(i -> wantsForms(member, i) && ownClass(i) == null && classOfElements(i) == null)
            .mapToObj(given::get)
            .toList());
  }

  /** Any other member takes the list at the interface, as its type says. */
  private static boolean wantsForms(MemberDeclaration member, int index) {
    return member
        .operands()
        .get(index)
        .mentions(
            part ->
                part instanceof JavaType.Named named && SealedTypes.isForm(named.declaration()));
  }

  /**
   * Begins the call of the member that has been chosen. It throws a rejection if no term can use
   * that.
   */
  public JavaCall call(MemberDeclaration member, Span span) {
    List<JavaCall.Argument> arguments = new ArrayList<>();
    Node rest = type;
    for (int i = 0; i < member.arity(); i++, rest = rest.part(1)) {
      if (!known.exposeArrow(rest)) {
        // The context wants no function. The member's own type lets inference say so.
        known.conflict();
        rest = known.shape(Head.ARROW, 2);
      }
      arguments.add(
          new JavaCall.Argument(
              rest.part(0),
              ownClass(i),
              wantsForms(member, i) ? classOfElements(i) : null,
              isJavasNull(member, i),
              written.mayBeNull(i)));
    }
    Node result =
        dropsUnit(member) ? rest.part(1) : passesTupleOn(member) ? functionOfTuple() : rest;
    return new JavaCall(known, java, member, arguments, result, span);
  }

  /**
   * The type of a function that takes all the terms in the brackets as one: a tuple, or {@code ()}.
   */
  public Node functionOfTuple() {
    List<Node> parts = arguments(written.operands().size());
    Node tuple = parts.size() == 1 ? known.graph.scalar(Head.UNIT) : parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i > 0; i--) {
      tuple = known.graph.node(Head.PRODUCT, parts.get(i), tuple);
    }
    return known.graph.arrow(tuple, type.after(parts.size()));
  }
}
