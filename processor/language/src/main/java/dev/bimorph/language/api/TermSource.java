package dev.bimorph.language.api;

import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.parse.OuterNames;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.TermParser;
import dev.bimorph.language.syntax.parse.TermSize;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the term of one inference comes from: a whole text, or a part of a program.
 *
 * @param name what a program defines it as; null for a term
 * @param parser gives a new tree each time
 */
record TermSource(@Nullable String name, Span span, Function<OuterNames, Surface> parser) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s(),:=]+");

  /** The text of one phrase, as a text of its own. */
  private record Phrase(@Override SourceFile file, int offset) implements Origin {
    @Override
    public int startInFile(int place) {
      return offset + place;
    }
  }

  /** What messages call it. */
  String title() {
    return name == null ? "term" : name;
  }

  static TermSource of(String text) {
    return of(new Span(SourceFile.of(LoneTerm.FILE, text), 0, text.length()));
  }

  static TermSource of(Span term) {
    Origin origin = term.start() == 0 ? term.file() : new Phrase(term.file(), term.start());
    return new TermSource(
        null, term, names -> TermParser.parse(term.text(), origin, names, new TermSize()));
  }

  /** A {@code let} without its {@code in}. */
  static TermSource ofDefinition(Span phrase) {
    String[] words = BETWEEN_WORDS.split(phrase.text(), 4);
    int first = words.length > 2 && words[1].equals("rec") ? 2 : 1;
    return new TermSource(
        first < words.length && !words[first].isEmpty() ? words[first] : "let",
        phrase,
        names ->
            TermParser.parseDefinition(
                phrase.text(), new Phrase(phrase.file(), phrase.start()), names));
  }

  /** A term that is made from this one's tree. */
  TermSource part(@Nullable String otherName, UnaryOperator<Surface> choice) {
    return new TermSource(otherName, span, names -> choice.apply(parser.apply(names)));
  }
}
