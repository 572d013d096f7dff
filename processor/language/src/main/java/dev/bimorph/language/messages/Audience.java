package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Who a message is for, as far as that changes its words.
 *
 * @param withRecursiveTypes the systems that advice on an infinite type points to
 */
public record Audience(Tool tool, List<TypeSystem> withRecursiveTypes) {
  /** Where the user gives settings, and how those are spelled there. */
  public record Tool(String system, String type, String budget, IntFunction<String> iterations) {
    public static final Tool COMPILER =
        new Tool(
            "@Typed(system = ...)",
            "@Typed(type = \"...\")",
            "-Abimorph.budget=",
            rounds -> "@Typed(iterations = " + rounds + ")");
  }

  /** In advice that is written before its audience is known, this stands for {@link Tool#type}. */
  static final String TYPE_SETTING = "\0type";
}
