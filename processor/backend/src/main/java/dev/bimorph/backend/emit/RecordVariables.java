package dev.bimorph.backend.emit;

import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.Deconstructor;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Knows which variables in scope hold a local at a record's class, or one of its components, so
 * that a method casts a record once and reads each component once.
 *
 * <pre>
 * if (shape instanceof Circle circle) {
 *   double radius = circle.radius();
 * </pre>
 */
final class RecordVariables {
  private record AsRecord(Local local, JavaClass type) {}

  /** Two readings of one component differ if they convert it in different ways. */
  private record Reading(AsRecord whole, int index, String conversion) {}

  private final Statements out;
  private final MethodVariables variables;
  private final Representations types;
  private final Map<AsRecord, JavaExpr> records = new HashMap<>();
  private final Map<Reading, JavaExpr> components = new HashMap<>();

  RecordVariables(Statements out, MethodVariables variables, Representations types) {
    this.out = out;
    this.variables = variables;
    this.types = types;
  }

  /** Whether a condition tests a local for a record, which {@code then} takes apart. */
  static boolean isWorthAPattern(FlatCode condition, FlatCode then) {
    AsRecord tested =
        condition.op() instanceof Op.Is test ? operandAs(test.variant(), condition) : null;
    return tested != null && isTakenApart(tested, then);
  }

  private static boolean isTakenApart(AsRecord whole, FlatCode code) {
    return (code.op() instanceof Op.Component part && whole.equals(operandAs(part.variant(), code)))
        || code.operands().stream().anyMatch(operand -> isTakenApart(whole, operand));
  }

  /** Opens the block of a condition that {@link #isWorthAPattern}. */
  void openTest(FlatCode condition, JavaExpr tested) {
    Deconstructor variant = ((Op.Is) condition.op()).variant();
    Representation wanted = types.of(variant.owner());
    if (tested.representation().fits(wanted)) {
      // Java 17 refuses a pattern that cannot fail.
      out.open("if ($L instanceof $T)", tested, JavaExpr.typeOf(wanted));
      return;
    }
    String name = variables.inNextBlock(JavaNames.uncapitalised(variant.owner().simpleName()));
    out.open(
        "if ($L instanceof $T $L)",
        tested.comparableWith(wanted).receiver(),
        JavaExpr.typeOf(wanted),
        name);
    variables.inThisBlock(name);
    forThisBlock(records, operandAs(variant, condition), JavaExpr.variable(name, wanted, true));
  }

  /** Notes that a variable holds the value of {@code code}, in case that reads a component. */
  void note(FlatCode code, JavaExpr variable) {
    forThisBlock(components, readingIn(code), variable);
  }

  /**
   * The variable that holds a component; or else {@code read} of the record, which is a pattern's
   * variable or the {@code operand}.
   */
  JavaExpr component(FlatCode code, UnaryOperator<JavaExpr> read, Supplier<JavaExpr> operand) {
    Reading reading = readingIn(code);
    JavaExpr known = components.get(reading);
    if (known != null) {
      return known;
    }
    JavaExpr record = reading == null ? null : records.get(reading.whole());
    return read.apply(record != null ? record : operand.get());
  }

  private <K> void forThisBlock(Map<K, JavaExpr> known, @Nullable K key, JavaExpr variable) {
    if (key != null && known.putIfAbsent(key, variable) == null) {
      out.atEndOfBlock(() -> known.remove(key));
    }
  }

  /** Null unless the operand is a local. */
  private static @Nullable AsRecord operandAs(Deconstructor variant, FlatCode code) {
    return code.operand(0).op() instanceof Op.Read read
        ? new AsRecord(read.local(), variant.owner())
        : null;
  }

  /** Null unless code reads a component of a local. */
  private static @Nullable Reading readingIn(FlatCode code) {
    if (!(code.op() instanceof Op.Component part)) {
      return null;
    }
    AsRecord whole = operandAs(part.variant(), code);
    return whole == null ? null : new Reading(whole, part.index(), part.slot().crossing().shape());
  }
}
