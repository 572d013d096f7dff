package dev.bimorph.language.base.source;

/** The characters from {@code start} up to {@code end} of an {@link Origin}. */
public record Span(Origin origin, int start, int end) {
  public SourceFile file() {
    return origin.file();
  }

  public int startInFile() {
    return origin.startInFile(start);
  }

  public int endInFile() {
    return Math.max(startInFile(), origin.endInFile(end));
  }

  public int line() {
    return file().lineOf(startInFile());
  }

  /** As it stands in the file. */
  public String text() {
    return file()
        .text()
        .substring(
            Math.min(startInFile(), file().text().length()),
            Math.min(endInFile(), file().text().length()));
  }

  /** From here to the end of {@code last}, if that lies further on in the same text. */
  public Span to(Span last) {
    return last.origin.equals(origin) && last.end > end ? new Span(origin, start, last.end) : this;
  }

  /** This span, or the outermost call of the helper method that it stands in. */
  public Span outsideHelpers() {
    Span call = origin.expandedAt();
    return call == null ? this : call.outsideHelpers();
  }

  public boolean contains(Span other) {
    return file().equals(other.file())
        && startInFile() <= other.startInFile()
        && other.endInFile() <= endInFile();
  }

  /** An empty span at its start, for a rewritten term that is no longer what stands here. */
  public Span point() {
    return new Span(origin, start, start);
  }

  public Span lastCharacter() {
    return new Span(origin, Math.max(start, end - 1), end);
  }
}
