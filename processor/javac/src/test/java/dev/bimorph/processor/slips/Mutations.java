package dev.bimorph.processor.slips;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes the slips that people make, in the source of a definition. It knows only brackets and
 * words.
 */
final class Mutations {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\?\"(?:[^\"\\\\]|\\\\[^\"])*\\\\?\"|'(?:\\\\+.?|.)'|\\w+(?:\\.\\w+)*|[()\\[\\]{},]|[^\\s\\w()\\[\\]{},\"'\\\\]+");
  private static final Set<String> KEYWORDS =
      Set.of(
          "fun",
          "function",
          "rec",
          "let",
          "and",
          "in",
          "if",
          "then",
          "else",
          "match",
          "with",
          "when",
          "try",
          "as",
          "case",
          "of");
  private static final Pattern VARARGS_CALL = Pattern.compile("\\b(?:apply|make|call)\\(");
  private static final Pattern NAME_IN_A_STRING =
      Pattern.compile("\\b(?:call|select|with)\\((?:\\w+\\.class, )?\"(\\w+)\"");

  /** From one offset of the source up to another. */
  private record Part(int from, int to) {}

  private final String source;
  private final List<Mutant> mutants = new ArrayList<>();

  private Mutations(String source) {
    this.source = source;
  }

  /** {@code source} is a field's initialiser, in either spelling. */
  static List<Mutant> of(String source) {
    Mutations mutations = new Mutations(source);
    if (source.startsWith("term(")) {
      int quotes = source.startsWith("term(\"\"\"") ? 3 : 1;
      mutations.inText(new Part("term(".length() + quotes, source.length() - 1 - quotes));
    } else {
      mutations.inFluentCalls();
    }
    return mutations.mutants;
  }

  private void inText(Part text) {
    List<Part> tokens =
        TOKEN
            .matcher(source)
            .region(text.from, text.to)
            .results()
            .map(found -> new Part(found.start(), found.end()))
            .toList();
    for (int i = 0; i < tokens.size(); i++) {
      String token = textOf(tokens.get(i));
      dropSwapAndRepeat(token.matches("[()\\[\\]{}]") ? "bracket" : "token", tokens, i, " ");
      if (token.matches("[a-zA-Z][\\w.]{2,}") && !KEYWORDS.contains(token)) {
        misspell(tokens.get(i));
      }
      if (i == 0 || !endsAtom(textOf(tokens.get(i - 1)))) {
        List<Part> call = atomsFrom(tokens, i);
        IntStream.range(1, call.size())
            .forEach(argument -> dropSwapAndRepeat("argument", call, argument, " "));
      }
    }
  }

  private static boolean endsAtom(String token) {
    return token.matches("[)\\]}]|[\\w\"'\\\\].*") && !KEYWORDS.contains(token);
  }

  /** A function and its arguments. */
  private List<Part> atomsFrom(List<Part> tokens, int first) {
    List<Part> atoms = new ArrayList<>();
    for (Part token : tokens.subList(first, tokens.size())) {
      String text = textOf(token);
      if (!atoms.isEmpty() && token.from < atoms.get(atoms.size() - 1).to) {
        continue;
      }
      if (text.matches("[(\\[{]")) {
        atoms.add(new Part(token.from, closing(tokens, token).to));
      } else if (endsAtom(text) && !text.matches("[)\\]}]")) {
        atoms.add(token);
      } else {
        break;
      }
    }
    return atoms;
  }

  private Part closing(List<Part> tokens, Part opening) {
    int depth = 0;
    for (Part token : tokens.subList(tokens.indexOf(opening), tokens.size())) {
      depth += textOf(token).matches("[(\\[{]") ? 1 : textOf(token).matches("[)\\]}]") ? -1 : 0;
      if (depth == 0) {
        return token;
      }
    }
    throw new AssertionError("unbalanced: " + source);
  }

  /** Javac itself refuses a stray token or bracket, so these are the slips that it lets through. */
  private void inFluentCalls() {
    List<Part> tokens =
        TOKEN.matcher(source).results().map(found -> new Part(found.start(), found.end())).toList();
    for (MatchResult call : VARARGS_CALL.matcher(source).results().toList()) {
      // The function of `f.apply(x)` ends before the dot.
      List<Part> parts =
          new ArrayList<>(
              List.of(
                  new Part(
                      call.start() - (call.group().equals("apply(") ? 2 : 0), call.end() - 1)));
      parts.addAll(argumentsAfter(tokens, new Part(call.end() - 1, call.end())));
      boolean namesAMethod = parts.stream().anyMatch(part -> textOf(part).matches("\\w+::\\w+"));
      int first =
          call.group().equals("apply(")
              ? 1
              : call.group().equals("call(") && textOf(parts.get(1)).endsWith(".class") ? 3 : 2;
      for (int i = first; i < parts.size() && !namesAMethod; i++) {
        dropSwapAndRepeat("argument", parts, i, ", ");
      }
    }
    NAME_IN_A_STRING
        .matcher(source)
        .results()
        .forEach(found -> misspell(new Part(found.start(1), found.end(1))));
    for (MatchResult link :
        Pattern.compile("\\.(?:get|map|flatMap)\\(\\w+::\\w+\\)")
            .matcher(source)
            .results()
            .toList()) {
      mutants.add(
          Mutant.replacing(
              "repeated link", source, link.start(), link.end(), link.group() + link.group()));
      mutants.add(
          new Mutant(
              "dropped link",
              source.substring(0, link.start()) + source.substring(link.end()),
              link.start() - 1,
              link.start() + 2));
    }
  }

  private List<Part> argumentsAfter(List<Part> tokens, Part opening) {
    List<Part> arguments = new ArrayList<>();
    Part end = closing(tokens, opening);
    int from = -1;
    for (int i = tokens.indexOf(opening) + 1; i <= tokens.indexOf(end); i++) {
      Part token = tokens.get(i);
      if (token.equals(end) || textOf(token).equals(",")) {
        if (from >= 0) {
          arguments.add(new Part(from, token.from));
        }
        from = -1;
      } else {
        from = from < 0 ? token.from : from;
        i = textOf(token).matches("[({]") ? tokens.indexOf(closing(tokens, token)) : i;
      }
    }
    return arguments;
  }

  /** A part that is gone can only be shown by its neighbours, or by the function that lacks it. */
  private void dropSwapAndRepeat(String kind, List<Part> parts, int index, String separator) {
    Part part = parts.get(index);
    String text = textOf(part);
    mutants.add(
        Mutant.replacing("repeated " + kind, source, part.from, part.to, text + separator + text));
    Part next = index + 1 < parts.size() ? parts.get(index + 1) : null;
    if (next != null) {
      mutants.add(
          Mutant.replacing(
              "swapped " + kind,
              source,
              part.from,
              next.to,
              " "
                  + textOf(next)
                  + (separator.equals(" ") && part.to == next.from
                      ? " "
                      : source.substring(part.to, next.from))
                  + text
                  + " "));
    }
    int from =
        next == null && separator.equals(", ") && source.charAt(part.from - 1) != '('
            ? parts.get(index - 1).to
            : part.from;
    int to = next != null && separator.equals(", ") ? next.from : part.to;
    int left = parts.get(kind.equals("argument") ? 0 : Math.max(0, index - 1)).from;
    mutants.add(
        new Mutant(
            "dropped " + kind,
            source.substring(0, from) + " " + source.substring(to),
            left,
            next == null ? from + 1 : next.to - (to - from) + 1));
  }

  private void misspell(Part name) {
    String text = textOf(name);
    int last = text.length() - 1;
    mutants.add(
        Mutant.replacing(
            "misspelt name",
            source,
            name.from,
            name.to,
            text.substring(0, last) + "q" + text.substring(last)));
  }

  private String textOf(Part part) {
    return source.substring(part.from, part.to);
  }
}
