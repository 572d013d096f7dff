package dev.bimorph.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.bimorph.Term;
import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.processor.BystanderProcessor;
import dev.bimorph.processor.TypedProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** One run of javac with the real processor, under {@code -Xlint:all}. */
public final class Build {
  /** On one line, so that it moves no line of the source after it. */
  public static final String IMPORTS =
      "import static dev.bimorph.Dsl.*; import static dev.bimorph.TypeSystem.*; import dev.bimorph.*;"
          + " import java.util.*; import java.util.function.*; ";

  private static final Pattern FIRST_CLASS =
      Pattern.compile("(?:class|interface|record|enum) (\\S+?)[ <({]");
  private static final Pattern NOTE = Pattern.compile("\\[Bimorph] (\\S+) : (.*)");
  private static final Pattern ERROR = Pattern.compile("\\[Bimorph/(\\w+)] (\\S+) ");

  private final Compilation compilation;
  private final List<Path> classPath;
  private ClassLoader loader;

  private Build(Compilation compilation, List<Path> classPath) {
    this.compilation = compilation;
    this.classPath = classPath;
  }

  /** Each source gets {@link #IMPORTS}, after its package line if it has one. */
  public static Build of(String... sources) {
    return with(List.of(), List.of(), List.of(), sources);
  }

  public static Build with(
      List<String> options, List<Path> classPath, List<Processor> others, String... sources) {
    List<Processor> processors =
        new ArrayList<>(List.of(new BystanderProcessor(), new TypedProcessor()));
    processors.addAll(0, others);
    return by(processors, options, classPath, sources);
  }

  public static Build by(
      List<Processor> processors, List<String> options, List<Path> classPath, String... sources) {
    List<String> all =
        new ArrayList<>(List.of("-Xlint:all", "-Xmaxerrs", "10000", "-Abimorph.printTypes=true"));
    all.addAll(options);
    List<File> path = new ArrayList<>(List.of(api().toFile()));
    classPath.forEach(entry -> path.add(entry.toFile()));
    Compiler javac =
        Compiler.javac().withProcessors(processors).withOptions(all).withClasspath(path);
    return new Build(javac.compile(Arrays.stream(sources).map(Build::file).toList()), classPath);
  }

  public static Path api() {
    return Path.of(
        URI.create(Term.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static JavaFileObject file(String source) {
    Matcher name = FIRST_CLASS.matcher(source.replaceAll("(?m)^\\s*(/\\*|\\*|//).*", ""));
    int start = source.startsWith("package ") ? source.indexOf(';') + 1 : 0;
    String prefix = start == 0 ? "" : source.substring("package ".length(), start - 1) + ".";
    return JavaFileObjects.forSourceString(
        prefix + (name.find() ? name.group(1) : "Source"),
        source.substring(0, start) + IMPORTS + source.substring(start));
  }

  /** {@code Term NAME = term("...");} with the text quoted for Java. */
  public static String field(String name, String text) {
    return "Term " + name + " = term(" + Escapes.quote(text, '"') + ");\n";
  }

  public Compilation compilation() {
    return compilation;
  }

  /** For each definition, such as {@code A.X}, its error's code, or else its type. */
  public Map<String, String> outcomes() {
    Map<String, String> outcomes = new LinkedHashMap<>();
    for (Diagnostic<?> note : compilation.notes()) {
      Matcher typed = NOTE.matcher(note.getMessage(Locale.ROOT));
      if (typed.matches()) {
        outcomes.put(typed.group(1), typed.group(2));
      }
    }
    Set<String> failed = new HashSet<>();
    for (String error : errors()) {
      Matcher ours = ERROR.matcher(error);
      assertWithMessage("an error of ours, and the only one for its definition: %s", error)
          .that(ours.lookingAt() && failed.add(ours.group(2)))
          .isTrue();
      outcomes.put(ours.group(2), ours.group(1));
    }
    return outcomes;
  }

  public List<String> errors() {
    return compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  public List<String> warnings() {
    return compilation.warnings().stream().map(warning -> warning.getMessage(Locale.ROOT)).toList();
  }

  /** Asserts that there is no error and no warning. */
  public Build clean() {
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings()).isEmpty();
    return this;
  }

  public String generated(String className) {
    try {
      return compilation
          .generatedSourceFile(className)
          .orElseThrow()
          .getCharContent(false)
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the class files, without any source, for a later build to use. */
  public Path writeClasses(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> entry : classes().entrySet()) {
      Path file = folder.resolve(entry.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    return folder;
  }

  private Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new HashMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream in = file.openInputStream()) {
          classes.put(
              file.toUri().getPath().replaceAll("^/CLASS_OUTPUT/|\\.class$", "").replace('/', '.'),
              in.readAllBytes());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return classes;
  }

  public Class<?> load(String className) throws IOException, ClassNotFoundException {
    assertThat(compilation.errors()).isEmpty();
    if (loader == null) {
      Map<String, byte[]> classes = classes();
      List<URL> urls = new ArrayList<>();
      for (Path entry : classPath) {
        urls.add(entry.toUri().toURL());
      }
      loader =
          new URLClassLoader(urls.toArray(URL[]::new), Build.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
              byte[] bytes = classes.get(name);
              return bytes == null
                  ? super.findClass(name)
                  : defineClass(name, bytes, 0, bytes.length);
            }
          };
    }
    return loader.loadClass(className);
  }

  /** Calls a static method of a class, or else a method of its {@code INSTANCE}. */
  public Object call(String className, String methodName, Object... arguments) {
    try {
      Class<?> type = load(className);
      Method method =
          Stream.concat(Stream.of(type), Arrays.stream(type.getClasses()))
              .flatMap(c -> Arrays.stream(c.getDeclaredMethods()))
              .filter(m -> m.getName().equals(methodName))
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      return method.invoke(
          java.lang.reflect.Modifier.isStatic(method.getModifiers())
              ? null
              : type.getField("INSTANCE").get(null),
          arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException | IOException e) {
      throw new LinkageError(className + "." + methodName, e);
    }
  }
}
