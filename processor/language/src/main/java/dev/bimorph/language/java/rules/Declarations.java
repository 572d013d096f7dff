package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.model.Variant;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.SignatureErrors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what needs no choice: constants, record patterns, and the classes in written types. */
public final class Declarations {
  private final JavaClasses java;
  private final Map<List<?>, Deconstructor> deconstructors = new HashMap<>();
  private final Map<ClassDeclaration, List<Variant>> families = new HashMap<>();

  public Declarations(JavaClasses java) {
    this.java = java;
  }

  /**
   * A class literal is used like a constant. That of a generic class has a {@code ?} for its
   * argument.
   */
  public JavaMember classLiteral(ClassDeclaration type, Span span) {
    JavaType argument =
        type.parameters().isEmpty() ? type.ownType() : new JavaType.Wildcard(null, null);
    return constant(
        type,
        "class",
        new JavaType.Named(KnownClasses.named(java, Class.class), List.of(argument)),
        span);
  }

  /** A {@code static final} field of that type. */
  public JavaMember constant(ClassDeclaration owner, String name, JavaType type, Span span) {
    MemberErrors errors = new MemberErrors(span, owner.name().nestedName() + "." + name);
    TermTypes.Reading read = new TermTypes(java, errors).read(type, TermTypes.Flow.FROM_JAVA);
    Erasures erasures = new Erasures(errors);
    return new JavaMember(
        JavaMember.Invocation.CONSTANT,
        erasures.accessible(owner),
        name,
        List.of(),
        erasures.result(type, read.crossing()),
        read.type(),
        false,
        null,
        List.of());
  }

  /** A record, or the constant of an enum, as a pattern. */
  public Deconstructor deconstructor(ClassDeclaration owner, @Nullable String constant, Span span) {
    return deconstructors.computeIfAbsent(
        List.of(owner, String.valueOf(constant)), key -> read(owner, constant, span));
  }

  /** The patterns that together match the values of one class of a sealed interface. */
  public List<Deconstructor> formsOf(ClassDeclaration tested, Span span) {
    if (!tested.isData() && Forms.familyOf(tested) == null) {
      throw NameErrors.notOfAFamily(span, tested.name().simpleName());
    }
    List<Deconstructor> forms = new ArrayList<>();
    for (ClassDeclaration leaf : SealedTypes.leaves(tested)) {
      if (leaf.sort() == ClassDeclaration.Sort.ENUM) {
        leaf.constants().forEach(constant -> forms.add(deconstructor(leaf, constant, span)));
      } else {
        forms.add(deconstructor(leaf, null, span));
      }
    }
    return forms;
  }

  private Deconstructor read(ClassDeclaration owner, @Nullable String constant, Span span) {
    MemberErrors errors = new MemberErrors(span, owner.name().nestedName());
    Erasures erasures = new Erasures(errors);
    TermTypes types = new TermTypes(java, errors);
    JavaClass name = erasures.accessible(owner);
    ClassDeclaration family =
        owner.isData() ? SealedTypes.topOf(owner) : requireNonNull(Forms.familyOf(owner));
    JavaType matched =
        owner.isData() ? owner.ownType() : requireNonNull(Supertypes.as(owner.ownType(), family));
    Type result = types.read(matched, TermTypes.Flow.FROM_JAVA).type();

    List<Type> parts = new ArrayList<>();
    List<Deconstructor.Component> components = new ArrayList<>();
    for (MemberDeclaration component : owner.components()) {
      try {
        TermTypes.Reading read = types.read(component.result(), TermTypes.Flow.FROM_JAVA);
        parts.add(read.type());
        components.add(
            new Deconstructor.Component(
                component.name(), erasures.result(component.result(), read.crossing()), true));
      } catch (Rejection outOfReach) {
        if (outOfReach.problem().code() == Code.UNRESOLVED) {
          throw outOfReach;
        }
        parts.add(Type.UNIT);
        components.add(new Deconstructor.Component(component.name(), JavaSlot.OBJECT, false));
      }
    }
    return new Deconstructor(
        SealedTypes.variantOf(owner, constant),
        families.computeIfAbsent(
            family, top -> SealedTypes.family(top, form -> typeOf(form, top, errors))),
        Type.arrows(parts, result),
        name,
        constant,
        components);
  }

  /**
   * The type that the values of a form have. Null if terms have none for it, and the form then
   * counts as possible anywhere.
   */
  private @Nullable Type typeOf(
      ClassDeclaration form, ClassDeclaration family, MemberErrors errors) {
    try {
      JavaType.Named top = Supertypes.as(form.ownType(), family);
      return top == null ? null : new TermTypes(java, errors).read(top, TermTypes.Flow.BOTH).type();
    } catch (Rejection outOfReach) {
      return null;
    }
  }

  /** A class in a written type. {@code parts} has a type for each argument but {@code ?} alone. */
  public Type type(
      ClassDeclaration declaration, List<TypeArgument> given, List<Type> parts, Span span) {
    if (declaration.parameters().size() != given.size()) {
      throw SignatureErrors.wrongNumberOfTypeArguments(
          span, declaration.name().simpleName(), declaration.parameters().size(), given.size());
    }
    MemberErrors errors = new MemberErrors(span, declaration.name().nestedName());
    if (SealedTypes.isForm(declaration)
        && !declaration.name().packageName().equals("dev.bimorph")
        && given.stream().allMatch(TypeArgument.EXACT::equals)) {
      return Type.of(Head.of(new Erasures(errors).accessible(declaration), given), parts);
    }
    TermTypes types = new TermTypes(java, errors);
    Iterator<Type> next = parts.iterator();
    List<JavaType> arguments = new ArrayList<>();
    for (TypeArgument argument : given) {
      JavaType.Variable part = new JavaType.Variable("T");
      if (argument != TypeArgument.ANY) {
        types.variables().put(part, next.next());
      }
      arguments.add(JavaType.argument(argument, part));
    }
    boolean isFunction = declaration.is("java.util.function.BiFunction");
    return types
        .read(
            new JavaType.Named(declaration, arguments),
            isFunction ? TermTypes.Flow.FROM_JAVA : TermTypes.Flow.BOTH)
        .type();
  }

  /** The classes in a declared type that values may be written into. */
  public Set<Head> mutableClassesIn(Type declared, Span span) {
    Set<Head> mutable = new HashSet<>();
    for (Type node : declared.nodes()) {
      ClassDeclaration named =
          node.head().javaClass() == null ? null : KnownClasses.behind(java, node.head());
      if (named != null && new Mutability(java).mayBeMutable(named)) {
        mutable.add(node.head());
      }
      if (node.is(Head.FORALL) && !Quantifiers.isRank1(declared)) {
        refuseLenders(node, span);
      }
    }
    return mutable;
  }

  /** A polymorphic parameter could lend a container to a function that stands inside a record. */
  private void refuseLenders(Type parameter, Span span) {
    for (Type node : parameter.body().nodes()) {
      ClassDeclaration named =
          node.head().javaClass() == null ? null : KnownClasses.behind(java, node.head());
      if (named != null
          && new Mutability(java).lends(named)
          && !Collections.disjoint(node.nodes(), parameter.bound())) {
        throw SignatureErrors.parameterMakesContainer(span, parameter);
      }
    }
  }
}
