package dev.bimorph.language.diagnostics;

import dev.bimorph.TypeSystem;
import java.util.List;

/**
 * Who a message is for, as far as that changes its words.
 *
 * @param withRecursiveTypes the systems that advice on an infinite type points to
 */
public record Audience(Tool tool, List<TypeSystem> withRecursiveTypes) {
  /** Where the user gives settings, and how those are spelled there. */
  public enum Tool {
    COMPILER("@Typed(system = ...)", "@Typed(imperative = true)", "-Abimorph.budget="),
    COMMAND_LINE("--system", "--imperative", "--budget ");

    final String system;
    final String imperative;
    final String budget;

    Tool(String system, String imperative, String budget) {
      this.system = system;
      this.imperative = imperative;
      this.budget = budget;
    }

    String iterations(int rounds) {
      return this == COMPILER ? "@Typed(iterations = " + rounds + ")" : "--iterations " + rounds;
    }
  }
}
