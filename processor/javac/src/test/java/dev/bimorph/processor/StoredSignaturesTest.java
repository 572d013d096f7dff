package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import dev.bimorph.processor.testing.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredSignaturesTest {
  private static final String USER =
      """
      import lib.*;
      @Typed interface User {
        Term SIZE = term("Library.DEPTH (Library.Nest.More (Library.Nest.One (1, 2)))"); // => int
        Term PARTIAL = Library.MAP.apply(lam(x -> x.plus(Library.ANSWER))); // => int list -> int list
        @Typed(system = INTERSECTION) Term MY_BOTH = term("fun g -> Library.BOTH (fun x -> g [x])"); // => (int list -> a) & (bool list -> b) -> a * b
        @Typed(system = ML_PRIME) Term MY_OPEN = term("snd Library.OPEN"); // => ?y: int & bool |- bool
        @Typed(system = RANK2) Term MY_POLY = term("Library.POLY (fun x -> x)"); // => int * bool
        @Typed(system = RANK1, imperative = true) Term INNER = term("let f = Library.K 1 in (f 1, f true)"); // => int * int
        @Typed(system = RECURSIVE) Term STREAM = term("(Library.FROM 1).tail.tail.head"); // => int
        @Typed(system = ML) Term MONO = Library.K; // => a -> b -> a

        static String run() {
          TypedUser user = TypedUser.INSTANCE;
          return "" + user.size() + user.partial(List.of(1)) + user.myBoth(xs -> xs.get(0) + 1, bs -> !bs.get(0)) + user.myOpen(1, true)
              + user.myPoly() + user.inner() + user.stream();
        }
      }
      """;
  private static final String RESULTS =
      "1[43]Pair[first=2, second=false]falsePair[first=1, second=true]Pair[first=1, second=1]3";

  private static String library() throws IOException {
    return Files.readString(Golden.RESOURCES.resolve("stored/Library.java"));
  }

  private static Build using(Path classes, String source) {
    return Build.with(List.of(), List.of(classes), List.of(), source);
  }

  @Test
  void theSameClassWorksInTheSameBuild() throws IOException {
    assertThat(Script.check(USER, library()).clean().call("User", "run")).isEqualTo(RESULTS);
  }

  @Test
  void definitionsWorkFromClassFilesAlone(@TempDir Path folder) throws IOException {
    Build user = using(Build.of(library()).writeClasses(folder), USER).clean();
    assertThat(user.call("User", "run")).isEqualTo(RESULTS);
    assertThat(user.generated("TypedUser")).contains("partial(List<Integer> xs)");
  }

  /** The library's classes, with a pattern replaced in its generated sources. */
  private static Path edited(Path folder, String from, String to) throws IOException {
    Build library = Build.of(library());
    String[] sources =
        Stream.of(
                library(),
                library.generated("lib.Shelf"),
                library.generated("lib.ShelfImpl").replaceAll(from, to))
            .map(text -> text.replaceFirst("^//.*\n", "").replaceAll("(?s)/\\*\\*.*?\\*/", ""))
            .toArray(String[]::new);
    return Build.by(List.of(), List.of("-proc:none"), List.of(), sources).writeClasses(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "'(?s)@Signatures\\(.*?\\n\\)', '', an earlier, true",
    "format = 3, format = 2, an earlier, false",
    "format = 3, format = 99, a later, true"
  })
  void aJarInAnotherFormatGetsOneErrorThatNamesIt(
      String from, String to, String release, boolean isPacked, @TempDir Path folder)
      throws IOException {
    Path classes = edited(folder.resolve("classes"), from, to);
    Path entry = isPacked ? folder.resolve("the library.jar") : classes;
    if (isPacked) {
      java.util.spi.ToolProvider.findFirst("jar")
          .orElseThrow()
          .run(System.out, System.err, "cf", entry.toString(), "-C", classes.toString(), ".");
    }
    Build user =
        Build.with(
            List.of(),
            List.of(entry),
            List.of(),
            USER,
            "@Typed interface V { Term X = lib.Library.ANSWER; }");

    assertThat(user.errors()).hasSize(1);
    assertThat(user.errors().get(0)).contains(entry + " was built by " + release + " release");
    assertThat(user.errors().get(0)).contains("Build it again");
  }

  @ParameterizedTest
  @CsvSource({"\\|int, |list 7, a node is missing", "\\|BR, |X, its system is not known"})
  void aSignatureThatWeCannotReadIsAClearError(
      String from, String to, String message, @TempDir Path folder) throws IOException {
    Build user =
        using(edited(folder, from, to), "@Typed interface U { Term X = lib.Library.ANSWER; }");
    assertThat(user.outcomes()).containsExactly("U.X", "Unsupported");
    assertThat(user.errors().get(0)).contains(message);
  }

  /**
   * Shading rewrites the classes that a class file refers to, and leaves its other strings alone.
   */
  @Test
  void aSignatureFollowsItsClassesToAnotherPackage(@TempDir Path folder) throws IOException {
    String source =
        "package lib; @Typed public interface L { record Box<A>(A content) {} Term BOXED = term(\"fun x -> Box [x]\"); }";
    Build library = Build.of(source);
    assertThat(library.generated("lib.TypedLImpl")).contains("classes = L.Box.class");
    assertThat(library.generated("lib.TypedLImpl")).doesNotContainMatch("BOXED\\|.*Box");
    String[] moved =
        Stream.of(source, library.generated("lib.TypedL"), library.generated("lib.TypedLImpl"))
            .map(
                text ->
                    text.replaceFirst("//.*\n", "")
                        .replaceAll("(?s)/\\*\\*.*?\\*/", "")
                        .replace("package lib;", "package shaded;"))
            .toArray(String[]::new);
    Path classes =
        Build.by(List.of(), List.of("-proc:none"), List.of(), moved).writeClasses(folder);
    assertThat(
            using(classes, "@Typed interface U { Term X = shaded.L.BOXED.apply(lit(1)); }")
                .clean()
                .generated("TypedU"))
        .contains("import shaded.L;");
  }

  @Test
  void aClassThatIsMissingFromTheClassPathIsNamed(@TempDir Path folder) throws IOException {
    Path classes =
        Build.of(
                "package lib; @Typed public interface L { Term ORIGIN = term(\"Point 0\"); }",
                "package lib; public record Point(int x) {}")
            .writeClasses(folder);
    Files.delete(classes.resolve("lib/Point.class"));
    assertThat(using(classes, "@Typed interface U { Term X = lib.L.ORIGIN; }").errors().get(0))
        .contains("mentions lib.Point, which is not on the class path");
  }

  @Test
  void whatAnotherClassCannotUseIsAnErrorOfOurs(@TempDir Path folder) throws IOException {
    Path classes =
        Build.of(
                "package lib; @Typed public interface L { @Typed(export = false) Term HIDDEN = lit(1); Term LOCAL = term(\"Local 1\"); }",
                "package lib; record Local(int n) {}")
            .writeClasses(folder);
    assertThat(
            using(
                    classes,
                    "@Typed interface U { Term A = lib.L.HIDDEN; Term B = lib.L.LOCAL; Term C = fst(pair(lit(1), lib.L.LOCAL)); }")
                .outcomes())
        .containsExactly("U.A", "Unresolved", "U.B", "Unsupported", "U.C", "int");
  }
}
