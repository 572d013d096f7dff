package dev.bimorph.language.base.source;

import org.jspecify.annotations.Nullable;

/** A piece of text that spans point into: a Java file, or the text of a term inside one. */
public interface Origin {
  SourceFile file();

  /** Where in the file the character at {@code offset} begins. */
  int startInFile(int offset);

  /** Where in the file the character before {@code offset} ends. */
  default int endInFile(int offset) {
    return startInFile(offset);
  }

  /** The call of the helper method that this text is being expanded for, if any. */
  default @Nullable Span expandedAt() {
    return null;
  }

  /** The ways to write a part of a term. Advice on it must be written in the same way. */
  enum Spelling {
    TEXT,
    FLUENT,
    JAVA_LAMBDA
  }

  default Spelling spelling() {
    return Spelling.TEXT;
  }
}
