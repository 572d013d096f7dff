package dev.bimorph.bench;

import dev.bimorph.Pair;

/** Okasaki's nested random-access list. */
sealed interface Seq<A> {
  record Nil<A>() implements Seq<A> {}

  record Zero<A>(Seq<Pair<A, A>> pairs) implements Seq<A> {}

  record One<A>(A first, Seq<Pair<A, A>> pairs) implements Seq<A> {}
}
