package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.model.JavaMember.Invocation;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Descriptions.Field;
import dev.bimorph.language.java.rules.Descriptions.Method;
import dev.bimorph.language.java.rules.Descriptions.Modifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Java's rules of inheritance and access, for a class that is described by what it declares itself.
 * The compiler, reflection and declarations in text each give such a description, and nothing more,
 * so a class has the same members wherever it came from.
 *
 * <p>Given {@code class Box<A> { A get(); }} and {@code class Name extends Box<String> {}}, the
 * description of {@code Name} has no method, and {@link #methods} finds {@code String get()}.
 */
public abstract class DescribedClass implements ClassDeclaration {
  private final Map<String, List<MemberDeclaration>> methods = new HashMap<>();
  private @Nullable List<ClassDeclaration> withSupertypes;
  private @Nullable List<MemberDeclaration> constructors;
  private @Nullable List<MemberDeclaration> components;
  private @Nullable List<MemberDeclaration> abstractMethods;

  protected abstract Set<Modifier> modifiers();

  /** Whether the term stands in this class's package, and so sees all that is not private. */
  protected abstract boolean isInPackageOfTerm();

  /** Constructors are called {@code new}. */
  protected abstract List<Method> declaredMethods(String name);

  protected abstract @Nullable Field declaredField(String name);

  protected abstract List<Field> recordComponents();

  /** Whether each instance has an enclosing one, which its constructors then take first. */
  protected boolean isInner() {
    return false;
  }

  private boolean allows(Set<Modifier> modifiers) {
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && isInPackageOfTerm());
  }

  @Override
  public final boolean isAccessible() {
    ClassDeclaration outer = outer();
    return allows(modifiers()) && (outer == null || outer.isAccessible());
  }

  /** JLS 8.2: whether this class inherits a member with these modifiers from {@code declarer}. */
  private boolean inherits(ClassDeclaration declarer, Set<Modifier> modifiers) {
    return declarer.equals(this)
        || modifiers.contains(Modifier.PUBLIC)
        || modifiers.contains(Modifier.PROTECTED)
        || (!modifiers.contains(Modifier.PRIVATE)
            && declarer.name().packageName().equals(name().packageName()));
  }

  @Override
  public final List<ClassDeclaration> withSupertypes() {
    if (withSupertypes == null) {
      Set<ClassDeclaration> all = new LinkedHashSet<>(List.of(this));
      for (JavaType.Named above : supertypes()) {
        List<ClassDeclaration> more = above.declaration().withSupertypes();
        more.forEach(all::remove);
        all.addAll(more);
      }
      withSupertypes = List.copyOf(all);
    }
    return withSupertypes;
  }

  /** JLS 8.5: a class hides the inherited ones of its name, even if it is private. */
  @Override
  public final List<ClassDeclaration> memberClasses(String name) {
    for (ClassDeclaration own : declaredClasses()) {
      if (own.name().simpleName().equals(name)) {
        return List.of(own);
      }
    }
    Set<ClassDeclaration> found = new LinkedHashSet<>();
    for (JavaType.Named above : supertypes()) {
      for (ClassDeclaration member : above.declaration().memberClasses(name)) {
        if (inherits(requireNonNull(member.outer()), ((DescribedClass) member).modifiers())) {
          found.add(member);
        }
      }
    }
    return List.copyOf(found);
  }

  /** JLS 8.3: a field hides the inherited ones of its name, even if it is private. */
  @Override
  public final List<FieldDeclaration> fields(String name) {
    Field own = declaredField(name);
    if (own != null) {
      Set<Modifier> modifiers = own.modifiers();
      return List.of(
          new FieldDeclaration(
              this,
              name,
              own.type(),
              modifiers.contains(Modifier.STATIC),
              modifiers.contains(Modifier.FINAL),
              allows(modifiers),
              own.constant()));
    }
    Set<FieldDeclaration> found = new LinkedHashSet<>();
    for (JavaType.Named above : supertypes()) {
      for (FieldDeclaration field : above.declaration().fields(name)) {
        if (inherits(field.declarer(), descriptionOf(field).modifiers())) {
          found.add(field);
        }
      }
    }
    return List.copyOf(found);
  }

  private static Field descriptionOf(FieldDeclaration field) {
    return requireNonNull(((DescribedClass) field.declarer()).declaredField(field.name()));
  }

  @Override
  public final @Nullable MemberDeclaration field(String name) {
    List<FieldDeclaration> found = fields(name);
    return found.size() != 1 || found.get(0).isStatic()
        ? null
        : reader(
            Invocation.INSTANCE_FIELD,
            (DescribedClass) found.get(0).declarer(),
            descriptionOf(found.get(0)));
  }

  @Override
  public final List<MemberDeclaration> components() {
    if (components == null) {
      components =
          recordComponents().stream()
              .map(each -> reader(Invocation.INSTANCE_METHOD, this, each))
              .toList();
    }
    return components;
  }

  /** A field or an accessor, as a member without parameters. */
  private MemberDeclaration reader(Invocation invocation, DescribedClass declarer, Field field) {
    return member(
        invocation,
        declarer,
        new Method(
            field.name(),
            field.modifiers(),
            List.of(),
            List.of(),
            field.type(),
            List.of(),
            Set.of()));
  }

  /** JLS 8.4.8: of the methods with one signature, the one that overrides the others. */
  @Override
  public final List<MemberDeclaration> methods(String name) {
    List<MemberDeclaration> found = methods.get(name);
    if (found == null) {
      Map<List<String>, MemberDeclaration> bySignature = new LinkedHashMap<>();
      for (MemberDeclaration method : withOverridden(name)) {
        bySignature.merge(signatureOf(method.parameters()), method, DescribedClass::preferred);
      }
      found = List.copyOf(bySignature.values());
      methods.put(name, found);
    }
    return found;
  }

  /** The nearest first. An interface keeps its static methods to itself. */
  private List<MemberDeclaration> withOverridden(String name) {
    List<MemberDeclaration> all = new ArrayList<>();
    for (ClassDeclaration each : withSupertypes()) {
      DescribedClass declarer = (DescribedClass) each;
      for (Method method : declarer.declaredMethods(name)) {
        boolean isStatic = method.modifiers().contains(Modifier.STATIC);
        if (inherits(declarer, method.modifiers())
            && (!isStatic || declarer.equals(this) || !declarer.isInterface())) {
          all.add(
              member(
                  isStatic ? Invocation.STATIC_METHOD : Invocation.INSTANCE_METHOD,
                  declarer,
                  method));
        }
      }
    }
    return all;
  }

  /**
   * JLS 15.12.2.5: between unrelated classes, the method with a body or with the narrower result.
   */
  private static MemberDeclaration preferred(MemberDeclaration nearer, MemberDeclaration farther) {
    boolean yields =
        nearer.has(MemberDeclaration.Trait.ABSTRACT)
            && !Supertypes.isSubclass(nearer.declarer(), farther.declarer())
            && (!farther.has(MemberDeclaration.Trait.ABSTRACT)
                || !Subtyping.plain().isSubtype(nearer.result(), farther.result()));
    return yields ? farther : nearer;
  }

  private boolean isInterface() {
    return sort() == Sort.INTERFACE || sort() == Sort.SEALED_INTERFACE;
  }

  @Override
  public final List<MemberDeclaration> constructors() {
    if (constructors == null) {
      List<String> canonical = signatureOf(recordComponents().stream().map(Field::type).toList());
      constructors =
          declaredMethods("new").stream()
              .map(
                  each ->
                      member(
                          sort() == Sort.RECORD && signatureOf(each.parameters()).equals(canonical)
                              ? Invocation.RECORD_CONSTRUCTOR
                              : isInner() ? Invocation.INNER_CONSTRUCTOR : Invocation.CONSTRUCTOR,
                          this,
                          each))
              .toList();
    }
    return constructors;
  }

  /** A member of {@code declarer}, with the types that it has in this class. */
  private MemberDeclaration member(Invocation invocation, DescribedClass declarer, Method method) {
    JavaType.Named seen = declarer.equals(this) ? null : Supertypes.as(ownType(), declarer);
    List<JavaType.Variable> variables = new ArrayList<>(method.variables());
    UnaryOperator<JavaType> here = type -> type;
    if (seen != null) {
      // The bounds of the method's own variables may mention the declarer's, so they are renewed.
      Map<JavaType.Variable, JavaType> arguments = seen.substitution();
      variables.replaceAll(each -> new JavaType.Variable(each.toString()));
      here = seen.isRaw() ? this::erased : type -> type.substitute(arguments);
      for (int i = 0; i < variables.size(); i++) {
        arguments.put(method.variables().get(i), variables.get(i));
      }
      for (int i = 0; i < variables.size(); i++) {
        variables.get(i).boundBy(method.variables().get(i).bounds().stream().map(here).toList());
      }
    }
    List<JavaType> declared = new ArrayList<>(method.parameters());
    Set<Integer> nullable = method.nullable();
    if (invocation == Invocation.INNER_CONSTRUCTOR) {
      declared.add(0, requireNonNull(outer()).ownType());
      nullable = nullable.stream().map(index -> index + 1).collect(Collectors.toSet());
    }
    return new MemberDeclaration(
        invocation,
        this,
        declarer,
        method.name(),
        variables,
        declared.stream().map(here).toList(),
        declared,
        invocation == Invocation.RECORD_CONSTRUCTOR
            ? components().stream().map(MemberDeclaration::name).toList()
            : List.of(),
        invocation.constructs() ? ownType() : here.apply(method.result()),
        method.thrown().stream().map(here).filter(this::isChecked).toList(),
        declarer.traitsOf(method.modifiers()),
        nullable,
        null);
  }

  private Set<MemberDeclaration.Trait> traitsOf(Set<Modifier> modifiers) {
    Set<MemberDeclaration.Trait> traits = EnumSet.noneOf(MemberDeclaration.Trait.class);
    if (allows(modifiers)) {
      traits.add(MemberDeclaration.Trait.ACCESSIBLE);
    } else if (modifiers.contains(Modifier.PRIVATE)) {
      traits.add(MemberDeclaration.Trait.PRIVATE);
    } else if (modifiers.contains(Modifier.PROTECTED)) {
      traits.add(MemberDeclaration.Trait.PROTECTED);
    }
    if (modifiers.contains(Modifier.VARARGS)) {
      traits.add(MemberDeclaration.Trait.VARARGS);
    }
    if (modifiers.contains(Modifier.ABSTRACT)) {
      traits.add(MemberDeclaration.Trait.ABSTRACT);
    }
    return traits;
  }

  /** JLS 11.1.1. */
  private boolean isChecked(JavaType exception) {
    return !(erased(exception) instanceof JavaType.Named named
        && named.declaration().withSupertypes().stream()
            .anyMatch(
                above -> above.is("java.lang.RuntimeException") || above.is("java.lang.Error")));
  }

  /** JLS 4.6. */
  private JavaType erased(JavaType type) {
    if (type instanceof JavaType.Variable variable) {
      List<ClassDeclaration> all = withSupertypes();
      return variable.bounds().isEmpty()
          ? all.get(all.size() - 1).ownType()
          : erased(variable.bounds().get(0));
    } else if (type instanceof JavaType.ArrayOf array) {
      return new JavaType.ArrayOf(erased(array.element()));
    }
    return type instanceof JavaType.Named named
        ? new JavaType.Named(named.declaration(), List.of())
        : type;
  }

  /** Two methods of one name override each other just if these are equal: JLS 8.4.2. */
  private List<String> signatureOf(List<JavaType> parameters) {
    List<String> names = new ArrayList<>(parameters.size());
    for (JavaType parameter : parameters) {
      JavaType type = erased(parameter);
      String brackets = "";
      for (; type instanceof JavaType.ArrayOf array; type = array.element()) {
        brackets += "[]";
      }
      names.add((type instanceof JavaType.Named named ? named.declaration() : type) + brackets);
    }
    return names;
  }

  @Override
  public final @Nullable MemberDeclaration functionalMethod() {
    if (abstractMethods == null) {
      abstractMethods =
          (sort() == Sort.INTERFACE ? withSupertypes() : List.<ClassDeclaration>of())
              .stream()
                  .filter(type -> !type.is("java.lang.Object"))
                  .flatMap(type -> type.declaredNames().stream())
                  .distinct()
                  .flatMap(name -> methods(name).stream())
                  .filter(
                      method -> method.has(MemberDeclaration.Trait.ABSTRACT) && !isOfObject(method))
                  .limit(2)
                  .toList();
    }
    return abstractMethods.size() == 1 ? abstractMethods.get(0) : null;
  }

  /** JLS 9.8: an interface may repeat the public methods of {@code Object}. */
  private boolean isOfObject(MemberDeclaration method) {
    return method.name().equals("equals")
        ? signatureOf(method.parameters()).equals(List.of("java.lang.Object"))
        : method.parameters().isEmpty() && Set.of("hashCode", "toString").contains(method.name());
  }

  @Override
  public final List<MemberDeclaration> overriddenByFunctionalMethod() {
    MemberDeclaration own = functionalMethod();
    return own == null
        ? List.of()
        : withOverridden(own.name()).stream()
            .filter(
                other ->
                    !other.declarer().equals(own.declarer())
                        && other.has(MemberDeclaration.Trait.ABSTRACT)
                        && signatureOf(other.parameters()).equals(signatureOf(own.parameters())))
            .toList();
  }

  @Override
  public final String toString() {
    return name().qualifiedName();
  }
}
