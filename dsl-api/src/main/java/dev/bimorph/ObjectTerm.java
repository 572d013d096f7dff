package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An object of the {@link TypeSystem#RECURSIVE} system, begun by {@link Dsl#object()}. */
public final class ObjectTerm extends Term {
  private final List<Consumer<Notation>> members;

  ObjectTerm(List<Consumer<Notation>> members) {
    super(Level.ATOM, out -> write(members, out));
    this.members = members;
  }

  /** Adds {@code label = value}, which is evaluated once, when the object is built. */
  public ObjectTerm field(String label, Term value) {
    return adding(out -> out.text(label + " = ").term(value));
  }

  /** Like {@link #field(String, Term)}, for Java literals and constants too. */
  public ObjectTerm field(String label, Object value) {
    return field(label, Term.of(value));
  }

  /** Adds {@code label = self s. body}, which runs at each selection. */
  public ObjectTerm method(String label, Binders.Of1<?> body) {
    return adding(out -> out.binding(label + " = self ", Scope.of1(body), ". "));
  }

  private ObjectTerm adding(Consumer<Notation> member) {
    List<Consumer<Notation>> more = new ArrayList<>(members);
    more.add(member);
    return new ObjectTerm(more);
  }

  private static void write(List<Consumer<Notation>> members, Notation out) {
    out.text("{");
    for (int i = 0; i < members.size(); i++) {
      members.get(i).accept(out.text(i == 0 ? "" : ", "));
    }
    out.text("}");
  }
}
