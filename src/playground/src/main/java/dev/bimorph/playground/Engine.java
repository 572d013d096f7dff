package dev.bimorph.playground;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Derivation;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Place;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.SettingNames;
import dev.bimorph.language.source.Json;
import java.util.List;
import org.teavm.jso.JSExport;

/** Answers the page's questions, in JSON. */
public final class Engine {
  private static final SettingNames FIELDS =
      new SettingNames(
          "the list of systems",
          "the box \"imperative\"",
          "the field \"Declared type\"",
          "a build and -Abimorph.budget=",
          rounds -> rounds + " iterations");

  /** The declarations change far less often than the term, so their scope is kept. */
  private static String declared = "";

  private static Scope scope = emptyScope();

  private Engine() {}

  private static Scope emptyScope() {
    return Scope.selfContained().importing("java.math.*");
  }

  /**
   * The verdict of one system. With {@code inFull} it has hints, the types of the parts, the
   * derivation and the steps.
   */
  @JSExport
  public static String verdict(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative,
      boolean inFull) {
    try {
      if (!declarations.equals(declared)) {
        scope = emptyScope().declaring(declarations);
        declared = declarations;
      }
    } catch (InvalidTextException wrong) {
      return new Json()
          .put("code", wrong.code())
          .put("message", String.valueOf(wrong.getMessage()))
          .put("places", places(wrong.places()))
          .toString();
    }
    Result result =
        Inference.in(TypeSystem.valueOf(system), scope)
            .declaring(type)
            .iterations(iterations)
            .imperative(imperative)
            .hints(inFull)
            .namingSettings(FIELDS)
            .infer(term);
    Json json = new Json();
    if (result instanceof Result.Refused refused) {
      json.put("code", refused.code())
          .put("message", refused.message())
          .put("places", places(refused.places()));
    } else {
      json.put("type", result.toString());
    }
    if (inFull) {
      json.put("parts", places(result.parts()))
          .put("steps", result.steps())
          .put("latex", result.latex());
      if (result instanceof Result.Typed typed) {
        json.put("derivation", tree(typed.derivation()));
      }
    }
    return json.toString();
  }

  @JSExport
  public static String javaClass(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    return new JavaSource(system, term, declarations, type, iterations, imperative).text();
  }

  private static List<Json> places(List<Place> places) {
    return places.stream()
        .map(
            place ->
                new Json()
                    .put("text", place.text().name())
                    .put("from", place.start())
                    .put("to", place.end())
                    .put("label", place.label()))
        .toList();
  }

  /** In the form that {@code proof-tree.js} takes. */
  private static List<Object> tree(Derivation step) {
    return List.of(
        step.rule(),
        step.context(),
        step.term(),
        step.type(),
        step.condition(),
        step.isCutOff(),
        step.premises().stream().map(Engine::tree).toList());
  }
}
