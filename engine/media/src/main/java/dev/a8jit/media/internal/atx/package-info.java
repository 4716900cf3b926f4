/** Copy-protected disks and the ATX format. */
@NullMarked
package dev.a8jit.media.internal.atx;

import org.jspecify.annotations.NullMarked;
