/** An NMOS 6502 that runs against one countdown, by interpretation or as translated JVM bytecode. */
@NullMarked
package dev.a8jit.internal.jit;

import org.jspecify.annotations.NullMarked;
