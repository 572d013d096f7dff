package dev.bimorph.language.messages;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.types.Typing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The lines that offer changes which have been tried. */
final class HintWording {
  private static final int LONGEST_REWRITE = 1_000;

  private HintWording() {}

  /** The plainest cure comes first, and other systems last. */
  static List<String> of(List<Hint> hints, Audience audience) {
    Lines out = new Lines();
    Map<String, StringJoiner> systemsByType = new LinkedHashMap<>();
    String where = "";
    boolean isDeclared = false;
    for (Hint hint : hints) {
      if (hint instanceof Hint.Repair repair) {
        repair(repair, out);
      } else if (hint instanceof Hint.Conversion conversion) {
        boolean isAlone = hints.stream().filter(Hint.Conversion.class::isInstance).count() == 1;
        out.say(reason(conversion.lack()));
        out.say((isAlone ? "This has a type: `" : "Write `") + conversion.rewritten() + "`");
      } else if (hint instanceof Hint.MoreIterations more) {
        out.say(
            "With "
                + audience.tool().iterations().apply(more.iterations())
                + " it has the type "
                + quoted(more.typing())
                + ".");
      } else if (hint instanceof Hint.NestedRec nested) {
        nested(nested, out);
      } else if (hint instanceof Hint.OtherSystem other) {
        String outcome =
            quoted(other.typing())
                + (other.declared() == Hint.DeclaredType.FAILS
                    ? ", but not the declared type"
                    : "");
        systemsByType
            .computeIfAbsent(outcome, key -> new StringJoiner(", "))
            .add(other.system().name());
        where = other.forWholeCycle() ? " on each definition of its cycle" : "";
        isDeclared |= other.declared() == Hint.DeclaredType.HOLDS;
      }
    }
    if (!systemsByType.isEmpty()) {
      out.say(
          (isDeclared
                  ? "Its declared type holds in other systems"
                  : "As it stands it has a type in other systems")
              + "; choose one with "
              + audience.tool().system()
              + where
              + ":");
      systemsByType.forEach((outcome, systems) -> out.say("- " + systems + ": " + outcome));
    }
    return out.lines();
  }

  private static String reason(Hint.Lack lack) {
    return switch (lack) {
      case WIDENING -> "A number is not widened here.";
      case INEXACT -> "A double is not exact, so it is not widened.";
      case NARROWING -> "As in Java, a number is never narrowed in silence.";
      case FRACTION ->
          "A whole number is wanted. Round it with `Math.round`, or drop the fraction.";
      case ROUNDING ->
          "A BigDecimal has no `/`, since its quotient may need rounding. Choose a scale and a mode.";
      case REMAINDER -> "A BigDecimal has no `%`.";
      case ABSENT -> "It may be absent. Give a default with `orElse`, match it, or insist on it.";
      case PRESENT -> "An Optional is wanted.";
    };
  }

  private static String quoted(Typing typing) {
    return "`" + TypePrinter.forMessage().print(typing) + "`";
  }

  private static void nested(Hint.NestedRec hint, Lines out) {
    String rewrite = hint.rewritten();
    out.say(
        "With one nested `rec` for each type of call of `"
            + hint.name()
            + "`, it has the type "
            + quoted(hint.typing())
            + " in BR.");
    out.say(
        hint.isLetRec()
            ? "Replace the `let rec` of this definition, up to its `in`:"
            : "Replace this part:");
    out.show(hint.replaced(), "");
    out.say("by:");
    out.say(
        "  "
            + (hint.isLetRec() ? "let " + hint.name() + " = " : "")
            + (rewrite.length() > LONGEST_REWRITE
                ? rewrite.substring(0, LONGEST_REWRITE) + " ..."
                : rewrite));
  }

  private static void repair(Hint.Repair repair, Lines out) {
    String first = Wording.ordinal(repair.first() + 1);
    String what =
        switch (repair.slip()) {
          case SWAPPED ->
              "The "
                  + first
                  + " and "
                  + Wording.ordinal(repair.second() + 1)
                  + " arguments seem swapped";
          case SWAPPED_OPERANDS -> "The operands seem swapped";
          case UNBRACKETED -> "The " + first + " argument seems to lack its brackets";
          case NEGATIVE_ARGUMENT -> "A negative argument needs brackets";
          case NEGATED_CALL -> "`!` binds tighter than a call";
          case COMMAS -> "Arguments follow a function without brackets and commas";

          case NOT_DELAYED -> "This is computed at once, where a function is wanted";
          case JOINED -> "A string can have terms inside";
          case EXTRA -> "The " + first + " argument seems one too many";
          case MISSING ->
              "The "
                  + first
                  + " argument, of type `"
                  + TypePrinter.forMessage().print(requireNonNull(repair.missing()))
                  + "`, seems missing";
        };
    String cure =
        repair.rewritten() == null
            ? "With that mended, it has a type."
            : "This has a type: `" + repair.rewritten() + "`";
    if (repair.places().isEmpty()) {
      out.say(what + ". " + cure);
    } else {
      out.say(what + ":");
      repair.places().forEach(place -> out.show(place, ""));
      out.say(cure);
    }
  }
}
