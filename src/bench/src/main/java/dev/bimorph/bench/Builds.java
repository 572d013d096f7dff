package dev.bimorph.bench;

import dev.bimorph.TypeSystem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Cold runs of javac and ocamlc. The runs to be compared take turns, and medians count. */
final class Builds {
  private static final int REPEATS = 5;
  static final Path WORK = Path.of("target/work").toAbsolutePath();
  private static final String API =
      Path.of("../../dsl-api/target/bimorph-dsl-api-0.3.0.jar").toAbsolutePath().toString();
  private static final String PROCESSOR =
      Path.of("../../processor/javac/target/bimorph-processor-0.3.0.jar")
          .toAbsolutePath()
          .toString();

  private Builds() {}

  static void checking() throws IOException, InterruptedException, RunnerException {
    Corpus corpus = new Corpus(Corpus.LARGE);
    List<String> ocamlc =
        List.of(
            "ocamlc",
            "-i",
            Files.writeString(Files.createDirectories(WORK).resolve("corpus.ml"), corpus.ocaml())
                .toString());
    Map<String, String> expected =
        types(
            output(ocamlc)
                .replaceAll("\n +", " ")
                .replaceAll("'(\\w+)", "$1")
                .replaceAll("(\\w+) tree", "Tree<$1>"),
            "val ");
    List<List<String>> commands = new ArrayList<>(List.of(ocamlc));
    for (TypeSystem system : List.of(TypeSystem.ML, TypeSystem.BR)) {
      List<String> files = write(corpus, system);
      Map<String, String> inferred =
          types(
              output(javac(files, "-Abimorph.generate=false", "-Abimorph.printTypes=true")),
              "\\] \\w+\\.");
      Main.requireSame(inferred.size(), Corpus.LARGE, "types");
      inferred.forEach(
          (name, type) -> Main.requireSame(type, String.valueOf(expected.get(name)), name));
      commands.addAll(
          List.of(javac(files, "-proc:none"), javac(files, "-Abimorph.generate=false")));
    }
    List<Double> t = medians(commands);
    Main.row(
        "checking 20,000 functions in ML, cold", t.get(2) - t.get(1), "`ocamlc -i`", t.get(0), 0.7);
    Main.row("checking them in BR, cold", t.get(4) - t.get(3), "`ocamlc -i`", t.get(0), 0.7);
    List<Jmh> warm =
        Jmh.compare(
            new Jmh.Case(InferenceBenchmark.class, "infer", "ML"),
            new Jmh.Case(InferenceBenchmark.class, "infer", "BR"));
    double ml = warm.get(0).millis();
    double br = warm.get(1).millis();
    Main.row("inference in ML, warm", ml, "`ocamlc -i`", t.get(0), 0.2);
    Main.row("inference in BR, warm", br, "`ocamlc -i`", t.get(0), 0.2);
    Main.row("inference in BR, warm", br, "ML", ml, 1.3);
  }

  static void building() throws IOException, InterruptedException {
    for (int size : List.of(20, 1_000)) {
      List<String> files = write(new Corpus(size), TypeSystem.BR);
      Path generated = Files.createDirectories(WORK.resolve("generated" + size));
      List<String> whole = javac(files, "-s", generated.toString());
      output(whole);
      List<String> all = new ArrayList<>(files);
      CopyingProcessor.CLASSES.forEach(name -> all.add(generated + "/" + name + ".java"));
      List<String> copying =
          javac(
              files,
              "-processor",
              CopyingProcessor.class.getName(),
              "-processorpath",
              "target/classes",
              "-Afrom=" + generated);

      List<Double> t = medians(List.of(whole, javac(all, "-proc:none"), copying));
      Main.row(
          String.format(Locale.ROOT, "a whole build of %,d definitions", size),
          t.get(0),
          "`-proc:none` with the generated sources",
          t.get(1),
          size == 20 ? 1.4 : 1.3);

      Main.row(
          "the same, by a processor that only copies our output",
          Main.time(t.get(2)),
          "the same",
          String.format(Locale.ROOT, "%.2f", t.get(2) / t.get(1)),
          "",
          "");
    }
    double millis = millis(javac(write(new Corpus(Corpus.LARGE), TypeSystem.BR), "-J-Xmx1g"));
    Main.row(
        "a whole build of 20,000 definitions",
        Main.time(millis),
        "",
        "",
        "within `-J-Xmx1g`",
        "met");
  }

  /** The command line on a file of small terms. */
  static void terms() throws IOException, InterruptedException {
    List<String> shapes =
        List.of(
            "fun x -> x + #",
            "rec f = fun x -> f (x, #)",
            "let id = fun x -> x in (id #, id true)",
            "map (fun x -> x * #)");
    List<List<String>> commands = new ArrayList<>();
    for (int size : List.of(1_000, 10_000)) {
      Path file =
          Files.write(
              Files.createDirectories(WORK).resolve("terms" + size),
              IntStream.range(0, size)
                  .mapToObj(i -> shapes.get(i % shapes.size()).replace("#", "" + i))
                  .toList());
      commands.add(
          List.of(
              "java", "-jar", PROCESSOR, "--system", "BR", "--json", "--file", file.toString()));
      Main.requireSame(
          output(commands.get(commands.size() - 1)).lines().count(), (long) size, "results");
    }
    List<Double> t = medians(commands);
    Main.row("the command line on 10,000 terms", t.get(1), "1,000", t.get(0), 10);
  }

  /** By lower-case name, with the variables renamed in order of appearance. */
  private static Map<String, String> types(String listing, String before) {
    return Pattern.compile(before + "(\\w+) : (.*)")
        .matcher(listing)
        .results()
        .collect(
            Collectors.toMap(m -> m.group(1).toLowerCase(Locale.ROOT), m -> renamed(m.group(2))));
  }

  private static String renamed(String type) {
    Map<String, String> names = new HashMap<>();
    return Pattern.compile("\\b[a-z]\\b")
        .matcher(type)
        .replaceAll(m -> names.computeIfAbsent(m.group(), name -> "t" + names.size()));
  }

  private static List<String> write(Corpus corpus, TypeSystem system) throws IOException {
    Path folder = Files.createDirectories(WORK.resolve(system + "-" + corpus.size()));
    List<String> files = new ArrayList<>();
    for (Map.Entry<String, String> source : corpus.java(system).entrySet()) {
      files.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    return files;
  }

  static List<String> javac(List<String> files, String... options) {
    List<String> command =
        new ArrayList<>(List.of("javac", "-d", WORK.resolve("classes").toString(), "-cp", API));
    command.addAll(List.of(options));
    command.addAll(
        command.contains("-proc:none") || command.contains("-processor")
            ? List.of()
            : List.of("-processorpath", PROCESSOR));
    command.addAll(files);
    return command;
  }

  static List<Double> medians(List<List<String>> commands)
      throws IOException, InterruptedException {
    List<List<Double>> samples =
        Stream.<List<Double>>generate(ArrayList::new).limit(commands.size()).toList();
    for (int i = 0; i < REPEATS * commands.size(); i++) {
      samples.get(i % commands.size()).add(millis(commands.get(i % commands.size())));
    }
    return samples.stream().map(Main::median).toList();
  }

  private static double millis(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    output(command);
    return (System.nanoTime() - start) / 1e6;
  }

  static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Main.requireSame(process.waitFor(), 0, output);
    return output;
  }
}
