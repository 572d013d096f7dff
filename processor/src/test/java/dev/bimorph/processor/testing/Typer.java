package dev.bimorph.processor.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.check.Checker;
import dev.bimorph.processor.check.Verdict;
import dev.bimorph.processor.model.Declared;
import dev.bimorph.processor.model.Definition;
import dev.bimorph.processor.model.Library;
import dev.bimorph.processor.model.Settings;
import dev.bimorph.processor.read.LoneTerm;
import dev.bimorph.processor.source.Limits;
import dev.bimorph.processor.source.SourceFile;
import dev.bimorph.processor.syntax.Expr;
import dev.bimorph.processor.syntax.TypeParser;
import dev.bimorph.processor.types.Typing;
import java.util.List;

/** Types a text without javac, through the same checker as a build. */
public record Typer(
    TypeSystem system, int iterations, boolean imperative, String declared, long budget) {
  public static Typer of(TypeSystem system) {
    return new Typer(system, Settings.DEFAULT_ITERATIONS, false, "", Limits.DEFAULT_BUDGET);
  }

  public Typer withIterations(int k) {
    return new Typer(system, k, imperative, declared, budget);
  }

  public Typer withReferences() {
    return new Typer(system, iterations, true, declared, budget);
  }

  public Typer declaring(String type) {
    return new Typer(system, iterations, imperative, type, budget);
  }

  public Typer withBudget(long steps) {
    return new Typer(system, iterations, imperative, declared, steps);
  }

  public static Expr parse(String text) {
    Definition read = LoneTerm.read(text, new Library());
    assertWithMessage("%s", text).that(read.unreadable()).isNull();
    return read.term();
  }

  public static Typing typing(String text) {
    return TypeParser.typing(
        text,
        SourceFile.of("type", text),
        (path, arguments) -> {
          throw new AssertionError("not a type of the notation itself: " + path);
        });
  }

  public Verdict check(String text) {
    Library library = new Library();
    Definition read = LoneTerm.read(text, library);
    Settings settings = new Settings(system, iterations, imperative, "", -1, true, List.of());
    Declared type = declared.isEmpty() ? null : new Declared(typing(declared), read.span());
    Definition definition =
        new Definition(
            read.binder(),
            read.owner(),
            read.span(),
            read.extent(),
            settings,
            "",
            false,
            read.term(),
            type,
            read.unreadable());
    return new Checker(library, budget, false)
        .withoutHints()
        .check(List.of(definition))
        .get(0)
        .get(0);
  }

  /** The printed type, or the error's code, such as {@code Untypable}. */
  public String outcome(String text) {
    Verdict verdict = check(text);
    return verdict instanceof Verdict.Accepted accepted
        ? accepted.export().typing().toString()
        : ((Verdict.Refused) verdict).problem().code().label();
  }

  public boolean types(String text) {
    return check(text) instanceof Verdict.Accepted;
  }
}
