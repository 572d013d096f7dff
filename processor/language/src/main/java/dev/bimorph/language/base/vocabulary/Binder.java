package dev.bimorph.language.base.vocabulary;

import dev.bimorph.language.base.source.Span;
import org.jspecify.annotations.Nullable;

/** What a name refers to. Binders compare by identity, so terms need no renaming. */
public final class Binder {
  /** Where it is bound. */
  public enum Provenance {
    LOCAL,

    /** {@code ?y}. All its uses in one compilation share a binder. */
    FREE,
    /** {@code ?y} where {@code let} or {@code let rec} binds it. */
    LINKED,
    /** A {@code Term} field. Its name is qualified by its class. */
    DEFINITION
  }

  private final Provenance provenance;
  private final String name;
  private @Nullable Span place;
  private boolean isOfStatement;

  public Binder(Provenance provenance, String name) {
    this.provenance = provenance;
    this.name = name;
  }

  public static Binder local(String name) {
    return new Binder(Provenance.LOCAL, name);
  }

  public static Binder linked(String name) {
    return new Binder(Provenance.LINKED, name);
  }

  public static Binder wildcard() {
    return local("_");
  }

  /** The {@code _} that {@code a; b} binds {@code a} to. */
  public static Binder ofStatement() {
    Binder binder = wildcard();
    binder.isOfStatement = true;
    return binder;
  }

  public boolean isOfStatement() {
    return isOfStatement;
  }

  /** Notes where a binder that has just been made is written. */
  public Binder writtenAt(Span span) {
    place = span;
    return this;
  }

  /** Null if nobody wrote it. */
  public @Nullable Span place() {
    return place;
  }

  public boolean is(Provenance other) {
    return provenance == other;
  }

  /** Whether it is written {@code ?y}, be it linked or not. */
  public boolean isFreeVariable() {
    return provenance == Provenance.FREE || provenance == Provenance.LINKED;
  }

  public String name() {
    return name;
  }

  /** The name without a definition's class. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** As the user would write it. */
  @Override
  public String toString() {
    return isFreeVariable() ? "?" + name : name;
  }
}
