package dev.bimorph.processor.tools.cli;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Program;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Run;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.Session;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.sources.ProgramText;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What the prompt does with each entry: a command, or phrases as a program has them. */
final class Repl {
  private static final List<String> COMMANDS =
      List.of(":type", ":system", ":explain", ":load", ":help", ":quit");

  private final BiFunction<TypeSystem, Scope, Inference> inferences;
  private final long steps;
  private final PrintStream out;
  private final Session session = new Session();
  private TypeSystem system;
  private Scope scope;
  private volatile boolean isInterrupted;

  Repl(
      BiFunction<TypeSystem, Scope, Inference> inferences,
      TypeSystem system,
      Scope scope,
      long steps,
      PrintStream out) {
    this.inferences = inferences;
    this.system = system;
    this.scope = scope;
    this.steps = steps;
    this.out = out;
  }

  static boolean isCommand(String entry) {
    return entry.matches("(?s)[\\s\\uFEFF]*:\\p{Alpha}.*");
  }

  static List<ProgramText.Phrase> phrasesOf(String entry) {
    return new ProgramText(SourceFile.of("entry", entry)).phrases();
  }

  String prompt() {
    return system + "> ";
  }

  /** Ends the inference or the run at hand. Any thread may call it. */
  void interrupt() {
    isInterrupted = true;
  }

  /** What may follow {@code before} and begins with {@code word}. */
  List<String> completions(String before, String word) {
    if (before.isBlank() && word.startsWith(":")) {
      return COMMANDS;
    }
    return before.strip().equals(":system")
        ? Stream.of(TypeSystem.values()).map(TypeSystem::name).toList()
        : scope.completions(word);
  }

  /** Returns whether to go on. */
  boolean enter(String entry) {
    isInterrupted = false;
    try {
      if (isCommand(entry)) {
        String[] words = (entry.replace('\uFEFF', ' ').strip() + " ").split("\\s", 2);
        return command(words[0], words[1].strip());
      }
      phrases(entry);
    } catch (InvalidTextException unreadable) {
      out.println(Main.textOf(unreadable));
    } catch (IOException unreadable) {
      out.println(unreadable.getMessage());
    } catch (CancellationException stopped) {
      out.println(CommandLineMessages.interrupted());
    }
    return true;
  }

  private Inference inference() {
    return inferences.apply(system, scope).cancelledWhen(() -> isInterrupted);
  }

  /** A command may be cut short, as in {@code :t}. */
  private boolean command(String start, String argument) throws IOException {
    String command =
        COMMANDS.stream().filter(each -> each.startsWith(start)).findFirst().orElse(":help");
    switch (command) {
      case ":type" -> out.println(inference().infer(argument));
      case ":explain" -> {
        Result result = inference().infer(argument);
        out.print(result + "\n" + result.explanation());
      }
      case ":system" -> {
        Optional<TypeSystem> named =
            Stream.of(TypeSystem.values())
                .filter(each -> each.name().equalsIgnoreCase(argument))
                .findFirst();
        system = named.orElse(system);
        out.println(
            named.isPresent() || argument.isEmpty()
                ? system
                : CommandLineMessages.unknownSystem(argument));
      }
      case ":load" ->
          phrases(
              Main.read(argument.replaceFirst("^\"(.*)\"$", "$1"), InputStream.nullInputStream()));
      case ":help" -> out.print(CommandLineMessages.promptHelp());
      default -> {}
    }
    return !command.equals(":quit");
  }

  /** Each definition is computed at once, as in ML, so that its effects come where it stands. */
  private void phrases(String text) {
    Program program = inference().load(text);
    scope = program.scope();
    if (!program.forgotten().isEmpty()) {
      out.println(CommandLineMessages.forgotten(program.forgotten()));
    }
    for (Result result : program.results()) {
      Run run =
          result instanceof Result.Typed typed
                  && !(result.name().isPresent() && typed.type().toString().contains("|-"))
              ? session.run(typed, steps)
              : null;
      out.println(new Answer(result, run).text());
      if (run instanceof Run.Value
          && result instanceof Result.Typed typed
          && result.name().isEmpty()) {
        scope = scope.defining("it", typed);
      }
    }
  }
}
