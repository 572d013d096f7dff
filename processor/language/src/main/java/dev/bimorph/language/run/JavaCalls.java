package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.FieldDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.rules.Erasures;
import dev.bimorph.language.messages.MemberErrors;
import dev.bimorph.language.messages.RunErrors;
import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.Lists;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the uses of Java's members, and refuses those that a run cannot make. */
final class JavaCalls {
  private static final int STEPS_PER_CALL = 4;

  /** On large numbers these take the product of their operands' sizes. */
  private static final Set<String> QUADRATIC =
      Set.of("multiply", "times", "divide", "remainder", "mod", "gcd");

  private static final Routine JAVAS_FUNCTION =
      Routine.of(
          1,
          slots -> {
            Function<Object, Object> function =
                Boundary.typed(FunctionValue.Closure.running(slots).captured[0]);
            return Boundary.present(
                Evaluator.of(slots).inJava(x -> function.apply(x[1]), slots, null),
                "a Java function");
          });

  private final JavaClasses classes;
  private final JavaAccess access;
  private final DeclaredForms declared;
  private final Reach reach;

  JavaCalls(JavaClasses classes, JavaAccess access, DeclaredForms declared, Reach reach) {
    this.classes = classes;
    this.access = access;
    this.declared = declared;
    this.reach = reach;
  }

  /** For a {@code Function} that nothing has converted, such as one inside a generic class. */
  static FunctionValue closureOf(Object function, Evaluator evaluator) {
    return new FunctionValue.Closure(JAVAS_FUNCTION, evaluator, function);
  }

  private ClassDeclaration find(JavaClass name, Site site) {
    return available(classes.find(name), name.nestedName(), site);
  }

  private static <T> T available(@Nullable T found, String name, Site site) {
    if (found == null) {
      throw RunErrors.notAvailable(site.span(), name);
    }
    return found;
  }

  private Crossings crossings(String source, Site site) {
    return new Crossings(this, access, source, site);
  }

  boolean isDeclared(JavaClass type) {
    return declared.has(type);
  }

  Class<?> classOf(JavaClass name, Site site) {
    return available(access.classOf(find(name, site)), name.nestedName(), site);
  }

  Class<?> classOf(ErasedType type, Site site) {
    if (type.dimensions() > 0) {
      return Array.newInstance(
              classOf(
                  new ErasedType(type.javaClass(), type.keyword(), type.dimensions() - 1), site),
              0)
          .getClass();
    }
    JavaClass name = type.javaClass();
    if (name != null) {
      return isDeclared(name) ? Object.class : classOf(name, site);
    }
    return Stream.<Class<?>>of(
            int.class,
            long.class,
            double.class,
            char.class,
            boolean.class,
            float.class,
            short.class,
            byte.class)
        .filter(primitive -> primitive.getName().equals(type.keyword()))
        .findFirst()
        .orElseThrow();
  }

  Predicate<Object> classTest(JavaClass name, Site site) {
    if (isDeclared(name)) {
      Set<DeclaredValue.Form> forms = declared.formsBelow(find(name, site));
      return value -> value instanceof DeclaredValue data && forms.contains(data.form);
    }
    return classOf(name, site)::isInstance;
  }

  Predicate<Object> formTest(Deconstructor pattern, Site site) {
    DeclaredValue.Form form = declared.formOf(pattern.owner(), pattern.constant());
    if (form != null) {
      return value -> value instanceof DeclaredValue data && data.form.equals(form);
    }
    Predicate<Object> isOfClass = classTest(pattern.owner(), site);
    String constant = pattern.constant();
    return constant == null
        ? isOfClass
        : value -> isOfClass.test(value) && ((Enum<?>) value).name().equals(constant);
  }

  /** Reads one component from a value that has passed the {@link #formTest}. */
  Conversion component(Deconstructor pattern, int index, Demand demand, Site site) {
    Deconstructor.Component component = pattern.components().get(index);
    String source = pattern.owner().nestedName() + "." + component.name();
    if (isDeclared(pattern.owner())) {
      Conversion checked = crossings(source, site).fromJava(JavaSlot.OBJECT, demand, false);
      return (value, evaluator) -> checked.of(((DeclaredValue) value).components[index], evaluator);
    }
    Conversion converted = crossings(source, site).fromJava(component.slot(), demand, true);
    JavaAccess.Call accessor =
        available(access.member(find(pattern.owner(), site).components().get(index)), source, site);
    return (value, evaluator) ->
        converted.of(evaluator.inJava(accessor, new Object[] {value}, site), evaluator);
  }

  /** The one method of a functional interface. */
  JavaAccess.Call functionalMethod(JavaClass type, Site site) {
    MemberDeclaration method = find(type, site).functionalMethod();
    return available(method == null ? null : access.member(method), type.nestedName(), site);
  }

  Operand call(JavaMember member, List<Operand> operands, Demand demand, Site site) {
    MemberDeclaration declaration = member.declaration();
    Crossings crossings = crossings(member.spelling(), site);
    if (member.invocation() != JavaMember.Invocation.CONVERSION
        && isDeclared(declaration == null ? member.owner() : declaration.declarer().name())) {
      // A declared record holds the term's own values, so only a number can need converting.
      List<Operand> widened =
          converted(operands, i -> crossings.widening(member.parameters().get(i)));
      Function<Object[], Object> code = onDeclared(member, site);
      Conversion checked = crossings.fromJava(JavaSlot.OBJECT, demand, false);
      return slots -> checked.of(code.apply(Operand.all(widened, slots)), Evaluator.of(slots));
    }
    JavaAccess.Call code = checkingArrays(member, codeOf(member, site), site);
    List<Operand> arguments = converted(operands, i -> crossings.operand(member, i));
    // A generic method's list could be filled at one type and read at another.
    Conversion result =
        crossings.fromJava(
            member.result(),
            demand,
            declaration == null
                || Collections.disjoint(declaration.variables(), declaration.result().variables()));
    boolean isQuadratic = QUADRATIC.contains(member.name()) && operands.size() > 1;
    return slots -> {
      Evaluator evaluator = Evaluator.of(slots);
      Object[] values = Operand.all(arguments, slots);
      evaluator.spend(
          STEPS_PER_CALL
              + (isQuadratic
                  ? Numbers.sizeOf(values[values.length - 2])
                      * Numbers.sizeOf(values[values.length - 1])
                  : 0));
      Object returned = evaluator.inJava(code, values, site);
      evaluator.spend(
          returned instanceof String text
              ? text.length() / Operators.CHARACTERS_PER_STEP
              : Numbers.sizeOf(returned));
      try {
        return result.of(returned, evaluator);
      } catch (NullPointerException fromJava) {
        throw site.thrown(evaluator, fromJava);
      }
    };
  }

  private static List<Operand> converted(
      List<Operand> operands, IntFunction<Conversion> conversions) {
    List<Operand> all = new ArrayList<>();
    for (Operand operand : operands) {
      Conversion conversion = conversions.apply(all.size());
      all.add(
          conversion.equals(Conversion.NONE)
              ? operand
              : slots -> conversion.of(operand.of(slots), Evaluator.of(slots)));
    }
    return all;
  }

  private Function<Object[], Object> onDeclared(JavaMember member, Site site) {
    boolean isConstant = member.invocation() == JavaMember.Invocation.CONSTANT;
    DeclaredValue.Form form = declared.formOf(member.owner(), isConstant ? member.name() : null);
    String withBody =
        form == null ? member.name() : declared.ownBehaviourOf(find(member.owner(), site));
    if (form != null && withBody == null) {
      int component = form.components.indexOf(member.name());
      if (isConstant) {
        DeclaredValue constant = new DeclaredValue(form);
        return none -> constant;
      } else if (member.invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR) {
        return components -> new DeclaredValue(form, components);
      } else if (member.invocation() == JavaMember.Invocation.RECORD_COPY) {
        int[] places = placesOfChanges(member, form.components);
        return x ->
            new DeclaredValue(form, changed(((DeclaredValue) x[0]).components.clone(), places, x));
      } else if (component >= 0
          && member.parameters().size() == 1
          && member.invocation().hasReceiver()) {
        return x -> ((DeclaredValue) x[0]).components[component];
      }
    }
    throw RunErrors.onlyDeclared(
        site.span(),
        member.owner().nestedName() + "." + (withBody == null ? member.name() : withBody));
  }

  /** A copy takes the record, and then the components that its parameters are named after. */
  private static int[] placesOfChanges(JavaMember copy, List<String> components) {
    List<String> names = requireNonNull(copy.declaration()).parameterNames();
    return names.subList(1, names.size()).stream().mapToInt(components::indexOf).toArray();
  }

  private static Object[] changed(Object[] components, int[] places, Object[] operands) {
    for (int i = 0; i < places.length; i++) {
      components[places[i]] = operands[1 + i];
    }
    return components;
  }

  private JavaAccess.Call codeOf(JavaMember member, Site site) {
    MemberDeclaration declaration = member.declaration();
    if (member.invocation() == JavaMember.Invocation.CONVERSION) {
      return x -> x[0];
    } else if (member.invocation() == JavaMember.Invocation.CONSTANT) {
      return constant(member, site);
    } else if (declaration == null) {
      return available(access.member(madeByCompiler(member, site)), member.spelling(), site);
    } else if (member.invocation() == JavaMember.Invocation.RECORD_COPY) {
      return copy(member, declaration.owner(), site);
    }
    MemberDeclaration whole = declaration.unspread();
    JavaAccess.Call call = reachable(whole, site);
    if (declaration.spreadFrom() == null) {
      return call;
    }
    int fixed = whole.arity() - 1;
    Class<?> element =
        classOf(
            new Erasures(new MemberErrors(site.span(), member.spelling()))
                .of(whole.operands().get(fixed).parts().get(0)),
            site);
    return x -> {
      Object[] packed = Arrays.copyOf(x, fixed + 1);
      packed[fixed] = Array.newInstance(element, x.length - fixed);
      for (int i = fixed; i < x.length; i++) {
        Array.set(packed[fixed], i - fixed, x[i]);
      }
      return call.with(packed);
    };
  }

  private JavaAccess.Call reachable(MemberDeclaration member, Site site) {
    if (!reach.allows(member)) {
      throw RunErrors.outOfReach(site.span(), member.spelling(), member.declarer().name());
    } else if (member.declarer().is("java.lang.Enum") && member.hasReceiver()) {
      return ofAnyEnum(member.name());
    }
    return available(
        member.invocation() == JavaMember.Invocation.INSTANCE_FIELD
            ? access.field(member.declarer(), member.name())
            : access.member(member),
        member.spelling(),
        site);
  }

  /** A declared enum's constants are no instances of {@code Enum}. */
  @SuppressWarnings("EnumOrdinal") // The term asks for it.
  private static JavaAccess.Call ofAnyEnum(String method) {
    return switch (method) {
      case "name" ->
          x -> x[0] instanceof DeclaredValue own ? own.form.name : ((Enum<?>) x[0]).name();
      case "ordinal" ->
          x -> x[0] instanceof DeclaredValue own ? own.form.ordinal : ((Enum<?>) x[0]).ordinal();
      case "compareTo" -> x -> Boundary.<Comparable<Object>>typed(x[0]).compareTo(x[1]);
      case "equals" -> x -> x[0].equals(x[1]);
      case "hashCode" -> x -> x[0].hashCode();
      default -> x -> x[0].toString();
    };
  }

  private JavaAccess.Call constant(JavaMember member, Site site) {
    ClassDeclaration owner = find(member.owner(), site);
    List<FieldDeclaration> fields = owner.fields(member.name());
    // A class literal has no field.
    if (fields.isEmpty() || !reach.allows(owner)) {
      throw RunErrors.outOfReach(
          site.span(),
          member.spelling(),
          fields.isEmpty() ? JavaClass.of(Class.class) : owner.name());
    }
    return available(
        access.field(fields.get(0).declarer(), member.name()), member.spelling(), site);
  }

  /** The method behind a member that no term has named, such as an operator of a dictionary. */
  private MemberDeclaration madeByCompiler(JavaMember member, Site site) {
    List<String> parameters =
        member.parameters().stream()
            .skip(member.invocation().hasReceiver() ? 1 : 0)
            .map(slot -> slot.type().toString())
            .toList();
    return available(
        find(member.owner(), site).methods(member.name()).stream()
            .filter(each -> JavaAccess.parametersOf(each).equals(parameters))
            .findFirst()
            .orElse(null),
        member.spelling(),
        site);
  }

  private JavaAccess.Call copy(JavaMember member, ClassDeclaration record, Site site) {
    JavaAccess.Call constructor = reachable(record.canonicalConstructor().orElseThrow(), site);
    int[] places =
        placesOfChanges(member, record.components().stream().map(MemberDeclaration::name).toList());
    List<JavaAccess.Call> accessors =
        new ArrayList<>(record.components().stream().map(each -> reachable(each, site)).toList());
    for (int place : places) {
      accessors.set(place, x -> Unit.UNIT);
    }
    return x -> {
      Object[] components = new Object[accessors.size()];
      for (int i = 0; i < components.length; i++) {
        components[i] = accessors.get(i).with(new Object[] {x[0]});
      }
      return constructor.with(changed(components, places, x));
    };
  }

  /** A write into the array that was made for a term's list must not be lost in silence. */
  private static JavaAccess.Call checkingArrays(
      JavaMember member, JavaAccess.Call call, Site site) {
    if (member.parameters().stream()
        .noneMatch(slot -> slot.crossing() instanceof Crossing.ArrayOf)) {
      return call;
    }
    return x -> {
      Object[] arrays = x.clone();
      for (int i = 0; i < x.length; i++) {
        arrays[i] = x[i] instanceof Crossings.MadeArray made ? made.array() : x[i];
      }
      Object result = call.with(arrays);
      for (Object operand : x) {
        if (operand instanceof Crossings.MadeArray made) {
          Lists.requireUnwritten(made.array(), made.unchanged(), member.spelling(), site.text());
        }
      }
      return result;
    };
  }
}
