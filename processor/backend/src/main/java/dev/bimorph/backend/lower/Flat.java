package dev.bimorph.backend.lower;

import dev.bimorph.language.model.Kind;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** First-order code: an operation on operands, which are evaluated from left to right. */
public final class Flat {
  private final Op op;
  private final List<Flat> operands;
  private final Kind kind;
  private final int weight;

  /** {@code kind} is what the value is known to be, which any {@link Kind#OBJECT} may hold. */
  public Flat(Op op, Kind kind, List<Flat> operands) {
    this.op = op;
    this.operands = operands;
    this.kind = kind;
    int total = 1;
    for (int i = 0; i < operands.size(); i++) {
      total += operands.get(i).weight;
    }
    this.weight = total;
  }

  static Flat of(Op op, Kind kind, Flat... operands) {
    return new Flat(op, kind, List.of(operands));
  }

  static Flat literal(Object value) {
    return of(new Op.Literal(value), Kind.of(new Constant.Literal(value).head()));
  }

  static Flat read(Local local) {
    return of(new Op.Read(local), local.kind());
  }

  static Flat bind(Local local, Flat value, Flat body) {
    return of(new Op.Bind(local), body.kind, value, body);
  }

  static Flat choose(Flat condition, Flat then, Flat otherwise) {
    return of(Op.Basic.IF, commonKind(List.of(then, otherwise)), condition, then, otherwise);
  }

  /** Branches have one type, so what is known of one holds for all. */
  static Kind commonKind(List<Flat> branches) {
    for (Flat branch : branches) {
      if (branch.kind != Kind.OBJECT) {
        return branch.kind;
      }
    }
    return Kind.OBJECT;
  }

  public Op op() {
    return op;
  }

  public List<Flat> operands() {
    return operands;
  }

  public Flat operand(int index) {
    return operands.get(index);
  }

  public Kind kind() {
    return kind;
  }

  /** The number of its nodes. */
  public int weight() {
    return weight;
  }

  public boolean isAtom() {
    return op instanceof Op.Read || op instanceof Op.Literal;
  }

  /** The routine that this node calls or makes a function of, if any. */
  public @Nullable Routine callee() {
    return op instanceof Op.Call call
        ? call.routine()
        : op instanceof Op.Closure c ? c.routine() : null;
  }

  public boolean applies(Builtin builtin) {
    return op instanceof Op.Strict strict && strict.constant() == builtin;
  }

  /** The operands whose value is this node's, or the tail of the list that is. */
  public List<Flat> tails() {
    if (op instanceof Op.Bind
        || op == Op.Basic.WHEN
        || op == Op.Basic.IF
        || applies(Builtin.CONS)) {
      return operands.subList(1, operands.size());
    }
    return op == Op.Basic.FIRST_OF ? operands : List.of();
  }

  public void forEach(Consumer<Flat> action) {
    action.accept(this);
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).forEach(action);
    }
  }

  /** The locals of type {@code int} that it puts in a list, a pair or a sum. */
  public Set<Local> storedInts() {
    Set<Local> stored = new HashSet<>();
    forEach(
        code -> {
          if (code.op instanceof Op.Strict strict
              && strict.constant().isConstructor()
              && !(strict.constant() instanceof Constant.Foreign)) {
            for (Flat operand : code.operands) {
              if (operand.op instanceof Op.Read read && operand.kind == Kind.INT) {
                stored.add(read.local());
              }
            }
          }
        });
    return stored;
  }

  /**
   * The same, for a value that is discarded: a null from {@code Map.put m k v; ...} is no fault.
   */
  Flat forEffect() {
    if (op instanceof Op.Strict call && call.constant() instanceof Constant.Foreign foreign) {
      return new Flat(
          new Op.Strict(new Constant.Foreign(foreign.member().discardingResult())),
          Kind.OBJECT,
          operands);
    } else if (applies(Builtin.CONS) || tails().isEmpty()) {
      return this;
    }
    List<Flat> parts = new ArrayList<>(operands.subList(0, operands.size() - tails().size()));
    tails().forEach(tail -> parts.add(tail.forEffect()));
    return new Flat(op, Kind.OBJECT, parts);
  }
}
