package dev.bimorph.processor.read;

import com.sun.source.tree.ClassTree;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.TermClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads classes with definitions. It lasts for one round of processing, as javac's elements do. */
public final class Round {
  /**
   * A class that has been read.
   *
   * @param mayChange whether a name in it may yet come to mean something, in a later round
   */
  public record Read(TermClass termClass, boolean mayChange) {}

  private final Symbols symbols;
  private final Library library;
  private final StoredSignatures stored;
  private final Set<String> classesInSource;
  private final Map<String, Members> members = new HashMap<>();
  private final Map<List<TypeElement>, Resolver> resolvers = new HashMap<>();
  private boolean mayChange;

  /**
   * {@code classesInSource} are the qualified names of all classes with definitions in this
   * compilation.
   */
  public Round(Host host, Library library, Set<String> classesInSource) {
    this(
        new Symbols(host.environment().getElementUtils(), host.environment().getTypeUtils()),
        library,
        classesInSource);
  }

  Round(Symbols symbols, Library library, Set<String> classesInSource) {
    this.symbols = symbols;
    this.library = library;
    this.stored = new StoredSignatures(symbols, library);
    this.classesInSource = classesInSource;
  }

  Symbols symbols() {
    return symbols;
  }

  Library library() {
    return library;
  }

  StoredSignatures stored() {
    return stored;
  }

  boolean isInSource(TypeElement type) {
    return classesInSource.contains(type.getQualifiedName().toString());
  }

  void mayResolveLater() {
    mayChange = true;
  }

  Members membersFor(String packageName) {
    return members.computeIfAbsent(packageName, name -> new Members(symbols, name));
  }

  /** The names inside a helper's class, for the same definitions as {@code caller}. */
  Resolver namesIn(TypeElement home, Resolver caller, JavaUnit unit) {
    return names(home, caller.user(), unit);
  }

  Resolver names(TypeElement home, TypeElement user, JavaUnit unit) {
    return resolvers.computeIfAbsent(
        List.of(home, user), key -> new Resolver(this, new JavaScope(symbols, home, unit), user));
  }

  /** Null if the compiler does not give the class's source. */
  public @Nullable Read read(Host host, TypeElement type) {
    JavaUnit unit = host.unitOf(type);
    ClassTree tree = unit == null ? null : unit.declarationOf(type);
    if (unit == null || tree == null) {
      return null;
    }
    mayChange = false;
    TermClass termClass =
        new ClassReader(Frame.of(this, unit, names(type, type, unit)), type, tree).read();
    return new Read(termClass, mayChange);
  }
}
