package dev.bimorph.processor.read;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.bimorph.TypeSystem;
import dev.bimorph.processor.interop.Deconstructor;
import dev.bimorph.processor.model.Definition;
import dev.bimorph.processor.model.Library;
import dev.bimorph.processor.model.Settings;
import dev.bimorph.processor.problem.Problem;
import dev.bimorph.processor.problem.Rejection;
import dev.bimorph.processor.source.SourceFile;
import dev.bimorph.processor.source.Span;
import dev.bimorph.processor.syntax.Binder;
import dev.bimorph.processor.syntax.Expr;
import dev.bimorph.processor.syntax.Names;
import dev.bimorph.processor.syntax.Size;
import dev.bimorph.processor.syntax.TermParser;
import dev.bimorph.processor.types.JavaClass;
import dev.bimorph.processor.types.Type;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads a text term outside any build. Java's names mean what they would in an empty class. */
public final class LoneTerm {
  private static final String HOME = "import dev.bimorph.*; import java.util.*; interface Input {}";

  private LoneTerm() {}

  public static Definition read(String text, Library library) {
    SourceFile file = SourceFile.of("input", text);
    Span span = new Span(file, 0, text.length());
    JavaClass owner = new JavaClass("", List.of("Input"), false, false);
    Expr term = null;
    Problem problem = null;
    try {
      term =
          Rejection.contain(
              span, () -> TermParser.parse(text, file, new LazyNames(library), new Size()));
    } catch (Rejection rejection) {
      problem = rejection.problem();
    }
    return new Definition(
        new Binder(Binder.Kind.DEFINITION, "term"),
        owner,
        span,
        span,
        Settings.of(TypeSystem.BR),
        "",
        false,
        term,
        null,
        problem);
  }

  /** Starts javac only if the term names something of Java's. */
  private static final class LazyNames implements Names {
    private final Library library;
    private @Nullable Resolver resolver;

    LazyNames(Library library) {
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
              path.span(),
              "Nothing here is called `" + path + "`.",
              "Java's own names need a JDK.");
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
}
