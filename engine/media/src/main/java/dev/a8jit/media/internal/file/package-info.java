/** Reading and writing host files, unpacking them, and telling their kinds. */
@NullMarked
package dev.a8jit.media.internal.file;

import org.jspecify.annotations.NullMarked;
