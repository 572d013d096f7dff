package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.DefaultOverload;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A selection or a copy. What its labels mean depends on the type of its first operand, the
 * receiver. If nothing tells that type, it is the one record that has all the labels, or in a
 * system with objects an object.
 */
abstract class ReceiverChoice extends CallChoice {
  /** A function has the methods of the first of these that has one of the name. */
  private static final List<Class<?>> FUNCTIONS =
      List.of(
          Function.class,
          Predicate.class,
          Comparator.class,
          BiFunction.class,
          Supplier.class,
          Consumer.class,
          Runnable.class);

  final List<String> labels;
  private boolean isObject;
  private boolean isLinked;

  ReceiverChoice(
      Expr source,
      Span head,
      List<String> labels,
      WrittenCall written,
      StandIns.Operands operands) {
    super(
        source, head, anything(labels.get(0), written.operands().size(), false), written, operands);
    this.labels = labels;
  }

  final Node receiver() {
    return type().part(0);
  }

  /** The members that it may mean in a class. It throws a rejection if there are none. */
  abstract List<MemberDeclaration> membersOf(ClassDeclaration type);

  /** The type that an object has for one of its labels, as far as this place tells. */
  abstract Node typeOfLabel(int index);

  /** The same term on an object. */
  abstract Expr onObject(Expr open);

  @Override
  final void findCandidates() {
    isObject |= receiver().head().isObject() && workList().hasObjects;
    if (isObject && !isLinked && receiver().head().isObject()) {
      isLinked = true;
      for (int i = 0; i < labels.size(); i++) {
        int index = receiver().head().labels().indexOf(labels.get(i));
        types()
            .unify(typeOfLabel(i), index < 0 ? types().graph.variable() : receiver().part(index));
      }
    } else if (!isObject && !receiver().isVariable()) {
      try {
        offer(membersOf(receiversClass()), null);
      } catch (Rejection lacking) {
        // Where any type could have been an object, one without the label is a plain type error.
        throw workList().hasObjects ? ChoiceErrors.asUntypable(lacking) : lacking;
      }
    }
  }

  private ClassDeclaration receiversClass() {
    JavaClasses java = workList().java;
    if (receiver().is(Head.ARROW)) {
      boolean isOrder = receiver().part(1).is(Head.ARROW);
      List<ClassDeclaration> having =
          Stream.concat(isOrder ? Stream.of(Comparator.class) : Stream.empty(), FUNCTIONS.stream())
              .map(function -> java.find(JavaClass.of(function)))
              .filter(known -> known != null && !known.methods(labels.get(0)).isEmpty())
              .toList();
      if (!having.isEmpty()) {
        return DefaultOverload.prefer(
                having,
                known ->
                    written.isExact()
                        && known.methods(labels.get(0)).stream()
                            .anyMatch(method -> method.arity() == written.operands().size()))
            .get(0);
      }
    }
    ClassDeclaration own = site().ownClass(0);
    own = own != null ? own : KnownClasses.behind(java, receiver().head());
    own = own != null ? own : java.find(JavaClass.of(Object.class));
    if (own == null) {
      throw noSuchMember(List.of());
    }
    return own;
  }

  final Rejection noSuchMember(Collection<String> names) {
    return ChoiceErrors.noSuchMember(
        head,
        Exprs.resultOf(written.operands().get(0)).span(),
        new Freezer().freeze(receiver()),
        labels.get(0),
        names);
  }

  private boolean waitsForReceiver() {
    return !hasCandidates() && receiver().isVariable() && !isObject;
  }

  @Override
  final List<Node> blockedOn() {
    return waitsForReceiver()
        ? ifVariable(receiver())
        : hasCandidates() ? super.blockedOn() : List.of();
  }

  @Override
  final List<Node> determines() {
    return hasCandidates() ? super.determines() : List.of(type().part(1));
  }

  @Override
  final boolean accepts(Node variable, Node shape) {
    if (hasCandidates()) {
      return super.accepts(variable, shape);
    }
    ClassDeclaration own = KnownClasses.behind(workList().java, shape.head());
    return shape.is(Head.ARROW)
        || (own != null
            && labels.stream().allMatch(label -> UnknownReceiver.hasMember(own, label)));
  }

  private List<ReceiverChoice> siblings() {
    return workList().waitingFor(receiver()).stream()
        .filter(ReceiverChoice.class::isInstance)
        .map(ReceiverChoice.class::cast)
        .filter(other -> other.receiver().find().equals(receiver().find()))
        .toList();
  }

  /** Whether those who wait for its result could go on with what this class's method gives. */
  final boolean couldUseResultIn(ClassDeclaration owner) {
    Node result = type().after(written.operands().size());
    return owner.methods(labels.get(0)).stream()
        .anyMatch(
            method ->
                !(method.result() instanceof JavaType.Named named
                        && named.declaration().parameters().isEmpty())
                    || mayBe(
                        result, types().graph.scalar(KnownClasses.headOf(named.declaration()))));
  }

  private boolean mayBe(Node result, Node shape) {
    return result.isVariable() ? workList().isAccepted(result, shape) : result.is(shape.head());
  }

  private UnknownReceiver unknown() {
    return new UnknownReceiver(workList().java, siblings());
  }

  @Override
  final @Nullable Type guess(Guess kind) {
    if (!waitsForReceiver()) {
      return super.guess(kind);
    } else if (!workList().isReady(receiver())) {
      return null;
    } else if (kind == Guess.RECORD && workList().hasObjects) {
      takeAsObject();
      return Type.of(Head.object(List.of()));
    } else if (kind == Guess.RECORD) {
      List<ClassDeclaration> records = unknown().records();
      return records.size() == 1 ? guessClass(receiver(), SealedTypes.topOf(records.get(0))) : null;
    } else if (kind != Guess.OPERATOR) {
      return null;
    }
    UnknownReceiver unknown = unknown();
    ClassDeclaration object = workList().java.find(JavaClass.of(Object.class));
    if (object != null && unknown.fits(object)) {
      offer(membersOf(object), null);
      return Type.variable();
    }
    ClassDeclaration imported = unknown.records().isEmpty() ? unknown.importedClass() : null;
    return imported == null ? null : guessClass(receiver(), imported);
  }

  /** The receiver stays a variable, since only inference knows all the labels that it has. */
  private void takeAsObject() {
    Map<String, Node> types = new HashMap<>();
    for (ReceiverChoice other : siblings()) {
      other.isObject = true;
      types().watch(receiver(), other::advance);
      for (int i = 0; i < other.labels.size(); i++) {
        Node own = other.typeOfLabel(i);
        types().unify(own, types.computeIfAbsent(other.labels.get(i), label -> own));
      }
    }
  }

  @Override
  final boolean isOpen() {
    return !isObject && super.isOpen();
  }

  @Override
  final Expr finish(Expr open) {
    return isObject ? onObject(open) : super.finish(open);
  }

  @Override
  final boolean keepsDefault() {
    return true;
  }

  @Override
  final Problem.OpenChoice problem() {
    if (!waitsForReceiver()) {
      return super.problem();
    }
    List<ClassDeclaration> records = unknown().records();
    return new Problem.OpenChoice(
        head,
        standIn().spelling(),
        true,
        (records.isEmpty() ? unknown().imported() : records)
            .stream().map(type -> type.name().nestedName()).toList(),
        Ascriptions.forReceiver(
            workList().java,
            written.operands().get(0).span(),
            records,
            type -> UnknownReceiver.hasMember(type, labels.get(0))),
        unknown().misspelling(),
        List.of());
  }
}
