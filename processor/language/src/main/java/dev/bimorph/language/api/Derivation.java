package dev.bimorph.language.api;

import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.explain.Judgement;
import java.util.List;

/**
 * A judgement {@code context |- term : type}, with the rule and the premises that it follows from.
 * It is read off the core that the kernel has checked, and names the rules as the system's paper
 * does.
 *
 * <p>A derivation keeps the 500 judgements nearest to its conclusion. Each shows 60 parts of its
 * term, 80 of each type and 12 names, and has {@code ...} for the rest.
 */
public final class Derivation {
  final Judgement judgement;

  Derivation(Judgement judgement) {
    this.judgement = judgement;
  }

  /** The rule's name, such as {@code ->E}. */
  public String rule() {
    return judgement.rule();
  }

  /** The names that the term uses with their types, such as {@code f : a -> b, x : a}. */
  public String context() {
    return judgement.context();
  }

  /** The term, without its sugar. */
  public String term() {
    return judgement.term();
  }

  /** The type. A variable has one name throughout the derivation. */
  public String type() {
    return judgement.type();
  }

  /** What the rule asks beside its premises, such as a substitution, or "". */
  public String condition() {
    return judgement.condition();
  }

  /** The premises, from left to right. */
  public List<Derivation> premises() {
    return judgement.premises().stream().map(Derivation::new).toList();
  }

  /** Whether this step has premises that are left out. */
  public boolean isCutOff() {
    return judgement.isCutOff();
  }

  /** As a JSON array: {@code [rule, context, term, type, condition, isCutOff, [premises]]}. */
  public String toJson() {
    return Json.of(judgement.asLists());
  }

  /** Each step on a line, with its premises indented below it. */
  @Override
  public String toString() {
    return judgement.indented();
  }
}
