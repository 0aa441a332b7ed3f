/** Twin of mergesort.kt. */
class Mergesort {
    static long seed = 20261221;

    static int randomBelow(int bound) {
        seed = seed * 48271 % 2147483647;
        return (int) (seed % bound);
    }

    static void insertionSort(long[] a, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = a[i];
            int j = i;
            while (j > from && a[j - 1] > key) {
                a[j] = a[j - 1];
                j--;
            }
            a[j] = key;
        }
    }

    static void merge(long[] a, long[] spare, int from, int middle, int to) {
        for (int i = from; i < to; i++) spare[i] = a[i];
        int left = from;
        int right = middle;
        int at = from;
        while (left < middle && right < to) {
            if (spare[left] <= spare[right]) a[at++] = spare[left++];
            else a[at++] = spare[right++];
        }
        while (left < middle) a[at++] = spare[left++];
    }

    static void mergeSort(long[] a, long[] spare, int from, int to) {
        if (to - from <= 8) {
            insertionSort(a, from, to);
            return;
        }
        int middle = (from + to) / 2;
        mergeSort(a, spare, from, middle);
        mergeSort(a, spare, middle, to);
        merge(a, spare, from, middle, to);
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int rounds = Integer.parseInt(args[1]);
        long[] a = new long[n];
        long[] spare = new long[n];
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < n; i++) a[i] = randomBelow(1000000);
            mergeSort(a, spare, 0, n);
            for (int i = 0; i < n; i++) checksum += a[i] * i;
            checksum %= 1000000007;
        }
        System.out.println(checksum);
    }
}
