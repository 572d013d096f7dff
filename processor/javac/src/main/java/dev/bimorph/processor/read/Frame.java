package dev.bimorph.processor.read;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of a fluent term stands: its file and class, the binders around it, and the call of
 * the helper method that it is being expanded for.
 *
 * @param deferred whether it is inside a lambda, and so does not run while its class is initialised
 */
record Frame(
    Round round,
    JavaUnit unit,
    Resolver names,
    Origin origin,
    Frame.@Nullable Bound bound,
    List<MethodTree> expanding,
    boolean deferred) {

  /** A Java name and the term that each use of it stands for. */
  record Bound(String name, Function<Span, Expr> use, @Nullable Bound outer) {}

  /** A helper method's body, in one expansion. */
  private record Expansion(@Override SourceFile file, @Override Span expandedAt) implements Origin {
    @Override
    public int startInFile(int offset) {
      return offset;
    }
  }

  static Frame of(Round round, JavaUnit unit, Resolver names) {
    return new Frame(round, unit, names, unit.file(), null, List.of(), false);
  }

  Frame with(String name, Function<Span, Expr> use) {
    return new Frame(round, unit, names, origin, new Bound(name, use, bound), expanding, deferred);
  }

  Frame with(Binder binder) {
    return with(binder.name(), span -> new Expr.Var(span, binder));
  }

  Frame insideLambda() {
    return new Frame(round, unit, names, origin, bound, expanding, true);
  }

  Frame insideHelper(MethodTree helper, Resolver itsNames, Span call) {
    List<MethodTree> deeper = new ArrayList<>(expanding);
    deeper.add(helper);
    return new Frame(
        round, unit, itsNames, new Expansion(unit.file(), call), null, deeper, deferred);
  }

  boolean binds(String name) {
    return find(name) != null;
  }

  @Nullable Expr use(String name, Span span) {
    Bound found = find(name);
    return found == null ? null : found.use().apply(span);
  }

  private @Nullable Bound find(String name) {
    Bound candidate = name.equals("_") ? null : bound;
    while (candidate != null && !candidate.name().equals(name)) {
      candidate = candidate.outer();
    }
    return candidate;
  }

  Span span(Tree tree) {
    return unit.span(origin, tree);
  }

  Names.@Nullable Path path(Tree tree) {
    List<String> segments = JavaUnit.segments(tree);
    return segments == null ? null : new Names.Path(segments, span(tree));
  }

  Names forText() {
    return names.forText(this::use);
  }

  TextOrigin text(ExpressionTree tree) {
    return new ConstantExpressions(this).text(tree);
  }
}
