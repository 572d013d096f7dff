package dev.bimorph.processor.running;

import static dev.bimorph.processor.running.Shape.IDENTITY;
import static dev.bimorph.processor.running.Shape.INT;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.running.EffectfulTerms.Name;
import dev.bimorph.processor.running.Program.Definition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded programs of {@link EffectfulTerms}, with what one system allows them. */
final class RandomPrograms {

  private final Random random;
  private final boolean intersections;
  private final boolean quantifiers;
  private EffectfulTerms terms;

  RandomPrograms(TypeSystem system, long seed) {

    this.random = new Random(seed + system.name().hashCode());
    this.intersections =
        Set.of(TypeSystem.INTERSECTION, TypeSystem.INTERSECTION_ML, TypeSystem.INTERSECTION_P)
            .contains(system);
    this.quantifiers = Set.of(TypeSystem.RANK2, TypeSystem.RANK2_RECURSIVE).contains(system);
  }

  /** In each, a term uses a function and a value that are definitions of their own. */
  List<Program> withDefinitions(int count) {
    return take(count, this::withDefinitions);
  }

  private Program withDefinitions() {
    String mark = random.nextInt(3) == 0 ? "?" : "";
    // Java's function is used at one type, and at most by the function and the entry.
    Name f = new Name(mark + "f", Shape.arrow(INT, INT));
    Name value = new Name("VALUE", random.nextInt(4) == 0 ? IDENTITY : terms.simple());
    Definition ofValue = new Definition(value.text(), terms.term(value.shape(), 3));
    List<Name> parameters = Stream.generate(this::parameter).limit(1 + random.nextInt(3)).toList();
    Shape result = terms.data();
    Shape shape = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      shape = Shape.arrow(parameters.get(i).shape(), shape);
    }
    Name function = new Name("FUNCTION", shape);
    Definition ofFunction =
        new Definition(
            function.text(),
            quantifiers && shape.hasRank2() ? "type = \"" + shape + "\"" : "",
            terms.within(
                mark.isEmpty() || (quantifiers && shape.hasRank2())
                    ? List.of(value)
                    : List.of(value, f),
                () -> lambdas(parameters, () -> terms.term(result, size(6)))));
    Supplier<String> uses =
        () ->
            terms.call(
                function, 3, () -> terms.call(value, 2, () -> terms.term(terms.data(), size(7))));
    return program(
        List.of(ofValue, ofFunction),
        List.of(f),
        () -> terms.within(List.of(value, function), uses));
  }

  /** In each, Java gives a function that the term may use at several types. */
  List<Program> withConjuncts(int count) {
    return take(count, this::withConjuncts);
  }

  private Program withConjuncts() {
    String mark = !intersections || random.nextInt(3) == 0 ? "?" : "";
    List<Name> given = new ArrayList<>(List.of(new Name(mark + "f", IDENTITY)));
    if (random.nextInt(3) == 0) {
      given.add(new Name(mark + "k", Shape.arrow(INT, IDENTITY)));
    }
    Shape result = terms.data();
    Supplier<String> twice = () -> terms.usedAtTwoTypes(result, size(5), size(5));
    Supplier<String> body =
        switch (random.nextInt(4)) {
          case 0 -> () -> terms.term(result, 4 + size(10));
          case 1 -> () -> terms.let(terms.data(), size(4), twice);
          default -> twice;
        };
    return program(List.of(), given, body);
  }

  private List<Program> take(int count, Supplier<Program> next) {
    return Stream.generate(
            () -> {
              terms = new EffectfulTerms(random, intersections || quantifiers);
              return next.get();
            })
        .filter(Interpreted::hasVerdict)
        .limit(count)
        .toList();
  }

  /** The entry takes {@code n}, and those of the given functions that are no free variables. */
  private Program program(List<Definition> others, List<Name> given, Supplier<String> body) {
    List<Name> free = given.stream().filter(name -> name.text().startsWith("?")).toList();
    List<Name> parameters = new ArrayList<>(given);
    parameters.removeAll(free);
    parameters.add(new Name("n", INT));
    Collections.shuffle(parameters, random);
    List<Definition> all = new ArrayList<>(others);
    // Left to itself n could have conjuncts too, of which Java would box only some.
    String text =
        terms
            .within(free, () -> lambdas(parameters, body))
            .replaceAll("(?<!fun )\\bn\\b", "(n + 0)");
    all.add(new Definition("MAIN", random.nextBoolean() ? "arity = 0" : "", text));
    return new Program(all, parameters.stream().map(Name::text).toList());
  }

  /** A function that may do work between one parameter and the next. */
  private String lambdas(List<Name> parameters, Supplier<String> body) {
    List<Name> later = parameters.subList(1, parameters.size());
    Supplier<String> rest = later.isEmpty() ? body : () -> lambdas(later, body);
    boolean works = !later.isEmpty() && random.nextBoolean();
    return "fun "
        + parameters.get(0).text()
        + " -> "
        + terms.within(
            parameters.subList(0, 1), works ? () -> terms.let(INT, size(3), rest) : rest);
  }

  private Name parameter() {
    boolean polymorphic = (intersections || quantifiers) && random.nextInt(3) == 0;
    return terms.fresh(polymorphic ? IDENTITY : terms.simple());
  }

  private int size(int most) {
    return 1 + random.nextInt(most);
  }
}
