package dev.bimorph.language.run;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.runtime.Ops;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as a term, such as {@code Cons (1, "a") Nil}. It takes no stack, and pays for what
 * it writes, so a value that shares its parts cannot make it run without end.
 */
final class ValuePrinter {
  static final String FUNCTION = "<fun>";

  private static final int STEPS_PER_PART = 8;

  /** Something still to write. */
  private interface Piece {
    void write();
  }

  private final Evaluator evaluator;
  private final JavaAccess java;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Piece> pending = new ArrayDeque<>();

  /** The references around the present part, through which alone a value can contain itself. */
  private final Set<Ref<?>> open = new HashSet<>();

  private ValuePrinter(Evaluator evaluator, JavaAccess java) {
    this.evaluator = evaluator;
    this.java = java;
  }

  static String print(Object value, Evaluator evaluator, JavaAccess java) {
    ValuePrinter printer = new ValuePrinter(evaluator, java);
    printer.write(value, false);
    while (!printer.pending.isEmpty()) {
      printer.pending.pop().write();
    }
    return printer.out.toString();
  }

  private void write(@Nullable Object value, boolean isArgument) {
    evaluator.spend(STEPS_PER_PART);
    if (value instanceof Pair<?, ?> pair) {
      List<@Nullable Object> parts = new ArrayList<>();
      Object rest = pair;
      for (; rest instanceof Pair<?, ?> next; rest = next.second()) {
        parts.add(next.first());
      }
      parts.add(rest);
      sequence("(", parts.iterator(), ")");
    } else if (value instanceof List<?> list) {
      sequence("[", list.iterator(), "]");
    } else if (value instanceof Optional<?> optional) {
      applied(
          optional.isPresent() ? "Some" : "None",
          optional.isPresent() ? List.of(optional.get()) : List.of(),
          isArgument);
    } else if (value instanceof Either<?, ?> either) {
      applied(
          either.isLeft() ? "inl" : "inr",
          List.of(either.isLeft() ? Ops.left(either) : Ops.right(either)),
          isArgument);
    } else if (value instanceof DeclaredValue declared) {
      applied(declared.form.name, Arrays.asList(declared.components), isArgument);
    } else if (value instanceof Ref<?> ref) {
      reference(ref, isArgument);
    } else if (value instanceof Set<?> set) {
      applied("toSet", List.of(new ArrayList<>(set)), isArgument);
    } else if (value instanceof Map<?, ?> map) {
      applied(
          "toMap",
          List.of(
              map.entrySet().stream()
                  .map(entry -> new Pair<>(entry.getKey(), entry.getValue()))
                  .toList()),
          isArgument);
    } else if (value instanceof ObjectValue object) {
      members(object.members.entrySet().iterator(), "{");
    } else {
      List<?> components = value == null ? null : java.componentsOf(value);
      if (value != null && components != null) {
        applied(value.getClass().getSimpleName(), components, isArgument);
      } else {
        String text = scalar(value);
        evaluator.spend(text.length() / 2);
        out.append(isArgument && text.startsWith("-") ? "(" + text + ")" : text);
      }
    }
  }

  private String scalar(@Nullable Object value) {
    if (value instanceof Double real && !Double.isFinite(real)) {
      return "Double."
          + (real.isNaN() ? "NaN" : real > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    } else if (value instanceof Enum<?> constant && !(value instanceof Unit)) {
      return constant.name();
    } else if (value instanceof Delayed) {
      return value.toString();
    } else if (value instanceof Function) {
      return FUNCTION;
    } else if (value == null) {
      return "null";
    }
    evaluator.spend(Numbers.sizeOf(value) * Numbers.sizeOf(value));
    boolean isLiteral =
        value instanceof Number
            || value instanceof String
            || value instanceof Character
            || value instanceof Boolean
            || value instanceof Unit;
    return isLiteral
        ? Constant.Literal.spell(value)
        : "<" + evaluator.inJava(none -> String.valueOf(value), new Object[0], null) + ">";
  }

  private void applied(String constructor, List<?> arguments, boolean isArgument) {
    boolean isBracketed = isArgument && !arguments.isEmpty();
    out.append(isBracketed ? "(" : "").append(constructor);
    if (isBracketed) {
      pending.push(() -> out.append(')'));
    }
    for (int i = arguments.size() - 1; i >= 0; i--) {
      Object argument = arguments.get(i);
      pending.push(
          () -> {
            out.append(' ');
            write(argument, true);
          });
    }
  }

  private void reference(Ref<?> ref, boolean isArgument) {
    if (open.add(ref)) {
      pending.push(() -> open.remove(ref));
      applied("ref", Collections.singletonList(ref.get()), isArgument);
    } else {
      out.append("<cycle>");
    }
  }

  private void sequence(String opening, Iterator<?> elements, String closing) {
    out.append(opening);
    if (!elements.hasNext()) {
      out.append(closing);
      return;
    }
    Object element = elements.next();
    pending.push(() -> sequence(elements.hasNext() ? ", " : "", elements, closing));
    pending.push(() -> write(element, false));
  }

  private void members(Iterator<Map.Entry<String, ObjectValue.Member>> members, String opening) {
    out.append(opening);
    if (!members.hasNext()) {
      out.append('}');
      return;
    }
    Map.Entry<String, ObjectValue.Member> next = members.next();
    ObjectValue.Member member = next.getValue();
    out.append(next.getKey()).append(" = ");
    pending.push(() -> members(members, members.hasNext() ? ", " : ""));
    pending.push(
        member.isMethod() ? () -> out.append("<method>") : () -> write(member.content(), false));
  }
}
