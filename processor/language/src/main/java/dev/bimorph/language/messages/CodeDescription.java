package dev.bimorph.language.messages;

/** What a code means and what to do about it, for a tool that shows them beside an error. */
public record CodeDescription(String name, String meaning, String cure) {
  /** For the warnings that have no code. */
  public static final CodeDescription WARNING =
      new CodeDescription(
          "Warning", "The build works, but probably not as it was meant.", "Follow the message.");

  public static CodeDescription of(Code code) {
    return switch (code) {
      case UNTYPABLE ->
          of(
              code,
              "The term has no type in its system.",
              "Fix the marked part, or take a system or a rewrite that the message offers.");
      case UNDECIDED ->
          of(
              code,
              "Inference ran out of budget or rounds.",
              "Declare the type, choose a decidable system, or raise the budget or the iterations.");
      case SIGNATURE ->
          of(
              code,
              "The declared type or arity does not hold.",
              "Compare the two types that the message shows.");
      case TYPABLE ->
          of(
              code,
              "An @Untypable term has a type.",
              "Remove the annotation, or that system from it.");
      case SYNTAX ->
          of(code, "A text does not parse.", "Write what the message expects at the mark.");
      case UNRESOLVED ->
          of(
              code,
              "A name means nothing, or several things.",
              "Check its spelling and its import, or write the ascription that the message shows.");
      case UNSUPPORTED ->
          of(
              code,
              "The term or the build uses something that Bimorph lacks.",
              "The message says what to write instead.");
      case MATCH ->
          of(
              code,
              "A match misses a value, or a test can never succeed.",
              "Add arms for the values that the message names, or remove what is never reached.");
      case HOLE ->
          of(code, "The term has a hole.", "Write a term of the type that the message names.");
      case NAME ->
          of(
              code,
              "Two methods or classes would have one name.",
              "Rename one, or set its name in @Typed.");
      case LIMIT ->
          of(
              code,
              "A term or a type is past a limit.",
              "Split the definition, or set export = false.");
      case INTERNAL -> of(code, "Bimorph has a bug.", "Please report it, with the definition.");
    };
  }

  private static CodeDescription of(Code code, String meaning, String cure) {
    return new CodeDescription(code.label(), meaning, cure);
  }
}
