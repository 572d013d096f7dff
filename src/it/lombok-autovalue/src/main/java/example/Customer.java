package example;

@lombok.Value
class Customer {
  String name;
}
