/** Performs many tests or conversions, on all cores or on a cluster, and writes their reports. */
@NullMarked
package dev.a8jit.batch;

import org.jspecify.annotations.NullMarked;
