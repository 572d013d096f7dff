package dev.bimorph.processor;

import dev.bimorph.backend.abi.SignatureTable;
import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.messages.BuildMessages;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.InitialisationOrder;
import dev.bimorph.processor.read.definitions.ProcessingRound;
import dev.bimorph.processor.tools.lines.ClassFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of one compilation. A class with a name that another processor may yet generate waits
 * for a later round. Messages are kept for the last round, in which nothing is generated: an error
 * ends processing, and a class written that late would not resolve the imports that name it.
 */
final class Compilation {
  /** Generated code may call it, and no earlier release has it. */
  private static final String NEWEST_RUNTIME_CLASS = "dev.bimorph.runtime.JavasNull";

  private final ProcessingEnvironment environment;
  private final Options options;
  private final Host host;
  private final Library library = new Library();
  private final Checker checker;
  private final BuildLog log;
  private final UnseenTerms unseen;
  private final Findings findings;
  private final OutdatedJars outdatedJars;
  private final InitialisationOrder initialisation;
  private @Nullable Generator generator;

  /** By name, since elements go stale; sorted, so that the order of files changes nothing. */
  private final Set<String> waiting = new TreeSet<>();

  private final Set<String> inSource = new HashSet<>();
  private final List<String> buildErrors = new ArrayList<>();

  private final boolean isUsable;
  private final Rounds rounds;

  Compilation(ProcessingEnvironment environment, RoundEnvironment first) {
    this.environment = environment;
    this.options = Options.of(environment.getOptions(), buildErrors::add);
    this.host = new Host(environment);
    this.checker = new Checker(library, options.budget());
    this.log = new BuildLog(host, options.sarif(), first.getRootElements());
    this.unseen = new UnseenTerms(host, log);
    this.findings = new Findings(options, log);
    this.outdatedJars = new OutdatedJars(environment, library, findings);
    this.initialisation = new InitialisationOrder(environment);
    this.rounds = new Rounds(host);
    this.isUsable = checkBuild();
    SkippedProcessorCheck.noteRunning(host);
  }

  /** Whether terms can be checked in this build at all. If not, one error says why. */
  private boolean checkBuild() {
    SourceVersion release = environment.getSourceVersion();
    if (release.compareTo(SourceVersion.RELEASE_17) < 0) {
      buildErrors.add(BuildMessages.releaseTooOld(release.name().replace("RELEASE_", "")));
    } else if (environment.getElementUtils().getTypeElement(NEWEST_RUNTIME_CLASS) == null) {
      buildErrors.add(BuildMessages.apiTooOld());
    } else {
      return true;
    }
    return false;
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(SignatureTable.ANNOTATION)) {
        continue;
      }
      for (Element marked : round.getElementsAnnotatedWith(annotation)) {
        Element owner = marked.getKind().isField() ? marked.getEnclosingElement() : marked;
        if (owner instanceof TypeElement type && inSource.add(type.getQualifiedName().toString())) {
          waiting.add(type.getQualifiedName().toString());
        }
      }
    }
    boolean last = round.processingOver();

    rounds.begin(round);
    if (isUsable && !waiting.isEmpty()) {
      if (!rounds.mustWait()) {
        DeepStack.run(() -> work(rounds.mayWait(), !last && options.generate()));
      }
      if (!last && !waiting.isEmpty()) {
        rounds.askForAnother(waiting.iterator().next());
      }
    }
    if (last) {
      buildErrors.forEach(text -> findings.buildError(text, null));
      DeepStack.run(() -> findings.publish(host, checker));
      if (host.eclipse().isIde()) {
        StaleClasses.noteVerdicts(inSource, findings.faultyClasses());
      }
    }
    unseen.process(round);
  }

  private void work(boolean mayWait, boolean generate) {
    List<ProcessingRound.ReadClass> classes = read(mayWait);
    Set<JavaClass> late = new HashSet<>();
    classes.stream()
        .filter(read -> mayWait && read.mayChange())
        .forEach(read -> late.add(read.termClass().source()));
    List<TermClass> checked =
        ready(classes.stream().map(ProcessingRound.ReadClass::termClass).toList(), late);
    List<List<Verdict>> groups = new ArrayList<>();
    checker.withGeneralVersions(versions -> groups.add(List.copyOf(versions)));
    checker.check(
        checked.stream().flatMap(owner -> owner.definitions().stream()).toList(),
        group -> {
          group.forEach(findings::add);
          if (generate) {
            groups.add(group);
            // A later build may use it at any type.
            group.stream()
                .map(Verdict::definition)
                .filter(Definition::hasJavaMethod)
                .forEach(member -> library.generalOf(member.binder()));
          }
          // A member that is selected by type can turn out to be missing only now.
          for (Verdict verdict : mayWait ? group : List.<Verdict>of()) {
            if (verdict instanceof Verdict.Refused refused
                && refused.problem().code() == Code.UNRESOLVED) {
              late.add(refused.definition().owner());
            }
          }
        });
    List<TermClass> ready = ready(checked, late);
    for (TermClass owner : checked) {
      if (late.contains(owner.source())) {
        owner.definitions().forEach(this::forget);
      } else {
        waiting.remove(owner.source().qualifiedName());
      }
    }
    groups.removeIf(group -> late.contains(group.get(0).definition().owner()));
    findings.addClasses(ready);
    ready.forEach(owner -> owner.definitions().forEach(outdatedJars::check));
    if (generate) {
      if (generator == null) {
        generator =
            new Generator(
                environment,
                host,
                library,
                findings,
                initialisation,
                options.usersLines() ? ClassFiles.watch(host, log::lateWarning) : null);
      }
      generator.generate(ready, groups);
    }
  }

  private void forget(Definition definition) {
    library.forget(definition.binder());
    findings.forget(definition);
  }

  private List<ProcessingRound.ReadClass> read(boolean mayWait) {
    ProcessingRound round = new ProcessingRound(host, library, inSource, mayWait);
    List<ProcessingRound.ReadClass> classes = new ArrayList<>();
    for (String name : List.copyOf(waiting)) {
      TypeElement type = environment.getElementUtils().getTypeElement(name);
      ProcessingRound.ReadClass read = type == null ? null : round.read(type);
      if (read != null) {
        classes.add(read);
        initialisation.add(read.termClass().source(), read.initialisers());
      } else {
        waiting.remove(name);
        findings.buildError(host.whyNoSource(name), type);
      }
    }
    return classes;
  }

  /**
   * The classes that wait for no name, nor use one that does. The others are added to {@code late}.
   */
  private static List<TermClass> ready(List<TermClass> classes, Set<JavaClass> late) {
    Set<Binder> unknown = new HashSet<>();
    for (int before = 0; late.size() > before; ) {
      before = late.size();
      for (TermClass owner : classes) {
        if (late.contains(owner.source())) {
          owner.definitions().forEach(definition -> unknown.add(definition.binder()));
        }
      }
      for (TermClass owner : classes) {
        if (owner.definitions().stream()
            .flatMap(d -> d.uses().stream())
            .anyMatch(use -> unknown.contains(use.binder()))) {
          late.add(owner.source());
        }
      }
    }
    return classes.stream().filter(owner -> !late.contains(owner.source())).toList();
  }
}
