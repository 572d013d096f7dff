package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.bimorph.Unit;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.syntax.definition.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts values between Java and terms. What comes in is checked for null, a list is copied, and
 * a functional object is wrapped as a curried function. What goes out needs a wrapper only if Java
 * can call it.
 *
 * <p>Each shape gets one static method for each direction. For a {@code List<Runnable>} from Java
 * that is {@code listFromJava}, which calls {@code callbackFromJava} on each element.
 */
final class Conversions {

  private static final JavaExpr VALUE = JavaExpr.variable("value", Representation.OBJECT, true);
  static final JavaExpr SOURCE = JavaExpr.name("source", Representation.OBJECT, true);

  private static final JavaExpr ARGUMENT = JavaExpr.name("argument", Representation.OBJECT, true);

  private final JavaFileWriter file;
  private final HelperMethods helpers;
  private final Views views;
  private @Nullable Representations types;

  Conversions(JavaFileWriter file, ClassLayout layout) {
    this.file = file;
    this.helpers = new HelperMethods(file, layout);
    this.views = new Views(this, file, layout);
  }

  /** All definitions of a class see the same classes. */
  Representations typesIn(Definition definition) {
    if (types == null) {
      types = new Representations(definition.java());
    }
    return types;
  }

  /**
   * An expression that Java declares with a class.
   *
   * @param isErased whether that type is raw if its class is generic, as in a member of a raw type
   */
  JavaExpr declaredAs(
      JavaExpr value, Representation known, boolean isErased, Representations classes) {
    JavaClass name = known.javaClass();
    return name == null
        ? value
        : value
            .heldAs(known)
            .ofType(isErased || classes.isMonomorphic(name) ? file.name(name) : null);
  }

  HelperMethods helpers() {
    return helpers;
  }

  void addTo(TypeSpec.Builder implementation) {
    helpers.addTo(implementation);
    implementation.addTypes(views.classes());
  }

  static JavaExpr text(String source) {
    return JavaExpr.name(JavaText.quoted(source), Representation.STRING, true)
        .ofType(RuntimeNames.STRING);
  }

  /** A Java value as a term's. {@code source} is what a null is blamed on. */
  JavaExpr fromJava(JavaExpr value, JavaSlot slot, JavaExpr source) {
    Crossing crossing = slot.crossing();
    if (slot.type().isPrimitive()) {
      return new JavaExpr(
          value.code(),
          representationOf(slot.type()),
          value.precedence(),
          value.size(),
          file.name(slot.type()));
    } else if (crossing instanceof Crossing.OrNull nullable && isAsItIs(nullable.otherwise())) {
      return hasClass(value)
          ? value
          : JavaExpr.object("$T.orNull($L)", RuntimeNames.BOUNDARY, value);
    } else if (crossing instanceof Crossing.Discarded) {
      return JavaExpr.object("$T.unit($L)", RuntimeNames.BOUNDARY, value);
    } else if (isAsItIs(crossing) && hasClass(value)) {
      return JavaExpr.primary(
              value.representation(), "$T.nonNull($L, $L)", RuntimeNames.BOUNDARY, value, source)
          .ofType(value.type());
    } else if (isAsItIs(crossing)) {
      return JavaExpr.object("$T.present($L, $L)", RuntimeNames.BOUNDARY, value, source);
    } else if (crossing.isPlainList()) {
      return JavaExpr.primary(
          Representation.LIST, "$T.list($L, $L)", RuntimeNames.BOUNDARY, value, source);
    }
    return call(helper(crossing, true), value, source);
  }

  /** Only a value that Java holds as an {@code Object} may be suspended. */
  private static boolean hasClass(JavaExpr value) {
    return value.representation().javaClass() != null;
  }

  /** Any {@code List} will do for a list that is lent, unless its elements differ from a term's. */
  private static boolean isAsItIs(Crossing crossing) {
    return crossing instanceof Crossing.Same
        || (crossing instanceof Crossing.Lent && !crossing.changesRepresentation());
  }

  /**
   * A term's value as Java's, with exactly the slot's static type, which settles Java's overloads.
   */
  JavaExpr toJava(JavaExpr value, JavaSlot slot, JavaExpr source) {
    ErasedType type = slot.type();
    if (slot.crossing() instanceof Crossing.Widened widened) {
      return toJava(value, new JavaSlot(widened.from(), Crossing.Same.VALUE), source)
          .cast(file.name(type), representationOf(type));
    } else if (type.isPrimitive() && representationOf(type).isPrimitive()) {
      return value.as(representationOf(type));
    }
    Crossing crossing =
        slot.acceptsNull() && holdsCode(slot.crossing())
            ? slot.orNull().crossing()
            : slot.crossing();
    JavaExpr converted = converted(readAsFarAs(crossing, value), crossing, source);

    return converted.cast(
        file.name(type),
        converted.hasType(file.name(type)) ? converted.representation() : Representation.OBJECT);
  }

  /**
   * The same for a method that has no overloads and no type variables, so that any subtype will do.
   */
  JavaExpr toOnlyMethod(JavaExpr value, JavaSlot slot, JavaExpr source, Representations classes) {
    JavaClass name = slot.type().dimensions() == 0 ? slot.type().javaClass() : null;
    Representation wanted = classes.of(slot.type());
    boolean fits =
        name != null
            && slot.crossing() instanceof Crossing.Same
            && (name.equals(JavaClass.of(Object.class))
                || (!wanted.isObject()
                    && value.representation().fits(wanted)
                    && (isRaw(value) || classes.isMonomorphic(name))));
    return fits ? value : toJava(value, slot, source);
  }

  /** A term's own list is a {@code List<Object>}, which would not pass for any other. */
  private static boolean isRaw(JavaExpr value) {
    return value.hasType(JavaExpr.typeOf(value.representation()))
        && value.representation().isPlainClass();
  }

  /** A term's value as Java's, of whatever static type. */
  JavaExpr converted(JavaExpr value, Crossing crossing, JavaExpr source) {
    if (crossing instanceof Crossing.Discarded) {
      return JavaExpr.object("$T.nothing($L)", RuntimeNames.BOUNDARY, value);
    }
    return holdsCode(crossing) ? call(helper(crossing, false), value, source) : value;
  }

  /** Java may look as deep into a value as its type for it goes. */
  private static JavaExpr readAsFarAs(Crossing crossing, JavaExpr value) {
    int levels = holdsCode(crossing) ? 0 : levelsWithSides(crossing);
    return levels == 0
        ? value
        : JavaExpr.object("$T.readTo($L, $L)", RuntimeNames.SUSPENDED, value, levels);
  }

  /** How deep the innermost pair or sum lies, or 0 if there is none. */
  private static int levelsWithSides(Crossing crossing) {
    int inside =
        crossing.dataParts().stream().mapToInt(Conversions::levelsWithSides).max().orElse(0);
    return inside > 0 || crossing.dataParts().size() == 2 ? inside + 1 : 0;
  }

  /**
   * Data goes out as it is. Only what Java can call needs a wrapper, to check what comes back in.
   */
  private static boolean holdsCode(Crossing crossing) {
    if (crossing instanceof Crossing.OrNull value) {
      return holdsCode(value.otherwise());
    }
    return crossing.dataParts().isEmpty()
        ? !(crossing instanceof Crossing.Same || crossing instanceof Crossing.Widened)
        : crossing.dataParts().stream().anyMatch(Conversions::holdsCode);
  }

  /** The one argument for a parameter whose conjuncts Java gives one by one. */
  JavaExpr bundle(
      List<Crossing> conjuncts, IntFunction<JavaExpr> value, IntFunction<JavaExpr> source) {
    List<String> shapes = conjuncts.stream().map(Crossing::shape).toList();
    Snippet.Builder chain = new Snippet.Builder().add("$T.fromJava()", RuntimeNames.CONJUNCTS);
    for (int i = 0; i < conjuncts.size(); i++) {
      chain.add(
          ".add($L, $L, $L, $L)",
          shapes.indexOf(shapes.get(i)),
          value.apply(i),
          source.apply(i),
          reference(conjuncts.get(i), true));
    }
    return JavaExpr.object("$L.argument()", chain.build());
  }

  private static JavaExpr call(HelperMethods.Helper helper, JavaExpr value, JavaExpr source) {
    return JavaExpr.object("$T.$L($L, $L)", helper.home(), helper.name(), value, source);
  }

  private HelperMethods.Helper helper(Crossing crossing, boolean inward) {
    int calls = crossing instanceof Crossing.Nested nested ? 1 + nested.methods().size() / 3 : 1;
    return helpers.get(
        inward + crossing.shape(),
        describe(crossing) + (inward ? "FromJava" : "ToJava"),
        calls,
        (method, body) -> {
          method
              .returns(RuntimeNames.OBJECT)
              .addParameter(RuntimeNames.OBJECT, "value")
              .addParameter(RuntimeNames.STRING, "source");
          write(body, crossing, inward);
        });
  }

  /** The first word of a conversion's name, such as {@code list} or {@code callback}. */
  private static String describe(Crossing crossing) {
    String kind = crossing.getClass().getSimpleName().replaceFirst("Of$", "");
    return Character.toLowerCase(kind.charAt(0)) + kind.substring(1);
  }

  private static Representation representationOf(ErasedType primitive) {
    Head scalar =
        primitive.keyword().equals("boolean") ? Head.BOOL : Head.scalar(primitive.keyword());
    return scalar == null ? Representation.OBJECT : Representation.of(scalar);
  }

  private void write(Statements body, Crossing crossing, boolean inward) {
    if (crossing instanceof Crossing.ListOf list) {
      if (inward && !crossing.changesRepresentation()) {
        returnIf(body, RuntimeNames.CONS_LIST, VALUE);
      }
      body.statement(
          "return $T.list(value, source, $L)",
          RuntimeNames.BOUNDARY,
          reference(list.element(), inward));
    } else if (crossing instanceof Crossing.Lent lent) {
      Crossing element =
          lent.list() instanceof Crossing.ArrayOf array
              ? array.element()
              : lent.list().dataParts().get(0);
      boolean isList = element instanceof Crossing.ArrayOf || element instanceof Crossing.ListOf;
      body.statement(
          "return $T.view(value, source, $L, $L)",
          RuntimeNames.LISTS,
          reference(isList ? new Crossing.Lent(element) : element, true),
          isReversible(element) ? reference(element, false) : "null");
    } else if (crossing instanceof Crossing.Discarded) {
      body.statement("return $T.$L(value)", RuntimeNames.BOUNDARY, inward ? "unit" : "nothing");
    } else if (crossing instanceof Crossing.OrNull value) {
      body.statement(
          "return $T.unlessNull(value, source, $L)",
          RuntimeNames.BOUNDARY,
          reference(value.otherwise(), inward));
    } else if (crossing instanceof Crossing.ArrayOf array && inward) {
      body.statement(
          "return $T.fromArray(value, source, $L)",
          RuntimeNames.BOUNDARY,
          reference(array.element(), true));
    } else if (crossing instanceof Crossing.ArrayOf array) {
      body.statement(
          "return $T.toArray(value, source, $L, $T.class)",
          RuntimeNames.LISTS,
          reference(array.element(), false),
          file.name(array.made()));
    } else if (crossing instanceof Crossing.PairOf pair) {
      body.statement(
          "return $T.pair(value, source, $L, $L)",
          RuntimeNames.BOUNDARY,
          side(pair.first(), inward),
          side(pair.second(), inward));
    } else if (crossing instanceof Crossing.EitherOf either) {
      body.statement(
          "return $T.either(value, source, $L, $L)",
          RuntimeNames.BOUNDARY,
          side(either.left(), inward),
          side(either.right(), inward));
    } else if (crossing instanceof Crossing.Callback callback) {
      callback(body, callback, inward);
    } else if (crossing instanceof Crossing.ByConjuncts function) {
      JavaExpr argument =
          bundle(
              function.conjuncts(),
              i -> JavaExpr.variable("x[" + i + "]", Representation.OBJECT, true),
              i -> ARGUMENT);
      JavaExpr result =
          JavaExpr.primary(
              Representation.OBJECT, "$T.fn(value).apply($L)", RuntimeNames.OPS, argument);
      body.statement("$T argument = $L", RuntimeNames.STRING, within("an argument of "));
      body.statement(
          "return $T.curry($L, x -> $L)",
          RuntimeNames.OPS,
          function.conjuncts().size(),
          converted(result, function.result(), SOURCE).code());
    } else if (inward) {
      views.fromJava(body, (Crossing.Nested) crossing);
    } else {
      body.statement("return new $T(value, source)", views.classFor((Crossing.Nested) crossing));
    }
  }

  /**
   * A crossing that was read for values from Java lacks the classes of arrays that go the other
   * way.
   */
  private static boolean isReversible(Crossing crossing) {
    if (!(crossing instanceof Crossing.Callback callback)) {
      return crossing instanceof Crossing.Same;
    }
    return Stream.concat(
            callback.method().parameters().stream(), Stream.of(callback.method().result()))
        .allMatch(slot -> slot.crossing() instanceof Crossing.Same);
  }

  private Snippet reference(Crossing crossing, boolean inward) {
    if (isAsItIs(crossing) || (!inward && !holdsCode(crossing))) {
      int levels = levelsWithSides(crossing);
      return levels == 0
          ? Snippet.of("$T::present", RuntimeNames.BOUNDARY)
          : Snippet.of("(part, from) -> $T.readTo(part, $L)", RuntimeNames.SUSPENDED, levels);
    }
    HelperMethods.Helper helper = helper(crossing, inward);
    return Snippet.of("$T::$L", helper.home(), helper.name());
  }

  /**
   * A side of a pair or a sum is where an endless value from Java can be cut off, to be read later.
   */
  private Snippet side(Crossing crossing, boolean inward) {
    return inward && holdsRecursiveData(crossing)
        ? Snippet.of(
            "(side, from) -> $T.side(side, from, $L)",
            RuntimeNames.SUSPENDED,
            reference(crossing, true))
        : reference(crossing, inward);
  }

  private static boolean holdsRecursiveData(Crossing crossing) {
    return (crossing instanceof Crossing.Nested nested && nested.isData())
        || crossing.dataParts().stream().anyMatch(Conversions::holdsRecursiveData);
  }

  static void returnIf(Statements body, ClassName type, JavaExpr result) {
    body.open("if (value instanceof $T)", type).statement("return $L", result.code()).close();
  }

  /**
   * A function that comes back to the side that made it is unwrapped, so wrappers do not pile up.
   */
  private void callback(Statements body, Crossing.Callback callback, boolean inward) {
    boolean isPlain = !callback.changesRepresentation();
    Crossing.Method call = callback.method();
    Snippet wrapping = views.wrapping(callback);
    if (inward) {
      if (isPlain) {
        returnIf(body, RuntimeNames.FN, JavaExpr.object("$T.unwrap(value)", RuntimeNames.CHECKED));
      }
      body.open("if ($T.isWrapped(value, $L))", RuntimeNames.CALLBACK_CONTENTS, wrapping)
          .statement("return $T.function(value)", RuntimeNames.CALLBACK_CONTENTS)
          .close();
      declareTarget(body, callback.type());
      body.statement(
          "return $T.of(target, $L, $L)", RuntimeNames.JAVA_FUNCTION, wrapping, curried(call));
      return;
    }
    body.open(
            "if ($T.targetOf(value, $L) instanceof $T own)",
            RuntimeNames.JAVA_FUNCTION,
            wrapping,
            file.name(callback.type()))
        .statement("return own")
        .close();
    if (isPlain) {
      body.statement("$T argument = $L", RuntimeNames.STRING, within("an argument of "));
      body.statement(
          "return new $T(value, x0 -> $L)",
          RuntimeNames.CHECKED,
          applied(VALUE, call, false, ARGUMENT));
    } else {
      body.statement(
          "return new $T(value, $L)", views.classFor(callback), within("an argument of "));
    }
  }

  void declareTarget(Statements body, JavaClass type) {
    body.statement(
        "$T target = ($T) $T.present(value, source)",
        file.name(type),
        file.name(type),
        RuntimeNames.BOUNDARY);
    body.statement("$T result = $L", RuntimeNames.STRING, within("a call of "));
  }

  private static Snippet within(String step) {
    return Snippet.of("$T.within($L, source)", RuntimeNames.BOUNDARY, text(step));
  }

  private static List<JavaExpr> parameters(Crossing.Method method) {
    return IntStream.range(0, method.parameters().size())
        .mapToObj(i -> JavaExpr.name("x" + i, Representation.OBJECT, true))
        .toList();
  }

  /** A term's function that calls a method of {@code target}. */
  Snippet curried(Crossing.Method method) {
    int arity = method.parameters().size();
    List<JavaExpr> parameters =
        parameters(method).stream().map(x -> x.ofType(RuntimeNames.OBJECT)).toList();
    if (arity > 2) {
      List<JavaExpr> packed =
          IntStream.range(0, arity)
              .mapToObj(i -> JavaExpr.variable("x[" + i + "]", Representation.OBJECT, true))
              .toList();
      return Snippet.of(
          "$T.curry($L, x -> $L)", RuntimeNames.OPS, arity, callOfTarget(method, packed));
    }
    Snippet body = callOfTarget(method, parameters);
    return arity == 2
        ? Snippet.of("($T) (x0, x1) -> $L", RuntimeNames.FN2, body)
        : Snippet.of("($T) x0 -> $L", RuntimeNames.FN, body);
  }

  Snippet callOfTarget(Crossing.Method method, List<JavaExpr> values) {
    List<JavaExpr> arguments = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      arguments.add(toJava(values.get(i), method.parameters().get(i), SOURCE));
    }
    JavaExpr call =
        JavaExpr.primary(Representation.OBJECT, "target.$L($L)", method.name(), arguments);
    return method.result().type().isVoid()
        ? Snippet.of("{ $L; return $T.UNIT; }", call.code(), RuntimeNames.UNIT)
        : fromJava(call, method.result(), JavaExpr.name("result", Representation.OBJECT, true))
            .code();
  }

  /** The body of a Java method that applies a term's function to the method's parameters. */
  JavaExpr applied(JavaExpr function, Crossing.Method method, boolean toUnit, JavaExpr source) {
    List<JavaExpr> arguments = new ArrayList<>(parameters(method));
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, fromJava(arguments.get(i), method.parameters().get(i), source));
    }
    if (toUnit) {
      arguments.add(Operations.literal(Unit.UNIT));
    }
    JavaSlot slot = method.result();
    boolean mayBeNull = slot.type().isVoid() || slot.crossing() instanceof Crossing.OrNull;
    JavaExpr result = function;
    for (int i = 0; i < arguments.size(); i++) {
      result = JavaExpr.object("$T.fn($L).apply($L)", RuntimeNames.OPS, result, arguments.get(i));
      // The function may be one that Java put inside its own classes, which nothing has wrapped.
      if (!mayBeNull || i < arguments.size() - 1) {
        result =
            JavaExpr.object(
                "$T.present($L, $L)", RuntimeNames.BOUNDARY, result, text("a Java function"));
      }
    }
    return slot.type().isVoid() ? result : toJava(result, slot, SOURCE);
  }
}
