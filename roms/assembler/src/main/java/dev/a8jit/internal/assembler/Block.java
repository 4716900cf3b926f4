package dev.a8jit.internal.assembler;

import java.util.List;
import java.util.Set;

/** A kind of directive that spans lines. */
record Block(Set<String> openers, Set<String> dividers, String closer) {
    static final Block CONDITIONAL = new Block(
            Set.of(".if", ".ifdef", ".ifndef", ".ifblank", ".ifnblank"), Set.of(".elseif", ".else"), ".endif");
    static final Block REPEAT = new Block(Set.of(".repeat"), Set.of(), ".endrepeat");
    static final Block MACRO = new Block(Set.of(".macro"), Set.of(), ".endmacro");

    /** The index of the line that ends the part begun at {@code start}, skipping nested blocks. */
    int endOfPart(List<Line> lines, int start) {
        int depth = 0;
        for (int index = start + 1; index < lines.size(); index++) {
            String word = lines.get(index).first().text();
            if (depth == 0 && (word.equals(closer) || dividers.contains(word))) {
                return index;
            }
            if (openers.contains(word)) {
                depth++;
            } else if (word.equals(closer)) {
                depth--;
            }
        }
        throw lines.get(start).location().error("this block has no " + closer);
    }
}
