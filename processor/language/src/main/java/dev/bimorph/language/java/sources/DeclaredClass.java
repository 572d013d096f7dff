package dev.bimorph.language.java.sources;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.names.JavaScope;
import dev.bimorph.language.java.rules.DescribedClass;
import dev.bimorph.language.java.rules.Descriptions;
import dev.bimorph.language.java.rules.Descriptions.Field;
import dev.bimorph.language.java.rules.Descriptions.Method;
import dev.bimorph.language.java.rules.Descriptions.Modifier;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.ProgramErrors;
import dev.bimorph.language.messages.SignatureErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class as its written declaration describes it. */
final class DeclaredClass extends DescribedClass {
  private final DeclaredClasses all;
  private final WrittenClass written;
  private final @Nullable DeclaredClass outer;
  private @Nullable List<JavaType.Variable> parameters;
  private @Nullable List<JavaType.Named> supertypes;

  DeclaredClass(DeclaredClasses all, WrittenClass written, @Nullable DeclaredClass outer) {
    this.all = all;
    this.written = written;
    this.outer = outer;
  }

  private boolean has(String modifier) {
    return written.modifiers().contains(modifier);
  }

  @Override
  public JavaClass name() {
    return written.name();
  }

  @Override
  public Sort sort() {
    if (has("interface")) {
      return has("sealed") ? Sort.SEALED_INTERFACE : Sort.INTERFACE;
    }
    return has("enum")
        ? Sort.ENUM
        : has("record") ? Sort.RECORD : has("abstract") ? Sort.ABSTRACT_CLASS : Sort.CLASS;
  }

  @Override
  public List<JavaType.Variable> parameters() {
    if (parameters == null) {
      parameters = unbounded(written.variables());
      bound(parameters, written.variables());
    }
    return parameters;
  }

  private static List<JavaType.Variable> unbounded(List<WrittenClass.Variable> variables) {
    return variables.stream().map(each -> new JavaType.Variable(each.name())).toList();
  }

  private void bound(List<JavaType.Variable> variables, List<WrittenClass.Variable> declared) {
    for (int i = 0; i < variables.size(); i++) {
      variables.get(i).boundBy(typesOf(declared.get(i).bounds(), variables));
    }
  }

  @Override
  public List<JavaType.Named> supertypes() {
    if (supertypes == null) {
      supertypes = List.of(); // Looking up the name of a supertype may lead back here.
      List<JavaType.Named> found = new ArrayList<>();
      for (WrittenClass.Name name : written.supertypes()) {
        if (!(typeOf(name, List.of()) instanceof JavaType.Named above)) {
          throw NameErrors.unknownClass(name.span(), String.join(".", name.segments()));
        }
        found.add(above);
      }
      ClassDeclaration top =
          is("java.lang.Object") ? null : all.find("java.lang", has("enum") ? "Enum" : "Object");
      if (top != null) {
        found.add(new JavaType.Named(top, has("enum") ? List.of(ownType()) : List.of()));
      }
      supertypes = found;
    }
    return supertypes;
  }

  void requireNoCycle(Set<DeclaredClass> below) {
    if (!below.add(this)) {
      throw NameErrors.extendsItself(written.span(), name().nestedName());
    }
    supertypes().stream()
        .map(JavaType.Named::declaration)
        .filter(DeclaredClass.class::isInstance)
        .forEach(above -> ((DeclaredClass) above).requireNoCycle(below));
    below.remove(this);
  }

  @Override
  public List<ClassDeclaration> permitted() {
    return all.all().stream()
        .filter(
            other ->
                has("sealed")
                    && other.name().packageName().equals(name().packageName())
                    && other.supertypes().stream()
                        .anyMatch(above -> above.declaration().equals(this)))
        .<ClassDeclaration>map(other -> other)
        .toList();
  }

  @Override
  public List<String> constants() {
    return written.constants();
  }

  @Override
  public boolean isMarkedFunctional() {
    return has("FunctionalInterface");
  }

  @Override
  protected Set<Modifier> modifiers() {
    return Set.of(Modifier.PUBLIC);
  }

  @Override
  protected boolean isInPackageOfTerm() {
    return true;
  }

  @Override
  public @Nullable ClassDeclaration outer() {
    return outer;
  }

  /** A record has its canonical constructor and its accessors, whether or not they are written. */
  @Override
  protected List<Method> declaredMethods(String name) {
    List<Method> methods = new ArrayList<>();
    List<JavaType> components = recordComponents().stream().map(Field::type).toList();
    if (name.equals("new") && has("record")) {
      methods.add(
          new Method(name, modifiers(), List.of(), components, ownType(), List.of(), Set.of()));
    }
    recordComponents().stream()
        .filter(each -> each.name().equals(name))
        .forEach(
            each ->
                methods.add(
                    new Method(
                        name,
                        modifiers(),
                        List.of(),
                        List.of(),
                        each.type(),
                        List.of(),
                        Set.of())));
    for (WrittenClass.Member member : written.members()) {
      List<WrittenClass.Name> taken = member.parameters();
      if (taken != null
          && member.name().equals(name)
          && !(name.equals("new")
              && has("record")
              && typesOf(taken, List.of()).equals(components))) {
        methods.add(method(member, taken));
      }
    }
    return methods;
  }

  /** Which exceptions a method throws is not read, so any counts as {@code Exception}. */
  private Method method(WrittenClass.Member member, List<WrittenClass.Name> taken) {
    List<JavaType.Variable> own = unbounded(member.variables());
    bound(own, member.variables());
    Set<Modifier> modifiers = modifiersOf(member);
    if (member.modifiers().contains("...")) {
      modifiers.add(Modifier.VARARGS);
    }
    if (has("interface")
        && !modifiers.contains(Modifier.STATIC)
        && !member.modifiers().contains("default")) {
      modifiers.add(Modifier.ABSTRACT);
    }
    List<JavaType> thrown =
        member.modifiers().contains("throws")
            ? List.of(requireNonNull(all.find("java.lang", "Exception")).ownType())
            : List.of();
    return new Method(
        member.name(),
        modifiers,
        own,
        typesOf(taken, own),
        typeOf(member.type(), own),
        thrown,
        Set.of());
  }

  /** The parser leaves private members out, and a term may use all others. */
  private static Set<Modifier> modifiersOf(WrittenClass.Member member) {
    Set<Modifier> modifiers = Descriptions.modifiers(member.modifiers());
    modifiers.add(Modifier.PUBLIC);
    return modifiers;
  }

  @Override
  protected @Nullable Field declaredField(String name) {
    Set<Modifier> constant = Set.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    if (written.constants().contains(name)) {
      return new Field(name, constant, ownType(), null);
    }
    return written.members().stream()
        .filter(member -> member.parameters() == null && member.name().equals(name))
        .map(
            field ->
                new Field(
                    name,
                    has("interface") ? constant : modifiersOf(field),
                    typeOf(field.type(), List.of()),
                    null))
        .findFirst()
        .orElse(null);
  }

  @Override
  public Set<String> declaredNames() {
    Set<String> names = new TreeSet<>(written.constants());
    Stream.concat(written.components().stream(), written.members().stream())
        .forEach(member -> names.add(member.name()));
    written.nested().forEach(each -> names.add(each.name().simpleName()));
    names.remove("new");
    return names;
  }

  @Override
  protected List<Field> recordComponents() {
    return written.components().stream()
        .map(each -> new Field(each.name(), modifiers(), typeOf(each.type(), List.of()), null))
        .toList();
  }

  @Override
  public List<ClassDeclaration> declaredClasses() {
    return written.nested().stream().map(each -> requireNonNull(all.find(each.name()))).toList();
  }

  private List<JavaType> typesOf(List<WrittenClass.Name> names, List<JavaType.Variable> own) {
    return names.stream().map(name -> typeOf(name, own)).toList();
  }

  /** {@code own} are the variables of the method that the type stands in. */
  private JavaType typeOf(WrittenClass.Name name, List<JavaType.Variable> own) {
    List<JavaType> parts = typesOf(name.arguments(), own);
    String first = name.segments().get(0);
    return switch (first) {
      case "[]" -> new JavaType.ArrayOf(parts.get(0));
      case "?" -> new JavaType.Wildcard(null, null);
      case "extends" -> new JavaType.Wildcard(parts.get(0), null);
      case "super" -> new JavaType.Wildcard(null, parts.get(0));
      default ->
          Stream.<JavaType>concat(own.stream(), parameters().stream())
              .filter(variable -> variable.toString().equals(first))
              .findFirst()
              .or(() -> Optional.ofNullable(JavaType.Primitive.named(first)))
              .orElseGet(() -> applied(name, parts));
    };
  }

  private JavaType applied(WrittenClass.Name name, List<JavaType> arguments) {
    JavaScope.Prefix path =
        all.scopeIn(name().packageName(), this).classPrefix(name.segments(), name.span());
    if (path == null || !path.rest().isEmpty()) {
      throw NameErrors.unknownClass(name.span(), String.join(".", name.segments()));
    } else if (!arguments.isEmpty() && arguments.size() != path.type().parameters().size()) {
      throw SignatureErrors.wrongNumberOfTypeArguments(
          name.span(),
          path.type().name().simpleName(),
          path.type().parameters().size(),
          arguments.size());
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof JavaType.Primitive primitive) {
        throw ProgramErrors.primitiveArgument(name.arguments().get(i).span(), primitive.keyword());
      }
    }
    return new JavaType.Named(path.type(), arguments);
  }
}
