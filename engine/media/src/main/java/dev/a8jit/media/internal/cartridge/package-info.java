/** Cartridge images, with a CAR header or raw. */
@NullMarked
package dev.a8jit.media.internal.cartridge;

import org.jspecify.annotations.NullMarked;
