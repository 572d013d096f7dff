package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Linkage;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One static method: a definition, a lifted lambda, or a piece of a body that was too large. */
public final class Routine {
  /** More would pass the JVM's 255 parameters, once a closure or a loop has added its own. */
  private static final int MOST_PARAMETERS = 200;

  private static final int FRAME_HEADER_BYTES = 104;

  private final String name;
  private final List<Local> parameters;
  private boolean isLazy;
  private @Nullable Linkage linkage;

  private @Nullable FlatCode body;
  private @Nullable Representation result;
  List<Local> captures = List.of();
  @Nullable Loop loop;
  @Nullable CycleMember cycleMember;
  boolean isOpenEnded;
  boolean isScaffolding;

  /** Whether it takes a depth. This and the next four are found by {@link Recursion}. */
  boolean hasDepth;

  /** Whether it, or a routine that it calls, looks at that depth. */
  boolean needsDepth;

  /** Whether it may be called again before it has returned. */
  boolean mayRecur;

  /** Whether it may call code that is not known here, itself or through others. */
  boolean callsUnknownCode;

  Guard guard = Guard.NONE;

  /** For a method of another class, whether it takes a function or an object. */
  boolean isGivenCode;

  /** What a routine makes sure of before it begins. */
  public enum Guard {
    NONE,
    /** That the stack has room. */
    ROOM,
    /** That it runs on the thread that called the term. */
    CALLERS_THREAD
  }

  /** The definition that it is a part of; null for a method of another class or an entry point. */
  @Nullable Definition definition;

  /** Whether it computes a whole definition. */
  boolean isDefinition;

  /** Whether it is a lambda without a name, so that only one closure refers to it. */
  boolean isAnonymous;

  /** Whether its captures are known. */
  boolean isLifted;

  /** Whether it may return Java's null; see {@link JavaResults}. */
  boolean isLenient;

  @Nullable Routine lenientTwin;

  /** Gives its one closure, if it must be the same object wherever it is named. */
  @Nullable Supplier<FlatCode> asValue;

  private @Nullable Routine valueRoutine;
  private boolean isUsedAsValue;

  /** For a routine that only returns the one closure of another, that other. */
  @Nullable Routine givesAsValue;

  /** For an open-ended method of another class, the one that gives its value. */
  private @Nullable Routine value;

  /**
   * Where the other classes of a cycle call a member. They are compiled together, so this is no
   * part of the stored format.
   */
  public record CycleMember(JavaClass home, String method) {}

  /**
   * Routines that reach each other by calls in tail position or under {@code ::}, which must take
   * no stack. One alone is a {@code while} loop, and several are steps.
   */
  public record Loop(Set<Routine> members, boolean buildsList) {}

  /** Without a {@code result}, it returns its value as its body holds it. */
  Routine(String name, List<Local> parameters, @Nullable Representation result) {
    this.name = name;
    this.parameters = parameters;
    this.result = result;
  }

  static Routine lazy(String name) {
    Routine routine = new Routine(name, List.of(), Representation.OBJECT);
    routine.isLazy = true;
    return routine;
  }

  /** A routine that only passes its arguments on. */
  static Routine of(
      String name,
      List<String> parameterNames,
      List<Representation> representations,
      Representation result,
      Function<List<FlatCode>, FlatCode> body) {
    Routine routine = new Routine(name, parameters(parameterNames, representations), result);
    routine.define(body.apply(routine.parameters.stream().map(FlatCode::read).toList()));
    return routine;
  }

  /** A method of another class. */
  static Routine linked(Linkage linkage, EntryPoint entry) {
    Routine routine =
        new Routine(linkage.method(), parameters(List.of(), entry.parameters()), entry.result());
    routine.linkage = linkage;
    routine.hasDepth = !entry.parameters().isEmpty();
    routine.needsDepth = routine.hasDepth;
    return routine;
  }

  /** There may be fewer names than parameters. */
  private static List<Local> parameters(List<String> names, List<Representation> representations) {
    return IntStream.range(0, representations.size())
        .mapToObj(i -> new Local(i < names.size() ? names.get(i) : "x", representations.get(i), i))
        .toList();
  }

  /** A routine like this one that has no body yet, and returns a boxed value. */
  Routine newLenientTwin() {
    Routine twin = new Routine(name, parameters, Representation.OBJECT);
    twin.definition = definition;
    twin.isScaffolding = isScaffolding;
    twin.isLenient = true;
    lenientTwin = twin;
    return twin;
  }

  /**
   * For a routine that captures nothing. Java makes one object for each such lambda in its source,
   * so a routine of its own holds that lambda. It is added to {@code routines} when it is first
   * needed.
   */
  void haveOneClosure(List<Routine> routines) {
    Routine value = new Routine("value", List.of(), Representation.OBJECT);
    value.givesAsValue = this;
    valueRoutine = value;
    asValue =
        () -> {
          if (value.body == null) {
            value.define(newClosure());
            routines.add(value);
          }
          return value.applied(List.of());
        };
  }

  FlatCode newClosure() {
    return FlatCode.of(new Op.Closure(this), Representation.FUNCTION);
  }

  boolean hasBody() {
    return body != null;
  }

  /** The definition that its failures name, if not the one whose routines it stands among. */
  public @Nullable Definition definition() {
    return definition;
  }

  void define(FlatCode code) {
    body = code;
    result = result == null ? code.representation() : result;
  }

  /** Its preferred name; the emitter adds a number if that is taken. */
  public String name() {
    return name;
  }

  public List<Local> parameters() {
    return parameters;
  }

  /** The locals of enclosing routines that it needs, which are passed before its parameters. */
  public List<Local> captures() {
    return captures;
  }

  public FlatCode body() {
    return requireNonNull(body);
  }

  public Representation result() {
    return result == null ? Representation.OBJECT : result;
  }

  /** Whether it is a definition that is no function, and so is computed once. */
  public boolean isLazy() {
    return isLazy;
  }

  public @Nullable Loop loop() {
    return loop;
  }

  public boolean hasDepth() {
    return hasDepth;
  }

  public Guard guard() {
    return guard;
  }

  /** Whether it may return Java's null. */
  public boolean isLenient() {
    return isLenient;
  }

  /** The routine that gives its one closure, if that exists anyway. */
  public @Nullable Routine existingValue() {
    return valueRoutine != null && valueRoutine.hasBody() ? valueRoutine : null;
  }

  /** What its method takes, in that order. */
  public List<Local> capturesAndParameters() {
    return Stream.concat(captures.stream(), parameters.stream()).toList();
  }

  /** Whether its method is a {@code while} loop, which assigns its parameters. */
  public boolean repeats() {
    return loop != null && body().endsInCallOf(Set.of(this));
  }

  /** Whether it is a definition that its own class only calls. */
  public boolean isValueOnlyForOthers() {
    return valueRoutine != null && !isUsedAsValue;
  }

  /**
   * About the bytes of stack that a call of it takes; a multiple of 16. Variables and operands fill
   * the interpreter's frame, and inlined calls that of the JIT's first tier.
   */
  public int frameBytes() {
    int variables = slots(captures) + slots(parameters) + variablesIn(body());
    int slots = variables + body().weight() / 6 + callsIn(body());
    return (FRAME_HEADER_BYTES + 8 * slots + 15) / 16 * 16;
  }

  private static int callsIn(FlatCode code) {
    int calls = code.op() instanceof Op.Call || code.javaMember() != null ? 1 : 0;
    for (FlatCode operand : code.operands()) {
      calls += callsIn(operand);
    }
    return calls;
  }

  /**
   * The slots of the variables that code has at once. A lambda gets one, and so may what it is
   * given and the operand before it.
   */
  private int variablesIn(FlatCode code) {
    int own = 0;
    if (code.op() instanceof Op.Bind bind) {
      own = bind.local().representation().slots();
    } else if (code.op() instanceof Op.Closure closure) {
      // In a loop, a lambda needs its own copy of each variable that changes.
      own = 2 + code.operands().size() + (loop == null ? 0 : slots(closure.routine().captures));
    }
    int firstTail = code.firstTail();
    int inOneTail = 0;
    for (int i = 0; i < code.operands().size(); i++) {
      int inner = variablesIn(code.operand(i));
      own += i < firstTail ? inner : 0;
      inOneTail = i < firstTail ? 0 : Math.max(inOneTail, inner);
    }
    return own + inOneTail;
  }

  /**
   * Whether it is written as a <em>step</em>: a method that returns a {@code Jump} in place of a
   * tail call, once the present chain of those is too long.
   */
  public boolean hasStep() {
    return linkage == null && (isOpenEnded || (loop != null && loop.members().size() > 1));
  }

  /** Whether it may end in a call of code that is not known here. */
  public boolean isOpenEnded() {
    return isOpenEnded;
  }

  /** Whether an optimisation has made it, so that it only leads to what the user wrote. */
  public boolean isScaffolding() {
    return isScaffolding;
  }

  /** Whether it is one of several steps that build one list. */
  public boolean sharesBuilder() {
    return loop != null && loop.buildsList() && loop.members().size() > 1;
  }

  /**
   * Says that a method of another class may be open-ended. It returns only final values, so tail
   * calls go through the function that {@code other} gives.
   */
  Routine withTailCallsThrough(Routine other) {
    value = other;
    isOpenEnded = true;
    return this;
  }

  /** The tail call of such a method. */
  public FlatCode throughItsValue(List<FlatCode> arguments) {
    return requireNonNull(value).applied(arguments);
  }

  /** Null unless it is a member of a cycle across classes. */
  public @Nullable CycleMember cycleMember() {
    return cycleMember;
  }

  /** Null unless it is a method of another class. */
  public @Nullable Linkage linkage() {
    return linkage;
  }

  /** Whether captures and arguments come in one array. */
  public boolean isPacked() {
    return slots(captures) + slots(parameters) > MOST_PARAMETERS;
  }

  private static int slots(List<Local> locals) {
    int slots = 0;
    for (Local local : locals) {
      slots += local.representation().slots();
    }
    return slots;
  }

  /** This routine applied to any number of arguments. */
  public FlatCode applied(List<FlatCode> arguments) {
    return applied(arguments, UnaryOperator.identity());
  }

  FlatCode applied(List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
    int arity = parameters.size();
    if (arguments.isEmpty() && asValue != null) {
      isUsedAsValue = true;
      return asValue.get();
    } else if (arguments.size() < arity) {
      return new FlatCode(new Op.Closure(this), Representation.FUNCTION, arguments);
    }
    FlatCode call = new FlatCode(new Op.Call(this), result(), arguments.subList(0, arity));
    return Invocations.of(call, arguments.subList(arity, arguments.size()), fit);
  }
}
