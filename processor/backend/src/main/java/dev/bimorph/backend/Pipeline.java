package dev.bimorph.backend;

import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.lower.GroupLowering;
import dev.bimorph.backend.lower.LambdaLifting;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.OtherDefinitions;
import dev.bimorph.backend.lower.Recursion;
import dev.bimorph.backend.lower.TailCalls;
import dev.bimorph.backend.lower.TextAccumulators;
import dev.bimorph.backend.lower.Usage;
import dev.bimorph.backend.passes.Effects;
import dev.bimorph.backend.passes.EtaExpansion;
import dev.bimorph.backend.passes.Fusion;
import dev.bimorph.backend.passes.Inlining;
import dev.bimorph.backend.passes.JavaEffects;
import dev.bimorph.backend.passes.ListPrefixes;
import dev.bimorph.backend.passes.OptionalChains;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.backend.passes.PointFreeDefinitions;
import dev.bimorph.backend.passes.PreludeCalls;
import dev.bimorph.backend.passes.Untupling;
import dev.bimorph.backend.passes.conjuncts.ConjunctPassing;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The passes from a checked core to first-order code, in order. {@code Emitter} then writes Java.
 */
public final class Pipeline {
  private final Library library;
  private final PreludeCalls prelude;
  private final PlainRecords records;
  private final Map<Binder, Lowered> compiled = new HashMap<>();

  /**
   * For each class, its definitions so far that are not mutually recursive. They are compiled
   * together with the later ones, so those may rely on their bodies.
   */
  private final Map<JavaClass, Map<Binder, Core>> bodies = new HashMap<>();

  private final Map<JavaClass, Usage> usages = new HashMap<>();

  private final Map<JavaClass, Representations> representations = new HashMap<>();

  public Pipeline(Library library, PlainRecords records) {
    this.library = library;
    this.prelude = new PreludeCalls(library);
    this.records = records;
  }

  /**
   * Compiles a recursive group, after all that it names.
   *
   * @param classes gives the class that a definition stands in
   */
  public List<Lowered> compile(
      List<Verdict.Accepted> group, Function<Definition, TermClass> classes) {
    Definition first = group.get(0).definition();
    Map<Binder, Core> neighbours = bodies.computeIfAbsent(first.owner(), owner -> new HashMap<>());
    Effects effects = new Effects(prelude, new JavaEffects(first.java(), records), neighbours);
    Fusion fusion = new Fusion(prelude, effects, group.size() == 1 && first.hasJavaMethod());

    // From core to core. The kernel checks what each pass returns.
    CheckedGroup passing = ConjunctPassing.rewrite(group.get(0).group());
    CheckedGroup pointful =
        new PointFreeDefinitions(
                prelude, name -> atOnce(name, first), group.get(0).export().parameterNames())
            .run(passing);
    CheckedGroup untupled = new Untupling(passing.premises().imperative()).run(pointful);
    CheckedGroup matching = new OptionalChains(untupled.core()).run(untupled);
    CheckedGroup inlined = Inlining.ofCombinators(prelude).run(matching);
    CheckedGroup expanded = new EtaExpansion(prelude).run(inlined);
    CheckedGroup fused = fusion.run(expanded);
    CheckedGroup indexed = Inlining.ofIndexing(prelude).run(fused);
    CheckedGroup core = new ListPrefixes().run(indexed);
    Fusion.Notes notes = fused.equals(expanded) ? new Fusion.Notes() : fusion.notes();

    // From core to routines, and then on those.
    Usage usage = usages.computeIfAbsent(first.owner(), owner -> new Usage(library));
    usage.analyse(core.core());
    Representations types = typesIn(first);
    List<Lowered> code =
        new GroupLowering(group, classes, new OtherDefinitions(library, compiled), records)
            .lower(core.core(), notes, usage, types);
    code.forEach(TextAccumulators::run);
    code.forEach(LambdaLifting::run);
    TailCalls.find(code);
    Recursion.find(code, records);
    code =
        code.stream()
            .map(each -> each.withEntryPoints(typesIn(each.source().definition())))
            .toList();

    if (passing.core().bindings().size() == 1) {
      neighbours.put(first.binder(), passing.core().bindings().get(0).definition());
    }
    code.forEach(each -> compiled.put(each.source().definition().binder(), each));
    return code;
  }

  /** Another class's body may change under its clients, so only the prelude's can be relied on. */
  private int atOnce(Binder name, Definition user) {
    Lowered known = compiled.get(name);
    if (known != null) {
      return known.source().definition().owner().equals(user.owner())
          ? known.main().parameters().size()
          : 0;
    }
    return name.is(Binder.Provenance.DEFINITION) && library.isOfPrelude(name)
        ? library.linkageOf(name).atOnce()
        : 0;
  }

  private Representations typesIn(Definition definition) {
    return representations.computeIfAbsent(
        definition.owner(), owner -> new Representations(definition.java()));
  }
}
