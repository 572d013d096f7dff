package dev.bimorph.backend.emit;

import java.lang.String;

import com.palantir.javapoet.ClassName;
import dev.bimorph.backend.abi.Bundles;
import dev.bimorph.backend.abi.JavaMethod;
import dev.bimorph.backend.abi.JavaNames;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Op;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Implements the typed interface, with methods that convert their arguments and call the code. */
final class TypedMethods {
  private static final int CONSTANTS_PER_METHOD = 16;
  private static final int CONSTANTS_PER_PARAMETER = 8;

  private final GeneratedClass generated;
  private final Layout layout;
  private final JavaFileWriter file;
  private final Conversions conversions;

  TypedMethods(
      GeneratedClass generated, Layout layout, JavaFileWriter file, Conversions conversions) {
    this.generated = generated;
    this.layout = layout;
    this.file = file;
    this.conversions = conversions;
  }

  /** One class implements the interface, or a chain of them if one class file would not do. */
  void addTo(Statements top) {
    ClassName typedInterface = file.name(generated.owner().typedInterface());
    Iterator<GeneratedClass.Exported> methods = generated.exported().iterator();
    ClassName last = null;
    while (last == null || methods.hasNext()) {
      ClassName name = file.name(layout.nested("Instance"));
      Statements members = new Statements();
      for (int constants = 0; methods.hasNext() && constants < Layout.CONSTANTS_PER_CLASS; ) {
        GeneratedClass.Exported next = methods.next();
        constants +=
            CONSTANTS_PER_METHOD
                + CONSTANTS_PER_PARAMETER * (1 + next.signature().parameters().size());
        method(next).addTo(members);
      }
      top.verbatim("")
          .open(
              "private static $L class $L $L $T",
              methods.hasNext() ? "abstract" : "final",
              name.simpleName(),
              last == null ? "implements" : "extends",
              last == null ? typedInterface : last)
          .add(members)
          .close();
      last = name;
    }
    MethodText factory = new MethodText("static", Layout.FACTORY).returning(typedInterface);
    factory.body.statement("return new $T()", last);
    factory.addTo(top);
  }

  private MethodText method(GeneratedClass.Exported method) {
    String definition = method.code().source().definition().name();
    JavaNames variables = new JavaNames(layout.namesInUse);
    List<Op.FromJava> parameters = new ArrayList<>();
    for (JavaMethod.Parameter parameter : method.signature().parameters()) {
      parameters.add(
          new Op.FromJava(
              variables.fresh(parameter.name()),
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
    MethodText typed =
        new SignatureBuilder(file, layout.namesInUse)
            .implementing(
                method.signature(), parameters.stream().map(Op.FromJava::parameter).toList());
    new BodyWriter(
            typed.body,
            layout,
            file,
            new Operations(file, conversions, method.code().source().definition()),
            variables,
            null)
        .writeReturning(
            method.code().main().applied(arguments),
            value ->
                result.type().isPrimitive()
                    ? conversions.toJava(value, result, source)
                    : JavaExpr.primary(
                        Representation.OBJECT,
                        "$T.typed($L)",
                        RuntimeNames.BOUNDARY,
                        conversions.converted(value, result.crossing(), source)));
    return typed;
  }

  /**
   * A list goes uncopied to a parameter that is only walked through, if the walk is over when the
   * method returns.
   */
  private static Op taken(Op.FromJava parameter, Routine main, int index, int arity) {
    String walkedBy =
        index < main.parameters().size() && arity >= main.parameters().size()
            ? main.parameters().get(index).walkedBy()
            : null;
    return walkedBy != null
            && parameter.slot().crossing() instanceof Crossing.ListOf list
            && list.element() instanceof Crossing.Same
        ? new Op.WalkFromJava(parameter, walkedBy)
        : parameter;
  }
}
