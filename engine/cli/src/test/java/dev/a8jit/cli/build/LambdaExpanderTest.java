package dev.a8jit.cli.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class LambdaExpanderTest {
    @Test
    void lambdasOfEveryKindDoWhatTheyDid() throws Exception {
        Map<String, byte[]> files = new HashMap<>();
        for (Class<?> type : LambdaExpanderTest.class.getNestMembers()) {
            files.put(pathOf(type.getName()), classFile(type));
        }
        int before = files.size();

        LambdaExpander.expand(files);

        Class<?> expanded = new Loader(files).loadClass(Sample.class.getName());
        assertThat(expanded).isNotEqualTo(Sample.class);
        assertThat(((Supplier<?>) expanded.getConstructor().newInstance()).get())
                .isEqualTo(new Sample().get());
        assertThat(files.size() - before).as("all but the two that convert").isEqualTo(9);
    }

    private static String pathOf(String name) {
        return name.replace('.', '/') + ".class";
    }

    private static byte[] classFile(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + pathOf(type.getName()))) {
            return in.readAllBytes();
        }
    }

    /** Has a lambda in an interface. */
    public interface Greeter {
        default Supplier<String> greeting(String name) {
            return () -> name + " " + (this instanceof Supplier);
        }
    }

    /** Gives the results of its lambdas. */
    public static final class Sample implements Supplier<List<Object>>, Greeter {
        private int calls;

        @Override
        public List<Object> get() {
            long wide = 1L << 40 | calls;
            double fraction = 0.5 + calls;
            LongBinaryOperator captures = (left, right) -> wide + left * 3 - right + (long) (fraction * 4);
            Function<String, StringBuilder> constructs = StringBuilder::new;
            Function<List<String>, Object[]> unbound = List::toArray;
            Supplier<String> bound = this::count;
            List<Object> results = new ArrayList<>();
            Consumer<String> dropsItsResult = results::add;
            Function<String, Integer> boxes = String::length;
            ToLongFunction<String> widens = String::length;
            Supplier<Supplier<String>> nested = () -> () -> bound.get() + calls;

            dropsItsResult.accept(constructs.apply("ab").reverse().toString());
            results.addAll(List.of(captures.applyAsLong(5, 7), unbound.apply(List.of("c"))[0], bound.get()));
            results.addAll(List.of(
                    boxes.apply("abc"), widens.applyAsLong("abcd"), nested.get().get()));
            results.addAll(List.of(greeting("d").get(), constant() == constant()));
            return results;
        }

        private static Runnable constant() {
            return () -> {};
        }

        private String count() {
            return "call " + ++calls;
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> files;

        Loader(Map<String, byte[]> files) {
            super(ClassLoader.getPlatformClassLoader());
            this.files = files;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] file = files.get(pathOf(name));
            if (file == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, file, 0, file.length);
        }
    }
}
