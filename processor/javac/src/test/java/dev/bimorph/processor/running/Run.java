package dev.bimorph.processor.running;

import dev.bimorph.EvaluationException;
import dev.bimorph.language.testing.Evaluator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that can be seen of one call: its value or its failure, and its effects in their order. */
record Run(String outcome, List<String> log) {
  /** A message also says where the failure was, which the evaluator does not know. */
  private static final Pattern REASON =
      Pattern.compile(
          "(hd|tl) of an empty list|\\w+ was read before it had a value|reason \\d+|out of fuel");

  static Run of(EffectLog log, Supplier<Object> call) {
    return new Run(outcomeOf(() -> Evaluator.show(call.get())), log.entries());
  }

  static String outcomeOf(Supplier<String> call) {
    try {
      return call.get();
    } catch (EvaluationException failure) {
      Matcher reason = REASON.matcher(failure.getMessage());
      return "fails: " + (reason.find() ? reason.group() : failure.getMessage());
    } catch (ArithmeticException | EffectLog.Full | StackOverflowError failure) {
      return "fails: " + failure.getClass().getSimpleName();
    }
  }

  boolean fails() {
    return outcome.startsWith("fails: ");
  }

  @Override
  public String toString() {
    int shown = Math.min(log.size(), 60);
    return outcome + " after " + log.size() + " effects " + log.subList(0, shown);
  }
}
