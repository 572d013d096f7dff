package dev.bimorph.backend.lower;

import java.lang.String;

import dev.bimorph.backend.abi.Representation;
import org.jspecify.annotations.Nullable;

/** A parameter or local variable. Locals compare by identity. */
public final class Local {
  private final String name;
  private final Representation representation;

  /** Numbers the locals of one definition, which gives captures a stable order. */
  final int number;

  /** For a parameter that is only walked through, how it is taken from Java. */
  @Nullable String walkedBy;

  Local(String name, Representation representation, int number) {
    this.name = name;
    this.representation = representation;
    this.number = number;
  }

  /** What it would like to be called. */
  public String name() {
    return name;
  }

  public Representation representation() {
    return representation;
  }

  public @Nullable String walkedBy() {
    return walkedBy;
  }
}
