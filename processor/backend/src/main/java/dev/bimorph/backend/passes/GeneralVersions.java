package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import java.util.List;

/** Recognises the uses of general versions. */
public final class GeneralVersions {
  private GeneralVersions() {}

  /**
   * Whether one is given its dictionaries alone, as in {@code map (SQUARE$general LONG)}. That
   * computes nothing, and stands for the function that the user named.
   */
  public static boolean isAtTypes(Core function, List<Core> arguments) {
    if (!(Erasure.of(function) instanceof Core.Variable name) || arguments.isEmpty()) {
      return false;
    }
    Type rest = name.type().body();
    for (Core argument : arguments) {
      if (Dictionary.of(argument.type()) == null || !rest.is(Head.ARROW)) {
        return false;
      }
      rest = rest.part(1).body();
    }
    return rest.is(Head.ARROW);
  }

  static boolean isAtTypes(Core term) {
    return term instanceof Core.Application call && isAtTypes(call.function(), call.arguments());
  }
}
