package dev.bimorph.language.api;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.java.sources.ProgramText;
import dev.bimorph.language.messages.ProgramErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.parse.WrittenPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Types the phrases of a program, one after the other. Each name is the term that {@code in name}
 * would make of its definition, so the system's own rule for recursion applies.
 */
final class ProgramLoader {
  private final Options options;
  private final List<Result> results = new ArrayList<>();
  private Scope scope;

  private ProgramLoader(Options options, Scope scope) {
    this.options = options;
    this.scope = scope;
  }

  static Program load(Options options, String text) {
    ProgramText program = new ProgramText(CallerTexts.program(text));
    List<ProgramText.Phrase> phrases =
        program.phrases().stream()
            .filter(each -> each.kind() != ProgramText.Kind.DECLARATION)
            .toList();
    Scope declared =
        phrases.size() == program.phrases().size()
            ? options.scope
            : options.scope.redeclaring(program.declarations());
    ProgramLoader loader = new ProgramLoader(options, declared);
    boolean isTyped = true;
    for (int i = 0; isTyped && i < phrases.size(); i++) {
      isTyped = loader.add(phrases.get(i), i == phrases.size() - 1 ? options.declared : "");
    }
    List<String> forgotten =
        options.scope.definedNames().stream()
            .filter(name -> !loader.scope.definedNames().contains(name))
            .sorted()
            .toList();
    return new Program(List.copyOf(loader.results), loader.scope, forgotten);
  }

  private Result infer(TermSource source, Scope around, String type) {
    Options own = options.in(around);
    own.declared = type;
    return new InferenceRequest(own, source).result(null);
  }

  private boolean add(ProgramText.Phrase phrase, String type) {
    if (phrase.kind() == ProgramText.Kind.TERM) {
      return add(infer(TermSource.of(phrase.span()), scope, type));
    }
    TermSource whole = TermSource.ofDefinition(phrase.span());
    Surface let;
    try {
      let =
          scope.run(
              phrase.span().text(),
              () ->
                  Rejection.contain(
                      phrase.span(),
                      () -> whole.parser().apply(scope.definitionsFor(new Library()).world())));
    } catch (Rejection unreadable) {
      return add(infer(whole, scope, ""));
    }
    List<WrittenPattern> targets = targetsOf(let);
    List<WrittenPattern.Variable> names =
        targets.stream()
            .flatMap(target -> target.variables().stream())
            .filter(name -> !name.binder().isFreeVariable() && !name.binder().name().equals("_"))
            .toList();
    if (names.isEmpty()) {
      return add(
          infer(
              whole.part(
                  whole.name(),
                  tree -> {
                    throw ProgramErrors.definesNothing(targets.get(0).span());
                  }),
              scope,
              ""));
    }
    return sharesWork(let)
        ? addTogether(whole, names)
        : addEach(whole, names, names.size() == 1 ? type : "");
  }

  private boolean add(Result result) {
    results.add(result);
    if (result instanceof Result.Typed typed) {
      typed.name().ifPresent(name -> scope = scope.defining(name, typed));
    }
    return result instanceof Result.Typed;
  }

  private static List<WrittenPattern> targetsOf(Surface let) {
    if (let instanceof Surface.LetRecIn group) {
      return group.group().stream().<WrittenPattern>map(Surface.Equation::name).toList();
    }
    return localsOf(let).stream().map(Surface.Local::target).toList();
  }

  private static List<Surface.Local> localsOf(Surface let) {
    return let instanceof Surface.LetIn one
        ? List.of(new Surface.Local(one.target(), one.definition()))
        : ((Surface.LetAll) let).definitions();
  }

  /** Whether its names come from one computation, which may have effects and so must run once. */
  private static boolean sharesWork(Surface let) {
    if (let instanceof Surface.LetRecIn rec) {
      return rec.group().size() > 1
          && !rec.group().stream()
              .map(Surface.Equation::definition)
              .allMatch(
                  each -> each instanceof Surface.Lambda || each instanceof Surface.CaseFunction);
    }
    return !targetsOf(let).stream()
        .allMatch(
            target ->
                target instanceof WrittenPattern.Variable
                    || target instanceof WrittenPattern.Ascribed);
  }

  /** No name sees the new meaning of another, except through {@code rec}. */
  private boolean addEach(TermSource whole, List<WrittenPattern.Variable> names, String type) {
    Scope before = scope;
    return names.stream()
        .allMatch(
            name ->
                add(
                    infer(
                        whole.part(name.binder().name(), let -> definitionOf(name, let)),
                        before,
                        type)));
  }

  private static Surface definitionOf(WrittenPattern.Variable name, Surface let) {
    if (let instanceof Surface.LetRecIn rec) {
      return rec.group().size() == 1
          ? new Surface.Recursion(rec.span(), rec.group().get(0))
          : withBody(let, named(name.binder().name(), name.span()));
    }
    Surface.Local own =
        localsOf(let).stream()
            .filter(local -> local.target().span().contains(name.span()))
            .findFirst()
            .orElseThrow();
    return own.target() instanceof WrittenPattern.Ascribed ascribed
        ? new Surface.Ascription(own.term().span(), own.term(), ascribed.type())
        : own.term();
  }

  /**
   * {@code let (a, b) = e} defines a hidden tuple of its names, and each name as a part of that.
   */
  private boolean addTogether(TermSource whole, List<WrittenPattern.Variable> names) {
    Span span = whole.span();
    Surface tuple = null;
    for (int i = names.size() - 1; i >= 0; i--) {
      Surface name = named(names.get(i).binder().name(), names.get(i).span());
      tuple = tuple == null ? name : new Surface.Tuple(span, name, tuple);
    }
    Surface body = requireNonNull(tuple);
    String hidden =
        names.stream()
            .map(name -> name.binder().name())
            .collect(Collectors.joining(", ", "(", ")"));
    Result all = infer(whole.part(hidden, let -> withBody(let, body)), scope, "");
    if (!(all instanceof Result.Typed typed)) {
      return add(all);
    }
    Scope inner = scope.defining(hidden, typed);
    Surface rest = named(hidden, span);
    boolean isTyped = true;
    for (int i = 0; isTyped && i < names.size(); i++) {
      Surface part =
          i == names.size() - 1
              ? rest
              : new Surface.Operation(span, span, Builtin.FST, List.of(rest));
      isTyped =
          add(infer(new TermSource(names.get(i).binder().name(), span, outer -> part), inner, ""));
      rest = new Surface.Operation(span, span, Builtin.SND, List.of(rest));
    }
    return isTyped;
  }

  private static Surface named(String name, Span span) {
    return new Surface.Name(new DottedName(List.of(name), span));
  }

  private static Surface withBody(Surface let, Surface body) {
    if (let instanceof Surface.LetRecIn rec) {
      return new Surface.LetRecIn(let.span(), rec.group(), body);
    }
    return let instanceof Surface.LetIn one
        ? new Surface.LetIn(let.span(), one.target(), one.definition(), body)
        : new Surface.LetAll(let.span(), localsOf(let), body);
  }
}
