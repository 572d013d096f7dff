package dev.bimorph.language.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.java.sources.GivenClasses;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Types a text without javac, through the same checker as a build. */
public record Typer(
    TypeSystem system, int iterations, boolean imperative, String declared, long budget) {
  /** Far less than a build's. The few random terms whose types explode would use up all of that. */
  private static final long BUDGET = 1_000_000;

  public static Typer of(TypeSystem system) {
    return new Typer(system, Settings.DEFAULT_ITERATIONS, false, "", BUDGET);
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

  /** The term in the form that {@link Applications} describes. */
  public static Expr parse(String text) {
    return Applications.of(read(text));
  }

  /** The term as the engines see it, but with {@link UsersTypes} as ordinary constants. */
  public static Expr read(String text) {
    Definition read = LoneTerm.read(UsersTypes.asConstants(text), worldFor(text, new Library()));
    assertWithMessage("%s", text).that(read.unreadable()).isNull();
    return read.term();
  }

  public static Typing typing(String text) {
    return TypeResolver.resolve(
        TypeParser.typing(text, SourceFile.of("type", text)), worldFor(text, new Library()));
  }

  private static JavaWorld worldFor(String text, Library library) {
    return UsersTypes.occurIn(text) ? UsersTypes.world(library) : new NoJavaNames(library);
  }

  /** The names of the JDK and the prelude. */
  public static JavaWorld withJdk(Library library) {
    return new GivenDefinitions(
            library,
            new GivenClasses(new ReflectedClasses(List.of(Typer.class.getClassLoader()))).scope(),
            Map.of(),
            (owner, field) -> Optional.empty())
        .world();
  }

  public Verdict check(String text) {
    return check(text, library -> worldFor(text, library));
  }

  public Verdict check(String text, Function<Library, JavaWorld> names) {
    return check(text, new Library(), names);
  }

  public Verdict check(String text, Library library, Function<Library, JavaWorld> names) {
    Definition read = LoneTerm.read(text, names.apply(library));
    Settings settings = new Settings(system, iterations, imperative, "", -1, true, List.of());
    Declared type =
        declared.isEmpty() ? null : new Declared(typing(declared), read.span(), Set.of());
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
            read.unreadable(),
            read.java());
    return new Checker(library, budget).withoutHints().check(List.of(definition)).get(0).get(0);
  }

  /** The printed type, or the error's code, such as {@code Untypable}. */
  public String outcome(String text) {
    return outcome(text, library -> worldFor(text, library));
  }

  public String outcome(String text, Function<Library, JavaWorld> names) {
    Verdict verdict = check(text, names);
    return verdict instanceof Verdict.Accepted accepted
        ? accepted.export().typing().toString()
        : ((Verdict.Refused) verdict).problem().code().label();
  }

  public boolean types(String text) {
    return check(text) instanceof Verdict.Accepted;
  }

  /**
   * Whether a typable term needs no literal at another type and no widening. Only then can an
   * evaluator that knows no types give its value.
   */
  public boolean readsAsWritten(String term) {
    List<Core> changed = new ArrayList<>();
    Cores.forEach(
        ((Verdict.Accepted) check(term)).core(),
        part -> {
          if (part instanceof Core.Operation e
              && (e.constant() instanceof Constant.Foreign
                  || (e.constant() instanceof Constant.Literal literal
                      && literal.value() instanceof Number
                      && literal.digits().isEmpty()))) {
            changed.add(part);
          }
        });
    return changed.isEmpty();
  }
}
