package etude.ir.analysis;

import etude.ir.Constant;
import etude.ir.Local;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sum of products of i64 values, such as {@code i * n + j - 1}. It is a normal form: expressions that are equal by the
 * laws of {@code +}, {@code -} and {@code *} have equal polynomials. Those laws also hold when the arithmetic wraps.
 */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(Map.of());

    /** For each product, with its factors in the order of their ids, a coefficient other than zero. */
    private final Map<List<Local>, Long> terms;

    private Polynomial(Map<List<Local>, Long> terms) {
        this.terms = terms;
    }

    public static Polynomial of(long number) {
        return term(List.of(), number);
    }

    /** A value of type i64. The polynomial does not look into the instruction that computes it. */
    public static Polynomial of(Value value) {
        return value instanceof Constant.Int number ? of(number.value()) : term(List.of((Local) value), 1);
    }

    static Polynomial term(List<Local> factors, long coefficient) {
        return coefficient == 0 ? ZERO : new Polynomial(Map.of(List.copyOf(factors), coefficient));
    }

    public Map<List<Local>, Long> terms() {
        return terms;
    }

    /** The term that has no factors. */
    public long constant() {
        return terms.getOrDefault(List.of(), 0L);
    }

    public Polynomial withoutConstant() {
        return plus(-constant());
    }

    public boolean isConstant() {
        return terms.size() == (constant() == 0 ? 0 : 1);
    }

    public boolean is(long number) {
        return isConstant() && constant() == number;
    }

    /** The number of terms and factors. */
    int size() {
        int size = terms.size();
        for (List<Local> factors : terms.keySet()) {
            size += factors.size();
        }
        return size;
    }

    public Polynomial plus(long number) {
        return plus(of(number));
    }

    public Polynomial plus(Polynomial other) {
        Map<List<Local>, Long> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((factors, coefficient) -> sum.merge(factors, coefficient, Long::sum));
        sum.values().removeIf(coefficient -> coefficient == 0);
        return new Polynomial(sum);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(-1));
    }

    public Polynomial times(long number) {
        return times(of(number));
    }

    public Polynomial times(Polynomial other) {
        Polynomial product = ZERO;
        for (Map.Entry<List<Local>, Long> left : terms.entrySet()) {
            for (Map.Entry<List<Local>, Long> right : other.terms.entrySet()) {
                List<Local> factors = new ArrayList<>(left.getKey());
                factors.addAll(right.getKey());
                factors.sort(Comparator.comparingInt(Local::id));
                product = product.plus(term(factors, left.getValue() * right.getValue()));
            }
        }
        return product;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
