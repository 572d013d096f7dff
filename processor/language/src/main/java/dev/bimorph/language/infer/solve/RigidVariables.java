package dev.bimorph.language.infer.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Constants that stand for the variables of a declared type, none of which may escape its level.
 */
public final class RigidVariables implements Supplier<Node> {
  private record RigidVariable(Node node, int level) {}

  private final Graph graph;
  private final List<RigidVariable> made = new ArrayList<>();

  public RigidVariables(Graph graph) {
    this.graph = graph;
  }

  @Override
  public Node get() {
    Node rigid = graph.rigid();
    made.add(new RigidVariable(rigid, graph.level()));
    graph.trace().constant(rigid);
    return rigid;
  }

  /** Whether a variable that is older than one of them has come to mention it. */
  public boolean escaped() {
    for (RigidVariable born : made) {
      if (born.node().level() < born.level()) {
        return true;
      }
    }
    return false;
  }
}
