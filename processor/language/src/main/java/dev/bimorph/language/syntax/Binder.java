package dev.bimorph.language.syntax;

/** What a name refers to. Binders compare by identity, so terms need no renaming. */
public final class Binder {
  /** Where it is bound. */
  public enum Kind {
    LOCAL,
    /** {@code ?y}. All its uses in one compilation share a binder. */
    FREE,
    /** A {@code Term} field. Its name is qualified by its class. */
    DEFINITION
  }

  private final Kind kind;
  private final String name;

  public Binder(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  public static Binder local(String name) {
    return new Binder(Kind.LOCAL, name);
  }

  public static Binder wildcard() {
    return local("_");
  }

  public boolean is(Kind other) {
    return kind == other;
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
    return kind == Kind.FREE ? "?" + name : name;
  }
}
