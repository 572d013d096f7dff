package dev.bimorph.processor.tools.lines;

import dev.bimorph.backend.emit.UserLines;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the name of the source and the tables of lines in one class file, and changes no
 * instruction. Stack traces and coverage tools read only those; they ignore the source maps of JSR
 * 45.
 */
final class LineTables extends ClassVisitor {
  private static final String SKIPPED_BY_COVERAGE = "Ldev/bimorph/runtime/Generated;";

  /** A class file has two bytes for a line's number. */
  private static final int LAST_LINE = 65_535;

  private final UserLines lines;
  private final boolean holdsTerms;

  private LineTables(ClassWriter out, UserLines lines, boolean holdsTerms) {
    super(Opcodes.ASM9, out);
    this.lines = lines;
    this.holdsTerms = holdsTerms;
  }

  static byte[] rewritten(byte[] classFile, String binaryName, UserLines lines) {
    ClassReader in = new ClassReader(classFile);
    ClassWriter out = new ClassWriter(in, 0);
    in.accept(new LineTables(out, lines, lines.holdsTerms(binaryName)), 0);
    return out.toByteArray();
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    super.visitSource(holdsTerms && source != null ? lines.file() : source, debug);
  }

  @Override
  public void visitEnd() {
    if (!holdsTerms) {
      super.visitAnnotation(SKIPPED_BY_COVERAGE, false).visitEnd();
    }
    super.visitEnd();
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodVisitor out = super.visitMethod(access, name, descriptor, signature, exceptions);
    if (!holdsTerms) {
      return out;
    }
    return new MethodNode(Opcodes.ASM9, access, name, descriptor, signature, exceptions) {
      private boolean computes;

      @Override
      public void visitLineNumber(int generated, Label start) {
        computes |= lines.computes(generated);
        int line = lines.lineFor(generated);
        if (line > 0 && line <= LAST_LINE) {
          super.visitLineNumber(line, start);
        }
      }

      @Override
      public void visitEnd() {
        if (!computes) {
          visitAnnotation(SKIPPED_BY_COVERAGE, false).visitEnd();
        }
        accept(out);
      }
    };
  }
}
