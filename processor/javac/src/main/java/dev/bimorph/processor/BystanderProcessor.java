package dev.bimorph.processor;

import com.google.auto.service.AutoService;
import dev.bimorph.processor.host.Host;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs in every compilation and claims nothing, whereas javac calls {@link TypedProcessor} only
 * once it has met one of our annotations. In a build where it meets none, this one accepts our
 * options, writes the SARIF file, and looks for terms that javac has overlooked. In an IDE it sees
 * each edit.
 *
 * <p>Its name sorts it before {@code TypedProcessor}, after which javac might call nobody.
 */
@AutoService(Processor.class)
public final class BystanderProcessor extends AbstractProcessor {
  private @Nullable Watch watch;

  /** What lasts for one compilation. An IDE uses one processor for many. */
  private static final class Watch {
    final UnseenTerms unseen;
    final StaleClasses stale;
    boolean hasTerms;

    Watch(ProcessingEnvironment environment, RoundEnvironment first) {
      Host host = new Host(environment);
      String sarif = Options.of(environment.getOptions(), ignored -> {}).sarif();
      unseen = new UnseenTerms(host, new BuildLog(host, sarif, first.getRootElements()));
      stale = new StaleClasses(host);
    }
  }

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
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return false;
    }
    Watch current = watch != null ? watch : new Watch(processingEnv, round);
    watch = round.processingOver() ? null : current;
    current.hasTerms |=
        annotations.stream()
            .anyMatch(
                each -> TypedProcessor.ANNOTATIONS.contains(each.getQualifiedName().toString()));
    current.stale.noteCompiled(round.getRootElements());
    if (round.processingOver()) {
      current.stale.buildAgain();
    }
    if (!current.hasTerms) {
      current.unseen.process(round);
    }
    return false;
  }
}
