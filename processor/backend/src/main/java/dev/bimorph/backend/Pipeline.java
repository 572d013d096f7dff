package dev.bimorph.backend;

import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.ProgramLowering;
import dev.bimorph.backend.passes.Optimiser;
import dev.bimorph.backend.passes.conjuncts.ConjunctPassing;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.List;
import java.util.function.Function;

/** The passes from a checked core to first-order code, in order. */
public final class Pipeline {
  private final Optimiser optimiser;
  private final ProgramLowering lowering;

  public Pipeline(Library library) {
    this.optimiser = new Optimiser(library);
    this.lowering = new ProgramLowering(library);
  }

  /**
   * Compiles a recursive group, after all that it names.
   *
   * @param classes gives the class that a definition stands in
   */
  public List<Lowered> compile(
      List<Verdict.Accepted> group, Function<Definition, TermClass> classes) {
    CheckedGroup core = ConjunctPassing.rewrite(group.get(0).group());
    return lowering.lower(group, optimiser.optimise(core, group.get(0).definition()), classes);
  }
}
