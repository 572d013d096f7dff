package dev.bimorph.language.java.calls;

import dev.bimorph.Unit;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.Varargs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A use of a Java member as it is written, before any type is known.
 *
 * @param operands the terms that its name is given in place; a receiver is the first
 * @param bracketed how many of them stand in Java's brackets, as in {@code s.indexOf(c, 1)}; -1 if
 *     they stand after spaces
 * @param passesNull whether it stands in a Java lambda, where any call may give it null
 */
public record WrittenCall(List<Expr> operands, int bracketed, boolean passesNull) {
  public WrittenCall(List<Expr> operands, int bracketed) {
    this(operands, bracketed, false);
  }

  /** Null unless the term uses a member, be it through its class or by a selection. */
  public static @Nullable WrittenCall of(Expr term) {
    Expr function = term instanceof Expr.App call ? call.function() : term;
    List<Expr> arguments = term instanceof Expr.App call ? call.arguments() : List.of();
    if (term instanceof Expr.Construct e && e.form() instanceof Placeholder.Call call) {
      return new WrittenCall(Exprs.children(e), call.arity(), call.passesNull());
    } else if (term instanceof Expr.Construct e
        && e.form() instanceof Placeholder.MethodCall call) {
      return new WrittenCall(Exprs.children(e), call.arity() - 1, call.passesNull());
    } else if (function instanceof Expr.Construct e && e.form() instanceof Form.Select) {
      return new WrittenCall(
          Stream.concat(Stream.of(e.operand(0)), arguments.stream()).toList(), -1);
    }
    return overloadsIn(term) == null ? null : new WrittenCall(arguments, -1);
  }

  /** The members that a term names through their class; null for any other term. */
  public static @Nullable OverloadSet overloadsIn(Expr term) {
    if (term instanceof Expr.Construct e && e.form() instanceof Placeholder.Call call) {
      return call.members();
    }
    Expr function = term instanceof Expr.App call ? call.function() : term;
    return function instanceof Expr.Const name
            && name.constant() instanceof Placeholder.Overloaded overloaded
        ? overloaded.members()
        : null;
  }

  /**
   * Whether it must give a member all its arguments and no more. One term in brackets is also ML's
   * way to write an argument, so {@code Math.max(a) b} is still {@code Math.max a b}.
   */
  public boolean isExact() {
    return bracketed == 0 || bracketed > 1;
  }

  /**
   * Whether an operand is a {@code ()} after a space, which may stand for Java's empty brackets.
   */
  public boolean isUnit(int index) {
    return bracketed < 0
        && index < operands.size()
        && operands.get(index) instanceof Expr.Const c
        && c.constant() instanceof Constant.Literal literal
        && literal.value() instanceof Unit;
  }

  public boolean isNull(int index) {
    return index < operands.size()
        && operands.get(index) instanceof Expr.Const c
        && c.constant() == Builtin.NULL;
  }

  /**
   * Whether an operand is {@code null}, or a call that is given {@code null} and so may return it.
   */
  boolean mayBeNull(int index) {
    WrittenCall inner = index < operands.size() ? of(operands.get(index)) : null;
    return isNull(index)
        || (inner != null
            && (passesNull
                || IntStream.range(0, inner.operands.size()).anyMatch(inner::mayBeNull)));
  }

  /**
   * Whether the last operand is a list literal after a space, which gives the elements of varargs.
   */
  public boolean endsInElements() {
    Expr last = bracketed >= 0 || operands.isEmpty() ? null : operands.get(operands.size() - 1);
    return (last instanceof Expr.Construct e && e.form() instanceof Constant.ListOf)
        || (last instanceof Expr.Const c && c.constant() == Builtin.NIL);
  }

  /** How many parameters an operand has that is a lambda; else 0. */
  int lambdaParameters(int index) {
    int count = 0;
    for (Expr body = operands.get(index); body instanceof Expr.Lam lambda; body = lambda.body()) {
      count++;
    }
    return count;
  }

  /**
   * The ways to read some members here. Each of variable arity is also read with the operands as
   * its elements, unless a list literal gives those. That literal then goes to no rival as one
   * {@code Object}.
   */
  public List<MemberDeclaration> readings(List<MemberDeclaration> members) {
    int given = operands.size();
    List<MemberDeclaration> all = new ArrayList<>(members);
    List<MemberDeclaration> variadic =
        members.stream().filter(each -> each.has(MemberDeclaration.Trait.VARARGS)).toList();
    if (endsInElements() && variadic.stream().anyMatch(each -> each.arity() == given)) {
      all.removeIf(
          each -> each.arity() == given && Varargs.takesAnything(each.operands().get(given - 1)));
      return all;
    }
    for (MemberDeclaration member : variadic) {
      // After a space, `String.format pattern` is a function that still waits for its elements.
      if (given >= member.arity() - (bracketed < 0 ? 0 : 1)) {
        all.add(member.spread(given - member.arity() + 1));
      }
    }
    return all;
  }
}
