package dev.bimorph.language.base.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The infix operators, with OCaml's precedences: a higher level binds tighter.
 *
 * @param builtin null for {@code |>} and {@code @}, which are no constants
 */
public record Infix(String symbol, @Nullable Builtin builtin, int level, boolean groupsRight) {
  public static final int LOOSEST = 1;

  private static final List<Infix> ALL =
      List.of(
          new Infix(":=", Builtin.SET, 1, true),
          new Infix("||", Builtin.OR, 2, true),
          new Infix("&&", Builtin.AND, 3, true),
          new Infix("==", Builtin.EQ, 4, false),
          new Infix("|>", null, 4, false),
          new Infix("@", null, 5, true),
          new Infix("<>", Builtin.NE, 4, false),
          new Infix("!=", Builtin.NE, 4, false),
          new Infix("<", Builtin.LT, 4, false),
          new Infix("<=", Builtin.LE, 4, false),
          new Infix(">", Builtin.GT, 4, false),
          new Infix(">=", Builtin.GE, 4, false),
          new Infix("^", Builtin.CONCAT, 5, true),
          new Infix("::", Builtin.CONS, 6, true),
          new Infix("+", Builtin.PLUS, 7, false),
          new Infix("-", Builtin.MINUS, 7, false),
          new Infix("*", Builtin.TIMES, 8, false),
          new Infix("/", Builtin.DIV, 8, false),
          new Infix("%", Builtin.MOD, 8, false));

  private static final Map<Object, Infix> BY_SYMBOL_AND_BUILTIN = new HashMap<>();

  static {
    for (Infix operator : ALL) {
      BY_SYMBOL_AND_BUILTIN.put(operator.symbol, operator);
      if (operator.builtin != null) {
        BY_SYMBOL_AND_BUILTIN.put(operator.builtin, operator);
      }
    }
  }

  public static @Nullable Infix spelled(String symbol) {
    return BY_SYMBOL_AND_BUILTIN.get(symbol);
  }

  public static @Nullable Infix of(Builtin builtin) {
    return BY_SYMBOL_AND_BUILTIN.get(builtin);
  }

  public int leftLevel() {
    return groupsRight ? level + 1 : level;
  }

  public int rightLevel() {
    return groupsRight ? level : level + 1;
  }
}
