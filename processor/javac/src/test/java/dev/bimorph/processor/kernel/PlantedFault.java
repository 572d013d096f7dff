package dev.bimorph.processor.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Runs code in a copy of the processor in which one method is replaced by a faulty one. Both are
 * given as method references, so a rename cannot leave a test behind.
 */
final class PlantedFault extends ClassLoader {
  /** A reference to a method of one parameter, or to an instance method of none. */
  interface Of1<A, R> extends Serializable {
    R call(A a);
  }

  /** A reference to a method of two parameters. */
  interface Of2<A, B, R> extends Serializable {
    R call(A a, B b);
  }

  private final SerializedLambda sound;
  private final SerializedLambda faulty;

  private PlantedFault(Serializable sound, Serializable faulty) {
    super(PlantedFault.class.getClassLoader());
    this.sound = describe(sound);
    this.faulty = describe(faulty);
  }

  /** The faulty method is public and static, and takes the receiver first if there is one. */
  static <A, R> PlantedFault of(Of1<A, R> sound, Of1<A, R> faulty) {
    return new PlantedFault(sound, faulty);
  }

  static <A, B, R> PlantedFault of2(Of2<A, B, R> sound, Of2<A, B, R> faulty) {
    return new PlantedFault(sound, faulty);
  }

  /**
   * Calls a public static method in the faulty copy. Only the JDK's classes pass to and from it.
   */
  Object call(Of1<List<String>, String> method, List<String> argument)
      throws ReflectiveOperationException {
    SerializedLambda called = describe(method);
    return loadClass(called.getImplClass().replace('/', '.'))
        .getMethod(called.getImplMethodName(), List.class)
        .invoke(null, argument);
  }

  private static SerializedLambda describe(Serializable reference) {
    try {
      Method replace = reference.getClass().getDeclaredMethod("writeReplace");
      replace.setAccessible(true);
      return (SerializedLambda) replace.invoke(reference);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("not a method reference", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("dev.bimorph.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/');
    try (InputStream in = getParent().getResourceAsStream(path + ".class")) {
      byte[] bytes = in.readAllBytes();
      byte[] code = path.equals(sound.getImplClass()) ? withTheFault(bytes) : bytes;
      return defineClass(name, code, 0, code.length);
    } catch (IOException unreadable) {
      throw new ClassNotFoundException(name, unreadable);
    }
  }

  private byte[] withTheFault(byte[] classFile) {
    ClassNode owner = new ClassNode();
    new ClassReader(classFile).accept(owner, ClassReader.SKIP_DEBUG);
    String descriptor = faulty.getImplMethodSignature();
    for (MethodNode method : owner.methods) {
      if (method.name.equals(sound.getImplMethodName())
          && method.desc.equals(sound.getImplMethodSignature())) {
        method.instructions.clear();
        for (int i = 0; i < Type.getArgumentCount(descriptor); i++) {
          method.visitVarInsn(Opcodes.ALOAD, i);
        }
        method.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            faulty.getImplClass(),
            faulty.getImplMethodName(),
            descriptor,
            false);
        method.visitInsn(Type.getReturnType(descriptor).getOpcode(Opcodes.IRETURN));
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    owner.accept(writer);
    return writer.toByteArray();
  }
}
