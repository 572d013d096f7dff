package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import java.util.List;
import java.util.stream.IntStream;

/** A type of System F, as a plain tree. A variable is any object, and compares by identity. */
sealed interface FType {
  record Variable(Object name) implements FType {}

  record Constructed(Head head, List<FType> parts) implements FType {}

  record Forall(Variable variable, FType body) implements FType {}

  static FType of(Head head, FType... parts) {
    return new Constructed(head, List.of(parts));
  }

  static FType of(Type type) {
    if (type.is(Head.VARIABLE)) {
      return new Variable(type);
    } else if (type.is(Head.FORALL)) {
      return quantified(type.bound(), type.body());
    }
    return new Constructed(type.head(), type.parts().stream().map(FType::of).toList());
  }

  static FType quantified(List<Type> variables, Type body) {
    FType type = of(body);
    for (int i = variables.size() - 1; i >= 0; i--) {
      type = new Forall(new Variable(variables.get(i)), type);
    }
    return type;
  }

  default FType part(int index) {
    return ((Constructed) this).parts().get(index);
  }

  default boolean is(Head head) {
    return this instanceof Constructed type && type.head().equals(head);
  }

  default boolean isMonotype() {
    return this instanceof Constructed type
        ? type.parts().stream().allMatch(FType::isMonotype)
        : this instanceof Variable;
  }

  default boolean mentions(Variable a) {
    if (this instanceof Forall forall) {
      return !forall.variable().equals(a) && forall.body().mentions(a);
    }
    return this instanceof Constructed type
        ? type.parts().stream().anyMatch(part -> part.mentions(a))
        : equals(a);
  }

  /** Renames every bound variable on the way, so that none captures. */
  default FType with(Variable a, FType replacement) {
    if (this instanceof Forall forall) {
      Variable fresh = new Variable(new Object());
      return new Forall(fresh, forall.applyTo(fresh).with(a, replacement));
    } else if (this instanceof Constructed type) {
      return new Constructed(
          type.head(), type.parts().stream().map(part -> part.with(a, replacement)).toList());
    }
    return equals(a) ? replacement : this;
  }

  default FType applyTo(FType argument) {
    Forall forall = (Forall) this;
    return forall.body().with(forall.variable(), argument);
  }

  /** Equality up to the names of bound variables. */
  default boolean isSameAs(FType other) {
    if (this instanceof Forall && other instanceof Forall) {
      Variable fresh = new Variable(new Object());
      return applyTo(fresh).isSameAs(other.applyTo(fresh));
    } else if (this instanceof Constructed type && other.is(type.head())) {
      return IntStream.range(0, type.parts().size()).allMatch(i -> part(i).isSameAs(other.part(i)));
    }
    return equals(other);
  }
}
