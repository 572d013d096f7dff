package example;

@com.google.auto.value.AutoValue
abstract class Money {
  abstract int cents();

  static Money of(int cents) {
    return new AutoValue_Money(cents);
  }
}
