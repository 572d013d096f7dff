package dev.bimorph.language.model;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.diagnostics.Problem;
import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.resolve.Desugarer;
import dev.bimorph.language.resolve.JavaWorld;
import dev.bimorph.language.resolve.NameResolver;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.TermParser;
import dev.bimorph.language.syntax.TermSize;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.vocabulary.Binder;
import java.util.List;

/** Reads a text term outside any build. */
public final class LoneTerm {

  private LoneTerm() {}

  public static Definition read(String text, JavaWorld java) {
    SourceFile file = SourceFile.of("input", text);
    Span span = new Span(file, 0, text.length());
    JavaClass owner = new JavaClass("", List.of("Input"), false, false);
    Expr term = null;
    Problem problem = null;
    try {
      term =
          Rejection.contain(
              span,
              () ->
                  Desugarer.desugar(
                      NameResolver.resolve(
                          TermParser.parse(text, file, java, new TermSize()), java)));
    } catch (Rejection rejection) {
      problem = rejection.problem();
    }
    return new Definition(
        new Binder(Binder.Provenance.DEFINITION, "term"),
        owner,
        span,
        span,
        Settings.of(TypeSystem.BR),
        "",
        false,
        term,
        null,
        problem,
        java.classes());
  }
}
