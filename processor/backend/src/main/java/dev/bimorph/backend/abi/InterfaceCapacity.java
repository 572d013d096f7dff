package dev.bimorph.backend.abi;

import dev.bimorph.language.java.model.ErasedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts the constants that an interface's methods cost. The interface is one class file, so a
 * definition that would overfill it is refused.
 */
final class InterfaceCapacity {
  private static final int CONSTANTS = 63_000;
  private static final int PER_METHOD = 4;
  private static final int PER_NESTED_INTERFACE = 4;

  /** Parameter names, which {@code -parameters} stores, and erased descriptors. */
  private final Set<Object> distinct = new HashSet<>();

  private int methods;

  /** Counts one more method if it fits. */
  boolean add(JavaMethod method, int nestedInterfaces) {
    Set<Object> more = new HashSet<>();
    List<ErasedType> descriptor = new ArrayList<>(List.of(method.result().type().erasure()));
    for (JavaMethod.Parameter parameter : method.parameters()) {
      more.add(parameter.name());
      descriptor.add(parameter.shape().type().erasure());
    }
    more.add(
        descriptor.stream()
            .map(type -> type.javaClass() == null ? type.keyword() : type.javaClass())
            .toList());
    more.removeIf(distinct::contains);
    if (PER_METHOD * (methods + 1)
            + PER_NESTED_INTERFACE * nestedInterfaces
            + distinct.size()
            + more.size()
        > CONSTANTS) {
      return false;
    }
    methods++;
    distinct.addAll(more);
    return true;
  }
}
