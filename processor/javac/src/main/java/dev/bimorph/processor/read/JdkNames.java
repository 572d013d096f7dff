package dev.bimorph.processor.read;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.types.Type;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Java's names as they would be in an empty class. Javac starts only when one is asked for. */
public final class JdkNames implements Names {
  private static final String HOME = "import dev.bimorph.*; import java.util.*; interface Input {}";
  private final Library library;
  private @Nullable Resolver resolver;

  public JdkNames(Library library) {
    this.library = library;
  }

  @Override
  public @Nullable Expr enclosing(String name, Span span) {
    return null;
  }

  @Override
  public Expr apply(Path path, List<Expr> arguments, Span whole, Set<String> nearby) {
    return resolver(path).apply(path, arguments, whole, nearby);
  }

  @Override
  public @Nullable Deconstructor deconstructor(Path path) {
    return Resolver.binds(path) ? null : resolver(path).deconstructor(path);
  }

  @Override
  public Type type(Path path, List<Type> arguments) {
    return resolver(path).type(path, arguments);
  }

  @Override
  public Binder free(String name) {
    return library.free(name);
  }

  private Resolver resolver(Path path) {
    if (resolver == null) {
      JavacTask task = Host.parser(List.of(Host.inMemory(URI.create("input:/Input.java"), HOME)));
      if (task == null) {
        throw Rejection.unresolved(
            path.span(), "Nothing here is called `" + path + "`.", "Java's own names need a JDK.");
      }
      try {
        JavaUnit unit = new JavaUnit(task.parse().iterator().next(), Trees.instance(task));
        TypeElement home = (TypeElement) task.analyze().iterator().next();
        resolver =
            new Round(new Symbols(task.getElements(), task.getTypes()), library, Set.of())
                .names(home, home, unit);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return resolver;
  }
}
