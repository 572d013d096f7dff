package dev.bimorph.language.java.sources;

import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts a program into its phrases: Java's declarations, definitions and terms. It looks only at
 * words, brackets and indentation, so a fault in one phrase leaves the others as they are.
 *
 * <p>A phrase ends at {@code ;;}, before a {@code let} that cannot be part of it, and before a line
 * that could begin a term and is not indented further than the phrase.
 */
public final class ProgramText {
  /** What a phrase is. */
  public enum Kind {
    DECLARATION,
    DEFINITION,
    TERM
  }

  /**
   * One phrase.
   *
   * @param isUnfinished whether it plainly lacks its end
   * @param mayGoOn whether it has arms or is recursive, so that more of those could follow
   */
  public record Phrase(Kind kind, Span span, boolean isUnfinished, boolean mayGoOn) {}

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:import|package)\\s+(?:static\\s+)?[\\w.*]+\\s*;"
              + "|(?:(?:public|private|static|final|abstract|sealed|non-sealed|@\\w+(?:\\([^)]*\\))?)\\s+)*"
              + "(?:record|interface|enum|class)\\s+\\p{Lu}");

  /** The keywords that stand inside a term, and those that begin one. */
  private static final Set<String> JOINING =
      Set.of("and", "in", "then", "else", "of", "when", "with", "finally", "as");

  private static final Set<String> OPENING =
      Set.of("fun", "rec", "let", "if", "case", "self", "match", "function", "try");

  private final SourceFile file;
  private final JavaTokens tokens;
  private final List<Phrase> phrases = new ArrayList<>();
  private int letsWithoutIn;
  private boolean hasSeparator;

  public ProgramText(SourceFile file) {
    this.file = file;
    this.tokens = new JavaTokens(file);
    while (!tokens.peek().isEmpty()) {
      if (!tokens.accept(";")) {
        phrases.add(atDeclaration() ? declaration() : termOrDefinition());
      }
    }
  }

  public List<Phrase> phrases() {
    return phrases;
  }

  /** Whether the text can be nothing but one term, however its lines are indented. */
  public boolean isOneTerm() {
    return letsWithoutIn <= 0
        && !hasSeparator
        && phrases.stream().noneMatch(each -> each.kind == Kind.DECLARATION);
  }

  /** The text with blanks for all but the declarations, which so keep their places. */
  public SourceFile declarations() {
    StringBuilder kept = new StringBuilder(file.text().replaceAll("[^\\r\\n]", " "));
    for (Phrase phrase : phrases) {
      if (phrase.kind == Kind.DECLARATION) {
        kept.replace(phrase.span.start(), phrase.span.end(), phrase.span.text());
      }
    }
    return SourceFile.of(file.name(), kept.toString());
  }

  private boolean atDeclaration() {
    return DECLARATION
        .matcher(file.text())
        .region(tokens.span().start(), file.text().length())
        .lookingAt();
  }

  private Phrase declaration() {
    Span span = tokens.span();
    int column = indentation(span);
    String closing = tokens.peek().equals("import") || tokens.peek().equals("package") ? ";" : "}";
    int depth = 0;
    boolean isClosed = false;
    while (!isClosed
        && !tokens.peek().isEmpty()
        && !(tokens.peek().equals("let") && beginsLineWithin(column))) {
      span = span.to(tokens.span());
      String token = tokens.take();
      depth += bracketOf(token);
      isClosed = depth <= 0 && token.equals(closing);
    }
    return new Phrase(Kind.DECLARATION, span, !isClosed, false);
  }

  private static int bracketOf(String token) {
    return "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
  }

  private Phrase termOrDefinition() {
    Span span = tokens.span();
    int column = indentation(span);
    boolean isDefinition = tokens.peek().equals("let");
    Set<String> seen = new HashSet<>();
    int depth = 0;
    int lets = 0;
    int ifs = 0;
    String last = "";
    boolean isComplete = false;
    do {
      Span place = tokens.span();
      // A label may be spelled as a keyword.
      boolean isLabel = last.equals(".") && file.text().charAt(place.start() - 1) == '.';
      last = tokens.take();
      String word = isLabel && Character.isJavaIdentifierStart(last.charAt(0)) ? "label" : last;
      seen.add(word);
      depth += bracketOf(word);
      lets += word.equals("let") ? 1 : word.equals("in") ? -1 : 0;
      ifs += word.equals("if") ? 1 : word.equals("else") ? -1 : 0;
      isDefinition &= lets > 0;
      // A semicolon at the end, as in Standard ML, is no part of the phrase.
      boolean mayEnd = word.equals(";") && isComplete && depth == 0 && !seen.contains("in");
      span = mayEnd ? span : span.to(place);
      isComplete = mayEnd || endsOperand(word);
    } while (!endsHere(isComplete, column, depth == 0 && lets <= 1 && !last.equals(";")));
    letsWithoutIn += lets;
    boolean isSeparated = atSeparator();
    hasSeparator |= isSeparated;
    return new Phrase(
        isDefinition ? Kind.DEFINITION : Kind.TERM,
        span,
        !isSeparated
            && (!isComplete
                || depth > 0
                || ifs > 0
                || lets > (isDefinition ? 1 : 0)
                || (isDefinition && !seen.contains("="))),
        !isSeparated
            && Stream.of("match", "case", "function", "try", "rec", ";").anyMatch(seen::contains));
  }

  private boolean endsHere(boolean isComplete, int column, boolean mayMeetLet) {
    if (tokens.peek().isEmpty() || atSeparator()) {
      return true;
    }
    return beginsLineWithin(column)
        ? atDeclaration() || (isComplete && beginsTerm())
        : isComplete && mayMeetLet && tokens.peek().equals("let");
  }

  private boolean atSeparator() {
    return file.text().startsWith(";;", tokens.span().start());
  }

  private static boolean endsOperand(String token) {
    return isAtom(token)
        ? !JOINING.contains(token) && !OPENING.contains(token)
        : ")]}?".contains(token);
  }

  private static boolean isAtom(String token) {
    return Character.isJavaIdentifierPart(token.charAt(0))
        || token.startsWith("\"")
        || token.startsWith("'");
  }

  /** A sign that touches what follows it is a prefix. */
  private boolean beginsTerm() {
    String token = tokens.peek();
    int after = tokens.span().end();
    boolean isPrefix =
        "-!".contains(token)
            && after < file.text().length()
            && " \t\r\n=>".indexOf(file.text().charAt(after)) < 0;
    return isAtom(token) ? !JOINING.contains(token) : isPrefix || "([{?\\".contains(token);
  }

  /** Whether the next token is the first of its line, and indented no further than this. */
  private boolean beginsLineWithin(int column) {
    Span next = tokens.span();
    return indentation(next) <= column && lineBefore(next).length() == indentation(next);
  }

  private int indentation(Span token) {
    String before = lineBefore(token);
    return before.length() - before.stripLeading().length();
  }

  private String lineBefore(Span token) {
    int line = file.startOfLine(token.line());
    int from = file.text().startsWith("\uFEFF", line) ? line + 1 : line;
    // What stands further in can only be too far in.
    return file.text().substring(from, Math.min(token.start(), from + 200));
  }
}
