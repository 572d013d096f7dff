package example;

public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.out.println(TypedTerms.INSTANCE.bill() + " " + TypedOverloads.INSTANCE.chosen());
  }
}
