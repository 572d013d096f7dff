package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.processor.TypedProcessor;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Eclipse's compiler and javac agree on the processor's test programs and on the manual's examples.
 */
class EcjIT {
  private static final String IMPORTS =
      "import static dev.bimorph.Dsl.*; import static dev.bimorph.TypeSystem.*; import dev.bimorph.*;"
          + " import java.util.*; import java.util.function.*; ";

  /** The programs are only compiled here, and the processor's own tests run them. */
  private static final String CHECKS =
      "interface Checks { static void is(Object value, String text) {} static void fails(Runnable code, String text) {} }";

  /** {@code errors} has our errors' codes and definitions. */
  private record Outcome(
      Map<String, String> generated, List<String> errors, List<String> compilersOwn) {}

  @TempDir Path folder;

  static List<Named<String>> sources() throws IOException {
    List<Named<String>> sources = new ArrayList<>();
    Path resources = Project.ROOT.resolve("processor/javac/src/test/resources");
    for (Path place :
        List.of(
            resources.resolve("programs"),
            resources.resolve("errors"),
            resources.resolve("generated"))) {
      for (Path file : filesIn(place, ".java")) {
        sources.add(Named.of(file.getFileName().toString(), Files.readString(file)));
      }
    }
    for (Path page :
        Stream.concat(
                Stream.of(Project.ROOT.resolve("README.md")),
                filesIn(Project.ROOT.resolve("docs"), ".md").stream())
            .toList()) {
      Pattern.compile("(?ms)^```java\n(.*?)^```$")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              block ->
                  sources.add(
                      Named.of(
                          page.getFileName() + ", " + classOf(block.group(1)), block.group(1))));
    }
    return sources;
  }

  private static List<Path> filesIn(Path place, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(place)) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  private static String classOf(String source) {
    return Pattern.compile("(?m)^[^*/\n]*?(?:class|interface|record|enum) (\\w+)")
        .matcher(source)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sources")
  void bothGenerateTheSameBytesAndGiveTheSameCodes(String source) throws IOException {
    int start = source.startsWith("package ") ? source.indexOf(';') + 1 : 0;
    List<Path> files =
        List.of(
            Files.writeString(
                folder.resolve(classOf(source) + ".java"),
                source.substring(0, start) + IMPORTS + source.substring(start)),
            Files.writeString(folder.resolve("Checks.java"), CHECKS));
    Outcome javac = build(ToolProvider.getSystemJavaCompiler(), files, folder.resolve("javac"));
    Outcome ecj = build(new EclipseCompiler(), files, folder.resolve("ecj"));
    assertThat(javac.generated()).isNotEmpty();
    assertThat(ecj.errors()).containsExactlyElementsIn(javac.errors());
    assertThat(ecj.generated().keySet()).isEqualTo(javac.generated().keySet());
    javac
        .generated()
        .forEach(
            (name, text) ->
                assertWithMessage("%s", name).that(ecj.generated().get(name)).isEqualTo(text));
    if (javac.errors().isEmpty()) {
      assertThat(ecj.compilersOwn()).isEqualTo(javac.compilersOwn());
    }
  }

  private static Outcome build(JavaCompiler compiler, List<Path> sources, Path output)
      throws IOException {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    String out = Files.createDirectories(output).toString();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              Writer.nullWriter(),
              files,
              found,
              List.of(
                  "-source",
                  "17",
                  "-target",
                  "17",
                  "-encoding",
                  "UTF-8",
                  "-cp",
                  Project.API,
                  "-d",
                  out,
                  "-s",
                  out),
              null,
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new TypedProcessor()));
      task.call();
    }
    Map<String, String> generated = new TreeMap<>();
    for (String file : new Project(output).files(".java")) {
      generated.put(file, Files.readString(output.resolve(file)));
    }
    List<String> errors =
        found.getDiagnostics().stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
            .map(each -> each.getMessage(Locale.ROOT))
            .toList();
    return new Outcome(
        generated,
        errors.stream()
            .filter(error -> error.startsWith("[Bimorph/"))
            .map(error -> error.replaceFirst("(?s)^(\\S+ \\S+).*", "$1"))
            .toList(),
        errors.stream().filter(error -> !error.startsWith("[Bimorph/")).toList());
  }
}
