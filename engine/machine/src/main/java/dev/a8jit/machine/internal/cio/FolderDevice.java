package dev.a8jit.machine.internal.cio;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.dos.FileNames;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.Atascii;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * A host folder as a disk. The guest cannot leave it: a name has no separators and cannot begin with a dot, and only
 * the regular files directly inside the folder exist, so no link is ever followed. Writing replaces a file, which
 * leaves other hard links to it alone.
 */
final class FolderDevice extends FileDevice {
    private static final int LONGEST_NAME = 64;
    private static final int SECTOR_DATA = 125;
    private static final int MOST_SECTORS_SHOWN = 999;

    private final Folder folder;
    private final Consumer<String> warnings;
    private final Quota quota = new Quota();

    @Derived
    private boolean warnedOfQuota;

    @Derived
    private boolean lostAFile;

    FolderDevice(Folder folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    @Override
    OpenFile open(String name, int mode) throws CioError {
        try {
            return switch (mode) {
                case READ -> new OpenFile(load(existing(name).get(0)), true, null);
                case DIRECTORY, DIRECTORY + 1 -> new OpenFile(listing(name.isBlank() ? "*.*" : name), true, null);
                case WRITE -> create(name);
                case APPEND, UPDATE -> reopen(unlocked(existing(name)).get(0), mode);
                default -> throw new CioError(CioError.BAD_DEVICE_COMMAND);
            };
        } catch (IOException failure) {
            throw hostFailure(folder.describe("") + ": " + HostFiles.describe(failure));
        }
    }

    @Override
    void command(int command, String name) throws CioError {
        try {
            switch (command) {
                case Iocb.STATUS -> unlocked(existing(name));
                case Iocb.RENAME -> rename(name);
                case Iocb.DELETE -> {
                    for (String file : unlocked(existing(name))) {
                        quota.book(-1, -folder.size(file));
                        folder.delete(file);
                    }
                }
                case Iocb.LOCK, Iocb.UNLOCK -> {
                    for (String file : existing(name)) {
                        if (!folder.setLocked(file, command == Iocb.LOCK)) {
                            throw hostFailure(folder.describe(file) + ": its permissions cannot be changed");
                        }
                    }
                }
                default -> throw new CioError(CioError.BAD_DEVICE_COMMAND);
            }
        } catch (IOException failure) {
            throw hostFailure(folder.describe("") + ": " + HostFiles.describe(failure));
        }
    }

    @Override
    OpenFile resume(String name) throws CioError {
        if (name.isEmpty()) {
            return new OpenFile(new byte[0], true, null);
        }
        // The name may be that of a host file that a pattern found, so it need only stay inside the folder.
        if (!Folder.staysInside(name)) {
            throw new CioError(CioError.BAD_NAME);
        }
        return new OpenFile(new byte[0], false, new Target(name));
    }

    @Override
    boolean takeLoss() {
        boolean lost = lostAFile;
        lostAFile = false;
        return lost;
    }

    @Override
    void transfer(State state) {
        folder.transfer(state);
    }

    private OpenFile create(String name) throws CioError, IOException {
        List<String> found = matching(name);
        String file = found.isEmpty() ? vacant(name) : unlocked(found).get(0);
        store(file, new byte[0]);
        return new OpenFile(new byte[0], false, new Target(file));
    }

    private OpenFile reopen(String file, int mode) throws CioError, IOException {
        byte[] old = load(file);
        OpenFile open = new OpenFile(old, mode == UPDATE, new Target(file));
        open.seek(mode == APPEND ? old.length : 0);
        return open;
    }

    private void rename(String names) throws CioError, IOException {
        String target =
                names.substring(firstName(names).length()).replace(',', ' ').strip();
        FileName pattern = FileName.parsePattern(firstName(target));
        for (String file : unlocked(existing(names))) {
            FileName old = FileName.parse(file);
            String name = pattern != null && old != null
                    ? FileNames.filled(pattern, old).toString()
                    : target;
            if (!matching(name).isEmpty()) {
                throw new CioError(CioError.BAD_NAME);
            }
            folder.rename(file, vacant(name));
        }
    }

    /** The lines that DOS 2 gives. Names that do not fit its form can be opened but are not listed. */
    private byte[] listing(String pattern) throws CioError, IOException {
        StringBuilder lines = new StringBuilder();
        for (String file : matching(pattern)) {
            FileName name = FileName.parse(file);
            if (name != null) {
                long sectors = Math.min(MOST_SECTORS_SHOWN, Math.max(1, (folder.size(file) - 1) / SECTOR_DATA + 1));
                String count = String.valueOf(1000 + sectors).substring(1);
                lines.append(folder.isLocked(file) ? "* " : "  ")
                        .append(name.padded())
                        .append(' ')
                        .append(count)
                        .append('\n');
            }
        }
        return Atascii.encode(
                lines.append(MOST_SECTORS_SHOWN).append(" FREE SECTORS\n").toString());
    }

    private List<String> existing(String name) throws CioError, IOException {
        List<String> found = matching(name);
        if (found.isEmpty()) {
            throw new CioError(CioError.NOT_FOUND);
        }
        return found;
    }

    /** The files that a name or a pattern stands for, whatever their case, in order. */
    private List<String> matching(String names) throws CioError, IOException {
        String name = firstName(names);
        FileName pattern = FileName.parsePattern(name);
        if (pattern == null) {
            requirePlain(name);
        }
        return List.copyOf(folder.names(file -> {
            FileName shortName = FileName.parse(file);
            return file.equalsIgnoreCase(name) || (pattern != null && shortName != null && pattern.matches(shortName));
        }));
    }

    /** The name for a new file, where there must be no link or folder. */
    private String vacant(String names) throws CioError {
        String name = firstName(names);
        requirePlain(name);
        String file = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        if (folder.isTaken(file)) {
            throw new CioError(CioError.BAD_NAME);
        }
        return file;
    }

    private byte[] load(String file) throws CioError, IOException {
        if (folder.size(file) > OpenFile.MAX_LENGTH) {
            throw new CioError(CioError.SYSTEM_ERROR);
        }
        return folder.read(file);
    }

    private void store(String file, byte[] content) throws CioError {
        if (folder.isLink(file)) {
            throw new CioError(CioError.BAD_NAME);
        }
        try {
            book(file, content.length);
            folder.write(file, content);
        } catch (MediaException | IOException failure) {
            lostAFile = true;
            throw hostFailure(String.valueOf(failure.getMessage()));
        }
    }

    private void book(String file, int length) throws CioError, IOException {
        boolean isNew = !folder.isTaken(file);
        try {
            quota.book(isNew ? 1 : 0, length - (isNew ? 0 : folder.size(file)));
        } catch (CioError full) {
            if (!warnedOfQuota) {
                warnedOfQuota = true;
                warnings.accept(folder.describe(file) + ": not saved; " + quota);
            }
            throw full;
        }
    }

    private CioError hostFailure(String message) {
        warnings.accept(message);
        return new CioError(CioError.SYSTEM_ERROR);
    }

    private List<String> unlocked(List<String> files) throws CioError, IOException {
        for (String file : files) {
            if (folder.isLocked(file)) {
                throw new CioError(CioError.LOCKED);
            }
        }
        return files;
    }

    private static void requirePlain(String name) throws CioError {
        boolean plain = !name.isEmpty() && name.length() <= LONGEST_NAME && name.charAt(0) != '.';
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            plain &= (character < 0x80 && Character.isLetterOrDigit(character)) || "_-.".indexOf(character) >= 0;
        }
        if (!plain) {
            throw new CioError(CioError.BAD_NAME);
        }
    }

    /** As in DOS, a space or a comma ends a name. */
    private static String firstName(String names) {
        int end = names.replace(',', ' ').indexOf(' ');
        return end < 0 ? names : names.substring(0, end);
    }

    private final class Target implements OpenFile.Destination {
        private final String file;

        Target(String file) {
            this.file = file;
        }

        @Override
        public String name() {
            return file;
        }

        @Override
        public void store(byte[] content) throws CioError {
            FolderDevice.this.store(file, content);
        }
    }
}
