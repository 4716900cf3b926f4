; Boots from a disk and loads the executable that fills the sectors from 4 on.
TAPE = 0
        .include "executable.inc"
