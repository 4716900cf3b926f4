package dev.a8jit.batch.internal;

import java.nio.file.Path;

/**
 * A file to test.
 *
 * @param number its place among all the inputs, from 1, which is the same in every shard
 * @param name unique among the inputs
 * @param optional whether its name suggests that it is no medium, so that it is passed over unless its content is one
 */
public record Input(int number, String name, Path path, boolean optional) {}
