package dev.bimorph.backend.lower;

import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.java.model.JavaMember;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * First-order code: a tree without lambdas, with erased types, whose operands are evaluated from
 * left to right. It is what lowering makes and the emitter reads.
 */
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

  static FlatCode then(FlatCode effect, FlatCode rest) {
    return of(Op.Basic.THEN, rest.representation, effect, rest);
  }

  static FlatCode choose(FlatCode condition, FlatCode then, FlatCode otherwise) {
    return of(
        Op.Basic.IF, commonRepresentation(List.of(then, otherwise)), condition, then, otherwise);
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

  /**
   * Branches have one type, so what is known of one holds for all, unless another says otherwise.
   */
  static Representation commonRepresentation(List<FlatCode> branches) {
    Representation common = Representation.OBJECT;
    for (FlatCode branch : branches) {
      if (common.isObject()) {
        common = branch.representation;
      } else if (!branch.representation.isObject() && !branch.representation.equals(common)) {
        return Representation.OBJECT;
      }
    }
    return common;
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
        || op == Op.Basic.THEN
        || op == Op.Basic.WHEN
        || op == Op.Basic.IF
        || applies(Builtin.CONS)) {
      return operands.subList(1, operands.size());
    }
    return op == Op.Basic.FIRST_OF ? operands : List.of();
  }

  /** The index of the first of its {@link #tails}, which are its last operands. */
  int firstTail() {
    return operands.size() - tails().size();
  }

  /** Whether one of its tails, at any depth, calls one of these routines. */
  public boolean endsInCallOf(Set<Routine> callees) {
    return (op instanceof Op.Call call && callees.contains(call.routine()))
        || tails().stream().anyMatch(tail -> tail.endsInCallOf(callees));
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
                  && !operand.representation.equals(Representation.BOOL)) {
                stored.add(read.local());
              }
            }
          }
        });
    return stored;
  }

  /** The Java member that this node uses, if any. */
  public @Nullable JavaMember javaMember() {
    return op instanceof Op.Strict strict && strict.constant() instanceof Constant.Foreign java
        ? java.member()
        : null;
  }

  /** The same operation on other operands. */
  FlatCode with(List<FlatCode> others) {
    return new FlatCode(op, representation, others, line);
  }

  /** Another operation on the same operands and line. */
  FlatCode with(Op other, Representation result) {
    return new FlatCode(other, result, operands, line);
  }

  /**
   * Rewrites the nodes whose value may be this one's, such as the branches of an {@code if}. If any
   * changes, the whole is boxed; if none does, this is returned.
   */
  FlatCode mapResults(UnaryOperator<FlatCode> rewrite) {
    if (op == Op.Basic.FINALLY) {
      FlatCode tried = operand(0).mapResults(rewrite);
      return tried.equals(operand(0))
          ? this
          : new FlatCode(op, Representation.OBJECT, List.of(tried, operand(1)), line);
    }
    int results =
        op instanceof Op.Catch
            ? 2
            : op == Op.Basic.FILL_CELL ? 1 : applies(Builtin.CONS) ? 0 : tails().size();
    if (results == 0) {
      return rewrite.apply(this);
    }
    List<FlatCode> rewritten = new ArrayList<>(operands);
    rewritten
        .subList(operands.size() - results, operands.size())
        .replaceAll(result -> result.mapResults(rewrite));
    return rewritten.equals(operands)
        ? this
        : new FlatCode(op, Representation.OBJECT, rewritten, line);
  }

  /** How Java's expression for a constant holds its result, whatever the instance. */
  public static Representation resultOf(Symbol constant) {
    if (!(constant instanceof Constant.OfFixedType fixed)) {
      return Representation.OBJECT;
    }
    return Representation.of(fixed.type().after(constant.arity()).head());
  }
}
