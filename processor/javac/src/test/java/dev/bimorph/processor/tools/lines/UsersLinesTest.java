package dev.bimorph.processor.tools.lines;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.jacoco.core.analysis.ICounter.EMPTY;
import static org.jacoco.core.analysis.ICounter.FULLY_COVERED;
import static org.jacoco.core.analysis.ICounter.NOT_COVERED;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bimorph.EvaluationException;
import dev.bimorph.processor.TypedProcessor;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Name;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stack traces, messages and coverage name the line inside a text block or a chain of calls. */
class UsersLinesTest {
  private static final Path SOURCE = Golden.RESOURCES.resolve("lines/Rules.java");

  @TempDir static Path classes;

  @BeforeAll
  static void build() throws IOException {
    compile(classes);
  }

  private static void compile(Path folder, String... options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> all =
        new ArrayList<>(List.of("-cp", Build.api().toString(), "-d", folder.toString()));
    all.addAll(List.of(options));
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, null, all, null, files.getJavaFileObjects(SOURCE));
      task.setProcessors(List.of(new TypedProcessor()));
      assertThat(task.call()).isTrue();
    }
  }

  private static int lineOf(String comment) throws IOException {
    List<String> lines = Files.readAllLines(SOURCE);
    return 1
        + IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).endsWith("// " + comment))
            .findFirst()
            .orElseThrow();
  }

  private static void call(Path folder, String name)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Build.class.getClassLoader())) {
      ((Runnable) ((Map<?, ?>) loader.loadClass("Rules").getMethod("calls").invoke(null)).get(name))
          .run();
    }
  }

  private static List<String> placesOfTerms(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> frame.getClassName().endsWith("TypedRulesCode"))
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "division",
        "fail",
        "head",
        "substring",
        "fluentDivision",
        "parse",
        "value",
        "checked"
      })
  void theInnermostFrameIsTheLineThatFailed(String name) throws IOException {
    RuntimeException thrown = assertThrows(RuntimeException.class, () -> call(classes, name));
    assertThat(placesOfTerms(thrown).get(0)).isEqualTo("Rules.java:" + lineOf(name));
  }

  @Test
  void aLambdaIsCalledFromTheLineOfItsStage() throws IOException {
    assertThat(
            placesOfTerms(assertThrows(NumberFormatException.class, () -> call(classes, "parse"))))
        .containsExactly("Rules.java:" + lineOf("parse"), "Rules.java:" + lineOf("map"))
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({"fail, TEXT", "head, TEXT", "value, VALUE", "checked, CHECKED"})
  void theMessageHasTheLineEvenWhereTheTraceKeepsTheGeneratedOnes(
      String name, String field, @TempDir Path folder) throws IOException {
    compile(folder, "-Abimorph.lines=generated");
    EvaluationException thrown = assertThrows(EvaluationException.class, () -> call(folder, name));
    assertThat(thrown).hasMessageThat().endsWith(" (Rules.java:" + lineOf(name) + ")");
    assertThat(thrown.definition()).isEqualTo("Rules." + field);
    assertThat(placesOfTerms(thrown).get(0)).startsWith("TypedRulesImpl.java:");
  }

  @Test
  void coverageMarksTheLinesThatRan(@TempDir Path instrumented) throws Exception {
    LoggerRuntime runtime = new LoggerRuntime();
    RuntimeData data = new RuntimeData();
    runtime.startup(data);
    try (Stream<Path> files = Files.list(classes)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        Files.write(
            instrumented.resolve(file.getFileName()),
            new Instrumenter(runtime).instrument(Files.readAllBytes(file), file.toString()));
      }
      call(instrumented, "one");
    } finally {
      runtime.shutdown();
    }
    ExecutionDataStore runs = new ExecutionDataStore();
    data.collect(runs, new SessionInfoStore(), false);
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(runs, coverage).analyzeAll(classes.toFile());
    Map<String, ISourceFileCoverage> files =
        coverage.getSourceFiles().stream()
            .collect(Collectors.toMap(ISourceFileCoverage::getName, file -> file));
    ISourceFileCoverage rules = files.get("Rules.java");
    for (String ran : List.of("division", "one", "then")) {
      assertWithMessage(ran).that(rules.getLine(lineOf(ran)).getStatus()).isEqualTo(FULLY_COVERED);
    }
    for (String idle : List.of("fail", "many", "head", "else", "substring", "parse", "unused")) {
      assertWithMessage(idle).that(rules.getLine(lineOf(idle)).getStatus()).isEqualTo(NOT_COVERED);
    }
    assertThat(rules.getLine(lineOf("match")).getBranchCounter().getMissedCount()).isGreaterThan(0);
    assertThat(files.get("TypedRulesImpl.java").getLineCounter().getStatus()).isEqualTo(EMPTY);
  }

  /** A listener that comes before ours gives each class the version of a distant JDK. */
  @Test
  void aClassFileThatIsTooNewToRewriteGetsOneWarning(@TempDir Path folder) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options = List.of("-cp", Build.api().toString(), "-d", folder.toString());
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              javac.getTask(null, files, found, options, null, files.getJavaFileObjects(SOURCE));
      task.setProcessors(List.of(new TypedProcessor()));
      task.addTaskListener(
          new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
              if (event.getKind() == TaskEvent.Kind.GENERATE) {
                Name name = task.getElements().getBinaryName(event.getTypeElement());
                setMajorVersion(folder.resolve(name + ".class"), 200);
              }
            }
          });
      assertThat(task.call()).isTrue();
    }
    assertThat(found.getDiagnostics()).hasSize(1);
    assertThat(found.getDiagnostics().get(0).toString())
        .containsMatch("(?s)warning: .*generated lines.*version 200.*lines=generated");
  }

  private static void setMajorVersion(Path classFile, int version) {
    try {
      byte[] bytes = Files.readAllBytes(classFile);
      Files.write(classFile, ByteBuffer.wrap(bytes).putShort(6, (short) version).array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
