package example;

/** Lombok adds a delegate's methods a round later than all else. */
class Till {
  static class Drawer {
    public String take(int cents) {
      return "coins";
    }
  }

  @lombok.experimental.Delegate private final Drawer drawer = new Drawer();

  String take(long cents) {
    return "notes";
  }
}
