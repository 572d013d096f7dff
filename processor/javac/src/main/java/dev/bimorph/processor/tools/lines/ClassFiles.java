package dev.bimorph.processor.tools.lines;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bimorph.backend.emit.UserLines;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.processor.host.Host;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Waits until javac has written each class of an implementation, and then gives it the user's
 * lines.
 */
public final class ClassFiles implements TaskListener {
  /** An implementation, and the folders to which its classes may go. */
  private record Awaited(UserLines lines, List<Path> folders) {}

  private final Host host;
  private final Consumer<String> warning;
  private final Map<URI, Awaited> bySource = new HashMap<>();
  private boolean hasWarned;

  private ClassFiles(Host host, Consumer<String> warning) {
    this.host = host;
    this.warning = warning;
  }

  /** Null under a compiler other than javac, which tells nobody of its class files. */
  public static @Nullable ClassFiles watch(Host host, Consumer<String> warning) {
    JavacTask task = host.task();
    if (task == null) {
      return null;
    }
    ClassFiles files = new ClassFiles(host, warning);
    task.addTaskListener(files);
    return files;
  }

  /** Without {@code -d}, javac puts a class beside its source. */
  public void await(String packageName, URI source, UserLines lines) {
    Path besideSource = "file".equals(source.getScheme()) ? Path.of(source).getParent() : null;
    List<Path> folders =
        Stream.of(host.classFolder(packageName), besideSource).filter(Objects::nonNull).toList();
    bySource.put(source, new Awaited(lines, folders));
  }

  @Override
  public void finished(TaskEvent event) {
    Awaited awaited =
        event.getKind() == TaskEvent.Kind.GENERATE
            ? bySource.get(event.getSourceFile().toUri())
            : null;
    if (awaited == null) {
      return;
    }
    String name =
        host.environment().getElementUtils().getBinaryName(event.getTypeElement()).toString();
    for (Path folder : awaited.folders()) {
      try {
        Path file = folder.resolve(name.substring(name.lastIndexOf('.') + 1) + ".class");
        Files.write(file, LineTables.rewritten(Files.readAllBytes(file), name, awaited.lines()));
        return;
      } catch (NoSuchFileException elsewhere) {
        // Try the next folder. A class that never reaches the disk keeps the generated lines.
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException failure) {
        // ASM knows no class file of a later JDK, and cannot add to a full constant pool.
        if (!hasWarned) {
          hasWarned = true;
          warning.accept(BuildMessages.linesNotRewritten(name, failure));
        }
      }
    }
  }
}
