package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the consumers of a value ask of it. A result of Java is normally checked for null and, if it
 * is a list, copied. Where no consumer needs that, it is left out.
 *
 * @param mayBeNull whether each consumer ignores the value, or is a parameter that accepts null
 */
public record Demand(boolean mayBeNull, Loan loan) {
  /**
   * How far Java's own list can stand in for a term's; each constant allows less than the one
   * before.
   */
  public enum Loan {
    /** The list is only asked for its size or its elements. */
    READ,
    /** It also goes back to Java, which may change or keep it. */
    HAND_ON,
    /** The term takes it apart or keeps it, and so needs a list of its own. */
    NONE
  }

  static final Demand UNUSED = new Demand(true, Loan.READ);
  static final Demand NULLABLE = new Demand(true, Loan.NONE);
  static final Demand READ = new Demand(false, Loan.READ);
  static final Demand HAND_ON = new Demand(false, Loan.HAND_ON);
  static final Demand WHOLE = new Demand(false, Loan.NONE);

  private static final Set<String> READERS =
      Set.of(
          "size",
          "isEmpty",
          "get",
          "getFirst",
          "getLast",
          "contains",
          "indexOf",
          "lastIndexOf",
          "hasIndex",
          "take");

  /** These begin a walk through a result of Java, and copy it themselves where they must. */
  private static final Set<String> WALKERS = Set.of("unchecked", "view", "snapshot");

  /** What a constant asks of one of its operands. */
  static Demand of(Constant constant, int operand) {
    if (!(constant instanceof Constant.Foreign java)) {
      return constant == Builtin.HD || constant == Builtin.NULL ? READ : WHOLE;
    }
    JavaMember member = java.member();
    boolean isOurs = member.owner().packageName().equals("dev.bimorph.runtime");
    boolean reads =
        (isOurs && WALKERS.contains(member.name()))
            || ((isOurs || member.invocation().hasReceiver()) && READERS.contains(member.name()));
    if (operand == 0 && reads) {
      return READ;
    }
    return new Demand(
        member.parameters().get(operand).acceptsNull(), isOurs ? Loan.NONE : Loan.HAND_ON);
  }

  /**
   * What a constant asks of the operands that it is given ahead of the others, which a closure
   * keeps.
   */
  static List<Demand> ofPartial(Constant constant) {
    return IntStream.range(0, constant.arity()).mapToObj(i -> of(constant, i).captured()).toList();
  }

  /**
   * The same from inside a closure, which may outlive the call, and would then see Java's later
   * changes.
   */
  Demand captured() {
    return and(new Demand(true, Loan.HAND_ON));
  }

  /** What both consumers together ask. */
  Demand and(Demand other) {
    return new Demand(
        mayBeNull && other.mayBeNull, loan.compareTo(other.loan) >= 0 ? loan : other.loan);
  }

  /** The same without any loan that would let Java change the list. */
  public Demand onlyReading() {
    return loan == Loan.HAND_ON ? new Demand(mayBeNull, Loan.NONE) : this;
  }

  /** How a value comes in through a slot for such consumers. */
  public JavaSlot on(JavaSlot slot) {
    Crossing crossing = slot.crossing();
    JavaSlot lent =
        loan != Loan.NONE
                && (crossing instanceof Crossing.ListOf || crossing instanceof Crossing.ArrayOf)
            ? new JavaSlot(slot.type(), new Crossing.Lent(crossing), slot.acceptsNull())
            : slot;
    return mayBeNull && !slot.type().isPrimitive() && !(crossing instanceof Crossing.OrNull)
        ? lent.orNull()
        : lent;
  }

  /** How a variable is held for such consumers, if its type is usually held in this way. */
  Representation on(Representation usual) {
    if (usual.isList() && (mayBeNull || loan != Loan.NONE)) {
      return Representation.ANY_LIST;
    }
    return mayBeNull && usual.isPrimitive() ? Representation.OBJECT : usual;
  }
}
