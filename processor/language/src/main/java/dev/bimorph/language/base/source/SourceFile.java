package dev.bimorph.language.base.source;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one file. */
public final class SourceFile implements Origin {
  private final String name;
  private final Supplier<String> reader;
  private @Nullable String text;
  private int @Nullable [] lineStarts;

  /** The text is read only if a message or the report needs it. */
  public SourceFile(String name, Supplier<String> reader) {
    this.name = name;
    this.reader = reader;
  }

  public static SourceFile of(String name, String text) {
    return new SourceFile(name, () -> text);
  }

  public String name() {
    return name;
  }

  public String text() {
    if (text == null) {
      text = reader.get();
    }
    return text;
  }

  /** The number, from 1, of the line that holds {@code offset}. */
  public int lineOf(int offset) {
    int index = Arrays.binarySearch(lineStarts(), offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  public int startOfLine(int line) {
    return lineStarts()[line - 1];
  }

  /** The text of a line, without its ending. */
  public String line(int line) {
    int end = line < lineStarts().length ? lineStarts()[line] : text().length();
    return text().substring(startOfLine(line), end).stripTrailing();
  }

  private int[] lineStarts() {
    if (lineStarts == null) {
      String all = text();
      IntStream.Builder starts = IntStream.builder().add(0);
      for (int i = 0; i < all.length(); i++) {
        char c = all.charAt(i);
        if (c == '\n' || (c == '\r' && !all.startsWith("\n", i + 1))) {
          starts.add(i + 1);
        }
      }
      lineStarts = starts.build().toArray();
    }
    return lineStarts;
  }

  @Override
  public SourceFile file() {
    return this;
  }

  @Override
  public int startInFile(int offset) {
    return offset;
  }
}
