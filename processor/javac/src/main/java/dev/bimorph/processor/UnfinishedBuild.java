package dev.bimorph.processor;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bimorph.processor.host.Host;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Notices that javac has stopped at an error of its own, which comes after the last round and of
 * which it tells no processor. It then writes no class file for some class that it has looked at.
 */
final class UnfinishedBuild implements TaskListener {
  private final Runnable action;
  private final Set<Element> unwritten = new HashSet<>();
  private boolean hasWritten;

  private UnfinishedBuild(Runnable action) {
    this.action = action;
  }

  /** Under another compiler the action never runs. */
  static void watch(Host host, Runnable action) {
    JavacTask task = host.task();
    if (task != null) {
      task.addTaskListener(new UnfinishedBuild(action));
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.ANALYZE
        && type != null
        && SourceVersion.isIdentifier(type.getSimpleName())) {
      unwritten.add(type); // A `package-info` need not get a class file.
    } else if (event.getKind() == TaskEvent.Kind.GENERATE) {
      hasWritten = true;
      unwritten.remove(type);
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION
        && !(hasWritten && unwritten.isEmpty())) {
      action.run();
    }
  }
}
