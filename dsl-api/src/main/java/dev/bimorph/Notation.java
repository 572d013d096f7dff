package dev.bimorph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one term in the text notation, with as few brackets as its precedences allow. */
final class Notation {
  /** How tightly a form binds, loosest first. */
  enum Level {
    OPEN,
    SEQUENCE,
    ASSIGN,
    OR,
    AND,
    COMPARE,
    CONCAT,
    CONS,
    SUM,
    PRODUCT,
    NEGATION,
    APPLICATION,
    SELECTION,
    ATOM
  }

  private final StringBuilder text = new StringBuilder();

  /** The terms being written, each with the name that a cycle back to it got, or else "". */
  private final IdentityHashMap<Term, String> open = new IdentityHashMap<>();

  private int names;

  Notation text(String more) {
    text.append(more);
    return this;
  }

  Notation term(@Nullable Term term) {
    return term(term, Level.OPEN);
  }

  /** Writes {@code term} where nothing looser than {@code least} may stand. */
  Notation term(@Nullable Term term, Level least) {
    if (term == null) {
      return text("(fail \"a field that was not initialised yet\")");
    }
    if (open.containsKey(term)) {
      return text(open.compute(term, (t, name) -> "".equals(name) ? freshName() : name));
    }
    int start = text.length();
    open.put(term, "");
    term.layout.accept(this);
    String cycle = open.remove(term);
    Level level = term.level;
    if (!cycle.isEmpty()) {
      text.insert(start, "rec " + cycle + " = ");
      level = Level.OPEN;
    }
    if (level.compareTo(least) < 0) {
      text.insert(start, '(').append(')');
    }
    return this;
  }

  Notation terms(List<Term> terms, String separator, Level least) {
    for (int i = 0; i < terms.size(); i++) {
      text(i == 0 ? "" : separator).term(terms.get(i), least);
    }
    return this;
  }

  List<Term> freshVariables(int count) {
    List<Term> variables = new ArrayList<>();
    while (variables.size() < count) {
      variables.add(Term.atom(freshName()));
    }
    return variables;
  }

  /** Writes {@code keyword x y separator body}. */
  Notation binding(String keyword, Scope<?> scope, String separator) {
    List<Term> variables = freshVariables(scope.size());
    text(keyword).terms(variables, " ", Level.ATOM).text(separator);
    return term(Term.of(scope.body().apply(variables)));
  }

  private String freshName() {
    return "x" + ++names;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
