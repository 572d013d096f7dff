package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.java.sources.ProgramText;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.exec.ExecTerminalProvider;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;

/** The prompt on a terminal, with editing, history and completion. */
final class TerminalPrompt implements AutoCloseable {
  private final Terminal terminal;

  private TerminalPrompt(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Null unless standard input is a terminal that {@code stty} can drive. That needs no native
   * library.
   */
  static @Nullable TerminalPrompt open() {
    try {
      Charset text = StandardCharsets.UTF_8;
      String type = Objects.requireNonNullElse(System.getenv("TERM"), Terminal.TYPE_DUMB);
      return new TerminalPrompt(
          new ExecTerminalProvider()
              .posixSysTerminal(
                  "bimorph",
                  type,
                  false,
                  text,
                  text,
                  text,
                  text,
                  true,
                  Terminal.SignalHandler.SIG_DFL,
                  false,
                  SystemStream.Output));
    } catch (IOException noTerminal) {
      return null;
    }
  }

  ExitCode serve(Repl repl) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new Entries())
            .completer((ignored, line, candidates) -> complete(repl, line, candidates))
            .variable(
                LineReader.HISTORY_FILE,
                Path.of(System.getProperty("user.home"), ".bimorph_history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P | ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
    terminal.handle(Terminal.Signal.INT, signal -> repl.interrupt());
    terminal.writer().println(CommandLineMessages.greeting());
    boolean goesOn = true;
    while (goesOn) {
      try {
        goesOn = repl.enter(reader.readLine(repl.prompt()));
      } catch (UserInterruptException dropped) {
        terminal.flush(); // Ctrl-C drops what has been typed.
      } catch (EndOfFileException end) {
        goesOn = false;
      }
    }
    return ExitCode.TYPED;
  }

  private static void complete(Repl repl, ParsedLine line, List<Candidate> candidates) {
    String before = line.line().substring(0, line.cursor() - line.wordCursor());
    repl.completions(before, line.word())
        .forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
  }

  /** Tells JLine where names begin, and when an entry needs another line. */
  private static final class Entries extends DefaultParser {
    Entries() {
      setQuoteChars(new char[0]);
      setEscapeChars(null);
    }

    @Override
    public boolean isDelimiterChar(CharSequence text, int at) {
      char c = text.charAt(at);
      return !Character.isJavaIdentifierPart(c) && c != '.' && c != '\'' && !(c == ':' && at == 0);
    }

    /** An empty line always ends it. Over several lines, arms and groups wait for one. */
    @Override
    public ParsedLine parse(String text, int cursor, ParseContext context) {
      List<ProgramText.Phrase> phrases =
          context != ParseContext.ACCEPT_LINE
                  || Repl.isCommand(text)
                  || text.matches("(?s).*\n[ \t]*")
              ? List.of()
              : Repl.phrasesOf(text);
      ProgramText.Phrase last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);
      if (last != null
          && (last.isUnfinished() || (last.mayGoOn() && last.span().text().contains("\n")))) {
        throw new EOFError(-1, -1, "");
      }
      return super.parse(text, cursor, context);
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
