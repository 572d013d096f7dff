package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Mutability;
import dev.bimorph.language.java.rules.NullIdioms;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a member that has been chosen. It works out each argument's conversion as the types
 * become known, and ends in a {@link JavaMember}: a constant with a plain type for just this call.
 * So {@code String.join} on a list of strings becomes a constant of the type {@code string ->
 * string list -> string}, and neither the engines nor the kernel need to know of subtypes.
 */
public final class JavaCall {
  /**
   * An argument.
   *
   * @param ownClass that of a record or an enum constant which is written right here, and so is
   *     known to be just that form of its sealed interface
   * @param isNull whether it is Java's {@code null}, which needs no conversion
   * @param mayBeNull whether it is a call that is given {@code null}, such as {@code o.orElse null}
   */
  record Argument(
      Node type,
      @Nullable ClassDeclaration ownClass,
      @Nullable ClassDeclaration classOfElements,
      boolean isNull,
      boolean mayBeNull) {
    Argument(Node type) {
      this(type, null, null, false, false);
    }
  }

  private final MemberDeclaration member;
  private final PartialTypes known;
  private final JavaClasses java;
  private final MemberErrors errors;
  private final CallVariables variables;
  private final PendingValues pending;
  private final List<Argument> arguments;
  private final List<OutgoingValue> operands = new ArrayList<>();
  private final IncomingValue result;

  /** Throws a rejection if no term can use the member. */
  JavaCall(
      PartialTypes known,
      JavaClasses java,
      MemberDeclaration member,
      List<Argument> arguments,
      Node result,
      Span span) {
    this.known = known;
    this.java = java;
    this.member = member;
    this.arguments = arguments;
    this.errors = new MemberErrors(span, member.spelling());
    requireCallable();
    variables = new CallVariables(known, java, errors);
    pending = new PendingValues(variables, member.variables(), looseVariables(member));
    for (JavaType wanted : member.operands()) {
      int i = operands.size();
      OutgoingValue.Mode mode =
          i == 0 && member.hasReceiver() ? OutgoingValue.Mode.PART : OutgoingValue.Mode.ARGUMENT;
      operands.add(
          arguments.get(i).isNull()
              ? new OutgoingValue(wanted, wanted, mode, i, List.of())
              : pending.pass(typeOf(arguments.get(i)), wanted, mode, i));
    }
    for (JavaType.Variable variable : member.inferredVariables()) {
      variable
          .bounds()
          .forEach(bound -> pending.pass(variable, bound, OutgoingValue.Mode.BOUND, -1));
    }
    this.result = pending.receive(new IncomingValue(result, member.result(), null, List.of()));
  }

  /**
   * The member as it reads if nothing is known of its arguments but these views. Null if a bound
   * needs more.
   */
  static @Nullable JavaMember usual(
      JavaClasses java,
      MemberDeclaration member,
      List<JavaType> views,
      List<MemberDeclaration> rivals,
      Span span) {
    PartialTypes known = new PartialTypes(new Budget(Limits.DEFAULT_BUDGET), false, false);
    List<Argument> arguments = new ArrayList<>();
    for (JavaType operand : member.operands()) {
      Node type = known.graph.variable();
      if (arguments.size() < views.size()
          && views.get(arguments.size()) instanceof JavaType.Named own
          && KnownClasses.headOf(own.declaration()).javaClass() != null
          && operand instanceof JavaType.Named named
          && (own.declaration().equals(named.declaration())
              || (own.parts().isEmpty()
                  && !named.is("java.lang.Object")
                  && Supertypes.isSubclass(own.declaration(), named.declaration())))) {
        type = known.shape(Head.of(own.declaration().name()), own.parts().size());
      }
      arguments.add(new Argument(type));
    }
    JavaCall call = new JavaCall(known, java, member, arguments, known.graph.variable(), span);
    call.guessAll(known::tryUnify);
    return call.isSettled() ? call.finish(rivals) : null;
  }

  /**
   * The type that the member would have where a choice has the type {@code wanted}, if its open
   * arguments took their usual types, and {@code bounded} stood for what only a bound tells of.
   */
  public static Optional<Type> tried(
      JavaClasses java,
      MemberDeclaration member,
      Type wanted,
      boolean dropsUnit,
      Head bounded,
      Span span) {
    PartialTypes trial = new PartialTypes(new Budget(Limits.HINT_BUDGET), true, false);
    Node whole = Importer.fresh(trial.graph, wanted);
    Node rest = whole;
    List<Argument> arguments = new ArrayList<>();
    for (; arguments.size() < member.arity(); rest = rest.part(1)) {
      if (!trial.exposeArrow(rest)) {
        return Optional.empty();
      }
      arguments.add(new Argument(rest.part(0)));
    }
    try {
      JavaCall call =
          new JavaCall(trial, java, member, arguments, dropsUnit ? rest.part(1) : rest, span);
      call.guessAll(trial::tryUnify);
      call.unknowns().forEach(unknown -> trial.unify(unknown, trial.graph.scalar(bounded)));
      call.guessAll(trial::tryUnify);
      return Optional.of(new Freezer().freeze(whole));
    } catch (Rejection unusable) {
      return Optional.empty();
    }
  }

  public MemberDeclaration member() {
    return member;
  }

  /** Uses what is known by now. It throws a rejection if a value does not fit. */
  public void advance() {
    pending.advance();
    OutgoingValue misfit = pending.misfit();
    if (misfit != null) {
      throw doesNotFit(misfit);
    }
  }

  public boolean isSettled() {
    return pending.isSettled();
  }

  /** The variables that its arguments' conversions wait for. */
  public List<Node> unknowns() {
    return pending.unknowns();
  }

  /** The types of the result and of callbacks' parameters that it has yet to determine. */
  public List<Node> undetermined() {
    return pending.incoming().stream().map(value -> value.taker).toList();
  }

  /** Whether the arguments that wait for a variable could pass if that had this type. */
  public boolean accepts(Node variable, JavaType view) {
    return pending.outgoing().stream()
        .filter(value -> variable.find().equals(pending.unknownOf(value)) && !value.wanted.isVoid())
        .allMatch(value -> Applicability.mayPass(java, view, value.wanted));
  }

  /**
   * Offers {@code taken} an unknown argument and the type that its parameter reads as, one after
   * the other, and returns the first type that is taken.
   */
  public @Nullable Node guess(BiPredicate<Node, Node> taken) {
    return pending.guess(taken);
  }

  /** The same for as long as any is taken. */
  public void guessAll(BiPredicate<Node, Node> taken) {
    do {
      pending.advance();
    } while (pending.guess(taken) != null);
  }

  private void requireCallable() {
    ClassDeclaration owner = member.owner();
    new Erasures(errors).accessible(owner);
    if (!member.has(MemberDeclaration.Trait.ACCESSIBLE)) {
      throw errors.hiddenMember();
    } else if (isSignaturePolymorphic()) {
      throw errors.signaturePolymorphic();
    } else if (member.isConstructor()
        && owner.sort() != ClassDeclaration.Sort.CLASS
        && owner.sort() != ClassDeclaration.Sort.RECORD) {
      throw errors.noInstances();
    }
  }

  /**
   * JLS 15.12.3: such a method takes its signature from the static types at each call, which
   * generated code erases.
   */
  private boolean isSignaturePolymorphic() {
    return member.unspread().has(MemberDeclaration.Trait.VARARGS)
        && (member.declarer().is("java.lang.invoke.VarHandle")
            || (member.declarer().is("java.lang.invoke.MethodHandle")
                && !member.name().equals("invokeWithArguments")));
  }

  /**
   * The variables that are only the types of whole parameters, so that nothing depends on what they
   * are.
   */
  private static Set<JavaType.Variable> looseVariables(MemberDeclaration member) {
    Set<JavaType.Variable> loose = new HashSet<>(member.variables());
    loose.removeAll(member.result().variables());
    for (JavaType.Variable variable : member.variables()) {
      variable.bounds().forEach(bound -> loose.removeAll(bound.variables()));
    }
    loose.removeIf(variable -> !variable.bounds().isEmpty());
    member.parameters().stream()
        .filter(type -> !(type instanceof JavaType.Variable))
        .forEach(type -> loose.removeAll(type.variables()));
    return loose;
  }

  private JavaType typeOf(Argument argument) {
    ClassDeclaration own =
        argument.ownClass() != null ? argument.ownClass() : argument.classOfElements();
    if (own != null) {
      JavaType.Named form =
          new JavaType.Named(
              own,
              own.parameters().stream()
                  .<JavaType>map(each -> new JavaType.Variable(each.toString()))
                  .toList());
      UnaryOperator<JavaType> whole =
          part ->
              argument.ownClass() != null
                  ? part
                  : new JavaType.Named(KnownClasses.named(java, List.class), List.of(part));
      if (variables.equate(
          variables.leaf(argument.type()), whole.apply(SealedTypes.topmost(form).get(0)))) {
        return whole.apply(form);
      }
    }
    return variables.leaf(argument.type());
  }

  /** The types inside the mutable classes that it hands out. */
  private List<Node> heldMutably() {
    return variables.nodesIn(new Mutability(java).handedOutBy(member));
  }

  /** The elements of the arrays that it is given, but for the one that varargs make. */
  private List<Node> arrayElements() {
    List<Node> elements = new ArrayList<>();
    for (JavaType.ArrayOf array : pending.arrays()) {
      JavaType element = array.element();
      while (element instanceof JavaType.ArrayOf inner) {
        element = inner.element();
      }
      if (!isVarargs(array) && element instanceof JavaType.Variable variable) {
        elements.addAll(variables.nodesIn(List.of(variable)));
      }
    }
    return elements;
  }

  private boolean isVarargs(JavaType array) {
    return member.has(MemberDeclaration.Trait.VARARGS)
        && array.equals(variables.resolve(member.parameters().get(member.parameters().size() - 1)));
  }

  /**
   * For a settled call: the variables that restrict it while they are unknown. One inside a mutable
   * result makes the definition imperative, and no array can be made of one.
   */
  public List<Node> restrictingVariables() {
    List<Node> found = new ArrayList<>(known.variablesIn(heldMutably()));
    arrayElements().stream().filter(Node::isVariable).forEach(found::add);
    return found;
  }

  /** For a settled call. It throws a rejection if an array cannot be passed. */
  public JavaMember finish(List<MemberDeclaration> rivals) {
    requireArraysCanBeMade();
    Erasures erasures = new Erasures(errors);
    Freezer freezer = new Freezer();
    List<JavaSlot> slots = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (OutgoingValue value : operands) {
      Argument argument = arguments.get(value.operand);
      int index = value.operand - (member.hasReceiver() ? 1 : 0);
      ErasedType type = index < 0 ? erasures.of(value.wanted) : erasures.ofParameter(member, index);
      slots.add(
          new JavaSlot(
              type,
              value.crossing.get(),
              index >= 0
                  && !type.isPrimitive()
                  && (argument.mayBeNull() || NullIdioms.acceptsNull(member, index))));
      types.add(
          value.wanted.is("java.lang.Object") || argument.isNull()
              ? Type.variable()
              : value.typeOf(argument.type(), freezer));
    }
    CallVariables.Read read = requireNonNull(result.read);
    return new JavaMember(
        member.invocation(),
        member.owner().name(),
        member.name(),
        slots,
        erasures.result(member.result(), read.crossing()),
        Type.arrows(types, freezer.freeze(read.type())),
        heldMutably().stream()
            .anyMatch(held -> freezer.freeze(held).nodes().stream().anyMatch(Type::isVariable)),
        member,
        rivals);
  }

  /** An array is made with the class of its elements, so that must be known. */
  private void requireArraysCanBeMade() {
    if (arrayElements().stream()
        .anyMatch(element -> element.isVariable() || element.head().isRigid())) {
      throw errors.arrayOfVariable(pending.arrays().get(0).toString());
    }
  }

  private Rejection doesNotFit(OutgoingValue value) {
    if (value.operand >= 0) {
      return errors.argumentDoesNotFit(
          new Freezer().freeze(arguments.get(value.operand).type()),
          member.operands().get(value.operand).toString());
    }
    List<Node> given = variables.nodesIn(value.given.variables());
    return errors.breaksBound(
        given.isEmpty() ? Type.variable() : new Freezer().freeze(given.get(0)),
        member.inferredVariables().stream().filter(each -> !each.bounds().isEmpty()).toList());
  }

  /**
   * If an operand does not fit: a type for the member under which inference blames that operand, as
   * it blames any other. Those before it are as they are, and it is as its parameter reads.
   */
  public Optional<Type> typeThatBlames() {
    OutgoingValue misfit = pending.misfit();
    if (misfit == null || misfit.operand < 0) {
      return Optional.empty();
    }
    List<Argument> others = new ArrayList<>(arguments.subList(0, misfit.operand));
    while (others.size() < arguments.size()) {
      others.add(new Argument(known.graph.variable()));
    }
    try {
      new JavaCall(known, java, member, others, result.taker, errors.span())
          .guessAll(known::tryUnify);
    } catch (Rejection unusable) {
      return Optional.empty();
    }
    Freezer freezer = new Freezer();
    return Optional.of(
        Type.arrows(
            IntStream.range(0, others.size())
                .mapToObj(
                    i ->
                        i <= misfit.operand
                            ? freezer.freeze(others.get(i).type())
                            : Type.variable())
                .toList(),
            Type.variable()));
  }
}
