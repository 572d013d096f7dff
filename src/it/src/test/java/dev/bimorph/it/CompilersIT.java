package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static dev.bimorph.it.Project.API;
import static dev.bimorph.it.Project.JDK;
import static dev.bimorph.it.Project.PROCESSOR;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Plain javac and the Eclipse batch compiler. */
class CompilersIT {
  private static final String TERMS = "src/main/java/example/Terms.java";
  private static final String JDK_25 = System.getenv("BIMORPH_JDK25");

  @TempDir Path folder;

  private static Project.Run javac(Project project, String jdk, String... more) throws IOException {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-Xlint:all",
                "-Werror",
                "-cp",
                API,
                "-processorpath",
                PROCESSOR));
    options.addAll(List.of(more));
    return project.compile(jdk, "javac", options.toArray(String[]::new));
  }

  private static Project.Run ecj(Project project, String encoding) throws IOException {
    String jar =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*ecj-[0-9.]+jar"))
            .findFirst()
            .orElseThrow();
    return project.compile(
        JDK,
        "java",
        "-jar",
        jar,
        "-17",
        "-nowarn",
        "-encoding",
        encoding,
        "-cp",
        API,
        "-processorpath",
        PROCESSOR,
        "-s",
        "classes");
  }

  @Test
  void javacNeedsOnlyTheTwoJars() throws IOException {
    Project project = Project.copyOf("passing", folder);
    assertThat(javac(project, JDK).succeeded()).isEmpty();
    assertThat(project.output("example.Main", "classes")).isEqualTo("[1, 2, 4, 8, 16]");
    assertThat(project.output("example.Trace", "classes")).endsWith("SHARE(Terms.java:15)");
  }

  @Test
  void anotherEncodingFolderAndLocaleGiveTheSameBytes() throws IOException {
    Project plain = Project.copyOf("passing", folder.resolve("a"));
    Project odd = Project.copyOf("passing", folder.resolve("b c"));
    plain.edit(TERMS, "Term ALL", "Term GR\\u00d6SSE_I = lit(\"\\u00e9\"); Term ALL");
    Files.writeString(
        odd.folder().resolve(TERMS),
        Files.readString(plain.folder().resolve(TERMS))
            .replace("\\u00d6", "\u00d6")
            .replace("\\u00e9", "\u00e9")
            .replace("\n", "\r\n"),
        StandardCharsets.ISO_8859_1);
    javac(plain, JDK).succeeded();
    javac(odd, JDK, "-encoding", "ISO-8859-1", "-J-Duser.language=tr").succeeded();
    for (String file : List.of("TypedTerms.java", "TypedTermsImpl.java", "TypedTermsImpl.class")) {
      assertThat(
              Files.mismatch(
                  plain.folder().resolve("classes/example/" + file),
                  odd.folder().resolve("classes/example/" + file)))
          .isEqualTo(-1);
    }
  }

  @Test
  void generatedFilesLeftAmongTheSourcesWillDoUntilTheyAreOutOfDate() throws IOException {
    Project project = Project.copyOf("passing", folder);
    javac(project, JDK, "-s", "src/main/java").succeeded();
    project.compile(JDK, "javac", "-cp", API, "-processorpath", PROCESSOR).succeeded();
    project.edit(TERMS, "2 * leaves", "3 * leaves");
    assertThat(project.compile(JDK, "javac", "-cp", API, "-processorpath", PROCESSOR).failed())
        .contains("left over from an earlier build");
  }

  @Test
  void pastALimitASmallHeapStillGivesTheError() throws IOException {
    Project project = Project.copyOf("passing", folder);
    String squared =
        IntStream.range(0, 40)
            .mapToObj(i -> "let f" + (i + 1) + " x = f" + i + " (f" + i + " x) in ")
            .collect(Collectors.joining("", "let f0 x = (x, x) in ", "0"));
    project.edit(
        TERMS,
        "Term ALL",
        "Term HUGE = term(\""
            + squared
            + "\"); @Typed(system = TypeSystem.INTERSECTION) Term HUGE_TOO = term(\""
            + squared
            + "\"); Term ALL");
    assertThat(javac(project, JDK, "-J-Xmx512m").failed())
        .containsMatch("(?s)Limit] Terms.HUGE .*steps.*Limit] Terms.HUGE_TOO .*steps.*2 errors");
  }

  @Test
  void ecjBuildsAndReportsErrors() throws IOException {
    Project project = Project.copyOf("passing", folder.resolve("passing"));
    ecj(project, "UTF-8").succeeded();
    assertThat(project.output("example.Main", "classes")).isEqualTo("[1, 2, 4, 8, 16]");
    assertThat(project.output("example.Trace", "classes")).contains("SHARE(TypedTermsImpl.java:");
    assertThat(ecj(Project.copyOf("failing", folder.resolve("failing")), "UTF-8").failed())
        .containsMatch("(?s)Untypable] Terms.SUM .*14 \\|");
  }

  @Test
  void ecjReadsRecordsAndOtherClassesDefinitions() throws IOException {
    Project project = Project.copyOf("two-modules/library", folder);
    Project.copyOf("two-modules/app/src", folder.resolve("src"));
    ecj(project, "UTF-8").succeeded();
    assertThat(project.output("app.Main", "classes")).isEqualTo("42");
  }

  @Test
  void ecjReadsASourceInItsOwnEncoding() throws IOException {
    String source =
        """
        @dev.bimorph.Typed interface A { dev.bimorph.Term X = dev.bimorph.Dsl.lit("\u20ac"); }
        class Main { public static void main(String[] a) { System.out.print(+TypedA.INSTANCE.x().charAt(0)); } }
        """;
    Path file = Files.createDirectories(folder.resolve("src")).resolve("A.java");
    Project project = new Project(folder);
    Files.writeString(file, source, Charset.forName("windows-1252"));
    assertThat(ecj(project, "UTF-8").failed()).contains("not in the compiler's encoding");
    ecj(project, "windows-1252").succeeded();
    assertThat(project.output("Main", "classes")).isEqualTo("8364");
    Files.writeString(file, "\uFEFF" + source.replace("\u20ac", "\u03bb"));
    ecj(project, "UTF-8").succeeded();
    assertThat(project.output("Main", "classes")).isEqualTo("955");
  }

  @Test
  void aBuildForAnOlderJavaGetsOneErrorThatSaysSo() throws IOException {
    Project project = Project.copyOf("passing", folder);
    Files.delete(folder.resolve("src/main/java/example/Main.java"));
    Files.delete(folder.resolve("src/main/java/example/Trace.java"));
    Files.writeString(
        folder.resolve(TERMS),
        "@dev.bimorph.Typed interface Terms { dev.bimorph.Term ONE = dev.bimorph.Dsl.lit(1); }");
    assertThat(
            project
                .compile(JDK, "javac", "--release", "11", "-cp", API, "-processorpath", PROCESSOR)
                .failed())
        .containsMatch("(?s)needs Java 17 or later, and this build is for Java 11.*1 error");
  }

  @Test
  void anOlderApiGetsOneErrorThatSaysSo() throws IOException {
    Project project = Project.copyOf("failing", folder);
    Path older = Files.copy(Path.of(API), folder.resolve("older.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(older);
        Stream<Path> runtime = Files.list(jar.getPath("dev/bimorph/runtime"))) {
      for (Path file : runtime.toList()) {
        Files.delete(file);
      }
    }
    assertThat(
            project.compile(JDK, "javac", "-cp", "older.jar", "-processorpath", PROCESSOR).failed())
        .containsMatch("(?s)bimorph-dsl-api is older.*1 error");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25IsSilentWhenProcessingIsTurnedOff() throws IOException {
    Project project = Project.copyOf("failing", folder);
    assertThat(javac(project, JDK_25, "-proc:none").succeeded()).isEmpty();
    assertThat(
            project
                .compile(
                    JDK_25, "javac", "-proc:none", "-Werror", "-cp", Project.path(API, PROCESSOR))
                .succeeded())
        .isEmpty();
    Files.writeString(folder.resolve("my options"), "-Werror\n\"-proc:none\"\n");
    String both = Project.path(API, PROCESSOR);
    assertThat(project.compile(JDK_25, "javac", "@my options", "-cp", both).succeeded()).isEmpty();
    Files.writeString(folder.resolve("my options"), "# -proc:none\n");
    project.compile(JDK_25, "javac", "@my options", "-cp", both).failed();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void aCompactSourceFileGetsATrueRefusal() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("src")).resolve("Script.java"),
        "import dev.bimorph.*; @Typed interface Terms { Term ONE = Dsl.lit(1); } void main() {}");
    assertThat(
            new Project(folder)
                .compile(JDK_25, "javac", "-cp", API, "-processorpath", PROCESSOR)
                .failed())
        .containsMatch("(?s)compact source file.*1 error");
  }

  @Test
  void theProcessorsJarTriesATerm() throws IOException {
    Project project = new Project(folder);
    assertThat(
            project
                .java("-jar", PROCESSOR, "--system", "BR", "Prelude.MAP Math.abs")
                .succeeded()
                .strip())
        .isEqualTo("int list -> int list");
    assertThat(project.java("-jar", PROCESSOR, "1 + true").exitCode()).isEqualTo(1);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25NeedsNoFlagAndReadsItsOwnSyntax() throws IOException {
    Project project = Project.copyOf("passing", folder);
    project.edit(TERMS, "Term ALL", "/// a */ b\n  Term K = lam((x, _) -> x);\n  Term ALL");
    project.edit(TERMS, "package example;", "package example; import module java.base;");
    project.edit(TERMS, "Term ALL", "Term TEN = term(\"BigDecimal.TEN\");\n  Term ALL");
    assertThat(
            project
                .compile(
                    JDK_25,
                    "javac",
                    "-Xlint:all",
                    "-Werror",
                    "-cp",
                    API,
                    "-processorpath",
                    PROCESSOR)
                .succeeded())
        .isEmpty();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25NamesTheUsersLinesInItsOwnClassFiles() throws IOException {
    Project project = Project.copyOf("passing", folder);
    project.compile(JDK_25, "javac", "-cp", API, "-processorpath", PROCESSOR).succeeded();
    assertThat(
            project
                .run(
                    JDK_25,
                    List.of(
                        JDK_25 + "/bin/java", "-cp", Project.path("classes", API), "example.Trace"))
                .succeeded())
        .contains("SHARE(Terms.java:15)");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25FailsWhenItSkipsTheProcessor() throws IOException {
    Project project = Project.copyOf("failing", folder);
    assertThat(project.compile(JDK_25, "javac", "-cp", Project.path(API, PROCESSOR)).failed())
        .contains("The processor did not run");
    String withFlag =
        project
            .compile(JDK_25, "javac", "-proc:full", "-cp", Project.path(API, PROCESSOR))
            .failed();
    assertThat(withFlag).contains("Terms.java:14: error: [Bimorph/Untypable]");
    assertThat(withFlag).doesNotContain("did not run");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "BIMORPH_JDK25", matches = ".+")
  void jdk25FindsNothingToSayInGeneratedCode() throws IOException {
    Project project = Project.copyOf("passing", folder);
    project.edit(
        TERMS,
        "Term ALL",
        """
        Term WEAK = term("fun (m : java.util.WeakHashMap<java.time.LocalDate, int>) d -> m.put d 1; m");
        Term ALL""");
    String[] options = {"-Xlint:all", "-Werror", "-cp", API, "-processorpath", PROCESSOR};
    assertThat(project.compile(JDK_25, "javac", options).succeeded()).isEmpty();

    project.edit(TERMS, "Term ALL", "Term STABLE = term(\"(StableValue.of 1).isSet\"); Term ALL");
    String refusal = project.compile(JDK_25, "javac", options).failed();
    assertThat(refusal).containsMatch("(?s)Terms.java.*\\[Bimorph/Unsupported].*--enable-preview");
    assertThat(refusal).doesNotContain("TypedTerms");
    String[] withPreview = {
      "--enable-preview", "--release", "25", "-Xlint:all", "-cp", API, "-processorpath", PROCESSOR
    };
    assertThat(project.compile(JDK_25, "javac", withPreview).succeeded()).doesNotContain("warning");
  }
}
