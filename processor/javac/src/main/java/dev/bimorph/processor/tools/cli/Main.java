package dev.bimorph.processor.tools.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Program;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.SemiUnification;
import dev.bimorph.language.api.Session;
import dev.bimorph.language.api.SettingNames;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the types and values of terms, or their errors, in one system or in all. */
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

  @SuppressWarnings(
      "SystemConsoleNull") // Where there is always a console, opening the terminal tells.
  public static void main(String[] arguments) {
    System.exit(
        run(List.of(arguments), System.in, System.out, System.err, System.console() != null));
  }

  /** Returns the exit code. */
  public static int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    return run(arguments, in, out, err, false);
  }

  private static int run(
      List<String> arguments,
      InputStream in,
      PrintStream out,
      PrintStream err,
      boolean hasConsole) {
    try {
      Arguments given = Arguments.parse(arguments);
      if (given.help) {
        out.print(CommandLineMessages.usage());
        return ExitCode.TYPED.number;
      }
      try (UsersClasses classes = new UsersClasses(given.classPaths)) {
        ExitCode code =
            new Main(given, in, new ResultWriter(given, out, err))
                .run(classes.scope(given.imports), out, hasConsole);
        classes.outdated().forEach(jar -> err.println(CommandLineMessages.otherRelease(jar)));
        return code.number;
      }
    } catch (InvalidTextException unreadable) {
      err.println(textOf(unreadable));
    } catch (IllegalArgumentException | IOException wrong) {
      err.println(CommandLineMessages.wrongUse(wrong.getMessage()));
    }
    return ExitCode.BAD_INPUT.number;
  }

  static String textOf(InvalidTextException unreadable) {
    return "[Bimorph/" + unreadable.code() + "] " + unreadable.getMessage();
  }

  private Inference inference(TypeSystem system, Scope scope) {
    return Inference.in(system, scope)
        .iterations(given.iterations)
        .imperative(given.imperative)
        .budget(given.budget)
        .namingSettings(FLAGS);
  }

  private ExitCode run(Scope classes, PrintStream out, boolean hasConsole) throws IOException {
    TypeSystem first = given.systems.isEmpty() ? TypeSystem.BR : given.systems.get(0);
    Scope scope = classes;
    if (given.program != null) {
      Program program = inference(first, scope).load(read(given.program));
      if (program.refusal().isPresent() || (given.hasNoInput() && !given.repl)) {
        return show(program);
      }
      scope = program.scope();
    }
    if (given.problem != null) {
      String problem = textOf(given.problem);
      return output.add(problem, SemiUnification.solve(problem, scope, given.budget));
    }
    boolean mayPrompt = given.repl || (given.hasNoInput() && !given.json && !given.latex);
    try (TerminalPrompt terminal = mayPrompt && hasConsole ? TerminalPrompt.open() : null) {
      if (terminal != null || given.repl) {
        Repl repl = new Repl(this::inference, first, scope, given.steps, out);
        return terminal != null ? terminal.serve(repl) : new PipedPrompt(in).serve(repl);
      }
    }
    ExitCode worst = ExitCode.TYPED;
    for (TermFile.Line line : terms()) {
      List<Answer> answers = answers(line.term(), scope);
      output.add(answers, line);
      worst = worst.or(ExitCode.of(answers));
    }
    output.finish();
    return worst;
  }

  /** Beside a term, a program shows only its fault. */
  private ExitCode show(Program program) {
    ExitCode worst = ExitCode.TYPED;
    Session session = new Session();
    for (Result result :
        given.hasNoInput() ? program.results() : List.of(program.refusal().orElseThrow())) {
      Answer answer =
          new Answer(
              result,
              result instanceof Result.Typed typed && result.name().isEmpty()
                  ? session.run(typed, given.steps)
                  : null);
      output.add(List.of(answer), new TermFile.Line(0, result.term()));
      worst = worst.or(answer.exitCode());
    }
    output.finish();
    return worst;
  }

  private List<Answer> answers(String term, Scope scope) {
    List<TypeSystem> systems =
        !given.systems.isEmpty()
            ? given.systems
            : given.run ? List.of(TypeSystem.BR) : List.of(TypeSystem.values());
    List<Answer> answers = new ArrayList<>();
    inference(systems.get(0), scope)
        .declaring(given.type)
        .hints(systems.size() == 1)
        .inferInEach(
            systems,
            term,
            result ->
                answers.add(
                    given.run && result instanceof Result.Typed typed
                        ? ran(typed, scope)
                        : new Answer(result, null)));
    return answers;
  }

  /**
   * With a file and a term, what runs is that term, in which the line of the file is {@code it}.
   */
  private Answer ran(Result.Typed typed, Scope scope) {
    Result result =
        given.file == null || given.terms.isEmpty()
            ? typed
            : inference(typed.system(), scope.defining("it", typed)).infer(given.terms.get(0));
    return new Answer(result, result instanceof Result.Typed whole ? whole.run(given.steps) : null);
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
    return read(file, in);
  }

  static String read(String file, InputStream in) throws IOException {
    try {
      byte[] bytes = file.equals("-") ? in.readAllBytes() : Files.readAllBytes(Path.of(file));
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException otherEncoding) {
      throw new IOException(CommandLineMessages.notUtf8(file), otherEncoding);
    } catch (IOException | InvalidPathException unreadable) {
      throw new IOException(CommandLineMessages.unreadableFile(file), unreadable);
    }
  }

  private String textOf(String argument) throws IOException {
    return argument.equals("-") ? read(argument) : argument;
  }
}
