package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.Unit;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.Erased;
import dev.bimorph.language.interop.Slot;
import dev.bimorph.language.model.Kind;
import dev.bimorph.language.syntax.Escapes;
import dev.bimorph.language.types.JavaClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Converts values between Java and terms, through one static method for each shape and direction.
 */
final class Conversions {

  private static final JavaExpr VALUE = JavaExpr.name("value", Kind.OBJECT, true);
  static final JavaExpr SOURCE = JavaExpr.name("source", Kind.OBJECT, true);

  private final JavaFileWriter file;
  private final ClassName home;
  private final Layout.Names names;

  /** By direction and {@link Crossing#shape}. */
  private final Map<String, String> helpers = new HashMap<>();

  private final List<MethodSpec> methods = new ArrayList<>();
  private final Views views;

  Conversions(JavaFileWriter file, ClassName home, Layout.Names names) {
    this.file = file;
    this.home = home;
    this.names = names;
    this.views = new Views(this, file, home, names.classes());
  }

  void addTo(TypeSpec.Builder implementation) {
    implementation.addMethods(methods).addTypes(views.classes());
  }

  static JavaExpr text(String source) {
    return JavaExpr.name(Escapes.quote(source, '"'), Kind.OBJECT, true);
  }

  /** A Java value as a term's. {@code source} is what a null is blamed on. */
  JavaExpr fromJava(JavaExpr value, Slot slot, JavaExpr source) {
    Crossing crossing = slot.crossing();
    if (slot.type().isPrimitive()) {
      return new JavaExpr(value.code(), kindOf(slot.type()), value.precedence(), value.size());
    } else if (crossing instanceof Crossing.Same) {
      return JavaExpr.primary(Kind.OBJECT, "$T.present($L, $L)", Support.BOUNDARY, value, source);
    } else if (crossing instanceof Crossing.ListOf list
        && list.element() instanceof Crossing.Same) {
      return JavaExpr.primary(Kind.LIST, "$T.list($L, $L)", Support.BOUNDARY, value, source);
    }
    return JavaExpr.primary(
        Kind.OBJECT, "$T.$L($L, $L)", home, helper(crossing, true), value, source);
  }

  /**
   * A term's value as Java's, with exactly the slot's static type, which settles Java's overloads.
   */
  JavaExpr toJava(JavaExpr value, Slot slot, JavaExpr source) {
    Erased type = slot.type();
    if (type.isPrimitive() && kindOf(type) != Kind.OBJECT) {
      return value.as(kindOf(type));
    }
    JavaExpr converted = converted(value, slot.crossing(), source);
    if (type.isArray()) {
      converted =
          JavaExpr.primary(
              Kind.OBJECT,
              "$T.array($L, $T.class)",
              Support.BOUNDARY,
              converted,
              file.name(type.element()));
    }
    return converted.cast(file.name(type), Kind.OBJECT);
  }

  /** A term's value as Java's, of whatever static type. */
  JavaExpr converted(JavaExpr value, Crossing crossing, JavaExpr source) {
    return holdsCode(crossing)
        ? JavaExpr.primary(
            Kind.OBJECT, "$T.$L($L, $L)", home, helper(crossing, false), value, source)
        : value;
  }

  /**
   * Data goes out as it is. Only what Java can call needs a wrapper, to check what comes back in.
   */
  private static boolean holdsCode(Crossing crossing) {
    if (crossing instanceof Crossing.ListOf list) {
      return holdsCode(list.element());
    } else if (crossing instanceof Crossing.PairOf pair) {
      return holdsCode(pair.first()) || holdsCode(pair.second());
    } else if (crossing instanceof Crossing.EitherOf either) {
      return holdsCode(either.left()) || holdsCode(either.right());
    }
    return !(crossing instanceof Crossing.Same);
  }

  private static Kind kindOf(Erased primitive) {
    return primitive.keyword().equals("int")
        ? Kind.INT
        : primitive.keyword().equals("boolean") ? Kind.BOOL : Kind.OBJECT;
  }

  private String helper(Crossing crossing, boolean inward) {
    String key = inward + crossing.shape();
    String name = helpers.get(key);
    if (name == null) {
      name = names.methods().fresh(describe(crossing) + (inward ? "FromJava" : "ToJava"));
      helpers.put(key, name);
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(Support.OBJECT)
              .addParameter(Support.OBJECT, "value")
              .addParameter(Support.STRING, "source");
      write(method, crossing, inward);
      methods.add(method.build());
    }
    return name;
  }

  private static String describe(Crossing crossing) {
    if (crossing instanceof Crossing.Callback) {
      return "function";
    } else if (crossing instanceof Crossing.Nested) {
      return "view";
    }
    return crossing instanceof Crossing.ListOf
        ? "list"
        : crossing instanceof Crossing.PairOf ? "pair" : "either";
  }

  private void write(MethodSpec.Builder method, Crossing crossing, boolean inward) {
    if (crossing instanceof Crossing.ListOf list) {
      if (inward && !crossing.changesRepresentation()) {
        returnIf(method, Support.CONS_LIST, VALUE);
      }
      method.addStatement(
          "return $T.list(value, source, $L)", Support.BOUNDARY, reference(list.element(), inward));
    } else if (crossing instanceof Crossing.PairOf pair) {
      method.addStatement(
          "return $T.pair(value, source, $L, $L)",
          Support.BOUNDARY,
          reference(pair.first(), inward),
          reference(pair.second(), inward));
    } else if (crossing instanceof Crossing.EitherOf either) {
      method.addStatement(
          "return $T.either(value, source, $L, $L)",
          Support.BOUNDARY,
          reference(either.left(), inward),
          reference(either.right(), inward));
    } else if (crossing instanceof Crossing.Callback callback) {
      callback(method, callback, inward);
    } else if (inward) {
      views.fromJava(method, (Crossing.Nested) crossing);
    } else {
      method.addStatement(
          "return new $T(value, source)", views.classFor((Crossing.Nested) crossing));
    }
  }

  private CodeBlock reference(Crossing crossing, boolean inward) {
    return crossing instanceof Crossing.Same || (!inward && !holdsCode(crossing))
        ? CodeBlock.of("$T::present", Support.BOUNDARY)
        : CodeBlock.of("$T::$L", home, helper(crossing, inward));
  }

  static void returnIf(MethodSpec.Builder method, ClassName type, JavaExpr result) {
    method
        .beginControlFlow("if (value instanceof $T)", type)
        .addStatement("return $L", result.code())
        .endControlFlow();
  }

  /** A plain function is wrapped at most once, however often it crosses. */
  private void callback(MethodSpec.Builder method, Crossing.Callback callback, boolean inward) {
    boolean plain = !callback.changesRepresentation();
    if (plain) {
      returnIf(method, inward ? Support.FN : Support.CHECKED, VALUE);
    }
    Crossing.Method call = callback.method();
    if (inward) {
      declareTarget(method, callback.type());
      method.addStatement("return $L", curried(call, plain ? Support.CHECKED : Support.FN));
    } else {
      List<JavaExpr> parameters = parameters(call);
      method.addStatement("$T argument = $S + source", Support.STRING, "an argument of ");
      JavaExpr result =
          applied(VALUE, call, parameters.isEmpty(), JavaExpr.name("argument", Kind.OBJECT, true));
      TypeName type = plain ? Support.CHECKED : file.name(callback.type());
      method.addStatement(
          JavaExpr.primary(Kind.OBJECT, "return ($T) ($L) -> $L", type, parameters, result).code());
    }
  }

  void declareTarget(MethodSpec.Builder method, JavaClass type) {
    method.addStatement(
        "$1T target = ($1T) $2T.present(value, source)", file.name(type), Support.BOUNDARY);
    method.addStatement("$T result = $S + source", Support.STRING, "a call of ");
  }

  private static List<JavaExpr> parameters(Crossing.Method method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(i -> JavaExpr.name("x" + i, Kind.OBJECT, true))
        .toList();
  }

  /** A term's function that calls a method of {@code target}. */
  CodeBlock curried(Crossing.Method method, ClassName unary) {
    int arity = method.parameters().size();
    List<JavaExpr> parameters = parameters(method);
    if (arity > 2) {
      List<JavaExpr> packed =
          IntStream.range(0, arity)
              .mapToObj(i -> JavaExpr.name("x[" + i + "]", Kind.OBJECT, true))
              .toList();
      return CodeBlock.of(
          "$T.curry($L, x -> $L)", Support.OPS, arity, callOfTarget(method, packed));
    }
    CodeBlock body = callOfTarget(method, parameters);
    return arity == 2
        ? CodeBlock.of("($T) (x0, x1) -> $L", Support.FN2, body)
        : CodeBlock.of("($T) x0 -> $L", unary, body);
  }

  CodeBlock callOfTarget(Crossing.Method method, List<JavaExpr> values) {
    List<JavaExpr> arguments = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      arguments.add(toJava(values.get(i), method.parameters().get(i), SOURCE));
    }
    JavaExpr call = JavaExpr.primary(Kind.OBJECT, "target.$L($L)", method.name(), arguments);
    return method.result().type().isVoid()
        ? CodeBlock.of("{ $L; return $T.UNIT; }", call.code(), Support.UNIT)
        : fromJava(call, method.result(), JavaExpr.name("result", Kind.OBJECT, true)).code();
  }

  /** The body of a Java method that applies a term's function to the method's parameters. */
  JavaExpr applied(JavaExpr function, Crossing.Method method, boolean toUnit, JavaExpr source) {
    List<JavaExpr> arguments = new ArrayList<>(parameters(method));
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, fromJava(arguments.get(i), method.parameters().get(i), source));
    }
    JavaExpr result = function;
    for (JavaExpr argument : toUnit ? List.of(Operations.literal(Unit.UNIT)) : arguments) {
      result = JavaExpr.primary(Kind.OBJECT, "$T.fn($L).apply($L)", Support.OPS, result, argument);
    }
    return method.result().type().isVoid() ? result : toJava(result, method.result(), SOURCE);
  }
}
