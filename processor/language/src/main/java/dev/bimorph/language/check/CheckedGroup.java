package dev.bimorph.language.check;

import dev.bimorph.language.core.Core;
import dev.bimorph.language.core.TypedGroup;
import dev.bimorph.language.diagnostics.InternalErrors;
import dev.bimorph.language.diagnostics.LimitErrors;
import dev.bimorph.language.kernel.Kernel;
import dev.bimorph.language.kernel.Premises;
import dev.bimorph.language.kernel.Refusal;
import dev.bimorph.language.types.Typing;

/** A core that the kernel has accepted. There is no other way to make one. */
public final class CheckedGroup {
  private final TypedGroup core;
  private final Premises premises;

  private CheckedGroup(TypedGroup core, Premises premises) {
    this.core = core;
    this.premises = premises;
  }

  /** A refusal is an {@code Internal} error, which names {@code maker} as the core's origin. */
  public static CheckedGroup of(TypedGroup core, Premises premises, String maker) {
    try {
      Kernel.check(core, premises);
      return new CheckedGroup(core, premises);
    } catch (Refusal refusal) {
      Core where = refusal.where();
      throw where == null
          ? LimitErrors.tooLarge(core.bindings().get(0).definition().span())
          : InternalErrors.refusedByKernel(where.span(), maker, refusal.rule().name());
    }
  }

  public TypedGroup core() {
    return core;
  }

  public Premises premises() {
    return premises;
  }

  public Typing typingOf(int member) {
    return core.published().get(member).typing();
  }
}
