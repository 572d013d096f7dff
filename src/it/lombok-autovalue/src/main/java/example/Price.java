package example;

/** Lombok adds the constructor that javac would choose for a {@code long}. */
@lombok.AllArgsConstructor
class Price {
  final long cents;

  Price(double euros) {
    this.cents = Math.round(euros * 100);
  }
}
