package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.java.model.Crossing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** First-order code: an operation on operands, which are evaluated from left to right. */
public final class FlatCode {
  private final Op op;
  private final List<FlatCode> operands;
  private final Representation representation;
  private final int weight;
  private final int line;

  /**
   * {@code representation} is what the value is known to be, which any {@link
   * Representation#OBJECT} may hold.
   */
  public FlatCode(Op op, Representation representation, List<FlatCode> operands) {
    this(op, representation, operands, 0);
  }

  private FlatCode(Op op, Representation representation, List<FlatCode> operands, int line) {
    this.line = line;
    this.op = op;
    this.operands = operands;
    this.representation = representation;
    int total = 1;
    for (int i = 0; i < operands.size(); i++) {
      total += operands.get(i).weight;
    }
    this.weight = total;
  }

  static FlatCode of(Op op, Representation representation, FlatCode... operands) {
    return new FlatCode(op, representation, List.of(operands));
  }

  static FlatCode literal(Object value) {
    return of(new Op.Literal(value), Representation.of(new Constant.Literal(value).head()));
  }

  public static FlatCode read(Local local) {
    return of(new Op.Read(local), local.representation());
  }

  static FlatCode bind(Local local, FlatCode value, FlatCode body) {
    return of(new Op.Bind(local), body.representation, value, body);
  }

  static FlatCode choose(FlatCode condition, FlatCode then, FlatCode otherwise) {
    return of(Op.Basic.IF, commonKind(List.of(then, otherwise)), condition, then, otherwise);
  }

  /** One value if all are the same, and else a bundle of them. */
  static FlatCode bundle(List<FlatCode> values) {
    return values.size() == 1
        ? values.get(0)
        : new FlatCode(Op.Basic.BUNDLE, Representation.OBJECT, values);
  }

  static FlatCode pick(FlatCode bundle, int index) {
    return of(Op.Basic.PICK, Representation.OBJECT, bundle, literal(index));
  }

  /** Branches have one type, so what is known of one holds for all. */
  static Representation commonKind(List<FlatCode> branches) {
    for (FlatCode branch : branches) {
      if (branch.representation != Representation.OBJECT) {
        return branch.representation;
      }
    }
    return Representation.OBJECT;
  }

  public Op op() {
    return op;
  }

  public List<FlatCode> operands() {
    return operands;
  }

  public FlatCode operand(int index) {
    return operands.get(index);
  }

  public Representation representation() {
    return representation;
  }

  /** The number of its nodes. */
  public int weight() {
    return weight;
  }

  /** Its line in the definition's file, or 0 if it stands on that of the code around it. */
  public int line() {
    return line;
  }

  /** The first line that any part of it has, or 0 if it only leads to other code. */
  public int firstLine() {
    int first = line;
    for (int i = 0; first == 0 && i < operands.size(); i++) {
      first = operands.get(i).firstLine();
    }
    return first;
  }

  /** The same on a line, unless it has one. */
  FlatCode onLine(int number) {
    return line != 0 ? this : new FlatCode(op, representation, operands, number);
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
  public List<FlatCode> tails() {
    if (op instanceof Op.Bind
        || op instanceof Op.Catch
        || op == Op.Basic.WHEN
        || op == Op.Basic.IF
        || applies(Builtin.CONS)) {
      return operands.subList(1, operands.size());
    }
    return op == Op.Basic.FIRST_OF ? operands : List.of();
  }

  public void forEach(Consumer<FlatCode> action) {
    action.accept(this);
    for (int i = 0; i < operands.size(); i++) {
      operands.get(i).forEach(action);
    }
  }

  /** The numbers and characters in locals that it puts in a list, a pair or a sum. */
  public Set<Local> storedScalars() {
    Set<Local> stored = new HashSet<>();
    forEach(
        code -> {
          if (code.op instanceof Op.Strict strict
              && strict.constant().isConstructor()
              && !(strict.constant() instanceof Constant.Foreign)) {
            for (FlatCode operand : code.operands) {
              if (operand.op instanceof Op.Read read
                  && operand.representation.isPrimitive()
                  && operand.representation != Representation.BOOL) {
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
  FlatCode forEffect() {
    return discardingResult().onLine(line);
  }

  private FlatCode discardingResult() {
    if (op instanceof Op.Strict call && call.constant() instanceof Constant.Foreign foreign) {
      return new FlatCode(
          new Op.Strict(new Constant.Foreign(foreign.member().discardingResult())),
          Representation.OBJECT,
          operands);
    } else if (op instanceof Op.Catch) {
      return of(op, Representation.OBJECT, operand(0).forEffect(), operand(1).forEffect());
    } else if (applies(Builtin.CONS) || tails().isEmpty()) {
      return this;
    }
    List<FlatCode> parts = new ArrayList<>(operands.subList(0, operands.size() - tails().size()));
    tails().forEach(tail -> parts.add(tail.forEffect()));
    return new FlatCode(op, Representation.OBJECT, parts);
  }

  /** How Java's expression for a constant holds its result, whatever the instance. */
  public static Representation resultOf(Symbol constant) {
    if (!(constant instanceof Constant.OfFixedType fixed)) {
      return Representation.OBJECT;
    } else if (fixed instanceof Constant.Foreign foreign
        && foreign.member().result().crossing() instanceof Crossing.OrNull) {
      return Representation.OBJECT;
    }
    return Representation.of(fixed.type().after(constant.arity()).head());
  }
}
