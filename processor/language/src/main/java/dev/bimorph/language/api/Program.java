package dev.bimorph.language.api;

import java.util.List;
import java.util.Optional;

/**
 * What a system makes of a program: Java's declarations, definitions and terms.
 *
 * <pre>{@code
 * record Point(int x, int y) {}
 * let rec even n = n == 0 || odd (n - 1) and odd n = n != 0 && even (n - 1)
 * let origin = Point 0 0
 * }</pre>
 *
 * @param results one for each name that it defines and for each term, in order. They end with the
 *     first that is refused.
 * @param scope has its classes, and its definitions as far as they have types
 * @param forgotten the earlier definitions that the scope lacks, since the program has changed a
 *     class in their types
 */
public record Program(List<Result> results, Scope scope, List<String> forgotten) {
  /** The phrase that has no type, if there is one. */
  public Optional<Result.Refused> refusal() {
    return results.stream()
        .filter(Result.Refused.class::isInstance)
        .map(Result.Refused.class::cast)
        .findFirst();
  }
}
