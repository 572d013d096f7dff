package dev.bimorph.processor.host;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Code;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Prints messages at any offset of a file, also inside a text block. */
public final class MessagePrinter {
  /**
   * An error or a warning.
   *
   * @param code null for a warning that has none
   * @param owner the qualified name of a class, on which a compiler other than javac shows it
   * @param field the field of that class, or "" for the class itself
   */
  public record Message(
      Diagnostic.Kind kind,
      @Nullable Code code,
      String text,
      Span span,
      String owner,
      String field) {}

  private final Host host;

  public MessagePrinter(Host host) {
    this.host = host;
  }

  public void print(List<Message> messages) {
    Trees trees = host.trees();
    Iterator<Tree> anchors = (trees == null ? List.<Tree>of() : anchors(messages)).iterator();
    for (Message message : messages) {
      JavaUnit unit = host.unitOf(message.span().file());
      Tree anchor = anchors.hasNext() ? anchors.next() : null;
      if (trees != null && unit != null && anchor != null) {
        trees.printMessage(message.kind(), message.text(), anchor, unit.tree());
      } else {
        DeepStack.onCallersThread(
            () ->
                host.environment()
                    .getMessager()
                    .printMessage(message.kind(), message.text(), elementOf(message)));
      }
    }
  }

  /** Javac puts a message only on a tree, so this parses one that begins at each wanted offset. */
  private static List<Tree> anchors(List<Message> messages) {
    List<JavaFileObject> files = new ArrayList<>();
    for (Message message : messages) {
      URI name = URI.create("anchor:/A" + files.size() + ".java");
      files.add(Host.inMemory(name, () -> " ".repeat(message.span().startInFile()) + "package p;"));
    }
    List<Tree> anchors = new ArrayList<>();
    JavacTask task = files.isEmpty() ? null : Host.parser(files);
    try {
      if (task != null) {
        task.parse().forEach(unit -> anchors.add(unit.getPackage()));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return anchors;
  }

  private @Nullable Element elementOf(Message message) {
    TypeElement owner = host.environment().getElementUtils().getTypeElement(message.owner());
    for (Element member : owner == null ? List.<Element>of() : owner.getEnclosedElements()) {
      if (member.getKind().isField() && member.getSimpleName().contentEquals(message.field())) {
        return member;
      }
    }
    return owner;
  }
}
