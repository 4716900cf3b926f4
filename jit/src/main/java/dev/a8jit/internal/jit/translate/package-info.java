/** Plans regions of 6502 code and writes them as JVM classes. Nothing here holds machine state. */
@NullMarked
package dev.a8jit.internal.jit.translate;

import org.jspecify.annotations.NullMarked;
