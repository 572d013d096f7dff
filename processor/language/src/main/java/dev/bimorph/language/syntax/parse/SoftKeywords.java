package dev.bimorph.language.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The words that are keywords only where they are not names. A text that binds {@code try}, or
 * stands where Java has such a name, means by it what it always meant.
 */
final class SoftKeywords {
  private static final Set<String> WORDS = Set.of("try", "finally", "match", "function");

  private final Tokens tokens;
  private final OuterNames outer;

  /** Those of the words that binders in scope have taken. */
  private final List<String> bound = new ArrayList<>(0);

  private final boolean occur;

  SoftKeywords(Tokens tokens, OuterNames outer) {
    this.tokens = tokens;
    this.outer = outer;
    this.occur = tokens.hasNameAmong(WORDS);
  }

  boolean is(Token token, String word) {
    return occur
        && token.isName()
        && token.text().equals(word)
        && !bound.contains(word)
        && !outer.isTaken(word, token.span());
  }

  int mark() {
    return bound.size();
  }

  void restore(int mark) {
    bound.subList(mark, bound.size()).clear();
  }

  void bind(String name) {
    if (occur && WORDS.contains(name)) {
      bound.add(name);
    }
  }

  void bind(WrittenPattern pattern) {
    if (occur) {
      pattern.variables().forEach(name -> bind(name.binder().toString()));
    }
  }

  /** After {@code let rec}: each member is in scope in the earlier ones too. */
  void bindGroupAhead() {
    bind(tokens.peek().text());
    int open = occur ? 1 : 0;
    for (int i = 0; open > 0 && tokens.peek(i).category() != Token.Category.END; i++) {
      Token token = tokens.peek(i);
      boolean isLabel =
          i > 0
              && (tokens.peek(i - 1).is(".") || tokens.peek(i - 1).is("?"))
              && touches(tokens.peek(i - 1), token);
      if (isLabel || tokens.peek(i + 1).is("=") || tokens.peek(i + 1).is(":")) {
        continue;
      }
      open += token.is("let") ? 1 : token.is("in") ? -1 : 0;
      if (open == 1 && token.is("and")) {
        bind(tokens.peek(i + 1).text());
      }
    }
  }

  /** Tells the dot of {@code o.let} from that of {@code \x. let}. */
  private static boolean touches(Token first, Token second) {
    return first.span().end() == second.span().start();
  }
}
