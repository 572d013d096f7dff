package dev.bimorph.backend.lower;

import dev.bimorph.language.model.Kind;

/** A parameter or local variable. Locals compare by identity. */
public final class Local {
  private final String name;
  private final Kind kind;

  /** Numbers the locals of one definition, which gives captures a stable order. */
  final int number;

  Local(String name, Kind kind, int number) {
    this.name = name;
    this.kind = kind;
    this.number = number;
  }

  /** What it would like to be called. */
  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }
}
