package dev.bimorph.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Only copies files that were generated earlier, which shows what javac's own rounds cost. */
@SupportedAnnotationTypes("dev.bimorph.Typed")
@SupportedOptions("from")
@SupportedSourceVersion(SourceVersion.RELEASE_17)
public final class CopyingProcessor extends AbstractProcessor {
  static final List<String> CLASSES = List.of("TypedFunctions0", "TypedFunctions0Impl");

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (String name : annotations.isEmpty() ? List.<String>of() : CLASSES) {
      try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
        out.write(
            Files.readString(
                Path.of(requireNonNull(processingEnv.getOptions().get("from")), name + ".java")));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
