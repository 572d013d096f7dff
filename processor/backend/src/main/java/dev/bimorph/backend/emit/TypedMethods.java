package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.backend.abi.Bundles;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.SignatureType;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.passes.WalkMode;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Implements the typed interface. Each method converts its arguments and calls the compiled term:
 * {@code public int sum(List<Integer> xs)} returns {@code SUM(Boundary.list(xs, "parameter xs of
 * Lists.SUM"))}.
 */
final class TypedMethods {
  private static final int CONSTANTS_PER_METHOD = 16;
  private static final int CONSTANTS_PER_PARAMETER = 8;

  private final GeneratedClass generated;
  private final ClassLayout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;

  TypedMethods(
      GeneratedClass generated, ClassLayout layout, JavaFileWriter file, Conversions conversions) {
    this.generated = generated;
    this.layout = layout;
    this.file = file;
    this.conversions = conversions;
  }

  /** One class implements the interface, or a chain of them if one class file would not do. */
  void addTo(TypeSpec.Builder top) {
    ClassName typedInterface = file.name(generated.owner().typedInterface());
    Iterator<GeneratedClass.Exported> methods = generated.exported().iterator();
    ClassName last = null;
    while (last == null || methods.hasNext()) {
      ClassName name = file.name(layout.nested("Instance"));
      TypeSpec.Builder type =
          last == null
              ? TypeSpec.classBuilder(name).addSuperinterface(typedInterface)
              : TypeSpec.classBuilder(name).superclass(last);
      for (int constants = 0; methods.hasNext() && constants < ClassLayout.CONSTANTS_PER_CLASS; ) {
        GeneratedClass.Exported next = methods.next();
        constants +=
            CONSTANTS_PER_METHOD
                + CONSTANTS_PER_PARAMETER * (1 + next.signature().parameters().size());
        type.addMethod(method(next));
      }
      top.addType(
          type.addModifiers(
                  Modifier.PRIVATE,
                  Modifier.STATIC,
                  methods.hasNext() ? Modifier.ABSTRACT : Modifier.FINAL)
              .build());
      last = name;
    }
    top.addMethod(
        MethodSpec.methodBuilder(ClassLayout.FACTORY)
            .addModifiers(Modifier.STATIC)
            .returns(typedInterface)
            .addStatement("return new $T()", last)
            .build());
  }

  private MethodSpec method(GeneratedClass.Exported method) {
    String definition = method.code().source().definition().name();
    Statements body = new Statements();
    MethodVariables variables = new MethodVariables(body, new JavaNames(layout.namesInUse));
    MethodSpec.Builder typed =
        new SignatureBuilder(file, layout.namesInUse)
            .of(method.signature(), variables::fresh)
            .addAnnotation(RuntimeNames.OVERRIDE);
    Iterator<ParameterSpec> declared = typed.build().parameters().iterator();
    List<Op.FromJava> parameters = new ArrayList<>();
    for (JavaMethod.Parameter parameter : method.signature().parameters()) {
      parameters.add(
          new Op.FromJava(
              declared.next().name(),
              parameter.shape().slot(),
              "parameter " + parameter.name() + " of " + definition));
    }
    List<FlatCode> arguments = new ArrayList<>();
    for (List<Op.FromJava> conjuncts :
        Bundles.grouped(
            parameters, Bundles.widths(method.code().source().export().typing().type()))) {
      arguments.add(
          new FlatCode(
              conjuncts.size() == 1
                  ? taken(
                      conjuncts.get(0), method.code().main(), arguments.size(), parameters.size())
                  : new Op.BundleFromJava(conjuncts),
              Representation.OBJECT,
              List.of()));
    }
    JavaSlot result = method.signature().result().slot();
    JavaExpr source = Conversions.text("the result of " + definition);
    List<TypeName> thrown =
        method.code().source().definition().settings().throwing().stream()
            .<TypeName>map(file::name)
            .toList();
    CallWriter calls = new CallWriter(layout, file, variables);
    BodyWriter writer =
        new BodyWriter(
            body,
            new Operations(file, conversions, calls, method.code().source().definition(), 0),
            variables,
            calls);
    body.withDeclared(
        thrown,
        () ->
            writer.writeReturning(
                method.code().main().applied(arguments),
                value ->
                    result.type().isPrimitive()
                        ? conversions.toJava(value, result, source)
                        : returned(
                            conversions.converted(value, result.crossing(), source),
                            method.signature().result())));
    return body.asBodyOf(typed.addExceptions(thrown));
  }

  /**
   * A raw type passes for any instance of its class. Anything else needs to be told its type, and
   * javac does that faster by a cast than by inference.
   */
  private JavaExpr returned(JavaExpr value, JavaMethod.Shape result) {
    if (result.type() instanceof SignatureType.Named named
        && value.hasType(file.name(named.name()))) {
      return value;
    }
    return value.representation().isList()
            && result.type() instanceof SignatureType.Named list
            && RuntimeNames.LIST.canonicalName().equals(list.name().qualifiedName())
        ? value.cast(RuntimeNames.LIST, Representation.OBJECT)
        : JavaExpr.primary(Representation.OBJECT, "$T.typed($L)", RuntimeNames.BOUNDARY, value);
  }

  /**
   * A list goes uncopied to a parameter that is only read or walked through, if that is over when
   * the method returns.
   */
  private static Op taken(Op.FromJava parameter, Routine main, int index, int arity) {
    boolean isWhole = index < main.parameters().size() && arity >= main.parameters().size();
    WalkMode walkedBy = isWhole ? main.parameters().get(index).walkedBy() : null;
    if (walkedBy != null && parameter.slot().crossing().isPlainList()) {
      return new Op.WalkFromJava(parameter, walkedBy);
    }
    // The caller's list may have a narrower type than the term's, so Java must not get it back.
    return isWhole && walkedBy == null
        ? new Op.FromJava(
            parameter.parameter(),
            main.parameters().get(index).demand().onlyReading().on(parameter.slot()),
            parameter.source())
        : parameter;
  }
}
