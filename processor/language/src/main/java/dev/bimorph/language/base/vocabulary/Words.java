package dev.bimorph.language.base.vocabulary;

/** What the text notation can write as a name, a label or a free variable. */
public final class Words {
  private Words() {}

  /** Whether it is a Java identifier, with any number of primes after it. */
  public static boolean isWord(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '\'') {
      end--;
    }
    return end > 0
        && Character.isJavaIdentifierStart(name.codePointAt(0))
        && name.substring(0, end).codePoints().allMatch(Words::isNamePart);
  }

  public static boolean isNamePart(int c) {
    return Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }
}
