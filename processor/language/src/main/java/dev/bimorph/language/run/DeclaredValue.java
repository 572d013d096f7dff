package dev.bimorph.language.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A record or an enum constant of a class that is only declared in text. It behaves as Java's
 * would.
 */
final class DeclaredValue implements Comparable<DeclaredValue> {
  /**
   * A record, or one constant of an enum. Each scope has one of these for each, so they compare by
   * identity.
   */
  static final class Form {
    final String name;
    final List<String> components;

    /** Negative for a record. */
    final int ordinal;

    Form(String name, List<String> components, int ordinal) {
      this.name = name;
      this.components = components;
      this.ordinal = ordinal;
    }
  }

  final Form form;
  final Object[] components;

  DeclaredValue(Form form, Object... components) {
    this.form = form;
    this.components = components;
  }

  /** Only an enum's constants have an order, and the types see to that. */
  @Override
  public int compareTo(DeclaredValue other) {
    return form.ordinal - other.form.ordinal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeclaredValue that
        && form.equals(that.form)
        && Arrays.equals(components, that.components);
  }

  @Override
  public int hashCode() {
    int hash = Math.max(0, form.ordinal);
    for (Object component : components) {
      hash = 31 * hash + Objects.hashCode(component);
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", form.name + "[", "]");
    for (int i = 0; i < components.length; i++) {
      text.add(form.components.get(i) + "=" + components[i]);
    }
    return form.ordinal < 0 ? text.toString() : form.name;
  }
}
