package dev.bimorph.language.choose;

import static dev.bimorph.language.syntax.term.Constructs.with;
import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.java.calls.WrittenCall;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.SealedTypes;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Puts a stand-in for each choice into a group's terms, and later what was chosen.
 *
 * <p>Before: {@code fun l -> l.price * 2}. After: {@code fun l -> times (price l) two}, where the
 * three constants have the types {@code a -> b -> c}, {@code a -> b} and {@code a}.
 */
final class StandIns {
  /**
   * What a call learns from the choices among its operands.
   *
   * @param list its last operand, if that is a list literal which may go to {@code Object...}
   * @param declaredType gives Java's type of the argument at an index, once that is known
   */
  record Operands(@Nullable ListChoice list, IntFunction<@Nullable JavaType> declaredType) {}

  /** One parameter of a function that is the operand of a Java call. */
  private record CallbackParameter(CallChoice call, int operand, int index) {}

  private final Library library;
  private final Defaults defaults;
  private final List<DefinitionToType> group;
  private final List<Choice> earlier;
  private final List<DefinitionToType> terms;
  private @Nullable KnownForms forms;

  /** Each comes after those in its operands. */
  private final List<Choice> choices = new ArrayList<>();

  private final IdentityHashMap<Symbol, Choice> byStandIn = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, CallChoice> calls = new IdentityHashMap<>();

  private final IdentityHashMap<Pattern, Choice> inPatterns = new IdentityHashMap<>();
  private final Map<Binder, Expr> definitions = new HashMap<>();

  private final Set<Expr> namedNumbers = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Those of local functions. A collection becomes a list where it is passed, and not inside. */
  private final Set<Binder> parameters = new HashSet<>();

  private final Map<Binder, CallbackParameter> binders = new HashMap<>();

  /** For what is left of a callback after its own binders: the next parameter that Java passes. */
  private final IdentityHashMap<Expr, CallbackParameter> callbacks = new IdentityHashMap<>();

  StandIns(Library library, Defaults defaults, List<DefinitionToType> group) {
    this(library, defaults, group, List.of());
  }

  private StandIns(
      Library library, Defaults defaults, List<DefinitionToType> group, List<Choice> earlier) {
    this.library = library;
    this.defaults = defaults;
    this.group = group;
    this.earlier = earlier;
    this.terms = DefinitionToType.mapTerms(group, this::open);
  }

  /**
   * The same stand-ins with choices that know nothing yet, so that one core can be solved again.
   */
  StandIns afresh() {
    return new StandIns(library, defaults, group, choices);
  }

  List<Choice> choices() {
    return choices;
  }

  /** The group with a stand-in for each choice. */
  List<DefinitionToType> terms() {
    return terms;
  }

  /** The same with its literals as they are written. */
  List<DefinitionToType> withOwnLiterals() {
    return DefinitionToType.mapTerms(terms, this::withOwnLiterals);
  }

  private Expr withOwnLiterals(Expr open) {
    return open instanceof Expr.Const c
            && byStandIn.get(c.constant()) instanceof NumberChoice number
            && !number.isOperand()
        ? number.source
        : Exprs.mapChildren(open, this::withOwnLiterals);
  }

  /** Whether a local name could take dictionaries without any effect being repeated or put off. */
  boolean isFunction(Binder name) {
    Expr definition = definitions.get(name);
    return definition != null && Functions.isValue(definition, library);
  }

  /** The group with whatever has been chosen in place of the stand-ins. */
  List<DefinitionToType> finish(Dictionaries dictionaries) {
    return terms.stream()
        .map(
            goal ->
                goal.with(
                    dictionaries.define(goal.binder(), () -> finish(goal.term(), dictionaries))))
        .toList();
  }

  private Expr finish(Expr open, Dictionaries dictionaries) {
    if (open instanceof Expr.Var use) {
      return dictionaries.use(use.binder(), use);
    }
    Iterator<Binder> defined = Exprs.definedBy(open).iterator();
    Expr inner =
        Exprs.mapChildren(
            open,
            part ->
                defined.hasNext()
                    ? dictionaries.define(defined.next(), () -> finish(part, dictionaries))
                    : finish(part, dictionaries));
    if (inner instanceof Expr.Rec rec) {
      return dictionaries.use(rec.binder(), rec);
    } else if (inner instanceof Expr.Construct e && e.form() instanceof Form.Case match) {
      return Constructs.with(e, match.mapLeaves(this::finish), Exprs.children(e));
    }
    Choice choice =
        byStandIn.get(
            inner instanceof Expr.Construct e
                ? e.form()
                : inner instanceof Expr.Const c ? c.constant() : null);
    return choice == null ? inner : choice.finish(inner);
  }

  private Pattern finish(Pattern open) {
    Choice choice = inPatterns.get(open);
    return choice == null ? open : choice.finish(open);
  }

  private Pattern open(Pattern leaf) {
    Choice choice;
    if (leaf instanceof Pattern.Value value && NumberChoice.isWrittenNumber(value.literal())) {
      choice =
          new NumberChoice(
              new Expr.Const(leaf.span(), value.literal()), NumberChoice.Place.PATTERN);
    } else if (leaf instanceof Pattern.Unqualified constant) {
      choice = new ConstantChoice(constant);
    } else {
      return leaf;
    }
    Pattern standIn = new Pattern.Wildcard(leaf.span());
    add(choice);
    inPatterns.put(standIn, choice);
    return standIn;
  }

  private Expr open(Expr term) {
    List<Binder> defined = Exprs.definedBy(term);
    for (int i = 0; i < defined.size(); i++) {
      Expr definition = Exprs.children(term).get(i);
      definitions.put(defined.get(i), definition);
      if (NumberChoice.isWhole(definition)) {
        namedNumbers.add(definition);
      }
      for (; definition instanceof Expr.Lam lambda; definition = lambda.body()) {
        parameters.add(lambda.parameter());
      }
    }
    Expr function = term instanceof Expr.App call ? call.function() : term;
    List<Expr> arguments = term instanceof Expr.App call ? call.arguments() : List.of();
    WrittenCall written = WrittenCall.of(term);
    if (written != null) {
      return call(term, function, written);
    } else if (function instanceof Expr.Var use
        && arguments.size() == 2
        && isLikeOperator(use.binder())) {
      List<NumberChoice> numbers = new ArrayList<>();
      List<Expr> operands = operands(arguments, numbers);
      operands.add(open(use));
      return Constructs.of(
          term.span(),
          use.span(),
          add(OperatorChoice.ofArguments((Expr.App) term, numbers)),
          operands);
    } else if (term instanceof Expr.App call && ChainChoice.concerns(call, library)) {
      Type onLists =
          requireNonNull(library.exportOf(((Expr.Var) function).binder())).typing().type();
      Expr step = open(call.argument(0));
      List<Expr> operands = List.of(mayBeCollection(call.argument(1), true), step);
      return Constructs.of(
          term.span(), function.span(), add(new ChainChoice(call, onLists)), operands);
    } else if (term instanceof Expr.App call) {
      Expr callee = open(function);
      List<Expr> operands = new ArrayList<>();
      Export export = function instanceof Expr.Var use ? library.exportOf(use.binder()) : null;
      Type rest = export == null ? Type.UNIT : export.typing().result();
      for (Expr argument : arguments) {
        operands.add(mayBeCollection(argument, rest.is(Head.ARROW) && rest.part(0).is(Head.LIST)));
        rest = rest.is(Head.ARROW) ? rest.part(1) : rest;
      }
      return new Expr.App(call.span(), callee, operands);
    } else if (term instanceof Expr.Var use) {
      General general = library.generalOf(use.binder());
      return general == null
          ? use
          : new Expr.Const(
              use.span(),
              add(new DefinitionChoice(use, general, library.isOfPrelude(use.binder()))));
    } else if (term instanceof Expr.Const c && NumberChoice.isWrittenNumber(c.constant())) {
      NumberChoice.Place place =
          namedNumbers.contains(c) ? NumberChoice.Place.NAMED : NumberChoice.Place.TERM;
      return new Expr.Const(term.span(), add(new NumberChoice(c, place)));
    } else if (term instanceof Expr.Const c && c.constant() == Placeholder.Hole.HOLE) {
      return new Expr.Const(term.span(), add(new HoleChoice(c)));
    } else if (term instanceof Expr.Const c
        && c.constant() instanceof Builtin builtin
        && OperatorChoice.concerns(builtin)) {
      return new Expr.Const(
          term.span(), add(new OperatorChoice(term, term.span(), builtin, List.of())));
    }
    return term instanceof Expr.Construct construct
        ? construct(construct)
        : Exprs.mapChildren(term, this::open);
  }

  /**
   * A Java call's result may always be one, and so may a name where a list is sure to be wanted.
   */
  private Expr mayBeCollection(Expr argument, boolean wantsList) {
    Expr open = open(argument);
    OverloadSet members = WrittenCall.overloadsIn(argument);
    boolean isCandidate =
        wantsList
            ? WrittenCall.of(argument) != null
                || (argument instanceof Expr.Var name && !parameters.contains(name.binder()))
                || argument instanceof Expr.App
            : WrittenCall.of(argument) != null
                && (members == null || !members.candidates().get(0).owner().isData());
    return isCandidate
        ? Constructs.of(
            argument.span(),
            argument.span(),
            add(new CollectionChoice(argument, wantsList)),
            List.of(open))
        : open;
  }

  private Constant add(Choice choice) {
    if (!earlier.isEmpty()) {
      choice.succeed(earlier.get(choices.size()));
    }
    choices.add(choice);
    byStandIn.put(choice.standIn(), choice);
    return choice.standIn();
  }

  /** Such as {@code max}, whose arguments are widened as operands are. */
  private boolean isLikeOperator(Binder name) {
    General general = library.isOfPrelude(name) ? library.generalOf(name) : null;
    return general != null && general.type().part(0).isVariable();
  }

  private Expr construct(Expr.Construct e) {
    if (e.form() instanceof Builtin builtin
        && (OperatorChoice.concerns(builtin) || builtin == Builtin.EQ || builtin == Builtin.NE)) {
      List<NumberChoice> numbers = new ArrayList<>();
      List<Expr> operands = operands(Exprs.children(e), numbers);
      return with(e, add(new OperatorChoice(e, e.head(), builtin, numbers)), operands);
    }
    if (e.form() instanceof Placeholder.Copy) {
      CopyChoice copy =
          new CopyChoice(e, new Operands(null, i -> declaredType(e, Exprs.children(e), i)));
      List<Expr> operands = operandsOf(copy, null);
      return with(e, add(copy), operands);
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : Exprs.children(e)) {
      operands.add(
          operands.isEmpty() && takesListApart(e.form())
              ? mayBeCollection(operand, true)
              : open(operand));
    }
    if (e.form() instanceof Placeholder.ByType form) {
      Choice choice =
          switch (form) {
            case WIDENED -> new WideningChoice(e);
            case BIND -> new BindChoice(e);
            case JAVAS_CONDITIONAL -> new ConditionalChoice(e);
          };
      return with(e, add(choice), operands);
    } else if (e.form() == Builtin.GET) {
      return with(e, add(new BangChoice(e, defaults.ofBang())), operands);
    } else if (e.form() instanceof Constant.Ascription ascription
        && ascription.mayConvert()
        && ascription.type().isSimple()
        && ConversionChoice.hasSubtypes(ascription.type())) {
      return with(
          e,
          add(new ConversionChoice(e, ascription.type(), () -> forms().of(e.operand(0)))),
          operands);
    }
    return with(
        e, e.form() instanceof Form.Case match ? match.mapLeaves(this::open) : e.form(), operands);
  }

  private static boolean takesListApart(Symbol form) {
    return form == Builtin.HD
        || form == Builtin.TL
        || form == Builtin.NULL
        || (form instanceof Form.Case match
            && match.arms().get(0).pattern() instanceof Pattern.Data data
            && (data.constructor() == Builtin.NIL || data.constructor() == Builtin.CONS));
  }

  /**
   * Adds a choice to {@code numbers} for each operand that is written as one. Integers alone keep
   * their type, so that {@code 1 / 2} is 0 wherever it stands, as in Java.
   */
  private List<Expr> operands(List<Expr> written, List<NumberChoice> numbers) {
    boolean areIntegers = written.size() > 1 && written.stream().allMatch(NumberChoice::isWhole);
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : written) {
      if (!areIntegers
          && operand instanceof Expr.Const c
          && NumberChoice.isWrittenNumber(c.constant())) {
        numbers.add(new NumberChoice(c, NumberChoice.Place.OPERAND));
        operands.add(new Expr.Const(operand.span(), add(numbers.get(numbers.size() - 1))));
      } else {
        operands.add(areIntegers ? operand : open(operand));
      }
    }
    return operands;
  }

  /** {@code function} is the part of the term that names the member. */
  private Expr call(Expr term, Expr function, WrittenCall written) {
    OverloadSet set = WrittenCall.overloadsIn(term);
    List<Expr> given = written.operands();
    ListChoice list =
        written.endsInElements()
                && given.get(given.size() - 1) instanceof Expr.Construct last
                && last.operands().size() > 1
                && (set == null
                    ? given.size() > 1
                    : set.candidates().stream().anyMatch(ListChoice::takesMixedList))
            ? new ListChoice(last)
            : null;
    Operands inner = new Operands(list, i -> declaredType(term, given, i));
    CallChoice choice;
    if (set == null) {
      choice = new SelectionChoice(term, (Expr.Construct) function, written, inner);
    } else {
      Span head = function instanceof Expr.Construct call ? call.head() : function.span();
      choice =
          JavaOperatorChoice.concerns(set)
              ? new JavaOperatorChoice(term, head, set, written, inner)
              : new CallChoice(
                  term, head, standInFor(set, given, defaults.of(term)), written, inner);
      choice.offer(set.candidates(), defaults.of(term));
    }
    calls.put(term, choice);
    List<Expr> operands = operandsOf(choice, list);
    return operands.isEmpty()
        ? new Expr.Const(term.span(), add(choice))
        : Constructs.of(term.span(), choice.head, add(choice), operands);
  }

  /**
   * A record has one constructor, so its stand-in keeps that type wherever no argument can be
   * converted. Inference then refuses just what it would refuse for an ordinary constant. For
   * {@code Node<A>(long key, A value, Tree<A> rest)} that is {@code b -> a -> Tree<a> -> Tree<a>}.
   */
  private static Constant.StandIn standInFor(
      OverloadSet set, List<Expr> given, @Nullable JavaMember byDefault) {
    Constant.StandIn open = Choice.anything(set.spelling(), given.size(), isValue(set, given));
    MemberDeclaration only = set.candidates().get(0);
    if (byDefault == null
        || set.candidates().size() > 1
        || only.invocation() != JavaMember.Invocation.RECORD_CONSTRUCTOR
        || given.size() > only.arity()
        || only.spreadFrom() != null
        || only.has(MemberDeclaration.Trait.VARARGS)
        || only.owner().parameters().stream().anyMatch(StandIns::isBounded)) {
      return open;
    }
    List<Type> components = new ArrayList<>();
    for (JavaType component : only.parameters()) {
      Type own = byDefault.type().after(components.size()).part(0);
      components.add(takesOnlyItsOwnType(component) ? own : Type.variable());
    }
    Type type = Type.arrows(components, byDefault.type().after(components.size()));
    return new Constant.StandIn(open.spelling(), type, open.arity(), open.isConstructor());
  }

  private static boolean isBounded(JavaType.Variable variable) {
    return !variable.bounds().stream().allMatch(bound -> bound.is("java.lang.Object"));
  }

  private static boolean takesOnlyItsOwnType(JavaType component) {
    return component instanceof JavaType.Variable
        || (component instanceof JavaType.Named named
            && !named.isRaw()
            && !named.mentions(JavaType.Wildcard.class::isInstance)
            && !SealedTypes.isForm(named.declaration())
            && SealedTypes.leaves(named.declaration()).stream().allMatch(ClassDeclaration::isData));
  }

  /** Whether a use of a member is a value: a record of values, or a name that calls nothing yet. */
  private static boolean isValue(OverloadSet set, List<Expr> operands) {
    MemberDeclaration first = set.candidates().get(0);
    return operands.isEmpty()
        ? first.owner().isData()
            || set.candidates().stream()
                .noneMatch(each -> each.arity() == 0 && !each.result().variables().isEmpty())
        : first.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR;
  }

  /**
   * A {@code null} may turn out to be Java's or the test for {@code []}, so until then it has any
   * type.
   */
  private List<Expr> operandsOf(CallChoice choice, @Nullable ListChoice list) {
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : choice.written.operands()) {
      if (list != null && operands.size() == choice.written.operands().size() - 1) {
        List<Expr> elements = Exprs.children(operand).stream().map(this::open).toList();
        operands.add(with((Expr.Construct) operand, add(list), elements));
      } else if (choice.written.isNull(operands.size())
          && (!operands.isEmpty() || !(choice instanceof ReceiverChoice))) {
        operands.add(
            new Expr.Const(operand.span(), new Constant.StandIn("null", Type.variable(), 0, true)));
      } else {
        noteCallback(operand, new CallbackParameter(choice, operands.size(), 0));
        operands.add(open(operand));
      }
    }
    return operands;
  }

  private void noteCallback(Expr function, CallbackParameter next) {
    if (function instanceof Expr.Lam lambda) {
      binders.put(lambda.parameter(), next);
      noteCallback(lambda.body(), new CallbackParameter(next.call, next.operand, next.index + 1));
    } else {
      callbacks.put(function, next);
    }
  }

  /**
   * An argument comes straight from Java if it is a call's result or a callback's parameter. So in
   * {@code ids.forEach(fun id -> list.remove(id))} it is an {@code Integer}, and no index. The same
   * holds for {@code ids.forEach(list.remove)}, where the argument is not written.
   */
  private @Nullable JavaType declaredType(Expr call, List<Expr> given, int index) {
    JavaType known =
        index < given.size() && !(given.get(index) instanceof Expr.Const)
            ? forms().of(given.get(index))
            : null;
    if (KnownForms.formIn(known, 0) != null
        || (known != null && known.is("java.util.List") && KnownForms.formIn(known, 1) != null)) {
      return known;
    }
    if (index >= given.size()) {
      CallbackParameter next = callbacks.get(call);
      return next == null
          ? null
          : next.call.callbackParameter(next.operand, next.index + index - given.size());
    } else if (given.get(index) instanceof Expr.Var use) {
      CallbackParameter parameter = binders.get(use.binder());
      return parameter != null
          ? parameter.call.callbackParameter(parameter.operand, parameter.index)
          : arrayNamedBy(use.binder());
    }
    return declaredType(given.get(index));
  }

  private KnownForms forms() {
    if (forms == null) {
      forms =
          new KnownForms(
              group, library, term -> calls.containsKey(term) ? declaredType(term) : null);
    }
    return forms;
  }

  /** Java's {@code ?:} gives a box only if both branches do. */
  private @Nullable JavaType declaredType(Expr argument) {
    if (argument instanceof Expr.Construct e && e.form() == Placeholder.ByType.JAVAS_CONDITIONAL) {
      JavaType yes = declaredType(e.operand(1));
      JavaType no = declaredType(e.operand(2));
      return yes instanceof JavaType.Primitive || no == null || no instanceof JavaType.Primitive
          ? null
          : yes;
    }
    CallChoice inner = calls.get(argument);
    return inner == null ? null : inner.declaredType();
  }

  /** A {@code let} keeps an array an array. A box that it names is a plain number from then on. */
  private @Nullable JavaType arrayNamedBy(Binder name) {
    CallChoice call = calls.get(definitions.get(name));
    return call != null && call.declaredType() instanceof JavaType.ArrayOf array ? array : null;
  }
}
