package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A record or an object with some components replaced. A further {@code with} joins it, so that it
 * is one copy.
 */
final class Copied extends Term {
  /** The name of a referenced accessor is read only when the term is printed. */
  private record Change(Supplier<String> label, Term value) {}

  private final Term original;
  private final List<Change> changes;

  private Copied(Term original, List<Change> changes) {
    super(Level.ATOM, out -> write(original, changes, out));
    this.original = original;
    this.changes = changes;
  }

  static Term of(Term receiver, Supplier<String> label, Term value) {
    List<Change> changes =
        new ArrayList<>(receiver instanceof Copied earlier ? earlier.changes : List.of());
    changes.add(new Change(label, value));
    return new Copied(receiver instanceof Copied earlier ? earlier.original : receiver, changes);
  }

  /** A label that comes again begins a copy of the copy. */
  private static void write(Term original, List<Change> changes, Notation out) {
    List<List<Change>> copies = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (Change change : changes) {
      if (copies.isEmpty() || labels.contains(change.label().get())) {
        copies.add(new ArrayList<>());
        labels.clear();
      }
      labels.add(change.label().get());
      copies.get(copies.size() - 1).add(change);
    }
    out.text("{".repeat(copies.size())).term(original, Level.ASSIGN);
    for (List<Change> copy : copies) {
      for (int i = 0; i < copy.size(); i++) {
        out.text((i == 0 ? " with " : ", ") + copy.get(i).label().get() + " = ")
            .term(copy.get(i).value());
      }
      out.text("}");
    }
  }
}
