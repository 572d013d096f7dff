package dev.bimorph.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.language.messages.Code;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.host.MessagePrinter.Message;
import dev.bimorph.processor.read.definitions.UncheckedTerms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Fails the build for a {@code @Typed} or {@code @Untypable} of which the compiler tells no
 * processor. Its terms would go unchecked, and code from an earlier build might stand in for them.
 */
final class UnseenTerms implements TaskListener {
  private final Host host;
  private final BuildLog log;
  private final List<Message> inLocalClasses = new ArrayList<>();
  private final Set<CompilationUnitTree> seen = new HashSet<>();

  UnseenTerms(Host host, BuildLog log) {
    this.host = host;
    this.log = log;
  }

  /** After the last round, it watches what else javac goes on to compile. */
  void process(RoundEnvironment round) {
    if (!round.processingOver()) {
      noteRoots(round.getRootElements());
      return;
    }
    log.print(inLocalClasses);
    log.save();
    JavacTask task = host.task();
    if (task != null) {
      task.addTaskListener(this);
    }
  }

  private void noteRoots(Set<? extends Element> roots) {
    for (TypeElement root : ElementFilter.typesIn(roots)) {
      // Another compiler's files must be parsed again, which only those with terms are worth.
      boolean mayHaveTerms = host.trees() != null || host.textOf(root).contains("dev.bimorph");
      JavaUnit unit = mayHaveTerms ? host.unitOf(root) : null;
      if (unit != null && seen.add(unit.tree())) {
        for (AnnotationTree annotation : UncheckedTerms.find(unit.tree(), true)) {
          String text = BuildMessages.inLocalClass(annotation.getAnnotationType().toString());
          inLocalClasses.add(error(text, unit.span(annotation), root));
        }
      }
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && seen.add(event.getCompilationUnit())) {
      List<AnnotationTree> found = UncheckedTerms.find(event.getCompilationUnit(), false);
      JavaUnit unit = found.isEmpty() ? null : host.unitOf(event.getTypeElement());
      if (unit != null) {
        String text = BuildMessages.notAmongTheSources(unit.file().name());
        log.print(List.of(error(text, unit.span(found.get(0)), event.getTypeElement())));
        log.save();
      }
    }
  }

  private static Message error(String text, Span span, TypeElement owner) {
    return new Message(
        Diagnostic.Kind.ERROR,
        Code.UNSUPPORTED,
        text,
        span,
        owner.getQualifiedName().toString(),
        "");
  }
}
