/** The conversions of tapes, and their description. */
@NullMarked
package dev.a8jit.batch.internal.convert.tape;

import org.jspecify.annotations.NullMarked;
