package etude.target.riscv.simulator;

/** The real instructions that the simulator knows: RV32IM, less the fences and the accesses to half words. */
enum Mnemonic {
    ADD(Format.REGISTERS),
    SUB(Format.REGISTERS),
    AND(Format.REGISTERS),
    OR(Format.REGISTERS),
    XOR(Format.REGISTERS),
    SLL(Format.REGISTERS),
    SRL(Format.REGISTERS),
    SRA(Format.REGISTERS),
    SLT(Format.REGISTERS),
    SLTU(Format.REGISTERS),
    MUL(Format.REGISTERS),
    MULH(Format.REGISTERS),
    MULHU(Format.REGISTERS),
    MULHSU(Format.REGISTERS),
    DIV(Format.REGISTERS),
    DIVU(Format.REGISTERS),
    REM(Format.REGISTERS),
    REMU(Format.REGISTERS),
    ADDI(Format.IMMEDIATE),
    ANDI(Format.IMMEDIATE),
    ORI(Format.IMMEDIATE),
    XORI(Format.IMMEDIATE),
    SLTI(Format.IMMEDIATE),
    SLTIU(Format.IMMEDIATE),
    SLLI(Format.SHIFT),
    SRLI(Format.SHIFT),
    SRAI(Format.SHIFT),
    LUI(Format.UPPER),
    AUIPC(Format.UPPER),
    LW(Format.LOAD),
    LB(Format.LOAD),
    LBU(Format.LOAD),
    SW(Format.STORE),
    SB(Format.STORE),
    BEQ(Format.BRANCH),
    BNE(Format.BRANCH),
    BLT(Format.BRANCH),
    BGE(Format.BRANCH),
    BLTU(Format.BRANCH),
    BGEU(Format.BRANCH),
    JAL(Format.JUMP),
    JALR(Format.IMMEDIATE),
    ECALL(Format.BARE);

    /** How the operands are written. */
    enum Format {
        /** {@code rd, rs1, rs2} */
        REGISTERS(3),
        /** {@code rd, rs1, immediate} */
        IMMEDIATE(3),
        /** {@code rd, rs1, amount} */
        SHIFT(3),
        /** {@code rd, immediate} */
        UPPER(2),
        /** {@code rd, offset(rs1)} */
        LOAD(3),
        /** {@code rs2, offset(rs1)} */
        STORE(3),
        /** {@code rs1, rs2, label} */
        BRANCH(3),
        /** {@code rd, label} */
        JUMP(2),
        BARE(0);

        private final int operandCount;

        Format(int operandCount) {
            this.operandCount = operandCount;
        }

        int operandCount() {
            return operandCount;
        }
    }

    private final Format format;

    Mnemonic(Format format) {
        this.format = format;
    }

    Format format() {
        return format;
    }
}
