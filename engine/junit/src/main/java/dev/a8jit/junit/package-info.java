/** A JUnit 5 extension that gives each test its own fork of a booted Atari. */
@NullMarked
package dev.a8jit.junit;

import org.jspecify.annotations.NullMarked;
