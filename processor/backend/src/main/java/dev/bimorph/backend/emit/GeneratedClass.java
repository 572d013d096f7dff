package dev.bimorph.backend.emit;

import dev.bimorph.backend.abi.ClassSignatures;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.List;

/**
 * All that is to be written for one class: its definitions' code, and the methods of the exported
 * ones.
 *
 * @param initialisedFirst classes of the user's that must be initialised before its code names
 *     others
 */
public record GeneratedClass(
    TermClass owner,
    List<Lowered> definitions,
    List<Exported> exported,
    ClassSignatures signatures,
    List<JavaClass> initialisedFirst) {
  /** An exported definition, with its method in the typed interface. */
  public record Exported(Lowered code, JavaMethod signature) {}
}
