package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.java.rules.Mutability;
import dev.bimorph.language.java.rules.NullIdioms;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One call of one Java member, whose arguments' conversions are being worked out. */
final class JavaCall {
  /**
   * An argument.
   *
   * @param ownClass that of a record or an enum constant which is written right here, and so is
   *     known to be just that form of its sealed interface
   */
  record Argument(Node type, @Nullable ClassDeclaration ownClass) {}

  final MemberDeclaration member;
  final Passing passing;
  private final Evidence evidence;
  private final JavaClasses java;
  private final MemberErrors errors;
  private final List<Argument> arguments;
  private final List<Transfer> transfers = new ArrayList<>();
  private final Passing.Receipt result;

  /** Throws a rejection if no term can use the member. */
  JavaCall(
      Evidence evidence,
      JavaClasses java,
      MemberDeclaration member,
      List<Argument> arguments,
      Node result,
      Span span) {
    this.evidence = evidence;
    this.java = java;
    this.member = member;
    this.arguments = arguments;
    this.errors = new MemberErrors(span, member.spelling());
    requireCallable();
    passing = new Passing(new CallVariables(evidence, java, errors), looseVariables(member));
    List<JavaType> operands = member.operands();
    for (int i = 0; i < operands.size(); i++) {
      Transfer.Mode mode =
          i == 0 && member.hasReceiver() ? Transfer.Mode.PART : Transfer.Mode.ARGUMENT;
      transfers.add(passing.pass(typeOf(arguments.get(i)), operands.get(i), mode, i));
    }
    for (JavaType.Variable variable : member.inferredVariables()) {
      variable.bounds().forEach(bound -> passing.pass(variable, bound, Transfer.Mode.BOUND, -1));
    }
    this.result = passing.receive(new Passing.Receipt(result, member.result(), null, List.of()));
  }

  /**
   * The member as it reads if nothing is known of its arguments but these classes. Null if a bound
   * needs more than that.
   */
  static @Nullable JavaMember usual(
      JavaClasses java,
      MemberDeclaration member,
      List<@Nullable ClassDeclaration> known,
      List<MemberDeclaration> rivals,
      Span span) {
    Evidence evidence = new Evidence(new Budget(Limits.DEFAULT_BUDGET), false);
    List<Argument> arguments = new ArrayList<>();
    for (JavaType operand : member.operands()) {
      ClassDeclaration own = arguments.size() < known.size() ? known.get(arguments.size()) : null;
      boolean fits =
          own != null
              && operand instanceof JavaType.Named named
              && (own.equals(named.declaration())
                  || (own.parameters().isEmpty()
                      && !named.is("java.lang.Object")
                      && Supertypes.isSubclass(own, named.declaration())));
      arguments.add(
          new Argument(
              fits
                  ? evidence.shape(Head.of(requireNonNull(own).name()), own.parameters().size())
                  : evidence.graph.variable(),
              null));
    }
    JavaCall call =
        new JavaCall(evidence, java, member, arguments, evidence.graph.variable(), span);
    call.assumeUsualTypes();
    return call.isSettled() ? call.finish(rivals) : null;
  }

  /** Gives each argument that is still unknown the type that its parameter reads as. */
  void assumeUsualTypes() {
    do {
      passing.advance();
    } while (passing.guess(evidence::tryUnify) != null);
  }

  boolean isSettled() {
    return passing.isSettled();
  }

  private void requireCallable() {
    ClassDeclaration owner = member.owner();
    new Erasures(errors).accessible(owner);
    if (!member.has(MemberDeclaration.Trait.ACCESSIBLE)) {
      throw errors.hiddenMember();
    } else if (member.isConstructor()
        && owner.sort() != ClassDeclaration.Sort.CLASS
        && owner.sort() != ClassDeclaration.Sort.RECORD) {
      throw errors.noInstances();
    } else if (member.isConstructor() && owner.sort() == ClassDeclaration.Sort.RECORD) {
      Declarations.requireNoExistential(owner, errors);
    }
  }

  /** Those that only whole parameters have, so that nothing depends on what they are. */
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
    CallVariables variables = passing.variables;
    ClassDeclaration own = argument.ownClass();
    if (own != null) {
      JavaType.Named form =
          new JavaType.Named(
              own,
              own.parameters().stream()
                  .<JavaType>map(each -> new JavaType.Variable(each.toString()))
                  .toList());
      if (variables.equate(variables.leaf(argument.type()), SealedTypes.topmost(form).get(0))) {
        return form;
      }
    }
    return variables.leaf(argument.type());
  }

  /** The types inside the mutable classes that it hands out. */
  private List<Node> heldMutably() {
    return passing.variables.nodesIn(new Mutability(java).handedOutBy(member));
  }

  /** The elements of the arrays that it is given, but for the one that varargs make. */
  private List<Node> arrayElements() {
    List<Node> elements = new ArrayList<>();
    for (JavaType.ArrayOf array : passing.arrays()) {
      JavaType element = array.element();
      while (element instanceof JavaType.ArrayOf inner) {
        element = inner.element();
      }
      if (!isVarargs(array) && element instanceof JavaType.Variable variable) {
        elements.addAll(passing.variables.nodesIn(List.of(variable)));
      }
    }
    return elements;
  }

  private boolean isVarargs(JavaType array) {
    return member.has(MemberDeclaration.Trait.VARARGS)
        && array.equals(
            passing.variables.resolve(member.parameters().get(member.parameters().size() - 1)));
  }

  /**
   * For a settled call: the variables that would keep it from being used, or used without {@code
   * imperative}.
   */
  List<Node> wishes() {
    List<Node> wishes = new ArrayList<>(evidence.variablesIn(heldMutably()));
    arrayElements().stream().filter(Node::isVariable).forEach(wishes::add);
    return wishes;
  }

  /** For a settled call. It throws a rejection if an array cannot be passed. */
  JavaMember finish(List<MemberDeclaration> rivals) {
    requireArraysAreOnlyRead();
    Erasures erasures = new Erasures(errors);
    Freezer freezer = new Freezer();
    List<JavaSlot> slots = new ArrayList<>();
    List<Type> types = new ArrayList<>();
    for (Transfer transfer : transfers) {
      int index = transfer.operand - (member.hasReceiver() ? 1 : 0);
      ErasedType type =
          index < 0 ? erasures.of(transfer.wanted) : erasures.ofParameter(member, index);
      slots.add(
          new JavaSlot(
              type,
              transfer.crossing.get(),
              index >= 0 && !type.isPrimitive() && NullIdioms.acceptsNull(member, index)));
      types.add(
          transfer.wanted.is("java.lang.Object")
              ? Type.variable()
              : transfer.typeOf(arguments.get(transfer.operand).type(), freezer));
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

  /** An array is a copy, so a member that can only be there to write into it is of no use. */
  private void requireArraysAreOnlyRead() {
    for (JavaType.ArrayOf array : passing.arrays()) {
      if (member.result().isVoid()
          && !isVarargs(array)
          && member.parameters().stream().map(passing.variables::resolve).anyMatch(array::equals)) {
        throw errors.writesToArray(array.toString());
      }
    }
    if (arrayElements().stream()
        .anyMatch(element -> element.isVariable() || element.head().isRigid())) {
      throw errors.arrayOfVariable(passing.arrays().get(0).toString());
    }
  }

  /** Why it is not settled, if a value does not fit. */
  Rejection misfit(Transfer transfer) {
    List<Node> given = passing.variables.nodesIn(transfer.given.variables());
    Type found =
        new Freezer()
            .freeze(
                transfer.operand >= 0
                    ? arguments.get(transfer.operand).type()
                    : given.isEmpty() ? evidence.graph.variable() : given.get(0));
    return transfer.operand >= 0
        ? errors.argumentDoesNotFit(found, member.operands().get(transfer.operand).toString())
        : errors.breaksBound(
            found,
            member.inferredVariables().stream().filter(each -> !each.bounds().isEmpty()).toList());
  }

  /**
   * A type for the member under which inference blames the operand that does not fit, as it blames
   * any other: those before it are as they are, and it is as its parameter reads.
   */
  Type typeThatBlames(int operand) {
    List<Argument> others = new ArrayList<>(arguments.subList(0, operand));
    while (others.size() < arguments.size()) {
      others.add(new Argument(evidence.graph.variable(), null));
    }
    new JavaCall(evidence, java, member, others, result.taker, errors.span()).assumeUsualTypes();
    Freezer freezer = new Freezer();
    return Type.arrows(
        IntStream.range(0, others.size())
            .mapToObj(i -> i <= operand ? freezer.freeze(others.get(i).type()) : Type.variable())
            .toList(),
        Type.variable());
  }
}
