package dev.bimorph.language.run;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.runtime.Lists;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Java's classes on a JVM. It calls whatever it is asked for; {@link Reach} decides what that is.
 */
public final class ReflectiveAccess implements JavaAccess {
  @Override
  public @Nullable Class<?> classOf(ClassDeclaration type) {
    return ReflectedClasses.classOf(type);
  }

  @Override
  public @Nullable Call member(MemberDeclaration member) {
    Class<?> declarer = classOf(member.declarer());
    Class<?> owner = classOf(member.owner());
    if (declarer == null) {
      return null;
    } else if (member.isConstructor()) {
      Constructor<?> constructor = find(declarer.getDeclaredConstructors(), member);
      return constructor == null
          ? null
          : operands -> unwrapped(() -> constructor.newInstance(operands));
    }
    Method declared = find(declarer.getDeclaredMethods(), member);
    // StringBuilder inherits length from a class that is not public, and so has a bridge for it.
    Method method = declared != null || owner == null ? declared : find(owner.getMethods(), member);
    if (method == null) {
      return null;
    }
    return member.hasReceiver()
        ? operands ->
            unwrapped(
                () -> method.invoke(operands[0], Arrays.copyOfRange(operands, 1, operands.length)))
        : operands -> unwrapped(() -> method.invoke(null, operands));
  }

  private static <E extends java.lang.reflect.Executable> @Nullable E find(
      E[] candidates, MemberDeclaration member) {
    List<String> parameters = JavaAccess.parametersOf(member);
    for (E candidate : candidates) {
      if ((member.isConstructor() || candidate.getName().equals(member.name()))
          && Stream.of(candidate.getParameterTypes())
              .map(ReflectiveAccess::nameOf)
              .toList()
              .equals(parameters)
          && candidate.trySetAccessible()) {
        return candidate;
      }
    }
    return null;
  }

  /** Descriptions know a local class without the number that javac gives it. */
  private static String nameOf(Class<?> type) {
    return type.getTypeName().replaceAll("\\$\\d+", "\\$");
  }

  private interface Reflection {
    Object get() throws ReflectiveOperationException;
  }

  private static Object unwrapped(Reflection call) throws Exception {
    try {
      return call.get();
    } catch (InvocationTargetException wrapper) {
      if (wrapper.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapper.getCause() instanceof Exception cause ? cause : wrapper;
    }
  }

  @Override
  public @Nullable Call field(ClassDeclaration declarer, String name) {
    Class<?> type = classOf(declarer);
    for (Field field : type == null ? new Field[0] : type.getDeclaredFields()) {
      if (field.getName().equals(name) && field.trySetAccessible()) {
        return operands -> field.get(operands.length == 0 ? null : operands[0]);
      }
    }
    return null;
  }

  @Override
  public Object implement(Class<?> type, Function<Object[], Object> body) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Handler(body));
  }

  /** Two objects for one function are equal, so that a listener can be removed. */
  private record Handler(Function<Object[], Object> body) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
      Object[] arguments = given == null ? new Object[0] : given;
      if (method.getDeclaringClass() != Object.class) {
        return method.isDefault()
            ? InvocationHandler.invokeDefault(proxy, method, arguments)
            : body.apply(arguments);
      }
      return switch (method.getName()) {
        case "equals" ->
            arguments[0] instanceof Proxy && equals(Proxy.getInvocationHandler(arguments[0]));
        case "hashCode" -> hashCode();
        default -> ValuePrinter.FUNCTION;
      };
    }
  }

  @Override
  public @Nullable List<?> componentsOf(Object value) {
    if (!(value instanceof Record)) {
      return null;
    }
    List<@Nullable Object> components = new ArrayList<>();
    try {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Field field = value.getClass().getDeclaredField(component.getName());
        if (!field.trySetAccessible()) {
          return null;
        }
        Object part = field.get(value);
        components.add(
            part != null && part.getClass().isArray()
                ? Lists.view(part, component.getName(), (item, source) -> item, null)
                : part);
      }
    } catch (ReflectiveOperationException notARecordAfterAll) {
      return null;
    }
    return components;
  }
}
