package dev.bimorph.backend.abi;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Makes legal Java names, the same in every locale, and hands each out once. */
public final class JavaNames {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do double else enum extends"
                  + " false final finally float for goto if implements import instanceof int interface long native new null"
                  + " package private protected public return short static strictfp super switch synchronized this throw"
                  + " throws transient true try void volatile while")
              .split(" ", -1));
  private static final Set<String> METHODS_OF_OBJECT =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** The last two would hide packages that generated code names. */
  private static final Set<String> NO_CLASS_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits", "java", "dev");

  private final Set<String> reserved;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();

  public JavaNames(Set<String> reserved) {
    this.reserved = reserved;
  }

  /** A legal name that is as close to the preferred name as those handed out before allow. */
  public String fresh(String preferredName) {
    return fresh(preferredName, Set.of());
  }

  /** The same, and none of some names that are kept for later. */
  public String fresh(String preferredName, Set<String> kept) {
    String stem = legal(preferredName.replace('\'', '_'));
    String name = stem;
    while (reserved.contains(name)
        || kept.contains(name)
        || name.equals("yield")
        || !taken.add(name)) {
      name = stem + suffixes.merge(stem, 2, (last, first) -> last + 1);
    }
    return name;
  }

  /** Lets a name be handed out again, since its scope has ended. */
  public void release(String name) {
    taken.remove(name);
  }

  static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      boolean fits =
          i == 0 ? Character.isJavaIdentifierStart(c) : Character.isJavaIdentifierPart(c);
      if (!fits || Character.isIdentifierIgnorable(c)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  public static boolean isClassName(String name) {
    return isIdentifier(name) && !KEYWORDS.contains(name) && !NO_CLASS_NAMES.contains(name);
  }

  /** A keyword or a method of {@code Object} gets a trailing underscore. */
  public static String method(String name) {
    return METHODS_OF_OBJECT.contains(name) ? name + "_" : legal(name);
  }

  /** {@code SQUARE_ALL} and {@code SquareAll} both give {@code squareAll}. */
  public static String methodFor(String field) {
    boolean constantCase = field.equals(field.toUpperCase(Locale.ROOT));
    StringBuilder name = new StringBuilder();
    for (String word : field.split("_", -1)) {
      String plain = constantCase ? word.toLowerCase(Locale.ROOT) : word;
      if (!plain.isEmpty()) {
        int first = plain.codePointAt(0);
        name.appendCodePoint(
            name.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first));
        name.append(plain, Character.charCount(first), plain.length());
      }
    }
    return method(isIdentifier(name.toString()) ? name.toString() : "_" + name);
  }

  public static String capitalised(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }

  public static String uncapitalised(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toLowerCase(first))
        + name.substring(Character.charCount(first));
  }

  private static String legal(String name) {
    return KEYWORDS.contains(name) ? name + "_" : name;
  }
}
