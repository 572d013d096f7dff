package dev.bimorph.processor;

import dev.bimorph.backend.emit.Emitter;
import dev.bimorph.backend.emit.GeneratedClass;
import dev.bimorph.backend.emit.GeneratedFile;
import dev.bimorph.backend.lower.Program;
import dev.bimorph.backend.lower.Program.Lowered;
import dev.bimorph.backend.signature.ClassSignatures;
import dev.bimorph.backend.signature.JavaMethod;
import dev.bimorph.backend.signature.JavaNames;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.model.TermClass;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Escapes;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.processor.read.Host;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes typed definitions through signatures, lowering and emitting, to files. */
final class Generator {
  private final ProcessingEnvironment environment;
  private final Host host;
  private final Findings findings;
  private final Program program;
  private final Emitter emitter = new Emitter();
  private final Map<String, TermClass> namesTaken = new HashMap<>();

  /** The definitions that have a type but no code, and so cannot be called. */
  private final Set<Binder> withoutCode = new HashSet<>();

  Generator(ProcessingEnvironment environment, Host host, Library library, Findings findings) {
    this.environment = environment;
    this.host = host;
    this.findings = findings;
    this.program = new Program(library);
  }

  void generate(List<TermClass> classes, List<List<Verdict>> groups) {
    Map<Binder, Lowered> lowered = new HashMap<>();
    for (List<Verdict> group : groups) {
      if (group.get(0) instanceof Verdict.Accepted) {
        lower(group.stream().map(Verdict.Accepted.class::cast).toList(), lowered);
      }
    }
    List<GeneratedClass> generated = new ArrayList<>();
    for (TermClass owner : classes) {
      if (!owner.definitions().isEmpty()) {
        generated.add(withSignatures(owner, lowered));
        emitter.place(generated.get(generated.size() - 1));
      }
    }
    for (GeneratedClass next : generated) {
      try {
        requireName(next.owner());
        Rejection.contain(next.owner().span(), () -> emitter.write(next))
            .forEach(file -> write(file, next.owner()));
      } catch (Rejection rejection) {
        findings.refuse(next.owner(), rejection.problem());
      }
    }
  }

  private void lower(List<Verdict.Accepted> group, Map<Binder, Lowered> lowered) {
    Definition first = group.get(0).definition();
    if (withoutCode.isEmpty()
        || group.stream().allMatch(m -> Exprs.uses(m.code(), withoutCode::contains).isEmpty())) {
      try {
        Rejection.contain(first.span(), () -> program.lower(group))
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
            .map(d -> lowered.get(d.binder()))
            .filter(Objects::nonNull)
            .toList();
    List<Lowered> exported =
        definitions.stream().filter(d -> d.source().definition().settings().exported()).toList();
    ClassSignatures signatures =
        new ClassSignatures(
            owner, exported.stream().map(d -> d.source().export().typing().type()).toList());
    List<GeneratedClass.Method> methods = new ArrayList<>();
    for (Lowered code : definitions) {
      Definition definition = code.source().definition();
      try {
        code.requireFits();
        if (definition.settings().exported()) {
          JavaMethod method =
              Rejection.contain(
                  definition.span(),
                  () -> signatures.methodFor(definition, code.source().export()));
          methods.add(new GeneratedClass.Method(code, method));
          findings.signed(definition, method);
        }
      } catch (Rejection rejection) {
        findings.refuse(definition, rejection.problem());
      }
    }
    return new GeneratedClass(owner, definitions, methods, signatures);
  }

  private void requireName(TermClass owner) {
    if (!JavaNames.isClassName(owner.interfaceName())) {
      throw Rejection.of(
          Code.NAME,
          owner.span(),
          Escapes.quote(owner.interfaceName(), '"') + " cannot be the name of an interface.");
    }
    for (JavaClass name : List.of(owner.typedInterface(), owner.implementation())) {
      TermClass other = namesTaken.putIfAbsent(name.qualifiedName(), owner);
      if (other != null) {
        throw nameTaken(owner, name, "generated for " + other.source().nestedName() + " too");
      }
    }
  }

  private void write(GeneratedFile file, TermClass owner) {
    String name = file.name().qualifiedName();
    TypeElement origin =
        environment.getElementUtils().getTypeElement(owner.source().qualifiedName());
    try (Writer out = environment.getFiler().createSourceFile(name, origin).openWriter()) {
      out.write(file.text());
    } catch (FilerException taken) {
      requireCurrent(file, owner, Objects.requireNonNullElse(host.sourceOf(name), ""));
    } catch (IOException failure) {
      throw Rejection.unsupported(
          owner.span(), name + " could not be written: " + failure.getMessage());
    }
  }

  /** A source of that name is being compiled. If it is our own, and up to date, it will do. */
  private static void requireCurrent(GeneratedFile file, TermClass owner, String existing) {
    if (!existing.startsWith("// " + GeneratedFile.MARK)) {
      throw nameTaken(owner, file.name(), "a class of your own");
    } else if (!existing.replace("\r\n", "\n").equals(file.text())) {
      throw Rejection.of(
          Code.NAME,
          owner.span(),
          file.name().simpleName()
              + ".java, left over from an earlier build, is among the sources, and is out of date.",
          "Delete it, and keep generated files out of the list of sources.");
    }
  }

  private static Rejection nameTaken(TermClass owner, JavaClass name, String how) {
    return Rejection.of(
        Code.NAME,
        owner.span(),
        "It needs the name " + name.simpleName() + ", which is " + how + ".",
        "Choose another with @Typed(name = \"...\") on the class.");
  }
}
