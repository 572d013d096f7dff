package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.model.EntryPoint;
import dev.bimorph.language.model.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One static method: a definition, a lifted lambda, or a piece of a body that was too large. */
public final class Routine {
  /** More would pass the JVM's 255 parameters, once a closure or a loop has added its own. */
  private static final int MOST_PARAMETERS = 200;

  private final String name;
  private final List<Local> parameters;
  private final boolean isLazy;
  private @Nullable EntryPoint builtEarlier;
  private @Nullable Flat body;
  private Kind result = Kind.OBJECT;
  List<Local> captures = List.of();
  @Nullable Loop loop;

  /**
   * Routines that reach each other by calls in tail position or under {@code ::}, which must take
   * no stack. One alone is a {@code while} loop, and several return jumps to a trampoline.
   */
  public record Loop(Set<Routine> members, boolean buildsList) {
    public boolean needsTrampoline() {
      return members.size() > 1;
    }
  }

  Routine(String name, List<Local> parameters, boolean isLazy) {
    this.name = name;
    this.parameters = parameters;
    this.isLazy = isLazy;
  }

  static Routine builtEarlier(EntryPoint entry) {
    List<Local> parameters =
        entry.parameters().stream().map(kind -> new Local("x", kind, 0)).toList();
    Routine routine = new Routine(entry.method(), parameters, parameters.isEmpty());
    routine.builtEarlier = entry;
    routine.result = entry.result();
    return routine;
  }

  void define(Flat code) {
    body = code;
    result = isLazy ? Kind.OBJECT : code.kind();
  }

  /** What it would like to be called. */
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

  public Flat body() {
    return requireNonNull(body);
  }

  public Kind result() {
    return result;
  }

  /** Whether it is a definition that is no function, and so is computed once. */
  public boolean isLazy() {
    return isLazy;
  }

  public @Nullable Loop loop() {
    return loop;
  }

  public @Nullable EntryPoint entryPointBuiltEarlier() {
    return builtEarlier;
  }

  /** Whether captures and arguments come in one array. */
  public boolean isPacked() {
    return builtEarlier != null
        ? builtEarlier.packed()
        : captures.size() + parameters.size() > MOST_PARAMETERS;
  }

  /** This routine applied to any number of arguments. */
  public Flat applied(List<Flat> arguments) {
    int arity = parameters.size();
    if (arguments.size() < arity) {
      return new Flat(new Op.Closure(this), Kind.OBJECT, arguments);
    }
    Flat call = new Flat(new Op.Call(this), result, arguments.subList(0, arity));
    return Invocations.of(
        call, arguments.subList(arity, arguments.size()), UnaryOperator.identity());
  }
}
