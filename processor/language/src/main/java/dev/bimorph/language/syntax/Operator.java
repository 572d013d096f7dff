package dev.bimorph.language.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The infix operators, with OCaml's precedences: a higher level binds tighter. */
record Operator(String symbol, Builtin builtin, int level, boolean groupsRight) {
  static final int LOOSEST = 1;

  private static final List<Operator> ALL =
      List.of(
          new Operator(":=", Builtin.SET, 1, true),
          new Operator("||", Builtin.OR, 2, true),
          new Operator("&&", Builtin.AND, 3, true),
          new Operator("==", Builtin.EQ, 4, false),
          new Operator("!=", Builtin.NE, 4, false),
          new Operator("<", Builtin.LT, 4, false),
          new Operator("<=", Builtin.LE, 4, false),
          new Operator(">", Builtin.GT, 4, false),
          new Operator(">=", Builtin.GE, 4, false),
          new Operator("^", Builtin.CONCAT, 5, true),
          new Operator("::", Builtin.CONS, 6, true),
          new Operator("+", Builtin.PLUS, 7, false),
          new Operator("-", Builtin.MINUS, 7, false),
          new Operator("*", Builtin.TIMES, 8, false),
          new Operator("/", Builtin.DIV, 8, false),
          new Operator("%", Builtin.MOD, 8, false));

  private static final Map<Object, Operator> BY_SYMBOL_AND_BUILTIN = new HashMap<>();

  static {
    for (Operator operator : ALL) {
      BY_SYMBOL_AND_BUILTIN.put(operator.symbol, operator);
      BY_SYMBOL_AND_BUILTIN.put(operator.builtin, operator);
    }
  }

  static @Nullable Operator of(Token token) {
    return token.kind() == Token.Kind.SYMBOL ? BY_SYMBOL_AND_BUILTIN.get(token.text()) : null;
  }

  static @Nullable Operator of(Builtin builtin) {
    return BY_SYMBOL_AND_BUILTIN.get(builtin);
  }

  int leftLevel() {
    return groupsRight ? level + 1 : level;
  }

  int rightLevel() {
    return groupsRight ? level : level + 1;
  }
}
