package dev.bimorph.processor.members;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.ErasedType;
import dev.bimorph.language.interop.JavaSlot;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.members.JavaTypes.Flow;
import dev.bimorph.processor.members.JavaTypes.TermType;
import dev.bimorph.processor.symbols.AnnotationValues;
import dev.bimorph.processor.symbols.SealedTypes;
import dev.bimorph.processor.symbols.Symbols;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads functional interfaces as curried functions. */
final class Callbacks {
  private final Symbols symbols;
  private final JavaTypes types;

  /**
   * Those whose methods are being read. One that comes up again there is a class like any other.
   */
  private final Deque<Element> enclosing = new ArrayDeque<>();

  Callbacks(Symbols symbols, JavaTypes types) {
    this.symbols = symbols;
    this.types = types;
  }

  boolean isMeantAsFunction(TypeElement type) {
    return AnnotationValues.on(type, "java.lang.FunctionalInterface") != null
        && abstractMethodOf(type) != null
        && !enclosing.contains(type);
  }

  TermType read(DeclaredType type, Flow flow) {
    types.requireArguments(type);
    TypeElement element = Symbols.elementOf(type);
    ExecutableElement method = requireNonNull(abstractMethodOf(element));

    if (!method.getTypeParameters().isEmpty()
        || (flow != Flow.TO_JAVA && symbols.checkedException(method) != null)) {
      throw types.errors.unusableCallback(type.toString());
    }
    ExecutableType declared = symbols.asMemberOf(element, method);

    List<Type> parameters = new ArrayList<>();
    List<JavaSlot> slots = new ArrayList<>();
    for (TypeMirror parameter : declared.getParameterTypes()) {
      TermType read = partOfMethod(type, parameter, flow, true, method, parameters.size());
      parameters.add(read.type());
      slots.add(
          new JavaSlot(types.erasedParameter(element, method, slots.size()), read.crossing()));
    }
    TermType result = partOfMethod(type, declared.getReturnType(), flow, false, method, -1);

    Crossing.Method call =
        new Crossing.Method(
            method.getSimpleName().toString(),
            slots,
            new JavaSlot(types.erased(declared.getReturnType()), result.crossing()));
    return new TermType(
        Type.arrows(parameters.isEmpty() ? List.of(Type.UNIT) : parameters, result.type()),
        crossing(element, method, call));
  }

  /** Looks at the other declarations of the interface's method, in the interfaces above it. */
  private Crossing.Callback crossing(
      TypeElement type, ExecutableElement method, Crossing.Method call) {
    TypeElement declarer = type;
    Map<List<ErasedType>, Crossing.Method> erasures = new LinkedHashMap<>();
    for (TypeElement above : withSuperinterfaces(type, new LinkedHashSet<>())) {
      for (ExecutableElement other : ElementFilter.methodsIn(above.getEnclosedElements())) {
        if (!other.getSimpleName().equals(method.getSimpleName())
            || !other.getModifiers().contains(Modifier.ABSTRACT)
            || !symbols.types.isSubsignature(
                symbols.asMemberOf(type, method), symbols.asMemberOf(type, other))) {
          continue;
        }
        if (types.isAccessible(above) && other.equals(abstractMethodOf(above))) {
          declarer = above;
        }
        List<JavaSlot> slots = new ArrayList<>();
        for (JavaSlot slot : call.parameters()) {
          slots.add(
              new JavaSlot(types.erasedParameter(type, other, slots.size()), slot.crossing()));
        }
        erasures.put(typesOf(slots), new Crossing.Method(call.name(), slots, call.result()));
      }
    }
    erasures.remove(typesOf(call.parameters()));
    return new Crossing.Callback(
        types.accessible(type), call, symbols.classOf(declarer), List.copyOf(erasures.values()));
  }

  private static List<ErasedType> typesOf(List<JavaSlot> slots) {
    return slots.stream().map(JavaSlot::type).toList();
  }

  private static Set<TypeElement> withSuperinterfaces(TypeElement type, Set<TypeElement> found) {
    if (found.add(type)) {
      for (TypeMirror above : type.getInterfaces()) {
        if (above.getKind() == TypeKind.DECLARED) {
          withSuperinterfaces(Symbols.elementOf(above), found);
        }
      }
    }
    return found;
  }

  /** A parameter, by its index, or the result of a functional interface's method. */
  private TermType partOfMethod(
      DeclaredType type,
      TypeMirror declared,
      Flow flow,
      boolean written,
      ExecutableElement method,
      int index) {
    int variable =
        declared.getKind() == TypeKind.TYPEVAR
            ? Symbols.elementOf(type)
                .getTypeParameters()
                .indexOf(((TypeVariable) declared).asElement())
            : -1;
    if (variable >= 0) {
      types.variable(Symbols.elementOf(type).getTypeParameters().get(variable));
      return types.part(type, type.getTypeArguments().get(variable), flow, written);
    }
    TypeMirror part = declared;
    if (declared.getKind() == TypeKind.DECLARED
        && !((DeclaredType) declared).getTypeArguments().isEmpty()) {
      if (type.getTypeArguments().stream()
          .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
        throw types.wildcardRefused(type);
      }
      ExecutableType applied = (ExecutableType) symbols.types.asMemberOf(type, method);
      part = index < 0 ? applied.getReturnType() : applied.getParameterTypes().get(index);
    }
    enclosing.push(type.asElement());
    try {
      return types.read(part, written ? flow.reversed() : flow);
    } finally {
      enclosing.pop();
    }
  }

  /** The only abstract method of a functional interface, or null. */
  @Nullable ExecutableElement abstractMethodOf(TypeElement type) {
    if (type.getKind() != ElementKind.INTERFACE || SealedTypes.isSealedInterface(type)) {
      return null;
    }
    TypeElement object = requireNonNull(symbols.elements.getTypeElement("java.lang.Object"));
    List<ExecutableElement> abstracts = new ArrayList<>();
    for (String name :
        ElementFilter.methodsIn(symbols.elements.getAllMembers(type)).stream()
            .map(m -> m.getSimpleName().toString())
            .distinct()
            .toList()) {
      for (ExecutableElement method : symbols.methods(type, name)) {
        boolean ofObject =
            symbols.methods(object, name).stream()
                .anyMatch(
                    m ->
                        m.getModifiers().contains(Modifier.PUBLIC)
                            && symbols.types.isSubsignature(
                                (ExecutableType) method.asType(), (ExecutableType) m.asType()));
        if (method.getModifiers().contains(Modifier.ABSTRACT) && !ofObject) {
          abstracts.add(method);
        }
      }
    }
    return abstracts.size() == 1 ? abstracts.get(0) : null;
  }
}
