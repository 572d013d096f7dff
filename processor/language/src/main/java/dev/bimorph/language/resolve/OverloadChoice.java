package dev.bimorph.language.resolve;

import dev.bimorph.Unit;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.interop.OverloadSet;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells Java's overloads what can be seen of their arguments before inference. */
final class OverloadChoice {
  private final Map<Binder, Type> ascribed = new HashMap<>();

  /** A name that was bound with a type counts as ascribed wherever it is an argument. */
  void ascribe(Binder binder, Type type) {
    ascribed.put(binder, type);
  }

  /** The chosen member, applied. One without parameters may be given {@code ()}, or nothing. */
  Expr apply(Span whole, Surface.Overloaded name, List<Expr> arguments) {
    List<OverloadSet.KnownArgument> known = new ArrayList<>();
    for (Expr argument : arguments) {
      known.add(describe(argument));
    }
    JavaMember member = name.candidates().choose(known);
    boolean dropsUnit =
        member.parameters().isEmpty() && !known.isEmpty() && known.get(0).isUnitLiteral();
    return Constructs.apply(
        whole,
        new Expr.Const(name.span(), new Constant.Foreign(member)),
        dropsUnit ? arguments.subList(1, arguments.size()) : arguments);
  }

  private OverloadSet.KnownArgument describe(Expr argument) {
    Constant form =
        argument instanceof Expr.Construct construct
            ? construct.form()
            : argument instanceof Expr.Const c && c.constant().arity() == 0 ? c.constant() : null;
    Type type = argument instanceof Expr.Var use ? ascribed.get(use.binder()) : typeOf(form);
    Type result =
        form instanceof Constant.Foreign java ? java.member().type().after(java.arity()) : type;
    return new OverloadSet.KnownArgument(
        type == null || type.is(Head.VARIABLE) ? null : type,
        result == null ? null : result.head().javaClass(),
        form instanceof Constant.Literal literal && literal.value() instanceof Unit);
  }

  private static @Nullable Type typeOf(@Nullable Constant form) {
    if (form instanceof Constant.Literal literal) {
      return Type.of(literal.head());
    } else if (form instanceof Constant.Foreign java
        && java.member().invocation() == JavaMember.Invocation.CONSTANT) {
      return java.member().type();
    } else if (form instanceof Constant.ListOf || form == Builtin.NIL) {
      return Builtin.NIL.type();
    }
    return form instanceof Constant.Ascription ascription ? ascription.type() : null;
  }
}
