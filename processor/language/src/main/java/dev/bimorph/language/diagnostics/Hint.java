package dev.bimorph.language.diagnostics;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.types.Typing;

/** A change that has been tried, and gives an untypable definition this type. */
public sealed interface Hint {
  Typing typing();

  /**
   * Choose another system.
   *
   * @param dropsDeclaredType whether a declared type must go too
   * @param forWholeCycle whether other definitions must change with this one
   */
  record OtherSystem(
      TypeSystem system, Typing typing, boolean dropsDeclaredType, boolean forWholeCycle)
      implements Hint {}

  /** Write {@code rewritten} for the {@code rec} of {@code name}, and use BR. */
  record NestedRec(String name, String rewritten, Typing typing) implements Hint {}
}
