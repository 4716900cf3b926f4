/** The build step that assembles the images. Nothing here runs in the product. */
@NullMarked
package dev.a8jit.internal.firmware.build;

import org.jspecify.annotations.NullMarked;
