package dev.bimorph.processor;

import com.google.auto.service.AutoService;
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
  /** Generated code may call it, and no earlier release has it. */
  private static final String NEWEST_RUNTIME_CLASS = "dev.bimorph.runtime.Groups";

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
      String obstacle = obstacle();
      unusable = obstacle != null;
      if (obstacle != null) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, obstacle);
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

  /** Why no term can be checked in this build, or null. */
  private @Nullable String obstacle() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return BuildMessages.noCompilerModule();
    } else if (processingEnv.getSourceVersion().compareTo(SourceVersion.RELEASE_17) < 0) {
      return BuildMessages.releaseTooOld(
          processingEnv.getSourceVersion().name().replace("RELEASE_", ""));
    }
    return processingEnv.getElementUtils().getTypeElement(NEWEST_RUNTIME_CLASS) == null
        ? BuildMessages.apiTooOld()
        : null;
  }
}
