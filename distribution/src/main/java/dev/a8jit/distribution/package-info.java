/** Makes the files of the release archive that are not in the repository. It runs only during the build. */
@NullMarked
package dev.a8jit.distribution;

import org.jspecify.annotations.NullMarked;
