package dev.bimorph.processor.members;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.diagnostics.SignatureErrors;
import dev.bimorph.language.interop.Crossing;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.interop.ErasedType;
import dev.bimorph.language.interop.JavaMember;
import dev.bimorph.language.interop.JavaSlot;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import dev.bimorph.processor.members.JavaTypes.Flow;
import dev.bimorph.processor.members.JavaTypes.TermType;
import dev.bimorph.processor.symbols.SealedTypes;
import dev.bimorph.processor.symbols.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads methods, constructors, constants and record patterns, for code in one package. */
public final class Members {
  private final Symbols symbols;
  private final SealedTypes sealed;
  private final String packageName;
  private final Map<Element, Deconstructor> deconstructors = new HashMap<>();
  private final Map<List<?>, JavaMember> executables = new HashMap<>();

  public Members(Symbols symbols, String packageName) {
    this.symbols = symbols;
    this.sealed = new SealedTypes(symbols);
    this.packageName = packageName;
  }

  private JavaTypes reader(TypeElement owner, String member, Span span) {
    String name = symbols.classOf(owner).nestedName();
    return new JavaTypes(symbols, packageName, member.isEmpty() ? name : name + "." + member, span);
  }

  /** The number of arguments that it takes in a term. */
  public static int arity(ExecutableElement member) {
    return member.getParameters().size() + (hasReceiver(member) ? 1 : 0);
  }

  static boolean hasReceiver(ExecutableElement member) {
    return member.getKind() == ElementKind.METHOD && !Symbols.isStatic(member);
  }

  /** {@code known} has, for each argument, the class that it is known to be of, or null. */
  JavaMember executable(
      Overloads.Candidate chosen, List<@Nullable JavaClass> known, boolean overloaded, Span span) {
    return executables.computeIfAbsent(
        List.of(chosen.owner(), chosen.element(), known, overloaded),
        key ->
            readExecutable(
                chosen.owner(),
                chosen.element(),
                known,
                overloaded ? chosen.signature() : null,
                span));
  }

  private JavaMember readExecutable(
      TypeElement owner,
      ExecutableElement member,
      List<@Nullable JavaClass> known,
      @Nullable String overload,
      Span span) {
    boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
    String name = isConstructor ? "new" : member.getSimpleName().toString();
    boolean ofRecord =
        isConstructor && owner.getKind() == ElementKind.RECORD && isCanonical(owner, member);
    JavaTypes types = reader(owner, ofRecord ? "" : name, span);
    JavaClass ownerName = types.accessible(owner);
    requireCallable(types, owner, member);
    ExecutableType signature =
        isConstructor ? (ExecutableType) member.asType() : symbols.asMemberOf(owner, member);
    List<TypeMirror> mirrors =
        new ArrayList<>(hasReceiver(member) ? List.of(owner.asType()) : List.of());
    mirrors.addAll(signature.getParameterTypes());
    List<Type> parameters = new ArrayList<>();
    List<JavaSlot> slots = new ArrayList<>();
    for (int i = 0; i < mirrors.size(); i++) {
      TypeMirror mirror = mirrors.get(i);
      TermType read;
      if (i < known.size()
          && mirror.getKind() == TypeKind.DECLARED
          && symbols.classOf(Symbols.elementOf(mirror)).equals(known.get(i))) {
        read = types.opaque((DeclaredType) mirror, Flow.TO_JAVA);
      } else if (i < known.size() && isSubclass(known.get(i), mirror)) {
        read = new TermType(Type.of(Head.of(requireNonNull(known.get(i)))), Crossing.Same.VALUE);
      } else if (member.isVarArgs() && i == mirrors.size() - 1) {
        read = types.varargs((ArrayType) mirror);
      } else {
        read =
            i == 0 && hasReceiver(member)
                ? types.read(mirror, Flow.TO_JAVA)
                : types.parameter(mirror);
      }
      parameters.add(read.type());
      boolean isOfReceiver = hasReceiver(member) && i > 0;
      slots.add(
          new JavaSlot(
              isOfReceiver ? types.erasedParameter(owner, member, i - 1) : types.erased(mirror),
              read.crossing()));
    }
    TypeMirror returned = isConstructor ? owner.asType() : signature.getReturnType();
    TermType result = types.read(returned, Flow.FROM_JAVA);
    if (ofRecord) {
      requireVariablesInResult(types, owner, result.type());
    }
    JavaMember.Invocation invocation =
        isConstructor
            ? (ofRecord
                ? JavaMember.Invocation.RECORD_CONSTRUCTOR
                : JavaMember.Invocation.CONSTRUCTOR)
            : (hasReceiver(member)
                ? JavaMember.Invocation.INSTANCE_METHOD
                : JavaMember.Invocation.STATIC_METHOD);
    boolean mutable =
        !ofRecord && new Mutability(symbols, types).holdsVariableMutably(result.type());

    return new JavaMember(
        invocation,
        ownerName,
        name,
        slots,
        resultSlot(types, returned, result),
        Type.arrows(parameters, result.type()),
        mutable,
        overload);
  }

  /** What Java hands to a term needs no cast, so its class is never named. */
  private static JavaSlot resultSlot(JavaTypes types, TypeMirror type, TermType read) {
    boolean isKeyword = type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID;
    return new JavaSlot(isKeyword ? types.erased(type) : ErasedType.OBJECT, read.crossing());
  }

  private boolean isSubclass(@Nullable JavaClass argument, TypeMirror parameter) {
    TypeElement given = argument == null ? null : symbols.elementOf(argument);
    return given != null
        && given.getTypeParameters().isEmpty()
        && parameter.getKind() == TypeKind.DECLARED
        && !Symbols.is(parameter, "java.lang.Object")
        && symbols.types.isSubtype(given.asType(), parameter);
  }

  private void requireCallable(JavaTypes types, TypeElement owner, ExecutableElement member) {
    TypeMirror checked = symbols.checkedException(member);
    boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
    if (!symbols.isAccessible(member, packageName)) {
      throw types.errors.hiddenMember();
    } else if (checked != null) {
      throw types.errors.checkedException(checked.toString());
    } else if (isConstructor
        && (owner.getModifiers().contains(Modifier.ABSTRACT)
            || owner.getKind() == ElementKind.ENUM)) {
      throw types.errors.noInstances();
    } else if (isConstructor
        && owner.getNestingKind().isNested()
        && !Symbols.isStatic(owner)
        && owner.getKind() == ElementKind.CLASS) {
      throw types.errors.innerConstructor();
    }
    member.getTypeParameters().forEach(types::variable);
  }

  public boolean isCanonical(TypeElement record, ExecutableElement constructor) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    List<? extends VariableElement> parameters = constructor.getParameters();
    return components.size() == parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(
                i ->
                    symbols.types.isSameType(
                        symbols.types.erasure(components.get(i).asType()),
                        symbols.types.erasure(parameters.get(i).asType())));
  }

  /** A variable that only a component has could be taken out at another type than it was put in. */
  private static void requireVariablesInResult(JavaTypes types, TypeElement record, Type result) {
    for (TypeParameterElement parameter : record.getTypeParameters()) {
      if (!result.nodes().contains(types.variable(parameter))) {
        throw types.errors.existentialVariable(parameter.toString());
      }
    }
  }

  public JavaMember constant(VariableElement field, TypeElement through, Span span) {
    JavaTypes types = reader(through, field.getSimpleName().toString(), span);
    if (!symbols.isAccessible(field, packageName)) {
      throw types.errors.hiddenMember();
    }
    TermType read = types.read(field.asType(), Flow.FROM_JAVA);

    return new JavaMember(
        JavaMember.Invocation.CONSTANT,
        types.accessible(through),
        field.getSimpleName().toString(),
        List.of(),
        resultSlot(types, field.asType(), read),
        read.type(),
        false,
        null);
  }

  /** A record or an enum constant as a pattern. */
  public Deconstructor deconstructor(Element form, Span span) {
    return deconstructors.computeIfAbsent(form, key -> readDeconstructor(form, span));
  }

  private Deconstructor readDeconstructor(Element form, Span span) {
    TypeElement owner = form instanceof TypeElement record ? record : Symbols.ownerOf(form);
    JavaTypes types = reader(owner, "", span);
    JavaClass name = types.accessible(owner);
    Type result = types.read(owner.asType(), Flow.FROM_JAVA).type();
    requireVariablesInResult(types, owner, result);
    List<Type> parts = new ArrayList<>();
    List<Deconstructor.Component> components = new ArrayList<>();
    for (RecordComponentElement component : owner.getRecordComponents()) {
      TypeMirror mirror = component.asType();
      TermType read = types.read(mirror, Flow.FROM_JAVA);
      parts.add(read.type());

      components.add(
          new Deconstructor.Component(
              component.getSimpleName().toString(), resultSlot(types, mirror, read)));
    }
    TypeElement top = Symbols.elementOf(sealed.topmost((DeclaredType) owner.asType()).get(0));
    String constant = form instanceof TypeElement ? null : form.getSimpleName().toString();
    return new Deconstructor(
        sealed.variantOf(form),
        sealed.family(top),
        Type.arrows(parts, result),
        name,
        constant,
        components);
  }

  /** A class in a written type, applied to these arguments. */
  public Type type(TypeElement type, List<Type> arguments, Span span) {
    JavaTypes types = reader(type, "", span);
    List<? extends TypeParameterElement> parameters = type.getTypeParameters();
    if (parameters.size() != arguments.size()) {
      throw SignatureErrors.wrongNumberOfTypeArguments(
          span, type.getSimpleName().toString(), parameters.size(), arguments.size());
    }
    for (int i = 0; i < parameters.size(); i++) {
      types.bind(parameters.get(i), arguments.get(i));
    }
    return types
        .read(
            type.asType(),
            Symbols.is(type.asType(), "java.util.function.BiFunction") ? Flow.FROM_JAVA : Flow.BOTH)
        .type();
  }

  /** The classes in a declared type that values may be written into. */
  public Set<Head> mutableClassesIn(Type declared, Span span) {
    Set<Head> mutable = new HashSet<>();
    for (Type node : declared.nodes()) {
      if (node.head().javaClass() != null
          && new Mutability(symbols, new JavaTypes(symbols, packageName, "type", span))
              .mayBeMutable(node.head())) {
        mutable.add(node.head());
      }
    }
    return mutable;
  }

  /** Whether each parameter of one overload is a subtype of the other's. */
  boolean isAsSpecific(ExecutableElement one, ExecutableElement other) {
    List<? extends VariableElement> own = one.getParameters();
    List<? extends VariableElement> others = other.getParameters();
    return own.size() == others.size()
        && IntStream.range(0, own.size())
            .allMatch(
                i ->
                    symbols.types.isSubtype(
                        symbols.types.erasure(own.get(i).asType()),
                        symbols.types.erasure(others.get(i).asType())));
  }
}
