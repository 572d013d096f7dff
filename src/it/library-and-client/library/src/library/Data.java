package library;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;

public final class Data {
  private Data() {}

  public enum Colour { RED, GREEN }

  public record Point(int x, boolean seen) {}

  public sealed interface Nest<A> {
    record Nil<A>() implements Nest<A> {}

    record Cons<A>(A head, Nest<Pair<A, A>> tail) implements Nest<A> {}
  }

  @Typed
  public interface Terms {
    Term SIZE = term("rec size s = case s of Nest.Nil -> 0 | Nest.Cons _ rest -> 1 + 2 * size rest");
    Term NEXT = term("fun c -> case c of Colour.RED -> Colour.GREEN | Colour.GREEN -> Colour.RED");
    Term POINT = term("Point");
    Term X = term("fun p -> Point.x p");
    Term SPLIT = term("fun e -> case e of inl n -> inr (n + 1) | inr p -> inl (not p)");
    Term MAYBE = term("fun n -> java.util.Optional.of (n + 1)");
  }
}
