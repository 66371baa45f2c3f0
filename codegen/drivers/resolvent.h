/* Computes the row vector x = b (s I - Q)^-1, for a real matrix Q and a complex s. If Q is a Markov
 * chain's generator, x is the Laplace transform of the state probabilities that start as b.
 *
 * The method is GTH elimination (Grassmann, Taksar and Heyman 1985): each pivot comes from its
 * row's sum, and not from a subtraction on the diagonal. For a generator and Re s > 0 that needs no
 * pivoting, and stiff rates lose no digits. Zero entries are skipped, so a block-triangular system
 * costs little.
 */
#pragma once
#include "work.h"

typedef struct {
    lanes re, im;
} Complex;

INLINE Complex times(Complex a, Complex b) {
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

INLINE void add_product(Complex *sum, Complex a, Complex b) {
    Complex product = times(a, b);
    sum->re += product.re;
    sum->im += product.im;
}

/* Returns whether a is 0 in every lane. */
INLINE int is_zero(Complex a) { return !any((a.re != 0.0) | (a.im != 0.0)); }

/* Computes start (s I - matrix)^-1, for an n by n matrix that is stored by rows. `out` gets the
 * real and the imaginary part of each entry, side by side. */
static inline void resolve(Work *work, whole n, const lanes *matrix, const lanes *start, lanes s_re,
                           lanes s_im, lanes *out) {
    Mark saved = work->top;
    Complex *q = take(work, (size_t)(n * n + 2 * n) * sizeof(Complex)), *leak = q + n * n;
    Complex *inverse_pivot = leak + n, *x = (Complex *)out;
    for (whole i = 0; i < n; i++) {
        lanes row_sum = splat(0);
        for (whole j = 0; j < n; j++) {
            q[i * n + j] = (Complex){matrix[i * n + j], splat(0)};
            row_sum += matrix[i * n + j];
        }
        leak[i] = (Complex){s_re - row_sum, s_im};
        x[i] = (Complex){start[i], splat(0)};
    }
    for (whole k = 0; k < n; k++) {
        const Complex *row = q + k * n;
        Complex pivot = leak[k];
        whole end = k + 1;
        for (whole j = k + 1; j < n; j++) {
            if (is_zero(row[j])) continue;
            pivot = (Complex){pivot.re + row[j].re, pivot.im + row[j].im};
            end = j + 1;
        }
        lanes norm = 1.0 / (pivot.re * pivot.re + pivot.im * pivot.im);
        inverse_pivot[k] = (Complex){pivot.re * norm, -pivot.im * norm};
        for (whole i = k + 1; i < n; i++) {
            if (is_zero(q[i * n + k])) continue;
            Complex factor = times(q[i * n + k], inverse_pivot[k]);
            for (whole j = k + 1; j < end; j++) add_product(q + i * n + j, factor, row[j]);
            add_product(leak + i, factor, leak[k]);
        }
        Complex factor = times(x[k], inverse_pivot[k]);
        for (whole j = k + 1; j < end; j++) add_product(x + j, factor, row[j]);
    }
    for (whole k = n - 1; k >= 0; k--) {
        x[k] = times(x[k], inverse_pivot[k]);
        for (whole j = 0; j < k; j++) add_product(x + j, x[k], q[k * n + j]);
    }
    work->top = saved;
}
