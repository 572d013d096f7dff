package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.CallSite;
import dev.bimorph.language.java.calls.JavaCall;
import dev.bimorph.language.java.calls.OverloadSearch;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.FunctionShape;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A use of a Java member. An {@link OverloadSearch} first finds which member it is, and a {@link
 * JavaCall} then finds how each argument gets there. This class ties both to the work list.
 */
class CallChoice extends Choice {
  /**
   * Java's {@code null}. It has every type, and only ever goes straight to a parameter that takes
   * it.
   */
  private static final Constant JAVAS_NULL =
      new Constant.Foreign(
          new JavaMember(
              JavaMember.Invocation.CONSTANT,
              new JavaClass("dev.bimorph.runtime", List.of("JavasNull"), true, true),
              "NULL",
              List.of(),
              JavaSlot.OBJECT,
              Type.variable(),
              false,
              null,
              List.of()));

  final WrittenCall written;
  private final StandIns.Operands operands;
  private List<MemberDeclaration> members = List.of();
  private @Nullable JavaMember byDefault;
  private @Nullable CallSite site;
  private @Nullable OverloadSearch search;
  private @Nullable JavaCall call;
  private List<Node> unknownForms = List.of();
  private boolean dropsUnit;
  private @Nullable Rejection failure;
  private @Nullable JavaMember settled;

  CallChoice(
      Expr source,
      Span head,
      Constant.StandIn standIn,
      WrittenCall written,
      StandIns.Operands operands) {
    super(source, head, standIn);
    this.written = written;
    this.operands = operands;
  }

  /** The members that it may mean, as soon as those are known. */
  final void offer(List<MemberDeclaration> candidates, @Nullable JavaMember usual) {
    members = candidates;
    byDefault = usual;
  }

  final boolean hasCandidates() {
    return !members.isEmpty();
  }

  final boolean isRecordConstructor() {
    return members.size() == 1
        && members.get(0).invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR;
  }

  /**
   * For a choice whose candidates depend on a type: {@link #offer}s them if that is known by now.
   */
  void findCandidates() {}

  final CallSite site() {
    if (site == null) {
      site = new CallSite(types(), workList().java, written, type(), operands.declaredType());
    }
    return site;
  }

  private OverloadSearch search() {
    if (search == null) {
      search =
          new OverloadSearch(
              workList().java,
              site(),
              type(),
              head,
              members,
              byDefault == null ? null : byDefault.declaration());
    }
    return search;
  }

  /** Java's type of its value, if its member is known well enough and takes just its operands. */
  final @Nullable JavaType declaredType() {
    List<MemberDeclaration> possible =
        call != null ? List.of(call.member()) : search != null ? search.possible() : List.of();
    boolean isWhole =
        !possible.isEmpty()
            && possible.get(0).arity() + (site().dropsUnit(possible.get(0)) ? 1 : 0)
                == written.operands().size();
    return !isWhole ? null : call != null ? call.member().result() : search().commonResult();
  }

  /**
   * Java's type of a parameter of the function that an operand stands for, if its member is known.
   */
  final @Nullable JavaType callbackParameter(int operand, int index) {
    FunctionShape function =
        call == null || operand >= call.member().arity()
            ? null
            : FunctionShape.of(
                call.member().operands().get(operand), KnownClasses.object(workList().java));
    return function == null || index >= function.parameters().size()
        ? null
        : function.parameters().get(index);
  }

  private void fail(Rejection why) {
    if (failure == null) {
      failure = why;
      types().conflict();
    }
  }

  @Override
  final void advance() {
    try {
      if (failure == null && !hasCandidates()) {
        findCandidates();
      }
      if (failure == null && call == null && hasCandidates()) {
        narrow();
      }
      if (failure == null && call != null) {
        call.advance();
      }
    } catch (Rejection unusable) {
      fail(unusable);
    }
  }

  private void narrow() {
    ListChoice list = operands.list();
    if (list != null && members.stream().noneMatch(ListChoice::takesMixedList)) {
      list.decide(false);
    } else if (list != null) {
      list.decideIfAlike();
    }
    MemberDeclaration member = search().narrow();
    unknownForms = member == null ? List.of() : site().unknownForms(member);
    if (member != null && unknownForms.isEmpty()) {
      commit(member);
    } else {
      tellCommonResult();
    }
  }

  /**
   * Every {@code String.valueOf} returns a string, so whoever waits for that need not wait for the
   * overload.
   */
  private void tellCommonResult() {
    JavaType common = search().commonResult();
    Node wanted = site().resultOf(search().possible().get(0));
    if (common != null
        && wanted != null
        && KnownClasses.boxed(workList().java, common) instanceof JavaType.Named result
        && result.declaration().parameters().isEmpty()
        && !result.declaration().isMarkedFunctional()
        && !SealedTypes.isForm(result.declaration())) {
      types().unify(wanted, types().graph.scalar(KnownClasses.headOf(result.declaration())));
    }
  }

  private JavaCall commit(MemberDeclaration member) {
    if (operands.list() != null) {
      operands
          .list()
          .decide(ListChoice.takesMixedList(member) && member.arity() == written.operands().size());
    }
    for (int i = 0; i < written.operands().size(); i++) {
      if (written.isNull(i) && !site().isJavasNull(member, i)) {
        types()
            .unify(
                site().arguments(i + 1).get(i), Importer.fresh(types().graph, Builtin.NULL.type()));
      }
    }
    dropsUnit = site().dropsUnit(member);
    call = site().call(member, head);
    return call;
  }

  @Override
  List<Node> blockedOn() {
    return failure != null
        ? List.of()
        : call != null
            ? call.unknowns()
            : unknownForms.isEmpty() ? search().unknowns() : unknownForms;
  }

  /**
   * Until the member is known, that is its result and the parameters of the lambdas that it is
   * given.
   */
  @Override
  List<Node> determines() {
    if (call != null) {
      return call.undetermined();
    }
    List<Node> determined = new ArrayList<>(List.of(type().after(written.operands().size())));
    for (Node argument : site().arguments(written.operands().size())) {
      if (argument.is(Head.ARROW)) {
        determined.add(argument.part(0));
      }
    }
    return determined;
  }

  @Override
  final List<Node> preferablyKnown() {
    return failure == null && call != null && call.isSettled()
        ? call.restrictingVariables()
        : List.of();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    JavaType view = JavaViews.ofArgument(workList().java, PartialTypes.snapshot(shape));
    return call != null ? call.accepts(variable, view) : search().accepts(variable, view);
  }

  @Override
  @Nullable Type guess(Guess kind) {
    try {
      if (failure == null && call != null && kind == Guess.PARAMETER) {
        Node shape = call.guess(workList()::tryGuess);
        return shape == null ? null : PartialTypes.snapshot(shape);
      }
      boolean isDue =
          failure == null
              && call == null
              && hasCandidates()
              && kind == Guess.OVERLOAD
              && blockedOn().stream().allMatch(workList()::isReady);
      return isDue ? guessOverload() : null;
    } catch (Rejection unusable) {
      fail(unusable);
      return Type.variable();
    }
  }

  private @Nullable Type guessOverload() {
    if (search().noneApplies()) {
      commit(search().toBlame());
      return Type.variable();
    }
    for (Node argument : search().arguments()) {
      if (argument.isVariable() && workList().instances.agreement(argument, true).differs()) {
        site().takeAsGeneric(argument);
      }
    }
    MemberDeclaration member =
        search().likeliest(List.of(this::isAcceptedByOthers, this::suitsLiteralsBesideIt));
    if (member == null) {
      return null;
    }
    commit(member).guessAll(workList()::tryGuess);
    return PartialTypes.snapshot(
        member.arity() == 0 || !type().is(Head.ARROW) ? type() : type().part(0));
  }

  /** In {@code Math.abs x + 1L}, the literal is all that tells which result is meant. */
  private boolean suitsLiteralsBesideIt(MemberDeclaration member) {
    Node result = site().resultOf(member);
    return result == null
        || workList().waitingFor(result).stream()
            .allMatch(
                other ->
                    !(other instanceof NumberChoice number)
                        || number.writtenType().equals(Head.INT)
                        || KnownClasses.unboxed(member.result())
                            .equals(new JavaType.Primitive(number.writtenType())));
  }

  /**
   * Whether the other choices that wait for its unknown arguments could go on with this member's
   * parameter types.
   */
  private boolean isAcceptedByOthers(MemberDeclaration member) {
    List<Node> arguments = site().arguments(member.arity());
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).isVariable()
          && KnownClasses.boxed(workList().java, member.operands().get(i))
              instanceof JavaType.Named named
          && !named.is("java.lang.Object")) {
        Head usual =
            named.is("java.lang.CharSequence")
                ? Head.STRING
                : KnownClasses.headOf(named.declaration());
        if (!workList()
            .isAccepted(
                arguments.get(i), types().shape(usual, named.declaration().parameters().size()))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The member with its conversions, or null if it is open or has failed. Ask only after solving. A
   * record's constructor that is left open converts nothing, and so is an ordinary constant.
   */
  private @Nullable JavaMember settled() {
    if (settled == null && failure == null && call != null && call.isSettled()) {
      try {
        search().requireJavasChoice(call.member());
        settled = call.finish(search().rivalsOf(call.member()));
      } catch (Rejection unusable) {
        failure = unusable;
      }
    }
    return settled == null && failure == null && isRecordConstructor() ? byDefault : settled;
  }

  @Override
  @Nullable Rejection failure() {
    settled();
    return failure;
  }

  @Override
  final CallChoice call() {
    return this;
  }

  /** Whether it has neither a meaning nor an error. */
  boolean isOpen() {
    return settled() == null && failure == null;
  }

  @Override
  final @Nullable Type defaultType() {
    return call == null && byDefault != null && !byDefault.parameters().isEmpty()
        ? byDefault.type().part(0)
        : null;
  }

  boolean keepsDefault() {
    JavaMember member = settled();
    return member != null
        && byDefault != null
        && Objects.equals(member.declaration(), byDefault.declaration());
  }

  @Override
  Expr finish(Expr open) {
    JavaMember member = settled();
    if (call == null) {
      return open;
    }
    MemberDeclaration declared = call.member();
    Constant constant =
        member != null
            ? new Constant.Foreign(member)
            : call.typeThatBlames()
                .map(
                    type ->
                        new Constant.StandIn(declared.spelling(), type, declared.arity(), false))
                .orElse(null);
    if (constant == null) {
      return open;
    }
    List<Expr> arguments = new ArrayList<>(operandsOf(open));
    for (int i = 0; i < arguments.size(); i++) {
      if (written.isNull(i)) {
        arguments.set(
            i,
            new Expr.Const(
                arguments.get(i).span(),
                site().isJavasNull(declared, i) ? JAVAS_NULL : Builtin.NULL));
      }
    }
    if (dropsUnit) {
      arguments.remove(constant.arity());
    } else if (site().passesTupleOn(declared)) {
      arguments =
          List.of(arguments.get(0), Constructs.tuple(head, arguments.subList(1, arguments.size())));
    }
    return withRoles(
        Constructs.apply(open.span(), new Expr.Const(head, constant), arguments), declared);
  }

  private Expr withRoles(Expr applied, MemberDeclaration member) {
    if (!(applied instanceof Expr.Construct construct)) {
      return applied;
    }
    List<Expr.Operand> withRoles = new ArrayList<>();
    for (Expr operand : Exprs.children(construct)) {
      withRoles.add(
          new Expr.Operand(
              List.of(), operand, roleOf(withRoles.size(), member).expectedBy(head), null));
    }
    return new Expr.Construct(construct.span(), construct.head(), construct.form(), withRoles);
  }

  /** What an operand is called in an error. */
  Role roleOf(int operand, MemberDeclaration member) {
    return Role.argument(member.spelling(), operand, overloadOf(member)).named(member);
  }

  final @Nullable String overloadOf(MemberDeclaration member) {
    return members.size() > 1 ? member.signature() : null;
  }

  /** The error for a choice that is still open. */
  Problem.OpenChoice problem() {
    List<MemberDeclaration> possible = call == null ? search().possible() : List.of(call.member());
    return new Problem.OpenChoice(
        head,
        standIn().spelling(),
        false,
        call == null ? OverloadSearch.signatures(possible) : List.of(),
        Ascriptions.forCall(this, possible),
        null,
        List.of());
  }
}
