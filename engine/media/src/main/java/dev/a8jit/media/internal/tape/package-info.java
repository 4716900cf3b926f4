/** Cassette tapes and the CAS format. */
@NullMarked
package dev.a8jit.media.internal.tape;

import org.jspecify.annotations.NullMarked;
