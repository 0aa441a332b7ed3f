package etude.front.k0.lower;

import etude.ir.ArrayType;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.build.Builder;

/**
 * The limit on the length of arrays and strings. It is a rule of the language, so it is a check in the IR: the optimizer
 * may remove an allocation, and with it any test that the allocator would make.
 */
final class LengthLimit {
    private LengthLimit() {}

    static void check(Builder code, Value length) {
        code.check(code.binary(Opcode.LE, length, ArrayType.MAX_LENGTH), "out of memory");
    }
}
