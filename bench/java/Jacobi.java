/** Twin of jacobi.kt. */
class Jacobi {
    static long seed = 20261221;

    static int randomBelow(int bound) {
        seed = seed * 48271 % 2147483647;
        return (int) (seed % bound);
    }

    static void relax(int n, double[] from, double[] to) {
        for (int i = 1; i < n - 1; i++) {
            for (int j = 1; j < n - 1; j++) {
                int at = i * n + j;
                to[at] = 0.2 * (from[at] + from[at - 1] + from[at + 1] + from[at - n] + from[at + n]);
            }
        }
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int steps = Integer.parseInt(args[1]);
        double[] grid = new double[n * n];
        for (int i = 0; i < n * n; i++) grid[i] = randomBelow(1000);
        double[] next = grid.clone();
        for (int t = 0; t < steps; t++) {
            relax(n, grid, next);
            double[] old = grid;
            grid = next;
            next = old;
        }
        double total = 0.0;
        for (int i = 0; i < n * n; i++) total += grid[i] * (i % 7 + 1);
        System.out.println((long) (total * 1000.0));
    }
}
