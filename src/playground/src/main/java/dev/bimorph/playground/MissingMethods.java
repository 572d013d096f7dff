package dev.bimorph.playground;

import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/**
 * Gives TeaVM the {@code Class.arrayType} and {@code Character.getName} that it lacks. The latter
 * knows no name, which keeps Unicode's tables out of the page.
 */
public final class MissingMethods implements ClassHolderTransformer {
  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().equals("dev.bimorph.runtime.Depth")) {
      // Only generated code goes on in a helper thread, and a browser has neither.
      for (MethodHolder method : type.getMethods()) {
        if (method.getName().matches("isAway|isOutOfReach")) {
          ProgramEmitter.create(method, context.getHierarchy()).constant(0).returnValue();
        } else if (method.getName().equals("onCallersThread")) {
          ProgramEmitter.create(method, context.getHierarchy())
              .constantNull(Object.class)
              .returnValue();
        }
      }
    } else if (type.getName().equals(Class.class.getName())) {
      MethodHolder method = new MethodHolder(new MethodDescriptor("arrayType", Class.class));
      method.setLevel(AccessLevel.PUBLIC);
      type.addMethod(method);
      ProgramEmitter code = ProgramEmitter.create(method, context.getHierarchy());
      code.invoke(
              java.lang.reflect.Array.class,
              "newInstance",
              Object.class,
              code.var(0, Class.class),
              code.constant(0))
          .invokeVirtual("getClass", Class.class)
          .returnValue();
    } else if (type.getName().equals(Character.class.getName())) {
      MethodHolder method =
          new MethodHolder(new MethodDescriptor("getName", int.class, String.class));
      method.getModifiers().add(ElementModifier.STATIC);
      method.setLevel(AccessLevel.PUBLIC);
      type.addMethod(method);
      ProgramEmitter.create(method, context.getHierarchy())
          .constantNull(String.class)
          .returnValue();
    }
  }
}
