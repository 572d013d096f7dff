package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.run.Executable;
import dev.bimorph.language.run.JavaAccess;
import dev.bimorph.language.syntax.definition.General;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The prelude for runs. A {@code Term} prints as its text, so each definition is read from its
 * field and checked like any other, when a run first needs it.
 */
final class PreludeCode {
  private final Map<String, LinkedTerm> definitions = new ConcurrentHashMap<>();
  private final Supplier<Scope> home;

  PreludeCode(Supplier<Scope> home) {
    this.home = home;
  }

  /** {@code field} may be that of a general version. */
  Executable of(String field, JavaAccess.Call reader) {
    return definitions
        .computeIfAbsent(General.withoutSuffix(field), own -> read(own, reader))
        .codeOf(field);
  }

  private LinkedTerm read(String field, JavaAccess.Call reader) {
    String text;
    try {
      text = reader.with(new Object[0]).toString();
    } catch (Exception impossible) {
      throw new IllegalStateException(field, impossible);
    }
    Options options =
        new Options(
            TypeSystem.ML,
            home.get().importing("dev.bimorph.runtime.*").importing("dev.bimorph.Prelude.*"));
    TermSource source =
        TermSource.of(new Span(SourceFile.of(CallerTexts.PRELUDE, text), 0, text.length()));
    return new LinkedTerm(
        new InferenceRequest(options, source.part("Prelude." + field, term -> term)), null, null);
  }
}
