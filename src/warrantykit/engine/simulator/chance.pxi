# Random numbers: xoshiro256++ (Blackman and Vigna 2021), with a stream for each block of sales.

cdef struct Stream:  # the state of the generator
    uint64_t words[4]


cdef struct Choices:  # a discrete distribution
    whole count
    double total  # the sum of the weights, which need not be 1
    const double* cumulative  # the running sums of the outcomes' weights
    const whole* outcomes


cdef inline void start_stream(Stream* stream, const uint64_t* key, uint64_t block) noexcept nogil:
    """Seeds the stream of one block from the four words of `key` and the block's number.

    SplitMix64 scrambles the number, so that the streams of neighbouring blocks are unrelated.
    """
    cdef uint64_t word
    cdef int i
    for i in range(4):
        word = key[i] + block * 0x9E3779B97F4A7C15ULL
        word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9ULL
        word = (word ^ (word >> 27)) * 0x94D049BB133111EBULL
        stream.words[i] = word ^ (word >> 31)


cdef inline uint64_t rotated(uint64_t word, int bits) noexcept nogil:
    """Returns the word rotated left by this many bits."""
    return (word << bits) | (word >> (64 - bits))


cdef inline uint64_t next_bits(Stream* stream) noexcept nogil:
    """Advances the stream, and returns 64 random bits."""
    cdef uint64_t* s = stream.words
    cdef uint64_t bits = rotated(s[0] + s[3], 23) + s[0], shifted = s[1] << 17
    s[2] ^= s[0]
    s[3] ^= s[1]
    s[1] ^= s[2]
    s[0] ^= s[3]
    s[2] ^= shifted
    s[3] = rotated(s[3], 45)
    return bits


cdef inline double as_uniform(uint64_t bits) noexcept nogil:
    """Returns random bits as a uniform number that is strictly between 0 and 1.

    Its logarithm is thus finite, and a comparison with a chance of 0 or 1 is exact.
    """
    return <int64_t>((bits >> 11) | 1) * (1.0 / 9007199254740992.0)


cdef inline double uniform(Stream* stream) noexcept nogil:
    """Returns a uniform random number, strictly between 0 and 1."""
    return as_uniform(next_bits(stream))


# The ziggurat of Marsaglia and Tsang (2000): layers of equal area that cover exp(-x).
cdef enum:
    LAYERS = 256

cdef double TAIL_START = 7.69711747013104972  # the x that makes the top layer end at a height of 1
cdef double[LAYERS + 1] layer_width, layer_floor  # the floor is the height of a layer's lower edge


cdef void stack_layers() noexcept:
    """Fills the ziggurat's tables. Layer 0 is the base, and includes the tail past TAIL_START."""
    cdef int layer
    cdef double area = (TAIL_START + 1) * exp(-TAIL_START)
    layer_width[0], layer_width[1], layer_floor[1] = TAIL_START + 1, TAIL_START, exp(-TAIL_START)
    for layer in range(1, LAYERS):
        layer_floor[layer + 1] = layer_floor[layer] + area / layer_width[layer]
        layer_width[layer + 1] = max(-log(layer_floor[layer + 1]), 0.0)


stack_layers()


cdef inline double hazard_to_failure(Stream* stream) noexcept nogil:
    """Returns an exponential random number with mean 1, by the ziggurat method.

    For any lifetime, that is the cumulative hazard that passes before the next failure.
    """
    cdef uint64_t bits
    cdef whole layer
    cdef double x, height
    while True:
        bits = next_bits(stream)
        layer = bits & (LAYERS - 1)
        x = as_uniform(bits) * layer_width[layer]
        if x < layer_width[layer + 1]:  # 98 times in 100
            return x
        if layer == 0:
            return TAIL_START - log(uniform(stream))
        height = layer_floor[layer + 1] - layer_floor[layer]
        if layer_floor[layer] + uniform(stream) * height < exp(-x):
            return x


cdef inline whole outcome_at(const Choices* choices, double weight) noexcept nogil:
    """Returns the first outcome whose cumulative weight exceeds `weight`, or else the last."""
    cdef whole low = 0, high = choices.count - 1, middle, i, passed = 0
    while high - low > 8:
        middle = (low + high) // 2
        if choices.cumulative[middle] <= weight:
            low = middle + 1
        else:
            high = middle
    for i in range(low, high):  # counting has no branch to mispredict
        passed += choices.cumulative[i] <= weight
    return choices.outcomes[low + passed]


cdef inline whole pick(const Choices* choices, Stream* stream) noexcept nogil:
    """Returns a random outcome of a discrete distribution."""
    if choices.count == 1:
        return choices.outcomes[0]
    return outcome_at(choices, uniform(stream) * choices.total)
