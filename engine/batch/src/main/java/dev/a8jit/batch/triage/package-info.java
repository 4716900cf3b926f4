/** Says of a title, with no suite, whether it runs, waits for input, jams, fails to boot or needs BASIC. */
@NullMarked
package dev.a8jit.batch.triage;

import org.jspecify.annotations.NullMarked;
