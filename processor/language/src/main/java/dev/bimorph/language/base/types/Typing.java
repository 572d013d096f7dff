package dev.bimorph.language.base.types;

import java.util.ArrayList;
import java.util.List;

/**
 * The type of a term, and of its free variables if it is open. Its free type variables stand for
 * any type.
 *
 * @param free the names of the term's free variables, sorted
 * @param type one parameter for each of them, then the term's own type
 */
public record Typing(List<String> free, Type type) {
  public Typing {
    type = RegularTrees.smallest(type.body());
  }

  public static Typing closed(Type type) {
    return new Typing(List.of(), type);
  }

  /** The types of the free variables. */
  public List<Type> assumptions() {
    List<Type> assumptions = new ArrayList<>();
    for (Type rest = type; assumptions.size() < free.size(); rest = rest.part(1)) {
      assumptions.add(rest.part(0));
    }
    return assumptions;
  }

  /** The type of the term itself. */
  public Type result() {
    Type rest = type;
    for (int i = 0; i < free.size(); i++) {
      rest = rest.part(1);
    }
    return rest;
  }

  @Override
  public String toString() {
    return TypePrinter.inFull().print(this);
  }
}
