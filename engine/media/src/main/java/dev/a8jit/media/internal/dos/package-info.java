/** The structures of DOS 1, DOS 2, MyDOS and SpartaDOS, and readers that trust none of them. */
@NullMarked
package dev.a8jit.media.internal.dos;

import org.jspecify.annotations.NullMarked;
