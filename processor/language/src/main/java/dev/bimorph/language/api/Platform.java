package dev.bimorph.language.api;

import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.names.ClassSource;
import dev.bimorph.language.java.sources.DeclaredClasses;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.language.java.sources.SmallJdk;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * What a scope takes from the machine that runs it. A browser has neither reflection nor threads.
 */
interface Platform {
  /** The classes for one inference, and those of them that the caller has named. */
  record Classes(ClassSource source, List<ClassDeclaration> named) {}

  Classes classes();

  <T> T onDeepStack(Supplier<T> work);

  /** Reflection, through these loaders. */
  record Jvm(List<ClassLoader> loaders, List<Class<?>> named) implements Platform {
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
  record SelfContained() implements Platform {
    @Override
    public Classes classes() {
      return new Classes(
          new DeclaredClasses(SmallJdk.CLASSES, (packageName, simpleName) -> null), List.of());
    }

    @Override
    public <T> T onDeepStack(Supplier<T> work) {
      return work.get();
    }
  }
}
