package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.MessageText;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.LoneTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Wraps the caller's type and declarations as source files, and maps spans back to offsets in them.
 */
final class CallerTexts {
  private static final String TYPE = "type";
  private static final String DECLARATIONS = "declarations";

  private static final String PROGRAM = "program";

  /** What the text of a definition of the prelude is called. */
  static final String PRELUDE = "prelude";

  private CallerTexts() {}

  static SourceFile program(String text) {
    return SourceFile.of(PROGRAM, text);
  }

  static SourceFile type(String text) {
    return SourceFile.of(TYPE, text);
  }

  static SourceFile declarations(String text) {
    return SourceFile.of(DECLARATIONS, text);
  }

  /** Leaves out the marks that stand in no text of the caller's. */
  static List<Place> places(List<Problem.Mark> marks) {
    List<Place> places = new ArrayList<>();
    for (Problem.Mark mark : marks) {
      Span span = mark.span();
      Place.Text text =
          switch (span.file().name()) {
            case LoneTerm.FILE -> Place.Text.TERM;
            case TYPE -> Place.Text.TYPE;
            case DECLARATIONS -> Place.Text.DECLARATIONS;
            case PROGRAM -> Place.Text.PROGRAM;
            default -> null;
          };
      if (text != null) {
        int length = span.file().text().length();
        places.add(
            new Place(
                text,
                Math.min(span.startInFile(), length),
                Math.min(span.endInFile(), length),
                mark.label()));
      }
    }
    return List.copyOf(places);
  }

  /** Reads a text that is no term, and throws an {@link InvalidTextException} for its faults. */
  static <T> T read(SourceFile file, Scope scope, Supplier<T> reader) {
    try {
      return scope.run(
          file.text(), () -> Rejection.contain(new Span(file, 0, file.text().length()), reader));
    } catch (Rejection rejection) {
      MessageText words = Systems.messagesFor(SettingNames.METHODS.asTool());
      Problem problem = rejection.problem();
      throw new InvalidTextException(
          problem.code().label(),
          String.join("\n", words.details(problem, TypeSystem.BR)),
          places(words.marks(problem, TypeSystem.BR)));
    }
  }
}
