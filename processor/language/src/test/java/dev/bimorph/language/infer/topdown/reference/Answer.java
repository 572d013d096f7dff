package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a reference says of a term: a printed typing, or one of the two constants. */
public record Answer(String text) {
  public static final Answer UNTYPABLE = new Answer("Untypable");

  /** The types kept growing. On small terms this means that they would for ever. */
  public static final Answer OUT_OF_BOUNDS = new Answer("OutOfBounds");

  public boolean isTyping() {
    return !equals(UNTYPABLE) && !equals(OUT_OF_BOUNDS);
  }

  static Answer closed(Tree type) {
    return open(new TreeMap<>(), type);
  }

  static Answer open(SortedMap<String, Set<Tree>> conjuncts, Tree type) {
    Map<Tree, Type> variables = new HashMap<>();
    List<Type> assumptions = new ArrayList<>();
    for (Set<Tree> each : conjuncts.values()) {
      assumptions.add(Type.intersection(each.stream().map(c -> c.toType(variables)).toList()));
    }
    Type whole = Type.arrows(assumptions, type.toType(variables));
    return new Answer(new Typing(List.copyOf(conjuncts.keySet()), whole).toString());
  }
}
