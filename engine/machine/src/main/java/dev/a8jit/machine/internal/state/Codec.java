package dev.a8jit.machine.internal.state;

import java.nio.charset.StandardCharsets;

/** Turns a {@link State#shared} value into bytes for a snapshot's file, and back. */
public interface Codec<T> {
    Codec<byte[]> BYTES = new Codec<>() {
        @Override
        public byte[] encode(byte[] value) {
            return value;
        }

        @Override
        public byte[] decode(byte[] bytes) {
            return bytes;
        }
    };

    Codec<String> TEXT = new Codec<>() {
        @Override
        public byte[] encode(String value) {
            return value.getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public String decode(byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    };

    byte[] encode(T value);

    T decode(byte[] bytes);
}
