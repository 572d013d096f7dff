package dev.bimorph.processor.tools.report;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Definition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The self-contained page that shows why each definition has its type, or has none. */
public final class HtmlReport {
  /**
   * One definition.
   *
   * @param core what the types of its parts are read from, or null
   * @param method null if it got none
   * @param outcomes one for each system, or none if the term could not be read
   */
  public record Entry(
      Verdict verdict,
      @Nullable TypedGroup core,
      @Nullable JavaMethod method,
      List<SystemOutcome> outcomes) {}

  /** An error that belongs to no definition. */
  public record OtherError(String title, String message) {}

  private static final String COUNT = "id=\"count\" role=\"status\"";

  private final HtmlBuilder page = new HtmlBuilder();
  private final List<Entry> entries;

  /** The names that definitions of different packages share. */
  private final Set<String> ambiguous = new HashSet<>();

  private HtmlReport(List<Entry> unsorted) {
    this.entries =
        unsorted.stream()
            .sorted(Comparator.comparing(entry -> !(entry.verdict() instanceof Verdict.Refused)))
            .toList();
    Map<String, JavaClass> owners = new HashMap<>();
    for (Entry entry : entries) {
      JavaClass owner = entry.verdict().definition().owner();
      if (!owners.computeIfAbsent(owner.nestedName(), name -> owner).equals(owner)) {
        ambiguous.add(owner.nestedName());
      }
    }
  }

  public static String of(List<OtherError> errors, List<Entry> entries, Instant builtAt) {
    return new HtmlReport(entries).write(errors, builtAt);
  }

  /** The same page for a build that went on to fail. The words stand first in the count. */
  public static String ofFailedBuild(String page) {
    return page.replaceFirst("<p " + COUNT + ">", "$0" + BuildMessages.javacStopped());
  }

  private String write(List<OtherError> errors, Instant builtAt) {
    page.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.markup(
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>Bimorph report</title>\n");
    page.markup("<style>\n")
        .resources("shared.css", "report.css")
        .markup(columns())
        .markup("</style>\n</head>\n<body>\n");
    header(errors.size(), builtAt);
    errors.forEach(
        error ->
            page.markup("<article class=\"failed\">")
                .element("h2", error.title())
                .message("message", error.message())
                .markup("</article>\n"));
    PackedDerivations derivations = new PackedDerivations();
    Map<Binder, Definition> faulty = new HashMap<>();
    entries.stream()
        .map(Entry::verdict)
        .filter(verdict -> !(verdict instanceof Verdict.Accepted))
        .forEach(verdict -> faulty.put(verdict.definition().binder(), verdict.definition()));
    for (Entry entry : entries) {
      List<Definition> used =
          entry.verdict().definition().uses().stream()
              .map(use -> faulty.get(use.binder()))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      new DefinitionCard(page, entry).write(titleOf(entry), derivations, used);
    }
    table();
    page.markup("</main>\n<div id=\"tip\" role=\"tooltip\" hidden></div>\n");
    derivations.addTo(page);
    return page.markup("<script type=\"module\">\n")
        .resources("proof-tree.js", "derivations.js", "type-tip.js", "search.js")
        .markup("</script>\n</body>\n</html>\n")
        .text();
  }

  private String titleOf(Entry entry) {
    Definition definition = entry.verdict().definition();
    return ambiguous.contains(definition.owner().nestedName())
        ? DefinitionCard.idOf(definition)
        : definition.name();
  }

  private void header(int otherErrors, Instant builtAt) {
    long failed =
        entries.stream().filter(entry -> entry.verdict() instanceof Verdict.Refused).count();
    int warnings =
        entries.stream()
            .mapToInt(
                entry ->
                    entry.verdict() instanceof Verdict.Accepted accepted
                        ? accepted.warnings().size()
                        : 0)
            .sum();
    page.markup("<header><h1>Bimorph report</h1>")
        .element(
            "p " + COUNT,
            counted(entries.size(), "definition")
                + ", "
                + failed
                + " failed"
                + (otherErrors == 0 ? "" : ", " + counted(otherErrors, "other error"))
                + (warnings == 0 ? "" : ", " + counted(warnings, "warning")));
    page.markup(
        "<input id=\"search\" type=\"search\" placeholder=\"Search names, types and source\" aria-label=\"Search\" autocomplete=\"off\">");
    page.markup("<a href=\"#systems\">All systems</a></header>\n<main>\n");
    List<String> files =
        entries.stream()
            .map(entry -> entry.verdict().definition())
            .map(
                definition ->
                    (definition.owner().packageName().replace('.', '/')
                            + "/"
                            + definition.span().file().name())
                        .replaceFirst("^/", ""))
            .distinct()
            .sorted()
            .toList();
    // An incremental build compiles only some files, and a build that compiles none leaves the page
    // as it is.
    page.markup("<details id=\"built\" class=\"help\"" + (files.size() <= 3 ? " open>" : ">"))
        .element(
            "summary",
            "Built at "
                + builtAt.truncatedTo(ChronoUnit.SECONDS)
                + " from "
                + counted(files.size(), "source file"))
        .markup(HtmlBuilder.escaped(String.join(", ", files)))
        .markup("</details>\n");
    page.markup(
        "<p class=\"help\">Point at a part of a term, or reach it with Tab, to see its type.</p>\n");
  }

  private static String counted(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  /** Tells the style sheet how many columns there are, and what a phone is to call each cell. */
  private static String columns() {
    StringBuilder css = new StringBuilder();
    int column = 1;
    for (TypeSystem system : TypeSystem.values()) {
      css.append("[role=cell]:nth-child(")
          .append(++column)
          .append(") { --system: \"")
          .append(system)
          .append("\"; }\n");
    }
    return css + "#systems { --columns: " + column + "; }\n";
  }

  /** A grid of rows rather than a table, which a browser would have to lay out whole. */
  private void table() {
    page.markup("<section id=\"systems\"><h2>Each definition in each system</h2>");
    page.markup(
        "<p class=\"help\">Without declared types; other definitions keep the types above. A system that is not the definition's own gets a tenth of the budget. Where that is too little it says not settled, and a build may yet find a type.</p>");
    page.markup(
            "<div role=\"table\" tabindex=\"0\" aria-label=\"Definitions by systems\"><div role=\"row\">")
        .element("b role=\"columnheader\"", "Definition");
    Arrays.stream(TypeSystem.values())
        .forEach(system -> page.element("b role=\"columnheader\"", system.name()));
    page.markup("</div>\n");
    for (Entry entry : entries) {
      String id = DefinitionCard.idOf(entry.verdict().definition());
      page.markup(
              "<div role=\"row\" "
                  + HtmlBuilder.attribute("data-for", id)
                  + "><b role=\"rowheader\">")
          .link(id, titleOf(entry))
          .markup("</b>");
      for (int column = 0; column < TypeSystem.values().length; column++) {
        SystemOutcome outcome = entry.outcomes().isEmpty() ? null : entry.outcomes().get(column);
        page.element(
            outcome != null && outcome.typing() != null ? "span role=\"cell\"" : "i role=\"cell\"",
            outcome == null
                ? "unknown"
                : summary(outcome, entry.verdict().definition().settings().system()));
      }
      page.markup("</div>\n");
    }
    page.markup("</div></section>\n");
  }

  /** The type, or one word for why there is none. */
  private static String summary(SystemOutcome outcome, TypeSystem own) {
    if (outcome.problem() instanceof Problem.OutOfBudget && outcome.system() != own) {
      return "not settled";
    }
    Typing typing = outcome.typing();
    return typing != null
        ? TypePrinter.forMessage().print(typing)
        : requireNonNull(outcome.problem()).code().name().toLowerCase(Locale.ROOT);
  }
}
