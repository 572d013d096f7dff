package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.vocabulary.Binder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term that is a function without computing anything first, and so can be a static method.
 *
 * @param prefix the {@code rec}s, and the {@code let}s of other functions, around its lambdas
 */
public record ManifestFunction(List<Core> prefix, List<Core.Lambda> lambdas, Core body) {
  public static @Nullable ManifestFunction of(Core term) {
    List<Core> prefix = new ArrayList<>(1);
    Core rest = Erasure.of(term);
    while (!(rest instanceof Core.Lambda)) {
      prefix.add(rest);
      if (rest instanceof Core.Rec rec && rec.result().arguments().isEmpty()) {
        rest = Erasure.of(rec.binding().definition());
      } else if (rest instanceof Core.Let let
          && (of(let.binding().definition()) != null || namesAnEarlierOne(let, prefix))) {
        rest = Erasure.of(let.body());
      } else if (rest instanceof Core.LetRec let
          && let.group().members().stream().allMatch(member -> of(member.definition()) != null)) {
        rest = Erasure.of(let.body());
      } else {
        return null;
      }
    }
    List<Core.Lambda> lambdas = new ArrayList<>();
    Core body = rest;
    for (; rest instanceof Core.Lambda lambda; rest = Erasure.of(body)) {
      lambdas.add(lambda);
      body = lambda.body();
    }
    return new ManifestFunction(prefix, lambdas, body);
  }

  /** The names that the {@code rec}s around its lambdas give it. */
  public List<Binder> ownNames() {
    List<Binder> names = new ArrayList<>();
    for (Core outer : prefix) {
      if (outer instanceof Core.Rec rec) {
        names.add(rec.binding().binder());
      }
    }
    return names;
  }

  /** After a group, the intersection systems bind each member's name again, at its conjuncts. */
  private static boolean namesAnEarlierOne(Core.Let let, List<Core> prefix) {
    Binder name = let.binding().binder();
    return Erasure.of(let.binding().definition()) instanceof Core.Variable use
        && use.binder().equals(name)
        && prefix.stream()
            .anyMatch(
                outer ->
                    outer instanceof Core.LetRec group
                        && group.group().members().stream().anyMatch(m -> m.binder().equals(name)));
  }
}
