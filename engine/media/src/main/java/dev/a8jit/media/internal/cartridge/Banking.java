package dev.a8jit.media.internal.cartridge;

/** How a cartridge chooses the parts of its ROM that the computer sees. */
public enum Banking {
    STANDARD("standard"),
    XEGS("xegs"),
    SWITCHABLE_XEGS("switchable-xegs"),
    OSS_034M("oss-034m"),
    OSS_043M("oss-043m"),
    OSS_ONE_CHIP("oss"),
    WILLIAMS("williams"),
    EXPRESS("express"),
    DIAMOND("diamond"),
    SDX("sdx"),
    ATARIMAX("atarimax"),
    ATARIMAX_OLD("atarimax-old"),
    MEGACART("megacart"),
    SIC("sic"),
    PHOENIX("phoenix"),
    BLIZZARD("blizzard");

    private final String label;

    Banking(String label) {
        this.label = label;
    }

    /** The name that users give it. */
    public String label() {
        return label;
    }
}
