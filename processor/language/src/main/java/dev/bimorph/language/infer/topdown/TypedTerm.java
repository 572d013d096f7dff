package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.solve.Node;

/** What a rule concludes: a term's type, and the draft of its derivation. */
public record TypedTerm(Node type, Draft draft) {}
