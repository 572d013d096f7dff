package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import java.util.List;
import java.util.Set;

/**
 * Reads plain Java where a term is taken: a constant, or a constructor or method that is applied to
 * such.
 */
final class JavaValues {
  private JavaValues() {}

  /**
   * Whether it calls a method that builds no term, on a class or on a Java value. The start of its
   * chain decides.
   */
  static boolean isJavaCall(FluentCall call) {
    FluentScope scope = call.scope();
    MethodInvocationTree start = call.tree();
    while (start.getMethodSelect() instanceof MemberSelectTree select
        && FluentCall.bare(select.getExpression()) instanceof MethodInvocationTree inner) {
      start = inner;
    }
    FluentCall root = new FluentCall(start, scope);
    ExpressionTree receiver =
        root.receiver() == null ? null : FluentCall.bare(requireNonNull(root.receiver()));
    if (receiver instanceof NewClassTree || receiver instanceof LiteralTree) {
      return true;
    }
    ClassDeclaration owner = root.staticOwner();
    if (owner != null) {
      List<MemberDeclaration> methods =
          JavaResolver.isDsl(owner) ? List.of() : owner.methods(root.name());
      return !methods.isEmpty()
          && methods.stream().noneMatch(method -> isOfTheDsl(method.result()));
    }
    DottedName path = receiver == null ? null : scope.path(receiver);
    JavaResolver.FieldAccess access =
        path == null || scope.binds(path.first()) ? null : scope.names().field(path);
    return access != null && !isOfTheDsl(access.field().type());
  }

  private static boolean isOfTheDsl(JavaType type) {
    return type instanceof JavaType.Named named
        && named
            .declaration()
            .name()
            .qualifiedName()
            .matches("dev\\.bimorph\\.(Term|ObjectTerm|Rescued|Match|Dsl\\..*)");
  }

  static Surface read(ExpressionTree written, FluentScope scope) {
    ExpressionTree tree = FluentCall.bare(written);
    Span span = scope.span(written);
    if (tree instanceof NewClassTree made
        && made.getClassBody() == null
        && scope.path(made.getIdentifier()) != null) {
      ClassDeclaration owner = scope.names().type(requireNonNull(scope.path(made.getIdentifier())));
      return applied(owner, "new", made, made.getArguments(), scope);
    } else if (tree instanceof MethodInvocationTree invocation) {
      return call(new FluentCall(invocation, scope));
    }
    FluentScope.BoundValue bound = scope.boundAt(written);
    DottedName path = scope.path(tree);
    if (bound != null && bound.constant() != null) {
      return bound.terms().get(0).apply(span);
    } else if (path != null && !scope.binds(path.first())) {
      JavaResolver.FieldAccess access = scope.names().field(path);
      boolean isPlainField =
          access != null && access.field().constant() == null && !access.field().isTerm();
      if (isPlainField || (access == null && path.toString().endsWith(".class"))) {
        return access == null
            ? scope.forText().value(path, false, Set.of())
            : path.selectedFrom(
                scope.names().value(access, span), path.segments().size() - access.rest().size());
      }
    }
    return constant(written, scope);
  }

  private static Surface constant(ExpressionTree written, FluentScope scope) {
    ExpressionTree tree = FluentCall.bare(written);
    boolean mayBeConstant =
        tree instanceof BinaryTree
            || tree instanceof UnaryTree
            || scope.path(tree) != null
            || (tree instanceof LiteralTree literal && literal.getValue() != null);
    if (!mayBeConstant && !(tree instanceof ConditionalExpressionTree)) {
      throw FluentReader.notATerm(tree, scope);
    }
    Object value;
    try {
      value = new ConstantExpressions(scope).valueOf(written);
    } catch (Rejection notConstant) {
      throw mayBeConstant ? notConstant : FluentReader.notATerm(tree, scope);
    }
    Span span = scope.span(written);
    boolean isWritten =
        (written instanceof UnaryTree signed ? signed.getExpression() : written)
            instanceof LiteralTree;
    return isWritten && value instanceof Number && !(value instanceof Float)
        ? new Surface.Known(span, new Constant.Literal(value, digitsOf(span, value)))
        : Surface.literal(span, widened(value));
  }

  /** As the DSL's overloads of {@code lit} would take it. */
  static Object widened(Object value) {
    if (value instanceof Float real) {
      return real.doubleValue();
    }
    return value instanceof Short || value instanceof Byte
        ? (Object) ((Number) value).intValue()
        : value;
  }

  /**
   * A decimal keeps the digits that it is written with, since {@code 0.10} is not {@code 0.1} to a
   * BigDecimal.
   */
  private static String digitsOf(Span span, Object value) {
    String written = value instanceof Double ? span.text().replaceAll("[_dD]", "") : "";
    return written.matches("-?[0-9.]+([eE][-+]?[0-9]+)?") ? written : value.toString();
  }

  private static Surface call(FluentCall call) {
    FluentScope scope = call.scope();
    if (!isJavaCall(call)) {
      throw FluentErrors.notAConstant(call.span());
    }
    ClassDeclaration owner = call.staticOwner();
    if (owner != null) {
      return applied(owner, call.name(), call.tree(), call.arguments(), scope);
    }
    Surface method =
        new Surface.Selection(
            call.span(),
            call.nameSpan(),
            read(requireNonNull(call.receiver()), scope),
            call.name());
    return new Surface.Call(
        call.span(), method, call.span(), arguments(call.arguments(), scope), false);
  }

  private static List<Surface> arguments(List<? extends ExpressionTree> given, FluentScope scope) {
    return given.stream()
        .map(
            argument ->
                isNull(argument)
                    ? new Surface.Known(scope.span(argument), Builtin.NULL)
                    : read(argument, scope))
        .toList();
  }

  static boolean isNull(ExpressionTree tree) {
    return FluentCall.bare(tree).getKind() == Tree.Kind.NULL_LITERAL;
  }

  private static Surface applied(
      ClassDeclaration owner,
      String name,
      Tree whole,
      List<? extends ExpressionTree> given,
      FluentScope scope) {
    Span span = scope.span(whole);
    List<MemberDeclaration> members =
        scope.names().members(owner, name, span).candidates().stream()
            .filter(each -> !each.hasReceiver())
            .toList();
    if (members.isEmpty()) {
      throw scope.names().unknown().member(owner, name, span);
    }
    return new Surface.Call(
        span,
        scope.names().overloaded(new OverloadSet(members), span),
        span,
        arguments(given, scope),
        false);
  }
}
