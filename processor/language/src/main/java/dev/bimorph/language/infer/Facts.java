package dev.bimorph.language.infer;

import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Head;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What inference learns on the way: binders' types for unboxing, and the rest for the report. */
public final class Facts {
  /** One thing learnt. */
  public sealed interface Fact {}

  /** A binder's type in one derivation. There may be several, and all describe the same code. */
  public record Bound(Binder binder, Node type) implements Fact {}

  /** An expression's type. */
  public record Typed(Expr expression, Freezable type) implements Fact {}

  /** The type of a recursive definition's body, before anything instantiates it. */
  public record Recursion(Expr.Binding binding, Freezable body) implements Fact {}

  private final boolean detailed;
  private final List<Fact> facts = new ArrayList<>();

  /** Unless {@code detailed}, only binders are recorded. */
  public Facts(boolean detailed) {
    this.detailed = detailed;
  }

  public boolean isDetailed() {
    return detailed;
  }

  public void bound(Binder binder, Node type) {
    facts.add(new Bound(binder, type));
  }

  public void typed(Expr expression, Freezable type) {
    if (detailed) {
      facts.add(new Typed(expression, type));
    }
  }

  public void recursion(Expr.Binding binding, Freezable body) {
    if (detailed) {
      facts.add(new Recursion(binding, body));
    }
  }

  public int mark() {
    return facts.size();
  }

  /** What was learnt since {@code mark}. Clearing it forgets an abandoned attempt. */
  public List<Fact> since(int mark) {
    return facts.subList(mark, facts.size());
  }

  /** For each binder, the constructor that its type has in every derivation, or else a variable. */
  public Map<Binder, Head> heads() {
    Map<Binder, Head> heads = new HashMap<>();
    for (Fact fact : facts) {
      if (fact instanceof Bound bound) {
        Head head = bound.type().head();
        Head earlier = heads.put(bound.binder(), head);
        if (earlier != null && !earlier.equals(head)) {
          heads.put(bound.binder(), Head.VARIABLE);
        }
      }
    }
    return heads;
  }
}
