package dev.bimorph.processor;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.messages.BuildMessages;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@code -Abimorph.*} options.
 *
 * @param report the folder for the HTML page, or null for none
 * @param sarif the file for the errors and warnings, or null for none
 */
record Options(
    boolean printTypes,
    boolean generate,
    boolean usersLines,
    long budget,
    @Nullable String report,
    @Nullable String sarif) {
  static final Set<String> NAMES =
      Set.of(
          "bimorph.printTypes",
          "bimorph.generate",
          "bimorph.lines",
          "bimorph.budget",
          "bimorph.report",
          "bimorph.sarif");

  /** A value that makes no sense is an error, and its option keeps its default. */
  static Options of(Map<String, String> given, Consumer<String> error) {
    long budget = Limits.DEFAULT_BUDGET;
    if (given.containsKey("bimorph.budget")) {
      String steps = String.valueOf(given.get("bimorph.budget")).replace("_", "");
      if (steps.matches("0*[1-9][0-9]{0,14}")) {
        budget = Long.parseLong(steps);
      } else {
        error.accept(BuildMessages.badBudget());
      }
    }

    String lines = String.valueOf(given.getOrDefault("bimorph.lines", "source"));
    if (!lines.equals("source") && !lines.equals("generated")) {
      error.accept(BuildMessages.badLines());
    }
    return new Options(
        flag(given, "bimorph.printTypes", false, error),
        flag(given, "bimorph.generate", true, error),
        !lines.equals("generated"),
        budget,
        path(given, "bimorph.report", BuildMessages.badReportFolder(), error),
        path(given, "bimorph.sarif", BuildMessages.badSarifFile(), error));
  }

  private static @Nullable String path(
      Map<String, String> given, String name, String ifMissing, Consumer<String> error) {
    String path = given.get(name);
    if (given.containsKey(name) && (path == null || path.isBlank())) {
      error.accept(ifMissing);
      return null;
    }
    return path;
  }

  private static boolean flag(
      Map<String, String> given, String name, boolean otherwise, Consumer<String> error) {
    String value =
        given.containsKey(name)
            ? Objects.requireNonNullElse(given.get(name), "true")
            : String.valueOf(otherwise);
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      error.accept(BuildMessages.badFlag(name));
      return otherwise;
    }
    return Boolean.parseBoolean(value);
  }
}
