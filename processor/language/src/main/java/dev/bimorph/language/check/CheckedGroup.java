package dev.bimorph.language.check;

import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.core.kernel.Kernel;
import dev.bimorph.language.core.kernel.Premises;
import dev.bimorph.language.core.kernel.Refusal;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.messages.InternalErrors;
import dev.bimorph.language.messages.LimitErrors;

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
