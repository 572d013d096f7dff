package dev.bimorph.language.syntax.parse;

import dev.bimorph.Unit;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term as it was written, in either spelling, with all its sugar.
 *
 * <p>The parser leaves each name as a {@link Name}, and the resolver replaces it by a {@link Bound}
 * or a {@link Known}. A fluent term has those from the start, because Java's own rules decide what
 * its names mean.
 */
public sealed interface Surface {
  Span span();

  /** A name that has not been looked up yet. Its later segments may turn out to be selections. */
  record Name(DottedName name) implements Surface {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code ?y}, not looked up yet. */
  record FreeName(Span span, String name) implements Surface {}

  /** A use of a local name, a free variable or a definition. */
  record Bound(Span span, Binder binder) implements Surface {}

  /** A literal, a named constant or a Java member. */
  record Known(Span span, Symbol constant) implements Surface {}

  /** {@code function a1 ... an}. */
  record Application(Span span, Surface function, List<Surface> arguments) implements Surface {}

  /**
   * {@code f(a, b)}, with the bracket touching the name. It holds the arguments of a Java member,
   * and one tuple for any other function.
   *
   * @param isBare whether no bracket of ML's stands around it
   * @param isJavas whether it stands in a Java lambda, where a null goes from call to call
   *     unchecked
   */
  record Call(
      Span span,
      Surface function,
      Span brackets,
      List<Surface> arguments,
      boolean isBare,
      boolean isJavas)
      implements Surface {
    public Call(
        Span span, Surface function, Span brackets, List<Surface> arguments, boolean isBare) {
      this(span, function, brackets, arguments, isBare, false);
    }
  }

  /** A prefix or infix operator, which stands at {@code symbol}. */
  record Operation(Span span, Span symbol, Builtin operator, List<Surface> operands)
      implements Surface {}

  /** {@code (first, second)}. */
  record Tuple(Span span, Surface first, Surface second) implements Surface {}

  /** {@code [e1, ..., en]}. */
  record ListLiteral(Span span, List<Surface> elements) implements Surface {}

  /** {@code if condition then a else b}. */
  record Conditional(Span span, Surface condition, Surface then, Surface otherwise)
      implements Surface {}

  /** {@code argument |> function}. */
  record Pipe(Span span, Surface argument, Surface function) implements Surface {}

  /** A definition of the prelude that an operator stands for, by the name of its method. */
  record PreludeName(Span span, String method) implements Surface {}

  /** {@code function arms}. The flag is that of {@link Match}. */
  record CaseFunction(Span span, List<Arm> arms) implements Surface {}

  /** {@code let x = a and y = b in body}, where no definition sees another. */
  record LetAll(Span span, List<Local> definitions, Surface body) implements Surface {}

  /** One definition of a {@link LetAll}. */
  record Local(WrittenPattern target, Surface term) {}

  /** {@code first; second}. */
  record Sequence(Span span, Surface first, Surface second) implements Surface {}

  /** {@code fun p1 ... pn -> body}. */
  record Lambda(Span span, List<WrittenPattern> parameters, Surface body) implements Surface {}

  /** {@code rec name = definition}. */
  record Recursion(Span span, Equation equation) implements Surface {}

  /** {@code let target = definition in body}. */
  record LetIn(Span span, WrittenPattern target, Surface definition, Surface body)
      implements Surface {}

  /** {@code let rec ... and ... in body}. */
  record LetRecIn(Span span, List<Equation> group, Surface body) implements Surface {}

  /** {@code case scrutinee of arms}. */
  record Match(Span span, Surface scrutinee, List<Arm> arms) implements Surface {}

  /** {@code try body with handlers}. */
  record Try(Span span, Surface body, List<Handler> handlers) implements Surface {}

  /** {@code try body finally last}. The value of {@code last} is discarded, as by {@code ;}. */
  static Surface withFinally(Span span, Span keyword, Surface body, Surface last) {
    Surface discarded = new Sequence(last.span(), last, literal(last.span(), Unit.UNIT));
    return new Operation(span, keyword, Builtin.FINALLY, List.of(body, discarded));
  }

  /** A handler's body under its guard. */
  static Surface guarded(Surface guard, Surface body) {
    return new Operation(body.span(), guard.span(), Builtin.GUARD, List.of(guard, body));
  }

  /** {@code $"total: {total}"}: the parts joined, each written as {@code String.valueOf} would. */
  static Surface text(Span span, List<Surface> parts) {
    Surface joined = null;
    for (Surface part : parts) {
      boolean isString =
          part instanceof Known known
              && known.constant() instanceof Constant.Literal literal
              && literal.value() instanceof String;
      Surface written =
          isString
              ? part
              : new Application(
                  part.span(), new Known(part.span(), Constant.Foreign.AS_TEXT), List.of(part));
      joined =
          joined == null
              ? written
              : new Operation(span, span, Builtin.CONCAT, List.of(joined, written));
    }
    return joined == null ? literal(span, "") : joined;
  }

  /** {@code (term : type)}. */
  record Ascription(Span span, Surface term, WrittenType type) implements Surface {}

  /** <code>{l1 = e1, ...}</code>. */
  record ObjectLiteral(Span span, List<LabelledTerm> members) implements Surface {}

  /** {@code object.label}, whose label stands at {@code head}. */
  record Selection(Span span, Span head, Surface object, String label) implements Surface {}

  /** <code>{object with l1 = e1, ...}</code>. */
  record Update(Span span, Surface object, List<LabelledTerm> members) implements Surface {}

  /** A recursive definition. */
  record Equation(WrittenPattern.Variable name, Surface definition) {}

  /** {@code pattern when guard -> body}. */
  record Arm(WrittenPattern pattern, @Nullable Surface guard, Surface body) {}

  /**
   * {@code A | B name -> body}. A guard is part of the body, as {@link Builtin#GUARD}. The span is
   * that of the classes, or of what stands for any. Once resolved, their common superclass comes
   * before them.
   */
  record Handler(Span span, List<WrittenType> classes, WrittenPattern.Variable name, Surface body) {
    /** What a handler without a class catches. */
    public static final Type ANY = Type.of(Head.of(JavaClass.of(Exception.class)));
  }

  /** A field of an object, or a method if it has a name for self. The span is the label's. */
  record LabelledTerm(
      Span span, String label, WrittenPattern.@Nullable Variable self, Surface body) {}

  static Surface literal(Span span, Object value) {
    return new Known(span, new Constant.Literal(value));
  }

  /** One method for each form. */
  interface Visitor<R> {
    R name(Name e);

    R freeName(FreeName e);

    R bound(Bound e);

    R known(Known e);

    R attempt(Try e);

    R pipe(Pipe e);

    R preludeName(PreludeName e);

    R caseFunction(CaseFunction e);

    R letAll(LetAll e);

    R application(Application e);

    R call(Call e);

    R operation(Operation e);

    R tuple(Tuple e);

    R list(ListLiteral e);

    R conditional(Conditional e);

    R sequence(Sequence e);

    R lambda(Lambda e);

    R recursion(Recursion e);

    R let(LetIn e);

    R letRec(LetRecIn e);

    R match(Match e);

    R ascription(Ascription e);

    R object(ObjectLiteral e);

    R selection(Selection e);

    R update(Update e);
  }

  default <R> R accept(Visitor<R> visitor) {
    if (this instanceof Name e) {
      return visitor.name(e);
    } else if (this instanceof Bound e) {
      return visitor.bound(e);
    } else if (this instanceof Call e) {
      return visitor.call(e);
    } else if (this instanceof Application e) {
      return visitor.application(e);
    } else if (this instanceof Known e) {
      return visitor.known(e);
    } else if (this instanceof Operation e) {
      return visitor.operation(e);
    } else if (this instanceof Lambda e) {
      return visitor.lambda(e);
    } else if (this instanceof Match e) {
      return visitor.match(e);
    } else if (this instanceof Conditional e) {
      return visitor.conditional(e);
    } else if (this instanceof ListLiteral e) {
      return visitor.list(e);
    } else if (this instanceof Tuple e) {
      return visitor.tuple(e);
    } else if (this instanceof Recursion e) {
      return visitor.recursion(e);
    } else if (this instanceof LetIn e) {
      return visitor.let(e);
    } else if (this instanceof LetRecIn e) {
      return visitor.letRec(e);
    } else if (this instanceof Pipe e) {
      return visitor.pipe(e);
    } else if (this instanceof PreludeName e) {
      return visitor.preludeName(e);
    } else if (this instanceof CaseFunction e) {
      return visitor.caseFunction(e);
    } else if (this instanceof LetAll e) {
      return visitor.letAll(e);
    } else if (this instanceof Try e) {
      return visitor.attempt(e);
    } else if (this instanceof FreeName e) {
      return visitor.freeName(e);
    } else if (this instanceof Sequence e) {
      return visitor.sequence(e);
    } else if (this instanceof Ascription e) {
      return visitor.ascription(e);
    } else if (this instanceof ObjectLiteral e) {
      return visitor.object(e);
    } else if (this instanceof Selection e) {
      return visitor.selection(e);
    }
    return visitor.update((Update) this);
  }
}
