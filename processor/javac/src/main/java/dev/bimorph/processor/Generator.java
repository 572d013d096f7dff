package dev.bimorph.processor;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.Pipeline;
import dev.bimorph.backend.abi.ClassSignatures;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.emit.Emitter;
import dev.bimorph.backend.emit.GeneratedClass;
import dev.bimorph.backend.emit.GeneratedFile;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.language.api.threads.DeepStack;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.OutputErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.InitialisationOrder;
import dev.bimorph.processor.tools.lines.ClassFiles;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Takes typed definitions through signatures, lowering and emitting, to files. */
final class Generator {
  private final ProcessingEnvironment environment;
  private final Host host;
  private final Findings findings;
  private final Library library;
  private final Pipeline pipeline;
  private final InitialisationOrder initialisation;
  private final @Nullable ClassFiles classFiles;
  private final Map<String, TermClass> namesTaken = new HashMap<>();

  /** The definitions that have a type but no code, and so cannot be called. */
  private final Set<Binder> withoutCode = new HashSet<>();

  Generator(
      ProcessingEnvironment environment,
      Host host,
      Library library,
      Findings findings,
      InitialisationOrder initialisation,
      @Nullable ClassFiles classFiles) {
    this.classFiles = classFiles;
    this.environment = environment;
    this.host = host;
    this.library = library;
    this.findings = findings;
    this.initialisation = initialisation;
    this.pipeline = new Pipeline(library, new RecordsInSource(host));
  }

  void generate(List<TermClass> classes, List<List<Verdict>> groups) {
    Map<JavaClass, TermClass> owners = new HashMap<>();
    classes.forEach(owner -> owners.put(owner.source(), owner));
    Map<Binder, Lowered> lowered = new HashMap<>();
    for (List<Verdict> group : groups) {
      if (group.get(0) instanceof Verdict.Accepted) {
        lower(
            definition -> requireNonNull(owners.get(definition.owner())),
            group.stream().map(Verdict.Accepted.class::cast).toList(),
            lowered);
      }
    }
    for (TermClass owner : classes) {
      if (owner.definitions().isEmpty()) {
        continue;
      }
      GeneratedClass next = withSignatures(owner, lowered);
      try {
        requireName(next.owner());
        Rejection.contain(next.owner().span(), () -> Emitter.write(next))
            .forEach(file -> DeepStack.onCallersThread(() -> write(file, next.owner())));
      } catch (Rejection rejection) {
        findings.refuse(next.owner(), rejection.problem());
      }
    }
  }

  private void lower(
      Function<Definition, TermClass> classes,
      List<Verdict.Accepted> group,
      Map<Binder, Lowered> lowered) {
    Definition first = group.get(0).definition();
    if (withoutCode.isEmpty()
        || group.stream()
            .flatMap(member -> member.definition().uses().stream())
            .noneMatch(use -> withoutCode.contains(use.binder()))) {
      try {
        Rejection.contain(first.span(), () -> pipeline.compile(group, classes))
            .forEach(code -> lowered.put(code.source().definition().binder(), code));
        return;
      } catch (Rejection rejection) {
        findings.refuse(first, rejection.problem());
      }
    }
    group.forEach(member -> withoutCode.add(member.definition().binder()));
  }

  private GeneratedClass withSignatures(TermClass owner, Map<Binder, Lowered> lowered) {
    List<Lowered> definitions =
        owner.definitions().stream()
            .flatMap(
                d ->
                    Stream.of(
                        d.binder(), library.definition(d.owner(), General.fieldFor(d.field()))))
            .map(lowered::get)
            .filter(Objects::nonNull)
            .toList();
    List<Lowered> exported =
        definitions.stream().filter(d -> d.source().definition().hasJavaMethod()).toList();
    ClassSignatures signatures =
        new ClassSignatures(
            owner, exported.stream().map(d -> d.source().export().typing().type()).toList());
    List<GeneratedClass.Exported> methods = new ArrayList<>();
    List<JavaClass> initialisedFirst = new ArrayList<>();
    for (Lowered code : definitions) {
      Definition definition = code.source().definition();
      try {
        code.requireFits();
        initialisation.prepareFor(code.source().core(), initialisedFirst);
        if (definition.hasJavaMethod()) {
          JavaMethod method =
              Rejection.contain(
                  definition.span(),
                  () ->
                      signatures
                          .methodFor(definition, code.source().export())
                          .comparing(comparedIn(definition)));
          methods.add(new GeneratedClass.Exported(code, method));
          findings.signed(definition, method);
        }
      } catch (Rejection rejection) {
        findings.refuse(definition, rejection.problem());
      }
    }
    return new GeneratedClass(owner, definitions, methods, signatures, initialisedFirst);
  }

  private List<Type> comparedIn(Definition definition) {
    General general = library.generalOf(definition.binder());
    return general == null ? List.of() : general.comparedVariables();
  }

  private void requireName(TermClass owner) {
    if (!JavaNames.isClassName(owner.interfaceName())) {
      throw OutputErrors.badInterfaceName(owner.span(), owner.interfaceName());
    }
    for (JavaClass name : List.of(owner.typedInterface(), owner.implementation())) {
      TermClass other = namesTaken.putIfAbsent(name.qualifiedName(), owner);
      if (other != null) {
        throw OutputErrors.generatedTwice(owner.span(), name, other.source());
      }
    }
  }

  private void write(GeneratedFile file, TermClass owner) {
    String name = file.name().qualifiedName();
    TypeElement origin =
        environment.getElementUtils().getTypeElement(owner.source().qualifiedName());
    try {
      JavaFileObject source = environment.getFiler().createSourceFile(name, origin);
      try (Writer out = source.openWriter()) {
        out.write(file.text());
      }
      if (classFiles != null && file.lines() != null) {
        classFiles.await(file.name().packageName(), source.toUri(), file.lines());
      }
    } catch (FilerException taken) {
      requireCurrent(file, owner, host.textOf(environment.getElementUtils().getTypeElement(name)));
    } catch (IOException failure) {
      throw OutputErrors.notWritten(owner.span(), name, String.valueOf(failure.getMessage()));
    }
  }

  /** A source of that name is being compiled. If it is our own, and up to date, it will do. */
  private static void requireCurrent(GeneratedFile file, TermClass owner, String existing) {
    if (!existing.startsWith("// " + GeneratedFile.MARK)) {
      throw OutputErrors.usersOwnClass(owner.span(), file.name());
    } else if (!existing.replace("\r\n", "\n").equals(file.text())) {
      throw OutputErrors.staleFile(owner.span(), file.name().simpleName());
    }
  }
}
