package dev.bimorph.processor.slips;

/**
 * A definition's source with one slip in it.
 *
 * @param from where the changed part begins; for a part that is gone, this is its left neighbour
 * @param to where the changed part ends
 */
record Mutant(String slip, String source, int from, int to) {
  static Mutant replacing(String slip, String source, int from, int to, String instead) {
    return new Mutant(
        slip,
        source.substring(0, from) + instead + source.substring(to),
        from,
        from + instead.length());
  }
}
