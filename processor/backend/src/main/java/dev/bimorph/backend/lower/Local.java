package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.passes.WalkMode;
import org.jspecify.annotations.Nullable;

/** A parameter or local variable. Locals compare by identity. */
public final class Local {
  private final String name;
  private final Representation representation;

  /** Tells it from the other locals of its definition. */
  final int number;

  /** For a parameter that is only walked through, how it is taken from Java. */
  @Nullable WalkMode walkedBy;

  /** For a parameter, what its uses ask of it. */
  Demand demand = Demand.WHOLE;

  /** Whether it stands for a name of the term, rather than for a value on the way. */
  boolean isNamed;

  Local(String name, Representation representation, int number) {
    this.name = name;
    this.representation = representation;
    this.number = number;
  }

  /** Its preferred name; the emitter adds a number if that is taken. */
  public String name() {
    return name;
  }

  public Representation representation() {
    return representation;
  }

  public boolean isNamed() {
    return isNamed;
  }

  public Demand demand() {
    return demand;
  }

  public @Nullable WalkMode walkedBy() {
    return walkedBy;
  }
}
