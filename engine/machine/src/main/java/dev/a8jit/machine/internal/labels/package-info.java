/** Label files of assemblers and linkers. */
@NullMarked
package dev.a8jit.machine.internal.labels;

import org.jspecify.annotations.NullMarked;
