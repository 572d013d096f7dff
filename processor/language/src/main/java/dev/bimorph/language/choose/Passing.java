package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.java.rules.FunctionShape;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Mutability;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.java.rules.TermTypes;
import dev.bimorph.language.messages.RankErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes values between a term and one Java call. Each value that goes to Java waits until its
 * type's constructor is known, and is then unified, converted or taken apart into more such values.
 * When none is left, the term's types for the call are safe, and so is each instance of them.
 */
final class Passing {
  /** A value that Java hands to the term: its result, or the argument of a callback. */
  static final class Receipt {
    final Node taker;
    final JavaType type;
    final @Nullable Transfer callback;
    final List<ClassDeclaration> inside;
    CallVariables.@Nullable Read read;

    Receipt(Node taker, JavaType type, @Nullable Transfer callback, List<ClassDeclaration> inside) {
      this.taker = taker;
      this.type = type;
      this.callback = callback;
      this.inside = inside;
    }
  }

  final CallVariables variables;
  private final Evidence evidence;
  private final List<Transfer> waiting = new ArrayList<>();
  private final List<Receipt> due = new ArrayList<>();
  private final List<JavaType.ArrayOf> arrays = new ArrayList<>();

  /** The variables that may be {@code Object} if their arguments have nothing else in common. */
  private final Set<JavaType.Variable> loose;

  private @Nullable Transfer misfit;

  Passing(CallVariables variables, Set<JavaType.Variable> loose) {
    this.variables = variables;
    this.evidence = variables.evidence;
    this.loose = loose;
  }

  Transfer pass(JavaType given, JavaType wanted, Transfer.Mode mode, int operand) {
    return add(new Transfer(given, wanted, mode, operand, List.of()));
  }

  private Transfer add(Transfer transfer) {
    waiting.add(transfer);
    return transfer;
  }

  private Transfer part(Transfer whole, JavaType given, JavaType wanted, Transfer.Mode mode) {
    return add(
        new Transfer(
            given,
            wanted,
            whole.mode == Transfer.Mode.BOUND ? whole.mode : mode,
            whole.operand,
            whole.inside));
  }

  Receipt receive(Receipt receipt) {
    due.add(receipt);
    return receipt;
  }

  /** The first value that does not fit, after which nothing more is done. */
  @Nullable Transfer misfit() {
    return misfit;
  }

  List<Transfer> waiting() {
    return misfit == null ? waiting : List.of();
  }

  List<Receipt> due() {
    return due;
  }

  List<JavaType.ArrayOf> arrays() {
    return arrays;
  }

  /** The result goes first, so that the type which the context wants can guide the arguments. */
  void advance() {
    for (boolean moved = true; moved && misfit == null; ) {
      moved = due.removeIf(this::handOver);
      for (Transfer transfer : List.copyOf(waiting)) {
        evidence.graph.budget().spend(1);
        if (misfit == null && step(transfer)) {
          waiting.remove(transfer);
          moved = true;
        }
      }
    }
  }

  /** Whether an argument that is still waiting could make the variable a captured wildcard. */
  private boolean mayBeCaptured(JavaType type) {
    return type instanceof JavaType.Variable variable
        && variables.isUntouched(variable)
        && waiting.stream()
            .anyMatch(
                other ->
                    other.mode != Transfer.Mode.BOUND
                        && other.wanted.mentions(
                            part ->
                                part instanceof JavaType.Named && part.parts().contains(variable)));
  }

  private boolean handOver(Receipt receipt) {
    if (receipt.type.mentions(this::mayBeCaptured)) {
      return false;
    }
    receipt.read = variables.read(receipt.type, TermTypes.Flow.FROM_JAVA, receipt.inside);
    if (receipt.callback == null) {
      evidence.unify(receipt.taker, receipt.read.type());
      return true;
    }
    return require(evidence.tryUnify(receipt.taker, receipt.read.type()), receipt.callback);
  }

  /** Returns true, as a step that is over does. */
  private boolean require(boolean holds, Transfer transfer) {
    if (!holds && misfit == null && !loose.contains(transfer.wanted)) {
      misfit = transfer;
    }
    return true;
  }

  /** The variable that a value waits for, if it waits for one and not for another value. */
  @Nullable Node unknownOf(Transfer transfer) {
    Node own =
        mayBeCaptured(transfer.given) ? null : variables.nodeOf(variables.resolve(transfer.given));
    return own != null && own.isVariable() ? own.find() : null;
  }

  /** Whether the value is dealt with. */
  private boolean step(Transfer transfer) {
    if (mayBeCaptured(transfer.given) || mayBeCaptured(transfer.wanted)) {
      return false;
    }
    JavaType given = variables.resolve(transfer.given);
    JavaType wanted = variables.resolve(transfer.wanted);
    Node own = variables.nodeOf(given);
    if (given.equals(wanted) || wanted.equals(variables.object)) {
      return true;
    } else if (wanted instanceof JavaType.Variable variable) {
      return toVariable(transfer, given, variable);
    } else if (given instanceof JavaType.Variable capture && own == null) {
      return fromCapture(transfer, capture, wanted);
    } else if (own != null && own.isVariable()) {
      return false;
    } else if (wanted instanceof JavaType.Named named) {
      return toClass(transfer, own, own == null ? given : variables.open(own), named);
    } else if (wanted instanceof JavaType.Missing) {
      throw variables.errors.missingClass(wanted.toString());
    } else if (own == null) {
      return require(false, transfer);
    }
    return wanted instanceof JavaType.ArrayOf array
        ? toArray(transfer, own, array)
        : toPrimitive(transfer, own, (JavaType.Primitive) wanted);
  }

  private boolean toVariable(Transfer transfer, JavaType given, JavaType.Variable wanted) {
    Node target = variables.nodeOf(wanted);
    Node own = variables.nodeOf(given);
    if (target == null) {
      JavaType lower = requireNonNull(wanted.captured()).lower();
      if (lower == null) {
        throw variables.errors.passesAtWildcard();
      }
      part(transfer, given, lower, Transfer.Mode.AS_IS);
      return true;
    } else if (target.isVariable() && own != null && selfBound(wanted) != null) {
      return !own.isVariable() && toSelfBounded(transfer, own, wanted);
    } else if (target.isVariable()) {
      return !hasWiderRival(transfer, own)
          && require(
              evidence.tryUnify(
                  target,
                  own != null
                      ? own
                      : variables.read(given, TermTypes.Flow.FROM_JAVA, List.of()).type()),
              transfer);
    }
    boolean hasSubtypes = target.head().javaClass() != null;

    if (own != null && own.isVariable() && hasSubtypes) {
      return false;
    } else if (own != null && evidence.tryUnify(own, target)) {
      return true;
    } else if (KnownClasses.behind(variables.java, target.head()) == null
        || loose.contains(wanted)) {
      return require(false, transfer);
    }
    part(transfer, given, variables.open(target), Transfer.Mode.AS_IS);
    return true;
  }

  /** The bound of a variable such as {@code T extends Comparable<T>}, or null. */
  private static JavaType.@Nullable Named selfBound(JavaType.Variable variable) {
    return variable.bounds().stream()
        .filter(bound -> bound instanceof JavaType.Named && bound.parts().equals(List.of(variable)))
        .map(JavaType.Named.class::cast)
        .findFirst()
        .orElse(null);
  }

  /**
   * A LocalDate is a {@code Comparable<ChronoLocalDate>}, so there {@code T} must be that
   * interface.
   */
  private boolean toSelfBounded(Transfer transfer, Node own, JavaType.Variable wanted) {
    JavaType.Named given = variables.open(own);
    JavaType.Named seen =
        Supertypes.as(Supertypes.capture(given), requireNonNull(selfBound(wanted)).declaration());
    if (seen != null
        && !seen.isRaw()
        && seen.parts().get(0) instanceof JavaType.Named self
        && !self.declaration().equals(given.declaration())
        && variables.equate(self, wanted)) {
      part(transfer, given, self, Transfer.Mode.AS_IS);
      return true;
    }
    return require(evidence.tryUnify(requireNonNull(variables.nodeOf(wanted)), own), transfer);
  }

  /** Of several arguments for one variable, that of the widest class goes first. */
  private boolean hasWiderRival(Transfer transfer, @Nullable Node own) {
    ClassDeclaration ours = own == null ? null : KnownClasses.behind(variables.java, own.head());
    return ours != null
        && waiting.stream()
            .filter(other -> other.wanted.equals(transfer.wanted) && !mayBeCaptured(other.given))
            .map(other -> variables.nodeOf(variables.resolve(other.given)))
            .map(node -> node == null ? null : KnownClasses.behind(variables.java, node.head()))
            .anyMatch(
                theirs ->
                    theirs != null && !theirs.equals(ours) && Supertypes.isSubclass(ours, theirs));
  }

  private boolean fromCapture(Transfer transfer, JavaType.Variable capture, JavaType wanted) {
    JavaType bound =
        capture.bounds().stream()
            .filter(
                each ->
                    each instanceof JavaType.Named own
                        && wanted instanceof JavaType.Named named
                        && Supertypes.isSubclass(own.declaration(), named.declaration()))
            .findFirst()
            .orElse(capture.bounds().isEmpty() ? variables.object : capture.bounds().get(0));
    part(transfer, bound, wanted, Transfer.Mode.AS_IS);
    return true;
  }

  private boolean toPrimitive(Transfer transfer, Node own, JavaType.Primitive wanted) {
    if (!own.is(wanted.scalar())) {
      Crossing crossing =
          wanted.isVoid()
              ? Crossing.Discarded.RESULT
              : new Crossing.Widened(
                  ErasedType.primitive(new JavaType.Primitive(own.head()).keyword()));
      transfer.crossing = () -> crossing;
    }
    return require(wanted.isVoid() || Supertypes.widens(own.head(), wanted.scalar()), transfer);
  }

  private boolean toArray(Transfer transfer, Node own, JavaType.ArrayOf wanted) {
    if (own.is(Head.LIST) && transfer.converts()) {
      Transfer element =
          part(transfer, variables.leaf(own.part(0)), wanted.element(), Transfer.Mode.PART);
      arrays.add(wanted);
      transfer.crossing =
          () -> new Crossing.ArrayOf(classAtRunTime(wanted.element()), element.crossing.get());
    }
    return require(own.is(Head.LIST) && transfer.converts(), transfer);
  }

  /** Java may cast an array of {@code T} to what {@code T} is, so it is made with that class. */
  private ErasedType classAtRunTime(JavaType element) {
    if (element instanceof JavaType.ArrayOf inner) {
      return classAtRunTime(inner.element()).array();
    }
    Node node = variables.nodeOf(variables.resolve(element));
    ClassDeclaration known = node == null ? null : KnownClasses.behind(variables.java, node.head());
    return known != null && known.isAccessible()
        ? ErasedType.of(known.name())
        : new Erasures(variables.errors).of(element);
  }

  private boolean toClass(
      Transfer transfer, @Nullable Node own, JavaType given, JavaType.Named wanted) {
    FunctionShape function =
        own != null && own.is(Head.ARROW) ? implemented(transfer, wanted) : null;
    if (wanted.isRaw() && transfer.mode != Transfer.Mode.BOUND) {
      throw variables.errors.rawType(wanted.toString());
    } else if (function != null) {
      return toFunction(transfer, requireNonNull(own), function);
    } else if (transfer.converts()
        && own != null
        && !own.head().hasWildcards()
        && Applicability.convertsParts(given, wanted)) {
      return toContainer(transfer, given, wanted);
    }
    JavaType.Named seen =
        given instanceof JavaType.Named named
            ? Supertypes.as(Supertypes.capture(named), wanted.declaration())
            : null;
    if (seen == null) {
      ClassDeclaration top = SealedTypes.topOf(wanted.declaration());
      if (given instanceof JavaType.Named named && named.declaration().equals(top)) {
        throw variables.errors.takesOneForm(
            wanted.declaration().name().nestedName(), top.name().simpleName());
      }
      return require(false, transfer);
    } else if (seen.isRaw() && !wanted.isRaw()) {
      throw variables.errors.rawType(seen.toString());
    }
    for (int i = 0; i < wanted.arguments().size(); i++) {
      require(contains(transfer, wanted.arguments().get(i), seen.arguments().get(i)), transfer);
    }
    return true;
  }

  /** JLS 4.5.1. */
  private boolean contains(Transfer transfer, JavaType wanted, JavaType given) {
    if (!(wanted instanceof JavaType.Wildcard wildcard)) {
      return variables.equate(given, wanted);
    } else if (wildcard.upper() != null) {
      part(transfer, given, wildcard.upper(), Transfer.Mode.AS_IS);
    } else if (wildcard.lower() != null) {
      part(transfer, wildcard.lower(), given, Transfer.Mode.AS_IS);
    }
    return true;
  }

  @Nullable FunctionShape functionFor(Transfer transfer, JavaType wanted) {
    FunctionShape function =
        transfer.converts() ? FunctionShape.of(wanted, variables.object) : null;
    return function == null
            || (transfer.inside.contains(function.declaration())
                && !wanted.is("java.util.function.Function"))
        ? null
        : function;
  }

  /**
   * A function implements a generic method if it has the method's type with constants for the
   * variables. That quantifier cannot stand inside another type, so only a whole argument can.
   */
  private @Nullable FunctionShape implemented(Transfer transfer, JavaType.Named wanted) {
    List<JavaType.Variable> own = new ArrayList<>();
    FunctionShape generic =
        evidence.hasAnyRank && transfer.mode == Transfer.Mode.ARGUMENT
            ? FunctionShape.ofGeneric(wanted, variables.object, own)
            : null;
    if (generic == null) {
      return functionFor(transfer, wanted);
    } else if (new Mutability(variables.java).isGivenContainers(generic.method())) {
      throw RankErrors.genericMethodLends(
          variables.errors.span(), wanted.declaration().name().nestedName());
    }
    for (JavaType.Variable variable : own) {
      transfer.quantified.add(variables.rigid(variable));
    }
    return generic;
  }

  /** A term's lists, pairs and sums never change, so their parts may be of subtypes. */
  private boolean toContainer(Transfer transfer, JavaType given, JavaType.Named wanted) {
    List<Transfer> parts = new ArrayList<>();
    for (int i = 0; i < wanted.arguments().size(); i++) {
      JavaType argument = wanted.arguments().get(i);
      JavaType bound = argument instanceof JavaType.Wildcard wildcard ? wildcard.bound() : argument;
      parts.add(
          part(
              transfer,
              given.parts().get(i),
              bound == null ? variables.object : bound,
              Transfer.Mode.PART));
    }
    transfer.crossing =
        () -> {
          Crossing first = parts.get(0).crossing.get();
          if (parts.size() == 1) {
            return new Crossing.ListOf(first);
          }
          Crossing second = parts.get(1).crossing.get();
          return wanted.is("dev.bimorph.Pair")
              ? new Crossing.PairOf(first, second)
              : new Crossing.EitherOf(first, second);
        };
    return true;
  }

  private boolean toFunction(Transfer transfer, Node own, FunctionShape function) {
    if (function.parameters().isEmpty()) {
      require(evidence.tryUnify(own.part(0), evidence.graph.scalar(Head.UNIT)), transfer);
    }
    List<Receipt> parameters = new ArrayList<>();
    Node rest = function.parameters().isEmpty() ? own.part(1) : own;
    for (JavaType parameter : function.parameters()) {
      if (!evidence.exposeArrow(rest)) {
        return require(false, transfer);
      }
      parameters.add(
          receive(
              new Receipt(
                  rest.part(0),
                  parameter,
                  transfer,
                  inside(transfer, function, parameters.size()))));
      rest = rest.part(1);
    }
    Transfer result =
        add(
            new Transfer(
                variables.leaf(rest),
                function.result(),
                Transfer.Mode.PART,
                transfer.operand,
                inside(transfer, function, -1)));
    transfer.crossing =
        () ->
            function.crossing(
                parameters.stream().map(each -> requireNonNull(each.read).crossing()).toList(),
                result.crossing.get(),
                new Erasures(variables.errors));
    return true;
  }

  private static List<ClassDeclaration> inside(
      Transfer transfer, FunctionShape function, int index) {
    return function.mayRecurAt(index)
        ? Stream.concat(transfer.inside.stream(), Stream.of(function.declaration())).toList()
        : transfer.inside;
  }

  boolean isSettled() {
    return misfit == null && waiting.isEmpty() && due.isEmpty();
  }

  /** Offers the usual type of each waiting value in turn, and returns the first that is taken. */
  @Nullable Node guess(BiPredicate<Node, Node> taken) {
    for (Transfer transfer : waiting()) {
      Node unknown = unknownOf(transfer);
      Node shape = unknown == null ? null : usualShape(transfer);
      if (shape != null && !shape.isVariable() && taken.test(requireNonNull(unknown), shape)) {
        return shape;
      }
    }
    return null;
  }

  /**
   * The type that a parameter reads as if nothing else is known of its argument; null if there is
   * none.
   */
  private @Nullable Node usualShape(Transfer transfer) {
    JavaType wanted = variables.resolve(transfer.wanted);
    if (wanted instanceof JavaType.Variable) {
      return mayBeCaptured(wanted) ? null : variables.nodeOf(wanted);
    } else if (wanted instanceof JavaType.Primitive primitive) {
      return evidence.graph.scalar(primitive.scalar());
    } else if (wanted instanceof JavaType.ArrayOf
        || (transfer.converts() && KnownClasses.takesList(wanted))) {
      return evidence.shape(Head.LIST, 1);
    } else if (!(wanted instanceof JavaType.Named named)) {
      throw variables.errors.missingClass(wanted.toString());
    } else if (transfer.mode == Transfer.Mode.BOUND && named.mentions(transfer.given::equals)) {
      return null;
    } else if (transfer.converts() && wanted.is("java.lang.CharSequence")) {
      return evidence.graph.scalar(Head.STRING);
    } else {
      FunctionShape function = functionFor(transfer, wanted);
      boolean isFunction =
          function != null
              && (function.isMeantAsFunction()
                  || (transfer.mode == Transfer.Mode.ARGUMENT
                      && ReleasedSignatures.couldCall(function)));
      ClassDeclaration top = SealedTypes.topOf(named.declaration());
      return isFunction
          ? evidence.shape(Head.ARROW, 2)
          : evidence.shape(KnownClasses.headOf(top), top.parameters().size());
    }
  }
}
