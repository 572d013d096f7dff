package dev.bimorph.processor;

import dev.bimorph.processor.host.Host;
import java.io.IOException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Name;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Says in which round terms are checked, so that they see all that other processors add. */
final class Rounds {
  /**
   * Lombok changes classes in place, and their elements show that only in the next round. For
   * {@code @Delegate} it takes one round more.
   */
  private static final int ROUNDS_FOR_LOMBOK = 2;

  /**
   * If we claim every annotation of the first round, javac calls the processors after us only in
   * the second. What those write appears in the third.
   */
  private static final int ROUNDS_FOR_ALL_TO_RUN = 2;

  private final Host host;
  private int number;
  private int firstAfterLombok;
  private boolean hasNewClasses;
  private boolean isLast;
  private int emptyFiles;

  Rounds(Host host) {
    this.host = host;
  }

  void begin(RoundEnvironment round) {
    number++;
    isLast = round.processingOver();
    hasNewClasses = !round.getRootElements().isEmpty();
    if (usesLombok(round)) {
      firstAfterLombok = number + ROUNDS_FOR_LOMBOK;
    }
  }

  private boolean usesLombok(RoundEnvironment round) {
    return host.environment().getElementUtils().getTypeElement("lombok.Value") != null
        && ElementFilter.typesIn(round.getRootElements()).stream()
            .anyMatch(root -> host.textOf(root).contains("lombok."));
  }

  /** Whether classes that exist may still change, so that no term can be checked yet. */
  boolean mustWait() {
    return !isLast && number < firstAfterLombok;
  }

  /** Whether a name that is unknown now may have a meaning in a later round. */
  boolean mayWait() {
    return !isLast
        && (hasNewClasses || number <= Math.max(ROUNDS_FOR_ALL_TO_RUN, firstAfterLombok));
  }

  /**
   * A round that writes no file is followed by the last. An empty file beside a class that waits
   * brings one more, and makes no class.
   */
  void askForAnother(String waitingClass) {
    Elements elements = host.environment().getElementUtils();
    Name home = elements.getPackageOf(elements.getTypeElement(waitingClass)).getQualifiedName();
    for (int attempts = 0; attempts < 100; attempts++) {
      try {
        String name = (home.length() == 0 ? "" : home + ".") + "BimorphRound" + ++emptyFiles;
        host.environment().getFiler().createSourceFile(name).openWriter().close();
        return;
      } catch (IOException taken) {
        // Left over from an earlier build; try the next name.
      }
    }
  }
}
