package dev.bimorph.processor.fluent;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.language.resolve.JavaWorld;
import dev.bimorph.language.source.Origin;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.DottedName;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.names.JavaResolver;
import dev.bimorph.processor.names.Lookups;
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
public record FluentScope(
    Lookups lookups,
    JavaUnit unit,
    JavaResolver names,
    Origin origin,
    FluentScope.@Nullable JavaBinding bound,
    List<MethodTree> expanding,
    boolean deferred) {

  /** A Java name and the term that each use of it stands for. */
  public record JavaBinding(
      String name, Function<Span, Surface> use, @Nullable JavaBinding outer) {}

  /** A helper method's body, in one expansion. */
  private record Expansion(@Override SourceFile file, @Override Span expandedAt) implements Origin {
    @Override
    public int startInFile(int offset) {
      return offset;
    }
  }

  public static FluentScope of(Lookups lookups, JavaUnit unit, JavaResolver names) {
    return new FluentScope(lookups, unit, names, unit.file(), null, List.of(), false);
  }

  public FluentScope with(String name, Function<Span, Surface> use) {
    return new FluentScope(
        lookups, unit, names, origin, new JavaBinding(name, use, bound), expanding, deferred);
  }

  public FluentScope with(Binder binder) {
    return with(binder.name(), span -> new Surface.Bound(span, binder));
  }

  FluentScope insideLambda() {
    return new FluentScope(lookups, unit, names, origin, bound, expanding, true);
  }

  FluentScope insideHelper(MethodTree helper, JavaResolver itsNames, Span call) {
    List<MethodTree> deeper = new ArrayList<>(expanding);
    deeper.add(helper);
    return new FluentScope(
        lookups, unit, itsNames, new Expansion(unit.file(), call), null, deeper, deferred);
  }

  boolean binds(String name) {
    return find(name) != null;
  }

  @Nullable Surface use(String name, Span span) {
    JavaBinding found = find(name);
    return found == null ? null : found.use().apply(span);
  }

  private @Nullable JavaBinding find(String name) {
    JavaBinding candidate = name.equals("_") ? null : bound;
    while (candidate != null && !candidate.name().equals(name)) {
      candidate = candidate.outer();
    }
    return candidate;
  }

  public Span span(Tree tree) {
    return unit.span(origin, tree);
  }

  @Nullable DottedName path(Tree tree) {
    List<String> segments = JavaUnit.segments(tree);
    return segments == null ? null : new DottedName(segments, span(tree));
  }

  public JavaWorld forText() {
    return names.forText(this::use);
  }

  public TextOrigin text(ExpressionTree tree) {
    return new ConstantExpressions(this).text(tree);
  }
}
