package dev.bimorph.language.base.vocabulary;

/** What the text notation can write as a name, a label or a free variable. */
public final class Words {
  private Words() {}

  /** Whether it is a Java identifier, with any number of primes after it. */
  public static boolean isWord(String name) {
    String stem = name.replaceFirst("'+$", "");
    return !stem.isEmpty()
        && Character.isJavaIdentifierStart(stem.codePointAt(0))
        && stem.codePoints().allMatch(Words::isNamePart);
  }

  public static boolean isNamePart(int c) {
    return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }
}
