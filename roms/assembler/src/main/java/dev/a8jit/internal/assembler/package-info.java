/** A 6502 assembler for a subset of ca65 syntax. Start at {@link dev.a8jit.internal.assembler.Assembler}. */
@NullMarked
package dev.a8jit.internal.assembler;

import org.jspecify.annotations.NullMarked;
