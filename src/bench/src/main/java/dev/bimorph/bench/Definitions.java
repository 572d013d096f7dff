package dev.bimorph.bench;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.ProcessingRound;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Reads definitions once, so that checking them can be measured alone. */
final class Definitions extends AbstractProcessor {
  private final List<Definition> read = new ArrayList<>();

  private Definitions() {}

  static List<Definition> of(Map<String, String> sources) {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (name, text) ->
            files.add(
                new SimpleJavaFileObject(
                    URI.create("bench:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
                  @Override
                  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return text;
                  }
                }));
    Definitions reader = new Definitions();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, messages, List.of("-proc:only"), null, files);
    task.setProcessors(List.of(reader));
    task.call();
    // Bimorph's plug-in rightly says that the real processor did not run.
    Main.requireSame(
        messages.getDiagnostics().stream()
            .map(Object::toString)
            .filter(text -> !text.contains("did not run"))
            .toList(),
        List.of(),
        "reading");
    return reader.read;
  }

  /** Checks them all afresh, and requires that each has a type. */
  static int check(List<Definition> definitions) {
    List<List<Verdict>> groups =
        new Checker(new Library(), 100 * Limits.DEFAULT_BUDGET).withoutHints().check(definitions);
    for (List<Verdict> group : groups) {
      if (group.get(0) instanceof Verdict.Refused refused) {
        throw new IllegalStateException(refused.message(Audience.Tool.COMPILER));
      }
    }
    return groups.size();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
    Set<TypeElement> types = ElementFilter.typesIn(environment.getRootElements());
    Host host = new Host(processingEnv);
    ProcessingRound round =
        new ProcessingRound(
            host,
            new Library(),
            types.stream()
                .map(type -> type.getQualifiedName().toString())
                .collect(Collectors.toSet()));
    types.forEach(type -> read.addAll(requireNonNull(round.read(type)).termClass().definitions()));
    return false;
  }
}
