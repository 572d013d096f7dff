package dev.bimorph.backend.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.passes.JavaEffects;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Supertypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Java expression for a use of one of Java's members, with its operands and result converted:
 * {@code s.substring 1} becomes {@code Boundary.nonNull(s.substring(1), "String.substring")}.
 *
 * <p>A call that needs statements goes through a generated method: to catch checked exceptions, to
 * check an array afterwards, to copy a record, or to give javac the generic types that select the
 * right overload.
 */
final class MemberCalls {
  private final JavaFileWriter file;
  private final Conversions conversions;
  private final Representations types;
  private final Supplier<JavaExpr> site;

  /** {@code site} is where a checked exception is said to come from. */
  MemberCalls(
      JavaFileWriter file,
      Conversions conversions,
      Representations types,
      Supplier<JavaExpr> site) {
    this.types = types;
    this.file = file;
    this.conversions = conversions;
    this.site = site;
  }

  JavaExpr of(JavaMember member, List<JavaExpr> operands) {
    if (isNumericCast(member) && operands.get(0).representation().isPrimitive()) {
      JavaExpr cast =
          operands.get(0).cast(file.name(member.result().type()), Representation.OBJECT);
      return conversions.fromJava(cast, member.result(), cast);
    } else if (member.isToString() && operands.get(0).representation().isPrimitive()) {
      return JavaExpr.exactly(
          Representation.STRING, "$T.valueOf($L)", RuntimeNames.STRING, operands.get(0));
    }
    if (member.invocation() == JavaMember.Invocation.CONVERSION
        && isUpcast(member, operands.get(0))) {
      return operands.get(0);
    }
    JavaExpr source = Conversions.text(member.spelling());
    List<JavaExpr> x = new ArrayList<>();
    boolean isOnly = isOnlyOfItsName(member);
    for (int i = 0; i < operands.size(); i++) {
      JavaSlot slot = member.parameters().get(i);
      if (mayWriteInto(member, i)) {
        x.add(operands.get(i)); // The method that makes an array also checks it afterwards.
      } else if (isOnly
          && (i > 0 || !member.invocation().hasReceiver() || isOfDictionary(member))) {
        x.add(conversions.toOnlyMethod(operands.get(i), slot, source, types));
      } else {
        x.add(conversions.toJava(operands.get(i), slot, source));
      }
    }
    JavaExpr call =
        withClass(needsMethod(member) ? throughMethod(member, x) : direct(member, x), member);
    boolean isNew =
        member.invocation().constructs()
            || member.invocation() == JavaMember.Invocation.RECORD_COPY;
    boolean isPresent =
        (isNew
                || member.invocation() == JavaMember.Invocation.CONVERSION
                || isOurOwn(member)
                || JavaEffects.neverGivesNull(member))
            && !member.result().type().isPrimitive();
    return isPresent && member.result().crossing() instanceof Crossing.Same
        ? call
        : conversions.fromJava(call, member.result(), source);
  }

  /** A call, with what javac will know of its class. */
  private JavaExpr withClass(JavaExpr call, JavaMember member) {
    MemberDeclaration declared = member.declaration();
    JavaMember.Invocation how = member.invocation();
    if (how == JavaMember.Invocation.RECORD_COPY
        || ((how.constructs() || JavaEffects.neverGivesNull(member)) && !needsMethod(member))) {
      return conversions.declaredAs(
          call, types.of(member.owner()), how != JavaMember.Invocation.INNER_CONSTRUCTOR, types);
    } else if (how == JavaMember.Invocation.CONSTANT) {
      // One of a sealed family may be declared as any of its records.
      Representation own = types.of(member.type().head());
      return own.isPlainClass() && !types.isSealed(own)
          ? conversions.declaredAs(call, own, false, types)
          : call;
    } else if (isOurOwn(member)) {
      return call.heldAs(types.of(member.result().type()))
          .ofType(file.name(member.result().type()));
    } else if (declared == null || needsMethod(member)) {
      return call;
    }
    // A raw receiver erases what its class inherits, too.
    boolean isRaw = declared.hasReceiver() && !types.isMonomorphic(member.owner());
    return isRaw && !JavaEffects.isAccessor(member)
        ? call
        : conversions.declaredAs(
            call, types.of(declared.result()), isRaw || isUnchecked(declared), types);
  }

  /** Whether a generic method is given a raw argument, which erases its result. */
  private static boolean isUnchecked(MemberDeclaration member) {
    return !member.variables().isEmpty()
        && member.parameters().stream()
            .anyMatch(
                type ->
                    type instanceof JavaType.Named
                        && type.mentions(part -> part instanceof JavaType.Variable));
  }

  /** Whether javac has no choice to make, and nothing to infer from the arguments. */
  private static boolean isOnlyOfItsName(JavaMember member) {
    MemberDeclaration declared = member.declaration();
    if (declared == null) {
      return isOfDictionary(member)
          ? member.invocation().hasReceiver()
          : member.owner().packageName().equals("dev.bimorph.runtime");
    }
    List<MemberDeclaration> all =
        member.invocation().constructs()
            ? declared.owner().constructors()
            : declared.owner().methods(member.name());
    return all.size() == 1
        && member.rivals().isEmpty()
        && member.invocation() != JavaMember.Invocation.INNER_CONSTRUCTOR
        && declared.variables().isEmpty()
        && !declared.has(MemberDeclaration.Trait.VARARGS)
        && declared.spreadFrom() == null
        && !needsMethod(member);
  }

  /** Each kind of dictionary has a class that extends those of the lesser kinds. */
  private boolean isUpcast(JavaMember conversion, JavaExpr value) {
    Representation wanted = types.of(conversion.parameters().get(0).type());
    return isOfDictionary(conversion)
        || (wanted.isPlainClass()
            && value.representation().isPlainClass()
            && value.representation().fits(wanted)
            && conversion.parameters().get(0).crossing() instanceof Crossing.Same
            && conversion.result().crossing() instanceof Crossing.Same);
  }

  /** Whether it is a member of the runtime that only the compiler calls. */
  private static boolean isOurOwn(JavaMember member) {
    return isOfDictionary(member)
        || (member.declaration() == null
            && member.invocation() == JavaMember.Invocation.STATIC_METHOD
            && member.owner().packageName().equals("dev.bimorph.runtime"));
  }

  private static boolean isOfDictionary(JavaMember member) {
    return Dictionary.named(member.owner().qualifiedName()) != null;
  }

  /** Such as {@code n.longValue}, which Java defines as a cast, and which so needs no box. */
  private static boolean isNumericCast(JavaMember member) {
    return member.invocation() == JavaMember.Invocation.INSTANCE_METHOD
        && Set.of("intValue", "longValue", "doubleValue").contains(member.name())
        && Set.of("java.lang.Integer", "java.lang.Long", "java.lang.Double")
            .contains(member.owner().qualifiedName());
  }

  private JavaExpr direct(JavaMember member, List<JavaExpr> x) {
    ClassName owner = file.name(member.owner());
    List<JavaExpr> rest = x.subList(Math.min(1, x.size()), x.size());
    return switch (member.invocation()) {
      case CONSTANT -> JavaExpr.primary(Representation.OBJECT, "$T.$L", owner, member.name());
      case STATIC_METHOD ->
          JavaExpr.primary(Representation.OBJECT, "$T.$L($L)", owner, member.name(), x);
      case INSTANCE_METHOD ->
          JavaExpr.primary(
              Representation.OBJECT, "$L.$L($L)", x.get(0).receiver(), member.name(), rest);
      case INSTANCE_FIELD ->
          JavaExpr.primary(Representation.OBJECT, "$L.$L", x.get(0).receiver(), member.name());
      case CONSTRUCTOR, RECORD_CONSTRUCTOR ->
          JavaExpr.primary(Representation.OBJECT, "new $T($L)", owner, x).ofType(owner);
      case INNER_CONSTRUCTOR ->
          JavaExpr.primary(
              Representation.OBJECT,
              "$L.new $L($L)",
              x.get(0).receiver(),
              owner.simpleName(),
              rest);
      case RECORD_COPY ->
          JavaExpr.primary(Representation.OBJECT, "new $T($L)", owner, componentsOfCopy(member, x));
      case CONVERSION -> x.get(0);
    };
  }

  /** The components that stay are passed on unread, so they may be null. */
  private static List<JavaExpr> componentsOfCopy(JavaMember member, List<JavaExpr> x) {
    MemberDeclaration copy = requireNonNull(member.declaration());
    List<String> changed = copy.parameterNames().subList(1, x.size());
    return copy.owner().components().stream()
        .map(
            component ->
                changed.contains(component.name())
                    ? x.get(1 + changed.indexOf(component.name()))
                    : JavaExpr.primary(
                        Representation.OBJECT, "$L.$L()", x.get(0), component.name()))
        .toList();
  }

  private static boolean needsMethod(JavaMember member) {
    MemberDeclaration declared = member.declaration();
    return declared != null
        && (member.invocation() == JavaMember.Invocation.RECORD_COPY
            || needsSite(member, declared)
            || needsExactTypes(member, declared));
  }

  private static boolean needsSite(JavaMember member, MemberDeclaration declared) {
    return !declared.thrown().isEmpty()
        || IntStream.range(0, member.parameters().size()).anyMatch(i -> mayWriteInto(member, i));
  }

  /**
   * Whether an operand is a list that goes to an array. The JDK writes into none of its varargs.
   */
  private static boolean mayWriteInto(JavaMember member, int operand) {
    MemberDeclaration declared = member.declaration();
    return declared != null
        && member.parameters().get(operand).crossing() instanceof Crossing.ArrayOf
        && !(declared.has(MemberDeclaration.Trait.VARARGS)
            && operand == member.parameters().size() - 1
            && member.owner().packageName().startsWith("java."));
  }

  /**
   * Erased arguments do not keep a second bound, and fit a rival whatever its type arguments are.
   * Members of a raw type are erased themselves, so they have neither trouble.
   */
  private static boolean needsExactTypes(JavaMember member, MemberDeclaration declared) {
    if (member.invocation() != JavaMember.Invocation.STATIC_METHOD
        && !declared.owner().parameters().isEmpty()) {
      return false;
    }
    boolean hasSecondBound =
        declared.variables().stream()
            .anyMatch(each -> each.bounds().size() > 1 && declared.parameters().contains(each));
    boolean mayTie =
        declared.parameters().stream().anyMatch(MemberCalls::isGeneric)
            && member.rivals().stream().anyMatch(rival -> mayTakeErased(rival, declared));
    return (hasSecondBound || mayTie)
        && Stream.concat(
                declared.parameters().stream(),
                declared.variables().stream().flatMap(each -> each.bounds().stream()))
            .noneMatch(
                type ->
                    type.mentions(
                        part ->
                            part instanceof JavaType.Named named
                                && !named.declaration().isAccessible()));
  }

  private static boolean isGeneric(JavaType type) {
    return type.mentions(
        part ->
            part instanceof JavaType.Variable
                || (part instanceof JavaType.Named && !part.parts().isEmpty()));
  }

  private static boolean mayTakeErased(MemberDeclaration rival, MemberDeclaration member) {
    return rival.parameters().size() == member.parameters().size()
        && rival.parameters().stream().anyMatch(MemberCalls::isGeneric)
        && IntStream.range(0, member.parameters().size())
            .allMatch(
                i ->
                    !(member.parameters().get(i) instanceof JavaType.Named own
                            && rival.parameters().get(i) instanceof JavaType.Named theirs)
                        || Supertypes.isSubclass(own.declaration(), theirs.declaration()));
  }

  /** Calls a generated method, which takes the converted operands. */
  private JavaExpr throughMethod(JavaMember member, List<JavaExpr> x) {
    MemberDeclaration declared = requireNonNull(member.declaration());

    String purpose =
        member.owner().qualifiedName()
            + declared.signature()
            + declared.parameterNames()
            + member.parameters().stream()
                .map(
                    slot ->
                        slot.type()
                            + (slot.type().dimensions() > 0
                                ? slot.crossing().shape() + slot.acceptsNull()
                                : ""))
                .toList()
            + member.result().type();
    String preferredName =
        member.invocation() == JavaMember.Invocation.RECORD_COPY ? "copy" : "call";
    HelperMethods.Helper helper =
        conversions
            .helpers()
            .get(
                purpose,
                preferredName,
                1 + x.size() / 3,
                (method, body) -> write(method, body, member, declared));
    List<JavaExpr> arguments =
        needsSite(member, declared) ? Stream.concat(x.stream(), Stream.of(site.get())).toList() : x;
    return JavaExpr.primary(
        Representation.OBJECT, "$T.$L($L)", helper.home(), helper.name(), arguments);
  }

  private void write(
      MethodSpec.Builder method, Statements body, JavaMember member, MemberDeclaration declared) {
    boolean isExact =
        member.invocation() != JavaMember.Invocation.RECORD_COPY
            && needsExactTypes(member, declared);
    Map<JavaType, TypeName> variables = isExact ? declareVariables(method, declared) : Map.of();
    JavaExpr source = Conversions.text(member.spelling());
    List<JavaExpr> x = new ArrayList<>();
    List<Snippet> checks = new ArrayList<>();
    for (int i = 0; i < member.parameters().size(); i++) {
      JavaSlot slot = member.parameters().get(i);
      if (mayWriteInto(member, i)) {
        JavaExpr array =
            conversions.toJava(
                JavaExpr.variable("list" + i, Representation.OBJECT, true), slot, source);
        method.addParameter(RuntimeNames.OBJECT, "list" + i);
        body.statement("$T x$L = $L", file.name(slot.type()), i, array);
        checks.add(
            Snippet.of(
                "$T.requireUnwritten(x$L, $L, $L, site)", RuntimeNames.LISTS, i, array, source));
      } else {
        method.addParameter(file.name(slot.type()), "x" + i);
      }
      JavaExpr parameter = JavaExpr.name("x" + i, Representation.OBJECT, true);
      JavaType exact = declared.operands().get(i);
      x.add(
          isExact && isGeneric(exact)
              ? parameter.cast(nameOf(exact, variables), Representation.OBJECT)
              : parameter);
    }
    if (needsSite(member, declared)) {
      method.addParameter(RuntimeNames.STRING, "site");
    }
    TypeName result =
        member.invocation() == JavaMember.Invocation.RECORD_COPY
            ? file.name(member.owner())
            : file.name(member.result().type());
    method.returns(result);
    if (!declared.thrown().isEmpty()) {
      body.open("try");
    }
    if (member.result().type().isVoid() || checks.isEmpty()) {
      body.statement(member.result().type().isVoid() ? "$L" : "return $L", direct(member, x));
      checks.forEach(check -> body.statement("$L", check));
    } else {
      body.statement("$T result = $L", result, direct(member, x));
      checks.forEach(check -> body.statement("$L", check));
      body.statement("return result");
    }
    if (!declared.thrown().isEmpty()) {
      body.next("catch ($T thrown)", RuntimeNames.THROWABLE)
          .statement("throw $T.unchecked(thrown, site)", RuntimeNames.FAILURES)
          .close();
    }
  }

  private Map<JavaType, TypeName> declareVariables(
      MethodSpec.Builder method, MemberDeclaration member) {
    Map<JavaType, TypeName> names = new HashMap<>();
    member
        .variables()
        .forEach(variable -> names.put(variable, TypeVariableName.get("T$" + names.size())));
    for (JavaType.Variable variable : member.variables()) {
      List<TypeName> bounds =
          variable.bounds().stream().map(bound -> nameOf(bound, names)).toList();
      method.addTypeVariable(
          ((TypeVariableName) requireNonNull(names.get(variable))).withBounds(bounds));
    }
    return names;
  }

  private TypeName nameOf(JavaType type, Map<JavaType, TypeName> variables) {
    List<TypeName> parts = type.parts().stream().map(part -> nameOf(part, variables)).toList();
    if (type instanceof JavaType.Named named) {
      return file.name(named.declaration().name(), parts);
    } else if (type instanceof JavaType.Wildcard wildcard) {
      return wildcard.lower() != null
          ? WildcardTypeName.supertypeOf(parts.get(0))
          : WildcardTypeName.subtypeOf(parts.isEmpty() ? RuntimeNames.OBJECT : parts.get(0));
    } else if (type instanceof JavaType.Primitive primitive) {
      return JavaFileWriter.primitive(primitive.keyword());
    }
    return type instanceof JavaType.ArrayOf
        ? ArrayTypeName.of(parts.get(0))
        : variables.getOrDefault(type, RuntimeNames.OBJECT);
  }
}
