package dev.bimorph.language.choose;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles the choices of a group, and types it. It tries the defaults. If those do not do, it has
 * the system infer the group with a stand-in for each choice, settles the choices by that core, and
 * infers once more. That last inference sees only constants and has the last word, so a bad choice
 * can refuse a term but never make it unsound.
 */
public final class Chooser {
  /**
   * A rank-2 system may give two uses one type just because the stand-ins allow it. Each round
   * undoes some of that.
   */
  private static final int MOST_ROUNDS = 4;

  private static final int MOST_SUGGESTIONS = 12;

  /** The group's own system. It throws a rejection for terms without a type. */
  @FunctionalInterface
  public interface Inference {
    TypedGroup infer(List<DefinitionToType> group, boolean isTentative, Budget budget);
  }

  /** The terms with only constants in them, and their core. */
  public record Settled(List<DefinitionToType> group, TypedGroup core) {}

  /**
   * The type that a definition would have if its operators took no defaults, and those defaults.
   */
  public record Undecided(Type type, List<Note.DefaultTaken> defaults) {}

  /** What a round is for. */
  private enum Aim {
    SETTLE,
    /** To settle a group in which the uses of some parameter do have different types. */
    CONJUNCTS_APART,
    NO_DEFAULTS
  }

  /** One tentative inference, and what the choices made of it. */
  private record Round(
      OpenTerms terms,
      List<DefinitionToType> open,
      TypedGroup core,
      CoreReader reader,
      Solver solver) {}

  private final Library library;
  private final SystemRules rules;
  private final Inference inference;
  private final boolean hasObjects;

  public Chooser(Library library, SystemRules rules, Inference inference) {
    this.library = library;
    this.rules = rules;
    this.inference = inference;
    this.hasObjects = rules.has(SystemRules.Extension.OBJECTS);
  }

  /** The defaults may use the whole budget, and so may the search that follows them. */
  public Settled settle(List<DefinitionToType> group, Budget budget) {
    return settle(group, budget, true);
  }

  private Settled settle(List<DefinitionToType> group, Budget budget, boolean suggests) {
    Defaults defaults = new Defaults(group.get(0).java(), hasObjects);
    List<DefinitionToType> plain =
        mapTerms(group, term -> hasOpenForms(term) ? defaults.in(term) : term);
    Settled byDefault = null;
    Rejection first = null;
    if (defaults.isComplete()) {
      try {
        // Written as one expression, TeaVM would assign an empty object before the inference
        // throws.
        TypedGroup core = inference.infer(plain, false, budget);
        byDefault = new Settled(plain, core);
        if (defaults.areConfirmedBy(byDefault.core())) {
          return byDefault;
        }
      } catch (Rejection rejection) {
        first = rejection;
      }
    }
    if (first != null && !couldBeCured(first.problem(), group, defaults)) {
      throw first;
    }
    try {
      return search(group, defaults, byDefault, budget.renewed(budget.steps()), suggests);
    } catch (Rejection later) {
      // The same complaint is clearer with the defaults' types than with the stand-ins' variables.
      throw first != null
              && (isSameComplaint(first.problem(), later.problem())
                  || suitsNoOperator(first.problem()))
          ? first
          : later;
    }
  }

  private static boolean isSameComplaint(Problem first, Problem later) {
    return later.getClass() == first.getClass()
        && later.span().equals(first.span())
        && !(later instanceof Problem.Mismatch mismatch
            && !mismatch.expected().has(Type.Feature.VARIABLE));
  }

  /** A stand-in lets a bool through an operator, and the error would come at a later place. */
  private static boolean suitsNoOperator(Problem problem) {
    return problem instanceof Problem.Mismatch p
        && (p.role().position() == Role.Position.LEFT_OPERAND
            || p.role().position() == Role.Position.RIGHT_OPERAND)
        && p.expected().is(Head.INT)
        && Stream.of(Head.BOOL, Head.UNIT, Head.LIST, Head.ARROW).anyMatch(p.found()::is);
  }

  private static List<DefinitionToType> mapTerms(
      List<DefinitionToType> group, UnaryOperator<Expr> rewrite) {
    List<DefinitionToType> rewritten = new ArrayList<>(group.size());
    for (DefinitionToType goal : group) {
      rewritten.add(goal.with(rewrite.apply(goal.term())));
    }
    return rewritten;
  }

  private static boolean hasOpenForms(Expr term) {
    return Exprs.anyConstant(
        term,
        form ->
            form instanceof Constant.Overloaded
                || form instanceof Constant.Select
                || form instanceof Constant.Copy
                || form instanceof Constant.Hole);
  }

  /** Operators only put one scalar for another, which mends no type that would contain itself. */
  private boolean couldBeCured(Problem problem, List<DefinitionToType> group, Defaults defaults) {
    OpenTerms terms = new OpenTerms(library, defaults, new IdentityHashMap<>());
    group.forEach(goal -> terms.open(goal.term()));
    Clash clash = problem.clash();
    boolean isStructural =
        clash != null
            && (clash.cause() == Clash.Cause.INFINITE || clash.cause() == Clash.Cause.GROWING);
    return !(problem instanceof Problem.OutOfBudget)
        && terms.choices().stream()
            .anyMatch(choice -> !isStructural || choice instanceof CallChoice);
  }

  private Settled search(
      List<DefinitionToType> group,
      Defaults defaults,
      @Nullable Settled byDefault,
      Budget budget,
      boolean suggests) {
    IdentityHashMap<Expr, Type> known = new IdentityHashMap<>();
    Round first = round(group, defaults, known, Aim.SETTLE, budget);
    if (byDefault != null
        && first.terms().choices().stream()
            .allMatch(
                choice ->
                    !(choice instanceof CallChoice call)
                        || choice instanceof ReceiverChoice
                        || call.isAsByDefault())) {
      return byDefault;
    }
    try {
      return conclude(group, first, budget, suggests);
    } catch (Rejection failure) {
      Round round = first;
      for (int i = 1;
          i < MOST_ROUNDS && round.solver().evidence.conflicts() > 0 && learnFrom(round, known);
          i++) {
        try {
          round = round(group, defaults, known, Aim.SETTLE, budget);
          return conclude(group, round, budget, false);
        } catch (Rejection again) {
          // The first round's error is the one without second thoughts in it.
        }
      }
      if (!first.reader().hasJoined()) {
        throw failure;
      }
      try {
        return conclude(
            group,
            round(group, defaults, new IdentityHashMap<>(), Aim.CONJUNCTS_APART, budget),
            budget,
            false);
      } catch (Rejection apart) {
        throw apart.problem() instanceof Problem.NeedsImperative ? apart : failure;
      }
    }
  }

  /**
   * Keeps the types of the members that were called with all their operands, and says if any is
   * new.
   */
  private static boolean learnFrom(Round round, IdentityHashMap<Expr, Type> known) {
    int before = known.size();
    for (Choice choice : round.terms().choices()) {
      JavaMember member = choice instanceof CallChoice call ? call.settled() : null;
      if (member != null && member.parameters().size() == ((CallChoice) choice).operands.size()) {
        known.putIfAbsent(choice.source, member.type());
      }
    }
    return known.size() > before;
  }

  private Round round(
      List<DefinitionToType> group,
      Defaults defaults,
      IdentityHashMap<Expr, Type> known,
      Aim aim,
      Budget budget) {
    OpenTerms terms = new OpenTerms(library, defaults, known);
    List<DefinitionToType> open = mapTerms(group, terms::open);
    TypedGroup core = tentative(open, budget);
    Evidence evidence =
        new Evidence(
            budget,
            rules.has(SystemRules.Extension.RECURSIVE_TYPES),
            rules.has(SystemRules.Extension.ANY_RANK));
    Instances instances = new Instances(evidence);
    CoreReader reader = new CoreReader(evidence, instances, aim != Aim.CONJUNCTS_APART);
    reader.read(core, group);
    Solver solver = new Solver(evidence, instances, group.get(0).java(), hasObjects);
    terms.choices().forEach(choice -> choice.start(solver, reader.instanceOf(choice.standIn())));
    solver.solve(terms.choices(), aim != Aim.NO_DEFAULTS);
    return new Round(terms, open, core, reader, solver);
  }

  /**
   * A declared type that fails is left to the last inference, which can show the real type beside
   * it.
   */
  private TypedGroup tentative(List<DefinitionToType> open, Budget budget) {
    try {
      return inference.infer(open, true, budget);
    } catch (Rejection rejection) {
      if (!(rejection.problem() instanceof Problem.DeclarationFails)) {
        throw rejection;
      }
      return inference.infer(
          open.stream().map(goal -> goal.declaring(null)).toList(), true, budget);
    }
  }

  private Settled conclude(
      List<DefinitionToType> group, Round round, Budget budget, boolean suggests) {
    List<DefinitionToType> chosen = mapTerms(round.open(), round.terms()::finish);
    List<Choice> choices = round.terms().choices();
    Rejection failure =
        choices.stream().map(Choice::failure).filter(Objects::nonNull).findFirst().orElse(null);
    Choice stuck = firstStuck(choices);
    Freezer freezer = new Freezer();
    List<Problem.Hole> holes =
        choices.stream()
            .filter(HoleChoice.class::isInstance)
            .map(hole -> new Problem.Hole(hole.head, freezer.freeze(hole.type()), List.of()))
            .toList();
    boolean isComplete = failure == null && stuck == null && holes.isEmpty();
    try {
      // A member that is missing or unusable explains whatever else goes wrong around it.
      if (failure != null && failure.problem().code() != Code.UNTYPABLE) {
        throw failure;
      }
      TypedGroup core =
          inference.infer(
              failure == null ? chosen : chosen.stream().map(goal -> goal.declaring(null)).toList(),
              !isComplete,
              budget);
      if (failure != null) {
        throw failure;
      } else if (isComplete) {
        return new Settled(chosen, core);
      }
    } catch (Rejection rejection) {
      Note.DefaultTaken blamed = round.solver().blamed();
      throw blamed == null ? rejection : rejection.noting(blamed);
    }
    if (stuck == null || !holes.isEmpty()) {
      throw new Rejection(new Problem.Holes(holes));
    }
    List<String> cure = suggests ? cureFor(stuck, group) : List.of();
    Rejection misspelt =
        cure.isEmpty() && stuck instanceof ReceiverChoice selection
            ? selection.misspelling()
            : null;
    throw misspelt != null
        ? misspelt
        : ChoiceErrors.open(
            stuck.head,
            stuck.standIn().spelling(),
            stuck instanceof ReceiverChoice && stuck.type().part(0).isVariable(),
            stuck.candidates(),
            cure);
  }

  /** One that only waits for another is not the cause. */
  private static @Nullable Choice firstStuck(List<Choice> choices) {
    List<Choice> stuck =
        choices.stream()
            .filter(choice -> choice instanceof CallChoice call && call.isOpen())
            .toList();
    return DefaultOverload.prefer(
            stuck, choice -> choice.awaited().stream().noneMatch(choice.solver()::isPromised))
        .stream()
        .findFirst()
        .orElse(null);
  }

  /**
   * The first ascriptions with which the group gets past this choice, as the user would write them.
   */
  private List<String> cureFor(Choice stuck, List<DefinitionToType> group) {
    for (List<Choice.Suggestion> suggestion :
        stuck.suggestions().stream()
            .sorted(Comparator.comparingInt(Chooser::oddness))
            .limit(MOST_SUGGESTIONS)
            .toList()) {
      try {
        settle(
            mapTerms(group, term -> ascribed(term, suggestion)),
            new Budget(10 * Limits.HINT_BUDGET),
            false);
      } catch (Rejection rejection) {
        if (rejection.problem().code() != Code.UNRESOLVED
            || rejection.problem().span().equals(stuck.head)
            || !ChoiceErrors.isOpen(rejection)) {
          continue;
        }
      } catch (Budget.Exhausted exhausted) {
        break;
      }
      JavaClasses java = group.get(0).java();
      return suggestion.stream()
          .map(
              each ->
                  ChoiceErrors.ascription(
                      TermPrinter.briefly(each.part()),
                      TypePrinter.naming(java::spelling).print(each.type())))
          .toList();
    }
    return List.of();
  }

  private static Expr ascribed(Expr term, List<Choice.Suggestion> suggestion) {
    IdentityHashMap<Expr, Expr> replacements = new IdentityHashMap<>();
    suggestion.forEach(
        each ->
            replacements.put(
                each.part(),
                Constructs.ascription(each.part().span(), each.part(), each.type(), true)));
    return Exprs.replace(term, replacements);
  }

  /** Strings and ints are what is most often meant, and then the other simple types. */
  private static int oddness(List<Choice.Suggestion> suggestion) {
    return suggestion.stream()
        .flatMap(each -> each.type().nodes().stream())
        .mapToInt(node -> node.is(Head.STRING) || node.is(Head.INT) ? 1 : 2)
        .sum();
  }

  /** For a member of a group that has a type. */
  public Undecided withoutDefaults(List<DefinitionToType> group, int member, Budget budget) {
    Defaults defaults = new Defaults(group.get(0).java(), hasObjects);
    group.forEach(goal -> defaults.in(goal.term()));
    Round round = round(group, defaults, new IdentityHashMap<>(), Aim.NO_DEFAULTS, budget);
    Node type = round.reader().typeOf(round.core(), member);
    Set<Node> shown = new HashSet<>(round.solver().evidence.variablesIn(List.of(type)));
    List<Note.DefaultTaken> taken = new ArrayList<>();
    for (Choice choice : round.terms().choices()) {
      boolean isShown =
          choice.awaited().stream()
              .anyMatch(variable -> round.solver().instances.reaches(variable, shown));
      Type usual = choice.defaultType();
      if (isShown && usual != null) {
        taken.add(
            new Note.DefaultTaken(
                choice.head,
                choice.standIn().spelling(),
                usual,
                group.get(member).binder().name()));
      }
    }
    return new Undecided(new Freezer().freeze(type), taken);
  }
}
