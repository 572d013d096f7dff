package dev.bimorph.backend.lower;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.syntax.definition.Representation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The erased signature of the entry point that takes all arguments. It follows from the published
 * type alone, and is part of stored format 2, so it can never change.
 */
public record EntryDescriptor(List<Representation> parameters, Representation result) {
  /** An entry point returns a function for any further arguments. */
  private static final int MOST_PARAMETERS = 200;

  public static EntryDescriptor of(Type published) {
    List<Representation> parameters = new ArrayList<>();
    Set<Type> passed = new HashSet<>();
    Type rest = published;
    for (;
        rest.is(Head.ARROW) && passed.add(rest) && parameters.size() < MOST_PARAMETERS;
        rest = rest.part(1).body()) {
      parameters.add(Representation.of(rest.part(0).head()).stored()); // A bundle is an object.
    }
    return new EntryDescriptor(
        parameters,
        parameters.isEmpty() ? Representation.OBJECT : Representation.of(rest.head()).stored());
  }

  boolean describes(Routine routine) {
    return routine.result() == result
        && routine.parameters().stream().map(Local::representation).toList().equals(parameters);
  }
}
