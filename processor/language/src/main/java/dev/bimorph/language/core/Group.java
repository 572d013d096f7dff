package dev.bimorph.language.core;

import java.util.List;

/**
 * Definitions that may name each other. Each has its own scheme in all of them, as in Mycroft's
 * rule, of which the other rules for recursion are special cases.
 *
 * @param shared what is left only to the uses outside the group, and is fixed inside it
 */
public record Group(Abstraction shared, List<Binding> members) {}
