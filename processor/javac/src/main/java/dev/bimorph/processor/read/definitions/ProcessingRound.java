package dev.bimorph.processor.read.definitions;

import com.sun.source.tree.ClassTree;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.classes.Attributes;
import dev.bimorph.processor.classes.Lookups;
import dev.bimorph.processor.classes.MissingClasses;
import dev.bimorph.processor.classes.Symbols;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.read.fluent.EagerUses;
import dev.bimorph.processor.read.fluent.FluentScope;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads the classes with definitions in one round of processing. */
public final class ProcessingRound {
  /**
   * A class that has been read.
   *
   * @param mayChange whether a name in it may yet come to mean something, in a later round
   */
  public record ReadClass(
      TermClass termClass, boolean mayChange, List<EagerUses.Initialiser> initialisers) {}

  private final Host host;
  private final Lookups lookups;

  /** For a compilation in which no other processor writes classes. */
  public ProcessingRound(Host host, Library library, Set<String> classesInSource) {
    this(host, library, classesInSource, false);
  }

  /**
   * {@code classesInSource} are the qualified names of all classes with definitions in this
   * compilation.
   */
  public ProcessingRound(Host host, Library library, Set<String> classesInSource, boolean mayWait) {
    Elements elements = host.environment().getElementUtils();
    Supplier<Set<String>> ownInterfaces =
        () ->
            classesInSource.stream()
                .map(elements::getTypeElement)
                .map(type -> Attributes.interfaceName(type, Symbols.classOf(type)))
                .collect(Collectors.toSet());
    this.host = host;
    this.lookups =
        new Lookups(
            elements, library, classesInSource, new MissingClasses(host, mayWait, ownInterfaces));
  }

  /** Null if the compiler does not give the class's source. */
  public @Nullable ReadClass read(TypeElement type) {
    JavaUnit unit = host.unitOf(type);
    ClassTree tree = unit == null ? null : unit.declarationOf(type);
    return unit == null || tree == null
        ? null
        : new ClassReader(FluentScope.of(lookups, unit, lookups.names(type, unit)), type, tree)
            .read();
  }
}
