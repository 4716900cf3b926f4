/** Boots media and judges the run: by triage, and by the expectations that a suite adds. */
@NullMarked
package dev.a8jit.batch.internal.testing;

import org.jspecify.annotations.NullMarked;
