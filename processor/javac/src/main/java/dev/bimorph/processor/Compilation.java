package dev.bimorph.processor;

import dev.bimorph.language.check.Checker;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.diagnostics.BuildMessages;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.vocabulary.Binder;
import dev.bimorph.processor.definitions.InitialisationOrder;
import dev.bimorph.processor.definitions.ProcessingRound;
import dev.bimorph.processor.host.DeepStack;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.host.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of one compilation. A class with a name that another processor may yet generate waits
 * for a later round. Messages are kept for the last round, in which nothing is generated: an error
 * ends processing, and a class written that late would not resolve the imports that name it.
 */
final class Compilation {
  private final ProcessingEnvironment environment;
  private final Options options;
  private final Host host;
  private final Library library = new Library();
  private final Checker checker;
  private final Findings findings;
  private final InitialisationOrder initialisation;
  private @Nullable Generator generator;

  /** By name, since elements go stale; sorted, so that the order of files changes nothing. */
  private final Set<String> waiting = new TreeSet<>();

  private final Set<String> inSource = new HashSet<>();
  private final List<String> badOptions = new ArrayList<>();
  private int roundsBought;

  Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
    this.options = Options.of(environment.getOptions(), badOptions::add);
    this.host = new Host(environment);
    this.checker = new Checker(library, options.budget());
    this.findings = new Findings(options);
    this.initialisation = new InitialisationOrder(environment);
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element marked : round.getElementsAnnotatedWith(annotation)) {
        Element owner = marked.getKind().isField() ? marked.getEnclosingElement() : marked;
        if (owner instanceof TypeElement type && inSource.add(type.getQualifiedName().toString())) {
          waiting.add(type.getQualifiedName().toString());
        }
      }
    }
    boolean last = round.processingOver();
    if (!waiting.isEmpty()) {
      DeepStack.run(
          () -> work(!last && !round.getRootElements().isEmpty(), !last && options.generate()));
    }
    if (last) {
      badOptions.forEach(text -> error(text, null));
      DeepStack.run(() -> findings.publish(environment.getMessager(), new Messages(host), checker));
    }
  }

  private void work(boolean mayWait, boolean generate) {
    List<TermClass> ready = ready(read(), mayWait);
    List<Definition> definitions = new ArrayList<>();
    for (TermClass termClass : ready) {
      waiting.remove(termClass.source().qualifiedName());
      definitions.addAll(termClass.definitions());
    }
    List<List<Verdict>> groups = new ArrayList<>();
    findings.addClasses(ready);
    checker.check(
        definitions,
        group -> {
          group.forEach(findings::add);
          if (generate) {
            groups.add(group);
          }
        });
    if (generate) {
      if (generator == null) {
        generator = new Generator(environment, host, library, findings, initialisation);
      }
      generator.generate(ready, groups);
    }
    if (!waiting.isEmpty()) {
      buyRound();
    }
  }

  private List<ProcessingRound.ReadClass> read() {
    ProcessingRound round = new ProcessingRound(host, library, inSource);
    List<ProcessingRound.ReadClass> classes = new ArrayList<>();
    for (String name : List.copyOf(waiting)) {
      TypeElement type = environment.getElementUtils().getTypeElement(name);
      ProcessingRound.ReadClass read = type == null ? null : round.read(type);
      if (read != null) {
        classes.add(read);
        initialisation.add(read.termClass().source(), read.initialisers());
      } else {
        waiting.remove(name);
        error(BuildMessages.noSource(name), type);
      }
    }
    return classes;
  }

  /** The classes that wait for no name, nor use one that does. */
  private static List<TermClass> ready(List<ProcessingRound.ReadClass> classes, boolean mayWait) {
    List<TermClass> ready = new ArrayList<>();
    Set<Binder> late = new HashSet<>();
    for (ProcessingRound.ReadClass read : classes) {
      if (mayWait && read.mayChange()) {
        read.termClass().definitions().forEach(definition -> late.add(definition.binder()));
      } else {
        ready.add(read.termClass());
      }
    }
    for (int before = 0; late.size() > before; ) {
      before = late.size();
      for (TermClass termClass : List.copyOf(ready)) {
        if (termClass.definitions().stream()
            .flatMap(d -> d.uses().stream())
            .anyMatch(use -> late.contains(use.binder()))) {
          ready.removeIf(other -> other.source().equals(termClass.source()));
          termClass.definitions().forEach(definition -> late.add(definition.binder()));
        }
      }
    }
    return ready;
  }

  /**
   * A round that writes no file is followed by the last. An empty file buys one more, and makes no
   * class.
   */
  private void buyRound() {
    String first = waiting.iterator().next();
    String packageName =
        environment
            .getElementUtils()
            .getPackageOf(environment.getElementUtils().getTypeElement(first))
            .getQualifiedName()
            .toString();
    for (int attempts = 0; attempts < 100; attempts++) {
      try {
        String name =
            (packageName.isEmpty() ? "" : packageName + ".") + "BimorphRound" + ++roundsBought;
        environment.getFiler().createSourceFile(name).openWriter().close();
        return;
      } catch (IOException taken) {
        // Left over from an earlier build; try the next name.
      }
    }
  }

  private void error(String text, @Nullable Element element) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, text, element);
  }
}
