# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef void claim_costs_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """What each claim costs, unshared and shared. 133 operations."""
    cdef whole claims_1, modes_1, states_1, visits_1, v_1, v_2, v_3, v_4
    cdef whole v_5, v_6, v_7, v_8, v_9, v_11, n_1, i_1
    cdef whole v_12, n_2, n_3, n_4, q_1, v_19, claim_outcome_2, v_21
    cdef whole v_23, claim_state_2, v_24, v_26, v_28, v_30, v_32, i_2
    cdef whole q_2, v_37, claim_outcome_3, v_39, v_41, claim_state_3, v_42, v_45
    cdef whole v_48, v_50, v_53, i_3
    cdef const whole* claim_outcome_1
    cdef const whole* claim_state_1
    cdef const whole* claim_visit_1
    cdef const whole* fails_1
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* price_1
    cdef const lanes* repair_cost_1
    cdef const lanes* replacement_cost_1
    cdef const lanes* salvage_1
    cdef lanes* amounts_1
    cdef lanes* bill_1
    cdef lanes* errors_1
    cdef lanes v_10, v_13, v_14, v_15, v_16, v_17, v_18, v_33
    cdef lanes v_34, v_35, v_36, bill_2, bill_3, v_51, bill_4, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61
    cdef bint v_20, v_22, v_25, v_27, v_29, v_31, v_38, v_40
    cdef bint v_44, v_47, v_49, v_52
    cdef double v_43, v_46, v_54
    claims_1 = integers[0]
    modes_1 = integers[1]
    states_1 = integers[2]
    visits_1 = integers[3]
    claim_outcome_1 = &integers[4]
    v_1 = 4 + claims_1
    claim_state_1 = &integers[v_1]
    v_2 = v_1 + claims_1
    claim_visit_1 = &integers[v_2]
    fails_1 = &integers[v_2 + claims_1]
    extension_repair_cost_1 = &reals[0]
    v_3 = modes_1 * states_1
    long_repair_cost_1 = &reals[v_3]
    v_4 = v_3 + v_3
    price_1 = &reals[v_4]
    v_5 = v_4 + states_1
    repair_cost_1 = &reals[v_5]
    v_6 = v_5 + v_3
    replacement_cost_1 = &reals[v_6]
    salvage_1 = &reals[v_6 + states_1]
    v_7 = claims_1 * 2
    amounts_1 = buffer(work, v_7)
    bill_1 = buffer(work, visits_1 * states_1 * 4)
    for v_8 in range(visits_1):
        v_9 = v_8 * states_1
        v_10 = splat(0.0)
        v_11 = v_8 * modes_1
        for n_1 in range(modes_1):
            v_10 = v_10 + splat(<double>fails_1[v_11 + n_1])
        for i_1 in range(states_1):
            v_12 = (v_9 + i_1) * 4
            bill_1[v_12] = v_10
            v_13 = splat(0.0)
            for n_2 in range(modes_1):
                v_14 = repair_cost_1[n_2 * states_1 + i_1] * <double>fails_1[v_11 + n_2]
                v_13 = v_13 + v_14
            bill_1[v_12 + 1] = v_13
            v_15 = splat(0.0)
            for n_3 in range(modes_1):
                v_16 = long_repair_cost_1[n_3 * states_1 + i_1] * <double>fails_1[v_11 + n_3]
                v_15 = v_15 + v_16
            bill_1[v_12 + 2] = v_15
            v_17 = splat(0.0)
            for n_4 in range(modes_1):
                v_18 = extension_repair_cost_1[n_4 * states_1 + i_1] * <double>fails_1[v_11 + n_4]
                v_17 = v_17 + v_18
            bill_1[v_12 + 3] = v_17
    for q_1 in range(claims_1):
        v_19 = q_1 * 2
        claim_outcome_2 = claim_outcome_1[q_1]
        v_20 = claim_outcome_2 == 4
        v_21 = 0
        if v_20:
            v_21 = 1
        if not v_20:
            v_21 = 0
        v_22 = claim_outcome_2 == 5
        v_23 = 0
        if v_22:
            v_23 = 1
        if not v_22:
            v_23 = 0
        claim_state_2 = claim_state_1[q_1]
        v_24 = (claim_visit_1[q_1] * states_1 + claim_state_2) * 4
        v_25 = claim_outcome_2 == 1
        v_26 = 0
        if v_25:
            v_26 = 1
        if not v_25:
            v_26 = 0
        v_27 = claim_outcome_2 == 2
        v_28 = 0
        if v_27:
            v_28 = 1
        if not v_27:
            v_28 = 0
        v_29 = claim_outcome_2 == 3
        v_30 = 0
        if v_29:
            v_30 = 1
        if not v_29:
            v_30 = 0
        v_31 = claim_outcome_2 == 0
        v_32 = 0
        if v_31:
            v_32 = 1
        if not v_31:
            v_32 = 0
        v_33 = <double>((1 - v_26) * (v_32 + v_26)) * bill_1[v_24 + 1]
        v_34 = <double>(v_21 + v_23) * bill_1[v_24 + 2] + bill_1[v_24 + 3] * <double>v_26
        v_35 = v_34 + v_33 - <double>(v_28 + v_30 + v_21 + v_23) * salvage_1[claim_state_2]
        amounts_1[v_19] = v_35
        v_36 = <double>(v_28 + v_21) * replacement_cost_1[claim_state_2] + <double>(v_30 + v_23) * price_1[claim_state_2]
        amounts_1[v_19 + 1] = v_36
    for i_2 in range(v_7):
        values[i_2] = amounts_1[i_2]
    errors_1 = buffer(work, v_7)
    for q_2 in range(claims_1):
        v_37 = q_2 * 2
        claim_outcome_3 = claim_outcome_1[q_2]
        v_38 = claim_outcome_3 == 4
        v_39 = 0
        if v_38:
            v_39 = 1
        if not v_38:
            v_39 = 0
        v_40 = claim_outcome_3 == 5
        v_41 = 0
        if v_40:
            v_41 = 1
        if not v_40:
            v_41 = 0
        claim_state_3 = claim_state_1[q_2]
        v_42 = (claim_visit_1[q_2] * states_1 + claim_state_3) * 4
        bill_2 = bill_1[v_42 + 2]
        v_43 = <double>(v_39 + v_41)
        bill_3 = bill_1[v_42 + 3]
        v_44 = claim_outcome_3 == 1
        v_45 = 0
        if v_44:
            v_45 = 1
        if not v_44:
            v_45 = 0
        v_46 = <double>v_45
        v_47 = claim_outcome_3 == 2
        v_48 = 0
        if v_47:
            v_48 = 1
        if not v_47:
            v_48 = 0
        v_49 = claim_outcome_3 == 3
        v_50 = 0
        if v_49:
            v_50 = 1
        if not v_49:
            v_50 = 0
        v_51 = <double>(-(v_48 + v_50 + v_39 + v_41)) * salvage_1[claim_state_3]
        v_52 = claim_outcome_3 == 0
        v_53 = 0
        if v_52:
            v_53 = 1
        if not v_52:
            v_53 = 0
        bill_4 = bill_1[v_42 + 1]
        v_54 = <double>((1 - v_45) * (v_53 + v_45))
        v_55 = v_54 * bill_4
        v_56 = 2.0 * carry(v_43 * bill_2, splat(2.220446049250313e-16)) + 2.0 * carry(bill_3 * v_46, splat(2.220446049250313e-16))
        v_57 = v_56 + 2.0 * carry(v_51, splat(2.220446049250313e-16)) + carry(splat(v_54), carry(bill_4, splat(1.4210854715202004e-14)))
        v_58 = v_57 + carry(v_55, splat(4.440892098500626e-16)) + carry(v_55, splat(2.220446049250313e-16)) + carry(splat(v_43), carry(bill_2, splat(1.4210854715202004e-14)))
        errors_1[v_37] = v_58 + carry(splat(v_46), carry(bill_3, splat(1.4210854715202004e-14)))
        v_59 = <double>(v_48 + v_39) * replacement_cost_1[claim_state_3]
        v_60 = <double>(v_50 + v_41) * price_1[claim_state_3]
        v_61 = carry(v_59, splat(2.220446049250313e-16)) + carry(v_60, splat(2.220446049250313e-16)) + carry(v_59 + v_60, splat(2.220446049250313e-16))
        errors_1[v_37 + 1] = v_61
    for i_3 in range(v_7):
        errors[i_3] = errors_1[i_3]


cdef int claim_costs_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(claim_costs_kernel, False, batch, start, stop)


cdef struct constant_rates_frame:
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* claim_outcome_1
    const whole* claim_state_1
    const whole* claim_visit_1
    const whole* first_claim_1
    const whole* first_route_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes lemon_period_1
    lanes length_1
    lanes refund_chance_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* route_chance_1
    const lanes* start_1
    const lanes* switches_1
    const lanes* wear_rate_1
    lanes* replaces_1
    double v_30
    lanes v_31
    lanes* visit_rate_1
    whole v_42
    bint v_43
    bint v_44
    lanes* amounts_1
    lanes v_75
    lanes v_76
    lanes v_78
    lanes v_79
    lanes v_80


cdef void constant_rates_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, v_83, v_84, v_85, v_86, v_90, v_92, v_93
    cdef lanes v_94, v_95, v_96, v_97, v_106, v_109, v_112, v_115
    cdef lanes v_118, v_119, v_120, v_121, v_122, overruns_2, v_123, v_124
    cdef lanes v_125, v_126, v_127, v_128, v_137, v_140, v_143, v_146
    cdef lanes v_151, v_152, v_153, v_154, v_155, overruns_3, v_156, v_157
    cdef lanes v_158, v_159, v_160, v_168, v_174, v_181, v_182, v_185
    cdef lanes v_188, v_193, v_194, v_195, v_196, v_197, overruns_4, v_198
    cdef lanes v_199, v_200, v_201, v_202, v_213, v_220, v_223, v_226
    cdef lanes v_227, v_231, v_232, v_233, v_234, v_235, overruns_5, v_236
    cdef lanes v_237, v_238, v_239, v_240, v_243, fraction_2, v_245, v_246
    cdef lanes v_248, v_257, v_260, v_263, v_266, v_267, v_269, v_270
    cdef lanes v_274, v_275, v_276, v_277, v_278, overruns_6, v_279, v_280
    cdef lanes v_281, v_282, v_283, v_285, v_287, v_288, v_299, v_306
    cdef lanes v_307, v_310, v_313, v_314, v_316, v_317, v_318, v_322
    cdef lanes v_323, v_324, v_325, v_326, overruns_7, v_327, v_328, v_329
    cdef lanes v_330, v_331, v_334, v_337, v_338, v_350, v_357, v_360
    cdef lanes v_363, v_364, v_365, v_367, v_368, v_369, v_372, v_373
    cdef lanes v_374, v_375, v_376, overruns_8, v_377, v_378, v_379, v_380
    cdef lanes v_381, v_383, v_386, v_387, v_393, fraction_3, v_395, v_396
    cdef lanes v_398, v_407, v_410, v_413, v_416, v_417, v_419, v_420
    cdef lanes v_421, v_422, v_426, v_427, v_428, v_429, v_430, overruns_9
    cdef lanes v_431, v_432, v_433, v_434, v_435, v_437, v_438, v_449
    cdef lanes v_456, v_457, v_460, v_463, v_464, v_466, v_467, v_468
    cdef lanes v_469, v_470, v_474, v_475, v_476, v_477, v_478, overruns_10
    cdef lanes v_479, v_480, v_481, v_482, v_483, v_486, v_488, v_500
    cdef lanes v_507, v_510, v_513, v_514, v_515, v_517, v_518, v_519
    cdef lanes v_520, v_521, v_524, v_525, v_526, v_527, v_528, overruns_11
    cdef lanes v_529, v_530, v_531, v_532, v_533, v_535, v_537, v_543
    cdef lanes fraction_4, v_545, v_546
    cdef whole layer_1, v_81, c_1, v_82, e_1, v_87, v_88, i_3
    cdef whole v_89, v_91, n_6, m_2, q_2, claim_visit_2, claim_state_3, claim_outcome_3
    cdef whole v_99, v_102, v_105, v_108, v_111, v_114, c_2, v_117
    cdef whole visit_number_2, layer_2, m_3, q_3, claim_visit_3, claim_state_4, claim_outcome_4, v_130
    cdef whole v_133, v_136, v_139, v_142, v_145, v_147, v_148, c_3
    cdef whole v_150, visit_number_3, layer_3, v_162, v_164, v_166, v_167, m_4
    cdef whole v_169, first_route_2, first_route_3, q_4, claim_outcome_5, v_171, v_173, claim_visit_4
    cdef whole claim_state_5, v_176, v_179, v_184, v_187, c_4, v_191, visit_number_4
    cdef whole v_203, layer_4, v_204, v_205, v_206, r_1, v_208, m_5
    cdef whole q_5, claim_outcome_6, v_210, v_212, claim_visit_5, claim_state_6, v_215, v_219
    cdef whole v_222, v_225, c_5, v_230, visit_number_5, layer_5, v_241, v_242
    cdef whole k_2, v_244, n_7, has_mode_2, v_247, e_2, start_states_2, m_6
    cdef whole q_6, claim_visit_6, claim_state_7, claim_outcome_7, v_250, v_253, v_256, v_259
    cdef whole v_262, v_265, v_268, v_271, c_6, v_273, visit_number_6, layer_6
    cdef whole v_290, v_292, v_293, m_7, v_294, first_route_4, first_route_5, q_7
    cdef whole claim_outcome_8, v_296, v_298, claim_visit_7, claim_state_8, v_301, v_304, v_309
    cdef whole v_312, v_315, c_7, v_320, visit_number_7, v_332, layer_7, v_339
    cdef whole v_340, v_342, v_343, r_2, v_345, m_8, q_8, claim_outcome_9
    cdef whole v_347, v_349, claim_visit_8, claim_state_9, v_352, v_356, v_359, v_362
    cdef whole v_366, c_8, v_371, visit_number_8, layer_8, v_388, v_389, v_391
    cdef whole v_392, k_3, v_394, n_8, has_mode_3, v_397, e_3, start_states_3
    cdef whole m_9, q_9, claim_visit_9, claim_state_10, claim_outcome_10, v_400, v_403, v_406
    cdef whole v_409, v_412, v_415, v_418, v_423, c_9, v_425, visit_number_9
    cdef whole layer_9, v_440, v_442, v_443, m_10, v_444, first_route_6, first_route_7
    cdef whole q_10, claim_outcome_11, v_446, v_448, claim_visit_10, claim_state_11, v_451, v_454
    cdef whole v_459, v_462, v_465, c_10, v_472, visit_number_10, v_484, layer_10
    cdef whole v_489, v_490, v_492, v_493, r_3, v_495, m_11, q_11
    cdef whole claim_outcome_12, v_497, v_499, claim_visit_11, claim_state_12, v_502, v_506, v_509
    cdef whole v_512, v_516, c_11, v_523, visit_number_11, layer_11, v_538, v_539
    cdef whole v_541, v_542, k_4, v_544, n_9, has_mode_4, v_547, e_4
    cdef whole start_states_4
    cdef bint v_98, v_101, v_104, v_107, v_110, v_113, v_116, v_129
    cdef bint v_132, v_135, v_138, v_141, v_144, v_149, v_161, v_163
    cdef bint v_165, v_170, v_172, v_175, v_178, v_183, v_186, v_190
    cdef bint v_192, v_207, v_209, v_211, v_214, v_218, v_221, v_224
    cdef bint v_229, v_249, v_252, v_255, v_258, v_261, v_264, v_272
    cdef bint v_284, v_286, v_289, v_291, v_295, v_297, v_300, v_303
    cdef bint v_308, v_311, v_319, v_321, v_333, v_335, v_336, v_341
    cdef bint v_344, v_346, v_348, v_351, v_355, v_358, v_361, v_370
    cdef bint v_382, v_384, v_385, v_390, v_399, v_402, v_405, v_408
    cdef bint v_411, v_414, v_424, v_436, v_439, v_441, v_445, v_447
    cdef bint v_450, v_453, v_458, v_461, v_471, v_473, v_485, v_487
    cdef bint v_491, v_494, v_496, v_498, v_501, v_505, v_508, v_511
    cdef bint v_522, v_534, v_536, v_540
    cdef double v_100, v_103, v_131, v_134, v_177, v_180, v_189, v_216
    cdef double v_217, v_228, v_251, v_254, v_302, v_305, v_353, v_354
    cdef double v_401, v_404, v_452, v_455, v_503, v_504
    t_1 = x[0]
    for layer_1 in range(frame.layers_1):
        v_81 = frame.tallies_1 * layer_1
        for c_1 in range(frame.tallies_1):
            v_82 = frame.states_1 * (v_81 + c_1)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_82 + frame.wear_from_1[e_1], v_82 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_83 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0))
    v_84 = choose(less(t_1, frame.length_1), splat(1.0), splat(0.0))
    v_85 = v_83 * v_84
    v_86 = frame.length_1 - t_1
    for v_87 in range(frame.visits_1):
        v_88 = v_87 * frame.states_1
        for i_3 in range(frame.states_1):
            v_89 = v_88 + i_3
            v_90 = splat(1.0)
            v_91 = v_89 * frame.switch_count_1
            for n_6 in range(frame.switch_count_1):
                v_90 = v_90 * choose(at_most(frame.switches_1[v_91 + n_6], v_86), splat(-1.0), splat(1.0))
            frame.replaces_1[v_89] = 0.5 - 0.5 * v_90
    v_92 = frame.v_30 * v_84
    v_93 = frame.refund_chance_1 * v_83 * v_84
    v_94 = frame.v_31 * v_83 * v_84
    v_95 = 1.0 - v_84
    v_96 = 1.0 - v_85
    for m_2 in range(frame.modes_1):
        for q_2 in range(frame.first_claim_1[m_2], frame.first_claim_1[1 + m_2]):
            claim_visit_2 = frame.claim_visit_1[q_2]
            claim_state_3 = frame.claim_state_1[q_2]
            v_97 = v_84 * frame.replaces_1[claim_visit_2 * frame.states_1 + claim_state_3]
            claim_outcome_3 = frame.claim_outcome_1[q_2]
            v_98 = claim_outcome_3 == 3
            v_99 = 0
            if v_98:
                v_99 = 1
            if not v_98:
                v_99 = 0
            v_100 = <double>v_99
            v_101 = claim_outcome_3 == 2
            v_102 = 0
            if v_101:
                v_102 = 1
            if not v_101:
                v_102 = 0
            v_103 = <double>v_102
            v_104 = claim_outcome_3 == 1
            v_105 = 0
            if v_104:
                v_105 = 1
            if not v_104:
                v_105 = 0
            v_106 = v_95 * <double>v_105
            v_107 = claim_outcome_3 == 0
            v_108 = 0
            if v_107:
                v_108 = 1
            if not v_107:
                v_108 = 0
            v_109 = v_84 * <double>v_108
            v_110 = claim_outcome_3 == 5
            v_111 = 0
            if v_110:
                v_111 = 1
            if not v_110:
                v_111 = 0
            v_112 = v_93 * <double>v_111
            v_113 = claim_outcome_3 == 4
            v_114 = 0
            if v_113:
                v_114 = 1
            if not v_113:
                v_114 = 0
            v_115 = v_94 * <double>v_114
            for c_2 in range(frame.tallies_1):
                v_116 = frame.next_tally_1[c_2 * frame.visits_1 + claim_visit_2] < 0
                v_117 = 0
                if v_116:
                    v_117 = 1
                if not v_116:
                    v_117 = 0
                v_118 = v_85 * <double>v_117
                v_119 = 1.0 - v_118
                v_120 = v_97 * v_119
                v_121 = v_92 * v_119
                v_122 = 1.0 - v_120 - v_121 - v_118
                visit_number_2 = frame.visit_number_1[c_2]
                overruns_2 = frame.overruns_1[visit_number_2]
                v_123 = v_118 + v_85 * v_122 * overruns_2
                v_124 = v_96 + v_85 * frame.in_time_1[visit_number_2]
                v_125 = v_100 * (frame.refund_chance_1 * v_123 + v_121 - v_93 * v_122 * overruns_2) + v_103 * (frame.v_31 * v_123 + v_120 - v_94 * v_122 * overruns_2)
                v_126 = v_125 + v_106 * v_124 * v_122 + v_109 * v_124 * v_122 + v_112 * v_122 * overruns_2
                v_127 = (v_126 + v_115 * v_122 * overruns_2) * frame.visit_rate_1[(frame.kind_of_1[c_2] * frame.visits_1 + claim_visit_2) * frame.states_1 + claim_state_3]
                for layer_2 in range(3):
                    add_flow(out, claim_state_3 + frame.states_1 * (c_2 + frame.tallies_1 * layer_2), -1, False, 0, v_127)
    for m_3 in range(frame.modes_1):
        for q_3 in range(frame.first_claim_1[m_3], frame.first_claim_1[1 + m_3]):
            claim_visit_3 = frame.claim_visit_1[q_3]
            claim_state_4 = frame.claim_state_1[q_3]
            v_128 = v_84 * frame.replaces_1[claim_visit_3 * frame.states_1 + claim_state_4]
            claim_outcome_4 = frame.claim_outcome_1[q_3]
            v_129 = claim_outcome_4 == 3
            v_130 = 0
            if v_129:
                v_130 = 1
            if not v_129:
                v_130 = 0
            v_131 = <double>v_130
            v_132 = claim_outcome_4 == 2
            v_133 = 0
            if v_132:
                v_133 = 1
            if not v_132:
                v_133 = 0
            v_134 = <double>v_133
            v_135 = claim_outcome_4 == 1
            v_136 = 0
            if v_135:
                v_136 = 1
            if not v_135:
                v_136 = 0
            v_137 = v_95 * <double>v_136
            v_138 = claim_outcome_4 == 0
            v_139 = 0
            if v_138:
                v_139 = 1
            if not v_138:
                v_139 = 0
            v_140 = v_84 * <double>v_139
            v_141 = claim_outcome_4 == 5
            v_142 = 0
            if v_141:
                v_142 = 1
            if not v_141:
                v_142 = 0
            v_143 = v_93 * <double>v_142
            v_144 = claim_outcome_4 == 4
            v_145 = 0
            if v_144:
                v_145 = 1
            if not v_144:
                v_145 = 0
            v_146 = v_94 * <double>v_145
            v_147 = v_133 + v_145
            v_148 = v_130 + v_142
            for c_3 in range(frame.tallies_1):
                v_149 = frame.next_tally_1[c_3 * frame.visits_1 + claim_visit_3] < 0
                v_150 = 0
                if v_149:
                    v_150 = 1
                if not v_149:
                    v_150 = 0
                v_151 = v_85 * <double>v_150
                v_152 = 1.0 - v_151
                v_153 = v_128 * v_152
                v_154 = v_92 * v_152
                v_155 = 1.0 - v_153 - v_154 - v_151
                visit_number_3 = frame.visit_number_1[c_3]
                overruns_3 = frame.overruns_1[visit_number_3]
                v_156 = v_151 + v_85 * v_155 * overruns_3
                v_157 = v_96 + v_85 * frame.in_time_1[visit_number_3]
                v_158 = v_131 * (frame.refund_chance_1 * v_156 + v_154 - v_93 * v_155 * overruns_3) + v_134 * (frame.v_31 * v_156 + v_153 - v_94 * v_155 * overruns_3)
                v_159 = v_158 + v_137 * v_157 * v_155 + v_140 * v_157 * v_155 + v_143 * v_155 * overruns_3
                v_160 = (v_159 + v_146 * v_155 * overruns_3) * frame.visit_rate_1[(frame.kind_of_1[c_3] * frame.visits_1 + claim_visit_3) * frame.states_1 + claim_state_4]
                for layer_3 in range(3):
                    v_161 = layer_3 == 0
                    v_162 = 0
                    if v_161:
                        v_162 = 1
                    if not v_161:
                        v_162 = 0
                    v_163 = layer_3 == 1
                    v_164 = 0
                    if v_163:
                        v_164 = 1
                    if not v_163:
                        v_164 = 0
                    v_165 = layer_3 == 2
                    v_166 = 0
                    if v_165:
                        v_166 = 1
                    if not v_165:
                        v_166 = 0
                    v_167 = claim_state_4 + frame.states_1 * (c_3 + frame.tallies_1 * layer_3)
                    v_168 = v_160 * <double>v_162
                    add_earning(out, v_167, 0, 0, v_168)
                    add_earning(out, v_167, 1, 0, v_168)
                    add_earning(out, v_167, 2, 0, v_168)
                    add_earning(out, v_167, 3, 0, v_160 * <double>(v_147 * v_164 + v_162))
                    add_earning(out, v_167, 4, 0, v_160 * <double>(v_147 * v_166 + v_162))
                    add_earning(out, v_167, 5, 0, v_160 * <double>(v_148 * v_162))
    for m_4 in range(frame.modes_1):
        v_169 = 1 + m_4
        first_route_2 = frame.first_route_1[m_4]
        first_route_3 = frame.first_route_1[v_169]
        for q_4 in range(frame.first_claim_1[m_4], frame.first_claim_1[v_169]):
            claim_outcome_5 = frame.claim_outcome_1[q_4]
            v_170 = claim_outcome_5 == 0
            v_171 = 0
            if v_170:
                v_171 = 1
            if not v_170:
                v_171 = 0
            v_172 = claim_outcome_5 == 1
            v_173 = 0
            if v_172:
                v_173 = 1
            if not v_172:
                v_173 = 0
            claim_visit_4 = frame.claim_visit_1[q_4]
            claim_state_5 = frame.claim_state_1[q_4]
            v_174 = v_84 * frame.replaces_1[claim_visit_4 * frame.states_1 + claim_state_5]
            v_175 = claim_outcome_5 == 3
            v_176 = 0
            if v_175:
                v_176 = 1
            if not v_175:
                v_176 = 0
            v_177 = <double>v_176
            v_178 = claim_outcome_5 == 2
            v_179 = 0
            if v_178:
                v_179 = 1
            if not v_178:
                v_179 = 0
            v_180 = <double>v_179
            v_181 = v_95 * <double>v_173
            v_182 = v_84 * <double>v_171
            v_183 = claim_outcome_5 == 5
            v_184 = 0
            if v_183:
                v_184 = 1
            if not v_183:
                v_184 = 0
            v_185 = v_93 * <double>v_184
            v_186 = claim_outcome_5 == 4
            v_187 = 0
            if v_186:
                v_187 = 1
            if not v_186:
                v_187 = 0
            v_188 = v_94 * <double>v_187
            v_189 = <double>(v_171 + v_173)
            for c_4 in range(frame.tallies_1):
                v_190 = frame.next_tally_1[c_4 * frame.visits_1 + claim_visit_4] < 0
                v_191 = 0
                if v_190:
                    v_191 = 1
                v_192 = not v_190
                if v_192:
                    v_191 = 0
                v_193 = v_85 * <double>v_191
                v_194 = 1.0 - v_193
                v_195 = v_174 * v_194
                v_196 = v_92 * v_194
                v_197 = 1.0 - v_195 - v_196 - v_193
                visit_number_4 = frame.visit_number_1[c_4]
                overruns_4 = frame.overruns_1[visit_number_4]
                v_198 = v_193 + v_85 * v_197 * overruns_4
                v_199 = v_96 + v_85 * frame.in_time_1[visit_number_4]
                v_200 = v_177 * (frame.refund_chance_1 * v_198 + v_196 - v_93 * v_197 * overruns_4) + v_180 * (frame.v_31 * v_198 + v_195 - v_94 * v_197 * overruns_4)
                v_201 = v_200 + v_181 * v_199 * v_197 + v_182 * v_199 * v_197 + v_185 * v_197 * overruns_4
                v_202 = v_189 * (v_201 + v_188 * v_197 * overruns_4) * frame.visit_rate_1[(frame.kind_of_1[c_4] * frame.visits_1 + claim_visit_4) * frame.states_1 + claim_state_5]
                v_203 = 0
                if v_190:
                    v_203 = c_4
                if v_192:
                    v_203 = frame.next_tally_1[c_4 * frame.visits_1 + frame.claim_visit_1[q_4]]
                for layer_4 in range(3):
                    v_204 = frame.tallies_1 * layer_4
                    v_205 = claim_state_5 + frame.states_1 * (c_4 + v_204)
                    v_206 = frame.states_1 * (v_203 + v_204)
                    for r_1 in range(first_route_2, first_route_3):
                        v_207 = frame.route_to_1[r_1] < 0
                        v_208 = 0
                        if v_207:
                            v_208 = claim_state_5
                        if not v_207:
                            v_208 = frame.route_to_1[r_1]
                        add_flow(out, v_205, v_206 + v_208, True, 0, v_202 * frame.route_chance_1[r_1])
    for m_5 in range(frame.modes_1):
        for q_5 in range(frame.first_claim_1[m_5], frame.first_claim_1[1 + m_5]):
            claim_outcome_6 = frame.claim_outcome_1[q_5]
            v_209 = claim_outcome_6 == 2
            v_210 = 0
            if v_209:
                v_210 = 1
            if not v_209:
                v_210 = 0
            v_211 = claim_outcome_6 == 4
            v_212 = 0
            if v_211:
                v_212 = 1
            if not v_211:
                v_212 = 0
            claim_visit_5 = frame.claim_visit_1[q_5]
            claim_state_6 = frame.claim_state_1[q_5]
            v_213 = v_84 * frame.replaces_1[claim_visit_5 * frame.states_1 + claim_state_6]
            v_214 = claim_outcome_6 == 3
            v_215 = 0
            if v_214:
                v_215 = 1
            if not v_214:
                v_215 = 0
            v_216 = <double>v_215
            v_217 = <double>v_210
            v_218 = claim_outcome_6 == 1
            v_219 = 0
            if v_218:
                v_219 = 1
            if not v_218:
                v_219 = 0
            v_220 = v_95 * <double>v_219
            v_221 = claim_outcome_6 == 0
            v_222 = 0
            if v_221:
                v_222 = 1
            if not v_221:
                v_222 = 0
            v_223 = v_84 * <double>v_222
            v_224 = claim_outcome_6 == 5
            v_225 = 0
            if v_224:
                v_225 = 1
            if not v_224:
                v_225 = 0
            v_226 = v_93 * <double>v_225
            v_227 = v_94 * <double>v_212
            v_228 = <double>(v_210 + v_212)
            for c_5 in range(frame.tallies_1):
                v_229 = frame.next_tally_1[c_5 * frame.visits_1 + claim_visit_5] < 0
                v_230 = 0
                if v_229:
                    v_230 = 1
                if not v_229:
                    v_230 = 0
                v_231 = v_85 * <double>v_230
                v_232 = 1.0 - v_231
                v_233 = v_213 * v_232
                v_234 = v_92 * v_232
                v_235 = 1.0 - v_233 - v_234 - v_231
                visit_number_5 = frame.visit_number_1[c_5]
                overruns_5 = frame.overruns_1[visit_number_5]
                v_236 = v_231 + v_85 * v_235 * overruns_5
                v_237 = v_96 + v_85 * frame.in_time_1[visit_number_5]
                v_238 = v_216 * (frame.refund_chance_1 * v_236 + v_234 - v_93 * v_235 * overruns_5) + v_217 * (frame.v_31 * v_236 + v_233 - v_94 * v_235 * overruns_5)
                v_239 = v_238 + v_220 * v_237 * v_235 + v_223 * v_237 * v_235 + v_226 * v_235 * overruns_5
                v_240 = v_228 * (v_239 + v_227 * v_235 * overruns_5) * frame.visit_rate_1[(frame.kind_of_1[c_5] * frame.visits_1 + claim_visit_5) * frame.states_1 + claim_state_6]
                for layer_5 in range(3):
                    v_241 = frame.tallies_1 * layer_5
                    v_242 = claim_state_6 + frame.states_1 * (c_5 + v_241)
                    for k_2 in range(frame.v_42):
                        v_243 = splat(1.0)
                        v_244 = k_2 * frame.modes_1
                        for n_7 in range(frame.modes_1):
                            fraction_2 = frame.fraction_1[n_7]
                            has_mode_2 = frame.has_mode_1[v_244 + n_7]
                            v_245 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                            v_243 = v_243 * v_245
                        v_246 = v_240 * v_243
                        v_247 = frame.states_1 * (v_241 + k_2)
                        for e_2 in range(frame.start_count_1):
                            start_states_2 = frame.start_states_1[e_2]
                            add_flow(out, v_242, v_247 + start_states_2, True, 0, v_246 * frame.start_1[start_states_2])
    for m_6 in range(frame.modes_1):
        for q_6 in range(frame.first_claim_1[m_6], frame.first_claim_1[1 + m_6]):
            claim_visit_6 = frame.claim_visit_1[q_6]
            claim_state_7 = frame.claim_state_1[q_6]
            v_248 = v_84 * frame.replaces_1[claim_visit_6 * frame.states_1 + claim_state_7]
            claim_outcome_7 = frame.claim_outcome_1[q_6]
            v_249 = claim_outcome_7 == 3
            v_250 = 0
            if v_249:
                v_250 = 1
            if not v_249:
                v_250 = 0
            v_251 = <double>v_250
            v_252 = claim_outcome_7 == 2
            v_253 = 0
            if v_252:
                v_253 = 1
            if not v_252:
                v_253 = 0
            v_254 = <double>v_253
            v_255 = claim_outcome_7 == 1
            v_256 = 0
            if v_255:
                v_256 = 1
            if not v_255:
                v_256 = 0
            v_257 = v_95 * <double>v_256
            v_258 = claim_outcome_7 == 0
            v_259 = 0
            if v_258:
                v_259 = 1
            if not v_258:
                v_259 = 0
            v_260 = v_84 * <double>v_259
            v_261 = claim_outcome_7 == 5
            v_262 = 0
            if v_261:
                v_262 = 1
            if not v_261:
                v_262 = 0
            v_263 = v_93 * <double>v_262
            v_264 = claim_outcome_7 == 4
            v_265 = 0
            if v_264:
                v_265 = 1
            if not v_264:
                v_265 = 0
            v_266 = v_94 * <double>v_265
            v_267 = splat(0.0)
            if frame.v_43:
                v_267 = splat(0.0)
            v_268 = q_6 * 2
            v_269 = sin(frame.v_75 * (frame.amounts_1[v_268] + frame.amounts_1[v_268 + 1]))
            v_270 = frame.v_76 * v_269
            if frame.v_44:
                v_267 = v_270
            v_271 = v_253 + v_265
            for c_6 in range(frame.tallies_1):
                v_272 = frame.next_tally_1[c_6 * frame.visits_1 + claim_visit_6] < 0
                v_273 = 0
                if v_272:
                    v_273 = 1
                if not v_272:
                    v_273 = 0
                v_274 = v_85 * <double>v_273
                v_275 = 1.0 - v_274
                v_276 = v_248 * v_275
                v_277 = v_92 * v_275
                v_278 = 1.0 - v_276 - v_277 - v_274
                visit_number_6 = frame.visit_number_1[c_6]
                overruns_6 = frame.overruns_1[visit_number_6]
                v_279 = v_274 + v_85 * v_278 * overruns_6
                v_280 = v_96 + v_85 * frame.in_time_1[visit_number_6]
                v_281 = v_251 * (frame.refund_chance_1 * v_279 + v_277 - v_93 * v_278 * overruns_6) + v_254 * (frame.v_31 * v_279 + v_276 - v_94 * v_278 * overruns_6)
                v_282 = v_281 + v_257 * v_280 * v_278 + v_260 * v_280 * v_278 + v_263 * v_278 * overruns_6
                v_283 = v_267 * (v_282 + v_266 * v_278 * overruns_6) * frame.visit_rate_1[(frame.kind_of_1[c_6] * frame.visits_1 + claim_visit_6) * frame.states_1 + claim_state_7]
                for layer_6 in range(3):
                    v_284 = layer_6 == 0
                    v_285 = splat(0.0)
                    if v_284:
                        v_285 = splat(1.0)
                    if not v_284:
                        v_286 = layer_6 == 1
                        v_287 = splat(0.0)
                        if v_286:
                            v_287 = splat(1.0)
                        if not v_286:
                            v_287 = frame.v_78
                        v_285 = v_287
                    v_288 = v_283 * v_285
                    v_289 = v_284 or layer_6 != 1
                    v_290 = 0
                    if v_289:
                        v_290 = 1
                    if not v_289:
                        v_290 = 0
                    v_291 = layer_6 != 0 and (v_284 or layer_6 == 1)
                    v_292 = 0
                    if v_291:
                        v_292 = 1
                    if not v_291:
                        v_292 = 0
                    v_293 = claim_state_7 + frame.states_1 * (c_6 + frame.tallies_1 * layer_6)
                    add_earning(out, v_293, 3, 0, v_288 * <double>(v_271 * v_290))
                    add_earning(out, v_293, 4, 0, v_288 * <double>(v_271 * v_292))
                    add_earning(out, v_293, 1, 0, v_288 * <double>v_290)
                    add_earning(out, v_293, 2, 0, v_288 * <double>v_292)
    for m_7 in range(frame.modes_1):
        v_294 = 1 + m_7
        first_route_4 = frame.first_route_1[m_7]
        first_route_5 = frame.first_route_1[v_294]
        for q_7 in range(frame.first_claim_1[m_7], frame.first_claim_1[v_294]):
            claim_outcome_8 = frame.claim_outcome_1[q_7]
            v_295 = claim_outcome_8 == 0
            v_296 = 0
            if v_295:
                v_296 = 1
            if not v_295:
                v_296 = 0
            v_297 = claim_outcome_8 == 1
            v_298 = 0
            if v_297:
                v_298 = 1
            if not v_297:
                v_298 = 0
            claim_visit_7 = frame.claim_visit_1[q_7]
            claim_state_8 = frame.claim_state_1[q_7]
            v_299 = v_84 * frame.replaces_1[claim_visit_7 * frame.states_1 + claim_state_8]
            v_300 = claim_outcome_8 == 3
            v_301 = 0
            if v_300:
                v_301 = 1
            if not v_300:
                v_301 = 0
            v_302 = <double>v_301
            v_303 = claim_outcome_8 == 2
            v_304 = 0
            if v_303:
                v_304 = 1
            if not v_303:
                v_304 = 0
            v_305 = <double>v_304
            v_306 = v_95 * <double>v_298
            v_307 = v_84 * <double>v_296
            v_308 = claim_outcome_8 == 5
            v_309 = 0
            if v_308:
                v_309 = 1
            if not v_308:
                v_309 = 0
            v_310 = v_93 * <double>v_309
            v_311 = claim_outcome_8 == 4
            v_312 = 0
            if v_311:
                v_312 = 1
            if not v_311:
                v_312 = 0
            v_313 = v_94 * <double>v_312
            v_314 = splat(0.0)
            if frame.v_43:
                v_314 = splat(0.0)
            v_315 = q_7 * 2
            v_316 = sin(frame.v_75 * (frame.amounts_1[v_315] + frame.amounts_1[v_315 + 1]))
            v_317 = frame.v_76 * v_316
            if frame.v_44:
                v_314 = v_317
            v_318 = <double>(v_296 + v_298) * v_314
            for c_7 in range(frame.tallies_1):
                v_319 = frame.next_tally_1[c_7 * frame.visits_1 + claim_visit_7] < 0
                v_320 = 0
                if v_319:
                    v_320 = 1
                v_321 = not v_319
                if v_321:
                    v_320 = 0
                v_322 = v_85 * <double>v_320
                v_323 = 1.0 - v_322
                v_324 = v_299 * v_323
                v_325 = v_92 * v_323
                v_326 = 1.0 - v_324 - v_325 - v_322
                visit_number_7 = frame.visit_number_1[c_7]
                overruns_7 = frame.overruns_1[visit_number_7]
                v_327 = v_322 + v_85 * v_326 * overruns_7
                v_328 = v_96 + v_85 * frame.in_time_1[visit_number_7]
                v_329 = v_302 * (frame.refund_chance_1 * v_327 + v_325 - v_93 * v_326 * overruns_7) + v_305 * (frame.v_31 * v_327 + v_324 - v_94 * v_326 * overruns_7)
                v_330 = v_329 + v_306 * v_328 * v_326 + v_307 * v_328 * v_326 + v_310 * v_326 * overruns_7
                v_331 = v_318 * (v_330 + v_313 * v_326 * overruns_7) * frame.visit_rate_1[(frame.kind_of_1[c_7] * frame.visits_1 + claim_visit_7) * frame.states_1 + claim_state_8]
                v_332 = 0
                if v_319:
                    v_332 = c_7
                if v_321:
                    v_332 = frame.next_tally_1[c_7 * frame.visits_1 + frame.claim_visit_1[q_7]]
                for layer_7 in range(3):
                    v_333 = layer_7 == 0
                    v_334 = splat(0.0)
                    if v_333:
                        v_334 = splat(1.0)
                    v_335 = not v_333
                    if v_335:
                        v_336 = layer_7 == 1
                        v_337 = splat(0.0)
                        if v_336:
                            v_337 = splat(1.0)
                        if not v_336:
                            v_337 = frame.v_78
                        v_334 = v_337
                    v_338 = v_331 * v_334
                    v_339 = claim_state_8 + frame.states_1 * (c_7 + frame.tallies_1 * layer_7)
                    v_340 = 0
                    if v_333:
                        v_340 = 1
                    if v_335:
                        v_341 = layer_7 == 1
                        v_342 = 0
                        if v_341:
                            v_342 = 2
                        if not v_341:
                            v_342 = 1
                        v_340 = v_342
                    v_343 = frame.states_1 * (v_332 + frame.tallies_1 * v_340)
                    for r_2 in range(first_route_4, first_route_5):
                        v_344 = frame.route_to_1[r_2] < 0
                        v_345 = 0
                        if v_344:
                            v_345 = claim_state_8
                        if not v_344:
                            v_345 = frame.route_to_1[r_2]
                        add_flow(out, v_339, v_343 + v_345, True, 0, v_338 * frame.route_chance_1[r_2])
    for m_8 in range(frame.modes_1):
        for q_8 in range(frame.first_claim_1[m_8], frame.first_claim_1[1 + m_8]):
            claim_outcome_9 = frame.claim_outcome_1[q_8]
            v_346 = claim_outcome_9 == 2
            v_347 = 0
            if v_346:
                v_347 = 1
            if not v_346:
                v_347 = 0
            v_348 = claim_outcome_9 == 4
            v_349 = 0
            if v_348:
                v_349 = 1
            if not v_348:
                v_349 = 0
            claim_visit_8 = frame.claim_visit_1[q_8]
            claim_state_9 = frame.claim_state_1[q_8]
            v_350 = v_84 * frame.replaces_1[claim_visit_8 * frame.states_1 + claim_state_9]
            v_351 = claim_outcome_9 == 3
            v_352 = 0
            if v_351:
                v_352 = 1
            if not v_351:
                v_352 = 0
            v_353 = <double>v_352
            v_354 = <double>v_347
            v_355 = claim_outcome_9 == 1
            v_356 = 0
            if v_355:
                v_356 = 1
            if not v_355:
                v_356 = 0
            v_357 = v_95 * <double>v_356
            v_358 = claim_outcome_9 == 0
            v_359 = 0
            if v_358:
                v_359 = 1
            if not v_358:
                v_359 = 0
            v_360 = v_84 * <double>v_359
            v_361 = claim_outcome_9 == 5
            v_362 = 0
            if v_361:
                v_362 = 1
            if not v_361:
                v_362 = 0
            v_363 = v_93 * <double>v_362
            v_364 = v_94 * <double>v_349
            v_365 = splat(0.0)
            if frame.v_43:
                v_365 = splat(0.0)
            v_366 = q_8 * 2
            v_367 = sin(frame.v_75 * (frame.amounts_1[v_366] + frame.amounts_1[v_366 + 1]))
            v_368 = frame.v_76 * v_367
            if frame.v_44:
                v_365 = v_368
            v_369 = <double>(v_347 + v_349) * v_365
            for c_8 in range(frame.tallies_1):
                v_370 = frame.next_tally_1[c_8 * frame.visits_1 + claim_visit_8] < 0
                v_371 = 0
                if v_370:
                    v_371 = 1
                if not v_370:
                    v_371 = 0
                v_372 = v_85 * <double>v_371
                v_373 = 1.0 - v_372
                v_374 = v_350 * v_373
                v_375 = v_92 * v_373
                v_376 = 1.0 - v_374 - v_375 - v_372
                visit_number_8 = frame.visit_number_1[c_8]
                overruns_8 = frame.overruns_1[visit_number_8]
                v_377 = v_372 + v_85 * v_376 * overruns_8
                v_378 = v_96 + v_85 * frame.in_time_1[visit_number_8]
                v_379 = v_353 * (frame.refund_chance_1 * v_377 + v_375 - v_93 * v_376 * overruns_8) + v_354 * (frame.v_31 * v_377 + v_374 - v_94 * v_376 * overruns_8)
                v_380 = v_379 + v_357 * v_378 * v_376 + v_360 * v_378 * v_376 + v_363 * v_376 * overruns_8
                v_381 = v_369 * (v_380 + v_364 * v_376 * overruns_8) * frame.visit_rate_1[(frame.kind_of_1[c_8] * frame.visits_1 + claim_visit_8) * frame.states_1 + claim_state_9]
                for layer_8 in range(3):
                    v_382 = layer_8 == 0
                    v_383 = splat(0.0)
                    if v_382:
                        v_383 = splat(1.0)
                    v_384 = not v_382
                    if v_384:
                        v_385 = layer_8 == 1
                        v_386 = splat(0.0)
                        if v_385:
                            v_386 = splat(1.0)
                        if not v_385:
                            v_386 = frame.v_78
                        v_383 = v_386
                    v_387 = v_381 * v_383
                    v_388 = claim_state_9 + frame.states_1 * (c_8 + frame.tallies_1 * layer_8)
                    v_389 = 0
                    if v_382:
                        v_389 = 1
                    if v_384:
                        v_390 = layer_8 == 1
                        v_391 = 0
                        if v_390:
                            v_391 = 2
                        if not v_390:
                            v_391 = 1
                        v_389 = v_391
                    v_392 = frame.tallies_1 * v_389
                    for k_3 in range(frame.v_42):
                        v_393 = splat(1.0)
                        v_394 = k_3 * frame.modes_1
                        for n_8 in range(frame.modes_1):
                            fraction_3 = frame.fraction_1[n_8]
                            has_mode_3 = frame.has_mode_1[v_394 + n_8]
                            v_395 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
                            v_393 = v_393 * v_395
                        v_396 = v_387 * v_393
                        v_397 = frame.states_1 * (v_392 + k_3)
                        for e_3 in range(frame.start_count_1):
                            start_states_3 = frame.start_states_1[e_3]
                            add_flow(out, v_388, v_397 + start_states_3, True, 0, v_396 * frame.start_1[start_states_3])
    for m_9 in range(frame.modes_1):
        for q_9 in range(frame.first_claim_1[m_9], frame.first_claim_1[1 + m_9]):
            claim_visit_9 = frame.claim_visit_1[q_9]
            claim_state_10 = frame.claim_state_1[q_9]
            v_398 = v_84 * frame.replaces_1[claim_visit_9 * frame.states_1 + claim_state_10]
            claim_outcome_10 = frame.claim_outcome_1[q_9]
            v_399 = claim_outcome_10 == 3
            v_400 = 0
            if v_399:
                v_400 = 1
            if not v_399:
                v_400 = 0
            v_401 = <double>v_400
            v_402 = claim_outcome_10 == 2
            v_403 = 0
            if v_402:
                v_403 = 1
            if not v_402:
                v_403 = 0
            v_404 = <double>v_403
            v_405 = claim_outcome_10 == 1
            v_406 = 0
            if v_405:
                v_406 = 1
            if not v_405:
                v_406 = 0
            v_407 = v_95 * <double>v_406
            v_408 = claim_outcome_10 == 0
            v_409 = 0
            if v_408:
                v_409 = 1
            if not v_408:
                v_409 = 0
            v_410 = v_84 * <double>v_409
            v_411 = claim_outcome_10 == 5
            v_412 = 0
            if v_411:
                v_412 = 1
            if not v_411:
                v_412 = 0
            v_413 = v_93 * <double>v_412
            v_414 = claim_outcome_10 == 4
            v_415 = 0
            if v_414:
                v_415 = 1
            if not v_414:
                v_415 = 0
            v_416 = v_94 * <double>v_415
            v_417 = splat(0.0)
            v_418 = q_9 * 2
            v_419 = frame.amounts_1[v_418] + frame.amounts_1[v_418 + 1]
            v_420 = choose(less(splat(0.0), magnitude(v_419)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_417 = v_420
            v_421 = sin(frame.v_79 * v_419)
            v_422 = frame.v_80 * (v_421 * v_421)
            if frame.v_44:
                v_417 = v_422
            v_423 = v_403 + v_415
            for c_9 in range(frame.tallies_1):
                v_424 = frame.next_tally_1[c_9 * frame.visits_1 + claim_visit_9] < 0
                v_425 = 0
                if v_424:
                    v_425 = 1
                if not v_424:
                    v_425 = 0
                v_426 = v_85 * <double>v_425
                v_427 = 1.0 - v_426
                v_428 = v_398 * v_427
                v_429 = v_92 * v_427
                v_430 = 1.0 - v_428 - v_429 - v_426
                visit_number_9 = frame.visit_number_1[c_9]
                overruns_9 = frame.overruns_1[visit_number_9]
                v_431 = v_426 + v_85 * v_430 * overruns_9
                v_432 = v_96 + v_85 * frame.in_time_1[visit_number_9]
                v_433 = v_401 * (frame.refund_chance_1 * v_431 + v_429 - v_93 * v_430 * overruns_9) + v_404 * (frame.v_31 * v_431 + v_428 - v_94 * v_430 * overruns_9)
                v_434 = v_433 + v_407 * v_432 * v_430 + v_410 * v_432 * v_430 + v_413 * v_430 * overruns_9
                v_435 = v_417 * (v_434 + v_416 * v_430 * overruns_9) * frame.visit_rate_1[(frame.kind_of_1[c_9] * frame.visits_1 + claim_visit_9) * frame.states_1 + claim_state_10]
                for layer_9 in range(3):
                    v_436 = layer_9 == 0
                    v_437 = splat(0.0)
                    if v_436:
                        v_437 = splat(1.0)
                    if not v_436:
                        v_437 = frame.v_78
                    v_438 = v_435 * v_437
                    v_439 = layer_9 != 0 and (v_436 or layer_9 == 1)
                    v_440 = 0
                    if v_439:
                        v_440 = 1
                    if not v_439:
                        v_440 = 0
                    v_441 = v_436 or layer_9 != 1
                    v_442 = 0
                    if v_441:
                        v_442 = 1
                    if not v_441:
                        v_442 = 0
                    v_443 = claim_state_10 + frame.states_1 * (c_9 + frame.tallies_1 * layer_9)
                    add_earning(out, v_443, 3, 0, v_438 * <double>(v_423 * v_440))
                    add_earning(out, v_443, 4, 0, v_438 * <double>(v_423 * v_442))
                    add_earning(out, v_443, 1, 0, v_438 * <double>v_440)
                    add_earning(out, v_443, 2, 0, v_438 * <double>v_442)
    for m_10 in range(frame.modes_1):
        v_444 = 1 + m_10
        first_route_6 = frame.first_route_1[m_10]
        first_route_7 = frame.first_route_1[v_444]
        for q_10 in range(frame.first_claim_1[m_10], frame.first_claim_1[v_444]):
            claim_outcome_11 = frame.claim_outcome_1[q_10]
            v_445 = claim_outcome_11 == 0
            v_446 = 0
            if v_445:
                v_446 = 1
            if not v_445:
                v_446 = 0
            v_447 = claim_outcome_11 == 1
            v_448 = 0
            if v_447:
                v_448 = 1
            if not v_447:
                v_448 = 0
            claim_visit_10 = frame.claim_visit_1[q_10]
            claim_state_11 = frame.claim_state_1[q_10]
            v_449 = v_84 * frame.replaces_1[claim_visit_10 * frame.states_1 + claim_state_11]
            v_450 = claim_outcome_11 == 3
            v_451 = 0
            if v_450:
                v_451 = 1
            if not v_450:
                v_451 = 0
            v_452 = <double>v_451
            v_453 = claim_outcome_11 == 2
            v_454 = 0
            if v_453:
                v_454 = 1
            if not v_453:
                v_454 = 0
            v_455 = <double>v_454
            v_456 = v_95 * <double>v_448
            v_457 = v_84 * <double>v_446
            v_458 = claim_outcome_11 == 5
            v_459 = 0
            if v_458:
                v_459 = 1
            if not v_458:
                v_459 = 0
            v_460 = v_93 * <double>v_459
            v_461 = claim_outcome_11 == 4
            v_462 = 0
            if v_461:
                v_462 = 1
            if not v_461:
                v_462 = 0
            v_463 = v_94 * <double>v_462
            v_464 = splat(0.0)
            v_465 = q_10 * 2
            v_466 = frame.amounts_1[v_465] + frame.amounts_1[v_465 + 1]
            v_467 = choose(less(splat(0.0), magnitude(v_466)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_464 = v_467
            v_468 = sin(frame.v_79 * v_466)
            v_469 = frame.v_80 * (v_468 * v_468)
            if frame.v_44:
                v_464 = v_469
            v_470 = <double>(v_446 + v_448) * v_464
            for c_10 in range(frame.tallies_1):
                v_471 = frame.next_tally_1[c_10 * frame.visits_1 + claim_visit_10] < 0
                v_472 = 0
                if v_471:
                    v_472 = 1
                v_473 = not v_471
                if v_473:
                    v_472 = 0
                v_474 = v_85 * <double>v_472
                v_475 = 1.0 - v_474
                v_476 = v_449 * v_475
                v_477 = v_92 * v_475
                v_478 = 1.0 - v_476 - v_477 - v_474
                visit_number_10 = frame.visit_number_1[c_10]
                overruns_10 = frame.overruns_1[visit_number_10]
                v_479 = v_474 + v_85 * v_478 * overruns_10
                v_480 = v_96 + v_85 * frame.in_time_1[visit_number_10]
                v_481 = v_452 * (frame.refund_chance_1 * v_479 + v_477 - v_93 * v_478 * overruns_10) + v_455 * (frame.v_31 * v_479 + v_476 - v_94 * v_478 * overruns_10)
                v_482 = v_481 + v_456 * v_480 * v_478 + v_457 * v_480 * v_478 + v_460 * v_478 * overruns_10
                v_483 = v_470 * (v_482 + v_463 * v_478 * overruns_10) * frame.visit_rate_1[(frame.kind_of_1[c_10] * frame.visits_1 + claim_visit_10) * frame.states_1 + claim_state_11]
                v_484 = 0
                if v_471:
                    v_484 = c_10
                if v_473:
                    v_484 = frame.next_tally_1[c_10 * frame.visits_1 + frame.claim_visit_1[q_10]]
                for layer_10 in range(3):
                    v_485 = layer_10 == 0
                    v_486 = splat(0.0)
                    if v_485:
                        v_486 = splat(1.0)
                    v_487 = not v_485
                    if v_487:
                        v_486 = frame.v_78
                    v_488 = v_483 * v_486
                    v_489 = claim_state_11 + frame.states_1 * (c_10 + frame.tallies_1 * layer_10)
                    v_490 = 0
                    if v_485:
                        v_490 = 2
                    if v_487:
                        v_491 = layer_10 == 1
                        v_492 = 0
                        if v_491:
                            v_492 = 1
                        if not v_491:
                            v_492 = 2
                        v_490 = v_492
                    v_493 = frame.states_1 * (v_484 + frame.tallies_1 * v_490)
                    for r_3 in range(first_route_6, first_route_7):
                        v_494 = frame.route_to_1[r_3] < 0
                        v_495 = 0
                        if v_494:
                            v_495 = claim_state_11
                        if not v_494:
                            v_495 = frame.route_to_1[r_3]
                        add_flow(out, v_489, v_493 + v_495, True, 0, v_488 * frame.route_chance_1[r_3])
    for m_11 in range(frame.modes_1):
        for q_11 in range(frame.first_claim_1[m_11], frame.first_claim_1[1 + m_11]):
            claim_outcome_12 = frame.claim_outcome_1[q_11]
            v_496 = claim_outcome_12 == 2
            v_497 = 0
            if v_496:
                v_497 = 1
            if not v_496:
                v_497 = 0
            v_498 = claim_outcome_12 == 4
            v_499 = 0
            if v_498:
                v_499 = 1
            if not v_498:
                v_499 = 0
            claim_visit_11 = frame.claim_visit_1[q_11]
            claim_state_12 = frame.claim_state_1[q_11]
            v_500 = v_84 * frame.replaces_1[claim_visit_11 * frame.states_1 + claim_state_12]
            v_501 = claim_outcome_12 == 3
            v_502 = 0
            if v_501:
                v_502 = 1
            if not v_501:
                v_502 = 0
            v_503 = <double>v_502
            v_504 = <double>v_497
            v_505 = claim_outcome_12 == 1
            v_506 = 0
            if v_505:
                v_506 = 1
            if not v_505:
                v_506 = 0
            v_507 = v_95 * <double>v_506
            v_508 = claim_outcome_12 == 0
            v_509 = 0
            if v_508:
                v_509 = 1
            if not v_508:
                v_509 = 0
            v_510 = v_84 * <double>v_509
            v_511 = claim_outcome_12 == 5
            v_512 = 0
            if v_511:
                v_512 = 1
            if not v_511:
                v_512 = 0
            v_513 = v_93 * <double>v_512
            v_514 = v_94 * <double>v_499
            v_515 = splat(0.0)
            v_516 = q_11 * 2
            v_517 = frame.amounts_1[v_516] + frame.amounts_1[v_516 + 1]
            v_518 = choose(less(splat(0.0), magnitude(v_517)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_515 = v_518
            v_519 = sin(frame.v_79 * v_517)
            v_520 = frame.v_80 * (v_519 * v_519)
            if frame.v_44:
                v_515 = v_520
            v_521 = <double>(v_497 + v_499) * v_515
            for c_11 in range(frame.tallies_1):
                v_522 = frame.next_tally_1[c_11 * frame.visits_1 + claim_visit_11] < 0
                v_523 = 0
                if v_522:
                    v_523 = 1
                if not v_522:
                    v_523 = 0
                v_524 = v_85 * <double>v_523
                v_525 = 1.0 - v_524
                v_526 = v_500 * v_525
                v_527 = v_92 * v_525
                v_528 = 1.0 - v_526 - v_527 - v_524
                visit_number_11 = frame.visit_number_1[c_11]
                overruns_11 = frame.overruns_1[visit_number_11]
                v_529 = v_524 + v_85 * v_528 * overruns_11
                v_530 = v_96 + v_85 * frame.in_time_1[visit_number_11]
                v_531 = v_503 * (frame.refund_chance_1 * v_529 + v_527 - v_93 * v_528 * overruns_11) + v_504 * (frame.v_31 * v_529 + v_526 - v_94 * v_528 * overruns_11)
                v_532 = v_531 + v_507 * v_530 * v_528 + v_510 * v_530 * v_528 + v_513 * v_528 * overruns_11
                v_533 = v_521 * (v_532 + v_514 * v_528 * overruns_11) * frame.visit_rate_1[(frame.kind_of_1[c_11] * frame.visits_1 + claim_visit_11) * frame.states_1 + claim_state_12]
                for layer_11 in range(3):
                    v_534 = layer_11 == 0
                    v_535 = splat(0.0)
                    if v_534:
                        v_535 = splat(1.0)
                    v_536 = not v_534
                    if v_536:
                        v_535 = frame.v_78
                    v_537 = v_533 * v_535
                    v_538 = claim_state_12 + frame.states_1 * (c_11 + frame.tallies_1 * layer_11)
                    v_539 = 0
                    if v_534:
                        v_539 = 2
                    if v_536:
                        v_540 = layer_11 == 1
                        v_541 = 0
                        if v_540:
                            v_541 = 1
                        if not v_540:
                            v_541 = 2
                        v_539 = v_541
                    v_542 = frame.tallies_1 * v_539
                    for k_4 in range(frame.v_42):
                        v_543 = splat(1.0)
                        v_544 = k_4 * frame.modes_1
                        for n_9 in range(frame.modes_1):
                            fraction_4 = frame.fraction_1[n_9]
                            has_mode_4 = frame.has_mode_1[v_544 + n_9]
                            v_545 = (1.0 - fraction_4) * <double>(1 - has_mode_4) + fraction_4 * <double>has_mode_4
                            v_543 = v_543 * v_545
                        v_546 = v_537 * v_543
                        v_547 = frame.states_1 * (v_542 + k_4)
                        for e_4 in range(frame.start_count_1):
                            start_states_4 = frame.start_states_1[e_4]
                            add_flow(out, v_538, v_547 + start_states_4, True, 0, v_546 * frame.start_1[start_states_4])


cdef void constant_rates_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    out[0] = splat(1.0)
    out[1] = splat(1.0)
    out[2] = splat(1.0)
    out[3] = splat(1.0)
    out[4] = splat(1.0)
    out[5] = splat(1.0)
    out[6] = splat(0.0)
    out[7] = splat(0.0)
    out[8] = splat(0.0)
    out[9] = splat(0.0)
    out[10] = splat(0.0)
    out[11] = splat(0.0)
    out[12] = splat(0.0)
    out[13] = splat(0.0)
    out[14] = splat(0.0)
    out[15] = splat(0.0)
    out[16] = splat(0.0)
    out[17] = splat(0.0)


cdef void constant_rates_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The transform of one unit's cost. 1102 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef whole claims_1, kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_15, v_16, v_17, v_18, v_19
    cdef whole v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef whole v_28, v_29, k_1, v_32, v_33, m_1, v_34, v_35
    cdef whole v_36, v_37, v_39, n_1, fails_2, i_1, v_45, v_46
    cdef whole v_48, n_2, i_2, v_49, n_3, n_4, n_5, q_1
    cdef whole v_56, claim_outcome_2, v_58, v_60, claim_state_2, v_61, v_63, v_65
    cdef whole v_67, v_69, v_548, k_5, v_549, v_551, n_10, has_mode_5
    cdef whole i_4, v_553, v_554, v_555, i_5, v_556, n_11, v_557
    cdef whole i_6, v_558, v_561, j_1, j_2
    cdef const whole* fails_1
    cdef const whole* first_visit_1
    cdef lanes frequency_1, v_38, induces_2, v_41, v_47, v_50, v_51, v_52
    cdef lanes v_53, v_54, v_55, v_70, v_71, v_72, v_73, v_74
    cdef lanes v_77, v_550, fraction_5, v_552, v_560, v_562, v_563, v_565
    cdef lanes v_566, v_567
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* price_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef const lanes* replacement_cost_1
    cdef const lanes* salvage_1
    cdef double v_40
    cdef lanes* bill_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* tilted_1
    cdef bint v_57, v_59, v_62, v_64, v_66, v_68, v_559, v_564
    cdef Closure flows_1, weights_1
    claims_1 = integers[2]
    kinds_1 = integers[3]
    frame.layers_1 = integers[4]
    frame.modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    frame.start_count_1 = integers[10]
    frame.states_1 = integers[11]
    frame.switch_count_1 = integers[12]
    frame.tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    frame.visits_1 = integers[15]
    frame.wear_steps_1 = integers[16]
    frame.claim_outcome_1 = &integers[17]
    v_1 = 17 + claims_1
    frame.claim_state_1 = &integers[v_1]
    v_2 = v_1 + claims_1
    frame.claim_visit_1 = &integers[v_2]
    v_3 = v_2 + claims_1
    fails_1 = &integers[v_3]
    v_4 = v_3 + frame.visits_1 * frame.modes_1
    frame.first_claim_1 = &integers[v_4]
    v_5 = v_4 + modes_and_one_1
    frame.first_route_1 = &integers[v_5]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = &integers[v_6]
    v_7 = v_6 + modes_and_one_1
    frame.has_mode_1 = &integers[v_7]
    v_8 = v_7 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_8]
    v_9 = v_8 + frame.tallies_1
    frame.next_tally_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_10]
    v_11 = v_10 + routes_1
    frame.start_states_1 = &integers[v_11]
    v_12 = v_11 + frame.start_count_1
    frame.visit_number_1 = &integers[v_12]
    v_13 = v_12 + frame.tallies_1
    frame.wear_from_1 = &integers[v_13]
    frame.wear_to_1 = &integers[v_13 + frame.wear_steps_1]
    frequency_1 = reals[1]
    frame.lemon_period_1 = reals[2]
    frame.length_1 = reals[3]
    frame.refund_chance_1 = reals[5]
    extension_repair_cost_1 = &reals[6]
    v_14 = frame.modes_1 * frame.states_1
    v_15 = 6 + v_14
    frame.fraction_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1
    frame.in_time_1 = &reals[v_16]
    v_17 = v_16 + visit_numbers_1
    induces_1 = &reals[v_17]
    v_18 = v_17 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_18]
    v_19 = v_18 + v_14
    frame.overruns_1 = &reals[v_19]
    v_20 = v_19 + visit_numbers_1
    price_1 = &reals[v_20]
    v_21 = v_20 + frame.states_1
    rate_1 = &reals[v_21]
    v_22 = v_21 + v_14
    repair_cost_1 = &reals[v_22]
    v_23 = v_22 + v_14
    replacement_cost_1 = &reals[v_23]
    v_24 = v_23 + frame.states_1
    frame.route_chance_1 = &reals[v_24]
    v_25 = v_24 + routes_1
    salvage_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.start_1 = &reals[v_26]
    v_27 = v_26 + frame.states_1
    frame.switches_1 = &reals[v_27]
    v_28 = frame.visits_1 * frame.states_1
    v_29 = v_28 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_27 + v_29]
    frame.replaces_1 = buffer(work, v_28)
    frame.v_30 = <double>integers[7]
    frame.v_31 = 1.0 - frame.refund_chance_1
    frame.visit_rate_1 = buffer(work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_32 = k_1 * frame.visits_1
        v_33 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_34 = m_1 * frame.states_1
            v_35 = m_1 * frame.modes_1
            for v_36 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_37 = (v_32 + v_36) * frame.states_1
                v_38 = splat(1.0)
                v_39 = v_36 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = fails_1[v_39 + n_1]
                    induces_2 = induces_1[v_35 + n_1]
                    v_40 = <double>frame.has_mode_1[v_33 + n_1]
                    v_41 = <double>(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * <double>fails_2 * v_40
                    v_38 = v_38 * v_41
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_37 + i_1] = v_38 * rate_1[v_34 + i_1]
    frame.v_42 = integers[1] * kinds_1
    frame.v_43 = 0 < integers[0]
    frame.v_44 = not frame.v_43
    frame.amounts_1 = buffer(work, claims_1 * 2)
    bill_1 = buffer(work, v_28 * 4)
    for v_45 in range(frame.visits_1):
        v_46 = v_45 * frame.states_1
        v_47 = splat(0.0)
        v_48 = v_45 * frame.modes_1
        for n_2 in range(frame.modes_1):
            v_47 = v_47 + splat(<double>fails_1[v_48 + n_2])
        for i_2 in range(frame.states_1):
            v_49 = (v_46 + i_2) * 4
            bill_1[v_49] = v_47
            v_50 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_51 = repair_cost_1[n_3 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_3]
                v_50 = v_50 + v_51
            bill_1[v_49 + 1] = v_50
            v_52 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_53 = long_repair_cost_1[n_4 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_4]
                v_52 = v_52 + v_53
            bill_1[v_49 + 2] = v_52
            v_54 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_55 = extension_repair_cost_1[n_5 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_5]
                v_54 = v_54 + v_55
            bill_1[v_49 + 3] = v_54
    for q_1 in range(claims_1):
        v_56 = q_1 * 2
        claim_outcome_2 = frame.claim_outcome_1[q_1]
        v_57 = claim_outcome_2 == 4
        v_58 = 0
        if v_57:
            v_58 = 1
        if not v_57:
            v_58 = 0
        v_59 = claim_outcome_2 == 5
        v_60 = 0
        if v_59:
            v_60 = 1
        if not v_59:
            v_60 = 0
        claim_state_2 = frame.claim_state_1[q_1]
        v_61 = (frame.claim_visit_1[q_1] * frame.states_1 + claim_state_2) * 4
        v_62 = claim_outcome_2 == 1
        v_63 = 0
        if v_62:
            v_63 = 1
        if not v_62:
            v_63 = 0
        v_64 = claim_outcome_2 == 2
        v_65 = 0
        if v_64:
            v_65 = 1
        if not v_64:
            v_65 = 0
        v_66 = claim_outcome_2 == 3
        v_67 = 0
        if v_66:
            v_67 = 1
        if not v_66:
            v_67 = 0
        v_68 = claim_outcome_2 == 0
        v_69 = 0
        if v_68:
            v_69 = 1
        if not v_68:
            v_69 = 0
        v_70 = <double>((1 - v_63) * (v_69 + v_63)) * bill_1[v_61 + 1]
        v_71 = <double>(v_58 + v_60) * bill_1[v_61 + 2] + bill_1[v_61 + 3] * <double>v_63
        v_72 = v_71 + v_70 - <double>(v_65 + v_67 + v_58 + v_60) * salvage_1[claim_state_2]
        frame.amounts_1[v_56] = v_72
        v_73 = <double>(v_65 + v_58) * replacement_cost_1[claim_state_2] + <double>(v_67 + v_60) * price_1[claim_state_2]
        frame.amounts_1[v_56 + 1] = v_73
    v_74 = splat(1.0) / reals[4]
    frame.v_75 = frequency_1 * v_74
    frame.v_76 = splat(1.0) / frequency_1
    v_77 = frequency_1 * frequency_1
    frame.v_78 = -v_77
    frame.v_79 = 0.5 * frequency_1 * v_74
    frame.v_80 = 2.0 * (splat(1.0) / v_77)
    flows_1 = closure(constant_rates_flows_1, frame)
    weights_1 = closure(constant_rates_weights_1, frame)
    v_548 = frame.layers_1 * frame.states_1 * frame.tallies_1
    new_unit_1 = buffer(work, v_548)
    fill(new_unit_1, v_548, 0.0)
    for k_5 in range(kinds_1):
        v_549 = frame.states_1 * k_5
        v_550 = splat(1.0)
        v_551 = k_5 * frame.modes_1
        for n_10 in range(frame.modes_1):
            fraction_5 = frame.fraction_1[n_10]
            has_mode_5 = frame.has_mode_1[v_551 + n_10]
            v_552 = (1.0 - fraction_5) * <double>(1 - has_mode_5) + fraction_5 * <double>has_mode_5
            v_550 = v_550 * v_552
        for i_4 in range(frame.states_1):
            new_unit_1[v_549 + i_4] = new_unit_1[v_549 + i_4] + v_550 * frame.start_1[i_4]
    v_553 = 2 + v_29
    changes_1 = buffer(work, v_553)
    switch_times_1 = buffer(work, v_29)
    for v_554 in range(frame.visits_1):
        v_555 = v_554 * frame.states_1
        for i_5 in range(frame.states_1):
            v_556 = (v_555 + i_5) * frame.switch_count_1
            for n_11 in range(frame.switch_count_1):
                v_557 = v_556 + n_11
                switch_times_1[v_557] = frame.length_1 - frame.switches_1[v_557]
    changes_1[0] = frame.lemon_period_1
    changes_1[1] = frame.length_1
    for i_6 in range(v_29):
        changes_1[2 + i_6] = switch_times_1[i_6]
    v_558 = v_548 + 6
    tilted_1 = buffer(work, 2 * v_558)
    solve_uniformised(work, v_548, 1, 6, flows_1, weights_1, new_unit_1, reals[0] + frame.length_1, changes_1, v_553, tilted_1)
    v_559 = 0 < integers[8]
    v_560 = splat(0.0)
    v_561 = frame.states_1 * frame.tallies_1
    v_562 = splat(0.0)
    for j_1 in range(v_561):
        v_562 = v_562 + tilted_1[6 + j_1]
    v_563 = tilted_1[5] + v_562
    if v_559:
        v_560 = v_563
    v_564 = not v_559
    if v_564:
        v_560 = splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_560
    v_565 = splat(0.0)
    v_566 = splat(0.0)
    for j_2 in range(v_561):
        v_566 = v_566 + tilted_1[v_558 + (6 + j_2)]
    v_567 = tilted_1[v_558 + 5] + v_566
    if v_559:
        v_565 = v_567
    if v_564:
        v_565 = splat(0.0)
    errors[0] = tilted_1[v_558]
    errors[1] = tilted_1[v_558 + 1]
    errors[2] = tilted_1[v_558 + 2]
    errors[3] = tilted_1[v_558 + 3]
    errors[4] = tilted_1[v_558 + 4]
    errors[5] = v_565


cdef int constant_rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(constant_rates_kernel, False, batch, start, stop)


cdef struct ageing_frame:
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* claim_outcome_1
    const whole* claim_state_1
    const whole* claim_visit_1
    const whole* first_claim_1
    const whole* first_route_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes lemon_period_1
    lanes length_1
    lanes refund_chance_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* route_chance_1
    const lanes* start_1
    const lanes* switches_1
    const lanes* wear_rate_1
    const Closure* lifetimes_1
    lanes* replaces_1
    double v_30
    lanes v_31
    lanes* visit_rate_1
    whole v_42
    bint v_43
    bint v_44
    lanes* amounts_1
    lanes v_75
    lanes v_76
    lanes v_78
    lanes v_79
    lanes v_80
    lanes* paces_1
    lanes* lifetimes_2
    lanes* at_1
    whole v_555
    whole v_556
    whole v_557
    whole v_558
    whole v_559
    whole v_560


cdef void ageing_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, v_83, v_84, v_85, v_86, v_90, v_92, v_93
    cdef lanes v_94, v_95, v_96, v_98, v_107, v_110, v_113, v_116
    cdef lanes v_119, v_120, v_121, v_122, v_123, overruns_2, v_124, v_125
    cdef lanes v_126, v_127, v_128, v_130, v_139, v_142, v_145, v_148
    cdef lanes v_153, v_154, v_155, v_156, v_157, overruns_3, v_158, v_159
    cdef lanes v_160, v_161, v_162, v_170, v_176, v_183, v_184, v_187
    cdef lanes v_190, v_195, v_196, v_197, v_198, v_199, overruns_4, v_200
    cdef lanes v_201, v_202, v_203, v_204, v_216, v_223, v_226, v_229
    cdef lanes v_230, v_234, v_235, v_236, v_237, v_238, overruns_5, v_239
    cdef lanes v_240, v_241, v_242, v_243, v_246, fraction_2, v_248, v_249
    cdef lanes v_252, v_261, v_264, v_267, v_270, v_271, v_273, v_274
    cdef lanes v_278, v_279, v_280, v_281, v_282, overruns_6, v_283, v_284
    cdef lanes v_285, v_286, v_287, v_289, v_291, v_292, v_303, v_310
    cdef lanes v_311, v_314, v_317, v_318, v_320, v_321, v_322, v_326
    cdef lanes v_327, v_328, v_329, v_330, overruns_7, v_331, v_332, v_333
    cdef lanes v_334, v_335, v_338, v_341, v_342, v_355, v_362, v_365
    cdef lanes v_368, v_369, v_370, v_372, v_373, v_374, v_377, v_378
    cdef lanes v_379, v_380, v_381, overruns_8, v_382, v_383, v_384, v_385
    cdef lanes v_386, v_388, v_391, v_392, v_398, fraction_3, v_400, v_401
    cdef lanes v_404, v_413, v_416, v_419, v_422, v_423, v_425, v_426
    cdef lanes v_427, v_428, v_432, v_433, v_434, v_435, v_436, overruns_9
    cdef lanes v_437, v_438, v_439, v_440, v_441, v_443, v_444, v_455
    cdef lanes v_462, v_463, v_466, v_469, v_470, v_472, v_473, v_474
    cdef lanes v_475, v_476, v_480, v_481, v_482, v_483, v_484, overruns_10
    cdef lanes v_485, v_486, v_487, v_488, v_489, v_492, v_494, v_507
    cdef lanes v_514, v_517, v_520, v_521, v_522, v_524, v_525, v_526
    cdef lanes v_527, v_528, v_531, v_532, v_533, v_534, v_535, overruns_11
    cdef lanes v_536, v_537, v_538, v_539, v_540, v_542, v_544, v_550
    cdef lanes fraction_4, v_552, v_553
    cdef whole layer_1, v_81, c_1, v_82, e_1, v_87, v_88, i_3
    cdef whole v_89, v_91, n_6, m_2, v_97, q_2, claim_visit_2, claim_state_3
    cdef whole claim_outcome_3, v_100, v_103, v_106, v_109, v_112, v_115, c_2
    cdef whole v_118, visit_number_2, layer_2, m_3, v_129, q_3, claim_visit_3, claim_state_4
    cdef whole claim_outcome_4, v_132, v_135, v_138, v_141, v_144, v_147, v_149
    cdef whole v_150, c_3, v_152, visit_number_3, layer_3, v_164, v_166, v_168
    cdef whole v_169, m_4, v_171, first_route_2, first_route_3, q_4, claim_outcome_5, v_173
    cdef whole v_175, claim_visit_4, claim_state_5, v_178, v_181, v_186, v_189, c_4
    cdef whole v_193, visit_number_4, v_205, layer_4, v_206, v_207, v_208, r_1
    cdef whole v_210, m_5, v_211, q_5, claim_outcome_6, v_213, v_215, claim_visit_5
    cdef whole claim_state_6, v_218, v_222, v_225, v_228, c_5, v_233, visit_number_5
    cdef whole layer_5, v_244, v_245, k_2, v_247, n_7, has_mode_2, v_250
    cdef whole e_2, start_states_2, m_6, v_251, q_6, claim_visit_6, claim_state_7, claim_outcome_7
    cdef whole v_254, v_257, v_260, v_263, v_266, v_269, v_272, v_275
    cdef whole c_6, v_277, visit_number_6, layer_6, v_294, v_296, v_297, m_7
    cdef whole v_298, first_route_4, first_route_5, q_7, claim_outcome_8, v_300, v_302, claim_visit_7
    cdef whole claim_state_8, v_305, v_308, v_313, v_316, v_319, c_7, v_324
    cdef whole visit_number_7, v_336, layer_7, v_343, v_344, v_346, v_347, r_2
    cdef whole v_349, m_8, v_350, q_8, claim_outcome_9, v_352, v_354, claim_visit_8
    cdef whole claim_state_9, v_357, v_361, v_364, v_367, v_371, c_8, v_376
    cdef whole visit_number_8, layer_8, v_393, v_394, v_396, v_397, k_3, v_399
    cdef whole n_8, has_mode_3, v_402, e_3, start_states_3, m_9, v_403, q_9
    cdef whole claim_visit_9, claim_state_10, claim_outcome_10, v_406, v_409, v_412, v_415, v_418
    cdef whole v_421, v_424, v_429, c_9, v_431, visit_number_9, layer_9, v_446
    cdef whole v_448, v_449, m_10, v_450, first_route_6, first_route_7, q_10, claim_outcome_11
    cdef whole v_452, v_454, claim_visit_10, claim_state_11, v_457, v_460, v_465, v_468
    cdef whole v_471, c_10, v_478, visit_number_10, v_490, layer_10, v_495, v_496
    cdef whole v_498, v_499, r_3, v_501, m_11, v_502, q_11, claim_outcome_12
    cdef whole v_504, v_506, claim_visit_11, claim_state_12, v_509, v_513, v_516, v_519
    cdef whole v_523, c_11, v_530, visit_number_11, layer_11, v_545, v_546, v_548
    cdef whole v_549, k_4, v_551, n_9, has_mode_4, v_554, e_4, start_states_4
    cdef bint v_99, v_102, v_105, v_108, v_111, v_114, v_117, v_131
    cdef bint v_134, v_137, v_140, v_143, v_146, v_151, v_163, v_165
    cdef bint v_167, v_172, v_174, v_177, v_180, v_185, v_188, v_192
    cdef bint v_194, v_209, v_212, v_214, v_217, v_221, v_224, v_227
    cdef bint v_232, v_253, v_256, v_259, v_262, v_265, v_268, v_276
    cdef bint v_288, v_290, v_293, v_295, v_299, v_301, v_304, v_307
    cdef bint v_312, v_315, v_323, v_325, v_337, v_339, v_340, v_345
    cdef bint v_348, v_351, v_353, v_356, v_360, v_363, v_366, v_375
    cdef bint v_387, v_389, v_390, v_395, v_405, v_408, v_411, v_414
    cdef bint v_417, v_420, v_430, v_442, v_445, v_447, v_451, v_453
    cdef bint v_456, v_459, v_464, v_467, v_477, v_479, v_491, v_493
    cdef bint v_497, v_500, v_503, v_505, v_508, v_512, v_515, v_518
    cdef bint v_529, v_541, v_543, v_547
    cdef double v_101, v_104, v_133, v_136, v_179, v_182, v_191, v_219
    cdef double v_220, v_231, v_255, v_258, v_306, v_309, v_358, v_359
    cdef double v_407, v_410, v_458, v_461, v_510, v_511
    t_1 = x[0]
    for layer_1 in range(frame.layers_1):
        v_81 = frame.tallies_1 * layer_1
        for c_1 in range(frame.tallies_1):
            v_82 = frame.states_1 * (v_81 + c_1)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_82 + frame.wear_from_1[e_1], v_82 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_83 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0))
    v_84 = choose(less(t_1, frame.length_1), splat(1.0), splat(0.0))
    v_85 = v_83 * v_84
    v_86 = frame.length_1 - t_1
    for v_87 in range(frame.visits_1):
        v_88 = v_87 * frame.states_1
        for i_3 in range(frame.states_1):
            v_89 = v_88 + i_3
            v_90 = splat(1.0)
            v_91 = v_89 * frame.switch_count_1
            for n_6 in range(frame.switch_count_1):
                v_90 = v_90 * choose(at_most(frame.switches_1[v_91 + n_6], v_86), splat(-1.0), splat(1.0))
            frame.replaces_1[v_89] = 0.5 - 0.5 * v_90
    v_92 = frame.v_30 * v_84
    v_93 = frame.refund_chance_1 * v_83 * v_84
    v_94 = frame.v_31 * v_83 * v_84
    v_95 = 1.0 - v_84
    v_96 = 1.0 - v_85
    for m_2 in range(frame.modes_1):
        v_97 = 1 + m_2
        for q_2 in range(frame.first_claim_1[m_2], frame.first_claim_1[v_97]):
            claim_visit_2 = frame.claim_visit_1[q_2]
            claim_state_3 = frame.claim_state_1[q_2]
            v_98 = v_84 * frame.replaces_1[claim_visit_2 * frame.states_1 + claim_state_3]
            claim_outcome_3 = frame.claim_outcome_1[q_2]
            v_99 = claim_outcome_3 == 3
            v_100 = 0
            if v_99:
                v_100 = 1
            if not v_99:
                v_100 = 0
            v_101 = <double>v_100
            v_102 = claim_outcome_3 == 2
            v_103 = 0
            if v_102:
                v_103 = 1
            if not v_102:
                v_103 = 0
            v_104 = <double>v_103
            v_105 = claim_outcome_3 == 1
            v_106 = 0
            if v_105:
                v_106 = 1
            if not v_105:
                v_106 = 0
            v_107 = v_95 * <double>v_106
            v_108 = claim_outcome_3 == 0
            v_109 = 0
            if v_108:
                v_109 = 1
            if not v_108:
                v_109 = 0
            v_110 = v_84 * <double>v_109
            v_111 = claim_outcome_3 == 5
            v_112 = 0
            if v_111:
                v_112 = 1
            if not v_111:
                v_112 = 0
            v_113 = v_93 * <double>v_112
            v_114 = claim_outcome_3 == 4
            v_115 = 0
            if v_114:
                v_115 = 1
            if not v_114:
                v_115 = 0
            v_116 = v_94 * <double>v_115
            for c_2 in range(frame.tallies_1):
                v_117 = frame.next_tally_1[c_2 * frame.visits_1 + claim_visit_2] < 0
                v_118 = 0
                if v_117:
                    v_118 = 1
                if not v_117:
                    v_118 = 0
                v_119 = v_85 * <double>v_118
                v_120 = 1.0 - v_119
                v_121 = v_98 * v_120
                v_122 = v_92 * v_120
                v_123 = 1.0 - v_121 - v_122 - v_119
                visit_number_2 = frame.visit_number_1[c_2]
                overruns_2 = frame.overruns_1[visit_number_2]
                v_124 = v_119 + v_85 * v_123 * overruns_2
                v_125 = v_96 + v_85 * frame.in_time_1[visit_number_2]
                v_126 = v_101 * (frame.refund_chance_1 * v_124 + v_122 - v_93 * v_123 * overruns_2) + v_104 * (frame.v_31 * v_124 + v_121 - v_94 * v_123 * overruns_2)
                v_127 = v_126 + v_107 * v_125 * v_123 + v_110 * v_125 * v_123 + v_113 * v_123 * overruns_2
                v_128 = (v_127 + v_116 * v_123 * overruns_2) * frame.visit_rate_1[(frame.kind_of_1[c_2] * frame.visits_1 + claim_visit_2) * frame.states_1 + claim_state_3]
                for layer_2 in range(3):
                    add_flow(out, claim_state_3 + frame.states_1 * (c_2 + frame.tallies_1 * layer_2), -1, False, v_97, v_128)
    for m_3 in range(frame.modes_1):
        v_129 = 1 + m_3
        for q_3 in range(frame.first_claim_1[m_3], frame.first_claim_1[v_129]):
            claim_visit_3 = frame.claim_visit_1[q_3]
            claim_state_4 = frame.claim_state_1[q_3]
            v_130 = v_84 * frame.replaces_1[claim_visit_3 * frame.states_1 + claim_state_4]
            claim_outcome_4 = frame.claim_outcome_1[q_3]
            v_131 = claim_outcome_4 == 3
            v_132 = 0
            if v_131:
                v_132 = 1
            if not v_131:
                v_132 = 0
            v_133 = <double>v_132
            v_134 = claim_outcome_4 == 2
            v_135 = 0
            if v_134:
                v_135 = 1
            if not v_134:
                v_135 = 0
            v_136 = <double>v_135
            v_137 = claim_outcome_4 == 1
            v_138 = 0
            if v_137:
                v_138 = 1
            if not v_137:
                v_138 = 0
            v_139 = v_95 * <double>v_138
            v_140 = claim_outcome_4 == 0
            v_141 = 0
            if v_140:
                v_141 = 1
            if not v_140:
                v_141 = 0
            v_142 = v_84 * <double>v_141
            v_143 = claim_outcome_4 == 5
            v_144 = 0
            if v_143:
                v_144 = 1
            if not v_143:
                v_144 = 0
            v_145 = v_93 * <double>v_144
            v_146 = claim_outcome_4 == 4
            v_147 = 0
            if v_146:
                v_147 = 1
            if not v_146:
                v_147 = 0
            v_148 = v_94 * <double>v_147
            v_149 = v_135 + v_147
            v_150 = v_132 + v_144
            for c_3 in range(frame.tallies_1):
                v_151 = frame.next_tally_1[c_3 * frame.visits_1 + claim_visit_3] < 0
                v_152 = 0
                if v_151:
                    v_152 = 1
                if not v_151:
                    v_152 = 0
                v_153 = v_85 * <double>v_152
                v_154 = 1.0 - v_153
                v_155 = v_130 * v_154
                v_156 = v_92 * v_154
                v_157 = 1.0 - v_155 - v_156 - v_153
                visit_number_3 = frame.visit_number_1[c_3]
                overruns_3 = frame.overruns_1[visit_number_3]
                v_158 = v_153 + v_85 * v_157 * overruns_3
                v_159 = v_96 + v_85 * frame.in_time_1[visit_number_3]
                v_160 = v_133 * (frame.refund_chance_1 * v_158 + v_156 - v_93 * v_157 * overruns_3) + v_136 * (frame.v_31 * v_158 + v_155 - v_94 * v_157 * overruns_3)
                v_161 = v_160 + v_139 * v_159 * v_157 + v_142 * v_159 * v_157 + v_145 * v_157 * overruns_3
                v_162 = (v_161 + v_148 * v_157 * overruns_3) * frame.visit_rate_1[(frame.kind_of_1[c_3] * frame.visits_1 + claim_visit_3) * frame.states_1 + claim_state_4]
                for layer_3 in range(3):
                    v_163 = layer_3 == 0
                    v_164 = 0
                    if v_163:
                        v_164 = 1
                    if not v_163:
                        v_164 = 0
                    v_165 = layer_3 == 1
                    v_166 = 0
                    if v_165:
                        v_166 = 1
                    if not v_165:
                        v_166 = 0
                    v_167 = layer_3 == 2
                    v_168 = 0
                    if v_167:
                        v_168 = 1
                    if not v_167:
                        v_168 = 0
                    v_169 = claim_state_4 + frame.states_1 * (c_3 + frame.tallies_1 * layer_3)
                    v_170 = v_162 * <double>v_164
                    add_earning(out, v_169, 0, v_129, v_170)
                    add_earning(out, v_169, 1, v_129, v_170)
                    add_earning(out, v_169, 2, v_129, v_170)
                    add_earning(out, v_169, 3, v_129, v_162 * <double>(v_149 * v_166 + v_164))
                    add_earning(out, v_169, 4, v_129, v_162 * <double>(v_149 * v_168 + v_164))
                    add_earning(out, v_169, 5, v_129, v_162 * <double>(v_150 * v_164))
    for m_4 in range(frame.modes_1):
        v_171 = 1 + m_4
        first_route_2 = frame.first_route_1[m_4]
        first_route_3 = frame.first_route_1[v_171]
        for q_4 in range(frame.first_claim_1[m_4], frame.first_claim_1[v_171]):
            claim_outcome_5 = frame.claim_outcome_1[q_4]
            v_172 = claim_outcome_5 == 0
            v_173 = 0
            if v_172:
                v_173 = 1
            if not v_172:
                v_173 = 0
            v_174 = claim_outcome_5 == 1
            v_175 = 0
            if v_174:
                v_175 = 1
            if not v_174:
                v_175 = 0
            claim_visit_4 = frame.claim_visit_1[q_4]
            claim_state_5 = frame.claim_state_1[q_4]
            v_176 = v_84 * frame.replaces_1[claim_visit_4 * frame.states_1 + claim_state_5]
            v_177 = claim_outcome_5 == 3
            v_178 = 0
            if v_177:
                v_178 = 1
            if not v_177:
                v_178 = 0
            v_179 = <double>v_178
            v_180 = claim_outcome_5 == 2
            v_181 = 0
            if v_180:
                v_181 = 1
            if not v_180:
                v_181 = 0
            v_182 = <double>v_181
            v_183 = v_95 * <double>v_175
            v_184 = v_84 * <double>v_173
            v_185 = claim_outcome_5 == 5
            v_186 = 0
            if v_185:
                v_186 = 1
            if not v_185:
                v_186 = 0
            v_187 = v_93 * <double>v_186
            v_188 = claim_outcome_5 == 4
            v_189 = 0
            if v_188:
                v_189 = 1
            if not v_188:
                v_189 = 0
            v_190 = v_94 * <double>v_189
            v_191 = <double>(v_173 + v_175)
            for c_4 in range(frame.tallies_1):
                v_192 = frame.next_tally_1[c_4 * frame.visits_1 + claim_visit_4] < 0
                v_193 = 0
                if v_192:
                    v_193 = 1
                v_194 = not v_192
                if v_194:
                    v_193 = 0
                v_195 = v_85 * <double>v_193
                v_196 = 1.0 - v_195
                v_197 = v_176 * v_196
                v_198 = v_92 * v_196
                v_199 = 1.0 - v_197 - v_198 - v_195
                visit_number_4 = frame.visit_number_1[c_4]
                overruns_4 = frame.overruns_1[visit_number_4]
                v_200 = v_195 + v_85 * v_199 * overruns_4
                v_201 = v_96 + v_85 * frame.in_time_1[visit_number_4]
                v_202 = v_179 * (frame.refund_chance_1 * v_200 + v_198 - v_93 * v_199 * overruns_4) + v_182 * (frame.v_31 * v_200 + v_197 - v_94 * v_199 * overruns_4)
                v_203 = v_202 + v_183 * v_201 * v_199 + v_184 * v_201 * v_199 + v_187 * v_199 * overruns_4
                v_204 = v_191 * (v_203 + v_190 * v_199 * overruns_4) * frame.visit_rate_1[(frame.kind_of_1[c_4] * frame.visits_1 + claim_visit_4) * frame.states_1 + claim_state_5]
                v_205 = 0
                if v_192:
                    v_205 = c_4
                if v_194:
                    v_205 = frame.next_tally_1[c_4 * frame.visits_1 + frame.claim_visit_1[q_4]]
                for layer_4 in range(3):
                    v_206 = frame.tallies_1 * layer_4
                    v_207 = claim_state_5 + frame.states_1 * (c_4 + v_206)
                    v_208 = frame.states_1 * (v_205 + v_206)
                    for r_1 in range(first_route_2, first_route_3):
                        v_209 = frame.route_to_1[r_1] < 0
                        v_210 = 0
                        if v_209:
                            v_210 = claim_state_5
                        if not v_209:
                            v_210 = frame.route_to_1[r_1]
                        add_flow(out, v_207, v_208 + v_210, True, v_171, v_204 * frame.route_chance_1[r_1])
    for m_5 in range(frame.modes_1):
        v_211 = 1 + m_5
        for q_5 in range(frame.first_claim_1[m_5], frame.first_claim_1[v_211]):
            claim_outcome_6 = frame.claim_outcome_1[q_5]
            v_212 = claim_outcome_6 == 2
            v_213 = 0
            if v_212:
                v_213 = 1
            if not v_212:
                v_213 = 0
            v_214 = claim_outcome_6 == 4
            v_215 = 0
            if v_214:
                v_215 = 1
            if not v_214:
                v_215 = 0
            claim_visit_5 = frame.claim_visit_1[q_5]
            claim_state_6 = frame.claim_state_1[q_5]
            v_216 = v_84 * frame.replaces_1[claim_visit_5 * frame.states_1 + claim_state_6]
            v_217 = claim_outcome_6 == 3
            v_218 = 0
            if v_217:
                v_218 = 1
            if not v_217:
                v_218 = 0
            v_219 = <double>v_218
            v_220 = <double>v_213
            v_221 = claim_outcome_6 == 1
            v_222 = 0
            if v_221:
                v_222 = 1
            if not v_221:
                v_222 = 0
            v_223 = v_95 * <double>v_222
            v_224 = claim_outcome_6 == 0
            v_225 = 0
            if v_224:
                v_225 = 1
            if not v_224:
                v_225 = 0
            v_226 = v_84 * <double>v_225
            v_227 = claim_outcome_6 == 5
            v_228 = 0
            if v_227:
                v_228 = 1
            if not v_227:
                v_228 = 0
            v_229 = v_93 * <double>v_228
            v_230 = v_94 * <double>v_215
            v_231 = <double>(v_213 + v_215)
            for c_5 in range(frame.tallies_1):
                v_232 = frame.next_tally_1[c_5 * frame.visits_1 + claim_visit_5] < 0
                v_233 = 0
                if v_232:
                    v_233 = 1
                if not v_232:
                    v_233 = 0
                v_234 = v_85 * <double>v_233
                v_235 = 1.0 - v_234
                v_236 = v_216 * v_235
                v_237 = v_92 * v_235
                v_238 = 1.0 - v_236 - v_237 - v_234
                visit_number_5 = frame.visit_number_1[c_5]
                overruns_5 = frame.overruns_1[visit_number_5]
                v_239 = v_234 + v_85 * v_238 * overruns_5
                v_240 = v_96 + v_85 * frame.in_time_1[visit_number_5]
                v_241 = v_219 * (frame.refund_chance_1 * v_239 + v_237 - v_93 * v_238 * overruns_5) + v_220 * (frame.v_31 * v_239 + v_236 - v_94 * v_238 * overruns_5)
                v_242 = v_241 + v_223 * v_240 * v_238 + v_226 * v_240 * v_238 + v_229 * v_238 * overruns_5
                v_243 = v_231 * (v_242 + v_230 * v_238 * overruns_5) * frame.visit_rate_1[(frame.kind_of_1[c_5] * frame.visits_1 + claim_visit_5) * frame.states_1 + claim_state_6]
                for layer_5 in range(3):
                    v_244 = frame.tallies_1 * layer_5
                    v_245 = claim_state_6 + frame.states_1 * (c_5 + v_244)
                    for k_2 in range(frame.v_42):
                        v_246 = splat(1.0)
                        v_247 = k_2 * frame.modes_1
                        for n_7 in range(frame.modes_1):
                            fraction_2 = frame.fraction_1[n_7]
                            has_mode_2 = frame.has_mode_1[v_247 + n_7]
                            v_248 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                            v_246 = v_246 * v_248
                        v_249 = v_243 * v_246
                        v_250 = frame.states_1 * (v_244 + k_2)
                        for e_2 in range(frame.start_count_1):
                            start_states_2 = frame.start_states_1[e_2]
                            add_flow(out, v_245, v_250 + start_states_2, True, v_211, v_249 * frame.start_1[start_states_2])
    for m_6 in range(frame.modes_1):
        v_251 = 1 + m_6
        for q_6 in range(frame.first_claim_1[m_6], frame.first_claim_1[v_251]):
            claim_visit_6 = frame.claim_visit_1[q_6]
            claim_state_7 = frame.claim_state_1[q_6]
            v_252 = v_84 * frame.replaces_1[claim_visit_6 * frame.states_1 + claim_state_7]
            claim_outcome_7 = frame.claim_outcome_1[q_6]
            v_253 = claim_outcome_7 == 3
            v_254 = 0
            if v_253:
                v_254 = 1
            if not v_253:
                v_254 = 0
            v_255 = <double>v_254
            v_256 = claim_outcome_7 == 2
            v_257 = 0
            if v_256:
                v_257 = 1
            if not v_256:
                v_257 = 0
            v_258 = <double>v_257
            v_259 = claim_outcome_7 == 1
            v_260 = 0
            if v_259:
                v_260 = 1
            if not v_259:
                v_260 = 0
            v_261 = v_95 * <double>v_260
            v_262 = claim_outcome_7 == 0
            v_263 = 0
            if v_262:
                v_263 = 1
            if not v_262:
                v_263 = 0
            v_264 = v_84 * <double>v_263
            v_265 = claim_outcome_7 == 5
            v_266 = 0
            if v_265:
                v_266 = 1
            if not v_265:
                v_266 = 0
            v_267 = v_93 * <double>v_266
            v_268 = claim_outcome_7 == 4
            v_269 = 0
            if v_268:
                v_269 = 1
            if not v_268:
                v_269 = 0
            v_270 = v_94 * <double>v_269
            v_271 = splat(0.0)
            if frame.v_43:
                v_271 = splat(0.0)
            v_272 = q_6 * 2
            v_273 = sin(frame.v_75 * (frame.amounts_1[v_272] + frame.amounts_1[v_272 + 1]))
            v_274 = frame.v_76 * v_273
            if frame.v_44:
                v_271 = v_274
            v_275 = v_257 + v_269
            for c_6 in range(frame.tallies_1):
                v_276 = frame.next_tally_1[c_6 * frame.visits_1 + claim_visit_6] < 0
                v_277 = 0
                if v_276:
                    v_277 = 1
                if not v_276:
                    v_277 = 0
                v_278 = v_85 * <double>v_277
                v_279 = 1.0 - v_278
                v_280 = v_252 * v_279
                v_281 = v_92 * v_279
                v_282 = 1.0 - v_280 - v_281 - v_278
                visit_number_6 = frame.visit_number_1[c_6]
                overruns_6 = frame.overruns_1[visit_number_6]
                v_283 = v_278 + v_85 * v_282 * overruns_6
                v_284 = v_96 + v_85 * frame.in_time_1[visit_number_6]
                v_285 = v_255 * (frame.refund_chance_1 * v_283 + v_281 - v_93 * v_282 * overruns_6) + v_258 * (frame.v_31 * v_283 + v_280 - v_94 * v_282 * overruns_6)
                v_286 = v_285 + v_261 * v_284 * v_282 + v_264 * v_284 * v_282 + v_267 * v_282 * overruns_6
                v_287 = v_271 * (v_286 + v_270 * v_282 * overruns_6) * frame.visit_rate_1[(frame.kind_of_1[c_6] * frame.visits_1 + claim_visit_6) * frame.states_1 + claim_state_7]
                for layer_6 in range(3):
                    v_288 = layer_6 == 0
                    v_289 = splat(0.0)
                    if v_288:
                        v_289 = splat(1.0)
                    if not v_288:
                        v_290 = layer_6 == 1
                        v_291 = splat(0.0)
                        if v_290:
                            v_291 = splat(1.0)
                        if not v_290:
                            v_291 = frame.v_78
                        v_289 = v_291
                    v_292 = v_287 * v_289
                    v_293 = v_288 or layer_6 != 1
                    v_294 = 0
                    if v_293:
                        v_294 = 1
                    if not v_293:
                        v_294 = 0
                    v_295 = layer_6 != 0 and (v_288 or layer_6 == 1)
                    v_296 = 0
                    if v_295:
                        v_296 = 1
                    if not v_295:
                        v_296 = 0
                    v_297 = claim_state_7 + frame.states_1 * (c_6 + frame.tallies_1 * layer_6)
                    add_earning(out, v_297, 3, v_251, v_292 * <double>(v_275 * v_294))
                    add_earning(out, v_297, 4, v_251, v_292 * <double>(v_275 * v_296))
                    add_earning(out, v_297, 1, v_251, v_292 * <double>v_294)
                    add_earning(out, v_297, 2, v_251, v_292 * <double>v_296)
    for m_7 in range(frame.modes_1):
        v_298 = 1 + m_7
        first_route_4 = frame.first_route_1[m_7]
        first_route_5 = frame.first_route_1[v_298]
        for q_7 in range(frame.first_claim_1[m_7], frame.first_claim_1[v_298]):
            claim_outcome_8 = frame.claim_outcome_1[q_7]
            v_299 = claim_outcome_8 == 0
            v_300 = 0
            if v_299:
                v_300 = 1
            if not v_299:
                v_300 = 0
            v_301 = claim_outcome_8 == 1
            v_302 = 0
            if v_301:
                v_302 = 1
            if not v_301:
                v_302 = 0
            claim_visit_7 = frame.claim_visit_1[q_7]
            claim_state_8 = frame.claim_state_1[q_7]
            v_303 = v_84 * frame.replaces_1[claim_visit_7 * frame.states_1 + claim_state_8]
            v_304 = claim_outcome_8 == 3
            v_305 = 0
            if v_304:
                v_305 = 1
            if not v_304:
                v_305 = 0
            v_306 = <double>v_305
            v_307 = claim_outcome_8 == 2
            v_308 = 0
            if v_307:
                v_308 = 1
            if not v_307:
                v_308 = 0
            v_309 = <double>v_308
            v_310 = v_95 * <double>v_302
            v_311 = v_84 * <double>v_300
            v_312 = claim_outcome_8 == 5
            v_313 = 0
            if v_312:
                v_313 = 1
            if not v_312:
                v_313 = 0
            v_314 = v_93 * <double>v_313
            v_315 = claim_outcome_8 == 4
            v_316 = 0
            if v_315:
                v_316 = 1
            if not v_315:
                v_316 = 0
            v_317 = v_94 * <double>v_316
            v_318 = splat(0.0)
            if frame.v_43:
                v_318 = splat(0.0)
            v_319 = q_7 * 2
            v_320 = sin(frame.v_75 * (frame.amounts_1[v_319] + frame.amounts_1[v_319 + 1]))
            v_321 = frame.v_76 * v_320
            if frame.v_44:
                v_318 = v_321
            v_322 = <double>(v_300 + v_302) * v_318
            for c_7 in range(frame.tallies_1):
                v_323 = frame.next_tally_1[c_7 * frame.visits_1 + claim_visit_7] < 0
                v_324 = 0
                if v_323:
                    v_324 = 1
                v_325 = not v_323
                if v_325:
                    v_324 = 0
                v_326 = v_85 * <double>v_324
                v_327 = 1.0 - v_326
                v_328 = v_303 * v_327
                v_329 = v_92 * v_327
                v_330 = 1.0 - v_328 - v_329 - v_326
                visit_number_7 = frame.visit_number_1[c_7]
                overruns_7 = frame.overruns_1[visit_number_7]
                v_331 = v_326 + v_85 * v_330 * overruns_7
                v_332 = v_96 + v_85 * frame.in_time_1[visit_number_7]
                v_333 = v_306 * (frame.refund_chance_1 * v_331 + v_329 - v_93 * v_330 * overruns_7) + v_309 * (frame.v_31 * v_331 + v_328 - v_94 * v_330 * overruns_7)
                v_334 = v_333 + v_310 * v_332 * v_330 + v_311 * v_332 * v_330 + v_314 * v_330 * overruns_7
                v_335 = v_322 * (v_334 + v_317 * v_330 * overruns_7) * frame.visit_rate_1[(frame.kind_of_1[c_7] * frame.visits_1 + claim_visit_7) * frame.states_1 + claim_state_8]
                v_336 = 0
                if v_323:
                    v_336 = c_7
                if v_325:
                    v_336 = frame.next_tally_1[c_7 * frame.visits_1 + frame.claim_visit_1[q_7]]
                for layer_7 in range(3):
                    v_337 = layer_7 == 0
                    v_338 = splat(0.0)
                    if v_337:
                        v_338 = splat(1.0)
                    v_339 = not v_337
                    if v_339:
                        v_340 = layer_7 == 1
                        v_341 = splat(0.0)
                        if v_340:
                            v_341 = splat(1.0)
                        if not v_340:
                            v_341 = frame.v_78
                        v_338 = v_341
                    v_342 = v_335 * v_338
                    v_343 = claim_state_8 + frame.states_1 * (c_7 + frame.tallies_1 * layer_7)
                    v_344 = 0
                    if v_337:
                        v_344 = 1
                    if v_339:
                        v_345 = layer_7 == 1
                        v_346 = 0
                        if v_345:
                            v_346 = 2
                        if not v_345:
                            v_346 = 1
                        v_344 = v_346
                    v_347 = frame.states_1 * (v_336 + frame.tallies_1 * v_344)
                    for r_2 in range(first_route_4, first_route_5):
                        v_348 = frame.route_to_1[r_2] < 0
                        v_349 = 0
                        if v_348:
                            v_349 = claim_state_8
                        if not v_348:
                            v_349 = frame.route_to_1[r_2]
                        add_flow(out, v_343, v_347 + v_349, True, v_298, v_342 * frame.route_chance_1[r_2])
    for m_8 in range(frame.modes_1):
        v_350 = 1 + m_8
        for q_8 in range(frame.first_claim_1[m_8], frame.first_claim_1[v_350]):
            claim_outcome_9 = frame.claim_outcome_1[q_8]
            v_351 = claim_outcome_9 == 2
            v_352 = 0
            if v_351:
                v_352 = 1
            if not v_351:
                v_352 = 0
            v_353 = claim_outcome_9 == 4
            v_354 = 0
            if v_353:
                v_354 = 1
            if not v_353:
                v_354 = 0
            claim_visit_8 = frame.claim_visit_1[q_8]
            claim_state_9 = frame.claim_state_1[q_8]
            v_355 = v_84 * frame.replaces_1[claim_visit_8 * frame.states_1 + claim_state_9]
            v_356 = claim_outcome_9 == 3
            v_357 = 0
            if v_356:
                v_357 = 1
            if not v_356:
                v_357 = 0
            v_358 = <double>v_357
            v_359 = <double>v_352
            v_360 = claim_outcome_9 == 1
            v_361 = 0
            if v_360:
                v_361 = 1
            if not v_360:
                v_361 = 0
            v_362 = v_95 * <double>v_361
            v_363 = claim_outcome_9 == 0
            v_364 = 0
            if v_363:
                v_364 = 1
            if not v_363:
                v_364 = 0
            v_365 = v_84 * <double>v_364
            v_366 = claim_outcome_9 == 5
            v_367 = 0
            if v_366:
                v_367 = 1
            if not v_366:
                v_367 = 0
            v_368 = v_93 * <double>v_367
            v_369 = v_94 * <double>v_354
            v_370 = splat(0.0)
            if frame.v_43:
                v_370 = splat(0.0)
            v_371 = q_8 * 2
            v_372 = sin(frame.v_75 * (frame.amounts_1[v_371] + frame.amounts_1[v_371 + 1]))
            v_373 = frame.v_76 * v_372
            if frame.v_44:
                v_370 = v_373
            v_374 = <double>(v_352 + v_354) * v_370
            for c_8 in range(frame.tallies_1):
                v_375 = frame.next_tally_1[c_8 * frame.visits_1 + claim_visit_8] < 0
                v_376 = 0
                if v_375:
                    v_376 = 1
                if not v_375:
                    v_376 = 0
                v_377 = v_85 * <double>v_376
                v_378 = 1.0 - v_377
                v_379 = v_355 * v_378
                v_380 = v_92 * v_378
                v_381 = 1.0 - v_379 - v_380 - v_377
                visit_number_8 = frame.visit_number_1[c_8]
                overruns_8 = frame.overruns_1[visit_number_8]
                v_382 = v_377 + v_85 * v_381 * overruns_8
                v_383 = v_96 + v_85 * frame.in_time_1[visit_number_8]
                v_384 = v_358 * (frame.refund_chance_1 * v_382 + v_380 - v_93 * v_381 * overruns_8) + v_359 * (frame.v_31 * v_382 + v_379 - v_94 * v_381 * overruns_8)
                v_385 = v_384 + v_362 * v_383 * v_381 + v_365 * v_383 * v_381 + v_368 * v_381 * overruns_8
                v_386 = v_374 * (v_385 + v_369 * v_381 * overruns_8) * frame.visit_rate_1[(frame.kind_of_1[c_8] * frame.visits_1 + claim_visit_8) * frame.states_1 + claim_state_9]
                for layer_8 in range(3):
                    v_387 = layer_8 == 0
                    v_388 = splat(0.0)
                    if v_387:
                        v_388 = splat(1.0)
                    v_389 = not v_387
                    if v_389:
                        v_390 = layer_8 == 1
                        v_391 = splat(0.0)
                        if v_390:
                            v_391 = splat(1.0)
                        if not v_390:
                            v_391 = frame.v_78
                        v_388 = v_391
                    v_392 = v_386 * v_388
                    v_393 = claim_state_9 + frame.states_1 * (c_8 + frame.tallies_1 * layer_8)
                    v_394 = 0
                    if v_387:
                        v_394 = 1
                    if v_389:
                        v_395 = layer_8 == 1
                        v_396 = 0
                        if v_395:
                            v_396 = 2
                        if not v_395:
                            v_396 = 1
                        v_394 = v_396
                    v_397 = frame.tallies_1 * v_394
                    for k_3 in range(frame.v_42):
                        v_398 = splat(1.0)
                        v_399 = k_3 * frame.modes_1
                        for n_8 in range(frame.modes_1):
                            fraction_3 = frame.fraction_1[n_8]
                            has_mode_3 = frame.has_mode_1[v_399 + n_8]
                            v_400 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
                            v_398 = v_398 * v_400
                        v_401 = v_392 * v_398
                        v_402 = frame.states_1 * (v_397 + k_3)
                        for e_3 in range(frame.start_count_1):
                            start_states_3 = frame.start_states_1[e_3]
                            add_flow(out, v_393, v_402 + start_states_3, True, v_350, v_401 * frame.start_1[start_states_3])
    for m_9 in range(frame.modes_1):
        v_403 = 1 + m_9
        for q_9 in range(frame.first_claim_1[m_9], frame.first_claim_1[v_403]):
            claim_visit_9 = frame.claim_visit_1[q_9]
            claim_state_10 = frame.claim_state_1[q_9]
            v_404 = v_84 * frame.replaces_1[claim_visit_9 * frame.states_1 + claim_state_10]
            claim_outcome_10 = frame.claim_outcome_1[q_9]
            v_405 = claim_outcome_10 == 3
            v_406 = 0
            if v_405:
                v_406 = 1
            if not v_405:
                v_406 = 0
            v_407 = <double>v_406
            v_408 = claim_outcome_10 == 2
            v_409 = 0
            if v_408:
                v_409 = 1
            if not v_408:
                v_409 = 0
            v_410 = <double>v_409
            v_411 = claim_outcome_10 == 1
            v_412 = 0
            if v_411:
                v_412 = 1
            if not v_411:
                v_412 = 0
            v_413 = v_95 * <double>v_412
            v_414 = claim_outcome_10 == 0
            v_415 = 0
            if v_414:
                v_415 = 1
            if not v_414:
                v_415 = 0
            v_416 = v_84 * <double>v_415
            v_417 = claim_outcome_10 == 5
            v_418 = 0
            if v_417:
                v_418 = 1
            if not v_417:
                v_418 = 0
            v_419 = v_93 * <double>v_418
            v_420 = claim_outcome_10 == 4
            v_421 = 0
            if v_420:
                v_421 = 1
            if not v_420:
                v_421 = 0
            v_422 = v_94 * <double>v_421
            v_423 = splat(0.0)
            v_424 = q_9 * 2
            v_425 = frame.amounts_1[v_424] + frame.amounts_1[v_424 + 1]
            v_426 = choose(less(splat(0.0), magnitude(v_425)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_423 = v_426
            v_427 = sin(frame.v_79 * v_425)
            v_428 = frame.v_80 * (v_427 * v_427)
            if frame.v_44:
                v_423 = v_428
            v_429 = v_409 + v_421
            for c_9 in range(frame.tallies_1):
                v_430 = frame.next_tally_1[c_9 * frame.visits_1 + claim_visit_9] < 0
                v_431 = 0
                if v_430:
                    v_431 = 1
                if not v_430:
                    v_431 = 0
                v_432 = v_85 * <double>v_431
                v_433 = 1.0 - v_432
                v_434 = v_404 * v_433
                v_435 = v_92 * v_433
                v_436 = 1.0 - v_434 - v_435 - v_432
                visit_number_9 = frame.visit_number_1[c_9]
                overruns_9 = frame.overruns_1[visit_number_9]
                v_437 = v_432 + v_85 * v_436 * overruns_9
                v_438 = v_96 + v_85 * frame.in_time_1[visit_number_9]
                v_439 = v_407 * (frame.refund_chance_1 * v_437 + v_435 - v_93 * v_436 * overruns_9) + v_410 * (frame.v_31 * v_437 + v_434 - v_94 * v_436 * overruns_9)
                v_440 = v_439 + v_413 * v_438 * v_436 + v_416 * v_438 * v_436 + v_419 * v_436 * overruns_9
                v_441 = v_423 * (v_440 + v_422 * v_436 * overruns_9) * frame.visit_rate_1[(frame.kind_of_1[c_9] * frame.visits_1 + claim_visit_9) * frame.states_1 + claim_state_10]
                for layer_9 in range(3):
                    v_442 = layer_9 == 0
                    v_443 = splat(0.0)
                    if v_442:
                        v_443 = splat(1.0)
                    if not v_442:
                        v_443 = frame.v_78
                    v_444 = v_441 * v_443
                    v_445 = layer_9 != 0 and (v_442 or layer_9 == 1)
                    v_446 = 0
                    if v_445:
                        v_446 = 1
                    if not v_445:
                        v_446 = 0
                    v_447 = v_442 or layer_9 != 1
                    v_448 = 0
                    if v_447:
                        v_448 = 1
                    if not v_447:
                        v_448 = 0
                    v_449 = claim_state_10 + frame.states_1 * (c_9 + frame.tallies_1 * layer_9)
                    add_earning(out, v_449, 3, v_403, v_444 * <double>(v_429 * v_446))
                    add_earning(out, v_449, 4, v_403, v_444 * <double>(v_429 * v_448))
                    add_earning(out, v_449, 1, v_403, v_444 * <double>v_446)
                    add_earning(out, v_449, 2, v_403, v_444 * <double>v_448)
    for m_10 in range(frame.modes_1):
        v_450 = 1 + m_10
        first_route_6 = frame.first_route_1[m_10]
        first_route_7 = frame.first_route_1[v_450]
        for q_10 in range(frame.first_claim_1[m_10], frame.first_claim_1[v_450]):
            claim_outcome_11 = frame.claim_outcome_1[q_10]
            v_451 = claim_outcome_11 == 0
            v_452 = 0
            if v_451:
                v_452 = 1
            if not v_451:
                v_452 = 0
            v_453 = claim_outcome_11 == 1
            v_454 = 0
            if v_453:
                v_454 = 1
            if not v_453:
                v_454 = 0
            claim_visit_10 = frame.claim_visit_1[q_10]
            claim_state_11 = frame.claim_state_1[q_10]
            v_455 = v_84 * frame.replaces_1[claim_visit_10 * frame.states_1 + claim_state_11]
            v_456 = claim_outcome_11 == 3
            v_457 = 0
            if v_456:
                v_457 = 1
            if not v_456:
                v_457 = 0
            v_458 = <double>v_457
            v_459 = claim_outcome_11 == 2
            v_460 = 0
            if v_459:
                v_460 = 1
            if not v_459:
                v_460 = 0
            v_461 = <double>v_460
            v_462 = v_95 * <double>v_454
            v_463 = v_84 * <double>v_452
            v_464 = claim_outcome_11 == 5
            v_465 = 0
            if v_464:
                v_465 = 1
            if not v_464:
                v_465 = 0
            v_466 = v_93 * <double>v_465
            v_467 = claim_outcome_11 == 4
            v_468 = 0
            if v_467:
                v_468 = 1
            if not v_467:
                v_468 = 0
            v_469 = v_94 * <double>v_468
            v_470 = splat(0.0)
            v_471 = q_10 * 2
            v_472 = frame.amounts_1[v_471] + frame.amounts_1[v_471 + 1]
            v_473 = choose(less(splat(0.0), magnitude(v_472)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_470 = v_473
            v_474 = sin(frame.v_79 * v_472)
            v_475 = frame.v_80 * (v_474 * v_474)
            if frame.v_44:
                v_470 = v_475
            v_476 = <double>(v_452 + v_454) * v_470
            for c_10 in range(frame.tallies_1):
                v_477 = frame.next_tally_1[c_10 * frame.visits_1 + claim_visit_10] < 0
                v_478 = 0
                if v_477:
                    v_478 = 1
                v_479 = not v_477
                if v_479:
                    v_478 = 0
                v_480 = v_85 * <double>v_478
                v_481 = 1.0 - v_480
                v_482 = v_455 * v_481
                v_483 = v_92 * v_481
                v_484 = 1.0 - v_482 - v_483 - v_480
                visit_number_10 = frame.visit_number_1[c_10]
                overruns_10 = frame.overruns_1[visit_number_10]
                v_485 = v_480 + v_85 * v_484 * overruns_10
                v_486 = v_96 + v_85 * frame.in_time_1[visit_number_10]
                v_487 = v_458 * (frame.refund_chance_1 * v_485 + v_483 - v_93 * v_484 * overruns_10) + v_461 * (frame.v_31 * v_485 + v_482 - v_94 * v_484 * overruns_10)
                v_488 = v_487 + v_462 * v_486 * v_484 + v_463 * v_486 * v_484 + v_466 * v_484 * overruns_10
                v_489 = v_476 * (v_488 + v_469 * v_484 * overruns_10) * frame.visit_rate_1[(frame.kind_of_1[c_10] * frame.visits_1 + claim_visit_10) * frame.states_1 + claim_state_11]
                v_490 = 0
                if v_477:
                    v_490 = c_10
                if v_479:
                    v_490 = frame.next_tally_1[c_10 * frame.visits_1 + frame.claim_visit_1[q_10]]
                for layer_10 in range(3):
                    v_491 = layer_10 == 0
                    v_492 = splat(0.0)
                    if v_491:
                        v_492 = splat(1.0)
                    v_493 = not v_491
                    if v_493:
                        v_492 = frame.v_78
                    v_494 = v_489 * v_492
                    v_495 = claim_state_11 + frame.states_1 * (c_10 + frame.tallies_1 * layer_10)
                    v_496 = 0
                    if v_491:
                        v_496 = 2
                    if v_493:
                        v_497 = layer_10 == 1
                        v_498 = 0
                        if v_497:
                            v_498 = 1
                        if not v_497:
                            v_498 = 2
                        v_496 = v_498
                    v_499 = frame.states_1 * (v_490 + frame.tallies_1 * v_496)
                    for r_3 in range(first_route_6, first_route_7):
                        v_500 = frame.route_to_1[r_3] < 0
                        v_501 = 0
                        if v_500:
                            v_501 = claim_state_11
                        if not v_500:
                            v_501 = frame.route_to_1[r_3]
                        add_flow(out, v_495, v_499 + v_501, True, v_450, v_494 * frame.route_chance_1[r_3])
    for m_11 in range(frame.modes_1):
        v_502 = 1 + m_11
        for q_11 in range(frame.first_claim_1[m_11], frame.first_claim_1[v_502]):
            claim_outcome_12 = frame.claim_outcome_1[q_11]
            v_503 = claim_outcome_12 == 2
            v_504 = 0
            if v_503:
                v_504 = 1
            if not v_503:
                v_504 = 0
            v_505 = claim_outcome_12 == 4
            v_506 = 0
            if v_505:
                v_506 = 1
            if not v_505:
                v_506 = 0
            claim_visit_11 = frame.claim_visit_1[q_11]
            claim_state_12 = frame.claim_state_1[q_11]
            v_507 = v_84 * frame.replaces_1[claim_visit_11 * frame.states_1 + claim_state_12]
            v_508 = claim_outcome_12 == 3
            v_509 = 0
            if v_508:
                v_509 = 1
            if not v_508:
                v_509 = 0
            v_510 = <double>v_509
            v_511 = <double>v_504
            v_512 = claim_outcome_12 == 1
            v_513 = 0
            if v_512:
                v_513 = 1
            if not v_512:
                v_513 = 0
            v_514 = v_95 * <double>v_513
            v_515 = claim_outcome_12 == 0
            v_516 = 0
            if v_515:
                v_516 = 1
            if not v_515:
                v_516 = 0
            v_517 = v_84 * <double>v_516
            v_518 = claim_outcome_12 == 5
            v_519 = 0
            if v_518:
                v_519 = 1
            if not v_518:
                v_519 = 0
            v_520 = v_93 * <double>v_519
            v_521 = v_94 * <double>v_506
            v_522 = splat(0.0)
            v_523 = q_11 * 2
            v_524 = frame.amounts_1[v_523] + frame.amounts_1[v_523 + 1]
            v_525 = choose(less(splat(0.0), magnitude(v_524)), splat(1.0), splat(0.0))
            if frame.v_43:
                v_522 = v_525
            v_526 = sin(frame.v_79 * v_524)
            v_527 = frame.v_80 * (v_526 * v_526)
            if frame.v_44:
                v_522 = v_527
            v_528 = <double>(v_504 + v_506) * v_522
            for c_11 in range(frame.tallies_1):
                v_529 = frame.next_tally_1[c_11 * frame.visits_1 + claim_visit_11] < 0
                v_530 = 0
                if v_529:
                    v_530 = 1
                if not v_529:
                    v_530 = 0
                v_531 = v_85 * <double>v_530
                v_532 = 1.0 - v_531
                v_533 = v_507 * v_532
                v_534 = v_92 * v_532
                v_535 = 1.0 - v_533 - v_534 - v_531
                visit_number_11 = frame.visit_number_1[c_11]
                overruns_11 = frame.overruns_1[visit_number_11]
                v_536 = v_531 + v_85 * v_535 * overruns_11
                v_537 = v_96 + v_85 * frame.in_time_1[visit_number_11]
                v_538 = v_510 * (frame.refund_chance_1 * v_536 + v_534 - v_93 * v_535 * overruns_11) + v_511 * (frame.v_31 * v_536 + v_533 - v_94 * v_535 * overruns_11)
                v_539 = v_538 + v_514 * v_537 * v_535 + v_517 * v_537 * v_535 + v_520 * v_535 * overruns_11
                v_540 = v_528 * (v_539 + v_521 * v_535 * overruns_11) * frame.visit_rate_1[(frame.kind_of_1[c_11] * frame.visits_1 + claim_visit_11) * frame.states_1 + claim_state_12]
                for layer_11 in range(3):
                    v_541 = layer_11 == 0
                    v_542 = splat(0.0)
                    if v_541:
                        v_542 = splat(1.0)
                    v_543 = not v_541
                    if v_543:
                        v_542 = frame.v_78
                    v_544 = v_540 * v_542
                    v_545 = claim_state_12 + frame.states_1 * (c_11 + frame.tallies_1 * layer_11)
                    v_546 = 0
                    if v_541:
                        v_546 = 2
                    if v_543:
                        v_547 = layer_11 == 1
                        v_548 = 0
                        if v_547:
                            v_548 = 1
                        if not v_547:
                            v_548 = 2
                        v_546 = v_548
                    v_549 = frame.tallies_1 * v_546
                    for k_4 in range(frame.v_42):
                        v_550 = splat(1.0)
                        v_551 = k_4 * frame.modes_1
                        for n_9 in range(frame.modes_1):
                            fraction_4 = frame.fraction_1[n_9]
                            has_mode_4 = frame.has_mode_1[v_551 + n_9]
                            v_552 = (1.0 - fraction_4) * <double>(1 - has_mode_4) + fraction_4 * <double>has_mode_4
                            v_550 = v_550 * v_552
                        v_553 = v_544 * v_550
                        v_554 = frame.states_1 * (v_549 + k_4)
                        for e_4 in range(frame.start_count_1):
                            start_states_4 = frame.start_states_1[e_4]
                            add_flow(out, v_545, v_554 + start_states_4, True, v_502, v_553 * frame.start_1[start_states_4])


cdef void ageing_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, v_561
    cdef whole m_12, i_4
    t_2 = x[0]
    v_561 = log(t_2)
    for m_12 in range(frame.modes_1):
        frame.at_1[0] = t_2
        frame.at_1[1] = v_561
        call(frame.lifetimes_1[m_12], frame.at_1, frame.lifetimes_2)
        frame.paces_1[m_12] = frame.lifetimes_2[1]
    out[0] = splat(1.0)
    for i_4 in range(frame.modes_1):
        out[1 + i_4] = frame.paces_1[i_4]
    out[frame.v_555] = splat(1.0)
    out[frame.v_556] = splat(1.0)
    out[frame.v_557] = splat(1.0)
    out[frame.v_558] = splat(1.0)
    out[frame.v_559] = splat(1.0)
    out[frame.v_560] = splat(1.0)


cdef void ageing_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The transform of one unit's cost. 1112 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef whole claims_1, kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3
    cdef whole v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef whole v_12, v_13, v_14, v_15, v_16, v_17, v_18, v_19
    cdef whole v_20, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef whole v_28, v_29, k_1, v_32, v_33, m_1, v_34, v_35
    cdef whole v_36, v_37, v_39, n_1, fails_2, i_1, v_45, v_46
    cdef whole v_48, n_2, i_2, v_49, n_3, n_4, n_5, q_1
    cdef whole v_56, claim_outcome_2, v_58, v_60, claim_state_2, v_61, v_63, v_65
    cdef whole v_67, v_69, v_562, k_5, v_563, v_565, n_10, has_mode_5
    cdef whole i_5, v_567, v_568, v_569, v_570, i_6, v_571, n_11
    cdef whole v_572, m_13, i_7, i_8, v_573, v_576, j_1, j_2
    cdef const whole* fails_1
    cdef const whole* first_visit_1
    cdef lanes frequency_1, v_38, induces_2, v_41, v_47, v_50, v_51, v_52
    cdef lanes v_53, v_54, v_55, v_70, v_71, v_72, v_73, v_74
    cdef lanes v_77, v_564, fraction_5, v_566, v_575, v_577, v_578, v_580
    cdef lanes v_581, v_582
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* price_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef const lanes* replacement_cost_1
    cdef const lanes* salvage_1
    cdef double v_40
    cdef lanes* bill_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_3
    cdef lanes* at_2
    cdef lanes* tilted_1
    cdef bint v_57, v_59, v_62, v_64, v_66, v_68, v_574, v_579
    cdef Closure flows_1, weights_1
    claims_1 = integers[2]
    kinds_1 = integers[3]
    frame.layers_1 = integers[4]
    frame.modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    frame.start_count_1 = integers[10]
    frame.states_1 = integers[11]
    frame.switch_count_1 = integers[12]
    frame.tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    frame.visits_1 = integers[15]
    frame.wear_steps_1 = integers[16]
    frame.claim_outcome_1 = &integers[17]
    v_1 = 17 + claims_1
    frame.claim_state_1 = &integers[v_1]
    v_2 = v_1 + claims_1
    frame.claim_visit_1 = &integers[v_2]
    v_3 = v_2 + claims_1
    fails_1 = &integers[v_3]
    v_4 = v_3 + frame.visits_1 * frame.modes_1
    frame.first_claim_1 = &integers[v_4]
    v_5 = v_4 + modes_and_one_1
    frame.first_route_1 = &integers[v_5]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = &integers[v_6]
    v_7 = v_6 + modes_and_one_1
    frame.has_mode_1 = &integers[v_7]
    v_8 = v_7 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_8]
    v_9 = v_8 + frame.tallies_1
    frame.next_tally_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_10]
    v_11 = v_10 + routes_1
    frame.start_states_1 = &integers[v_11]
    v_12 = v_11 + frame.start_count_1
    frame.visit_number_1 = &integers[v_12]
    v_13 = v_12 + frame.tallies_1
    frame.wear_from_1 = &integers[v_13]
    frame.wear_to_1 = &integers[v_13 + frame.wear_steps_1]
    frequency_1 = reals[1]
    frame.lemon_period_1 = reals[2]
    frame.length_1 = reals[3]
    frame.refund_chance_1 = reals[5]
    extension_repair_cost_1 = &reals[6]
    v_14 = frame.modes_1 * frame.states_1
    v_15 = 6 + v_14
    frame.fraction_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1
    frame.in_time_1 = &reals[v_16]
    v_17 = v_16 + visit_numbers_1
    induces_1 = &reals[v_17]
    v_18 = v_17 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_18]
    v_19 = v_18 + v_14
    frame.overruns_1 = &reals[v_19]
    v_20 = v_19 + visit_numbers_1
    price_1 = &reals[v_20]
    v_21 = v_20 + frame.states_1
    rate_1 = &reals[v_21]
    v_22 = v_21 + v_14
    repair_cost_1 = &reals[v_22]
    v_23 = v_22 + v_14
    replacement_cost_1 = &reals[v_23]
    v_24 = v_23 + frame.states_1
    frame.route_chance_1 = &reals[v_24]
    v_25 = v_24 + routes_1
    salvage_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.start_1 = &reals[v_26]
    v_27 = v_26 + frame.states_1
    frame.switches_1 = &reals[v_27]
    v_28 = frame.visits_1 * frame.states_1
    v_29 = v_28 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_27 + v_29]
    frame.lifetimes_1 = &plugins[0]
    frame.replaces_1 = buffer(work, v_28)
    frame.v_30 = <double>integers[7]
    frame.v_31 = 1.0 - frame.refund_chance_1
    frame.visit_rate_1 = buffer(work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_32 = k_1 * frame.visits_1
        v_33 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_34 = m_1 * frame.states_1
            v_35 = m_1 * frame.modes_1
            for v_36 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_37 = (v_32 + v_36) * frame.states_1
                v_38 = splat(1.0)
                v_39 = v_36 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = fails_1[v_39 + n_1]
                    induces_2 = induces_1[v_35 + n_1]
                    v_40 = <double>frame.has_mode_1[v_33 + n_1]
                    v_41 = <double>(1 - fails_2) * (1.0 - induces_2 * v_40) + induces_2 * <double>fails_2 * v_40
                    v_38 = v_38 * v_41
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_37 + i_1] = v_38 * rate_1[v_34 + i_1]
    frame.v_42 = integers[1] * kinds_1
    frame.v_43 = 0 < integers[0]
    frame.v_44 = not frame.v_43
    frame.amounts_1 = buffer(work, claims_1 * 2)
    bill_1 = buffer(work, v_28 * 4)
    for v_45 in range(frame.visits_1):
        v_46 = v_45 * frame.states_1
        v_47 = splat(0.0)
        v_48 = v_45 * frame.modes_1
        for n_2 in range(frame.modes_1):
            v_47 = v_47 + splat(<double>fails_1[v_48 + n_2])
        for i_2 in range(frame.states_1):
            v_49 = (v_46 + i_2) * 4
            bill_1[v_49] = v_47
            v_50 = splat(0.0)
            for n_3 in range(frame.modes_1):
                v_51 = repair_cost_1[n_3 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_3]
                v_50 = v_50 + v_51
            bill_1[v_49 + 1] = v_50
            v_52 = splat(0.0)
            for n_4 in range(frame.modes_1):
                v_53 = long_repair_cost_1[n_4 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_4]
                v_52 = v_52 + v_53
            bill_1[v_49 + 2] = v_52
            v_54 = splat(0.0)
            for n_5 in range(frame.modes_1):
                v_55 = extension_repair_cost_1[n_5 * frame.states_1 + i_2] * <double>fails_1[v_48 + n_5]
                v_54 = v_54 + v_55
            bill_1[v_49 + 3] = v_54
    for q_1 in range(claims_1):
        v_56 = q_1 * 2
        claim_outcome_2 = frame.claim_outcome_1[q_1]
        v_57 = claim_outcome_2 == 4
        v_58 = 0
        if v_57:
            v_58 = 1
        if not v_57:
            v_58 = 0
        v_59 = claim_outcome_2 == 5
        v_60 = 0
        if v_59:
            v_60 = 1
        if not v_59:
            v_60 = 0
        claim_state_2 = frame.claim_state_1[q_1]
        v_61 = (frame.claim_visit_1[q_1] * frame.states_1 + claim_state_2) * 4
        v_62 = claim_outcome_2 == 1
        v_63 = 0
        if v_62:
            v_63 = 1
        if not v_62:
            v_63 = 0
        v_64 = claim_outcome_2 == 2
        v_65 = 0
        if v_64:
            v_65 = 1
        if not v_64:
            v_65 = 0
        v_66 = claim_outcome_2 == 3
        v_67 = 0
        if v_66:
            v_67 = 1
        if not v_66:
            v_67 = 0
        v_68 = claim_outcome_2 == 0
        v_69 = 0
        if v_68:
            v_69 = 1
        if not v_68:
            v_69 = 0
        v_70 = <double>((1 - v_63) * (v_69 + v_63)) * bill_1[v_61 + 1]
        v_71 = <double>(v_58 + v_60) * bill_1[v_61 + 2] + bill_1[v_61 + 3] * <double>v_63
        v_72 = v_71 + v_70 - <double>(v_65 + v_67 + v_58 + v_60) * salvage_1[claim_state_2]
        frame.amounts_1[v_56] = v_72
        v_73 = <double>(v_65 + v_58) * replacement_cost_1[claim_state_2] + <double>(v_67 + v_60) * price_1[claim_state_2]
        frame.amounts_1[v_56 + 1] = v_73
    v_74 = splat(1.0) / reals[4]
    frame.v_75 = frequency_1 * v_74
    frame.v_76 = splat(1.0) / frequency_1
    v_77 = frequency_1 * frequency_1
    frame.v_78 = -v_77
    frame.v_79 = 0.5 * frequency_1 * v_74
    frame.v_80 = 2.0 * (splat(1.0) / v_77)
    flows_1 = closure(ageing_flows_1, frame)
    frame.paces_1 = buffer(work, frame.modes_1)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_555 = 1 + frame.modes_1
    frame.v_556 = frame.v_555 + 1
    frame.v_557 = frame.v_556 + 1
    frame.v_558 = frame.v_557 + 1
    frame.v_559 = frame.v_558 + 1
    frame.v_560 = frame.v_559 + 1
    weights_1 = closure(ageing_weights_1, frame)
    v_562 = frame.layers_1 * frame.states_1 * frame.tallies_1
    new_unit_1 = buffer(work, v_562)
    fill(new_unit_1, v_562, 0.0)
    for k_5 in range(kinds_1):
        v_563 = frame.states_1 * k_5
        v_564 = splat(1.0)
        v_565 = k_5 * frame.modes_1
        for n_10 in range(frame.modes_1):
            fraction_5 = frame.fraction_1[n_10]
            has_mode_5 = frame.has_mode_1[v_565 + n_10]
            v_566 = (1.0 - fraction_5) * <double>(1 - has_mode_5) + fraction_5 * <double>has_mode_5
            v_564 = v_564 * v_566
        for i_5 in range(frame.states_1):
            new_unit_1[v_563 + i_5] = new_unit_1[v_563 + i_5] + v_564 * frame.start_1[i_5]
    v_567 = 2 + v_29
    v_568 = v_567 + frame.modes_1
    changes_1 = buffer(work, v_568)
    switch_times_1 = buffer(work, v_29)
    for v_569 in range(frame.visits_1):
        v_570 = v_569 * frame.states_1
        for i_6 in range(frame.states_1):
            v_571 = (v_570 + i_6) * frame.switch_count_1
            for n_11 in range(frame.switch_count_1):
                v_572 = v_571 + n_11
                switch_times_1[v_572] = frame.length_1 - frame.switches_1[v_572]
    onsets_1 = buffer(work, frame.modes_1)
    lifetimes_3 = buffer(work, 3)
    at_2 = buffer(work, 2)
    for m_13 in range(frame.modes_1):
        at_2[0] = splat(1.0)
        at_2[1] = splat(0.0)
        call(frame.lifetimes_1[m_13], at_2, lifetimes_3)
        onsets_1[m_13] = lifetimes_3[2]
    changes_1[0] = frame.lemon_period_1
    changes_1[1] = frame.length_1
    for i_7 in range(v_29):
        changes_1[2 + i_7] = switch_times_1[i_7]
    for i_8 in range(frame.modes_1):
        changes_1[v_567 + i_8] = onsets_1[i_8]
    v_573 = v_562 + 6
    tilted_1 = buffer(work, 2 * v_573)
    solve_stepped(work, v_562, frame.v_555, 6, flows_1, weights_1, new_unit_1, reals[0] + frame.length_1, changes_1, v_568, tilted_1)
    v_574 = 0 < integers[8]
    v_575 = splat(0.0)
    v_576 = frame.states_1 * frame.tallies_1
    v_577 = splat(0.0)
    for j_1 in range(v_576):
        v_577 = v_577 + tilted_1[6 + j_1]
    v_578 = tilted_1[5] + v_577
    if v_574:
        v_575 = v_578
    v_579 = not v_574
    if v_579:
        v_575 = splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_575
    v_580 = splat(0.0)
    v_581 = splat(0.0)
    for j_2 in range(v_576):
        v_581 = v_581 + tilted_1[v_573 + (6 + j_2)]
    v_582 = tilted_1[v_573 + 5] + v_581
    if v_574:
        v_580 = v_582
    if v_579:
        v_580 = splat(0.0)
    errors[0] = tilted_1[v_573]
    errors[1] = tilted_1[v_573 + 1]
    errors[2] = tilted_1[v_573 + 2]
    errors[3] = tilted_1[v_573 + 3]
    errors[4] = tilted_1[v_573 + 4]
    errors[5] = v_580


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_kernel, False, batch, start, stop)


cdef struct timed_frame:
    whole claims_1
    whole layers_1
    whole modes_1
    whole start_count_1
    whole states_1
    whole switch_count_1
    whole tallies_1
    whole visits_1
    whole wear_steps_1
    const whole* claim_mode_1
    const whole* claim_outcome_1
    const whole* claim_state_1
    const whole* claim_visit_1
    const whole* first_route_1
    const whole* has_mode_1
    const whole* kind_of_1
    const whole* next_tally_1
    const whole* route_to_1
    const whole* start_states_1
    const whole* visit_number_1
    const whole* wear_from_1
    const whole* wear_to_1
    lanes free_period_1
    lanes lemon_period_1
    lanes length_1
    lanes refund_chance_1
    const lanes* fraction_1
    const lanes* in_time_1
    const lanes* overruns_1
    const lanes* route_chance_1
    const lanes* start_1
    const lanes* switches_1
    const lanes* wear_rate_1
    const Closure* lifetimes_1
    whole v_30
    whole v_31
    lanes* replaces_1
    double v_32
    lanes v_33
    lanes* visit_rate_1
    whole v_44
    lanes v_46
    lanes* paces_1
    lanes* lifetimes_2
    lanes* at_1
    lanes* paces_2
    lanes* lifetimes_3
    lanes* at_2
    bint v_491
    bint v_492
    lanes* amounts_1
    lanes v_522
    lanes v_523
    lanes v_525
    lanes v_526
    lanes* paces_3
    lanes* lifetimes_4
    lanes* at_3
    lanes v_527
    lanes v_528
    whole v_529
    whole v_530
    whole v_531
    whole v_532
    whole v_533
    whole v_534


cdef void timed_flows_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, v_49, v_50, v_51, v_52, v_56, v_58, v_59
    cdef lanes v_60, v_61, v_62, v_64, v_73, v_76, v_79, v_82
    cdef lanes v_85, v_86, v_87, v_88, v_89, overruns_2, v_90, v_91
    cdef lanes v_92, v_93, v_94, v_96, v_105, v_108, v_111, v_114
    cdef lanes v_119, v_120, v_121, v_122, v_123, overruns_3, v_124, v_125
    cdef lanes v_126, v_127, v_128, v_136, v_142, v_149, v_150, v_153
    cdef lanes v_156, v_161, v_162, v_163, v_164, v_165, overruns_4, v_166
    cdef lanes v_167, v_168, v_169, v_170, v_182, v_189, v_192, v_195
    cdef lanes v_196, v_200, v_201, v_202, v_203, v_204, overruns_5, v_205
    cdef lanes v_206, v_207, v_208, v_209, v_212, fraction_2, v_214, v_215
    cdef lanes v_218, v_227, v_230, v_233, v_236, v_240, v_241, v_242
    cdef lanes v_243, v_244, overruns_6, v_245, v_246, v_247, v_248, v_249
    cdef lanes v_251, v_253, v_254, v_265, v_272, v_273, v_276, v_279
    cdef lanes v_284, v_285, v_286, v_287, v_288, overruns_7, v_289, v_290
    cdef lanes v_291, v_292, v_293, v_296, v_299, v_300, v_313, v_320
    cdef lanes v_323, v_326, v_327, v_331, v_332, v_333, v_334, v_335
    cdef lanes overruns_8, v_336, v_337, v_338, v_339, v_340, v_342, v_345
    cdef lanes v_346, v_352, fraction_3, v_354, v_355, v_358, v_367, v_370
    cdef lanes v_373, v_376, v_380, v_381, v_382, v_383, v_384, overruns_9
    cdef lanes v_385, v_386, v_387, v_388, v_389, v_391, v_392, v_403
    cdef lanes v_410, v_411, v_414, v_417, v_422, v_423, v_424, v_425
    cdef lanes v_426, overruns_10, v_427, v_428, v_429, v_430, v_431, v_434
    cdef lanes v_436, v_449, v_456, v_459, v_462, v_463, v_467, v_468
    cdef lanes v_469, v_470, v_471, overruns_11, v_472, v_473, v_474, v_475
    cdef lanes v_476, v_478, v_480, v_486, fraction_4, v_488, v_489
    cdef whole layer_1, v_47, c_1, v_48, e_1, v_53, v_54, i_2
    cdef whole v_55, v_57, n_2, q_1, v_63, claim_visit_2, claim_state_2, claim_outcome_2
    cdef whole v_66, v_69, v_72, v_75, v_78, v_81, c_2, v_84
    cdef whole visit_number_2, layer_2, q_2, v_95, claim_visit_3, claim_state_3, claim_outcome_3, v_98
    cdef whole v_101, v_104, v_107, v_110, v_113, v_115, v_116, c_3
    cdef whole v_118, visit_number_3, layer_3, v_130, v_132, v_134, v_135, q_3
    cdef whole claim_mode_2, first_route_2, first_route_3, v_137, claim_outcome_4, v_139, v_141, claim_visit_4
    cdef whole claim_state_4, v_144, v_147, v_152, v_155, c_4, v_159, visit_number_4
    cdef whole v_171, layer_4, v_172, v_173, v_174, r_1, v_176, q_4
    cdef whole v_177, claim_outcome_5, v_179, v_181, claim_visit_5, claim_state_5, v_184, v_188
    cdef whole v_191, v_194, c_5, v_199, visit_number_5, layer_5, v_210, v_211
    cdef whole k_2, v_213, n_3, has_mode_2, v_216, e_2, start_states_2, q_5
    cdef whole v_217, claim_visit_6, claim_state_6, claim_outcome_6, v_220, v_223, v_226, v_229
    cdef whole v_232, v_235, v_237, c_6, v_239, visit_number_6, layer_6, v_256
    cdef whole v_258, v_259, q_6, claim_mode_3, first_route_4, first_route_5, v_260, claim_outcome_7
    cdef whole v_262, v_264, claim_visit_7, claim_state_7, v_267, v_270, v_275, v_278
    cdef whole c_7, v_282, visit_number_7, v_294, layer_7, v_301, v_302, v_304
    cdef whole v_305, r_2, v_307, q_7, v_308, claim_outcome_8, v_310, v_312
    cdef whole claim_visit_8, claim_state_8, v_315, v_319, v_322, v_325, c_8, v_330
    cdef whole visit_number_8, layer_8, v_347, v_348, v_350, v_351, k_3, v_353
    cdef whole n_4, has_mode_3, v_356, e_3, start_states_3, q_8, v_357, claim_visit_9
    cdef whole claim_state_9, claim_outcome_9, v_360, v_363, v_366, v_369, v_372, v_375
    cdef whole v_377, c_9, v_379, visit_number_9, layer_9, v_394, v_396, v_397
    cdef whole q_9, claim_mode_4, first_route_6, first_route_7, v_398, claim_outcome_10, v_400, v_402
    cdef whole claim_visit_10, claim_state_10, v_405, v_408, v_413, v_416, c_10, v_420
    cdef whole visit_number_10, v_432, layer_10, v_437, v_438, v_440, v_441, r_3
    cdef whole v_443, q_10, v_444, claim_outcome_11, v_446, v_448, claim_visit_11, claim_state_11
    cdef whole v_451, v_455, v_458, v_461, c_11, v_466, visit_number_11, layer_11
    cdef whole v_481, v_482, v_484, v_485, k_4, v_487, n_5, has_mode_4
    cdef whole v_490, e_4, start_states_4
    cdef bint v_65, v_68, v_71, v_74, v_77, v_80, v_83, v_97
    cdef bint v_100, v_103, v_106, v_109, v_112, v_117, v_129, v_131
    cdef bint v_133, v_138, v_140, v_143, v_146, v_151, v_154, v_158
    cdef bint v_160, v_175, v_178, v_180, v_183, v_187, v_190, v_193
    cdef bint v_198, v_219, v_222, v_225, v_228, v_231, v_234, v_238
    cdef bint v_250, v_252, v_255, v_257, v_261, v_263, v_266, v_269
    cdef bint v_274, v_277, v_281, v_283, v_295, v_297, v_298, v_303
    cdef bint v_306, v_309, v_311, v_314, v_318, v_321, v_324, v_329
    cdef bint v_341, v_343, v_344, v_349, v_359, v_362, v_365, v_368
    cdef bint v_371, v_374, v_378, v_390, v_393, v_395, v_399, v_401
    cdef bint v_404, v_407, v_412, v_415, v_419, v_421, v_433, v_435
    cdef bint v_439, v_442, v_445, v_447, v_450, v_454, v_457, v_460
    cdef bint v_465, v_477, v_479, v_483
    cdef double v_67, v_70, v_99, v_102, v_145, v_148, v_157, v_185
    cdef double v_186, v_197, v_221, v_224, v_268, v_271, v_280, v_316
    cdef double v_317, v_328, v_361, v_364, v_406, v_409, v_418, v_452
    cdef double v_453, v_464
    t_1 = x[0]
    for layer_1 in range(frame.layers_1):
        v_47 = frame.tallies_1 * layer_1
        for c_1 in range(frame.tallies_1):
            v_48 = frame.states_1 * (v_47 + c_1)
            for e_1 in range(frame.wear_steps_1):
                add_flow(out, v_48 + frame.wear_from_1[e_1], v_48 + frame.wear_to_1[e_1], False, 0, frame.wear_rate_1[e_1])
    v_49 = choose(less(t_1, frame.lemon_period_1), splat(1.0), splat(0.0))
    v_50 = choose(less(t_1, frame.length_1), splat(1.0), splat(0.0))
    v_51 = v_49 * v_50
    v_52 = frame.length_1 - t_1
    for v_53 in range(frame.visits_1):
        v_54 = v_53 * frame.states_1
        for i_2 in range(frame.states_1):
            v_55 = v_54 + i_2
            v_56 = splat(1.0)
            v_57 = v_55 * frame.switch_count_1
            for n_2 in range(frame.switch_count_1):
                v_56 = v_56 * choose(at_most(frame.switches_1[v_57 + n_2], v_52), splat(-1.0), splat(1.0))
            frame.replaces_1[v_55] = 0.5 - 0.5 * v_56
    v_58 = frame.v_32 * v_50
    v_59 = frame.refund_chance_1 * v_49 * v_50
    v_60 = frame.v_33 * v_49 * v_50
    v_61 = 1.0 - v_50
    v_62 = 1.0 - v_51
    for q_1 in range(frame.claims_1):
        v_63 = 1 + q_1
        claim_visit_2 = frame.claim_visit_1[q_1]
        claim_state_2 = frame.claim_state_1[q_1]
        v_64 = v_50 * frame.replaces_1[claim_visit_2 * frame.states_1 + claim_state_2]
        claim_outcome_2 = frame.claim_outcome_1[q_1]
        v_65 = claim_outcome_2 == 3
        v_66 = 0
        if v_65:
            v_66 = 1
        if not v_65:
            v_66 = 0
        v_67 = <double>v_66
        v_68 = claim_outcome_2 == 2
        v_69 = 0
        if v_68:
            v_69 = 1
        if not v_68:
            v_69 = 0
        v_70 = <double>v_69
        v_71 = claim_outcome_2 == 1
        v_72 = 0
        if v_71:
            v_72 = 1
        if not v_71:
            v_72 = 0
        v_73 = v_61 * <double>v_72
        v_74 = claim_outcome_2 == 0
        v_75 = 0
        if v_74:
            v_75 = 1
        if not v_74:
            v_75 = 0
        v_76 = v_50 * <double>v_75
        v_77 = claim_outcome_2 == 5
        v_78 = 0
        if v_77:
            v_78 = 1
        if not v_77:
            v_78 = 0
        v_79 = v_59 * <double>v_78
        v_80 = claim_outcome_2 == 4
        v_81 = 0
        if v_80:
            v_81 = 1
        if not v_80:
            v_81 = 0
        v_82 = v_60 * <double>v_81
        for c_2 in range(frame.tallies_1):
            v_83 = frame.next_tally_1[c_2 * frame.visits_1 + claim_visit_2] < 0
            v_84 = 0
            if v_83:
                v_84 = 1
            if not v_83:
                v_84 = 0
            v_85 = v_51 * <double>v_84
            v_86 = 1.0 - v_85
            v_87 = v_64 * v_86
            v_88 = v_58 * v_86
            v_89 = 1.0 - v_87 - v_88 - v_85
            visit_number_2 = frame.visit_number_1[c_2]
            overruns_2 = frame.overruns_1[visit_number_2]
            v_90 = v_85 + v_51 * v_89 * overruns_2
            v_91 = v_62 + v_51 * frame.in_time_1[visit_number_2]
            v_92 = v_67 * (frame.refund_chance_1 * v_90 + v_88 - v_59 * v_89 * overruns_2) + v_70 * (frame.v_33 * v_90 + v_87 - v_60 * v_89 * overruns_2)
            v_93 = v_92 + v_73 * v_91 * v_89 + v_76 * v_91 * v_89 + v_79 * v_89 * overruns_2
            v_94 = (v_93 + v_82 * v_89 * overruns_2) * frame.visit_rate_1[(frame.kind_of_1[c_2] * frame.visits_1 + claim_visit_2) * frame.states_1 + claim_state_2]
            for layer_2 in range(3):
                add_flow(out, claim_state_2 + frame.states_1 * (c_2 + frame.tallies_1 * layer_2), -1, False, v_63, v_94)
    for q_2 in range(frame.claims_1):
        v_95 = 1 + q_2
        claim_visit_3 = frame.claim_visit_1[q_2]
        claim_state_3 = frame.claim_state_1[q_2]
        v_96 = v_50 * frame.replaces_1[claim_visit_3 * frame.states_1 + claim_state_3]
        claim_outcome_3 = frame.claim_outcome_1[q_2]
        v_97 = claim_outcome_3 == 3
        v_98 = 0
        if v_97:
            v_98 = 1
        if not v_97:
            v_98 = 0
        v_99 = <double>v_98
        v_100 = claim_outcome_3 == 2
        v_101 = 0
        if v_100:
            v_101 = 1
        if not v_100:
            v_101 = 0
        v_102 = <double>v_101
        v_103 = claim_outcome_3 == 1
        v_104 = 0
        if v_103:
            v_104 = 1
        if not v_103:
            v_104 = 0
        v_105 = v_61 * <double>v_104
        v_106 = claim_outcome_3 == 0
        v_107 = 0
        if v_106:
            v_107 = 1
        if not v_106:
            v_107 = 0
        v_108 = v_50 * <double>v_107
        v_109 = claim_outcome_3 == 5
        v_110 = 0
        if v_109:
            v_110 = 1
        if not v_109:
            v_110 = 0
        v_111 = v_59 * <double>v_110
        v_112 = claim_outcome_3 == 4
        v_113 = 0
        if v_112:
            v_113 = 1
        if not v_112:
            v_113 = 0
        v_114 = v_60 * <double>v_113
        v_115 = v_101 + v_113
        v_116 = v_98 + v_110
        for c_3 in range(frame.tallies_1):
            v_117 = frame.next_tally_1[c_3 * frame.visits_1 + claim_visit_3] < 0
            v_118 = 0
            if v_117:
                v_118 = 1
            if not v_117:
                v_118 = 0
            v_119 = v_51 * <double>v_118
            v_120 = 1.0 - v_119
            v_121 = v_96 * v_120
            v_122 = v_58 * v_120
            v_123 = 1.0 - v_121 - v_122 - v_119
            visit_number_3 = frame.visit_number_1[c_3]
            overruns_3 = frame.overruns_1[visit_number_3]
            v_124 = v_119 + v_51 * v_123 * overruns_3
            v_125 = v_62 + v_51 * frame.in_time_1[visit_number_3]
            v_126 = v_99 * (frame.refund_chance_1 * v_124 + v_122 - v_59 * v_123 * overruns_3) + v_102 * (frame.v_33 * v_124 + v_121 - v_60 * v_123 * overruns_3)
            v_127 = v_126 + v_105 * v_125 * v_123 + v_108 * v_125 * v_123 + v_111 * v_123 * overruns_3
            v_128 = (v_127 + v_114 * v_123 * overruns_3) * frame.visit_rate_1[(frame.kind_of_1[c_3] * frame.visits_1 + claim_visit_3) * frame.states_1 + claim_state_3]
            for layer_3 in range(3):
                v_129 = layer_3 == 0
                v_130 = 0
                if v_129:
                    v_130 = 1
                if not v_129:
                    v_130 = 0
                v_131 = layer_3 == 1
                v_132 = 0
                if v_131:
                    v_132 = 1
                if not v_131:
                    v_132 = 0
                v_133 = layer_3 == 2
                v_134 = 0
                if v_133:
                    v_134 = 1
                if not v_133:
                    v_134 = 0
                v_135 = claim_state_3 + frame.states_1 * (c_3 + frame.tallies_1 * layer_3)
                v_136 = v_128 * <double>v_130
                add_earning(out, v_135, 0, v_95, v_136)
                add_earning(out, v_135, 1, v_95, v_136)
                add_earning(out, v_135, 2, v_95, v_136)
                add_earning(out, v_135, 3, v_95, v_128 * <double>(v_115 * v_132 + v_130))
                add_earning(out, v_135, 4, v_95, v_128 * <double>(v_115 * v_134 + v_130))
                add_earning(out, v_135, 5, v_95, v_128 * <double>(v_116 * v_130))
    for q_3 in range(frame.claims_1):
        claim_mode_2 = frame.claim_mode_1[q_3]
        first_route_2 = frame.first_route_1[claim_mode_2]
        first_route_3 = frame.first_route_1[1 + claim_mode_2]
        v_137 = 1 + q_3
        claim_outcome_4 = frame.claim_outcome_1[q_3]
        v_138 = claim_outcome_4 == 0
        v_139 = 0
        if v_138:
            v_139 = 1
        if not v_138:
            v_139 = 0
        v_140 = claim_outcome_4 == 1
        v_141 = 0
        if v_140:
            v_141 = 1
        if not v_140:
            v_141 = 0
        claim_visit_4 = frame.claim_visit_1[q_3]
        claim_state_4 = frame.claim_state_1[q_3]
        v_142 = v_50 * frame.replaces_1[claim_visit_4 * frame.states_1 + claim_state_4]
        v_143 = claim_outcome_4 == 3
        v_144 = 0
        if v_143:
            v_144 = 1
        if not v_143:
            v_144 = 0
        v_145 = <double>v_144
        v_146 = claim_outcome_4 == 2
        v_147 = 0
        if v_146:
            v_147 = 1
        if not v_146:
            v_147 = 0
        v_148 = <double>v_147
        v_149 = v_61 * <double>v_141
        v_150 = v_50 * <double>v_139
        v_151 = claim_outcome_4 == 5
        v_152 = 0
        if v_151:
            v_152 = 1
        if not v_151:
            v_152 = 0
        v_153 = v_59 * <double>v_152
        v_154 = claim_outcome_4 == 4
        v_155 = 0
        if v_154:
            v_155 = 1
        if not v_154:
            v_155 = 0
        v_156 = v_60 * <double>v_155
        v_157 = <double>(v_139 + v_141)
        for c_4 in range(frame.tallies_1):
            v_158 = frame.next_tally_1[c_4 * frame.visits_1 + claim_visit_4] < 0
            v_159 = 0
            if v_158:
                v_159 = 1
            v_160 = not v_158
            if v_160:
                v_159 = 0
            v_161 = v_51 * <double>v_159
            v_162 = 1.0 - v_161
            v_163 = v_142 * v_162
            v_164 = v_58 * v_162
            v_165 = 1.0 - v_163 - v_164 - v_161
            visit_number_4 = frame.visit_number_1[c_4]
            overruns_4 = frame.overruns_1[visit_number_4]
            v_166 = v_161 + v_51 * v_165 * overruns_4
            v_167 = v_62 + v_51 * frame.in_time_1[visit_number_4]
            v_168 = v_145 * (frame.refund_chance_1 * v_166 + v_164 - v_59 * v_165 * overruns_4) + v_148 * (frame.v_33 * v_166 + v_163 - v_60 * v_165 * overruns_4)
            v_169 = v_168 + v_149 * v_167 * v_165 + v_150 * v_167 * v_165 + v_153 * v_165 * overruns_4
            v_170 = v_157 * (v_169 + v_156 * v_165 * overruns_4) * frame.visit_rate_1[(frame.kind_of_1[c_4] * frame.visits_1 + claim_visit_4) * frame.states_1 + claim_state_4]
            v_171 = 0
            if v_158:
                v_171 = c_4
            if v_160:
                v_171 = frame.next_tally_1[c_4 * frame.visits_1 + frame.claim_visit_1[q_3]]
            for layer_4 in range(3):
                v_172 = frame.tallies_1 * layer_4
                v_173 = claim_state_4 + frame.states_1 * (c_4 + v_172)
                v_174 = frame.states_1 * (v_171 + v_172)
                for r_1 in range(first_route_2, first_route_3):
                    v_175 = frame.route_to_1[r_1] < 0
                    v_176 = 0
                    if v_175:
                        v_176 = claim_state_4
                    if not v_175:
                        v_176 = frame.route_to_1[r_1]
                    add_flow(out, v_173, v_174 + v_176, True, v_137, v_170 * frame.route_chance_1[r_1])
    for q_4 in range(frame.claims_1):
        v_177 = 1 + q_4
        claim_outcome_5 = frame.claim_outcome_1[q_4]
        v_178 = claim_outcome_5 == 2
        v_179 = 0
        if v_178:
            v_179 = 1
        if not v_178:
            v_179 = 0
        v_180 = claim_outcome_5 == 4
        v_181 = 0
        if v_180:
            v_181 = 1
        if not v_180:
            v_181 = 0
        claim_visit_5 = frame.claim_visit_1[q_4]
        claim_state_5 = frame.claim_state_1[q_4]
        v_182 = v_50 * frame.replaces_1[claim_visit_5 * frame.states_1 + claim_state_5]
        v_183 = claim_outcome_5 == 3
        v_184 = 0
        if v_183:
            v_184 = 1
        if not v_183:
            v_184 = 0
        v_185 = <double>v_184
        v_186 = <double>v_179
        v_187 = claim_outcome_5 == 1
        v_188 = 0
        if v_187:
            v_188 = 1
        if not v_187:
            v_188 = 0
        v_189 = v_61 * <double>v_188
        v_190 = claim_outcome_5 == 0
        v_191 = 0
        if v_190:
            v_191 = 1
        if not v_190:
            v_191 = 0
        v_192 = v_50 * <double>v_191
        v_193 = claim_outcome_5 == 5
        v_194 = 0
        if v_193:
            v_194 = 1
        if not v_193:
            v_194 = 0
        v_195 = v_59 * <double>v_194
        v_196 = v_60 * <double>v_181
        v_197 = <double>(v_179 + v_181)
        for c_5 in range(frame.tallies_1):
            v_198 = frame.next_tally_1[c_5 * frame.visits_1 + claim_visit_5] < 0
            v_199 = 0
            if v_198:
                v_199 = 1
            if not v_198:
                v_199 = 0
            v_200 = v_51 * <double>v_199
            v_201 = 1.0 - v_200
            v_202 = v_182 * v_201
            v_203 = v_58 * v_201
            v_204 = 1.0 - v_202 - v_203 - v_200
            visit_number_5 = frame.visit_number_1[c_5]
            overruns_5 = frame.overruns_1[visit_number_5]
            v_205 = v_200 + v_51 * v_204 * overruns_5
            v_206 = v_62 + v_51 * frame.in_time_1[visit_number_5]
            v_207 = v_185 * (frame.refund_chance_1 * v_205 + v_203 - v_59 * v_204 * overruns_5) + v_186 * (frame.v_33 * v_205 + v_202 - v_60 * v_204 * overruns_5)
            v_208 = v_207 + v_189 * v_206 * v_204 + v_192 * v_206 * v_204 + v_195 * v_204 * overruns_5
            v_209 = v_197 * (v_208 + v_196 * v_204 * overruns_5) * frame.visit_rate_1[(frame.kind_of_1[c_5] * frame.visits_1 + claim_visit_5) * frame.states_1 + claim_state_5]
            for layer_5 in range(3):
                v_210 = frame.tallies_1 * layer_5
                v_211 = claim_state_5 + frame.states_1 * (c_5 + v_210)
                for k_2 in range(frame.v_44):
                    v_212 = splat(1.0)
                    v_213 = k_2 * frame.modes_1
                    for n_3 in range(frame.modes_1):
                        fraction_2 = frame.fraction_1[n_3]
                        has_mode_2 = frame.has_mode_1[v_213 + n_3]
                        v_214 = (1.0 - fraction_2) * <double>(1 - has_mode_2) + fraction_2 * <double>has_mode_2
                        v_212 = v_212 * v_214
                    v_215 = v_209 * v_212
                    v_216 = frame.states_1 * (v_210 + k_2)
                    for e_2 in range(frame.start_count_1):
                        start_states_2 = frame.start_states_1[e_2]
                        add_flow(out, v_211, v_216 + start_states_2, True, v_177, v_215 * frame.start_1[start_states_2])
    for q_5 in range(frame.claims_1):
        v_217 = frame.v_30 + q_5
        claim_visit_6 = frame.claim_visit_1[q_5]
        claim_state_6 = frame.claim_state_1[q_5]
        v_218 = v_50 * frame.replaces_1[claim_visit_6 * frame.states_1 + claim_state_6]
        claim_outcome_6 = frame.claim_outcome_1[q_5]
        v_219 = claim_outcome_6 == 3
        v_220 = 0
        if v_219:
            v_220 = 1
        if not v_219:
            v_220 = 0
        v_221 = <double>v_220
        v_222 = claim_outcome_6 == 2
        v_223 = 0
        if v_222:
            v_223 = 1
        if not v_222:
            v_223 = 0
        v_224 = <double>v_223
        v_225 = claim_outcome_6 == 1
        v_226 = 0
        if v_225:
            v_226 = 1
        if not v_225:
            v_226 = 0
        v_227 = v_61 * <double>v_226
        v_228 = claim_outcome_6 == 0
        v_229 = 0
        if v_228:
            v_229 = 1
        if not v_228:
            v_229 = 0
        v_230 = v_50 * <double>v_229
        v_231 = claim_outcome_6 == 5
        v_232 = 0
        if v_231:
            v_232 = 1
        if not v_231:
            v_232 = 0
        v_233 = v_59 * <double>v_232
        v_234 = claim_outcome_6 == 4
        v_235 = 0
        if v_234:
            v_235 = 1
        if not v_234:
            v_235 = 0
        v_236 = v_60 * <double>v_235
        v_237 = v_223 + v_235
        for c_6 in range(frame.tallies_1):
            v_238 = frame.next_tally_1[c_6 * frame.visits_1 + claim_visit_6] < 0
            v_239 = 0
            if v_238:
                v_239 = 1
            if not v_238:
                v_239 = 0
            v_240 = v_51 * <double>v_239
            v_241 = 1.0 - v_240
            v_242 = v_218 * v_241
            v_243 = v_58 * v_241
            v_244 = 1.0 - v_242 - v_243 - v_240
            visit_number_6 = frame.visit_number_1[c_6]
            overruns_6 = frame.overruns_1[visit_number_6]
            v_245 = v_240 + v_51 * v_244 * overruns_6
            v_246 = v_62 + v_51 * frame.in_time_1[visit_number_6]
            v_247 = v_221 * (frame.refund_chance_1 * v_245 + v_243 - v_59 * v_244 * overruns_6) + v_224 * (frame.v_33 * v_245 + v_242 - v_60 * v_244 * overruns_6)
            v_248 = v_247 + v_227 * v_246 * v_244 + v_230 * v_246 * v_244 + v_233 * v_244 * overruns_6
            v_249 = (v_248 + v_236 * v_244 * overruns_6) * frame.visit_rate_1[(frame.kind_of_1[c_6] * frame.visits_1 + claim_visit_6) * frame.states_1 + claim_state_6]
            for layer_6 in range(3):
                v_250 = layer_6 == 0
                v_251 = splat(0.0)
                if v_250:
                    v_251 = splat(1.0)
                if not v_250:
                    v_252 = layer_6 == 1
                    v_253 = splat(0.0)
                    if v_252:
                        v_253 = splat(1.0)
                    if not v_252:
                        v_253 = frame.v_46
                    v_251 = v_253
                v_254 = v_249 * v_251
                v_255 = v_250 or layer_6 != 1
                v_256 = 0
                if v_255:
                    v_256 = 1
                if not v_255:
                    v_256 = 0
                v_257 = layer_6 != 0 and (v_250 or layer_6 == 1)
                v_258 = 0
                if v_257:
                    v_258 = 1
                if not v_257:
                    v_258 = 0
                v_259 = claim_state_6 + frame.states_1 * (c_6 + frame.tallies_1 * layer_6)
                add_earning(out, v_259, 3, v_217, v_254 * <double>(v_237 * v_256))
                add_earning(out, v_259, 4, v_217, v_254 * <double>(v_237 * v_258))
                add_earning(out, v_259, 1, v_217, v_254 * <double>v_256)
                add_earning(out, v_259, 2, v_217, v_254 * <double>v_258)
    for q_6 in range(frame.claims_1):
        claim_mode_3 = frame.claim_mode_1[q_6]
        first_route_4 = frame.first_route_1[claim_mode_3]
        first_route_5 = frame.first_route_1[1 + claim_mode_3]
        v_260 = frame.v_30 + q_6
        claim_outcome_7 = frame.claim_outcome_1[q_6]
        v_261 = claim_outcome_7 == 0
        v_262 = 0
        if v_261:
            v_262 = 1
        if not v_261:
            v_262 = 0
        v_263 = claim_outcome_7 == 1
        v_264 = 0
        if v_263:
            v_264 = 1
        if not v_263:
            v_264 = 0
        claim_visit_7 = frame.claim_visit_1[q_6]
        claim_state_7 = frame.claim_state_1[q_6]
        v_265 = v_50 * frame.replaces_1[claim_visit_7 * frame.states_1 + claim_state_7]
        v_266 = claim_outcome_7 == 3
        v_267 = 0
        if v_266:
            v_267 = 1
        if not v_266:
            v_267 = 0
        v_268 = <double>v_267
        v_269 = claim_outcome_7 == 2
        v_270 = 0
        if v_269:
            v_270 = 1
        if not v_269:
            v_270 = 0
        v_271 = <double>v_270
        v_272 = v_61 * <double>v_264
        v_273 = v_50 * <double>v_262
        v_274 = claim_outcome_7 == 5
        v_275 = 0
        if v_274:
            v_275 = 1
        if not v_274:
            v_275 = 0
        v_276 = v_59 * <double>v_275
        v_277 = claim_outcome_7 == 4
        v_278 = 0
        if v_277:
            v_278 = 1
        if not v_277:
            v_278 = 0
        v_279 = v_60 * <double>v_278
        v_280 = <double>(v_262 + v_264)
        for c_7 in range(frame.tallies_1):
            v_281 = frame.next_tally_1[c_7 * frame.visits_1 + claim_visit_7] < 0
            v_282 = 0
            if v_281:
                v_282 = 1
            v_283 = not v_281
            if v_283:
                v_282 = 0
            v_284 = v_51 * <double>v_282
            v_285 = 1.0 - v_284
            v_286 = v_265 * v_285
            v_287 = v_58 * v_285
            v_288 = 1.0 - v_286 - v_287 - v_284
            visit_number_7 = frame.visit_number_1[c_7]
            overruns_7 = frame.overruns_1[visit_number_7]
            v_289 = v_284 + v_51 * v_288 * overruns_7
            v_290 = v_62 + v_51 * frame.in_time_1[visit_number_7]
            v_291 = v_268 * (frame.refund_chance_1 * v_289 + v_287 - v_59 * v_288 * overruns_7) + v_271 * (frame.v_33 * v_289 + v_286 - v_60 * v_288 * overruns_7)
            v_292 = v_291 + v_272 * v_290 * v_288 + v_273 * v_290 * v_288 + v_276 * v_288 * overruns_7
            v_293 = v_280 * (v_292 + v_279 * v_288 * overruns_7) * frame.visit_rate_1[(frame.kind_of_1[c_7] * frame.visits_1 + claim_visit_7) * frame.states_1 + claim_state_7]
            v_294 = 0
            if v_281:
                v_294 = c_7
            if v_283:
                v_294 = frame.next_tally_1[c_7 * frame.visits_1 + frame.claim_visit_1[q_6]]
            for layer_7 in range(3):
                v_295 = layer_7 == 0
                v_296 = splat(0.0)
                if v_295:
                    v_296 = splat(1.0)
                v_297 = not v_295
                if v_297:
                    v_298 = layer_7 == 1
                    v_299 = splat(0.0)
                    if v_298:
                        v_299 = splat(1.0)
                    if not v_298:
                        v_299 = frame.v_46
                    v_296 = v_299
                v_300 = v_293 * v_296
                v_301 = claim_state_7 + frame.states_1 * (c_7 + frame.tallies_1 * layer_7)
                v_302 = 0
                if v_295:
                    v_302 = 1
                if v_297:
                    v_303 = layer_7 == 1
                    v_304 = 0
                    if v_303:
                        v_304 = 2
                    if not v_303:
                        v_304 = 1
                    v_302 = v_304
                v_305 = frame.states_1 * (v_294 + frame.tallies_1 * v_302)
                for r_2 in range(first_route_4, first_route_5):
                    v_306 = frame.route_to_1[r_2] < 0
                    v_307 = 0
                    if v_306:
                        v_307 = claim_state_7
                    if not v_306:
                        v_307 = frame.route_to_1[r_2]
                    add_flow(out, v_301, v_305 + v_307, True, v_260, v_300 * frame.route_chance_1[r_2])
    for q_7 in range(frame.claims_1):
        v_308 = frame.v_30 + q_7
        claim_outcome_8 = frame.claim_outcome_1[q_7]
        v_309 = claim_outcome_8 == 2
        v_310 = 0
        if v_309:
            v_310 = 1
        if not v_309:
            v_310 = 0
        v_311 = claim_outcome_8 == 4
        v_312 = 0
        if v_311:
            v_312 = 1
        if not v_311:
            v_312 = 0
        claim_visit_8 = frame.claim_visit_1[q_7]
        claim_state_8 = frame.claim_state_1[q_7]
        v_313 = v_50 * frame.replaces_1[claim_visit_8 * frame.states_1 + claim_state_8]
        v_314 = claim_outcome_8 == 3
        v_315 = 0
        if v_314:
            v_315 = 1
        if not v_314:
            v_315 = 0
        v_316 = <double>v_315
        v_317 = <double>v_310
        v_318 = claim_outcome_8 == 1
        v_319 = 0
        if v_318:
            v_319 = 1
        if not v_318:
            v_319 = 0
        v_320 = v_61 * <double>v_319
        v_321 = claim_outcome_8 == 0
        v_322 = 0
        if v_321:
            v_322 = 1
        if not v_321:
            v_322 = 0
        v_323 = v_50 * <double>v_322
        v_324 = claim_outcome_8 == 5
        v_325 = 0
        if v_324:
            v_325 = 1
        if not v_324:
            v_325 = 0
        v_326 = v_59 * <double>v_325
        v_327 = v_60 * <double>v_312
        v_328 = <double>(v_310 + v_312)
        for c_8 in range(frame.tallies_1):
            v_329 = frame.next_tally_1[c_8 * frame.visits_1 + claim_visit_8] < 0
            v_330 = 0
            if v_329:
                v_330 = 1
            if not v_329:
                v_330 = 0
            v_331 = v_51 * <double>v_330
            v_332 = 1.0 - v_331
            v_333 = v_313 * v_332
            v_334 = v_58 * v_332
            v_335 = 1.0 - v_333 - v_334 - v_331
            visit_number_8 = frame.visit_number_1[c_8]
            overruns_8 = frame.overruns_1[visit_number_8]
            v_336 = v_331 + v_51 * v_335 * overruns_8
            v_337 = v_62 + v_51 * frame.in_time_1[visit_number_8]
            v_338 = v_316 * (frame.refund_chance_1 * v_336 + v_334 - v_59 * v_335 * overruns_8) + v_317 * (frame.v_33 * v_336 + v_333 - v_60 * v_335 * overruns_8)
            v_339 = v_338 + v_320 * v_337 * v_335 + v_323 * v_337 * v_335 + v_326 * v_335 * overruns_8
            v_340 = v_328 * (v_339 + v_327 * v_335 * overruns_8) * frame.visit_rate_1[(frame.kind_of_1[c_8] * frame.visits_1 + claim_visit_8) * frame.states_1 + claim_state_8]
            for layer_8 in range(3):
                v_341 = layer_8 == 0
                v_342 = splat(0.0)
                if v_341:
                    v_342 = splat(1.0)
                v_343 = not v_341
                if v_343:
                    v_344 = layer_8 == 1
                    v_345 = splat(0.0)
                    if v_344:
                        v_345 = splat(1.0)
                    if not v_344:
                        v_345 = frame.v_46
                    v_342 = v_345
                v_346 = v_340 * v_342
                v_347 = claim_state_8 + frame.states_1 * (c_8 + frame.tallies_1 * layer_8)
                v_348 = 0
                if v_341:
                    v_348 = 1
                if v_343:
                    v_349 = layer_8 == 1
                    v_350 = 0
                    if v_349:
                        v_350 = 2
                    if not v_349:
                        v_350 = 1
                    v_348 = v_350
                v_351 = frame.tallies_1 * v_348
                for k_3 in range(frame.v_44):
                    v_352 = splat(1.0)
                    v_353 = k_3 * frame.modes_1
                    for n_4 in range(frame.modes_1):
                        fraction_3 = frame.fraction_1[n_4]
                        has_mode_3 = frame.has_mode_1[v_353 + n_4]
                        v_354 = (1.0 - fraction_3) * <double>(1 - has_mode_3) + fraction_3 * <double>has_mode_3
                        v_352 = v_352 * v_354
                    v_355 = v_346 * v_352
                    v_356 = frame.states_1 * (v_351 + k_3)
                    for e_3 in range(frame.start_count_1):
                        start_states_3 = frame.start_states_1[e_3]
                        add_flow(out, v_347, v_356 + start_states_3, True, v_308, v_355 * frame.start_1[start_states_3])
    for q_8 in range(frame.claims_1):
        v_357 = frame.v_31 + q_8
        claim_visit_9 = frame.claim_visit_1[q_8]
        claim_state_9 = frame.claim_state_1[q_8]
        v_358 = v_50 * frame.replaces_1[claim_visit_9 * frame.states_1 + claim_state_9]
        claim_outcome_9 = frame.claim_outcome_1[q_8]
        v_359 = claim_outcome_9 == 3
        v_360 = 0
        if v_359:
            v_360 = 1
        if not v_359:
            v_360 = 0
        v_361 = <double>v_360
        v_362 = claim_outcome_9 == 2
        v_363 = 0
        if v_362:
            v_363 = 1
        if not v_362:
            v_363 = 0
        v_364 = <double>v_363
        v_365 = claim_outcome_9 == 1
        v_366 = 0
        if v_365:
            v_366 = 1
        if not v_365:
            v_366 = 0
        v_367 = v_61 * <double>v_366
        v_368 = claim_outcome_9 == 0
        v_369 = 0
        if v_368:
            v_369 = 1
        if not v_368:
            v_369 = 0
        v_370 = v_50 * <double>v_369
        v_371 = claim_outcome_9 == 5
        v_372 = 0
        if v_371:
            v_372 = 1
        if not v_371:
            v_372 = 0
        v_373 = v_59 * <double>v_372
        v_374 = claim_outcome_9 == 4
        v_375 = 0
        if v_374:
            v_375 = 1
        if not v_374:
            v_375 = 0
        v_376 = v_60 * <double>v_375
        v_377 = v_363 + v_375
        for c_9 in range(frame.tallies_1):
            v_378 = frame.next_tally_1[c_9 * frame.visits_1 + claim_visit_9] < 0
            v_379 = 0
            if v_378:
                v_379 = 1
            if not v_378:
                v_379 = 0
            v_380 = v_51 * <double>v_379
            v_381 = 1.0 - v_380
            v_382 = v_358 * v_381
            v_383 = v_58 * v_381
            v_384 = 1.0 - v_382 - v_383 - v_380
            visit_number_9 = frame.visit_number_1[c_9]
            overruns_9 = frame.overruns_1[visit_number_9]
            v_385 = v_380 + v_51 * v_384 * overruns_9
            v_386 = v_62 + v_51 * frame.in_time_1[visit_number_9]
            v_387 = v_361 * (frame.refund_chance_1 * v_385 + v_383 - v_59 * v_384 * overruns_9) + v_364 * (frame.v_33 * v_385 + v_382 - v_60 * v_384 * overruns_9)
            v_388 = v_387 + v_367 * v_386 * v_384 + v_370 * v_386 * v_384 + v_373 * v_384 * overruns_9
            v_389 = (v_388 + v_376 * v_384 * overruns_9) * frame.visit_rate_1[(frame.kind_of_1[c_9] * frame.visits_1 + claim_visit_9) * frame.states_1 + claim_state_9]
            for layer_9 in range(3):
                v_390 = layer_9 == 0
                v_391 = splat(0.0)
                if v_390:
                    v_391 = splat(1.0)
                if not v_390:
                    v_391 = frame.v_46
                v_392 = v_389 * v_391
                v_393 = layer_9 != 0 and (v_390 or layer_9 == 1)
                v_394 = 0
                if v_393:
                    v_394 = 1
                if not v_393:
                    v_394 = 0
                v_395 = v_390 or layer_9 != 1
                v_396 = 0
                if v_395:
                    v_396 = 1
                if not v_395:
                    v_396 = 0
                v_397 = claim_state_9 + frame.states_1 * (c_9 + frame.tallies_1 * layer_9)
                add_earning(out, v_397, 3, v_357, v_392 * <double>(v_377 * v_394))
                add_earning(out, v_397, 4, v_357, v_392 * <double>(v_377 * v_396))
                add_earning(out, v_397, 1, v_357, v_392 * <double>v_394)
                add_earning(out, v_397, 2, v_357, v_392 * <double>v_396)
    for q_9 in range(frame.claims_1):
        claim_mode_4 = frame.claim_mode_1[q_9]
        first_route_6 = frame.first_route_1[claim_mode_4]
        first_route_7 = frame.first_route_1[1 + claim_mode_4]
        v_398 = frame.v_31 + q_9
        claim_outcome_10 = frame.claim_outcome_1[q_9]
        v_399 = claim_outcome_10 == 0
        v_400 = 0
        if v_399:
            v_400 = 1
        if not v_399:
            v_400 = 0
        v_401 = claim_outcome_10 == 1
        v_402 = 0
        if v_401:
            v_402 = 1
        if not v_401:
            v_402 = 0
        claim_visit_10 = frame.claim_visit_1[q_9]
        claim_state_10 = frame.claim_state_1[q_9]
        v_403 = v_50 * frame.replaces_1[claim_visit_10 * frame.states_1 + claim_state_10]
        v_404 = claim_outcome_10 == 3
        v_405 = 0
        if v_404:
            v_405 = 1
        if not v_404:
            v_405 = 0
        v_406 = <double>v_405
        v_407 = claim_outcome_10 == 2
        v_408 = 0
        if v_407:
            v_408 = 1
        if not v_407:
            v_408 = 0
        v_409 = <double>v_408
        v_410 = v_61 * <double>v_402
        v_411 = v_50 * <double>v_400
        v_412 = claim_outcome_10 == 5
        v_413 = 0
        if v_412:
            v_413 = 1
        if not v_412:
            v_413 = 0
        v_414 = v_59 * <double>v_413
        v_415 = claim_outcome_10 == 4
        v_416 = 0
        if v_415:
            v_416 = 1
        if not v_415:
            v_416 = 0
        v_417 = v_60 * <double>v_416
        v_418 = <double>(v_400 + v_402)
        for c_10 in range(frame.tallies_1):
            v_419 = frame.next_tally_1[c_10 * frame.visits_1 + claim_visit_10] < 0
            v_420 = 0
            if v_419:
                v_420 = 1
            v_421 = not v_419
            if v_421:
                v_420 = 0
            v_422 = v_51 * <double>v_420
            v_423 = 1.0 - v_422
            v_424 = v_403 * v_423
            v_425 = v_58 * v_423
            v_426 = 1.0 - v_424 - v_425 - v_422
            visit_number_10 = frame.visit_number_1[c_10]
            overruns_10 = frame.overruns_1[visit_number_10]
            v_427 = v_422 + v_51 * v_426 * overruns_10
            v_428 = v_62 + v_51 * frame.in_time_1[visit_number_10]
            v_429 = v_406 * (frame.refund_chance_1 * v_427 + v_425 - v_59 * v_426 * overruns_10) + v_409 * (frame.v_33 * v_427 + v_424 - v_60 * v_426 * overruns_10)
            v_430 = v_429 + v_410 * v_428 * v_426 + v_411 * v_428 * v_426 + v_414 * v_426 * overruns_10
            v_431 = v_418 * (v_430 + v_417 * v_426 * overruns_10) * frame.visit_rate_1[(frame.kind_of_1[c_10] * frame.visits_1 + claim_visit_10) * frame.states_1 + claim_state_10]
            v_432 = 0
            if v_419:
                v_432 = c_10
            if v_421:
                v_432 = frame.next_tally_1[c_10 * frame.visits_1 + frame.claim_visit_1[q_9]]
            for layer_10 in range(3):
                v_433 = layer_10 == 0
                v_434 = splat(0.0)
                if v_433:
                    v_434 = splat(1.0)
                v_435 = not v_433
                if v_435:
                    v_434 = frame.v_46
                v_436 = v_431 * v_434
                v_437 = claim_state_10 + frame.states_1 * (c_10 + frame.tallies_1 * layer_10)
                v_438 = 0
                if v_433:
                    v_438 = 2
                if v_435:
                    v_439 = layer_10 == 1
                    v_440 = 0
                    if v_439:
                        v_440 = 1
                    if not v_439:
                        v_440 = 2
                    v_438 = v_440
                v_441 = frame.states_1 * (v_432 + frame.tallies_1 * v_438)
                for r_3 in range(first_route_6, first_route_7):
                    v_442 = frame.route_to_1[r_3] < 0
                    v_443 = 0
                    if v_442:
                        v_443 = claim_state_10
                    if not v_442:
                        v_443 = frame.route_to_1[r_3]
                    add_flow(out, v_437, v_441 + v_443, True, v_398, v_436 * frame.route_chance_1[r_3])
    for q_10 in range(frame.claims_1):
        v_444 = frame.v_31 + q_10
        claim_outcome_11 = frame.claim_outcome_1[q_10]
        v_445 = claim_outcome_11 == 2
        v_446 = 0
        if v_445:
            v_446 = 1
        if not v_445:
            v_446 = 0
        v_447 = claim_outcome_11 == 4
        v_448 = 0
        if v_447:
            v_448 = 1
        if not v_447:
            v_448 = 0
        claim_visit_11 = frame.claim_visit_1[q_10]
        claim_state_11 = frame.claim_state_1[q_10]
        v_449 = v_50 * frame.replaces_1[claim_visit_11 * frame.states_1 + claim_state_11]
        v_450 = claim_outcome_11 == 3
        v_451 = 0
        if v_450:
            v_451 = 1
        if not v_450:
            v_451 = 0
        v_452 = <double>v_451
        v_453 = <double>v_446
        v_454 = claim_outcome_11 == 1
        v_455 = 0
        if v_454:
            v_455 = 1
        if not v_454:
            v_455 = 0
        v_456 = v_61 * <double>v_455
        v_457 = claim_outcome_11 == 0
        v_458 = 0
        if v_457:
            v_458 = 1
        if not v_457:
            v_458 = 0
        v_459 = v_50 * <double>v_458
        v_460 = claim_outcome_11 == 5
        v_461 = 0
        if v_460:
            v_461 = 1
        if not v_460:
            v_461 = 0
        v_462 = v_59 * <double>v_461
        v_463 = v_60 * <double>v_448
        v_464 = <double>(v_446 + v_448)
        for c_11 in range(frame.tallies_1):
            v_465 = frame.next_tally_1[c_11 * frame.visits_1 + claim_visit_11] < 0
            v_466 = 0
            if v_465:
                v_466 = 1
            if not v_465:
                v_466 = 0
            v_467 = v_51 * <double>v_466
            v_468 = 1.0 - v_467
            v_469 = v_449 * v_468
            v_470 = v_58 * v_468
            v_471 = 1.0 - v_469 - v_470 - v_467
            visit_number_11 = frame.visit_number_1[c_11]
            overruns_11 = frame.overruns_1[visit_number_11]
            v_472 = v_467 + v_51 * v_471 * overruns_11
            v_473 = v_62 + v_51 * frame.in_time_1[visit_number_11]
            v_474 = v_452 * (frame.refund_chance_1 * v_472 + v_470 - v_59 * v_471 * overruns_11) + v_453 * (frame.v_33 * v_472 + v_469 - v_60 * v_471 * overruns_11)
            v_475 = v_474 + v_456 * v_473 * v_471 + v_459 * v_473 * v_471 + v_462 * v_471 * overruns_11
            v_476 = v_464 * (v_475 + v_463 * v_471 * overruns_11) * frame.visit_rate_1[(frame.kind_of_1[c_11] * frame.visits_1 + claim_visit_11) * frame.states_1 + claim_state_11]
            for layer_11 in range(3):
                v_477 = layer_11 == 0
                v_478 = splat(0.0)
                if v_477:
                    v_478 = splat(1.0)
                v_479 = not v_477
                if v_479:
                    v_478 = frame.v_46
                v_480 = v_476 * v_478
                v_481 = claim_state_11 + frame.states_1 * (c_11 + frame.tallies_1 * layer_11)
                v_482 = 0
                if v_477:
                    v_482 = 2
                if v_479:
                    v_483 = layer_11 == 1
                    v_484 = 0
                    if v_483:
                        v_484 = 1
                    if not v_483:
                        v_484 = 2
                    v_482 = v_484
                v_485 = frame.tallies_1 * v_482
                for k_4 in range(frame.v_44):
                    v_486 = splat(1.0)
                    v_487 = k_4 * frame.modes_1
                    for n_5 in range(frame.modes_1):
                        fraction_4 = frame.fraction_1[n_5]
                        has_mode_4 = frame.has_mode_1[v_487 + n_5]
                        v_488 = (1.0 - fraction_4) * <double>(1 - has_mode_4) + fraction_4 * <double>has_mode_4
                        v_486 = v_486 * v_488
                    v_489 = v_480 * v_486
                    v_490 = frame.states_1 * (v_485 + k_4)
                    for e_4 in range(frame.start_count_1):
                        start_states_4 = frame.start_states_1[e_4]
                        add_flow(out, v_481, v_490 + start_states_4, True, v_444, v_489 * frame.start_1[start_states_4])


cdef void timed_weights_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_2, v_535, v_536, v_537, v_538, v_540, v_541, v_542
    cdef lanes v_543, amounts_2, amounts_3, v_545, v_546, v_547
    cdef whole q_12, q_13, v_539, q_14, v_544, i_4, i_5, i_6
    t_2 = x[0]
    v_535 = log(t_2)
    for q_12 in range(frame.claims_1):
        frame.at_1[0] = t_2
        frame.at_1[1] = v_535
        call(frame.lifetimes_1[frame.claim_mode_1[q_12]], frame.at_1, frame.lifetimes_2)
        frame.paces_1[q_12] = frame.lifetimes_2[1]
    v_536 = exp(frame.v_522 * t_2)
    v_537 = choose(less(frame.free_period_1, x[1]), frame.v_523 * (frame.length_1 - t_2), splat(1.0)) * v_536
    for q_13 in range(frame.claims_1):
        frame.at_2[0] = t_2
        frame.at_2[1] = v_535
        call(frame.lifetimes_1[frame.claim_mode_1[q_13]], frame.at_2, frame.lifetimes_3)
        v_538 = splat(0.0)
        if frame.v_491:
            v_538 = splat(0.0)
        v_539 = q_13 * 2
        v_540 = frame.v_525 * (v_536 * frame.amounts_1[v_539] + v_537 * frame.amounts_1[v_539 + 1])
        v_541 = sin(v_540)
        v_542 = frame.v_526 * v_541
        if frame.v_492:
            v_538 = v_542
        frame.paces_2[q_13] = frame.lifetimes_3[1] * v_538
    for q_14 in range(frame.claims_1):
        frame.at_3[0] = t_2
        frame.at_3[1] = v_535
        call(frame.lifetimes_1[frame.claim_mode_1[q_14]], frame.at_3, frame.lifetimes_4)
        v_543 = splat(0.0)
        v_544 = q_14 * 2
        amounts_2 = frame.amounts_1[v_544]
        amounts_3 = frame.amounts_1[v_544 + 1]
        v_545 = choose(less(splat(0.0), magnitude(amounts_2) + magnitude(amounts_3)), splat(1.0), splat(0.0))
        if frame.v_491:
            v_543 = v_545
        v_546 = sin(frame.v_527 * (v_536 * amounts_2 + v_537 * amounts_3))
        v_547 = frame.v_528 * (v_546 * v_546)
        if frame.v_492:
            v_543 = v_547
        frame.paces_3[q_14] = frame.lifetimes_4[1] * v_543
    out[0] = splat(1.0)
    for i_4 in range(frame.claims_1):
        out[1 + i_4] = frame.paces_1[i_4]
    for i_5 in range(frame.claims_1):
        out[frame.v_30 + i_5] = frame.paces_2[i_5]
    for i_6 in range(frame.claims_1):
        out[frame.v_31 + i_6] = frame.paces_3[i_6]
    out[frame.v_529] = splat(1.0)
    out[frame.v_530] = splat(1.0)
    out[frame.v_531] = splat(1.0)
    out[frame.v_532] = splat(1.0)
    out[frame.v_533] = splat(1.0)
    out[frame.v_534] = splat(1.0)


cdef void timed_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The transform of one unit's cost. 1101 operations."""
    cdef timed_frame* frame = <timed_frame*>take(work, sizeof(timed_frame))
    cdef whole kinds_1, modes_and_one_1, routes_1, visit_numbers_1, v_1, v_2, v_3, v_4
    cdef whole v_5, v_6, v_7, v_8, v_9, v_10, v_11, v_12
    cdef whole v_13, v_14, v_15, v_16, v_17, v_18, v_19, v_20
    cdef whole v_21, v_22, v_23, v_24, v_25, v_26, v_27, v_28
    cdef whole v_29, k_1, v_34, v_35, m_1, v_36, v_37, v_38
    cdef whole v_39, v_41, n_1, fails_2, i_1, v_493, v_494, v_496
    cdef whole n_6, i_3, v_497, n_7, n_8, n_9, q_11, v_504
    cdef whole claim_outcome_12, v_506, v_508, claim_state_12, v_509, v_511, v_513, v_515
    cdef whole v_517, v_548, k_5, v_549, v_551, n_10, has_mode_5, i_7
    cdef whole v_553, v_554, v_555, v_556, i_8, v_557, n_11, v_558
    cdef whole m_2, i_9, i_10, v_559, v_562, j_1, j_2
    cdef const whole* fails_1
    cdef const whole* first_visit_1
    cdef lanes frequency_1, v_40, induces_2, v_43, v_45, v_495, v_498, v_499
    cdef lanes v_500, v_501, v_502, v_503, v_518, v_519, v_520, v_521
    cdef lanes v_524, v_550, fraction_5, v_552, v_561, v_563, v_564, v_566
    cdef lanes v_567, v_568
    cdef const lanes* extension_repair_cost_1
    cdef const lanes* induces_1
    cdef const lanes* long_repair_cost_1
    cdef const lanes* price_1
    cdef const lanes* rate_1
    cdef const lanes* repair_cost_1
    cdef const lanes* replacement_cost_1
    cdef const lanes* salvage_1
    cdef double v_42
    cdef Closure flows_1, weights_1
    cdef lanes* bill_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_5
    cdef lanes* at_4
    cdef lanes* tilted_1
    cdef bint v_505, v_507, v_510, v_512, v_514, v_516, v_560, v_565
    frame.claims_1 = integers[2]
    kinds_1 = integers[3]
    frame.layers_1 = integers[4]
    frame.modes_1 = integers[5]
    modes_and_one_1 = integers[6]
    routes_1 = integers[9]
    frame.start_count_1 = integers[10]
    frame.states_1 = integers[11]
    frame.switch_count_1 = integers[12]
    frame.tallies_1 = integers[13]
    visit_numbers_1 = integers[14]
    frame.visits_1 = integers[15]
    frame.wear_steps_1 = integers[16]
    frame.claim_mode_1 = &integers[17]
    v_1 = 17 + frame.claims_1
    frame.claim_outcome_1 = &integers[v_1]
    v_2 = v_1 + frame.claims_1
    frame.claim_state_1 = &integers[v_2]
    v_3 = v_2 + frame.claims_1
    frame.claim_visit_1 = &integers[v_3]
    v_4 = v_3 + frame.claims_1
    fails_1 = &integers[v_4]
    v_5 = v_4 + frame.visits_1 * frame.modes_1
    frame.first_route_1 = &integers[v_5]
    v_6 = v_5 + modes_and_one_1
    first_visit_1 = &integers[v_6]
    v_7 = v_6 + modes_and_one_1
    frame.has_mode_1 = &integers[v_7]
    v_8 = v_7 + kinds_1 * frame.modes_1
    frame.kind_of_1 = &integers[v_8]
    v_9 = v_8 + frame.tallies_1
    frame.next_tally_1 = &integers[v_9]
    v_10 = v_9 + frame.tallies_1 * frame.visits_1
    frame.route_to_1 = &integers[v_10]
    v_11 = v_10 + routes_1
    frame.start_states_1 = &integers[v_11]
    v_12 = v_11 + frame.start_count_1
    frame.visit_number_1 = &integers[v_12]
    v_13 = v_12 + frame.tallies_1
    frame.wear_from_1 = &integers[v_13]
    frame.wear_to_1 = &integers[v_13 + frame.wear_steps_1]
    frame.free_period_1 = reals[2]
    frequency_1 = reals[3]
    frame.lemon_period_1 = reals[4]
    frame.length_1 = reals[5]
    frame.refund_chance_1 = reals[7]
    extension_repair_cost_1 = &reals[8]
    v_14 = frame.modes_1 * frame.states_1
    v_15 = 8 + v_14
    frame.fraction_1 = &reals[v_15]
    v_16 = v_15 + frame.modes_1
    frame.in_time_1 = &reals[v_16]
    v_17 = v_16 + visit_numbers_1
    induces_1 = &reals[v_17]
    v_18 = v_17 + frame.modes_1 * frame.modes_1
    long_repair_cost_1 = &reals[v_18]
    v_19 = v_18 + v_14
    frame.overruns_1 = &reals[v_19]
    v_20 = v_19 + visit_numbers_1
    price_1 = &reals[v_20]
    v_21 = v_20 + frame.states_1
    rate_1 = &reals[v_21]
    v_22 = v_21 + v_14
    repair_cost_1 = &reals[v_22]
    v_23 = v_22 + v_14
    replacement_cost_1 = &reals[v_23]
    v_24 = v_23 + frame.states_1
    frame.route_chance_1 = &reals[v_24]
    v_25 = v_24 + routes_1
    salvage_1 = &reals[v_25]
    v_26 = v_25 + frame.states_1
    frame.start_1 = &reals[v_26]
    v_27 = v_26 + frame.states_1
    frame.switches_1 = &reals[v_27]
    v_28 = frame.visits_1 * frame.states_1
    v_29 = v_28 * frame.switch_count_1
    frame.wear_rate_1 = &reals[v_27 + v_29]
    frame.lifetimes_1 = &plugins[0]
    frame.v_30 = 1 + frame.claims_1
    frame.v_31 = frame.v_30 + frame.claims_1
    frame.replaces_1 = buffer(work, v_28)
    frame.v_32 = <double>integers[7]
    frame.v_33 = 1.0 - frame.refund_chance_1
    frame.visit_rate_1 = buffer(work, kinds_1 * frame.visits_1 * frame.states_1)
    for k_1 in range(kinds_1):
        v_34 = k_1 * frame.visits_1
        v_35 = k_1 * frame.modes_1
        for m_1 in range(frame.modes_1):
            v_36 = m_1 * frame.states_1
            v_37 = m_1 * frame.modes_1
            for v_38 in range(first_visit_1[m_1], first_visit_1[1 + m_1]):
                v_39 = (v_34 + v_38) * frame.states_1
                v_40 = splat(1.0)
                v_41 = v_38 * frame.modes_1
                for n_1 in range(frame.modes_1):
                    fails_2 = fails_1[v_41 + n_1]
                    induces_2 = induces_1[v_37 + n_1]
                    v_42 = <double>frame.has_mode_1[v_35 + n_1]
                    v_43 = <double>(1 - fails_2) * (1.0 - induces_2 * v_42) + induces_2 * <double>fails_2 * v_42
                    v_40 = v_40 * v_43
                for i_1 in range(frame.states_1):
                    frame.visit_rate_1[v_39 + i_1] = v_40 * rate_1[v_36 + i_1]
    frame.v_44 = integers[1] * kinds_1
    v_45 = frequency_1 * frequency_1
    frame.v_46 = -v_45
    flows_1 = closure(timed_flows_1, frame)
    frame.paces_1 = buffer(work, frame.claims_1)
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.paces_2 = buffer(work, frame.claims_1)
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.v_491 = 0 < integers[0]
    frame.v_492 = not frame.v_491
    frame.amounts_1 = buffer(work, frame.claims_1 * 2)
    bill_1 = buffer(work, v_28 * 4)
    for v_493 in range(frame.visits_1):
        v_494 = v_493 * frame.states_1
        v_495 = splat(0.0)
        v_496 = v_493 * frame.modes_1
        for n_6 in range(frame.modes_1):
            v_495 = v_495 + splat(<double>fails_1[v_496 + n_6])
        for i_3 in range(frame.states_1):
            v_497 = (v_494 + i_3) * 4
            bill_1[v_497] = v_495
            v_498 = splat(0.0)
            for n_7 in range(frame.modes_1):
                v_499 = repair_cost_1[n_7 * frame.states_1 + i_3] * <double>fails_1[v_496 + n_7]
                v_498 = v_498 + v_499
            bill_1[v_497 + 1] = v_498
            v_500 = splat(0.0)
            for n_8 in range(frame.modes_1):
                v_501 = long_repair_cost_1[n_8 * frame.states_1 + i_3] * <double>fails_1[v_496 + n_8]
                v_500 = v_500 + v_501
            bill_1[v_497 + 2] = v_500
            v_502 = splat(0.0)
            for n_9 in range(frame.modes_1):
                v_503 = extension_repair_cost_1[n_9 * frame.states_1 + i_3] * <double>fails_1[v_496 + n_9]
                v_502 = v_502 + v_503
            bill_1[v_497 + 3] = v_502
    for q_11 in range(frame.claims_1):
        v_504 = q_11 * 2
        claim_outcome_12 = frame.claim_outcome_1[q_11]
        v_505 = claim_outcome_12 == 4
        v_506 = 0
        if v_505:
            v_506 = 1
        if not v_505:
            v_506 = 0
        v_507 = claim_outcome_12 == 5
        v_508 = 0
        if v_507:
            v_508 = 1
        if not v_507:
            v_508 = 0
        claim_state_12 = frame.claim_state_1[q_11]
        v_509 = (frame.claim_visit_1[q_11] * frame.states_1 + claim_state_12) * 4
        v_510 = claim_outcome_12 == 1
        v_511 = 0
        if v_510:
            v_511 = 1
        if not v_510:
            v_511 = 0
        v_512 = claim_outcome_12 == 2
        v_513 = 0
        if v_512:
            v_513 = 1
        if not v_512:
            v_513 = 0
        v_514 = claim_outcome_12 == 3
        v_515 = 0
        if v_514:
            v_515 = 1
        if not v_514:
            v_515 = 0
        v_516 = claim_outcome_12 == 0
        v_517 = 0
        if v_516:
            v_517 = 1
        if not v_516:
            v_517 = 0
        v_518 = <double>((1 - v_511) * (v_517 + v_511)) * bill_1[v_509 + 1]
        v_519 = <double>(v_506 + v_508) * bill_1[v_509 + 2] + bill_1[v_509 + 3] * <double>v_511
        v_520 = v_519 + v_518 - <double>(v_513 + v_515 + v_506 + v_508) * salvage_1[claim_state_12]
        frame.amounts_1[v_504] = v_520
        v_521 = <double>(v_513 + v_506) * replacement_cost_1[claim_state_12] + <double>(v_515 + v_508) * price_1[claim_state_12]
        frame.amounts_1[v_504 + 1] = v_521
    frame.v_522 = -reals[0]
    frame.v_523 = choose(less(frame.free_period_1, frame.length_1), splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    v_524 = splat(1.0) / reals[6]
    frame.v_525 = frequency_1 * v_524
    frame.v_526 = splat(1.0) / frequency_1
    frame.paces_3 = buffer(work, frame.claims_1)
    frame.lifetimes_4 = buffer(work, 3)
    frame.at_3 = buffer(work, 2)
    frame.v_527 = 0.5 * frequency_1 * v_524
    frame.v_528 = 2.0 * (splat(1.0) / v_45)
    frame.v_529 = frame.v_31 + frame.claims_1
    frame.v_530 = frame.v_529 + 1
    frame.v_531 = frame.v_530 + 1
    frame.v_532 = frame.v_531 + 1
    frame.v_533 = frame.v_532 + 1
    frame.v_534 = frame.v_533 + 1
    weights_1 = closure(timed_weights_1, frame)
    v_548 = frame.layers_1 * frame.states_1 * frame.tallies_1
    new_unit_1 = buffer(work, v_548)
    fill(new_unit_1, v_548, 0.0)
    for k_5 in range(kinds_1):
        v_549 = frame.states_1 * k_5
        v_550 = splat(1.0)
        v_551 = k_5 * frame.modes_1
        for n_10 in range(frame.modes_1):
            fraction_5 = frame.fraction_1[n_10]
            has_mode_5 = frame.has_mode_1[v_551 + n_10]
            v_552 = (1.0 - fraction_5) * <double>(1 - has_mode_5) + fraction_5 * <double>has_mode_5
            v_550 = v_550 * v_552
        for i_7 in range(frame.states_1):
            new_unit_1[v_549 + i_7] = new_unit_1[v_549 + i_7] + v_550 * frame.start_1[i_7]
    v_553 = 3 + v_29
    v_554 = v_553 + frame.modes_1
    changes_1 = buffer(work, v_554)
    switch_times_1 = buffer(work, v_29)
    for v_555 in range(frame.visits_1):
        v_556 = v_555 * frame.states_1
        for i_8 in range(frame.states_1):
            v_557 = (v_556 + i_8) * frame.switch_count_1
            for n_11 in range(frame.switch_count_1):
                v_558 = v_557 + n_11
                switch_times_1[v_558] = frame.length_1 - frame.switches_1[v_558]
    onsets_1 = buffer(work, frame.modes_1)
    lifetimes_5 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_2 in range(frame.modes_1):
        at_4[0] = splat(1.0)
        at_4[1] = splat(0.0)
        call(frame.lifetimes_1[m_2], at_4, lifetimes_5)
        onsets_1[m_2] = lifetimes_5[2]
    changes_1[0] = frame.free_period_1
    changes_1[1] = frame.lemon_period_1
    changes_1[2] = frame.length_1
    for i_9 in range(v_29):
        changes_1[3 + i_9] = switch_times_1[i_9]
    for i_10 in range(frame.modes_1):
        changes_1[v_553 + i_10] = onsets_1[i_10]
    v_559 = v_548 + 6
    tilted_1 = buffer(work, 2 * v_559)
    solve_stepped(work, v_548, frame.v_529, 6, flows_1, weights_1, new_unit_1, reals[1] + frame.length_1, changes_1, v_554, tilted_1)
    v_560 = 0 < integers[8]
    v_561 = splat(0.0)
    v_562 = frame.states_1 * frame.tallies_1
    v_563 = splat(0.0)
    for j_1 in range(v_562):
        v_563 = v_563 + tilted_1[6 + j_1]
    v_564 = tilted_1[5] + v_563
    if v_560:
        v_561 = v_564
    v_565 = not v_560
    if v_565:
        v_561 = splat(1.0)
    values[0] = tilted_1[0]
    values[1] = tilted_1[1]
    values[2] = tilted_1[2]
    values[3] = tilted_1[3]
    values[4] = tilted_1[4]
    values[5] = v_561
    v_566 = splat(0.0)
    v_567 = splat(0.0)
    for j_2 in range(v_562):
        v_567 = v_567 + tilted_1[v_559 + (6 + j_2)]
    v_568 = tilted_1[v_559 + 5] + v_567
    if v_560:
        v_566 = v_568
    if v_565:
        v_566 = splat(0.0)
    errors[0] = tilted_1[v_559]
    errors[1] = tilted_1[v_559 + 1]
    errors[2] = tilted_1[v_559 + 2]
    errors[3] = tilted_1[v_559 + 3]
    errors[4] = tilted_1[v_559 + 4]
    errors[5] = v_566


cdef int timed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(timed_kernel, False, batch, start, stop)


cdef struct counts_frame:
    lanes* lifetimes_1
    lanes* at_1
    Closure v_2
    lanes v_3


cdef void counts_gap_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef counts_frame* frame = <counts_frame*>captured
    cdef lanes v_4, v_5, v_6, v_7
    v_4 = exp((1.0 - x[1]) * frame.v_3)
    v_5 = x[0] * v_4
    v_6 = log(v_5)
    frame.at_1[0] = v_5
    frame.at_1[1] = v_6
    call(frame.v_2, frame.at_1, frame.lifetimes_1)
    v_7 = expm1(-frame.lifetimes_1[0])
    out[0] = -v_7


cdef void counts_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The distribution of the number of repairs. 48 operations."""
    cdef counts_frame* frame = <counts_frame*>take(work, sizeof(counts_frame))
    cdef whole modes_1, most_gaps_1, states_1, v_1, v_9, n_1, n_2, i_1
    cdef whole i_2, n_3, v_16, n_4, i_3, i_4
    cdef lanes* reached_1
    cdef lanes* cost_1
    cdef lanes* errors_1
    cdef lanes* errors_2
    cdef Closure gap_1
    cdef lanes v_8, fraction_1, v_11, repair_cost_1, v_12, v_15, v_17, v_19
    cdef lanes v_20, v_21
    cdef Curve* sums_1
    cdef bint v_10, v_14
    cdef double v_13, v_18
    modes_1 = integers[0]
    most_gaps_1 = integers[1]
    states_1 = integers[2]
    v_1 = 3 + modes_1
    reached_1 = buffer(work, most_gaps_1)
    frame.lifetimes_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_2 = (&plugins[0])[0]
    frame.v_3 = log(reals[1])
    gap_1 = closure(counts_gap_1, frame)
    v_8 = reals[0] + reals[2]
    sums_1 = convolve_gaps(work, gap_1, most_gaps_1, splat(1e-12), v_8)
    v_9 = sum_count(sums_1)
    fraction_1 = (&reals[3])[0]
    for n_1 in range(most_gaps_1):
        v_10 = n_1 < v_9
        v_11 = splat(0.0)
        if v_10:
            v_11 = fraction_1 * curve_value(sums_1, 1 + n_1, v_8)
        if not v_10:
            v_11 = splat(0.0)
        reached_1[n_1] = v_11
    cost_1 = buffer(work, most_gaps_1)
    repair_cost_1 = (&reals[v_1])[0 * states_1]
    v_12 = 0.5 * (&reals[v_1 + modes_1 * states_1])[0]
    for n_2 in range(most_gaps_1):
        v_13 = <double>(1 + n_2)
        cost_1[n_2] = repair_cost_1 * v_13 + v_12 * <double>n_2 * v_13
    for i_1 in range(most_gaps_1):
        values[i_1] = reached_1[i_1]
    for i_2 in range(most_gaps_1):
        values[most_gaps_1 + i_2] = cost_1[i_2]
    errors_1 = buffer(work, most_gaps_1)
    for n_3 in range(most_gaps_1):
        v_14 = n_3 < v_9
        v_15 = splat(0.0)
        if v_14:
            v_16 = 1 + n_3
            v_17 = carry(fraction_1 * curve_value(sums_1, v_16, v_8), splat(2.220446049250313e-16)) + carry(fraction_1, curve_error(sums_1, v_16, v_8))
            v_15 = v_17
        if not v_14:
            v_15 = splat(0.0)
        errors_1[n_3] = v_15
    errors_2 = buffer(work, most_gaps_1)
    for n_4 in range(most_gaps_1):
        v_18 = <double>(1 + n_4)
        v_19 = repair_cost_1 * v_18
        v_20 = v_12 * <double>n_4 * v_18
        v_21 = carry(v_19, splat(2.220446049250313e-16)) + carry(v_20, splat(6.661338147750939e-16)) + carry(v_19 + v_20, splat(2.220446049250313e-16))
        errors_2[n_4] = v_21
    for i_3 in range(most_gaps_1):
        errors[i_3] = errors_1[i_3]
    for i_4 in range(most_gaps_1):
        errors[most_gaps_1 + i_4] = errors_2[i_4]


cdef int counts_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(counts_kernel, True, batch, start, stop)


addresses = {
    "claim_costs": <size_t><void*>claim_costs_batch,
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
    "timed": <size_t><void*>timed_batch,
    "counts": <size_t><void*>counts_batch,
}
