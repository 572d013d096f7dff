package dev.bimorph.language.syntax.definition;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.rules.Declarations;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.OuterNames;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermParser;
import dev.bimorph.language.syntax.parse.TermSize;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.Desugarer;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a text term outside any build. */
public final class LoneTerm {

  private LoneTerm() {}

  /** What the text of such a term is called. */
  public static final String FILE = "input";

  public static Definition read(String text, JavaWorld java) {
    return read(text, null, java);
  }

  /** A fault in the term or in its declared type makes the definition unreadable. */
  public static Definition read(String text, @Nullable SourceFile type, JavaWorld java) {
    SourceFile file = SourceFile.of(FILE, text);
    return read(
        "term",
        new Span(file, 0, text.length()),
        names -> TermParser.parse(text, file, names, new TermSize()),
        type,
        java);
  }

  /** The same for a definition that {@code parser} finds at {@code span}. */
  public static Definition read(
      String name,
      Span span,
      Function<OuterNames, Surface> parser,
      @Nullable SourceFile type,
      JavaWorld java) {
    JavaClass owner = new JavaClass("", List.of("Input"), false, false);
    Expr term = null;
    Declared declared = null;
    Problem problem = null;
    try {
      declared = type == null ? null : declared(type, java);
      term =
          Rejection.contain(
              span, () -> Desugarer.desugar(NameResolver.resolve(parser.apply(java), java)));
    } catch (Rejection rejection) {
      problem = rejection.problem();
    }
    return new Definition(
        new Binder(Binder.Provenance.DEFINITION, name),
        owner,
        span,
        span,
        Settings.of(TypeSystem.BR),
        "",
        false,
        term,
        declared,
        problem,
        java.classes());
  }

  private static Declared declared(SourceFile type, JavaWorld java) {
    Span span = new Span(type, 0, type.text().length());
    return Rejection.contain(
        span,
        () -> {
          Typing typing = TypeResolver.resolve(TypeParser.typing(type.text(), type), java);
          return new Declared(
              typing,
              span,
              typing.type().isSimple()
                  ? Set.of()
                  : new Declarations(java.classes()).mutableClassesIn(typing.type(), span));
        });
  }
}
