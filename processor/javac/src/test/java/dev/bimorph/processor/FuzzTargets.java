package dev.bimorph.processor;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.lower.Program;
import dev.bimorph.backend.signature.TypeTable;
import dev.bimorph.language.check.Checker;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.Settings;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Budget;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.source.SourceFile;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Size;
import dev.bimorph.language.syntax.TermParser;
import dev.bimorph.language.syntax.TypeParser;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import dev.bimorph.processor.report.Reports;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Jazzer's targets; see {@code src/fuzz/run}. Each may refuse its input, and may do nothing else
 * wrong.
 */
public final class FuzzTargets {
  private static final JavaClass SOME_CLASS = NoJavaNames.SOME_CLASS;

  private static final List<TypeSystem> SYSTEMS = List.of(TypeSystem.values());

  private FuzzTargets() {}

  /** The term parser, and a system that the text picks. */
  public static final class TermText {
    private TermText() {}

    public static void fuzzerTestOneInput(byte[] data) {
      String text = new String(data, StandardCharsets.UTF_8);
      SourceFile file = SourceFile.of("input", text);
      Library library = new Library();
      Span span = new Span(file, 0, text.length());
      try {
        Expr term = TermParser.parse(text, file, new NoJavaNames(library), new Size());
        Settings settings =
            Settings.of(SYSTEMS.get(Math.floorMod(text.hashCode(), SYSTEMS.size())));
        Definition definition =
            new Definition(
                library.definition(SOME_CLASS, "X"),
                SOME_CLASS,
                span,
                span,
                settings,
                "",
                false,
                term,
                null,
                null);
        Verdict verdict =
            new Checker(library, Limits.HINT_BUDGET, true)
                .withoutHints()
                .check(List.of(definition))
                .get(0)
                .get(0);
        if (verdict instanceof Verdict.Accepted accepted) {
          new Program(library).lower(List.of(accepted));
        } else if (Reports.error((Verdict.Refused) verdict).startsWith("[Bimorph/Internal]")) {
          throw new AssertionError(Reports.error((Verdict.Refused) verdict));
        }
      } catch (Rejection rejection) {
        Reports.details(rejection.problem(), TypeSystem.BR);
      }
    }
  }

  /** The type parser. What it accepts must survive being stored. */
  public static final class TypeText {
    private TypeText() {}

    public static void fuzzerTestOneInput(byte[] data) throws TypeTable.Malformed {
      String text = new String(data, StandardCharsets.UTF_8);
      try {
        Typing typing =
            TypeParser.typing(
                text,
                SourceFile.of("input", text),
                (path, arguments) -> Type.of(Head.of(SOME_CLASS), arguments));
        Typing stored =
            TypeTable.read(
                TypeTable.write(typing.type()), typing.free(), (name, arguments) -> SOME_CLASS);
        if (!stored.toString().equals(typing.toString())) {
          throw new AssertionError(typing + " was read back as " + stored);
        }
        admitEverywhere(typing);
      } catch (Rejection rejection) {
        Reports.details(rejection.problem(), TypeSystem.BR);
      }
    }
  }

  /** The reader of stored signatures. */
  public static final class StoredType {
    private StoredType() {}

    public static void fuzzerTestOneInput(byte[] data) {
      try {
        admitEverywhere(
            TypeTable.read(
                List.of(new String(data, StandardCharsets.UTF_8)),
                data.length % 2 == 0 ? List.of() : List.of("y"),
                (name, arguments) -> SOME_CLASS));
      } catch (TypeTable.Malformed refused) {
        requireNonNull(refused.getMessage());
      }
    }
  }

  private static void admitEverywhere(Typing typing) {
    for (TypeSystem system : TypeSystem.values()) {
      try {
        requireNonNull(
            String.valueOf(Systems.rulesOf(system).admit(typing, new Budget(Limits.HINT_BUDGET))));
      } catch (Budget.Exhausted tooLarge) {
        return;
      }
    }
  }
}
