package dev.bimorph.backend.lower;

import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lowered definitions of one compilation. */
public final class Program {
  /**
   * One definition's code.
   *
   * @param routines its entry point, then its lifted parts
   * @param group the entry points of its recursive group
   */
  public record Lowered(Verdict.Accepted source, List<Routine> routines, List<Routine> group) {
    public Routine entry() {
      return routines.get(0);
    }

    /** Refuses code that no JVM method could hold. */
    public void requireFits() {
      if (!routines.stream().allMatch(Captures::fitsAMethod)) {
        throw Rejection.limit(
            source.definition().span(),
            "It has a type, but keeps too many values at hand at once for a JVM method.",
            "Split it into several definitions, or keep those values in a list.");
      }
    }
  }

  private final Library library;
  private final Map<Binder, Routine> entries = new HashMap<>();

  public Program(Library library) {
    this.library = library;
  }

  /** Lowers a recursive group, after all that it names. */
  public List<Lowered> lower(List<Verdict.Accepted> group) {
    List<Lowering> lowerings = new ArrayList<>();
    List<@Nullable Header> headers = new ArrayList<>();
    List<Routine> own = new ArrayList<>();
    Map<Binder, Routine> aliases = new HashMap<>();
    for (Verdict.Accepted member : group) {
      Lowering lowering =
          new Lowering(
              name -> aliases.containsKey(name) ? aliases.get(name) : entryOf(name),
              member.heads());
      Header header = Header.of(member.code());
      Routine entry = lowering.declare(member.definition().field(), header);
      entries.put(member.definition().binder(), entry);
      lowerings.add(lowering);
      headers.add(header);
      own.add(entry);
    }
    for (Verdict.Accepted member : group) {
      // A call through another name for a function is a tail call like any other.
      if (member.code() instanceof Expr.Var other && !entryOf(other.binder()).isLazy()) {
        aliases.put(member.definition().binder(), entryOf(other.binder()));
      }
    }
    List<Routine> all = new ArrayList<>();
    List<Lowered> lowered = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Lowering lowering = lowerings.get(i);
      Header header = headers.get(i);
      if (header == null) {
        own.get(i).define(group.get(i).code().accept(lowering));
      } else {
        lowering.define(own.get(i), header);
      }
      Captures.compute(lowering.routines, lowering.locals);
      all.addAll(lowering.routines);
      lowered.add(new Lowered(group.get(i), lowering.routines, own));
    }
    TailCalls.findLoops(all);
    return lowered;
  }

  private Routine entryOf(Binder definition) {
    return entries.computeIfAbsent(
        definition, name -> Routine.builtEarlier(library.entryPointOf(name)));
  }
}
