package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.passes.WalkMode;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.ManifestFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code let}, {@code rec} and {@code let rec}. A function becomes a routine, and any other
 * value a local variable. A recursive value that is no function goes into a cell, which fails if it
 * is read too early.
 *
 * <pre>
 * before: let rec f x = x + n and n = g 1 in f 2
 * after:  n = new cell; fill(n, g(1)); f(2)        with f(x) = x + read(n)
 * </pre>
 *
 * <p>The pass for conjuncts gives some definitions extra parameters, one for each conjunct that
 * they need. Those come first among a routine's parameters, and a <em>choice</em> is the arguments
 * for them.
 */
final class LocalDefinitions {
  private final Lowering lowering;

  /** For each name in scope whose definition has parameters for conjuncts, those parameters. */
  private final IdentityHashMap<NameMeaning, List<Binder>> parametersOf = new IdentityHashMap<>();

  LocalDefinitions(Lowering lowering) {
    this.lowering = lowering;
  }

  /** The routine for a function, which calls can name before it has a body. */
  Routine declare(String name, List<Binder> conjuncts, ManifestFunction function) {
    return declare(name, conjuncts, function.lambdas(), lowering.types.of(function.body().type()));
  }

  private Routine declare(
      String name,
      List<Binder> conjuncts,
      List<Core.Lambda> lambdas,
      @Nullable Representation result) {
    List<Local> parameters = new ArrayList<>();
    conjuncts.forEach(
        conjunct -> parameters.add(lowering.local(conjunct.name(), Representation.OBJECT)));
    for (Core.Lambda lambda : lambdas) {
      WalkMode walkedBy = lowering.notes.walked().get(lambda.parameter());
      Demand demand = lowering.usage.demandOf(lambda.parameter());
      Local parameter =
          lowering.local(
              lambda.parameter(),
              walkedBy != null
                  ? Representation.OBJECT
                  : demand.on(lowering.types.of(lambda.parameterType())));
      parameter.walkedBy = walkedBy;
      parameter.demand = demand;
      parameters.add(parameter);
    }
    return lowering.add(new Routine(name, parameters, result));
  }

  void define(Routine routine, List<Binder> conjuncts, ManifestFunction function) {
    List<FlatCode> given =
        routine.parameters().subList(0, conjuncts.size()).stream().map(FlatCode::read).toList();
    NameMeaning self = new NameMeaning.Direct(routine, given, null);
    List<Binder> names = new ArrayList<>(conjuncts);
    function.lambdas().forEach(lambda -> names.add(lambda.parameter()));
    define(routine, names, () -> underPrefix(function, 0, self));
  }

  private void define(Routine routine, List<Binder> parameters, Supplier<FlatCode> body) {
    List<NameMeaning> arguments = new ArrayList<>();
    routine
        .parameters()
        .forEach(parameter -> arguments.add(new NameMeaning.Value(FlatCode.read(parameter))));
    routine.define(lowering.with(parameters, arguments, body));
  }

  /**
   * Lowers the local functions that stand around a function's lambdas, from number {@code next} on,
   * and then its body.
   */
  private FlatCode underPrefix(ManifestFunction function, int next, NameMeaning self) {
    if (next == function.prefix().size()) {
      return lowering.whole(function.body());
    }
    Core outer = function.prefix().get(next);
    Supplier<FlatCode> inner = () -> underPrefix(function, next + 1, self);
    if (outer instanceof Core.Rec rec) {
      return bind(rec.binding().binder(), self, inner);
    }
    return outer instanceof Core.Let let
        ? let(let.binding(), inner)
        : group(((Core.LetRec) outer).group(), inner);
  }

  /**
   * Its result goes to a caller that wants it boxed, so a number or a list is held as its body
   * holds it.
   */
  Routine routineFor(Core.Lambda lambda) {
    ManifestFunction function = requireNonNull(ManifestFunction.of(lambda));
    Representation result = lowering.types.of(function.body().type());
    Routine routine =
        declare("fn", List.of(), function.lambdas(), result.isPlainClass() ? result : null);
    define(routine, List.of(), function);
    return routine;
  }

  private FlatCode bind(Binder name, NameMeaning meaning, Supplier<FlatCode> body) {
    return lowering.with(List.of(name), List.of(meaning), body);
  }

  /**
   * A use inside a group leaves out the group's shared parameters, and passes on those that it has.
   */
  List<FlatCode> choiceOf(Core.Variable use) {
    List<Binder> parameters =
        parametersOf.isEmpty() ? null : parametersOf.get(lowering.lookUp(use.binder()));
    if (parameters == null) {
      return List.of();
    }
    List<FlatCode> choice = new ArrayList<>();
    parameters
        .subList(0, parameters.size() - use.arguments().size())
        .forEach(shared -> choice.add(lowering.valueOf(shared)));
    choice.addAll(lowering.operands(use.arguments()));
    return choice;
  }

  FlatCode let(Binding binding, Supplier<FlatCode> body) {
    return binding.over().parameters().isEmpty()
        ? let(binding.binder(), binding.definition(), body)
        : withTable(
            new Group(Abstraction.NONE, List.of(binding)), () -> letWithParameters(binding, body));
  }

  FlatCode let(Binder name, Core definition, Supplier<FlatCode> body) {
    ManifestFunction function = ManifestFunction.of(definition);
    if (function != null) {
      Routine routine = declare(name.simpleName(), List.of(), function);
      routine.isScaffolding = lowering.notes.scaffolding().contains(name);
      return named(name, routine, () -> define(routine, List.of(), function), body);
    } else if (lowering.formOf(definition) instanceof Core.Primitive primitive) {
      return named(name, lowering.constants.routineFor(primitive), () -> {}, body);
    } else if (lowering.formOf(definition) instanceof Core.Variable use) {
      NameMeaning other = lowering.lookUp(use.binder());
      if (other instanceof NameMeaning.Direct direct && !direct.routine().parameters().isEmpty()) {
        return alias(name, direct, use, body);
      } else if (other instanceof NameMeaning.Linked linked && linked.atOnce() > 0) {
        return bind(name, other, body);
      }
    }
    Demand demand = lowering.usage.demandOf(name);
    if (lowering.usage.isUsed(name)) {
      return let(
          name,
          demand.on(lowering.types.of(definition.type())),
          lowering.operand(definition, demand),
          body);
    }
    FlatCode effect = lowering.discarded(definition);
    return effect.isAtom() ? body.get() : FlatCode.then(effect, body.get());
  }

  /**
   * Binds the name of a function. Java must get equal objects for it, so it may need one closure.
   */
  private FlatCode named(Binder name, Routine routine, Runnable define, Supplier<FlatCode> body) {
    Map<Local, Supplier<FlatCode>> cells = new LinkedHashMap<>();
    keepClosure(name, routine, cells);
    return withCells(
        cells,
        () -> {
          define.run();
          return bind(name, new NameMeaning.Direct(routine), () -> filled(List.of(), cells, body));
        });
  }

  /** The closure is kept in a cell, since the function may name itself. */
  private void keepClosure(Binder name, Routine routine, Map<Local, Supplier<FlatCode>> cells) {
    if (lowering.usage.needsOneClosure(name)) {
      Local cell = lowering.local(name.simpleName(), Representation.OBJECT);
      routine.asValue =
          () -> FlatCode.of(Op.Basic.READ_CELL, Representation.OBJECT, FlatCode.read(cell));
      cells.put(
          cell,
          () ->
              lowering.usage.resultMayBeNull(name)
                  ? lowering.results.lenientFunction(routine.newClosure())
                  : routine.newClosure());
    }
  }

  private FlatCode withCells(Map<Local, Supplier<FlatCode>> cells, Supplier<FlatCode> scope) {
    FlatCode code = scope.get();
    for (Local cell : cells.keySet()) {
      code =
          lowering.outliner.fit(
              FlatCode.bind(
                  cell, FlatCode.of(new Op.NewCell(cell.name()), Representation.OBJECT), code));
    }
    return code;
  }

  /**
   * Another name for a function is called directly too. Where it is not called, it is one closure.
   */
  private FlatCode alias(
      Binder name, NameMeaning.Direct function, Core.Variable use, Supplier<FlatCode> body) {
    List<FlatCode> choice = choiceOf(use);
    if (choice.isEmpty()) {
      return bind(name, function, body);
    } else if (function.alone() == null) {
      return bind(name, new NameMeaning.Direct(function.routine(), choice, null), body);
    }
    Local closure = lowering.local(name.simpleName(), Representation.OBJECT);
    NameMeaning named =
        new NameMeaning.Direct(
            function.routine(), choice, new NameMeaning.Value(FlatCode.read(closure)));
    return FlatCode.bind(closure, lowering.operand(use), bind(name, named, body));
  }

  FlatCode let(
      Binder name, Representation representation, FlatCode value, Supplier<FlatCode> body) {
    // A debugger should find each name that the user wrote, even for a literal or for another name.
    boolean isOwnName =
        name.place() != null
            && lowering.usage.isUsed(name)
            && !(value.op() instanceof Op.Read read
                && read.local().name().equals(name.simpleName()));
    if (value.isAtom() && !isOwnName) {
      return bind(
          name, new NameMeaning.Value(FlatCode.of(value.op(), value.representation())), body);
    }
    Representation known = value.representation();
    boolean saysMore = representation.isObject() || known.isPrimitive() || known.isList();
    Local local = lowering.local(name, saysMore ? known : representation);
    return FlatCode.bind(
        local, value, bind(name, new NameMeaning.Value(FlatCode.read(local)), body));
  }

  /**
   * The outermost definition with parameters makes the table for all the shared parts inside it.
   */
  private FlatCode withTable(Group group, Supplier<FlatCode> code) {
    if (group.members().stream().anyMatch(member -> lowering.memoised.of(member) != null)) {
      return code.get();
    }
    Binder table = Binder.local("table");
    lowering.memoised.analyse(group, table);
    return let(
        table, Representation.OBJECT, FlatCode.of(Op.Basic.NEW_TABLE, Representation.OBJECT), code);
  }

  /**
   * A function gets the same closure for the same conjuncts, since closures may become the
   * conjuncts of something else, and would otherwise count as different values.
   */
  private FlatCode letWithParameters(Binding binding, Supplier<FlatCode> body) {
    List<Binder> conjuncts = MemoisedSubterms.parametersOf(binding.over());
    ManifestFunction function = ManifestFunction.of(binding.definition());
    Routine value =
        declare(binding.binder().simpleName(), conjuncts, List.of(), Representation.OBJECT);
    NameMeaning name = new NameMeaning.Chosen(value, null);
    if (function == null) {
      defineValue(value, conjuncts, binding, () -> lowering.operand(binding.definition()));
    } else {
      Routine routine = declare(binding.binder().simpleName(), conjuncts, function);
      define(routine, conjuncts, function);
      defineValue(
          value,
          conjuncts,
          binding,
          () -> routine.applied(value.parameters().stream().map(FlatCode::read).toList()));
      name = new NameMeaning.Direct(routine, List.of(), name);
    }
    parametersOf.put(name, conjuncts);
    FlatCode rest = bind(binding.binder(), name, body);
    return function == null && !binding.evaluations().isEmpty()
        ? FlatCode.then(atEachChoice(binding, value), rest)
        : rest;
  }

  private void defineValue(
      Routine routine, List<Binder> conjuncts, Binding binding, Supplier<FlatCode> code) {
    define(
        routine,
        conjuncts,
        () ->
            lowering.memoise(
                requireNonNull(lowering.memoised.of(binding)),
                binding.binder().simpleName(),
                code.get()));
  }

  /**
   * Evaluates a definition at each choice of conjuncts that its uses need, so that its effects
   * happen where it stands.
   */
  private FlatCode atEachChoice(Binding binding, Routine value) {
    return lowering.outliner.list(
        binding.evaluations().stream()
            .map(choice -> value.applied(lowering.operands(choice)))
            .toList());
  }

  /** What does not need the name is computed first, which may leave a function. */
  FlatCode rec(Core.Rec rec, Supplier<FlatCode> body) {
    Binding f = rec.binding();
    if (!rec.result().arguments().isEmpty() && keepsItsChoice(f)) {
      Core.Variable result = new Core.Variable(rec.span(), f.binder(), rec.type());
      Core.Rec plain =
          new Core.Rec(
              rec.span(),
              new Group(
                  Abstraction.NONE,
                  List.of(new Binding(f.binder(), Abstraction.NONE, f.definition()))),
              result);
      List<NameMeaning> choice =
          rec.result().arguments().stream().map(value -> lowering.lookUp(value.binder())).toList();
      return lowering.with(conjunctsOf(rec.group(), f), choice, () -> rec(plain, body));
    } else if (rec.result().arguments().isEmpty()
        && lowering.formOf(f.definition()) instanceof Core.Let let
        && !Cores.mentions(let.binding().definition(), f.binder())) {
      Core.Rec rest =
          new Core.Rec(
              rec.span(),
              new Group(rec.group().shared(), List.of(f.with(let.body()))),
              rec.result());
      return let(let.binding(), () -> lowering.outliner.fit(rec(rest, body)));
    }
    return group(rec.group(), body);
  }

  /**
   * A {@code rec} whose calls all pass its conjuncts on unchanged runs at one choice, and needs no
   * parameters for it.
   */
  private static boolean keepsItsChoice(Binding f) {
    List<Binder> own = MemoisedSubterms.parametersOf(f.over());
    List<Core.Variable> calls = new ArrayList<>();
    Cores.forEach(f.definition(), part -> calls.addAll(Cores.usesAt(part)));
    return calls.stream()
        .filter(call -> call.binder().equals(f.binder()))
        .allMatch(
            call -> call.arguments().stream().map(Core.Variable::binder).toList().equals(own));
  }

  /** Functions exist at once. The other members are computed in order, each into a cell. */
  FlatCode group(Group written, Supplier<FlatCode> body) {
    Group group = LinkedMembers.asFunctions(written, lowering);
    boolean needsTable =
        group.members().stream()
            .anyMatch(
                member ->
                    !conjunctsOf(group, member).isEmpty()
                        && ManifestFunction.of(member.definition()) == null);
    return needsTable ? withTable(group, () -> members(group, body)) : members(group, body);
  }

  private static List<Binder> conjunctsOf(Group group, Binding member) {
    return MemoisedSubterms.parametersOf(group.shared().around(member.over()));
  }

  /** Declares all functions first, so that any member can name any other. */
  private FlatCode members(Group group, Supplier<FlatCode> body) {
    Map<Binder, NameMeaning> names = new LinkedHashMap<>();
    List<Runnable> routines = new ArrayList<>();
    Map<Local, Supplier<FlatCode>> cells = new LinkedHashMap<>();
    for (Binding member : group.members()) {
      ManifestFunction function = ManifestFunction.of(member.definition());
      if (function != null) {
        Routine routine =
            declare(member.binder().simpleName(), conjunctsOf(group, member), function);
        routine.isScaffolding = lowering.notes.scaffolding().contains(member.binder());
        routines.add(() -> define(routine, conjunctsOf(group, member), function));
        if (conjunctsOf(group, member).isEmpty()) {
          keepClosure(member.binder(), routine, cells);
        }
        names.put(
            member.binder(),
            withParameters(new NameMeaning.Direct(routine), conjunctsOf(group, member)));
      }
    }
    Map<Binder, NameMeaning> functions = Map.copyOf(names);
    for (Binding member : group.members()) {
      List<Binder> conjuncts = conjunctsOf(group, member);
      if (functions.containsKey(member.binder())) {
        continue;
      }
      NameMeaning same =
          Erasure.of(member.definition()) instanceof Core.Variable other
              ? functions.get(other.binder())
              : null;
      if (same != null && member.over().parameters().isEmpty()) {
        names.put(member.binder(), same);
        continue;
      }
      Local cell = lowering.local(member.binder().simpleName(), Representation.OBJECT);
      FlatCode read =
          FlatCode.of(
              conjuncts.isEmpty() && LinkedMembers.isLinkedFunction(member)
                  ? Op.Basic.FUNCTION_IN_CELL
                  : Op.Basic.READ_CELL,
              Representation.OBJECT,
              FlatCode.read(cell));
      if (conjuncts.isEmpty()) {
        names.put(member.binder(), new NameMeaning.Value(read));
        cells.put(cell, () -> lowering.operand(member.definition()));
      } else {
        Routine value =
            declare(member.binder().simpleName(), conjuncts, List.of(), Representation.OBJECT);
        routines.add(
            () ->
                defineValue(value, conjuncts, member, () -> lowering.operand(member.definition())));
        FlatCode ready =
            same == null ? read : null; // Another name for a function exists at once too.
        names.put(member.binder(), withParameters(new NameMeaning.Chosen(value, ready), conjuncts));
        cells.put(cell, () -> atEachChoice(member, value));
      }
    }
    return withCells(
        cells,
        () ->
            lowering.with(
                List.copyOf(names.keySet()),
                List.copyOf(names.values()),
                () -> filled(routines, cells, body)));
  }

  private NameMeaning withParameters(NameMeaning name, List<Binder> conjuncts) {
    if (!conjuncts.isEmpty()) {
      parametersOf.put(name, conjuncts);
    }
    return name;
  }

  /** Defines the routines of a group, fills its cells in order, and goes on with {@code body}. */
  private FlatCode filled(
      List<Runnable> routines, Map<Local, Supplier<FlatCode>> cells, Supplier<FlatCode> body) {
    routines.forEach(Runnable::run);
    Deque<FlatCode> fills = new ArrayDeque<>();
    cells.forEach(
        (cell, value) ->
            fills.push(
                FlatCode.of(
                    Op.Basic.FILL_CELL, Representation.OBJECT, FlatCode.read(cell), value.get())));
    FlatCode code = body.get();
    for (FlatCode fill : fills) {
      code = lowering.outliner.fit(FlatCode.then(fill, code));
    }
    return code;
  }
}
