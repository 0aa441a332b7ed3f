package etude.tools.grade.planted;

import static etude.driver.SourceLanguage.EK;
import static etude.driver.SourceLanguage.HY;
import static etude.driver.SourceLanguage.K0;
import static etude.driver.SourceLanguage.KLEIN;
import static etude.driver.SourceLanguage.SIMPLE;

import etude.driver.SourceLanguage;
import etude.ir.Opcode;
import java.util.EnumSet;
import java.util.List;

/** Mistakes that students make, each with the languages whose course text lets a program show it. */
enum PlantedBug {
    SWAPPED_OPERANDS(Mistranslations::swapOperands, KLEIN, HY, K0, EK, SIMPLE),
    LESS_AS_LESS_EQUAL(Mistranslations.replace(Opcode.LT, Opcode.LE), KLEIN, HY, K0, EK, SIMPLE),
    GREATER_EQUAL_AS_GREATER(Mistranslations.replace(Opcode.GE, Opcode.GT), HY, K0, SIMPLE),
    UNSIGNED_COMPARISON(Mistranslations.replace(Opcode.LT, Opcode.BELOW), KLEIN, HY, K0, EK, SIMPLE),
    LOST_ARGUMENT(Mistranslations::loseThirdArgument, KLEIN, HY, K0, EK, SIMPLE),
    REVERSED_ARGUMENTS(Mistranslations::reverseArguments, KLEIN, HY, K0, EK, SIMPLE),
    CLOBBERED_BY_CALL(Mistranslations::clobberAcrossCall, KLEIN, HY, K0, EK, SIMPLE),
    DIVISION_ROUNDS_DOWN(Mistranslations::roundDown, KLEIN, HY, K0, EK, SIMPLE),
    RIGHT_ASSOCIATIVE(Misreadings::associateToTheRight, KLEIN, HY, K0, EK),
    WRONG_PRECEDENCE(Misreadings::addBeforeMultiplying, KLEIN, HY, K0, EK),
    NO_SHORT_CIRCUIT(Misreadings::evaluateBothOperands, KLEIN, HY, K0),
    BROKEN_SHADOWING(Misreadings::assignInsteadOfHiding, HY),
    EXTRA_TURN(Misreadings::runBodyOnceMore, HY, K0, EK, SIMPLE),
    CONTINUE_AS_BREAK(Misreadings::continueAsBreak, HY, K0);

    final Misreadings.Misreading misreading;
    final Mistranslations.Mistranslation mistranslation;
    private final EnumSet<SourceLanguage> languages;

    PlantedBug(Misreadings.Misreading misreading, SourceLanguage... languages) {
        this(misreading, (instruction, emitter) -> instruction, languages);
    }

    PlantedBug(Mistranslations.Mistranslation mistranslation, SourceLanguage... languages) {
        this((misread, node) -> {}, mistranslation, languages);
    }

    PlantedBug(
            Misreadings.Misreading misreading,
            Mistranslations.Mistranslation mistranslation,
            SourceLanguage... languages) {
        this.misreading = misreading;
        this.mistranslation = mistranslation;
        this.languages = EnumSet.copyOf(List.of(languages));
    }

    List<SourceLanguage> languages() {
        return List.copyOf(languages);
    }
}
