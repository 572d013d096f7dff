sealed interface Shape permits Shape.Square, Circle {
  record Square(int side) implements Shape {}
}
