/** The conversions of tapes, and their description. */
@NullMarked
package dev.a8jit.batch.convert.tape;

import org.jspecify.annotations.NullMarked;
