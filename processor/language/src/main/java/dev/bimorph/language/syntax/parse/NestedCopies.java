package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.messages.SyntaxErrors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Spells out a copy whose labels are paths.
 *
 * <p>Before: <code>{o with a.b = 1, a.c = 2}</code>. After: <code>let r = o in {r with a = {r.a
 * with b = 1, c = 2}}</code>.
 */
final class NestedCopies {
  private NestedCopies() {}

  static Surface of(Span span, Surface record, List<Surface.LabelledTerm> members) {
    if (members.stream().noneMatch(member -> member.label().contains("."))) {
      return new Surface.Update(span, record, members);
    }
    Binder name = Binder.local("original");
    Map<String, List<Surface.LabelledTerm>> byFirstLabel = new LinkedHashMap<>();
    members.forEach(
        member ->
            byFirstLabel
                .computeIfAbsent(member.label().split("\\.", 2)[0], key -> new ArrayList<>())
                .add(member));
    List<Surface.LabelledTerm> changes = new ArrayList<>();
    byFirstLabel.forEach(
        (label, below) ->
            changes.add(change(span, new Surface.Bound(record.span(), name), label, below)));
    return new Surface.LetIn(
        span,
        new WrittenPattern.Variable(record.span(), name),
        record,
        new Surface.Update(span, new Surface.Bound(record.span(), name), changes));
  }

  private static Surface.LabelledTerm change(
      Span span, Surface record, String label, List<Surface.LabelledTerm> below) {
    Surface.LabelledTerm first = below.get(0);
    if (below.stream().anyMatch(member -> member.label().equals(label))) {
      if (below.size() > 1) {
        throw SyntaxErrors.repeatedLabel(below.get(1).span(), label);
      }
      return first;
    }
    List<Surface.LabelledTerm> inner =
        below.stream()
            .map(
                member ->
                    new Surface.LabelledTerm(
                        member.span(),
                        member.label().substring(label.length() + 1),
                        member.self(),
                        member.body()))
            .toList();
    return new Surface.LabelledTerm(
        first.span(),
        label,
        null,
        of(span, new Surface.Selection(first.span(), first.span(), record, label), inner));
  }
}
