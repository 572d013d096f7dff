package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;

/** The words for a term that has a type, but cannot do what it seems to. */
public final class SlipErrors {
  private SlipErrors() {}

  public static Rejection discardedFunction(Span span, Type type) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "This is still a function, of type `"
            + TypePrinter.forMessage().print(type)
            + "`, so discarding it does nothing.",
        "Give it all its arguments. To drop a function on purpose, write `let _ = ... in`.");
  }

  public static Rejection changesOwnList(Span span, String member, Span list, String instead) {
    return Rejection.unsupported(
            span,
            "`" + member + "` changes a list, and a term's own list never changes.",
            "Make a new list with `" + instead + "`, or change a copy: `ArrayList.new(xs)`.")
        .alsoAt(list, "is the term's own");
  }

  public static Rejection writesIntoOwnList(Span span, String member, Span list) {
    return Rejection.unsupported(
            span,
            "`" + member + "` writes into an array, and a term's own list never changes.",
            "Call it from a static Java method that returns the array.")
        .alsoAt(list, "is the term's own");
  }
}
