package dev.bimorph.language.model;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.syntax.Size;
import dev.bimorph.language.syntax.TermParser;
import dev.bimorph.language.types.JavaClass;
import java.util.List;

/** Reads a text term outside any build. */
public final class LoneTerm {

  private LoneTerm() {}

  public static Definition read(String text, Names names) {
    SourceFile file = SourceFile.of("input", text);
    Span span = new Span(file, 0, text.length());
    JavaClass owner = new JavaClass("", List.of("Input"), false, false);
    Expr term = null;
    Problem problem = null;
    try {
      term = Rejection.contain(span, () -> TermParser.parse(text, file, names, new Size()));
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
}
