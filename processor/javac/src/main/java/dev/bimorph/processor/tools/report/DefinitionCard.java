package dev.bimorph.processor.tools.report;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.explain.Derivations;
import dev.bimorph.language.explain.InnerTypes;
import dev.bimorph.language.explain.Judgement;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One definition's part of the report. */
final class DefinitionCard {
  /** Each member's derivation is that of its whole cycle, which would make the page quadratic. */
  private static final int MOST_MEMBERS = 50;

  private final HtmlBuilder page;
  private final HtmlReport.Entry entry;
  private final Definition definition;
  private final MarkedSource source;

  DefinitionCard(HtmlBuilder page, HtmlReport.Entry entry) {
    this.page = page;
    this.entry = entry;
    this.definition = entry.verdict().definition();
    this.source = new MarkedSource(definition.extent());
  }

  /** It stays the same from build to build, so a link to it lasts. */
  static String idOf(Definition definition) {
    return definition.owner().qualifiedName() + "." + definition.field();
  }

  /**
   * A call may stand in the card of another member of its cycle, so it is known by its place alone.
   */
  private String anchorOf(Span call) {
    Span place = call.outsideHelpers();
    return (definition.owner().packageName().isEmpty()
            ? ""
            : definition.owner().packageName() + ".")
        + place.file().name()
        + ":"
        + place.line()
        + ":"
        + (place.startInFile() - place.file().startOfLine(place.line()) + 1);
  }

  /** {@code faulty} are the definitions that it uses and that have no type. */
  void write(String title, PackedDerivations derivations, List<Definition> faulty) {
    Verdict verdict = entry.verdict();
    page.markup(
            "<article "
                + HtmlBuilder.attribute("id", idOf(definition))
                + (verdict instanceof Verdict.Refused ? " class=\"failed\"" : "")
                + "><h2>")
        .link(idOf(definition), title)
        .markup("</h2>");
    page.element("span class=\"system\"", definition.settings().system().name())
        .element(
            "span class=\"place\"",
            definition.span().file().name() + ":" + definition.span().line());
    TypedGroup core = entry.core();
    InnerTypes inner = core == null ? null : orNull(() -> new InnerTypes(core, definition));
    List<InnerTypes.Recursion> recursions =
        inner != null && verdict instanceof Verdict.Accepted ? inner.recursions() : List.of();
    if (inner != null) {
      inner.calls().forEach(call -> source.anchor(call, anchorOf(call)));
      inner.parts().forEach(part -> source.typed(part.span(), part.label()));
    }
    if (verdict instanceof Verdict.Accepted accepted) {
      accepted(accepted, recursions, derivations);
    } else if (verdict instanceof Verdict.Refused refused) {
      failure(refused.problem(), refused.message(Audience.Tool.COMPILER));
    } else if (verdict instanceof Verdict.AsAsserted asserted) {
      failure(
          asserted.why(),
          BuildMessages.untypableAsAsserted(
              String.join(
                  "\n",
                  Systems.messagesFor(Audience.Tool.COMPILER)
                      .details(asserted.why(), definition.settings().system()))));
    } else {
      page.element("p", BuildMessages.blocked());
      faulty.forEach(other -> page.markup("<p>").link(idOf(other), other.name()).markup("</p>"));
      source();
    }
    page.markup("</article>\n");
  }

  /** What only explains a verdict is left out if the term is too large for it. */
  private <T> @Nullable T orNull(Supplier<T> explanation) {
    try {
      return Rejection.contain(definition.span(), explanation);
    } catch (Rejection tooLarge) {
      return null;
    }
  }

  private void failure(Problem problem, String message) {
    source.offending(problem.span());
    if (problem.withoutNotes() instanceof Problem.UsesDiffer uses) {
      source.offending(uses.first().span());
    }
    page.message("message", message);
    source();
  }

  private void accepted(
      Verdict.Accepted accepted,
      List<InnerTypes.Recursion> recursions,
      PackedDerivations derivations) {
    page.element("p class=\"type\"", accepted.export().typing().toString());
    if (entry.method() != null) {
      page.element("p class=\"java\"", entry.method().declaration());
    }
    source();
    accepted
        .warnings()
        .forEach(warning -> page.message("warning", warning.message(definition.name())));
    recursions.forEach(this::recursion);
    Judgement derivation =
        accepted.group().core().published().size() > MOST_MEMBERS
            ? null
            : orNull(() -> Derivations.of(accepted));
    if (derivation != null) {
      page.markup(
          "<details data-derivation=\""
              + derivations.add(derivation)
              + "\"><summary>Derivation</summary></details>");
    }
  }

  private void recursion(InnerTypes.Recursion recursion) {
    page.markup("<table class=\"rec\">").element("caption", "rec " + recursion.name());
    page.markup("<tr>")
        .element("th", "body")
        .element("td", recursion.body())
        .element("td", recursion.calls().isEmpty() ? "no recursive call" : "");
    for (InnerTypes.Call call : recursion.calls()) {

      page.markup("</tr><tr><th>")
          .link(anchorOf(call.span()), "call on line " + call.span().outsideHelpers().line())
          .markup("</th>");
      page.element("td", call.type())
          .element("td", call.substitution().isEmpty() ? "the same type" : call.substitution());
    }
    page.markup("</tr></table>");
  }

  private HtmlBuilder source() {
    return page.markup("<pre class=\"source\">" + source.html() + "</pre>");
  }
}
