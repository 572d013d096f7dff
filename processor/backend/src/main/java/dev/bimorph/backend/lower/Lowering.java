package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.passes.Fusion;
import dev.bimorph.backend.passes.GeneralVersions;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one definition's core to first-order code: types are erased to Java's classes, and each
 * lambda becomes a {@link Routine}, which will be a static method.
 *
 * <pre>
 * before: fun n xs -> let add x = x + n in add 1 :: map add xs
 * after:  main(int n, list xs) = cons(add(1), MAP(closure add, xs))
 *         add(int x) = x + n
 * </pre>
 *
 * <p>A name that is bound to a lambda is called directly. Only where it is not applied does it
 * become a closure. A binder is unboxed if its type in the core allows that. {@link LambdaLifting}
 * later passes {@code n} to {@code add}.
 */
final class Lowering implements Core.Visitor<FlatCode> {
  private int locals;
  final List<Routine> routines;
  final Outliner outliner;
  final Usage usage;
  final Representations types;
  final JavaResults results;
  final MemoisedSubterms memoised = new MemoisedSubterms();
  final ConstantLowering constants = new ConstantLowering(this);
  final Fusion.Notes notes;

  private final Definition definition;
  private final Function<Binder, NameMeaning> definitions;
  private final Map<Binder, NameMeaning> scope = new HashMap<>();
  private final Map<Binder, NameMeaning> outside = new HashMap<>();
  private final TryCompiler tries = new TryCompiler(this);
  private final LocalDefinitions local = new LocalDefinitions(this);

  /** {@code definitions} gives the code of the names that no term binds. */
  Lowering(
      Definition definition,
      List<Routine> routines,
      Fusion.Notes notes,
      Usage usage,
      PlainRecords records,
      Representations types,
      Function<Binder, NameMeaning> definitions) {
    this.types = types;
    this.definition = definition;
    this.routines = routines;
    this.outliner = new Outliner(this::add);
    this.usage = usage;
    this.results = new JavaResults(this, definition.java(), records);
    this.notes = notes;
    this.definitions = definitions;
  }

  LocalDefinitions definitions() {
    return local;
  }

  Local local(String name, Representation representation) {
    return new Local(name.equals("_") ? "arg" : name, representation, locals++);
  }

  Local local(Binder name, Representation representation) {
    Local local = local(name.simpleName(), representation);
    local.isNamed = true;
    return local;
  }

  /**
   * Lowers {@code body} with these names in scope. An inner binding may hide them, so the outer
   * meanings are restored.
   */
  FlatCode with(List<Binder> names, List<NameMeaning> meanings, Supplier<FlatCode> body) {
    List<@Nullable NameMeaning> outer = new ArrayList<>(names.size());
    for (int i = 0; i < names.size(); i++) {
      outer.add(scope.put(names.get(i), meanings.get(i)));
    }
    FlatCode code = body.get();
    for (int i = names.size() - 1; i >= 0; i--) {
      scope.put(names.get(i), outer.get(i));
    }
    return code;
  }

  NameMeaning lookUp(Binder name) {
    NameMeaning bound = scope.get(name);
    return bound != null ? bound : outside.computeIfAbsent(name, definitions);
  }

  FlatCode valueOf(Binder name) {
    return lookUp(name).applied(List.of(), List.of(), outliner::fit);
  }

  /**
   * A subterm as an operand: memoised if conjuncts need that, and in a routine of its own if it is
   * heavy.
   */
  FlatCode operand(Core term) {
    return shared(term, whole(term));
  }

  /** The same for consumers that may not need a result of Java checked or copied. */
  FlatCode operand(Core term, Demand demand) {
    return shared(term, results.demanded(whole(term), demand, term.type()));
  }

  /** The same for its effects alone. */
  FlatCode discarded(Core term) {
    return memoised.of(term) == null
        ? outliner.fit(results.discarded(whole(term)))
        : operand(term, Demand.UNUSED);
  }

  /**
   * A subterm on its line, neither memoised nor moved. Use {@link #operand} unless it is a whole
   * body.
   */
  FlatCode whole(Core term) {
    FlatCode code = term.accept(this);
    if (code.representation().isObject() && code.tails().isEmpty() && !code.isAtom()) {
      // Its class is worth knowing. Unboxing it, or copying a list, is left to whoever needs that.
      Representation known = types.of(term.type());
      code = known.isPlainClass() ? code.with(code.op(), known) : code;
    }
    return code.line() != 0
        ? code
        : code.onLine(
            lineOf(
                term instanceof Core.Operation operation
                    ? operation.head()
                    : term instanceof Core.Selection ? term.span().lastCharacter() : term.span()));
  }

  /**
   * A class file names one source, so what a helper of another file wrote stands on the line of its
   * call.
   */
  int lineOf(Span span) {
    return (span.file().equals(definition.span().file()) ? span : span.outsideHelpers()).line();
  }

  private FlatCode shared(Core term, FlatCode code) {
    MemoisedSubterms.Entry shared = memoised.of(term);
    return outliner.fit(shared == null ? code : memoise(shared, "a part", outliner.fit(code)));
  }

  /** Runs {@code code} only if the memo table has no value for the present values of the keys. */
  FlatCode memoise(MemoisedSubterms.Entry shared, String name, FlatCode code) {
    List<FlatCode> operands =
        new ArrayList<>(List.of(valueOf(shared.table()), FlatCode.literal(shared.number())));
    shared.keys().forEach(key -> operands.add(valueOf(key)));
    Local cell = local("known", Representation.OBJECT);
    FlatCode fill =
        FlatCode.of(Op.Basic.FILL_CELL, Representation.OBJECT, FlatCode.read(cell), code);
    return FlatCode.bind(
        cell,
        new FlatCode(new Op.MemoCell(name), Representation.OBJECT, operands),
        FlatCode.choose(
            FlatCode.of(Op.Basic.CLAIM_CELL, Representation.BOOL, FlatCode.read(cell)),
            tries.isInsideBody() ? tries.keepingFailure(cell, fill) : fill,
            FlatCode.of(Op.Basic.READ_CELL, Representation.OBJECT, FlatCode.read(cell))));
  }

  List<FlatCode> operands(List<? extends Core> terms) {
    List<FlatCode> operands = new ArrayList<>(terms.size());
    for (Core term : terms) {
      operands.add(operand(term));
    }
    return operands;
  }

  /** There may be fewer demands than terms. */
  List<FlatCode> operands(List<Core> terms, List<Demand> demands) {
    List<FlatCode> operands = new ArrayList<>(terms.size());
    for (Core term : terms) {
      operands.add(
          operand(
              term,
              operands.size() < demands.size() ? demands.get(operands.size()) : Demand.WHOLE));
    }
    return operands;
  }

  /**
   * The subterm without the nodes that only carry types; null if it is memoised, and so must not be
   * taken apart.
   */
  @Nullable Core formOf(Core term) {
    return memoised.of(term) == null ? Erasure.of(term) : null;
  }

  /**
   * {@code function a1 ... an}. Arguments move under {@code let}s, to the function that takes them.
   */
  private FlatCode applied(Core function, List<Core> arguments) {
    if (arguments.isEmpty()) {
      return operand(function);
    }
    Core form = formOf(function);
    if (form instanceof Core.Variable name) {
      return applied(name, arguments);
    } else if (form instanceof Core.Application inner) {
      List<Core> all = new ArrayList<>(inner.arguments());
      all.addAll(arguments);
      return applied(inner.function(), all);
    } else if (form instanceof Core.Lambda lambda) {
      return local.let(
          lambda.parameter(),
          arguments.get(0),
          () -> outliner.fit(applied(lambda.body(), arguments.subList(1, arguments.size()))));
    } else if (form instanceof Core.Let let) {
      return local.let(let.binding(), () -> outliner.fit(applied(let.body(), arguments)));
    } else if (form instanceof Core.LetRec let) {
      return local.group(let.group(), () -> outliner.fit(applied(let.body(), arguments)));
    } else if (form instanceof Core.Rec rec) {
      return local.rec(rec, () -> applied(rec.result(), arguments));
    } else if (form instanceof Core.Primitive primitive
        && arguments.size() == primitive.constant().arity()) {
      return constants
          .applied(primitive.constant(), arguments, primitive.type().after(arguments.size()))
          .onLine(lineOf(primitive.span()));
    } else if (form instanceof Core.Primitive primitive) {
      return anonymous(constants.routineFor(primitive))
          .applied(
              outliner.fit(operands(arguments, Demand.ofPartial(primitive.constant()))),
              outliner::fit);
    }
    return Invocations.of(operand(function), outliner.fit(operands(arguments)), outliner::fit)
        .onLine(lineOf(arguments.get(0).span()));
  }

  private FlatCode applied(Core.Variable name, List<Core> arguments) {
    List<FlatCode> given = outliner.fit(operands(arguments, usage.demandsOf(name)));
    FlatCode code = lookUp(name.binder()).applied(local.choiceOf(name), given, outliner::fit);
    if (GeneralVersions.isAtTypes(name, arguments)) {
      List<FlatCode> all = new ArrayList<>(List.of(code, variable(name)));
      all.addAll(given);
      code = new FlatCode(Op.Basic.AT_TYPES, Representation.FUNCTION, all);
    }
    return code.onLine(lineOf(name.span()));
  }

  @Override
  public FlatCode variable(Core.Variable e) {
    return applied(e, List.of());
  }

  @Override
  public FlatCode application(Core.Application e) {
    return applied(e.function(), e.arguments());
  }

  @Override
  public FlatCode primitive(Core.Primitive e) {
    return anonymous(constants.routineFor(e)).newClosure();
  }

  Routine add(Routine routine) {
    routine.definition = definition;
    routines.add(routine);
    return routine;
  }

  private static Routine anonymous(Routine routine) {
    routine.isAnonymous = true;
    return routine;
  }

  /** Whether a routine is finished, and its code could stand among that of this definition. */
  boolean mayCopy(Routine routine) {
    return routine.hasBody()
        && !routine.isLazy()
        && routine.cycleMember == null
        && routine.definition != null
        && (routine.isLifted || routine.definition.binder().equals(definition.binder()));
  }

  @Override
  public FlatCode operation(Core.Operation e) {
    if (e.constant() instanceof Constant.Ascription) {
      return operand(e.operands().get(0));
    } else if ((e.constant() == Builtin.FST || e.constant() == Builtin.SND)
        && formOf(e.operands().get(0)) instanceof Core.Operation pair
        && pair.constant() == Builtin.PAIR) {
      return constants.side(pair, e.constant() == Builtin.FST ? 0 : 1);
    }
    return e.constant() == Builtin.FIX && Erasure.of(e) instanceof Core.Rec rec
        ? rec(rec)
        : constants.applied(e.constant(), e.operands(), e.type());
  }

  @Override
  public FlatCode lambda(Core.Lambda e) {
    return anonymous(local.routineFor(e)).newClosure();
  }

  @Override
  public FlatCode conditional(Core.If e) {
    return FlatCode.choose(operand(e.condition()), operand(e.then()), operand(e.otherwise()));
  }

  @Override
  public FlatCode match(Core.Match e) {
    return new MatchCompiler(this, outliner)
        .compile(operand(e.scrutinee()), types.of(e.scrutinee().type()), e.arms());
  }

  @Override
  public FlatCode attempt(Core.Try e) {
    return tries.compile(e);
  }

  @Override
  public FlatCode object(Core.ObjectLiteral e) {
    List<FlatCode> members = e.slots().stream().map(slot -> member(slot, e.type())).toList();
    return constants.operation(
        new Form.ObjectOf(e.slots().stream().map(Lowering::shapeOf).toList()), members);
  }

  @Override
  public FlatCode selection(Core.Selection e) {
    return constants.operation(new Form.Select(e.label()), List.of(operand(e.object())));
  }

  @Override
  public FlatCode update(Core.Update e) {
    return constants.operation(
        new Form.Update(shapeOf(e.slot())),
        List.of(operand(e.object()), member(e.slot(), e.type())));
  }

  private static Form.ObjectMember shapeOf(Core.Slot slot) {
    return new Form.ObjectMember(slot.label(), slot.self() != null);
  }

  /** A method is a function of self. */
  private FlatCode member(Core.Slot slot, Type object) {
    Core body = slot.body();
    return operand(
        slot.self() == null
            ? body
            : new Core.Lambda(body.span(), slot.self(), body, Type.arrow(object, body.type())));
  }

  @Override
  public FlatCode let(Core.Let e) {
    return local.let(e.binding(), () -> operand(e.body()));
  }

  @Override
  public FlatCode rec(Core.Rec e) {
    return local.rec(e, () -> variable(e.result()));
  }

  @Override
  public FlatCode letRec(Core.LetRec e) {
    return local.group(e.group(), () -> operand(e.body()));
  }

  @Override
  public FlatCode generalisation(Core.Generalisation e) {
    return operand(e.term());
  }

  @Override
  public FlatCode instance(Core.Instance e) {
    FlatCode code = operand(e.term());
    // What an arm of GADT knows of its result, such as that it is an int, does not hold for the
    // other arms.
    return code.representation().isObject()
            || code.representation().equals(types.of(e.type().body()))
        ? code
        : code.mapResults(result -> result.with(result.op(), Representation.OBJECT));
  }

  @Override
  public FlatCode conjunction(Core.Conjunction e) {
    return operand(e.binding().definition());
  }

  @Override
  public FlatCode bundle(Core.Bundle e) {
    return FlatCode.bundle(operands(e.values()));
  }

  @Override
  public FlatCode pick(Core.Pick e) {
    return FlatCode.pick(operand(e.bundle()), e.index());
  }
}
