package dev.bimorph.processor.members;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.diagnostics.MemberErrors;
import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.interop.Boxes;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.ErasedType;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.symbols.SealedTypes;
import dev.bimorph.processor.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Reads the Java types in one member's signature as the term's own, and refuses what would be
 * unsound.
 */
final class JavaTypes {
  /** Which way values move at some place in a signature. */
  enum Flow {
    TO_JAVA,
    FROM_JAVA,
    /** Both ways, inside a class that nothing can convert. */
    BOTH;

    Flow reversed() {
      return this == BOTH ? BOTH : this == TO_JAVA ? FROM_JAVA : TO_JAVA;
    }
  }

  /** A term's type, and how Java's values become its values. */
  record TermType(Type type, Crossing crossing) {}

  private final Symbols symbols;
  private final SealedTypes sealed;
  private final String packageName;
  final MemberErrors errors;
  private final Map<Element, Type> variables = new HashMap<>();

  private final Callbacks callbacks;

  /** {@code subject} is the member or class, as an error is to name it. */
  JavaTypes(Symbols symbols, String packageName, String subject, Span span) {
    this.symbols = symbols;
    this.sealed = new SealedTypes(symbols);
    this.packageName = packageName;
    this.errors = new MemberErrors(span, subject);
    this.callbacks = new Callbacks(symbols, this);
  }

  /** The term's variable for one of Java's. Nothing here could check a bound. */
  Type variable(TypeParameterElement parameter) {
    for (TypeMirror bound : parameter.getBounds()) {
      if (!Symbols.is(bound, "java.lang.Object")) {
        throw errors.boundedVariable(parameter.toString(), bound.toString());
      }
    }
    return variables.computeIfAbsent(parameter, key -> Type.variable());
  }

  void bind(TypeParameterElement parameter, Type type) {
    variable(parameter);
    variables.put(parameter, type);
  }

  ErasedType erased(TypeMirror type) {
    TypeMirror erasure = type.getKind() == TypeKind.VOID ? type : symbols.types.erasure(type);
    if (erasure.getKind() == TypeKind.ARRAY) {
      return erased(((ArrayType) erasure).getComponentType()).array();
    }
    return erasure.getKind() == TypeKind.DECLARED
        ? ErasedType.of(accessible(Symbols.elementOf(erasure)))
        : ErasedType.primitive(erasure.getKind().name().toLowerCase(Locale.ROOT));
  }

  /**
   * The type that a method has for this parameter in generated code. That code names each class
   * without type arguments, and all members of a raw type are erased, the inherited ones too (JLS
   * 4.8).
   */
  ErasedType erasedParameter(TypeElement owner, ExecutableElement method, int index) {
    TypeMirror declared = symbols.types.erasure(method.getParameters().get(index).asType());
    boolean isRaw =
        !owner.getTypeParameters().isEmpty()
            && (declared.getKind() != TypeKind.DECLARED
                || symbols.isAccessible(Symbols.elementOf(declared), packageName));
    return erased(
        isRaw ? declared : symbols.asMemberOf(owner, method).getParameterTypes().get(index));
  }

  boolean isAccessible(TypeElement type) {
    return symbols.isAccessible(type, packageName);
  }

  JavaClass accessible(TypeElement type) {
    JavaClass name = symbols.classOf(type);
    if (!symbols.isAccessible(type, packageName)) {
      throw errors.hiddenClass(name, name.packageName().equals(packageName));
    }

    return name;
  }

  /** A parameter, where any functional interface takes a function. */
  TermType parameter(TypeMirror type) {
    if (type.getKind() == TypeKind.DECLARED
        && callbacks.abstractMethodOf(Symbols.elementOf(type)) != null
        && !Symbols.is(type, "java.lang.Iterable")) {
      try {
        return callbacks.read((DeclaredType) type, Flow.TO_JAVA);
      } catch (Rejection notAsAFunction) {
        return read(type, Flow.TO_JAVA);
      }
    }
    return read(type, Flow.TO_JAVA);
  }

  TermType varargs(ArrayType array) {
    return list(read(array.getComponentType(), Flow.TO_JAVA));
  }

  TermType read(TypeMirror type, Flow flow) {
    return switch (type.getKind()) {
      case VOID -> same(Type.UNIT);
      case BOOLEAN -> same(Type.BOOL);
      case INT, LONG, DOUBLE, CHAR, FLOAT, SHORT, BYTE ->
          same(Type.of(requireNonNull(Head.scalar(erased(type).keyword()))));
      case TYPEVAR -> same(variable((TypeParameterElement) ((TypeVariable) type).asElement()));
      case DECLARED -> declared((DeclaredType) type, flow);
      case ERROR -> throw errors.missingClass(type.toString());
      case ARRAY -> throw errors.array(type.toString());
      default -> throw errors.oddType(type.toString());
    };
  }

  private TermType declared(DeclaredType type, Flow flow) {
    TypeElement element = Symbols.elementOf(type);
    String name = element.getQualifiedName().toString();
    Head scalar = Boxes.scalarOf(name);
    if (scalar != null) {
      return same(Type.of(scalar));
    }
    requireArguments(type);
    boolean out = flow == Flow.TO_JAVA;
    if (out && (name.equals("java.lang.Object") || name.equals("java.lang.CharSequence"))) {
      return same(name.equals("java.lang.Object") ? Type.variable() : Type.STRING);
    } else if (name.equals("java.util.List")
        || (out && (name.equals("java.util.Collection") || name.equals("java.lang.Iterable")))) {
      return list(produced(type, 0, flow));
    } else if (name.equals("dev.bimorph.Pair") || name.equals("dev.bimorph.Either")) {
      TermType a = produced(type, 0, flow);
      TermType b = produced(type, 1, flow);
      return name.endsWith("Pair")
          ? new TermType(
              Type.of(Head.PRODUCT, a.type(), b.type()),
              new Crossing.PairOf(a.crossing(), b.crossing()))
          : new TermType(
              Type.of(Head.SUM, a.type(), b.type()),
              new Crossing.EitherOf(a.crossing(), b.crossing()));
    } else if (name.equals("java.util.function.Function")
        || (flow != Flow.BOTH && callbacks.isMeantAsFunction(element))) {
      return callbacks.read(type, flow);
    }
    return dataOrOpaque(type, flow);
  }

  void requireArguments(DeclaredType type) {
    if (type.getTypeArguments().size() != Symbols.elementOf(type).getTypeParameters().size()) {
      throw errors.rawType(type.toString());
    } else if (type.getEnclosingType() instanceof DeclaredType outer
        && !outer.getTypeArguments().isEmpty()) {
      throw errors.innerClassOfGeneric(type.toString());
    }
  }

  private TermType dataOrOpaque(DeclaredType type, Flow flow) {
    List<DeclaredType> tops = sealed.topmost(type);
    String name = symbols.classOf(Symbols.elementOf(type)).nestedName();
    if (tops.size() > 1) {
      throw errors.twoSealedInterfaces(name, tops.get(0).toString(), tops.get(1).toString());
    } else if (tops.get(0).asElement().equals(type.asElement())) {
      return opaque(type, flow);
    } else if (flow != Flow.FROM_JAVA) {
      throw errors.takesOneForm(name, tops.get(0).asElement().getSimpleName().toString());
    }
    return declared(tops.get(0), flow);
  }

  /**
   * A class as itself. Java accepts {@code C<T>} for {@code C<? extends T>}, but not the reverse.
   */
  TermType opaque(DeclaredType type, Flow flow) {
    requireArguments(type);
    TypeElement element = Symbols.elementOf(type);
    List<Type> arguments = new ArrayList<>();
    for (TypeMirror argument : type.getTypeArguments()) {
      if (argument instanceof WildcardType wildcard && argument.getKind() == TypeKind.WILDCARD) {
        TypeMirror bound =
            wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : wildcard.getSuperBound();
        boolean onlyRead =
            wildcard.getExtendsBound() != null && new Mutability(symbols, this).isOnlyRead(element);
        if (flow != Flow.TO_JAVA && !onlyRead) {
          throw wildcardRefused(type);
        }
        arguments.add(bound == null ? Type.variable() : read(bound, Flow.BOTH).type());
      } else {
        arguments.add(read(argument, Flow.BOTH).type());
      }
    }
    return same(
        Type.of(
            Symbols.is(type, "dev.bimorph.Ref") ? Head.REF : Head.of(accessible(element)),
            arguments));
  }

  private TermType produced(DeclaredType container, int index, Flow flow) {
    return part(container, container.getTypeArguments().get(index), flow, false);
  }

  /**
   * {@code ? extends T} is {@code T} where values are only read, and {@code ? super T} where they
   * are only written.
   */
  TermType part(DeclaredType container, TypeMirror argument, Flow flow, boolean written) {
    Flow own = written ? flow.reversed() : flow;
    if (argument.getKind() != TypeKind.WILDCARD) {
      return read(argument, own);
    }
    WildcardType wildcard = (WildcardType) argument;
    TypeMirror fitting = written ? wildcard.getSuperBound() : wildcard.getExtendsBound();
    TypeMirror other = written ? wildcard.getExtendsBound() : wildcard.getSuperBound();
    if (fitting != null || (other != null && flow == Flow.TO_JAVA)) {
      return read(requireNonNull(fitting != null ? fitting : other), own);
    } else if (flow == Flow.TO_JAVA || !written) {
      return read(
          requireNonNull(symbols.elements.getTypeElement("java.lang.Object")).asType(), own);
    }
    throw wildcardRefused(container);
  }

  Rejection wildcardRefused(DeclaredType type) {
    return errors.wildcard(type.toString());
  }

  private static TermType list(TermType element) {
    return new TermType(
        Type.of(Head.LIST, element.type()), new Crossing.ListOf(element.crossing()));
  }

  private static TermType same(Type type) {
    return new TermType(type, Crossing.Same.VALUE);
  }
}
