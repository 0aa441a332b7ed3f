# The run-time routines of the RISC-V target. Each paragraph is a unit: a program gets those whose labels it mentions,
# and those that they mention in turn. So control never falls from one paragraph into the next.
#
# The program calls a routine by `jal t1, ROUTINE`. That leaves ra alone, so the caller needs no frame. A routine that
# returns uses no stack, and changes no registers but a0 to a7. One that reports an error may change anything.

# Prints the boolean in a0, and a line feed.
rt.println_bool:
    li      a7, 4                   # print string
    beqz    a0, rt.println_bool.false
    la      a0, rt.true_line
    ecall
    jr      t1
rt.println_bool.false:
    la      a0, rt.false_line
    ecall
    jr      t1
    .data
rt.true_line:
    .string "true\n"
rt.false_line:
    .string "false\n"
    .text

# Gives in a0 the value of the numeral at a0, or fails with the message at a1.
# The digits are summed below zero, where there is room for the smallest integer.
rt.i32_argument:
    mv      a2, a0
    lbu     a3, 0(a2)
    addi    a3, a3, -45             # zero for a minus sign
    beqz    a3, rt.i32_argument.sign
    li      a4, -2                  # a plus sign
    bne     a3, a4, rt.i32_argument.digits
rt.i32_argument.sign:
    addi    a2, a2, 1
rt.i32_argument.digits:
    li      a4, -214748364          # the least number that can be multiplied by ten
    li      a5, 0
    li      a6, 10
    lbu     a7, 0(a2)
rt.i32_argument.digit:
    addi    a7, a7, -48
    bgeu    a7, a6, rt.fail_on_text
    blt     a5, a4, rt.fail_on_text
    mul     a5, a5, a6
    sub     a5, a5, a7
    bgtz    a5, rt.fail_on_text     # it has wrapped
    addi    a2, a2, 1
    lbu     a7, 0(a2)
    bnez    a7, rt.i32_argument.digit
    beqz    a3, rt.i32_argument.done
    neg     a5, a5
    bltz    a5, rt.fail_on_text     # 2147483648
rt.i32_argument.done:
    mv      a0, a5
    jr      t1

# Gives in a0 the value of the text at a0, which is 1, 0, true or false, or fails with the message at a1.
rt.bool_argument:
    lbu     a2, 0(a0)
    addi    a2, a2, -48
    li      a3, 2
    bgeu    a2, a3, rt.bool_word_argument
    lbu     a3, 1(a0)
    bnez    a3, rt.bool_word_argument
    mv      a0, a2
    jr      t1

# Gives in a0 the value of the text at a0, which is true or false, or fails with the message at a1.
rt.bool_word_argument:
    mv      a4, a0
    lbu     a2, 0(a0)
    addi    a2, a2, -116            # a `t` tells which word it has to be
    seqz    a2, a2
    la      a3, rt.true
    bnez    a2, rt.bool_word_argument.letter
    la      a3, rt.false
rt.bool_word_argument.letter:
    lbu     a5, 0(a4)
    lbu     a6, 0(a3)
    bne     a5, a6, rt.fail_on_text
    addi    a4, a4, 1
    addi    a3, a3, 1
    bnez    a5, rt.bool_word_argument.letter
    mv      a0, a2
    jr      t1
    .data
rt.true:
    .string "true"
rt.false:
    .string "false"
    .text

# Ends the program with the message at a0, in which each {} stands for the next of the numbers in a1, a2 and a3.
rt.fail:
    mv      s0, a0
    jal     rt.begin_report
rt.fail.number:
    jal     rt.report_to_hole
    li      t0, 1
    li      t2, 10
    bgez    a1, rt.fail.scale
    li      t3, '-'
    sb      t3, 0(s1)
    addi    s1, s1, 1
    neg     a1, a1                  # unsigned from here on
rt.fail.scale:                      # t0 becomes the worth of the first digit
    divu    t3, a1, t0
    bltu    t3, t2, rt.fail.digit
    mul     t0, t0, t2
    j       rt.fail.scale
rt.fail.digit:
    divu    t3, a1, t0
    remu    a1, a1, t0
    addi    t3, t3, 48
    sb      t3, 0(s1)
    addi    s1, s1, 1
    divu    t0, t0, t2
    bnez    t0, rt.fail.digit
    mv      a1, a2
    mv      a2, a3
    j       rt.fail.number

# Ends the program with the message at a1, in which {} stands for the user's text at a0.
# At most 40 bytes of that are shown, and no character that would steer a terminal.
rt.fail_on_text:
    mv      s0, a1
    jal     rt.begin_report
    jal     rt.report_to_hole
    mv      a1, a0                  # a1 becomes the end of what is shown
    addi    t2, a0, 40
rt.fail_on_text.measure:
    lbu     t0, 0(a1)
    beqz    t0, rt.fail_on_text.show
    beq     a1, t2, rt.fail_on_text.cut
    addi    a1, a1, 1
    j       rt.fail_on_text.measure
rt.fail_on_text.cut:                # not in the middle of a UTF-8 sequence
    beq     a1, a0, rt.fail_on_text.show
    lbu     t0, 0(a1)
    andi    t0, t0, 0xC0
    li      t2, 0x80
    bne     t0, t2, rt.fail_on_text.show
    addi    a1, a1, -1
    j       rt.fail_on_text.cut
rt.fail_on_text.show:
    bgeu    a0, a1, rt.fail_on_text.ellipsis
    lbu     t0, 0(a0)
    addi    a0, a0, 1
    li      t2, 0x20
    bltu    t0, t2, rt.fail_on_text.hide
    li      t2, 0x7F
    beq     t0, t2, rt.fail_on_text.hide
    li      t2, 0xC2                # U+0080 to U+009F have two bytes
    bne     t0, t2, rt.fail_on_text.keep
    lbu     t3, 0(a0)
    andi    t3, t3, 0xE0
    li      t2, 0x80
    bne     t3, t2, rt.fail_on_text.keep
    addi    a0, a0, 1
rt.fail_on_text.hide:
    li      t0, '?'
rt.fail_on_text.keep:
    sb      t0, 0(s1)
    addi    s1, s1, 1
    j       rt.fail_on_text.show
rt.fail_on_text.ellipsis:
    lbu     t0, 0(a1)
    beqz    t0, rt.fail_on_text.rest
    li      t0, '.'
    sb      t0, 0(s1)
    sb      t0, 1(s1)
    sb      t0, 2(s1)
    addi    s1, s1, 3
rt.fail_on_text.rest:
    jal     rt.report_to_hole
    j       rt.fail_on_text.rest

# Starts the line of an error with the name of the source file, and leaves its end in s1.
# The line is put together at the far end of the stack, which the program no longer needs.
rt.begin_report:
    lui     s1, 0x7fc00
    la      t2, rt.source_name
rt.begin_report.byte:
    lbu     t0, 0(t2)
    sb      t0, 0(s1)
    addi    t2, t2, 1
    addi    s1, s1, 1
    bnez    t0, rt.begin_report.byte
    addi    s1, s1, -1
    ret

# Adds the message at s0 to the line, up to the next {}. If there is none, it writes the line and ends the program.
rt.report_to_hole:
    lbu     t0, 0(s0)
    addi    s0, s0, 1
    beqz    t0, rt.report_to_hole.end
    li      t2, '{'
    bne     t0, t2, rt.report_to_hole.keep
    lbu     t3, 0(s0)
    li      t2, '}'
    bne     t3, t2, rt.report_to_hole.keep
    addi    s0, s0, 1
    ret
rt.report_to_hole.keep:
    sb      t0, 0(s1)
    addi    s1, s1, 1
    j       rt.report_to_hole
rt.report_to_hole.end:
    li      t0, '\n'
    sb      t0, 0(s1)
    addi    s1, s1, 1
    li      a0, 2                   # standard error
    lui     a1, 0x7fc00
    sub     a2, s1, a1
    li      a7, 64                  # write
    ecall
    li      a0, 3
    li      a7, 93                  # exit with a status
    ecall
