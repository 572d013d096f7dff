package dev.bimorph.processor.tools.lines;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bimorph.backend.emit.UserLines;
import dev.bimorph.processor.host.Host;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Waits until javac has written each class of an implementation, and then gives it the user's
 * lines.
 */
public final class ClassFiles implements TaskListener {
  /** An implementation, and the folders to which its classes may go. */
  private record Awaited(UserLines lines, List<Path> folders) {}

  private final Elements elements;
  private final Filer filer;
  private final Map<URI, Awaited> bySource = new HashMap<>();

  private ClassFiles(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.filer = environment.getFiler();
  }

  /** Null under a compiler other than javac, which tells nobody of its class files. */
  public static @Nullable ClassFiles watch(Host host) {
    JavacTask task = host.task();
    if (task == null) {
      return null;
    }
    ClassFiles files = new ClassFiles(host.environment());
    task.addTaskListener(files);
    return files;
  }

  /** Without {@code -d}, javac puts a class beside its source. */
  public void await(TypeElement origin, URI source, UserLines lines) {
    List<Path> folders = new ArrayList<>();

    try {
      String packageName = elements.getPackageOf(origin).getQualifiedName().toString();
      folders.add(
          Path.of(filer.getResource(StandardLocation.CLASS_OUTPUT, packageName, "probe").toUri())
              .getParent());
      folders.add(Path.of(source).getParent());
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException notOnDisk) {
      // The folders that were found are tried, and the build goes on without the others.
    }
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
    String name = elements.getBinaryName(event.getTypeElement()).toString();
    for (Path folder : awaited.folders()) {
      try {
        Path file = folder.resolve(name.substring(name.lastIndexOf('.') + 1) + ".class");
        Files.write(file, LineTables.rewritten(Files.readAllBytes(file), name, awaited.lines()));
        return;
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreachable) {
        // It lies elsewhere, or ASM cannot read its version or add to it. It then keeps the
        // generated lines.
      }
    }
  }
}
