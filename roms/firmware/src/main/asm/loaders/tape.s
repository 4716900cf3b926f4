; Boots from a tape and loads the executable that is the next file.
TAPE = 1
        .include "executable.inc"
