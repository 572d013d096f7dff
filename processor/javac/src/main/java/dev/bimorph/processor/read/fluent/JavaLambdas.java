package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreeScanner;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Placeholder;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.OverloadSet;
import dev.bimorph.language.java.rules.KnownClasses;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermSize;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import dev.bimorph.language.syntax.parse.WrittenType;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Java lambda whose parameters have written types, as a term that computes what Java would.
 *
 * <p>Before: {@code (Line l) -> l.qty() > 0}. After: {@code fun l -> let l = (l : Line) in
 * JavaOperators.greaterThan(l.qty(), 0)}. Calls and operators are then chosen as javac would choose
 * them, and no literal is read at another type.
 */
final class JavaLambdas {
  private static final JavaClass OPERATORS =
      new JavaClass("dev.bimorph.runtime", List.of("JavaOperators"), true, true);

  private final FluentScope scope;
  private final TermSize size;
  private final Map<String, Function<Span, Surface>> parameters = new HashMap<>();

  private JavaLambdas(FluentScope scope, TermSize size) {
    this.scope = scope;
    this.size = size;
  }

  /** A lambda without written types, or on {@code Term}s, binds names of the term instead. */
  static boolean isJavas(ExpressionTree tree, FluentScope scope) {
    return FluentCall.bare(tree) instanceof LambdaExpressionTree lambda
        && !lambda.getParameters().isEmpty()
        && lambda.getParameters().stream().allMatch(parameter -> hasJavaType(parameter, scope));
  }

  /** Javac fills in a type that is left out, but only in a tree that has no place in the file. */
  private static boolean hasJavaType(VariableTree parameter, FluentScope scope) {
    Tree type = parameter.getType();
    return type != null
        && !scope.span(parameter).text().equals(parameter.getName().toString())
        && !type.toString().matches("var|(dev\\.bimorph\\.)?Term");
  }

  static Surface read(ExpressionTree tree, FluentScope scope, TermSize size) {
    return new JavaLambdas(scope.insideJavaLambda(), size)
        .lambda((LambdaExpressionTree) FluentCall.bare(tree));
  }

  private Surface lambda(LambdaExpressionTree lambda) {
    List<WrittenPattern> given = new ArrayList<>();
    List<Surface.Local> typed = new ArrayList<>();
    for (VariableTree parameter : lambda.getParameters()) {
      Span span = scope.span(parameter);
      Binder outer = Binder.local(parameter.getName().toString());
      Binder inner = Binder.local(outer.name());
      WrittenType type = TypeResolver.ascribed(written(parameter.getType()), span, scope.forText());
      given.add(new WrittenPattern.Variable(span, outer));
      typed.add(
          new Surface.Local(
              new WrittenPattern.Variable(span, inner),
              new Surface.Ascription(span, new Surface.Bound(span, outer), type)));
      parameters.put(
          outer.name(), use -> boxedAs(parameter.getType(), new Surface.Bound(use, inner)));
    }
    Surface body = expression(resultOf(lambda));
    return new Surface.Lambda(
        scope.span(lambda), given, new Surface.LetAll(body.span(), typed, body));
  }

  private ExpressionTree resultOf(LambdaExpressionTree lambda) {
    if (lambda.getBody() instanceof ExpressionTree expression) {
      return expression;
    }
    List<? extends StatementTree> statements = ((BlockTree) lambda.getBody()).getStatements();
    if (statements.size() == 1
        && statements.get(0) instanceof ReturnTree only
        && only.getExpression() != null) {
      return only.getExpression();
    }
    throw FluentErrors.inJavaLambda(scope.span(lambda.getBody()), "statements");
  }

  private WrittenType written(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return written(annotated.getUnderlyingType());
    } else if (type instanceof WildcardTree wildcard) {
      return new WrittenType.Wildcard(
          wildcard.getBound() == null
              ? TypeArgument.ANY
              : type.getKind() == Tree.Kind.SUPER_WILDCARD
                  ? TypeArgument.SUPER
                  : TypeArgument.EXTENDS,
          wildcard.getBound() == null ? null : written(wildcard.getBound()));
    }
    DottedName name = scope.path(type);
    if (name == null) {
      throw FluentErrors.inJavaLambda(
          scope.span(type), "a parameter of an array or a primitive type");
    }
    return new WrittenType.Named(
        name,
        type instanceof ParameterizedTypeTree generic
            ? generic.getTypeArguments().stream().map(this::written).toList()
            : List.of());
  }

  /**
   * To Java an {@code Integer} is no {@code int}: it takes other overloads, and {@code ==} differs.
   */
  private Surface boxedAs(Tree type, Surface value) {
    DottedName name = scope.path(type);
    ClassDeclaration named = name == null ? null : scope.names().type(name);
    Head scalar = named == null ? null : Boxes.scalarOf(named.name().qualifiedName());
    return named == null || scalar == null || scalar.equals(Head.STRING)
        ? value
        : call(named, "valueOf", value.span(), value.span(), List.of(value));
  }

  private Surface expression(ExpressionTree tree) {
    Span span = scope.span(tree);
    size.add(1, span);
    int outer = size.enter(span);
    Surface term =
        tree instanceof ParenthesizedTree inner
            ? expression(inner.getExpression())
            : unbracketed(tree, span);
    size.leave(outer);
    return term;
  }

  private Surface unbracketed(ExpressionTree tree, Span span) {
    Object constant = constantOf(tree);
    if (constant instanceof Float single) {
      // Terms have no literals of this type, and a double holds each exactly.
      return operator("toFloat", span, span, List.of(Surface.literal(span, single.doubleValue())));
    } else if (constant != null) {
      return Surface.literal(span, constant);
    } else if (tree instanceof BinaryTree binary) {
      return binary(binary, span);
    } else if (tree instanceof UnaryTree unary && !tree.getKind().name().endsWith("CREMENT")) {
      List<Surface> operand = List.of(expression(unary.getExpression()));
      return tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT
          ? new Surface.Operation(span, span, Builtin.NOT, operand)
          : operator(nameOf(tree), span, span, operand);
    } else if (tree instanceof ConditionalExpressionTree conditional) {
      return new Surface.Application(
          span,
          new Surface.Known(span, Placeholder.ByType.JAVAS_CONDITIONAL),
          Stream.of(
                  conditional.getCondition(),
                  conditional.getTrueExpression(),
                  conditional.getFalseExpression())
              .map(this::expression)
              .toList());
    } else if (tree instanceof TypeCastTree cast
        && cast.getType() instanceof PrimitiveTypeTree to
        && to.getPrimitiveTypeKind() != TypeKind.BOOLEAN) {
      String keyword = to.getPrimitiveTypeKind().name();
      return operator(
          "to" + keyword.charAt(0) + keyword.substring(1).toLowerCase(Locale.ROOT),
          span,
          span,
          List.of(expression(cast.getExpression())));
    } else if (tree instanceof MethodInvocationTree invocation) {
      return invocation(new FluentCall(invocation, scope));
    } else if (tree instanceof NewClassTree made
        && made.getClassBody() == null
        && made.getEnclosingExpression() == null) {
      return call(
          scope.names().type(requireNonNull(scope.path(made.getIdentifier()))),
          "new",
          span,
          span,
          arguments(made.getArguments()));
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      return name(tree, span);
    }
    throw FluentErrors.inJavaLambda(span, described(tree));
  }

  /** The value of a constant expression, which Java narrows in {@code ?:}; else null. */
  private @Nullable Object constantOf(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    } else if (tree instanceof MethodInvocationTree || usesParameter(tree)) {
      return null;
    }
    try {
      return new ConstantExpressions(scope).valueOf(tree);
    } catch (Rejection notConstant) {
      return null;
    }
  }

  private boolean usesParameter(ExpressionTree tree) {
    return Boolean.TRUE.equals(
        tree.accept(
            new TreeScanner<Boolean, Void>() {
              @Override
              public Boolean visitIdentifier(IdentifierTree name, Void unused) {
                return parameters.containsKey(name.getName().toString());
              }

              @Override
              public Boolean reduce(@Nullable Boolean a, @Nullable Boolean b) {
                return Boolean.TRUE.equals(a) || Boolean.TRUE.equals(b);
              }
            },
            null));
  }

  private Surface binary(BinaryTree tree, Span span) {
    int start = scope.span(tree.getLeftOperand()).end();
    int end = scope.span(tree.getRightOperand()).start();
    Span between = new Span(span.origin(), start, end);
    int blanks = between.text().length() - between.text().stripLeading().length();
    Span symbol =
        new Span(
            span.origin(),
            between.start() + blanks,
            between.start() + blanks + between.text().strip().length());
    Tree.Kind kind = tree.getKind();
    if (kind == Tree.Kind.CONDITIONAL_AND || kind == Tree.Kind.CONDITIONAL_OR) {
      return new Surface.Operation(
          span,
          symbol,
          kind == Tree.Kind.CONDITIONAL_AND ? Builtin.AND : Builtin.OR,
          List.of(expression(tree.getLeftOperand()), expression(tree.getRightOperand())));
    }
    List<ExpressionTree> operands = List.of(tree.getLeftOperand(), tree.getRightOperand());
    if (kind != Tree.Kind.EQUAL_TO && kind != Tree.Kind.NOT_EQUAL_TO) {
      return operator(nameOf(tree), span, symbol, arguments(operands));
    }
    List<ExpressionTree> values =
        operands.stream().filter(operand -> !JavaValues.isNull(operand)).toList();
    Surface equal =
        values.size() == 1
            ? call(
                KnownClasses.named(scope.names().classes(), Objects.class),
                "isNull",
                span,
                symbol,
                arguments(values))
            : operator("equalTo", span, symbol, arguments(operands));
    return kind == Tree.Kind.EQUAL_TO
        ? equal
        : new Surface.Operation(span, symbol, Builtin.NOT, List.of(equal));
  }

  /** {@code JavaOperators} names its methods after the kinds of javac's trees. */
  private static String nameOf(Tree operation) {
    return Pattern.compile("_(.)")
        .matcher(operation.getKind().name().toLowerCase(Locale.ROOT))
        .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
  }

  private Surface operator(String name, Span span, Span symbol, List<Surface> operands) {
    return call(
        requireNonNull(scope.names().classes().find(OPERATORS)), name, span, symbol, operands);
  }

  private Surface invocation(FluentCall call) {
    if (!call.tree().getTypeArguments().isEmpty()) {
      throw FluentErrors.inJavaLambda(call.span(), "type arguments in a call");
    }
    ExpressionTree receiver = call.receiver();
    DottedName path = receiver == null ? null : scope.path(receiver);
    ClassDeclaration owner =
        path != null && parameters.containsKey(path.first()) ? null : call.staticOwner();
    if (owner != null) {
      return call(owner, call.name(), call.span(), call.nameSpan(), arguments(call.arguments()));
    }
    Surface method =
        new Surface.Selection(
            call.span(), call.nameSpan(), expression(requireNonNull(receiver)), call.name());
    return new Surface.Call(
        call.span(), method, call.span(), arguments(call.arguments()), false, true);
  }

  /** Java's brackets hold all the arguments, also if there is one. */
  private Surface call(
      ClassDeclaration owner, String name, Span span, Span head, List<Surface> arguments) {
    List<MemberDeclaration> members =
        scope.names().members(owner, name, head).candidates().stream()
            .filter(
                each ->
                    !each.hasReceiver()
                        && (each.arity() == arguments.size()
                            || each.has(MemberDeclaration.Trait.VARARGS)))
            .toList();
    if (members.isEmpty()) {
      throw scope.names().unknown().member(owner, name, head);
    }
    return new Surface.Call(
        span,
        scope.names().overloaded(new OverloadSet(members), head),
        span,
        arguments,
        false,
        true);
  }

  private List<Surface> arguments(List<? extends ExpressionTree> given) {
    return given.stream()
        .map(
            argument ->
                JavaValues.isNull(argument)
                    ? new Surface.Known(scope.span(argument), Builtin.NULL)
                    : expression(argument))
        .toList();
  }

  private Surface name(ExpressionTree tree, Span span) {
    DottedName path = scope.path(tree);
    Function<Span, Surface> parameter = path == null ? null : parameters.get(path.first());
    if (path != null && parameter == null && scope.binds(path.first())) {
      throw FluentErrors.inJavaLambda(span, "a name of the term around it");
    } else if (path != null && parameter == null) {
      return JavaValues.read(tree, scope);
    } else if (tree instanceof MemberSelectTree select) {
      return new Surface.Selection(
          span, span, expression(select.getExpression()), select.getIdentifier().toString());
    }
    return requireNonNull(parameter).apply(span);
  }

  private static String described(Tree tree) {
    return switch (tree.getKind()) {
      case NULL_LITERAL -> "`null` as a value";
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> "another function inside";
      case TYPE_CAST -> "a cast to this type";
      case INSTANCE_OF -> "`instanceof`";
      case SWITCH_EXPRESSION -> "a `switch`";
      case ARRAY_ACCESS, NEW_ARRAY -> "an array";
      case NEW_CLASS -> "an anonymous or inner class";
      default -> "an assignment";
    };
  }
}
