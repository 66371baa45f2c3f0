/* Finds the landmarks that have no closed form, by sampling and bisection.
 *
 * A landmark is a place where an integrand or a rate may have a peak, a step or a singularity. The
 * generator supplies well-behaved sign functions, whose sign changes are the landmarks.
 *
 * The known landmarks cut the range into pieces. Each piece is sampled ever more finely towards
 * both of its ends. A sign change is bisected down to the last bit, and cuts the piece into two
 * pieces, which are sampled again. The pieces nearest to zero come first.
 */
#pragma once
#include "work.h"

/* The most landmarks that one search finds. */
#define MOST_LANDMARKS 5000
/* The same limit for an infinite range, where a periodic function would reach any limit. */
#define MOST_LANDMARKS_IF_ENDLESS 1000
#define SURVEY_NODES (2 * MOST_NODES)

/* The relative positions of a piece's nodes. They run from 1e-290 to 1e290, and are dense near
 * 1. */
static double survey_ladder[SURVEY_NODES];

static inline void prepare_survey(void) {
    for (int j = 0; j < SURVEY_NODES; j++) survey_ladder[j] = exp(sinh(7.2 * (2.0 * j / (SURVEY_NODES - 1) - 1)));
}

/* An interval that lies on one side of zero. `inner` is the end that is nearer to zero. */
typedef struct {
    double inner, outer;
} Stretch;

/* The state of one lane's search. `waiting` lists the pieces that are still to be sampled, and
 * `bracket` encloses a sign change within the `current` piece. */
typedef struct {
    Stretch *waiting, current, bracket;
    whole waiting_count, landmark_count, most; /* the search stops at `most` landmarks */
    whole which; /* the index of the function that changes sign in the bracket, or -1 */
    /* Whether that function is positive at the bracket's inner end, and whether any landmark so far
     * may be a narrow peak. */
    int is_positive_inside, has_narrow;
} Search;

/* Returns node j of a piece, or NaN if the node is within rounding of one of the piece's ends. */
INLINE double survey_node(Stretch s, int j) {
    const double step = survey_ladder[j], length = s.outer - s.inner;
    const double x = isinf(length) ? s.inner + copysign(GREATER(fabs(s.inner), 1) * step, length)
                   : step < 1      ? s.inner + length * (step / (1 + step))
                                   : s.outer - length / (1 + step);
    return fabs(x - s.inner) > 64 * DBL_EPSILON * fabs(x) && fabs(x - s.outer) > 64 * DBL_EPSILON * fabs(x) ? x : NAN;
}

/* Returns the double that is halfway between the ends by its bit pattern, so that 64 bisections are
 * enough for any interval. */
INLINE double middle_double(Stretch s) {
    uint64_t a, b;
    double inner = fabs(s.inner), outer = fabs(s.outer);
    memcpy(&a, &inner, sizeof a);
    memcpy(&b, &outer, sizeof b);
    a += (b - a) / 2;
    memcpy(&inner, &a, sizeof a);
    return copysign(inner, s.outer);
}

/* Makes the waiting piece that is nearest to zero the current piece. Returns 0 if no piece is
 * waiting or the search has reached its limit. */
static inline int take_nearest(Search *s) {
    if (!s->waiting_count || s->landmark_count == s->most) return 0;
    Stretch *nearest = s->waiting;
    for (Stretch *other = s->waiting; other < s->waiting + s->waiting_count; other++)
        if (fabs(other->inner) < fabs(nearest->inner)) nearest = other;
    s->current = *nearest;
    *nearest = s->waiting[--s->waiting_count];
    return 1;
}

/* Sets `s->bracket` and `s->which` to the sign change nearest to zero among one lane's samples of
 * `count` functions, if there is one. A sample no larger than its rounding error has no sign. */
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

/* Bisects each lane's bracket until its ends are adjacent doubles. */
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

/* Finds the sign changes of `count` functions between `from` and `to`.
 *
 * `signs` gives the functions and then their errors. The functions from the index `narrow` on are
 * slopes. However many roots the slopes have, no peak is narrow unless another function has a root
 * too.
 *
 * `results` gets the number of landmarks, the distance from zero up to which they are complete, and
 * then the landmarks, starting with the `known` ones. A lane with fewer is padded with NaN. */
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
        *s = (Search){take(work, (size_t)(known_count + MOST_LANDMARKS + 3) * sizeof(Stretch))};
        s->most = isinf(LANE(to, lane) - LANE(from, lane)) ? MOST_LANDMARKS_IF_ENDLESS : MOST_LANDMARKS;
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
            if (s->landmark_count == most) places[known_count + most++] = splat(NAN);
            LANE(places[known_count + s->landmark_count], lane) = s->bracket.outer;
            s->landmark_count++;
            s->has_narrow |= s->which < narrow;
            s->waiting[s->waiting_count++] = (Stretch){s->current.inner, s->bracket.outer};
            s->waiting[s->waiting_count++] = (Stretch){s->bracket.outer, s->current.outer};
        }
    }
    results[0] = splat((double)(known_count + most));
    EACH_LANE(lane) {
        const Search *s = searches + lane;
        LANE(results[1], lane) = s->landmark_count == s->most && s->has_narrow ? fabs(s->current.inner) : INFINITY;
    }
    work->top = saved;
}

/* One plug-in's known landmarks and sign functions, in a linked list. A model cannot see into a
 * plug-in, so a user's curve announces its landmarks itself. */
typedef struct Announced {
    struct Announced *next;
    Closure signs;
    whole count, narrow, known_count;
    const lanes *known;
} Announced;

/* Registers a plug-in's landmarks, so that the drivers split their ranges there. The arguments are
 * as for `survey`. */
static inline void announce(Work *work, Closure signs, whole count, whole narrow, const lanes *known, whole known_count) {
    Announced *plugin = take(work, sizeof(Announced));
    *plugin = (Announced){work->landmarks, signs, count, narrow, known_count, known};
    work->landmarks = plugin;
}

/* Returns the `cuts` followed by the landmarks of all announced plug-ins, and updates `*cut_count`.
 * The range may be in a different variable from a plug-in's, but a needless cut does no harm. */
static inline const lanes *with_landmarks(Work *work, lanes from, lanes to, const lanes *cuts, whole *cut_count) {
    for (const Announced *plugin = work->landmarks; plugin; plugin = plugin->next) {
        const whole known = *cut_count + plugin->known_count;
        lanes *joined = buffer(work, known), *surveyed = plugin->count ? buffer(work, known + MOST_LANDMARKS + 2) : NULL;
        copy(joined, cuts, *cut_count);
        copy(joined + *cut_count, plugin->known, plugin->known_count);
        if (surveyed) survey(work, plugin->signs, plugin->count, plugin->narrow, from, to, joined, known, surveyed);
        cuts = surveyed ? surveyed + 2 : joined;
        *cut_count = surveyed ? (whole)LANE(surveyed[0], 0) : known;
    }
    return cuts;
}
