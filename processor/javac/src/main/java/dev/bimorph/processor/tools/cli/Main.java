package dev.bimorph.processor.tools.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.SemiUnification;
import dev.bimorph.language.api.SettingNames;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the types of terms, or their errors, in one system or in all. */
public final class Main {
  private static final SettingNames FLAGS =
      new SettingNames("--system", "--type", "--budget ", rounds -> "--iterations " + rounds);

  private final Arguments given;
  private final InputStream in;
  private final ResultWriter output;

  private Main(Arguments given, InputStream in, ResultWriter output) {
    this.given = given;
    this.in = in;
    this.output = output;
  }

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), System.in, System.out, System.err));
  }

  /** Returns the exit code. */
  public static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    try {
      Arguments given = Arguments.parse(arguments);
      if (given.help) {
        out.print(CommandLineMessages.usage());
        return ExitCode.TYPED.number;
      }
      try (UsersClasses classes = new UsersClasses(given.classPaths)) {
        ExitCode code =
            new Main(given, in, new ResultWriter(given, out, err))
                .run(classes.scope(given.imports));
        classes.outdated().forEach(jar -> err.println(CommandLineMessages.otherRelease(jar)));
        return code.number;
      }
    } catch (InvalidTextException unreadable) {
      err.println("[Bimorph/" + unreadable.code() + "] " + unreadable.getMessage());
    } catch (IllegalArgumentException | IOException wrong) {
      err.println(CommandLineMessages.wrongUse(wrong.getMessage()));
    }
    return ExitCode.BAD_INPUT.number;
  }

  private ExitCode run(Scope scope) throws IOException {
    if (given.problem != null) {
      String problem = textOf(given.problem);
      return output.add(problem, SemiUnification.solve(problem, scope, given.budget));
    }
    List<TypeSystem> systems =
        given.systems.isEmpty() ? List.of(TypeSystem.values()) : given.systems;
    Inference inference =
        Inference.in(systems.get(0), scope)
            .iterations(given.iterations)
            .imperative(given.imperative)
            .budget(given.budget)
            .declaring(given.type)
            .hints(given.systems.size() == 1)
            .namingSettings(FLAGS);
    ExitCode worst = ExitCode.TYPED;
    for (TermFile.Line line : terms()) {
      List<Result> results = new ArrayList<>();
      inference.inferInEach(systems, line.term(), results::add);
      output.add(results, line.number());
      worst = worst.or(ExitCode.of(results));
    }
    output.finish();
    return worst;
  }

  private List<TermFile.Line> terms() throws IOException {
    if (given.file == null) {
      return List.of(
          new TermFile.Line(0, textOf(given.terms.isEmpty() ? "-" : given.terms.get(0))));
    }
    List<TermFile.Line> lines = TermFile.lines(read(given.file));
    if (lines.isEmpty()) {
      throw new IOException(CommandLineMessages.noTermIn(given.file));
    }
    return lines;
  }

  /** The text of a file, or of standard input for "-". */
  private String read(String file) throws IOException {
    try {
      byte[] bytes = file.equals("-") ? in.readAllBytes() : Files.readAllBytes(Path.of(file));
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException otherEncoding) {
      throw new IOException(CommandLineMessages.notUtf8(file), otherEncoding);
    } catch (IOException unreadable) {
      throw new IOException(CommandLineMessages.unreadableFile(file), unreadable);
    }
  }

  private String textOf(String argument) throws IOException {
    return argument.equals("-") ? read(argument) : argument;
  }
}
