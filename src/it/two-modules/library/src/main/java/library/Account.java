package library;

/** Gradle sees no change to its interface when the two components change places. */
public record Account(int balance, int limit) {
  public static Account empty() {
    return new Account(0, 0);
  }
}
