package dev.bimorph.processor;

import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.CodeDescription;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.host.MessagePrinter;
import dev.bimorph.processor.host.MessagePrinter.Message;
import dev.bimorph.processor.tools.report.Sarif;
import java.net.URI;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user of errors and warnings: through the compiler, and in SARIF if that is asked for.
 */
final class BuildLog {
  private final Host host;
  private final @Nullable String sarifPath;
  private final Sarif sarif = new Sarif();

  /** Stands for the whole build, where a result must have some file. */
  private URI firstSource = URI.create(".");

  BuildLog(Host host, @Nullable String sarifPath, Set<? extends Element> roots) {
    this.host = host;
    this.sarifPath = sarifPath;
    for (TypeElement root :
        sarifPath == null ? Set.<TypeElement>of() : ElementFilter.typesIn(roots)) {
      JavaUnit unit = host.unitOf(root);
      if (unit != null) {
        firstSource = unit.tree().getSourceFile().toUri();
        break;
      }
    }
  }

  void print(List<Message> messages) {
    new MessagePrinter(host).print(messages);
    for (Message message : sarifPath == null ? List.<Message>of() : messages) {
      JavaUnit unit = host.unitOf(message.span().file());
      sarif.add(
          message.kind() == Diagnostic.Kind.ERROR,
          message.code() == null ? CodeDescription.WARNING : CodeDescription.of(message.code()),
          message.text(),
          unit == null ? firstSource : unit.tree().getSourceFile().toUri(),
          unit == null ? null : message.span());
    }
  }

  /** An error of the build itself, which has no place in a source's text. */
  void error(String text, @Nullable Element element) {
    DeepStack.onCallersThread(
        () -> host.environment().getMessager().printMessage(Diagnostic.Kind.ERROR, text, element));
    sarif.add(true, CodeDescription.of(Code.UNSUPPORTED), text, firstSource, null);
  }

  /** For what turns up after the last round, while javac writes the classes. */
  void lateWarning(String text) {
    host.environment().getMessager().printMessage(Diagnostic.Kind.WARNING, text);
    sarif.add(false, CodeDescription.WARNING, text, firstSource, null);
    save();
  }

  void save() {
    if (sarifPath != null) {
      new OutputFiles(host).write(sarifPath, sarif.text());
    }
  }
}
