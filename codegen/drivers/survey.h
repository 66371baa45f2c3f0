/* Landmarks without a closed form: the places where some tame functions change their signs.
 *
 * The known landmarks cut the range into pieces. Each is sampled ever more finely towards both of
 * its ends. A change of sign is narrowed down to the last bit, and cuts the piece in two, which are
 * sampled again. The pieces nearest to zero come first.
 */
#pragma once
#include "work.h"

#define MOST_FOUND 5000
#define MOST_FOUND_IF_ENDLESS 1000 /* where a periodic function would use up any number */
#define SURVEY_NODES (2 * MOST_NODES)

static double survey_ladder[SURVEY_NODES]; /* from 1e-290 to 1e290, and dense near 1 */

static inline void prepare_survey(void) {
    for (int j = 0; j < SURVEY_NODES; j++) survey_ladder[j] = exp(sinh(7.2 * (2.0 * j / (SURVEY_NODES - 1) - 1)));
}

typedef struct {
    double inner, outer; /* both on one side of zero */
} Stretch;

typedef struct {
    Stretch *waiting, current, bracket;
    whole waiting_count, found, most;
    whole which; /* function changes its sign in the bracket, or -1 */
    int is_positive_inside, has_narrow;
} Search;

/* NaN for a node that is too close to an end to be told from it. */
INLINE double survey_node(Stretch s, int j) {
    const double step = survey_ladder[j], length = s.outer - s.inner;
    const double x = isinf(length) ? s.inner + copysign(GREATER(fabs(s.inner), 1) * step, length)
                   : step < 1      ? s.inner + length * (step / (1 + step))
                                   : s.outer - length / (1 + step);
    return fabs(x - s.inner) > 64 * DBL_EPSILON * fabs(x) && fabs(x - s.outer) > 64 * DBL_EPSILON * fabs(x) ? x : NAN;
}

/* Halfway in the order of the doubles, so that 64 halvings are enough for any range. */
INLINE double middle_double(Stretch s) {
    uint64_t a, b;
    double inner = fabs(s.inner), outer = fabs(s.outer);
    memcpy(&a, &inner, sizeof a);
    memcpy(&b, &outer, sizeof b);
    a += (b - a) / 2;
    memcpy(&inner, &a, sizeof a);
    return copysign(inner, s.outer);
}

static inline int take_nearest(Search *s) {
    if (!s->waiting_count || s->found == s->most) return 0;
    Stretch *nearest = s->waiting;
    for (Stretch *other = s->waiting; other < s->waiting + s->waiting_count; other++)
        if (fabs(other->inner) < fabs(nearest->inner)) nearest = other;
    s->current = *nearest;
    *nearest = s->waiting[--s->waiting_count];
    return 1;
}

/* The innermost change of sign. A sample within its own rounding error has no sign. */
static inline void find_bracket(Search *s, int lane, const lanes *x, const lanes *samples, whole count) {
    int end = SURVEY_NODES;
    for (whole k = 0; k < count; k++)
        for (int j = 0, last = -1, was_positive = 0; j < end; j++) {
            const lanes *at = samples + j / MOST_NODES * 2 * count * MOST_NODES + j % MOST_NODES;
            const double value = LANE(at[k * MOST_NODES], lane), error = LANE(at[(count + k) * MOST_NODES], lane);
            if (isnan(LANE(x[j], lane)) || !(fabs(value) > error || isinf(value))) continue;
            if (last >= 0 && was_positive != (value > 0)) {
                s->bracket = (Stretch){LANE(x[last], lane), LANE(x[j], lane)};
                s->which = k, s->is_positive_inside = was_positive, end = j;
            }
            last = j, was_positive = value > 0;
        }
}

static inline void narrow_brackets(Search *searches, Closure signs, lanes *samples) {
    for (int is_open = 1; is_open;) {
        lanes x = splat(1);
        is_open = 0;
        EACH_LANE(lane) if (searches[lane].which >= 0) {
            LANE(x, lane) = middle_double(searches[lane].bracket);
            is_open |= LANE(x, lane) != searches[lane].bracket.inner;
        }
        if (is_open) call(signs, &x, samples);
        EACH_LANE(lane) if (is_open && searches[lane].which >= 0) {
            Search *s = searches + lane;
            const double value = LANE(samples[s->which], lane);
            if (LANE(x, lane) == s->bracket.inner) continue;
            if (s->is_positive_inside ? value > 0 : value < 0) s->bracket.inner = LANE(x, lane);
            else s->bracket.outer = LANE(x, lane);
        }
    }
}

/* `signs` gives `count` functions, then their errors. Those past `narrow` are slopes: however many
 * roots they have, no peak is narrow unless another function has one too.
 * `results` gets the number of landmarks, how far from zero they are complete, and the landmarks. */
static inline void survey(Work *work, Closure signs, whole count, whole narrow, lanes from, lanes to, const lanes *known,
                          whole known_count, lanes *results) {
    Mark saved = work->top;
    lanes *places = results + 2, *samples = buffer(work, 4 * count * MOST_NODES), x[SURVEY_NODES];
    copy(places, known, known_count);
    places[known_count] = splat(0);
    const lanes *ends = piece_ends(work, minimum(from, to), maximum(from, to), places, known_count + 1);
    Search searches[LANES];
    EACH_LANE(lane) {
        Search *s = searches + lane;
        *s = (Search){take(work, (size_t)(known_count + MOST_FOUND + 3) * sizeof(Stretch))};
        s->most = isinf(LANE(to, lane) - LANE(from, lane)) ? MOST_FOUND_IF_ENDLESS : MOST_FOUND;
        for (whole i = 0; i <= known_count + 1; i++) {
            const double a = LANE(ends[i], lane), b = LANE(ends[i + 1], lane);
            if (a < b) s->waiting[s->waiting_count++] = b > 0 ? (Stretch){a, b} : (Stretch){b, a};
        }
    }
    whole most = 0;
    for (;;) {
        int is_busy[LANES], any_busy = 0;
        EACH_LANE(lane) {
            any_busy |= is_busy[lane] = take_nearest(searches + lane);
            for (int j = 0; j < SURVEY_NODES; j++) LANE(x[j], lane) = is_busy[lane] ? survey_node(searches[lane].current, j) : NAN;
        }
        if (!any_busy) break;
        spend(work, SOME_EFFORT);
        for (int half = 0; half < 2; half++) {
            lanes usable[MOST_NODES];
            for (int j = 0; j < MOST_NODES; j++) usable[j] = choose(is_finite(x[half * MOST_NODES + j]), x[half * MOST_NODES + j], splat(1));
            call_for_block(signs, usable, samples + half * 2 * count * MOST_NODES, MOST_NODES);
        }
        EACH_LANE(lane) {
            searches[lane].which = -1;
            if (is_busy[lane]) find_bracket(searches + lane, lane, x, samples, count);
        }
        narrow_brackets(searches, signs, samples);
        EACH_LANE(lane) if (searches[lane].which >= 0) {
            Search *s = searches + lane;
            if (s->found == most) places[known_count + most++] = splat(NAN);
            LANE(places[known_count + s->found], lane) = s->bracket.outer;
            s->found++;
            s->has_narrow |= s->which < narrow;
            s->waiting[s->waiting_count++] = (Stretch){s->current.inner, s->bracket.outer};
            s->waiting[s->waiting_count++] = (Stretch){s->bracket.outer, s->current.outer};
        }
    }
    results[0] = splat((double)(known_count + most));
    EACH_LANE(lane) {
        const Search *s = searches + lane;
        LANE(results[1], lane) = s->found == s->most && s->has_narrow ? fabs(s->current.inner) : INFINITY;
    }
    work->top = saved;
}

/* A model cannot see into a plug-in, so a user's curve announces its own landmarks. */
typedef struct Announced {
    struct Announced *next;
    Closure signs;
    whole count, narrow, known_count;
    const lanes *known;
} Announced;

static inline void announce(Work *work, Closure signs, whole count, whole narrow, const lanes *known, whole known_count) {
    Announced *own = take(work, sizeof(Announced));
    *own = (Announced){work->landmarks, signs, count, narrow, known_count, known};
    work->landmarks = own;
}

/* The cuts, and after them the plug-ins' landmarks. A cut in the wrong variable does no harm. */
static inline const lanes *with_landmarks(Work *work, lanes from, lanes to, const lanes *cuts, whole *cut_count) {
    for (const Announced *own = work->landmarks; own; own = own->next) {
        const whole known = *cut_count + own->known_count;
        lanes *joined = buffer(work, known), *found = own->count ? buffer(work, known + MOST_FOUND + 2) : NULL;
        copy(joined, cuts, *cut_count);
        copy(joined + *cut_count, own->known, own->known_count);
        if (found) survey(work, own->signs, own->count, own->narrow, from, to, joined, known, found);
        cuts = found ? found + 2 : joined;
        *cut_count = found ? (whole)LANE(found[0], 0) : known;
    }
    return cuts;
}
