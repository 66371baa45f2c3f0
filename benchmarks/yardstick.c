/* Three of the benchmark's scenarios, written by hand for AVX2, as a measure of the machine's limit.
 * They use fixed rules, control no error, and return only a few of the cost keys. yardstick.py calls them. */
#include <immintrin.h>
#include <math.h>
#include <string.h>

#include "rule.h" /* N Gauss nodes in u, with age = u^2; yardstick.py writes it */

#define EACH_NODE for (int j = 0; j < N; j++)
#define UNROLLED _Pragma("GCC unroll 16")
#define INLINE static inline __attribute__((always_inline))
typedef double lanes __attribute__((vector_size(32))); /* four parameter sets */
typedef long long bits __attribute__((vector_size(32)));
lanes _ZGVdN4v_log(lanes);
#define vlog _ZGVdN4v_log
#define splat _mm256_set1_pd

INLINE lanes vexp(lanes x) {
    x = _mm256_max_pd(x, splat(-700));
    lanes shifted = x * M_LOG2E + 0x1.8p52, r = x - (shifted - 0x1.8p52) * M_LN2, r2 = r * r, r4 = r2 * r2;
    lanes low = (1 + r) + r2 * (1 / 2. + r * (1 / 6.)), middle = (1 / 24. + r * (1 / 120.)) + r2 * (1 / 720. + r * (1 / 5040.));
    lanes high = (1 / 40320. + r * (1 / 362880.)) + r2 * (1 / 3628800. + r * (1 / 39916800.));
    return (low + r4 * (middle + r4 * high)) * (lanes)(((bits)shifted + 1023) << 52);
}

/* Each integral, and the last two Legendre coefficients that an error estimate would need. */
INLINE void integrate(lanes f[4][N], lanes *out) {
    for (int k = 0; k < 4; k++) {
        lanes sum = {0}, last = {0}, before = {0};
        EACH_NODE { sum += WEIGHT[j] * f[k][j]; last += LAST[j] * f[k][j]; before += BEFORE[j] * f[k][j]; }
        out[1 + k] = sum;
        out[5 + k] = last * last + before * before;
    }
}

/* A lifetime is called through a pointer, but once for all the nodes. */
static void weibull(lanes shape, lanes scale, lanes *restrict cumulative, lanes *restrict hazard) {
    lanes log_scale = vlog(scale);
    EACH_NODE { cumulative[j] = vexp(shape * (LOG_AGE[j] - log_scale)); hazard[j] = shape * cumulative[j] * STRETCH_BY_AGE[j]; }
}
void (*volatile lifetime)(lanes, lanes, lanes *, lanes *) = weibull;

/* lemon-alifin-2024-model-1, with its sizes compiled in. */
static void integral(const lanes *p, lanes *out) {
    lanes f[4][N], A[N], B[N], intact[N], log_a = vlog(p[1]), log_b = vlog(p[3]);
    EACH_NODE { A[j] = vexp(p[0] * (LOG_AGE[j] - log_a)); B[j] = vexp(p[2] * (LOG_AGE[j] - log_b)); }
    EACH_NODE intact[j] = vexp(-A[j] - B[j]);
    EACH_NODE {
        lanes a = A[j], b = B[j], room_a = 1 + a * (1 + a * .5), room_b = 1 + b * (1 + b * .5);
        lanes full_a = a * a * a * (1 / 6.), full_b = b * b * b * (1 / 6.), weight = intact[j] * STRETCH_BY_AGE[j];
        lanes first = p[0] * a * (room_b + full_b) * weight, second = p[2] * b * (room_a + full_a) * weight;
        f[0][j] = first * full_a + second * full_b;
        f[1][j] = first * room_a + second * room_b;
        f[2][j] = 5 * first * room_a + 2.5 * second * room_b;
        f[3][j] = intact[j] * (room_a + full_a) * (room_b + full_b) * STRETCH[j];
    }
    integrate(f, out);
    out[0] = 100 * out[1] + out[3];
}

/* The same with sizes known only at run time. The loop over nodes is the innermost. */
volatile int modes = 2, allowed[] = {3, 3};
volatile double repair_cost[] = {5, 2.5};
static void integral_any_size(const lanes *p, lanes *out) {
    lanes f[4][N], H[N], h[N], total[N], product[N], full[N], room[N];
    EACH_NODE { total[j] = f[0][j] = f[1][j] = f[2][j] = splat(0); product[j] = splat(1); }
    for (int m = 0, count = modes; m < count; m++) {
        double cost = repair_cost[m];
        lifetime(p[2 * m], p[2 * m + 1], H, h);
        EACH_NODE { full[j] = splat(1); room[j] = splat(0); }
        for (int n = 1, last = allowed[m]; n <= last; n++) {
            double inverse = 1. / n;
            EACH_NODE { room[j] += full[j]; full[j] *= H[j] * inverse; }
        }
        EACH_NODE {
            lanes within = room[j] + full[j], rate = h[j] / within;
            total[j] += H[j]; product[j] *= within;
            f[0][j] += rate * full[j]; f[1][j] += rate * room[j]; f[2][j] += cost * rate * room[j];
        }
    }
    EACH_NODE { lanes kept = vexp(-total[j]) * product[j]; f[0][j] *= kept; f[1][j] *= kept; f[2][j] *= kept; f[3][j] = kept * STRETCH[j]; }
    integrate(f, out);
    out[0] = 100 * out[1] + out[3];
}

/* lemon-wang-2023-count. One 4 by 4 block serves every count of repairs. */
static void constant_rates(const lanes *first_mode, lanes *out) {
    enum { TERMS = 46 };
    static const double wear[4][4] = {{0, 2.5, 2, 1.5}, {3, 0, 2.5, 2}, {2.5, 3, 0, 2.5}, {2, 2.5, 3, 0}}, other_modes[] = {.8, 1.7, 3, 4.5};
    const double length = 360 / 365.25, overrun = exp(-30 / 365.25 / .0125);
    lanes fails[4], leaves[4], block[4][4], repaired[4], poisson[TERMS], dwell[TERMS], rate = {0}, tail = {0}, kept = {0}, cost = {0};
    for (int i = 0; i < 4; i++) {
        fails[i] = first_mode[i] + other_modes[i];
        leaves[i] = fails[i] + (wear[i][0] + wear[i][1] + wear[i][2] + wear[i][3]);
        rate = _mm256_max_pd(rate, leaves[i]);
    }
    lanes inverse = 1 / rate, term = vexp(-rate * length), now[16] = {splat(1)}, next[16], time_in[16] = {{0}};
    for (int i = 0; i < 4; i++) {
        for (int k = 0; k < 4; k++) block[i][k] = i == k ? 1 - leaves[i] * inverse : wear[i][k] * inverse;
        repaired[i] = fails[i] * (1 - overrun) * inverse;
    }
    for (int n = 0; n < TERMS; n++) { poisson[n] = term; term *= rate * (length / (n + 1)); }
    for (int n = TERMS - 1; n >= 0; n--) { dwell[n] = tail * inverse; tail += poisson[n]; }
    for (int n = 0; n < TERMS; n++) {
        lanes mass[4] = {{0}};
        UNROLLED for (int s = 0; s < 16; s++) {
            const lanes *level = now + (s & 12);
            int k = s & 3;
            time_in[s] += dwell[n] * now[s];
            mass[k] += now[s];
            next[s] = block[0][k] * level[0] + block[1][k] * level[1] + block[2][k] * level[2] + block[3][k] * level[3];
            if (k == 3 && s > 3) next[s] += repaired[0] * level[-4] + repaired[1] * level[-3] + repaired[2] * level[-2] + repaired[3] * level[-1];
        }
        kept += poisson[n] * (mass[0] + mass[1] + mass[2] + mass[3]);
        UNROLLED for (int s = 0; s < 16; s++) now[s] = next[s];
    }
    for (int s = 0; s < 16; s++) cost += time_in[s] * fails[s & 3] * (s < 12 ? 300 * (1 - overrun) + 8500 * overrun : 7000);
    out[0] = cost / kept;
}

/* The integral from zero to every node, of the polynomial through the nodes. */
INLINE void cumulate(const lanes *f, lanes *integrals) {
    for (int i = 0; i < N; i += 8) {
        lanes sums[8] = {{0}};
        EACH_NODE UNROLLED for (int k = 0; k < 8; k++) sums[k] += CUMULATE[(i + k) * N + j] * f[j];
        for (int k = 0; k < 8; k++) integrals[i + k] = sums[k];
    }
}

/* lemon-short-period-two-way. Counts only rise, so each state takes an integrating factor and one integral. */
static void ageing(const lanes *p, lanes *out) {
    lanes H1[N], h1[N], H2[N], h2[N], y[3][N], inflow[N], f[4][N];
    lifetime(p[0], 2 * p[1], H1, h1); /* the lemon period is half a year */
    lifetime(p[2], 2 * p[3], H2, h2);
    EACH_NODE y[0][j] = splat(1);
    for (int count = 1; count < 3; count++) {
        EACH_NODE inflow[j] = (h1[j] + .8 * h2[j]) * y[count - 1][j];
        cumulate(inflow, y[count]);
    }
    EACH_NODE {
        lanes factor = vexp(-H1[j] - .8 * H2[j]), counted = h1[j] + .8 * h2[j];
        lanes room = (y[0][j] + y[1][j]) * factor, full = y[2][j] * factor;
        f[0][j] = (5 * counted + 2.5 * (.3 * h1[j] + .8 * h2[j])) * room + .5 * h2[j] * (room + full);
        f[1][j] = counted * full;
        f[2][j] = (room + full) * STRETCH[j];
        f[3][j] = counted * room;
    }
    integrate(f, out);
    lanes lemon = out[2], log_a = vlog(p[1]), log_b = vlog(p[3]);
    lanes later_1 = vexp(-p[0] * log_a) - vexp(-p[0] * (M_LN2 + log_a)), later_2 = vexp(-p[2] * log_b) - vexp(-p[2] * (M_LN2 + log_b));
    out[0] = (out[1] + (1 - lemon) * (5.75 * later_1 + 6.5 * later_2) + 82 * lemon) / (1 - .6 * lemon);
}

/* N exponentials, and nothing else. */
static void exponentials(const lanes *p, lanes *out) {
    lanes values[N], sum = {0};
    EACH_NODE values[j] = vexp(p[0] * LOG_AGE[j]);
    EACH_NODE sum += values[j];
    out[0] = sum;
}

/* Four inputs and one cost for each vector of sets. NumPy's arrays need not be aligned for them. */
#define BATCH(kernel) \
    void batch_of_##kernel(const double *inputs, double *costs, long vectors) { \
        for (long i = 0; i < vectors; i++) { \
            lanes in[4], out[9]; \
            memcpy(in, inputs + 16 * i, sizeof in); \
            void (*volatile whole)(const lanes *, lanes *) = kernel; /* so that no output is optimised away */ \
            whole(in, out); \
            memcpy(costs + 4 * i, out, sizeof(lanes)); \
        } \
    }

BATCH(integral)
BATCH(integral_any_size)
BATCH(constant_rates)
BATCH(ageing)
BATCH(exponentials)
