package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Applicability;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.java.rules.Overloads;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A use of a Java member: first which overload it is, and then how each argument gets there. */
class CallChoice extends Choice {
  /** Those that the name is given in place, as the user wrote them. A receiver is the first. */
  final List<Expr> operands;

  private final @Nullable ListChoice list;
  private List<MemberDeclaration> candidates = List.of();
  private @Nullable JavaMember byDefault;
  private @Nullable CandidateSearch search;
  private List<MemberDeclaration> possible = List.of();
  private @Nullable JavaCall call;
  private boolean dropsUnit;
  private @Nullable Rejection failure;
  private @Nullable JavaMember settled;

  /** {@code list} is its last operand, if that is a list literal which might be mixed. */
  CallChoice(
      Expr source,
      Span head,
      Constant.Tentative standIn,
      List<Expr> operands,
      @Nullable ListChoice list) {
    super(source, head, standIn);
    this.operands = operands;
    this.list = list;
  }

  /** The members that it may mean, as soon as those are known. */
  final void offer(List<MemberDeclaration> members, @Nullable JavaMember usual) {
    candidates = members;
    possible = members;
    byDefault = usual;
  }

  final boolean hasCandidates() {
    return !candidates.isEmpty();
  }

  static boolean isUnit(Expr term) {
    return term instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && literal.value() instanceof Unit;
  }

  static List<MemberDeclaration> rivalsOf(MemberDeclaration member, List<MemberDeclaration> all) {
    return all.size() == 1
        ? List.of()
        : all.stream().filter(other -> !other.equals(member)).toList();
  }

  final CandidateSearch search() {
    if (search == null) {
      search = new CandidateSearch(solver().java, operands, type());
    }
    return search;
  }

  final void fail(Rejection why) {
    if (failure == null) {
      failure = why;
      evidence().conflict();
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
        call.passing.advance();
        Transfer misfit = call.passing.misfit();
        if (misfit != null) {
          fail(call.misfit(misfit));
        }
      }
    } catch (Rejection unusable) {
      fail(unusable);
    }
  }

  /**
   * For a choice whose candidates depend on a type: {@link #offer}s them if that is known by now.
   */
  void findCandidates() {}

  private void narrow() {
    if (list != null && candidates.stream().noneMatch(ListChoice::takesMixedList)) {
      list.decide(false);
    } else if (list != null) {
      list.decideIfAlike();
    }
    if (candidates.size() == 1) {
      commit(candidates.get(0));
      return;
    }
    Overloads.Resolution resolution = search().among(candidates);
    possible = resolution.possible();
    MemberDeclaration usual = byDefault == null ? null : byDefault.declaration();
    if (possible.isEmpty()) {
      noneApplies(usual);
    } else if (keepsItsVarargs(usual)) {
      commit(requireNonNull(usual));
    } else if (resolution.isCertain() && resolution.best().size() == 1) {
      commit(resolution.best().get(0));
    } else if (resolution.isCertain() || awaited().isEmpty()) {
      commitBest(resolution);
    } else {
      tellCommonResult();
    }
  }

  /**
   * With a default, or only one member of that arity, inference can point at the argument that is
   * wrong.
   */
  private void noneApplies(@Nullable MemberDeclaration usual) {
    List<MemberDeclaration> ofThisArity =
        candidates.stream().filter(each -> each.arity() == operands.size()).toList();
    if (ofThisArity.size() == 1 || usual != null) {
      commit(ofThisArity.size() == 1 ? ofThisArity.get(0) : requireNonNull(usual));
    } else {
      Freezer freezer = new Freezer();
      fail(
          ChoiceErrors.noOverloadApplies(
              head,
              candidates.get(0).spelling(),
              search().arguments(Math.max(1, operands.size())).stream()
                  .map(freezer::freeze)
                  .toList(),
              operands.stream().map(Expr::span).toList(),
              signatures(ofThisArity.isEmpty() ? candidates : ofThisArity)));
    }
  }

  private void commitBest(Overloads.Resolution resolution) {
    if (resolution.best().size() == 1) {
      commit(resolution.best().get(0));
    } else {
      fail(
          ChoiceErrors.ambiguous(
              head, candidates.get(0).spelling(), signatures(resolution.best())));
    }
  }

  /** Release 0.1 gave a list to varargs where Java would take it as one argument. That stays so. */
  private boolean keepsItsVarargs(@Nullable MemberDeclaration usual) {
    return usual != null
        && usual.has(MemberDeclaration.Trait.VARARGS)
        && possible.contains(usual)
        && search().views(usual.arity()).get(usual.arity() - 1).is("java.util.List");
  }

  private void tellCommonResult() {
    MemberDeclaration first = possible.get(0);
    Node wanted = search().resultOf(first);
    if (wanted != null
        && KnownClasses.boxed(solver().java, first.result()) instanceof JavaType.Named result
        && result.declaration().parameters().isEmpty()
        && !result.declaration().isMarkedFunctional()
        && !SealedTypes.isForm(result.declaration())
        && possible.stream()
            .allMatch(
                each -> each.arity() == first.arity() && each.result().equals(first.result()))) {
      evidence().unify(wanted, evidence().graph.scalar(KnownClasses.headOf(result.declaration())));
    }
  }

  private void commit(MemberDeclaration member) {
    if (list != null) {
      list.decide(ListChoice.takesMixedList(member) && member.arity() == operands.size());
    }
    dropsUnit = search().dropsUnit(member);
    List<JavaCall.Argument> arguments = new ArrayList<>();
    Node rest = type();
    for (int i = 0; i < member.arity(); i++, rest = rest.part(1)) {
      if (!evidence().exposeArrow(rest)) {
        // The context wants no function. The member's own type lets inference say so.
        evidence().conflict();
        rest = evidence().shape(Head.ARROW, 2);
      }
      arguments.add(new JavaCall.Argument(rest.part(0), search().ownClass(i)));
    }
    possible = List.of(member);
    call =
        new JavaCall(
            evidence(), solver().java, member, arguments, dropsUnit ? rest.part(1) : rest, head);
  }

  private int widestArity() {
    return possible.stream().mapToInt(MemberDeclaration::arity).max().orElse(0);
  }

  @Override
  List<Node> awaited() {
    if (failure != null) {
      return List.of();
    } else if (call != null) {
      return call.passing.waiting().stream()
          .map(call.passing::unknownOf)
          .filter(Objects::nonNull)
          .toList();
    }
    List<Node> arguments = search().arguments(widestArity());
    List<Node> awaited =
        new ArrayList<>(arguments.stream().filter(Node::isVariable).map(Node::find).toList());
    if (awaited.isEmpty()) {
      awaited.addAll(evidence().variablesIn(arguments));
    }
    if (arguments.size() < widestArity()
        || possible.stream().anyMatch(each -> each.arity() != widestArity())) {
      awaited.addAll(ifVariable(type().after(arguments.size())));
    }
    return awaited;
  }

  @Override
  List<Node> promised() {
    if (call != null) {
      return call.passing.due().stream().map(receipt -> receipt.taker).toList();
    }
    List<Node> promised = new ArrayList<>(List.of(type().after(operands.size())));
    for (Node argument : search().arguments(operands.size())) {
      if (argument.is(Head.ARROW)) {
        promised.add(argument.part(0));
      }
    }
    return promised;
  }

  @Override
  final List<Node> wishes() {
    return failure == null && call != null && call.isSettled() ? call.wishes() : List.of();
  }

  @Override
  boolean admits(Node variable, Node shape) {
    JavaType view = JavaViews.ofArgument(solver().java, Evidence.snapshot(shape));
    if (call == null) {
      return possible.stream().anyMatch(each -> takes(each, variable, view));
    }
    Passing passing = call.passing;
    return passing.waiting().stream()
        .filter(
            transfer ->
                variable.find().equals(passing.unknownOf(transfer)) && !transfer.wanted.isVoid())
        .allMatch(transfer -> Applicability.mayPass(solver().java, view, transfer.wanted));
  }

  private boolean takes(MemberDeclaration member, Node variable, JavaType view) {
    List<Node> arguments = search().arguments(member.arity());
    return IntStream.range(0, arguments.size())
        .filter(i -> arguments.get(i).find().equals(variable.find()))
        .allMatch(i -> Applicability.mayPass(solver().java, view, member.operands().get(i)));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    try {
      if (failure == null && call != null && kind == Guess.PARAMETER) {
        Node shape = call.passing.guess(solver()::tryGuess);
        return shape == null ? null : Evidence.snapshot(shape);
      } else if (failure == null
          && call == null
          && hasCandidates()
          && kind == Guess.OVERLOAD
          && awaited().stream().allMatch(solver()::isReady)) {
        return guessOverload();
      }
      return null;
    } catch (Rejection unusable) {
      fail(unusable);
      return Type.variable();
    }
  }

  private @Nullable Type guessOverload() {
    if (search().among(candidates).best().isEmpty()) {
      noneApplies(byDefault == null ? null : byDefault.declaration());
      return Type.variable();
    }
    MemberDeclaration member = likeliest();
    if (member == null) {
      return null;
    }
    commit(member);
    JavaCall chosen = requireNonNull(call);
    do {
      chosen.passing.advance();
    } while (chosen.passing.guess(solver()::tryGuess) != null);
    return Evidence.snapshot(member.arity() == 0 ? type() : type().part(0));
  }

  /**
   * The result may decide where the arguments do not. Otherwise it is the default, if there is one.
   */
  private @Nullable MemberDeclaration likeliest() {
    for (Node argument : search().arguments(widestArity())) {
      if (argument.isVariable() && solver().instances.agreement(argument, true).differs()) {
        search().takeAsGeneric(argument);
      }
    }
    Overloads.Resolution resolution = search().among(candidates);
    boolean areKnown =
        search().views(widestArity()).stream().noneMatch(view -> view == JavaType.Unknown.TYPE);
    if (areKnown && resolution.best().size() == 1) {
      return resolution.best().get(0);
    }
    List<MemberDeclaration> left = DefaultOverload.prefer(possible, search()::fitsResult);
    left = DefaultOverload.prefer(left, this::isAdmittedByOthers);
    left = DefaultOverload.prefer(left, this::suitsLiteralsBesideIt);
    if (byDefault != null && left.contains(byDefault.declaration())) {
      return byDefault.declaration();
    }
    List<DefaultOverload.KnownArgument> known = new ArrayList<>();
    for (Node argument : search().arguments(widestArity())) {
      Type type = argument.isVariable() ? null : Evidence.snapshot(argument);
      known.add(new DefaultOverload.KnownArgument(type, argument.head().javaClass(), false));
    }
    return left.size() == 1
        ? left.get(0)
        : DefaultOverload.among(solver().java, left, known, head)
            .map(JavaMember::declaration)
            .orElse(null);
  }

  /** In {@code Math.abs x + 1L}, the literal is all that tells which result is meant. */
  private boolean suitsLiteralsBesideIt(MemberDeclaration member) {
    Node result = search().resultOf(member);
    return result == null
        || solver().waitingFor(result).stream()
            .allMatch(
                other ->
                    !(other instanceof NumberChoice number)
                        || number.writtenType().equals(Head.INT)
                        || KnownClasses.unboxed(member.result())
                            .equals(new JavaType.Primitive(number.writtenType())));
  }

  /**
   * Whether the others who wait for its unknown arguments could live with its scalars and strings.
   */
  private boolean isAdmittedByOthers(MemberDeclaration member) {
    List<Node> arguments = search().arguments(member.arity());
    for (int i = 0; i < arguments.size(); i++) {
      JavaType parameter = KnownClasses.boxed(solver().java, member.operands().get(i));
      if (arguments.get(i).isVariable()
          && parameter instanceof JavaType.Named named
          && !named.is("java.lang.Object")) {
        Head head =
            named.is("java.lang.CharSequence")
                ? Head.STRING
                : KnownClasses.headOf(named.declaration());
        if (!solver()
            .isAdmitted(
                arguments.get(i),
                evidence().shape(head, named.declaration().parameters().size()))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The member with its conversions, or null if it is open or has failed. Ask only after solving.
   */
  final @Nullable JavaMember settled() {
    if (settled == null && failure == null && call != null && call.isSettled()) {
      try {
        requireJavasChoice(call.member);
        settled = call.finish(rivalsOf(call.member, candidates));
      } catch (Rejection unusable) {
        failure = unusable;
      }
    }
    return settled;
  }

  /**
   * A guess may have been overtaken by what was learned later. Another member is never called in
   * silence.
   */
  private void requireJavasChoice(MemberDeclaration member) {
    List<MemberDeclaration> alike =
        candidates.stream()
            .filter(
                each ->
                    each.arity() == member.arity() && each.hasReceiver() == member.hasReceiver())
            .toList();
    if (alike.size() > 1
        && !(byDefault != null
            && member.equals(byDefault.declaration())
            && keepsItsVarargs(member))) {
      Overloads.Resolution resolution = search().among(alike);
      if (resolution.isCertain()
          && !resolution.best().isEmpty()
          && !resolution.best().equals(List.of(member))) {
        throw ChoiceErrors.ambiguous(
            head,
            member.spelling(),
            signatures(
                Stream.concat(Stream.of(member), resolution.best().stream()).distinct().toList()));
      }
    }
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

  /** Whether it means just what it would by default. */
  final boolean isAsByDefault() {
    JavaMember member = settled();
    return member != null
        && byDefault != null
        && Objects.equals(member.declaration(), byDefault.declaration());
  }

  @Override
  Expr finish(Expr open) {
    JavaMember member = settled();
    Transfer misfit = call == null ? null : call.passing.misfit();
    Constant constant =
        member != null
            ? new Constant.Foreign(member)
            : misfit != null && misfit.operand >= 0 ? blaming(misfit.operand) : null;
    if (constant == null) {
      return open;
    }
    List<Expr> arguments = new ArrayList<>(operandsOf(open));
    if (dropsUnit) {
      arguments.remove(constant.arity());
    }
    return withRoles(
        Constructs.apply(open.span(), new Expr.Const(head, constant), arguments),
        requireNonNull(call).member);
  }

  private @Nullable Constant blaming(int operand) {
    JavaCall failed = requireNonNull(call);
    try {
      return new Constant.Tentative(
          failed.member.spelling(), failed.typeThatBlames(operand), failed.member.arity(), false);
    } catch (Rejection unusable) {
      return null;
    }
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
    return candidates.size() > 1 ? member.signature() : null;
  }

  @Override
  final @Nullable Rejection failure() {
    settled();
    return failure;
  }

  private static List<String> signatures(List<MemberDeclaration> members) {
    return members.stream().map(MemberDeclaration::signature).toList();
  }

  @Override
  List<String> candidates() {
    return call == null ? signatures(possible) : List.of();
  }

  @Override
  List<List<Suggestion>> suggestions() {
    List<List<Suggestion>> suggestions = new ArrayList<>();
    for (MemberDeclaration member : possible) {
      for (Head bounded :
          member.inferredVariables().stream().allMatch(each -> each.bounds().isEmpty())
              ? List.of(Head.INT)
              : List.of(Head.INT, Head.STRING)) {
        suggestionFor(member, bounded).ifPresent(suggestions::add);
      }
    }
    return suggestions;
  }

  /**
   * Tries the member in a graph of its own, with {@code bounded} for each variable that only a
   * bound tells of.
   */
  private Optional<List<Suggestion>> suggestionFor(MemberDeclaration member, Head bounded) {
    Evidence trial = new Evidence(new Budget(Limits.HINT_BUDGET), true);
    Node rest = Importer.fresh(trial.graph, new Freezer().freeze(type()));
    Node whole = rest;
    List<JavaCall.Argument> arguments = new ArrayList<>();
    for (; arguments.size() < member.arity() && trial.exposeArrow(rest); rest = rest.part(1)) {
      arguments.add(new JavaCall.Argument(rest.part(0), null));
    }
    if (arguments.size() < member.arity()) {
      return Optional.empty();
    }
    try {
      JavaCall tried =
          new JavaCall(
              trial,
              solver().java,
              member,
              arguments,
              search().dropsUnit(member) ? rest.part(1) : rest,
              head);
      tried.assumeUsualTypes();
      for (Transfer transfer : tried.passing.waiting()) {
        Optional.ofNullable(tried.passing.unknownOf(transfer))
            .ifPresent(unknown -> trial.unify(unknown, trial.graph.scalar(bounded)));
      }
      tried.assumeUsualTypes();
    } catch (Rejection unusable) {
      return Optional.empty();
    }
    List<Suggestion> parts = new ArrayList<>();
    for (int i = 0; i < operands.size() && member.arity() <= operands.size(); i++) {
      Type own = new Freezer().freeze(whole.after(i).part(0));
      if (!own.toString().equals(new Freezer().freeze(type().after(i).part(0)).toString())) {
        parts.add(new Suggestion(operands.get(i), own));
      }
    }
    return Optional.of(
        parts.isEmpty()
            ? List.of(new Suggestion(source, new Freezer().freeze(whole.after(operands.size()))))
            : parts);
  }
}
