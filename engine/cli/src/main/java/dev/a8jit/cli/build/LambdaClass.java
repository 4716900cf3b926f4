package dev.a8jit.cli.build;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Writes the class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make for a call site. */
record LambdaClass(String name, InvokeDynamicInsnNode site) {
    private static final String OBJECT = "java/lang/Object";
    private static final String CONSTRUCTOR = "<init>";
    private static final String FACTORY = "capture";
    private static final String ONLY_INSTANCE = "INSTANCE";
    private static final String FIELD = "captured";

    /** The few lambdas that are serialisable, or that box, unbox or widen a value, are left to the JVM. */
    static boolean suits(InvokeDynamicInsnNode site) {
        if (!site.bsm.getName().equals("metafactory")) {
            return false;
        }
        LambdaClass lambda = new LambdaClass("", site);
        List<Type> given = new ArrayList<>(List.of(lambda.captured()));
        given.addAll(List.of(lambda.declared().getArgumentTypes()));
        List<Type> taken = lambda.targetParameters();
        for (int i = 0; i < given.size(); i++) {
            if (!areAlike(given.get(i), taken.get(i))) {
                return false;
            }
        }
        Type result = lambda.declared().getReturnType();
        return result.getSort() == Type.VOID || areAlike(lambda.targetResult(), result);
    }

    MethodInsnNode callOfFactory() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc);
    }

    byte[] write(ClassNode nest) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
        int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
        writer.visit(nest.version, access, name, null, OBJECT, interfaces);
        writer.visitNestHost(nest.name);
        writeConstructor(writer);
        writeFactory(writer);
        writeMethod(writer.visitMethod(Opcodes.ACC_PUBLIC, site.name, declared().getDescriptor(), null, null));
        return writer.toByteArray();
    }

    private void writeConstructor(ClassWriter writer) {
        MethodVisitor code = writer.visitMethod(0, CONSTRUCTOR, constructorDescriptor(), null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, CONSTRUCTOR, "()V", false);
        Type[] captured = captured();
        for (int i = 0, local = 1; i < captured.length; local += captured[i++].getSize()) {
            writer.visitField(Opcodes.ACC_FINAL, FIELD + i, captured[i].getDescriptor(), null, null);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitVarInsn(captured[i].getOpcode(Opcodes.ILOAD), local);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, FIELD + i, captured[i].getDescriptor());
        }
        end(code, Type.VOID_TYPE);
    }

    /** A lambda that captures nothing has one instance, so that using it allocates nothing. */
    private void writeFactory(ClassWriter writer) {
        Type result = Type.getReturnType(site.desc);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, FACTORY, site.desc, null, null);
        if (captured().length > 0) {
            construct(code);
        } else {
            int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            writer.visitField(access, ONLY_INSTANCE, result.getDescriptor(), null, null);
            MethodVisitor initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
            construct(initializer);
            initializer.visitFieldInsn(Opcodes.PUTSTATIC, name, ONLY_INSTANCE, result.getDescriptor());
            end(initializer, Type.VOID_TYPE);
            code.visitFieldInsn(Opcodes.GETSTATIC, name, ONLY_INSTANCE, result.getDescriptor());
        }
        end(code, result);
    }

    private void construct(MethodVisitor code) {
        code.visitTypeInsn(Opcodes.NEW, name);
        code.visitInsn(Opcodes.DUP);
        int local = 0;
        for (Type value : captured()) {
            code.visitVarInsn(value.getOpcode(Opcodes.ILOAD), local);
            local += value.getSize();
        }
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, name, CONSTRUCTOR, constructorDescriptor(), false);
    }

    private void writeMethod(MethodVisitor code) {
        Handle target = target();
        if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.visitTypeInsn(Opcodes.NEW, target.getOwner());
            code.visitInsn(Opcodes.DUP);
        }
        Type[] captured = captured();
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitFieldInsn(Opcodes.GETFIELD, name, FIELD + i, captured[i].getDescriptor());
        }
        Type[] erased = declared().getArgumentTypes();
        Type[] actual = ((Type) site.bsmArgs[2]).getArgumentTypes();
        for (int i = 0, local = 1; i < erased.length; local += erased[i++].getSize()) {
            code.visitVarInsn(erased[i].getOpcode(Opcodes.ILOAD), local);
            cast(code, erased[i], actual[i]);
        }
        int call =
                switch (target.getTag()) {
                    case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
                    case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
                    default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
                };
        code.visitMethodInsn(call, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        cast(code, targetResult(), declared().getReturnType());
        end(code, declared().getReturnType());
    }

    private Type[] captured() {
        return Type.getArgumentTypes(site.desc);
    }

    private String constructorDescriptor() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, captured());
    }

    /** The interface's method, with its type variables erased. */
    private Type declared() {
        return (Type) site.bsmArgs[0];
    }

    private Handle target() {
        return (Handle) site.bsmArgs[1];
    }

    private List<Type> targetParameters() {
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target().getDesc())));
        if (target().getTag() != Opcodes.H_INVOKESTATIC && target().getTag() != Opcodes.H_NEWINVOKESPECIAL) {
            parameters.add(0, Type.getObjectType(target().getOwner()));
        }
        return parameters;
    }

    private Type targetResult() {
        return target().getTag() == Opcodes.H_NEWINVOKESPECIAL
                ? Type.getObjectType(target().getOwner())
                : Type.getReturnType(target().getDesc());
    }

    private static boolean areAlike(Type one, Type other) {
        return one.equals(other) || (isReference(one) && isReference(other));
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static void cast(MethodVisitor code, Type from, Type to) {
        if (isReference(to) && !to.equals(from) && !to.getInternalName().equals(OBJECT)) {
            code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
    }

    private static void end(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
    }
}
