package etude.proof;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Type;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the rewrites of a simplifier without knowing its rules, by trying it on every small term.
 *
 * <p>Terms are built bottom-up. A simplifier takes the operands first, so only the terms that it leaves alone become
 * operands of larger ones. Each rewrite is then generalized: {@code (x * y) + 0 => x * y} counts as {@code x + 0 => x}.
 */
final class RewriteFinder {
    /** The terms of one type that have the same number of operations. */
    private record Group(Type type, int size) {}

    private final Consumer<Function> simplifier;
    private final Set<Term> found = new LinkedHashSet<>();

    RewriteFinder(Consumer<Function> simplifier) {
        this.simplifier = simplifier;
    }

    List<Rewrite> rewrites() {
        return found.stream()
                .map(term -> Rewrite.of(new Snippet(term), simplifier))
                .toList();
    }

    /** Tries every term that has these leaves, their types, and at most so many operations. */
    void search(int operations, List<Term> leaves) {
        Map<Group, List<Term>> irreducible = new HashMap<>();
        leaves.forEach(leaf -> add(irreducible, leaf, 0));
        List<Signature> signatures =
                Signature.over(leaves.stream().map(Term::type).distinct().toList());
        for (int size = 1; size <= operations; size++) {
            for (Signature signature : signatures) {
                for (Term term : terms(signature, size, irreducible)) {
                    Term simpler = simplify(term);
                    if (!simpler.equals(term)) {
                        found.add(renumber(generalize(term, simpler)));
                    } else if (size < operations && canHaveValue(term)) {
                        add(irreducible, term, size);
                    }
                }
            }
        }
    }

    private static void add(Map<Group, List<Term>> groups, Term term, int size) {
        groups.computeIfAbsent(new Group(term.type(), size), group -> new ArrayList<>())
                .add(term);
    }

    private static List<Term> terms(Signature signature, int size, Map<Group, List<Term>> groups) {
        List<Type> types = signature.operands();
        List<Integer> smaller = IntStream.range(0, size).boxed().toList();
        return Cases.product(Collections.nCopies(types.size(), smaller))
                .filter(sizes -> sizes.stream().mapToInt(Integer::intValue).sum() == size - 1)
                .flatMap(sizes -> signature.applyToAll(IntStream.range(0, types.size())
                        .mapToObj(i -> groups.getOrDefault(new Group(types.get(i), sizes.get(i)), List.of()))
                        .toList()))
                .toList();
    }

    // A claim about a term that always fails, or that divides by zero, would be true but empty.
    private static boolean canHaveValue(Term term) {
        Term.Application application = (Term.Application) term;
        boolean divides = application.opcode() == Opcode.DIV || application.opcode() == Opcode.REM;
        boolean dividesByZero = divides
                && term.type().isInteger()
                && application.operands().get(1).equals(Term.integer(term.type(), 0));
        return !dividesByZero && !new Snippet(term).variables().isEmpty();
    }

    /** Puts a variable in the place of each operation that makes no difference to what the simplifier does. */
    private Term generalize(Term term, Term simpler) {
        List<Term> subterms = term.subterms();
        int unused = new Snippet(term)
                .variables().stream()
                        .mapToInt(variable -> ((Term.Variable) variable).index() + 1)
                        .max()
                        .orElse(0);
        for (Term part : subterms.subList(1, subterms.size())) {
            if (part instanceof Term.Application) {
                Term variable = new Term.Variable(part.type(), unused);
                Term general = term.replace(part, variable);
                Term result = simplify(general);
                if (result.replace(variable, part).equals(simpler)) {
                    return generalize(general, result);
                }
            }
        }
        return term;
    }

    /** Numbers the variables from left to right, so that {@code y + 0} counts as {@code x + 0}. */
    private static Term renumber(Term term) {
        return renumber(term, new Snippet(term).variables());
    }

    private static Term renumber(Term term, List<Term> variables) {
        return term instanceof Term.Variable
                ? new Term.Variable(term.type(), variables.indexOf(term))
                : term.mapOperands(operand -> renumber(operand, variables));
    }

    private Term simplify(Term term) {
        Snippet snippet = new Snippet(term);
        Function function = snippet.toFunction();
        simplifier.accept(function);
        return termOf(function.entry().terminator().operand(0), function, snippet.variables());
    }

    private static Term termOf(Value value, Function function, List<Term> variables) {
        if (value instanceof Instruction instruction) {
            List<Term> operands = new ArrayList<>();
            instruction.operands().forEach(operand -> operands.add(termOf(operand, function, variables)));
            return new Term.Application(instruction.opcode(), instruction.type(), operands);
        }
        return value instanceof Constant constant
                ? new Term.Literal(constant)
                : variables.get(function.parameters().indexOf((Parameter) value));
    }
}
