package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.calls.Upcast;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.Forms;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code (e : t)}, where {@code e} may be of a subtype of {@code t}, or a narrower number. */
final class ConversionChoice extends Choice {
  private final Expr.Construct ascription;
  private @Nullable Upcast upcast;
  private boolean isPlain;

  private final Type written;
  private final Supplier<@Nullable JavaType> known;
  private @Nullable JavaMember toForm;

  /** {@code known} gives what Java would know of the operand. */
  ConversionChoice(Expr.Construct source, Type target, Supplier<@Nullable JavaType> known) {
    super(
        source,
        source.span(),
        new Constant.StandIn(":", Type.arrow(Type.variable(), target), 1, true));
    this.ascription = source;
    this.written = target;
    this.known = known;
  }

  static boolean hasSubtypes(Type type) {
    return (type.head().javaClass() != null && !type.is(Head.OPTIONAL))
        || type.is(Head.LIST)
        || (!type.is(Head.BYTE) && Supertypes.widens(Head.BYTE, type.head()));
  }

  private Node given() {
    return type().part(0);
  }

  private Node target() {
    return type().part(1);
  }

  /** What cannot be converted stays a plain ascription, which the last inference then refuses. */
  @Override
  void advance() {
    if (isPlain || decisive().isVariable()) {
      return;
    } else if (isOfFamily() || (upcast == null && types().tryUnify(given(), target()))) {
      isPlain = true;
      return;
    }
    try {
      if (upcast == null && workList().java.find(JavaClass.of(Object.class)) != null) {
        upcast = new Upcast(types(), workList().java, given(), target(), head);
      }
      isPlain = upcast == null || !upcast.advance();
    } catch (Rejection unusable) {
      isPlain = true;
    }
    if (isPlain) {
      types().conflict();
    }
  }

  /** The part of the operand's type that must be known. For a list of forms that is the element. */
  private Node decisive() {
    Node part = given();
    for (int i = Forms.namedBy(workList().java, written) == null ? 0 : Forms.depthOf(written);
        i > 0 && part.is(Head.LIST);
        i--) {
      part = part.part(0);
    }
    return part;
  }

  /** Whether a form is wanted, and the operand is of its family. */
  private boolean isOfFamily() {
    ClassDeclaration wanted = Forms.namedBy(workList().java, written);
    if (wanted != null) {
      JavaMember conversion =
          Forms.fromFamily(workList().java, wanted, Forms.depthOf(written), head);
      toForm =
          types().tryUnify(type(), Importer.fresh(types().graph, conversion.type()))
              ? conversion
              : null;
    }
    return toForm != null;
  }

  @Override
  @Nullable Rejection failure() {
    ClassDeclaration wanted = toForm == null ? null : Forms.namedBy(workList().java, written);
    ClassDeclaration own =
        wanted == null ? null : KnownForms.formIn(known.get(), Forms.depthOf(written));
    return wanted == null || (own != null && Supertypes.isSubclass(own, wanted))
        ? null
        : ChoiceErrors.notKnownToBe(
            ascription.operand(0).span(),
            wanted.name(),
            (own != null ? own : SealedTypes.topOf(wanted)).name());
  }

  @Override
  List<Node> blockedOn() {
    return isPlain ? List.of() : upcast == null ? ifVariable(decisive()) : upcast.unknowns();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    JavaClasses java = workList().java;
    return upcast != null
        || Forms.namedBy(java, written) != null
        || shape.is(target().head())
        || (java.find(JavaClass.of(Object.class)) != null
            && Applicability.mayPass(
                java,
                JavaViews.ofArgument(java, PartialTypes.snapshot(shape)),
                JavaViews.ofArgument(java, PartialTypes.snapshot(target()))));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    if (kind != Guess.PARAMETER || isPlain) {
      return null;
    } else if (upcast == null) {
      boolean isTaken =
          given().isVariable()
              ? workList().tryGuess(given(), target())
              : workList().isReady(decisive()) && types().tryUnify(given(), target());
      return isTaken ? PartialTypes.snapshot(target()) : null;
    }
    Node shape = upcast.guess(workList()::tryGuess);
    return shape == null ? null : PartialTypes.snapshot(shape);
  }

  @Override
  Expr finish(Expr open) {
    List<Expr.Operand> operands = ((Expr.Construct) open).operands();
    JavaMember conversion = isPlain || upcast == null ? toForm : upcast.finish();
    return new Expr.Construct(
        open.span(),
        head,
        conversion == null ? ascription.form() : new Constant.Foreign(conversion),
        operands);
  }
}
