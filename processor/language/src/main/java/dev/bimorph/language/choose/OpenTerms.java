package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a stand-in for each choice into a group's terms, and later what was chosen.
 *
 * <p>Before: {@code fun l -> l.price * 2}. After: {@code fun l -> times (price l) two}, where the
 * three constants have the types {@code a -> a -> a}, {@code a -> b} and {@code a}.
 */
final class OpenTerms {
  private final Library library;
  private final Defaults defaults;
  private final IdentityHashMap<Expr, Type> known;

  /** Each comes after those in its operands. */
  private final List<Choice> choices = new ArrayList<>();

  private final IdentityHashMap<Constant, Choice> byStandIn = new IdentityHashMap<>();

  /**
   * {@code known} has types that an earlier round found for some calls, by the identity of their
   * terms.
   */
  OpenTerms(Library library, Defaults defaults, IdentityHashMap<Expr, Type> known) {
    this.library = library;
    this.defaults = defaults;
    this.known = known;
  }

  List<Choice> choices() {
    return choices;
  }

  /** The term with whatever has been chosen in place of the stand-ins. */
  Expr finish(Expr open) {
    Expr inner = Exprs.mapChildren(open, this::finish);
    Choice choice =
        byStandIn.get(
            inner instanceof Expr.Construct e
                ? e.form()
                : inner instanceof Expr.Const c ? c.constant() : null);
    return choice == null ? inner : choice.finish(inner);
  }

  Expr open(Expr term) {
    Expr function = term instanceof Expr.App call ? call.function() : term;
    List<Expr> arguments = term instanceof Expr.App call ? call.arguments() : List.of();
    if (function instanceof Expr.Const name
        && name.constant() instanceof Constant.Overloaded overloaded) {
      return member(term, name, overloaded.members(), arguments);
    } else if (function instanceof Expr.Construct selection
        && selection.form() instanceof Constant.Select) {
      List<Expr> operands =
          Stream.concat(Stream.of(selection.operand(0)), arguments.stream()).toList();
      ListChoice list = mixable(arguments, true);
      return call(new SelectionChoice(term, selection, operands, list), list);
    } else if (function instanceof Expr.Var use
        && !arguments.isEmpty()
        && PreludeChoices.takesOperands(use, library)) {
      List<NumberChoice> numbers = new ArrayList<>();
      List<Expr> operands = operands(arguments, numbers);
      return new Expr.App(term.span(), name(use, numbers), operands);
    } else if (term instanceof Expr.Var use) {
      return name(use, List.of());
    } else if (term instanceof Expr.Const c && c.constant() == Constant.Hole.HOLE) {
      return new Expr.Const(term.span(), add(new HoleChoice(c)));
    } else if (term instanceof Expr.Const c
        && c.constant() instanceof Builtin builtin
        && isChoice(builtin)) {
      return new Expr.Const(
          term.span(), add(OperatorChoice.of(term, term.span(), builtin, List.of())));
    }
    return term instanceof Expr.Construct construct
        ? construct(construct)
        : Exprs.mapChildren(term, this::open);
  }

  private Constant add(Choice choice) {
    Constant.Tentative general = choice.standIn();
    Type type = known.get(choice.source);
    if (type != null) {
      choice.narrowStandIn(
          new Constant.Tentative(
              general.spelling(), type, general.arity(), general.isConstructor()));
    }
    choices.add(choice);
    byStandIn.put(choice.standIn(), choice);
    return choice.standIn();
  }

  private static boolean isChoice(Builtin builtin) {
    return builtin.isArithmetic() || builtin.isComparison();
  }

  private Expr name(Expr.Var use, List<NumberChoice> numbers) {
    OperatorChoice choice = PreludeChoices.of(use, library, numbers);
    return choice == null ? use : new Expr.Const(use.span(), add(choice));
  }

  private Expr construct(Expr.Construct e) {
    if (e.form() instanceof Builtin builtin
        && (isChoice(builtin) || builtin == Builtin.EQ || builtin == Builtin.NE)) {
      List<NumberChoice> numbers = new ArrayList<>();
      List<Expr> operands = operands(Exprs.children(e), numbers);
      return with(
          e,
          isChoice(builtin) ? add(OperatorChoice.of(e, e.head(), builtin, numbers)) : builtin,
          operands);
    }
    List<Expr> operands = Exprs.children(e).stream().map(this::open).toList();
    if (e.form() instanceof Constant.Ascription ascription
        && ascription.mayConvert()
        && ascription.type().isSimple()
        && ConversionChoice.hasSubtypes(ascription.type())) {
      return with(e, add(new ConversionChoice(e, ascription.type())), operands);
    }
    return with(e, e.form() instanceof Constant.Copy ? add(new CopyChoice(e)) : e.form(), operands);
  }

  private static Expr with(Expr.Construct e, Constant form, List<Expr> bodies) {
    return new Expr.Construct(
        e.span(),
        e.head(),
        form,
        IntStream.range(0, bodies.size())
            .mapToObj(i -> e.operands().get(i).with(bodies.get(i)))
            .toList());
  }

  /**
   * Adds a choice to {@code numbers} for each operand that is written as one. Integers alone keep
   * their type, so that {@code 1 / 2} is 0 wherever it stands, as in Java.
   */
  private List<Expr> operands(List<Expr> written, List<NumberChoice> numbers) {
    boolean areIntegers = written.size() > 1 && written.stream().allMatch(OpenTerms::isInteger);
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : written) {
      NumberChoice number =
          NumberChoice.isWrittenNumber(operand) && !areIntegers
              ? new NumberChoice((Expr.Const) operand)
              : null;
      operands.add(number == null ? open(operand) : new Expr.Const(operand.span(), add(number)));
      Optional.ofNullable(number).ifPresent(numbers::add);
    }
    return operands;
  }

  private static boolean isInteger(Expr operand) {
    return operand instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && literal.value() instanceof Integer;
  }

  private Expr member(Expr term, Expr.Const name, OverloadSet set, List<Expr> arguments) {
    ListChoice list =
        mixable(arguments, set.candidates().stream().anyMatch(ListChoice::takesMixedList));
    MemberDeclaration first = set.candidates().get(0);
    boolean isValue =
        arguments.isEmpty()
            ? set.candidates().stream()
                    .noneMatch(each -> each.arity() == 0 && !each.result().variables().isEmpty())
                || first.owner().isData()
            : first.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR;
    CallChoice choice =
        new CallChoice(
            term,
            name.span(),
            Choice.anything(set.spelling(), arguments.size(), isValue),
            arguments,
            list);
    choice.offer(set.candidates(), defaults.of(name));
    return call(choice, list);
  }

  private static @Nullable ListChoice mixable(List<Expr> arguments, boolean mayBeMixed) {
    return mayBeMixed
            && !arguments.isEmpty()
            && arguments.get(arguments.size() - 1) instanceof Expr.Construct last
            && last.form() instanceof Constant.ListOf list
            && list.arity() > 1
        ? new ListChoice(last)
        : null;
  }

  private Expr call(CallChoice choice, @Nullable ListChoice list) {
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : choice.operands) {
      if (list != null && operands.size() == choice.operands.size() - 1) {
        List<Expr> elements = Exprs.children(operand).stream().map(this::open).toList();
        operands.add(with((Expr.Construct) operand, add(list), elements));
      } else {
        operands.add(open(operand));
      }
    }
    Span span = choice.source.span();
    return operands.isEmpty()
        ? new Expr.Const(span, add(choice))
        : Constructs.of(span, choice.head, add(choice), operands);
  }
}
