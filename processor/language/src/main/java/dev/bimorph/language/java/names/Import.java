package dev.bimorph.language.java.names;

import java.util.List;

/**
 * An import, such as {@code static java.lang.Math.*}.
 *
 * @param owner the package or class before the last dot
 * @param name a simple name, {@link #ALL} or {@link #IMPLIED}
 */
public record Import(List<String> owner, String name, boolean isStatic) {
  public static final String ALL = "*";

  /** Like {@link #ALL}, but it gives way to every written import, as a module's packages do. */
  public static final String IMPLIED = "**";

  public static Import implied(String packageName) {
    return new Import(List.of(packageName.split("\\.", -1)), IMPLIED, false);
  }
}
