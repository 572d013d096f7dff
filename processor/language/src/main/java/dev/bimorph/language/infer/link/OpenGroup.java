package dev.bimorph.language.infer.link;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.DefinitionToType;
import java.util.Collections;
import java.util.List;

/**
 * A group whose links are resolved.
 *
 * @param goals in their terms, each use of an open definition is applied to that one's free
 *     variables
 * @param free the free variables of each member, sorted by name
 * @param takesThemAsParameters whether each term is already a function of those, and the members
 *     pass them to each other
 */
public record OpenGroup(
    List<DefinitionToType> goals, List<List<Binder>> free, boolean takesThemAsParameters) {
  public static OpenGroup closed(List<DefinitionToType> goals) {
    return new OpenGroup(goals, Collections.nCopies(goals.size(), List.of()), false);
  }

  public List<String> namesFreeIn(int member) {
    return free.get(member).isEmpty()
        ? List.of()
        : free.get(member).stream().map(Binder::name).toList();
  }

  public OpenGroup with(List<DefinitionToType> others) {
    return new OpenGroup(others, free, takesThemAsParameters);
  }
}
