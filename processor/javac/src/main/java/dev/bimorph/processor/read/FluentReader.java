package dev.bimorph.processor.read;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.Size;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Java expression of one definition as a term: names, lambdas, blocks and helper methods.
 */
final class FluentReader {
  /** A Java lambda's binders, and the frame of its body. */
  record Opened(List<Binder> binders, Tree body, Frame frame) {}

  private final Size size = new Size();
  private final DslCalls dsl = new DslCalls(this);
  private final TermCalls methods = new TermCalls(this);
  private final Predicate<Binder> isInitialised;

  /** The references to fields that are still null while this one is initialised. */
  private final Set<Expr> forward = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each local, the field of those that it stands for, if any. */
  private final Map<Binder, @Nullable Binder> stillNull = new HashMap<>();

  FluentReader(Predicate<Binder> isInitialised) {
    this.isInitialised = isInitialised;
  }

  Size size() {
    return size;
  }

  Expr term(ExpressionTree expression, Frame frame) {
    Span span = frame.span(expression);
    size.add(1, span);
    int outer = size.enter(span);
    Call call = Call.of(expression, frame);
    Expr term = call != null ? call(call) : name(Call.bare(expression), frame);
    size.leave(outer);
    return term;
  }

  List<Expr> terms(Call call, int from) {
    List<Expr> terms = new ArrayList<>();
    for (int i = from; i < call.arguments().size(); i++) {
      terms.add(term(call.argument(i), call.frame()));
    }
    return terms;
  }

  private Expr call(Call call) {
    TypeElement owner = call.staticOwner();
    if (owner == null) {
      return methods.read(call);
    }
    return Call.isDsl(owner) ? dsl.read(call) : helper(call, owner);
  }

  private Expr name(ExpressionTree tree, Frame frame) {
    Names.Path path = frame.path(tree);
    if (path == null) {
      throw notATerm(tree, frame);
    }
    Expr bound = path.segments().size() == 1 ? frame.use(path.first(), path.span()) : null;
    if (bound != null) {
      return bound;
    }
    Resolver.FieldAccess access = frame.names().field(path);
    if (access == null) {
      throw frame.names().unknown(path, Set.of());
    } else if (!access.rest().isEmpty() || !Symbols.isTerm(access.field().asType())) {
      throw Rejection.unsupported(
          path.span(),
          "`" + path + "` is not a term.",
          "For a constant, write `lit(" + path + ")`.");
    }
    Var use = (Var) frame.names().value(access, path.span());
    if (!frame.deferred() && !isInitialised.test(use.binder())) {
      forward.add(use);
    }
    return use;
  }

  /** The field that a term stands for, if that is null while this one is initialised. */
  @Nullable Binder nullWhileInitialising(Expr term) {
    return !(term instanceof Var use)
        ? null
        : forward.contains(use) ? use.binder() : stillNull.get(use.binder());
  }

  /** The term that a method is called on. */
  Expr receiver(Call call) {
    Expr receiver = term(requireNonNull(call.receiver()), call.frame());
    Binder early = nullWhileInitialising(receiver);
    if (early != null && !call.frame().deferred()) {
      throw Rejection.unsupported(
          receiver.span(),
          "`" + early + "` is still null when this runs, so the class could not be initialised.",
          "Declare it before this field, or use it inside a lambda or a text term.");
    }
    return receiver;
  }

  static Rejection notATerm(Tree tree, Frame frame) {
    Span span = frame.span(tree);
    return switch (tree.getKind()) {
      case CONDITIONAL_EXPRESSION, IF ->
          Rejection.unsupported(
              span,
              "Java's conditional would choose between terms only at run time.",
              "Write `when(c).then(a).otherwise(b)`.");
      case SWITCH, SWITCH_EXPRESSION ->
          Rejection.unsupported(
              span,
              "Java's `switch` would choose between terms only at run time.",
              "Write `match(e).on(...)`.");
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP ->
          Rejection.unsupported(
              span,
              "A loop would build the term only at run time.",
              "Write the repetition in the term, with `rec(f -> ...)`.");
      case LAMBDA_EXPRESSION ->
          Rejection.unsupported(
              span, "A Java lambda alone is not a term.", "Write `lam(x -> ...)`.");
      case NULL_LITERAL ->
          Rejection.unsupported(
              span,
              "`null` is not a term.",
              "For the empty list write `nil()`, and for no value `unit()`.");
      case EXPRESSION_STATEMENT ->
          Rejection.unsupported(
              span,
              "A statement has no place in a term.",
              "A block holds only locals, `Term x = e;`, and then `return b;`. For effects write `a.andThen(b)`.");
      default ->
          tree instanceof LiteralTree
              ? Rejection.unsupported(
                  span, "A Java literal is not a term.", "Write `lit(" + tree + ")`.")
              : Rejection.unsupported(
                  span,
                  "This Java is not a term, and terms are read rather than run.",
                  "Write it with the DSL, or as `term(\"...\")`.");
    };
  }

  /** A lambda that must be written in place, with any number of binders. */
  Opened open(Call call, int index) {
    Frame frame = call.frame();
    if (!(Call.bare(call.argument(index)) instanceof LambdaExpressionTree lambda)) {
      throw Rejection.unsupported(
          frame.span(call.argument(index)),
          "`" + call.name() + "` needs a lambda that is written here.",
          "Write it out, as in `x -> ...`.");
    }
    List<Binder> binders = new ArrayList<>();
    Frame inner = frame.insideLambda();
    for (VariableTree parameter : lambda.getParameters()) {
      binders.add(
          parameter.getName().isEmpty()
              ? Binder.wildcard()
              : Binder.local(parameter.getName().toString()));
      inner = inner.with(binders.get(binders.size() - 1));
    }
    return new Opened(binders, lambda.getBody(), inner);
  }

  Opened open(Call call, int index, int binders) {
    Opened opened = open(call, index);
    if (opened.binders().size() != binders) {
      throw Rejection.unsupported(
          call.frame().span(call.argument(index)),
          "This lambda must bind " + binders + (binders == 1 ? " name." : " names."));
    }
    return opened;
  }

  static boolean isLambda(ExpressionTree tree) {
    return Call.bare(tree) instanceof LambdaExpressionTree;
  }

  Expr body(Opened lambda) {
    return body(lambda.body(), lambda.frame(), this::term);
  }

  /**
   * An expression, or a block whose locals are {@code let}s; {@code result} reads what it returns.
   */
  Expr body(Tree body, Frame frame, BiFunction<ExpressionTree, Frame, Expr> result) {
    if (body instanceof ExpressionTree expression) {
      return result.apply(expression, frame);
    }
    Deque<Binding> lets = new ArrayDeque<>();
    Frame inner = frame;
    int outer = size.enter(frame.span(body));
    for (StatementTree statement : ((BlockTree) body).getStatements()) {
      if (statement instanceof VariableTree local && local.getInitializer() != null) {
        size.enter(frame.span(local));
        Binder binder =
            local.getName().isEmpty()
                ? Binder.wildcard()
                : Binder.local(local.getName().toString());
        Expr definition = term(local.getInitializer(), inner);
        lets.push(new Binding(binder, definition));
        stillNull.put(binder, nullWhileInitialising(definition));
        inner = inner.with(binder);
      } else if (statement instanceof ReturnTree returned && returned.getExpression() != null) {
        Expr term = result.apply(returned.getExpression(), inner);
        for (Binding let : lets) {
          term =
              new Let(
                  let.definition().span().to(term.span()), let.binder(), let.definition(), term);
        }
        size.leave(outer);
        return term;
      } else if (!(statement instanceof EmptyStatementTree)) {
        throw notATerm(statement, frame);
      }
    }
    throw Rejection.unsupported(frame.span(body), "This block does not return a term.");
  }

  /** Expands a helper method. Each use of a parameter reads its argument afresh. */
  private Expr helper(Call call, TypeElement owner) {
    Frame frame = call.frame();
    MethodTree helper = null;
    TypeElement home = owner;
    for (ExecutableElement method : frame.round().symbols().methods(owner, call.name())) {
      if (helper == null && isHelper(method, call.arguments().size())) {
        home = Symbols.ownerOf(method);
        helper = declaration(frame.unit().declarationOf(home), call);
      }
    }
    if (helper == null) {
      throw Rejection.unsupported(
          call.span(),
          "`" + call.name() + "` would have to be run, and terms are only read.",
          "A helper is a static method in this file that returns a Term and takes only Terms.",
          "To call Java from a term, write `call("
              + owner.getSimpleName()
              + ".class, \""
              + call.name()
              + "\", ...)`.");
    } else if (frame.expanding().contains(helper)) {
      throw Rejection.unsupported(
          call.span(),
          "The helper `" + call.name() + "` calls itself, so its expansion would never end.",
          "Write the recursion in the term, with `rec(f -> ...)`.");
    }
    Frame inner =
        frame.insideHelper(
            helper, frame.round().namesIn(home, frame.names(), frame.unit()), call.span());
    for (int i = 0; i < call.arguments().size(); i++) {
      ExpressionTree argument = call.argument(i);
      inner =
          inner.with(
              helper.getParameters().get(i).getName().toString(), use -> term(argument, frame));
    }
    return body(helper.getBody(), inner, this::term);
  }

  static boolean isHelper(ExecutableElement method, int arguments) {
    return Symbols.isStatic(method)
        && Symbols.isTerm(method.getReturnType())
        && method.getParameters().size() == arguments
        && method.getParameters().stream()
            .allMatch(parameter -> Symbols.isTerm(parameter.asType()));
  }

  private static @Nullable MethodTree declaration(@Nullable ClassTree owner, Call call) {
    for (Tree member : owner == null ? List.<Tree>of() : owner.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals(call.name())
          && method.getBody() != null
          && method.getParameters().size() == call.arguments().size()
          && method.getParameters().stream()
              .allMatch(p -> p.getType().toString().matches("(.*\\W)?Term"))) {
        return method;
      }
    }
    return null;
  }
}
