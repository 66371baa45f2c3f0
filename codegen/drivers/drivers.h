/* Includes every driver. A driver is a numerical routine that generated kernels call, such as a
 * quadrature or an ODE solver.
 *
 * Read lanes.h and work.h first, since all the other headers use their types.
 */
#pragma once
#include "anchored.h"
#include "backward.h"
#include "batch.h"
#include "convolution.h"
#include "laplace.h"
#include "poles.h"
#include "quadrature.h"
#include "renewal.h"
#include "resolvent.h"
#include "running.h"
#include "scaled.h"
#include "series.h"
#include "spectral.h"
#include "stiff.h"
#include "survey.h"
#include "trigonometric.h"
#include "uniformisation.h"

/* Fills the drivers' constant tables. It must be called once before any driver is. */
static inline void prepare_drivers(void) {
    prepare_series();
    prepare_rules();
    prepare_laplace();
    prepare_survey();
    prepare_curves();
    prepare_product_rules();
}
