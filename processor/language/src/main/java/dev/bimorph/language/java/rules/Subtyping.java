package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.java.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Java's subtyping, JLS 4.10, with variables to infer as in JLS 18.2 and 18.3: each new bound of
 * such a variable is checked against its earlier ones. One object answers one set of questions,
 * which must all hold together.
 */
public final class Subtyping {
  /** Subtyping with wildcards is undecidable, so a search this long counts as a failure. */
  private static final int MOST_STEPS = 2_000;

  private final Map<JavaType, List<JavaType>> lowerBounds = new HashMap<>();
  private final Map<JavaType, List<JavaType>> upperBounds = new HashMap<>();
  private final Map<JavaType.Variable, JavaType> fixed;
  private int steps;
  private boolean assumed;

  /** {@code fixed} says what the variables of a receiver's class stand for. */
  public Subtyping(List<JavaType.Variable> inferred, Map<JavaType.Variable, JavaType> fixed) {
    this.fixed = fixed;
    for (JavaType.Variable variable : inferred) {
      lowerBounds.put(variable, new ArrayList<>());
      upperBounds.put(variable, new ArrayList<>(variable.bounds()));
    }
  }

  public static Subtyping plain() {
    return new Subtyping(List.of(), Map.of());
  }

  /** Whether some answer took an unknown type to be whatever was needed. */
  boolean assumed() {
    return assumed;
  }

  /** Whether some inferred variable had to be the very capture of a wildcard. */
  boolean equatesWithCapture() {
    return lowerBounds.entrySet().stream()
        .anyMatch(
            lower ->
                lower.getValue().stream()
                    .anyMatch(
                        bound ->
                            Supertypes.isCapture(bound)
                                && requireNonNull(upperBounds.get(lower.getKey()))
                                    .contains(bound)));
  }

  boolean assume() {
    assumed = true;
    return true;
  }

  JavaType resolved(JavaType type) {
    return type instanceof JavaType.Variable variable ? fixed.getOrDefault(variable, type) : type;
  }

  /** Whether every reference type fits it, as far as is known. */
  boolean takesAnything(JavaType type) {
    return resolved(type).is("java.lang.Object")
        || (upperBounds.containsKey(type) && requireNonNull(upperBounds.get(type)).isEmpty());
  }

  public boolean isSubtype(JavaType below, JavaType above) {
    JavaType sub = resolved(below);
    JavaType sup = resolved(above);
    if (sub instanceof JavaType.Primitive || sup instanceof JavaType.Primitive) {
      return sub instanceof JavaType.Primitive from
          && sup instanceof JavaType.Primitive to
          && Supertypes.widens(from.scalar(), to.scalar());
    } else if (sup.is("java.lang.Object") || (sub.equals(sup) && !isUnknown(sub))) {
      return true;
    } else if (++steps > MOST_STEPS) {
      return false;
    } else if (lowerBounds.containsKey(sub) || lowerBounds.containsKey(sup)) {
      return addUpperBound(sub, sup) && addLowerBound(sup, sub);
    } else if (sub == JavaType.Unknown.TYPE || sup == JavaType.Unknown.TYPE) {
      return assume();
    } else if (sub instanceof JavaType.Variable variable
        && variable.bounds().stream().anyMatch(bound -> isSubtype(bound, sup))) {
      return true;
    } else if (sup instanceof JavaType.Variable variable) {
      JavaType.Wildcard captured = variable.captured();
      return captured != null && captured.lower() != null && isSubtype(sub, captured.lower());
    } else if (sub instanceof JavaType.ArrayOf array) {
      return sup instanceof JavaType.ArrayOf other
          ? isSubarray(array.element(), other.element())
          : sup.is("java.lang.Cloneable") || sup.is("java.io.Serializable");
    }
    return sub instanceof JavaType.Named from
        && sup instanceof JavaType.Named to
        && isSubclass(from, to);
  }

  private static boolean isUnknown(JavaType type) {
    return type.mentions(part -> part == JavaType.Unknown.TYPE);
  }

  private boolean isSubarray(JavaType sub, JavaType sup) {
    return sub instanceof JavaType.Primitive ? sub.equals(sup) : isSubtype(sub, sup);
  }

  /** A raw supertype fits any arguments, by an unchecked conversion. */
  private boolean isSubclass(JavaType.Named sub, JavaType.Named sup) {
    JavaType.Named seen = Supertypes.as(Supertypes.capture(sub), sup.declaration());
    if (seen == null || seen.isRaw() || sup.isRaw()) {
      return seen != null;
    }
    return IntStream.range(0, sup.arguments().size())
        .allMatch(i -> contains(sup.arguments().get(i), seen.arguments().get(i)));
  }

  /** JLS 4.5.1. */
  private boolean contains(JavaType wanted, JavaType given) {
    if (wanted instanceof JavaType.Wildcard wildcard) {
      return (wildcard.upper() == null || isSubtype(given, wildcard.upper()))
          && (wildcard.lower() == null || isSubtype(wildcard.lower(), given));
    }
    return isSame(given, wanted);
  }

  boolean isSame(JavaType first, JavaType second) {
    JavaType a = resolved(first);
    JavaType b = resolved(second);
    if (lowerBounds.containsKey(a) || lowerBounds.containsKey(b)) {
      return !(a instanceof JavaType.Wildcard || b instanceof JavaType.Wildcard)
          && isSubtype(a, b)
          && isSubtype(b, a);
    } else if (a == JavaType.Unknown.TYPE || b == JavaType.Unknown.TYPE) {
      return assume();
    }
    return haveOneForm(a, b)
        && IntStream.range(0, a.parts().size())
            .allMatch(i -> isSame(a.parts().get(i), b.parts().get(i)));
  }

  /** Whether two types can differ only in their parts. */
  public static boolean haveOneForm(JavaType a, JavaType b) {
    if (a.parts().isEmpty() || a.parts().size() != b.parts().size()) {
      return a.equals(b);
    } else if (a instanceof JavaType.Named x && b instanceof JavaType.Named y) {
      return x.declaration().equals(y.declaration());
    } else if (a instanceof JavaType.Wildcard x && b instanceof JavaType.Wildcard y) {
      return (x.upper() == null) == (y.upper() == null);
    }
    return a instanceof JavaType.ArrayOf && b instanceof JavaType.ArrayOf;
  }

  private boolean addUpperBound(JavaType variable, JavaType bound) {
    List<JavaType> upper = upperBounds.get(variable);
    if (upper == null || upper.contains(bound)) {
      return true;
    }
    upper.add(bound);
    return List.copyOf(requireNonNull(lowerBounds.get(variable))).stream()
        .allMatch(lower -> isSubtype(lower, bound));
  }

  private boolean addLowerBound(JavaType variable, JavaType bound) {
    List<JavaType> lower = lowerBounds.get(variable);
    if (lower == null || lower.contains(bound)) {
      return true;
    }
    List<JavaType> upper = List.copyOf(requireNonNull(upperBounds.get(variable)));
    lower.add(bound);
    // The two halves of one equation with an unknown type assume nothing.
    return upper.stream().allMatch(above -> above.equals(bound) || isSubtype(bound, above));
  }
}
