package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.passes.JavaEffects;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.SealedTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Leaves out the null check of a result of Java, and the copy of a list, where no consumer needs
 * it.
 *
 * <pre>
 * before: copy(present(cart.getItems())).add(x)    Optional.ofNullable(present(user.nick()))
 * after:  present(cart.getItems()).add(x)          Optional.ofNullable(user.nick())
 * </pre>
 *
 * <p>The call may also end a function, as in {@code let store k = m.put k 1 in store "a"; ...}.
 * That function gets a <em>lenient twin</em>, which returns the null, for the callers that ignore
 * it.
 */
final class JavaResults {
  /** The members that give a meaning to a null from their callback. */
  private static final Set<String> TAKE_NULL =
      Set.of("map", "compute", "computeIfAbsent", "computeIfPresent", "merge");

  private final Lowering lowering;
  private final JavaClasses java;
  private final PlainRecords records;

  JavaResults(Lowering lowering, JavaClasses java, PlainRecords records) {
    this.lowering = lowering;
    this.java = java;
    this.records = records;
  }

  /** Whether an operand is a callback whose result Java discards, or may be null. */
  static boolean takesNullFromCallback(JavaMember member, int operand) {
    return member.parameters().get(operand).crossing() instanceof Crossing.Callback callback
        && (callback.method().result().type().isVoid()
            || callback.method().result().crossing() instanceof Crossing.Discarded
            || (TAKE_NULL.contains(member.name())
                && member.owner().packageName().startsWith("java.util")
                && !member.owner().packageName().endsWith("stream")));
  }

  /** Code of this type for such consumers. It is the same object if nothing can be left out. */
  FlatCode demanded(FlatCode code, Demand demand, Type type) {
    if (!demand.mayBeNull() && (demand.loan() == Demand.Loan.NONE || !type.body().is(Head.LIST))) {
      return code;
    }
    return code.mapResults(result -> ofResult(result, demand, type));
  }

  /** Code whose value is thrown away. A call of Java then becomes a statement. */
  FlatCode discarded(FlatCode code) {
    return code.mapResults(
        result -> {
          JavaMember member = result.javaMember();
          JavaMember statement =
              member == null || isWalkedElement(member) ? null : member.discardingResult();
          return statement == null || !statement.result().type().isVoid()
              ? ofResult(result, Demand.UNUSED, Type.UNIT)
              : result.with(new Op.Strict(new Constant.Foreign(statement)), Representation.OBJECT);
        });
  }

  private FlatCode ofResult(FlatCode code, Demand demand, Type type) {
    JavaMember member = code.javaMember();
    if (member != null && !isWalkedElement(member)) {
      boolean isSafe = demand.loan() != Demand.Loan.HAND_ON || mayHandOn(member, type);
      Demand met = isSafe ? demand : demand.onlyReading();
      JavaSlot slot = met.on(member.result());
      if (!isSafe
          && slot.crossing() instanceof Crossing.Same
          && type.is(Head.LIST)
          && !takesAnyElement(member, type)) {
        // It stands at a type variable, so nothing else would copy it on its way back to Java.
        slot =
            new JavaSlot(slot.type(), new Crossing.ListOf(Crossing.Same.VALUE), slot.acceptsNull());
      }
      // A list at a type variable has no conversion, and is copied only where it is held as a list.
      boolean lendsAsItIs = met.loan() != Demand.Loan.NONE && code.representation().isList();
      return ((slot.equals(member.result()) && !lendsAsItIs) || member.invocation().constructs())
          ? code
          : code.with(
              new Op.Strict(new Constant.Foreign(member.with(member.parameters(), slot))),
              Representation.OBJECT);
    } else if (code.op() instanceof Op.Component part) {
      boolean isSafe = demand.loan() != Demand.Loan.HAND_ON || mayHandOn(part);
      JavaSlot slot = (isSafe ? demand : demand.onlyReading()).on(part.slot());
      return slot.equals(part.slot())
          ? code
          : code.with(new Op.Component(part.variant(), part.index(), slot), Representation.OBJECT);
    } else if (code.op() instanceof Op.Call call
        && demand.mayBeNull()
        && checksItsResult(call.routine(), new HashSet<>())) {
      return code.with(new Op.Call(lenient(call.routine())), Representation.OBJECT);
    }
    return code;
  }

  /** A fused loop checks each element, read or not, in the place of the list's conversion. */
  private static boolean isWalkedElement(JavaMember member) {
    return member.declaration() == null && member.owner().equals(JavaClass.of(List.class));
  }

  /**
   * Whether Java may get its own list back without a risk to types. Any element of the term's type
   * must be safe to add. And a generic list must be one that cannot be polymorphic, or it could be
   * filled at one type and read at another: it is the state of a mutable object, or a record has
   * stored it as it came.
   */
  private boolean mayHandOn(JavaMember member, Type type) {
    MemberDeclaration declared = member.declaration();
    boolean isHeldByReceiver =
        declared != null
            && declared.hasReceiver()
            && declared.variables().isEmpty()
            && (JavaEffects.isAccessor(member)
                ? isPlain(member.owner(), member.name())
                : !declared.owner().isData()
                    && !member.type().part(0).is(Head.OPTIONAL)
                    && !member.type().part(0).is(Head.LIST));
    return takesAnyElement(member, type)
        && (declared == null || declared.result().variables().isEmpty() || isHeldByReceiver);
  }

  /** A record's type does not show whether its argument is a list with a wildcard. */
  private static boolean takesAnyElement(JavaMember member, Type type) {
    MemberDeclaration declared = member.declaration();
    boolean isExact =
        declared != null
            && isExact(declared.result())
            && !(JavaEffects.isAccessor(member) && declared.result() instanceof JavaType.Variable)
            && !(declared.hasReceiver() && member.type().part(0).head().hasWildcards());
    return isExact || hasNoSubtypes(type);
  }

  private boolean mayHandOn(Op.Component part) {
    JavaClass record = part.variant().owner();
    MemberDeclaration accessor = requireNonNull(java.find(record)).components().get(part.index());
    return isExact(accessor.result())
        && (accessor.result().variables().isEmpty() || isPlain(record, accessor.name()));
  }

  private boolean isPlain(JavaClass record, String component) {
    return records.isImplicit(record, PlainRecords.CONSTRUCTOR)
        && records.isImplicit(record, component);
  }

  /** A term reads {@code List<Circle>} and {@code List<? extends Shape>} as lists of any shapes. */
  private static boolean isExact(JavaType type) {
    return !type.mentions(
        part ->
            part instanceof JavaType.Wildcard
                || (part instanceof JavaType.Named named
                    && SealedTypes.isForm(named.declaration())));
  }

  private static boolean hasNoSubtypes(Type type) {
    return type.isGround()
        && type.nodes().stream()
            .map(node -> node.head().javaClass())
            .allMatch(name -> name == null || name.isFinal());
  }

  /** A function value whose result may be null. */
  FlatCode lenientFunction(FlatCode function) {
    if (function.op() == Op.Basic.AT_TYPES) {
      List<FlatCode> operands = new ArrayList<>(function.operands());
      operands.set(0, lenientFunction(operands.get(0)));
      return function.with(operands);
    }
    Routine routine =
        function.op() instanceof Op.Call call ? call.routine().givesAsValue : function.callee();
    if (routine == null || !checksItsResult(routine, new HashSet<>())) {
      return function;
    } else if (function.op() instanceof Op.Call) {
      return lenient(routine).applied(List.of());
    } else if (routine.isAnonymous) {
      lowering.routines.remove(routine);
    }
    return function.with(new Op.Closure(lenient(routine)), Representation.OBJECT);
  }

  /** Whether a routine, which is finished and of this class, may end in a null check. */
  private boolean checksItsResult(Routine routine, Set<Routine> seen) {
    if (!lowering.mayCopy(routine) || routine.isLenient || !seen.add(routine)) {
      return false;
    }
    List<FlatCode> results = new ArrayList<>();
    routine
        .body()
        .mapResults(
            result -> {
              results.add(result);
              return result;
            });
    return results.stream()
        .anyMatch(
            result ->
                result.op() instanceof Op.Call call
                    ? checksItsResult(call.routine(), seen)
                    : !ofResult(result, Demand.NULLABLE, Type.UNIT).equals(result));
  }

  private Routine lenient(Routine routine) {
    Routine twin = routine.lenientTwin;
    if (twin == null) {
      twin = routine.newLenientTwin();
      lowering.routines.add(twin);
      if (routine.isDefinition) {
        twin.haveOneClosure(lowering.routines);
      }
      twin.define(
          routine.body().mapResults(result -> ofResult(result, Demand.NULLABLE, Type.UNIT)));
    }
    return twin;
  }
}
