package dev.bimorph.processor;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.abi.TypeTable;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.LinkErrors;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.parse.TermParser;
import dev.bimorph.language.syntax.parse.TermSize;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.Desugarer;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.NameResolver;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.processor.testing.Backend;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
        JavaWorld java = new NoJavaNames(library);
        Expr term =
            Desugarer.desugar(
                NameResolver.resolve(TermParser.parse(text, file, java, new TermSize()), java));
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
                null,
                JavaClasses.NONE);
        Verdict verdict =
            new Checker(library, Limits.HINT_BUDGET)
                .withoutHints()
                .check(List.of(definition))
                .get(0)
                .get(0);
        if (verdict instanceof Verdict.Accepted accepted) {
          Backend.lower(library, accepted);
        } else {
          requireUsersFault(((Verdict.Refused) verdict).problem());
        }
      } catch (Rejection rejection) {
        requireUsersFault(rejection.problem());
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
            TypeResolver.resolve(
                TypeParser.typing(text, SourceFile.of("input", text)),
                new NoJavaNames(new Library()));
        Typing stored =
            TypeTable.read(
                TypeTable.write(typing.type(), new ArrayList<>()),
                typing.free(),
                (name, arguments) -> SOME_CLASS);
        if (!stored.toString().equals(typing.toString())) {
          throw new AssertionError(typing + " was read back as " + stored);
        }
        admitEverywhere(typing);
      } catch (Rejection rejection) {
        requireUsersFault(rejection.problem());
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
                new String(data, StandardCharsets.UTF_8),
                data.length % 2 == 0 ? List.of() : List.of("y"),
                (name, arguments) -> SOME_CLASS));
      } catch (TypeTable.Malformed refused) {
        requireUsersFault(
            LinkErrors.damaged(new Span(SourceFile.of("input", ""), 0, 0), "X", refused.damage())
                .problem());
      }
    }
  }

  private static void requireUsersFault(Problem problem) {
    List<String> lines =
        Systems.messagesFor(Audience.Tool.COMPILER).details(problem, TypeSystem.BR);
    if (problem.code() == Code.INTERNAL || lines.isEmpty()) {
      throw new AssertionError(problem.code() + ": " + String.join("\n", lines));
    }
  }

  /** What a system makes of a type has the same free variables, and is one of its own types. */
  private static void admitEverywhere(Typing typing) {
    for (TypeSystem system : TypeSystem.values()) {
      try {
        Typing admitted = Systems.rulesOf(system).admit(typing, new Budget(Limits.HINT_BUDGET));
        if (admitted != null && !admitted.free().equals(typing.free())) {
          throw new AssertionError(system + " admits " + typing + " as " + admitted);
        }
        if (admitted != null
            && Systems.rulesOf(system).admit(admitted, new Budget(Limits.HINT_BUDGET)) == null) {
          throw new AssertionError(system + " does not admit its own " + admitted);
        }
      } catch (Budget.Exhausted tooLarge) {
        return;
      }
    }
  }
}
