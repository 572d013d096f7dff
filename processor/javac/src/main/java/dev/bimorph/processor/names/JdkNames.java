package dev.bimorph.processor.names;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.bimorph.language.diagnostics.NameErrors;
import dev.bimorph.language.interop.ClassDeclaration;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.interop.JavaClasses;
import dev.bimorph.language.interop.MemberDeclaration;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.resolve.JavaWorld;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.DottedName;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.TypeArgument;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.JavaUnit;
import dev.bimorph.processor.symbols.Symbols;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Java's names as they would be in an empty class. Javac starts only when one is asked for. */
public final class JdkNames implements JavaWorld {
  private static final String HOME = "import dev.bimorph.*; import java.util.*; interface Input {}";
  private final Library library;
  private @Nullable JavaWorld started;

  public JdkNames(Library library) {
    this.library = library;
  }

  @Override
  public @Nullable Surface enclosing(String name, Span span) {
    return null;
  }

  @Override
  public Surface value(DottedName name, boolean isApplied, Set<String> nearby) {
    return javac(name).value(name, isApplied, nearby);
  }

  @Override
  public Deconstructor deconstructor(DottedName name) {
    return javac(name).deconstructor(name);
  }

  @Override
  public Type type(DottedName name, List<TypeArgument> arguments, List<Type> parts) {
    return javac(name).type(name, arguments, parts);
  }

  /** An empty class has no fields or methods, so javac need not start for a word in lower case. */
  @Override
  public boolean means(DottedName name) {
    return name.isCapitalised()
        && Builtin.namedLast(name.first()) == null
        && javac(name).means(name);
  }

  @Override
  public Surface ofPrelude(String method, Span span) {
    return javac(new DottedName(List.of(method), span)).ofPrelude(method, span);
  }

  @Override
  public JavaClasses classes() {
    return new JavaClasses() {
      @Override
      public @Nullable ClassDeclaration find(JavaClass name) {
        return started().find(name);
      }

      @Override
      public List<ClassDeclaration> recordsInScope() {
        return started().recordsInScope();
      }

      @Override
      public boolean isVisibleInSource(MemberDeclaration member) {
        return started().isVisibleInSource(member);
      }

      @Override
      public String spelling(JavaClass name) {
        return started().spelling(name);
      }

      private JavaClasses started() {
        JavaWorld world = start();
        return world == null ? JavaClasses.NONE : world.classes();
      }
    };
  }

  @Override
  public Binder free(String name) {
    return library.free(name);
  }

  private JavaWorld javac(DottedName wanted) {
    JavaWorld world = start();
    if (world == null) {
      throw NameErrors.noJdk(wanted.span(), wanted.toString());
    }
    return world;
  }

  private @Nullable JavaWorld start() {
    if (started == null) {
      JavacTask task = Host.parser(List.of(Host.inMemory(URI.create("input:/Input.java"), HOME)));
      if (task == null) {
        return null;
      }
      try {
        JavaUnit unit = new JavaUnit(task.parse().iterator().next(), Trees.instance(task));
        TypeElement home = (TypeElement) task.analyze().iterator().next();
        started =
            new Lookups(new Symbols(task.getElements(), task.getTypes()), library, Set.of())
                .names(home, home, unit)
                .forText((name, span) -> null);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return started;
  }
}
