package dev.a8jit.cli.build;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each of our lambdas a class in the jar. The JVM would make the same class when it first met the lambda, which
 * takes several times as long as loading it, and a short run meets over a hundred.
 */
public final class LambdaExpander {
    private static final String OURS = "dev/a8jit/";
    private static final String CLASS = ".class";

    private LambdaExpander() {}

    /** Rewrites a jar in place. Every entry gets the time of the first, so the build stays reproducible. */
    public static void main(String[] args) throws IOException {
        Path jar = Path.of(args[0]);
        Map<String, byte[]> files = new LinkedHashMap<>();
        List<LocalDateTime> times = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
                times.add(entry.getTimeLocal());
            }
        }
        expand(files);
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(times.get(0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
    }

    /** Changes and adds to the files, which are given by their paths. */
    static void expand(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((path, content) -> {
            if (path.startsWith(OURS) && path.endsWith(CLASS)) {
                ClassNode type = new ClassNode();
                new ClassReader(content).accept(type, 0);
                classes.put(type.name, type);
            }
        });
        for (ClassNode type : classes.values()) {
            // As a member of the nest, a lambda's class may call private methods.
            ClassNode nest = type.nestHostClass == null ? type : classes.get(type.nestHostClass);
            expand(type, Objects.requireNonNull(nest), files);
        }
        for (ClassNode type : classes.values()) {
            ClassWriter writer = new ClassWriter(0);
            type.accept(writer);
            files.put(type.name + CLASS, writer.toByteArray());
        }
    }

    private static void expand(ClassNode type, ClassNode nest, Map<String, byte[]> files) {
        int count = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.suits(site)) {
                    LambdaClass lambda = new LambdaClass(type.name + "$$Lambda$" + ++count, site);
                    files.put(lambda.name() + CLASS, lambda.write(nest));
                    nest.visitNestMember(lambda.name());
                    method.instructions.set(site, lambda.callOfFactory());
                }
            }
        }
    }
}
