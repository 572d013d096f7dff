package dev.bimorph.backend.abi;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.backend.abi.JavaMethod.Parameter;
import dev.bimorph.backend.abi.JavaMethod.Shape;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.types.Unfolding;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.rules.JavaViews;
import dev.bimorph.language.messages.LimitErrors;
import dev.bimorph.language.messages.SignatureErrors;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Maps one definition's type to a Java method. {@code (a -> b) -> a list -> b list} becomes {@code
 * <A, B> List<B> map(Function<A, B> f, List<? extends A> xs)}. Java cannot write a {@code forall},
 * an object or a recursive type, so each of those gets a nested interface.
 */
final class TypeMapper {
  /** The JVM allows 255, and the receiver takes one. */
  private static final int PARAMETER_SLOTS = 254;

  /** A signature is one constant of a class file, which holds 65,535 bytes. */
  private static final int SIGNATURE_LENGTH = 60_000;

  private static final JavaClass FUNCTION = JavaClass.of(Function.class);
  private static final JavaClass BI_FUNCTION = JavaClass.of(BiFunction.class);
  private static final JavaClass LIST = JavaClass.of(List.class);

  private final ClassSignatures owner;
  private final Definition definition;
  private final String methodName;
  private Set<Type> recursive = Set.of();

  /** What a nested interface would be named after, were one needed here. */
  private String place = "";

  private int depth;
  private int length;

  TypeMapper(ClassSignatures owner, Definition definition, String methodName) {
    this.owner = owner;
    this.definition = definition;
    this.methodName = methodName;
  }

  JavaMethod method(Export export) {
    Type type = export.typing().type();
    if (type.size() > Limits.EXPORTED_TYPE_SIZE) {
      throw LimitErrors.signatureTooLarge(definition.span());
    } else if (type.has(Type.Feature.FORALL) && Quantifiers.isRank1(type)) {
      type = Quantifiers.prenex(type, new Budget(Limits.DEFAULT_BUDGET)::spendOnType);
    } else if (type.has(Type.Feature.CYCLE)) {
      Unfolding tree = Unfolding.of(type, Limits.EXPORTED_TYPE_SIZE);
      if (tree == null) {
        throw LimitErrors.signatureTooLarge(definition.span());
      }
      recursive = tree.recursiveNodes();
    }
    List<String> names = new ArrayList<>(export.typing().free());
    names.addAll(export.parameterNames());
    return method(
        methodName, type.freeVariables(), type, arity(type, export.typing().free().size()), names);
  }

  private int arity(Type type, int free) {
    int wanted = definition.settings().arity();
    int arrows = arrows(type);
    int fitting = 0;
    int slots = 0;
    for (Type rest = type; fitting < arrows; rest = rest.part(1), fitting++) {
      for (Type conjunct : rest.part(0).conjuncts()) {
        slots += conjunct.is(Head.LONG) || conjunct.is(Head.DOUBLE) ? 2 : 1;
      }
      if (slots > PARAMETER_SLOTS) {
        break;
      }
    }
    if (wanted >= 0 && free + (long) wanted > arrows) {
      throw SignatureErrors.arityTooLarge(definition.span(), wanted, (arrows - free));
    } else if (free + Math.max(0, wanted) > fitting) {
      throw LimitErrors.tooManyParameters(definition.span(), PARAMETER_SLOTS);
    }
    return wanted < 0 ? fitting : free + wanted;
  }

  /** The outermost arrows, which in a recursive type stop where a node would repeat. */
  private static int arrows(Type type) {
    Set<Type> seen = new HashSet<>();
    for (Type rest = type; rest.is(Head.ARROW) && seen.add(rest); ) {
      rest = rest.part(1);
    }
    return seen.size();
  }

  private JavaMethod method(
      String name, List<Type> variables, Type type, int arity, List<String> preferredNames) {
    boolean isDefinition = place.isEmpty();
    JavaNames names = new JavaNames(Set.of());
    List<Parameter> parameters = new ArrayList<>();
    Type rest = type;
    for (int i = 0; i < arity; i++, rest = rest.part(1)) {
      String preferredName =
          i < preferredNames.size() && !preferredNames.get(i).equals("_")
              ? preferredNames.get(i)
              : "arg" + (i + 1);
      List<Type> conjuncts = rest.part(0).conjuncts();
      for (int c = 0; c < conjuncts.size(); c++) {
        String parameter =
            names.fresh(conjuncts.size() == 1 ? preferredName : preferredName + (c + 1));
        place = isDefinition ? parameter : place;
        parameters.add(
            new Parameter(
                parameter, isDefinition ? parameter(conjuncts.get(c)) : unboxed(conjuncts.get(c))));
      }
    }
    place = isDefinition ? "Result" : place;
    return new JavaMethod(name, variables, parameters, unboxed(rest));
  }

  private Shape parameter(Type type) {
    if (isPlain(type, Head.LIST)) {
      Shape element = shape(type.part(0));
      boolean isFinal =
          element.type() instanceof SignatureType.Named named && named.name().isFinal();
      SignatureType argument =
          isFinal
              ? element.type()
              : new SignatureType.Wildcard(TypeArgument.EXTENDS, element.type());
      return new Shape(named(LIST, List.of(argument)), new Crossing.ListOf(element.crossing()));
    } else if (isPlain(type, Head.ARROW)
        && isPlain(type.part(1), Head.ARROW)
        && !type.part(1).part(1).is(Head.ARROW)) {
      return callback(
          BI_FUNCTION,
          List.of(shape(type.part(0)), shape(type.part(1).part(0)), shape(type.part(1).part(1))));
    }
    return unboxed(type);
  }

  private boolean isPlain(Type type, Head head) {
    return type.is(head) && !recursive.contains(type);
  }

  private Shape unboxed(Type type) {
    if (Boxes.classOf(type.head()) != null && !type.is(Head.STRING) && !type.is(Head.UNIT)) {
      return new Shape(
          new SignatureType.Primitive(type.is(Head.BOOL) ? "boolean" : type.head().name()),
          Crossing.Same.VALUE);
    }
    return shape(type);
  }

  private Shape shape(Type type) {
    if (++depth > Limits.EXPORTED_TYPE_DEPTH) {
      throw LimitErrors.signatureTooDeep(definition.span());
    }
    boolean needsInterface =
        type.is(Head.FORALL) || type.head().isObject() || recursive.contains(type);
    Shape shape = needsInterface ? nested(type) : structure(type);
    depth--;
    return shape;
  }

  /** A node by its constructor, even if it is recursive. */
  private Shape structure(Type type) {
    JavaClass box = Boxes.classOf(type.head());
    if (box != null) {
      return new Shape(named(box, List.of()), Crossing.Same.VALUE);
    } else if (type.is(Head.VARIABLE)) {
      return new Shape(new SignatureType.Variable(type), Crossing.Same.VALUE);
    } else if (type.is(Head.ARROW)) {
      // Beyond the method's parameters too, a function takes one argument for each conjunct.
      List<Shape> conjuncts = type.part(0).conjuncts().stream().map(this::shape).toList();
      Shape result = shape(type.part(1));
      Shape function = result;
      for (int i = conjuncts.size() - 1; i >= 0; i--) {
        function = callback(FUNCTION, List.of(conjuncts.get(i), function));
      }
      return conjuncts.size() == 1
          ? function
          : new Shape(
              function.type(),
              new Crossing.ByConjuncts(
                  conjuncts.stream().map(Shape::crossing).toList(), result.crossing()));
    }
    List<Shape> parts = type.parts().stream().map(this::shape).toList();
    if (type.is(Head.LIST)) {
      return of(LIST, parts, new Crossing.ListOf(parts.get(0).crossing()));
    } else if (type.is(Head.PRODUCT)) {
      return of(
          JavaClass.of(Pair.class),
          parts,
          new Crossing.PairOf(parts.get(0).crossing(), parts.get(1).crossing()));
    } else if (type.is(Head.SUM)) {
      return of(
          JavaClass.of(Either.class),
          parts,
          new Crossing.EitherOf(parts.get(0).crossing(), parts.get(1).crossing()));
    }
    return opaque(type, parts);
  }

  private Shape opaque(Type type, List<Shape> arguments) {
    JavaClass name =
        type.is(Head.REF) ? JavaClass.of(Ref.class) : requireNonNull(type.head().javaClass());
    JavaType.Variable broken =
        arguments.isEmpty() ? null : JavaViews.brokenBound(definition.java(), type);
    if (broken != null) {
      throw SignatureErrors.breaksBound(definition.span(), type, broken);
    } else if (!name.isVisibleFrom(owner.packageName())) {
      throw SignatureErrors.hiddenClass(definition.span(), name);
    } else if (arguments.stream()
        .anyMatch(argument -> argument.crossing().changesRepresentation())) {
      throw SignatureErrors.inconvertibleArgument(definition.span(), name);
    }
    Iterator<Shape> parts = arguments.iterator();
    List<SignatureType> written = new ArrayList<>();
    for (TypeArgument given : type.head().arguments(arguments.size())) {
      SignatureType part = given == TypeArgument.ANY ? null : parts.next().type();
      written.add(
          given == TypeArgument.EXACT
              ? requireNonNull(part)
              : new SignatureType.Wildcard(given, part));
    }
    return new Shape(named(name, written), Crossing.Same.VALUE);
  }

  private Shape callback(JavaClass name, List<Shape> parts) {
    List<JavaSlot> slots =
        parts.stream().map(part -> new JavaSlot(ErasedType.OBJECT, part.crossing())).toList();
    int last = slots.size() - 1;
    return of(
        name,
        parts,
        new Crossing.Callback(
            name, new Crossing.Method("apply", slots.subList(0, last), slots.get(last))));
  }

  private Shape nested(Type type) {
    String preferredName = JavaNames.capitalised(methodName) + JavaNames.capitalised(place);
    NestedInterface nested =
        owner.nestedFor(type, preferredName, made -> made.methods().addAll(methodsOf(type)));
    List<SignatureType> arguments =
        type.freeVariables().stream().<SignatureType>map(SignatureType.Variable::new).toList();
    return new Shape(named(nested.crossing().type(), arguments), nested.crossing());
  }

  private List<JavaMethod> methodsOf(Type type) {
    if (type.is(Head.FORALL)) {
      int arity = Math.min(arrows(type.body()), PARAMETER_SLOTS / 2);
      return List.of(method("apply", type.bound(), type.body(), arity, List.of()));
    } else if (type.is(Head.ARROW)) {
      return List.of(method("apply", List.of(), type, 1, List.of()));
    } else if (!type.head().isObject()) {
      return List.of(new JavaMethod("unfold", List.of(), List.of(), structure(type)));
    }
    JavaNames names = new JavaNames(Set.of());
    List<JavaMethod> methods = new ArrayList<>();
    for (int i = 0; i < type.parts().size(); i++) {
      String name = names.fresh(JavaNames.method(type.head().labels().get(i)));
      methods.add(new JavaMethod(name, List.of(), List.of(), unboxed(type.part(i))));
    }
    return methods;
  }

  private Shape of(JavaClass name, List<Shape> arguments, Crossing crossing) {
    return new Shape(named(name, arguments.stream().map(Shape::type).toList()), crossing);
  }

  private SignatureType named(JavaClass name, List<SignatureType> arguments) {
    length += name.qualifiedName().length() + 4 + 8 * arguments.size();
    if (length > SIGNATURE_LENGTH) {
      throw LimitErrors.signatureTooLong(definition.span());
    }
    return new SignatureType.Named(name, arguments);
  }
}
