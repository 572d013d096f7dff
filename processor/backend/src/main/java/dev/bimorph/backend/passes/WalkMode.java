package dev.bimorph.backend.passes;

/**
 * How a Java list that is only walked through is taken: by the method of this name in the runtime's
 * {@code Walk}.
 */
public enum WalkMode {
  /** Nothing changes the list, and the walk reaches its end at once and finds any null itself. */
  UNCHECKED(RuntimeMethod.WALK_UNCHECKED),
  /** Nothing changes the list, but it must be searched for null first. */
  VIEW(RuntimeMethod.WALK_VIEW),
  /** The walk itself may change the list. */
  SNAPSHOT(RuntimeMethod.WALK_SNAPSHOT);

  final RuntimeMethod method;

  WalkMode(RuntimeMethod method) {
    this.method = method;
  }

  public String methodName() {
    return method.constant().member().name();
  }
}
