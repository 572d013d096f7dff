/**
 * Reads javac's trees and elements into the model. It never runs user code, and never asks javac to
 * attribute an expression: that would attribute the whole class, before other processors have run.
 */
@NullMarked
package dev.bimorph.processor.read;

import org.jspecify.annotations.NullMarked;
