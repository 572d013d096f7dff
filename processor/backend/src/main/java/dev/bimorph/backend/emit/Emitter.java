package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.types.JavaClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the files of each round. It remembers where earlier rounds put their routines. */
public final class Emitter {
  private final Layout layout = new Layout();
  private final Map<JavaClass, Layout.Names> names = new HashMap<>();

  /** Must see every class of a round before any is written, since they may call each other. */
  public void place(GeneratedClass generated) {
    TermClass owner = generated.owner();
    names.put(
        owner.source(),
        layout.place(owner, generated.definitions(), generated.signatures().classNames()));
  }

  public List<GeneratedFile> write(GeneratedClass generated) {
    Layout.Names own = requireNonNull(names.remove(generated.owner().source()));
    layout.reserveCallees(generated.definitions(), own.notForVariables());
    return List.of(
        new InterfaceWriter(generated).write(),
        new ImplementationWriter(generated, layout, own).write());
  }
}
