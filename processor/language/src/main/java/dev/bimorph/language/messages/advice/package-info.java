/**
 * Advice for a faulty definition. Each class here changes the term or its settings and infers
 * again, within a budget, so that only advice which works is given.
 */
@NullMarked
package dev.bimorph.language.messages.advice;

import org.jspecify.annotations.NullMarked;
