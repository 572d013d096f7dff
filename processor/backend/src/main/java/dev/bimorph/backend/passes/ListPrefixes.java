package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;

/**
 * Copies only as much of a Java list as a {@code case} looks at.
 *
 * <pre>
 * before: case parser.tokens of [] -> a | t :: _ -> b
 * after:  case take 2 parser.tokens of [] -> a | t :: _ -> b
 * </pre>
 *
 * <p>One more element than any pattern names is taken, which tells {@code [x]} from a longer list.
 */
public final class ListPrefixes implements Optimisation {
  private static final int ALL = Integer.MAX_VALUE;

  @Override
  public boolean appliesTo(Core subterm) {
    return subterm instanceof Core.Match match
        && match.scrutinee() instanceof Core.Operation call
        && call.constant() instanceof Constant.Foreign java
        && java.member().declaration() != null
        && call.type().is(Head.LIST)
        && call.type().part(0).nodes().stream().noneMatch(node -> node.is(Head.LIST))
        && lookedAt(match) < ALL;
  }

  @Override
  public Core rewrite(Core term) {
    Core inner = Cores.mapChildren(term, this::rewrite);
    if (!(inner instanceof Core.Match match) || !appliesTo(match)) {
      return inner;
    }
    Core list = match.scrutinee();
    CoreFactory make = new CoreFactory(list.span());
    return new Core.Match(
        match.span(),
        make.call(RuntimeMethod.TAKE, list.type(), list, make.literal(lookedAt(match) + 1)),
        match.arms(),
        match.type());
  }

  private static int lookedAt(Core.Match match) {
    return match.arms().stream()
        .mapToInt(arm -> lookedAt(arm.pattern().pattern()))
        .max()
        .orElse(ALL);
  }

  /** The number of elements that a pattern looks at, or {@link #ALL} if it may name a tail. */
  private static int lookedAt(Pattern pattern) {
    if (pattern instanceof Pattern.Data data && data.constructor() == Builtin.CONS) {
      int later = lookedAt(data.parts().get(1));
      return later == ALL ? ALL : later + 1;
    }
    return (pattern instanceof Pattern.Wildcard || pattern instanceof Pattern.Data) ? 0 : ALL;
  }
}
