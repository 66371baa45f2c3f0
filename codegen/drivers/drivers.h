/* Everything that a generated module calls. */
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

static inline void prepare_drivers(void) {
    prepare_series();
    prepare_rules();
    prepare_laplace();
    prepare_survey();
    prepare_curves();
    prepare_product_rules();
}
