package dev.bimorph.processor;

import com.google.auto.service.AutoService;
import dev.bimorph.backend.abi.SignatureTable;
import dev.bimorph.language.messages.BuildMessages;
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

  /** -Xlint:all warns of each annotation that nobody claims, also in generated code. */
  static final Set<String> ANNOTATIONS =
      Set.of("dev.bimorph.Typed", "dev.bimorph.Untypable", SignatureTable.ANNOTATION);

  private @Nullable Compilation compilation;

  /** For the compiler to call. */
  public TypedProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return ANNOTATIONS;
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
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      if (round.processingOver()) {
        processingEnv
            .getMessager()
            .printMessage(Diagnostic.Kind.ERROR, BuildMessages.noCompilerModule());
      }
      return true;
    }
    Compilation current = compilation != null ? compilation : new Compilation(processingEnv, round);
    // Javac holds on to its processors, and needs the memory for the generated code.
    compilation = round.processingOver() ? null : current;
    current.process(annotations, round);
    return true;
  }
}
