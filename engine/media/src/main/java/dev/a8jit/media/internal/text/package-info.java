/** ATASCII, and text files as hosts save them. */
@NullMarked
package dev.a8jit.media.internal.text;

import org.jspecify.annotations.NullMarked;
