package dev.bimorph.language.api;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.function.BooleanSupplier;

/** The settings of an {@link Inference}. */
final class Options {
  TypeSystem system;
  final Scope scope;
  int iterations = Settings.DEFAULT_ITERATIONS;
  boolean isImperative;
  long budget = Limits.DEFAULT_BUDGET;
  String declared = "";
  boolean isHinting = true;
  SettingNames names = SettingNames.METHODS;
  BooleanSupplier isCancelled = () -> false;

  Options(TypeSystem system, Scope scope) {
    this.system = system;
    this.scope = scope;
  }

  Options copy() {
    return in(scope);
  }

  /** A copy with another scope. */
  Options in(Scope other) {
    Options copy = new Options(system, other);
    copy.iterations = iterations;
    copy.isImperative = isImperative;
    copy.budget = budget;
    copy.declared = declared;
    copy.isHinting = isHinting;
    copy.names = names;
    copy.isCancelled = isCancelled;
    return copy;
  }
}
