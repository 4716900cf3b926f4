package dev.a8jit.internal.jit.translate;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a subclass of {@code Region}, but for the body of its one method. */
final class RegionClass {
    static final String PACKAGE = "dev/a8jit/internal/jit/";
    static final String CPU = PACKAGE + "Cpu";
    private static final String SUPERCLASS = PACKAGE + "Region";

    final String name;
    private final ClassWriter writer = new ClassWriter(0);

    /** A class for {@link Target#BOUND} gets the constants {@code CPU} and {@code VIEW}. */
    RegionClass(String suffix, Target target) {
        name = SUPERCLASS + "_" + suffix;
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, SUPERCLASS, null);
        writeConstructor();
        if (target == Target.BOUND) {
            writeConstants();
        }
    }

    MethodVisitor beginRun() {
        MethodVisitor method = writer.visitMethod(0, "run", "(L" + CPU + ";I)I", null, null);
        method.visitCode();
        return method;
    }

    byte[] finish() {
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void writeConstructor() {
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitCode();
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(1, 1);
        constructor.visitEnd();
    }

    /** The class's data is its CPU. */
    private void writeConstants() {
        int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
        writer.visitField(access, "CPU", "L" + CPU + ";", null, null);
        writer.visitField(access, "VIEW", "[C", null, null);
        MethodVisitor initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        String lookup = "Ljava/lang/invoke/MethodHandles$Lookup;";
        initializer.visitMethodInsn(
                Opcodes.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + lookup, false);
        initializer.visitMethodInsn(Opcodes.INVOKESTATIC, SUPERCLASS, "owner", "(" + lookup + ")L" + CPU + ";", false);
        initializer.visitInsn(Opcodes.DUP);
        initializer.visitFieldInsn(Opcodes.PUTSTATIC, name, "CPU", "L" + CPU + ";");
        initializer.visitFieldInsn(Opcodes.GETFIELD, CPU, "view", "[C");
        initializer.visitFieldInsn(Opcodes.PUTSTATIC, name, "VIEW", "[C");
        initializer.visitInsn(Opcodes.RETURN);
        initializer.visitMaxs(2, 0);
    }
}
