package dev.bimorph.processor.classes.members;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Supertypes;
import dev.bimorph.processor.classes.symbols.Symbols;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads the members of one class, with the types that they have in it. */
final class MemberReader {
  private final ClassTable table;
  private final Symbols symbols;
  private final ClassDeclaration owner;
  private final TypeElement ownersElement;

  MemberReader(ClassTable table, ClassDeclaration owner, TypeElement ownersElement) {
    this.table = table;
    this.symbols = table.symbols;
    this.owner = owner;
    this.ownersElement = ownersElement;
  }

  /** Their bounds are left to the caller. */
  static List<JavaType.Variable> variablesOf(Parameterizable generic) {
    return generic.getTypeParameters().stream()
        .map(each -> new JavaType.Variable(each.getSimpleName().toString()))
        .toList();
  }

  MemberDeclaration executable(ExecutableElement member) {
    ClassDeclaration declarer = table.of(Symbols.ownerOf(member));
    List<JavaType.Variable> variables = variablesOf(member);
    for (int i = 0; i < variables.size(); i++) {
      variables
          .get(i)
          .boundBy(
              member.getTypeParameters().get(i).getBounds().stream()
                  .map(bound -> inherited(table.typeOf(bound, variables), declarer))
                  .toList());
    }
    JavaMember.Invocation invocation = invocationOf(member);
    List<JavaType> declared = new ArrayList<>();
    List<String> names = new ArrayList<>();
    if (invocation == JavaMember.Invocation.INNER_CONSTRUCTOR) {
      declared.add(table.of(Symbols.ownerOf(ownersElement)).ownType());
      names.add("outer");
    }
    Set<Integer> nullable = new HashSet<>();
    for (VariableElement parameter : member.getParameters()) {
      Element component =
          invocation == JavaMember.Invocation.RECORD_CONSTRUCTOR
              ? ownersElement.getRecordComponents().get(names.size())
              : parameter;
      if (Stream.of(parameter, parameter.asType(), component, component.asType())
          .anyMatch(MemberReader::isMarkedNullable)) {
        nullable.add(declared.size());
      }
      declared.add(table.typeOf(parameter.asType(), variables));
      names.add(component.getSimpleName().toString());
    }
    Set<MemberDeclaration.Trait> traits = accessOf(member);
    if (member.isVarArgs()) {
      traits.add(MemberDeclaration.Trait.VARARGS);
    }
    if (symbols.checkedException(member) != null) {
      traits.add(MemberDeclaration.Trait.THROWS_CHECKED);
    }
    return new MemberDeclaration(
        invocation,
        owner,
        declarer,
        invocation.constructs() ? "new" : member.getSimpleName().toString(),
        variables,
        declared.stream().map(type -> inherited(type, declarer)).toList(),
        erasedAsDeclared(member, declared),
        names,
        invocation.constructs()
            ? owner.ownType()
            : inherited(table.typeOf(member.getReturnType(), variables), declarer),
        traits,
        nullable);
  }

  /**
   * A method's own variable has the erasure of the bound that its declarer wrote, not of the
   * inherited one.
   */
  private List<JavaType> erasedAsDeclared(ExecutableElement member, List<JavaType> declared) {
    return member.getTypeParameters().isEmpty() || Symbols.ownerOf(member).equals(ownersElement)
        ? declared
        : member.getParameters().stream()
            .map(each -> table.typeOf(symbols.types.erasure(each.asType())))
            .toList();
  }

  MemberDeclaration accessor(RecordComponentElement component) {
    return withoutParameters(
        JavaMember.Invocation.INSTANCE_METHOD,
        component,
        owner,
        EnumSet.of(MemberDeclaration.Trait.ACCESSIBLE));
  }

  MemberDeclaration field(VariableElement field) {
    return withoutParameters(
        JavaMember.Invocation.INSTANCE_FIELD,
        field,
        table.of(Symbols.ownerOf(field)),
        accessOf(field));
  }

  private MemberDeclaration withoutParameters(
      JavaMember.Invocation invocation,
      Element member,
      ClassDeclaration declarer,
      Set<MemberDeclaration.Trait> traits) {
    return new MemberDeclaration(
        invocation,
        owner,
        declarer,
        member.getSimpleName().toString(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        inherited(table.typeOf(member.asType()), declarer),
        traits,
        Set.of());
  }

  /**
   * A type of the declarer's, in terms of the owner's variables. Through a raw supertype it is
   * erased.
   */
  private JavaType inherited(JavaType type, ClassDeclaration declarer) {
    JavaType.Named seen = declarer.equals(owner) ? null : Supertypes.as(owner.ownType(), declarer);
    return seen == null ? type : seen.isRaw() ? erased(type) : type.substitute(seen.substitution());
  }

  private JavaType erased(JavaType type) {
    if (type instanceof JavaType.Variable variable) {
      return variable.bounds().isEmpty()
          ? table.of(symbols.object()).ownType()
          : erased(variable.bounds().get(0));
    } else if (type instanceof JavaType.ArrayOf array) {
      return new JavaType.ArrayOf(erased(array.element()));
    }
    return type instanceof JavaType.Named named
        ? new JavaType.Named(named.declaration(), List.of())
        : type;
  }

  private JavaMember.Invocation invocationOf(ExecutableElement member) {
    if (member.getKind() != ElementKind.CONSTRUCTOR) {
      return Symbols.isStatic(member)
          ? JavaMember.Invocation.STATIC_METHOD
          : JavaMember.Invocation.INSTANCE_METHOD;
    } else if (ownersElement.getKind() == ElementKind.RECORD && isCanonical(member)) {
      return JavaMember.Invocation.RECORD_CONSTRUCTOR;
    }
    return Symbols.isInner(ownersElement)
        ? JavaMember.Invocation.INNER_CONSTRUCTOR
        : JavaMember.Invocation.CONSTRUCTOR;
  }

  private boolean isCanonical(ExecutableElement constructor) {
    List<? extends RecordComponentElement> components = ownersElement.getRecordComponents();
    List<? extends VariableElement> parameters = constructor.getParameters();
    return components.size() == parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(
                i ->
                    symbols.types.isSameType(
                        symbols.types.erasure(components.get(i).asType()),
                        symbols.types.erasure(parameters.get(i).asType())));
  }

  private Set<MemberDeclaration.Trait> accessOf(Element member) {
    Set<MemberDeclaration.Trait> traits = EnumSet.noneOf(MemberDeclaration.Trait.class);
    if (symbols.isAccessible(member, table.packageName)) {
      traits.add(MemberDeclaration.Trait.ACCESSIBLE);
    } else if (member.getModifiers().contains(Modifier.PRIVATE)) {
      traits.add(MemberDeclaration.Trait.PRIVATE);
    } else if (member.getModifiers().contains(Modifier.PROTECTED)) {
      traits.add(MemberDeclaration.Trait.PROTECTED);
    }
    return traits;
  }

  /** Each library has its own annotation for this, so only the simple name counts. */
  private static boolean isMarkedNullable(AnnotatedConstruct annotated) {
    return annotated.getAnnotationMirrors().stream()
        .map(mirror -> mirror.getAnnotationType().asElement().getSimpleName().toString())
        .anyMatch(name -> name.equals("Nullable") || name.equals("CheckForNull"));
  }
}
