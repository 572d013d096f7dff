package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.abi.SignatureTable;
import dev.bimorph.backend.abi.StoredDefinition;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Puts an implementation together. {@code TypedListsImpl} has three kinds of nested classes: {@code
 * TypedListsCode} holds the compiled terms, {@code Instance} implements the typed interface, and
 * {@code Convert} and the views convert values between Java and terms.
 */
final class ImplementationWriter {
  /** Error Prone and Eclipse heed "all", and javac only the names. */
  private static final String[] SUPPRESSED = {
    "all",
    "cast",
    "deprecation",
    "divzero",
    "exports",
    "identity",
    "preview",
    "rawtypes",
    "removal",
    "restricted",
    "serial",
    "unchecked"
  };

  private final GeneratedClass generated;
  private final TermClass owner;
  private final ClassLayout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;

  ImplementationWriter(GeneratedClass generated) {
    this.generated = generated;
    this.owner = generated.owner();
    this.layout = new ClassLayout(generated);
    this.file = new JavaFileWriter(owner.source().packageName());
    this.conversions = new Conversions(file, layout);
    layout.held.forEach(file::name);
  }

  GeneratedFile write() {
    TypeSpec.Builder top =
        withoutInstances(owner.implementation())
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "The compiled terms. Java calls them through {@code $L}.\n\n@hidden\n",
                owner.interfaceName())
            .addAnnotation(JavaFileWriter.suppressing(SUPPRESSED));
    // `Instance` inherits these, and they would hide an imported class of the same name.
    generated
        .signatures()
        .nestedInterfaces()
        .forEach(nested -> top.alwaysQualify(nested.crossing().type().simpleName()));
    addCode(top);
    new TypedMethods(generated, layout, file, conversions).addTo(top);
    conversions.addTo(top);

    List<String> source = file.lines(top, owner.source());
    Set<String> code = layout.chain.stream().map(JavaClass::binaryName).collect(Collectors.toSet());
    return GeneratedFile.of(
        owner.implementation(), source, new UserLines(owner.span().file().name(), code, source));
  }

  private static TypeSpec.Builder withoutInstances(JavaClass name) {
    return TypeSpec.classBuilder(name.simpleName())
        .addModifiers(Modifier.PUBLIC)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }

  private void addCode(TypeSpec.Builder top) {
    Map<JavaClass, TypeSpec.Builder> classes = new LinkedHashMap<>();
    JavaClass previous = null;
    for (JavaClass name : layout.chain) {
      TypeSpec.Builder type =
          withoutInstances(name).addModifiers(Modifier.STATIC).addJavadoc("@hidden\n");
      classes.put(
          name, previous == null ? withInitialiser(type) : type.superclass(file.name(previous)));
      previous = name;
    }
    requireNonNull(classes.get(owner.code())).addModifiers(Modifier.FINAL);

    // A definition whose method was refused may name a class that its signature could not.
    Set<String> exported =
        generated.exported().stream()
            .map(method -> method.code().source().definition().field())
            .collect(Collectors.toSet());
    RoutineWriter routines = new RoutineWriter(layout, file, conversions, owner.span().line());
    Map<String, StoredDefinition> stored = new LinkedHashMap<>();
    for (Lowered definition : generated.definitions()) {
      String field = definition.source().definition().field();
      boolean isExported = exported.contains(General.withoutSuffix(field));
      if (isExported) {
        stored.put(field, definition.stored());
      }
      for (Routine routine : definition.routines()) {
        routines.write(
            definition,
            routine,
            isExported,
            requireNonNull(classes.get(layout.placeOf(routine).home())));
      }
    }
    top.addAnnotation(signatures(stored));
    classes.values().forEach(type -> top.addType(type.build()));
  }

  /** The annotation from which later builds read the definitions' types. */
  private AnnotationSpec signatures(Map<String, StoredDefinition> stored) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(RuntimeNames.SIGNATURES);
    SignatureTable.elementsFor(stored)
        .forEach(
            (name, values) -> values.forEach(value -> annotation.addMember(name, constant(value))));
    return annotation.build();
  }

  private CodeBlock constant(Object value) {
    return value instanceof JavaClass type
        ? CodeBlock.of("$T.class", file.name(type))
        : CodeBlock.of("$L", value instanceof String text ? JavaText.quoted(text) : value);
  }

  private TypeSpec.Builder withInitialiser(TypeSpec.Builder type) {
    CodeBlock.Builder block = CodeBlock.builder();
    for (JavaClass first : generated.initialisedFirst()) {
      block.add(
          "// Its terms and another class's name each other, and can be built only from this side.\n");
      block.addStatement(
          "$T.initialise($T.class, $L)",
          RuntimeNames.OPS,
          file.name(owner.implementation()),
          JavaText.quoted(first.binaryName()));
    }
    recordsReadByPlace()
        .forEach(
            (record, components) ->
                block.addStatement(
                    Snippet.of(
                            "$T.requireOrder($T.class, $T.class, $L)",
                            RuntimeNames.OPS,
                            file.name(record),
                            file.name(owner.implementation()),
                            components.stream().map(JavaText::quoted).toList())
                        .block()));
    return block.isEmpty() ? type : type.addStaticBlock(block.build());
  }

  /**
   * The records, with their components, that a pattern or a copy would get wrong in silence if two
   * components changed places and this class were not built again.
   */
  private Map<JavaClass, List<String>> recordsReadByPlace() {
    Map<JavaClass, List<String>> records = new LinkedHashMap<>();
    for (Lowered definition : generated.definitions()) {
      Set<JavaClass> used = new LinkedHashSet<>();
      definition
          .routines()
          .forEach(
              routine ->
                  routine
                      .body()
                      .forEach(
                          code -> {
                            JavaMember member = code.javaMember();
                            if (code.op() instanceof Op.Component part) {
                              used.add(part.variant().owner());
                            } else if (member != null
                                && member.invocation() == JavaMember.Invocation.RECORD_COPY) {
                              used.add(member.owner());
                            }
                          }));
      for (JavaClass record : used) {
        List<MemberDeclaration> components =
            requireNonNull(definition.source().definition().java().find(record)).components();
        boolean isInSameFile =
            record.packageName().equals(owner.source().packageName())
                && record.simpleNames().get(0).equals(owner.source().simpleNames().get(0));
        if (components.size() > 1 && !isInSameFile && !record.packageName().equals("dev.bimorph")) {
          records.putIfAbsent(record, components.stream().map(MemberDeclaration::name).toList());
        }
      }
    }
    return records;
  }
}
