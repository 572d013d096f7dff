package dev.bimorph.language.explain;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a checked core into words, as a derivation in its system's paper. */
public final class Derivations {
  /** Those nearest to the conclusion are kept. */
  private static final int MOST_JUDGEMENTS = 500;

  private static final int MOST_PARTS_OF_A_TERM = 60;
  private static final int LONGEST_TERM = 600;
  private static final int MOST_NAMES_IN_A_CONTEXT = 12;

  private final DerivationRules.Setting setting;
  private final TypePrinter printer;

  /** The premises of each step that is shown with them. */
  private final IdentityHashMap<LazyJudgement, List<LazyJudgement>> unfolded =
      new IdentityHashMap<>();

  private Derivations(DerivationRules.Setting setting) {
    this.setting = setting;
    this.printer = setting.printer();
  }

  public static Judgement of(Verdict.Accepted accepted) {
    TypedGroup group = accepted.group().core();
    Binding own = group.bindingOf(accepted.definition().binder());
    Core term = own.definition();
    if (group.bindings().size() > 1) {
      term =
          new Core.LetRec(
              term.span(),
              new Group(Abstraction.NONE, group.bindings()),
              new Core.Variable(term.span().point(), own.binder(), term.type()));
    }
    term = CallsInContexts.of(GeneralUses.asWritten(term), accepted.export().system());
    Set<Binder> others = new HashSet<>(accepted.group().premises().definitions().keySet());
    Cores.forEach(
        term,
        part ->
            Cores.usesAt(part).stream()
                .map(Core.Variable::binder)
                .filter(name -> name.is(Binder.Provenance.DEFINITION))
                .forEach(others::add));
    group.bindings().forEach(binding -> others.remove(binding.binder()));
    Typing published = accepted.export().typing();
    Typing derived = typingOf(term, published.free());
    boolean isPublishedAsDerived =
        derived != null && published.toString().equals(derived.toString());
    DerivationRules.Setting setting =
        new DerivationRules.Setting(
            accepted.export().system(),
            new BinderNames(term),
            TypePrinter.after(derived != null && isPublishedAsDerived ? derived : published),
            others);
    Derivations derivations = new Derivations(setting);
    Judgement judgement = derivations.conclude(term);
    return isPublishedAsDerived ? judgement : derivations.specialised(judgement, published);
  }

  /** The core of an open term is a function of its free variables. These are its lambdas. */
  private static List<Core.Lambda> closing(Core whole) {
    List<Core.Lambda> lambdas = new ArrayList<>();
    for (Core term = whole;
        untyped(term) instanceof Core.Lambda lambda
            && lambda.parameter().is(Binder.Provenance.FREE);
        term = lambda.body()) {
      lambdas.add(lambda);
    }
    return lambdas;
  }

  private static Core opened(Core whole) {
    List<Core.Lambda> lambdas = closing(whole);
    return lambdas.isEmpty() ? whole : lambdas.get(lambdas.size() - 1).body();
  }

  /** Null for a member of an open cycle, whose core is the whole cycle. */
  private static @Nullable Typing typingOf(Core whole, List<String> free) {
    List<Type> assumptions = closing(whole).stream().map(Core.Lambda::parameterType).toList();
    return assumptions.size() == free.size()
        ? new Typing(free, Type.arrows(assumptions, opened(whole).type()))
        : null;
  }

  private Judgement conclude(Core whole) {
    DerivationRules rules = new DerivationRules(setting, null);
    for (Core.Lambda lambda : closing(whole)) {
      rules = rules.under(lambda);
    }
    LazyJudgement root = rules.of(opened(whole));
    unfold(root);
    return judgement(root);
  }

  /** The last step to a declared type. */
  private Judgement specialised(Judgement derived, Typing published) {
    String context =
        IntStream.range(0, published.free().size())
            .mapToObj(
                i ->
                    "?"
                        + published.free().get(i)
                        + " : "
                        + printer.print(published.assumptions().get(i)))
            .collect(Collectors.joining(", "));
    return new Judgement(
        Paper.of(setting.system()).instance,
        context,
        derived.term(),
        printer.print(published.result()),
        "",
        List.of(derived),
        false);
  }

  private static Core untyped(Core term) {
    return term instanceof Core.Generalisation general
        ? untyped(general.term())
        : term instanceof Core.Instance instance ? untyped(instance.term()) : term;
  }

  private void unfold(LazyJudgement root) {
    Deque<LazyJudgement> pending = new ArrayDeque<>(List.of(root));
    int shown = 1;
    while (!pending.isEmpty()) {
      LazyJudgement step = pending.remove();
      List<LazyJudgement> premises = step.premises().get();
      if (shown + premises.size() <= MOST_JUDGEMENTS) {
        shown += premises.size();
        unfolded.put(step, premises);
        pending.addAll(premises);
      }
    }
  }

  private Judgement judgement(LazyJudgement step) {
    String term = new CoreAsTerm(setting.names(), MOST_PARTS_OF_A_TERM).print(step.term());
    return new Judgement(
        step.rule(),
        context(step),
        term.length() > LONGEST_TERM ? term.substring(0, LONGEST_TERM) + " ..." : term,
        printer.print(step.type()),
        step.condition().get(),
        unfolded.getOrDefault(step, List.of()).stream().map(this::judgement).toList(),
        !unfolded.containsKey(step));
  }

  private String context(LazyJudgement step) {
    List<String> entries = new ArrayList<>();
    setting
        .names()
        .usedBy(step.term())
        .forEach(
            (name, uses) -> {
              if (!setting.definitions().contains(name)
                  && entries.size() <= MOST_NAMES_IN_A_CONTEXT) {
                LazyJudgement.Scheme scheme = LazyJudgement.Scheme.find(step.schemes(), name);
                entries.add(
                    entries.size() == MOST_NAMES_IN_A_CONTEXT
                        ? "..."
                        : setting.names().of(name)
                            + " : "
                            + (scheme == null ? intersection(uses) : scheme(scheme)));
              }
            });
    return String.join(", ", entries);
  }

  private String intersection(List<Type> conjuncts) {
    Map<String, Type> different = new LinkedHashMap<>();
    conjuncts.forEach(conjunct -> different.putIfAbsent(printer.print(conjunct), conjunct));
    return printer.print(Type.intersection(List.copyOf(different.values())));
  }

  /** A scheme with needs is Damiani's pair, as in {@code forall a b. <f : a -> b; a -> b>}. */
  private String scheme(LazyJudgement.Scheme scheme) {
    Abstraction over = scheme.over();
    Type type = requireNonNull(scheme.type());
    if (over.needs().isEmpty()) {
      return printer.print(Type.forall(over.variables(), type));
    }
    Map<Binder, List<Type>> needs = new LinkedHashMap<>();
    over.needs()
        .forEach(
            need -> needs.computeIfAbsent(need.name(), name -> new ArrayList<>()).add(need.type()));
    String quantifier =
        over.variables().isEmpty()
            ? ""
            : over.variables().stream()
                .map(printer::print)
                .collect(Collectors.joining(" ", "forall ", ". "));
    return quantifier
        + needs.entrySet().stream()
            .map(need -> setting.names().of(need.getKey()) + " : " + intersection(need.getValue()))
            .collect(Collectors.joining(", ", "<", "; "))
        + printer.print(type)
        + ">";
  }
}
