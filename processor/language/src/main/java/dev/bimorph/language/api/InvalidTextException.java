package dev.bimorph.language.api;

import java.util.List;

/**
 * A type, a problem of semi-unification or a declaration of classes cannot be read. A faulty term
 * is a {@link Result.Refused} instead.
 */
public final class InvalidTextException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The error's code. */
  private final String code;

  private final transient List<Place> places;

  InvalidTextException(String code, String message, List<Place> places) {
    super(message);
    this.code = code;
    this.places = places;
  }

  /** The error's code as the manual lists it, such as {@code Syntax}. */
  public String code() {
    return code;
  }

  /** The offending part, and then the others that the message shows. */
  public List<Place> places() {
    return places == null ? List.of() : places;
  }
}
