/** The last step in building the command's jar. */
@NullMarked
package dev.a8jit.cli.build;

import org.jspecify.annotations.NullMarked;
