/** The files that hold plain sectors: ATR, XFD and DCM. */
@NullMarked
package dev.a8jit.media.internal.disk;

import org.jspecify.annotations.NullMarked;
