package dev.bimorph.processor.read;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.TypeCastTree;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Escapes;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.TermParser;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A method call in a fluent term. Javac has not checked it yet, so nothing about it can be assumed.
 */
record Call(MethodInvocationTree tree, Frame frame) {
  /** The call that an expression is, inside any parentheses and casts; or null. */
  static @Nullable Call of(@Nullable ExpressionTree expression, Frame frame) {
    return expression != null && bare(expression) instanceof MethodInvocationTree call
        ? new Call(call, frame)
        : null;
  }

  static ExpressionTree bare(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return bare(inner.getExpression());
    }
    return tree instanceof TypeCastTree cast ? bare(cast.getExpression()) : tree;
  }

  String name() {
    return tree.getMethodSelect() instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : tree.getMethodSelect().toString();
  }

  /** What stands before the dot: a term, an unfinished construct or a class. */
  @Nullable ExpressionTree receiver() {
    return tree.getMethodSelect() instanceof MemberSelectTree select
        ? select.getExpression()
        : null;
  }

  /** The call before this one in a chain, if it has that name. */
  @Nullable Call previous(String name) {
    Call previous = of(receiver(), frame);
    return previous != null && previous.name().equals(name) ? previous : null;
  }

  List<? extends ExpressionTree> arguments() {
    return tree.getArguments();
  }

  ExpressionTree argument(int index) {
    if (index >= arguments().size()) {
      throw Rejection.unsupported(span(), "`" + name() + "` needs more arguments than this.");
    }
    return arguments().get(index);
  }

  Span span() {
    return frame.span(tree);
  }

  /** The method's name alone, which in a long chain is where a reader would look. */
  Span nameSpan() {
    Span select = frame.span(tree.getMethodSelect());
    return new Span(
        select.origin(), Math.max(select.start(), select.end() - name().length()), select.end());
  }

  /** The class whose static method this calls; null if it is a method of a term. */
  @Nullable TypeElement staticOwner() {
    ExpressionTree receiver = receiver();
    if (receiver == null) {
      List<TypeElement> owners = frame.names().scope().methodOwners(name());
      if (owners.isEmpty()) {
        throw Rejection.unresolved(
            nameSpan(),
            "Nothing here is called `" + name() + "`.",
            "The DSL needs `import static dev.bimorph.Dsl.*;`.");
      }
      return owners.size() == 1
          ? owners.get(0)
          : Collections.max(owners, Comparator.comparingInt(this::fitOf));
    }
    Names.Path path = frame.path(receiver);
    if (path == null
        || frame.binds(path.first())
        || !frame.names().scope().fields(path.first()).isEmpty()) {
      return null;
    }
    JavaScope.Prefix prefix = frame.names().scope().typePrefix(path.segments(), path.span());
    return prefix != null && prefix.rest().isEmpty() ? prefix.type() : null;
  }

  /** Among imported namesakes, Java prefers a method of this arity to one with varargs. */
  private int fitOf(TypeElement owner) {
    int fit = isDsl(owner) ? 1 : 0;
    for (ExecutableElement method : frame.round().symbols().methods(owner, name())) {
      boolean ofThisArity =
          !method.isVarArgs() && method.getParameters().size() == arguments().size();
      if (isDsl(owner) ? ofThisArity : FluentReader.isHelper(method, arguments().size())) {
        return fit + 2;
      }
    }
    return fit;
  }

  boolean isOfDsl(String name) {
    TypeElement owner = name().equals(name) ? staticOwner() : null;
    return owner != null && isDsl(owner);
  }

  static boolean isDsl(TypeElement type) {
    return type.getQualifiedName().contentEquals("dev.bimorph.Dsl");
  }

  /** The class of an argument such as {@code Seq.Cons.class}, or null if it is no class literal. */
  @Nullable TypeElement classLiteral(int index) {
    Names.Path path =
        bare(argument(index)) instanceof MemberSelectTree select
                && select.getIdentifier().contentEquals("class")
            ? frame.path(select.getExpression())
            : null;
    return path == null ? null : frame.names().typeElement(path);
  }

  /** A label or a free variable's name. */
  String word(int index) {
    String word = frame.text(argument(index)).text();
    if (!TermParser.isWord(word)) {
      throw Rejection.syntax(
          frame.span(argument(index)), Escapes.quote(word, '"') + " is not a name.");
    }
    return word;
  }
}
