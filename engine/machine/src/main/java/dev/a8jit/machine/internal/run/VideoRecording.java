package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.Screenshot;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.screen.AnimatedGif;
import dev.a8jit.machine.internal.screen.Palette;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The machine's picture since power-on, as a GIF in memory. Recording changes no state. */
@Derived
public final class VideoRecording {
    /** A GIF counts time in hundredths of a second, and one picture can last up to 65,535 of them. */
    private static final int MAX_MINUTES = 10;
    /** Viewers slow down any picture that is shorter than this. */
    private static final int SHORTEST_PICTURE = 2;

    private final Board board;
    private final VideoStandard video;
    private final Consumer<String> warnings;
    private final AnimatedGif gif;

    private byte[] shown = new byte[Screenshot.WIDTH * Screenshot.HEIGHT];
    private int shownSince;
    private byte @Nullable [] finished;

    VideoRecording(Board board, VideoStandard video, Consumer<String> warnings) {
        this.board = board;
        this.video = video;
        this.warnings = warnings;
        gif = new AnimatedGif(Screenshot.WIDTH, Screenshot.HEIGHT, Palette.rgb(video));
        board.drawFramesFrom(0);
        shownSince = timeAt(board.frame());
    }

    /** Ends the recording. */
    public byte[] toGif() {
        if (finished == null) {
            takePicture();
            gif.add(shown, Math.max(SHORTEST_PICTURE, timeAt(board.frame()) - shownSince));
            finished = gif.finish();
            board.drawFramesFrom(Long.MAX_VALUE);
        }
        return finished;
    }

    void collect() {
        if (finished != null) {
            return;
        }
        takePicture();
        if (timeAt(board.frame()) >= MAX_MINUTES * 60 * 100) {
            toGif();
            warnings.accept("only the first " + MAX_MINUTES + " minutes of video are recorded");
        }
    }

    /** A picture is written when the next one differs, since only then is its length known. */
    private void takePicture() {
        int start = timeAt(board.frame() - 1);
        if (start - shownSince >= SHORTEST_PICTURE) {
            byte[] picture = board.picture();
            if (!Arrays.equals(picture, shown)) {
                gif.add(shown, start - shownSince);
                shown = picture.clone();
                shownSince = start;
            }
        }
    }

    private int timeAt(long frame) {
        return (int) (frame * video.cyclesPerFrame() * 100 / video.cyclesPerSecond());
    }
}
