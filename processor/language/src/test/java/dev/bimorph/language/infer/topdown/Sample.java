package dev.bimorph.language.infer.topdown;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.*;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The seeded terms of this package's property tests, and what the engines make of them. */
final class Sample {
  static final List<String> CLOSED =
      Stream.of(
              new RandomTerms(1, Form.REC).take(300, 10),
              new RandomTerms(2, Form.REC, Form.GROUP).take(200, 10),
              new RandomTerms(3, Form.REC, Form.GROUP, Form.DATA, Form.CASE).take(400, 12),
              new Shuffles(4).take(400))
          .flatMap(List::stream)
          .distinct()
          .toList();

  static final List<String> OPEN =
      new RandomTerms(5, Form.REC, Form.GROUP, Form.DATA, Form.FREE)
          .take(900, 10).stream().filter(term -> term.contains("?")).toList();

  private static final Map<Typer, Map<String, String>> OUTCOMES = new ConcurrentHashMap<>();

  private Sample() {}

  static String outcome(Typer typer, String term) {
    return OUTCOMES
        .computeIfAbsent(typer, t -> new ConcurrentHashMap<>())
        .computeIfAbsent(term, typer::outcome);
  }

  static String outcome(TypeSystem system, String term) {
    return outcome(Typer.of(system), term);
  }

  static List<String> typedIn(TypeSystem system, List<String> terms) {
    return terms.stream().filter(term -> Samples.isTyping(outcome(system, term))).toList();
  }
}
