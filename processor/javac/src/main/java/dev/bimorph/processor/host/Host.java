package dev.bimorph.processor.host;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.bimorph.language.base.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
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
    return file == null ? null : units.computeIfAbsent(file, name -> parse(file));
  }

  /** The text of a source of this compilation, by its class. */
  public @Nullable String sourceOf(String className) {
    TypeElement type = environment.getElementUtils().getTypeElement(className);
    JavaUnit unit = type == null ? null : unitOf(type);
    return unit == null ? null : unit.file().text();
  }

  public @Nullable JavaUnit unitOf(SourceFile file) {
    return units.values().stream()
        .filter(unit -> unit.file().equals(file))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable JavaUnit parse(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      JavacTask task = parser(List.of(inMemory(file.toUri(), decode(bytes))));
      return task == null
          ? null
          : new JavaUnit(task.parse().iterator().next(), Trees.instance(task));
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** No compiler tells its {@code -encoding}. What is valid UTF-8 is hardly ever anything else. */
  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      Charset platform = Charset.defaultCharset();
      return new String(
          bytes, platform.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : platform);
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

  public static JavaFileObject inMemory(URI name, String text) {
    return new SimpleJavaFileObject(name, JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }
}
