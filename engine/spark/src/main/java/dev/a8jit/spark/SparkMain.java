package dev.a8jit.spark;

import dev.a8jit.cli.Main;

/** The entry point for spark-submit. It takes the arguments of the a8jit command. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] args) {
        System.exit(Main.execute(args, SparkRunner::new));
    }
}
