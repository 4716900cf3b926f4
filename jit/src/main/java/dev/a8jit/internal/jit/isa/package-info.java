/** The NMOS 6502's instruction set as data, shared by the interpreter, translator, disassembler and assembler. */
@NullMarked
package dev.a8jit.internal.jit.isa;

import org.jspecify.annotations.NullMarked;
