package dev.bimorph.processor.read.fluent;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermSize;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads the Java expression of one definition as a term: names, lambdas, and blocks. */
public final class FluentReader {
  /** A Java lambda's binders, and the scope of its body. */
  record OpenedLambda(List<WrittenPattern.Variable> binders, Tree body, FluentScope scope) {}

  private final TermSize size = new TermSize();
  private final DslCalls dsl = new DslCalls(this);
  private final TermCalls methods = new TermCalls(this);
  private final HelperCalls helpers = new HelperCalls(this);
  private final EagerUses eagerUses;

  /** {@code eagerUses} is told what Java would do with other fields to initialise this one. */
  public FluentReader(EagerUses eagerUses) {
    this.eagerUses = eagerUses;
  }

  public TermSize size() {
    return size;
  }

  public Surface term(ExpressionTree expression, FluentScope scope) {
    Span span = scope.span(expression);
    size.add(1, span);
    int outer = size.enter(span);
    FluentCall call = FluentCall.of(expression, scope);
    Surface term = call != null ? call(call) : name(expression, scope);
    size.leave(outer);
    return term;
  }

  List<Surface> terms(FluentCall call, int from) {
    return terms(call, from, false);
  }

  /**
   * The same for the arguments of a Java member or a comparison, among which Java's {@code null}
   * may be.
   */
  List<Surface> termsOrNull(FluentCall call, int from) {
    return terms(call, from, true);
  }

  private List<Surface> terms(FluentCall call, int from, boolean allowsNull) {
    List<Surface> terms = new ArrayList<>();
    for (int i = from; i < call.arguments().size(); i++) {
      FluentScope.BoundValue bound = call.scope().boundAt(FluentCall.bare(call.argument(i)));
      if (bound != null && bound.isVarargs()) {
        bound.terms().forEach(each -> terms.add(each.apply(call.span())));
      } else if (allowsNull && JavaValues.isNull(call.argument(i))) {
        terms.add(new Surface.Known(call.scope().span(call.argument(i)), Builtin.NULL));
      } else {
        terms.add(term(call.argument(i), call.scope()));
      }
    }
    return terms;
  }

  private Surface call(FluentCall call) {
    if (JavaValues.isJavaCall(call)) {
      return JavaValues.read(call.tree(), call.scope());
    }
    ClassDeclaration owner = call.staticOwner();
    if (owner != null && !JavaResolver.isDsl(owner)) {
      return helpers.expand(call, owner);
    }
    call.refuseExtraArguments(owner != null);
    return owner == null ? methods.read(call) : dsl.read(call);
  }

  private Surface name(ExpressionTree written, FluentScope scope) {
    ExpressionTree tree = FluentCall.bare(written);
    FluentScope.BoundValue array =
        tree instanceof ArrayAccessTree element ? scope.boundAt(element.getExpression()) : null;
    if (array != null && array.isVarargs()) {
      Object index = new ConstantExpressions(scope).valueOf(((ArrayAccessTree) tree).getIndex());
      if (!(index instanceof Integer at) || at < 0 || at >= array.terms().size()) {
        throw FluentErrors.noSuchArgument(scope.span(tree), array.terms().size());
      }
      return array.terms().get(at).apply(scope.span(tree));
    }
    DottedName path = scope.path(tree);
    if (path == null || (scope.binds(path.first()) && !path.isSimple())) {
      return JavaValues.read(written, scope);
    }
    Surface bound = path.segments().size() == 1 ? scope.use(path.first(), path.span()) : null;
    if (bound != null) {
      return bound;
    }
    JavaResolver.FieldAccess access = scope.names().field(path);
    if (access == null && path.toString().endsWith(".class")) {
      return JavaValues.read(written, scope);
    } else if (access == null) {
      throw scope.names().unknown().value(path, Set.of(), false);
    } else if (!access.rest().isEmpty() || !access.field().isTerm()) {
      return JavaValues.read(written, scope);
    }
    Surface use = scope.names().value(access, path.span());
    if (!scope.deferred()) {
      eagerUses.read((Surface.Bound) use, access.field().declarer().name());
    }
    return use;
  }

  /** The term that a method is called on. */
  Surface receiver(FluentCall call) {
    Surface receiver = term(requireNonNull(call.receiver()), call.scope());
    if (!call.scope().deferred()) {
      eagerUses.callOn(receiver);
    }
    return receiver;
  }

  static Rejection notATerm(Tree tree, FluentScope scope) {
    Span span = scope.span(tree);
    return switch (tree.getKind()) {
      case CONDITIONAL_EXPRESSION, IF -> FluentErrors.javaConditional(span);
      case SWITCH, SWITCH_EXPRESSION -> FluentErrors.javaSwitch(span);
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> FluentErrors.javaLoop(span);
      case LAMBDA_EXPRESSION -> FluentErrors.bareLambda(span);
      case MEMBER_REFERENCE -> FluentErrors.bareReference(span);
      case NULL_LITERAL -> FluentErrors.javaNull(span);
      case EXPRESSION_STATEMENT -> FluentErrors.javaStatement(span);
      default -> FluentErrors.otherJava(span);
    };
  }

  /** A lambda that must be written in place, with any number of binders. */
  public OpenedLambda open(FluentCall call, int index) {
    FluentScope scope = call.scope();
    if (!(FluentCall.bare(call.argument(index)) instanceof LambdaExpressionTree lambda)) {
      throw FluentErrors.needsLambda(scope.span(call.argument(index)), call.name());
    }
    List<WrittenPattern.Variable> binders = new ArrayList<>();
    FluentScope inner = scope.insideLambda();
    for (VariableTree parameter : lambda.getParameters()) {
      WrittenPattern.Variable name = variable(parameter, scope);
      binders.add(name);
      inner = inner.with(name.binder());
    }
    return new OpenedLambda(binders, lambda.getBody(), inner);
  }

  public OpenedLambda open(FluentCall call, int index, int binders) {
    OpenedLambda opened = open(call, index);
    if (opened.binders().size() != binders) {
      throw FluentErrors.wrongNumberOfBinders(call.scope().span(call.argument(index)), binders);
    }
    return opened;
  }

  /** Java's unnamed variable, {@code _}, has an empty name. */
  private static WrittenPattern.Variable variable(VariableTree declared, FluentScope scope) {
    String name = declared.getName().toString();
    return new WrittenPattern.Variable(
        scope.span(declared),
        name.isEmpty() ? Binder.wildcard() : Binder.local(name).writtenAt(scope.span(declared)));
  }

  /**
   * A method reference, or a Java lambda in its place, as a curried function of so many arguments.
   */
  Surface javaFunction(FluentCall call, int index, int arity) {
    return JavaLambdas.isJavas(call.argument(index), call.scope())
        ? JavaLambdas.read(call.argument(index), call.scope(), size)
        : MethodReferences.function(call, index, arity);
  }

  static boolean isLambda(ExpressionTree tree) {
    return FluentCall.bare(tree) instanceof LambdaExpressionTree;
  }

  Surface body(OpenedLambda lambda) {
    return body(lambda.body(), lambda.scope(), this::term);
  }

  /**
   * An expression, or a block whose locals are {@code let}s; {@code result} reads what it returns.
   */
  Surface body(
      Tree body, FluentScope scope, BiFunction<ExpressionTree, FluentScope, Surface> result) {
    if (body instanceof ExpressionTree expression) {
      return result.apply(expression, scope);
    }
    Deque<Surface.Equation> lets = new ArrayDeque<>();
    FluentScope inner = scope;
    int outer = size.enter(scope.span(body));
    for (StatementTree statement : ((BlockTree) body).getStatements()) {
      if (statement instanceof VariableTree local && local.getInitializer() != null) {
        size.enter(scope.span(local));
        WrittenPattern.Variable name = variable(local, scope);
        Surface definition = term(local.getInitializer(), inner);
        lets.push(new Surface.Equation(name, definition));
        eagerUses.assign(name.binder(), definition);
        inner = inner.with(name.binder());
      } else if (statement instanceof ReturnTree returned && returned.getExpression() != null) {
        Surface term = result.apply(returned.getExpression(), inner);
        for (Surface.Equation let : lets) {
          term =
              new Surface.LetIn(
                  let.definition().span().to(term.span()), let.name(), let.definition(), term);
        }
        size.leave(outer);
        return term;
      } else if (!(statement instanceof EmptyStatementTree)) {
        throw notATerm(statement, scope);
      }
    }
    throw FluentErrors.blockWithoutResult(scope.span(body));
  }
}
