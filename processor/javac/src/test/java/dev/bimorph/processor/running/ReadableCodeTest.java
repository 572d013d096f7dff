package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.bimorph.processor.TypedProcessor;
import dev.bimorph.processor.testing.Build;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated code can be reviewed, stepped through and documented. */
class ReadableCodeTest {
  private static final String LEDGER =
      """
      package books; import static dev.bimorph.Dsl.*; import dev.bimorph.*; import java.math.BigDecimal;
      /** Rules. */ @Typed public interface Ledger {
        /** An entry. */ sealed interface Entry {}
        /** Paid.
            @param payee who
            @param amount how much */ record Payment(String payee, BigDecimal amount) implements Entry {}
        /** Noted. */ record Note() implements Entry {}
                /** The effect,
            in the user's own words. */
        Term EFFECT = term(\"""
            fun entry depth -> match entry with
              | Note -> BigDecimal.ZERO
              | Payment payee amount ->
                let times = depth + payee.length in
                amount * BigDecimal.valueOf times\""");
        /** Generic. */ @Typed(throwing = java.io.IOException.class) Term TWICE = term("fun f x -> f (f x)");
        /** Nested. */ @Typed(system = TypeSystem.RECURSIVE) Term SAME = term("rec same x = {head = x, tail = self s. same x}");
        /** Runs.
            @param arguments none */
        static void main(String[] arguments) { TypedLedger.INSTANCE.effect(new Payment("Ada", BigDecimal.TEN), 4); }
      }
      """;

  private static final int LAST_LINE_OF_EFFECT = 15;

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve("books")).resolve("Ledger.java"), LEDGER);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      List<String> options = List.of("-g", "-d", folder.toString(), "-cp", Build.api().toString());
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, null, options, null, files.getJavaFileObjects(source));
      task.setProcessors(List.of(new TypedProcessor()));
      assertThat(task.call()).isTrue();
    }
  }

  @Test
  void aMethodHasRealTypesAndNoCast() throws Exception {
    String code = Files.readString(folder.resolve("books/TypedLedgerImpl.java"));
    String effect =
        code.substring(
            code.indexOf("BigDecimal EFFECT(Ledger.Entry entry, int depth, "),
            code.indexOf("Object EFFECT()"));
    assertThat(effect).contains("entry instanceof Ledger.Payment payment");
    assertThat(effect).contains("BigDecimal amount = Boundary.nonNull(payment.amount(), ");
    assertThat(effect.substring(effect.indexOf("// Ledger.java")))
        .doesNotContainMatch("Object|\\([A-Z][\\w.]*\\) ");
  }

  @Test
  void aDebuggerFindsTheUsersVariables() throws Exception {
    LaunchingConnector launcher = Bootstrap.virtualMachineManager().defaultConnector();
    Map<String, Connector.Argument> arguments = launcher.defaultArguments();
    arguments.get("main").setValue("books.Ledger");
    arguments.get("options").setValue("-cp \"" + folder + File.pathSeparator + Build.api() + "\"");
    VirtualMachine machine = launcher.launch(arguments);
    try {
      StackFrame frame = stopInEffect(machine);
      Map<String, String> seen = new TreeMap<>();
      for (LocalVariable variable : frame.visibleVariables()) {
        seen.put(
            variable.typeName() + " " + variable.name(),
            String.valueOf(frame.getValue(variable)).replaceAll("\\(id=.*", ""));
      }
      assertThat(frame.location().sourceName()).isEqualTo("Ledger.java");
      assertThat(seen)
          .containsAtLeast(
              "books.Ledger$Entry entry", "instance of books.Ledger$Payment",
              "int depth", "4",
              "java.lang.String payee", "\"Ada\"",
              "java.math.BigDecimal amount", "instance of java.math.BigDecimal",
              "int times", "7");
    } finally {
      machine.process().destroy();
    }
  }

  private static StackFrame stopInEffect(VirtualMachine machine) throws Exception {
    ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("*TypedLedgerCode");
    loading.enable();
    while (true) {
      EventSet events = machine.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof BreakpointEvent stop) {
          return stop.thread().frame(0);
        } else if (event instanceof ClassPrepareEvent loaded) {
          machine
              .eventRequestManager()
              .createBreakpointRequest(
                  loaded.referenceType().locationsOfLine(LAST_LINE_OF_EFFECT).get(0))
              .enable();
        }
      }
      events.resume();
    }
  }

  @Test
  void theInterfacePassesDoclintAndTheImplementationIsLeftOut(@TempDir Path site) throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    String[] arguments = {
      "-Xdoclint:all",
      "-quiet",
      "-d",
      site.toString(),
      "-cp",
      Build.api().toString(),
      "-sourcepath",
      folder.toString(),
      "books"
    };
    int status = ToolProvider.getSystemDocumentationTool().run(null, log, log, arguments);
    assertThat(log.toString(StandardCharsets.UTF_8)).doesNotContainMatch("TypedLedger|error");
    assertThat(status).isEqualTo(0);
    assertThat(Files.readString(site.resolve("books/TypedLedger.html")))
        .contains("the user's own words");
    try (Stream<Path> pages = Files.list(site.resolve("books"))) {
      assertThat(
              pages
                  .map(page -> page.getFileName().toString())
                  .filter(name -> name.contains("Impl"))
                  .toList())
          .isEmpty();
    }
  }
}
