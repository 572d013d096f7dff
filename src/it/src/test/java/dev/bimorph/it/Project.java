package dev.bimorph.it;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of one of the consumer projects, in a folder of its own, and the tools to run on it. */
record Project(Path folder) {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final String API = ROOT.resolve("dsl-api/target/bimorph-dsl-api-0.3.0.jar").toString();
  static final String PROCESSOR =
      ROOT.resolve("processor/javac/target/bimorph-processor-0.3.0.jar").toString();
  static final String JDK = System.getProperty("java.home");

  /** No tool runs long enough for the optimising JIT to pay. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** What a tool printed, on both streams. */
  record Run(int exitCode, String output) {
    String succeeded() {
      assertWithMessage("%s", output).that(exitCode).isEqualTo(0);
      return output;
    }

    String failed() {
      assertWithMessage("%s", output).that(exitCode).isNotEqualTo(0);
      return output;
    }
  }

  static Project copyOf(String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(name))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(Path.of(name).relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return new Project(folder);
  }

  static String path(String... entries) {
    return String.join(File.pathSeparator, entries);
  }

  void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(folder.resolve(file), text.replace(from, to));
  }

  List<String> files(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString())
          .filter(name -> name.endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  Run maven(String jdk) throws IOException {
    return maven(jdk, "compile");
  }

  Run maven(String jdk, String phase) throws IOException {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    return run(
        jdk,
        List.of(mvn, "-B", "-ntp", "-Dmaven.repo.local=" + LocalRepository.withOurJars(), phase));
  }

  Run gradle() throws IOException {
    return run(
        JDK,
        List.of(
            System.getenv("BIMORPH_GRADLE"),
            "--no-daemon",
            "-Dorg.gradle.jvmargs=" + QUICK_START,
            "--offline",
            "--console=plain",
            "-Dmaven.repo.local=" + LocalRepository.withOurJars(),
            "classes"));
  }

  /** Runs a compiler on all the sources. */
  Run compile(String jdk, String tool, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(Path.of(jdk, "bin", tool).toString()));
    command.add((tool.equals("javac") ? "-J" : "") + QUICK_START);
    command.addAll(List.of(options));
    command.addAll(
        List.of("-d", Files.createDirectories(folder.resolve("classes")).getFileName().toString()));
    command.addAll(files(".java").stream().filter(file -> file.startsWith("src")).toList());
    return run(jdk, command);
  }

  Run java(String... arguments) throws IOException {
    return run(
        JDK,
        Stream.concat(Stream.of(Path.of(JDK, "bin", "java").toString()), Arrays.stream(arguments))
            .toList());
  }

  String output(String mainClass, String... classPath) throws IOException {
    return java("-cp", path(path(classPath), API), mainClass).succeeded().strip();
  }

  Run run(String jdk, List<String> command) throws IOException {
    Path log = Files.createTempFile("bimorph", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", jdk);
    builder.environment().put("MAVEN_OPTS", QUICK_START + " -XX:+UseSerialGC -Xmn256m");
    Process process = builder.start();
    try {
      assertWithMessage("%s ends", command).that(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      return new Run(
          process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      process.destroy();
      Files.delete(log);
    }
  }
}
