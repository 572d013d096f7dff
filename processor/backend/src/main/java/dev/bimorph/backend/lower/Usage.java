package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.passes.GeneralVersions;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how each name is used, before a group is lowered: what its uses {@linkplain Demand
 * demand} of its value, and whether a function is used as a value more than once.
 *
 * <p>In {@code let at xs i = xs.get i in let cells = table.cells in at cells 0}, the parameter
 * {@code xs} is only read. So is {@code cells}, which goes only to {@code xs}, and Java's list
 * needs no copy.
 *
 * <p>One instance serves all groups of a class, so that later definitions know the parameters of
 * earlier ones.
 */
public final class Usage {
  /** A function whose lambdas are known. All its names share one of these. */
  private static final class KnownFunction {
    final List<Binder> parameters;

    /** How many lambdas stand around its definition. */
    final int depth;

    int usesAsValue;
    boolean resultMayBeNull;

    KnownFunction(List<Binder> parameters, int depth) {
      this.parameters = parameters;
      this.depth = depth;
    }
  }

  private final Library library;
  private final Map<Binder, KnownFunction> definitions = new HashMap<>();
  private final Map<Binder, Demand> ofDefinitionsParameters = new HashMap<>();

  // These hold only for the present group.
  private final Map<Binder, KnownFunction> functions = new HashMap<>();
  private final Map<Binder, Demand> demands = new HashMap<>();
  private final Map<Binder, Integer> depths = new HashMap<>();

  /** For each name, those whose values are bound to it. They inherit its demand. */
  private final Map<Binder, List<Binder>> sources = new HashMap<>();

  private int depth;

  public Usage(Library library) {
    this.library = library;
  }

  /** Forgets the previous group, but for the parameters of a definition that stood alone. */
  public void analyse(TypedGroup group) {
    List.of(functions, demands, depths, sources).forEach(Map::clear);

    group.bindings().forEach(this::declare);
    for (Binding binding : group.bindings()) {
      visit(binding.definition());
      Cores.forEach(
          binding.definition(),
          part ->
              Cores.usesAt(part)
                  .forEach(
                      name -> name.arguments().forEach(conjunct -> use(conjunct, Demand.WHOLE))));
    }
    Binder only = group.bindings().get(0).binder();
    KnownFunction function = group.bindings().size() == 1 ? functions.get(only) : null;
    if (function != null) {
      definitions.put(only, function);
      function.parameters.forEach(name -> ofDefinitionsParameters.put(name, demandOf(name)));
    }
  }

  boolean isUsed(Binder name) {
    return demands.containsKey(name) || functions.containsKey(name);
  }

  Demand demandOf(Binder name) {
    Demand own = demands.get(name);
    return own != null ? own : ofDefinitionsParameters.getOrDefault(name, Demand.UNUSED);
  }

  /** What a function asks of its first arguments; none if its lambdas are not known. */
  List<Demand> demandsOf(Core function) {
    Core form = Erasure.of(function);
    if (form instanceof Core.Primitive primitive) {
      return IntStream.range(0, primitive.constant().arity())
          .mapToObj(i -> Demand.of(primitive.constant(), i))
          .toList();
    } else if (form instanceof Core.Application partial) {
      return demandsOf(partial.function()).stream().skip(partial.arguments().size()).toList();
    }
    return parametersOf(form).stream().map(this::demandOf).toList();
  }

  /**
   * Whether a local function may be made into a value more than once, each time that it is defined.
   */
  boolean needsOneClosure(Binder name) {
    KnownFunction function = functions.get(name);
    return function != null && function.usesAsValue > 1;
  }

  /** Whether a local function goes to Java as a callback that may return null. */
  boolean resultMayBeNull(Binder name) {
    return requireNonNull(functions.get(name)).resultMayBeNull;
  }

  private @Nullable KnownFunction functionNamed(Core term) {
    return Erasure.of(term) instanceof Core.Variable name
        ? functions.getOrDefault(name.binder(), definitions.get(name.binder()))
        : null;
  }

  private List<Binder> parametersOf(Core function) {
    KnownFunction known = functionNamed(function);
    ManifestFunction written = known == null ? ManifestFunction.of(function) : null;
    return known != null
        ? known.parameters
        : written == null
            ? List.of()
            : written.lambdas().stream().map(Core.Lambda::parameter).toList();
  }

  private void declare(Binding binding) {
    Core definition = binding.definition();
    ManifestFunction written = ManifestFunction.of(definition);
    KnownFunction function = functions.getOrDefault(binding.binder(), functionNamed(definition));
    if (function == null && (written != null || Erasure.of(definition) instanceof Core.Primitive)) {
      function = new KnownFunction(parametersOf(definition), depth);
    }
    if (function != null) {
      functions.put(binding.binder(), function);
      for (Binder name : written == null ? List.<Binder>of() : written.ownNames()) {
        functions.put(name, function);
      }
    }
    depths.put(binding.binder(), depth);
    binding
        .evaluations()
        .forEach(choice -> choice.forEach(conjunct -> use(conjunct, Demand.WHOLE)));
    binding.over().parameters().forEach(conjunct -> raise(conjunct.name(), Demand.WHOLE));
  }

  private void visit(Core typed) {
    Core term = Erasure.of(typed);
    if (term instanceof Core.Operation operation) {
      operands(operation.constant(), operation.operands());
    } else if (term instanceof Core.Application call) {
      application(call.function(), call.arguments());
    } else if (term instanceof Core.Let let) {
      declare(let.binding());
      if (let.binding().over().parameters().isEmpty()) {
        flow(let.binding().definition(), let.binding().binder());
      } else {
        visit(let.binding().definition());
      }
      visit(let.body());
    } else if (term instanceof Core.Lambda) {
      lambdas(term);
    } else {
      if (term instanceof Core.Match match) {
        match
            .arms()
            .forEach(
                arm -> arm.pattern().pattern().binders().forEach(name -> depths.put(name, depth)));
      }
      Cores.recursiveBindings(term).forEach(this::declare);
      // An object's method runs later, as a lambda does.
      int methods = term instanceof Core.ObjectLiteral || term instanceof Core.Update ? 1 : 0;
      depth += methods;
      for (Core.Variable name : Cores.usesAt(term)) {
        // The name that a `rec` gives as its result is no further use of its function.
        if (!(term instanceof Core.Rec rec
            && name.equals(rec.result())
            && functions.containsKey(name.binder()))) {
          use(name, Demand.WHOLE);
        }
      }
      Cores.children(term).forEach(this::visit);
      depth -= methods;
    }
  }

  /**
   * The parameters of one function all get their values in one call, so they stand at one depth.
   */
  private void lambdas(Core function) {
    depth++;
    Core body = function;
    for (; Erasure.of(body) instanceof Core.Lambda lambda; body = lambda.body()) {
      depths.put(lambda.parameter(), depth);
    }
    visit(body);
    depth--;
  }

  private void operands(Constant constant, List<Core> operands) {
    for (int i = 0; i < operands.size(); i++) {
      KnownFunction function = functionNamed(operands.get(i));
      if (function != null && constant instanceof Constant.Foreign java) {
        function.resultMayBeNull |= JavaResults.takesNullFromCallback(java.member(), i);
      }
      if (Erasure.of(operands.get(i)) instanceof Core.Variable name) {
        use(name, Demand.of(constant, i));
      } else {
        visit(operands.get(i));
      }
    }
  }

  private void application(Core function, List<Core> arguments) {
    Core callee = Erasure.of(function);
    if (callee instanceof Core.Application inner) {
      application(
          inner.function(), Stream.concat(inner.arguments().stream(), arguments.stream()).toList());
      return;
    } else if (callee instanceof Core.Primitive primitive
        && arguments.size() <= primitive.constant().arity()) {
      int closures = arguments.size() < primitive.constant().arity() ? 1 : 0;
      depth += closures;
      operands(primitive.constant(), arguments);
      depth -= closures;
      return;
    } else if (functionNamed(callee) == null || GeneralVersions.isAtTypes(callee, arguments)) {
      visit(callee);
    }
    List<Binder> parameters = parametersOf(callee);
    Type rest =
        callee instanceof Core.Variable name
                && library.isOfPrelude(name.binder())
                && library.exportOf(name.binder()) != null
            ? requireNonNull(library.exportOf(name.binder())).typing().type()
            : Type.UNIT;
    for (int i = 0; i < arguments.size(); i++, rest = rest.is(Head.ARROW) ? rest.part(1) : rest) {
      boolean isOnlyCalled = rest.is(Head.ARROW) && rest.part(0).is(Head.ARROW);
      if (isOnlyCalled && functionNamed(arguments.get(i)) != null) {
        continue;
      }
      if (i < parameters.size()) {
        flow(arguments.get(i), parameters.get(i));
      } else {
        visit(arguments.get(i));
      }
    }
  }

  /** A term's value is bound to a name. */
  private void flow(Core term, Binder target) {
    if (!(Erasure.of(term) instanceof Core.Variable source)) {
      visit(term);
    } else if (functionNamed(source) == null
        || !Objects.equals(functionNamed(source), functions.get(target))) {
      sources.computeIfAbsent(target, key -> new ArrayList<>()).add(source.binder());
      use(source, demandOf(target));
    }
  }

  private void use(Core.Variable name, Demand demand) {
    KnownFunction function = functions.get(name.binder());
    if (function != null) {
      // A use under a lambda may run any number of times.
      function.usesAsValue += depth > function.depth ? 2 : 1;
    }

    boolean isCaptured = depth > depths.getOrDefault(name.binder(), 0);
    raise(name.binder(), isCaptured ? demand.captured() : demand);
  }

  /** Adds a demand to a name, and to all whose values flow into it. */
  private void raise(Binder first, Demand added) {
    Deque<Map.Entry<Binder, Demand>> work = new ArrayDeque<>(List.of(Map.entry(first, added)));
    while (!work.isEmpty()) {
      Binder name = work.element().getKey();
      Demand raised = demandOf(name).and(work.remove().getValue());
      if (!raised.equals(demands.put(name, raised))) {
        sources
            .getOrDefault(name, List.of())
            .forEach(source -> work.add(Map.entry(source, raised)));
      }
    }
  }
}
