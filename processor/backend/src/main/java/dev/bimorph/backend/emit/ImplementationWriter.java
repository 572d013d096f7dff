package dev.bimorph.backend.emit;

import java.lang.Object;
import java.lang.String;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts an implementation together: the code, the typed methods and the conversions. */
final class ImplementationWriter {
  /** Error Prone and Eclipse heed "all", and javac only the names. */
  private static final List<String> SUPPRESSED =
      List.of(
          "all",
          "cast",
          "deprecation",
          "divzero",
          "exports",
          "rawtypes",
          "removal",
          "restricted",
          "serial",
          "unchecked");

  private final GeneratedClass generated;
  private final TermClass owner;
  private final Layout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final Statements out = new Statements();

  ImplementationWriter(GeneratedClass generated) {
    this.generated = generated;
    this.owner = generated.owner();
    this.layout = new Layout(generated);
    this.file = new JavaFileWriter(owner.source().packageName());
    this.conversions = new Conversions(file, layout);
  }

  GeneratedFile write() {

    out.verbatim("// The compiled terms. Java calls them through " + owner.interfaceName() + ".");
    out.verbatim(
        JavaText.format(
            "@$T({$L})",
            RuntimeNames.SUPPRESS_WARNINGS,
            SUPPRESSED.stream().map(JavaText::quoted).toList()));
    openWithoutInstances("public final", owner.implementation(), null);
    RoutineWriter routines = new RoutineWriter(layout, file, conversions, owner.span().line());
    addCode(routines);
    new TypedMethods(generated, layout, file, conversions).addTo(out);
    conversions.addTo(out);
    return finished(out.close().text());
  }

  private void openWithoutInstances(
      String modifiers, JavaClass name, @Nullable JavaClass superclass) {
    out.open(
        "$L class $L$L",
        modifiers,
        name.simpleName(),
        superclass == null ? "" : JavaText.format(" extends $T", file.name(superclass)));
    out.verbatim("private " + name.simpleName() + "() {}");
  }

  private void addCode(RoutineWriter routines) {
    Map<JavaClass, Statements> members = new HashMap<>();
    layout.chain.forEach(name -> members.put(name, new Statements()));
    Map<Routine, String> signatures = new HashMap<>();
    Set<Routine> entries = new HashSet<>();
    for (GeneratedClass.Exported exported : generated.exported()) {
      Lowered.Entries own = requireNonNull(exported.code().entries());
      signatures.put(own.value(), signatureOf(exported.code()));
      Collections.addAll(entries, own.value(), own.call());
    }
    for (Lowered definition : generated.definitions()) {
      for (Routine routine : definition.routines()) {
        routines.write(
            definition,
            routine,
            requireNonNull(members.get(layout.placeOf(routine).home())),
            entries.contains(routine),
            signatures.getOrDefault(routine, ""));
      }
    }
    JavaClass previous = null;
    for (JavaClass name : layout.chain) {
      out.verbatim("");
      openWithoutInstances(
          name.equals(owner.code()) ? "public static final" : "public static", name, previous);
      out.add(requireNonNull(members.get(name)));
      if (previous == null) {
        generated.initialisedFirst().forEach(this::initialise);
      }
      out.close();
      previous = name;
    }
  }

  private String signatureOf(Lowered code) {
    StringJoiner elements = new StringJoiner(", ");
    code.stored()
        .elements(code.source().definition().field())
        .forEach((name, value) -> elements.add(name + " = " + elementValue(value)));
    return JavaText.format("@$T($L)", RuntimeNames.SIGNATURE, elements);
  }

  private String elementValue(Object value) {
    if (value instanceof List<?> values) {
      return JavaText.format("{$L}", values.stream().map(this::elementValue).toList());
    } else if (value instanceof JavaClass type) {
      return JavaText.format("$T.class", file.name(type));
    }
    return value instanceof String text ? JavaText.quoted(text) : value.toString();
  }

  private void initialise(JavaClass first) {
    out.verbatim("")
        .open("static")
        .verbatim(
            "// Its terms and another class's name each other, and can be built only from this side.")
        .statement(
            "$T.initialise($T.class, $L)",
            RuntimeNames.OPS,
            file.name(owner.implementation()),
            JavaText.quoted(first.binaryName()))
        .close();
  }

  private GeneratedFile finished(String text) {
    String userFile = owner.span().file().name();
    String packageName = owner.source().packageName();
    Set<String> memberNames = new HashSet<>(layout.nestedClasses);
    generated
        .signatures()
        .nestedInterfaces()
        .forEach(nested -> memberNames.add(nested.crossing().type().simpleName()));
    PageLayout page = new PageLayout(userFile);
    page.add(
        "// "
            + GeneratedFile.header(owner.source())
            + "\n"
            + (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n"));
    page.add(new Imports(owner.implementation(), memberNames).resolve(text));
    Set<String> code = layout.chain.stream().map(JavaClass::binaryName).collect(Collectors.toSet());
    return new GeneratedFile(
        owner.implementation(), page.text(), new UserLines(userFile, code, page.userLines()));
  }
}
