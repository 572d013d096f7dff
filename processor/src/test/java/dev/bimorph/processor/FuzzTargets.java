package dev.bimorph.processor;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.check.Checker;
import dev.bimorph.processor.check.Verdict;
import dev.bimorph.processor.interop.Deconstructor;
import dev.bimorph.processor.lower.Program;
import dev.bimorph.processor.model.Definition;
import dev.bimorph.processor.model.Library;
import dev.bimorph.processor.model.Settings;
import dev.bimorph.processor.problem.Rejection;
import dev.bimorph.processor.report.Reports;
import dev.bimorph.processor.signature.TypeTable;
import dev.bimorph.processor.source.Budget;
import dev.bimorph.processor.source.Limits;
import dev.bimorph.processor.source.SourceFile;
import dev.bimorph.processor.source.Span;
import dev.bimorph.processor.syntax.Binder;
import dev.bimorph.processor.syntax.Expr;
import dev.bimorph.processor.syntax.Names;
import dev.bimorph.processor.syntax.Size;
import dev.bimorph.processor.syntax.TermParser;
import dev.bimorph.processor.syntax.TypeParser;
import dev.bimorph.processor.systems.Systems;
import dev.bimorph.processor.types.Head;
import dev.bimorph.processor.types.JavaClass;
import dev.bimorph.processor.types.Type;
import dev.bimorph.processor.types.Typing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Jazzer's targets; see {@code src/fuzz/run}. Each may refuse its input, and may do nothing else
 * wrong.
 */
public final class FuzzTargets {
  private static final JavaClass SOME_CLASS = new JavaClass("p", List.of("C"), false, true);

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

  private record NoJavaNames(Library library) implements Names {
    @Override
    public Expr enclosing(String name, Span span) {
      return null;
    }

    @Override
    public Expr apply(Path path, List<Expr> arguments, Span whole, Set<String> nearby) {
      throw Rejection.unresolved(path.span(), "no such name");
    }

    @Override
    public Deconstructor deconstructor(Path path) {
      return null;
    }

    @Override
    public Type type(Path path, List<Type> arguments) {
      return Type.of(
          Head.of(SOME_CLASS), arguments.isEmpty() ? List.of(Type.INT) : arguments.subList(0, 1));
    }

    @Override
    public Binder free(String name) {
      return library.free(name);
    }
  }
}
