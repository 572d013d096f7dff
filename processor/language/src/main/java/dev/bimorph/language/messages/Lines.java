package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The lines of one message. Parts of one line of source that are shown in a row share its excerpt.
 */
final class Lines {
  private final List<String> lines = new ArrayList<>();
  private final List<Problem.Mark> marks = new ArrayList<>();
  private String lastSource = "";

  void say(String line) {
    lines.add(line);
    lastSource = "";
  }

  void sayAll(List<String> more) {
    more.forEach(this::say);
  }

  void show(Span span, String label) {
    marks.add(new Problem.Mark(span, label));
    List<String> excerpt = Excerpt.of(span, label);
    lines.addAll(excerpt.get(0).equals(lastSource) ? excerpt.subList(1, 2) : excerpt);
    lastSource = excerpt.get(0);
  }

  /** In the order in which they stand, and each place once. */
  void showAll(List<Problem.Mark> all) {
    Set<List<Object>> shown = new HashSet<>();
    all.stream()
        .filter(
            mark ->
                shown.add(
                    List.of(
                        mark.span().file(), mark.span().startInFile(), mark.span().endInFile())))
        .sorted(Comparator.comparingInt(mark -> mark.span().startInFile()))
        .forEach(mark -> show(mark.span(), mark.label()));
  }

  List<String> lines() {
    return lines;
  }

  /** The places that have been shown. */
  List<Problem.Mark> marks() {
    return marks;
  }
}
