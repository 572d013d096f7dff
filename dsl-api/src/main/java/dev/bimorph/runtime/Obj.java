package dev.bimorph.runtime;

import java.util.Arrays;
import java.util.function.Function;

/** An object of the RECURSIVE system: an immutable map from labels to fields and methods. */
public final class Obj {
  /** The object without members. */
  public static final Obj EMPTY = new Obj(new String[0], new Object[0]);

  private record Method(Function<Object, Object> ofSelf) {}

  private final String[] sortedLabels;
  private final Object[] members;

  private Obj(String[] sortedLabels, Object[] members) {
    this.sortedLabels = sortedLabels;
    this.members = members;
  }

  /** An object with these members. A label that ends in {@code ()} is a method's. */
  public static Obj of(String[] labels, Object[] members) {
    Obj object = EMPTY;
    for (int i = 0; i < labels.length; i++) {
      object =
          labels[i].endsWith("()")
              ? object.withMethod(labels[i].substring(0, labels[i].length() - 2), members[i])
              : object.withField(labels[i], members[i]);
    }
    return object;
  }

  /** A copy in which {@code label} is a field. */
  public Obj withField(String label, Object value) {
    int index = Arrays.binarySearch(sortedLabels, label);
    if (index < 0) {
      return new Obj(insert(sortedLabels, -index - 1, label), insert(members, -index - 1, value));
    }
    Object[] updated = members.clone();
    updated[index] = value;
    return new Obj(sortedLabels, updated);
  }

  /** A copy in which {@code label} is a method, given as a function of self. */
  public Obj withMethod(String label, Object ofSelf) {
    return withField(label, new Method(Ops.fn(ofSelf)));
  }

  public Object select(String label) {
    return Tail.result(select(label, 0, Tail.UNNAMED), 0);
  }

  /** The same for a definition, at some {@link Depth}. The result may be a {@link Jump}. */
  public Object select(String label, int depth, String definition) {
    Object member = members[Arrays.binarySearch(sortedLabels, label)];
    return member instanceof Method method
        ? Tail.fn(method.ofSelf(), depth, definition).call(this, depth + 3 * Tail.FRAME + 1)
        : member;
  }

  private static <T> T[] insert(T[] items, int index, T item) {
    T[] longer = Arrays.copyOf(items, items.length + 1);
    System.arraycopy(items, index, longer, index + 1, items.length - index);
    longer[index] = item;
    return longer;
  }

  @Override
  public String toString() {
    return "{" + String.join(", ", sortedLabels) + "}";
  }
}
