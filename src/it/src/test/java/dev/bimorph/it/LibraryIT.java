package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A module uses the packaged library, with nothing but its jar and the API's. */
class LibraryIT {
  private static final String JARS =
      Project.path(
          Project.API,
          Path.of("../../processor/language/target/bimorph-language-0.3.0.jar")
              .toAbsolutePath()
              .toString());

  @Test
  void itStartsNoProcessorAndSeesTheModulesRecords(@TempDir Path folder) throws IOException {
    Path sources = Files.createDirectories(folder.resolve("src/course"));
    Files.writeString(
        sources.resolveSibling("module-info.java"),
        "module course { requires dev.bimorph.language; }");
    Files.writeString(
        sources.resolve("Main.java"),
        """
        package course;

        import dev.bimorph.*;
        import dev.bimorph.language.api.Inference;
        import dev.bimorph.language.api.Scope;

        class Main {
          record Box<A>(A content) {}

          @Typed static final Term NEVER_CHECKED = Dsl.term("1 + true");

          public static void main(String[] arguments) {
            Scope scope = Scope.standard().with(Box.class);
            System.out.print(Inference.in(TypeSystem.BR, scope).infer("map (fun b -> b.content)"));
          }
        }
        """);
    Project project = new Project(folder);
    project
        .compile(
            Project.JDK,
            "javac",
            "-Xlint:all",
            "-Werror",
            "--module-path",
            JARS,
            "--processor-path",
            JARS)
        .succeeded();
    assertThat(
            project
                .java(
                    "--module-path",
                    Project.path(JARS, "classes"),
                    "--module",
                    "course/course.Main")
                .succeeded())
        .isEqualTo("Box<a> list -> a list");
  }
}
