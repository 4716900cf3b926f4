/** Reads suites in TOML, and plans the tests for a list of suites and media. */
@NullMarked
package dev.a8jit.batch.suite;

import org.jspecify.annotations.NullMarked;
