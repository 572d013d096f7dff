package dev.bimorph.processor.host;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * What Eclipse's compiler and IDE offer beyond the standard API. They are not on our class path, so
 * it goes by reflection.
 */
public final class Eclipse {
  private final ProcessingEnvironment environment;

  Eclipse(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /**
   * The source of a class that is being compiled. The IDE's own file names are relative to its
   * workspace.
   */
  @Nullable Path fileOf(TypeElement type) {
    Object location = ask(ask(environment, "getEnclosingIFile", type), "getLocation");
    String name = String.valueOf(location != null ? location : ask(type, "getFileName"));
    return name.endsWith(".java") ? Path.of(name) : null;
  }

  /** Reads a source in the encoding of the IDE's file, or else in that of {@code -encoding}. */
  String textOf(TypeElement type, Path file) throws IOException {
    Object encoding = ask(ask(environment, "getEnclosingIFile", type), "getCharset");
    if (encoding == null) {
      encoding = field(field(ask(environment, "getCompiler"), "options"), "defaultEncoding");
    }
    Charset charset =
        encoding == null ? Charset.defaultCharset() : Charset.forName(encoding.toString());
    // Eclipse skips a byte order mark, and javac's parser would not.
    return Files.readString(file, charset).replaceFirst("^\\uFEFF", "");
  }

  public boolean isIde() {
    return ask(environment, "getJavaProject") != null;
  }

  /**
   * Has the IDE build a class's source again, once the present build is over. A builder is not told
   * of changes that it makes itself, so this is done by a thread that first waits for its lock.
   */
  public void buildAgain(String className) {
    Object file =
        ask(ask(ask(environment, "getJavaProject"), "findType", className), "getResource");
    if (file != null) {
      Thread later = new Thread(() -> ask(file, "touch", (Object) null), "bimorph-rebuild");
      later.setDaemon(true);
      later.start();
    }
  }

  /** Calls a public method that takes these arguments. Null if there is none, or if it fails. */
  private static @Nullable Object ask(
      @Nullable Object target, String name, @Nullable Object... arguments) {
    for (Method method : target == null ? new Method[0] : target.getClass().getMethods()) {
      try {
        if (method.getName().equals(name)) {
          return method.invoke(target, arguments);
        }
      } catch (ReflectiveOperationException | RuntimeException anotherOverload) {
        // Try the next of that name.
      }
    }
    return null;
  }

  private static @Nullable Object field(@Nullable Object target, String name) {
    try {
      return target == null ? null : target.getClass().getField(name).get(target);
    } catch (ReflectiveOperationException anotherCompiler) {
      return null;
    }
  }
}
