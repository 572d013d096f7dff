package dev.bimorph.processor.tools.report;

import dev.bimorph.language.base.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** A definition's source as HTML, with an element around each of some parts. */
final class MarkedSource {
  private record Mark(int start, int end, String open, String close) {}

  private final Span extent;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<List<Integer>> typed = new HashSet<>();
  private final Set<String> anchors = new HashSet<>();

  MarkedSource(Span extent) {
    this.extent = extent;
  }

  /** The first type given for a stretch of text is that of the outermost expression there. */
  void typed(Span span, String type) {
    Span shown = span.outsideHelpers();
    if (extent.contains(shown) && typed.add(List.of(shown.startInFile(), shown.endInFile()))) {
      marks.add(
          new Mark(
              shown.startInFile(),
              shown.endInFile(),
              "<span tabindex=\"0\" data-type=\"" + HtmlBuilder.escaped(type) + "\">",
              "</span>"));
    }
  }

  void offending(Span span) {
    Span shown = span.outsideHelpers();
    if (extent.contains(shown)) {
      marks.add(new Mark(shown.startInFile(), shown.endInFile(), "<mark>", "</mark>"));
    }
  }

  void anchor(Span span, String id) {
    Span shown = span.outsideHelpers();
    if (extent.contains(shown) && anchors.add(id)) {
      marks.add(
          new Mark(
              shown.startInFile(),
              shown.endInFile(),
              "<span " + HtmlBuilder.attribute("id", id) + ">",
              "</span>"));
    }
  }

  String html() {
    String text = extent.file().text();
    marks.sort(
        Comparator.comparingInt(Mark::start).thenComparing(Mark::end, Comparator.reverseOrder()));
    StringBuilder out = new StringBuilder();
    Deque<Mark> open =
        new ArrayDeque<>(
            List.of(new Mark(extent.start(), Math.min(extent.end(), text.length()), "", "")));
    int at = Math.min(extent.start(), text.length());
    for (Iterator<Mark> rest = marks.iterator(); !open.isEmpty(); ) {
      Mark next = rest.hasNext() ? rest.next() : null;
      while (!open.isEmpty() && (next == null || open.element().end() <= next.start())) {
        Mark done = open.pop();
        out.append(HtmlBuilder.escaped(text.substring(at, done.end()))).append(done.close());
        at = done.end();
      }
      if (next != null && !open.isEmpty() && next.end() <= open.element().end()) {
        out.append(HtmlBuilder.escaped(text.substring(at, next.start()))).append(next.open());
        at = next.start();
        open.push(next);
      }
    }
    return numbered(out.toString());
  }

  /** Takes the declaration's own indentation off each line, and gives it its number. */
  private String numbered(String html) {
    int indent = extent.start() - extent.file().startOfLine(extent.line());
    StringJoiner lines = new StringJoiner("\n");
    int number = extent.line();
    for (String line : html.split("\n[ \t]{0," + indent + "}", -1)) {
      lines.add("<i data-line=\"" + number++ + "\"></i>" + line);
    }
    return lines.toString();
  }
}
