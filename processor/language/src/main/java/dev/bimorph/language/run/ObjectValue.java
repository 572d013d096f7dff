package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.core.tree.Core;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An object of the recursive systems. Unlike the runtime's, it leaves calling a method to the
 * machine.
 */
final class ObjectValue {
  static final ObjectValue EMPTY = new ObjectValue();

  /** A field's value, or a method as a function of self. */
  record Member(Object content, boolean isMethod) {}

  final SortedMap<String, Member> members = new TreeMap<>();

  private ObjectValue() {}

  /** {@code values} has an object, and then the content of each of the members that change. */
  static ObjectValue updated(Object[] values, List<Core.Slot> changed) {
    ObjectValue copy = new ObjectValue();
    copy.members.putAll(((ObjectValue) values[0]).members);
    for (int i = 0; i < changed.size(); i++) {
      copy.members.put(
          changed.get(i).label(), new Member(values[1 + i], changed.get(i).self() != null));
    }
    return copy;
  }

  Member member(String label) {
    return requireNonNull(members.get(label));
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", members.keySet()) + "}";
  }
}
