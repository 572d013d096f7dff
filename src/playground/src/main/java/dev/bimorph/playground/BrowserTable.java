package dev.bimorph.playground;

import dev.bimorph.language.api.JavaTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Java's classes in the browser, from the code that {@code src/generator/JdkTable.java} writes. */
final class BrowserTable implements JavaTable {
  private final Map<String, Integer> members = new HashMap<>();

  BrowserTable() {
    for (String key : Jdk.KEYS.split(" ", -1)) {
      members.put(key, members.size());
    }
  }

  @Override
  public String declarations() {
    return Jdk.DECLARATIONS;
  }

  @Override
  public Optional<Member> member(String key) {
    boolean divides =
        key.matches("(dev.bimorph|java.lang).*(divide|remainder|floorDiv|floorMod).*");
    return Optional.ofNullable(members.get(key))
        .map(index -> operands -> Jdk.call(index, divides ? byNonZero(operands) : operands));
  }

  /** JavaScript divides whole numbers by zero without a word. */
  private static Object[] byNonZero(Object[] operands) {
    Object divisor = operands[operands.length - 1];
    if (divisor.equals(0) || divisor.equals(0L)) {
      throw new ArithmeticException("/ by zero");
    }
    return operands;
  }

  @Override
  public Optional<Class<?>> type(String name) {
    return Optional.ofNullable(Jdk.type(name));
  }

  @Override
  public Object implement(String name, Function<Object[], Object> body) {
    return Jdk.implement(name, body);
  }
}
