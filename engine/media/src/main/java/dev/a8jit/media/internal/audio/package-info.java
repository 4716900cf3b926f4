/** Tapes as sound: WAV and FLAC recordings are decoded to records, and tapes are played to WAV. */
@NullMarked
package dev.a8jit.media.internal.audio;

import org.jspecify.annotations.NullMarked;
