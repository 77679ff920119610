package dev.bcl.tools.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class LambdasTest {
    /** Gives what lambdas of every kind compute. */
    public static final class Sample implements Callable<List<Object>> {
        private final String name = "sample";

        private String twice(String text) {
            return text + text;
        }

        @Override
        public List<Object> call() {
            long wide = name.length() + (1L << 40);
            double half = name.length() / 12.0;
            List<Object> results = new ArrayList<>();
            DoubleBinaryOperator captures = (a, b) -> a * half + b + wide + name.length();
            Function<String, String> bound = this::twice;
            Function<String, Integer> boxes = String::length;
            BiFunction<Integer, Integer, Object> unboxes = Math::max;
            ToIntFunction<List<?>> onInterface = List::size;
            Function<String, StringBuilder> constructs = StringBuilder::new;
            IntFunction<int[]> array = int[]::new;
            Consumer<Object> dropsItsResult = results::add;
            IntToLongFunction widens = Math::abs;
            Supplier<Supplier<String>> nested = () -> () -> name;
            Set<Runnable> constants = new HashSet<>();
            for (int i = 0; i < 2; i++) {
                constants.add(() -> {});
            }
            dropsItsResult.accept(captures.applyAsDouble(4, 1));
            results.addAll(List.of(
                    bound.apply("ab"),
                    boxes.apply("abc"),
                    unboxes.apply(2, 7),
                    onInterface.applyAsInt(List.of(1, 2)),
                    constructs.apply("made").toString(),
                    array.apply(5).length,
                    widens.applyAsLong(-3),
                    nested.get().get(),
                    constants.size()));
            return results;
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> files;

        Loader(Map<String, byte[]> files) {
            super(LambdasTest.class.getClassLoader());
            this.files = files;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] file = files.get(name.replace('.', '/'));
            Class<?> loaded = findLoadedClass(name);
            return loaded != null
                    ? loaded
                    : file == null ? super.loadClass(name, resolve) : defineClass(name, file, 0, file.length);
        }
    }

    @Test
    void plainClassesDoWhatTheLambdasDid() throws Exception {
        String sample = Sample.class.getName().replace('.', '/');
        Lambdas lambdas = new Lambdas(LambdasTest::file);
        lambdas.add(sample);
        Map<String, byte[]> classes = lambdas.classes();

        Callable<?> rewritten = (Callable<?>) new Loader(classes)
                .loadClass(Sample.class.getName())
                .getConstructor()
                .newInstance();

        assertThat(rewritten.call()).isEqualTo(new Sample().call());
        assertThat(classes.keySet())
                .as("all but the one that widens")
                .filteredOn(name -> name.startsWith(sample + "$Lambda"))
                .hasSize(11);
    }

    private static byte[] file(String name) {
        try (InputStream in = LambdasTest.class.getResourceAsStream("/" + name + ".class")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
