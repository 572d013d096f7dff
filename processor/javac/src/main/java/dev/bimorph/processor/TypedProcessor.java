package dev.bimorph.processor;

import com.google.auto.service.AutoService;
import dev.bimorph.language.diagnostics.BuildMessages;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Infers the types of {@code @Typed} terms, and generates their interfaces. */
@AutoService(Processor.class)
public final class TypedProcessor extends AbstractProcessor {
  private @Nullable Compilation compilation;
  private boolean unusable;

  /** For the compiler to call. */
  public TypedProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // -Xlint:all warns of each annotation that nobody claims, also in generated code.
    return Set.of("dev.bimorph.Typed", "dev.bimorph.Untypable", "dev.bimorph.runtime.Signature");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Options.NAMES;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (compilation == null && !unusable) {
      unusable = ModuleLayer.boot().findModule("jdk.compiler").isEmpty();
      if (unusable) {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, BuildMessages.noCompilerModule());
      } else {
        compilation = new Compilation(processingEnv);
      }
    }
    if (compilation != null) {
      compilation.process(annotations, round);
    }
    if (round.processingOver()) {
      // Javac holds on to its processors, and needs the memory for the generated code.
      compilation = null;
    }
    return true;
  }
}
