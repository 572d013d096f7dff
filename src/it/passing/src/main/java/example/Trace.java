package example;

/** Prints where a term fails. */
public final class Trace {
  private Trace() {}

  public static void main(String[] arguments) {
    try {
      System.out.println(TypedTerms.INSTANCE.share(0));
    } catch (ArithmeticException byZero) {
      System.out.println(byZero.getStackTrace()[0]);
    }
  }
}
