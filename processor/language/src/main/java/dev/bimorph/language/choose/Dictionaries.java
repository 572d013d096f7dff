package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a type variable open where one type will not do: the function that has it takes a {@link
 * Dictionary}, and each use of that function passes one.
 *
 * <p>Before: {@code let twice x = x + x in (twice 1, twice 0.5)}. After: {@code let twice d x =
 * d.plus(x, x) in (twice INT 1, twice DOUBLE 0.5)}.
 */
final class Dictionaries {
  /** One use of a function: its type, and the instance of that here. */
  record Occurrence(Binder function, Span span, Node general, Node instance) {
    /** What a variable of the function's type is here; null if the type lacks it. */
    @Nullable Node imageOf(Node variable) {
      return imageOf(variable.find(), general, instance, new HashSet<>());
    }

    private static @Nullable Node imageOf(
        Node variable, Node general, Node instance, Set<Node> seen) {
      Node found = general.find().equals(variable) ? instance.find() : null;
      boolean isAlike =
          seen.add(general.find())
              && instance.is(general.head())
              && instance.arity() == general.arity();
      for (int i = 0; found == null && isAlike && i < general.arity(); i++) {
        found = imageOf(variable, general.part(i), instance.part(i), seen);
      }
      return found;
    }
  }

  /**
   * A type variable that stays open, with the kind of dictionary that all its operators together
   * need.
   */
  private static final class Open {
    final Node variable;
    Dictionary kind = Dictionary.ORDER;
    Head byDefault = Head.INT;

    Open(Node variable) {
      this.variable = variable;
    }

    Demand on(Node image) {
      return new Demand(image, kind, byDefault);
    }
  }

  /** The dictionary that one use passes. It has no place in the term until the end. */
  private static final class Argument extends DemandingChoice {
    private final Open open;

    Argument(Occurrence use, Open open) {
      super(new Expr.Var(use.span, use.function), use.span, anything(use.function.name(), 0, true));
      this.open = open;
    }

    @Override
    List<Demand> demands() {
      return List.of(open.on(type()));
    }

    @Override
    Expr finish(Expr term) {
      return term;
    }
  }

  private final PartialTypes types;
  private final Instances instances;
  private final JavaClasses java;
  private final Map<Binder, List<Occurrence>> occurrences = new LinkedHashMap<>();

  /** The types of the group's members, if it is their general versions that are wanted. */
  private final Map<Binder, Node> members;

  private final List<Open> opened = new ArrayList<>();
  private final Map<Binder, List<Open>> parameters = new HashMap<>();
  private final Map<Open, Binder> inScope = new HashMap<>();

  /** For each variable, the local functions that are polymorphic in it. */
  private final Map<Node, List<Binder>> owners = new HashMap<>();

  /** The variables in the parameters of {@link #members}. */
  private Set<Node> ofMembers = Set.of();

  Dictionaries(
      PartialTypes types,
      Instances instances,
      JavaClasses java,
      List<Occurrence> uses,
      Map<Binder, Node> members) {
    this.types = types;
    this.instances = instances;
    this.java = java;
    this.members = members;
    uses.forEach(
        use -> occurrences.computeIfAbsent(use.function, key -> new ArrayList<>()).add(use));
  }

  /**
   * Finds out which variables could stay open, as the types stand now. Returns whether it has
   * unified some, so that the choices should go on first.
   */
  boolean survey() {
    ofMembers = new HashSet<>();
    members.values().forEach(type -> ofMembers.addAll(inParameters(type)));
    if (!ofMembers.isEmpty() && instances.joinImagesOf(ofMembers)) {
      return true;
    }
    owners.clear();
    occurrences.forEach(
        (function, uses) -> {
          for (Node variable :
              types.variablesIn(uses.stream().map(Occurrence::general).distinct().toList())) {
            if (!imagesOf(variable, function).isEmpty()) {
              owners.computeIfAbsent(variable, key -> new ArrayList<>()).add(function);
            }
          }
        });
    return false;
  }

  /** A type that only the result has is never left open: a caller can widen the result. */
  private List<Node> inParameters(Node function) {
    List<Node> all = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node rest = function; rest.is(Head.ARROW) && seen.add(rest.find()); rest = rest.part(1)) {
      all.add(rest.part(0));
    }
    return types.variablesIn(all);
  }

  private List<Occurrence> usesOf(Binder function) {
    return occurrences.getOrDefault(function, List.of());
  }

  private List<Node> imagesOf(Node variable, Binder function) {
    return usesOf(function).stream()
        .map(use -> use.imageOf(variable))
        .filter(image -> image != null && !image.equals(variable))
        .distinct()
        .toList();
  }

  boolean isOpen(Node variable) {
    return find(variable) != null;
  }

  private @Nullable Open find(Node variable) {
    for (Open open : opened) {
      if (open.variable.find().equals(variable.find())) {
        return open;
      }
    }
    return null;
  }

  /** Whether the callers of some function should have their say before the variable is guessed. */
  boolean isUpToCallers(Node variable) {
    return isUpToOtherDefinitions(variable)
        || owners.getOrDefault(variable.find(), List.of()).stream()
            .anyMatch(
                function ->
                    inParameters(usesOf(function).get(0).general).contains(variable.find()));
  }

  private boolean isUpToOtherDefinitions(Node variable) {
    return !ofMembers.isEmpty() && instances.reaches(variable, ofMembers);
  }

  /**
   * Leaves a variable open if one type will not do for it, and returns a new choice for the
   * dictionary that each use must pass. Returns null if it has changed nothing.
   */
  @Nullable List<Choice> open(Node variable, WorkList workList) {
    List<Binder> functions = new ArrayList<>(owners.getOrDefault(variable, List.of()));
    List<Node> images =
        functions.stream()
            .flatMap(function -> imagesOf(variable, function).stream())
            .distinct()
            .toList();
    if (ofMembers.contains(variable)) {
      members.forEach(
          (member, type) -> {
            if (!functions.contains(member)
                && types.variablesIn(List.of(type)).contains(variable)) {
              functions.add(member);
            }
          });
    } else if (isUpToOtherDefinitions(variable)
        && (functions.isEmpty() || (images.size() == 1 && images.get(0).isVariable()))) {
      // A value, or a helper that is used at one type, can use the dictionary that is around it.
      instances.imagesOf(variable).forEach(image -> types.tryUnify(variable, image));
      return instances.imagesOf(variable).isEmpty() && !variable.equals(variable.find())
          ? List.of()
          : null;
    } else if (functions.isEmpty()
        || !(isUpToOtherDefinitions(variable)
            || instances.agreement(variable, true).differs()
            || types.variablesIn(images).contains(variable))) {
      return null;
    }
    Open open = new Open(variable);
    opened.add(open);
    strengthenFor(workList.waitingFor(variable));
    List<Choice> arguments = new ArrayList<>();
    for (Binder function : functions) {
      parameters.computeIfAbsent(function, key -> new ArrayList<>()).add(open);
      for (Occurrence use : usesOf(function)) {
        Argument argument = new Argument(use, open);
        argument.start(workList, Objects.requireNonNullElse(use.imageOf(variable), variable));
        arguments.add(argument);
      }
    }
    return arguments;
  }

  /** Makes each dictionary good for all that these choices ask of its variable. */
  void strengthenFor(List<Choice> choices) {
    for (boolean changed = !opened.isEmpty(); changed; ) {
      changed = false;
      for (Choice choice : choices) {
        for (Demand demand :
            choice instanceof DemandingChoice asking ? asking.demands() : List.<Demand>of()) {
          Open open = demand.type().isVariable() ? find(demand.type()) : null;
          if (open != null) {
            Demand before = open.on(open.variable);
            open.kind = open.kind.and(demand.kind());
            open.byDefault = requireNonNull(Widening.common(open.byDefault, demand.byDefault()));
            changed |= !before.equals(open.on(open.variable));
          }
        }
      }
    }
  }

  private List<Open> parametersOf(Binder function) {
    return parameters.getOrDefault(function, List.of()).stream()
        .filter(open -> open.variable.isVariable())
        .toList();
  }

  /** The type of a member's general version. */
  Type typeOf(Binder member) {
    Freezer freezer = new Freezer();
    return Type.arrows(
        parametersOf(member).stream()
            .map(open -> open.kind.typeAt(freezer.freeze(open.variable)))
            .toList(),
        freezer.freeze(requireNonNull(members.get(member))));
  }

  /** A function's definition, which {@code finished} gives once its dictionaries are in scope. */
  Expr define(Binder function, Supplier<Expr> finished) {
    Map<Open, Binder> outer = Map.copyOf(inScope);
    List<Binder> names = new ArrayList<>();
    for (Open open : parametersOf(function)) {
      names.add(Binder.local(open.kind.name().toLowerCase(Locale.ROOT)));
      inScope.put(open, names.get(names.size() - 1));
    }
    Expr body = finished.get();
    Expr definition = names.isEmpty() ? body : taking(names, body);
    inScope.clear();
    inScope.putAll(outer);
    return definition;
  }

  /**
   * A {@code rec} passes the dictionaries on to itself, as in {@code rec f = fun d x -> ... f d y}.
   * So it takes all its arguments at once, and makes no closure.
   */
  private static Expr taking(List<Binder> dictionaries, Expr function) {
    if (!(function instanceof Expr.Rec rec && rec.definition() instanceof Expr.Lam)) {
      return Exprs.lambdas(dictionaries, function);
    }
    Expr passing =
        Exprs.replaceUses(
            rec.definition(),
            use ->
                use.binder().equals(rec.binder())
                    ? new Expr.App(
                        use.span(),
                        use,
                        dictionaries.stream()
                            .<Expr>map(name -> new Expr.Var(use.span(), name))
                            .toList())
                    : use);
    return new Expr.Rec(rec.span(), rec.binder(), Exprs.lambdas(dictionaries, passing));
  }

  /** A use of a function, with the dictionaries that it must pass. */
  Expr use(Binder function, Expr use) {
    List<Expr> arguments = new ArrayList<>();
    for (Open open : parametersOf(function)) {
      Node image =
          usesOf(function).stream()
              .filter(each -> each.span.equals(use.span()))
              .map(each -> each.imageOf(open.variable))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(open.variable);
      arguments.add(dictionaryFor(open.on(image), use.span()));
    }
    return arguments.isEmpty() ? use : new Expr.App(use.span(), use, arguments);
  }

  /**
   * The dictionary for a demand. If it cannot be met that is the default's, which inference
   * refuses.
   */
  Expr dictionaryFor(Demand demand, Span span) {
    Dictionary kind = demand.kind();
    Open open = demand.type().isVariable() ? find(demand.type()) : null;
    Binder name = inScope.get(open);
    if (open != null && name != null) {
      Expr dictionary = new Expr.Var(span, name);
      return open.kind == kind
          ? dictionary
          : Constructs.of(span, span, open.kind.as(kind), List.of(dictionary));
    } else if (demand.type().isVariable() || !demand.allows(demand.type(), java)) {
      return new Expr.Const(span, kind.at(Type.of(demand.byDefault())));
    }
    Freezer freezer = new Freezer();
    Type whole = freezer.freeze(demand.type());
    Expr dictionary = new Expr.Const(span, kind.at(whole));
    for (Node part : demand.unknowns()) {
      dictionary =
          Constructs.of(
              span,
              span,
              Dictionary.given(freezer.freeze(part), whole),
              List.of(dictionaryFor(new Demand(part, kind, Head.INT), span), dictionary));
    }
    return dictionary;
  }
}
