package dev.bimorph.processor.read.fluent;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.names.JavaResolver;
import dev.bimorph.language.messages.FluentErrors;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.processor.classes.Lookups;
import dev.bimorph.processor.host.JavaUnit;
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

  /** A Java name and what it stands for. */
  public record JavaBinding(String name, BoundValue value, @Nullable JavaBinding outer) {}

  /**
   * A binder, or a parameter of a helper method.
   *
   * @param terms the term that each use stands for; for {@code Term...}, one for each argument
   * @param constant the value of a parameter of type {@code String} or of a primitive type
   */
  public record BoundValue(
      List<Function<Span, Surface>> terms, boolean isVarargs, @Nullable Object constant) {}

  /** A field's initialiser, or a helper method's body in one expansion. */
  private record JavaCode(
      @Override SourceFile file,
      @Override @Nullable Span expandedAt,
      @Override Origin.Spelling spelling)
      implements Origin {

    @Override
    public int startInFile(int offset) {
      return offset;
    }
  }

  public static FluentScope of(Lookups lookups, JavaUnit unit, JavaResolver names) {
    return new FluentScope(
        lookups,
        unit,
        names,
        new JavaCode(unit.file(), null, Origin.Spelling.FLUENT),
        null,
        List.of(),
        false);
  }

  FluentScope with(String name, BoundValue value) {
    return new FluentScope(
        lookups, unit, names, origin, new JavaBinding(name, value, bound), expanding, deferred);
  }

  public FluentScope with(Binder binder) {
    return with(
        binder.name(),
        new BoundValue(List.of(span -> new Surface.Bound(span, binder)), false, null));
  }

  FluentScope insideLambda() {
    return new FluentScope(lookups, unit, names, origin, bound, expanding, true);
  }

  FluentScope insideJavaLambda() {
    Origin inside = new JavaCode(unit.file(), origin.expandedAt(), Origin.Spelling.JAVA_LAMBDA);
    return new FluentScope(lookups, unit, names, inside, bound, expanding, true);
  }

  FluentScope insideHelper(MethodTree helper, JavaResolver itsNames, Span call) {
    List<MethodTree> deeper = new ArrayList<>(expanding);
    deeper.add(helper);
    return new FluentScope(
        lookups,
        unit,
        itsNames,
        new JavaCode(unit.file(), call, Origin.Spelling.FLUENT),
        null,
        deeper,
        deferred);
  }

  boolean binds(String name) {
    return find(name) != null;
  }

  @Nullable Surface use(String name, Span span) {
    JavaBinding found = find(name);
    if (found != null && found.value().isVarargs()) {
      throw FluentErrors.varargsAsTerm(span, name);
    }
    return found == null ? null : found.value().terms().get(0).apply(span);
  }

  /** What an expression means if it is just a bound name; else null. */
  @Nullable BoundValue boundAt(Tree tree) {
    JavaBinding found =
        tree instanceof IdentifierTree name ? find(name.getName().toString()) : null;
    return found == null ? null : found.value();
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
