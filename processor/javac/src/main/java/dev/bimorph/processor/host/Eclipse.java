package dev.bimorph.processor.host;

import java.nio.file.Path;
import java.util.Arrays;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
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
    Object location =
        ask(ask(environment, "getEnclosingIFile", Element.class, type), "getLocation");
    String name = String.valueOf(location != null ? location : ask(type, "getFileName"));
    return name.endsWith(".java") ? Path.of(name) : null;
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
        ask(
            ask(ask(environment, "getJavaProject"), "findType", String.class, className),
            "getResource");
    if (file != null) {
      Thread later = new Thread(() -> touch(file), "bimorph-rebuild");
      later.setDaemon(true);
      later.start();
    }
  }

  private static void touch(Object file) {
    Arrays.stream(file.getClass().getMethods())
        .filter(method -> method.getName().equals("touch") && method.getParameterCount() == 1)
        .findFirst()
        .ifPresent(method -> ask(file, "touch", method.getParameterTypes()[0], null));
  }

  private static @Nullable Object ask(@Nullable Object target, String method) {
    try {
      return target == null ? null : target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException | RuntimeException anotherCompiler) {
      return null;
    }
  }

  private static @Nullable Object ask(
      @Nullable Object target, String method, Class<?> parameter, @Nullable Object argument) {
    try {
      return target == null
          ? null
          : target.getClass().getMethod(method, parameter).invoke(target, argument);
    } catch (ReflectiveOperationException | RuntimeException anotherCompiler) {
      return null;
    }
  }
}
