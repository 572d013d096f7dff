package dev.bimorph.processor.read.fluent;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The value of a constant string expression, and where each of its characters stands in the file.
 */
public final class TextOrigin implements Origin {
  /** An operand of the concatenation. Only a literal's characters have places of their own. */
  public record Piece(String value, Span span, boolean isLiteral) {}

  /** A lambda whose backslash Java took for an escape, such as <code>\f x. e</code>. */
  private static final class SwallowedLambda {
    static final Pattern LAMBDA =
        Pattern.compile("(?<!\\\\)\\\\([fnstbr])(?:\\.|\\w*(?: \\w+)* ?(?:\\.[ \\\\(]))");
  }

  private final List<Piece> pieces;
  private final String text;
  private int @Nullable [] places;

  public TextOrigin(List<Piece> pieces) {
    this.pieces = pieces;
    this.text =
        pieces.size() == 1
            ? pieces.get(0).value()
            : pieces.stream().map(Piece::value).collect(Collectors.joining());
  }

  public String text() {
    return text;
  }

  @Override
  public SourceFile file() {
    return pieces.get(0).span().file();
  }

  @Override
  public @Nullable Span expandedAt() {
    return pieces.get(0).span().origin().expandedAt();
  }

  @Override
  public int startInFile(int offset) {
    return text.isEmpty()
        ? pieces.get(0).span().start()
        : places()[2 * Math.min(offset, text.length() - 1)];
  }

  @Override
  public int endInFile(int offset) {
    return offset == 0 || text.isEmpty()
        ? pieces.get(0).span().end()
        : places()[2 * Math.min(offset, text.length()) - 1];
  }

  /** The rejection of this text, or a better one if an escape has swallowed a lambda. */
  Rejection explained(Rejection rejection) {
    Code code = rejection.problem().code();
    for (Piece piece : code == Code.SYNTAX || code == Code.UNRESOLVED ? pieces : List.<Piece>of()) {
      int end = Math.min(piece.span().end(), file().text().length());
      Matcher escape =
          SwallowedLambda.LAMBDA
              .matcher(file().text())
              .region(Math.min(piece.span().start(), end), end);
      if (piece.isLiteral()
          && escape.find()
          && escape.start() <= rejection.problem().span().startInFile()) {
        return SyntaxErrors.lambdaReadAsEscape(
            new Span(piece.span().origin(), escape.start(), escape.end(1)), escape.group(1));
      }
    }
    return rejection;
  }

  /** Where each character begins and ends. Only messages and the report need this. */
  private int[] places() {
    if (places == null) {
      places = new int[2 * text.length()];
      int offset = 0;
      for (Piece piece : pieces) {
        align(piece, offset, places);
        offset += piece.value().length();
      }
    }
    return places;
  }

  /**
   * A text block's value lacks some of its blanks, so the other characters are matched up in turn.
   */
  private void align(Piece piece, int offset, int[] into) {
    Iterator<SourceCharacter> written =
        (piece.isLiteral() ? written(piece.span()) : List.<SourceCharacter>of()).iterator();
    SourceCharacter last = new SourceCharacter(' ', piece.span().start(), piece.span().end());
    for (int i = 0; i < piece.value().length(); i++) {
      if (!Character.isWhitespace(piece.value().charAt(i)) && written.hasNext()) {
        last = written.next();
      }
      into[2 * (offset + i)] = last.start();
      into[2 * (offset + i) + 1] = last.end();
    }
  }

  private record SourceCharacter(char value, int start, int end) {}

  /**
   * The characters other than blanks between quotes. The parser folds {@code "a" + "b"} into one
   * literal.
   */
  private List<SourceCharacter> written(Span literal) {
    String source = file().text();
    int end = Math.min(literal.end(), source.length());
    List<SourceCharacter> characters = new ArrayList<>();
    Matcher escape = Escapes.in(source);
    String quote = "";
    for (int at = literal.start(); at < end; ) {
      int next = at + 1;
      char value = ' ';
      if (quote.isEmpty()) {
        quote =
            source.startsWith("\"\"\"", at) ? "\"\"\"" : source.startsWith("\"", at) ? "\"" : "";
        next = quote.isEmpty() ? afterComment(source, at) : at + quote.length();
      } else if (source.startsWith(quote, at)) {
        next = at + quote.length();
        quote = "";
      } else if (source.charAt(at) != '\\') {
        value = source.charAt(at);
      } else if (escape.region(at, end).lookingAt()) {
        value = Escapes.meaning(escape.group());
        next = escape.end();
      }
      if (!Character.isWhitespace(value)) {
        characters.add(new SourceCharacter(value, at, next));
      }
      at = next;
    }
    return characters;
  }

  private static int afterComment(String source, int at) {
    int end =
        source.startsWith("//", at)
            ? source.indexOf('\n', at)
            : source.startsWith("/*", at) ? source.indexOf("*/", at + 2) + 1 : at;
    return Math.max(end, at) + 1;
  }
}
