package dev.bimorph.processor;

import com.google.auto.service.AutoService;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.UncheckedTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs in every compilation and claims nothing. It keeps javac from warning of our options where no
 * term is compiled, and sees the classes whose annotations javac tells no processor of, and the
 * edits in an IDE. Its name sorts it before {@link TypedProcessor}, after which javac might call
 * nobody.
 */
@AutoService(Processor.class)
public final class BystanderProcessor extends AbstractProcessor {
  /** Kept for the last round, since under {@code -Werror} one would end processing. */
  private final List<Runnable> warnings = new ArrayList<>();

  private @Nullable StaleClasses stale;

  /** For the compiler to call. */
  public BystanderProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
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
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isPresent()) {
      warnings.addAll(
          UncheckedTerms.warningsOfLocalClasses(new Host(processingEnv), round.getRootElements()));
      stale = stale != null ? stale : new StaleClasses(new Host(processingEnv));
      stale.noteCompiled(round.getRootElements());
    }
    if (round.processingOver()) {
      warnings.forEach(Runnable::run);
      if (stale != null) {
        stale.buildAgain();
        stale = null;
      }
    }
    return false;
  }
}
