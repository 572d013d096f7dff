package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines that a {@link Note} adds to an error. */
final class NoteWording {
  private NoteWording() {}

  static void write(Note note, TypeSystem system, Audience audience, TypePrinter types, Lines out) {
    if (note instanceof Note.DefaultTaken taken) {
      String where = taken.definition() == null ? "" : " in " + taken.definition();
      out.say(
          "No single type was known for `"
              + taken.what()
              + "`"
              + where
              + ", so it took its default, `"
              + TypePrinter.forMessage().print(taken.type())
              + "`:");
      out.show(taken.span(), "");
      out.say(
          "A definition has one meaning for all its uses. Ascribe the type that you mean there, or write one for each type.");
    } else if (note instanceof Note.RoundsRanOut ranOut) {
      out.say(
          "The rounds ran out: the type had not settled after "
              + ranOut.rounds()
              + (ranOut.rounds() == 1 ? " iteration" : " iterations")
              + ", so "
              + system
              + " fell back on its last rule.");
    } else if (note instanceof Note.GroupTooLarge group) {
      out.say(
          "In BR a group shares one substitution for all its calls. A group of up to "
              + group.mostNested()
              + " members is also read as nested `rec`s, but this one has "
              + group.members()
              + ".");
    } else if (note instanceof Note.Narrowed narrowed) {
      out.say(
          narrowed.system()
              + " narrowed `"
              + narrowed.name()
              + "` to `"
              + TypePrinter.forMessage().print(narrowed.narrow())
              + "`, because all its recursive calls must have one type.");
      out.say(
          "It has `"
              + TypePrinter.forMessage().print(narrowed.general())
              + "` in "
              + DefinitionErrors.listed(narrowed.others())
              + "; choose one for it with "
              + audience.tool().system()
              + ".");
    } else if (note instanceof Note.Equations known) {
      String equations =
          IntStream.range(0, known.variables().size())
              .mapToObj(
                  i ->
                      "`"
                          + types.print(known.variables().get(i))
                          + " = "
                          + types.print(known.values().get(i))
                          + "`")
              .collect(Collectors.joining(" and "));
      out.say(
          "At the type `"
              + types.print(known.whole())
              + "`, this pattern tells "
              + (equations.isEmpty() ? "nothing about its variables" : equations)
              + ":");
      out.show(known.pattern(), "");
    } else if (note instanceof Note.Imperative state) {
      out.say(
          "The definition is imperative, so only values can be polymorphic in it. "
              + reason(state));
      out.show(state.span(), "");
    } else {
      out.say("Here `null` is the test for an empty list, and no value in a term is null.");
      out.say(
          "Test Java's result where it arises: `user.name == null`, or `Optional.ofNullable user.name`.");
    }
  }

  static String reason(Note.Imperative state) {
    return "`"
        + state.name()
        + switch (state.cause()) {
          case REFERENCE -> "` works on references:";
          case JAVA ->
              "` hands out a value that could keep state, and its type here has a variable:";
          case DEFINITION -> "` is imperative, and its type has variables:";
        };
  }
}
