package dev.bimorph.processor.host;

import static javax.tools.StandardLocation.CLASS_OUTPUT;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.messages.BuildMessages;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The compiler that runs the processor, and the way to its source trees. */
public final class Host {
  private static final int MOST_WRAPPERS = 8;

  private final ProcessingEnvironment environment;

  /** Null under a compiler other than javac; sources are then parsed afresh. */
  private final @Nullable Trees trees;

  private final @Nullable ProcessingEnvironment javacs;

  private final Map<Object, JavaUnit> units = new HashMap<>();

  private final Map<String, IOException> unreadableSources = new HashMap<>();

  public Host(ProcessingEnvironment environment) {
    this.environment = environment;
    this.javacs = javacsOwn(environment);
    this.trees = javacs == null ? null : Trees.instance(javacs);
  }

  /** Gradle and IntelliJ wrap javac's environment, and {@code Trees} refuses a wrapper. */
  private static @Nullable ProcessingEnvironment javacsOwn(ProcessingEnvironment outermost) {
    ProcessingEnvironment environment = outermost;
    for (int i = 0; environment != null && i < MOST_WRAPPERS; i++) {
      try {
        Trees.instance(environment);
        return environment;
      } catch (IllegalArgumentException wrapped) {
        environment = unwrap(environment);
      }
    }
    return null;
  }

  /**
   * Both keep the real environment in a field: Gradle's in the wrapper, IntelliJ's in the proxy's
   * handler.
   */
  private static @Nullable ProcessingEnvironment unwrap(ProcessingEnvironment wrapper) {
    try {
      Class<?> wrappers =
          Class.forName(
              "org.jetbrains.jps.javac.APIWrappers", true, wrapper.getClass().getClassLoader());
      Object inner =
          wrappers
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, wrapper);
      if (inner instanceof ProcessingEnvironment environment) {
        return environment;
      }
    } catch (ReflectiveOperationException notIntelliJ) {
      // Look at the fields instead.
    }
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException closed) {
          return null;
        }
      }
    }
    return null;
  }

  public ProcessingEnvironment environment() {
    return environment;
  }

  public Eclipse eclipse() {
    return new Eclipse(environment);
  }

  public @Nullable Trees trees() {
    return trees;
  }

  /** Null under a compiler other than javac. */
  public @Nullable JavacTask task() {
    return javacs == null ? null : JavacTask.instance(javacs);
  }

  /** The file that declares a class, or null if its source cannot be had. */
  public @Nullable JavaUnit unitOf(TypeElement type) {
    if (trees != null) {
      TreePath path = trees.getPath(type);
      return path == null
          ? null
          : units.computeIfAbsent(
              path.getCompilationUnit(), unit -> new JavaUnit(path.getCompilationUnit(), trees));
    }
    Path file = eclipse().fileOf(type);
    return file == null ? null : units.computeIfAbsent(file, name -> parse(type, file));
  }

  /** The message for a class of this compilation for which {@link #unitOf} gave null. */
  public String whyNoSource(String className) {
    if (unreadableSources.get(className) instanceof CharacterCodingException) {
      return BuildMessages.otherEncoding(className);
    }
    return trees == null
        ? BuildMessages.noSource(className)
        : BuildMessages.inCompactSource(className);
  }

  /** The text of a class's file, without parsing it. It is "" if it cannot be had. */
  public String textOf(@Nullable TypeElement type) {
    TreePath path = type == null || trees == null ? null : trees.getPath(type);
    Path file = type == null || trees != null ? null : eclipse().fileOf(type);
    try {
      return path != null
          ? JavaUnit.textOf(path.getCompilationUnit())
          : type == null || file == null ? "" : eclipse().textOf(type, file);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Where the compiler puts the classes of a package, or null if that is not on the disk. */
  public @Nullable Path classFolder(String packageName) {
    try {
      // The Filer tells only where a file would be, and the file need not exist.
      FileObject file = environment.getFiler().getResource(CLASS_OUTPUT, packageName, "probe");
      return Path.of(file.toUri()).getParent();
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException notOnDisk) {
      return null;
    }
  }

  public @Nullable JavaUnit unitOf(SourceFile file) {
    return units.values().stream()
        .filter(unit -> unit.file().equals(file))
        .findFirst()
        .orElse(null);
  }

  private @Nullable JavaUnit parse(TypeElement type, Path file) {
    try {
      String text = eclipse().textOf(type, file);
      JavacTask task = parser(List.of(inMemory(file.toUri(), () -> text)));
      return task == null
          ? null
          : new JavaUnit(task.parse().iterator().next(), Trees.instance(task));
    } catch (IOException unreadable) {
      unreadableSources.put(type.getQualifiedName().toString(), unreadable);
      return null;
    }
  }

  public static @Nullable JavacTask parser(List<JavaFileObject> files) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    return javac == null
        ? null
        : (JavacTask)
            javac.getTask(
                Writer.nullWriter(), null, diagnostic -> {}, List.of("-proc:none"), null, files);
  }

  static JavaFileObject inMemory(URI name, Supplier<String> text) {
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text.get();
      }
    };
  }
}
