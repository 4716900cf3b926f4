/** The built-in OS and DOS, as images. Their sources are in {@code src/main/asm}. */
@NullMarked
package dev.a8jit.internal.firmware;

import org.jspecify.annotations.NullMarked;
