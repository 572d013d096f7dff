package dev.bimorph.language.java.calls;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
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
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which one value reaches a Java parameter. Each rule looks at the outermost
 * constructors only, and leaves the parts as values of their own.
 *
 * <p>An {@code int list} that goes to {@code long[]} is copied into an array, and leaves the
 * obligation to pass an {@code int} as a {@code long}, which is met by widening. A function that
 * goes to {@code Predicate<T>} leaves an incoming {@code T} and the outgoing "its result to {@code
 * boolean}".
 */
final class ArgumentConversion {
  private final PendingValues pending;
  private final CallVariables variables;
  private final PartialTypes known;

  ArgumentConversion(PendingValues pending, CallVariables variables) {
    this.pending = pending;
    this.variables = variables;
    this.known = variables.known;
  }

  /** Whether the value is dealt with. */
  boolean step(OutgoingValue value) {
    if (pending.mayBeCaptured(value.given) || pending.mayBeCaptured(value.wanted)) {
      return false;
    }
    JavaType given = variables.resolve(value.given);
    JavaType wanted = variables.resolve(value.wanted);
    Node own = variables.nodeOf(given);
    if (given.equals(wanted) || wanted.equals(variables.object)) {
      return true;
    } else if (own != null && own.is(Head.UNIT) && value.converts() && isVoidClass(wanted)) {
      value.crossing = () -> Crossing.Discarded.RESULT;
      return true;
    } else if (wanted instanceof JavaType.Variable variable) {
      return toVariable(value, given, variable);
    } else if (given instanceof JavaType.Variable capture && own == null) {
      return fromCapture(value, capture, wanted);
    } else if (own != null && own.isVariable()) {
      return false;
    } else if (wanted instanceof JavaType.Named named) {
      return toClass(value, own, own == null ? given : variables.open(own), named);
    } else if (wanted instanceof JavaType.Missing) {
      throw variables.errors.missingClass(wanted.toString());
    } else if (own == null) {
      return pending.require(false, value);
    }
    return wanted instanceof JavaType.ArrayOf array
        ? toArray(value, own, array)
        : toPrimitive(value, own, (JavaType.Primitive) wanted);
  }

  /** A term has {@code ()} for a {@code Void}. */
  private boolean isVoidClass(JavaType type) {
    Node node = variables.nodeOf(type);
    return node == null ? type.is("java.lang.Void") : node.is(Head.of(JavaClass.of(Void.class)));
  }

  private boolean toVariable(OutgoingValue value, JavaType given, JavaType.Variable wanted) {
    Node target = variables.nodeOf(wanted);
    Node own = variables.nodeOf(given);
    if (target == null) {
      JavaType lower = requireNonNull(wanted.captured()).lower();
      if (lower == null) {
        throw variables.errors.passesAtWildcard();
      }
      pending.part(value, given, lower, OutgoingValue.Mode.AS_IS);
      return true;
    } else if (target.isVariable() && own != null && selfBound(wanted) != null) {
      return !own.isVariable() && toSelfBounded(value, own, wanted);
    } else if (target.isVariable() && bindsCommonSupertype(value, wanted, target)) {
      return toVariable(value, given, wanted);
    } else if (target.isVariable()) {
      return !hasWiderRival(value, own)
          && pending.require(
              known.tryUnify(
                  target,
                  own != null
                      ? own
                      : variables.read(given, TermTypes.Flow.FROM_JAVA, List.of()).type()),
              value);
    }
    boolean hasSubtypes = target.head().javaClass() != null;

    if (own != null && own.isVariable() && hasSubtypes) {
      return false;
    } else if (own != null && known.tryUnify(own, target)) {
      return true;
    } else if (KnownClasses.behind(variables.java, target.head()) == null
        || pending.isLoose(wanted)) {
      return pending.require(false, value);
    }
    pending.part(value, given, variables.open(target), OutgoingValue.Mode.AS_IS);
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
  private boolean toSelfBounded(OutgoingValue value, Node own, JavaType.Variable wanted) {
    JavaType.Named given = variables.open(own);
    JavaType.Named seen =
        Supertypes.as(Supertypes.capture(given), requireNonNull(selfBound(wanted)).declaration());
    if (seen != null
        && !seen.isRaw()
        && seen.parts().get(0) instanceof JavaType.Named self
        && !self.declaration().equals(given.declaration())
        && variables.equate(self, wanted)) {
      pending.part(value, given, self, OutgoingValue.Mode.AS_IS);
      return true;
    }
    return pending.require(known.tryUnify(requireNonNull(variables.nodeOf(wanted)), own), value);
  }

  /**
   * The classes of the values that wait to go to the same variable as this one, as far as they are
   * known.
   */
  private List<ClassDeclaration> classesBeside(OutgoingValue value) {
    return pending.outgoing().stream()
        .filter(other -> other.wanted.equals(value.wanted) && !pending.mayBeCaptured(other.given))
        .map(other -> variables.nodeOf(variables.resolve(other.given)))
        .map(node -> node == null ? null : KnownClasses.behind(variables.java, node.head()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Of several arguments for one variable, that of the widest class goes first. */
  private boolean hasWiderRival(OutgoingValue value, @Nullable Node own) {
    ClassDeclaration ours = own == null ? null : KnownClasses.behind(variables.java, own.head());
    return ours != null
        && classesBeside(value).stream()
            .anyMatch(theirs -> !theirs.equals(ours) && Supertypes.isSubclass(ours, theirs));
  }

  /**
   * Arguments of unrelated classes give a method's variable their common supertype, as in JLS
   * 4.10.4: an {@code int} and a {@code long} make {@code N extends Number} a {@code Number}. Terms
   * have no intersections, so it is the nearest superclass or the declared bound, and never just
   * {@code Object}.
   */
  private boolean bindsCommonSupertype(
      OutgoingValue value, JavaType.Variable variable, Node target) {
    List<ClassDeclaration> given = classesBeside(value);
    Predicate<ClassDeclaration> isCommon =
        above -> given.stream().allMatch(each -> Supertypes.isSubclass(each, above));
    if (given.size() < 2 || !pending.isOfMethod(variable) || given.stream().anyMatch(isCommon)) {
      return false;
    }
    return Stream.concat(
            given.get(0).withSupertypes().stream()
                .filter(
                    above ->
                        above.sort() == ClassDeclaration.Sort.CLASS
                            || above.sort() == ClassDeclaration.Sort.ABSTRACT_CLASS),
            variable.bounds().stream()
                .filter(JavaType.Named.class::isInstance)
                .map(bound -> ((JavaType.Named) bound).declaration()))
        .filter(
            above ->
                above.parameters().isEmpty()
                    && above.isAccessible()
                    && !above.is("java.lang.Object")
                    && !above.is("java.lang.Record"))
        .filter(isCommon)
        .findFirst()
        .map(above -> known.tryUnify(target, known.graph.scalar(Head.of(above.name()))))
        .orElse(false);
  }

  private boolean fromCapture(OutgoingValue value, JavaType.Variable capture, JavaType wanted) {
    JavaType bound =
        capture.bounds().stream()
            .filter(
                each ->
                    each instanceof JavaType.Named own
                        && wanted instanceof JavaType.Named named
                        && Supertypes.isSubclass(own.declaration(), named.declaration()))
            .findFirst()
            .orElse(capture.bounds().isEmpty() ? variables.object : capture.bounds().get(0));
    pending.part(value, bound, wanted, OutgoingValue.Mode.AS_IS);
    return true;
  }

  private boolean toPrimitive(OutgoingValue value, Node own, JavaType.Primitive wanted) {
    if (!own.is(wanted.scalar())) {
      Crossing crossing =
          wanted.isVoid()
              ? Crossing.Discarded.RESULT
              : new Crossing.Widened(
                  ErasedType.primitive(new JavaType.Primitive(own.head()).keyword()));
      value.crossing = () -> crossing;
    }
    return pending.require(
        wanted.isVoid() || Supertypes.widens(own.head(), wanted.scalar()), value);
  }

  private boolean toArray(OutgoingValue value, Node own, JavaType.ArrayOf wanted) {
    if (own.is(Head.LIST) && value.converts()) {
      OutgoingValue element =
          pending.part(
              value, variables.leaf(own.part(0)), wanted.element(), OutgoingValue.Mode.PART);
      pending.arrays().add(wanted);
      value.crossing =
          () -> new Crossing.ArrayOf(classAtRunTime(wanted.element()), element.crossing.get());
    }
    return pending.require(own.is(Head.LIST) && value.converts(), value);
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
      OutgoingValue value, @Nullable Node own, JavaType given, JavaType.Named wanted) {
    FunctionShape function = own != null && own.is(Head.ARROW) ? implemented(value, wanted) : null;
    if (wanted.isRaw() && value.mode != OutgoingValue.Mode.BOUND) {
      throw variables.errors.rawType(wanted.toString());
    } else if (function != null) {
      return toFunction(value, requireNonNull(own), function);
    } else if (value.converts()
        && own != null
        && !own.head().hasWildcards()
        && Applicability.convertsParts(given, wanted)) {
      return toContainer(value, given, wanted);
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
      return pending.require(false, value);
    } else if (seen.isRaw() && !wanted.isRaw()) {
      throw variables.errors.rawType(seen.toString());
    }
    for (int i = 0; i < wanted.arguments().size(); i++) {
      pending.require(contains(value, wanted.arguments().get(i), seen.arguments().get(i)), value);
    }
    return true;
  }

  /** JLS 4.5.1. */
  private boolean contains(OutgoingValue value, JavaType wanted, JavaType given) {
    if (!(wanted instanceof JavaType.Wildcard wildcard)) {
      return variables.equate(given, wanted);
    } else if (wildcard.upper() != null) {
      pending.part(value, given, wildcard.upper(), OutgoingValue.Mode.AS_IS);
    } else if (wildcard.lower() != null) {
      pending.part(value, wildcard.lower(), given, OutgoingValue.Mode.AS_IS);
    }
    return true;
  }

  private @Nullable FunctionShape functionFor(OutgoingValue value, JavaType wanted) {
    FunctionShape function = value.converts() ? FunctionShape.of(wanted, variables.object) : null;
    return function == null
            || (value.inside.contains(function.declaration())
                && !wanted.is("java.util.function.Function"))
        ? null
        : function;
  }

  /**
   * A function implements a generic method if it has the method's type with constants for the
   * variables. Its type is then quantified, which no part of another type can be. So only a whole
   * argument can implement one.
   */
  private @Nullable FunctionShape implemented(OutgoingValue value, JavaType.Named wanted) {
    List<JavaType.Variable> own = new ArrayList<>();
    FunctionShape generic =
        known.hasAnyRank && value.mode == OutgoingValue.Mode.ARGUMENT
            ? FunctionShape.ofGeneric(wanted, variables.object, own)
            : null;
    if (generic == null) {
      return functionFor(value, wanted);
    } else if (new Mutability(variables.java).isGivenContainers(generic.method())) {
      throw RankErrors.genericMethodLends(
          variables.errors.span(), wanted.declaration().name().nestedName());
    }
    for (JavaType.Variable variable : own) {
      value.quantified.add(variables.rigid(variable));
    }
    return generic;
  }

  /** A term's lists, pairs and sums never change, so their parts may be of subtypes. */
  private boolean toContainer(OutgoingValue value, JavaType given, JavaType.Named wanted) {
    List<OutgoingValue> parts = new ArrayList<>();
    for (int i = 0; i < wanted.arguments().size(); i++) {
      JavaType argument = wanted.arguments().get(i);
      JavaType bound = argument instanceof JavaType.Wildcard wildcard ? wildcard.bound() : argument;
      parts.add(
          pending.part(
              value,
              given.parts().get(i),
              bound == null ? variables.object : bound,
              OutgoingValue.Mode.PART));
    }
    value.crossing =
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

  private boolean toFunction(OutgoingValue value, Node own, FunctionShape function) {
    if (function.parameters().isEmpty()) {
      pending.require(known.tryUnify(own.part(0), known.graph.scalar(Head.UNIT)), value);
    }
    List<IncomingValue> parameters = new ArrayList<>();
    Node rest = function.parameters().isEmpty() ? own.part(1) : own;
    for (JavaType parameter : function.parameters()) {
      if (!known.exposeArrow(rest)) {
        return pending.require(false, value);
      }
      parameters.add(
          pending.receive(
              new IncomingValue(
                  rest.part(0), parameter, value, inside(value, function, parameters.size()))));
      rest = rest.part(1);
    }
    OutgoingValue result =
        pending.add(
            new OutgoingValue(
                variables.leaf(rest),
                function.result(),
                OutgoingValue.Mode.PART,
                value.operand,
                inside(value, function, -1)));
    value.crossing =
        () ->
            function.crossing(
                parameters.stream().map(each -> requireNonNull(each.read).crossing()).toList(),
                result.crossing.get(),
                new Erasures(variables.errors));
    return true;
  }

  private static List<ClassDeclaration> inside(
      OutgoingValue value, FunctionShape function, int index) {
    return function.mayRecurAt(index)
        ? Stream.concat(value.inside.stream(), Stream.of(function.declaration())).toList()
        : value.inside;
  }

  /**
   * The type that a parameter reads as if nothing else is known of its argument; null if there is
   * none.
   */
  @Nullable Node usualShape(OutgoingValue value) {
    JavaType wanted = variables.resolve(value.wanted);
    if (wanted instanceof JavaType.Variable) {
      return pending.mayBeCaptured(wanted) ? null : variables.nodeOf(wanted);
    } else if (wanted instanceof JavaType.Primitive primitive) {
      return known.graph.scalar(primitive.scalar());
    } else if (wanted instanceof JavaType.ArrayOf
        || (value.converts() && KnownClasses.takesList(wanted))) {
      return known.shape(Head.LIST, 1);
    } else if (!(wanted instanceof JavaType.Named named)) {
      throw variables.errors.missingClass(wanted.toString());
    } else if (value.mode == OutgoingValue.Mode.BOUND && named.mentions(value.given::equals)) {
      return null;
    } else if (value.converts() && wanted.is("java.lang.CharSequence")) {
      return known.graph.scalar(Head.STRING);
    } else {
      FunctionShape function = functionFor(value, wanted);
      boolean isFunction =
          function != null
              && (function.isMeantAsFunction()
                  || (value.mode == OutgoingValue.Mode.ARGUMENT && isPlain(function)));
      ClassDeclaration top = SealedTypes.topOf(named.declaration());
      return isFunction
          ? known.shape(Head.ARROW, 2)
          : known.shape(KnownClasses.headOf(top), top.parameters().size());
    }
  }

  /**
   * An interface that is not marked as functional is taken for a function only where a term's
   * function does it justice. That cannot write into an array, or promise to return one form of a
   * sealed interface.
   */
  private static boolean isPlain(FunctionShape function) {
    return !(function.result() instanceof JavaType.Named named
            && SealedTypes.isForm(named.declaration()))
        && Stream.concat(function.parameters().stream(), Stream.of(function.result()))
            .noneMatch(
                type ->
                    type.mentions(
                        part ->
                            part instanceof JavaType.ArrayOf
                                || (part instanceof JavaType.Named each && each.isRaw())));
  }
}
