package dev.bimorph.processor;

import com.google.auto.service.AutoService;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.UncheckedTerms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Fails a build that has terms and does not run the processor, unless {@code -proc:none} asks for
 * that. Javac skips a processor in silence: from JDK 23 if it is only on the class path, and always
 * if another claims every annotation first. It still starts a plugin from the same jar.
 */
@AutoService(Plugin.class)
public final class SkippedProcessorCheck implements Plugin {
  private static final int FIRST_JDK_THAT_SKIPS = 23;

  /** For the compiler to call. */
  public SkippedProcessorCheck() {}

  @Override
  public String getName() {
    return "BimorphSkippedProcessorCheck";
  }

  @Override
  public boolean autoStart() {
    return true;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(
        new TaskListener() {
          private final List<CompilationUnitTree> listed = new ArrayList<>();
          private boolean hasProcessors;
          private boolean hasEntered;
          private boolean isSettled;

          @Override
          public void started(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
              hasProcessors = true;
              System.setProperty(awaited(task.getElements()), "");
            }
            hasEntered |= event.getKind() == TaskEvent.Kind.ENTER;
          }

          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE && !hasEntered) {
              listed.add(event.getCompilationUnit());
            } else if (event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING) {
              if (System.clearProperty(awaited(task.getElements())) != null) {
                report(task, listed, BuildMessages.processorPassedOver());
              }
              listed.clear();
            } else if (event.getKind() == TaskEvent.Kind.ENTER && !isSettled) {
              isSettled = true;
              if (!hasProcessors && !isTurnedOff(task)) {
                report(task, listed, BuildMessages.processorSkipped());
              }
            }
          }
        });
  }

  /** Tells the plugin of this compilation, if there is one, that the processor runs. */
  static void noteRunning(Host host) {
    JavacTask task = host.task();
    System.clearProperty(
        awaited(task != null ? task.getElements() : host.environment().getElementUtils()));
  }

  /**
   * The system property that is set while a compilation waits for the processor. A static field
   * would not do, since Gradle loads plugins and processors with different class loaders.
   */
  private static String awaited(Elements ofTheCompilation) {
    return "bimorph.awaited." + System.identityHashCode(ofTheCompilation);
  }

  /**
   * Whether it is {@code -proc:none} that keeps all processors from running. Only a new javac skips
   * them otherwise, and only on the class path. A plugin is not told javac's options, so it then
   * reads the command line.
   */
  private static boolean isTurnedOff(JavacTask task) {
    if (Runtime.version().feature() < FIRST_JDK_THAT_SKIPS
        || task.getElements().getTypeElement(TypedProcessor.class.getName()) == null) {
      return true;
    }
    Stream<String> words =
        Stream.concat(
            // This one is on every platform, but it breaks a file's name at each space.
            Stream.of(System.getProperty("sun.java.command", "").split(" ", -1)),
            ProcessHandle.current().info().arguments().stream().flatMap(Stream::of));
    return Stream.concat(
            words.map(SkippedProcessorCheck::expanded),
            Stream.ofNullable(System.getenv("JDK_JAVAC_OPTIONS")))
        .anyMatch(Pattern.compile("(?m)^[^#\\n]*-proc:none").asPredicate());
  }

  /** The text of an {@code @argfile}, or else the word itself. */
  private static String expanded(String word) {
    try {
      return word.startsWith("@")
          ? Files.readString(Path.of(word.substring(1)), StandardCharsets.ISO_8859_1)
          : word;
    } catch (IOException | InvalidPathException noFile) {
      return word;
    }
  }

  /** One error is enough. Terms in local classes alone would not have called the processor. */
  private static void report(JavacTask task, List<CompilationUnitTree> units, String text) {
    for (CompilationUnitTree unit : units) {
      List<AnnotationTree> found = UncheckedTerms.find(unit, false);
      found.removeAll(UncheckedTerms.find(unit, true));
      if (!found.isEmpty()) {
        Trees.instance(task).printMessage(Diagnostic.Kind.ERROR, text, found.get(0), unit);
        return;
      }
    }
  }
}
