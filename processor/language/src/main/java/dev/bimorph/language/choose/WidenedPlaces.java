package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Marks the places, other than operands, where Java would widen a number: the arms of a
 * conditional, the elements of a list, and the arguments of a definition. Such an argument may also
 * be of a subclass.
 *
 * <p>Before: {@code if c then qty else FEE qty}, where {@code FEE} takes a {@code long}. After:
 * {@code if c then widened qty else widened (FEE (widened qty))}.
 */
final class WidenedPlaces {
  private static final Set<Role.Position> JOINED =
      EnumSet.of(
          Role.Position.ELSE_BRANCH,
          Role.Position.ARM,
          Role.Position.TRIED,
          Role.Position.HANDLER,
          Role.Position.ELEMENT);

  private final Library library;

  private WidenedPlaces(Library library) {
    this.library = library;
  }

  static List<DefinitionToType> marked(List<DefinitionToType> group, Library library) {
    return DefinitionToType.mapTerms(group, new WidenedPlaces(library)::in);
  }

  /** Whether marks might cure a problem. */
  static boolean mayCure(Problem problem) {
    return Widening.isOfNumbers(problem.clash())
        || (problem.withoutNotes() instanceof Problem.Mismatch mismatch
            && mismatch.role().position() == Role.Position.ARGUMENT
            && isClass(mismatch.expected()));
  }

  private static boolean isClass(Type type) {
    return type.head().javaClass() != null && type.isGround() && ConversionChoice.hasSubtypes(type);
  }

  private Expr in(Expr written) {
    Expr term = Exprs.mapChildren(written, this::in);
    if (term instanceof Expr.Construct e && e.operands().size() > 1) {
      return Constructs.with(
          e,
          e.form(),
          e.operands().stream()
              .map(
                  each -> JOINED.contains(each.role().position()) ? mark(each.body()) : each.body())
              .toList());
    }
    return term instanceof Expr.App call && call.function() instanceof Expr.Var use
        ? call(call, use.binder())
        : term;
  }

  /**
   * The arguments of a generic helper meet each other, and never what is wanted of the result. That
   * is widened afterwards, so {@code HALF 3} is 1 also beside a {@code double}.
   */
  private Expr call(Expr.App call, Binder function) {
    Export export = library.exportOf(function);
    General general = library.generalOf(function);
    Type type =
        general != null ? general.type() : export != null ? export.typing().result() : Type.UNIT;
    List<Type> parameters = new ArrayList<>();
    Type rest = type;
    for (;
        rest.is(Head.ARROW) && parameters.size() < call.arguments().size();
        rest = rest.part(1)) {
      parameters.add(rest.part(0));
    }
    Type result = rest;
    List<Type> open =
        general == null
            ? List.of()
            : general.parameters().stream()
                .map(General.Parameter::variable)
                .filter(each -> result.equals(each) || !result.nodes().contains(each))
                .toList();
    List<Expr> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < parameters.size(); i++) {
      arguments.set(i, argument(arguments.get(i), parameters.get(i), open));
    }
    Expr marked = new Expr.App(call.span(), call.function(), arguments);
    return open.contains(result) ? mark(marked) : marked;
  }

  /** The body of a function that is written in place counts too, as a lambda's does in Java. */
  private Expr argument(Expr given, Type wanted, List<Type> open) {
    if (given instanceof Expr.Lam function && wanted.is(Head.ARROW)) {
      return new Expr.Lam(
          function.span(), function.parameter(), argument(function.body(), wanted.part(1), open));
    } else if (open.contains(wanted) || Widening.isNumber(wanted.head())) {
      return mark(given);
    }
    return isClass(wanted) ? Constructs.ascription(given.span(), given, wanted, true) : given;
  }

  /** A literal takes the wanted type by itself, and a handler's guard has its mark inside. */
  private Expr mark(Expr term) {
    if ((term instanceof Expr.Const c && NumberChoice.isWrittenNumber(c.constant()))
        || (term instanceof Expr.Construct e
            && (e.form() == Builtin.GUARD || e.form() == Placeholder.ByType.WIDENED))) {
      return term;
    }

    return Constructs.call(term.span(), term.span(), Placeholder.ByType.WIDENED, List.of(term));
  }
}
