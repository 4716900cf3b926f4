/** Binary load files (XEX). */
@NullMarked
package dev.a8jit.media.internal.executable;

import org.jspecify.annotations.NullMarked;
