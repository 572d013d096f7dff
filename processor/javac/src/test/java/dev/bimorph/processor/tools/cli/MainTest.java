package dev.bimorph.processor.tools.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.testing.Build;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

class MainTest {
  private static String run(String input, String... arguments) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    int code =
        Main.run(
            List.of(arguments),
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            out);
    return code + " " + bytes.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  @Test
  void oneSystemPrintsJustTheType() {
    assertThat(run("", "--system", "br", "rec f = fun x -> f [x]")).isEqualTo("0 a -> b\n");
    assertThat(run("\u03bbn. Prelude.MAP Math.abs [n]\n", "--system=ML"))
        .isEqualTo("0 int -> int list\n");
    assertThat(run("", "--system", "ML", "--imperative", "ref 1")).isEqualTo("0 int ref\n");
  }

  @Test
  void everySystemGetsALine() {
    String output = run("", "fun x -> x x");
    assertThat(output).startsWith("0 ML               Untypable\n");
    assertThat(output).contains("\nRECURSIVE        mu a. a -> b\n");
    assertThat(output.lines().filter(line -> !line.startsWith(" ")))
        .hasSize(TypeSystem.values().length);
  }

  @Test
  void theExitCodeTellsWhatHappened() {
    assertThat(run("", "1 + true")).startsWith("1 ");
    assertThat(run("", "--system", "ML", "fun x -> x x")).startsWith("1 [Bimorph/Untypable]");
    assertThat(run("", "(1")).startsWith("2 [Bimorph/Syntax]");
    assertThat(run("", "--system", "HM", "1")).containsMatch("^2 .*--system.*ML, .*but was 'HM'");
    assertThat(run("", "--budget", "1", "fun x -> x")).startsWith("3 ");
    assertThat(run("", "--help")).startsWith("0 Usage:");
  }

  @Test
  void aTermMayLookLikeAnOption() {
    assertThat(run("", "-1", "--system", "ML")).isEqualTo("0 int\n");
    assertThat(run("", "--", "-1", "--system", "ML")).isEqualTo("0 int\n");
    assertThat(run("", "@x")).startsWith("2 [Bimorph/Syntax]");
    assertThat(run("", "--sytem", "ML")).isEqualTo("2 There is no option --sytem. Try --help.\n");
    assertThat(run("", "1", "--budget")).containsMatch("^2 Missing .* '--budget'");
    assertThat(run("", "1", "--budget", "0")).startsWith("2 The budget cannot be 0.");
    assertThat(run("", "--solve", "a <= b", "--budget", "0")).startsWith("2 The budget cannot");
    assertThat(run("", "1", "--iterations", "x")).containsMatch("^2 .*'x' is not an int");
    assertThat(run("", "-hd [1]", "--system", "ML")).isEqualTo("0 int\n");
    assertThat(run("", "--system", "ML", "--", "--hd [1]")).isEqualTo("0 int\n");
    assertThat(run("", "1", "2")).startsWith("2 Give one term");
  }

  @Test
  void adviceNamesFlags() {
    assertThat(run("", "--system", "ML", "rec f = fun x -> f [x]"))
        .contains("choose one with --system");
    assertThat(run("", "--system", "RANK_N", "fun f -> (f 1, f true)")).doesNotContain("@Typed");
    assertThat(
            run(
                "",
                "--system",
                "RANK_N",
                "--type",
                "(forall a. a -> a) -> int * bool",
                "fun f -> (f 1, f true)"))
        .startsWith("0 ");
  }

  @Test
  void aFileMayComeFromAnyEditor(@TempDir Path folder) throws IOException {
    String terms =
        "\uFEFF# exercises\r\n\r\n\"// kept\" // dropped\r\n/* one\r\ntwo */ 1 + true\r\n";
    Path file = Files.writeString(folder.resolve("terms.txt"), terms);
    List<String> lines =
        run("", "--system", "ML", "--json", "--file", file.toString()).lines().toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0))
        .isEqualTo(
            "1 {\"term\":\"\\\"// kept\\\"\",\"system\":\"ML\",\"type\":\"string\",\"line\":3}");
    assertThat(lines.get(1))
        .startsWith(
            "{\"term\":\"1 + true\",\"system\":\"ML\",\"code\":\"Untypable\",\"message\":\"[Bimorph/Untypable]");
    for (Charset other : List.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
      Files.writeString(file, "\"caf\u00e9\"", other);
      assertThat(run("", "--file", file.toString())).startsWith("2 " + file + " is not UTF-8.");
    }
    assertThat(run("1\n(\n", "--system", "ML", "--file", "-"))
        .startsWith("2 1: 1\n  int\n2: (\n  [Bimorph/Syntax]");
    assertThat(run("", "--file", folder.resolve("none").toString())).contains("cannot be read");
    assertThat(run("// nothing\n", "--file", "-")).startsWith("2 There is no term");
  }

  @Test
  void theUsersClassesAndDefinitions(@TempDir Path folder) throws IOException {
    String classes =
        Build.of(
                "package shop; public record Order(String name, long total) {}",
                "package shop; @Typed public interface Rules { Term TOTAL = term(\"fun (o : Order) -> o.total\"); }")
            .clean()
            .writeClasses(folder)
            .toString();
    assertThat(
            run(
                "",
                "--system",
                "ML",
                "--classpath",
                classes,
                "--import",
                "shop.*",
                "map Rules.TOTAL"))
        .isEqualTo("0 Order list -> long list\n");
    assertThat(
            run(
                "",
                "--system",
                "ML",
                "--classpath",
                classes,
                "--import",
                "shop.Rules.*",
                "--import",
                "shop.Order",
                "TOTAL (Order \"a\" 1L)"))
        .isEqualTo("0 long\n");
    assertThat(run("", "--import", "shop.Order", "1"))
        .startsWith("2 There is no class shop.Order.");
  }

  @Test
  void explanationsAndSolutions() {
    assertThat(run("", "--system", "BR", "--explain", "rec f = fun x -> f [x]"))
        .startsWith("0 a -> b\nDerivation:\n  (rec) |- rec f = fun x -> f [x] : a -> b");
    assertThat(run("", "--latex", "fun x -> x")).startsWith("0 \\documentclass");
    assertThat(run("", "--solve", "a -> a <= int -> b"))
        .isEqualTo("0 Solved by [b := int].\na -> a <= int -> int, by [a := int]\n");
    assertThat(run("", "--solve", "a list <= a")).startsWith("1 There is no solution. Cycle");
    assertThat(run("", "--solve", "a")).startsWith("2 [Bimorph/Syntax]");
    assertThat(run("", "--budget", "1", "--solve", "a * a <= b")).startsWith("3 ");
  }

  @Test
  void aJarOfAnotherReleaseIsNamed(@TempDir Path folder) throws IOException {
    Build.of("package shop; @Typed public interface Rules { Term ONE = lit(1); }")
        .writeClasses(folder);
    Path file = folder.resolve("shop/TypedRulesImpl.class");
    ClassNode code = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(code, 0);
    code.invisibleAnnotations.removeIf(annotation -> annotation.desc.endsWith("/Signatures;"));
    ClassWriter older = new ClassWriter(0);
    code.accept(older);
    Files.write(file, older.toByteArray());
    assertThat(run("", "--classpath", folder.toString(), "shop.Rules.ONE"))
        .contains(folder.getFileName() + " was built by another release");
  }

  @Test
  void programsAndRuns(@TempDir Path folder) throws IOException {
    String program =
        Files.writeString(
                folder.resolve("p"),
                "\uFEFFrecord P(int x) {}\r\n\r\nlet f p =\r\n\tp.x + 1\r\nlet y = f (P 1)\r\n")
            .toString();
    assertThat(run("", "--program", program)).isEqualTo("0 f : P -> int\ny : int\n");
    assertThat(run("", "--program", program, "--run", "[P y]")).isEqualTo("0 [P 2] : P list\n");
    assertThat(
            run("", "--run", "java.util.Objects.equals (abs : long -> long) (abs : long -> long)"))
        .isEqualTo("0 true : bool\n");
    assertThat(run("", "--run", "1 / 0")).startsWith("1 [Bimorph/Failure]");
    assertThat(run("", "--steps", "9", "--run", "range 0 9")).startsWith("3 [Bimorph/Limit]");
    assertThat(run("", "--json", "--run", "1")).contains("\"type\":\"int\",\"value\":\"1\"");
    assertThat(run("", "--import", "no.such.*", "1")).startsWith("2 There is no class");
  }

  @Test
  void thePromptTakesPipedInput() {
    String input =
        "let r = ref 1\nr := 2\nlet rec n xs = match xs with\n  | [] -> !r\n\n  | _ :: t -> n t\n1 + true\nn [0]\n:system ML\n:t it\n:quit\n1\n";
    assertThat(run(input, "--repl"))
        .matches(
            "(?s)0 r : int ref\n\\(\\) : unit\nn : a list -> int\n.Bimorph/Untypable.*\n2 : int\nML\nint\n");
  }

  @Test
  void aTermRunsDefinitionsThatABuildHasCompiled(@TempDir Path folder) throws IOException {
    String classes =
        Build.of(
                "package shop; @Typed public interface Rules { Term TWICE = term(\"fun f x -> f (f x)\"); }")
            .writeClasses(folder)
            .toString();
    assertThat(
            run(
                "",
                "--classpath",
                classes,
                "--import",
                "shop.*",
                "--run",
                "Rules.TWICE tl [1, 2, 3]"))
        .isEqualTo("0 [3] : int list\n");
    assertThat(run("", "--classpath", classes, "--run", "shop.Rules.TWICE"))
        .contains("cannot reach");
  }

  @Test
  void theManualsRecipeGradesByTypeAndByValue(@TempDir Path folder) throws IOException {
    Path answers =
        Files.writeString(
            folder.resolve("answers.txt"),
            "reverse\nid\nlength\nrec f xs = f xs\n(\nfun _ -> System.exit 0; []\nfoldLeft (flip cons) []\n");
    String recipe =
        Files.readString(Path.of("../../docs/running.md"))
            .replaceFirst("(?s).*```grading\\Rbimorph (.*?)\\R.*", "$1");
    String[] words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(recipe)
            .results()
            .map(word -> word.group().replace("'", "").replace("answers.txt", answers.toString()))
            .toArray(String[]::new);
    assertThat(
            run("", words)
                .lines()
                .map(line -> line.replaceFirst(".*\"(?:value|code)\":\"([^\"]*).*", "$1"))
                .toList())
        .containsExactly(
            "[3, 2, 1]", "[1, 2, 3]", "Signature", "Limit", "Syntax", "Unsupported", "[3, 2, 1]")
        .inOrder();
  }

  @Test
  void explanationsShowUnificationEquationsAndWhatWasWritten() {
    assertThat(run("", "--system", "ML", "--explain", "fun f x -> f (f x)"))
        .containsMatch("Equation: .*\n +Substitute: ");
    assertThat(run("", "--system", "ML", "--explain", "sum [1L]"))
        .contains("(CON) |- sum : long list -> long");
    String program =
        "sealed interface E<T> {} record I(int n) implements E<Integer> {} record B(boolean b) implements E<Boolean> {}";
    assertThat(
            run(
                program,
                "--system",
                "GADT",
                "--program",
                "-",
                "--explain",
                "function I n -> n | B b -> b"))
        .contains("a = int in arm 1; a = bool in arm 2");
  }
}
