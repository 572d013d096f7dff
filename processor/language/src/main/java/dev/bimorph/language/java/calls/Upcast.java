package dev.bimorph.language.java.calls;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.messages.MemberErrors;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An ascription that converts upward, as {@code (n : long)} does with an {@code int}. It is a call
 * of the identity whose parameter has the ascribed type.
 */
public final class Upcast {
  private final CallVariables variables;
  private final PendingValues pending;
  private final OutgoingValue value;
  private final Node given;
  private final Node target;

  public Upcast(PartialTypes known, JavaClasses java, Node given, Node target, Span span) {
    this.variables = new CallVariables(known, java, new MemberErrors(span, ":"));
    this.pending = new PendingValues(variables, List.of(), Set.of());
    this.value =
        pending.pass(
            variables.leaf(given),
            KnownClasses.unboxed(variables.open(target)),
            OutgoingValue.Mode.ARGUMENT,
            0);
    this.given = given;
    this.target = target;
  }

  /** Uses what is known by now, and says whether the conversion is still possible. */
  public boolean advance() {
    pending.advance();
    return pending.misfit() == null;
  }

  public List<Node> unknowns() {
    return pending.unknowns();
  }

  /** See {@link JavaCall#guess}. */
  public @Nullable Node guess(BiPredicate<Node, Node> taken) {
    return pending.guess(taken);
  }

  /** Null unless it is settled. */
  public @Nullable JavaMember finish() {
    if (!pending.isSettled()) {
      return null;
    }
    ErasedType erased = new Erasures(variables.errors).of(value.wanted);
    Freezer freezer = new Freezer();
    return new JavaMember(
        JavaMember.Invocation.CONVERSION,
        JavaClass.of(Object.class),
        "ascription",
        List.of(new JavaSlot(erased, value.crossing.get())),
        new JavaSlot(
            erased.isPrimitive() ? erased : ErasedType.OBJECT,
            target.is(Head.LIST) ? new Crossing.ListOf(Crossing.Same.VALUE) : Crossing.Same.VALUE),
        Type.arrow(value.typeOf(given, freezer), freezer.freeze(target)),
        false,
        null,
        List.of());
  }
}
