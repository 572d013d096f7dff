package dev.bimorph.backend.emit;

import dev.bimorph.backend.lower.Program.Lowered;
import dev.bimorph.backend.signature.ClassSignatures;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.language.model.TermClass;
import java.util.List;

/**
 * All that is to be written for one class: its definitions' code, and the methods of the exported
 * ones.
 */
public record GeneratedClass(
    TermClass owner, List<Lowered> definitions, List<Method> methods, ClassSignatures signatures) {
  /** An exported definition. */
  public record Method(Lowered code, JavaMethod signature) {}
}
