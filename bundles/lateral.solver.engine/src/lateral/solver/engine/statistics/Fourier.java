package lateral.solver.engine.statistics;

import java.util.Arrays;

/** The transform of Cooley and Tukey (1965), in place. ojAlgo's takes a third of a second to load, and an object for each number. */
final class Fourier {
    private final double[] cosines;
    private final double[] sines;

    /** @param size a power of two */
    Fourier(int size) {
        cosines = new double[size / 2];
        sines = new double[size / 2];
        Arrays.setAll(cosines, k -> Math.cos(2 * Math.PI * k / size));
        Arrays.setAll(sines, k -> -Math.sin(2 * Math.PI * k / size));
    }

    /** With the two parts exchanged, it gives the inverse times the size. */
    void transform(double[] real, double[] imaginary) {
        int size = real.length;
        for (int k = 1; k < size; k++) {
            int mirrored = Integer.reverse(k) >>> (Integer.numberOfLeadingZeros(size) + 1);
            if (k < mirrored) {
                swap(real, k, mirrored);
                swap(imaginary, k, mirrored);
            }
        }
        for (int half = 1; half < size; half *= 2) {
            int stride = size / (2 * half);
            for (int start = 0; start < size; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int low = start + k;
                    int high = low + half;
                    double turnedReal = real[high] * cosines[k * stride] - imaginary[high] * sines[k * stride];
                    double turnedImaginary = real[high] * sines[k * stride] + imaginary[high] * cosines[k * stride];
                    real[high] = real[low] - turnedReal;
                    imaginary[high] = imaginary[low] - turnedImaginary;
                    real[low] += turnedReal;
                    imaginary[low] += turnedImaginary;
                }
            }
        }
    }

    private static void swap(double[] values, int first, int second) {
        double kept = values[first];
        values[first] = values[second];
        values[second] = kept;
    }
}
