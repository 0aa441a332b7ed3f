package etude.target.llvm;

import etude.ir.BranchHint;
import etude.ir.Constant;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The facts that are attached to instructions for the optimizer's sake. Each method gives the text to append.
 *
 * <p>For type-based alias analysis, memory is a tree of regions, and two accesses can meet only if the region of one
 * contains that of the other. Each global, each field of a record type and the elements of each array type are a leaf.
 * The leaves that hold references and the bytes of strings have a common parent, which is all that a routine that
 * allocates can see of the program.
 */
final class Metadata {
    private static final int USUAL_WEIGHT = 2000;

    private final Map<String, String> nodes = new LinkedHashMap<>();

    /** For a load or a store in the region with a name, which holds values of a type. */
    String access(String region, Type content) {
        return tag(region(region, content.isReference() ? references() : memory()));
    }

    /** For a call that may collect garbage. */
    String collection() {
        return tag(references());
    }

    /** For an access to the allocator's own state, which each call that may collect garbage can change. */
    String allocator() {
        return tag(region("allocator", references()));
    }

    /** For a byte of a string. The routines that append to a buffer write these, and they may collect garbage too. */
    String stringByte() {
        return tag(region("byte", references()));
    }

    /** For the load of a length, which does not change while its object lives. */
    String length() {
        return tag(region("length", memory())) + ", !invariant.load " + node("") + ", !range "
                + node("i64 0, i64 " + (Integer.MAX_VALUE + 1L));
    }

    /** For a branch whose second edge is rare, such as one that leads to a run-time error. */
    String rarelyFails() {
        return weights(USUAL_WEIGHT, 1);
    }

    /** For a branch with a hint. */
    String expect(BranchHint hint) {
        return hint == BranchHint.LIKELY ? weights(BranchHint.ODDS, 1) : weights(1, BranchHint.ODDS);
    }

    private String weights(int first, int second) {
        return ", !prof " + node("!\"branch_weights\", i32 " + first + ", i32 " + second);
    }

    private String memory() {
        return node("!\"memory\"");
    }

    private String references() {
        return region("references", memory());
    }

    private String region(String name, String parent) {
        return node("!" + LlvmSpelling.quote(Constant.utf8(name)) + ", " + parent + ", i64 0");
    }

    private String tag(String region) {
        return ", !tbaa " + node(region + ", " + region + ", i64 0");
    }

    private String node(String operands) {
        return nodes.computeIfAbsent(operands, key -> "!" + nodes.size());
    }

    List<String> definitions() {
        List<String> lines = new ArrayList<>();
        nodes.forEach((operands, name) -> lines.add(name + " = !{" + operands + "}"));
        return lines;
    }
}
