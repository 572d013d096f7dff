package dev.bimorph.processor.read.definitions;

import com.sun.source.tree.ClassTree;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.classes.Lookups;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.read.fluent.EagerUses;
import dev.bimorph.processor.read.fluent.FluentScope;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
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

  /**
   * {@code classesInSource} are the qualified names of all classes with definitions in this
   * compilation.
   */
  public ProcessingRound(Host host, Library library, Set<String> classesInSource) {
    ProcessingEnvironment environment = host.environment();
    this.host = host;
    this.lookups = new Lookups(environment.getElementUtils(), library, classesInSource);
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
