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
import dev.bimorph.processor.read.definitions.UncheckedTerms;
import java.util.List;
import javax.tools.Diagnostic;

/**
 * From JDK 23, javac ignores a processor that is only on the class path, and says nothing. It still
 * starts a plugin there, which can say that the terms went unchecked.
 */
@AutoService(Plugin.class)
public final class SkippedProcessorWarning implements Plugin {
  private static final int FIRST_JDK_THAT_SKIPS = 23;

  /** For the compiler to call. */
  public SkippedProcessorWarning() {}

  @Override
  public String getName() {
    return "BimorphSkippedProcessorWarning";
  }

  @Override
  public boolean autoStart() {
    return Runtime.version().feature() >= FIRST_JDK_THAT_SKIPS;
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    task.addTaskListener(
        new TaskListener() {
          private boolean settled;

          @Override
          public void started(TaskEvent event) {
            settled |= event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING;
          }

          @Override
          public void finished(TaskEvent event) {
            if (!settled && event.getKind() == TaskEvent.Kind.ENTER) {
              settled = isTurnedOff(task) || warned(task, event.getCompilationUnit());
            }
          }
        });
  }

  /**
   * A plugin is not told javac's options. But a processor that is not on the class path is on the
   * processor path, where only {@code -proc:none} stops it.
   */
  private static boolean isTurnedOff(JavacTask task) {
    return System.getProperty("sun.java.command", "").contains(" -proc:none")
        || task.getElements().getTypeElement(TypedProcessor.class.getName()) == null;
  }

  private static boolean warned(JavacTask task, CompilationUnitTree unit) {
    List<AnnotationTree> annotations = UncheckedTerms.find(unit, false);
    if (!annotations.isEmpty()) {
      Trees.instance(task)
          .printMessage(
              Diagnostic.Kind.WARNING, BuildMessages.processorSkipped(), annotations.get(0), unit);
    }
    return !annotations.isEmpty();
  }
}
