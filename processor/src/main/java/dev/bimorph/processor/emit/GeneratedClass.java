package dev.bimorph.processor.emit;

import dev.bimorph.processor.lower.Program.Lowered;
import dev.bimorph.processor.model.TermClass;
import dev.bimorph.processor.signature.ClassSignatures;
import dev.bimorph.processor.signature.JavaMethod;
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
