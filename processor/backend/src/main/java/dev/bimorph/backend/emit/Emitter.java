package dev.bimorph.backend.emit;

import java.util.List;

/** Writes the two files of a class. */
public final class Emitter {
  private Emitter() {}

  public static List<GeneratedFile> write(GeneratedClass generated) {
    return List.of(
        new InterfaceWriter(generated).write(), new ImplementationWriter(generated).write());
  }
}
