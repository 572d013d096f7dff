package dev.bimorph.language.api;

import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.api.threads.Supervisor;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.sources.DeclarationParser;
import dev.bimorph.language.java.sources.DeclaredClasses;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.language.java.sources.SmallJdk;
import dev.bimorph.language.java.sources.WrittenClass;
import dev.bimorph.language.run.JavaAccess;
import dev.bimorph.language.run.ReflectiveAccess;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a scope takes from the machine that runs it. A browser has neither reflection nor threads.
 */
interface Platform {
  /** The classes for one inference, and those of them that the caller has named. */
  record Classes(ClassSource source, List<ClassDeclaration> named) {}

  Classes classes();

  /** Whether inferences may share what they have read of the classes, which no lock guards. */
  boolean hasOneThread();

  <T> T onDeepStack(Supplier<T> work);

  JavaAccess access();

  PreludeCode prelude();

  String supervise(Supervisor.Job run);

  /** Reflection, through these loaders. */
  record Jvm(List<ClassLoader> loaders, List<Class<?>> named) implements Platform {
    private static final PreludeCode PRELUDE = new PreludeCode(Scope::standard);

    @Override
    public boolean hasOneThread() {
      return false;
    }

    @Override
    public JavaAccess access() {
      return new ReflectiveAccess();
    }

    @Override
    public PreludeCode prelude() {
      return PRELUDE;
    }

    @Override
    public String supervise(Supervisor.Job run) {
      return Supervisor.run(run);
    }

    @Override
    public Classes classes() {
      ReflectedClasses source = new ReflectedClasses(loaders);
      return new Classes(source, named.stream().map(source::of).toList());
    }

    @Override
    public <T> T onDeepStack(Supplier<T> work) {
      T result = DeepStack.call(work);
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      return result;
    }
  }

  /** A few classes of the JDK, from declarations. */
  final class SelfContained implements Platform {
    private final JavaAccess access;
    private final boolean hasOneThread;
    private final List<WrittenClass> known;
    private final PreludeCode prelude = new PreludeCode(() -> Scope.on(this));

    SelfContained(@Nullable JavaTable table) {
      this.access = new TableAccess(table);
      this.hasOneThread = table != null;
      this.known =
          table == null
              ? SmallJdk.CLASSES
              : DeclarationParser.parse(SourceFile.of("the JDK", table.declarations()));
    }

    @Override
    public boolean hasOneThread() {
      return hasOneThread;
    }

    @Override
    public JavaAccess access() {
      return access;
    }

    @Override
    public PreludeCode prelude() {
      return prelude;
    }

    @Override
    public String supervise(Supervisor.Job run) {
      return run.work().apply(new Budget(run.steps(), run.isCancelled()));
    }

    @Override
    public Classes classes() {
      return new Classes(new DeclaredClasses(known, (packageName, simpleName) -> null), List.of());
    }

    @Override
    public <T> T onDeepStack(Supplier<T> work) {
      return work.get();
    }
  }
}
