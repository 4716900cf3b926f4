package dev.a8jit.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** Damages files, and checks that a parser accepts them or refuses them with a message, and does nothing else. */
public final class Mutation {
    private Mutation() {}

    /** Close seeds, which jqwik favours, give unlike numbers. */
    public static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Changes up to three bytes of an area, and sometimes cuts the file short. */
    public static byte[] mutate(byte[] file, int start, int length, long seed) {
        Random random = random(seed);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            file[start + random.nextInt(length)] = (byte) random.nextInt();
        }
        return random.nextInt(3) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file;
    }

    public static void assertHandled(byte[] file, Consumer<byte[]> parser) {
        Throwable failure = catchThrowable(() -> parser.accept(file));
        if (failure != null) {
            assertThat(failure).isInstanceOf(MediaException.class);
        }
    }
}
