package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.Failures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a core into instructions. It works from the last instruction to the first, so each term is
 * compiled with the {@link Target} that its value goes to.
 *
 * <p>Before: {@code 1 + f (g x)}. After: {@code call g x into s1; call f s1 into s2; return 1 +
 * s2}.
 */
final class Compiler {
  private final String definition;
  private final Function<Binder, Executable> linker;
  private final JavaCalls java;
  private final NameDemands demands = new NameDemands();
  private final Map<Binder, Layout.Name> scope = new HashMap<>();
  private final IdentityHashMap<Core, Boolean> isOperand = new IdentityHashMap<>();
  private Layout layout = new Layout(null);

  private Compiler(String definition, Function<Binder, Executable> linker, JavaCalls java) {
    this.definition = definition;
    this.linker = linker;
    this.java = java;
  }

  /** The routine, without parameters, that computes a definition. */
  static Routine compile(
      String name, Core core, Function<Binder, Executable> linker, JavaCalls java) {
    Compiler compiler = new Compiler(name, linker, java);
    compiler.demands.add(core);
    Instruction start = compiler.compile(core, Target.CALLER);
    return new Routine(List.of(), compiler.layout.size(), start);
  }

  private Site siteOf(Core term) {
    return new Site(definition, term.span());
  }

  private Instruction compile(Core term, Target target) {
    return isOperand(term)
        ? target.taking(operand(term, target.demand()))
        : Erasure.of(term).accept(new Control(target));
  }

  private Target into(int slot, Demand demand, Instruction next) {
    return new Target(slot, demand, next);
  }

  /** Whether a term is an {@link Operand}: it calls nothing, and binds no name. */
  private boolean isOperand(Core typed) {
    Boolean known = isOperand.get(typed);
    if (known == null) {
      Core term = Erasure.of(typed);
      known = term instanceof Core.Lambda || term instanceof Core.Primitive || isLocal(term);
      if (term instanceof Core.If
          || (term instanceof Core.Operation operation && !takesControl(operation.constant()))) {
        known = true;
        for (Core child : Cores.children(term)) {
          known &= isOperand(child);
        }
      }
      isOperand.put(typed, known);
    }
    return known;
  }

  private static boolean isLocal(Core term) {
    return term instanceof Core.Variable use && !use.binder().is(Binder.Provenance.DEFINITION);
  }

  private static boolean takesControl(Constant constant) {
    return constant == Builtin.FIX || constant == Builtin.FINALLY || constant == Builtin.FORCE;
  }

  /** Whether it makes no difference when a term is computed. */
  private boolean isAtom(Core typed) {
    Core term = Erasure.of(typed);
    return term instanceof Core.Lambda
        || (term instanceof Core.Operation operation
            && operation.constant() instanceof Constant.Literal)
        || (isLocal(term) && nameOf((Core.Variable) term).storage() == Layout.Storage.VALUE);
  }

  private Layout.Name nameOf(Core.Variable use) {
    return requireNonNull(scope.get(use.binder()));
  }

  /** {@code ifc}, {@code &&} and {@code ||} as the conditionals that they are; else the term. */
  private static Core asConditional(Core term) {
    if (!(term instanceof Core.Operation e)
        || !(e.constant() == Builtin.IF
            || e.constant() == Builtin.AND
            || e.constant() == Builtin.OR)) {
      return term;
    }
    List<Core> parts = new ArrayList<>(e.operands());
    if (e.constant() != Builtin.IF) {
      boolean isOr = e.constant() == Builtin.OR;
      parts.add(
          isOr ? 1 : 2,
          new Core.Operation(e.span(), e.span(), new Constant.Literal(isOr), List.of(), Type.BOOL));
    }
    return new Core.If(e.span(), parts.get(0), parts.get(1), parts.get(2), e.type());
  }

  private Operand operand(Core typed, Demand demand) {
    Core term = asConditional(Erasure.of(typed));
    if (term instanceof Core.Variable use) {
      return read(nameOf(use));
    } else if (term instanceof Core.If e) {
      Operand condition = operand(e.condition(), Demand.WHOLE);
      Operand then = operand(e.then(), demand);
      Operand otherwise = operand(e.otherwise(), demand);
      return slots -> ((Boolean) condition.of(slots) ? then : otherwise).of(slots);
    } else if (term instanceof Core.Operation e) {
      List<Operand> operands = new ArrayList<>();
      for (Core each : e.operands()) {
        operands.add(operand(each, Demand.of(e.constant(), operands.size())));
      }
      return operation(e, operands, demand);
    }
    return term instanceof Core.Primitive primitive
        ? function(primitive)
        : function(List.of(), term);
  }

  private Operand operation(Core.Operation e, List<Operand> operands, Demand demand) {
    return e.constant() instanceof Constant.Foreign foreign
        ? java.call(foreign.member(), operands, demand, siteOf(e))
        : Operators.of(e.constant(), operands, siteOf(e));
  }

  private Operand read(Layout.Name name) {
    Operand content = layout.contentOf(name);
    return switch (name.storage()) {
      case VALUE -> content;
      case CELL -> slots -> ((FunctionValue.Cell) content.of(slots)).read();
      case FUNCTION_CELL ->
          slots -> {
            FunctionValue.Cell cell = (FunctionValue.Cell) content.of(slots);
            return cell.value == null ? cell : cell.value;
          };
    };
  }

  /** A constant that lacks its operands is {@code fun x1 ... xn -> constant x1 ... xn}. */
  private Operand function(Core.Primitive e) {
    List<Binder> parameters =
        Stream.generate(Binder::wildcard).limit(e.constant().arity()).toList();
    List<Core> operands =
        parameters.stream().<Core>map(name -> new Core.Variable(e.span(), name, e.type())).toList();
    Core body = new Core.Operation(e.span(), e.span(), e.constant(), operands, e.type());
    demands.add(body);
    return function(parameters, body);
  }

  /** One routine takes these parameters, and those of the lambdas that {@code term} begins with. */
  private Operand function(List<Binder> first, Core term) {
    List<Binder> parameters = new ArrayList<>(first);
    Core body = Erasure.of(term);
    for (; body instanceof Core.Lambda lambda; body = Erasure.of(lambda.body())) {
      parameters.add(lambda.parameter());
    }
    Core last = body;
    Layout outer = layout;
    Layout own = new Layout(outer);
    layout = own;
    Instruction start = within(declare(parameters), () -> compile(last, Target.CALLER));
    layout = outer;
    return own.closureOf(
        new Routine(parameters.stream().map(demands::of).toList(), own.size(), start));
  }

  private Map<Binder, Layout.Name> declare(List<Binder> binders) {
    Map<Binder, Layout.Name> names = new HashMap<>();
    binders.forEach(
        binder ->
            names.put(
                binder,
                new Layout.Name(layout, layout.newSlot(), Layout.Storage.VALUE, List.of())));
    return names;
  }

  private Layout.Name declare(Binding binding, Layout.Storage storage) {
    List<Binder> parameters = new ArrayList<>();
    Core rest = Erasure.of(binding.definition());
    for (; rest instanceof Core.Lambda lambda; rest = Erasure.of(lambda.body())) {
      parameters.add(lambda.parameter());
    }
    return new Layout.Name(layout, layout.newSlot(), storage, parameters);
  }

  /** The intersection systems bind a name again, so an outer meaning must come back. */
  private Instruction within(Map<Binder, Layout.Name> names, Supplier<Instruction> code) {
    Map<Binder, Layout.@Nullable Name> outer = new HashMap<>();
    names.forEach((binder, name) -> outer.put(binder, scope.put(binder, name)));
    Instruction first = code.get();
    outer.forEach((binder, name) -> scope.compute(binder, (key, inner) -> name));
    return first;
  }

  /**
   * Computes terms from left to right for {@code use}. Those up to the last that calls a function
   * are kept in slots, and the rest become operands.
   */
  private Instruction with(
      List<Core> terms, IntFunction<Demand> demandOn, Function<List<Operand>, Instruction> use) {
    int kept = terms.size();
    while (kept > 0 && isOperand(terms.get(kept - 1))) {
      kept--;
    }
    int[] slots = new int[terms.size()];
    List<Operand> operands = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      slots[i] = i < kept && !isAtom(terms.get(i)) ? layout.newSlot() : 0;
      operands.add(
          slots[i] > 0 ? Operand.slot(slots[i]) : operand(terms.get(i), demandOn.apply(i)));
    }
    Instruction first = use.apply(List.copyOf(operands));
    for (int i = kept - 1; i >= 0; i--) {
      if (slots[i] > 0) {
        // A null that must fail does so before the next term has its effects.
        Demand demand =
            demandOn.apply(i) == Demand.OF_CALLEE && i < kept - 1
                ? Demand.WHOLE
                : demandOn.apply(i);
        first = compile(terms.get(i), into(slots[i], demand, first));
      }
    }
    return first;
  }

  private Instruction with(Core term, Function<Operand, Instruction> use) {
    return with(List.of(term), i -> Demand.WHOLE, operands -> use.apply(operands.get(0)));
  }

  /** Compiles the terms that are no operands. */
  private final class Control implements Core.Visitor<Instruction> {
    private final Target target;

    Control(Target target) {
      this.target = target;
    }

    /** Another definition. */
    @Override
    public Instruction variable(Core.Variable e) {
      Executable named = linker.apply(e.binder());
      int slot = layout.newSlot();
      return new Instruction.Store(
          slot,
          slots -> Evaluator.of(slots).valueOf(named),
          new Instruction.Force(slot, siteOf(e), target));
    }

    @Override
    public Instruction operation(Core.Operation e) {
      if (asConditional(e) instanceof Core.If conditional) {
        return conditional(conditional);
      } else if (e.constant() == Builtin.FIX) {
        return with(e.operands().get(0), function -> fix(function, siteOf(e)));
      } else if (e.constant() == Builtin.FORCE) {
        int slot = layout.newSlot();
        Instruction force =
            Instruction.Branch.on(
                slots -> slots[slot] instanceof Delayed,
                new Instruction.Force(slot, siteOf(e), target),
                target.taking(
                    slots ->
                        Boundary.present(((Supplier<?>) slots[slot]).get(), "a Lazy from Java")));
        return with(e.operands().get(0), value -> new Instruction.Store(slot, value, force));
      } else if (e.constant() == Builtin.FINALLY) {
        return withFinally(e.operands().get(0), e.operands().get(1));
      }
      return with(
          e.operands(),
          i -> Demand.of(e.constant(), i),
          operands -> target.taking(Compiler.this.operation(e, operands, target.demand())));
    }

    @Override
    public Instruction application(Core.Application e) {
      List<Binder> known =
          isLocal(Erasure.of(e.function()))
              ? nameOf((Core.Variable) Erasure.of(e.function())).parameters()
              : List.of();
      // The function may do some work before it takes a later argument, and that must come first.
      for (int i = e.arguments().size() - 1; i >= Math.max(1, known.size()); i--) {
        if (!isOperand(e.arguments().get(i))) {
          Core earlier =
              new Core.Application(e.span(), e.function(), e.arguments().subList(0, i), e.type());
          return call(earlier, e.arguments().subList(i, e.arguments().size()), List.of());
        }
      }
      return call(e.function(), e.arguments(), known);
    }

    private Instruction call(Core function, List<Core> arguments, List<Binder> parameters) {
      List<Core> terms = new ArrayList<>(List.of(function));
      terms.addAll(arguments);
      return with(
          terms,
          i ->
              i == 0
                  ? Demand.WHOLE
                  : i <= parameters.size() ? demands.of(parameters.get(i - 1)) : Demand.OF_CALLEE,
          operands ->
              new Instruction.Call(
                  operands.get(0), List.copyOf(operands.subList(1, operands.size())), target));
    }

    @Override
    public Instruction conditional(Core.If e) {
      return with(
          e.condition(),
          condition ->
              Instruction.Branch.on(
                  condition, compile(e.then(), target), compile(e.otherwise(), target)));
    }

    @Override
    public Instruction match(Core.Match e) {
      int slot = layout.newSlot();
      Instruction rest =
          machine -> {
            throw new AssertionError("The arms cover every value.");
          };
      for (int i = e.arms().size() - 1; i >= 0; i--) {
        rest = arm(e.arms().get(i), Operand.slot(slot), rest);
      }
      return compile(e.scrutinee(), into(slot, Demand.WHOLE, rest));
    }

    private Instruction arm(Core.Arm arm, Operand value, Instruction otherwise) {
      Pattern pattern = arm.pattern().pattern();
      Map<Binder, Layout.Name> names = declare(pattern.binders());
      PatternTest test =
          new Patterns(
                  java,
                  demands,
                  name -> requireNonNull(names.get(name)).slot(),
                  new Site(definition, pattern.span()))
              .of(pattern);
      return new Instruction.Branch(
          value, test, within(names, () -> guarded(arm.guard(), arm.body(), otherwise)), otherwise);
    }

    private Instruction guarded(@Nullable Core guard, Core body, Instruction otherwise) {
      Instruction then = compile(body, target);
      return guard == null
          ? then
          : with(guard, condition -> Instruction.Branch.on(condition, then, otherwise));
    }

    @Override
    public Instruction attempt(Core.Try e) {
      int caught = layout.newSlot();
      Instruction handlers = rethrowing(caught);
      for (int i = e.handlers().size() - 1; i >= 0; i--) {
        handlers = handler(e.handlers().get(i), caught, handlers);
      }
      int value = layout.newSlot();
      return tried(e.body(), value, target.taking(Operand.slot(value)), caught, handlers);
    }

    private Instruction tried(
        Core body, int value, Instruction next, int caught, Instruction handler) {
      Demand demand =
          target.demand().takesNull || target.demand().takesJavasList
              ? target.demand()
              : Demand.WHOLE;
      return new Instruction.Try(
          compile(body, into(value, demand, Instruction.Try.end(next))), caught, handler);
    }

    private static Instruction rethrowing(int caught) {
      return machine -> {
        if (machine.slots[caught] instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) machine.slots[caught];
      };
    }

    private Instruction handler(Core.Handler handler, int caught, Instruction otherwise) {
      Map<Binder, Layout.Name> names = declare(List.of(handler.binder()));
      int slot = requireNonNull(names.get(handler.binder())).slot();
      Site site = new Site(definition, handler.caught().span());
      List<Predicate<Object>> classes =
          handler.caught().alternatives().stream().map(name -> java.classTest(name, site)).toList();
      Instruction then =
          within(
              names,
              () ->
                  Erasure.of(handler.body()) instanceof Core.Operation e
                          && e.constant() == Builtin.GUARD
                      ? guarded(e.operands().get(0), e.operands().get(1), otherwise)
                      : compile(handler.body(), target));
      return new Instruction.Branch(
          slots -> slots[slot] = Failures.original(slots[caught]),
          (exception, slots) -> classes.stream().anyMatch(each -> each.test(exception)),
          then,
          otherwise);
    }

    /**
     * Both ways out share the code of {@code last}, after which the slot tells which one it was.
     */
    private Instruction withFinally(Core body, Core last) {
      int value = layout.newSlot();
      int caught = layout.newSlot();
      Instruction onward =
          Instruction.Branch.on(
              slots -> slots[caught] == null,
              target.taking(Operand.slot(value)),
              rethrowing(caught));
      Instruction either = compile(last, into(layout.newSlot(), Demand.ANYTHING, onward));
      return tried(body, value, either, caught, either);
    }

    /**
     * {@code fix g} for a {@code g} that is not written in place, which gets the cell for its own
     * result. That works only if the result is a function, so else {@code g} has read it too early.
     */
    private Instruction fix(Operand function, Site site) {
      int cell = layout.newSlot();
      int result = layout.newSlot();
      Instruction tooEarly =
          machine -> {
            throw ((FunctionValue.Cell) machine.slots[cell]).tooEarly();
          };
      Instruction filled =
          Instruction.Branch.on(
              slots -> slots[result] instanceof Function && !slots[result].equals(slots[cell]),
              target.taking(slots -> ((FunctionValue.Cell) slots[cell]).value = slots[result]),
              tooEarly);
      Instruction call =
          new Instruction.Call(
              function,
              List.of(Operand.slot(cell)),
              into(result, Demand.WHOLE, Instruction.Try.end(filled)));
      Instruction handler =
          Instruction.Branch.on(
              slots -> slots[result] instanceof ClassCastException, tooEarly, rethrowing(result));
      return new Instruction.Store(
          cell, newCell("the argument of fix", site), new Instruction.Try(call, result, handler));
    }

    private static Operand newCell(String name, Site site) {
      return slots -> new FunctionValue.Cell(Evaluator.of(slots), name, site);
    }

    @Override
    public Instruction object(Core.ObjectLiteral e) {
      return withMembers(
          new Core.Operation(
              e.span(), e.span(), new Constant.Literal(ObjectValue.EMPTY), List.of(), e.type()),
          e.slots());
    }

    @Override
    public Instruction update(Core.Update e) {
      return withMembers(e.object(), List.of(e.slot()));
    }

    /** A method is given as a function of self. */
    private Instruction withMembers(Core object, List<Core.Slot> members) {
      List<Core> terms = new ArrayList<>(List.of(object));
      for (Core.Slot member : members) {
        Core body = member.body();
        terms.add(
            member.self() == null
                ? body
                : new Core.Lambda(body.span(), member.self(), body, body.type()));
      }
      return with(
          terms,
          i -> Demand.WHOLE,
          operands ->
              target.taking(slots -> ObjectValue.updated(Operand.all(operands, slots), members)));
    }

    @Override
    public Instruction selection(Core.Selection e) {
      int object = layout.newSlot();
      Function<Object[], ObjectValue.Member> member =
          slots -> ((ObjectValue) slots[object]).member(e.label());
      Operand content = slots -> member.apply(slots).content();
      Instruction select =
          Instruction.Branch.on(
              slots -> member.apply(slots).isMethod(),
              new Instruction.Call(content, List.of(Operand.slot(object)), target),
              target.taking(content));
      return compile(e.object(), into(object, Demand.WHOLE, select));
    }

    @Override
    public Instruction let(Core.Let e) {
      Binder binder = e.binding().binder();
      Layout.Name name = declare(e.binding(), Layout.Storage.VALUE);
      Instruction body = within(Map.of(binder, name), () -> compile(e.body(), target));
      return compile(e.binding().definition(), into(name.slot(), demands.of(binder), body));
    }

    @Override
    public Instruction rec(Core.Rec e) {
      return group(e.group(), e.result());
    }

    @Override
    public Instruction letRec(Core.LetRec e) {
      return group(e.group(), e.body());
    }

    /**
     * Each member has a cell. The functions exist at once, and the others are computed in order.
     */
    private Instruction group(Group group, Core body) {
      Map<Binder, Layout.Name> names = new LinkedHashMap<>();
      Set<Binder> functions = new HashSet<>();
      for (Binding member : group.members()) {
        boolean isLink =
            member.binder().is(Binder.Provenance.LINKED)
                && member.definition().type().body().conjuncts().get(0).is(Head.ARROW);
        names.put(
            member.binder(),
            declare(member, isLink ? Layout.Storage.FUNCTION_CELL : Layout.Storage.CELL));
        if (ManifestFunction.of(member.definition()) != null) {
          functions.add(member.binder());
        }
      }
      List<Binding> inOrder = new ArrayList<>(group.members());
      inOrder.sort(
          Comparator.comparingInt(
              member ->
                  functions.contains(member.binder())
                      ? 0
                      : Erasure.of(member.definition()) instanceof Core.Variable other
                              && functions.contains(other.binder())
                          ? 1
                          : 2));
      Instruction first = within(names, () -> filling(inOrder, compile(body, target)));
      for (Binding member : inOrder) {
        first =
            new Instruction.Store(
                requireNonNull(names.get(member.binder())).slot(),
                newCell(member.binder().simpleName(), siteOf(member.definition())),
                first);
      }
      return first;
    }

    private Instruction filling(List<Binding> members, Instruction then) {
      Instruction first = then;
      int value = layout.newSlot();
      for (int i = members.size() - 1; i >= 0; i--) {
        int cell = requireNonNull(scope.get(members.get(i).binder())).slot();
        Instruction fill =
            new Instruction.Store(
                value, slots -> ((FunctionValue.Cell) slots[cell]).value = slots[value], first);
        first = compile(members.get(i).definition(), into(value, Demand.WHOLE, fill));
      }
      return first;
    }

    @Override
    public Instruction primitive(Core.Primitive e) {
      return target.taking(function(e));
    }

    @Override
    public Instruction lambda(Core.Lambda e) {
      return target.taking(function(List.of(), e));
    }

    @Override
    public Instruction generalisation(Core.Generalisation e) {
      return compile(e.term(), target);
    }

    @Override
    public Instruction instance(Core.Instance e) {
      return compile(e.term(), target);
    }

    @Override
    public Instruction conjunction(Core.Conjunction e) {
      return compile(e.binding().definition(), target);
    }

    @Override
    public Instruction bundle(Core.Bundle e) {
      throw new AssertionError("Only the back end makes a bundle.");
    }

    @Override
    public Instruction pick(Core.Pick e) {
      throw new AssertionError("Only the back end makes a bundle.");
    }
  }
}
