package dev.bimorph.processor.tools.cli;

import dev.bimorph.language.java.sources.ProgramText;
import dev.bimorph.language.messages.CommandLineMessages;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Feeds the prompt from a pipe or a file, in which a phrase ends where the next one begins. */
final class PipedPrompt {
  private final BufferedReader in;
  private String entry = "";

  PipedPrompt(InputStream in) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
  }

  ExitCode serve(Repl repl) throws IOException {
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (Repl.isCommand(line)) {
          flush(repl);
          if (!repl.enter(line)) {
            return ExitCode.TYPED;
          }
        } else {
          add(line, repl);
        }
      }
    } catch (CharacterCodingException otherEncoding) {
      throw new IOException(CommandLineMessages.notUtf8("-"), otherEncoding);
    }
    flush(repl);
    return ExitCode.TYPED;
  }

  private void add(String line, Repl repl) throws IOException {
    if (Repl.phrasesOf(entry + line).stream()
            .anyMatch(phrase -> phrase.span().start() >= entry.length())
        && !Repl.phrasesOf(entry).isEmpty()) {
      flush(repl);
    }
    entry += entry.isEmpty() && line.isBlank() ? "" : line + "\n";
    // Whoever writes may be waiting for the answer.
    List<ProgramText.Phrase> phrases = in.ready() ? List.of() : Repl.phrasesOf(entry);
    if (!phrases.isEmpty() && phrases.stream().noneMatch(ProgramText.Phrase::isUnfinished)) {
      flush(repl);
    }
  }

  private void flush(Repl repl) {
    repl.enter(entry);
    entry = "";
  }
}
