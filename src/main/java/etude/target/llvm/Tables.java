package etude.target.llvm;

import etude.ir.Program;

/** What the functions of a module share. Each table gains an entry when the code first mentions it. */
record Tables(Program program, Types types, Data data, Declarations library, Metadata metadata) {
    static Tables of(Program program) {
        Types types = new Types();
        return new Tables(program, types, new Data(program, types), new Declarations(types), new Metadata());
    }
}
