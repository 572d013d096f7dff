package dev.bimorph.processor.report;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.diagnostics.Audience;
import dev.bimorph.language.diagnostics.BuildMessages;
import dev.bimorph.language.diagnostics.Problem;
import dev.bimorph.language.explain.InnerTypes;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.language.types.TypePrinter;
import dev.bimorph.language.types.Typing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The self-contained page that shows why each definition has its type, or has none. */
public final class HtmlReport {
  /**
   * One definition.
   *
   * @param method null if it got none
   * @param outcomes one for each system, or none if the term could not be read
   */
  public record Entry(Verdict verdict, @Nullable JavaMethod method, List<SystemOutcome> outcomes) {}

  private final StringBuilder out = new StringBuilder();

  private HtmlReport() {}

  public static String of(List<Entry> unsorted) {
    List<Entry> entries = new ArrayList<>(unsorted);
    entries.sort(Comparator.comparing(entry -> !(entry.verdict() instanceof Verdict.Refused)));
    long failed =
        entries.stream().filter(entry -> entry.verdict() instanceof Verdict.Refused).count();
    HtmlReport page = new HtmlReport();
    page.out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.out.append(
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Bimorph report</title>\n");
    page.out
        .append("<style>\n")
        .append(resource("report.css"))
        .append("</style>\n</head>\n<body>\n<header><h1>Bimorph report</h1>");
    page.out
        .append("<p id=\"count\" role=\"status\">")
        .append(entries.size())
        .append(entries.size() == 1 ? " definition, " : " definitions, ")
        .append(failed)
        .append(" failed</p>");
    page.out.append(
        "<input id=\"search\" type=\"search\" placeholder=\"Search names, types and source\" aria-label=\"Search\">");
    page.out.append("<a href=\"#systems\">All systems</a></header>\n<main>\n");
    page.out.append(
        "<p class=\"help\">Point at a part of a term, or reach it with Tab, to see its type.</p>\n");
    for (int i = 0; i < entries.size(); i++) {
      page.definition(entries.get(i), i);
    }
    page.table(entries);
    page.out
        .append("</main>\n<div id=\"tip\" role=\"tooltip\" hidden></div>\n<script>\n")
        .append(resource("report.js"));
    return page.out.append("</script>\n</body>\n</html>\n").toString();
  }

  private void definition(Entry entry, int index) {
    Verdict verdict = entry.verdict();
    Definition definition = verdict.definition();
    MarkedSource source = new MarkedSource(definition.extent());
    out.append("<article id=\"d")
        .append(index)
        .append(verdict instanceof Verdict.Refused ? "\" class=\"failed\">" : "\">");
    element("h2", definition.name())
        .element("span class=\"system\"", definition.settings().system().name());
    element(
        "span class=\"place\"", definition.span().file().name() + ":" + definition.span().line());
    if (verdict instanceof Verdict.Accepted accepted) {
      accepted(accepted, entry.method(), source);
    } else if (verdict instanceof Verdict.Refused refused) {
      failure(refused.problem(), refused.message(Audience.Tool.COMPILER), source);
    } else if (verdict instanceof Verdict.AsAsserted asserted) {
      String why =
          String.join(
              "\n",
              Systems.messagesFor(Audience.Tool.COMPILER)
                  .details(asserted.why(), definition.settings().system()));
      failure(asserted.why(), BuildMessages.untypableAsAsserted(why), source);
    } else {
      source(source).element("p", BuildMessages.blocked());
    }
    out.append("</article>\n");
  }

  private void failure(Problem problem, String message, MarkedSource source) {
    source.offending(problem.span());
    if (problem.withoutNotes() instanceof Problem.UsesDiffer uses) {
      source.offending(uses.first().span());
    }
    source(source).element("pre class=\"message\"", message);
  }

  private void accepted(
      Verdict.Accepted accepted, @Nullable JavaMethod method, MarkedSource source) {
    element("p class=\"type\"", accepted.export().typing().toString());
    if (method != null) {
      element("p class=\"java\"", method.declaration());
    }
    InnerTypes inner = new InnerTypes(accepted.group().core(), accepted.definition());
    inner.parts().forEach(part -> source.typed(part.span(), part.label()));
    source(source);
    for (InnerTypes.Recursion recursion : inner.recursions()) {
      out.append("<table class=\"rec\">");
      element("caption", "rec " + recursion.name());
      out.append("<tr>");
      element("th", "body")
          .element("td", recursion.body())
          .element("td", recursion.calls().isEmpty() ? "no recursive call" : "");
      for (InnerTypes.Call call : recursion.calls()) {
        out.append("</tr><tr>");
        element("th", "call on line " + call.span().line())
            .element("td", call.type())
            .element("td", call.substitution().isEmpty() ? "the same type" : call.substitution());
      }
      out.append("</tr></table>");
    }
  }

  /** A grid of rows rather than a table, which a browser would have to lay out whole. */
  private void table(List<Entry> entries) {
    out.append("<section id=\"systems\"><h2>Each definition in each system</h2>");
    out.append(
        "<p class=\"help\">Without declared types; other definitions keep the types above.</p>");
    out.append(
        "<div role=\"table\" tabindex=\"0\" aria-label=\"Definitions by systems\"><div role=\"row\">");
    element("b role=\"columnheader\"", "Definition");
    Arrays.stream(TypeSystem.values())
        .forEach(system -> element("b role=\"columnheader\"", system.name()));
    out.append("</div>\n");
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      out.append("<div role=\"row\" data-for=\"d").append(i).append("\"><b role=\"rowheader\">");
      element("a href=\"#d" + i + "\"", entry.verdict().definition().name()).out.append("</b>");
      for (int column = 0; column < TypeSystem.values().length; column++) {
        SystemOutcome outcome = entry.outcomes().isEmpty() ? null : entry.outcomes().get(column);
        boolean typed = outcome != null && outcome.typing() != null;
        element(
            typed ? "span role=\"cell\"" : "i role=\"cell\"",
            outcome == null ? "unknown" : summary(outcome));
      }
      out.append("</div>\n");
    }
    out.append("</div></section>\n");
  }

  /** The type, or one word for why there is none. */
  private static String summary(SystemOutcome outcome) {
    Typing typing = outcome.typing();
    return typing != null
        ? TypePrinter.forMessage().print(typing)
        : requireNonNull(outcome.problem()).code().name().toLowerCase(Locale.ROOT);
  }

  private HtmlReport source(MarkedSource source) {
    out.append("<pre class=\"source\">").append(source.html()).append("</pre>");
    return this;
  }

  /** {@code tag} is ours and may hold attributes; {@code text} may be the user's. */
  private HtmlReport element(String tag, String text) {
    int space = tag.indexOf(' ');
    out.append('<')
        .append(tag)
        .append('>')
        .append(Html.text(text))
        .append("</")
        .append(space < 0 ? tag : tag.substring(0, space))
        .append('>');
    return this;
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
