package dev.a8jit.distribution;

import static dev.a8jit.cli.InProcess.a8jit;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** HotSpot says nothing of a compiler command that matches no method, so a rename would silently cost speed. */
class JvmFlagsTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^-XX:CompileCommand=\\w+,([^,\\s]+)");

    @Test
    void everyMethodThatTheFlagsNameExists() {
        List<String> patterns = Checkout.tree(Checkout.ROOT.resolve("distribution/src/main/lib")).stream()
                .filter(file -> file.toString().endsWith(".args"))
                .flatMap(file -> COMMAND.matcher(Checkout.read(file)).results())
                .map(command -> command.group(1))
                .toList();
        assertThat(patterns).isNotEmpty();
        assertThat(matchingNothing(patterns)).isEmpty();
    }

    @Test
    void aNameThatIsNotThereIsNoticed() {
        List<String> wrong = List.of("*.Cpu::noSuchMethod", "*.NoSuchClass::run", "*.Region_NoSuch*::run");
        assertThat(matchingNothing(wrong)).isEqualTo(wrong);
    }

    private static List<String> matchingNothing(List<String> patterns) {
        List<Predicate<String>> classes = patterns.stream()
                .map(pattern -> glob(pattern.replaceFirst("::.*", "")))
                .toList();
        Predicate<String> named = name -> classes.stream().anyMatch(pattern -> pattern.test(name));
        Stream<String> written = Stream.of("dev.a8jit", "org.objectweb.asm")
                .flatMap(root -> ReflectionSupport.streamAllClassesInPackage(root, type -> true, named))
                .flatMap(type -> methodsOf(type, type.getName()));
        List<String> methods = Stream.concat(written, generatedMethods()).toList();
        return patterns.stream()
                .filter(pattern -> methods.stream().noneMatch(glob(pattern)))
                .toList();
    }

    /** Regions are hidden classes, which exist only after a run, and which only the JVM can list. */
    private static Stream<String> generatedMethods() {
        a8jit("run", Checkout.EXAMPLES.resolve("target/programs/euler.xex")).succeeded();
        try {
            Class<?> region = Class.forName("dev.a8jit.internal.jit.Region");
            String loaded = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmClassHierarchy",
                            new Object[] {new String[] {region.getName(), "-s"}},
                            new String[] {String[].class.getName()});
            return Pattern.compile("dev\\.a8jit\\.[^/\\s]+")
                    .matcher(loaded)
                    .results()
                    .flatMap(name -> methodsOf(region, name.group()));
        } catch (JMException | ClassNotFoundException failure) {
            throw new AssertionError(failure);
        }
    }

    private static Stream<String> methodsOf(Class<?> type, String className) {
        return Stream.of(type.getDeclaredMethods()).map(method -> className + "::" + method.getName());
    }

    private static Predicate<String> glob(String pattern) {
        return Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q")).asMatchPredicate();
    }
}
