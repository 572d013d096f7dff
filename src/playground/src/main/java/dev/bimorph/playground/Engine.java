package dev.bimorph.playground;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.api.Inference;
import dev.bimorph.language.api.InvalidTextException;
import dev.bimorph.language.api.Place;
import dev.bimorph.language.api.Result;
import dev.bimorph.language.api.Run;
import dev.bimorph.language.api.Scope;
import dev.bimorph.language.api.Session;
import dev.bimorph.language.api.SettingNames;
import dev.bimorph.language.base.source.Json;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.java.sources.ProgramText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

  /** A browser is slower than a JVM, and cannot tell how much memory a run has taken. */
  private static final long STEPS = 10_000_000;

  private static final int LONGEST_VALUE = 20_000;

  private static final Scope BARE = Scope.selfContained(new BrowserTable());

  /** The declarations change far less often than the term, so their scope is kept. */
  private static String declared = "";

  private static Scope scope = emptyScope();

  private Engine() {}

  private static Scope emptyScope() {
    return BARE.importing("java.math.*").importing("java.time.*");
  }

  /** Takes a piece of JSON. */
  @JSFunctor
  public interface Receiver extends JSObject {
    void receive(String json);
  }

  /**
   * Gives the verdicts of some systems, which commas separate. That of the chosen one has its
   * error.
   */
  @JSExport
  public static void verdicts(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative,
      String systems,
      Receiver receiver) {
    TypeSystem chosen = TypeSystem.valueOf(system);
    List<TypeSystem> all = Stream.of(systems.split(",", -1)).map(TypeSystem::valueOf).toList();
    try {
      Consumer<Result> tell =
          result -> receiver.receive(verdict(result, result.system() == chosen).toString());
      if (phrasesOf(term).isOneTerm()) {
        inference(system, declarations, type, iterations, imperative)
            .hints(false)
            .inferInEach(all, term, tell);
      } else {
        all.forEach(
            each ->
                tell.accept(
                    last(
                        results(
                            inference(each.name(), declarations, type, iterations, imperative)
                                .hints(false),
                            term))));
      }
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
    List<Result> results =
        results(inference(system, declarations, type, iterations, imperative), term);
    Result result = last(results);
    Json json =
        verdict(result, true)
            .put("parts", places(results.stream().flatMap(each -> each.parts().stream()).toList()))
            .put("steps", result.steps());
    return (result instanceof Result.Typed typed
            ? json.put("derivation", typed.derivation().toJson())
            : json)
        .toString();
  }

  /** A line for each definition and for the value of each term, and the warnings. */
  @JSExport
  public static String values(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    Session session = new Session();
    List<String> lines = new ArrayList<>();
    for (Result result :
        results(inference(system, declarations, type, iterations, imperative).hints(false), term)) {
      if (result instanceof Result.Typed typed) {
        lines.addAll(typed.warnings());
        lines.add(
            typed
                .name()
                .map(name -> name + " : " + typed)
                .orElseGet(() -> valueOf(typed, session)));
      }
    }
    return String.join("\n", lines);
  }

  private static String valueOf(Result.Typed term, Session session) {
    Run run = session.run(term, STEPS);
    String text = run.toString();
    if (run instanceof Run.Failed) {
      return isOverflow(text) ? TOO_DEEP : text;
    }
    return (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text)
        + " : "
        + term;
  }

  static ProgramText phrasesOf(String text) {
    return new ProgramText(SourceFile.of("program", text));
  }

  /**
   * A text is a program only if it cannot be one term, so that every earlier link keeps its
   * meaning.
   */
  private static List<Result> results(Inference inference, String text) {
    List<Result> results =
        phrasesOf(text).isOneTerm()
            ? List.of(inference.infer(text))
            : inference.load(text).results();
    return results.isEmpty() ? List.of(inference.infer("()")) : results;
  }

  private static Result last(List<Result> results) {
    return results.get(results.size() - 1);
  }

  @JSExport
  public static String latex(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    return last(results(inference(system, declarations, type, iterations, imperative), term))
        .latex();
  }

  @JSExport
  public static String javaClass(
      String system,
      String term,
      String declarations,
      String type,
      int iterations,
      boolean imperative) {
    Result result =
        last(
            results(
                inference(system, declarations, type, iterations, imperative).hints(false), term));
    return new JavaSource(system, term, declarations, type, iterations, imperative, result).text();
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
        .put(
            "message",
            code.equals("Unresolved") && !message.contains("Did you mean")
                ? message + SMALL_JDK
                : message);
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
                    .put("text", place.text() == Place.Text.PROGRAM ? "TERM" : place.text().name())
                    .put("from", place.start())
                    .put("to", place.end())
                    .put("label", place.label()))
        .toList();
  }
}
