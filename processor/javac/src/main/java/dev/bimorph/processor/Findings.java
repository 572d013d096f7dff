package dev.bimorph.processor;

import static java.util.Objects.requireNonNull;
import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;
import static javax.tools.Diagnostic.Kind.WARNING;

import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Warning;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.MessagePrinter.Message;
import dev.bimorph.processor.tools.report.HtmlReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What the rounds have found, kept until the last one can tell the user. */
final class Findings {
  private static final int ERRORS_THAT_JAVAC_SHOWS = 100;

  private final Options options;
  private final BuildLog log;
  private final List<HtmlReport.OtherError> otherErrors = new ArrayList<>();
  private final List<TermClass> classes = new ArrayList<>();
  private final Map<Binder, Verdict> verdicts = new HashMap<>();
  private final Map<Binder, Verdict.Refused> refusedLater = new HashMap<>();
  private final Map<Binder, JavaMethod> signatures = new HashMap<>();
  private final Map<JavaClass, Problem> classProblems = new HashMap<>();

  Findings(Options options, BuildLog log) {
    this.log = log;
    this.options = options;
  }

  void addClasses(List<TermClass> checked) {
    classes.addAll(checked);
  }

  /** A verdict holds a whole core, so it is kept only if there will be something to say of it. */
  void add(Verdict verdict) {
    if (!(verdict instanceof Verdict.Accepted accepted)
        || !accepted.warnings().isEmpty()
        || options.printTypes()
        || options.report() != null) {
      verdicts.put(verdict.definition().binder(), verdict);
    }
  }

  /** For a definition that will be checked again, in a later round. */
  void forget(Definition definition) {
    verdicts.remove(definition.binder());
  }

  /** A definition that has a type cannot be generated. */
  void refuse(Definition definition, Problem problem) {
    refusedLater.put(definition.binder(), Verdict.Refused.of(definition, problem));
  }

  void refuse(TermClass owner, Problem problem) {
    classProblems.put(owner.source(), problem);
  }

  void signed(Definition definition, JavaMethod method) {
    if (options.report() != null) {
      signatures.put(definition.binder(), method);
    }
  }

  /** An error that belongs to no definition. It is printed at once. */
  void buildError(String text, @Nullable Element element) {
    log.error(text, element);
    otherErrors.add(new HtmlReport.OtherError("The build", text));
  }

  void publish(Host host, Checker checker) {
    Messager messager = host.environment().getMessager();
    List<Message> messages = new ArrayList<>();
    for (TermClass owner : classes) {
      String name = owner.source().qualifiedName();
      Problem problem = classProblems.get(owner.source());
      if (problem != null) {
        String text = Systems.messagesFor(Audience.Tool.COMPILER).error(owner.source(), problem);
        otherErrors.add(new HtmlReport.OtherError(name, text));
        messages.add(new Message(ERROR, problem.code(), text, problem.span(), name, ""));
      } else if (owner.definitions().isEmpty()) {
        String text = BuildMessages.coversNothing(owner.source());
        messages.add(new Message(WARNING, null, text, owner.span(), name, ""));
      }
      for (Definition definition : owner.definitions()) {
        describe(definition, messager, messages);
      }
    }
    long errors = messages.stream().filter(message -> message.kind() == ERROR).count();
    if (errors > ERRORS_THAT_JAVAC_SHOWS) {
      messager.printMessage(NOTE, BuildMessages.manyErrors(errors, ERRORS_THAT_JAVAC_SHOWS));
    }
    log.print(messages);
    if (options.report() != null) {
      OutputFiles files = new OutputFiles(host);
      String path = options.report() + "/index.html";
      String page = report(checker);
      files.write(path, page);
      if (errors == 0 && otherErrors.isEmpty()) {
        UnfinishedBuild.watch(host, () -> files.write(path, HtmlReport.ofFailedBuild(page)));
      }
    }
  }

  Set<String> faultyClasses() {
    return classes.stream()
        .filter(
            owner ->
                owner.definitions().stream()
                    .map(this::finalVerdict)
                    .anyMatch(verdict -> verdict != null && !(verdict instanceof Verdict.Accepted)))
        .map(owner -> owner.source().qualifiedName())
        .collect(Collectors.toSet());
  }

  private void describe(Definition definition, Messager messager, List<Message> messages) {
    String owner = definition.owner().qualifiedName();
    String field = definition.field();
    if (verdicts.get(definition.binder()) instanceof Verdict.Accepted accepted) {
      if (options.printTypes()) {
        messager.printMessage(
            NOTE, BuildMessages.typeNote(definition.name(), accepted.export().typing()));
      }
      for (Warning warning : accepted.warnings()) {
        String text = warning.message(definition.name());
        messages.add(new Message(WARNING, warning.code(), text, warning.span(), owner, field));
      }
    }
    if (finalVerdict(definition) instanceof Verdict.Refused refused) {
      Problem problem = refused.problem();
      String text = refused.message(Audience.Tool.COMPILER);
      messages.add(new Message(ERROR, problem.code(), text, problem.span(), owner, field));
    }
  }

  private @Nullable Verdict finalVerdict(Definition definition) {
    Verdict later = refusedLater.get(definition.binder());
    return later != null ? later : verdicts.get(definition.binder());
  }

  private String report(Checker checker) {
    List<Definition> definitions =
        classes.stream().flatMap(owner -> owner.definitions().stream()).toList();
    Map<Binder, List<SystemOutcome>> outcomes = checker.inspector().inEverySystem(definitions);
    List<HtmlReport.Entry> entries =
        definitions.stream()
            .map(
                d ->
                    new HtmlReport.Entry(
                        requireNonNull(finalVerdict(d)),
                        checker.inspector().coreToShow(requireNonNull(verdicts.get(d.binder()))),
                        signatures.get(d.binder()),
                        outcomes.getOrDefault(d.binder(), List.of())))
            .toList();
    return HtmlReport.of(otherErrors, entries, Instant.now());
  }
}
