package dev.bimorph.playground;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Place;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.SettingNames;
import dev.bimorph.language.base.source.Json;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** Answers the page's questions, in JSON. */
public final class Engine {
  private static final SettingNames FIELDS =
      new SettingNames(
          "the list of systems",
          "the field \"Declared type\"",
          "a build and -Abimorph.budget=",
          rounds -> rounds + " iterations");

  private static final String TOO_DEEP =
      "[Bimorph/Limit] This is nested too deeply for the browser's stack. A build has a deeper one.";
  private static final String SMALL_JDK =
      "\nThe playground knows only a small part of the JDK. A build knows all of it.";

  /** The declarations change far less often than the term, so their scope is kept. */
  private static String declared = "";

  private static Scope scope = emptyScope();

  private Engine() {}

  private static Scope emptyScope() {
    return Scope.selfContained().importing("java.math.*").importing("java.time.*");
  }

  /** Takes a piece of JSON. */
  @JSFunctor
  public interface Receiver extends JSObject {
    void receive(String json);
  }

  /** Gives the verdict of every system, that of the chosen one first and with its error. */
  @JSExport
  public static void verdicts(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative,
      Receiver receiver) {
    TypeSystem chosen = TypeSystem.valueOf(system);
    List<TypeSystem> all =
        Stream.concat(Stream.of(chosen), Stream.of(TypeSystem.values())).distinct().toList();
    try {
      inference(system, declarations, type, iterations, imperative)
          .hints(false)
          .inferInEach(
              all,
              term,
              result -> receiver.receive(verdict(result, result.system() == chosen).toString()));
    } catch (InvalidTextException wrong) {
      all.forEach(
          each ->
              receiver.receive(
                  refusal(each, wrong.code(), String.valueOf(wrong.getMessage()), wrong.places())
                      .toString()));
    }
  }

  /**
   * The chosen system's verdict with its hints, the types of the parts, the steps and the
   * derivation. The declarations must be sound.
   */
  @JSExport
  public static String explanation(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    Result result = inference(system, declarations, type, iterations, imperative).infer(term);
    Json json =
        verdict(result, true).put("parts", places(result.parts())).put("steps", result.steps());
    return (result instanceof Result.Typed typed
            ? json.put("derivation", typed.derivation().toJson())
            : json)
        .toString();
  }

  @JSExport
  public static String latex(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    return inference(system, declarations, type, iterations, imperative).infer(term).latex();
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

  private static Inference inference(
      String system, String declarations, String type, int iterations, boolean imperative) {
    if (!declarations.equals(declared)) {
      scope = emptyScope().declaring(declarations);
      declared = declarations;
    }
    return Inference.in(TypeSystem.valueOf(system), scope)
        .declaring(type)
        .iterations(iterations)
        .imperative(imperative)
        .namingSettings(FIELDS);
  }

  private static Json verdict(Result result, boolean withError) {
    if (!(result instanceof Result.Refused refused)) {
      return new Json().put("system", result.system().name()).put("type", result.toString());
    }
    return withError || refused.code().equals("Internal")
        ? refusal(result.system(), refused.code(), refused.message(), refused.places())
        : new Json().put("system", result.system().name()).put("code", refused.code());
  }

  private static Json refusal(TypeSystem system, String code, String message, List<Place> places) {
    Json json = new Json().put("system", system.name()).put("places", places(places));
    if (code.equals("Internal") && isOverflow(message)) {
      return json.put("code", "Limit").put("message", TOO_DEEP);
    }
    return json.put("code", code)
        .put("message", code.equals("Unresolved") ? message + SMALL_JDK : message);
  }

  /**
   * JavaScript has no {@code StackOverflowError}, so the library takes the browser's own error for
   * a bug. Only its words tell what it is.
   */
  private static boolean isOverflow(String message) {
    return message.contains("Maximum call stack size") || message.contains("too much recursion");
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
}
