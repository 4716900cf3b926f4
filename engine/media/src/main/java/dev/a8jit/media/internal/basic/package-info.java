/** Atari BASIC programs, tokenised and listed. */
@NullMarked
package dev.a8jit.media.internal.basic;

import org.jspecify.annotations.NullMarked;
