package dev.bimorph.language.api;

import dev.bimorph.language.messages.Audience;
import java.util.function.IntFunction;

/**
 * What advice calls the settings of an {@link Inference}, for a tool whose users set them in its
 * own way.
 *
 * @param system as in "choose one with {@code --system}"
 * @param type what declares a type
 * @param budget what stands before a number of steps
 * @param iterations what sets that number of rounds
 */
public record SettingNames(
    String system, String type, String budget, IntFunction<String> iterations) {
  static final SettingNames METHODS =
      new SettingNames(
          "Inference.in(...)",
          "declaring(\"...\")",
          "a budget of ",
          rounds -> "iterations(" + rounds + ")");

  static final SettingNames OF_LOADING =
      new SettingNames(
          "loading(program, system)", METHODS.type, METHODS.budget, METHODS.iterations);

  Audience.Tool asTool() {
    return new Audience.Tool(system, type, budget, iterations);
  }
}
