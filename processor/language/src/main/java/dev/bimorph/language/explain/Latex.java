package dev.bimorph.language.explain;

import dev.bimorph.language.base.source.Escapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets derivations and steps as a document that needs only LaTeX's base and {@code geometry}. All
 * is in typewriter type, so the size of a tree is known, and one that would leave the page is cut
 * up.
 */
public final class Latex {
  /** In characters, and in lines. */
  private static final int PAGE_WIDTH = 160;

  private static final int PAGE_HEIGHT = 28;
  private static final int LINE_WIDTH = 130;
  private static final int GAP = 4;
  private static final int REFERENCES_IN_A_ROW = 14;

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[a4paper,landscape,margin=12mm,includefoot]{geometry}
      \\setlength{\\parindent}{0pt}
      % A step of a derivation: its rule, its premises and its conclusion.
      \\newcommand{\\step}[3]{\\begin{tabular}[b]{@{}c@{}}#2\\\\\\hline\\rule{0pt}{2.4ex}#3\\end{tabular}%
        \\,\\raisebox{1.9ex}{\\rmfamily\\scriptsize(#1)}}
      \\newcommand{\\rows}[1]{\\begin{tabular}[b]{@{}c@{}}#1\\end{tabular}}
      \\begin{document}
      \\footnotesize\\ttfamily\\raggedright\\frenchspacing
      """;

  /** Typeset text, and the room that it takes. */
  private record Box(String source, int width, int height) {}

  private final StringBuilder body = new StringBuilder();

  /** The subtrees that stand by themselves, by their numbers. */
  private final List<Box> parts = new ArrayList<>();

  public String document() {
    return PREAMBLE + body + "\\end{document}\n";
  }

  public void heading(String title) {
    body.append(body.isEmpty() ? "" : "\\clearpage\n")
        .append("\\section*{\\ttfamily ")
        .append(escaped(title))
        .append("}\n");
  }

  /** Lines of plain text, which keep their indentation. */
  public void lines(List<String> lines) {
    for (String line : lines) {
      // TeX can break a line only at a blank, and reads no line of input that is very long.
      for (String piece : wrapped(line, PAGE_WIDTH)) {
        body.append("\\mbox{").append(escaped(piece).replace(" ", "\\ ")).append("}\\par\n");
      }
    }
    body.append("\\medskip\n");
  }

  public void derivation(Judgement conclusion) {
    int first = parts.size();
    body.append("\\begin{center}\n").append(tree(conclusion).source).append("\n\\end{center}\n");
    for (int i = parts.size() - 1; i >= first; i--) {
      body.append("\\begin{center}\n")
          .append(reference(i).source)
          .append(" = ")
          .append(parts.get(i).source)
          .append("\n\\end{center}\n");
    }
  }

  private Box tree(Judgement step) {
    List<String> lines = new ArrayList<>(wrapped(step.statement(), LINE_WIDTH));
    if (!step.condition().isEmpty()) {
      lines.addAll(wrapped("where " + step.condition(), LINE_WIDTH));
    }
    int label = step.rule().length() + 3;
    Box above =
        step.isCutOff()
            ? new Box("$\\vdots$", 1, 2)
            : row(
                step.premises().stream().map(this::tree).toList(),
                PAGE_WIDTH - label,
                PAGE_HEIGHT - lines.size());
    String conclusion =
        lines.stream().map(Latex::symbols).collect(Collectors.joining("\\\\\\relax "));
    return new Box(
        "\\step{"
            + step.rule().replace("->", "$\\to$")
            + "}{%\n"
            + above.source
            + "}{%\n"
            + conclusion
            + "}",
        Math.max(above.width, lines.stream().mapToInt(String::length).max().orElse(0)) + label,
        above.height + lines.size());
  }

  /** Premises side by side. The largest give way to references until the rest fit. */
  private Box row(List<Box> premises, int width, int height) {
    List<Box> row = new ArrayList<>(premises);
    List<Integer> widestFirst =
        IntStream.range(0, row.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -premises.get(i).width))
            .toList();
    int total = row.stream().mapToInt(box -> box.width + GAP).sum() - GAP;
    for (int i : widestFirst) {
      if (total > width || row.get(i).height > height) {
        parts.add(row.get(i));
        row.set(i, reference(parts.size() - 1));
        total += row.get(i).width - premises.get(i).width;
      }
    }
    if (total <= width) {
      return new Box(
          sideBySide(row), Math.max(total, 0), row.stream().mapToInt(Box::height).max().orElse(1));
    }
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < row.size(); i += REFERENCES_IN_A_ROW) {
      rows.add(sideBySide(row.subList(i, Math.min(row.size(), i + REFERENCES_IN_A_ROW))));
    }
    return new Box("\\rows{" + String.join("\\\\\n", rows) + "}", width, rows.size());
  }

  private static String sideBySide(List<Box> boxes) {
    return boxes.stream().map(Box::source).collect(Collectors.joining("\\qquad\n"));
  }

  private static Box reference(int index) {
    return new Box("$\\mathcal{D}_{" + (index + 1) + "}$", 5, 1);
  }

  private static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = spelledInAscii(text);
    while (rest.length() > width) {
      int blank = rest.lastIndexOf(' ', width);
      int end = blank > width / 2 ? blank : width;
      lines.add(rest.substring(0, end));
      rest = "    " + rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** The base fonts have no other characters, so those are written as Java would escape them. */
  private static String spelledInAscii(String text) {
    return Escapes.toAscii(text).replace("\t", "\\t").replace("\n", "\\n");
  }

  /**
   * A user's string keeps its characters, so a line that has one gets no symbols but its turnstile.
   */
  private static String symbols(String line) {
    String text = escaped(line);
    int turnstile = text.indexOf("|- ");
    boolean hasString = text.contains("\"");
    if (turnstile >= 0 && (!hasString || turnstile < text.indexOf('"'))) {
      text = text.substring(0, turnstile) + "$\\vdash$" + text.substring(turnstile + 2);
    }
    return hasString
        ? text
        : text.replace(" -> ", " $\\to$ ")
            .replace(" \\symbol{38} ", " $\\wedge$ ")
            .replaceAll("(^|[ (<])forall ", "$1\\$\\\\forall\\$");
  }

  /** A backquote would join a question mark or an exclamation mark before it. */
  private static String escaped(String text) {
    return Escapes.replacing(
        spelledInAscii(text),
        c -> "\\{}$&#^_%~".indexOf(c) >= 0 ? "\\symbol{" + c + "}" : c == '`' ? "{}`" : null);
  }
}
