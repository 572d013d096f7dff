package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a stage that lacks only its list a parameter for it, so that it can become a loop. Its
 * function must be a lambda, which computes nothing before the list comes.
 *
 * <pre>
 * before: mapValues (sumOn (fun s -> s.price))
 * after:  mapValues (fun xs -> sumOn (fun s -> s.price) xs)
 * </pre>
 */
public record EtaExpansion(PreludeCalls prelude) implements Optimisation {
  @Override
  public boolean appliesTo(Core subterm) {
    return subterm instanceof Core.Application && expanded(subterm) != null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Core rewrite(Core term) {
    // An application may itself be applied, and then it has its list.
    Core applied = term instanceof Core.Application call ? call.function() : null;
    Core inner =
        Cores.mapChildren(
            term,
            child -> child == applied ? Cores.mapChildren(child, this::rewrite) : rewrite(child));
    return Objects.requireNonNullElse(expanded(inner), inner);
  }

  private @Nullable Core expanded(Core term) {
    if (!(term instanceof Core.Application
        && term.type().is(Head.ARROW)
        && term.type().part(0).is(Head.LIST))) {
      return null;
    }
    CoreFactory make = new CoreFactory(term.span());
    Core.Variable list = make.name("xs", term.type().part(0));
    Core whole = make.apply(term, list);
    PreludeCalls.Call call = prelude.callOf(whole);
    boolean gains =
        call != null
            && FusedLoop.STAGES.contains(call.function())
            && call.arguments().size() == 2
            && Erasure.of(call.arguments().get(0)) instanceof Core.Lambda;
    return gains ? make.lambda(List.of(list), whole) : null;
  }
}
