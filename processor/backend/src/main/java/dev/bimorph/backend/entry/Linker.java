package dev.bimorph.backend.entry;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Says how each definition is called from other classes, be it of this compilation or an earlier
 * one.
 */
public final class Linker {
  private final Library library;
  private final Map<Binder, Linkage> linkages = new HashMap<>();
  private final Map<Binder, List<Routine>> bridges = new HashMap<>();

  public Linker(Library library) {
    this.library = library;
  }

  /** Adds a recursive group, after all that it names. */
  public void add(List<Lowered> group, Function<Definition, TermClass> classes) {
    ReleasedRepresentations representations = null;
    for (Lowered code : group) {
      Definition definition = code.source().definition();
      ReleasedBridges released = new ReleasedBridges(code, name -> linkageOf(name).bridge());
      representations =
          representations == null || released.standsApart()
              ? released.representations(Set.of())
              : representations;
      Linkage.Convention convention =
          new Linkage.ByType(code.main().parameters().size(), code.mayEndInUnknownCode());
      linkages.put(
          definition.binder(),
          new Linkage(
              classes.apply(definition).code(),
              EntryNames.of(definition.field()),
              convention,
              representations.bridgeOf(definition.binder())));
      bridges.put(
          definition.binder(),
          code.entries() == null ? List.of() : released.routines(representations));
    }
  }

  public Linkage linkageOf(Binder definition) {
    Linkage own = linkages.get(definition);
    return own != null ? own : library.linkageOf(definition);
  }

  /** Hands over a definition's bridges, which are needed only once. */
  public List<Routine> takeBridges(Binder definition) {
    return requireNonNull(bridges.remove(definition));
  }
}
