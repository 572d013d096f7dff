package dev.bimorph.language.explain;

import java.util.List;

/**
 * One step of a derivation, in words: {@code context |- term : type}, by {@code rule}.
 *
 * @param context the names that the term uses, with their types
 * @param condition what the rule asks beside its premises, or ""
 * @param isCutOff whether it has premises that are left out
 */
public record Judgement(
    String rule,
    String context,
    String term,
    String type,
    String condition,
    List<Judgement> premises,
    boolean isCutOff) {

  /** The judgement alone, on one line. */
  public String statement() {
    return (context.isEmpty() ? "" : context + " ") + "|- " + term + " : " + type;
  }

  /** Each step on a line, with its premises indented below it. */
  public String indented() {
    StringBuilder text = new StringBuilder();
    write("", text);
    return text.toString();
  }

  /** As nested lists, whose JSON {@code proof-tree.js} draws. */
  public List<Object> asLists() {
    List<?> below = premises.stream().map(Judgement::asLists).toList();
    return List.of(rule, context, term, type, condition, isCutOff, below);
  }

  private void write(String indent, StringBuilder text) {
    text.append(indent).append('(').append(rule).append(") ").append(statement());
    text.append(condition.isEmpty() ? "" : "  where " + condition).append('\n');
    premises.forEach(premise -> premise.write(indent + "  ", text));
    if (isCutOff) {
      text.append(indent).append("  ...\n");
    }
  }
}
