package dev.bimorph.language.choose;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The prelude's functions that work at any type that an operator does. Each is defined for {@code
 * int}, and at another type it is the method of that name in the runtime's {@code ByType}.
 */
final class PreludeChoices {
  private static final JavaClass HOME =
      new JavaClass("dev.bimorph.runtime", List.of("ByType"), true, true);

  private record Entry(String method, int arity, OperandTypes operands) {}

  private static final Map<String, Entry> ALL =
      Map.ofEntries(
          Map.entry("SUM", new Entry("sum", 1, OperandTypes.NUMBERS)),
          Map.entry("SUM_ON", new Entry("sumOn", 2, OperandTypes.NUMBERS)),
          Map.entry("ABS", new Entry("abs", 1, OperandTypes.NUMBERS)),
          Map.entry("MIN", new Entry("min", 2, OperandTypes.COMPARABLE)),
          Map.entry("MAX", new Entry("max", 2, OperandTypes.COMPARABLE)),
          Map.entry("MINIMUM", new Entry("minimum", 1, OperandTypes.COMPARABLE)),
          Map.entry("MAXIMUM", new Entry("maximum", 1, OperandTypes.COMPARABLE)),
          Map.entry("MIN_ON", new Entry("minOn", 2, OperandTypes.COMPARABLE)),
          Map.entry("MAX_ON", new Entry("maxOn", 2, OperandTypes.COMPARABLE)),
          Map.entry("SORT", new Entry("sort", 1, OperandTypes.COMPARABLE)),
          Map.entry("SORT_ON", new Entry("sortOn", 2, OperandTypes.COMPARABLE)));

  private PreludeChoices() {}

  /** Null unless the name is one of them. */
  static @Nullable OperatorChoice of(Expr.Var use, Library library, List<NumberChoice> numbers) {
    Entry entry =
        use.binder().is(Binder.Provenance.DEFINITION) ? ALL.get(use.binder().simpleName()) : null;
    Export export =
        entry != null && library.isOfPrelude(use.binder()) ? library.exportOf(use.binder()) : null;
    if (entry == null || export == null) {
      return null;
    }
    Type variable = Type.variable();
    Type onInts = export.typing().type();
    return new OperatorChoice(
        use,
        use.span(),
        new Constant.StandIn(use.binder().name(), withIntAs(variable, onInts), entry.arity(), true),
        variable,
        entry.operands(),
        numbers,
        type -> constant(entry, withIntAs(type, onInts), type));
  }

  /** Whether its arguments are operands, whose literals are read at each other's type. */
  static boolean takesOperands(Expr.Var use, Library library) {
    return (use.binder().simpleName().equals("MIN") || use.binder().simpleName().equals("MAX"))
        && library.isOfPrelude(use.binder());
  }

  private static Type withIntAs(Type other, Type type) {
    if (type.parts().isEmpty()) {
      return type.is(Head.INT) ? other : type;
    }
    return Type.of(type.head(), type.parts().stream().map(part -> withIntAs(other, part)).toList());
  }

  /** A sum has a method for each type, since the empty list does not tell its zero. */
  private static Constant constant(Entry entry, Type type, Type operand) {
    JavaClass number =
        Objects.requireNonNullElse(Boxes.classOf(operand.head()), operand.head().javaClass());
    String method =
        entry.method().startsWith("sum") ? entry.method() + number.simpleName() : entry.method();
    return new Constant.Foreign(
        new JavaMember(
            JavaMember.Invocation.STATIC_METHOD,
            HOME,
            method,
            Collections.nCopies(entry.arity(), JavaSlot.OBJECT),
            JavaSlot.OBJECT,
            type,
            false,
            null,
            List.of()));
  }
}
